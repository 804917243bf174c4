"""Nothing that a learner made is dropped: runs in a file, cleared runs, and the work of an ID in other capitals."""

import json
import re

from playwright.sync_api import expect

from elsp_teach.instructor.marking import site_work
from tests.slow.site.coding import PATIENT, SOLUTIONS, box_of, open_lesson, press, store
from tests.slow.site.test_my_work import load
from tests.slow.site.test_practice_and_labs import get_task

SETTINGS = {"population": 20, "generations": 30, "crossover_probability": 0.9, "mutation_probability": 0.05}


def runs(*seeds, plant="the press at 88 %"):
    made = ({"plant": plant, "settings": SETTINGS | {"seed": seed}, "best": [0.5], "exact": 0.9} for seed in seeds)
    return json.dumps([run | {"printed": None} for run in made])


def test_a_files_runs_are_added_and_cleared_runs_come_back(new_device, tmp_path):
    page = new_device()
    open_lesson(page, "08")
    store(page, {"runs": runs(1, 2)})
    page.reload()
    (tmp_path / "my-work.json").write_text(json.dumps({"format": 1, "work": {"runs": runs(2, 3, 4)}}))
    load(page, tmp_path / "my-work.json")
    live = page.locator(".live")
    expect(live).to_contain_text("Your runs on the press at 88 %: 4")
    press(live, "Clear the figure")
    page.reload()
    expect(live.locator(".runs")).to_be_hidden()
    press(live, "Bring back the cleared runs")
    page.reload()
    expect(live).to_contain_text("Your runs on the press at 88 %: 4")


def test_runs_with_other_code_get_their_own_row_on_the_page_and_for_the_marker(new_device, tmp_path):
    page = new_device()
    open_lesson(page, "08")
    get_task(page, "Ab1234")
    live = page.locator(".live")
    live.get_by_role("combobox").select_option("lab3")
    live.get_by_role("spinbutton", name="generations").fill("5")
    half = SOLUTIONS["sbx"].replace("if x2 - x1 < 1e-12:", "if x2 - x1 < 1e-12 or rng.random() < 0.5:")
    for code, count in (SOLUTIONS["sbx"], 1), (half, 2), (SOLUTIONS["sbx"] + "# only a comment", 2):
        store(page, {"code:sbx": code})
        press(live, "Run")
        expect(live.get_by_role("button", name="Stop")).to_be_disabled(**PATIENT)
        expect(live).to_contain_text(f"Your runs on the plant of Ab1234: {count}")
    rows = [f"code version {version}, 5 of our parts" for version in (1, 2)]
    expect(live.locator(".runs li")).to_contain_text(rows)
    work = {key: page.evaluate(f"localStorage['elsp-teach:{key}']") for key in ("runs", "student-id")}
    assert re.findall(r"code version \d, 5 of our parts", site_work._runs(work)) == rows

    get_task(page, "ab1243")
    expect(live.locator(".runs")).to_be_hidden()
    get_task(page, "Ab1234")
    expect(live).to_contain_text("Your runs on the plant of Ab1234: 2")
    page.reload()
    expect(live).to_contain_text("Your runs on the plant of Ab1234: 2")

    elsewhere = [each | {"best": [0.5]} for each in json.loads(work["runs"])]
    (tmp_path / "my-work.json").write_text(json.dumps({"format": 1, "work": {"runs": json.dumps(elsewhere)}}))
    load(page, tmp_path / "my-work.json")
    expect(live).to_contain_text("Your runs on the plant of Ab1234: 4")
    press(live, "Clear the figure")
    assert site_work._runs(work | {"runs": page.evaluate("localStorage['elsp-teach:runs']")}) == ""


def test_capitals_in_an_id_keep_the_tick_and_the_runs_and_ten_seeds_are_counted(new_device):
    page = new_device()
    open_lesson(page, "08")
    get_task(page, "S2031-0457")
    store(page, {"solved:lab3": "1", "runs": runs(1, plant="the plant of S2031-0457")})
    get_task(page, "s2031-0457")
    page.wait_for_function("localStorage['elsp-teach:student-id'] === 's2031-0457'")
    assert page.evaluate("localStorage['elsp-teach:solved:lab3']") == "1"
    live = page.locator(".live")
    live.get_by_role("spinbutton", name="population").fill("10")
    live.get_by_role("spinbutton", name="generations").fill("10")
    press(live, "Ten seeds")
    expect(live.get_by_role("status")).to_contain_text("0 of 10 runs reach the printed α", **PATIENT)
    live.get_by_role("combobox").select_option("lab3")
    expect(live).to_contain_text("Your runs on the plant of s2031-0457: 1")


def test_lesson_06_keeps_two_helpers_of_one_name_apart_and_says_what_it_replaced(new_device):
    page = new_device()
    open_lesson(page, "06")
    work = {}
    for name, function in ("sbx", "cross"), ("polynomial-mutation", "mutate"):
        helper = f"def spread(*given):\n    return written_{function}(*given)\n"
        wrapped = f"written_{function} = {function}\n{helper}def {function}(*given):\n    return spread(*given)\n"
        work[f"code:{name}"] = SOLUTIONS[name] + wrapped
    store(page, work)
    press(box_of(page, "run-your-ga"), "Run")
    printed = box_of(page, "run-your-ga").get_by_role("log")
    expect(printed).to_contain_text("Parts that are yours: 2 of 4", **PATIENT)
    expect(printed).to_contain_text("tournament: ours. Your tournament() still has the three dots in it.")
