"""A student's copy of a lesson from version 2 or 3 runs to its end with today's package, and its answers pass."""

import re

import matplotlib as mpl
import matplotlib.pyplot as plt
import pytest

from tests.released.surface import stored

LESSONS = {version: stored(version, "lessons") for version in (2, 3)}
SOLUTIONS = {version: stored(version, "solutions") for version in (2, 3)}


def solution_of(version, exercise):
    """The code of an answer, and the line that checks it."""
    solution, _, check = SOLUTIONS[version][exercise].rpartition("\n")
    return solution, check


PASTED = ["feasibility-tournament", "sbx", "polynomial-mutation", "next-generation"]
GATHERED = {
    "06_a_genetic_algorithm": ("parts", {"tournament", "cross", "mutate", "next_generation"}),
    "08_the_fuzzy_genetic_approach": ("my_parts", {"fuzzy_scores", "select", "cross", "mutate", "next_generation"}),
}


@pytest.mark.parametrize(("version", "lesson"), [(version, name) for version in LESSONS for name in LESSONS[version]])
def test_a_released_lesson_runs_on_the_students_own_answers(version, lesson, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown, names = [], {"display": print}
    monkeypatch.setattr(plt, "show", lambda: shown.append(plt.close("all")))
    with mpl.rc_context():
        for cell in LESSONS[version][lesson]:
            exec(cell, names)
            if cell.startswith("# Paste"):
                for pasted in PASTED:
                    exec(solution_of(version, pasted)[0], names)
            if exercise := re.search(r'^exercises.check\("(.*?)"', cell, re.M):
                solution, check = solution_of(version, exercise[1])
                exec(solution, names)
                assert eval(check, names).status == "correct"
    assert len(shown) == "".join(LESSONS[version][lesson]).count("plt.show()")
    if lesson in GATHERED:
        variable, parts = GATHERED[lesson]
        loop = {"fuzzy_ga"} if version > 2 and variable == "my_parts" else set()
        assert set(names[variable].yours) == parts | loop
