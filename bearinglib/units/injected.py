"""Find the parameters that papermill set, from inside the notebook that it runs, and check a lesson's."""

import ast
import os
import re
from collections.abc import Container, Mapping
from itertools import pairwise
from numbers import Real
from typing import Any

from bearinglib.units.errors import InputError, did_you_mean, quoted

_HEADING = "# Parameters\n"
NONE_INJECTED = "BEARINGLIB_NONE_INJECTED"  # in the environment of a kernel that was given no parameters
OWN_CELL_HINT = 'If this name is set in a cell of your own, do not start that cell with "# Parameters".'


def check_parameters(namespace: Mapping[str, Any], /, **ranges: tuple[float, float] | range) -> None:
    """Raise `InputError` for an unknown parameter, for text, and for a number that is out of range.

    A lesson's parameters are plain numbers in stated units. `namespace` is the notebook's `globals()`.
    A range is the lowest and the highest value, or a `range` of whole numbers.

    >>> check_parameters({"speed": 0}, speed=(1, 20_000))
    Traceback (most recent call last):
    bearinglib.units.errors.InputError: speed = 0: it must be from 1 to 20000.
    """
    for name in injected_names(namespace, ranges):
        if name not in ranges:
            hint = did_you_mean(name, ranges) or f" The parameters are {', '.join(ranges)}."
            raise InputError(f"There is no parameter {quoted(name)}.{hint}")
    for name, allowed in ranges.items():
        if name not in namespace:
            raise InputError(f"{name} has no value. Run the parameters cell first.")
        check_number(name, namespace[name], allowed)


def check_number(name: str, value: object, allowed: tuple[float, float] | range) -> None:
    """Raise `InputError` unless the value is a plain number in the allowed range."""
    if isinstance(value, bool) or not isinstance(value, Real):
        cause = "a plain number, in the unit that the parameters cell states"
    elif isinstance(allowed, range) and value not in allowed:
        cause = f"a whole number from {allowed[0]} to {allowed[-1]}"
    elif not allowed[0] <= float(value) <= allowed[-1]:
        cause = f"from {allowed[0]:g} to {allowed[-1]:g}"
    else:
        return
    raise InputError(f"{name} = {quoted(value)}: it must be {cause}.")


def injected_names(namespace: Mapping[str, Any], known: Container[str] = ()) -> list[str]:
    """Return the names that papermill set, given a notebook's `globals()`.

    papermill only warns of a name that the notebook does not have, so the notebook must check these itself.
    A kernel sees no cell tags. papermill's cell is therefore recognised in IPython's history by its heading,
    by holding only literal values, and by running directly after the parameters cell. A reader's own cell
    may look the same, so only `known` names are returned where papermill cannot have set any.

    >>> injected_names({"In": ["", "load = 1  # N", "# Parameters\\nlaod = 5"]})
    ['laod']
    """
    history = namespace.get("In")
    if not isinstance(history, list):
        return []
    alike = [_is_injected(cell) and _is_parameters_cell(before) for before, cell in pairwise(["", *history])]
    for place in reversed(range(1, len(history))):
        if alike[place] and not alike[place - 1]:
            names = filter(None, map(_name_of_literal, _statements(history[place])))
            if _without_papermill(namespace):
                return [name for name in names if name in known]
            return [name for name in names if not name.startswith("PAPERMILL_")]
    return []


def _without_papermill(namespace: Mapping[str, Any]) -> bool:
    """Return whether a person is running the notebook, or `execute` is running it as it stands."""
    shell = namespace["get_ipython"]() if "get_ipython" in namespace else None
    request = getattr(shell, "parent_header", {})  # only an interactive front end lets a cell ask for input
    return NONE_INJECTED in os.environ or request.get("content", {}).get("allow_stdin", False)


def _is_injected(cell: str) -> bool:
    if not cell.startswith(_HEADING) or re.search(r"(?m)^#|\n\n.", cell.removeprefix(_HEADING)):
        return False
    return all(map(_name_of_literal, _statements(cell)))


def _is_parameters_cell(cell: str) -> bool:
    # A reader may have put an import or a few expressions among the values.
    names = [_name_of_literal(statement) for statement in _statements(cell)]
    return 2 * names.count(None) < len(names)


def _statements(cell: str) -> list[ast.stmt]:
    try:
        return ast.parse(cell).body
    except SyntaxError:
        return []


def _name_of_literal(statement: ast.stmt) -> str | None:
    """Return the name to which a statement assigns a literal value, or None for any other statement."""
    match statement:
        case ast.Assign(targets=[ast.Name(id=name)], value=value):
            # papermill writes an infinite value as float('inf').
            if all(node.id == "float" for node in ast.walk(value) if isinstance(node, ast.Name)):
                return name
    return None
