"""What every widget must do, present and future."""

import base64
import math

import pytest
from matplotlib.layout_engine import ConstrainedLayoutEngine

from elsp_teach import InputError, widgets
from elsp_teach.widgets.frame import Widget, slider
from elsp_teach.widgets.showing import WIDGETS

every_widget = pytest.mark.parametrize("name", WIDGETS)
LONG_SEARCHES = ["ga", "fga", "two-details", "sweep", "budget"]  # tests/slow takes their controls to both ends


def ends(control):
    if hasattr(control, "options"):
        return [value for _, value in control.options]
    return [control.min, control.max]


def can_take(control, value):
    if hasattr(control, "options"):
        return value in ends(control)
    return control.min <= value <= control.max


def limits(widget):
    return [(ax.get_xlim(), ax.get_ylim(), ax.get_position().bounds) for ax in widget.figure.axes]


def picture_at(widget, values):
    widget.earlier.clear()  # a previous run would change the picture by itself
    widget.set(**values)
    assert widget.error is None, f"Mend draw, which takes the axes and each control by its name. It fails at {values}."
    return bytes(widget.picture.value)


@pytest.mark.parametrize("name", [name for name in WIDGETS if name not in LONG_SEARCHES])
def test_every_control_changes_the_picture_no_slider_moves_the_axes_and_no_state_is_shared(name):
    """One test, because making a widget costs as much as several redraws."""
    widget = widgets.show(name)
    opening = {key: control.value for key, control in widget.controls.items()}
    opening_picture, opening_sentence, axes = bytes(widget.picture.value), widget.sentence, limits(widget)

    for key, control in reversed(widget.controls.items()):  # "generation" first, since "generations" can lower it
        assert control.description, f"Give the control {key!r} a label."
        pictures = [opening_picture] if opening[key] in ends(control) else []
        for value in (end for end in ends(control) if end != opening[key]):
            pictures.append(picture_at(widget, opening | {key: value}))
            if not hasattr(control, "options"):
                assert limits(widget) == axes, f"{key} = {value} moves the axes. Fix them with ax.set(xlim=, ylim=)."
        assert len(set(pictures)) == len(pictures), f"The control {key!r} must change the picture."

    if len(widget.controls) > 1:
        for end in 0, -1:
            picture_at(widget, {key: ends(control)[end] for key, control in widget.controls.items()})

    second = widgets.show(name)
    assert (bytes(second.picture.value), second.sentence) == (opening_picture, opening_sentence), (
        "A second widget opens differently. Keep all state inside the function that makes it."
    )


def test_each_entry_is_a_function_that_makes_a_widget():
    made = [name for name, entry in WIDGETS.items() if not callable(entry)]
    assert not made, f"In WIDGETS, give the functions that make {made} without brackets after them."


def test_it_offers_a_live_view_and_a_still_picture():
    offered = widgets.show("shape")._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in offered
    assert base64.b64decode(offered["image/png"]).startswith(b"\x89PNG")


@every_widget
@pytest.mark.usefixtures("unpainted")
def test_the_web_gets_its_opening_state_and_a_modest_number_of_frames(name):
    widget = widgets.show(name)
    assert widget.web, "Give the Widget web={control: values}, with the values that the site is to draw."
    frames = math.prod(map(len, widget.web.values()))
    assert frames <= 225, "The site draws every combination, so offer fewer values in web=."
    assert len(widget.web.get("presets", ())) >= len(widget.buttons), 'Add "presets": presets to web=.'
    offered = {key: list(values) for key, values in widget.web.items() if key != "presets"}
    assert widget.play in (None, *offered), f"Add {widget.play!r} to web=, so that the site can play it."
    for key, values in offered.items():
        assert key in widget.controls, f"web= names {key!r}. Use the name of a control."
        control = widget.controls[key]
        assert control.value in values, f"Add the opening value of {key!r} to web=."
        for value in values:
            assert can_take(control, value), f"Take {value} out of web=, because {key!r} cannot be set to it."


@every_widget
@pytest.mark.usefixtures("unpainted")
def test_a_slider_on_the_web_has_at_least_seven_stops_in_order(name):
    """Named options, and up to four numbers, are buttons there."""
    widget = widgets.show(name)
    sliders = [key for key, control in widget.controls.items() if not hasattr(control, "options")]
    numbers = {key: list(widget.web[key]) for key in sliders if key in widget.web}
    for key, values in numbers.items():
        assert values == sorted(set(values)), f"Put the values of {key!r} in web= in rising order."
        assert len(values) not in (1, 5, 6), f"Give {key!r} two to four values in web=, or at least seven."
    if numbers:
        assert max(map(len, numbers.values())) >= 7, "Give the slider that the lesson asks about at least seven values."


@pytest.mark.parametrize("kind", ["plot", "scatter", "bar", "fill_between"])
def test_a_plain_plot_keeps_its_colour_and_lets_its_limits_shrink(kind):
    def draw(ax, height):
        getattr(ax, kind)([0, height], [0, height])
        return ""

    widget = Widget("a test", draw, {"height": slider("height", 5, 1, 100, 1)})
    (ax,) = widget.figure.axes
    opening = bytes(widget.picture.value)
    widget.set(height=100)
    assert min(ax.get_xlim()[1], ax.get_ylim()[1]) >= 100
    widget.set(height=5)
    assert max(ax.get_xlim()[1], ax.get_ylim()[1]) < 6
    assert bytes(widget.picture.value) == opening


def test_a_limit_that_is_left_open_follows_the_data():
    def draw(ax, height):
        ax.plot([1, height])
        ax.set_ylim(bottom=0)
        return ""

    widget = Widget("a test", draw, {"height": slider("height", 100, 1, 100, 1)})
    widget.set(height=5)
    assert widget.figure.axes[0].get_ylim() == pytest.approx((0, 5.2))


def test_a_still_shows_the_telling_state_unless_the_controls_were_set():
    def still(**values):
        widget = widgets.show("population")
        if values:
            widget.set(**values)
        return widget._repr_mimebundle_()["image/png"]

    assert still() == still(generation=4) != still(generation=0)


def test_a_failure_shows_in_words_and_passes():
    widget = Widget("a test", lambda ax, x: f"{1 / x}", {"x": slider("x", 1, 0, 2, 1)})
    widget.controls["x"].value = 0
    assert "could not be drawn" in widget.caption.value
    assert "division by zero" in widget.caption.value
    widget.controls["x"].value = 2
    assert "0.5" in widget.caption.value


def test_an_unknown_name_lists_the_known():
    with pytest.raises(InputError, match=r"Choose one of .*\balpha\b"):
        widgets.show("alfa")


@pytest.mark.parametrize("noise", [-2e-16, 2e-16])
def test_the_last_digits_of_the_layout_do_not_reach_the_picture(noise, monkeypatch):
    clean, solve = widgets.show("fga"), ConstrainedLayoutEngine.execute

    def solve_with_noise(engine, figure):
        solve(engine, figure)
        for ax in figure.axes:
            ax.set_position([side + noise for side in ax.get_position().bounds])

    monkeypatch.setattr(ConstrainedLayoutEngine, "execute", solve_with_noise)
    noisy = widgets.show("fga")
    assert limits(noisy) == limits(clean)
    assert bytes(noisy.picture.value) == bytes(clean.picture.value)
