"""`bearinglib calc`: gather and check the input, make the sheets, and say what came of them."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, takewhile
from pathlib import Path
from threading import Event

from bearinglib.chapters import Calculation, calculation_named
from bearinglib.cli.case_tables import read_case_table
from bearinglib.cli.cases import Case, Outcome, calculated, file_stems
from bearinglib.cli.parameter_files import read_inputs
from bearinglib.cli.printout import as_text
from bearinglib.cli.terminal import deferred_interrupt
from bearinglib.folders import check_replaceable, check_writable, remove_leftovers
from bearinglib.sheets.base.given import Inputs
from bearinglib.sheets.base.parameters import JOB, parameters_of, plain_name
from bearinglib.units.errors import InputError, printable

_SUFFIXES = ("html", "pdf", "json")
_INTERRUPTED = "The run was interrupted before this case was finished."


def calc(arguments: Namespace) -> int:
    """Return 0 if every case was calculated, or else 1. A row overrides the flags, and they the file."""
    calculation, out = calculation_named(arguments.name), arguments.out
    file, table = arguments.f, arguments.cases
    if arguments.worksheet and not table:
        raise InputError("--worksheet needs a workbook after --cases.")
    flags = arguments.flags + ([("units", arguments.units)] if arguments.units else [])
    parameters = parameters_of(calculation.name) | JOB
    common = read_inputs(file, flags, parameters, arguments.encoding)
    sources = [path for path in (file, table) if path]
    if table is None:
        name = printable(file.stem) if file and plain_name(file.stem) != calculation.name else ""
        stem = "" if arguments.summary_only else file_stems(calculation.name, [name])[0]
        case = Case(name, common, stem=stem)
        if case.stem:
            _check_destination(out, [case], [], sources)
        _calc_one(calculation, case, out, arguments.json)
        return 0
    rows = read_case_table(table, parameters, arguments.encoding, arguments.worksheet, common)
    summary = f"{calculation.name}-summary"
    stems = file_stems(calculation.name, [row.name for row in rows], reserved=[summary])
    cases = [
        replace(row, values={**common, **row.values}, stem="" if arguments.summary_only else stem)
        for row, stem in zip(rows, stems, strict=True)
    ]
    summaries = [f"{summary}.csv", f"{summary}.html"]
    _check_destination(out, cases, summaries, sources)
    with deferred_interrupt() as stop:
        outcomes = _calc_many(calculation, cases, table, out, stop, summaries)
        made = sum(not outcome.error for outcome in outcomes)
        # If nothing was made, an earlier summary is still true of the earlier sheets.
        summed = bool(made or (stop.is_set() and not (out / f"{summary}.csv").exists()))
        if summed:
            from bearinglib.cli.summary import write_summary

            varied = {name for row in rows for name in row.values}
            write = partial(write_summary, outcomes, varied, out, summary, printable(table.name))
            try:
                write()
            except ValueError:
                if not stop.is_set():
                    raise
                write()  # Ctrl-C may have come just now, and stopped pandoc
    _tell_defaults(outcomes)
    _tell(
        f"{made} of {len(cases)} cases {'were calculated' if arguments.summary_only else 'gave a sheet'}."
        + (f" Open {out / summary}.html or .csv" if summed else _earlier(out / f"{summary}.csv"))
    )
    if arguments.json:
        listed = [{"case": o.case.name, "line": o.case.line, **o.record()} for o in outcomes]
        print(json.dumps(listed, indent=2))
    if stop.is_set():
        raise KeyboardInterrupt
    return 0 if made == len(cases) else 1


def _check_destination(
    out: Path, cases: Sequence[Case], summaries: Sequence[str], sources: Sequence[Path]
) -> None:
    check_writable(out)
    remove_leftovers(out)
    sheets = [f"{case.stem}.{suffix}" for case in cases if case.stem for suffix in _SUFFIXES]
    for path in (out / name for name in [*sheets, *summaries]):
        if path.exists() and any(path.samefile(source) for source in sources):
            raise InputError(f"The results would overwrite your input {path}. Choose another --out.")
    # Otherwise new sheets would stand beside an old summary.
    for name in summaries:
        check_replaceable(out / name)


def _outcomes(calculation: Calculation, cases: Sequence[Case], out: Path, stop: Event) -> Iterator[Outcome]:
    """Return the outcomes of the cases that were begun before `stop` was set."""
    begun = takewhile(lambda _: not stop.is_set(), cases)
    if not any(case.stem for case in cases):
        return (calculated(calculation.name, case) for case in begun)
    # Imported late, so that bad input is refused before Typst has loaded.
    from bearinglib.cli.writers import make_sheets

    return make_sheets(calculation, begun, out)


def _calc_one(calculation: Calculation, case: Case, out: Path, as_json: bool) -> None:
    (outcome,) = _outcomes(calculation, [case], out, Event())
    if outcome.sheet is None:
        raise InputError(_with_earlier_sheet(outcome, out).error)
    print(json.dumps(outcome.record(), indent=2) if as_json else as_text(outcome.sheet))
    sys.stdout.flush()
    if as_json:
        _tell_defaults([outcome])
    for warning in outcome.sheet.warnings:
        _tell(f"Warning: {warning}")
    if case.stem:
        _tell(f"Wrote {out / case.stem}.pdf, .html and .json")


def _calc_many(
    calculation: Calculation,
    cases: Sequence[Case],
    table: Path,
    out: Path,
    stop: Event,
    summaries: Sequence[str],
) -> list[Outcome]:
    outcomes: dict[int, Outcome] = {}
    refused = (Outcome(case, error=case.error) for case in cases if case.error)
    sound = _outcomes(calculation, [case for case in cases if not case.error], out, stop)
    for done, outcome in enumerate(chain(refused, sound), start=1):
        case, count = outcome.case, f"[{done}/{len(cases)}]"
        if outcome.unwritten and stop.is_set():
            continue  # pandoc has heard Ctrl-C too
        outcomes[case.line] = outcome = _with_earlier_sheet(outcome, out)
        if outcome.sheet is None:
            _tell(f"{count} {table}, line {case.line} ({case.name}): error: {outcome.error}")
        else:
            if case.stem:  # If this run is killed, an earlier summary must not stand beside its new sheets.
                for name in summaries:
                    (out / name).unlink(missing_ok=True)
            many = len(outcome.sheet.warnings)
            warnings = {0: "", 1: ", 1 warning"}.get(many, f", {many} warnings")
            _tell(f"{count} {case.name}: {outcome.sheet.verdict}{warnings}")
    return [outcomes.get(c.line) or _with_earlier_sheet(Outcome(c, error=_INTERRUPTED), out) for c in cases]


def _with_earlier_sheet(outcome: Outcome, out: Path) -> Outcome:
    if not outcome.error or not outcome.case.stem:
        return outcome
    return replace(outcome, error=outcome.error + _earlier(out / f"{outcome.case.stem}.pdf"))


def _earlier(path: Path) -> str:
    return f" ({path} is from an earlier run.)" if path.is_file() else ""


def _tell_defaults(outcomes: Sequence[Outcome]) -> None:
    for heading, group in (("Defaults used", Inputs.not_estimated), ("Estimated", Inputs.estimated)):
        names = [name for outcome in outcomes if outcome.sheet for name in group(outcome.sheet.inputs)]
        if names:
            _tell(f"{heading}: {', '.join(dict.fromkeys(names))}.")


def _tell(news: str) -> None:
    print(news, file=sys.stderr)
