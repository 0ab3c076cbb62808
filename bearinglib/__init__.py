"""Support for a course on bearing theory: models, comparisons, figures, sheets and reports."""

from typing import Any

__version__ = "0.3.1"


def calculate(name: str, /, **inputs: Any) -> dict[str, Any]:
    """Return a sheet's verdict and numbers, as `bearinglib calc NAME --json` prints them.

    It needs no kernel and writes no files. Inputs are as on the command line: a number in the listed unit,
    or text with its own unit. Input that cannot be used raises `bearinglib.inputs.InputError`, which is a
    `ValueError`.

    >>> calculate("rolling", axial_load="1000 lbf")["inputs"]["axial_load"]
    {'value': 4448.22161526, 'unit': 'N', 'default': False}
    """
    # Imported here, so that importing a model loads nothing else.
    from bearinglib.chapters import calculation_named
    from bearinglib.sheets import Sheet, solve

    sheet = Sheet.of(calculation_named(name).name, inputs)
    solve(sheet)
    return sheet.record()
