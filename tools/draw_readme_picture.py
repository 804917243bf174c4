"""Draw docs/fga.png: three generations of one run of the fuzzy GA, with the paper's settings at 88 %."""

from pathlib import Path

import matplotlib as mpl
from matplotlib.figure import Figure

from elsp_teach import paper
from elsp_teach.widgets import wedge
from elsp_teach.widgets.frame import WIDGET_STYLE

with mpl.rc_context(WIDGET_STYLE):
    run = wedge.record(88, paper.case(88).settings, seed=1, closed_form_alpha=False)
    figure = Figure(figsize=(10.5, 3.3), layout="constrained")
    first, early, last, progress = figure.subplots(1, 4, width_ratios=(4, 4, 4, 3))
    for ax, generation in (first, 3), (early, 25):
        wedge.whole_wedge(ax, run, generation, wedge.close_up_of(run, 250))
    early.set(ylabel="", yticks=[])
    wedge.tip(last, run, 250, wedge.close_up_of(run, 250))
    last.set_title("Generation 250, at the tip")
    wedge.progress(progress, run, 250)
    wedge.keys(first, last)
    figure.savefig(Path(__file__).resolve().parent.parent / "docs" / "fga.png", dpi=100)
