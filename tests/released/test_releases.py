"""Programs, lesson copies and tables from versions 1 (commit 4b9275a), 2 (aa11171) and 3 (38d73b4) keep working.

Each release wrote the files in its own folder, with `surface.py`. Never change them.
"""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import elsp_teach as elsp
from elsp_teach import exercises, ga, membership, paper, widgets
from tests.released import surface

STORED = Path(__file__).parent / "version1"
VERSIONS = [1, 2, 3]
# CHANGELOG.md has the upgrade steps.
NEW_DEFAULTS = {"gene_probability=0.5": "gene_probability=1", "*days_per_week=5": "*days_per_week=None"}


def in_every_version(name):
    return [pytest.param(*entry, id=f"{entry[0]}-{n}") for n in VERSIONS for entry in surface.stored(n, name).items()]


def accepts_every_old_call(old, new):
    def positional(parameters):
        return [each for each in parameters if not each.startswith("*")]

    by_name = {each.lstrip("*") for each in new}
    added = by_name - {each.lstrip("*") for each in old}
    return (
        positional(new)[: len(positional(old))] == positional(old)
        and all(each.lstrip("*") in by_name for each in old)
        and all("=" in each for each in added)
    )


def test_the_comparison_of_signatures_notices_a_break():
    assert accepts_every_old_call(["a", "*b=1"], ["a", "c=2", "*b=1"])
    for broken in ["a"], ["*a", "*b=1"], ["a", "*b=2"], ["a", "c", "*b=1"], ["c=2", "a", "*b=1"]:
        assert not accepts_every_old_call(["a", "*b=1"], broken)


@pytest.mark.parametrize("version", VERSIONS)
def test_every_public_name_is_there_and_takes_its_old_arguments(version):
    now = surface.names()
    then = {
        name: old and [NEW_DEFAULTS.get(p, p) for p in old] for name, old in surface.stored(version, "names").items()
    }
    assert then.keys() - now.keys() == set()
    assert [name for name, old in then.items() if old is not None and not accepts_every_old_call(old, now[name])] == []


@pytest.mark.parametrize(("name", "controls"), in_every_version("widgets"))
@pytest.mark.usefixtures("unpainted")
def test_every_widget_keeps_its_controls(name, controls):
    assert set(controls) <= widgets.show(name).controls.keys()


@pytest.mark.parametrize(("name", "code"), surface.stored(1, "solutions").items(), ids=surface.stored(1, "solutions"))
def test_every_solution_of_version_1_is_still_correct(name, code):
    """Those of later versions are tested inside their lessons, among the slow tests."""
    names = {"np": np, "elsp": elsp, "exercises": exercises, "ga": ga, "membership": membership, "paper": paper}
    solution, _, check = code.rpartition("\n")
    exec(solution, names := names | {"replace": replace})
    assert name in check
    assert eval(check, names).status == "correct"


def test_a_seed_keeps_its_results_up_to_rounding():
    """The GA's results are those of version 3, which changed its operators. The others are those of version 1."""
    now, first = surface.seeded_results(), surface.stored(1, "seeded")
    stored = surface.stored(3, "seeded") | {name: first[name] for name in ("random plant", "basic period")}
    assert now.keys() == stored.keys() == first.keys()
    for name, then in stored.items():
        assert now[name] == pytest.approx(then, rel=1e-7), name


def test_a_seed_keeps_the_searches_of_version_3():
    now, then = surface.seeded_searches(), surface.stored(3, "searches")
    assert now.keys() == then.keys()
    for name in then:
        assert now[name] == pytest.approx(then[name], rel=1e-10), name


@pytest.mark.parametrize(("task", "text"), surface.stored(2, "plants").items(), ids=surface.stored(2, "plants"))
def test_a_student_id_keeps_its_plant(task, text):
    assert repr(exercises.lab_task(*task.split())) == text


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_written_table_opens_whole_and_without_a_notice(suffix):
    table = elsp.read_table(STORED / f"plant.{suffix}")
    plant = table.problem
    assert (plant.names, plant.days_per_year, plant.hours_per_day) == (("=lid", "0041", "Deckel ä"), 250, 16)
    assert plant.demand_per_day == pytest.approx([100, 80.5, 1 / 3])
    assert plant.production_per_day == pytest.approx([400, 400, 90])
    assert plant.setup_cost == pytest.approx([75, 0, 1250.25])
    assert plant.setup_days == pytest.approx([0.5, 1, 0.1])
    assert plant.holding_cost_per_unit_year == pytest.approx([1.2, 0.00065, 31])
    assert table.notices == ()


def test_a_run_list_keeps_its_columns_and_values(tmp_path):
    schedule = elsp.common_cycle(elsp.read_problem(STORED / "plant.csv"))
    written = elsp.write_run_list(schedule, tmp_path / "list.csv")
    assert written.read_text("utf-8-sig") == (STORED / "run-list.csv").read_text("utf-8-sig")
