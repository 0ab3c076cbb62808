"""The `bearinglib` command. A sub-command is imported when it runs, so that help is quick."""

import argparse
import logging
import sys
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from pkgutil import resolve_name

from bearinglib import __version__
from bearinglib.chapters import CALCULATIONS, CHAPTERS, LESSONS
from bearinglib.cli.terminal import leave_ascii_locale, print_anything
from bearinglib.machine import ignore_matplotlibrc

_NAMES = [calculation.name for calculation in CALCULATIONS]


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status: 0 for success, 1 for bad input, 2 for bad usage."""
    if argv is None:
        leave_ascii_locale()
        ignore_matplotlibrc("agg")
    print_anything()
    # jsonschema would load this optional checker of web addresses, unused here, and take 2 s over it.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    words, flags = _take_parameters(list(sys.argv[1:] if argv is None else argv))
    arguments = _parser().parse_args(words)
    arguments.flags = flags
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("Note: %(message)s"))
    logging.getLogger("bearinglib").handlers = [notes]
    try:
        _take_single_files(arguments)
        return resolve_name(f"bearinglib.cli.{arguments.run}")(arguments)
    except ValueError as error:
        print(f"bearinglib: error: {error}", file=sys.stderr)
    except BrokenPipeError:
        sys.stdout = None  # The reader has gone; Python would otherwise try again on exit.
    except OSError as error:
        culprit = error.filename or "the system"
        print(f"bearinglib: error: {culprit}: {error.strerror or error}.", file=sys.stderr)
    except KeyboardInterrupt:
        print("bearinglib: interrupted.", file=sys.stderr)
        return 130
    return 1


def _parser() -> argparse.ArgumentParser:
    chapters, sheets = ", ".join(chapter.name for chapter in CHAPTERS), ", ".join(_NAMES)
    parser = argparse.ArgumentParser(
        prog="bearinglib", description="A course on bearing theory: its reports and its calculation sheets."
    )
    parser.add_argument("--version", action="version", version=f"bearinglib {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: str, purpose: str) -> argparse.ArgumentParser:
        """Add a sub-command. `run` names the function that takes its arguments, as "module:function"."""
        description = f"{purpose[0].upper()}{purpose[1:]}."
        added = commands.add_parser(name, help=purpose, description=description, allow_abbrev=False)
        added.set_defaults(run=run, p=None, f=None, cases=None)
        return added

    build = command("build", "build:build", "run notebooks and write their reports")
    notebooks = f"L1 to L{len(LESSONS)}, {chapters} or a notebook's path (default: all)"
    build.add_argument("names", nargs="*", metavar="NAME", help=notebooks)
    build.add_argument(
        "--format", choices=("html", "pdf"), type=str.lower, action="append", help="(default: both)"
    )
    build.add_argument("--out", type=Path, default=Path("reports"), metavar="DIR", help="(default: reports)")
    build.add_argument("--no-solutions", action="store_true", help="leave out the exercises' solutions")
    build.add_argument("-p", nargs=2, metavar=("PARAMETER", "VALUE"), help="rerun with one input changed")
    build.add_argument("-f", type=Path, action="append", metavar="FILE", help="a YAML or JSON file of inputs")
    build.add_argument("--assets", action="store_true", help="also write figures as SVG and tables as CSV")

    calc = command("calc", "calc:calc", "write a calculation sheet for your own bearing")
    calc.add_argument("name", metavar="NAME", help=sheets)
    calc.add_argument(
        "-p", nargs=2, metavar=("PARAMETER", "VALUE"), help='set one input: -p speed "3000 rpm"'
    )
    calc.add_argument("-f", type=Path, action="append", metavar="FILE", help="a YAML or JSON file of inputs")
    calc.add_argument(
        "--cases",
        type=Path,
        action="append",
        metavar="TABLE",
        help="a CSV or .xlsx file with a row for each case",
    )
    calc.add_argument("--worksheet", metavar="NAME", help="the one to read, if TABLE has cases on several")
    calc.add_argument("--summary-only", action="store_true", help="write no sheets, which is far quicker")
    calc.add_argument("--encoding", help="the code page of FILE and TABLE, if not Unicode or Windows-1252")
    calc.add_argument("--units", choices=("si", "us"), type=str.lower, help="of the results (default: si)")
    calc.add_argument("--out", type=Path, default=Path("sheets"), metavar="DIR", help="(default: sheets)")
    calc.add_argument("--json", action="store_true", help="print inputs, results and warnings as JSON")

    parameters = command("parameters", "printout:list_parameters", "list the inputs of a calculation sheet")
    parameters.add_argument("name", metavar="NAME", help=sheets)

    lab = command("lab", "lab:lab", "copy the notebooks, overwriting nothing, and open JupyterLab")
    lab.add_argument(
        "folder", nargs="?", type=Path, default=Path("notebooks"), metavar="DIR", help="(default: notebooks)"
    )
    return parser


def _take_parameters(words: list[str]) -> tuple[list[str], list[tuple[str, str]]]:
    """Take each -p out of the command: argparse would see an option in -5um, and a stray word in 4 kN."""
    if words[:1] not in (["calc"], ["build"]):
        return words, []
    rest: list[str] = []
    flags = []
    while words:
        word = words.pop(0)
        if word == "-p" and words and "=" in words[0]:
            words[:1] = words[0].split("=", 1)
        if word != "-p" or len(words) < 2 or words[1].startswith("--") or words[1] in ("-p", "-f"):
            rest.append(word)
            continue
        name, value = words.pop(0), [words.pop(0)]
        while words and not words[0].startswith("-") and not _ends_value(words, rest):
            value.append(words.pop(0))
        flags.append((name, " ".join(value)))
    return rest, flags


def _ends_value(words: list[str], before: list[str]) -> bool:
    """Return whether the next word names what to run. In `calc rolling -p job fatigue life`, it does not."""
    word = words[0].lower()
    if before[0] == "build":
        return word in [*_NAMES, *(lesson.name.lower() for lesson in LESSONS)] or word.endswith(".ipynb")
    elsewhere = [*before, *words[1:]] if word == "life" else before
    sheets = [other for last, other in pairwise(elsewhere) if other.lower() in _NAMES and last != "--out"]
    return word in _NAMES and not sheets


def _take_single_files(arguments: argparse.Namespace) -> None:
    """Replace each list of files by its only one, because argparse would keep just the last of several."""
    for option in ("-f", "--cases"):
        path, *others = getattr(arguments, option.strip("-")) or [None]
        if others:
            raise ValueError(f"{option} is given twice; it takes one file.")
        setattr(arguments, option.strip("-"), path)
    if arguments.p:
        raise ValueError("Write a space after -p, as in -p speed 3000.")
