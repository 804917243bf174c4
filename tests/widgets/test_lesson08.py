import itertools

import numpy as np
import pytest

from elsp_teach import ga, paper, widgets
from elsp_teach.widgets import lesson08, wedge
from tests.widgets.test_lesson00 import curves

unpainted = pytest.mark.usefixtures("unpainted")


@pytest.mark.parametrize("solved", [False, True])
@unpainted
def test_it_shows_the_run_that_solve_ga_makes(solved):
    widget, model = widgets.show("fga"), paper.case(92).fuzzy
    widget.set(level=92, population=30, seed=4, elitism=True, closed_form_alpha=solved, generation=250)
    plan = model.solve_ga(ga.Settings(30, elitism=True), runs=1, seed=4, closed_form_alpha=solved)
    whole, _, progress = map(curves, widget.figure.axes)
    assert progress["best so far"][-1, 1] == pytest.approx(plan.alpha)
    assert max(map(tuple, whole["feasible"])) == pytest.approx((plan.alpha, plan.fuzzy_cost))
    assert [progress[line][0, 1] for line in ("exact", "printed")] == pytest.approx([0.9422, 0.8889], abs=1e-4)


@unpainted
def test_every_member_is_drawn_on_the_right_side_of_the_lines_and_the_cloud_reaches_the_tip():
    widget, model, medians = widgets.show("fga"), paper.case(88).fuzzy, []
    for generation in 0, 8, 25, 120, 250:
        widget.set(generation=generation)
        drawn = curves(widget.figure.axes[0])
        members = np.concatenate([drawn[kind] for kind in wedge.MARKS])
        assert len(members) == 110
        medians.append(np.median(members[:, 0]))
        alpha, cost = drawn["feasible"].T
        assert (cost <= model.allowed_cost(alpha) + 1e-4).all()
        assert (cost >= np.interp(alpha, *drawn["least cost"].T) - 1).all()
        alpha, cost = drawn["over budget"].T
        assert (cost > model.allowed_cost(alpha)).all()
        assert (len(drawn["over the time limit"]) > 90) == (generation == 0)
    assert medians[1] < medians[2] < medians[3] < medians[4] < 0.9898


@unpainted
def test_a_step_through_the_generations_makes_no_new_run(monkeypatch):
    widget = widgets.show("fga")
    monkeypatch.delattr(ga, "minimize")
    widget.controls["generation"].value = 25
    assert "Generation 25:" in widget.caption.value
    widget.controls["seed"].value = 2
    assert widget.error


@unpainted
def test_the_generation_shown_never_passes_the_last():
    widget = widgets.show("fga")
    widget.set(generation=200)
    widget.controls["generations"].value = 50
    assert widget.error is None
    assert "Generation 50:" in widget.caption.value


@unpainted
def test_a_run_with_no_feasible_member_says_so():
    widget = widgets.show("fga")
    widget.set(population=4, generations=5, crossover_probability=0, mutation_probability=0)
    assert "never finds a feasible member" in widget.caption.value


@unpainted
def test_the_presets_give_the_measured_medians():
    widget, medians = widgets.show("fga"), []
    for button in widget.buttons:
        button.click()
        values = {name: control.value for name, control in widget.controls.items()}
        settings = ga.Settings(**{name: values[name] for name in values if hasattr(ga.Settings, name)})
        runs = (
            paper.case(88).fuzzy.solve_ga(settings, seed=2, closed_form_alpha=values["closed_form_alpha"]).search.runs
        )
        medians.append(-np.median([run.objective for run in runs]))
    assert medians == pytest.approx([0.989, 0.88, 0.989, 0.82], abs=0.04)
    assert medians[0] > 0.9855


@pytest.mark.parametrize("level", [88])  # tests/slow has more
@unpainted
def test_no_panel_is_ever_empty(level):
    widget = widgets.show("fga")
    for button in widget.buttons:
        button.click()
        for generation in 0, 8, 50, 250:
            widget.set(level=level, generation=generation)
            close_up = np.concatenate([curves(widget.figure.axes[1])[kind] for kind in wedge.MARKS])
            assert len(close_up) >= widget.controls["population"].value / 2
            assert 0 <= close_up.min() <= close_up.max() <= 1


@unpainted
def test_success_looks_like_success():
    widget = widgets.show("fga")
    widget.set(generation=250)
    close_up = widget.figure.axes[1]
    drawn, layers = curves(close_up), {line.get_label(): line.get_zorder() for line in close_up.lines}
    assert (drawn["feasible"][:, 0] > drawn["printed α"][0, 0]).sum() > 55
    assert layers["feasible"] > max(layers["over budget"], layers["over the time limit"])
    assert "✓" in widget.figure.axes[2].get_title("left")
    widget.set(population=10)
    assert "✗" in widget.figure.axes[2].get_title("left")


@pytest.fixture(scope="module")
def fga():
    return widgets.show("fga")


@pytest.mark.parametrize("level", [70, 88])  # tests/slow has every level
def test_no_two_labels_overlap(fga, level):
    fga.set(level=level, generation=250)
    labels = [text for key in fga.figure.legends for text in key.texts]
    for ax in fga.figure.axes:
        ticks = [
            text for text in ax.get_xticklabels() if ax.get_xlim()[0] <= text.get_position()[0] <= ax.get_xlim()[1]
        ]
        labels += [*ax.texts, ax.xaxis.label, ax.yaxis.label, ax._left_title, *ticks]
    boxes = [label.get_window_extent().padded(-1) for label in labels if label.get_text()]
    assert not any(first.overlaps(second) for first, second in itertools.combinations(boxes, 2))
    assert all(fga.figure.bbox.contains(*corner) for box in boxes for corner in box.corners())


@pytest.mark.parametrize(("level", "seed"), [(50, 4)])  # tests/slow has more
def test_each_detail_helps_and_keeps_variety_longer(level, seed):
    runs = {(s, g): lesson08.thirty_runs(level, s, g, seed) for s in (False, True) for g in (0.5, 1)}
    for measure in (lambda alphas, _: np.median(alphas)), (lambda _, variety: variety[30]):
        neither, *one_alone, both = (measure(*each) for each in runs.values())
        assert neither < min(one_alone) <= max(one_alone) < both


def test_with_both_details_the_runs_are_those_of_the_defaults():
    case = paper.case(66)
    assert lesson08.thirty_runs(66, True, 1, 2)[0].max() == case.fuzzy.solve_ga(case.settings, seed=2).alpha
