from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import elsp_teach as elsp
from elsp_teach import Lot, Schedule, paper
from tests.samples import one_item, problems, two_items

PAIR = two_items()  # lots for 20 days take 0.5 + 5 and 0.25 + 4 days


def timeline(*rows, **extra):
    return Schedule(PAIR, 20, [row if isinstance(row, Lot) else Lot.of(PAIR, *row) for row in rows], **extra)


def test_a_timeline_by_hand():
    schedule = timeline((1, 6, 1000), (0, 0, 2000))
    assert schedule.faults == ()
    assert schedule.opening_stock == pytest.approx([50, 312.5])
    assert schedule.annual_setup_cost == pytest.approx(12 * 130)
    assert schedule.annual_holding_cost == pytest.approx(1.2 * 750 + 3 * 400)
    assert schedule.idle_days == pytest.approx(10.25)
    assert [sizes.tolist() for sizes in schedule.lot_sizes] == [[2000], [1000]]


def test_spare_opening_stock_is_paid_for():
    spare = timeline((0, 0, 2000), (1, 6, 1000), opening_stock=[150, 312.5])
    assert spare.annual_holding_cost == pytest.approx(2100 + 1.2 * 100)


def test_unevenly_spaced_equal_lots_need_extra_stock():
    lid = one_item()
    schedule = Schedule(lid, 40, [Lot.of(lid, 0, 0, 2000), Lot.of(lid, 0, 10, 2000)])
    assert schedule.annual_cost == pytest.approx(1800 + 1.2 * 2000 * 10 / 40)  # a lot is held ten days longer


@pytest.mark.parametrize(
    ("rows", "extra", "kind", "day", "words"),
    [
        (
            [(0, 0, 2000), (1, 4, 1000)],
            {},
            "overlap",
            4,
            "item 2 is due to be set up, but the machine is still busy with item 1",
        ),
        ([(0, 1, 2000), (1, 18, 1000)], {}, "overlap", 1, "overlap for 1.25 days"),
        ([(0, 19, 2000), (1, 39.5, 1000)], {}, "overlap", 19.5, "overlap for 4.25 days"),
        ([Lot(0, 0, 0.2, 5.2, 2000), (1, 6, 1000)], {}, "setup", 0, "gets 0.2 days, and needs 0.5"),
        ([Lot(0, 0, 0.5, 3.5, 2000), (1, 6, 1000)], {}, "rate", 0, "take 5 days to make, not 3"),
        ([(0, 0, 1900), (1, 6, 1000)], {}, "output", 20, "makes 1,900 of item 1, but customers take 2,000"),
        ([(0, 0, 2100), (1, 6, 1000)], {}, "output", 20, "grow for ever"),
        ([(0, 0, 2000)], {}, "output", 20, "0 of item 2"),
        ([(0, 0, 2000), (1, 6, 1000)], {"opening_stock": [50, 200]}, "shortage", 4, "up to 112.5 short"),
    ],
)
def test_each_fault_is_named_with_its_day(rows, extra, kind, day, words):
    schedule = timeline(*rows, **extra)
    (fault,) = schedule.faults
    assert (fault.kind, fault.day) == (kind, pytest.approx(day))
    assert words in fault.message
    assert "This schedule cannot run" in repr(schedule)
    with pytest.raises(elsp.InputError, match="cannot run"):
        _ = schedule.annual_cost


@pytest.mark.parametrize("scale", [1e-6, 1, 1e6])
@pytest.mark.parametrize(("error", "kinds"), [(1e-11, set()), (1e-3, {"setup", "rate", "overlap"})])
def test_the_verdict_does_not_depend_on_the_length_of_the_timeline(scale, error, kinds):
    pair = replace(PAIR, setup_days=PAIR.setup_days * scale)
    first = Lot(0, 0, (0.5 - error) * scale, (5.5 + error) * scale, 2000 * scale)
    schedule = Schedule(pair, 20 * scale, [first, Lot.of(pair, 1, 5.5 * scale, 1000 * scale)])
    assert {fault.kind for fault in schedule.faults} == kinds


@pytest.mark.parametrize("scale", [1e-6, 1, 1e6])
@pytest.mark.parametrize(("error", "faults"), [(1e-11, 0), (1e-3, 1)])
def test_nor_does_the_verdict_on_a_lot_that_runs_past_the_end(scale, error, faults):
    pair = replace(PAIR, setup_days=PAIR.setup_days * scale)
    lots = [Lot.of(pair, 0, 0, 2000 * scale), Lot.of(pair, 1, (15.75 + error) * scale, 1000 * scale)]
    assert len(Schedule(pair, 20 * scale, lots).faults) == faults


def test_a_lot_longer_than_the_cycle_runs_into_itself():
    lid = one_item()
    assert [fault.kind for fault in Schedule(lid, 0.6, [Lot.of(lid, 0, 0, 60)]).faults] == ["overlap"]


@given(problems, st.floats(0, 3))
def test_starting_the_clock_elsewhere_changes_nothing(problem, turns):
    usual = elsp.common_cycle(problem)
    shift = turns * usual.repeat_days
    lots = [Lot.of(problem, lot.item, lot.setup_start_day + shift, lot.quantity) for lot in usual.lots]
    assert Schedule(problem, usual.repeat_days, lots).annual_cost == pytest.approx(usual.annual_cost)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Lot(0, 2, 1, 3, 5), "in that order"),
        (lambda: Lot(0, 0, 1, 3, np.nan), "quantity is nan"),
        (lambda: Lot.of(PAIR, 2, 0, 1), "index from 0 to 1"),
        (lambda: Schedule(PAIR, 0, [Lot.of(PAIR, 0, 0, 1)]), "repeat_days is 0"),
        (lambda: Schedule(PAIR, 9, [(0, 0, 1)]), "Give a Lot"),
        (lambda: Schedule.from_periods(PAIR, [1, 1.5], 9), "whole number"),
        (lambda: Schedule.from_periods(PAIR, [4999, 5000], 9), "more than 5,000 lots"),
        (lambda: elsp.audit(elsp.common_cycle(PAIR)), r"\.faults"),
    ],
)
def test_bad_form(make, message):
    with pytest.raises(elsp.InputError, match=message):
        make()


def test_the_published_packing_at_95_percent():
    k, offsets = [2, 1, 2, 1, 2, 4, 4, 1, 2, 2], [0, 0, 1, 0, 1, 1, 3, 0, 0, 1]
    press = paper.case(95).problem
    assert Schedule.from_periods(press, k, 40.3645, offsets).annual_cost == pytest.approx(9088.83, abs=0.1)
    assert Schedule.from_periods(press, k, 40.3, offsets).faults


def test_an_audit_finds_collisions_only_for_fractional_multipliers():
    model = elsp.CrispModel(PAIR)
    assert elsp.audit(model.plan([1, 3], 20)).collisions == ()
    first = elsp.audit(model.plan([1, 1.6], 20)).collisions[0]  # item 2 is back on day 37.5, for 0.25 + 6.4 days
    assert (first.items, first.start_day, first.end_day) == ((1, 0), 40, pytest.approx(44.15))
    assert "no timetable exists" in repr(elsp.audit(paper.case(95).crisp.solve_exact()))
