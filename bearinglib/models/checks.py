"""Argument checks whose errors name the argument, and the errors that the models raise."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from functools import cache, wraps
from typing import Annotated, Any, ParamSpec, TypeVar, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")

# Annotations that `checked` and `check_fields` enforce. Those without "single" admit arrays.
Finite = Annotated[Any, "finite"]
Positive = Annotated[Any, "positive"]
NotNegative = Annotated[Any, "not negative"]
PoissonRatio = Annotated[Any, "Poisson's ratio"]
Conformity = Annotated[Any, "conformity"]
Single = Annotated[float, "single"]
SinglePositive = Annotated[float, "positive", "single"]
SingleNotNegative = Annotated[float, "not negative", "single"]


class NoEquilibrium(ValueError):
    """The bearing has no position in which it carries the given load."""


class Overheats(ValueError):
    """The bearing makes more heat than it can lose at any temperature that the model covers."""


def require(holds: ArrayLike, name: str, value: ArrayLike, rule: str) -> None:
    """Raise "<name> must <rule>, not <the first offending value>" unless `holds` everywhere."""
    if not np.asarray(holds).all():
        good, values = np.broadcast_arrays(np.asarray(holds, dtype=bool), np.asarray(value))
        raise ValueError(f"{name} must {rule}, not {values[~good].flat[0]:.6g}")


def finite(name: str, value: ArrayLike) -> Floats:
    try:
        array = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be a number, not {value!r}") from None
    require(np.isfinite(array), name, array, "be a finite number")
    return array


def single(name: str, value: ArrayLike) -> float:
    array = finite(name, value)
    if array.ndim:
        raise ValueError(f"{name} must be a single number, not an array")
    return float(array)


def _rule(holds: Callable[[Floats], ArrayLike], words: str) -> Callable[[str, ArrayLike], Floats]:
    """Return a check that gives a named value as an array, if it is finite and `holds` everywhere."""

    def check(name: str, value: ArrayLike) -> Floats:
        array = finite(name, value)
        require(holds(array), name, array, words)
        return array

    return check


positive = _rule(lambda x: x > 0, "be positive")
not_negative = _rule(lambda x: x >= 0, "be zero or positive")
_RULES: dict[str, Callable[[str, Any], Any]] = {
    "finite": finite,
    "positive": positive,
    "not negative": not_negative,
    "Poisson's ratio": _rule(lambda nu: (nu > -1) & (nu <= 0.5), "lie above -1 and at most 0.5"),
    "conformity": _rule(lambda f: f > 0.5, "exceed 0.5 (a tighter groove is too narrow for the ball)"),
    "single": single,
}


def one_of(name: str, value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(choices)}, not {value!r}")


def check_shapes(**arrays: Any) -> None:
    """Refuse arrays that cannot be broadcast together, and name each with its shape."""
    shapes = {name: np.asarray(value, dtype=object).shape for name, value in arrays.items()}
    try:
        np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} has the shape {shape}" for name, shape in shapes.items() if shape)
        raise ValueError(f"arrays must broadcast together, where they are allowed; {listed}") from None


def checked(model: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Make a model check its keyword arguments by their annotations, and receive them as arrays of floats.

    If the model fails, and its arguments and its bearing do not broadcast together, the error says so.
    """

    @wraps(model)
    def checking(*leading: Any, **keywords: Any) -> _Result:
        keywords |= _checked_values(model, keywords)
        try:
            return model(*leading, **keywords)
        except ValueError:
            bearing = leading[0] if leading else keywords.get("bearing")
            check_shapes(**getattr(bearing, "__dict__", {}) | keywords)
            raise

    return checking


def check_fields(record: Any) -> None:
    """Check a frozen dataclass's fields by their annotations, and store them as floats or arrays."""
    values = _checked_values(type(record), vars(record))
    check_shapes(**values)
    for name, value in values.items():
        object.__setattr__(record, name, value[()] if isinstance(value, np.ndarray) else value)


def _checked_values(model: Callable[..., Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """Return each annotated argument after its checks. None is allowed only where it is the default."""
    values = {}
    for name, default, rules in _annotated_arguments(model):
        value = given.get(name, default)
        if value is not inspect.Parameter.empty and not (value is None and default is None):
            for rule in rules:
                values[name] = value = _RULES[rule](name, value)
    return values


@cache
def _annotated_arguments(model: Callable[..., Any]) -> list[tuple[str, Any, tuple[str, ...]]]:
    """Return the name, the default and the rules of each argument."""
    arguments = []
    for name, argument in inspect.signature(model).parameters.items():
        kind = get_args(argument.annotation)[0] if argument.default is None else argument.annotation
        arguments.append((name, argument.default, getattr(kind, "__metadata__", ())))
    return arguments
