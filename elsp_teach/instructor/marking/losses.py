"""Whether a failed test has surely lost its points.

It has if the answer is empty, if a check has judged it, or if the fault lies in the student's own code. Anything else
is a doubt.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..lessons import Cell
from . import names
from .alignment import Alignment, role

# These come from the code itself, and would be the same on the student's computer.
OWN_FAULTS = {
    *("SyntaxError", "IndentationError", "TabError", "UnboundLocalError", "RecursionError", "AssertionError"),
    *("TypeError", "ValueError", "IndexError", "KeyError", "AttributeError", "ZeroDivisionError", "OverflowError"),
    *("InputError", "AxisError"),
}
STOPPED = ("CellTimeoutError", "KeyboardInterrupt")  # which are a doubt of their own
MAKES_ANY_NAME = r"import \*|%run|%pylab|exec\("
IN_A_VERDICT = re.compile(r"(?:^|\()(\w*(?:Error|Exception)): (.*)", re.M)


class Fault(NamedTuple):
    kind: str
    words: str

    @property
    def is_own(self) -> bool:
        """A module that lacks a name may only be of another version."""
        return self.kind in OWN_FAULTS and not self.words.startswith("module '")

    def diagnosis(self) -> str:
        """A verdict, or an error's own words. A traceback would show the hidden test."""
        if self.kind in STOPPED:
            return "It took too long, and was stopped."
        return (self.words if self.kind == "AssertionError" else f"{self.kind}: {self.words}")[:2000]


def fault_in(cell: Cell) -> Fault | None:
    errors = [each for each in cell.get("outputs", ()) if each["output_type"] == "error"]
    return Fault(errors[-1]["ename"], str(errors[-1]["evalue"])) if errors else None


def faults_of(question: str, ran: Sequence[Cell]) -> tuple[Fault | None, Fault | None]:
    """That of its answer's cell, and that of its test."""
    faults = {role(cell).get("grade_id"): fault_in(cell) for cell in ran}
    return faults.get(f"{question}-answer"), faults.get(question)


def doubt_about(question: str, found: Alignment, ran: Sequence[Cell]) -> str:
    """For a test that has failed. `ran` holds the notebook's cells with their outputs. It is empty if 0 is sure."""
    answer_id = f"{question}-answer"
    in_the_answer, in_the_test = faults_of(question, ran)
    if found.may_be_elsewhere(answer_id):
        return f"{question} scores 0, but its answer may be in another cell."
    if found.answers().get(answer_id) == "":
        return ""
    was_judged = in_the_test is not None and in_the_test.kind == "AssertionError"
    if not (was_judged or in_the_answer) and not (in_the_test and in_the_test.kind in STOPPED):
        return f"{question} scores 0, but its check did not run. {in_the_test.diagnosis() if in_the_test else ''}"

    faults = [in_the_answer] if in_the_answer else []
    if in_the_test and was_judged:  # the check calls a function, and reports its error
        faults += [Fault(*each) for each in IN_A_VERDICT.findall(in_the_test.words)]
    for fault in (*faults, *_faults_behind(answer_id, ran)):
        if not (fault.is_own or fault.kind in (*STOPPED, "NameError")):
            return f"{question} scores 0, but the fault may not be the student's. {fault.diagnosis()[:200]}"
    if any(fault.kind == "NameError" and _may_be_known(fault, found) for fault in faults):
        return f"{question} scores 0, perhaps only because of the cells' order."
    return ""


def _faults_behind(answer_id: str, ran: Sequence[Cell]) -> Iterator[Fault]:
    """Those of the cells above that should have made the answer's names, which are then missing or out of date."""
    place = next((place for place, cell in enumerate(ran) if role(cell).get("grade_id") == answer_id), 0)
    used = names.reads("".join(ran[place]["source"]))
    for cell in reversed(ran[:place]):
        source = "".join(cell["source"])
        if cell["cell_type"] == "code" and (names.makes(source) & used or re.search(MAKES_ANY_NAME, source)):
            used |= names.reads(source)
            yield from filter(None, [fault_in(cell)])


def _may_be_known(fault: Fault, found: Alignment) -> bool:
    """Whether some cell makes the unknown name. If none does, it is a slip of the student's."""
    name = "".join(re.findall(r"'(\w+)'", fault.words)[:1])
    code = [cell["source"] for cell in found.cells if cell["cell_type"] == "code"]
    return any(name in names.makes(source) or re.search(MAKES_ANY_NAME, source) for source in code)
