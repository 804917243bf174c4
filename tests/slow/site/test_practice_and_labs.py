"""Practice problems and lab tasks have the desktop's words and numbers."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from markdown_it import MarkdownIt
from playwright.sync_api import expect

from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from tests.slow.site.coding import PATIENT, box_of, open_lesson, press, run, store


def words_of(markdown):
    return "".join(re.sub(r"<.*?>", "", MarkdownIt().enable("table").render(markdown)).split())


def shown_words(place):
    return "".join(place.evaluate("place => place.innerHTML.replace(/<.*?>/g, '')").split())


def test_every_topic_has_the_desktops_problem_for_any_seed(new_device):
    page = new_device()
    open_lesson(page, "practice")
    for place, topic in enumerate(exercises.TOPICS):
        seed = 1000 + 7919 * place
        problem, box = exercises.practice(topic, seed), box_of(page, f"{topic}-{seed}")
        page.get_by_label("Topic").select_option(topic)
        page.get_by_label("Seed").fill(str(seed))
        press(page, "Show")
        box.get_by_role("textbox").fill(", ".join(map(str, np.ravel(problem.answer))), **PATIENT)
        press(box, "Check")
        expect(box.get_by_role("status")).to_contain_text("✓ Correct")
        assert words_of(problem.question) in shown_words(page.locator(".practice"))
        assert words_of(problem.steps) in shown_words(page.locator(".practice details"))


def test_released_answers_are_there_and_the_next_problem_is_a_new_one(new_device):
    page = new_device()
    open_lesson(page, "practice")
    store(page, {"units-2": "17", "units-3": str(exercises.practice("units", 3).answer)})
    page.reload()
    press(page, "Next problem")
    expect(box_of(page, "units-4")).to_be_visible(**PATIENT)
    page.get_by_role("button", name="seed 3").click()
    expect(box_of(page, "units-3").get_by_role("status")).to_contain_text("✓ Correct")
    page.get_by_label("Topic").select_option("mixed")
    expect(box_of(page, f"{exercises.TOPICS[7]}-1")).to_be_visible()


def test_no_problem_would_keep_its_answer_under_an_exercises_name():
    assert [name for name in EXERCISES if re.fullmatch(rf"({'|'.join(exercises.TOPICS)})-\d+", name)] == []


def test_a_topics_first_problem_works_from_a_folder_on_disk(laptop):
    open_lesson(laptop, "practice")
    laptop.get_by_label("Topic").select_option("decoding")
    box = box_of(laptop, "decoding-1")
    box.get_by_role("textbox").fill(str(exercises.practice("decoding", 1).answer))
    press(box, "Check")
    expect(box.get_by_role("status")).to_contain_text("✓ Correct")


def get_task(page, student_id):
    page.get_by_label("Your student ID").fill(student_id)
    press(page, "Get my task")
    expect(page.locator(".task")).to_contain_text(f'"{student_id.strip().lower()}"', **PATIENT)


@pytest.mark.parametrize(("lesson", "lab"), [("03", "lab1"), ("05", "lab2"), ("08", "lab3")])
def test_a_lab_task_is_the_desktops(new_device, lesson, lab):
    page = new_device()
    open_lesson(page, lesson)
    working = box_of(page, lab)
    press(working, "Run")
    expect(working.get_by_role("status")).to_contain_text("First type your student ID")
    for student_id in "007", "Zoë", "s7654321", " <B>S1234567 ":
        get_task(page, student_id)
        task = exercises.lab_task(lab, student_id)
        assert page.locator(".task .cell_output").inner_text().split() == repr(task).split()
    assert run(page, lab).startswith("○ Not attempted")

    right = "\n".join(f"{name} = {np.asarray(value).tolist()!r}" for name, value in task.answers.items())
    assert run(page, lab, f"print(my_task.problem.setup_cost.sum())\n{right}").startswith("✓ Correct")
    expect(working.get_by_role("log")).to_have_text(str(task.problem.setup_cost.sum()))
    page.get_by_label(task.rubric[-1].heading).fill("Because of the setups.")
    page.reload()
    expect(page.locator(".task")).to_contain_text("<b>s1234567")
    expect(page.get_by_label(task.rubric[-1].heading)).to_have_value("Because of the setups.")

    get_task(page, "someone else")
    expect(working.get_by_role("status")).to_be_empty()
    other = exercises.lab_task(lab, "someone else")
    first, second, *_ = [name for row in task.rubric for name in row.quantities or () if name != "longest_part"]
    verdict = run(page, lab, f"{first} = {other.answers[first]}\n{second} = {task.answers[second]}").splitlines()
    assert verdict[1:3] == [f"✓ {first}", f"✗ {other.check(**{second: task.answers[second]}).message}"]
    assert verdict[3].startswith("○ Not answered yet: ")


def test_lab_3_can_be_solved_with_the_gathered_parts_and_drawn_in_the_live_picture(new_device):
    page, model = new_device(), exercises.lab_task("lab3", "s1234567").model
    open_lesson(page, "08")
    get_task(page, "s1234567")
    code = "my_chromosome = my_parts.fuzzy_ga(my_model)[0]\nprint(f'{my_chromosome[-1]:.4f}')"
    expect(page.locator(".lab-task .cell_output pre")).to_have_count(0)  # no result of the example's plant
    assert "✓ my_chromosome" in run(page, "lab3", code)
    live = page.locator(".live")
    live.get_by_role("combobox").select_option("lab3")
    press(live, "Run")
    expect(live.get_by_role("status")).to_contain_text(f"α = {model.solve_exact().alpha:.4f}", **PATIENT)
    expect(live.get_by_role("status")).to_contain_text(box_of(page, "lab3").get_by_role("log").inner_text())
    expect(live.get_by_role("status")).not_to_contain_text("printed")

    live.get_by_role("spinbutton", name="population").fill("20")
    live.get_by_role("spinbutton", name="generations").fill("30")
    press(live, "Ten seeds")
    expect(live).to_contain_text("Your runs on the plant of s1234567: 11", **PATIENT)
    page.reload()
    live.get_by_role("combobox").select_option("lab3")
    with page.expect_download() as coming:
        press(live, "Save the figure")
    figure = ElementTree.parse(coming.value.path())
    assert len(figure.findall(".//{*}circle")) == live.locator(".runs li", has_text="α =").count() > 1
    assert "20 members, 30 generations" in "".join(figure.getroot().itertext())


def test_only_first_tries_count_towards_five_in_a_row_and_the_topic_is_remembered(new_device):
    page = new_device()
    open_lesson(page, "practice")
    page.get_by_label("Topic").select_option("decoding")
    for seed, factors, streak in (1, [1], 1), (2, [7, 1], 0), (3, [1], 1), (4, [1], 2):
        box = box_of(page, f"decoding-{seed}")
        for factor in factors:
            box.get_by_role("textbox").fill(str(factor * exercises.practice("decoding", seed).answer), **PATIENT)
            press(box, "Check")
        expect(page.locator(".practice")).to_contain_text(f"in a row: {streak}")
        press(page, "Next problem")
    open_lesson(page, "practice")
    expect(page.get_by_label("Topic")).to_have_value("decoding")
