"""Record what the checkout offers as a release, in `tests/released`, before any of it changes.

    python tools/archive_release.py

It writes the notebooks without their outputs, and a snapshot of the public names, the commands' help, the
sheets' defaults and the JSON of each example. An archive that exists is never rewritten.
"""

import ast
import inspect
import io
import json
import pkgutil
import sys
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import redirect_stdout, suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat

import bearinglib
from bearinglib.chapters import CALCULATIONS, CHAPTERS, COURSE_PARTS, EXAMPLES
from bearinglib.cli import main
from bearinglib.report import cells
from bearinglib.sheets.base.parameters import defaults_of

ARCHIVES = Path(__file__).resolve().parents[1] / "tests" / "released"
RELEASE = bearinglib.__version__.rpartition(".")[0]
# Every function that these modules define is public, although they have no `__all__`.
WHOLE_MODULES = ["bearinglib.models.sleeve.thesis", *(f"bearinglib.figures.{c.name}" for c in CHAPTERS)]
SHEET_OF_EXAMPLE = {"nylon-bush": "sleeve"}


def exported_names() -> Iterator[str]:
    """Yield each name that a module exports, as "module:name"."""
    yield "bearinglib:calculate"
    for found in pkgutil.walk_packages(bearinglib.__path__, "bearinglib."):
        module = import_module(found.name)
        yield from (f"{found.name}:{name}" for name in getattr(module, "__all__", ()))
        for name, value in vars(module).items() if found.name in WHOLE_MODULES else ():
            if inspect.isfunction(value) and value.__module__ == found.name and name[0] != "_":
                yield f"{found.name}:{name}"


def names_used_by(code: str) -> Iterator[str]:
    """Yield each name of the package that the code imports, or reads from an imported module."""
    nodes, modules = list(ast.walk(ast.parse(code))), {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("bearinglib"):
            for alias in node.names:
                if inspect.ismodule(value := pkgutil.resolve_name(f"{node.module}.{alias.name}")):
                    modules[alias.asname or alias.name] = value
                else:
                    yield f"{node.module}:{alias.name}"
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            module = modules.get(node.value.id)
            if module and hasattr(module, node.attr):
                yield f"{module.__name__}:{node.attr}"


def arguments_of(value: Any) -> list[str] | None:
    """Return the name, the kind and the need of each argument, or None if the value is not called."""
    with suppress(TypeError, ValueError):
        return [
            f"{one.name} {one.kind.name} "
            + ("required" if one.default is one.empty and "VAR" not in one.kind.name else "optional")
            for one in inspect.signature(value).parameters.values()
        ]
    return None


def public_names(notebook_code: list[str]) -> dict[str, list[str] | None]:
    names = {*exported_names(), *(name for code in notebook_code for name in names_used_by(code))}
    for name in list(names):
        if inspect.isclass(value := pkgutil.resolve_name(name)):
            names |= {f"{name}.{member}" for member in vars(value) if member[0] != "_"}
    return {name: arguments_of(pkgutil.resolve_name(name)) for name in sorted(names)}


def printed_by(*command: str) -> str:
    with redirect_stdout(io.StringIO()) as output, suppress(SystemExit):
        main(command)
    return output.getvalue()


def example(sheet: str, text: str) -> dict[str, Any]:
    """Return a parameter file with the JSON that it gives."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "case.yaml")
        path.write_text(text, encoding="utf-8")
        result = printed_by("calc", sheet, "-f", str(path), "--json", "--summary-only")
    return {"sheet": sheet, "file": text, "json": json.loads(result)}


def examples() -> dict[str, Any]:
    found = {f"{sheet.name}-defaults": example(sheet.name, "") for sheet in CALCULATIONS}
    for path in sorted(EXAMPLES.glob("*.yaml")):
        found[path.name] = example(SHEET_OF_EXAMPLE.get(path.stem, path.stem), path.read_text("utf-8"))
    return found


def write_archive(name: str, files: Mapping[str, str]) -> None:
    with zipfile.ZipFile(ARCHIVES / f"{name}-{RELEASE}.zip", "x", zipfile.ZIP_DEFLATED) as archive:
        for file, text in files.items():
            archive.writestr(file, text)


def archive_release() -> None:
    notebooks = {part.notebook.name: cells.unrun(cells.read(part.notebook)) for part in COURSE_PARTS}
    commands = ("", "build", "calc", "parameters", "lab")
    snapshot = {
        "names": public_names([cells.code(notebook) for notebook in notebooks.values()]),
        "help": {command: printed_by(*command.split(), "--help") for command in commands},
        "defaults": {sheet.name: defaults_of(sheet.name) for sheet in CALCULATIONS},
        "examples": examples(),
    }
    write_archive("notebooks", {name: nbformat.writes(notebook) for name, notebook in notebooks.items()})
    write_archive("snapshot", {f"{name}.json": json.dumps(part, indent=1) for name, part in snapshot.items()})


if __name__ == "__main__":
    if any(ARCHIVES.glob(f"*-{RELEASE}.zip")):
        sys.exit(f"Release {RELEASE} is already archived. Raise the version in bearinglib/__init__.py first.")
    archive_release()
