"""What one site holds: which lessons, whether with their solutions, and where their copies for Colab are."""

import re
from dataclasses import dataclass
from pathlib import Path

from elsp_teach.instructor import colab, lessons

from .cells import Json

MODEL_ANSWERS = "marking-examples.md"
LINK = re.compile(r"\[([^][]*)\]\((?:[\w./]+/)?([\w-]+\.(?:ipynb|md))(?:#[\w-]+)?\)")


@dataclass(frozen=True)
class Course:
    paths: list[Path]
    has_solutions: bool = True
    repository: colab.Repository | None = None

    @property
    def left_out(self) -> set[str]:
        """The names of the lessons' and docs' files that have no page."""
        absent = {path.name for path in lessons.shipped()} - {path.name for path in self.paths}
        return absent if self.has_solutions else absent | {MODEL_ANSWERS}

    def without_dead_links(self, markdown: str) -> str:
        left_out = self.left_out
        return LINK.sub(lambda link: link[1] if link[2] in left_out else link[0], markdown)

    def public(self, notebook: Json) -> Json:
        """Without the cells that a reader of this site must not see."""
        return lessons.for_students(notebook, solutions=self.has_solutions)

    def file(self, path: Path) -> bytes:
        return lessons.file_for_students(path, solutions=self.has_solutions)


def with_names(notebook: Json, path: Path) -> Json:
    """An instructor's own exercise has only a tag. It is named after its lesson and its check."""
    for cell in notebook["cells"]:
        if lessons.tagged(cell, "exercise") and "exercise" not in cell["metadata"] and cell["cell_type"] == "code":
            cell["source"] = cell["source"].rstrip()
            cell["metadata"]["exercise"] = re.sub(r"\W", "-", f"{path.stem[:2]}-{lessons.check_of(cell)}")
    return notebook
