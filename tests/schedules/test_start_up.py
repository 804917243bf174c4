"""Start-ups, replayed on a fine grid of days with none of the package's checker."""

import datetime
import itertools
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import elsp_teach as elsp
from elsp_teach import plots

WOODS = elsp.Problem(
    names=["Oak", "Ash", "Elm"],
    demand_per_day=[100, 200, 150],
    production_per_day=[1000] * 3,
    setup_cost=[50, 80, 60],
    setup_days=[0.125] * 3,
    holding_cost_per_unit_year=[2] * 3,
)
CYCLE = elsp.common_cycle(WOODS)


def lowest_stock(plan):
    problem, free_from = plan.problem, 0
    days = np.unique([0, plan.days, *(lot.start_day for lot in plan.lots if lot.start_day < plan.days)])
    stock = plan.on_hand[:, None] - problem.demand_per_day[:, None] * days
    for last, lot in itertools.pairwise([None, *plan.lots]):
        assert lot.setup_start_day >= free_from - 1e-6
        if last is None or last.item != lot.item:
            assert lot.start_day - lot.setup_start_day == pytest.approx(problem.setup_days[lot.item])
        made = problem.production_per_day[lot.item] * np.clip(days - lot.start_day, 0, lot.end_day - lot.start_day)
        assert 0 < lot.quantity == pytest.approx(problem.production_per_day[lot.item] * (lot.end_day - lot.start_day))
        stock[lot.item] += made
        free_from = lot.end_day
    return stock.min(axis=1)


def test_the_item_that_runs_out_first_goes_first():
    plan = elsp.start_up(CYCLE, [1500, 2500, 50])
    assert (plan.lots[0].item, plan.shortages) == (2, ())
    assert lowest_stock(plan).min() > -1e-3
    later = [lot for lot in plan.lots if lot.setup_start_day >= plan.joins_on_day - 1e-9]
    assert len(later) > 6
    assert [lot.quantity for lot in later] == pytest.approx([CYCLE.lot_sizes[lot.item][0] for lot in later])


def test_with_the_opening_stock_it_is_the_schedule():
    plan = elsp.start_up(CYCLE, CYCLE.opening_stock + 40, days=CYCLE.repeat_days, safety_stock=[40] * 3)
    assert (plan.lots, plan.joins_on_day) == (CYCLE.lots, 0)


def test_an_item_with_months_of_stock_waits():
    plan = elsp.start_up(CYCLE, [12_000, 300, 600], days=200)
    assert min(lot.start_day for lot in plan.lots if lot.item == 0) > 120 - CYCLE.repeat_days
    assert 100 < plan.joins_on_day < 140
    assert elsp.start_up(CYCLE, [12_000, 300, 600], days=60).joins_on_day is None


def test_an_unavoidable_shortage_is_named_and_is_no_larger_than_the_setup():
    plan = elsp.start_up(CYCLE, [1500, 2500, 0])
    (shortage,) = plan.shortages
    assert (shortage.item, shortage.day, shortage.quantity) == pytest.approx((2, 0, 150 * 0.125))
    assert "Elm runs out, and is up to 19 short" in repr(plan) + repr(plan.run_list("2027-01-04"))
    assert "first shortage" in plots.schedule(plan)[0].get_title("left") + plots.schedule(plan)[0].get_title()


def test_safety_stock_is_used_before_anything_runs_out():
    plan = elsp.start_up(CYCLE, [500, 2500, 20], safety_stock=[600, 0, 0])
    assert lowest_stock(plan).min() > -1e-3
    assert {shortage.item for shortage in plan.shortages} == {0}
    assert "below its safety stock" in repr(plan)
    assert plan.shortages[0].runs_out_on_day is None


def test_an_item_that_runs_out_is_reported_first_and_with_its_own_day():
    plan = elsp.start_up(CYCLE, [500, 2500, 15], safety_stock=[600, 0, 100])
    elm = next(shortage for shortage in plan.shortages if shortage.item == 2)
    assert (elm.day, elm.runs_out_on_day) == pytest.approx((0, 15 / 150))
    first, second = plan.run_list("2027-01-04").warnings
    assert first.startswith("On Mon 04 Jan 2027: Elm runs out")
    assert "Oak is up to" in second


random_start_ups = given(
    st.integers(1, 6), st.floats(0.2, 0.95), st.integers(0, 999), st.sampled_from([0, 5, 40, 300]), st.booleans()
)


@settings(max_examples=6)  # tests/slow has more
@random_start_ups
def test_the_shortages_are_exactly_those_of_a_replay(items, utilization, seed, most_days, overhanging):
    has_the_shortages_of_a_replay(items, utilization, seed, most_days, overhanging)


def has_the_shortages_of_a_replay(items, utilization, seed, most_days, overhanging):
    plant, rng = elsp.random_problem(items, utilization, seed), np.random.default_rng(seed)
    schedule = elsp.basic_period(plant)
    if overhanging:
        moved = [elsp.Lot.of(plant, lot.item, lot.setup_start_day + 7.3, lot.quantity) for lot in schedule.lots]
        schedule = elsp.Schedule(plant, schedule.repeat_days, moved)
    floor = plant.demand_per_day * rng.integers(3, size=items)
    on_hand = floor + plant.demand_per_day * rng.uniform(0, most_days, items)
    plan = elsp.start_up(schedule, on_hand, 80, safety_stock=floor)
    for item, missing in enumerate(np.maximum(floor - lowest_stock(plan), 0)):
        own, rounding = [each for each in plan.shortages if each.item == item], 1e-4 * plant.demand_per_day[item]
        begun = [each for each in own if each.day < plan.days]
        assert bool(begun) == (missing > rounding / 10)
        assert max((each.quantity for each in own), default=0) == pytest.approx(missing, abs=rounding)
    assert plan.joins_on_day is None or all(each.day < plan.joins_on_day + 1e-6 for each in plan.shortages)


