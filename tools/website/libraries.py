"""Fetch the JavaScript libraries that package.json lists, and bundle the site's scripts with them."""

import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
INSTALLED = HERE / "node_modules"
PYTHON_NOTICE = """\
The folder python holds Pyodide, under the Mozilla Public License 2.0. Its source is at github.com/pyodide/pyodide.
It contains Python, under the Python Software Foundation License. Some modules of Python and NumPy are left out, and
others are compiled. NumPy's licences are inside packages.zip. The libraries below were used to make this site."""


class CannotBuild(Exception):
    """Its text tells the person who builds the site what is missing."""


def npm(*arguments: str | Path, purpose: str) -> str:
    """Run npm in this folder, and return what it prints."""
    program = shutil.which("npm")
    if program is None:
        raise CannotBuild(f"npm is needed to {purpose}, and it is not installed. It comes with Node.js.")
    done = subprocess.run([program, "--loglevel=error", *arguments], cwd=HERE, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise CannotBuild(f"npm could not {purpose}. It said:\n{done.stderr.strip()}")
    return done.stdout


def install() -> None:
    npm("install", "--no-package-lock", "--no-audit", "--no-fund", purpose="fetch the site's libraries")


def bundle(folder: Path) -> None:
    """Each file in scripts/bundles becomes one plain script, because a page on disk may not load a module."""
    entries = sorted((HERE / "scripts" / "bundles").glob("*.js"))
    options = ["--bundle", "--minify", "--format=iife", "--log-level=warning", f"--outdir={folder}"]
    npm("exec", "--no", "--", "esbuild", *entries, *options, purpose="bundle the site's scripts")


def write_licences(folder: Path) -> None:
    """The bundles and the browser's Python pass on other people's work, whose licences ask for these notices."""
    notices = [PYTHON_NOTICE]
    for file in sorted([*INSTALLED.glob("*/LICEN[SC]E*"), *INSTALLED.glob("@*/*/LICEN[SC]E*")]):
        notices.append(f"{file.parent.relative_to(INSTALLED).as_posix()}\n\n{file.read_text(encoding='utf-8')}")
    (folder / "licences.txt").write_text(f"\n\n{'-' * 80}\n\n".join(notices), encoding="utf-8")
