"""Right and wrong answers for lesson 16. Each wrong one stands under a phrase that its diagnosis must contain."""

import numpy as np

from elsp_teach import FuzzyDecision, Limit, paper
from elsp_teach.exercises import lesson16
from elsp_teach.membership import AtLeast, AtMost, Parabolic

PRESS = paper.case(66).problem
Z, P = PRESS.demand_per_day, PRESS.production_per_day
STORE, VOLUME, STEEL = AtMost(70_000, 40_000), AtLeast(4, 1), AtMost(10, 3)
MILK, LABOUR, PROFIT = [8, 2, 14, 110], [3, 6, 21, 141], [-900, -500, 2400, -15_200]


def store(amount=lambda k, T: sum((P - Z) * (Z * k * T / P)), membership=STORE, **shape):
    return Limit("shelves", amount, membership, **shape)


def tank(volume=VOLUME, steel=STEEL, floors=1, walls=4, first=0, litres=1, upper=3):
    def area(x):
        return floors * x[first] ** 2 + walls * x[0] * x[1]

    limits = [Limit("steel", area, steel), Limit("holds", lambda x: litres * x[first] * x[0] * x[1], volume)]
    return FuzzyDecision([0.5, 0.5], [3, upper], limits)


ANSWERS = {
    "store-limit": (
        [store(), store(lambda k, T: (k * T[..., None] * Z * (1 - Z / P)).sum(axis=-1))],
        {
            "not a Limit": lambda k, T: 1,
            "Add them up": store(lambda k, T: k * T * Z * (1 - Z / P)),
            "add up the lots": store(lambda k, T: k @ Z * T),
            "mean stocks": store(lambda k, T: k @ (Z * (1 - Z / P)) * T / 2),
            "leave out T": store(lambda k, T: k @ (Z * (1 - Z / P))),
            "highest peak": store(lambda k, T: max(k * T * Z * (1 - Z / P))),
            "was expected": store(lambda k, T: k @ P * T),
            "an AtLeast": store(membership=AtLeast(70_000, 40_000)),
            "distance from the limit": store(membership=AtMost(70_000, 110_000)),
            "other ends": store(membership=AtMost(110_000, 40_000)),
            "curved": store(shape=Parabolic()),
        },
    ),
    "open-tank": (
        [tank(), tank(volume=AtLeast(4000, 1000), litres=1000)],
        {
            "not a FuzzyDecision": tank().limits,
            "bounds": tank(upper=2),
            "two limits": FuzzyDecision([0.5, 0.5], [3, 3], tank().limits[:1]),
            "height first": tank(first=1),
            "a lid": tank(floors=2),
            "walls alone": tank(floors=0),
            "one wall": tank(walls=1),
            "from above": tank(volume=AtMost(4, 1)),
            "distance from the limit": tank(AtLeast(4, 3), AtMost(10, 13)),
            "whose grade is 0": tank(volume=AtLeast(3, 1)),
            "were expected": tank(walls=2),
        },
    ),
    "werners-goal": (
        [[17_600, 2400], (17_600.0, 2400.0)],
        {
            "grade is 0": [15_200, 2400],
            "lower profit itself": [17_600, 15_200],
            "the tonnes": [9, 19],
            "milk alone": [lesson16._best_profit([14, 0]), lesson16._best_profit([14, 0]) - 15_200],
            "labour alone": [lesson16._best_profit([0, 21]), lesson16._best_profit([0, 21]) - 15_200],
        },
    ),
    "zimmermann-rows": (
        [np.array([PROFIT, MILK, LABOUR]), [[4, 1, 7, 55], (1, 2, 7, 47), [-9, -5, 24, -152]]],
        {
            "three rows": [MILK, LABOUR],
            "limit alone": [MILK, [3, 6, 21, 120], PROFIT],
            "fewer hours": [MILK, [3, 6, -21, 141], PROFIT],
            "Multiply it by": [MILK, LABOUR, [900, 500, -2400, 15_200]],
            "more profit": [MILK, LABOUR, [-900, -500, -2400, -15_200]],
            "whole goal": [MILK, LABOUR, [-900, -500, 2400, -17_600]],
            "highest profit": [MILK, LABOUR, [900, 500, 2400, 15_200]],
            "no row for the labour": [MILK, MILK, PROFIT],
        },
    ),
}
