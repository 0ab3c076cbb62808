"""An explorer's controls, and the settings at which a web page gets a picture of it."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, TypeVar

_Draw = TypeVar("_Draw", bound=Callable[..., Any])
_MOST_STOPS, _STOPS_ASIDE = 21, 5


@dataclass(frozen=True)
class Slider:
    """A slider from `low` to `high` that starts at `value`; put the unit in the label."""

    label: str
    low: float
    high: float
    value: float
    step: float | None = None
    log: bool = False


Control = Slider | Sequence[str]


def about(*names: str) -> Callable[[_Draw], _Draw]:
    """Mark an explorer's `draw` with the one or two controls that its question is about.

    On a web page these move together and in finer steps. Each other control moves alone.
    """
    if not 1 <= len(names) <= 2:
        raise ValueError("about takes the names of one or two controls.")

    def mark(draw: _Draw) -> _Draw:
        vars(draw)["about"] = names
        return draw

    return mark


def label(name: str, control: Control) -> str:
    return control.label if isinstance(control, Slider) else name.replace("_", " ").capitalize()


def start(control: Control) -> Any:
    return min(max(control.value, control.low), control.high) if isinstance(control, Slider) else control[0]


def plan(
    controls: Mapping[str, Control], together: Sequence[str], most: int
) -> tuple[dict[str, list[Any]], list[dict[str, Any]]]:
    """Return each control's stops, and about `most` settings, the start first.

    The controls in `together` get every combination. Each other one moves with the rest at the start.
    """
    alone = [name for name in controls if name not in together]
    count = _STOPS_ASIDE if together else 1 + (most - 1) // len(alone)
    stops = {name: _stops(controls[name], min(count, max(most // 3, 2))) for name in alone}
    left = max(most - sum(len(each) - 1 for each in stops.values()), 1)
    for place, name in enumerate(sorted(together, key=lambda name: isinstance(controls[name], Slider))):
        stops[name] = _stops(controls[name], int(left ** (1 / (len(together) - place))))
        left = max(left // len(stops[name]), 1)
    first = {name: start(control) for name, control in controls.items()}
    moves = [
        dict(zip(together, values, strict=True)) for values in product(*map(stops.__getitem__, together))
    ]
    moves += [{name: value} for name in alone for value in stops[name]]
    return stops, [first, *(first | move for move in moves if first | move != first)]


def _stops(control: Control, count: int) -> list[Any]:
    """Return round values from end to end, with the start in place of the nearest."""
    if not isinstance(control, Slider):
        return list(dict.fromkeys(control))
    low, high, gaps, first = control.low, control.high, min(max(count, 2), _MOST_STOPS) - 1, start(control)
    if low == high:
        return [first]
    if control.log:
        exact = [low * (high / low) ** (place / gaps) for place in range(gaps + 1)]
        rounded = [float(f"{value:.2g}") for value in exact]
    else:
        exact = [low + (high - low) * place / gaps for place in range(gaps + 1)]
        step = control.step or 10 ** math.floor(math.log10((high - low) / gaps / 2))
        zero = low if control.step else 0
        rounded = [float(f"{zero + step * round((value - zero) / step):.12g}") for value in exact]
    values = [low, *(min(max(value, low), high) for value in rounded[1:-1]), high]
    if not any(math.isclose(first, end) for end in (low, high)) and gaps > 1:
        values.remove(min(values[1:-1], key=lambda value: abs(value - first)))
    return sorted({first, *(value for value in values if not math.isclose(value, first))})
