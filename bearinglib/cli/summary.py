"""The one table that sums up a table of cases, as CSV and as HTML."""

import html
import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple
from urllib.parse import quote

from nbformat.v4 import new_markdown_cell, new_notebook

from bearinglib import show
from bearinglib.cli.cases import Case, Outcome
from bearinglib.folders import write_together
from bearinglib.report.rendering import sheet_files
from bearinglib.sheets.base.entries import Entry
from bearinglib.sheets.base.findings import MET, NOT_MET, Findings
from bearinglib.show.exports import csv_text
from bearinglib.units.scales import label, scale, suited_unit


class Field(NamedTuple):
    """A column of values. Cases in different units get different columns."""

    is_result: bool
    name: str
    unit: str


Columns = dict[Field, dict[int, Entry]]  # each column's entries, by the line of their case
Made = Sequence[tuple[Case, Findings]]
_WORDS = ("warnings", "error", "sheet", "margins_not_met", "defaults", "estimated", "not_checked")
_WORDS_ON_VERDICT = ("bearing", "not_verified", "out_of_range")


def write_summary(
    outcomes: Sequence[Outcome], varied: Collection[str], out: Path, stem: str, title: str
) -> None:
    """Write `stem.csv` with every input and result, and `stem.html` with the `varied` inputs only."""
    made = [(outcome.case, outcome.sheet.findings) for outcome in outcomes if outcome.sheet]
    inputs: Columns = {}
    results: Columns = {}
    for case, found in made:
        for name in found.inputs.of_sheet():
            if (entry := found.inputs.understood(name)).value is not None:
                inputs.setdefault(Field(False, name, entry.unit), {})[case.line] = entry
        for name, entry in found.results.items():
            results.setdefault(Field(True, name, entry.unit), {})[case.line] = entry
    leading = {name for _, found in made for name in found.leading}
    shown = {field: entries for field, entries in inputs.items() if field.name in varied}
    on_page = [column for column in results.items() if all(entry.on_page for entry in column[1].values())]
    shown |= sorted(on_page, key=lambda column: column[0].name not in leading)
    page = _page(outcomes, made, shown, title)
    write_together({f"{stem}.csv": _csv(outcomes, inputs | results), f"{stem}.html": page}, out)


def _csv(outcomes: Sequence[Outcome], columns: Columns) -> bytes:
    rows = {outcome.case.line: _words(outcome) for outcome in outcomes}
    headings, inputs = ["case", "line", "verdict"], {field.name for field in columns if not field.is_result}
    for (is_result, name, unit), entries in columns.items():
        heading = f"{name}{'_result' if is_result and name in inputs else ''}{f' ({unit})' if unit else ''}"
        headings.append(heading)
        for line, entry in entries.items():
            rows[line][heading] = entry.value
    text = csv_text([*headings, *_WORDS, *_WORDS_ON_VERDICT], list(rows.values()), line_end="\r\n")
    return text.encode("utf-8-sig")  # the byte-order mark tells Excel that this is UTF-8


def _words(outcome: Outcome) -> dict[str, Any]:
    """Return the columns of the CSV file that hold no input or result."""
    case = outcome.case
    words = {"case": case.name, "line": case.line, "error": outcome.error}
    if not outcome.sheet:
        return words
    found = outcome.sheet.findings
    return words | {
        "verdict": found.verdict(),
        "warnings": " ".join(found.warnings),
        "sheet": f"{case.stem}.pdf" if case.stem else "",
        "margins_not_met": " ".join(found.checks(NOT_MET)),
        "defaults": " ".join(found.inputs.not_estimated()),
        "estimated": " ".join(found.inputs.estimated()),
        "not_checked": "; ".join(found.not_checked),
        "bearing": found.named_bearing(),
        "not_verified": " ".join(found.reservations()),
        "out_of_range": " ".join(n for n in found.withheld if n in found.results or n in found.margins),
    }


