"""The widgets that run a GA, with every control at both ends and at more levels of utilization."""

import pytest

from elsp_teach import paper, widgets
from tests.widgets import test_every_widget, test_lesson08


@pytest.mark.parametrize("name", test_every_widget.LONG_SEARCHES)
def test_every_control(name):
    test_every_widget.test_every_control_changes_the_picture_no_slider_moves_the_axes_and_no_state_is_shared(name)


def test_no_two_labels_overlap():
    fga = widgets.show("fga")
    for level in paper.LEVELS:
        test_lesson08.test_no_two_labels_overlap(fga, level)


@pytest.mark.parametrize("level", [44, 92])
@pytest.mark.usefixtures("unpainted")
def test_no_panel_is_ever_empty(level):
    test_lesson08.test_no_panel_is_ever_empty(level)


@pytest.mark.parametrize("seed", [4, 5])
@pytest.mark.parametrize("level", [50, 66, 92])
def test_each_detail_helps(level, seed):
    test_lesson08.test_each_detail_helps_and_keeps_variety_longer(level, seed)
