"""Fetch the JavaScript libraries that package.json lists, and bundle the site's scripts with them."""

import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
INSTALLED = HERE / "node_modules"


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
