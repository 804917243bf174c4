"""Put Python on the site: Pyodide, NumPy and the package, as a few compressed files for scripts/bundles/worker.js."""

import gzip
import hashlib
import io
import json
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Mapping
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile, ZipInfo

from .cells import Json
from .libraries import HERE, CannotBuild, npm


class Pin(NamedTuple):
    version: str
    sha256: str


# To move these, choose a Pyodide release for which the package index has a NumPy wheel. Pyodide's pyodide-lock.json
# gives its Python and its "abi_version", which make the two tags below. Change the versions and the tags, and build:
# the build stops and prints each new hash. Compare that with the publisher's, put it here, and run tests/slow/site.
PYODIDE = Pin("314.0.8", "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb")
NUMPY = Pin("2.6.0", "25d2d483a1f15de63ea4a840f2ba0995bcf6e752a51394d67d3460632022a7fc")
WHEEL_TAGS = ["--python-version", "3.14", "--platform", "pyemscripten_2026_0_wasm32"]

ROOT = HERE.parents[1]
AS_THEY_COME = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json"]
# These are left out, to keep the download small. ZIP files need the encoding cp437, and the live picture
# needs plots/wedge.py.
LEFT_OUT = """
    numpy/tests/* numpy/*/tests/* numpy/*_tests.*.so numpy/f2py/* */include/* */_examples/* *.pyi *.pxd *.a */RECORD
    elsp_teach/instructor/* elsp_teach/plots/[!w]* elsp_teach/widgets/*
    email/* http/* urllib/r* wsgiref/* xmlrpc/* ftplib.py imaplib.py mailbox.py poplib.py smtplib.py socketserver.py
    encodings/cp[!4]* encodings/iso* encodings/mac* xml/dom/* xml/sax/* sqlite3/*
    multiprocessing/* concurrent/futures/process.py configparser.py optparse.py pdb.py pickletools.py plistlib.py
"""
OUR_SCRIPTS = ["__init__.py", "cells.py", "questions.py", "in_browser/*.py"]

Files = dict[str, bytes]


def write(folder: Path, lessons: Json) -> None:
    """`lessons` is what `in_browser.lessons` reads: the code of every lesson."""
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        pyodide = _fetch_pyodide(scratch)
        standard = _trimmed(_unzipped(pyodide / "python_stdlib.zip"))
        (pyodide / "python_stdlib.zip").write_bytes(_zipped(standard))
        packages = _trimmed(_fetch_numpy(scratch) | _our_files())
        packages["website/in_browser/lessons.json"] = json.dumps(lessons).encode()
        _compile_what_is_imported(pyodide, standard, packages)
        files = {name: (pyodide / name).read_bytes() for name in AS_THEY_COME}
    files["python_stdlib.zip"] = _zipped(standard)
    files["packages.zip"] = _zipped(packages)

    # The files are compressed here, because a host may not do it. A file's name changes whenever its content does.
    folder.mkdir(parents=True)
    listing = {}
    for name, content in files.items():
        stored = folder / f"{name}.{hashlib.sha256(content).hexdigest()[:12]}.bin"
        stored.write_bytes(gzip.compress(content, mtime=0))
        listing[name] = {"file": stored.name, "bytes": stored.stat().st_size}
    (folder / "files.json").write_text(json.dumps(listing), encoding="utf-8")


def require_hash(file: Path, pin: Pin) -> None:
    found = hashlib.sha256(file.read_bytes()).hexdigest()
    if found != pin.sha256:
        raise CannotBuild(f"{file.name} has the SHA-256 hash {found}, and {Path(__file__).name} pins {pin.sha256}.")


def _fetch_pyodide(scratch: Path) -> Path:
    wanted = f"pyodide@{PYODIDE.version}"
    npm("pack", wanted, "--pack-destination", scratch, purpose=f"fetch {wanted}")
    (packed,) = scratch.glob("pyodide-*.tgz")
    require_hash(packed, PYODIDE)
    with tarfile.open(packed) as archive:
        archive.extractall(scratch, filter="data")
    return scratch / "package"


def _fetch_numpy(scratch: Path) -> Files:
    wanted = f"numpy=={NUMPY.version}"
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", "--only-binary=:all:", *WHEEL_TAGS]
    done = subprocess.run([*pip, "--dest", str(scratch), wanted], capture_output=True, text=True)
    if done.returncode:
        raise CannotBuild(f"pip could not fetch {wanted} for the browser. It said:\n{done.stderr.strip()}")
    (wheel,) = scratch.glob("numpy-*.whl")
    require_hash(wheel, NUMPY)
    return _unzipped(wheel)


def _trimmed(files: Files) -> Files:
    return {name: files[name] for name in files if not any(fnmatch(name, pattern) for pattern in LEFT_OUT.split())}


def _our_files() -> Files:
    """They are laid out as in an installed package."""
    files = {}
    for path in sorted(ROOT.glob("elsp_teach/**/*.py")):
        files[path.relative_to(ROOT).as_posix()] = path.read_bytes()
    for path in sorted(ROOT.glob("data/**/*.csv")):
        files[f"elsp_teach/_{path.relative_to(ROOT).as_posix()}"] = path.read_bytes()
    for path in sorted(path for pattern in OUR_SCRIPTS for path in HERE.glob(pattern)):
        files[path.relative_to(HERE.parent).as_posix()] = path.read_bytes()
    return files


def _compile_what_is_imported(pyodide: Path, standard: Files, packages: Files) -> None:
    """Compiling takes most of Python's start in a browser, so the same Python does it now, under Node.js."""
    given, made = pyodide / "packages.zip", pyodide / "compiled.zip"
    given.write_bytes(_zipped(packages))
    npm("exec", "--no", "--", "node", HERE / "compile.js", pyodide, given, made, purpose="start Pyodide under Node.js")
    for name, bytecode in _unzipped(made).items():
        if name.startswith("elsp_teach/"):  # the package reads its own source, so that stays
            packages[name] = bytecode
            continue
        files = standard if name.removesuffix("c") in standard else packages
        del files[name.removesuffix("c")]
        files[name] = bytecode


def _unzipped(path: Path) -> Files:
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _zipped(files: Mapping[str, bytes]) -> bytes:
    """Not compressed, because gzip does better on the whole, and with no dates, so that a new build is the same."""
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(ZipInfo(name), content)
    return buffer.getvalue()
