"""The time to mark a class of lab 1 from Moodle's download: python -m tests.benchmarks.marking [STUDENTS]"""

import os
import sys
import tempfile
import time
from pathlib import Path

from elsp_teach import cli
from tests import classes


def main(students=60):
    with tempfile.TemporaryDirectory() as folder:
        course, ids = Path(folder), [f"s{1_000_000 + number}" for number in range(int(students))]
        cli.main([folder, "--assignment", "lab1", "--lessons", "01", "02", "03"])
        classes.nbgrader(course, "generate_assignment", "lab1")
        files = {
            f"Name {number}_{700 + number}_assignsubmission_file/{path.name}": classes.answered(path, each)
            for number, each in enumerate(ids)
            for path in course.glob("release/lab1/*.ipynb")
        }
        (course / "download.zip").write_bytes(classes.zipped(files))
        (course / "list.csv").write_bytes(classes.moodle_worksheet(ids))
        seconds = []
        for _ in range(2):
            started = time.perf_counter()
            cli.main(
                [folder, "--mark", "lab1", f"--submissions={folder}/download.zip", f"--students={folder}/list.csv"]
            )
            seconds.append(time.perf_counter() - started)
        assert {row["automatic"] for row in classes.marks_of(course).values()} == {"6.5"}
        started = time.perf_counter()
        classes.nbgrader(course, "autograde", "lab1", "--force", f"--student={ids[0]}")
        plain = time.perf_counter() - started
    print(f"{len(ids)} students on {os.cpu_count()} cores: {seconds[0] / 60:.1f} minutes, and {seconds[1]:.0f} s again")
    print(
        f"That is {plain * len(ids) / seconds[0]:.1f} times as fast as nbgrader autograde for one student after another"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
