"""Install the course as an instructor would, far from the checkout, and run lessons from the copy."""

import os
import shutil
import subprocess
import sys
import venv

import nbformat
import pytest

import elsp_teach
from tests.lessons.reading import LESSONS
from tests.samples import ROOT

ASCII = {"LC_ALL": "C", "LANG": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def run(*command, cwd, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def repository(folder):
    """A repository of the files as they stand, so that a change is tested before it is committed."""
    for name in run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy", cwd=folder)
    return folder


def printed(notebook):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
    return "".join(output.get("text") or output.get("data", {}).get("text/plain", "") for output in outputs)


@pytest.mark.parametrize(
    ("source", "locale", "lessons"),
    [
        ("wheel", ASCII, ["00_start_here", "12_your_own_plant"]),  # these two read the shipped data
        ("git", {}, ["05_the_fuzzy_model", "12_your_own_plant"]),
    ],
    ids=["wheel, ASCII locale", "git URL"],
)
def test_it_installs_and_its_lessons_run(tmp_path, source, locale, lessons):
    clone, home, tools = repository(tmp_path / "clone"), tmp_path / "home", tmp_path / "env" / "bin"
    home.mkdir()
    venv.create(tools.parent, with_pip=True, symlinks=True)
    if source == "wheel":
        run(sys.executable, "-m", "pip", "wheel", "--no-deps", clone, cwd=tmp_path)
    (wanted,) = tmp_path.glob("*.whl") if source == "wheel" else [f"git+{clone.as_uri()}"]
    run(tools / "pip", "install", "--no-compile", wanted, cwd=home)
    shutil.rmtree(clone)

    variables = locale | {"HOME": str(home), "PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"}

    def student(*command):
        return run(*command, cwd=home, **variables)

    if locale:
        assert "utf" not in student("python", "-c", "import locale; print(locale.getpreferredencoding())").lower()
    installed = {line.split("==")[0] for line in student("pip", "list", "--format=freeze").split()}
    assert "numpy" in installed
    assert not installed & {"pytest", "nbval", "hypothesis", "playwright", "pymoo", "nbgrader", "Sphinx", "distributed"}
    assert student("elsp-teach", "--version").split() == ["elsp-teach", elsp_teach.__version__]
    assert "--no-solutions" in student("elsp-teach", "--help")

    student("elsp-teach", "course", "--assignment", "lab", "--lessons", "13")
    student("elsp-teach", "--no-open", "--no-solutions")
    assert sorted(path.stem for path in (home / "my-lessons").iterdir()) == [*LESSONS, "practice", "project"]
    student("elsp-teach", "course", "--lectures")
    assert len(list(home.glob("course/lectures/*.ipynb"))) == 5
    for lesson in lessons:
        path = home / "my-lessons" / f"{lesson}.ipynb"
        student("jupyter", "nbconvert", "--clear-output", path)
        assert not printed(nbformat.read(path, as_version=4))
        student("jupyter", "nbconvert", "--execute", "--inplace", path)
        assert printed(nbformat.read(path, as_version=4)) == printed(LESSONS[lesson])
