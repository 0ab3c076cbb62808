"""Arrays of bearings and duties, for the solvers that take one case at a time."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from bearinglib.models.checks import Floats

_Record = TypeVar("_Record", bound=Any)
Shape = tuple[int, ...]


def each_case(
    bearing: _Record, *conditions: Floats | float
) -> tuple[Shape, Iterator[tuple[_Record, tuple[float, ...]]]]:
    """Return the broadcast shape, and a single bearing with its conditions for each element."""
    names = [field.name for field in fields(bearing)]
    together = np.broadcast(*conditions, *(getattr(bearing, name) for name in names))
    split = len(conditions)
    return together.shape, (
        (replace(bearing, **dict(zip(names, case[split:], strict=True))), case[:split]) for case in together
    )


def stacked(kind: type[_Record], cases: Sequence[_Record], shape: Shape, own: Mapping[str, Shape]) -> _Record:
    """Return one result whose fields are arrays of this `shape`, followed by any shape of their `own`."""
    return kind(
        **{
            name: np.reshape([getattr(case, name) for case in cases], shape + own.get(name, ()))[()]
            for name in (field.name for field in fields(kind))
        }
    )
