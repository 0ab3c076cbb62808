"""`bearinglib build`, which reads and checks a notebook's parameters before anything runs."""

import ast
import re
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from bearinglib import calculate, report
from bearinglib.cli.parameter_files import read_inputs
from bearinglib.report import cells
from bearinglib.report.building import notebook_path
from bearinglib.sheets.base.parameters import JOB, Parameter, parameters_of
from bearinglib.units.errors import InputError
from bearinglib.units.injected import check_number


def build(arguments: Namespace) -> int:
    names, formats = arguments.names, list(dict.fromkeys(arguments.format or ("html", "pdf")))
    changed = arguments.flags or arguments.f
    parameters = _parameters(names, arguments.flags, arguments.f) if changed else {}
    options = {"solutions": not arguments.no_solutions, "assets": arguments.assets}
    report.build(names, formats, arguments.out, parameters=parameters, **options)
    return 0


def _parameters(
    targets: Sequence[str], flags: Sequence[tuple[str, str]], file: Path | None
) -> dict[str, Any]:
    """Return the values for papermill. The flags override the file."""
    if len(targets) != 1:
        raise InputError("-p and -f are for one notebook. Name it, as in: build arched -p balls 18")
    notebook = cells.read(notebook_path(targets[0]))
    names = cells.parameter_names(notebook)
    if not names:
        raise InputError(f'{targets[0]} takes no parameters: it has no cell tagged "parameters".')
    code = cells.code(notebook)
    if sheet := re.search(r"""\bSheet\(\s*["'](\w+)["']""", code):
        declared = parameters_of(sheet[1])
        values = read_inputs(file, flags, {name: declared[name] for name in names if name in declared} | JOB)
        # The sheet refuses an impossible bearing at once; the notebook would do so only near its end.
        if Path(targets[0]).suffix.lower() != ".ipynb":
            study = [name for name, parameter in declared.items() if parameter.study]
            calculate(sheet[1], **{name: value for name, value in values.items() if name not in study})
        return values
    texts = read_inputs(file, flags, {name: Parameter(name, name, text=True) for name in names})
    values = {name: _as_number(text) for name, text in texts.items()}
    for name, allowed in _ranges(code).items():
        if name in values:
            check_number(name, values[name], allowed)
    return values


def _as_number(value: object) -> object:
    """Return text as the number that it spells, as papermill's own -p does, or else unchanged."""
    for kind in (int, float):
        try:
            return kind(str(value))
        except ValueError:
            continue
    return value


def _ranges(code: str) -> dict[str, Any]:
    """Return the ranges that a lesson states in its call of `check_parameters`, where they are literal."""
    ranges: dict[str, Any] = {}
    arguments = code.partition("check_parameters(")[2].partition("\n\n")[0]
    for name, whole, limits in re.findall(r"(\w+)=(range)?(\([\d_.e+-]+, [\d_.e+-]+\))", arguments):
        ranges.setdefault(name, range(*ast.literal_eval(limits)) if whole else ast.literal_eval(limits))
    return ranges
