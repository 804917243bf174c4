"""Answer a page's request. Both are JSON, and `post` takes what is to be shown on the way."""

import json
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

from elsp_teach import InputError

from ..cells import Json
from . import labs, own_ga, practice, running
from .lessons import Course
from .running import Send


@cache
def _lessons() -> Json:
    lessons: Json = json.loads(Path(__file__).with_name("lessons.json").read_bytes())  # the build writes it
    return lessons


def answer(request: str, post: Callable[[str], None]) -> str:
    return json.dumps(respond(json.loads(request), _lessons(), lambda news: post(json.dumps(news))))


def respond(request: Json, lessons: Mapping[str, list[Json]], send: Send) -> Json:
    course = Course(lessons, request.get("code", {}))
    parts = {"my_parts": own_ga.MyParts(course), "parts": own_ga.MyParts(course, own_ga.OF_LESSON_06)}
    course.given = parts | {"student_id": request.get("studentId")}
    try:
        match request["kind"]:
            case "run":
                return running.run(course, request["name"], send)
            case "ga":
                return own_ga.run(course, request["settings"], request["own"], send)
            case "task":
                return labs.task(request["lab"], request["studentId"])
            case _:
                return practice.problem(request["topic"], request["seed"])
    except InputError as error:
        return {"status": "not yet", "message": str(error)}
