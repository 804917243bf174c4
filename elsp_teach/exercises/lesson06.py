"""Checks for lesson 06."""

from .ga_judges import crossover_and_mutation, next_generation, one_generation, tournament
from .kinds import Choice, Exercise, Judged, Number


def decode_gene(gene: float, low: float, high: float) -> Number:
    return Number(
        low + gene * (high - low),
        "The gene says how far along its range the variable lies.",
        {
            "That is the distance along the range. The range does not start at zero.": gene * (high - low),
            "You take the gene as a share of the range's upper end. Use the range's width.": (
                gene * high,
                low + gene * high,
            ),
            "That is measured from the wrong end. A gene of 0 means the lower bound.": high - gene * (high - low),
        },
        unit="days",
    )


EXERCISES: dict[str, Exercise] = {
    "decode-gene": decode_gene(gene=0.35, low=30, high=50),
    "tournament": Judged(
        tournament.judge_plain, "Better members get more copies, and nothing new is made.", tournament.PLAIN_MISTAKES
    ),
    "sbx": Judged(
        crossover_and_mutation.judge_cross,
        "Your children follow the distribution of eq. 11. Keep this function for lesson 08.",
        crossover_and_mutation.CROSS_MISTAKES,
    ),
    "polynomial-mutation": Judged(
        crossover_and_mutation.judge_mutate,
        "Your steps follow the distribution of eq. 14. Keep this function for lesson 08.",
        crossover_and_mutation.MUTATE_MISTAKES,
    ),
    "generation-by-hand": Judged(
        one_generation.judge_by_hand,
        "The GA makes every generation in this way, with more members and more genes.",
        one_generation.HAND_SLIPS,
    ),
    "next-generation": Judged(
        next_generation.judge,
        "That is one pass through the paper's Figure 1. Keep this function for lesson 08.",
        next_generation.MISTAKES,
    ),
    "clones": Choice(
        "c",
        "Crossover makes no step between equal parents, so only mutation can restart a search that has stopped.",
        {
            "a": "You expect something new from a tournament, which only copies members. Can a copy differ from "
            "the original?",
            "b": "You expect something new from crossover. Put two equal parents into eq. 12. How far apart are "
            "their children?",
        },
    ),
}
