"""Nothing that a learner made is dropped: runs in a file, cleared runs, and the work of an ID in other capitals."""

import json

from playwright.sync_api import expect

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
    expect(live.locator(".runs")).to_be_hidden()
    press(live, "Bring back the cleared runs")
    page.reload()
    expect(live).to_contain_text("Your runs on the press at 88 %: 4")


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
