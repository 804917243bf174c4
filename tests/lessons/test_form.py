"""What a reader needs from every stored lesson: links, pictures with alt text, and exercises that can be done."""

import json
import re
from collections import Counter

import pytest

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.kinds import Choice
from elsp_teach.instructor.lessons import edition_of
from elsp_teach.widgets.showing import WIDGETS
from tests.lessons.marks import faults_in_marks, with_web_words
from tests.lessons.quoted import quoted_in
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells, solution_code, tagged
from tests.samples import ROOT


def text_of(lesson, cell_type="markdown"):
    return "\n\n".join(cell.source for cell in LESSONS[lesson].cells if cell.cell_type == cell_type)


@every_lesson
def test_links_lead_to_files_that_a_students_copy_has(lesson):
    in_a_notebook = re.sub("<!--.*?-->", "", text_of(lesson), flags=re.S)
    text = re.sub("<!--.*?-->", "", with_web_words(text_of(lesson)), flags=re.S)
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", text):
        if target.startswith("../docs/") and f"]({target}" not in in_a_notebook:  # only the site has the docs
            assert (ROOT / "notebooks" / target).is_file(), f"The site has no page {target}."
            continue
        name = target.removesuffix(".ipynb")
        assert name in [*LESSONS, "practice", "project"], (
            f"A student's folder has no {target}. Link to a lesson or to the web."
        )


@every_lesson
def test_the_marks_for_notebook_and_web_are_well_formed(lesson):
    assert list(faults_in_marks(text_of(lesson))) == []


@pytest.mark.parametrize(
    ("markdown", "faults"),
    [
        ('<span class="notebook">Run it.</span><!-- web: Check it. --> It costs <span>\\$</span>5.', 0),
        ('<span class="notebook">Run it.</span> <!-- web: Check it. -->', 1),
        ('<span class="notebook">Run it.\n\nThen wait.</span>', 1),
        ('<span class="notebook">It costs <span>\\$</span>5.</span>', 1),
        ('<span class="notebok">Run it.</span>', 1),
    ],
)
def test_a_broken_mark_is_noticed(markdown, faults):
    assert len(list(faults_in_marks(markdown))) == faults


def test_a_number_that_only_the_web_shows_is_checked_too():
    markdown = '<span class="notebook">Try 25 days.</span><!-- web: Try 30 days. --><!-- numbers: 99 -->'
    assert [number.text for number in quoted_in(markdown)] == ["25", "30"]


@every_lesson
def test_it_is_stored_run_and_stripped_with_nothing_hidden_from_nbval(lesson):
    notebook = LESSONS[lesson]
    refresh = f"Run: python tools/refresh_lessons.py notebooks/{lesson}.ipynb"
    assert notebook.metadata.get("elsp_teach", {}).get("edition") == edition_of(notebook), refresh
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1)), refresh
    stored = json.dumps(notebook).lower()
    assert "vnd.jupyter.widget" not in stored, refresh
    assert "stderr" not in stored, f"A cell gives a warning. Remove its cause. {refresh}"
    assert "nbval" not in stored, "Remove the nbval marker, and round the output until it is the same in every run."


@every_lesson
def test_each_picture_is_stored_and_has_alt_text(lesson):
    for cell in (cell for cell in LESSONS[lesson].cells if cell.cell_type == "code"):
        drawn = any("image/png" in output.get("data", {}) for output in cell.outputs)
        draws = bool(re.search(r"widgets\.show|plt\.show", cell.source))
        assert drawn == draws, f"End a cell that draws with plt.show(), and refresh the lesson:\n{cell.source}"
        alt_text = cell.metadata.get("mystnb", {}).get("image", {}).get("alt")
        assert drawn == bool(alt_text), f"A picture's cell, and no other, needs mystnb.image.alt:\n{cell.source}"


@every_lesson
def test_each_exercise_is_whole_and_untouched(lesson):
    for name, cells in exercise_cells(lesson).items():
        assert name in EXERCISES, f"Define {name!r} in elsp_teach/exercises/lesson{lesson[:2]}.py."
        assert solution_code(cells), f"Put a ```python block into the solution of {name!r}."
        order = f"Give {name!r} these cells in this order: a question, the code to fill in, its hints and a solution."
        assert len(cells) >= 4, order
        prompt, answer, *hints, solution = cells
        assert (prompt.cell_type, answer.cell_type) == ("markdown", "code"), order
        assert all(tagged(hint, "hint") for hint in hints), order

        check = f'exercises.check("{name}", '
        assert answer.source.splitlines()[-1].startswith(check), f"End the code of {name!r} with {check}answer)."
        said = [output.get("data", {}).get("text/plain", "") for output in answer.outputs]
        assert any(text.startswith("Not attempted") for text in said), (
            f"Leave ... in place of the answer to {name!r}, and refresh the lesson."
        )
        if isinstance(EXERCISES[name], Choice):
            assert ' = "..."' in answer.source, f'Write "..." with its quotes in {name!r}, as its answer is text.'
        for folded in *hints, solution:
            assert re.fullmatch(r"<details>\n<summary>.*</details>", folded.source, re.S), (
                f"Fold the hints and the solution of {name!r} in <details>, with a <summary> on the second line."
            )


@every_lesson
def test_each_widget_exists(lesson):
    for name in re.findall(r'widgets\.show\("(.*?)"', text_of(lesson, "code")):
        assert name in WIDGETS, f"Add {name!r} to WIDGETS in elsp_teach/widgets/lesson{lesson[:2]}.py."


def test_no_two_lessons_share_an_exercise():
    uses = Counter(name for lesson in LESSONS for name in exercise_cells(lesson))
    shared = [name for name, count in uses.items() if count > 1]
    assert not shared, f"Two lessons use {shared}. Give the newer exercise its own name, as answers are kept by name."
