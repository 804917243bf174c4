"""A button that takes a file from the student's computer."""

import contextlib
from pathlib import Path
from typing import Any

import ipywidgets

from .._checks import InputError
from .._display import as_text
from .._saving import save_beside

KINDS = (".csv", ".tsv", ".txt", ".xlsx")
# After a restart no Python listens to the button, so only a style can take it away. ipywidgets marks such a view.
AFTER_A_RESTART = """<style>
.elsp-upload:not(.jupyter-widgets-disconnected) > :last-child { display: none; }
.elsp-upload.jupyter-widgets-disconnected > :not(:last-child) { display: none; }
</style>The kernel was restarted. To get the upload button again, run the cells down to this one."""


class Upload:
    """A button that takes one file, and keeps it in `folder` without replacing any other."""

    def __init__(self, folder: str | None = None) -> None:
        self._folder = Path(folder or "")
        self._is_own_folder = folder is not None
        with contextlib.suppress(OSError):  # then an upload says why it cannot be kept
            self._folder.mkdir(exist_ok=True)
        self._button = ipywidgets.FileUpload(
            accept=",".join(KINDS), description="Choose a file", layout={"width": "auto"}
        )
        self._status = ipywidgets.HTML('Wait for the words "has arrived". If they do not come, run this cell again.')
        self._button.observe(self._arrived, "value")
        self._view = ipywidgets.HBox([self._button, self._status, ipywidgets.HTML(AFTER_A_RESTART)])
        self._view.add_class("elsp-upload")

    @property
    def content(self) -> bytes | None:
        """The bytes of the chosen file, or None until there is one."""
        return bytes(self._button.value[0].content) if self._button.value else None

    @property
    def newest(self) -> Path | None:
        """The table in the folder that was last uploaded or saved, also before a restart. None if there is none."""
        tables = (file for file in self._folder.glob("[!.~]*") if file.suffix.lower() in KINDS)
        return max(tables, key=lambda file: file.stat().st_mtime_ns, default=None)

    def _arrived(self, _change: object) -> None:
        for file in self._button.value:
            self._status.value = as_text(self._keep(Path(file.name).name, bytes(file.content)))

    def _keep(self, name: str, content: bytes) -> str:
        if not content or Path(name).suffix.lower() not in KINDS:
            return f"{name} is empty, or is not a table ({', '.join(KINDS)}). It was not kept."
        try:
            kept = save_beside(self._folder / name, lambda: content)
            kept.touch()  # the same file may have come before
        except (InputError, OSError) as error:
            return f"{name} has arrived, but could not be kept. {error}"
        if self._is_own_folder:
            return f"{name} has arrived, and is kept as {kept}. Run the cells below again to plan from it."
        return f"{name} has arrived beside this lesson. To use it, write this below: plant_file = {kept.name!r}"

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return {**self._view._repr_mimebundle_(), "text/plain": repr(self)}

    def __repr__(self) -> str:
        return "Run this cell to get a button for uploading a file."


def upload(folder: str | None = None) -> Upload:
    """A new upload button, for a `folder` or else the lesson's own. It is displayed when it is a cell's last line."""
    return Upload(folder)
