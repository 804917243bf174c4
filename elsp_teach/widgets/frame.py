"""What every widget shares: controls above one picture, with a sentence beneath it."""

import base64
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import ipywidgets
import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from .._display import as_text, live_view
from ..plots.style import STYLE
from . import pictures

STILL_NOTE = "A still picture. To get the controls, choose Run → Run All Cells."
WIDGET_STYLE = STYLE | {"text.parse_math": False}  # a title can hold two dollar signs


class Widget:
    """Controls over a picture. `draw(*axes, **values)` fills the panels and returns the sentence.

    The figure and its axes are made once and laid out once, so that they stand still and a redraw is quick.

    `web` gives the values that the web site offers for each control, and under "presets" its buttons. Every combination
    is drawn, and they must answer the lesson's questions. `still` changes the controls for the stored picture,
    unless they have been set or moved. `earlier` is where `draw` keeps a previous run.
    """

    def __init__(
        self,
        description: str,
        draw: Callable[..., str],
        controls: Mapping[str, Any],
        *,
        widths: Sequence[float] = (1,),
        heights: Sequence[float] = (1,),
        height: float = 3.6,
        presets: Mapping[str, Mapping[str, float]] | None = None,
        play: str | None = None,
        web: Mapping[str, Any] | None = None,
        still: Mapping[str, Any] | None = None,
        earlier: dict[str, Any] | None = None,
    ) -> None:
        self.play, self.web, self.earlier = play, web or {}, {} if earlier is None else earlier
        self.description, self.controls, self._draw = description, controls, draw
        self._still, self._start = still, self._values()
        self.still_note = STILL_NOTE  # the last line of the stored picture; a slide sets it to ""
        self.picture = ipywidgets.Image(format="png", layout={"max_width": "100%", "display": "block", "margin": "0"})
        self.caption = ipywidgets.HTML(layout={"min_height": "3.5em", "max_width": "860px"})
        self.buttons = [self._button(name, values) for name, values in (presets or {}).items()]
        self.error: Exception | None = None
        self._held = False
        with mpl.rc_context(WIDGET_STYLE):
            self.figure = Figure(figsize=(8.6, height))
            self.figure.set_layout_engine("none")
            self.figure.subplots(len(heights), len(widths), width_ratios=widths, height_ratios=heights)
        self._canvas = FigureCanvasAgg(self.figure)
        self._laid_out = False
        self._redraw()
        for control in controls.values():
            control.observe(self._redraw, "value")
        settings = [control for name, control in controls.items() if name != play]
        if len(settings) > 4:  # three columns, so that the controls and the picture fit a laptop's screen together
            for control in settings:
                control.layout.width, control.style.description_width = "286px", "105px"
        playing = [_player(controls[play]), controls[play]] if play else []
        rows = [ipywidgets.HBox(row, layout={"flex_flow": "row wrap"}) for row in (self.buttons, settings, playing)]
        framed = ipywidgets.Box([self.picture], layout={"display": "block"})  # so that the picture is not stretched
        self.view = ipywidgets.VBox([*rows, framed, self.caption])

    def set(self, **values: Any) -> None:
        """Move several controls, and redraw once."""
        self._held, self._still = True, None
        try:
            for name, value in values.items():
                self.controls[name].value = value
        finally:
            self._held = False
        self._redraw()

    def fill(self, figure: Figure, **instead: Any) -> str:
        """Draw into a figure that has an axes for each panel, as the controls stand. Returns the sentence."""
        for ax in figure.axes:
            _wipe(ax)
        return self._draw(*figure.axes, **self._values() | instead)

    def _button(self, name: str, values: Mapping[str, float]) -> Any:
        button = ipywidgets.Button(description=name, tooltip=name, layout={"width": "auto"})
        button.on_click(lambda _: self.set(**values))
        return button

    def _redraw(self, _change: object = None, **instead: Any) -> None:
        if self._held:
            return
        try:
            with mpl.rc_context(WIDGET_STYLE):
                self.sentence = self.fill(self.figure, **instead)
                if not isinstance(self.sentence, str):
                    raise TypeError("End draw by returning the sentence that stands under the picture.")
                if not self._laid_out:
                    pictures.lay_out(self.figure)
                    self._laid_out = True
                self.picture.value = pictures.as_png(self._canvas)
            self.error = None
        except Exception as error:  # under a live slider, nobody would see it otherwise
            self.error = error
            self.sentence = f"These settings could not be drawn, so the picture is out of date. {error}"
        self.caption.value = f'<div role="status" style="line-height: 1.5">{as_text(self.sentence)}</div>'

    def _values(self) -> dict[str, Any]:
        return {name: control.value for name, control in self.controls.items()}

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        """The live view, and a picture for readers without a kernel."""
        telling = self._still if self._values() == self._start else None
        if telling:
            self._redraw(**telling)
        with mpl.rc_context(WIDGET_STYLE):
            png = pictures.as_png(self._canvas)
            still = pictures.with_words_below(png, self.sentence, self.still_note, self.figure.dpi)
        if telling:
            self._redraw()
        return {
            **live_view(self.view),
            "image/png": base64.b64encode(still).decode(),
            "text/plain": repr(self),
        }

    def __repr__(self) -> str:
        return f"Widget: {self.description}"


