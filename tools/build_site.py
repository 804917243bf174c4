"""Build the course as a static web site, from the committed lessons and docs. Needs the extra `site`."""

import argparse
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from website import frames, libraries, pages

from elsp_teach.instructor import lessons

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ROOT / "tools" / "website" / "sphinx"
MATHJAX = libraries.INSTALLED / "mathjax" / "es5" / "tex-chtml.js"
MATHJAX_FONTS = "output/chtml/fonts/woff-v2"
DOWNLOAD = [
    *["start.py", "pyproject.toml", "environment.yml", "README.md", "CHANGELOG.md", "LICENSE", "docs/*.*"],
    *["data/**/*.*", "elsp_teach/**/*.py", "elsp_teach/py.typed", "notebooks/*.ipynb", "notebooks/lectures/*.ipynb"],
]
CONTENTS = {
    "Lessons": ["notebooks/*"],
    "For students": ["docs/students", "docs/glossary", "docs/reading", "docs/troubleshooting", "docs/sources"],
    "For instructors": [
        "docs/instructors",
        "docs/marking",
        "docs/marking-examples",
        "docs/exams",
        "docs/server",
        "docs/setup",
        "docs/paper",
    ],
    "Manual": ["docs/package", "docs/fuzzy-models", "docs/schedules", "docs/tables", "data/README", "reference"],
    "The project": ["CHANGELOG", "docs/speed", "docs/developing"],
}


def offer_download(stage: Path) -> None:
    """The site does not know the repository's address, so it carries the course as a ZIP file."""
    with ZipFile(stage / "elsp-teach.zip", "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(path for pattern in DOWNLOAD for path in ROOT.glob(pattern)):
            archive.write(path, "elsp-teach" / path.relative_to(ROOT))
    page = stage / "docs" / "students.md"
    words = "On the course's repository page, choose to download it as a ZIP file"
    page.write_text(page.read_text("utf-8").replace(words, "Download [the ZIP file](../elsp-teach.zip)"), "utf-8")


def gather(stage: Path, mathjax: Path) -> None:
    """Lay the pages out as in the repository, so that their links hold. The README is the front page."""
    libraries.install()
    shutil.copytree(SOURCES, stage, dirs_exist_ok=True)
    libraries.bundle(stage / "static")
    for folder in "docs", "data":
        shutil.copytree(ROOT / folder, stage / folder)
    for file in "LICENSE", "CHANGELOG.md":
        shutil.copy(ROOT / file, stage)
    (stage / "notebooks").mkdir()
    notebooks = {path.name: lessons.read(path) for path in lessons.shipped()}
    used = {name for each in notebooks.values() for cell in each["cells"] if (name := frames.widget_name(cell))}
    drawn = frames.draw_all(sorted(used), stage / "static" / "frames")
    for name, notebook in notebooks.items():
        page = pages.practice_page(notebook) if name == "practice.ipynb" else pages.lesson_page(notebook, drawn)
        (stage / "notebooks" / name).write_bytes(lessons.as_bytes(page))
    offer_download(stage)
    front = (ROOT / "README.md").read_text(encoding="utf-8")
    for caption, names in CONTENTS.items():
        front += "\n".join(["\n```{toctree}", ":hidden:", ":glob:", f":caption: {caption}", "", *names, "```\n"])
    (stage / "index.md").write_text(front, encoding="utf-8")
    shutil.copy(mathjax, stage / "static" / "mathjax.js")
    if (mathjax.parent / MATHJAX_FONTS).is_dir():
        shutil.copytree(mathjax.parent / MATHJAX_FONTS, stage / "static" / MATHJAX_FONTS)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "_site", help="default: _site")
    parser.add_argument("--mathjax", type=Path, metavar="FILE", help="MathJax 3's tex-chtml.js; default: from npm")
    arguments = parser.parse_args()
    if arguments.mathjax and not arguments.mathjax.is_file():
        parser.error(f"{arguments.mathjax} is not a file")
    if not all(map(find_spec, ["sphinx", "myst_nb", "furo"])):
        parser.error("the site's tools are missing. Install them with: python -m pip install -e '.[site]'")
    if any(arguments.folder.glob("*")) and not (arguments.folder / ".buildinfo").exists():
        parser.error(f"{arguments.folder} holds other files than a site. Name a new folder")
    from sphinx.cmd.build import build_main

    with tempfile.TemporaryDirectory() as scratch:
        stage, built = Path(scratch, "source"), Path(scratch, "html")
        try:
            gather(stage, arguments.mathjax or MATHJAX)
        except libraries.CannotBuild as reason:
            sys.exit(f"The site was not built. {reason}")
        failed = build_main(["--quiet", "--fail-on-warning", "-d", f"{scratch}/cache", str(stage), str(built)])
        if not failed:
            shutil.rmtree(arguments.folder / "_static" / "frames", ignore_errors=True)
            shutil.copytree(built, arguments.folder, dirs_exist_ok=True)
            print(f"Open {arguments.folder / 'index.html'}")
    return failed


if __name__ == "__main__":
    sys.exit(main())
