"""Checks for lesson 15."""

from .kinds import Choice, Exercise, Number


def implied_allowance(alpha: float, goal: float, tolerance: float, tolerance_at_88: float) -> Number:
    used = 1 - alpha
    return Number(
        used * tolerance,
        "The printed fuzzy cost is that far above the goal, so these two columns agree.",
        {
            "That is α times the tolerance. The share that is used is 1 − α.": alpha * tolerance,
            "That is the allowed cost itself. How far above the goal is it?": goal + used * tolerance,
            "That uses the tolerance of the 88 % case. This level has its own.": used * tolerance_at_88,
        },
        unit="dollars a year",
    )


def table_5_distance(
    fuzzy: float,
    crisp: float,
    independent: float,
    printed_percent: float,
    our_costs: list[float],
    our_independent: float,
) -> Number:
    """The first four numbers are the paper's. The others stand in the lesson's rows of our own results."""
    from_our_rows = tuple(100 * (cost / our_independent - 1) for cost in our_costs)
    return Number(
        100 * (fuzzy / independent - 1),
        f"The paper prints {printed_percent} here, which its own numbers do not give.",
        {
            "That is the printed percentage. Calculate it again from the two costs.": printed_percent,
            "You use the crisp cost. Use the fuzzy one.": 100 * (crisp / independent - 1),
            "You use our own results. Use the two rows that are marked printed.": from_our_rows,
            "That is a fraction. Give it in percent.": fuzzy / independent - 1,
            "That is in dollars. Give it as a percentage of the independent solution.": fuzzy - independent,
        },
        unit="percent",
    )


EXERCISES: dict[str, Exercise] = {
    "missing-detail": Choice(
        "a",
        "A missing detail matters when another reasonable choice gives another result.",
        {
            "b": "You choose the seeds, which change the last digits. Would another seed change whether a feasible"
            " plan exists?",
            "c": "That would help to compare speeds. Does any cost in Table 2 depend on the computer?",
        },
    ),
    "implied-allowance": implied_allowance(alpha=0.8889, goal=7600, tolerance=1200, tolerance_at_88=1000),
    "table-5-distance": table_5_distance(
        fuzzy=7733, crisp=7774, independent=7714, printed_percent=0.7907, our_costs=[7672, 7669], our_independent=7715
    ),
    "fair-comparison": Choice(
        "c",
        "Costs can be compared only between answers to the same question.",
        {
            "a": "You choose the search, but our exact solver gets the same low cost with no GA at all.",
            "b": "You choose the fuzzy prices, but the crisp plan is nearly as far below Khouja's. What else differs?",
        },
    ),
}
