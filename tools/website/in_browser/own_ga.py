"""Run the fuzzy GA, with the reader's parts or ours, and send each generation to the page's picture."""

import ast
import zlib
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from elsp_teach import FuzzyModel, exercises, ga, paper
from elsp_teach._checks import Floats
from elsp_teach.exercises.ga_judges import stand_ins
from elsp_teach.exercises.ga_judges.own_parts import PARTS, Parts
from elsp_teach.ga.search import decode
from elsp_teach.plots.wedge import places, wedge_of

from ..cells import Json
from .lessons import Course
from .running import Send, explained, printing_to

GATHERED = ("select", "cross", "mutate", "next_generation", "fuzzy_scores", "fuzzy_ga")
OF_LESSON_06 = ("tournament", "cross", "mutate", "next_generation")
OWN_PLANT = "lab3"


class MyParts:
    """A notebook's gathered parts. Each is taken from its own editor, when one is first used."""

    def __init__(self, course: Course, wanted: Sequence[str] = GATHERED) -> None:
        self._course, self._wanted = course, wanted
        self._is_gathering = False

    @cached_property
    def parts(self) -> Parts:
        if self._is_gathering:
            raise NameError("my_parts can be used only inside a function, because it is made from your functions")
        self._is_gathering = True
        functions = {}
        faults = {}
        for name in self._wanted:
            scope = self._course.scope_with(PARTS[name].exercise, name)
            functions[name] = scope.variables.get(name)
            if name in scope.lacking:
                faults[name] = f"Your {name}() {scope.lacking[name]}"
        parts = exercises.own_parts(functions, *self._wanted)
        return replace(parts, reasons={**parts.reasons, **faults})

    def finding(self, name: str) -> Json:
        """Whose a part is, and why. `code` tells versions of the reader's part apart, whatever their comments are."""
        is_yours = name in self.parts.yours
        source = self._course.editors[PARTS[name].exercise].code if is_yours else ""
        code = zlib.crc32(ast.dump(ast.parse(source)).encode())
        return {"yours": is_yours, "reason": self.parts.reasons[name], "code": code}

    def __getattr__(self, name: str) -> Any:
        return getattr(self.parts, name)

    def __repr__(self) -> str:
        return repr(self.parts)


class Camera:
    """Sends each population as the next frame of the picture."""

    def __init__(self, model: FuzzyModel, send: Send) -> None:
        self.model = model
        self.send = send
        self.generation = 0
        self.best: float | None = None

    def take(self, members: Floats) -> None:
        alpha, cost, kind = places(self.model, members)
        if (kind == 0).any():
            self.best = max(float(alpha[kind == 0].max()), self.best or 0)
        marks = {"alpha": alpha.round(5).tolist(), "cost": cost.round(2).tolist(), "kind": kind.tolist()}
        self.send({"frame": {"generation": self.generation, "best": self.best, **marks}})
        self.generation += 1


def wedge(model: FuzzyModel, printed_alpha: float | None) -> Json:
    alphas, least_cost, exact_alpha = wedge_of(model)
    lines = {"alphas": alphas.tolist(), "least": least_cost.tolist(), "allowed": model.allowed_cost(alphas).tolist()}
    return lines | {"exact": exact_alpha, "printed": printed_alpha}


def run(course: Course, settings: Json, own: bool, send: Send) -> Json:
    """`settings` has the level, the seed, and the four numbers of `ga.Settings`. The result is the best chromosome."""
    numbers = dict(settings)
    level = numbers.pop("level")
    seed = numbers.pop("seed")
    if level == OWN_PLANT:
        model = exercises.lab_task(OWN_PLANT, course.given["student_id"]).model
        send({"wedge": wedge(model, None)})
    else:
        model = paper.case(int(level)).fuzzy
    camera = Camera(model, send)
    if not own:
        return _result(with_our_parts(camera, ga.Settings(**numbers), seed))
    try:
        with printing_to(send):
            return _result(_with_own_parts(course.given["my_parts"], camera, ga.Settings(**numbers), seed))
    except BaseException as error:
        return explained(error, course)


def _result(best: Floats | None) -> Json:
    return {"best": None if best is None else best.tolist()}


def with_our_parts(camera: Camera, settings: ga.Settings, seed: int) -> Floats | None:
    """The run of `widgets.show("fga")`."""
    model = camera.model

    def evaluate(x: Floats) -> tuple[Floats, Floats]:
        camera.take(x[0])
        return model.evaluate(x)

    result = ga.minimize(evaluate, model.lower, model.upper, settings, runs=1, seed=seed)
    return result.x if result.feasible else None


def _with_own_parts(my_parts: MyParts, camera: Camera, settings: ga.Settings, seed: int) -> Floats | None:
    """Every right loop goes from one generation to the next by `my_parts.next_generation`, so the camera sits there."""
    parts, model = my_parts.parts, camera.model
    camera.send({"parts": {name: my_parts.finding(name) for name in GATHERED}})

    def next_generation(genes: Floats, *others: Any, **named: Any) -> Any:
        if camera.generation == 0:
            camera.take(decode(np.asarray(genes), model.lower, model.upper))
        new_genes = parts.next_generation(genes, *others, **named)
        if camera.generation <= settings.generations:
            camera.take(decode(new_genes, model.lower, model.upper))
        return new_genes

    watched = {**parts.functions, "next_generation": next_generation}
    my_parts.parts = replace(parts, functions=watched)
    loop = parts.fuzzy_ga if "fuzzy_ga" in parts.yours else partial(stand_ins.fuzzy_ga, watched)
    probabilities = settings.crossover_probability, settings.mutation_probability
    best: Floats | None = loop(model, seed, settings.population, settings.generations, *probabilities)[0]
    return best
