"""What a student does in JupyterLab, beyond running a lesson."""

import datetime
import re
from dataclasses import replace

import nbformat
import openpyxl
from playwright.sync_api import expect

import elsp_teach as elsp
from tests.browser.driving import notebook, widget_cells


def test_the_search_for_faults_finds_them(open_lesson, scratch):
    texts = [nbformat.v4.new_markdown_cell(text) for text in (r"fine $\alpha$", r"raw \alpha", r"unknown $\oops$")]
    with open_lesson(notebook(scratch, "faulty", *texts)) as opened:
        expect(opened.page.locator("mjx-container")).to_have_count(2, timeout=60_000)
        assert len(opened.faults()) == 2


def test_the_ga_widgets_fit_a_laptop_and_the_fuzzy_one_plays(open_lesson, scratch):
    with open_lesson(notebook(scratch, "laptop", *widget_cells("ga", "fga", "two-details"))) as opened:
        opened.page.set_viewport_size({"width": 1366, "height": 768})
        opened.run_all()
        for name in "ga", "fga", "two-details":
            assert opened.widget(name).locator(".jp-OutputArea-output").bounding_box()["height"] <= 529
        fga = opened.widget("fga")
        fga.locator(".widget-play button").first.click()
        expect(fga).to_contain_text(re.compile(r"Generation [1-9]\d:"), timeout=60_000)


def test_the_stop_button_keeps_a_studys_finished_rows_and_ends_run_all(open_lesson):
    with open_lesson("09_tuning_the_ga") as opened:
        opened.edit("runs=runs_each, seed=1", "runs=200, seed=1")  # so that neither ends before the button is pressed
        opened.edit("ten_members, runs=30", "ten_members, runs=300")
        opened.page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells')")
        for code, below in ("ga.tune(", "tuned.table.sweep"), ("both = ga.study(", "ax.imshow(gap_grid"):
            cell = opened.cell(code)
            bar = cell.locator(".widget-hprogress", has_text="Settings").locator(".progress-bar")
            expect(bar).to_have_attribute("style", re.compile(r"width: [1-9]"), timeout=300_000)
            opened.page.locator("[data-command='notebook:interrupt-kernel']").click()
            one_line = re.compile(r"^[^\n]*stopped after [1-9]\d* of the \d+ settings[^\n]*\s*$")
            expect(cell.locator("[data-mime-type$='stderr']")).to_have_text(one_line, timeout=60_000)
            expect(opened.cell(below).locator(".jp-InputPrompt")).to_have_text("[ ]:", timeout=60_000)
            opened.cell(below).locator(".cm-content").click()
            opened.page.evaluate("void jupyterapp.commands.execute('notebook:run-all-below')")
        expect(opened.cell("confirmed = ga.compare(").locator("table")).to_contain_text("better", timeout=300_000)
        assert opened.lasting_faults() == []


def test_the_arrow_keys_stay_in_a_choice(open_lesson, scratch):
    with open_lesson(notebook(scratch, "keys", *widget_cells("alpha"))) as opened:
        opened.run_all()
        widget = opened.widget("alpha")
        for key, level in ("ArrowRight", 92), ("ArrowRight", 95), ("ArrowLeft", 92):
            opened.nudge(widget, slider=1, key=key)
            expect(widget.locator(".widget-readout").nth(1)).to_have_text(f"{level} %")
        assert widget.locator("select").count() == 0


def test_an_exercise_answered_wrongly_and_then_rightly(open_lesson):
    with open_lesson("01_one_machine_many_parts") as opened:
        opened.run_all()
        cell = opened.cell("peak-stock")
        for answer, words in ("80 * 30", "Not yet. That is the whole lot."), ("1920", "Correct."):
            opened.type_and_run(cell, f'exercises.check("peak-stock", {answer})')
            expect(cell).to_contain_text(words)
        cell = opened.cell("annual-cost")
        opened.type_and_run(cell, 'def f(a, b, c, d, e):\n    return a / oops\n\nexercises.check("annual-cost", f)')
        expect(cell.locator(".jp-OutputArea-output")).to_contain_text("line 2:return a / oops")


