"""Imports point down the floors, and the project's descriptions of itself agree."""

from __future__ import annotations

import ast
import graphlib
import inspect
import re
import subprocess
import sys
import tomllib
from collections import defaultdict
from importlib.util import resolve_name

import numpy as np
import pytest
import yaml

import elsp_teach
from elsp_teach import InputError, cli, paper
from tests.released import surface
from tests.samples import ROOT

# Each part may import those before it. Modules with an underscore are plumbing, and come first.
PARTS = ["ga", "membership", "model", "schedules", "tables", "extensions", "paper", "exercises", "plots", "widgets"]
PARTS += ["instructor", "jupyter", "cli"]
FLOOR = defaultdict(int, {name: height for height, name in enumerate(PARTS, 1)})
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "elsp_teach").rglob("*.py")
}


def imports(module):
    path = MODULES[module]
    package = ".".join(path.parent.relative_to(ROOT).parts)
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{source}.{a.name}" if f"{source}.{a.name}" in MODULES else source for a in node.names)


def test_imports_point_down_and_never_in_a_circle():
    graph = {module: set(imports(module)) & MODULES.keys() for module in MODULES if module != "elsp_teach"}
    graphlib.TopologicalSorter(graph).prepare()
    for module, used in graph.items():
        own = module.split(".")[1]
        for other in (name.split(".")[1] for name in used if "." in name):
            assert FLOOR[other] <= FLOOR[own], f"{module} imports {other}"
        assert FLOOR[own] or own.startswith("_"), f"{module} belongs to no part"
        if 0 < FLOOR[own] < FLOOR["plots"]:
            assert not {name.split(".")[0] for name in imports(module)} & {"matplotlib", "ipywidgets"}, module


def test_the_source_of_an_equation_holds_its_functions():
    """Each printed source is run by itself, and must give a value that was worked out by hand."""

    def run(name, function, *arguments):
        code = compile(paper.source(name), name, "exec", flags=annotations.compiler_flag)
        exec(code, names := {"np": np})
        return names[function](*map(np.array, arguments))

    assert run("eq. 9", "decode", 0.35, 30, 50) == pytest.approx(37)
    assert run("eq. 12", "children", 0.4, 0.6, 2) == pytest.approx((0.3, 0.7))
    for name, symbols in {"eq. 6": ["alpha", "fbp"], "eq. 11": ["beta"], "eq. 14": ["delta"]}.items():
        assert all(symbol in paper.source(name) for symbol in symbols), name
    assert len({paper.source(name) for name in paper._SOURCES}) == len(paper._SOURCES) - 1  # eq. 7 is eq. 2
    with pytest.raises(InputError, match="Figure 1"):
        paper.source("eq. 13")


def test_every_public_name_has_its_docstring():
    lacking = []
    for module in surface.MODULES:
        lacking += [name for name in module.__all__ if not surface.documented(getattr(module, name))]
    kinds = [getattr(m, name) for m in surface.MODULES for name in m.__all__ if inspect.isclass(getattr(m, name))]
    for kind in [*kinds, *surface.returned_kinds().values()]:
        for name, _ in surface.members(kind.__name__, kind):
            short = name.rpartition(".")[2]
            fields = {*getattr(kind, "__dataclass_fields__", ()), *getattr(kind, "_fields", ())}
            if short not in fields and not surface.documented(getattr(kind, short)):
                lacking.append(name)
    assert lacking == []
    assert cli.main.__doc__


def test_importing_the_package_loads_no_heavy_library():
    code = (
        "import sys, elsp_teach; print(*{'scipy', 'pandas', 'matplotlib', 'ipywidgets', 'openpyxl'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.strip() == b""


def test_environment_yml_agrees_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    environment = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))
    *conda, pip = environment["dependencies"]
    wanted = {
        "python" + project["requires-python"],
        *project["dependencies"],
        *project["optional-dependencies"]["test"],
    }
    assert {
        name.replace("matplotlib-base", "matplotlib").replace("_", "-") for name in conda + pip["pip"]
    } == wanted | {"pip", "-e ."}
    assert environment["channels"] == ["conda-forge", "nodefaults"]


def test_links_in_the_docs_lead_to_files():
    for page in [*ROOT.glob("*.md"), ROOT / "data" / "README.md", *(ROOT / "docs").glob("*.md")]:
        text = re.sub(r"<!-- web: .*?-->", "", page.read_text(encoding="utf-8"))  # the site's build checks those links
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", text):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"


def test_the_changelog_and_the_citation_give_the_packages_version():
    heading = re.search(r"^## (.*)", (ROOT / "CHANGELOG.md").read_text(encoding="utf-8"), re.M)[1]
    assert heading == f"Version {elsp_teach.__version__}"
    assert yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))["version"] == elsp_teach.__version__
