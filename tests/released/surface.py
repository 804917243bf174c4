"""Describe what programs and students' copies can rely on, so that a release can be pinned and compared."""

import dataclasses
import inspect
import json
from pathlib import Path

import numpy as np

import elsp_teach as elsp
from elsp_teach import exercises, ga, membership, paper, plots, widgets

MODULES = [elsp, ga, membership, paper, plots, widgets, exercises]


def stored(version, name):
    return json.loads((Path(__file__).parent / f"version{version}" / f"{name}.json").read_text(encoding="utf-8"))


def parameters(function):
    """Each as text: `*` marks one that must be named, and `=` gives a default."""
    return [
        "*" * (p.kind == p.KEYWORD_ONLY) + str(p.replace(annotation=p.empty, default=p.empty)) + default(p)
        for p in inspect.signature(function).parameters.values()
        if p.name != "self"
    ]


def default(parameter):
    value = parameter.default
    if value is parameter.empty:
        return ""
    return f"={value!r}" if isinstance(value, int | float | str | None) else "=..."


def members(name, kind):
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    for member in sorted({*dir(kind), *fields} - {*dir(Exception), *dir(tuple)}):
        if not member.startswith("_"):
            value = None if member in fields else getattr(kind, member)
            yield f"{name}.{member}", parameters(value) if inspect.isroutine(value) and callable(value) else None


def documented(value):
    """A dataclass with no docstring is given its signature as one."""
    words = inspect.getdoc(value) or ""
    return words and not words.startswith(f"{getattr(value, '__name__', '')}(")


def returned_kinds():
    """Classes that have no public name, though programs get their instances."""
    case = paper.case(88)
    search = case.crisp.solve_ga(ga.Settings(4, 1), runs=1).search
    cycle = elsp.common_cycle(case.problem)
    return {
        "a case": type(case),
        "a printed row": type(case.printed),
        "a search": type(search),
        "a run": type(search.best),
        "a bound": type(elsp.capacity_bound(case.problem)),
        "a fault": type(elsp.Schedule(case.problem, cycle.repeat_days, cycle.lots[1:]).faults[0]),
        "an audit": type(elsp.audit(case.crisp.solve_exact())),
        "grades": type(case.fuzzy.grade(cycle)),
        "a table": type(elsp.read_table(elsp.example_plant("paint-line"))),
        "a verdict": type(exercises.check("sbx", None)),
        "an upload": type(widgets.upload()),
        "a widget": type(widgets.show("sbx")),
    }


def names():
    """Every public name, with its parameters if it has any."""
    found = {}
    for module in MODULES:
        for name in module.__all__:
            value, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = parameters(value) if callable(value) and value is not elsp.InputError else None
            found |= members(path, value) if inspect.isclass(value) else {}
    for name, kind in returned_kinds().items():
        found |= members(name, kind)
    return found


def seeded_results():
    case, small = paper.case(92), ga.Settings(21, 60, elitism=True)
    plant = elsp.random_problem(5, 0.8, seed=7)
    found = {
        "crisp": case.crisp.solve_ga(runs=2, seed=3).search.x,
        "fuzzy": case.fuzzy.solve_ga(runs=2, seed=3).search.x,
        "α solved, with elitism": case.fuzzy.solve_ga(small, runs=3, seed=4, closed_form_alpha=True).search.x,
        "a study": ga.study(case.crisp.evaluate, case.crisp.lower, case.crisp.upper, [small], runs=9).iloc[0, -4:],
        "random plant": plant.demand_per_day,
        "basic period": elsp.basic_period(plant).annual_cost,
    }
    return {name: np.ravel(values).astype(float).tolist() for name, values in found.items()}


def seeded_searches():
    """The best point of every run, for each model and option that version 3 had."""
    case = paper.case(88)
    likely = case.problem.demand_per_day
    curved = {"price_shape": membership.Hyperbolic(), "goal_shape": membership.Exponential(2), "cautious": True}
    fuzzy = {
        "fuzzy": case.fuzzy,
        "curved": dataclasses.replace(case.fuzzy, **curved),
        "period": dataclasses.replace(case.fuzzy, preferred_period_days=(15, 20, 25)),
    }
    demand = elsp.FuzzyDemandModel(case.problem, case.box, low_per_day=0.9 * likely, high_per_day=1.1 * likely)
    short = ga.Settings(generations=60)
    plans = {name: model.solve_ga(short, runs=2) for name, model in {"crisp": case.crisp, "demand": demand}.items()}
    for name, model in fuzzy.items():
        plans[name] = model.solve_ga(short, runs=2)
        plans[f"{name}, closed form"] = model.solve_ga(short, runs=2, closed_form_alpha=True)
    found = {name: [[*run.x, run.objective] for run in plan.search.runs] for name, plan in plans.items()}
    found["study"] = ga.study(
        case.crisp.evaluate, case.crisp.lower, case.crisp.upper, {"generations": [20, 30]}, runs=7
    )
    found["study"] = found["study"][["best", "best_run", "median", "median_low", "spread"]]
    return {name: np.ravel(values).astype(float).tolist() for name, values in found.items()}