def test_dragging_queues_no_stale_redraws(open_lesson, scratch):
    """The kernel is held in the first redraw for the whole drag. Then only the newest value may follow."""
    code = f"""
import os, time
from elsp_teach import widgets
widget, seen = widgets.show("alpha"), []
def hold(change):
    seen.append(change.new)
    while not os.path.exists({str(scratch / "released")!r}):
        time.sleep(0.02)
widget.controls["alpha"].observe(hold, "value")
widget"""
    cells = nbformat.v4.new_code_cell(code), nbformat.v4.new_code_cell("# redraws")
    with open_lesson(notebook(scratch, "drag", *cells)) as opened:
        opened.run_all()
        widget = opened.widget("alpha")
        widget.locator(".noUi-handle").first.hover()
        opened.page.mouse.down()
        opened.page.mouse.move(0, widget.locator(".noUi-handle").first.bounding_box()["y"], steps=100)
        opened.page.mouse.up()
        (scratch / "released").touch()
        expect(widget).to_contain_text("At α = 0.000", timeout=60_000)
        report = opened.cell("redraws")
        opened.type_and_run(report, "print('redraws:', 1 < len(seen) <= 3, seen)")
        expect(report.locator(".jp-OutputArea-output")).to_contain_text("redraws: True")


def test_the_planners_routine_for_two_weeks(open_lesson, scratch):
    names = ["=1+1", "<b>", "$a$", "0041"]
    plant = replace(elsp.read_problem(elsp.example_plant("paint-line")), names=names)
    with open_lesson("12_your_own_plant") as opened:
        opened.edit("make_a_template = False", "make_a_template = True")
        button = opened.cell("widgets.upload(")
        button.locator(".cm-content").click()
        opened.command("notebook:run-all-above")
        button.locator(".cm-content").click()
        opened.command("notebook:run-cell")
        week = opened.cell("widgets.weekly_list(")

        def choose(cell, path):
            with opened.page.expect_file_chooser() as chooser:
                cell.get_by_role("button", name="Choose a file").click()
            chooser.value.set_files(path)

        for weeks, stock, kept in (1, 4000, "template.xlsx"), (2, 3000, "template (2).xlsx"):
            monday = datetime.date.today() + datetime.timedelta(7 * weeks - datetime.date.today().weekday())
            book = openpyxl.load_workbook(scratch / "lessons" / "template.xlsx")
            figures = plant.demand_per_day, plant.production_per_day, plant.setup_cost, 8 * plant.setup_days
            for row in zip(names, *figures, plant.holding_cost_per_unit_year, strict=True):
                book.active.append([*row, None, stock, 0])
            book.active["A2"].data_type, book.active["M2"], book.active["N2"] = "s", monday, "<b>"
            book.save(scratch / "template.xlsx")
            if weeks == 1:
                choose(button, scratch / "template.xlsx")
                expect(button).to_contain_text("has arrived, and is kept", timeout=60_000)
            opened.restart()
            week.locator(".cm-content").click()
            opened.command("notebook:run-cell")
            choose(week, scratch / "template.xlsx")
            about = f"{kept}, as counted on {monday:%a %d %b %Y}, with <b> on the machine"
            expect(week).to_contain_text(about, timeout=60_000)
            with opened.page.expect_download() as download:
                week.get_by_role("link", name="Download it").click()
            download.value.save_as(scratch / "printed.xlsx")
            assert about in openpyxl.load_workbook(scratch / "printed.xlsx").active["A2"].value
        (scratch / "large.csv").write_bytes(b"1" * 15_000_000)
        choose(week, scratch / "large.csv")
        expect(week).to_contain_text("large.csv is too large", timeout=60_000)
        expect(week).not_to_contain_text("Run list")
        opened.run_all()
        expect(opened.cell("my_plant = plant_table").locator("td:first-child")).to_have_text(names)
        assert opened.lasting_faults() == []

        opened.edit("read_table(plant_file)", "read_table('lost.csv')")
        opened.cell("elsp.read_table(").locator(".cm-content").click()
        opened.page.keyboard.press("ControlOrMeta+Enter")
        expect(opened.cell("elsp.read_table(").locator(".jp-OutputArea-output")).to_have_text(
            re.compile(r"^InputError: Cannot read 'lost.csv'[^\n]*\s*$")
        )
