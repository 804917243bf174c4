"""Who has handed in what, and what is doubtful about it before any of it has run."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from ...exercises.labs.task import plain_id
from ..class_list import Student, words_of
from ..lessons import Notebook
from . import downloads, folders, owners
from .alignment import is_marked_by_hand, role
from .folders import Submission

FEWEST_WORDS_COPIED = 8


def of_the_class(
    course: Path, assignment: str, release: Mapping[str, Notebook], students: Sequence[Student] | None
) -> list[Submission]:
    """One for each student or group, and then one for each other folder. Without a list, the folders are the class."""
    every_folder = sorted(path for path in course.glob("submitted/[!.]*") if path.is_dir())
    if students is None:
        students = [Student(folder.name) for folder in every_folder]
    own_names = {plain_id(owners.folder_of(student)) for student in students}

    def rank(folder: Path) -> tuple[bool, bool]:
        return downloads.record_in(folder / assignment).gone, plain_id(folder.name) not in own_names

    found: dict[Student, Submission] = {}
    strangers = []
    for folder in sorted((each for each in every_folder if (each / assignment).is_dir()), key=rank):
        group, members = owners.owners_of(folder.name, students)
        rivals = [found[member] for member in members if member in found]
        if members and not rivals:
            submission = folders.read(folder / assignment, Submission(members, group=group), release)
            submission.id = _id_of(submission, folder.name)
            found |= dict.fromkeys(members, submission)
        elif not downloads.record_in(folder / assignment).gone:  # which a later download has put in another folder
            strangers.append(folders.read(folder / assignment, Submission((Student("", folder.name),)), release))
            for rival in rivals:
                rival.doubts.append(f"submitted/{folder.name} is this student's too, and was not marked.")
    left = [each for each in strangers if not _adopted(each, students, found)]
    listed = (found.get(each) or Submission((each,), doubts=["There is no submission."]) for each in students)
    everyone = [*{id(each): each for each in listed}.values(), *left]
    _check_ids(everyone, any("lab_task(" in cell["source"] for each in release.values() for cell in each["cells"]))
    _check_for_copying(everyone)
    return everyone


def _id_of(submission: Submission, folder: str) -> str:
    """A group's plant is that of the member whose ID the notebook holds."""
    ids = sorted((member.id for member in submission.members if member.id), key=plain_id)
    typed = submission.typed_ids()
    if plain_id(folder) in map(plain_id, ids):
        return folder
    held = [each for each in ids if plain_id(each) in map(plain_id, typed)]
    return (*held, *ids, *typed, folder)[0]


def _adopted(stranger: Submission, students: Sequence[Student], found: dict[Student, Submission]) -> bool:
    """Give a folder of no known name to the student whose ID is typed in it, if they have no other."""
    folder, typed = stranger.name, stranger.typed_ids()
    owner = next((each for each in students if each.id and [plain_id(each.id)] == list(map(plain_id, typed))), None)
    if owner is None or owner in found:
        says = f" It has the ID {' and '.join(typed)}." if typed else ""
        stranger.notebooks = {}
        stranger.doubts = [
            f"NOT MARKED: submitted/{folder} is not the folder of anyone in the class list, or is a second one.{says}"
        ]
        if owner is not None and not any(f"submitted/{folder} " in doubt for doubt in found[owner].doubts):
            found[owner].doubts.append(f"submitted/{folder} has this ID too, and was not marked.")
        return False
    stranger.members, stranger.id, found[owner] = (owner,), owner.id, stranger
    stranger.doubts.append(f"Only the ID typed in it shows that submitted/{folder} is this student's.")
    return True


def _check_ids(everyone: Sequence[Submission], has_a_task: bool) -> None:
    seen: dict[str, Submission] = {}
    for each in (each for each in everyone if each.notebooks):
        typed, has_answers = each.typed_ids(), any(any(found.answers().values()) for found in each.notebooks.values())
        if each.id != owners.folder_name(each.id):
            each.notebooks = {}
            each.doubts.append(f"NOT MARKED: the ID {each.id!r} cannot be the name of a folder.")
        elif (first := seen.setdefault(plain_id(each.id), each)) is not each:
            each.notebooks = {}
            each.doubts.append(f"NOT MARKED: {first.name} has the ID {each.id} too.")
            first.doubts.append(f"{each.name} has the ID {each.id} too.")
        elif has_a_task and has_answers and set(map(plain_id, typed)) != {plain_id(each.id)}:
            said = f"the ID {' and '.join(typed)}" if typed else "no ID"
            each.doubts.append(f"The notebook has {said}, but was marked against the plant of {each.id}.")
        elif has_a_task and not any(member.id for member in each.members):
            each.notes.append("The class list has no ID, so the one in the notebook was used.")


def _check_for_copying(everyone: Sequence[Submission]) -> None:
    writers: dict[tuple[str, str], list[Submission]] = defaultdict(list)
    for each in everyone:
        for found in each.notebooks.values():
            for number, cell in enumerate(found.released):
                if is_marked_by_hand(cell) and cell["cell_type"] != "code":
                    writers[role(cell)["grade_id"], words_of(found.answer(number))].append(each)
    for (question, words), group in writers.items():
        for each in group if len(group) > 1 and len(words.split()) >= FEWEST_WORDS_COPIED else ():
            others = ", ".join(other.id for other in group if other is not each)
            each.doubts.append(f"The answer to {question} is the same as that of {others}.")
