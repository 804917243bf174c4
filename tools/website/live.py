"""What the live picture of the fuzzy GA needs before any Python runs in the browser."""

import html
from collections.abc import Collection
from dataclasses import replace
from functools import cache

from elsp_teach import ga, paper
from elsp_teach.exercises.ga_judges.own_parts import PARTS
from elsp_teach.instructor.lessons import read, shipped

from .cells import Json, attribute
from .course import with_names
from .editors import editors_in
from .in_browser import own_ga

LEVEL = 88
SETTINGS = ("population", "generations", "crossover_probability", "mutation_probability")
WITHOUT_SCRIPTS = "This picture of the fuzzy GA needs JavaScript."


def _numbers(settings: ga.Settings) -> Json:
    return {name: getattr(settings, name) for name in SETTINGS}


@cache
def _cases() -> dict[int, Json]:
    cases = map(paper.case, paper.LEVELS)
    return {
        case.level: {"wedge": own_ga.wedge(case.fuzzy, case.printed.alpha), "settings": _numbers(case.settings)}
        for case in cases
    }


def _box(data: Json) -> str:
    everything = {"cases": _cases(), "level": str(LEVEL), **data}
    return f'<div class="live" data-live="{attribute(everything)}">{html.escape(WITHOUT_SCRIPTS)}</div>'


def with_our_parts() -> str:
    return _box({})


def with_own_parts(left_out: Collection[str]) -> str:
    """Each part links to the editor in which it is written, unless that lesson is `left_out` of the site."""
    places = {}
    for lesson in shipped():
        for editor in editors_in(with_names(read(lesson), lesson)).values():
            link = None if lesson.name in left_out else f"{lesson.stem}.html#code-{editor.name}"
            places[editor.name] = {"exercise": editor.name, "link": link, "label": editor.label}
    return _box({"parts": [{"name": name, **places[PARTS[name].exercise]} for name in own_ga.GATHERED]})


def recordings() -> list[Json]:
    """The run that the front page shows, and the other that lesson 00 asks about."""
    usual = paper.case(LEVEL).settings
    return [_recorded(usual), _recorded(replace(usual, population=10))]


def _recorded(settings: ga.Settings, seed: int = 1) -> Json:
    sent: list[Json] = []
    best = own_ga.with_our_parts(own_ga.Camera(paper.case(LEVEL).fuzzy, sent.append), settings, seed)
    frames = [each["frame"] for each in sent]
    return {
        "settings": {"level": str(LEVEL), "seed": seed, **_numbers(settings)},
        "wedge": _cases()[LEVEL]["wedge"],
        "frames": frames[:40] + frames[40::5],  # later generations differ little, and the page must stay small
        "best": None if best is None else best.tolist(),
    }
