"""Sort a platform's download by student, into the course's folder `submitted`."""

import contextlib
import io
import itertools
import json
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path, PurePosixPath

from ..._checks import InputError
from ..._saving import save_beside, write_whole
from ..class_list import Student
from .outputs import digest
from .owners import Place, folder_name, owners_of, place_of

MOST_BYTES, MOST_FILES, MOST_DEPTH = 1_000_000_000, 20_000, 5
RECORD = ".download"
DAMAGED = (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError)  # a password is a RuntimeError

Files = list[tuple[str, bytes]]


@dataclass
class Budget:
    """What may still be unpacked."""

    size: int = MOST_BYTES
    files: int = MOST_FILES

    def spend(self, sizes: Sequence[int]) -> None:
        self.size, self.files = self.size - sum(sizes), self.files - len(sizes)
        if self.size < 0 or self.files < 0:
            raise InputError("the submissions unpack to more than 1 GB or 20,000 files. Take out the largest.")


def _is_wanted(name: str) -> bool:
    return not any(part.startswith(".") or part == "__MACOSX" for part in PurePosixPath(name).parts if part != "..")


def unpacked(archive_file: Path | io.BytesIO, budget: Budget) -> Files:
    with zipfile.ZipFile(archive_file) as archive:
        members = [each for each in archive.infolist() if not each.is_dir()]
        budget.spend([each.file_size for each in members])
        files = ((_name_of(each), archive.read(each)) for each in members)
        return [(name, content) for name, content in files if _is_wanted(name)]


def _name_of(member: zipfile.ZipInfo) -> str:
    """macOS writes names in UTF-8 without the flag that says so."""
    name = member.filename
    if not member.flag_bits & 0x800:
        with contextlib.suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return name.replace("\\", "/")


def in_folder(folder: Path, budget: Budget) -> Files:
    names = (
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file() and not path.is_symlink()
    )
    wanted = sorted(filter(_is_wanted, names))
    budget.spend([(folder / name).stat().st_size for name in wanted])
    return [(name, (folder / name).read_bytes()) for name in wanted]


def with_archives_opened(files: Files) -> Iterator[tuple[str, bytes]]:
    """A student's own ZIP counts as its files. One that cannot be opened stays as it is."""
    budget = Budget()
    for name, content in files:
        try:
            yield from unpacked(io.BytesIO(content), budget) if name.lower().endswith(".zip") else [(name, content)]
        except (*DAMAGED, InputError):
            yield name, content


@dataclass(frozen=True)
class Record:
    """Kept in a submission's folder: digests of what the download held, and whether a later one has lost it."""

    files: list[str] = field(default_factory=list)
    late: bool = False
    gone: bool = False
    group_numbers: list[str] = field(default_factory=list)


def record_in(folder: Path) -> Record:
    return Record(**json.loads((folder / RECORD).read_bytes())) if (folder / RECORD).exists() else Record()


def _keep(record: Record, folder: Path) -> None:
    write_whole(folder / RECORD, json.dumps(asdict(record)).encode())


def collect(download: Path, course: Path, assignment: str, students: Sequence[Student]) -> None:
    """A folder whose files have changed since the last download is first moved to `replaced`."""
    try:
        files = in_folder(download, Budget()) if download.is_dir() else unpacked(download, Budget())
    except DAMAGED as error:
        raise InputError(f"{download} is damaged, has a password, or is no ZIP. Download it again.") from error
    parcels: dict[str, list[tuple[Place, bytes]]] = {}
    for path, content in files:
        place = place_of(path, students)
        parcels.setdefault(place.folder, []).append((place, content))
    if any(each.number for each in students) and not any(owners_of(name, students)[1] for name in parcels):
        raise InputError(
            f"no file in {download} belongs to anyone in the class list, by both its number and its name. Are both of "
            "the same assignment? For group work on Canvas, give the groups with --groups."
        )
    for name, parcel in parcels.items():
        _put(parcel, course / "submitted" / name / assignment, course / "replaced" / name)
    for record in course.glob(f"submitted/*/{assignment}/{RECORD}"):
        if record.parents[1].name not in parcels:
            _keep(replace(record_in(record.parent), gone=True), record.parent)


def _put(parcel: Sequence[tuple[Place, bytes]], folder: Path, replaced: Path) -> None:
    digests = sorted(digest(content) for _, content in parcel)
    if record_in(folder).files != digests:
        if folder.exists():
            replaced.mkdir(parents=True, exist_ok=True)
            places = (replaced / f"{folder.name}-{number}" for number in itertools.count(1))
            folder.rename(next(each for each in places if not each.exists()))
        for place, content in parcel:
            *parents, last = (folder_name(part[-100:]) for part in PurePosixPath(place.file).parts or ["unnamed"])
            path = folder.joinpath(*parents[-MOST_DEPTH:], "timestamp (2).txt" if last == "timestamp.txt" else last)
            path.parent.mkdir(parents=True, exist_ok=True)  # nbgrader would believe a timestamp.txt
            save_beside(path, content.__bytes__)
    numbers = sorted({place.group_number for place, _ in parcel} - {""})
    _keep(Record(digests, any(place.is_late for place, _ in parcel), group_numbers=numbers), folder)
