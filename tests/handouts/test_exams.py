import errno
import html
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest

import elsp_teach as elsp
from elsp_teach import exercises, ga, paper
from elsp_teach.cli import main
from elsp_teach.instructor import exams
from elsp_teach.instructor.exams import bank, pages, runs
from elsp_teach.instructor.exams.versions import Question, draw_versions
from elsp_teach.membership import AtMost
from tests.lessons.quoted import numbers_in
from tests.samples import ROOT

ENTRIES = {**bank.calculations(), **bank.understanding()}
PROSE = [name for name, entry in bank.understanding().items() if not entry.picture]
ROWS = tomllib.loads((ROOT / "data/exam/default.toml").read_text(encoding="utf-8"))["rows"]
GUIDE = (ROOT / "docs/exams.md").read_text(encoding="utf-8")


def read(folder):
    texts = {path.stem: path.read_text(encoding="utf-8") for path in folder.rglob("*.html")}
    return {name: html.unescape(text).replace("\N{NO-BREAK SPACE}", " ") for name, text in texts.items()}


def test_exam_versions_differ_and_only_the_keys_have_answers(tmp_path):
    for course in "one", "again":
        assert main([str(tmp_path / course), "--exam", "final", "--versions", "2", "--seed", "5"]) == 0
    made = read(tmp_path / "one")
    assert sorted(made) == ["key-A", "key-B", "version-A", "version-B"]
    assert made == read(tmp_path / "again")
    for letter in "AB":
        version, key = made[f"version-{letter}"], made[f"key-{letter}"]
        topic, seed = re.findall(r'practice\("(.*?)", seed=(\d+)', key)[0]
        opening = exercises.practice(topic, int(seed)).question[:130]
        assert [opening in made[f"version-{each}"] for each in "AB"] == [each == letter for each in "AB"]
        assert "Time allowed: 90 minutes. Total: 60 marks, in 14 questions." in version
        assert sum(map(int, re.findall(r"Question \d+ \((\d+) marks", version))) == 60
        assert key.count('<table class="scheme">') == key.count('<div class="model">') == 14
        assert not re.search(r'<ol>|--seed|seed=|class="model"|class="scheme"', version)
        assert re.findall(r'(?:src|href)="(\w+):', version) == ["data"]
    assert main([str(tmp_path / "one"), "--exam", "final"]) == 1


def test_every_question_can_be_asked_and_none_needs_the_paper(tmp_path):
    topics = [*exercises.TOPICS, *PROSE]
    assert main([str(tmp_path), "--exam", "all", "--versions", "2", "--seed", "1", "--topics", *topics]) == 0
    made = read(tmp_path)
    for text in made.values():
        assert text.count("<h2>Question") == len(topics)
        assert not re.search(r"\beq\. |the paper|lesson|\*\*|\$|\|---", text, re.I)
    assert [name for name in PROSE if name in made["version-A"] and "-" in name] == []


def test_a_calculation_can_be_asked_twice_but_a_question_in_words_cannot():
    ((first, second),) = draw_versions(["sbx", "sbx"], 1, seed=3)
    assert first.entry.question != second.entry.question
    with pytest.raises(elsp.InputError, match="only once"):
        draw_versions(["collisions", "collisions"], 1, seed=3)


def test_every_scheme_adds_up_to_the_marks_that_the_student_sees():
    assert tuple(bank.calculations()) == exercises.TOPICS
    assert len(ENTRIES) == len(exercises.TOPICS) + len(bank.understanding()) >= len(exercises.TOPICS) + 20
    for name, entry in ENTRIES.items():
        assert all("Give 1" in words for marks, words in entry.scheme if marks > 1), name
    for name, entry in bank.understanding().items():
        parts = re.findall(r"^(\([a-z]\)) .*?\*\*\[(\d)\]\*\*", entry.question, re.M | re.S)
        assert sum(int(marks) for _, marks in parts) == entry.marks, name
        for part, shown in parts:
            assert sum(marks for marks, words in entry.scheme if words.startswith(part)) == int(shown), name
            assert part in entry.answer, name


def test_every_default_exam_has_the_same_marks_and_time():
    for row in ROWS:
        assert len({(ENTRIES[name].marks, ENTRIES[name].minutes) for name in row}) == 1, row
    asked = {name for seed in range(100) for name in bank.default_topics(seed)}
    assert asked == {name for row in ROWS for name in row} > set(bank.understanding())