@pytest.mark.parametrize(
    ("on_hand", "days", "cause"),
    [(None, 60, "stock on hand"), ([1, 2], 60, "length 2"), ([1, np.nan, 3], 60, "Ash"), ([1] * 3, 1e9, "fewer days")],
)
def test_bad_input(on_hand, days, cause):
    with pytest.raises(elsp.InputError, match=cause):
        elsp.start_up(CYCLE, on_hand, days)


def one_lot(setup_days, run_days, hours_per_day=8):
    plant = elsp.Problem(
        demand_per_day=[10.03],
        production_per_day=[100.3],
        setup_cost=[1],
        setup_days=[setup_days],
        holding_cost_per_unit_year=[1],
        hours_per_day=hours_per_day,
    )
    schedule = elsp.Schedule(plant, 10 * run_days, [elsp.Lot.of(plant, 0, 0, 100.3 * run_days)])
    return elsp.start_up(schedule, schedule.opening_stock, days=100 * run_days)


@pytest.mark.parametrize(
    ("plan", "calendar", "times"),
    [  # 8 January 2027 is a Friday
        (one_lot(0.25, 1.75), {}, ["08 08:00", "08 10:00", "11 16:00"]),
        (one_lot(0.25, 1), {"holidays": ["2027-01-11"], "shift_start": "6:30"}, ["08 06:30", "08 08:30", "12 08:30"]),
        (one_lot(1, 0.5), {"working_days": "thu, fri, sat"}, ["08 08:00", "09 08:00", "09 12:00"]),
        (one_lot(0.25, 1.5, 16), {"shift_start": "14:00"}, ["08 14:00", "08 18:00", "12 02:00"]),
    ],
)
def test_dates_and_shift_times(plan, calendar, times):
    _, *moments, _ = plan.run_list(datetime.date(2027, 1, 8), **calendar).rows[0]
    assert [f"{moment:%d %H:%M}" for moment in moments] == times


def test_with_a_night_shift_the_list_says_which_hours_a_holiday_covers():
    run_list = one_lot(0.25, 1.5, 16).run_list("2027-01-04", holidays=["2027-01-05"], shift_start="14:00")
    assert "Holiday: no work from Tue 05 Jan 2027 14:00 to Wed 06 Jan 2027 06:00." in run_list.about


def test_whole_quantities_never_fall_behind_and_never_drift():
    made = np.cumsum([row[-1] for row in one_lot(0.25, 1).run_list("2027-01-04", whole_quantities=True).rows])
    assert made.tolist() == [101, 201, 301, 402, 502, 602, 703, 803, 903, 1003]


def test_each_day_has_its_quantity_or_is_marked_idle():
    run_list = one_lot(0.25, 2).run_list("2027-01-08", whole_quantities=True)
    days = [(f"{day:%d}", item, quantity) for day, item, quantity in run_list.by_day]
    assert days[:4] == [("08", "1", 76), ("11", "1", 100), ("12", "1", 25), ("13", "(idle)", 0)]
    assert (len(days), sum(day[2] for day in days)) == (200, sum(row[-1] for row in run_list.rows))
    assert one_lot(1, 1).run_list("2027-01-08").by_day[0][1] == "(setup only)"


def test_a_bad_calendar_is_named():
    plan = one_lot(0.25, 1)
    assert "not a working day" in repr(plan.run_list("2027-01-09"))
    for name, value in ("first_day", "04/01/2027"), ("working_days", "Mon-Fri"), ("shift_start", "6 am"):
        with pytest.raises(elsp.InputError, match=name):
            plan.run_list(**{"first_day": "2027-01-04", name: value})


def test_the_written_list_has_true_dates_text_names_and_the_shortages(tmp_path):
    plant = replace(WOODS, names=["Oak", "Ash", "=1+1"], source="woods.csv")
    run_list = elsp.start_up(elsp.common_cycle(plant), [1500, 2500, 0]).run_list("2027-01-04")
    sheet = openpyxl.load_workbook(elsp.write_run_list(run_list, tmp_path / "list.xlsx")).active
    title, source, calendar, shortage, _, headings, first, *_ = sheet.iter_rows()
    assert (first[0].value, first[0].data_type, first[2].value) == ("=1+1", "s", datetime.datetime(2027, 1, 4, 9))
    assert (title[0].value, headings[0].value, sheet.print_title_rows) == ("Run list", "item", "$6:$6")
    assert "woods.csv, as it stands on Mon 04 Jan 2027 08:00" in source[0].value
    assert "Mon Tue Wed Thu Fri, from 08:00 to 16:00" in calendar[0].value
    assert "runs out" in shortage[0].value
    assert (sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight) == (True, 0)
    text = elsp.write_run_list(run_list, tmp_path / "list.csv").read_text(encoding="utf-8-sig")
    assert '"\'=1+1","2027-01-04 08:00:00"' in text
