"""Keep solutions out of a handout, and out of its folder.

Teaching tools set solutions apart by marks. We act on nbgrader's, and refuse any others.
"""

import copy
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode

from bearinglib.chapters import COURSE_PARTS
from bearinglib.report import cells
from bearinglib.report.errors import ReportError
from bearinglib.report.rendering import FORMATS
from bearinglib.report.site import BOOK, has_every_chapter
from bearinglib.report.tree import EDITIONS

_HANDOUT = "bearinglib_handout"
_CODE_STUB = ("# YOUR CODE HERE", "raise NotImplementedError()")
_TEXT_STUB = ("YOUR ANSWER HERE",)
_REGION = re.compile(r"(?ms)^([ \t]*)[^\n]*BEGIN (SOLUTION|HIDDEN TESTS|MARK SCHEME)\b.*?END \2\b[^\n]*")

_WORDS = r"solution|soln|answer|hid(?:e|den)|remove|secret|spoiler|teacher|instructor|mark.?scheme|rubric"
_LABEL = r"(?:model |worked )?(?:solution|answer)s?(?: (?:to |of )?(?:exercise )?L?\d[\w.]*)?"
_SIGNS = (
    # A heading or a fold.
    rf"\A[\s#*_>]*{_LABEL}[*_]*(?:[.:]|[ \t]*$)|^ *(?:#+ +|\*\*){_LABEL}(?:[.:]|\*\*|[ \t]*$)",
    r"<summary[^>]*>(?:\W|<\w+>)*(?:\w+ ){0,4}(?:solution|answer)",
    # A directive of MyST, Quarto, MkDocs or LaTeX, and hidden HTML.
    rf"(?:^[ \t>]*(?:```|~~~|:::|!!!|\?\?\?|:class:)|\\begin\{{)[^\n]*?(?:{_WORDS}|dropdown|toggle)",
    rf"<!--(?:(?!-->).)*?(?:{_WORDS})|<\w+ [^>]*(?:{_WORDS}|display: *none)",
    # A marker comment, as opposed to a sentence that happens to use the word.
    rf"^[^\w\n]*(?:begin|start|end)[ _-]+(?:of )?(?:{_WORDS})",
    rf"^[^\w\n]*(?:{_WORDS})s?[ _-]+(?:begin|start|end)s?[^\w\n]*$",
    rf"^#+[^\w\n]*(?:{_WORDS})s?(?:[ _-](?:this|cell|input|output|tests?|only))*[^\w\n]*$",
    rf"^#+ *[|@][^\n]*?(?:{_WORDS}|(?:echo|include|output): *false)|^%load [^\n]*(?:{_WORDS})",
    r"(?-i:(?:^#+|BEGIN|END) *(?:SOLUTION|ANSWER|HIDDEN|HIDE|MARK SCHEME))",
)
_SIGN = re.compile("|".join(_SIGNS), re.IGNORECASE | re.MULTILINE | re.DOTALL)


def blanked(notebook: NotebookNode, stem: str) -> NotebookNode:
    """Return the notebook with an empty cell for each solution, so that its cells keep their numbers."""
    kept = []
    for number, cell in enumerate(notebook.cells, start=1):
        if "nbgrader" in cell.metadata:
            cell = _released(cell)
        if cells.is_solution(cell):
            cell = nbformat.v4.new_raw_cell(metadata={"tags": [_HANDOUT]})
        elif found := _unhandled_mark(cell):
            raise ReportError(
                f'{stem}, cell {number} looks like a solution or hidden text ("{found}"). '
                'Tag it, and any cells that belong to it, "solution"; if it is neither, remove that mark.'
            )
        kept.append(cell)
    return cells.with_cells(notebook, kept)


def check_outputs(notebook: NotebookNode, stem: str) -> None:
    """Refuse an unmarked cell that shows a solution, as through a function of the teacher's."""
    for number, cell in enumerate(notebook.cells, start=1):
        if any("unfolded" in cells.notes(output) for output in cells.cell_outputs(notebook, cell)):
            raise ReportError(
                f'{stem}, cell {number} shows a solution. Tag it, and any cell with its text, "solution".'
            )


