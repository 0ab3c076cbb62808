"""`bearinglib build`: from notebooks to a folder of reports."""

import multiprocessing
import sys
import time
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from multiprocessing.pool import IMapIterator, ThreadPool
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from nbformat import NotebookNode

from bearinglib.chapters import COURSE, COURSE_PARTS, GLOSSARY, NOTEBOOKS, PREFACE, part_named
from bearinglib.compare.account import shortfall
from bearinglib.folders import WriteError, check_writable, remove_leftovers, write_together
from bearinglib.machine import cores
from bearinglib.report import cells, handouts, reruns, site
from bearinglib.report.errors import ReportError
from bearinglib.report.execution import execute
from bearinglib.report.flatten import flatten
from bearinglib.report.neighbours import dead_links, standing_alone
from bearinglib.report.printing import Printed, book, missing_glyphs, printed
from bearinglib.report.rendering import FORMATS, to_html
from bearinglib.report.tree import Document
from bearinglib.show import exports, frames

_LONG_CELL = 30  # seconds


@dataclass(frozen=True)
class _Built:
    notebook: NotebookNode
    document: Document
    files: dict[str, bytes]
    in_print: Printed | None


def build(
    targets: Sequence[str] = (),
    formats: Collection[str] = FORMATS,
    out: Path = Path("reports"),
    solutions: bool = True,
    *,
    rerun: bool = True,
    parameters: Mapping[str, Any] | None = None,
    assets: bool = False,
) -> None:
    """Build lessons and chapters by name, or notebooks by path; all by default. A failure writes nothing.

    Without `solutions`, the notebooks are written too, as handouts. Without `rerun`, stored outputs are used.
    What a report cannot show is named in a warning. `parameters` are papermill's, for one notebook. With
    `assets`, each figure and table is written to a file of its own too.
    """
    started, out = time.perf_counter(), Path(out)
    paths = list(dict.fromkeys(map(notebook_path, targets))) or [part.notebook for part in COURSE_PARTS]
    notebooks = {path: cells.read(path) for path in paths}
    stems = [path.stem for path in paths]
    if (parameters or assets) and not rerun:
        raise ReportError("Parameters and assets need the notebook to be rerun.")
    if parameters:
        if len(paths) > 1:
            raise ReportError(
                "Parameters are for one notebook at a time. Name it, as in: build arched -p balls 18"
            )
        out = reruns.destination(stems[0], out)
    _check_destination(stems, out)
    if not solutions:
        formats = handouts.formats_to_write(stems, formats, out)
        notebooks = {path: handouts.blanked(notebook, path.stem) for path, notebook in notebooks.items()}
    beside = site.contents(stems, [*formats, *([] if solutions else ["ipynb"])], out)

    requests = (frames.request() if "html" in formats else {}) | (exports.REQUEST if assets else {})
    running: dict[Path, tuple[str, float]] = {}  # the cell that each kernel is in, and since when

    def make(path: Path) -> _Built:
        notebook = notebooks[path]
        if rerun:
            notebook = execute(
                notebook,
                path.stem,
                parameters=parameters,
                folder=path.parent,
                environment=requests,
                progress=lambda part: _tell(f"{path.stem}: {part}"),
                starting=lambda cell: running.update({path: (cell, time.monotonic())}),
            )
            running.pop(path, None)
        if parameters:
            notebook = reruns.announced(notebook, parameters)
        _check_coverage(notebook, path)
        if not solutions:
            handouts.check_outputs(notebook, path.stem)
        _tell(f"{path.stem}: writing {' and '.join(kind.upper() for kind in formats)}")
        return _rendered(notebook, path, Path(work), formats, beside, solutions)

    with TemporaryDirectory() as work, ThreadPool(min(len(paths), cores())) as pool:
        # The largest notebooks go first, so that the cores finish together.
        queue = sorted(paths, key=lambda path: -path.stat().st_size)
        built = {done.document.stem: done for done in _watched(pool.imap_unordered(make, queue), running)}
        files = {name: content for done in built.values() for name, content in done.files.items()}
        glossary = site.prose_page(GLOSSARY, Path(work))
        if "pdf" in formats:
            files |= _bound(built, glossary, beside)
        executed = {stem: done.notebook for stem, done in built.items()}
        documents = {stem: done.document for stem, done in sorted(built.items())} | {"glossary": glossary}
        files |= site.collection_files(executed, documents, beside, out)
        files["search.html"] = site.search_page(files, beside, out, Path(work))
    for stem, notebook in executed.items():
        files |= cells.asset_files(notebook, stem)
    if parameters:
        files[reruns.record_name(stems[0])] = reruns.record(parameters)
    try:
        write_together(files, out)
    except WriteError as error:
        raise ReportError(str(error)) from None
    for stem in stems:
        _remove_outdated(stem, out, files)
    # A reader's copy need not link to the sections that the glossary has now.
    if not all(path.is_relative_to(NOTEBOOKS) for path in paths):
        del documents["glossary"]
    for stem, document in documents.items():
        warnings = [*document.warnings, *dead_links(document, documents, beside)]
        warnings += missing_glyphs(document) if "pdf" in formats else []
        warnings += _left_out(executed[stem], stem) if stem in executed else []
        for warning in warnings:
            _tell(f"Warning: {warning}")
    if solutions and any(map(handouts.is_handout, out.glob("*.ipynb"))):
        _tell(f"Warning: {out} holds handouts, and now reports with solutions too. Do not hand it out.")
    _tell(f"Built in {time.perf_counter() - started:.0f} s. Open {out / 'index.html'}")