def _page(outcomes: Sequence[Outcome], made: Made, columns: Columns, title: str) -> bytes:
    sections = {
        "Results": _results(made, columns),
        "Warnings and errors": _messages(outcomes),
        "Inputs that were not entered": _counted("Input", (t for _, f in made for t in _not_entered(f))),
        "Not checked": _counted("Matter", (text for _, found in made for text in found.not_checked)),
    }
    tables = [table for table in sections.values() if table]
    verdicts = Counter(found.verdict() for _, found in made)
    lead = "".join(f"**{verdict.capitalize()}: {count}.** " for verdict, count in sorted(verdicts.items()))
    lead += f"Calculated: {len(made)} of {len(outcomes)} cases. The CSV file has every input and digit."
    headings = [heading for heading, table in sections.items() if table]
    # Our tables go in after pandoc, which would take far longer over them than the cases took.
    texts = [lead, *(f"## {heading}\n\nTABLE{place}" for place, heading in enumerate(headings))]
    page = new_notebook(cells=list(map(new_markdown_cell, texts)))
    (frame,) = sheet_files(page, "summary", ["html"], title, "Summary of cases").values()
    return re.sub(r"<p>TABLE(\d)</p>", lambda mark: tables[int(mark[1])], frame.decode()).encode()


def _results(made: Made, columns: Columns) -> str:
    headings = ["Case", "Verdict", "Bearing", "Warnings"]
    rows = [_lead_of_row(case, found) for case, found in made]
    for field, entries in columns.items():
        sizes = [abs(entry.value) for entry in entries.values() if isinstance(entry.value, float)]
        unit = suited_unit(median(sizes or [0]), field.unit)
        factor = scale(field.unit).factor / scale(unit).factor
        first = next(iter(entries.values()))
        words = ": ".join(filter(None, [first.group, first.meaning])) if field.is_result else field.name
        headings.append(html.escape(f"{words} ({unit if unit == 'deg' else label(unit)})" if unit else words))
        for row, (case, found) in zip(rows, made, strict=True):
            value = entries[case.line].value if case.line in entries else ""
            if field.is_result and field.name in found.withheld:
                value = "out of range"
            row.append(show.number(value * factor) if isinstance(value, float) else html.escape(str(value)))
    return _table(headings, rows)


def _lead_of_row(case: Case, found: Findings) -> list[str]:
    name, address = html.escape(case.name), quote(case.stem)
    links = f'<a href="{address}.html">{name}</a> (<a href="{address}.pdf">PDF</a>)' if address else name
    verdict = MET if found.verdict() == MET else f"<strong>{found.verdict().upper()}</strong>"
    if failed := found.checks(NOT_MET):
        verdict += f": {html.escape('; '.join(failed.values()))}"
    return [links, verdict, html.escape(found.named_bearing()), str(len(found.warnings))]


def _messages(outcomes: Sequence[Outcome]) -> str:
    rows = []
    for outcome in outcomes:
        if sheet := outcome.sheet:
            texts = list(map(html.escape, dict.fromkeys(sheet.findings.reservations() + sheet.warnings)))
        else:
            texts = [f"<strong>No result.</strong> {html.escape(outcome.error)}"]
        rows += [[html.escape(outcome.case.name), str(outcome.case.line), text] for text in texts]
    return _table(["Case", "Line", "Message"], rows)


def _not_entered(found: Findings) -> list[str]:
    inputs, estimated = found.inputs, found.inputs.estimated()
    return [
        f"{name}: estimated {inputs.notes[name]['estimated']}"
        if name in estimated
        else f"{name} = {inputs.understood(name).echo()} (default)"
        for name in inputs.not_entered()
    ]


def _counted(heading: str, texts: Iterable[str]) -> str:
    rows = [[html.escape(text), str(count)] for text, count in Counter(texts).items()]
    return _table([heading, "Cases"], rows)


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    head = "".join(f"<th>{heading}</th>" for heading in headings)
    body = "\n".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    table = f"<table><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table>"
    return f'<div class="scroll">{table}</div>' if rows else ""
