"""Right and wrong GA operators, as students write them. A judge has no formula from which these could be made.

Each exercise has a list of right answers, and then wrong ones, each under a phrase that its diagnosis must contain.
"""

from functools import partial

import numpy as np

from elsp_teach import ga


def one_shuffle_twice(objective, rng):
    first, second = np.tile(rng.permutation(len(objective)), 2).reshape(-1, 2).T
    return np.where(objective[first] <= objective[second], first, second)


def contest(score, rivals=2, draw=lambda rng, n, size: rng.integers(n, size=size)):
    """A tournament that the least `score(objective, violation)` wins. It takes a violation or does without."""

    def select(objective, *rest):
        *violation, rng = rest
        scores = score(objective, violation[0] if violation else 0 * objective)
        drawn = draw(rng, len(objective), (len(objective), rivals))
        return drawn[np.arange(len(objective)), scores[drawn].argmin(axis=1)]

    return select


def eq_10(f, v):
    return np.where(v == 0, f, f[v == 0].max(initial=0) + v)


def shuffled_pairs(objective, rng):
    order = np.concatenate([rng.permutation(len(objective)), rng.permutation(len(objective))])
    return tuple(min(pair, key=objective.__getitem__) for pair in order.reshape(-1, 2))


def sbx(
    power=lambda p: 1 / (p + 1),
    bounded=True,
    draws=None,
    swap=True,
    after=lambda c, d: (c, d),
    source=None,
    least_gap=1e-300,
):
    """Eq. 11–12 on whole arrays, crossing every gene."""

    def cross(a, b, rng, p=2):
        rng = source() if source else rng
        low, high, u = np.minimum(a, b), np.maximum(a, b), rng.random(draws or len(a))
        alpha = 2 - bounded * (1 + 2 * np.minimum(low, 1 - high) / (high - low + least_gap)) ** -(p + 1.0)
        spread = np.where(u <= 1 / alpha, alpha * u, 1 / (2 - alpha * u)) ** power(p)
        half = spread * (high - low) / 2 * (rng.choice([-1, 1], len(a)) if swap else 1)
        return after((a + b) / 2 - half, (a + b) / 2 + half)

    return cross


def sbx_in_place(a, b, rng):
    a[:], b[:] = sbx()(a, b, rng)
    return a, b


def mutation(power=lambda q: 1 / (q + 1), bounded=True, draws=None, after=lambda x, step: x + step):
    def mutate(x, rng, q=100):
        u, edge = rng.random(draws or len(x)), bounded * (1 - np.minimum(x, 1 - x)) ** (q + 1)
        down = np.abs(2 * u + (1 - 2 * u) * edge) ** power(q) - 1
        up = 1 - np.abs(2 * (1 - u) + 2 * (u - 0.5) * edge) ** power(q)
        return after(x, np.where(u <= 0.5, down, up))

    return mutate


def step(pairs=None, crosses=np.less, mutates=np.less, keep=True, each_member=False, source=None):
    """One generation with lists and plain loops. Each argument makes a slip."""

    def next_generation(genes, objective, select, cross, mutate, p_c, p_m, rng):
        rng = source() if source else rng
        pool = [genes[i].copy() for i in select(objective, rng)]
        for i in (pairs or (lambda n: range(0, n - 1, 2)))(len(pool)):
            if crosses(rng.random(), p_c):
                children = cross(pool[i], pool[i + 1], rng)
                pool[i : i + 2] = children if keep else pool[i : i + 2]
        for member in pool:
            draws = rng.random(1 if each_member else len(member)) * np.ones(len(member))
            for j in np.flatnonzero(mutates(draws, p_m)):
                (member[j],) = mutate([member[j]], rng)
        return pool

    return next_generation


