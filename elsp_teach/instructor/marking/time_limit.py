"""The step that nbgrader uses to run a notebook, with a limit on what an endless loop can cost."""

from typing import Any

from nbgrader.preprocessors import Execute

from .alignment import is_a_test, role, was_stopped

FOR_AN_ANSWER, FOR_ANOTHER_CELL, FOR_THE_SAME_LOOP = 15, 3, 1  # seconds, once a cell has been stopped
MOST_LOST_AFTERWARDS = 45


class TimeLimited(Execute):  # type: ignore[misc]
    """Later cells may call the same loop. So after a cell has been stopped, those of its notebook get less time."""

    timeout: int

    def preprocess(self, nb: Any, resources: Any = None, km: Any = None) -> Any:
        self._first_limit, self._lost, self._answer_was_stopped = self.timeout, 0, False
        try:
            return super().preprocess(nb, resources, km)
        finally:
            self.timeout = self._first_limit

    def preprocess_cell(self, cell: Any, resources: Any, index: int) -> Any:
        if self._lost >= self._first_limit + MOST_LOST_AFTERWARDS or (is_a_test(cell) and self._answer_was_stopped):
            self.timeout = FOR_THE_SAME_LOOP
        elif self._lost:
            self.timeout = FOR_AN_ANSWER if role(cell) else FOR_ANOTHER_CELL
        cell, resources = super().preprocess_cell(cell, resources, index)
        self._lost += self.timeout * was_stopped(cell)
        if role(cell).get("solution"):
            self._answer_was_stopped = was_stopped(cell)
        return cell, resources
