"""Copies for Colab, and the branch from which it reads them."""

import ast
import json
import re
import shutil
import subprocess
import sys

import nbformat
import pandas as pd
import pytest

from elsp_teach import widgets
from elsp_teach.cli import main
from elsp_teach.instructor import assignment, colab, lessons
from elsp_teach.instructor.marking.alignment import Alignment, cells_in
from tests.samples import ROOT

ADDRESS = "https://github.com/example/course/tree/spring-term"


def test_a_copy_has_the_lessons_code_no_html_and_no_open_solution(tmp_path):
    assert main([str(tmp_path), "--colab", ADDRESS]) == 0
    for path in lessons.shipped():
        install, *cells = (copy := nbformat.read(tmp_path / path.name, as_version=4)).cells
        nbformat.validate(copy)
        assert "git+https://github.com/example/course@spring-term" in install.source
        original = lessons.read(path)["cells"]
        forms = [cell for cell in cells if cell.metadata.get("cellView") == "form"]
        code = [cell.source for cell in cells if cell.cell_type == "code" and cell not in forms]
        assert code == [cell["source"] for cell in original if cell["cell_type"] == "code"]
        assert len(forms) == sum(cell["source"].count("<details>") for cell in original)
        for form in forms:
            ast.parse(form.source)
        text = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
        assert not re.search(r"</?(span|details|summary)|<!--|\.ipynb\)", text)


def test_a_form_shows_its_text_only_if_it_is_ticked(monkeypatch):
    cell = {
        "cell_type": "markdown",
        "metadata": {},
        "source": "<details><summary>Hint</summary>It's $a$ \"\\n</details>",
    }
    _, form = colab.copy_of({"cells": [cell]}, colab.Repository.at(ADDRESS))["cells"]
    shown = []
    monkeypatch.setattr("IPython.display.display", shown.append)
    exec(form["source"], {})
    assert shown == []
    exec(form["source"].replace("False", "True"), {})
    assert shown[0].data == "It's $a$ \"\\n"


@pytest.mark.parametrize("is_there", [True, False])
def test_the_first_cell_installs_only_what_is_missing(monkeypatch, is_there):
    commands = []
    monkeypatch.setattr("importlib.util.find_spec", lambda _: is_there or None)
    monkeypatch.setattr(subprocess, "run", lambda command, **_: commands.append(command[-1]))
    exec(colab.copy_of({"cells": []}, colab.Repository.at("https://github.com/a/b.git"))["cells"][0]["source"], {})
    assert commands == ["git+https://github.com/a/b"] * (not is_there)


@pytest.mark.parametrize("address", ["a/b", "https://github.com/a", "https://github.com/a/b'); print('"])
def test_another_address_is_refused(tmp_path, capsys, address):
    assert main([str(tmp_path), "--colab", address]) == 1
    assert "not the address of a repository" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("number", ["03", "05", "08"])
def test_marking_finds_no_work_in_an_untouched_copy(number):
    (source,) = assignment.sources([number], 1).values()
    copy = colab.copy_of(source, colab.Repository.at(ADDRESS))
    for release in source, copy:
        found = Alignment(cells_in(json.dumps(copy).encode()), release)
        assert not found.has_any_work()
        assert found.share_found > 0.75


def test_a_name_with_dollar_signs_stays_text_in_a_table():
    shown = widgets.table(pd.DataFrame({"stock": [1]}, index=["$a$ <b>"]))
    assert "<span>$</span>a<span>$</span> &lt;b&gt;" in shown._repr_html_()
    assert "$a$ <b>" in repr(shown)


@pytest.mark.skipif(sys.platform != "linux" or not shutil.which("git"), reason="the workflow runs it on Linux")
def test_the_copies_become_the_branch_and_the_clone_is_left_alone(tmp_path):
    def git(*arguments):
        return subprocess.run(["git", *arguments], cwd=tmp_path, check=True, capture_output=True, text=True).stdout

    git("init", "--bare", "hub.git")
    git("clone", "hub.git", "clone")
    (copies := tmp_path / "clone" / "_site" / "colab").mkdir(parents=True)
    for name in "01.ipynb", "02.ipynb":
        (copies / name).write_text("{}")
        subprocess.run([ROOT / ".ci" / "push-colab-copies", "_site"], cwd=tmp_path / "clone", check=True)
        assert git("-C", "hub.git", "ls-tree", "--name-only", "colab").split() == [name]
        (copies / name).unlink()
    assert git("-C", "clone", "status", "--short") == ""


@pytest.mark.parametrize("option", [["--no-open"], ["--colab", ADDRESS]])
def test_no_copy_holds_a_hidden_check_or_a_rubric_and_a_solution_needs_no_tag(tmp_path, option):
    cells = [
        nbformat.v4.new_code_cell("hidden = 1", metadata={"tags": ["hidden-check"]}),
        nbformat.v4.new_markdown_cell("a rubric", metadata={"tags": ["by-hand"]}),
        nbformat.v4.new_markdown_cell("<details><summary>Solution</summary>It is b.</details>"),
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), mine := tmp_path / "mine.ipynb")
    for folder, more, wanted in ("with", [], ["It is b."]), ("without", ["--no-solutions"], []):
        main([str(tmp_path / folder), "--lessons", str(mine), *option, *more])
        text = (tmp_path / folder / "mine.ipynb").read_text(encoding="utf-8")
        assert [each for each in ("hidden = 1", "a rubric", "It is b.") if each in text] == wanted