def step_with_shared_rows(genes, objective, select, cross, mutate, p_c, p_m, rng):
    rows = list(step()(genes, objective, lambda *_: range(len(genes)), cross, mutate, 0, 0, rng))
    pool = [rows[i] for i in select(objective, rng)]
    for i in range(0, len(pool) - 1, 2):
        if rng.random() < p_c:
            pool[i : i + 2] = cross(pool[i], pool[i + 1], rng)
    for member in pool:
        picked = rng.random(len(member)) < p_m
        member[picked] = mutate(member[picked], rng)
    return pool


def step_that_mutates_first(genes, objective, select, cross, mutate, p_c, p_m, rng):
    mutated = np.array(step()(genes, objective, select, cross, mutate, 0, p_m, rng))
    return step()(mutated, objective, lambda *_: range(len(genes)), cross, mutate, p_c, 0, rng)


def step_using(select=None, cross=None, mutate=None):
    """A right step, except for how it calls the operators that it is given."""

    def next_generation(genes, objective, *rest):
        *given, p_c, p_m, rng = rest
        used = [partial(wrap, own) if wrap else own for wrap, own in zip((select, cross, mutate), given, strict=True)]
        return step()(genes, objective, *used, p_c, p_m, rng)

    return next_generation


def step_with_keywords(genes, objective, select, cross, mutate, p_c, p_m, rng):
    return step()(
        genes,
        objective,
        lambda f, rng: select(objective=f, rng=rng),
        lambda a, b, rng: cross(a=a, b=b, rng=rng, p=2),
        lambda x, rng: mutate(genes=x, rng=rng, q=100),
        p_c,
        p_m,
        rng,
    )


