"""Sphinx's settings. `tools/build_site.py` copies this folder beside the pages."""

from pathlib import Path

from website.book.contents import TITLE

from elsp_teach import __version__

project = "elsp-teach"
version = __version__
html_title = TITLE
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.githubpages"]
extensions += [
    f"website.book.{part}" for part in ["folding", "boxes", "links", "maths", "search", "blocks", "contents"]
]
nb_execution_mode = "off"  # the committed outputs are tested elsewhere, and hold a picture of each widget
nb_merge_streams = True
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
exclude_patterns = ["data/exam", "static", "files"]  # data/exam holds parts of the printed exam, and not pages
default_role = "literal"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
autodoc_default_options = {"members": True, "undoc-members": True, "inherited-members": "object,BaseException,tuple"}

html_theme = "furo"
templates_path = ["templates"]
html_static_path = ["static"]
html_extra_path = ["files"]
html_css_files = sorted(path.name for path in (Path(__file__).parent / "static").glob("*.css"))
html_js_files = ["course.js"]
html_math_renderer = "katex"
html_additional_pages = {"search": "search.html"}
html_show_copyright = html_copy_source = html_use_index = html_domain_indices = False
html_permalinks_icon = "#"
pygments_style = "a11y-high-contrast-light"
pygments_dark_style = "a11y-dark"

COLOURS = {  # in the light theme, and in the dark one
    "foreground-primary": ("#1c2127", "#e2e5e9"),
    "foreground-secondary": ("#505a66", "#aab2bd"),
    "foreground-muted": ("#5c6672", "#9ba4b0"),
    "foreground-border": ("#7d8792", "#7d8792"),
    "background-primary": ("#ffffff", "#15181d"),
    "background-secondary": ("#f6f6f3", "#1e2229"),
    "background-hover": ("#ecece7", "#292e37"),
    "background-border": ("#dfe0dc", "#353b45"),
    "brand-primary": ("#0a5a8f", "#7fbfee"),
    "brand-content": ("#0a5a8f", "#7fbfee"),
    "brand-visited": ("#0a5a8f", "#7fbfee"),
    "exercise": ("#f1f6fb", "#19232e"),
    "try-it": ("#935000", "#f0b562"),
    "learned": ("#0c6b50", "#6fd0ae"),
    "learned-background": ("#f0f8f4", "#172622"),
    "highlighted-background": ("#fff0b3", "#54450f"),
    "highlight-on-target": ("#fff8dc", "#2f2b19"),
    "api-name": ("#0a5a8f", "#7fbfee"),
    "api-pre-name": ("#505a66", "#aab2bd"),
}
FONTS = {
    "font-stack": '"Source Sans 3", system-ui, sans-serif',
    "font-stack--text": '"Source Serif 4", Georgia, serif',
    "font-stack--monospace": '"Source Code Pro", ui-monospace, Consolas, monospace',
    "font-stack--headings": "var(--font-stack)",
}
html_theme_options = {
    "light_css_variables": FONTS | {f"color-{name}": light for name, (light, _) in COLOURS.items()},
    "dark_css_variables": {f"color-{name}": dark for name, (_, dark) in COLOURS.items()},
}
