"""A pandas table whose labels are a user's own words."""

from typing import Any


class PlainTable:
    def __init__(self, frame: Any) -> None:
        self._frame = frame

    def _repr_html_(self) -> str:
        """Maths cannot start at a sign that has an element to itself."""
        shown = str(self._frame._repr_html_())
        return shown.replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")

    def __repr__(self) -> str:
        return repr(self._frame)


def table(frame: Any) -> PlainTable:
    """Show a DataFrame so that a name with dollar signs stays text, and is not taken for maths."""
    return PlainTable(frame)
