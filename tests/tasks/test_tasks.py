import csv
import functools

import numpy as np
import openpyxl
import pytest
from scipy.optimize import minimize_scalar

import elsp_teach as elsp
from elsp_teach import exercises
from elsp_teach.cli import main

CLASS = [f"s{7_000_001 + 13 * number}" for number in range(60)]
task = functools.cache(exercises.lab_task)


def marked(lab_task):
    return [{name: lab_task.answers[name] for name in row.quantities} for row in lab_task.rubric if row.quantities]


def test_an_id_is_text_and_its_plant_never_changes():
    plant = task("lab1", "s1234567").problem
    assert plant == task("lab1", " S1234567\u00a0").problem
    assert task("lab1", "0231234").problem != task("lab1", "231234").problem == task("lab1", 231234).problem
    first = [task(lab, "s1234567").problem.demand_per_day[:3].tolist() for lab in ("lab1", "lab2", "lab3")]
    assert first == [[383.0, 269.0, 285.0], [90.0, 360.0, 1314.0], [1286.0, 172.0, 459.0]]
    for bad in " ", ..., 1.5:
        with pytest.raises(elsp.InputError, match="between quotes"):
            exercises.lab_task("lab1", bad)


@pytest.mark.parametrize(("lab", "students"), [("lab1", 12), ("lab2", 5), ("lab3", 2)])  # tests/slow has a class
def test_own_numbers_pass_and_a_classmates_fail_in_every_row(lab, students):
    tasks = [task(lab, each) for each in CLASS[:students]]
    for own, classmate in zip(tasks, [*tasks[1:], tasks[0]], strict=True):
        for right, copied in zip(marked(own), marked(classmate), strict=True):
            assert own.check(**right)
            assert own.check(**copied).status == "not yet"
            assert own.check(**dict.fromkeys(right, ...)).status == "not attempted"


@pytest.mark.parametrize("student", CLASS[:12])
def test_lab_1_against_the_packages_other_methods(student):
    plant, answers = task("lab1", student).problem, task("lab1", student).answers
    common = elsp.common_cycle(plant)
    assert (answers["common_days"], answers["common_cost"]) == pytest.approx((common.repeat_days, common.annual_cost))
    assert answers["set_by_setup_time"] == (common.idle_days < 1e-6)
    try:
        assert elsp.CrispModel(plant, elsp.k_bounds(plant))
        assert answers["box_has_plan"]
    except elsp.InputError:
        assert not answers["box_has_plan"]
    model = elsp.CrispModel(plant)
    k = np.floor(model.solve_exact().k + 1e-6)
    penalised = minimize_scalar(lambda days: np.dot(model.evaluate([*k, days]), [1, 1e7]), bounds=(1, 500))
    assert (answers["whole_days"], answers["whole_cost"]) == pytest.approx((penalised.x, penalised.fun), rel=1e-3)
    assert answers["whole_cost"] < 1.25 * answers["common_cost"]


@pytest.mark.parametrize("student", CLASS[:5])
def test_lab_2s_alpha_follows_by_hand(student):
    model = task("lab2", student).model
    cost, share = (
        elsp.CrispModel(model.problem).solve_exact().annual_cost,
        model.setup_tolerance / model.problem.setup_cost,
    )
    by_hand = 1 - (cost - model.goal) / (share[0] * cost + model.goal_tolerance)
    assert 0.3 < by_hand == pytest.approx(task("lab2", student).answers["equal_alpha"])


def test_a_part_is_named_by_its_number_in_any_form():
    own = next(own for own in (task("lab1", each) for each in CLASS) if own.answers["longest_part"] == "5")
    for five in 5, 5.0, "5", " 5 ", "5.0", np.int64(5), np.float64(5), np.array([5]):
        assert own.check(longest_part=five), five
    for other in 4, 5.01, "five", [5, 5], None, np.nan:
        assert own.check(longest_part=other).status == "not yet", other


