"""The options of the `elsp-teach` command, and which of them go together."""

import argparse
import re
from collections.abc import Sequence

from .. import __version__

# Each action, with the options that belong to it. With no action, the command copies lessons.
ACTIONS = {
    "assignment": ("lessons", "points", "colab"),
    "mark": ("submissions", "students", "id_column", "grade_column", "groups", "submitted_status", "accept", "seconds"),
    "key": ("students", "id_column", "student"),
    "exam": ("topics", "versions", "seed"),
    "lectures": (),
    "": ("lessons", "colab"),
}


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="elsp-teach",
        description="Copy the lessons to a working folder and open the first in JupyterLab. A lesson that is already "
        "there is never overwritten: delete or rename it to get a fresh copy.",
    )
    add = parser.add_argument
    add("folder", nargs="?", metavar="FOLDER", help="default: my-lessons")
    add("--lessons", nargs="+", metavar="NN", help="only these, such as 01 02 03, practice, or a path to your own copy")
    add("--no-open", action="store_true", help="only copy the lessons")
    add("--no-solutions", action="store_true", help="leave out the solutions, but keep the hints")
    add(
        "--colab", metavar="ADDRESS", help="make copies for Colab, which install the course from this GitHub repository"
    )
    add("--version", action="version", version=f"%(prog)s {__version__}")
    add = parser.add_argument_group("for instructors; each needs the course's FOLDER first").add_argument
    add("--lectures", action="store_true", default=None, help="copy the lecture notebooks to FOLDER/lectures")
    add("--assignment", metavar="NAME", help="write an nbgrader assignment of --lessons to FOLDER/source/NAME")
    add("--points", type=int, metavar="N", help="for each exercise of an assignment; default: 1")
    add("--mark", metavar="NAME", help="mark this assignment, and write the marks and feedback to FOLDER/marks")
    add("--submissions", metavar="ZIP", help="Moodle's or Canvas's download, or its folder; default: FOLDER/submitted")
    add("--grade-column", metavar="HEADING", help="of Canvas's gradebook, if it has another name than the assignment")
    add("--groups", metavar="FILE", help="who is in which group, if the class list does not say: Canvas's roster")
    add("--submitted-status", metavar="TEXT", help="Moodle's status for work that was handed in, in another language")
    add("--accept", nargs="+", metavar="ID", help="give these students their totals in spite of the doubts listed")
    add("--seconds", type=int, metavar="N", help="the time limit for one cell; default: 60")
    add("--key", choices=["lab1", "lab2", "lab3"], help="the answers to a lab's task, for --students or one --student")
    add("--students", metavar="FILE", help="Moodle's grading worksheet, Canvas's gradebook, or a class list")
    add("--id-column", metavar="HEADING", help="of the class list, if it is not called ID or student number")
    add("--student", metavar="ID", help="print this student's worked answer")
    add("--exam", metavar="NAME", help="write printable exam versions and their keys to FOLDER/exams/NAME")
    add("--topics", nargs="+", metavar="TOPIC", help="practice topics or questions of understanding; default: a mix")
    add("--versions", type=int, metavar="N", help="from 1 to 26; default: 4")
    add("--seed", type=int, metavar="N", help="to make the same exam again; default: a secret one, printed in the keys")
    arguments = parser.parse_args(argv)
    if fault := _fault(arguments):
        parser.error(fault)
    arguments.folder = "my-lessons" if arguments.folder is None else arguments.folder
    return arguments


def _fault(arguments: argparse.Namespace) -> str | None:
    given = {name for name, value in vars(arguments).items() if value is not None}
    action, *others = [name for name in ACTIONS if name in given] or [""]
    if others:
        return f"give --{action} and --{others[0]} in two separate commands"
    for name in sorted(given - {*ACTIONS[action]}):
        if owners := [f"--{owner}" for owner, options in ACTIONS.items() if owner and name in options]:
            return f"--{name.replace('_', '-')} goes with {' or '.join(owners)}"
    if action and not (arguments.folder or arguments.student is not None):
        return f"--{action} needs the course's FOLDER first, as in: elsp-teach course --{action} ..."
    if action in ("assignment", "mark", "exam") and not re.fullmatch(r"\w[\w-]*", name := getattr(arguments, action)):
        return f"--{action} is {name!r}. Use only letters, digits, - and _, as in lab1"
    if action == "assignment" and not arguments.lessons:
        return "--assignment needs --lessons, such as: --lessons 01 02 03"
    if action == "assignment" and arguments.no_solutions:
        return "an assignment's source holds the solutions, and nbgrader removes them. Drop --no-solutions"
    if action == "key" and ("students" in given) == ("student" in given):
        return "--key needs either --students FILE or --student ID"
    for name, least, most in ("points", 1, None), ("versions", 1, 26), ("seed", 0, None), ("seconds", 1, None):
        if name in given and not least <= (value := getattr(arguments, name)) <= (most or value):
            return f"--{name} is {value}. Give {f'{least} to {most}' if most else f'{least} or more'}"
    return None
