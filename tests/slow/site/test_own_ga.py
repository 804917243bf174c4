"""The live picture: the reader's own GA in lesson 08, and ours in lesson 00 and on the front page."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

from elsp_teach import exercises, ga, paper
from tests.slow.site.coding import GA_PARTS, LESSON_OF, PATIENT, SCREENS, SOLUTIONS, open_lesson, press, run, store

PARTS = ["select", "cross", "mutate", "next_generation", "fuzzy_scores", "fuzzy_ga"]


def on_the_desktop(answers, model, *settings):
    names = {"np": np, "__name__": "__main__"}
    for code in answers:
        exec(code, names)
    names["my_parts"] = exercises.own_parts(names, *PARTS)
    return names["my_parts"].fuzzy_ga(model, *settings)[0][-1]


def alphas_shown(live):
    expect(live.get_by_role("status")).to_contain_text("exact", **PATIENT)
    return [float(text) for text in re.findall(r"α = ([\d.]+)", live.get_by_role("status").inner_text())]


def set_to(live, **values):
    for name, value in values.items():
        live.get_by_role("spinbutton", name=name.replace("_", " ")).fill(str(value))


@pytest.mark.parametrize("screen", SCREENS)
def test_lessons_06_to_08_lead_from_empty_storage_to_the_printed_alpha(new_device, screen):
    page = new_device(screen)
    for name in GA_PARTS:
        if LESSON_OF[name] not in page.url:
            open_lesson(page, LESSON_OF[name])
        assert run(page, name, SOLUTIONS[name]).startswith("✓ Correct")
    live, case = page.locator(".live"), paper.case(88)
    expect(live).to_contain_text("Parts that are yours: 6 of 6")
    press(live, "Run")
    expect(live.locator(".sentence")).to_contain_text(re.compile(r"^Generation [1-9]\d?:"), **PATIENT)
    expect(live.locator(".whole svg")).to_be_in_viewport(ratio=1)
    own, printed, exact = alphas_shown(live)
    assert own == round(on_the_desktop([SOLUTIONS[name] for name in GA_PARTS], case.fuzzy), 4)
    assert (printed, exact) == (0.9855, 0.9898)
    assert printed <= own <= exact
    expect(live.get_by_role("status")).to_contain_text("your GA")
    expect(live.locator(".sentence")).to_have_text(re.compile(rf"^Generation 250: .* so far is {own:.4f}"), **PATIENT)
    assert live.locator(".whole [aria-label=dot] > *").count() == 110 + 1  # and the star
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]


def test_ours_stand_in_for_wrong_parts_and_every_control_reaches_the_run(new_device):
    page = new_device()
    open_lesson(page, "08")
    wrong = "def mutate(genes, rng):\n    return genes"
    broken = "def next_generation(genes"
    store(page, {"code:sbx": SOLUTIONS["sbx"], "code:polynomial-mutation": wrong, "code:next-generation": broken})
    page.reload()
    live = page.locator(".live")
    live.get_by_role("combobox").select_option("66")
    expect(live.get_by_role("spinbutton", name="population")).to_have_value("20")
    set_to(live, population=7, generations=60, crossover_probability=0.8, mutation_probability=0.3, seed=12345)
    press(live, "Run")
    own = on_the_desktop([SOLUTIONS["sbx"], wrong], paper.case(66).fuzzy, 12345, 7, 60, 0.8, 0.3)
    assert alphas_shown(live)[:2] == [round(own, 4), paper.case(66).printed.alpha]
    expect(live).to_contain_text("Parts that are yours: 1 of 6")
    expect(live.locator(".parts li", has_text="mutate")).to_contain_text("Your mutate() is not yet right.")
    expect(live.locator(".parts li", has_text="next_generation")).to_contain_text("SyntaxError")

    page.keyboard.press("Home")  # the page notes the reader's place, and the reasons must stay
    expect(live.locator(".runs")).to_contain_text("Your runs on the press at 66 %: 1")
    expect(live.locator(".parts li", has_text="mutate")).to_contain_text("Your mutate() is not yet right.")
    assert page.evaluate("localStorage['elsp-teach:solved:sbx']") == "1"

    live.get_by_role("combobox").select_option("88")
    expect(live.get_by_role("status")).to_be_empty()
    set_to(live, population=2, generations=1, crossover_probability=0, mutation_probability=0)
    press(live, "Next seed")
    expect(live.get_by_role("status")).to_contain_text("never found a feasible member", **PATIENT)
    expect(live.locator(".runs li").last).to_contain_text("seed 12346")


def test_a_long_run_can_be_stopped(new_device):
    page = new_device()
    open_lesson(page, "08")
    live = page.locator(".live")
    set_to(live, population=500, generations=1000, mutation_probability=1)
    press(live, "Run")
    expect(live.locator(".sentence")).to_contain_text(re.compile(r"^Generation [1-9]"), **PATIENT)
    press(live, "Stop")
    expect(live.get_by_role("status")).to_contain_text("Stopped.")
    set_to(live, population=20, generations=30)
    press(live, "Run")
    assert len(alphas_shown(live)) == 3


def test_lesson_00_runs_our_parts_as_its_widget_does(new_device):
    page, model = new_device(), paper.case(88).fuzzy
    open_lesson(page, "00")
    live = page.locator(".live")
    assert alphas_shown(live)[0] == round(model.solve_ga(runs=1).alpha, 4)
    live.get_by_text("Settings", exact=True).click()
    set_to(live, population=31)
    page.keyboard.press("Tab")
    expect(live.get_by_role("status")).to_have_text("Running…")
    assert alphas_shown(live)[0] == round(model.solve_ga(ga.Settings(31), runs=1).alpha, 4)


def test_the_recorded_runs_play_from_a_folder_on_disk(laptop):
    open_lesson(laptop, "00")
    live = laptop.locator(".live")
    press(live, "10 members")
    assert alphas_shown(live)[0] == round(paper.case(88).fuzzy.solve_ga(ga.Settings(10), runs=1).alpha, 4)
    live.get_by_role("slider", name="show generation").fill("8")
    expect(live.locator(".sentence")).to_contain_text("Generation 8:")
    expect(live.locator(".tip svg")).to_be_visible()
    laptop.goto("index.html")
    laptop.locator(".live").scroll_into_view_if_needed()
    expect(laptop.locator(".live .sentence")).to_contain_text(re.compile(r"^Generation [1-9]"), timeout=30_000)
