"""Sphinx's settings. `tools/build_site.py` copies this folder beside the pages."""

from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx

project = html_title = "elsp-teach"
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.githubpages"]
nb_execution_mode = "off"  # the committed outputs are tested elsewhere, and hold a picture of each widget
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
exclude_patterns = ["data/exam"]  # parts of the printed exam, and not pages
default_role = "literal"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
autodoc_default_options = {"members": True, "undoc-members": True, "inherited-members": "object,BaseException,tuple"}

html_theme = "furo"
html_static_path = ["static"]
html_css_files = sorted(path.name for path in (Path(__file__).parent / "static").glob("*.css"))
html_js_files = ["course.js"]
html_search_scorer = str(Path(__file__).parent / "scorer.js")
html_show_search_summary = False  # a summary is cut from the page before its maths is drawn, and would show TeX
html_show_copyright = html_copy_source = False
mathjax_path = "mathjax.js"


def keep_maths_as_written(_app: Sphinx, page: nodes.document) -> None:
    """Sphinx puts a formula with line breaks into `split`, where an equation's number is an error."""
    for formula in page.findall(nodes.math_block):
        formula["nowrap"] = formula["no-wrap"] = True
        formula[:] = [nodes.Text(rf"\[{formula.astext()}\]")]


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", keep_maths_as_written)
