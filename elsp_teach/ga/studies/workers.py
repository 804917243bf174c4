"""Carry out a study's tasks, here or on an executor, and keep what is finished if the user interrupts."""

import concurrent.futures
import pickle
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, Future, as_completed
from typing import TypeVar

from ... import _progress
from ..._checks import InputError

Done = TypeVar("Done")


def carry_out(
    tasks: Sequence[Callable[[], Done]], executor: Executor | None, *, show: bool, keep_partial: bool
) -> dict[int, Done]:
    """The results by the tasks' places. Some are missing only after an interruption."""
    done: dict[int, Done] = {}
    futures: dict[Future[Done], int] = {}
    try:
        if executor is None:
            for place in _progress.track(range(len(tasks)), "Settings", show=show):
                done[place] = tasks[place]()
        else:
            for place, task in enumerate(tasks):
                futures[executor.submit(task)] = place
            for _, future in zip(_progress.track(tasks, "Settings", show=show), as_completed(futures), strict=True):
                future.result()  # a task's error ends the study now, not when the others have finished
    except KeyboardInterrupt:
        if not keep_partial:
            raise
    finally:
        for future, place in futures.items():
            if not future.cancel() and future.done() and future.exception() is None:
                done[place] = future.result()
    return dict(sorted(done.items()))


def require_sendable(functions: Sequence[tuple[str, object]], executor: Executor) -> None:
    """Send each function to a worker once, so that one which cannot travel is named before any work starts."""
    executor.submit(int).result()  # an executor that is out of order raises its own error here
    has_processes = isinstance(executor, concurrent.futures.ProcessPoolExecutor)  # a browser cannot import this class
    for name, function in functions:
        try:
            if has_processes:  # a worker that fails to unpack a task breaks the whole pool
                executor.submit(_unpack, pickle.dumps(function)).result()
            else:
                executor.submit(callable, function).result()
        except Exception as error:
            raise InputError(
                f"{name} cannot be sent to a worker ({type(error).__name__}: {str(error)[:200]}). Define it with def, "
                "at the top level of a .py file that the workers can import, and let it hold no open file or lock. "
                "Or leave out the executor."
            ) from error


def _unpack(packed: bytes) -> None:
    pickle.loads(packed)
