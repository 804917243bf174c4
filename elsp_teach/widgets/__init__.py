"""Sliders over the course's ideas. End a notebook cell with `widgets.show(name)`."""

from .._progress import for_each
from .._progress import track as progress
from .showing import show
from .tables import table
from .uploading import upload
from .weekly import weekly_list

__all__ = ["for_each", "progress", "show", "table", "upload", "weekly_list"]
