"""What a calculation has entered on its sheet, its checks, and the verdict that follows from them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from bearinglib import show
from bearinglib.sheets.base.entries import Entry, for_json
from bearinglib.sheets.base.given import Inputs
from bearinglib.units.scales import scale

MET, NOT_MET, NOT_VERIFIED = "met", "not met", "not verified"


@dataclass(frozen=True)
class Margin:
    """`value`, `limit` and `between` are in SI, and decide the check. The two entries are for display."""

    entry: Entry
    limit_entry: Entry
    value: float
    limit: float
    at_most: bool
    between: Sequence[float] = ()
    assuming: str = ""
    withheld: bool = False  # the value is outside the range of its method

    @property
    def passes(self) -> bool:
        return self._passes(self.value)

    @property
    def verdict(self) -> str:
        if not self.passes:
            return NOT_MET
        return NOT_VERIFIED if self.withheld or self.reservation() else MET

    def reservation(self) -> str:
        """Return a sentence that says why this check, although it passes, is not verified; or nothing."""
        if self.withheld or not self.passes:
            return ""
        if not all(map(self._passes, self.between)):
            return (
                f"{self.entry.meaning} must be {self.bound()}, but within the uncertainty of an estimate it "
                f"may be anywhere from {self.entry.range()} {self.entry.label()}".rstrip()
            ) + "."
        if self.assuming:
            return f"{self.entry.meaning} passes only on an assumption: {self.assuming.rstrip('.')}."
        return ""

    def failure(self) -> str:
        """Return the usual warning for a check that fails."""
        return f"{self.entry.meaning} is {self.entry.suited().echo(4)}, but should be {self.bound()}."

    def bound(self) -> str:
        return f"at {'most' if self.at_most else 'least'} {self.limit_entry.suited().echo(4)}"

    def columns(self) -> dict[str, str]:
        """Return the check as it is printed, by column heading."""
        return {
            "Check": self.entry.meaning,
            "Value": "out of range" if self.withheld else self.entry.quantity(),
            "Limit": self.bound(),
            "Margin": "–" if self.withheld else self._margin_in_words(),
            "Verdict": MET if self.verdict == MET else self.verdict.upper(),
        }

    def record(self) -> dict[str, Any]:
        return {
            **self.entry.record(),
            "at_most" if self.at_most else "at_least": self.limit_entry.value,
            "in_hand" if self._by_difference() else "margin": for_json(self._margin()),
            "met": self.passes and not self.withheld,
            "verdict": self.verdict,
            **({"assuming": self.assuming} if self.assuming else {}),
        }

    def _demand_and_capacity(self, value: float) -> tuple[float, float]:
        return (value, self.limit) if self.at_most else (self.limit, value)

    def _passes(self, value: float) -> bool:
        demand, capacity = self._demand_and_capacity(value)
        return demand <= capacity or math.isclose(demand, capacity, rel_tol=1e-9)

    def _by_difference(self) -> bool:
        """Return whether a factor would mean nothing, as for a temperature or a limit of zero."""
        return self.limit <= 0 or bool(scale(self.entry.unit).offset)

    def _margin(self) -> float:
        """Return a factor that is 1 at the limit, or else the amount in hand, in the displayed unit."""
        demand, capacity = self._demand_and_capacity(self.value)
        if self._by_difference():
            return (capacity - demand) / scale(self.entry.unit).factor
        return capacity / demand if demand > 0 else math.inf

    def _margin_in_words(self) -> str:
        margin = self._margin()
        if self._by_difference():
            amount = Entry("", abs(margin), "K" if self.entry.unit == "degC" else self.entry.unit, digits=3)
            return f"{amount.quantity()} {'in hand' if self.passes else 'beyond'}"
        if margin < 0:
            return "no margin"
        if margin > 100:
            return "factor above 100"
        # A near miss must not be rounded up to 1.00.
        return f"factor {show.number(margin if self.passes else min(margin, 0.999), 3)}"


@dataclass
class Findings:
    inputs: Inputs
    bearing: str = ""
    answer: str = ""
    leading: Sequence[str] = ()
    results: dict[str, Entry] = field(default_factory=dict)
    margins: dict[str, Margin] = field(default_factory=dict)
    working: dict[str, list[str]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    unverified: list[str] = field(default_factory=list)  # those warnings that forbid "met"
    withheld: dict[str, str] = field(default_factory=dict)  # why a result or a margin is out of range
    not_checked: list[str] = field(default_factory=list)

    def verdict(self) -> str:
        if self.checks(NOT_MET):
            return NOT_MET
        return NOT_VERIFIED if self.reservations() else MET

    def checks(self, verdict: str) -> dict[str, str]:
        """Return the meaning of each check that has this verdict, by name."""
        return {name: one.entry.meaning for name, one in self.margins.items() if one.verdict == verdict}

    def reservations(self) -> list[str]:
        """Return the sentences that say what could not be verified."""
        reasons = [*self.unverified, *filter(None, (one.reservation() for one in self.margins.values()))]
        return reasons if reasons or self.margins else ["No result was checked against a limit."]

    def basis(self) -> str:
        """Return the sentences that name the checks on which the verdict rests."""
        sentences = []
        if failed := self.checks(NOT_MET):
            sentences.append(f"Checks that fail: {'; '.join(failed.values())}.")
        if passed := self.checks(MET):
            sentences.append(f"Checks that pass: {'; '.join(passed.values())}.")
        if "required_life" in self.inputs.parameters and "required_life" not in self.inputs.entered:
            sentences.append("No required life was given.")
        return " ".join(sentences)

    def named_bearing(self) -> str:
        """Return what was calculated, with a note if any of its main sizes is still the example's."""
        if not self.inputs.example_sizes():
            return self.bearing
        return f"{self.bearing or 'Bearing'}, with sizes from the example"

    def full_answer(self) -> str:
        """Return the answer, followed by the bearing that it is for."""
        if not self.bearing:
            return self.answer
        text = f"{self.answer} Bearing analysed: {self.bearing}.".strip()
        if sizes := self.inputs.example_sizes():
            text += (
                f" The following dimensions still have the default values of the example: {', '.join(sizes)}."
            )
        return text

    def leaders(self) -> list[Entry]:
        """Return the results that stand beside the answer."""
        return [self.results[n] for n in self.leading if n in self.results and n not in self.withheld]

    def details(self) -> list[Entry]:
        """Return the results that are printed, except those that stand only beside the answer."""
        return [
            entry
            for name, entry in self.results.items()
            if name not in self.withheld and (entry.group or name not in self.leading)
            if entry.on_page or self.inputs.in_notebook
        ]

    def record(self) -> dict[str, Any]:
        def flag(name: str) -> dict[str, str]:
            return {"out_of_range": self.withheld[name]} if name in self.withheld else {}

        return {
            "verdict": self.verdict(),
            "verdict_basis": self.basis(),
            "not_verified": self.reservations(),
            "bearing": self.named_bearing(),
            "inputs": self.inputs.record(),
            "results": {name: entry.record() | flag(name) for name, entry in self.results.items()},
            "warnings": list(self.warnings),
            "answer": self.full_answer(),
            "margins": {name: margin.record() | flag(name) for name, margin in self.margins.items()},
            "working": {caption: list(lines) for caption, lines in self.working.items()},
            "not_checked": list(self.not_checked),
            "job": dict(self.inputs.job),
        }
