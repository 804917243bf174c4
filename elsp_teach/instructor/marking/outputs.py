"""The folder `marks`, and what one run of an assignment's marking remembers for the next."""

import hashlib
import json
from pathlib import Path
from typing import Any

from ..._saving import save, save_beside


class Outputs:
    """`kept` holds the class list's options, accepted doubts, uploaded grades, and a digest of each file we wrote.

    Its "withdrawn" has the marks that version 3 withdrew.
    """

    def __init__(self, course: Path, assignment: str) -> None:
        self.folder = course / "marks"
        self._memory = self.folder / f".{assignment}.json"
        self.kept: dict[str, Any] = {
            name: {} for name in ("class list", "accepted", "uploaded", "withdrawn", "written")
        }
        if self._memory.exists():
            self.kept |= json.loads(self._memory.read_bytes())

    def write(self, name: str, content: bytes) -> Path:
        """If someone has changed the file since we wrote it, their version is kept beside it. `remember` follows."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and digest(theirs := path.read_bytes()) not in (
            self.kept["written"].get(name),
            digest(content),
        ):
            print(f"Your edited {name} is kept as {save_beside(path.with_stem(f'{path.stem} edited'), lambda: theirs)}")
        save(path, lambda: content, overwrite=True)
        self.kept["written"][name] = digest(content)
        return path

    def remove(self, name: str) -> None:
        """A file of ours that is out of date."""
        path = self.folder / name
        if path.exists() and digest(path.read_bytes()) == self.kept["written"].get(name):
            path.unlink()

    def remember(self) -> None:
        self.folder.mkdir(exist_ok=True)
        save(self._memory, lambda: json.dumps(self.kept, indent=1).encode(), overwrite=True)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