def _watched(results: IMapIterator, running: Mapping[Path, tuple[str, float]]) -> Iterator[_Built]:
    """Yield the results as they come. Name a cell that runs for long, and any that Ctrl-C interrupts."""
    named = set()
    try:
        while True:
            with suppress(multiprocessing.TimeoutError):
                yield results.next(timeout=1)  # on Windows, Ctrl-C cannot end a wait that has no limit
            for cell, since in list(running.values()):
                if time.monotonic() - since > _LONG_CELL and cell not in named:
                    named.add(cell)
                    _tell(f"{cell} has run for {_LONG_CELL} s. Press Ctrl-C if it should have ended.")
    except StopIteration:
        return
    except KeyboardInterrupt:
        for cell, _ in list(running.values()):
            _tell(f"Interrupted in {cell}.")
        raise


def _rendered(
    notebook: NotebookNode,
    path: Path,
    work: Path,
    formats: Collection[str],
    beside: set[str],
    solutions: bool,
) -> _Built:
    stem = path.stem
    subtitle = next((f"{COURSE}, {part.label}" for part in COURSE_PARTS if part.stem == stem), "")
    document = replace(flatten(notebook, stem, work, code=True, home=path.parent), subtitle=subtitle)
    given_out = standing_alone(cells.tidied(notebook) if solutions else handouts.for_students(notebook))
    files = {} if solutions else {f"{stem}.ipynb": nbformat.writes(given_out).encode()}
    if in_print := printed(document, beside) if "pdf" in formats else None:
        files[f"{stem}.pdf"] = in_print.pdf
    if "html" in formats:
        files[f"{stem}.html"] = to_html(document, beside, nbformat.writes(cells.unrun(given_out)))
    return _Built(notebook, document, files, in_print)


def _bound(built: Mapping[str, _Built], glossary: Document, beside: set[str]) -> dict[str, bytes]:
    """Return the glossary's PDF, and the book if all five chapters were built, with any lessons."""
    parts = {
        f"{part.label.capitalize()}.\u00a0": in_print
        for part in COURSE_PARTS
        if part.stem in built and (in_print := built[part.stem].in_print)
    }
    if not parts:
        return {}
    terms = printed(glossary, beside)
    if not site.has_every_chapter(built):
        return {"glossary.pdf": terms.pdf}
    _tell("binding the course into one PDF")
    preface = printed(site.prose_page(PREFACE, glossary.work), beside)
    opening_pages = {"Lesson 1.\u00a0": "Part I. The lessons", "Chapter 1.\u00a0": "Part II. The chapters"}
    bound = book(COURSE, [("", preface), *parts.items(), ("", terms)], opening_pages)
    return {"glossary.pdf": terms.pdf, site.BOOK: bound}


def _gaps(notebook: NotebookNode) -> list[str]:
    return [gap for account in cells.records(notebook, "account") for gap in account.get("gaps", [])]


def _check_coverage(notebook: NotebookNode, path: Path) -> None:
    """Refuse a changed result that `close` does not catch, and any gap in the course's own notebooks."""
    code = cells.code(notebook)
    if ".close()" not in code and any("differs" in cells.notes(each) for each in cells.outputs(notebook)):
        raise ReportError(f"{path.stem}: a result differs from its stored formula or claim.")
    gaps = _gaps(notebook)
    if gaps and path.is_relative_to(NOTEBOOKS) and path.stem in [part.stem for part in COURSE_PARTS]:
        named = ", ".join(gaps[:12]) + (f" and {len(gaps) - 12} more" if len(gaps) > 12 else "")
        raise ReportError(f"{path.stem} does not cover {named}. To build it so, rename the copy.")


def _left_out(notebook: NotebookNode, stem: str) -> Iterator[str]:
    code = cells.code(notebook)
    if gaps := _gaps(notebook):
        yield f"{stem}: {shortfall(gaps)}"
    elif "bearinglib.compare" in code and "Source(" in code and not cells.records(notebook, "account"):
        yield f"{stem} does not say how much of its source it covers. End it with a cell source.close()."


def notebook_path(target: str) -> Path:
    """Return the path of a notebook that is given by its name in the course, or by its path."""
    if target.lower().endswith(".ipynb") or Path(target).is_file():
        return Path(target).resolve()
    try:
        return part_named(target).notebook
    except ValueError as error:
        raise ReportError(str(error)) from None


def _check_destination(stems: Sequence[str], out: Path) -> None:
    """Fail before the slow part if the results could not be written, or would replace each other."""
    check_writable(out)
    remove_leftovers(out)
    for stem in stems:
        if stems.count(stem) > 1 or f"{stem}.html" in site.PAGES:
            raise ReportError(f"Two reports would be called {stem}; rename the notebook.")


def _remove_outdated(stem: str, out: Path, written: Collection[str]) -> None:
    """Remove an earlier run's assets beside new ones, and the record of a rerun that has been replaced."""
    if any(name.startswith(f"assets/{stem}/") for name in written):
        for pattern in ("figure-*.svg", "table-*.csv"):
            for path in (out / "assets" / stem).glob(pattern):
                if path.relative_to(out).as_posix() not in written:
                    path.unlink()
    if reruns.record_name(stem) not in written and (out / reruns.record_name(stem)).exists():
        (out / reruns.record_name(stem)).unlink()


def _tell(news: str) -> None:
    sys.stderr.write(news + "\n")
