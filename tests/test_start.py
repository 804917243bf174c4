"""When start.py installs and when it does not. `.ci/run` goes through a real install."""

import importlib.util
import os
import shutil
import signal
import subprocess
import sys

import pytest

from tests.samples import ROOT

RUN = subprocess.run  # which the fixture replaces


@pytest.fixture
def start(tmp_path, monkeypatch):
    """start.py in a scratch clone. `start.steps` records what it would have run."""
    for name in "start.py", "pyproject.toml":
        shutil.copy(ROOT / name, tmp_path)
    spec = importlib.util.spec_from_file_location("start", tmp_path / "start.py")
    start = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(start)
    start.steps, start.failure = [], None

    def create(folder, clear, **_):
        start.steps.append("clear" if clear else "reuse")
        start.BIN.mkdir(parents=True, exist_ok=True)
        start.PYTHON.write_text("works")
        (folder / "pyvenv.cfg").write_text(f"command = python -m venv {folder}", encoding="utf-8")

    def run(command, **_):
        if "pip" not in command:
            return subprocess.CompletedProcess(command, int(start.PYTHON.read_text() != "works"))
        if start.failure:
            raise start.failure
        start.steps.append(f"install {command[-1]}")

    monkeypatch.setattr(start.venv, "create", create)
    monkeypatch.setattr(subprocess, "run", run)
    monkeypatch.setattr(subprocess, "call", lambda command, **_: start.steps.append(command[-1]) or 7)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    return start


def test_it_installs_once_and_passes_arguments_and_exit_codes_on(start):
    assert [start.main(arguments) for arguments in (["a"], ["b"], ["test", "-x"], ["test", "-q"], ["c"])] == [7] * 5
    assert start.steps == ["clear", "install .", "a", "b", "install .[test]", "-x", "-q", "c"]


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), subprocess.CalledProcessError(1, "pip")])
def test_an_unfinished_install_is_made_afresh(start, failure):
    start.failure = failure
    with pytest.raises(SystemExit, match="run the same command again"):
        start.main(["a"])
    start.failure = None
    start.main(["b"])
    assert start.steps == ["clear", "clear", "install .", "b"]


@pytest.mark.parametrize(
    "change",
    [
        lambda s: s.PYTHON.unlink(),
        lambda s: s.PYTHON.write_text("a newer Python, which finds none of the old one's packages"),
        lambda s: (s.ENV / "pyvenv.cfg").write_text("command = python -m venv /another/place"),
    ],
)
def test_a_lost_or_upgraded_python_or_a_move_brings_a_new_install(start, change):
    start.main(["a"])
    change(start)
    start.main(["b"])
    assert start.steps[3:] == ["clear", "install .", "b"]


def test_new_requirements_offline_keep_the_working_install_until_they_can_be_met(start, capsys):
    start.main(["a"])
    (start.ROOT / "pyproject.toml").write_text("new")
    start.failure = subprocess.CalledProcessError(1, "pip")
    start.main(["b"])
    assert "uses the earlier install" in capsys.readouterr().out
    with pytest.raises(SystemExit, match="run the same command again"):
        start.main(["test"])  # the earlier install has no test tools
    start.failure = None
    start.main(["c"])
    assert start.steps[3:] == ["b", "install .", "c"]


def test_a_path_that_is_too_long_is_named_before_anything_is_installed(start, monkeypatch):
    def touch_as_windows_does(path):
        if len(str(path)) >= 260:
            raise FileNotFoundError

    monkeypatch.setattr(start, "LONGEST_INSIDE", 260 - len(str(start.ROOT)))
    monkeypatch.setattr(type(start.ROOT), "touch", touch_as_windows_does)
    with pytest.raises(SystemExit, match="path of this folder is too long"):
        start.main([])
    assert start.steps == []


def test_the_environment_finds_the_clone_without_a_pth_file_and_its_kernels_give_tips(start):
    (packages := start.ENV / "lib" / "python3" / "site-packages").mkdir(parents=True)
    (packages / "_elsp_teach.pth").write_text(str(start.ROOT))
    (start.ROOT / "elsp_teach").mkdir()
    (start.ROOT / "elsp_teach" / "__init__.py").write_text("from .part import WHERE")
    (start.ROOT / "elsp_teach" / "part.py").write_text("WHERE = 'the clone'")
    start.finish()
    code = f"import sys; sys.path.append({str(packages)!r}); import elsp_teach.part; print(elsp_teach.WHERE)"
    assert RUN([sys.executable, "-I", "-S", "-c", code], capture_output=True, text=True).stdout == "the clone\n"
    assert not list(packages.glob("*.pth"))

    tips = start.ENV / "etc" / "ipython" / "startup" / "elsp_teach_tips.py"
    session = [sys.executable, "-m", "IPython", "--simple-prompt", "-i", str(tips)]
    variables = os.environ | {"IPYTHONDIR": str(start.ROOT), "PYTHONIOENCODING": "utf-8"}
    printed = RUN(session, input=b"np.pi\n", capture_output=True, env=variables).stdout
    assert b"Tip: The cells above have not been run" in printed
