"""Tips under a notebook's cell, for mistakes that happen before a check is reached or that show only later.

Importing `exercises` turns them on. This file is also an IPython extension, so that a kernel can have them before its
first cell has run.
"""

import builtins
import re
from collections.abc import Mapping
from typing import Any

from .._stopping import running_shell, shorten_stops
from . import validating

MODULES = ("np", "plt", "pd", "elsp", "exercises", "ga", "membership", "paper", "plots", "widgets")
RUN_ABOVE = "choose Run → Run All Above Selected Cell, and then run this cell again"


def advice(source: str, error: BaseException | None, names: Mapping[str, Any]) -> list[str]:
    """The tips for a cell that has just run. `names` are the notebook's variables."""
    is_exercise = "exercises.check(" in source
    tips = []
    if isinstance(error, NameError) and error.name:
        tips.append(_for_unknown_name(error.name, names, is_exercise))
    if isinstance(error, TypeError) and re.search(r"^[^#\n]*[(, ]\d{1,3},\d{3}\b", source, re.M):
        tips.append("In Python a comma separates two numbers. Write seventy thousand as 70000 or 70_000.")
    if is_exercise:
        if re.search(r"^[^#\n]*\^", source, re.M):
            tips.append("In Python a power is written ** and not ^. For example, 2**3 is 8.")
        tips.extend(_for_overwritten_names(source, names))
    return tips


def _for_unknown_name(name: str, names: Mapping[str, Any], is_exercise: bool) -> str:
    if is_exercise and name in tuple("abcdABCD"):
        return f'Put the letter between quotes: "{name}". Without them, Python looks for a variable.'
    nothing_is_imported = not any(module in names for module in MODULES)
    if nothing_is_imported:
        return f"The cells above have not been run since Python started. Your answers are kept, so {RUN_ABOVE}."
    return f"If a cell above makes {name}, {RUN_ABOVE}. Otherwise, check the spelling."


def _for_overwritten_names(source: str, names: Mapping[str, Any]) -> list[str]:
    tips = []
    assigned = re.findall(r"^(\w+) *=", source, re.M)
    for name in dict.fromkeys(assigned):
        if hasattr(builtins, name) and name in names:
            remedy = f"Give your variable another name, and run `del {name}` in a new cell."
            tips.append(f"Python needs the name {name} for itself, and later cells may fail. {remedy}")
        elif name in MODULES:
            remedy = "If a later cell fails, give your variable another name, and run all cells again."
            tips.append(f"The lessons use the name {name} for a module. {remedy}")
    return tips


def advise_in_notebooks() -> None:
    """Outside a notebook this does nothing."""
    shell = running_shell()
    if shell:
        load_ipython_extension(shell)


def load_ipython_extension(shell: Any) -> None:
    """IPython calls this. It keeps a function once, however often that is registered."""
    shell.events.register("post_run_cell", _print_tips)
    shorten_stops(shell)
    if validating.is_validating():
        shell.events.register("post_run_cell", validating.note)


def _print_tips(result: Any) -> None:
    shell = running_shell()
    if shell and result and result.info:
        for tip in advice(result.info.raw_cell, result.error_in_exec, shell.user_ns):
            print(f"Tip: {tip}")
