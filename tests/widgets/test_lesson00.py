import numpy as np
import pytest

from elsp_teach import paper, widgets

pytestmark = pytest.mark.usefixtures("unpainted")


def curves(ax):
    return {line.get_label(): line.get_xydata() for line in ax.lines}


def test_alpha_marks_the_crossing_and_both_costs():
    widget = widgets.show("alpha")
    widget.set(alpha=1)
    drawn = curves(widget.figure.axes[1])
    assert drawn["best α"].ravel() == pytest.approx([0.98980, 7610.2], rel=1e-5)
    assert drawn["your α"][:, 1] == pytest.approx([7628.38, 7600], abs=0.01)
    assert "not possible" in widget.caption.value


@pytest.mark.parametrize("level", paper.LEVELS)
def test_the_zoomed_panel_holds_the_crossing(level):
    widget = widgets.show("alpha")
    widget.set(level=level)
    zoomed = widget.figure.axes[1]
    ((alpha, cost),) = curves(zoomed)["best α"]
    assert 0.9 < zoomed.get_xlim()[0] < alpha
    assert zoomed.get_ylim()[0] < cost < zoomed.get_ylim()[1]


def test_ga_draws_the_gap_and_keeps_the_previous_run():
    widget = widgets.show("ga")
    ax = widget.figure.axes[0]
    first = curves(ax)["best so far"]
    assert ax.get_yscale() == "log"
    assert first[-1, 1] == pytest.approx(paper.case(88).crisp.solve_ga(runs=1).annual_cost - 7628.379, abs=0.001)
    widget.controls["seed"].value = 2
    assert np.array_equal(curves(ax)["previous run"], first)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_only_the_papers_preset_comes_close(seed):
    widget, gaps = widgets.show("ga"), []
    widget.set(seed=seed)
    for button in widget.buttons:
        if button.description == "10 members":  # there to show luck, so some seeds come close
            continue
        button.click()
        gaps.append(curves(widget.figure.axes[0])["best so far"][-1, 1])
    assert gaps[0] < 1
    assert min(gaps[1:]) > 10


@pytest.mark.parametrize(("alpha", "words"), [(0.58, "can be reached"), (0.6, "cannot be reached")])
def test_satisfaction_changes_its_verdict_where_the_costs_cross(alpha, words):
    widget = widgets.show("satisfaction")
    widget.set(alpha=alpha)
    bars, lines = widget.figure.axes
    least, allowed = (bar.get_height() for bar in bars.patches)
    assert allowed == pytest.approx(6500 + (1 - alpha) * 1000)
    assert least == pytest.approx(7628.38 * (1 - (1 - alpha) * 0.235), rel=0.005)  # prices fall by nearly a quarter
    assert bars.get_title("left").endswith(words)
    assert curves(lines)["least cost"][-1] == pytest.approx([alpha, least])


def test_satisfaction_ends_at_the_stated_prices_and_the_goal():
    widget = widgets.show("satisfaction")
    widget.set(alpha=1)
    assert "we use 0% of each tolerance" in widget.sentence
    assert "$1,128 more" in widget.sentence
