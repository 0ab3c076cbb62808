"""The one object through which a notebook accounts for every item of its source."""

import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from bearinglib import show
from bearinglib.chapters import DATA
from bearinglib.compare import account, layout
from bearinglib.compare.data import Item, load
from bearinglib.compare.derivations import as_derived, as_sympy, discrepancy
from bearinglib.compare.formulas import Formula
from bearinglib.compare.ledger import Entry, Ledger
from bearinglib.compare.legacy import typed_equation
from bearinglib.compare.symbolic import CheckFailed, Point, insist
from bearinglib.show.tables import grid
from bearinglib.show.text import callout, publish

# What a notebook must have done with an item, by the item's status in the inventory.
_OWED = {
    "derive": "derived",
    "definition": "stated",
    "input": "stated",
    "computed": "computed",
    "schematic": "drawn",
    "lost": "lost",
}
_MOST_PROBLEMS = 8


@dataclass
class _Gathered:
    equations: list[list[str]] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    claims: list[list[str]] = field(default_factory=list)


class Source:
    """A publication's data, and the record of what a notebook has done about each of its items.

    In a notebook, a result that differs from the stored one is shown with a note and the later cells run on,
    so that a reader can change an assumption; only `close` fails. A script fails at the result itself.
    """

    def __init__(self, key: str, root: Path = DATA) -> None:
        self.data = load(key, root)
        self.point: dict[Any, Any] = {}  # only for `typed_equation`
        self._ledger = Ledger(self.data)
        self._done: dict[str, set[str]] = {item: set() for item in self.data.inventory}
        self._formulas_checked: set[str] = set()
        self._formulas_typed: set[str] = set()
        self._errata_shown: set[str] = set()
        self._differences: dict[str, str] = {}
        self._gathered: _Gathered | None = None

    def read(self, name: str) -> pd.DataFrame:
        """Return a further CSV file of this source, such as its measurements."""
        return pd.read_csv(self.data.folder / name, comment="#", encoding="utf-8")

    def printed(self, item: str) -> Any:
        """Return an item's printed numbers: a DataFrame for a table, otherwise a Series by row."""
        rows: dict[str, dict[str, float]] = {}
        for value in self._ledger.printed(item):
            rows.setdefault(value.row, {})[value.column] = value.numeral.value
        frame = pd.DataFrame(list(rows.values()), index=list(rows))
        return frame[""] if list(frame.columns) == [""] else frame

    def formula(self, item: str) -> Any:
        """Return a stored formula, as corrected, as a SymPy `Eq`; or a list, for a line of several."""
        equations = as_sympy(self._stored(item), self.data.formulas)
        return equations if len(equations) > 1 else equations[0]

    def latex(self, item: str) -> str:
        """Return a stored formula as LaTeX, as the notebook displays it."""
        return self._stored(item).tex()

    def equation(self, item: str, *result: Any, where: Point | None = None, **typed: Any) -> None:
        """Check a result against the formula `item` of equations.toml, and show that formula.

        The result is the formula's right side, or an `Eq`, or a dict of values that make the formula true.
        A line of several equations takes a list of results. An assumption needs none. `where` holds
        definitions to substitute into both. With `printed=`, as in release 0.1, see `typed_equation`.
        """
        if typed and "printed" not in typed:
            raise TypeError(f"equation() got an unexpected keyword argument {next(iter(typed))!r}")
        if typed:
            in_errata = any(item in erratum.items for erratum in self.data.errata.values())
            title, body, tag = typed_equation(item, self.point, in_errata, *result, where=where, **typed)
            self._done[self._item(item).id] |= {"derived", "stated"}
            self._formulas_typed.add(item)
        else:
            title, body, tag = self._checked(item, result, where or {})
        if item in self._differences:
            show.equation(body)
            stored = f"equation ({tag})" if tag else "the text"
            _note(f"Your result differs from {stored}, which has ${self.latex(item)}$.")
        elif self._gathered is None:
            show.equation(body, tag=tag)
        else:
            about = title or getattr(self.data.inventory.get(item), "title", "")
            self._gathered.equations.append([about, rf"$\displaystyle {body}$", tag and f"({tag})"])

    def _checked(self, item: str, result: tuple[Any, ...], where: Point) -> tuple[str, str, str]:
        formula = self._stored(item)
        insist(len(result) == 1 or (not result and formula.how == "premise"), f"{item} needs one result")
        why = discrepancy(formula, self.data.formulas, result[0], where) if result else ""
        self._judge(item, why)
        if why:
            return formula.title, as_derived(formula, result[0]), formula.tag
        self._formulas_checked.add(item)
        if item in self._done:
            self._done[item] |= {"derived", "stated", formula.how}
        is_error = formula.erratum and self.data.errata[formula.erratum].is_error
        return formula.title, formula.tex(), formula.tag + ("†" if is_error and formula.tag else "")

    def compare(
        self, item: str, computed: Any, caption: str = "", *, corner: str = "", number: str = ""
    ) -> None:
        """Judge and show an item's printed values, given ours in the printed units.

        `computed` is one number, or a dict by row, whose entries for a table are dicts by column. It may be
        partial. An array is taken in printed order. `corner` heads the first column of a table.
        """
        entries = [layout.reworded(entry, self.data.labels) for entry in self._ledger.enter(item, computed)]
        self._done[item].add("computed")
        if self._gathered is not None:
            self._gathered.entries += entries
        elif all(entry.printed.column for entry in entries):
            layout.show_table(entries, caption or f"{self._item(item).title}.", corner, number)
        else:
            layout.show_list(entries, caption, number)

    def claim(
        self, item: str, verdict: str = "", because: str = "", *, check: Any, title: str | None = None
    ) -> None:
        """Insist on the condition behind our verdict on a claim. Without `verdict`, the text gives it."""
        title = title or self._item(item).title
        holds = np.size(check) > 0 and np.all(check)
        self._judge(item, "" if holds else "the results do not bear out our verdict")
        if not holds:
            _note(f"With your changes, the text's verdict on this claim no longer holds: {title}.")
            return
        self._done[self._item(item).id] |= {"computed", "stated"}
        because = " ".join(because.split())
        if not verdict:
            return
        if self._gathered is None:
            show.say(f"**{title}: {verdict}.** {because}")
        else:
            self._gathered.claims.append([title, f"**{verdict}**", because])

    @contextmanager
    def gather(self, caption: str = "", *, silent: bool = False, number: str = "") -> Iterator[None]:
        """Collect the equations, comparisons or claims of a `with` block into one table of each kind.

        A `silent` block is checked but not shown, for results that the notebook lays out in its own way.
        A block with a `number` should hold only one kind.
        """
        self._gathered = gathered = _Gathered()
        try:
            yield
        finally:
            self._gathered = None
        if silent:
            return
        if gathered.equations:
            values = [{"Result": r, "LaTeX": tex.strip("$"), "Eq.": n} for r, tex, n in gathered.equations]
            grid(["Result", "Formula", "Eq."], gathered.equations, caption, number=number, values=values)
        if gathered.entries:
            layout.show_list(gathered.entries, caption, number)
        if gathered.claims:
            grid(["Claim", "Verdict", "Why"], gathered.claims, caption, number=number)

    def figure(self, fig: Any, caption: str, *items: str, number: str = "") -> None:
        """Show a figure that redraws, regenerates or stands in for these figures of the source."""
        for item in items:
            insist(self._item(item).kind == "figure", f"{item} is not a figure")
            self._done[item] |= {"drawn", "computed", "lost"}
        show.figure(fig, caption, number=number)

    def exercise(self, name: str, key: str | Mapping[str, str] = "", **options: Any) -> show.Exercise:
        """Return a `show.Exercise` whose solution is judged by `close`, as the formulas are."""
        return show.Exercise(name, key, judge=self._judge, **options)

    def stated(self, *items: str) -> None:
        """Record that the text gives these definitions or inputs."""
        self._acknowledge(items, "stated")

    def lost(self, *items: str) -> None:
        """Record that the text says these items are lost."""
        self._acknowledge(items, "lost")

    def erratum(self, *ids: str) -> None:
        """Show errata: an author's error in a box, and any other difference as a short note."""
        for erratum in (self.data.errata[key] for key in ids):
            words = account.describe(erratum, self.data)
            if erratum.is_error:
                callout(words, "erratum", anchor=erratum.anchor)
            else:
                publish({"text/markdown": words}, box="note", anchor=erratum.anchor)
            self._errata_shown.add(erratum.id)

    def ledger(self) -> pd.DataFrame:
        """Return the values compared so far, for residual plots."""
        return pd.DataFrame(
            {
                **{name: getattr(entry.printed, name) for name in ("item", "row", "column", "quantity")},
                "printed": entry.printed.numeral.value,
                "computed": entry.computed,
                "percent": entry.percent,
                "verdict": entry.verdict,
            }
            for entry in self._ledger.entries()
        )

    def tolerances(self, *, number: str = "") -> None:
        """Show how near a printed value must be to ours, and why."""
        rows = []
        for quantity, rule in self.data.tolerances.items():
            units = " or ".join(sorted({v.unit for v in self.data.printed if v.quantity == quantity} - {""}))
            digits = {0.5: "half a unit", 1: "one unit"}.get(rule.last_digit, f"{rule.last_digit:g} units")
            parts = [
                rule.last_digit and f"{digits} of the last printed digit",
                rule.relative and f"{100 * rule.relative:g} % of the value",
                rule.absolute and f"{rule.absolute:g} {units}".strip().replace(" °", "°"),
                rule.upper_bound and "any value below the printed one",
            ]
            name = re.sub("[_-]", " ", quantity).capitalize()
            rows.append([name, ", plus ".join(part for part in parts if part) or "none", rule.reason])
        caption = "The tolerances within which a printed value agrees with ours."
        grid(["Quantity", "Allowed difference", "Reason"], rows, caption, number=number)

    def coverage(self) -> dict[str, str]:
        """Return each item's status: derived, substituted, stated, computed, drawn, lost or missing."""
        incomplete = {value.item for value in self._ledger.uncompared()}

        def status(item: Item) -> str:
            done, owed = self._done[item.id], _OWED[item.status]
            if owed not in done or item.id in incomplete:
                return "missing"
            if owed == "derived" and done & {"substituted", "premise"}:
                return "substituted" if "substituted" in done else "stated"
            return owed

        return {item.id: status(item) for item in self.data.inventory.values()}

    def close(self) -> None:
        """Fail if a value is unexplained; otherwise show and record the tally.

        Anything left out is a failure too, unless the data are the package's. Those may have grown since a
        reader copied the notebook, so the copy names its gaps; the build refuses any in the chapters proper.
        """
        if self._differences:
            (name, why), *others = self._differences.items()
            more = f" (and {len(others)} more)" if others else ""
            raise CheckFailed(f"{name}: {why}{more}. If you changed an assumption, this is expected.")
        entries, coverage = self._ledger.entries(), self.coverage()
        problems = [
            f"unexplained: {entry.printed.item}, {entry.printed.label}: "
            f"printed {entry.printed.numeral.text}, computed {entry.computed:.6g}"
            for entry in entries
            if entry.verdict == "unexplained"
        ]
        gaps = {item: "missing" for item, status in coverage.items() if status == "missing"}
        # A notebook of release 0.1 types all its formulas, and has no use for the stored ones.
        if self._formulas_checked or not self._formulas_typed:
            shown = self._formulas_checked | self._formulas_typed
            gaps |= {
                key: "missing" for key, f in self.data.formulas.items() if key not in shown and not f.retired
            }
        gaps |= {e.name: "not shown" for e in self.data.current_errata if e.id not in self._errata_shown}
        if self.data.folder.parent != DATA:
            problems += [f"{why}: {name}" for name, why in gaps.items()]
        if len(problems) > _MOST_PROBLEMS:
            problems[_MOST_PROBLEMS:] = [f"and {len(problems) - _MOST_PROBLEMS} more"]
        insist(not problems, "\n".join(problems))
        if self.data.inventory:
            show.say(account.tally(self.data, entries, coverage))
        if gaps:
            show.warning(account.shortfall(list(gaps)))
        show.record("account", account.payload(self.data, entries, coverage) | {"gaps": list(gaps)})

    def _judge(self, name: str, why: str) -> None:
        """Record why a result differs from the stored one, or with "" that it now agrees."""
        self._differences.pop(name, None)
        if why:
            in_notebook = "IPython" in sys.modules and sys.modules["IPython"].get_ipython() is not None
            insist(in_notebook, f"{name}: {why}")
            self._differences[name] = why

    def _stored(self, item: str) -> Formula:
        if item not in self.data.formulas:
            raise KeyError(f"{item!r} is not among the stored formulas of {self.data.key}")
        return self.data.formulas[item]

    def _item(self, item: str) -> Item:
        if item not in self.data.inventory:
            raise KeyError(f"{item!r} is not in the inventory of {self.data.key}")
        return self.data.inventory[item]

    def _acknowledge(self, items: tuple[str, ...], status: str) -> None:
        for item in items:
            owed = _OWED[self._item(item).status]
            insist(owed == status, f"{item} must be {owed}, not {status}")
            self._done[item].add(status)


def _note(markdown: str) -> None:
    publish({"text/markdown": f"> **Changed.** {markdown}"}, box="warning", differs=True)