@pytest.mark.parametrize("student", CLASS[:12])
def test_a_number_must_be_within_half_a_percent_as_in_a_lesson(student):
    own = task("lab1", student)
    for name in "lower_bound", "common_days", "common_cost", "lowest_k_share", "whole_days", "whole_cost":
        assert own.check(**{name: float(f"{own.answers[name]:.3g}")})
        assert own.check(**{name: 1.0049 * own.answers[name]})
        assert "is close" in own.check(**{name: 1.0051 * own.answers[name]}).message


def test_a_students_check_of_lab_3_runs_no_ga(monkeypatch):
    key = task("lab3", CLASS[0]).answers
    monkeypatch.delattr(elsp.ga, "minimize")
    assert task("lab3", CLASS[0]).check(**{name: key[name] for name in ("my_exact_alpha", "my_chromosome")})


def test_lab_3_takes_a_gas_rounded_chromosome_and_no_bolder_one():
    own = task("lab3", CLASS[0])
    x = own.model.solve_ga(runs=10, seed=9).search.x.round(6)
    assert own.check(my_chromosome=x)
    for alpha, words in (own.answers["my_exact_alpha"] + 0.005, "not feasible"), (0.1, "below"), (2, "outside"):
        assert words in own.check(my_chromosome=[*x[:-1], alpha]).message


def key(tmp_path, class_list, *options):
    status = main([str(tmp_path), "--key", "lab1", "--students", str(class_list), *options])
    with (tmp_path / "keys" / "lab1.csv").open(encoding="utf-8-sig") as file:
        return status, list(csv.DictReader(file))


@pytest.mark.parametrize(("separator", "encoding"), [(",", "utf-8"), (";", "cp1252"), ("\t", "utf-16")])
def test_a_key_from_a_registrys_list(tmp_path, separator, encoding):
    rows = [
        ["Class list, spring"],
        [],
        ["Name", "Student No.", "Group"],
        ['"A, é"', "0231234", "1"],
        ["B", " =S12 ", "2"],
    ]
    (tmp_path / "class.csv").write_text("\r\n".join(map(separator.join, rows)), encoding=encoding)
    status, (first, second) = key(tmp_path, tmp_path / "class.csv")
    assert (status, first["ID"], second["ID"]) == (0, "'0231234", "'=S12")
    assert float(first["lower_bound"]) == pytest.approx(task("lab1", "0231234").answers["lower_bound"], rel=1e-5)
    assert task("lab1", "=s12").check(**{name: second[name] for name in ("box_has_plan", "longest_part")})
    assert key(tmp_path, tmp_path / "class.csv")[0] == 1  # it is not overwritten


def test_a_workbook_keeps_the_zeros_that_it_shows(tmp_path):
    book = openpyxl.Workbook()
    for row in ["Matrikel", "Course ID"], [231234, "IE1"], [7654321, "IE1"]:
        book.active.append(row)
    book.active["A2"].number_format = "0000000"
    book.save(tmp_path / "class.xlsx")
    _, rows = key(tmp_path, tmp_path / "class.xlsx", "--id-column", "matrikel")
    assert [row["ID"] for row in rows] == ["'0231234", "7654321"]


@pytest.mark.parametrize(
    ("text", "causes"),
    [
        ("name,ID\nA,s1\nB,\nC, S1\n", ["Row 3 (B) has no ID", "s1 is in rows 2 and 4"]),
        ("name,Matrikel\nA,1\n", ["--id-column", "'Matrikel'"]),
        ("ID,student number\n1,2\n", ["could be under"]),
        ("ID\n", ["no student"]),
    ],
)
def test_a_faulty_class_list_is_explained_and_no_key_is_written(tmp_path, capsys, text, causes):
    (tmp_path / "class.csv").write_text(text)
    assert main([str(tmp_path), "--key", "lab1", "--students", str(tmp_path / "class.csv")]) == 1
    message = capsys.readouterr().err
    assert all(cause in message for cause in causes)
    assert not (tmp_path / "keys").exists()


def test_one_students_worked_answer(capsys):
    assert main(["--key", "lab2", "--student", CLASS[0].upper()]) == 0
    assert f"= {task('lab2', CLASS[0]).answers['equal_alpha']:.4f}, where" in capsys.readouterr().out
