"""Build the course as a static web site, from the committed lessons and docs. Needs the extra `site`."""

import argparse
import re
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from elsp_teach import InputError
from elsp_teach.instructor import colab, lessons

try:
    from sphinx.cmd import build as sphinx_build
    from website import figures, frames, libraries, pages, progress, with_python, wording
    from website.book import contents, lectures, typefaces
    from website.course import Course
except ModuleNotFoundError as missing:
    sys.exit(f"{missing}. Install the site's tools with: python -m pip install -e '.[site]'")

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ROOT / "tools" / "website" / "sphinx"
AT_THE_ROOT = ["LICENSE", "CHANGELOG.md", "README.md", "CONTRIBUTING.md", "CITATION.cff"]
DOWNLOAD = [
    *[*AT_THE_ROOT, "start.py", "pyproject.toml", "environment.yml", "docs/*.*", "data/**/*.*"],
    *["elsp_teach/**/*.py", "elsp_teach/**/*.js", "elsp_teach/py.typed", "notebooks/lectures/*.ipynb"],
]


def offer_download(stage: Path, course: Course) -> None:
    """The site may not know the repository's address, so it carries the course as a ZIP file."""
    with ZipFile(stage / "elsp-teach.zip", "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(path for pattern in DOWNLOAD for path in ROOT.glob(pattern)):
            if path.name not in course.left_out:
                archive.write(path, "elsp-teach" / path.relative_to(ROOT))
        for path in course.paths:
            archive.writestr(f"elsp-teach/notebooks/{path.name}", course.file(path))


def offer_notebooks(stage: Path, course: Course) -> None:
    """Each lesson's real notebook goes beside its page. Sphinx copies the folder `files` as it is."""
    for path in course.paths:
        files = {"notebooks": course.file(path)}
        if course.repository:
            files["colab"] = lessons.as_bytes(colab.copy_of(course.public(lessons.read(path)), course.repository))
        for folder, content in files.items():
            (stage / "files" / folder).mkdir(parents=True, exist_ok=True)
            (stage / "files" / folder / path.name).write_bytes(content)


def write_lessons(stage: Path, course: Course) -> None:
    (stage / "notebooks").mkdir()
    notebooks = {path.name: wording.read(path) for path in course.paths}
    folders = {path.name: path.parent for path in course.paths}
    used = {name for each in notebooks.values() for cell in each["cells"] if (name := frames.widget_name(cell))}
    drawn = frames.draw_all(sorted(used), stage / "static" / "frames")
    redrawn = figures.draw_all([lessons.read(path) for path in course.paths], stage / "static" / figures.FOLDER)
    for name, notebook in notebooks.items():
        for cell in (cell for cell in notebook["cells"] if cell["cell_type"] == "markdown"):
            cell["source"] = course.without_dead_links(cell["source"])
            for picture in re.findall(
                r"!\[[^]]*\]\(([\w.-]+)\)", cell["source"]
            ):  # a file beside an instructor's lesson
                shutil.copy(folders[name] / picture, stage / "notebooks")
        page = pages.practice_page(notebook) if name == "practice.ipynb" else pages.lesson_page(notebook, drawn, course)
        (stage / "notebooks" / name).write_bytes(lessons.as_bytes(figures.with_pictures(page, redrawn)))


def gather(stage: Path, course: Course) -> None:
    """Lay the pages out as in the repository, so that their links hold."""
    libraries.install()
    shutil.copytree(SOURCES, stage, dirs_exist_ok=True)
    libraries.bundle(stage / "static")
    libraries.write_licences(stage / "static")
    with_python.write_files(stage / "static", course)
    typefaces.copy(stage / "static")
    for folder in "docs", "data":
        shutil.copytree(ROOT / folder, stage / folder, ignore=shutil.ignore_patterns(*course.left_out))
    for file in AT_THE_ROOT:
        shutil.copy(ROOT / file, stage)
    for doc in [*stage.glob("*.md"), *stage.glob("docs/*.md"), stage / "data" / "README.md"]:
        doc.write_text(course.without_dead_links(wording.for_the_web(doc.read_text("utf-8"))), "utf-8")
    write_lessons(stage, course)
    offer_download(stage, course)
    offer_notebooks(stage, course)
    lectures.write(stage)
    (stage / "index.md").write_text(contents.front_page(stage), encoding="utf-8")


def chosen_course(arguments: argparse.Namespace) -> Course:
    paths = lessons.chosen(arguments.lessons)
    if not any(path.name[:2].isdigit() for path in paths):
        raise InputError("a site needs at least one lesson whose name begins with its number, such as 01")
    repository = None if arguments.repository is None else colab.Repository.at(arguments.repository)
    return Course(paths, not arguments.no_solutions, repository)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "_site", help="default: _site")
    parser.add_argument(
        "--lessons", nargs="+", metavar="NN", help="only these, such as 01 02 practice, or your own copy"
    )
    parser.add_argument("--no-solutions", action="store_true", help="leave out the solutions, but keep the hints")
    parser.add_argument("--repository", metavar="ADDRESS", help="on GitHub; each lesson then has a button for Colab")
    arguments = parser.parse_args()
    if not all(map(find_spec, ["sphinx", "myst_nb", "furo"])):
        parser.error("the site's tools are missing. Install them with: python -m pip install -e '.[site]'")
    if any(arguments.folder.glob("*")) and not (arguments.folder / ".buildinfo").exists():
        parser.error(f"{arguments.folder} holds other files than a site. Name a new folder")

    with tempfile.TemporaryDirectory() as scratch:
        stage, built = Path(scratch, "source"), Path(scratch, "html")
        try:
            gather(stage, course := chosen_course(arguments))
        except (InputError, OSError, libraries.CannotBuild) as reason:
            sys.exit(f"The site was not built. {reason}")
        options = ["--quiet", "--fail-on-warning", "-d", f"{scratch}/cache"]
        options += ["-A", f"colab={course.repository.in_colab}"] if course.repository else []
        failed = sphinx_build.build_main([*options, str(stage), str(built)])
        if not failed:
            progress.add_to(built, course.paths)
            for old in "_static", "_downloads", "_images", "notebooks", "docs", "colab":  # which may hold solutions
                shutil.rmtree(arguments.folder / old, ignore_errors=True)
            shutil.copytree(built, arguments.folder, dirs_exist_ok=True)
            print(f"To read the site, open {arguments.folder / 'index.html'}")
            print("To run Python in its pages too, type this, and open the address that it prints:")
            print(f'python -m http.server --bind 127.0.0.1 --directory "{arguments.folder}"')
        else:
            print("The site was not built. Mend what the lines above name.", file=sys.stderr)
    return failed


if __name__ == "__main__":
    sys.exit(main())
