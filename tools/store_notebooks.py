"""`python tools/store_notebooks.py NOTEBOOK ...` reruns notebooks in place, ready to be committed."""

import sys
from pathlib import Path

import nbformat

from bearinglib.report.cells import read, tidied
from bearinglib.report.errors import ReportError
from bearinglib.report.execution import execute


def store(path: Path) -> None:
    executed = tidied(execute(read(path), path.stem, folder=path.parent))
    for number, cell in enumerate(executed.cells, start=1):
        cell.id = f"cell-{number}"
    path.write_text(nbformat.writes(executed) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    try:
        for name in sys.argv[1:]:
            store(Path(name))
    except ReportError as error:
        sys.exit(str(error))
