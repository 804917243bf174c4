"""The stop button, in any cell of a notebook: one line and no traceback, and Run All goes no further."""

import sys
from typing import Any

STOPPED = "Interrupted: you stopped this cell. Run it again to get its results."


def running_shell() -> Any:
    """None outside IPython."""
    return sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None


def shorten_stops(shell: Any) -> None:
    def show(shell: Any, kind: Any, stop: Any, traceback: Any, tb_offset: Any = None) -> None:
        stop._render_traceback_ = lambda: [STOPPED]
        shell.showtraceback((kind, stop, traceback))

    shell.set_custom_exc((KeyboardInterrupt,), show)


def end_run_all() -> None:
    """For code that has caught the stop, so that its cell can show what was finished. That cell counts as failed."""
    if shell := running_shell():

        def fail(result: Any) -> None:
            shell.events.unregister("post_run_cell", fail)
            result.error_in_exec = result.error_in_exec or KeyboardInterrupt()

        shell.events.register("post_run_cell", fail)