def for_students(notebook: NotebookNode) -> NotebookNode:
    handout = cells.tidied(
        cells.with_cells(notebook, (c for c in notebook.cells if _HANDOUT not in cells.tags(c)))
    )
    handout.metadata[_HANDOUT] = True
    return handout


def is_handout(path: Path) -> bool:
    try:
        return bool(cells.read(path).metadata.get(_HANDOUT))
    except ReportError:
        return False


def formats_to_write(stems: Collection[str], formats: Collection[str], out: Path) -> list[str]:
    """Return the formats asked for, and any in which `out` has these reports with solutions.

    Other files with solutions are not ours to delete, so they are refused.
    """
    for handout in (out / f"{stem}.ipynb" for stem in stems):
        if handout.exists() and not is_handout(handout):
            raise ReportError(f"A handout would overwrite the notebook {handout}; choose another --out.")
    replaced = {f"{stem}.{kind}": kind for stem in stems for kind in FORMATS}
    if has_every_chapter(stems):
        replaced[BOOK] = "pdf"
    stale = sorted(_with_solutions(out, replaced))
    if others := [name for name in stale if name not in replaced]:
        raise ReportError(
            f"{out} is no place for handouts: there may be solutions in {', '.join(others)}. "
            "Choose another --out, or move those files."
        )
    return list(dict.fromkeys([*formats, *(replaced[name] for name in stale)]))


def _with_solutions(out: Path, ours: Collection[str]) -> Iterator[str]:
    """Yield the reports in `out` that may have solutions. A PDF of release 0.1 is assumed to."""
    pages = [page for page in out.glob("*.html") if b'<details class="solution"' in page.read_bytes()]
    yield from (page.name for page in pages)
    suspects = {BOOK, *ours, *(f"{part.stem}.pdf" for part in COURSE_PARTS)}
    suspects |= {f"{page.stem}.pdf" for page in pages}
    for path in out.glob("*.pdf"):
        content = path.read_bytes()
        if EDITIONS[True].encode() in content or (
            path.name in suspects and EDITIONS[False].encode() not in content
        ):
            yield path.name


def _released(cell: NotebookNode) -> NotebookNode:
    """Return an nbgrader cell as a student gets it: a stub for a solution, no hidden test, no mark scheme."""
    cell = copy.deepcopy(cell)
    marks = cell.metadata["nbgrader"]
    stub = _CODE_STUB if cell.cell_type == "code" else _TEXT_STUB
    if marks.get("solution") and "BEGIN SOLUTION" not in cell.source:
        cell.source = "\n".join(stub)

    def replacement(region: re.Match[str]) -> str:
        return "\n".join(region[1] + line for line in stub) if region[2] == "SOLUTION" else ""

    source = _REGION.sub(replacement, cell.source).rstrip()
    added = {cells.STUB} if marks.get("solution") else set()
    # A stub raises an error, and so does a test of it, so the student is the first to run either.
    if cell.cell_type == "code" and (marks.get("solution") or marks.get("grade") or source != cell.source):
        cell.outputs, cell.execution_count = [], None
        added.add("skip-execution")
    cell.source, cell.metadata["tags"] = source, sorted(cells.tags(cell) | added)
    return cell


def _unhandled_mark(cell: NotebookNode) -> str:
    """Return a tag, metadata key, directive or comment that speaks of a solution or of hiding, or ""."""
    # nbgrader's marks are handled, and JupyterLab's folds hide nothing from a student.
    metadata = {key: value for key, value in cell.metadata.items() if key not in ("nbgrader", "jupyter")}
    for word in _words_in(metadata):
        if re.search(_WORDS, word, re.IGNORECASE):
            return word
    # In code only comments and magics count, since `solution = solve(...)` is everyday Python.
    comments = "\n".join(re.findall(r"(?m)(?:^|\s)(#.*|%load .*)", cell.source))
    found = _SIGN.search(comments if cell.cell_type == "code" else cell.source)
    return " ".join(found[0].split())[-60:] if found else ""


def _words_in(value: Any) -> Iterator[str]:
    """Yield the texts in a cell's metadata, and the keys that are switched on."""
    if isinstance(value, dict):
        value = [[key, inner] for key, inner in value.items() if inner]
    if isinstance(value, list):
        for item in value:
            yield from _words_in(item)
    elif isinstance(value, str):
        yield value
