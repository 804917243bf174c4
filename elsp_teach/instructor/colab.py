"""Copies of notebooks for Google Colab, which starts each on a fresh machine and documents no HTML in its Markdown."""

import re
from dataclasses import dataclass
from typing import Self

from .._checks import InputError
from .lessons import Cell, Notebook, tagged

BRANCH = "colab"  # of a repository, which holds the copies that its site's buttons open
INSTALL = """\
# @title Install the course (this does nothing if it is there already)
from importlib.util import find_spec

if find_spec("elsp_teach") is None:
    import importlib
    import subprocess
    import sys

    subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", {wanted!r}], check=True)
    importlib.invalidate_caches()"""
FOLD = """\
# @title {title}: tick the box, and run this cell
show_it = False  # @param {{type: "boolean"}}
if show_it:
    from IPython import display as _display

    _display.display(_display.Markdown({text!r}))"""
CLOSED = {"cellView": "form", "jupyter": {"source_hidden": True}}
DETAILS = re.compile(r"<details>\s*<summary>(.*?)</summary>(.*?)</details>", re.S)
OUR_CELLS = r"# @title (Install the course|.*: tick the box)"


@dataclass(frozen=True)
class Repository:
    """On GitHub. `revision` is a tag, a branch or a commit, or is empty for the default branch."""

    name: str
    revision: str

    @classmethod
    def at(cls, address: str) -> Self:
        found = re.fullmatch(r"https://github\.com/([\w-]+/[\w.-]+?)(?:\.git)?(?:/tree/([\w.-]+))?/?", address.strip())
        if not found:
            raise InputError(
                f"{address!r} is not the address of a repository on GitHub. Write it as https://github.com/OWNER/NAME, "
                "and add /tree/TAG to hold one version."
            )
        return cls(found[1], found[2] or "")

    @property
    def for_pip(self) -> str:
        return f"git+https://github.com/{self.name}" + f"@{self.revision}" * bool(self.revision)

    @property
    def in_colab(self) -> str:
        """The address of the folder of copies."""
        return f"https://colab.research.google.com/github/{self.name}/blob/{BRANCH}/"


def copy_of(notebook: Notebook, repository: Repository) -> Notebook:
    """It has no outputs, so that a saved picture is not taken for a slider."""
    cells = [_form("colab-install", INSTALL.format(wanted=repository.for_pip))]
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            if tagged(cell, "definition"):  # it holds the right answer
                cell = cell | {"source": f"# @title The check\n{cell['source']}", "metadata": cell["metadata"] | CLOSED}
            cells.append(cell | {"outputs": [], "execution_count": None})
            continue
        if rest := without_html(DETAILS.sub("", cell["source"])).strip():
            cells.append(cell | {"source": rest})
        for number, (title, text) in enumerate(DETAILS.findall(cell["source"])):
            source = FOLD.format(title=" ".join(title.split()), text=without_html(text).strip())
            cells.append(_form(f"{cell.get('id', len(cells))}-{number}", source))
    return notebook | {"cells": cells}


def without_html(markdown: str) -> str:
    """Colab cannot follow a link to a file beside the notebook either, so only the link's words are left."""
    return re.sub(r"\[([^][]*)\]\([\w/.-]+\.(?:ipynb|md)\)", r"\1", re.sub(r"</?span\b[^>]*>", "", markdown))


def _form(name: str, source: str) -> Cell:
    """Colab shows only a form's title and box. JupyterLab and VS Code show only its first line."""
    return {
        "cell_type": "code",
        "id": name,
        "metadata": dict(CLOSED),
        "source": source,
        "outputs": [],
        "execution_count": None,
    }
