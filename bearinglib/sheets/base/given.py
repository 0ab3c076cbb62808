"""The inputs of one sheet: each in SI, and whether it was entered, estimated or left at its default."""

import math
from collections.abc import Collection, Iterable, Mapping
from types import SimpleNamespace
from typing import Any

import numpy as np

from bearinglib.sheets.base.entries import Entry, entry_from_si
from bearinglib.sheets.base.parameters import JOB, Parameter, is_bare, unknown_names
from bearinglib.units.errors import InputError
from bearinglib.units.injected import OWN_CELL_HINT, injected_names
from bearinglib.units.scales import in_system, scale, with_unit


class Given(SimpleNamespace):
    """Values in SI, as attributes. The name of each one that is read is added to `names_read`."""

    __slots__ = ("names_read",)

    def __init__(self, **values: Any) -> None:
        super().__init__(**values)
        self.names_read: set[str] = set()

    def __getattribute__(self, name: str) -> Any:
        if name in super().__getattribute__("__dict__"):
            super().__getattribute__("names_read").add(name)
        return super().__getattribute__(name)

    def pick(self, *names: str) -> dict[str, Any]:
        """Return these values by name, as keyword arguments for a model."""
        return {name: getattr(self, name) for name in names}

    def replace(self, **changes: Any) -> "Given":
        """Return a copy with some values changed. What is read from it counts as read from the original."""
        copy = Given(**vars(self) | changes)
        copy.names_read = self.names_read
        return copy


class Inputs:
    """The parameters' values in `namespace`, read and checked.

    The names in `entered` count as entered. Without it the namespace is a notebook's, in which an input
    counts as entered if papermill set it or if it differs from its default.
    """

    def __init__(
        self,
        parameters: Mapping[str, Parameter],
        namespace: Mapping[str, Any],
        edition: float,
        entered: Collection[str] | None,
    ) -> None:
        self.parameters = parameters
        self.in_notebook = entered is None
        named = injected_names(namespace, {*parameters, *JOB}) if entered is None else list(entered)
        for name in named:
            if name not in parameters and name not in JOB:
                error = unknown_names([name], parameters)
                raise InputError(f"{error} {OWN_CELL_HINT}") if self.in_notebook else error
        self.later = [name for name, parameter in parameters.items() if parameter.edition > edition]
        self.unused = set(self.later)
        self.warnings = [f"This copy of the chapter does not use {n}." for n in named if n in self.later]
        self.notes: dict[str, dict[str, str]] = {}  # why a default gave way to another value
        self.typed: dict[str, object] = {}
        self.given = Given()
        self._si = vars(self.given)  # looking here does not count as reading
        # A ratio is read after the length that it refers to.
        for name, parameter in sorted(parameters.items(), key=lambda item: bool(item[1].ratio_of)):
            if name not in namespace and name not in self.later:
                raise InputError(f"{name} has no value. Run the parameters cell first.")
            self.typed[name] = parameter.default if name in self.later else namespace[name]
            self._read(parameter)
        self._as_typed = dict(self._si)
        self.system: str = self._si["units"]
        edited = [n for n in parameters if n not in named and self.in_notebook and self._differs(n)]
        self._edited_by_hand = bool(edited)
        self.entered = {
            name for name in [*named, *edited] if self._si.get(name) is not None and name not in self.later
        }
        # A notebook may have a `date` of its own that is no text.
        job = {name: namespace[name] for name in JOB if name in named or isinstance(namespace.get(name), str)}
        self.job = {name: text for name, typed in job.items() if (text := JOB[name].read(typed)[0])}

    def replace_default(self, name: str, value: Any, note: dict[str, str]) -> Any:
        """Replace the value of an input that was not entered, and return the value in force."""
        kept = name in self.entered or (self._edited_by_hand and self.parameters[name].keep_in_cell)
        if not kept:
            self._si[name] = value.item() if isinstance(value, np.ndarray | np.generic) else value
            self.notes[name] = note
        return getattr(self.given, name)

    def of_sheet(self) -> list[str]:
        """Return the inputs that the sheet's calculation may read."""
        return [name for name, one in self.parameters.items() if name != "units" and not one.study]

    def in_use(self) -> list[str]:
        """Return the inputs that describe this case."""
        return [name for name in self.of_sheet() if name not in self.unused and self._si[name] is not None]

    def not_entered(self) -> list[str]:
        """Return the defaults and estimates on which the results rest."""
        return [name for name in self.in_use() if name not in self.entered]

    def estimated(self) -> list[str]:
        return [name for name in self.in_use() if "estimated" in self.notes.get(name, {})]

    def not_estimated(self) -> list[str]:
        """Return the inputs in use that have a default, which is the example's or a more fitting one."""
        estimated = self.estimated()
        return [name for name in self.not_entered() if name not in estimated]

    def defaults(self) -> list[str]:
        """Return the inputs in use that still have the example's value."""
        return [name for name in self.not_entered() if name not in self.notes]

    def example_duty(self) -> list[str]:
        """Return the defaults that describe the example's bearing or its duty."""
        parameters = self.parameters
        return [n for n in self.defaults() if parameters[n].warn_default or parameters[n].identifies]

    def example_sizes(self) -> list[str]:
        """Return the main sizes that are still the example's."""
        main = [self.parameters[name] for name in self.defaults() if self.parameters[name].identifies]
        return [one.name for one in main if scale(one.unit).dimension == scale("m").dimension]

    def out_of_place(self) -> list[str]:
        """Return the example's defaults that remain although the bearing is the user's own."""
        own = any(self.parameters[name].identifies for name in self.entered - self.unused)
        return self.example_duty() if own else []

    def overridden(self) -> list[str]:
        """Return the inputs whose values stand in an edited parameters cell, but gave way to others."""
        if not self._edited_by_hand:
            return []
        return [name for name in self.in_use() if self._as_typed[name] not in (None, self._si[name])]

    def understood(self, name: str) -> Entry:
        """Return the value in force, in the sheet's units."""
        parameter = self.parameters[name]
        unit = in_system(parameter.unit, self.system, parameter.us)
        return entry_from_si(parameter.meaning, self._si[name], unit)

    def listed(self, names: Iterable[str], as_typed: bool = False) -> str:
        """Return "name = value, ...": as typed if they were entered, and otherwise in the sheet's units."""

        def value(name: str) -> str:
            if as_typed or name in self.entered:
                typed = self.typed[name]
                return with_unit(str(typed), self.parameters[name].unit) if is_bare(typed) else str(typed)
            return " ".join([self.understood(name).echo(), *(f"({n})" for n in self.notes.get(name, ()))])

        return ", ".join(f"{name} = {value(name)}" for name in names)

    def record(self) -> dict[str, Any]:
        """Return each input as plain data."""
        return {
            name: {
                **self.understood(name).record(),
                "default": name not in self.entered,
                **self.notes.get(name, {}),
                **({"used": False} if name in self.unused else {}),
            }
            for name in self.of_sheet()
        }

    def _differs(self, name: str) -> bool:
        parameter = self.parameters[name]
        return bool(parameter.most) or self.typed[name] != parameter.default

    def _read(self, parameter: Parameter) -> None:
        whole = (self._si[parameter.ratio_of] or math.nan) if parameter.ratio_of else None
        self._si[parameter.name], warning = parameter.read(self.typed[parameter.name], whole)
        if warning and not parameter.study:
            self.warnings.append(warning)
