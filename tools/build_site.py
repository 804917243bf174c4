"""Build the course as a static web site, from the committed lessons and docs. Needs the extra `site`."""

import argparse
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from elsp_teach.instructor import lessons

try:
    from sphinx.cmd import build as sphinx_build
    from website import figures, frames, libraries, pages, progress, with_python, wording
    from website.book import contents, lectures, typefaces
except ModuleNotFoundError as missing:
    sys.exit(f"{missing}. Install the site's tools with: python -m pip install -e '.[site]'")

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ROOT / "tools" / "website" / "sphinx"
DOWNLOAD = [
    *["start.py", "pyproject.toml", "environment.yml", "README.md", "CHANGELOG.md", "LICENSE", "docs/*.*"],
    *["data/**/*.*", "elsp_teach/**/*.py", "elsp_teach/py.typed", "notebooks/*.ipynb", "notebooks/lectures/*.ipynb"],
]


def offer_download(stage: Path) -> None:
    """The site does not know the repository's address, so it carries the course as a ZIP file."""
    with ZipFile(stage / "elsp-teach.zip", "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(path for pattern in DOWNLOAD for path in ROOT.glob(pattern)):
            archive.write(path, "elsp-teach" / path.relative_to(ROOT))


def offer_notebooks(stage: Path) -> None:
    """Each lesson's real notebook goes beside its page. Sphinx copies the folder `files` as it is."""
    folder = stage / "files" / "notebooks"
    folder.mkdir(parents=True)
    for lesson in lessons.shipped():
        shutil.copy(lesson, folder)


def gather(stage: Path) -> None:
    """Lay the pages out as in the repository, so that their links hold."""
    libraries.install()
    shutil.copytree(SOURCES, stage, dirs_exist_ok=True)
    libraries.bundle(stage / "static")
    libraries.write_licences(stage / "static")
    with_python.write_files(stage / "static")
    typefaces.copy(stage / "static")
    for folder in "docs", "data":
        shutil.copytree(ROOT / folder, stage / folder)
    for file in "LICENSE", "CHANGELOG.md", "README.md":
        shutil.copy(ROOT / file, stage)
    for doc in stage.glob("docs/*.md"):
        doc.write_text(wording.for_the_web(doc.read_text("utf-8")), "utf-8")
    (stage / "notebooks").mkdir()
    notebooks = {path.name: wording.read(path) for path in lessons.shipped()}
    used = {name for each in notebooks.values() for cell in each["cells"] if (name := frames.widget_name(cell))}
    drawn = frames.draw_all(sorted(used), stage / "static" / "frames")
    redrawn = figures.draw_all([lessons.read(path) for path in lessons.shipped()], stage / "static" / figures.FOLDER)
    for name, notebook in notebooks.items():
        page = pages.practice_page(notebook) if name == "practice.ipynb" else pages.lesson_page(notebook, drawn)
        (stage / "notebooks" / name).write_bytes(lessons.as_bytes(figures.with_pictures(page, redrawn)))
    offer_download(stage)
    offer_notebooks(stage)
    lectures.write(stage)
    (stage / "index.md").write_text(contents.front_page(), encoding="utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "_site", help="default: _site")
    arguments = parser.parse_args()
    if not all(map(find_spec, ["sphinx", "myst_nb", "furo"])):
        parser.error("the site's tools are missing. Install them with: python -m pip install -e '.[site]'")
    if any(arguments.folder.glob("*")) and not (arguments.folder / ".buildinfo").exists():
        parser.error(f"{arguments.folder} holds other files than a site. Name a new folder")

    with tempfile.TemporaryDirectory() as scratch:
        stage, built = Path(scratch, "source"), Path(scratch, "html")
        try:
            gather(stage)
        except libraries.CannotBuild as reason:
            sys.exit(f"The site was not built. {reason}")
        options = ["--quiet", "--fail-on-warning", "-d", f"{scratch}/cache"]
        failed = sphinx_build.build_main([*options, str(stage), str(built)])
        if not failed:
            progress.add_to(built)
            shutil.rmtree(arguments.folder / "_static", ignore_errors=True)
            shutil.copytree(built, arguments.folder, dirs_exist_ok=True)
            print(f"To read the site, open {arguments.folder / 'index.html'}")
            print("To run Python in its pages too, type this, and open the address that it prints:")
            print(f'python -m http.server --bind 127.0.0.1 --directory "{arguments.folder}"')
    return failed


if __name__ == "__main__":
    sys.exit(main())