def _wipe(ax: Axes) -> None:
    """Take away what was drawn, and start the colours and limits afresh.

    `ax.clear()` would also throw away the ticks, and making them anew slows a redraw by about a third.
    """
    for artist in [*ax.lines, *ax.collections, *ax.patches, *ax.texts, *ax.images, ax.get_legend()]:
        if artist is not None:
            artist.remove()
    ax.containers.clear()
    ax.set_prop_cycle(None)
    ax.relim()
    ax.set_autoscale_on(True)


def _player(control: Any) -> Any:
    """Play, stop and repeat buttons that step a slider along."""
    interval = max(200, 12_000 // control.max)  # in milliseconds: a few steps are played more slowly
    player = ipywidgets.Play(control.value, min=control.min, max=control.max, interval=interval)
    ipywidgets.dlink((control, "max"), (player, "max"))
    control.layout.width, control.style.description_width = "720px", "130px"
    ipywidgets.jslink((player, "value"), (control, "value"))
    return player


def slider(label: str, value: float, low: float, high: float, step: float, *, live: bool = True) -> Any:
    """A slider for whole numbers if `step` is an int. Unless `live`, it redraws only when it is let go.

    Dragging a live one queues nothing: ipywidgets holds back all but the newest value while the kernel is busy.
    """
    if not low <= value <= high:
        raise ValueError(f"Give the slider {label!r} its opening value first, then its lowest and its highest.")
    kind = ipywidgets.IntSlider if isinstance(step, int) else ipywidgets.FloatSlider
    digits = "d" if isinstance(step, int) else f".{len(f'{step:g}'.partition('.')[2])}f"
    return kind(value, min=low, max=high, step=step, readout_format=digits, continuous_update=live, **_labelled(label))


def choice(label: str, value: object, options: Mapping[str, object]) -> Any:
    """Buttons, or a slider for many options. A dropdown would lose the arrow keys to JupyterLab."""
    look = _labelled(label)
    if len(options) > 4:
        return ipywidgets.SelectionSlider(options=list(options.items()), value=value, continuous_update=False, **look)
    look["style"]["button_width"] = "auto"
    look["layout"] |= {"min_width": "fit-content", "display": "flex"}
    buttons = ipywidgets.ToggleButtons(options=list(options.items()), value=value, **look)
    # A tick on the chosen one, whose shade alone is hard to see in the dark theme.
    ipywidgets.dlink(
        (buttons, "index"), (buttons, "icons"), lambda at: ["check" if i == at else "" for i in range(len(options))]
    )
    return buttons


def _labelled(label: str) -> dict[str, Any]:
    layout = {"width": "420px", "max_width": "98%"}
    return {"description": label, "style": {"description_width": "200px"}, "layout": layout}
