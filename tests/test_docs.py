"""The examples in the docs, and the project notebook, give the results that they state."""

import re

import matplotlib as mpl
import matplotlib.pyplot as plt
import nbformat
import pytest

from tests.samples import ROOT


@pytest.mark.parametrize(
    "page", ["README.md", "docs/own-problems.md", "docs/fuzzy-models.md", "docs/package.md", "docs/comparing.md"]
)
def test_a_pages_examples_print_what_they_say(page, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)
    code = "\n".join(block for block in blocks if "your-scheduler" not in block)
    exec(code, {})
    plt.close("all")
    assert capsys.readouterr().out.splitlines() == re.findall(r"print.*  # (.*)", code) != []


def test_the_project_notebooks_recommendation_is_what_it_computes(monkeypatch):
    cells, names = nbformat.read(ROOT / "notebooks" / "project.ipynb", as_version=4).cells, {}
    monkeypatch.setattr(plt, "show", lambda: plt.close("all"))
    with mpl.rc_context():
        exec("\n".join(cell.source for cell in cells if cell.cell_type == "code"), names)
    advised, words = eval(cells[-2].source, names), cells[-1].source
    assert "Buy {:g} m² of panels and a battery of {:g} kWh".format(*advised.x) in words
    assert (
        f"{advised.amounts['price']:,.0f}, and the generator then supplies about {advised.amounts['diesel']:.0f}"
        in words
    )
    assert f"reaches only {names['usual_plan'].alpha:.2f}" in words
    assert min(map(min, names["alphas_by_seed"].values())) > names["yardsticks"]["the grid"] - 0.001
