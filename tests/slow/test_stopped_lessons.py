"""Each lesson goes on from a long cell that was stopped with part of its work finished, or none."""

import pytest

from tests.lessons import test_interrupt


@pytest.mark.parametrize("lesson", test_interrupt.STOPPABLE)
def test_a_stop_after_the_first_step(lesson, monkeypatch, capsys):
    test_interrupt.runs_to_its_end_with_every_long_cell_stopped(lesson, 1, monkeypatch, capsys)


@pytest.mark.parametrize("lesson", test_interrupt.SLOW_EVEN_IF_STOPPED)
def test_a_stop_before_the_first_step(lesson, monkeypatch, capsys):
    test_interrupt.runs_to_its_end_with_every_long_cell_stopped(lesson, 0, monkeypatch, capsys)
