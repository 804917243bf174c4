"""The reader's work goes to JupyterLab and to another device, in one file."""

import json
import re
from zipfile import ZipFile

import nbformat
import numpy as np
import pytest
from nbclient import NotebookClient
from playwright.sync_api import expect

from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.kinds import Choice, Number
from tests.lessons.reading import LESSONS, exercise_cells
from tests.slow.site.coding import LESSON_OF, SOLUTIONS, box_of, code_in, open_lesson, press, store


def download(page, folder):
    with page.expect_download() as coming:
        page.get_by_role("button", name="Download my work").first.click()
    coming.value.save_as(folder / "work.zip")
    return folder / "work.zip"


def load(page, file):
    with page.expect_file_chooser() as choosing:
        page.get_by_role("button", name="Load saved work").first.click()
    choosing.value.set_files(file)


def notebook_in(file, lesson):
    notebook = nbformat.reads(ZipFile(file).read(f"my-work/{lesson}.ipynb").decode(), as_version=4)
    nbformat.validate(notebook)
    return notebook


def all_solved():
    work = {}
    for name in LESSON_OF:
        if isinstance(EXERCISES[name], Choice):
            work[name] = EXERCISES[name].right
        elif isinstance(EXERCISES[name], Number):
            work[name] = f"{2 * EXERCISES[name].right:,.6f} / 2"
        else:
            work[f"code:{name}"] = SOLUTIONS[name]
    return work


def test_every_answer_is_in_its_cell_and_lesson_08_runs_with_the_readers_parts(new_device, tmp_path):
    page = new_device()
    open_lesson(page, "01")
    answers = exercises.lab_task("lab3", 'O"Neil $&').answers
    working = "\n".join(f"{name} = {np.asarray(value).tolist()!r}" for name, value in answers.items())
    lab = {"student-id": 'O"Neil $&', "code:lab3": working, "text:lab3": "It costs $5 or $6.\n<b>Why?</b>"}
    work = all_solved()
    for name, function in ("sbx", "cross"), ("polynomial-mutation", "mutate"):  # two helpers of one name, and tests
        helper = f"def helper(*given):\n    return written_{function}(*given)\n"
        wrapped = f"written_{function} = {function}\n{helper}def {function}(*given):\n    return helper(*given)\n"
        work[f"code:{name}"] += f"{wrapped}print(a_name_from_lesson_06)\n"
    work["code:own-fuzzy-ga"] += "fuzzy_ga(lid_and_tray, n_g=2)\n"
    store(page, work | lab)
    file = download(page, tmp_path)

    for lesson in LESSONS:
        cells = [cell for cell in notebook_in(file, lesson).cells if cell.cell_type == "code"]
        for name in exercise_cells(lesson):
            (source,) = [cell.source for cell in cells if cell.metadata.get("exercise") == name]
            if isinstance(EXERCISES[name], Number | Choice):
                names = {"exercises": exercises}
                exec(source, names)
                assert eval(source.splitlines()[-1], names), name
            else:
                assert source.startswith(SOLUTIONS[name].rstrip())

    notebook = notebook_in(file, LESSON_OF["own-fuzzy-ga"])
    NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    texts = [output.get("data", {}).get("text/plain", "") for output in outputs]
    assert any(text.startswith("Parts that are yours: 6 of 6") for text in texts)
    assert sum(text.startswith('Correct. That is right for the plant of o"neil $&') for text in texts) == 2
    assert {output.evalue for output in outputs if "evalue" in output} == {
        "name 'a_name_from_lesson_06' is not defined"
    }
    assert not any(text.startswith(("Not yet", "Not attempted")) for text in texts)
    assert "    It costs $5 or $6.\n    <b>Why?</b>" in [cell.source for cell in notebook.cells]


def test_the_file_carries_the_work_to_another_device_and_loses_none_of_its_own(new_device, tmp_path):
    first, second = new_device(), new_device("phone")
    for page in first, second:
        open_lesson(page, "01")
    store(first, {"peak-stock": "1,920", "code:annual-cost": "first = 1", "solved:annual-cost": "1"})
    file = download(first, tmp_path)
    box_of(second, "annual-cost").get_by_role("textbox").fill("second = 2")
    box_of(second, "days-on-press").get_by_role("textbox").fill("only_here = 3")

    load(second, file)
    expect(second.get_by_role("dialog")).to_contain_text(re.compile(r"Lesson 01, exercise 2.*second = 2.*✓.*first = 1"))
    press(second, "Cancel")
    expect(box_of(second, "peak-stock").get_by_role("textbox")).to_have_value("")
    load(second, file)
    second.get_by_label("in this browser").check()
    press(second, "Keep the chosen answers")
    expect(box_of(second, "peak-stock").get_by_role("status")).to_contain_text("✓ Correct")
    assert code_in(box_of(second, "annual-cost")) == "second = 2"
    expect(box_of(second, "annual-cost").get_by_role("status")).to_be_empty()
    load(second, file)
    press(second, "Keep the chosen answers")
    expect(box_of(second, "annual-cost").get_by_role("status")).to_contain_text("✓ Correct")
    second.reload()
    assert code_in(box_of(second, "annual-cost")) == "first = 1"
    assert code_in(box_of(second, "days-on-press")) == "only_here = 3"


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("notes.zip", b"PK no archive", "does not hold your work"),
        ("my-work.json", b'{"format": 1, "work": {"peak-stock": 5}}', "does not hold your work"),
        ("my-work.json", b'{"format": 9, "work": {}}', "newer version"),
        ("my-work (1).json", json.dumps({"format": 1, "work": {"peak-stock": "5"}}).encode(), "taken from it: 1"),
    ],
    ids=["broken", "not text", "newer", "unpacked"],
)
def test_a_file_is_loaded_or_refused_with_its_cause(new_device, tmp_path, name, content, words):
    page = new_device()
    open_lesson(page, "01")
    (tmp_path / name).write_bytes(content)
    load(page, tmp_path / name)
    expect(page.locator(".my-work").first).to_contain_text(words)


def test_work_that_the_browser_refuses_to_store_can_be_downloaded_from_a_page_on_disk(site, browser, tmp_path):
    page = browser.new_page(base_url=f"{site.as_uri()}/", offline=True)
    page.add_init_script("Storage.prototype.getItem = Storage.prototype.setItem = () => { throw Error('refused'); }")
    open_lesson(page, "01")
    box_of(page, "annual-cost").get_by_role("textbox").fill("mine = 1")
    notebook = notebook_in(download(page, tmp_path), LESSON_OF["annual-cost"])
    assert any(cell.source.startswith("mine = 1") for cell in notebook.cells)
