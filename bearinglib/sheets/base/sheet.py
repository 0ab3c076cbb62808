"""A calculation sheet: its inputs in SI, and the results, checks and verdict that follow from them."""

import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from bearinglib import show
from bearinglib.sheets.base import page
from bearinglib.sheets.base.entries import Entry, entry_from_si
from bearinglib.sheets.base.envelope import bounds_of
from bearinglib.sheets.base.findings import Findings, Margin
from bearinglib.sheets.base.given import Inputs
from bearinglib.sheets.base.parameters import Parameter, parameters_of
from bearinglib.sheets.base.refusals import in_users_units
from bearinglib.units.errors import InputError
from bearinglib.units.scales import from_si, in_system, label

_FEW = 4


class Sheet:
    """A calculation's parameters, read and checked, and the results and verdict that follow from them.

    `namespace` holds the parameters as typed; a notebook passes `globals()`. They are then in `given`,
    in SI (radians, rad/s, kelvin). An `InputError` names any that cannot be used. `parameters` replaces
    the declarations in the sheet's TOML file.

    `given` records which inputs are read. An entered input that the calculation never reads makes the
    verdict "not verified". For a changed copy, use `given.replace(name=value)`, whose reads count too.

    Units are named in pint's spelling. `degC` is a temperature; `K` and `delta_degC` are differences.
    Under `units = "us"` each gives way to its usual US counterpart, or to the one named by `us`. A value
    that is very large or small for its unit is printed with another prefix, but the JSON keeps the unit.

    A notebook names the `edition` of the chapter that it was copied from. Inputs that came later are not
    looked for in it, and keep their defaults.
    """

    def __init__(
        self,
        chapter: str,
        namespace: Mapping[str, Any],
        *,
        edition: float = 1,
        entered: Collection[str] | None = None,
        parameters: Mapping[str, Parameter] | None = None,
    ) -> None:
        self.chapter = chapter
        self.inputs = Inputs(parameters or parameters_of(chapter), namespace, edition, entered)
        self.given = self.inputs.given
        self.findings = Findings(self.inputs)
        self.warnings = self.findings.warnings
        self.bounded: list[tuple[str, float]] = []
        for warning in self.inputs.warnings:
            self.not_verified(warning)

    @classmethod
    def of(
        cls, chapter: str, values: Mapping[str, Any], parameters: Mapping[str, Parameter] | None = None
    ) -> Self:
        """Return a sheet outside any notebook. Inputs that are not among `values` keep their defaults."""
        parameters = parameters or parameters_of(chapter)
        namespace = {name: parameter.default for name, parameter in parameters.items()} | dict(values)
        sheet = cls(chapter, namespace, edition=math.inf, entered=values, parameters=parameters)
        for name, parameter in parameters.items():
            if parameter.study and sheet.entered(name):
                raise InputError(
                    f"{name} belongs to the chapter's study, which a sheet does not repeat. "
                    f"Use `bearinglib build {chapter} -p {name} ...`, or --cases for several sheets."
                )
        return sheet

    # The inputs

    def entered(self, name: str) -> bool:
        """Return whether the user gave this input a value. In a notebook, a value that was edited counts."""
        return self.inputs.parameters[name].name in self.inputs.entered

    def estimate(self, name: str, value: Any, basis: str) -> Any:
        """Use an SI `value`, marked as estimated, for an input not entered. Return the value in force."""
        return self.inputs.replace_default(name, value, {"estimated": basis})

    def assume(self, name: str, value: Any, reason: str) -> Any:
        """Use an SI `value` as a more fitting default for an input not entered. Return the value in force."""
        return self.inputs.replace_default(name, value, {"assumed": reason})

    def set_aside(self, unused: Collection[str]) -> None:
        """Leave out the inputs that this case does not use. If any was entered, it is not verified.

        An entered value that cannot matter, such as a thrust of zero, should be read and not set aside.
        """
        ignored = [name for name in self.inputs.in_use() if name in unused and self.entered(name)]
        self.inputs.unused |= set(unused)
        if ignored:
            self.not_verified(f"This case does not use what you entered for {', '.join(ignored)}.")

    # Units

    def convert(self, values: ArrayLike, unit: str, us: str | None = None) -> Any:
        """Return SI values in `unit`, or in its US counterpart."""
        return from_si(np.asarray(values, dtype=float), in_system(unit, self.inputs.system, us))

    def unit(self, unit: str, us: str | None = None) -> str:
        """Return the label of the unit that `convert` gives."""
        return label(in_system(unit, self.inputs.system, us))

    def format(self, value: float, unit: str, us: str | None = None, digits: int = 4) -> str:
        """Return an SI value as text, in `unit` or in a multiple of it that suits the value's size."""
        converted = float(self.convert(value, unit, us))
        return Entry("", converted, in_system(unit, self.inputs.system, us), digits=digits).quantity()

    # What the calculation found

    def bearing(self, text: str) -> None:
        """Name what was calculated, such as "6205 deep-groove ball bearing", for the title and the answer.

        The sheet itself adds that main sizes (lengths marked `identifies`) are still the example's.
        """
        self.findings.bearing = text

    def result(
        self,
        name: str,
        meaning: str,
        value: Any,
        unit: str = "",
        *,
        us: str | None = None,
        group: str = "",
        digits: int = 4,
        between: Iterable[Any] = (),
        because: str = "",
        on_page: bool = True,
    ) -> None:
        """Add a result: a number in SI, to be shown in `unit`, or a text.

        If it depends on an uncertain input, `between` has its possible values, and `because` says why.
        A result that is not `on_page` appears only in a notebook, the JSON and a summary's CSV file.
        """
        entry = self._computed(name, meaning, value, unit, us, between)
        self.findings.results[name] = replace(
            entry, group=group, digits=digits, because=because, on_page=on_page
        )

    def answer(self, text: str, *results: str) -> None:
        """Follow the verdict with a sentence of plain text, and with those of these results that exist."""
        self.findings.answer, self.findings.leading = text, results

    def working(self, caption: str, lines: Iterable[str]) -> None:
        """Show a standard method's formulas on page 1, one to a line, with the numbers put in.

        The lines also go to the terminal and the JSON, so write them as plain text: "s₀ = C₀/P₀ = …".
        """
        self.findings.working.setdefault(caption, []).extend(lines)

    def margin(
        self,
        name: str,
        meaning: str,
        value: Any,
        unit: str = "",
        *,
        at_most: Any = None,
        at_least: Any = None,
        us: str | None = None,
        warning: str = "",
        between: Iterable[Any] = (),
        assuming: str = "",
    ) -> None:
        """Check an SI value against its limit. A failure warns, and makes the verdict "not met".

        A check that passes makes the verdict "not verified" if any of the values `between`, which span the
        uncertainty of an estimate, would fail; or if it passes only `assuming` something, which is a clause
        such as "the rotor's mass is 102 kg". With no limit, the value is listed as not checked.
        """
        if at_most is not None and at_least is not None:
            raise TypeError("A margin has one limit: at_most or at_least.")
        limit = at_least if at_most is None else at_most
        if limit is None:
            self.not_checked(f"{meaning}: no limit was entered")
            return
        possible = [np.asarray(one).item() for one in between]
        margin = Margin(
            entry=self._computed(name, meaning, value, unit, us, possible),
            limit_entry=self._computed(name, meaning, limit, unit, us),
            value=np.asarray(value).item(),
            limit=np.asarray(limit).item(),
            at_most=at_most is not None,
            between=possible,
            assuming=assuming,
            withheld=name in self.findings.withheld,
        )
        self.findings.margins[name] = margin
        if not margin.passes and (warning or not margin.withheld):
            self.warn(warning or margin.failure())

    def not_verified(self, reason: str) -> None:
        """Say, in a sentence, which requirement or input could not be checked. The verdict is not "met"."""
        self.warn(reason)
        if reason not in self.findings.unverified:
            self.findings.unverified.append(reason)

    def covers(self, **values: Any) -> None:
        """Enter SI values that data/envelope.csv bounds. One outside its range forbids "met"."""
        self.bounded += [(name, float(value)) for name, value in values.items()]

    def out_of_range(self, reason: str, *names: str) -> None:
        """Say, in a sentence, why a method does not hold, and withhold these results and margins.

        They are left off the page and the terminal, and flagged in the JSON and the summary. The verdict is
        not "met", and a withheld margin that fails still makes it "not met". Keep their numbers out of
        `answer` and `working` yourself. It may be called before or after they are added.
        """
        self.not_verified(reason)
        for name in names:
            self.findings.withheld[name] = reason
            if margin := self.findings.margins.get(name):
                self.findings.margins[name] = replace(margin, withheld=True)
                if margin.failure() in self.warnings:  # it quotes the value
                    self.warnings.remove(margin.failure())

    def warn(self, text: str) -> None:
        """Add a warning in plain text. It does not change the verdict."""
        if text not in self.warnings:
            self.warnings.append(text)

    def not_checked(self, *texts: str) -> None:
        """Name, in plain text, what the sheet leaves for the engineer to check."""
        self.findings.not_checked += [text for text in texts if text not in self.findings.not_checked]

    def refusal(self, text: str, *behind: str) -> InputError:
        """Return an error in the user's units, with the value of each input named in it or `behind` it."""
        inputs = self.inputs
        text = in_users_units(text, inputs.system).rstrip(". ")
        named = [n for n in inputs.in_use() if n in behind or re.search(rf"\b{n}\b(?! = )", text)]
        yours = [name for name in named if name in inputs.entered]
        if not yours and len(inputs.entered) <= _FEW:  # the defaults work, so the cause is among these
            yours = [name for name in inputs.in_use() if name in inputs.entered]
        replaced = [name for name in named if name in inputs.notes]
        defaults = [name for name in inputs.defaults() if name in named or name in inputs.out_of_place()]
        lists = {"You entered": yours, "Not entered:": replaced, "Left at the default:": defaults}
        sentences = [f"{lead} {inputs.listed(names)}." for lead, names in lists.items() if names]
        return InputError(
            " ".join([text if text.endswith("?") else f"{text}.", *inputs.warnings, *sentences])
        )

    def warn_of_defaults(self) -> None:
        """Warn, before all else, of defaults that belong to another bearing. Call it after calculating."""
        if names := self.inputs.out_of_place():
            text = (
                "You entered your own bearing, but these are still the example's defaults: "
                f"{self.inputs.listed(names)}. Enter your own values."
            )
            if self.inputs.in_notebook:
                text += ' To confirm one in the parameters cell, write it as text, such as "1000 N".'
            if text not in self.warnings:
                self.warnings.insert(0, text)
                self.findings.unverified.insert(0, text)

    def finish(self) -> None:
        """Account for every input, once the calculation is over. `explained` calls this."""
        self.set_aside(self.inputs.entered - self.given.names_read)
        if overridden := self.inputs.overridden():
            self.warn(
                "These values in the parameters cell equal the example's, so they count as not entered and "
                f"were replaced: {self.inputs.listed(overridden, as_typed=True)}. To keep one, write a "
                'number as text, such as "1000 N", or a word in capitals.'
            )
        self.warn_of_defaults()
        self._check_envelope()

    def _check_envelope(self) -> None:
        inputs, bounds = self.inputs, bounds_of(self.chapter, self.inputs.parameters)
        read = [n for n in inputs.in_use() if inputs.parameters[n].covers and n in self.given.names_read]
        # A method that is out of range already forbids "met", and its numbers must not be quoted.
        derived = [] if self.findings.withheld else self.bounded
        for name, value in [*((name, getattr(self.given, name)) for name in read), *derived]:
            if reason := bounds[name].reservation(value, inputs.system):
                self.not_verified(reason)

    @property
    def verdict(self) -> str:
        """Return "met", "not met" or "not verified"."""
        self.warn_of_defaults()
        return self.findings.verdict()

    # Output

    def show_inputs(self, unused: Collection[str] = (), *, brief: bool = False) -> None:
        """Show each input as typed and as understood. A `brief` table leaves out plain defaults."""
        self.set_aside(unused)
        page.inputs(self.inputs, brief)

    def show_verdict(self) -> None:
        """Show the verdict, the answer and the warnings in a few lines, for a chapter."""
        self.warn_of_defaults()
        page.verdict(self.findings)
        page.warnings(self.findings)
        self._close_in_notebook()

    def show_results(self) -> None:
        """Show the verdict, the checks and warnings, what was not checked, and then the other results."""
        self.warn_of_defaults()
        page.verdict(self.findings)
        page.checks(self.findings)
        page.details(self.findings)
        self._close_in_notebook()

    def show_page(
        self, purpose: str, picture: tuple[Any, str], charts: Iterable[tuple[Any, str]] = ()
    ) -> None:
        """Show the sheet in the order of print: the verdict and duty first, the detail and defaults last."""
        self.warn_of_defaults()
        page.verdict(self.findings)
        page.duty(self.inputs)
        page.checks(self.findings)
        page.signatures(self.inputs.job)
        show.say(purpose)
        show.figure(*picture)
        page.details(self.findings)
        for chart in charts:
            show.figure(*chart)
        self.show_inputs()

    def record(self) -> dict[str, Any]:
        """Return the sheet as plain data, as `--json` prints it. `findings` has the same as objects."""
        self.warn_of_defaults()
        return self.findings.record()

    def _close_in_notebook(self) -> None:
        if self.inputs.later:
            names = ", ".join(f"`{name}`" for name in self.inputs.later)
            show.say(f"The chapter has grown since this notebook was copied. It now takes {names} too.")
        show.record("sheet", self.record())

    def _computed(
        self, name: str, meaning: str, value: Any, unit: str, us: str | None, between: Iterable[Any] = ()
    ) -> Entry:
        unit = in_system(unit, self.inputs.system, us)
        ends = [float(np.asarray(end).item()) for end in between]
        span = [entry_from_si("", pick(ends), unit).value for pick in (np.min, np.max) if ends]
        entry = replace(entry_from_si(meaning, value, unit), span=span)
        if any(one is None or (isinstance(one, float) and math.isnan(one)) for one in (entry.value, *span)):
            raise ValueError(f"The result {name} cannot be computed for these inputs.")
        return entry