def test_the_guide_lists_every_question_and_its_example_can_be_printed():
    for name, entry in bank.calculations().items():
        assert f"`{name}` ({entry.marks}, {entry.minutes})" in GUIDE
    assert re.findall(r"^\| `([\w-]+)` \| 0\d \|", GUIDE, re.M) == list(bank.understanding())
    assert {(entry.marks, entry.minutes) for entry in bank.understanding().values()} == {(5, 7)}
    (fields,) = tomllib.loads(re.search(r"```toml\n(.*?)```", GUIDE, re.S)[1]).values()
    key = pages.key_page("quiz", "A", [Question(bank.Entry(**fields), "mine")], seed=1).decode()
    assert "Time allowed: 10 minutes. Total: 2 marks, in 1 question." in key


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[mine", "line|end of document"),
        ("[mine]\nmarks = 2\nscheme = []", "minutes"),
        ('[mine]\nmarks = 2\nminutes = 3\nscheme = [[1, "Half."]]', "does not add up"),
    ],
)
def test_a_fault_in_a_question_of_ones_own_is_named(monkeypatch, text, words):
    monkeypatch.setattr(bank, "_text", lambda _: text)
    with pytest.raises(elsp.InputError, match=rf"mine\.toml has a fault: .*({words})"):
        bank._entries("understanding/mine.toml")


def time_decides(question, _answer):
    numbers = numbers_in(question)
    a, b, (hours, _, percent) = numbers[3:6], numbers[6:9], numbers[9:]
    return hours / 8 / (1 - percent / 100) > np.sqrt(sum(a) / sum(b))


BRANCHES = {  # read from the printed words, apart from the code that chooses the seeds
    "common-cycle": time_decides,
    "eq-2": lambda _, answer: "**−" in answer,
    "k-bounds": lambda _, answer: "So the runs fit" in answer,
    "grades": lambda question, _: "goal" in question,
    "sbx": lambda _, answer: ("above 1" in answer, "cube" in answer),
    "mutation": lambda _, answer: ("below 0.5" in answer, "cube" in answer),
}


@pytest.mark.parametrize("topic", BRANCHES)
def test_all_versions_take_the_same_branches(topic):
    seen = set()
    for seed in range(12):
        entries = [question.entry for (question,) in draw_versions([topic], 5, seed)]
        branches = {BRANCHES[topic](entry.question, entry.answer) for entry in entries}
        assert len(branches) == 1
        seen |= branches
    assert len(seen) > 1


def test_neighbours_never_share_an_answer():
    for questions in zip(*draw_versions(exercises.TOPICS, 26, seed=2), strict=True):
        results = [re.findall(r"\*\*(.*?)\*\*", question.entry.answer)[-1] for question in questions]
        assert all(len(set(results[first : first + 4])) == 4 for first in range(23))


def test_each_version_has_its_own_picture_and_a_run_that_hides_the_fault_is_passed_over(monkeypatch):
    drawn = []

    def watched(seed):
        run = runs.stopped(seed)
        return run._replace(draw=lambda: drawn.append(run.shows_fault) or run.draw())

    monkeypatch.setitem(runs.RUNS, "stopped", watched)
    assert len({question.svg for (question,) in draw_versions(["run-stopped-early"], 6, seed=1)}) == 6
    assert drawn == [True] * 6
    assert not all(runs.stopped((100 + version) * 1000).shows_fault for version in range(6))


@pytest.mark.parametrize("picture", runs.RUNS)
def test_a_fault_shows_with_most_seeds(picture):
    assert sum(runs.RUNS[picture](seed).shows_fault for seed in range(8)) >= 3


def test_a_sound_run_is_as_the_questions_say_and_shows_no_fault(monkeypatch):
    for seed in range(3):
        sound = runs.history(ga.Settings(), seed)
        assert sound.gap_so_far[-1] < 1
        assert sound.variety[-1] < 0.01
    monkeypatch.setattr(runs, "history", lambda *_: sound)
    assert not any(run(1).shows_fault for run in (runs.converged, runs.shaken, runs.stopped))


def plant(a, b, shares=0.1, setup_days=0):
    """Parts that cost a / T + b T dollars a year."""
    a, b, shares, setup_days = np.broadcast_arrays(*map(np.atleast_1d, (a, b, shares, setup_days)))
    return elsp.Problem(
        demand_per_day=np.ones(len(a)),
        production_per_day=1 / shares,
        setup_cost=a / 240,
        setup_days=setup_days,
        holding_cost_per_unit_year=2 * b / (1 - shares),
    )


def wrong_price():
    believed, true = (elsp.independent_solution(plant(16_000, b)) for b in (10, 40))
    paid = elsp.CrispModel(plant(16_000, 40)).plan([1], believed.item_cycle_days[0]).annual_cost
    cycles = *believed.item_cycle_days, *true.item_cycle_days
    return *cycles, believed.annual_cost, true.annual_cost, paid, paid - true.annual_cost, paid - believed.annual_cost


