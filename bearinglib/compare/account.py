"""What the comparison found, in words: each erratum, and the summary with which a chapter closes."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from bearinglib.compare.data import KINDS, Erratum, SourceData
from bearinglib.compare.ledger import Entry

_VERDICTS = {
    "agrees": "in agreement with ours",
    "erratum": "explained by an erratum",
    "noted": "explained by a note",
}
_EQUATIONS = {
    "derived": "derived from first principles",
    "substituted": "obtained by a single substitution",
    "stated": "taken as assumptions or definitions",
    "computed": "computed",
    "lost": "not recoverable from our copy",
}
_OTHERS = {
    "computed": "recalculated",
    "drawn": "redrawn",
    "stated": "used as input data",
    "lost": "not recoverable from our copy",
}


def describe(erratum: Erratum, data: SourceData, evidence: str = "*Evidence.*") -> str:
    """Return Markdown for an author's error in full, or for any other difference as a short note."""
    title, correction = erratum.title.rstrip("."), " ".join(erratum.correction.split())
    cause, proof = " ".join(erratum.cause.split()), " ".join(erratum.evidence.split())
    found = "The scan has" if erratum.kind == "scan" else "Printed:"
    corrected = [formula for formula in data.formulas.values() if formula.erratum == erratum.id]
    formulas = [
        rf"{found} $\displaystyle {formula.tex(formula.printed)}$. We find: $\displaystyle {formula.tex()}$."
        for formula in corrected
    ]
    if len(formulas) > 2:  # too many to run on in a paragraph
        items = []
        for formula, text in zip(corrected, formulas, strict=True):
            # A hard line break keeps justification from stretching the few words before a long formula.
            broken = text.replace(" We find", "  \n  We find") if len(text) > 380 else text
            items.append(f"- Eq. {formula.tag}. {broken}" if formula.tag else f"- {broken}")
        formulas = ["\n\n" + "\n".join(items) + "\n\n"]
    if not erratum.is_error:
        opening = f"**Note {erratum.id}. {title}** ({KINDS[erratum.kind]})."
        return " ".join(
            filter(None, [opening, correction, *formulas, cause, proof and f"{evidence} {proof}"])
        )
    weight = " *This error would change a design.*" if erratum.changes_design else ""
    reasons = " ".join(filter(None, [cause and f"*Likely cause.* {cause}", proof and f"{evidence} {proof}"]))
    return "\n\n".join([f"**Erratum {erratum.id}. {title}.**{weight} {correction}", *formulas, reasons])


def tally(data: SourceData, entries: Sequence[Entry], coverage: Mapping[str, str]) -> str:
    verdicts = Counter(entry.verdict for entry in entries if not entry.printed.twin)
    twins = len(entries) - verdicts.total()
    equations = Counter(coverage[item.id] for item in data.inventory.values() if item.kind == "equation")
    others = Counter(coverage.values()) - equations
    others["computed"] += others["derived"] + others["substituted"]
    repeats = (
        f"\n- **Values that repeat those above:** {twins}, checked but not counted twice." if twins else ""
    )
    return (
        f"- **Printed values:** {_listed(verdicts, _VERDICTS)}; none unexplained.{repeats}\n"
        f"- **Equations:** {_listed(equations, _EQUATIONS)}.\n"
        f"- **Tables, figures, examples and claims:** {_listed(others, _OTHERS)}."
    )


def shortfall(gaps: Sequence[str]) -> str:
    """Return a warning that names what a reader's copy of a chapter leaves out."""
    more = f" and {len(gaps) - 8} more" if len(gaps) > 8 else ""
    return (
        f"This notebook does not cover {', '.join(gaps[:8])}{more}. Either it is a shortened copy of the "
        "chapter, or some of its cells have not been run, or the chapter has grown since it was copied. "
        "Its own results stand. For the whole chapter, run bearinglib lab with a new folder."
    )


def payload(data: SourceData, entries: Sequence[Entry], coverage: Mapping[str, str]) -> dict[str, Any]:
    rows = []
    for entry in entries:
        value, computed = entry.printed, f"{entry.computed:.7g}"
        rows.append([value.item, value.label, value.numeral.text, computed, value.unit, entry.verdict])
    # Joined rows keep the notebook file to one line for each value.
    return {"source": data.key, "ledger": ["\t".join(row) for row in rows], "coverage": dict(coverage)}


def _listed(counts: Mapping[str, int], words: Mapping[str, str]) -> str:
    return ", ".join(f"{counts[key]} {text}" for key, text in words.items() if counts[key]) or "none"
