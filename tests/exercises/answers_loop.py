"""Right and wrong loops for the fuzzy GA, laid out as in answers_lab1."""

import numpy as np

my_parts = None  # a loop finds its parts under this name, as in the notebook


def loop(
    generator=np.random.default_rng,
    decode=lambda genes, model: model.lower + genes * (model.upper - model.lower),
    allowed=lambda violation: violation == 0,
    pick=lambda members: max(members, key=lambda x: x[-1]),
    remember=True,
    entry=lambda best: np.nan if best is None else best[-1],
    change=lambda given, members: {},
    store=True,
    result=lambda best, history: (best, history),
):
    """With lists and keywords, and each population scored at once. Each argument makes a slip."""

    def fuzzy_ga(model, seed, s_p, n_g, p_c, p_m):
        rng = generator(seed)
        genes, kept, history = rng.uniform(size=(len(model.lower), s_p)).T, [], []
        while len(history) <= n_g:
            members = decode(genes, model)
            f, v = model.evaluate(members)
            kept = [*kept[:remember], *members[allowed(v)].tolist()]
            kept = kept and [pick(kept)]
            history.append(entry(kept[0] if kept else None))
            given = {"genes": genes, "objective": list(f), "cross": my_parts.cross, "mutate": my_parts.mutate}
            given |= {"select": lambda f, rng, v=v: my_parts.select(f, v, rng), "p_c": p_c, "p_m": p_m, "rng": rng}
            new = my_parts.next_generation(**given | change(given, members))
            genes = new if store else genes
        return result(kept[0] if kept else None, history)

    return fuzzy_ga


ANSWERS = {
    "own-fuzzy-ga": (
        [loop()],
        {
            "follows your loop": lambda *_: (None, [np.nan] * 2),
            "not the decoded members": loop(change=lambda given, members: {"genes": members}),
            "stays as it was": loop(store=False),
            "objectives of this generation": loop(change=lambda given, members: {"objective": members[:, -1]}),
            "give next_generation with_rules": loop(change=lambda *_: {"select": my_parts.select}),
            "before you score": loop(decode=lambda genes, model: genes + np.array([1, 1, 1, 0])),
            "in this order": loop(change=lambda given, _: {"p_c": given["p_m"], "p_m": given["p_c"]}),
            "cross, mutate": loop(change=lambda given, _: {"cross": given["mutate"], "mutate": given["cross"]}),
            "from the seed": loop(generator=lambda seed: np.random.default_rng(1)),
            "one generator": loop(generator=lambda seed: np.random.default_rng()),
            "before the loop": loop(change=lambda *_: {"rng": np.random.default_rng(1)}),
            "two things": loop(result=lambda best, history: (history, best)),
            "n_g + 1 in all": loop(result=lambda best, history: (best, history[1:])),
            "infeasible member has become": loop(allowed=lambda violation: violation >= 0),
            "np.nan": loop(entry=lambda best: best[-1] if best else 0),
            "its negative": loop(entry=lambda best: -best[-1] if best else np.nan),
            "history falls": loop(remember=False),
            "ignored a feasible": loop(pick=lambda members: members[0]),
            "history is right": loop(result=lambda best, history: (best and best[:-1], history)),
        },
    ),
}