ANSWERS = {
    "generation-by-hand": (
        [[0.225, 0.393, 0.5, 0.05], np.array([0.05, 0.2254, 0.3932, 0.5])],
        {
            "cycles, in days": [19.02, 25.73, 30, 12],
            "higher cost": [0.221, 0.547, 0.05, 0.75],
            "lower gene": [0.157, 0.362, 0.05, 0.05],
            "mating pool": [0.15, 0.5, 0.5, 0.05],
            "No pair": [0.15, 0.469, 0.5, 0.05],
            "wrong pair": [0.15, 0.469, 0.157, 0.393],
            "both pairs": [0.225, 0.393, 0.157, 0.393],
            "root": [0.293, 0.326, 0.5, 0.05],
            "Check the exponent": [0.25, 0.369, 0.5, 0.05],
            "must still mutate": [0.225, 0.425, 0.5, 0.05],
            "wrong direction": [0.225, 0.456, 0.5, 0.05],
            "wrong member": [0.194, 0.425, 0.5, 0.05],
            "close": [0.23, 0.39, 0.5, 0.05],
            "place 4": [0.225, 0.393, 0.5, 0.75],
        },
    ),
    "next-generation": (
        [step(), step_with_keywords],
        {
            "ignores the generator": step(source=lambda: np.random.default_rng(3)),
            "once. It holds": step_using(select=lambda own, f, rng: [own(f, rng)[i] for i in range(len(f))]),
            "needs the objectives": step_using(select=lambda own, f, rng: own(-f, rng)),
            "two whole chromosomes": step_using(cross=lambda own, a, b, rng: own(a[0], b[0], rng)),
            "flat list": step_using(mutate=lambda own, genes, rng: [own(genes[0], rng)]),
            "not made from the winners": step_using(select=lambda own, f, rng: own(f, rng) and range(len(f))),
            "not from the old genes": lambda g, f, s, c, m, p_c, p_m, rng: step()(
                g, f, lambda f, rng: [s(f, rng), range(len(f))][p_c], c, m, p_c, p_m, rng
            ),
            "after crossover": step_that_mutates_first,
            "probability is 0": step(crosses=np.greater),
            "children stored": step(keep=False),
            "exactly once": step(pairs=lambda n: range(n - 1)),
            "each pair": step(crosses=lambda u, p: u < p**3),
            "mutate returns stored": step(mutates=lambda u, p: u < 0),
            "each gene of each member": step(each_member=True),
            "same array": step_with_shared_rows,
            "odd": step(pairs=lambda n: range(0, n, 2)),
        },
    ),
    "tournament": (
        [contest(lambda f, v: f), shuffled_pairs, lambda f, rng: ga.tournament(f, 0 * f, rng)],
        {
            "negative or very close": lambda objective, rng: ga.tournament(abs(objective), 0 * objective, rng),
            "meet twice": one_shuffle_twice,
            "ignores the generator": lambda f, rng: contest(lambda f, v: f)(f, np.random.default_rng(0)),
            "not their scores": lambda f, rng: f[contest(lambda f, v: f)(f, rng)],
            "worse member wins": contest(lambda f, v: -f),
            "equally often": contest(lambda f, v: 0 * f),
            "too often": contest(lambda f, v: f, rivals=3),
            "same member": lambda f, rng: [contest(lambda f, v: f)(f, rng)[0]] * len(f),
            "never plays": contest(lambda f, v: f, draw=lambda rng, n, size: rng.integers(n - 1, size=size)),
            "200 indices": lambda f, rng: rng.integers(len(f)),
            "in place": lambda f, rng: f.sort() or [0] * len(f),
        },
    ),
    "sbx": (
        [sbx(), ga.SBX(2), lambda a, b, rng: [list(child) for child in sbx()(a, b, rng)]],
        {
            "ignores the generator": sbx(source=np.random.default_rng),
            "outside 0 to 1": sbx(bounded=False),
            "exactly on a bound": sbx(bounded=False, after=lambda c, d: np.clip([c, d], 0, 1)),
            "new u for each": sbx(draws=1),
            "genes unchanged": lambda a, b, rng: (a + 0 * rng.random(), b),
            "too near": sbx(power=lambda p: 1 / (p + 2)),
            "too far": lambda a, b, rng: sbx()(a, b, rng, 1),
            "not centred": sbx(after=lambda c, d: (c, c)),
            "nan": sbx(after=lambda c, d: ((c - 2) ** 0.5, d)),
            "Write p=2": lambda a, b, rng, p: sbx()(a, b, rng, p),
            "same order": sbx(swap=False),
            "same gene": sbx(least_gap=0),
            "in place": sbx_in_place,
            "two children": lambda a, b, rng: sbx()(a, b, rng)[0],
        },
    ),
    "polynomial-mutation": (
        [mutation(), ga.PolynomialMutation(100)],
        {
            "ignores the generator": lambda x, rng: mutation()(x, np.random),
            "outside 0 to 1": mutation(bounded=False),
            "exactly on a bound": mutation(bounded=False, after=lambda x, step: np.clip(x + step, 0, 1)),
            "new u for each": mutation(draws=1),
            "genes unchanged": mutation(after=lambda x, step: x),
            "too near": mutation(power=lambda q: 1 / (2 * q + 1)),
            "too far": lambda x, rng: mutation()(x, rng, 20),
            "the steps": mutation(after=lambda x, step: step),
            "nan": mutation(after=lambda x, step: (step - 1) ** 0.5),
            "one direction": mutation(after=lambda x, step: x + np.abs(step)),
            "in place": mutation(after=lambda x, step: np.add(x, step, out=x)),
        },
    ),
    "feasibility-tournament": (
        [contest(eq_10), ga.tournament],
        {
            "ignores the generator": lambda f, v, rng: ga.tournament(f, v, np.random.default_rng()),
            "worse member wins": contest(lambda f, v: eq_10(-f, v)),
            "negative or very close": contest(lambda f, v: eq_10(abs(f), v)),
            "beat a feasible one": contest(lambda f, v: f + 1e6 * v),
            "whatever they cost": contest(lambda f, v: np.where(v == 0, f, 1e9 - f)),
            "smaller violation must win": contest(lambda f, v: f + 1e9 * (v > 0)),
            "equally often": contest(lambda f, v: v),
        },
    ),
}
