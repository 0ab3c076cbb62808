"""Read what is known of a source: its inventory, formulas, printed values, tolerances and errata."""

import csv
import tomllib
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from pathlib import Path
from typing import Any

from bearinglib.chapters import DATA
from bearinglib.compare.formulas import Formula, read_formulas

# Only the first two kinds are the author's errors.
KINDS = {
    "design": "an error that changes a design",
    "slip": "a minor error",
    "trivial": "an error too small to affect a result",
    "declared": "a limitation that the author stated",
    "scan": "probably a scanning error",
    "unresolved": "a difference that we cannot resolve",
}
_KIND_BY_ORIGIN = {"source": "slip", "scan": "scan", "unknown": "unresolved", "rounding": "unresolved"}


@dataclass(frozen=True)
class Numeral:
    """A number as printed, which keeps the place of its last digit."""

    text: str
    value: float
    last_place: float

    @classmethod
    def read(cls, text: str) -> "Numeral":
        bare = "".join(text.split()).replace("−", "-").replace(",", "")
        try:
            if "/" in bare:
                return cls(text, float(Fraction(bare)), 0.0)
            decimal = Decimal(bare)
            return cls(text, float(decimal), 10.0 ** int(decimal.as_tuple().exponent))
        except (InvalidOperation, ValueError):
            raise ValueError(f"{text!r} is not a printed number") from None


@dataclass(frozen=True)
class Tolerance:
    reason: str
    last_digit: float = 0.0
    relative: float = 0.0
    absolute: float = 0.0
    upper_bound: bool = False  # the source says "less than"

    def admits(self, printed: Numeral, computed: float) -> bool:
        if self.upper_bound:
            return computed <= printed.value
        allowed = self.last_digit * printed.last_place + self.relative * abs(printed.value) + self.absolute
        # The last term keeps a value that lies exactly on the limit from turning on binary rounding.
        return abs(computed - printed.value) <= allowed + 1e-12 * abs(printed.value)


@dataclass(frozen=True)
class Item:
    kind: str
    id: str
    title: str
    status: str
    values: int


@dataclass(frozen=True)
class Printed:
    item: str
    row: str
    column: str
    numeral: Numeral
    unit: str
    quantity: str
    twin: bool = False  # it only repeats another value, as in other units

    @property
    def label(self) -> str:
        return f"{self.row} | {self.column}" if self.column else self.row


@dataclass(frozen=True)
class Erratum:
    id: str
    title: str
    items: list[str]
    kind: str
    correction: str
    cause: str = ""
    evidence: str = ""
    values: list[dict[str, str]] = field(default_factory=list)
    section: str = ""  # the heading under which the chapter computes the evidence
    retired: str = ""  # what became of it; it stays for readers' copies of the notebook

    @property
    def is_error(self) -> bool:
        return self.kind in ("design", "slip")

    @property
    def changes_design(self) -> bool:
        return self.kind == "design"

    @property
    def origin(self) -> str:
        return {"scan": "scan", "unresolved": "unknown"}.get(self.kind, "source")

    @property
    def name(self) -> str:
        return f"{'erratum' if self.is_error else 'note'} {self.id}"

    @property
    def anchor(self) -> str:
        return "erratum-" + self.id.replace(".", "-")


@dataclass(frozen=True)
class SourceData:
    key: str
    folder: Path
    tolerances: dict[str, Tolerance]
    inventory: dict[str, Item]
    printed: list[Printed]
    errata: dict[str, Erratum]
    formulas: dict[str, Formula] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)  # better words to show for those of a released row
    citation: str = ""
    short: str = ""
    provenance: str = ""
    reproduces: str = ""
    finding: str = ""

    @property
    def current_errata(self) -> list[Erratum]:
        return [erratum for erratum in self.errata.values() if not erratum.retired]

    def recall(self, *keys: str) -> str:
        """Return Markdown for stored formulas, on one line and without their numbers."""
        return "$$" + r", \qquad ".join(self.formulas[key].tex() for key in keys) + "$$"


def load(key: str, root: Path = DATA) -> SourceData:
    """Read `root/key`, and refuse data that contradict each other. A lesson has only equations.toml."""
    folder = root / key
    if not any((folder / name).is_file() for name in ("source.toml", "equations.toml")):
        raise FileNotFoundError(f"There is no source {key!r}: {folder} has no source.toml or equations.toml.")
    about = _toml(folder / "source.toml")
    tolerances = {name: Tolerance(**entry) for name, entry in about.pop("tolerances", {}).items()}
    inventory = {
        row["id"]: Item(row["kind"], row["id"], row["title"], row["status"], int(row["values"]))
        for row in _csv(folder / "inventory.csv")
    }
    printed = [_printed(row) for row in _csv(folder / "printed.csv")]
    errata = {entry["id"]: _erratum(entry) for entry in _toml(folder / "errata.toml").get("erratum", [])}
    formulas = read_formulas(_toml(folder / "equations.toml"))
    about |= {"tolerances": tolerances, "inventory": inventory, "printed": printed, "errata": errata}
    data = SourceData(key, folder, formulas=formulas, **about)
    if problems := _contradictions(data):
        raise ValueError(f"The data of {key} contradict each other: " + "; ".join(problems))
    return data


def _printed(row: dict[str, str]) -> Printed:
    numeral, twin = Numeral.read(row["printed"]), bool(row.get("twin"))
    return Printed(row["item"], row["row"], row["column"], numeral, row["unit"], row["quantity"], twin)


def _erratum(entry: dict[str, Any]) -> Erratum:
    if "kind" not in entry:  # release 0.1 had these two fields in its place
        weighty, origin = entry.pop("changes_design"), entry.pop("origin")
        entry["kind"] = "design" if weighty else _KIND_BY_ORIGIN.get(origin, origin)
    return Erratum(**entry)


def _contradictions(data: SourceData) -> list[str]:
    counts = Counter(value.item for value in data.printed)
    labels = Counter((value.item, value.label) for value in data.printed)
    named = set(counts).union(*(erratum.items for erratum in data.errata.values()))
    problems = [f"{item} is not in the inventory" for item in sorted(named - set(data.inventory))]
    problems += [
        f"{item.id} should have {item.values} printed values, not {counts[item.id]}"
        for item in data.inventory.values()
        if counts[item.id] != item.values
    ]
    problems += [f"{item} has {label!r} twice" for (item, label), count in labels.items() if count > 1]
    quantities = {value.quantity for value in data.printed}
    problems += [f"{quantity!r} has no tolerance" for quantity in sorted(quantities - set(data.tolerances))]
    for erratum in data.errata.values():
        if erratum.kind not in KINDS:
            problems.append(f"erratum {erratum.id} has the unknown kind {erratum.kind!r}")
        problems += [
            f"erratum {erratum.id} corrects {value['label']!r}, which {value['item']} does not print"
            for value in erratum.values
            if (value["item"], value["label"]) not in labels
        ]
    for key, formula in data.formulas.items():
        if bool(formula.printed) != (key in data.inventory):
            problems.append(f"the formula {key} must be printed if it is in the inventory, and ours if not")
        if formula.erratum and key not in getattr(data.errata.get(formula.erratum), "items", ()):
            problems.append(f"erratum {formula.erratum} does not list the formula {key}")
        problems += [
            f"{key} rests on {other}, which is not stored"
            for other in set(formula.where) - set(data.formulas)
        ]
    return problems


def _toml(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def _csv(path: Path) -> list[dict[str, str]]:
    if not path.exists():
        return []
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
