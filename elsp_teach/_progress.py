"""A progress bar that leaves nothing behind, so that a notebook's output is the same on every run."""

import sys
from collections.abc import Callable, Collection, Iterator
from typing import Any, TypeVar

from ._display import live_view
from ._stopping import end_run_all, running_shell

Step = TypeVar("Step")
Done = TypeVar("Done")


def track(steps: Collection[Step], description: str = "Working", *, show: bool = True) -> Iterator[Step]:
    """Go through `steps` under a progress bar, in a notebook or a terminal."""
    if not show:
        yield from steps
    elif hasattr(running_shell(), "kernel"):
        yield from _in_notebook(steps, description)
    elif sys.stderr and sys.stderr.isatty():
        from tqdm import tqdm

        yield from tqdm(steps, description, leave=False)
    else:
        yield from steps


def for_each(steps: Collection[Step], work: Callable[[Step], Done], description: str = "Steps") -> dict[Step, Done]:
    """`work(step)` for each of `steps`, under a progress bar, as a dict whose keys are the steps.

    The stop button ends it with one line and no error, and ends Run All too. The dict then
    holds the steps that were finished.

    >>> for_each([2, 3], lambda side: side**2)
    {2: 4, 3: 9}
    """
    done: dict[Step, Done] = {}
    try:
        for step in track(steps, description):
            done[step] = work(step)
    except KeyboardInterrupt:
        outcome = "What was finished is kept." if done else "Run this cell again to get its results."
        print(f"Interrupted: stopped after {len(done)} of {len(steps)} {description.lower()}. {outcome}")
        end_run_all()
    return done


def _in_notebook(steps: Collection[Step], description: str) -> Iterator[Step]:
    import ipywidgets
    from IPython import display

    publish: Any = display.display
    bar = ipywidgets.IntProgress(max=len(steps), description=description)
    nothing = {"text/plain": ""}
    place = publish({**live_view(bar), **nothing}, raw=True, display_id=True)
    try:
        for done, step in enumerate(steps):
            if done % (1 + len(steps) // 200) == 0:  # each update is a message to the browser
                bar.value = done
            yield step
    finally:
        place.update(nothing, raw=True)
        bar.close()
