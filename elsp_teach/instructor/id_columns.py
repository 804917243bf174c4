"""A course remembers which column of IDs its instructor has named, so that no later command asks again."""

import json
from pathlib import Path

from .._saving import save
from . import class_list

MEMORY = ".id-columns.json"


def read_list(course: Path, path: str, heading: str | None) -> class_list.ClassList:
    memory = course / MEMORY
    before = json.loads(memory.read_bytes()) if memory.exists() else []
    listed = class_list.read(path, heading, before)
    if heading:
        course.mkdir(parents=True, exist_ok=True)
        save(memory, lambda: json.dumps([*dict.fromkeys([heading, *before])]).encode(), overwrite=True)
    return listed
