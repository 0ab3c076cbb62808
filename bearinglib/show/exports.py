"""Give the reader a notebook's numbered figures and tables, in a kernel or as files from a build."""

import csv
import io
import os
import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from bearinglib.show.alt_text import spoken

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame

Rows = Sequence[Mapping[Any, Any]]

_WANTED = "_BEARINGLIB_ASSETS_WANTED"
# The environment in which a kernel stores an SVG with each figure, and a CSV with each table.
REQUEST = {_WANTED: "1"}
_SHOWN: dict[str, dict[str, Any]] = {"figure": {}, "table": {}}


def get_figure(number: str) -> "Figure":
    """Return the Matplotlib figure that this kernel has shown under a number, such as "5-3"."""
    return _shown("figure", number)


def get_table(number: str) -> "DataFrame":
    """Return the unrounded values of the table that this kernel has shown under a number, such as "5-2"."""
    from pandas import DataFrame

    return DataFrame(_plain(_shown("table", number)))


def keep(kind: str, number: str, content: Any) -> None:
    """Keep a figure, or a table's rows, for `get_figure` and `get_table`."""
    if number:
        _SHOWN[kind][number] = content


def are_wanted() -> bool:
    return _WANTED in os.environ


def as_csv(rows: Rows) -> str:
    """Return a table's rows as CSV, with every digit."""
    plain = _plain(rows)
    return csv_text(list(dict.fromkeys(name for row in plain for name in row)), plain)


def csv_text(headings: Sequence[str], rows: Rows, line_end: str = "\n") -> str:
    """Return these columns of the rows, with an apostrophe before any text that a spreadsheet would run."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator=line_end)
    for cells in [headings, *([row.get(name) for name in headings] for row in rows)]:
        writer.writerow(f"'{c}" if isinstance(c, str) and re.match(r"[=+@-]", c) else c for c in cells)
    return text.getvalue()


def _shown(kind: str, number: str) -> Any:
    if number not in _SHOWN[kind]:
        known = ", ".join(_SHOWN[kind]) or "none"
        raise KeyError(f"No cell has shown {kind} {number} yet. The {kind}s so far are: {known}.")
    return _SHOWN[kind][number]


def _plain(rows: Rows) -> list[dict[str, Any]]:
    """Return the rows with Python's own numbers, and with text that has no markup."""

    def cell(value: Any) -> Any:
        if isinstance(value, str):
            return spoken(value.replace("**", ""))
        return value.item() if hasattr(value, "item") else value

    return [{cell(str(name)): cell(value) for name, value in row.items()} for row in rows]
