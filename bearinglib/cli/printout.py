"""A sheet, or the list of its parameters, as text for the terminal."""

import textwrap
from argparse import Namespace
from collections.abc import Iterable
from itertools import zip_longest

from bearinglib.chapters import EXAMPLES, calculation_named
from bearinglib.sheets.base.entries import Entry
from bearinglib.sheets.base.envelope import bounds_of
from bearinglib.sheets.base.parameters import JOB, Parameter, parameters_of
from bearinglib.sheets.base.sheet import Sheet
from bearinglib.units.scales import label

_WIDTH = 100
_WIDEST_LABEL = 52
_HEADINGS = ("Name", "Meaning", "Unit", "Default", "Range")
_WIDEST_COLUMNS = (40, 40, 20, 16, 27)


def as_text(sheet: Sheet) -> str:
    """Return the verdict, the answer, the checks, the other results and the defaults, in that order."""
    found, inputs = sheet.findings, sheet.inputs
    lines = textwrap.wrap(f"Verdict: {sheet.verdict}. {found.basis()}", _WIDTH)
    lines += _items(found.reservations())
    lines += textwrap.wrap(found.full_answer(), _WIDTH)
    lines += _block("Main results", [_result(entry) for entry in found.leaders()])
    checks = [margin.columns() for margin in found.margins.values()]
    words = "{Value}, {Limit}: {Verdict} ({Margin})"
    lines += _block("Checks", [(check["Check"], words.format(**check)) for check in checks])
    for caption, working in found.working.items():
        lines += [caption, *_items(working)]
    blocks: dict[str, list[tuple[str, str]]] = {}
    for entry in found.details():
        blocks.setdefault(entry.group or "Results", []).append(_result(entry))
    # Inputs go by their names, which the user needs in order to change them.
    for name in inputs.not_entered():
        note = inputs.notes.get(name, {})
        value = " ".join([inputs.understood(name).echo(), *(f"({why})" for why in note.values())])
        heading = "Estimated inputs" if "estimated" in note else "Defaults used"
        blocks.setdefault(heading, []).append((name, value))
    for heading, rows in blocks.items():
        lines += _block(heading, rows)
    if found.not_checked:
        lines += ["Not checked", *_items(found.not_checked)]
    return "\n".join(lines)


def _block(heading: str, rows: list[tuple[str, str]]) -> list[str]:
    if not rows:
        return []
    width = min(max(len(label) for label, _ in rows), _WIDEST_LABEL)
    return [heading, *(f"  {label:<{width}}  {text}" for label, text in rows)]


def _items(texts: Iterable[str]) -> list[str]:
    return [textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="    ") for text in texts]


def _result(entry: Entry) -> tuple[str, str]:
    return entry.meaning, f"{entry.quantity()}; range {entry.range()}" if entry.span else entry.quantity()


def list_parameters(arguments: Namespace) -> int:
    """Print a sheet's inputs and its envelope, for `bearinglib parameters`."""
    sheet = calculation_named(arguments.name).name
    rows = [_HEADINGS]
    for name, parameter in (parameters_of(sheet) | JOB).items():
        default = "(empty)" if parameter.default is None else str(parameter.default)
        rows.append((name, parameter.meaning, label(parameter.unit), default, _range(parameter)))
    lines = [line for row in rows for line in zip_longest(*map(_wrapped, row, _WIDEST_COLUMNS), fillvalue="")]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, tuple("-" * width for width in widths))
    for line in lines:
        print("  ".join(map(str.ljust, line, widths)).rstrip())
    print('\nThe verdict is "met" only inside this envelope. It is our assumption of ordinary practice.')
    for bound in bounds_of(sheet, parameters_of(sheet)).values():
        text = f"{bound.meaning} must be {bound.range()}."
        print(textwrap.fill(text, _WIDTH, initial_indent="- ", subsequent_indent="  "))
    print("\nA bare number is in the unit shown; any other unit of the same kind may follow the number.")
    print(f"An example file for -f: {EXAMPLES / f'{sheet}.yaml'}")
    return 0


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width, break_on_hyphens=False)


def _range(parameter: Parameter) -> str:
    if parameter.most:
        return f"a list of up to {parameter.most} values, each {parameter.range}; for build only"
    if not parameter.ratio_of:
        return parameter.range
    return f"{parameter.range}; a length, or a ratio to {parameter.ratio_of}"
