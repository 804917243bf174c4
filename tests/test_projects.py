"""Each project's first step runs alone and prints what it says, and its rubric adds up."""

import ast
import re

import pytest

from tests.samples import ROOT

PAGE = (ROOT / "docs" / "projects.md").read_text(encoding="utf-8")
SHARED, *PROJECTS = re.split(r"^## ", PAGE, flags=re.M)
each_project = pytest.mark.parametrize("project", PROJECTS, ids=[text.splitlines()[0] for text in PROJECTS])


def first_step(project):
    (code,) = re.findall(r"```python\n(.*?)```", project, re.S)
    return code


def points(text):
    rows = re.findall(r"^\|.*\|(.*)\|$", text, re.M)[2:]  # after the heading and its rule
    return sum(map(int, rows))


def private_names(code):
    names = []
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Attribute):
            names.append(node.attr)
        elif isinstance(node, ast.ImportFrom):
            names += (node.module or "").split(".")
        elif isinstance(node, ast.alias):
            names += node.name.split(".")
    return [name for name in names if name.startswith("_")]


def test_there_are_seven_projects_with_all_their_parts():
    assert [project.split(".")[0] for project in PROJECTS] == list("1234567")
    for project in PROJECTS:
        parts = re.findall(r"^\*\*(.*?)\.\*\*", project, re.M)
        assert parts == ["Question", "Lessons", "First step", "Yardstick", "What to expect"]


@each_project
def test_a_first_step_prints_what_it_says(project, tmp_path, monkeypatch, capsys):
    code = first_step(project)
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", code) != []


@each_project
def test_a_first_step_uses_only_public_names(project):
    assert private_names(first_step(project)) == []


@pytest.mark.parametrize("code", ["a._b.c", "import a._b", "from a._b import c", "from a import _b as c"])
def test_a_private_name_is_noticed(code):
    assert private_names(code) == ["_b"]


@each_project
def test_a_rubric_adds_up_to_twenty(project):
    assert points(SHARED) + points(project) == 20
    assert f"gives {points(project)} of them, and these shared criteria give the other {points(SHARED)}." in SHARED
