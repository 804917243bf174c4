"""Read one folder in `submitted`: which notebook is which, and what else was handed in."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from ..._display import first_few
from ..class_list import Student
from ..lessons import Notebook, as_bytes
from . import downloads, site_work
from .alignment import Alignment, cells_in
from .owners import folder_name
from .repairs import copied_answers

TYPED_ID = re.compile(r"""(?:^student_id *= *|lab_task\(["']lab\d["'], *)(?:["'](.*?)["']|(\d+))""", re.M)
UNCHANGED_ID = "example"
ADDED_NUMBERS = re.compile(r"^\d+_|(-\d+| ?\(\d+\))(?=\.\w+$)")  # Canvas's in front, and a second copy's at the end


@dataclass
class Submission:
    """A *doubt* keeps the total back until the instructor accepts it. A *note* does not.

    `members` are its students, who are several only if it is a `group`'s. `id` names it in nbgrader, and fixes its
    plant. Without `notebooks`, there is nothing to mark.
    """

    members: tuple[Student, ...]
    id: str = ""
    group: str = ""
    group_number: str = ""
    notebooks: dict[str, Alignment] = field(default_factory=dict)
    other_files: dict[str, bytes] = field(default_factory=dict)
    is_from_the_site: bool = False
    doubts: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.group or self.members[0].name or self.id

    def typed_ids(self) -> list[str]:
        code = (
            cell["source"] for each in self.notebooks.values() for cell in each.cells if cell["cell_type"] == "code"
        )
        typed = ("".join(found).strip() for source in code for found in TYPED_ID.findall(source))
        return [text for text in dict.fromkeys(typed) if text not in ("", UNCHANGED_ID)]


def read(folder: Path, submission: Submission, release: Mapping[str, Notebook]) -> Submission:
    """Fills `submission` in."""
    _read_the_record(downloads.record_in(folder), submission)
    files = dict(downloads.with_archives_opened(downloads.in_folder(folder, downloads.Budget())))
    # A notebook is known by its content, since a browser or a platform may have changed the end of its name.
    notebooks = {name: cells for name, content in files.items() if (cells := cells_in(content))}
    unread = [name for name, content in files.items() if name.endswith(".ipynb") and cells_in(content) is None]
    submission.doubts += [f"{name} cannot be read as a notebook." for name in unread]
    submission.is_from_the_site = any(map(site_work.lab_in, notebooks.values()))
    work = site_work.stored_work(files)

    marked, missing = [], []
    for proper, released in release.items():
        aligned = {
            name: Alignment(site_work.as_assignment(cells, released, work), released)
            for name, cells in notebooks.items()
        }
        copies = {name: each for name, each in aligned.items() if each.share_found > 0.5 or Path(proper).stem in name}
        if copies:
            marked.append(_newest(copies, submission))
            submission.notebooks[proper] = copies[marked[-1]]
        else:
            missing.append(proper)
            submission.notebooks[proper] = Alignment(cells_in(as_bytes(released)) or [], released)
    if not marked:
        submission.notebooks, missing = {}, []
        submission.doubts.append("NOT MARKED: there is no notebook of this assignment.")
    submission.doubts += [f"{proper} is missing, so it scores 0." for proper in missing]

    others = {name: content for name, content in files.items() if not name.endswith(".ipynb")}
    others = {name: content for name, content in others.items() if not (work and site_work.RECORD.search(name))}
    submission.other_files = _beside(marked, others)
    if submission.other_files:
        submission.notes.append(f"Also handed in: {', '.join(first_few(list(others), 5))}.")
    return submission


def _read_the_record(record: downloads.Record, submission: Submission) -> None:
    if record.late:
        submission.notes.append("LATE, with nothing taken off.")
    if record.gone:
        submission.doubts.append("The last download no longer has this submission.")
    if len(record.group_numbers) > 1:
        submission.doubts.append("The download has several groups of this name, and their files are mixed.")
    elif record.group_numbers:
        submission.group_number = record.group_numbers[0]


def _numbers_in(name: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", PurePosixPath(name).name)]


def _newest(copies: Mapping[str, Alignment], submission: Submission) -> str:
    name = max(copies, key=_numbers_in)
    if others := [other for other, each in copies.items() if each.answers() != copies[name].answers()]:
        submission.doubts.append(f"{name} was marked, as it seems the newest, but {' and '.join(others)} differs.")
    if copies[name].share_found <= 0.5:
        submission.doubts.append(f"{name} has little in common with the released notebook.")
    submission.notes += [
        f"The cell {cell} was copied or split. All its parts ran, in order." for cell in copied_answers(copies[name])
    ]
    return name


def _beside(notebooks: list[str], others: Mapping[str, bytes]) -> dict[str, bytes]:
    """The other files, under the paths that they had on the student's computer, as seen from a notebook."""
    homes = sorted({PurePosixPath(name).parent for name in notebooks}, reverse=True)
    placed, without_numbers = {}, {}
    for name in sorted(others, key=_numbers_in):
        path = PurePosixPath(name)
        inside = next((path.relative_to(home) for home in homes if path.is_relative_to(home)), path)
        *parents, last = map(folder_name, inside.parts or [name])
        placed["/".join([*parents, last])] = others[name]
        without_numbers["/".join([*parents, folder_name(ADDED_NUMBERS.sub("", last))])] = others[name]
    everything = without_numbers | placed
    everything.pop("timestamp.txt", None)  # nbgrader would believe it
    return everything