def time_or_prices():
    changes = (90_000, 4), (45_000, 4), (90_000, 2)
    now, cheaper, quicker = (elsp.common_cycle(plant(a, 100, 0.92, days)) for a, days in changes)
    assert cheaper.repeat_days == pytest.approx(now.repeat_days)
    return now.repeat_days, now.annual_cost, cheaper.annual_cost, quicker.repeat_days


def overloaded_press():
    plan = elsp.CrispModel(plant(1, 1, [0.6, 0.3], [1.5, 1])).plan([0.5, 1], 20)
    assert plan.meets_constraints
    return *plan.item_cycle_days, 100 * plan.machine_load


def worth_of_time():
    case = paper.case(88)
    cost, bound = case.crisp.solve_exact().annual_cost, elsp.independent_solution(case.problem).annual_cost
    return cost, bound, cost - bound


def no_saving():
    crisp, fuzzy = paper.case(92).crisp.solve_exact(), paper.case(92).fuzzy.solve_exact()
    return crisp.annual_cost, fuzzy.fuzzy_cost, fuzzy.alpha, crisp.annual_cost - fuzzy.fuzzy_cost


def plan_for_the_crew():
    cost, bound, _ = worth_of_time()
    press = paper.case(88).problem
    whole = elsp.basic_period(press).annual_cost
    return cost, bound, whole, whole - bound, elsp.common_cycle(press).annual_cost


def unfair_comparison():
    case = paper.case(88)
    whole, fuzzy = elsp.basic_period(case.problem).annual_cost, case.fuzzy.solve_ga().fuzzy_cost
    return whole, fuzzy, 100 * (1 - fuzzy / whole)


FIGURES = {
    "wrong-price": wrong_price,
    "time-or-prices": time_or_prices,
    "overloaded-press": overloaded_press,
    "worth-of-time": worth_of_time,
    "comparing-alphas": lambda: [AtMost(6000, 2000).grade(6200), *AtMost(5800, 500).grade([6000, 6200])],
    "alpha-is-no-probability": lambda: [AtMost(5000, 1000).grade(5200)],
    "fuzzy-cost-is-no-saving": no_saving,
    "plan-for-the-crew": plan_for_the_crew,
    "unfair-comparison": unfair_comparison,
}


@pytest.mark.parametrize("name", FIGURES)
def test_the_figures_of_a_question_are_the_packages(name):
    quoted = numbers_in(ENTRIES[name].question + ENTRIES[name].answer)
    for figure in FIGURES[name]():
        assert round(float(figure), 2 if figure < 1 else 0) in quoted


def test_the_lots_move_as_the_model_answer_says():
    press = plant([9000, 16_000, 25_000], 10, setup_days=0.1)
    box = elsp.Box([0.1] * 3, [9] * 3, (20, 60))
    tolerances = {
        "setup_tolerance": press.setup_cost * [0.2, 0.5, 0.1],
        "holding_tolerance": press.holding_cost_per_unit_year * [0, 0.5, 0.4],
    }
    fuzzy = elsp.FuzzyModel(press, box, **tolerances, goal=2000, goal_tolerance=100).cheapest_at(0.5)
    change = fuzzy.lot_sizes / elsp.CrispModel(press, box).solve_exact().lot_sizes - 1
    words = [["smaller", "the same", "larger"][1 + int(sign)] for sign in np.sign(change.round(6))]
    assert re.findall(r"lot is (smaller|the same|larger)", " ".join(ENTRIES["which-lots-move"].answer.split())) == words


@pytest.mark.parametrize("fault", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_write_that_is_cut_short_leaves_nothing(tmp_path, monkeypatch, fault):
    write = Path.write_bytes

    def cut_short(path, content):
        write(path, content[:100])
        if path.name == "key-B.html":
            raise fault

    with monkeypatch.context() as patched:
        patched.setattr(Path, "write_bytes", cut_short)
        with pytest.raises((elsp.InputError, KeyboardInterrupt)):
            exams.make_exam(tmp_path / "quiz", ["units"], 2, 1)
    assert list(tmp_path.iterdir()) == []
    exams.make_exam(tmp_path / "quiz", ["units"], 2, 1)
    assert len(read(tmp_path / "quiz")) == 4


def test_the_name_stays_text():
    page = pages.version_page('"</style><b>\\', "A", draw_versions(["units"], 1, 1)[0]).decode()
    assert page.count("</style>") == 1
    assert "<b>" not in page
    assert 'content: "\\22 \\3c \\2f style\\3e \\3c b\\3e \\5c \\2c \\20 version\\20 A";' in page
