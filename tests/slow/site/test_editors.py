"""The editors: their verdicts are the desktop's, and no code is lost."""

import json
import re

import numpy as np
import pytest
from playwright.sync_api import expect

import elsp_teach as elsp
from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.kinds import Choice, Number
from tests.lessons.reading import LESSONS, exercise_cells, worked_through
from tests.slow.site.coding import PATIENT, SOLUTIONS, as_shown, box_of, code_in, open_lesson, press, run, store

IN_EDITORS = {
    lesson: names
    for lesson in LESSONS
    if (names := [name for name in exercise_cells(lesson) if not isinstance(EXERCISES[name], Number | Choice)])
}
SPOILED = """
right_answer = {0}
if callable(right_answer):
    def {0}(*given):
        result = right_answer(*given)
        return (result[0], result[0]) if isinstance(result, tuple) else np.multiply(result, 2)
elif hasattr(right_answer, "__len__"):
    {0} = right_answer[1:]
else:
    {0} = [right_answer]
"""


def check_line(lesson, name):
    (cell,) = [cell for cell in exercise_cells(lesson)[name] if cell.cell_type == "code"]
    return cell.source.splitlines()[-1]


def on_the_desktop(lesson, name, code):
    names = {"np": np, "elsp": elsp, "exercises": exercises}
    try:
        exec(code, names)
    except NameError:
        names = dict(worked_through(lesson).names)
        exec(code, names)
    return eval(check_line(lesson, name), names)


@pytest.mark.parametrize("lesson", IN_EDITORS)
def test_every_editor_gives_the_desktops_verdicts(new_device, lesson):
    page = new_device()
    open_lesson(page, lesson)
    for name in IN_EDITORS[lesson]:
        assert run(page, name).startswith("○ Not attempted."), name
        wrong = SOLUTIONS[name] + SPOILED.format(re.search(r"(\w+)\)$", check_line(lesson, name))[1])
        for code, status in (wrong, "not yet"), (SOLUTIONS[name], "correct"):
            verdict = on_the_desktop(lesson, name, code)
            assert verdict.status == status, name
            assert run(page, name, code) == as_shown(verdict)


def test_the_names_of_earlier_cells_and_answers_are_there(new_device):
    page = new_device()
    open_lesson(page, "06")
    box_of(page, "tournament").get_by_role("textbox").fill(f"{SOLUTIONS['tournament']}\nwhile True: pass")
    run(page, "next-generation", "print(sorted(tournament(np.array([3.0, 1.0]), np.random.default_rng(1)))[0])")
    expect(box_of(page, "next-generation").get_by_role("log")).to_have_text("1")
    assert "runs only in JupyterLab" in run(page, "next-generation", "plt.plot([1, 2])")
    assert "need JupyterLab" in run(page, "next-generation", "import pandas")


def test_what_is_printed_stays_text_and_an_error_marks_its_line(new_device):
    page = new_device()
    open_lesson(page, "02")
    box = box_of(page, "best-cycle")
    verdict = run(page, "best-cycle", 'print("<img src=x> $a$")\n\nraise ValueError("<b>no</b>")')
    assert verdict.endswith('in line 3:\nraise ValueError("<b>no</b>")\nValueError: <b>no</b>')
    expect(box.get_by_role("log")).to_have_text("<img src=x> $a$")
    assert box.locator("img[src=x], b").count() == 0
    expect(box.locator(".faulty")).to_contain_text("raise")
    inside = "def best_cycle(*given):\n    import statistics\n    return statistics.mean([])"
    assert "in line 3:\nreturn statistics.mean([])" in run(page, "best-cycle", inside)


@pytest.mark.parametrize("body", ["pass", "print('again')"])
def test_an_endless_loop_is_stopped_and_the_next_run_works(new_device, body):
    page = new_device()
    open_lesson(page, "02")
    box, code = box_of(page, "best-cycle"), f"print('begun')\nwhile True: {body}"
    box.get_by_role("textbox").fill(code)
    press(box, "Run")
    expect(box.get_by_role("log")).to_contain_text("begun", **PATIENT)
    expect(box.get_by_role("status")).to_contain_text("If a loop never ends, choose Stop.", timeout=30_000)
    assert len(box.get_by_role("log").text_content()) < 21_000
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url))
    press(box, "Stop")
    expect(box.get_by_role("status")).to_contain_text("Stopped.")
    assert code_in(box) == code
    assert run(page, "best-cycle", SOLUTIONS["best-cycle"]).startswith("✓ Correct")
    assert [url for url in fetched if url.endswith("files.json")] != []
    assert [url for url in fetched if url.endswith(".bin")] == []  # they are cached


def test_running_another_exercise_ends_an_endless_loop(new_device):
    page = new_device()
    open_lesson(page, "01")
    first = box_of(page, "annual-cost")
    first.get_by_role("textbox").fill("print('begun')\nwhile True: pass")
    press(first, "Run")
    expect(first.get_by_role("log")).to_contain_text("begun", **PATIENT)
    assert run(page, "days-on-press", SOLUTIONS["days-on-press"]).startswith("✓ Correct")
    expect(first.get_by_role("status")).to_contain_text("Stopped, because you ran something else")


def test_a_failed_download_is_explained_and_can_be_tried_again(new_device):
    page = new_device()
    open_lesson(page, "02")
    box = box_of(page, "best-cycle")
    page.context.route("**/packages.zip*", lambda route: route.fulfill(body="half a file"))
    press(box, "Run")
    expect(box.get_by_role("status")).to_contain_text("Python could not be loaded.", **PATIENT)
    page.context.unroute("**/packages.zip*")
    press(box, "Run")
    expect(box.get_by_role("progressbar")).to_be_visible()
    expect(box.get_by_role("status")).to_contain_text("Not attempted", **PATIENT)
    expect(box.get_by_role("progressbar")).to_be_hidden()


