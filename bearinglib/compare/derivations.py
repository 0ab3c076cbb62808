"""Read a stored formula as SymPy, and compare a notebook's result with it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.logic.boolalg import BooleanAtom
from sympy.parsing.sympy_parser import auto_number, rationalize

from bearinglib.compare.formulas import Formula
from bearinglib.compare.symbolic import Point, identical
from bearinglib.compare.written import FUNCTIONS
from bearinglib.show.text import tex

_INEQUALITIES = {">": sp.Gt, r"\ge": sp.Ge, r"\geq": sp.Ge, "<": sp.Lt, r"\le": sp.Le, r"\leq": sp.Le}
_MOST_OPERATIONS = 120


class Reading:
    """A formula in the symbols of the `known` expressions, which are matched by name or by TeX.

    `definitions` are those that its `where` lists, and theirs in turn.
    """

    def __init__(self, formula: Formula, stored: Mapping[str, Formula], known: Iterable[Any] = ()) -> None:
        self._formula = formula
        atoms = [
            atom for each in known for atom in sp.sympify(each, strict=True).atoms(sp.Symbol, AppliedUndef)
        ]
        self._symbols = {atom.name: atom for atom in atoms if atom.is_Symbol}
        self._functions = {atom.name: atom.func for atom in atoms if not atom.is_Symbol}
        self._matrices: dict[str, Any] = {}
        self.definitions: dict[Any, Any] = {}
        self._define(formula.where, stored)
        self.near = {self._named(name): value for name, value in formula.near.items()}

    def parse(self, text: str) -> Any:
        names = {
            name: self._named(name, bool(call)) for name, call in re.findall(r"\b([A-Za-z]\w*)(\()?", text)
        }
        return sp.parse_expr(f"({text})", names, (auto_number, rationalize))

    def _named(self, name: str, called: bool = False) -> Any:
        if name in (*FUNCTIONS, "pi", "oo"):
            return getattr(sp, name)
        tex = self._formula.names.get(name, name)
        if called or name in self._formula.depends:
            function = self._functions.get(tex) or self._functions.get(name) or sp.Function(name)
            return function if called else function(*self.parse(f"{self._formula.depends[name]},"))
        return self._matrices.get(name, self._symbols.get(tex, self._symbols.get(name, sp.Symbol(name))))

    def _define(self, keys: Iterable[str], stored: Mapping[str, Formula]) -> None:
        for definition in (stored[key] for key in keys):
            self._define(definition.where, stored)
            for left, right in zip(definition.left, definition.right, strict=True):
                value = self.parse(right.split(" = ")[-1])
                if isinstance(value, sp.MatrixBase):
                    self._matrices[left] = value
                else:
                    self.definitions[self.parse(left)] = value


def discrepancy(formula: Formula, stored: Mapping[str, Formula], result: Any, where: Point) -> str:
    """Return why `result` does not establish the formula, or "" if it does.

    `result` is the right side, an `Eq`, or a dict of values that make the formula true; or a list with one
    of these for each equation of the line.
    """
    results = list(result) if isinstance(result, list | tuple) else [result] * len(formula.left)
    if len(results) != len(formula.left):
        return f"it has {len(formula.left)} parts, but {len(results)} results were given"
    for part, found in enumerate(results):
        values = dict(found) if isinstance(found, Mapping) else {}
        known = [*where, *where.values(), *values, *values.values(), *([] if values else [found])]
        reading = Reading(formula, stored, known)
        left, rules = reading.parse(formula.left[part]), reading.definitions | dict(where) | values
        if not values and not isinstance(found, sp.Equality | BooleanAtom) and not _is_a_name(left):
            return f"its left side, {left}, is no plain name, so give an Eq or a dict of values"
        forms = [form for side in (formula.right, formula.tidy) if side for form in side[part].split(" = ")]
        for form in forms:
            if not _follows(left, reading.parse(form), found, rules, reading.near):
                return f"the result is not {formula.left[part]} = {form}"
    as_printed = replace(formula, corrected=(), tidy=())
    if formula.corrected and not discrepancy(as_printed, stored, result, where):
        return "it is corrected, but the print is right"
    return ""


def as_sympy(formula: Formula, stored: Mapping[str, Formula]) -> list[Any]:
    """Return each equation of the line as an `Eq`, or as an inequality where it is one."""
    reading, relation = Reading(formula, stored), _INEQUALITIES.get(formula.relation, sp.Eq)
    return [
        relation(reading.parse(left), reading.parse(right.split(" = ")[-1]), evaluate=False)
        for left, right in zip(formula.left, formula.right, strict=True)
    ]


def as_derived(formula: Formula, result: Any) -> str:
    """Return the TeX of a result that differs from the formula: simplified, and with its left side."""
    results = result if isinstance(result, list | tuple) else [result]
    equations = []
    for left, found in zip_longest(formula.left[: len(results)], results):
        if isinstance(found, Mapping):
            equations += [tex(name, _simplified(value)) for name, value in found.items()]
        elif isinstance(found, sp.Equality):
            equations.append(tex(_simplified(found.lhs), _simplified(found.rhs)))
        else:
            equations.append(
                f"{formula.tex_of(left) if left else '?'} {formula.relation} {tex(_simplified(found))}"
            )
    return r", \qquad ".join(equations)


def _simplified(value: Any) -> Any:
    """SymPy may take minutes over a long expression, so such a one stays as it is."""
    value = sp.sympify(value, strict=True)
    return sp.simplify(value, doit=False) if sp.count_ops(value) < _MOST_OPERATIONS else value


def _is_a_name(left: Any) -> bool:
    return isinstance(left.expr if isinstance(left, sp.Derivative) else left, sp.Symbol | AppliedUndef)


def _follows(left: Any, right: Any, found: Any, where: Point, near: Point) -> bool:
    def same(first: Any, second: Any) -> bool:
        return identical(first, second, where=where, near=near)

    if isinstance(found, BooleanAtom):  # SymPy has already decided the Eq, so it says nothing of the formula
        return False
    if isinstance(found, Mapping):
        return same(left, right)
    if not isinstance(found, sp.Equality):
        return same(found, right)
    if same(found.lhs, left):
        return same(found.rhs, right)
    return same(found, left - right) or same(found, right - left)
