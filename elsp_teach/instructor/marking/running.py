"""The step that nbgrader uses to run a notebook: in the guarded kernel, and with a limit on what a loop can cost."""

import sys
import tempfile
from typing import Any

from jupyter_client.manager import AsyncKernelManager
from nbclient.exceptions import DeadKernelError
from nbgrader.converters import Autograde
from nbgrader.preprocessors import Execute

from .alignment import is_a_test, name_of, role, was_stopped

FOR_AN_ANSWER, FOR_ANOTHER_CELL, FOR_THE_SAME_LOOP = 15, 3, 1  # seconds, once a cell has been stopped
MOST_LOST_AFTERWARDS = 45


class GuardedKernels(AsyncKernelManager):
    scratch: str

    def format_kernel_cmd(self, extra_arguments: list[str] | None = None) -> list[str]:
        """With -P, Python does not look for the guard among the student's files."""
        guard = [sys.executable, "-P", "-m", f"{__package__}.guard", self.scratch]
        return [*guard, "-f", self.connection_file, *(extra_arguments or ())]


class Guarded(Execute):  # type: ignore[misc]
    """Later cells may call the same loop. So after a cell has been stopped, those of its notebook get less time."""

    timeout: int

    def preprocess(self, nb: Any, resources: Any = None, km: Any = None) -> Any:
        self._first_limit, self._lost, self._answer_was_stopped = self.timeout, 0, False
        try:
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as self._scratch:
                return super().preprocess(nb, resources, km)
        finally:
            self.timeout = self._first_limit

    def create_kernel_manager(self) -> Any:
        self.kernel_manager_class = GuardedKernels
        manager = super().create_kernel_manager()
        manager.scratch = self._scratch
        return manager

    def preprocess_cell(self, cell: Any, resources: Any, index: int) -> Any:
        if self._lost >= self._first_limit + MOST_LOST_AFTERWARDS or (is_a_test(cell) and self._answer_was_stopped):
            self.timeout = FOR_THE_SAME_LOOP
        elif self._lost:
            self.timeout = FOR_AN_ANSWER if role(cell) else FOR_ANOTHER_CELL
        try:
            cell, resources = super().preprocess_cell(cell, resources, index)
        except DeadKernelError:
            notebook = resources["nbgrader"]["notebook"]
            raise DeadKernelError(f"In {notebook}.ipynb, the kernel died in the cell {name_of(cell)}.") from None
        if is_a_test(cell):  # nbgrader would fail a test that passes, if the student's function has given a warning
            cell.outputs = [each for each in cell.get("outputs", ()) if each.get("name") != "stderr"]
        self._lost += self.timeout * was_stopped(cell)
        if role(cell).get("solution"):
            self._answer_was_stopped = was_stopped(cell)
        return cell, resources


STEPS = [Guarded if step is Execute else step for step in Autograde.autograde_preprocessors.default()]
