"""`ledger.csv` and `coverage.csv`: what the notebooks recorded of their sources."""

import csv
import io
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nbformat import NotebookNode

from bearinglib.compare.data import Numeral
from bearinglib.report.cells import records

_LEDGER = ("source", "item", "label", "printed", "computed", "unit", "verdict")
_COVERAGE = ("source", "item", "status")
Rows = list[dict[str, str]]


@dataclass(frozen=True)
class Accounts:
    ledger: Rows
    coverage: Rows

    @property
    def sources(self) -> set[str]:
        return {row["source"] for row in self.coverage}

    def files(self) -> dict[str, bytes]:
        columns = (*_LEDGER, "row", "column", "printed_value")
        ledger = _written(map(_for_analysis, self.ledger), columns)
        return {"ledger.csv": ledger, "coverage.csv": _written(self.coverage, _COVERAGE)}


def collect(notebooks: Iterable[NotebookNode], earlier: Path | None = None) -> Accounts:
    """Return the notebooks' ledger and coverage, with other sources' rows from the folder `earlier`."""
    latest = {one["source"]: one for notebook in notebooks for one in records(notebook, "account")}
    ledger = _read(earlier / "ledger.csv", _LEDGER, latest) if earlier else []
    coverage = _read(earlier / "coverage.csv", _COVERAGE, latest) if earlier else []
    for source, account in latest.items():
        ledger += [dict(zip(_LEDGER, [source, *line.split("\t")], strict=True)) for line in account["ledger"]]
        for item, status in sorted(account["coverage"].items()):
            coverage.append({"source": source, "item": item, "status": status})
    return Accounts(ledger, coverage)


def _for_analysis(entry: dict[str, str]) -> dict[str, object]:
    """Return a row of the ledger with its label split, and with the printed value as a number."""
    row, _, column = entry["label"].partition(" | ")
    return {**entry, "row": row, "column": column, "printed_value": Numeral.read(entry["printed"]).value}


def _written(rows: Iterable[Mapping[str, Any]], columns: tuple[str, ...]) -> bytes:
    writer = csv.DictWriter(text := io.StringIO(), columns, lineterminator="\n")
    writer.writeheader()
    writer.writerows(sorted(rows, key=lambda row: row["source"]))
    return text.getvalue().encode()


def _read(path: Path, columns: tuple[str, ...], replaced: Collection[str]) -> Rows:
    """Return the rows of an earlier file, except those of the sources that are `replaced`."""
    text = path.read_text(encoding="utf-8-sig", errors="replace") if path.is_file() else ""
    reader = csv.DictReader(io.StringIO(text))
    is_ours = tuple(reader.fieldnames or ())[: len(columns)] == columns
    return [row for row in reader if is_ours and row["source"] not in replaced]
