"""Set printed values beside ours: as a list, or in the rows and columns of the source's table."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from bearinglib.compare.ledger import Entry
from bearinglib.show.tables import grid
from bearinglib.show.text import fixed, number

Rows = list[Sequence[str] | str]
_MARKS = {"erratum": "†", "noted": "‡", "unexplained": "?"}


def reworded(entry: Entry, labels: Mapping[str, str]) -> Entry:
    """Return the entry with its row and column as they are shown. Readers' copies need the stored names."""
    row, column = entry.printed.row, entry.printed.column
    for old, new in labels.items():
        row, column = row.replace(old, new), column.replace(old, new)
    return replace(entry, printed=replace(entry.printed, row=row, column=column))


def show_list(entries: Sequence[Entry], caption: str, table: str) -> None:
    body: Rows = []
    for group, members in groupby(entries, key=lambda entry: _group(entry.printed.row)):
        body += [group] if group else []
        for entry in members:
            name = ", ".join(filter(None, [_name(entry.printed.row), entry.printed.column]))
            values = [_as_printed(entry), _ours(entry), _difference(entry)]
            body.append([name, entry.printed.unit, *values, _verdict(entry)])
    header = ["Quantity", "Unit", "Printed", "Ours", "Difference, %", "Verdict"]
    if not any(entry.printed.unit for entry in entries):
        header.pop(1)
        body = [row if isinstance(row, str) else [row[0], *row[2:]] for row in body]
    grid(header, body, caption, number=table, values=_values(entries))


def show_table(entries: Sequence[Entry], caption: str, corner: str, table: str) -> None:
    columns = list(dict.fromkeys(entry.printed.column for entry in entries))
    rows: dict[str, dict[str, Entry]] = {}
    for entry in entries:
        rows.setdefault(entry.printed.row, {})[entry.printed.column] = entry
    body: Rows = []
    for group, names in groupby(rows, key=_group):
        body += [group] if group else []
        for name in names:
            cells = [rows[name].get(column) for column in columns]
            units = {cell.printed.unit for cell in cells if cell}
            title = ", ".join(filter(None, [_name(name), units.pop() if len(units) == 1 else ""]))
            body.append([title, "printed", *(_marked(cell) if cell else "" for cell in cells)])
            body.append(["", "ours", *(_ours(cell) if cell else "" for cell in cells)])
    caption = f"{caption} {_tally(entries)}"
    grid([corner, "", *columns], body, caption, number=table, values=_values(entries), paired=True)


def _values(entries: Sequence[Entry]) -> list[dict[str, object]]:
    """Return a row of plain values for each entry, for export."""
    return [
        {
            "Row": entry.printed.row,
            "Column": entry.printed.column,
            "Unit": entry.printed.unit,
            "Printed": entry.printed.numeral.value,
            "Ours": entry.computed,
            "Verdict": entry.verdict,
        }
        for entry in entries
    ]


def _tally(entries: Sequence[Entry]) -> str:
    agreeing = sum(entry.verdict == "agrees" for entry in entries)
    if agreeing == len(entries):
        if all(entry.printed.twin for entry in entries):
            return "These values agree, but are not counted in the totals, because they repeat other values."
        return f"All {agreeing} values agree."
    parts = [f"{agreeing} of {len(entries)} values agree"]
    for verdict, one, many in (("erratum", "erratum", "errata"), ("noted", "note", "notes")):
        ids = sorted(
            {entry.erratum for entry in entries if entry.verdict == verdict}, key=lambda id: (len(id), id)
        )
        if ids:
            parts.append(f"{_MARKS[verdict]} marks {one if len(ids) == 1 else many} {', '.join(ids)}")
    if any(entry.verdict == "unexplained" for entry in entries):
        parts.append("? marks an unexplained value")
    return "; ".join(parts) + "."


def _group(row: str) -> str:
    return row.rpartition(" :: ")[0]


def _name(row: str) -> str:
    return row.rpartition(" :: ")[2]


def _as_printed(entry: Entry) -> str:
    numeral = entry.printed.numeral
    if "e" in numeral.text.lower():
        digits = sum(
            character.isdigit() for character in numeral.text.lower().partition("e")[0].lstrip("-0.")
        )
        return number(numeral.value, max(digits, 1))
    return numeral.text.replace(" ", "\u202f").replace("-", "−")


def _marked(entry: Entry) -> str:
    mark = _MARKS.get(entry.verdict)
    return f"**{mark}{_as_printed(entry)}**" if mark else _as_printed(entry)


def _ours(entry: Entry) -> str:
    """Return our value with the printed number of decimals, but with at least three digits."""
    numeral, value = entry.printed.numeral, entry.computed
    if not math.isfinite(value) or numeral.last_place == 0:
        return number(value)
    if numeral.value == 0 and abs(value) < 1e-9:
        return "0"
    digits = math.floor(math.log10(abs(value) / numeral.last_place)) + 1 if value else 0
    if digits < 3 or "e" in numeral.text.lower():
        return number(value, max(digits, 3))
    return fixed(value, round(-math.log10(numeral.last_place)))


def _difference(entry: Entry) -> str:
    if entry.bound:
        return "below" if entry.verdict == "agrees" else "above"
    if entry.computed * entry.printed.numeral.value < 0:
        return "sign"
    return "–" if math.isnan(entry.percent) else fixed(entry.percent, 2)


def _verdict(entry: Entry) -> str:
    plain = {"agrees": "agrees", "noted": f"note {entry.erratum}"}
    return plain.get(entry.verdict) or f"**{entry.verdict} {entry.erratum}".strip() + "**"