def test_the_keyboard_alone_writes_runs_and_leaves_the_editor(new_device):
    page = new_device()
    open_lesson(page, "04")
    box = box_of(page, "price-at-alpha")
    box.get_by_role("textbox").focus()
    page.keyboard.press("Control+a")
    page.keyboard.type("def price_at(alpha, stated, tolerance):\nif alpha > 1:\nreturn 0\n", delay=20)
    page.keyboard.type("return stated - (1 - alpha) * tolerance")
    assert code_in(box).splitlines()[1:3] == ["    if alpha > 1:", "        return 0"]
    if code_in(box).splitlines()[3].startswith(" " * 8):
        page.keyboard.press("Shift+Tab")
    page.keyboard.press("Control+Enter")
    expect(box.get_by_role("status")).to_contain_text("✓ Correct", **PATIENT)
    page.keyboard.press("Escape")
    page.keyboard.press("Tab")
    expect(box.get_by_role("button", name="Run")).to_be_focused()


def test_code_survives_a_reload_a_second_tab_and_a_reset(new_device):
    page = new_device("phone")
    other_tab = page.context.new_page()
    for tab in page, other_tab:
        open_lesson(tab, "01")
    here, there = box_of(page, "annual-cost"), box_of(other_tab, "annual-cost")
    starter = code_in(here)
    here.get_by_role("textbox").fill("mine = 1")
    press(here, "Indent")
    expect(there.get_by_role("textbox")).to_have_text("mine = 1")
    box_of(other_tab, "days-on-press").get_by_role("textbox").fill("other = 2")
    other_tab.close()
    page.reload()
    assert (code_in(here), code_in(box_of(page, "days-on-press"))) == ("    mine = 1", "other = 2")
    press(here, "Reset")
    page.reload()
    assert code_in(here) == starter
    here.get_by_role("textbox").fill("stray key")
    page.reload()
    press(here, "Put my code back")
    assert code_in(here) == "    mine = 1"
    press(here, "Put my code back")
    assert code_in(here) == "stray key"


def test_a_verdict_is_remembered_until_the_code_is_changed(new_device):
    page = new_device()
    open_lesson(page, "02")
    box = box_of(page, "best-cycle")
    run(page, "best-cycle", SOLUTIONS["best-cycle"])
    page.reload()
    expect(box.get_by_role("status")).to_contain_text("✓ Correct")
    box.get_by_role("textbox").press("x")
    expect(box.get_by_role("status")).to_be_empty()


def test_a_browser_that_stores_nothing_says_so_and_still_runs_the_code(new_device):
    page = new_device()
    page.add_init_script("Storage.prototype.setItem = () => { throw Error('full'); }")
    open_lesson(page, "02")
    assert run(page, "best-cycle", SOLUTIONS["best-cycle"]).startswith("✓ Correct")
    expect(page.get_by_role("alert")).to_contain_text("This browser is not saving your work")
    expect(page.get_by_role("alert")).to_be_in_viewport()


def test_genes_that_were_typed_into_the_released_sites_box_are_in_the_editor(new_device):
    page = new_device()
    open_lesson(page, "06")
    names = {}
    exec(SOLUTIONS["generation-by-hand"], names)
    store(page, {"generation-by-hand": "; ".join(f"{gene:.3f}".replace(".", ",") for gene in names["new_genes"])})
    page.reload()
    assert run(page, "generation-by-hand").startswith("✓ Correct")


def test_reading_and_answering_with_a_number_load_no_python(new_device):
    page, fetched = new_device(), []
    page.context.on("request", lambda request: fetched.append(request.url))
    for lesson in "00", "08", "practice", "01":
        open_lesson(page, lesson)
        page.keyboard.press("End")
        page.wait_for_load_state("networkidle")
    box_of(page, "peak-stock").get_by_role("textbox").fill("1920")
    press(box_of(page, "peak-stock"), "Check")
    expect(box_of(page, "peak-stock").get_by_role("status")).to_contain_text("✓ Correct")
    assert [url for url in fetched if "python/" in url or "worker" in url] == []


def test_on_disk_an_editor_keeps_its_code_and_says_how_to_serve_the_site(laptop):
    open_lesson(laptop, "02")
    box = box_of(laptop, "best-cycle")
    expect(box).to_contain_text("python -m http.server")
    expect(box.get_by_role("button", name="Run")).to_be_disabled()
    box.get_by_role("textbox").fill("mine = 1")
    laptop.reload()
    assert code_in(box) == "mine = 1"


def test_python_is_at_most_ten_megabytes(site):
    folder = site / "_static" / "python"
    listed = json.loads((folder / "files.json").read_bytes()).values()
    assert sum((folder / each["file"]).stat().st_size for each in listed) <= 10e6


def test_lesson_06_runs_the_readers_parts_and_lesson_09_the_readers_settings(new_device):
    page = new_device()
    for lesson, name, words in ("09", "settings-for-every-level", "evaluations"), ("06", "run-your-ga", "0 of 4"):
        open_lesson(page, lesson)
        box = box_of(page, name)
        expect(box.get_by_role("log")).to_contain_text(words)
        stored = box.get_by_role("log").text_content()
        press(box, "Run")
        expect(box.get_by_role("status")).to_have_text("The code has run.", **PATIENT)
        assert box.get_by_role("log").text_content() == stored
    box_of(page, "sbx").get_by_role("textbox").fill(SOLUTIONS["sbx"])
    press(box, "Run")
    expect(box.get_by_role("log")).to_contain_text("1 of 4", **PATIENT)
