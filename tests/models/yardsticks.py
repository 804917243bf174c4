"""Fuzzy problems with their exact α, which SciPy finds from formulas that share no code with the package."""

import numpy as np
from scipy.optimize import linprog, minimize

import elsp_teach as elsp
from elsp_teach.membership import AtLeast, AtMost


def highest_alpha(room, start, bounds):
    """For a convex problem. `room(x, alpha)` lists what must be 0 or more."""
    constraints = {"type": "ineq", "fun": lambda z: room(z[:-1], z[-1])}
    options = {"maxiter": 500, "ftol": 1e-10}
    found = minimize(lambda z: -z[-1], [*start, 0], bounds=[*bounds, (-9, 1)], constraints=constraints, options=options)
    assert found.success
    return -found.fun


def lot_sizes(items, seed):
    """Lot sizes with a vague cost, store and budget."""
    rng = np.random.default_rng(seed)
    ranges = (500, 5000), (20, 200), (0.5, 5), (0.2, 2), (2, 30)
    demand, setup, holding, volume, price = (rng.uniform(*ends, items) for ends in ranges)
    usual = np.sqrt(2 * demand * setup / holding)
    amounts = {
        "cost": (lambda x: (demand * setup / x + holding * x / 2).sum(axis=-1), 1, 0.12),
        "store": (lambda x: x @ volume, 0.6, 0.25),
        "budget": (lambda x: x @ price / 2, 0.6, 0.25),
    }
    limits = [elsp.Limit(name, f, AtMost(d * f(usual), p * f(usual))) for name, (f, d, p) in amounts.items()]

    def room(shares, alpha):
        return [d + (1 - alpha) * p - f(shares * usual) / f(usual) for f, d, p in amounts.values()]

    exact = highest_alpha(room, [0.7] * items, zip(20 / usual, 3000 / usual, strict=True))
    return elsp.FuzzyDecision([20] * items, [3000] * items, limits), exact


def linear(variables, seed):
    """A product mix with three vague resources, and Werners' goal for its profit."""
    rng = np.random.default_rng(seed)
    uses, profits = rng.uniform(1, 9, (3, variables)), rng.uniform(5, 15, variables)
    available = 10 * uses.sum(axis=1)
    extra = 0.2 * available
    low, high = (-linprog(-profits, uses, b, bounds=(0, 50)).fun for b in (available, available + extra))
    limits = [elsp.Limit(f"resource {i}", lambda x, i=i: x @ uses[i], AtMost(available[i], extra[i])) for i in range(3)]
    limits.append(elsp.Limit("profit", lambda x: x @ profits, AtLeast(high, high - low)))
    rows, right = [*np.c_[uses, extra], [*-profits, high - low]], [*(available + extra), -low]
    exact = -linprog([0] * variables + [-1], rows, right, bounds=[(0, 50)] * variables + [(0, 1)]).fun
    return elsp.FuzzyDecision([0] * variables, [50] * variables, limits), exact


def stored_a_day(plant):
    return plant.demand_per_day * (1 - plant.demand_per_day / plant.production_per_day)


def press_with_a_store(model, size, tolerance):
    """The best α of a paper's model, with the sum of its peak stocks at most about `size`."""
    plant, (shortest, longest) = model.problem, model.box.period_days

    def room(x, alpha):
        cycles, period, used = x[:-1] * shortest, x[-1] * shortest, 1 - alpha
        setups = 240 * (plant.setup_cost - used * model.setup_tolerance) / cycles
        stock = (plant.holding_cost_per_unit_year - used * model.holding_tolerance) * stored_a_day(plant) * cycles / 2
        return [
            1 - (setups + stock).sum() / (model.goal + used * model.goal_tolerance),
            1 - (plant.setup_days.sum() + cycles @ plant.machine_shares) / period,
            1 - cycles @ stored_a_day(plant) / (size + used * tolerance),
            *(x[:-1] - model.box.k_lower * x[-1]),
            *(model.box.k_upper * x[-1] - x[:-1]),
        ]

    bounds = [(0.01, None)] * len(plant.names) + [(1, longest / shortest)]
    return highest_alpha(room, [*np.maximum(model.box.k_lower, 0.5), 1], bounds)
