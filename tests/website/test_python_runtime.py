"""A build that cannot get the browser's Python stops, and says why."""

import pytest

from tools.website import python_runtime
from tools.website.libraries import CannotBuild


def test_a_file_with_another_hash_is_refused(tmp_path):
    (tmp_path / "pyodide.tgz").write_bytes(b"abc")
    known = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    python_runtime.require_hash(tmp_path / "pyodide.tgz", python_runtime.Pin("1", known))
    with pytest.raises(CannotBuild, match=f"pyodide.tgz has the SHA-256 hash {known}, and python_runtime.py pins"):
        python_runtime.require_hash(tmp_path / "pyodide.tgz", python_runtime.PYODIDE)


def test_without_npm_the_build_says_what_it_is_needed_for(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(CannotBuild, match=r"npm is needed to fetch pyodide@.*not installed"):
        python_runtime.write(tmp_path / "python", {})
    assert list(tmp_path.iterdir()) == []


def test_a_wheel_that_cannot_be_had_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    with pytest.raises(CannotBuild, match=r"(?s)pip could not fetch numpy==.* for the browser. It said:\n.+"):
        python_runtime._fetch_numpy(tmp_path)
