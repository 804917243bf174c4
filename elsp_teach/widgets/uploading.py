"""A button that takes a file from the student's computer."""

import base64
import contextlib
import html
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import ipywidgets

from .._checks import InputError
from .._display import as_text, live_view
from .._saving import save_beside
from ..tables.cells import MOST_BYTES, TOO_LARGE

KINDS = (".csv", ".tsv", ".txt", ".xlsx")
# After a restart no Python listens to the button, so only a style can take it away. ipywidgets marks such a view.
AFTER_A_RESTART = """<style>
.elsp-upload:not(.jupyter-widgets-disconnected) > :last-child { display: none; }
.elsp-upload.jupyter-widgets-disconnected > :not(:last-child) { display: none; }
</style>The kernel was restarted. To get the upload button again, run this cell again."""


class FileButton:
    """It keeps each chosen table in `folder`, replacing no other, and then `tells` its path or what went wrong."""

    def __init__(self, folder: Path, tells: Callable[[Path | InputError], None], *below: ipywidgets.Widget) -> None:
        self._folder, self._tells = folder, tells
        with contextlib.suppress(OSError):  # then an upload says why it cannot be kept
            folder.mkdir(exist_ok=True)
        script = html.escape(Path(__file__).with_name("choose_a_file.js").read_text(encoding="utf-8"))
        button = ipywidgets.HTML(
            '<button class="jupyter-button widget-upload" onclick="this.nextSibling.click()">Choose a file</button>'
            f'<input type="file" hidden accept="{",".join(KINDS)}" data-most="{MOST_BYTES}" onchange="{script}">'
        )
        self.channel = ipywidgets.Textarea(layout={"display": "none"})
        self.channel.observe(self._arrived, "value")
        self.view = ipywidgets.VBox([button, self.channel, *below, ipywidgets.HTML(AFTER_A_RESTART)])
        self.view.add_class("elsp-upload")

    def _arrived(self, change: Any) -> None:
        if change.new:
            file, self.channel.value = json.loads(change.new), ""
            try:
                kept = self._keep(Path(file["name"]).name, file["size"], base64.b64decode(file.get("content", "")))
            except InputError as error:
                self._tells(error)
            else:
                self._tells(kept)

    def _keep(self, name: str, size: int, content: bytes) -> Path:
        if size > MOST_BYTES:
            raise InputError(f"{name} is too large: it has {size / 1e6:,.1f} MB, and the limit is 5 MB. {TOO_LARGE}")
        if not content or Path(name).suffix.lower() not in KINDS:
            raise InputError(f"{name} is empty or locked, or is not a table ({', '.join(KINDS)}). It was not kept.")
        try:
            kept = save_beside(self._folder / name, lambda: content)
            kept.touch()  # the same file may have come before
        except (InputError, OSError) as error:
            raise InputError(f"{name} has arrived, but could not be kept. {error}") from error
        return kept


class Upload:
    """A button that takes one file, and keeps it in `folder` without replacing any other."""

    def __init__(self, folder: str | None = None) -> None:
        self._folder = Path(folder or "")
        self._is_own_folder = folder is not None
        self._content: bytes | None = None
        self._status = ipywidgets.HTML('Wait for the words "has arrived". If they do not come, run this cell again.')
        self._button = FileButton(self._folder, self._arrived, self._status)

    @property
    def content(self) -> bytes | None:
        """The bytes of the chosen file, or None until there is one."""
        return self._content

    @property
    def newest(self) -> Path | None:
        """The table in the folder that was last uploaded or saved, also before a restart. None if there is none."""
        tables = (file for file in self._folder.glob("[!.~]*") if file.suffix.lower() in KINDS)
        return max(tables, key=lambda file: file.stat().st_mtime_ns, default=None)

    def _arrived(self, kept: Path | InputError) -> None:
        self._content = None if isinstance(kept, InputError) else kept.read_bytes()
        if isinstance(kept, InputError):
            words = str(kept)
        elif self._is_own_folder:
            words = f"The table has arrived, and is kept as {kept}. Run the cells below again to plan from it."
        else:
            words = f"The table has arrived beside this lesson. To use it, write this below: plant_file = {kept.name!r}"
        self._status.value = as_text(words)

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return {**live_view(self._button.view), "text/plain": repr(self)}

    def __repr__(self) -> str:
        return "Run this cell to get a button for uploading a file."


def upload(folder: str | None = None) -> Upload:
    """A new upload button, for a `folder` or else the lesson's own. It is displayed when it is a cell's last line."""
    return Upload(folder)
