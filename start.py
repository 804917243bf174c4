"""Set up the course and open it. Needs only Python 3.11 or later.

python start.py [FOLDER] [--no-open]    copy the lessons to a working folder and open the first
python start.py test [pytest options]   run the tests
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENV = ROOT / ".elsp-venv"  # not .venv, which may be yours: this one is emptied when it no longer works
BIN = ENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = BIN / ("python.exe" if os.name == "nt" else "python")
STAMP = ENV / "finished"
# Python reads a .pth file in the system's encoding, and skips it if iCloud has marked it as hidden. So this module
# stands in for the package, and loads it from the clone.
FINDER = """\
import importlib.util
import pathlib
import sys

file = pathlib.Path(__file__).parents[{levels}] / "elsp_teach" / "__init__.py"
spec = importlib.util.spec_from_file_location(__name__, file)
sys.modules[__name__] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[__name__])
"""
TIPS = 'get_ipython().extension_manager.load_extension("elsp_teach.exercises.advice")\n'
LONGEST_INSIDE = 168  # characters in the longest path that the environment adds to this folder's


def works() -> bool:
    """Whether an install was finished in this place, and its Python still finds it, upgraded or not."""
    try:
        here = str(ENV) in (ENV / "pyvenv.cfg").read_text(encoding="utf-8")
        probe = [str(PYTHON), "-I", "-c", "import elsp_teach"]
        return here and STAMP.exists() and subprocess.run(probe, capture_output=True).returncode == 0
    except OSError:
        return False


def require_a_short_path() -> None:
    """Windows refuses paths of 260 characters, unless it has been told to allow them."""
    trial = ROOT / ".elsp-".ljust(LONGEST_INSIDE, "x")
    try:
        trial.touch()
        trial.unlink()
    except FileNotFoundError:
        sys.exit(
            f"The path of this folder is too long for the files that set-up puts in it ({len(str(ROOT))} characters). "
            "Move the folder to a short path, such as C:\\elsp, and run the same command there."
        )


def set_up(extras: str) -> None:
    """Install the project, unless a working install of these requirements is there. A working one is never emptied."""
    key = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    finished = STAMP.read_text() if works() else ""
    if finished.startswith(key + extras):
        return
    require_a_short_path()
    print("Setting up. This needs the internet and takes a few minutes, the first time only.", flush=True)
    if not finished:
        STAMP.unlink(missing_ok=True)
        venv.create(ENV, clear=True, with_pip=True, symlinks=os.name != "nt")
    pip = [str(PYTHON), "-X", "utf8", "-m", "pip", "install", "--disable-pip-version-check", "--quiet"]
    try:
        subprocess.run([*pip, "--editable", "." + extras], cwd=ROOT, check=True)
    except subprocess.CalledProcessError:
        if not (extras in finished and works()):
            raise
        print("The update failed, so this start uses the earlier install. The next start tries again.", flush=True)
        return
    finish()
    STAMP.write_text(key + extras)


def finish() -> None:
    """Link the environment to this clone, and give each of its kernels the course's tips, also in VS Code."""
    for link in list(ENV.glob("**/site-packages/*elsp_teach*.pth")):
        link.with_name("elsp_teach.py").write_text(FINDER.format(levels=len(link.relative_to(ROOT).parents) - 1))
        link.unlink()
    startup = ENV / "etc" / "ipython" / "startup"
    startup.mkdir(parents=True, exist_ok=True)
    (startup / "elsp_teach_tips.py").write_text(TIPS)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this file is what an older Python runs)
        sys.exit("The course needs Python 3.11 or later, and this is " + sys.version.split()[0] + ".")
    testing = arguments[:1] == ["test"]
    try:
        set_up("[test]" if testing else "")
    except (KeyboardInterrupt, OSError, subprocess.CalledProcessError) as error:
        sys.exit(
            f"Set-up did not finish: {str(error) or 'interrupted'}\nCheck the connection and any message above "
            "(Debian and Ubuntu need the package python3-venv), then run the same command again."
        )
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C is for the program below, which asks before it stops
    if testing:
        return subprocess.call([PYTHON, "-m", "pytest", "-n", "2", *arguments[1:]], cwd=ROOT)
    return subprocess.call([PYTHON, "-m", "elsp_teach.cli", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
