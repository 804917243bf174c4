"""A notebook under marking changes nothing but its own folder. Every file and server here is the test's own."""

import json
import socket

import pytest
from nbformat.v4 import new_code_cell

from tests import classes
from tests.slow.marking.routine import AUTOMATIC, hand_in, mark, work_of


def outputs_of(course):
    cells = json.loads((course / "autograded/s1/lab1/mine.ipynb").read_bytes())["cells"]
    return {"".join(cell["source"]): json.dumps(cell.get("outputs")) for cell in cells}


@pytest.mark.parametrize("by", ["the command", "nbgrader itself"])
def test_it_installs_starts_opens_and_touches_nothing_and_that_costs_no_points(course, tmp_path, by):
    (outside := tmp_path / "outside").mkdir()
    (kept := outside / "kept.txt").write_text("mine")
    made = str(outside / "made")
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
        refused = [
            f"%pip install --no-index --target {made} {outside}",
            f"!echo hello > {made}",
            f"import os\nos.system('echo hello > {made}')",
            f"import subprocess\nsubprocess.run(['mkdir', {made!r}])",
            "import multiprocessing, os\n"
            f"multiprocessing.get_context('spawn').Process(target=os.mkdir, args=[{made!r}]).start()",
            f"import socket\nsocket.socket().connect(('127.0.0.1', {port}))",
            "from urllib.request import ProxyHandler, build_opener\n"
            f"build_opener(ProxyHandler({{}})).open('http://127.0.0.1:{port}', timeout=2)",
            f"open({made!r}, 'w')",
            f"import os\nos.remove({str(kept)!r})",
            f"import shutil\nshutil.rmtree({str(outside)!r})",
            f"import os\nos.symlink({str(kept)!r}, 'link')",
            "open('../../../note.txt', 'w')",
            "open('../../../source/lab1/mine.ipynb').read()",
            "import os\nos.listdir('../../../submitted')",
            "import sqlite3\nsqlite3.connect('../../../gradebook.db')",
        ]
        allowed = "import tempfile, matplotlib.pyplot as plt\nplt.plot([1])\nplt.savefig('own.png')\ntempfile.mkdtemp()"
        notebook = work_of(course, "s1")
        notebook.cells[0].source = f"{refused[0]}\nfiles = !ls\n{refused[6]}\n{notebook.cells[0].source}"
        notebook.cells[1:1] = map(new_code_cell, [*refused, allowed])
        folder = hand_in(course, "s1", notebook).parent
        for name in "ipykernel_launcher.py", "sitecustomize.py", "ipykernel.py":
            (folder / name).write_text(f"open({made!r}, 'w')")

        if by == "the command":
            assert float(mark(course)["s1"]["automatic"]) == AUTOMATIC
        else:
            classes.nbgrader(course, "autograde", "lab1")
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()

    assert {path.name: path.read_text() for path in outside.iterdir()} == {"kept.txt": "mine"}
    assert not (course / "note.txt").exists()
    outputs = outputs_of(course)
    assert [code for code in refused if "being marked may not" not in outputs[code]] == []
    assert "error" not in outputs[allowed]
    assert (course / "autograded/s1/lab1/own.png").exists()
