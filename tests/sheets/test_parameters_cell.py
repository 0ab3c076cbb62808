"""A chapter's parameters cell: as committed, and as a reader edits it."""

import json
import re
import shutil
import subprocess
import sys

import pytest
from nbformat.v4 import new_code_cell, new_notebook

import bearinglib
from bearinglib import report, sheets
from bearinglib.chapters import CHAPTERS, chapter_named
from bearinglib.inputs import InputError, Sheet
from bearinglib.report.cells import tags
from bearinglib.sheets.base.parameters import defaults_of, parameters_of
from bearinglib.units.quantities import read_quantity

EDIT = 'designation = "6205"\nkind = "ball"\nradial_load = 2000\naxial_load = 0\nspeed = 50 * 60'
READER = """
import json, bearinglib
from bearinglib import chapters, sheets
notebook = json.loads(chapters.chapter_named("rolling").notebook.read_text("utf-8"))
(cell,) = (cell for cell in notebook["cells"] if "parameters" in cell["metadata"].get("tags", []))
exec("".join(cell["source"]))
sheet = sheets.Sheet("rolling", globals(), edition=2)
sheets.solve(sheet)
print(json.dumps([str(chapters.NOTEBOOKS), sheet.record(), bearinglib.calculate("rolling", radial_load=500)]))
"""


def parameters_cell(notebook):
    (cell,) = (cell for cell in notebook.cells if "parameters" in tags(cell))
    return cell


def solved(**changes):
    sheet = Sheet("rolling", defaults_of("rolling") | changes, edition=2)
    sheets.solve(sheet)
    return sheet


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda chapter: chapter.name)
def test_the_committed_cell_holds_the_declared_defaults_and_units(chapter):
    notebook, declared, values = report.read(chapter.notebook), parameters_of(chapter.name), {}
    source = parameters_cell(notebook).source
    exec(source, {}, values)
    (edition,) = re.findall(r"Sheet\(.*edition=(\d+)", "\n".join(cell.source for cell in notebook.cells))
    expected = {name: one.default for name, one in declared.items() if one.edition <= int(edition)}
    assert {name: None if value == [] else value for name, value in values.items()} == expected
    for name, comment in re.findall(r"(?m)^(\w+) = [^#\n]+# ([^\s,;:]+)", source):
        if unit := declared[name].unit:
            assert read_quantity(f"2 {comment}", unit).si == pytest.approx(read_quantity(2, unit).si), name


def test_a_saved_edit_of_a_shipped_notebook_is_used_and_changes_no_default(tmp_path):
    shipped = chapter_named("rolling").notebook
    for folder in ("bearinglib", "data"):
        shutil.copytree(shipped.parents[1] / folder, tmp_path / folder)
    notebook = report.read(shipped)
    parameters_cell(notebook).source += f"\n{EDIT}"
    (tmp_path / "notebooks").mkdir()
    (tmp_path / "notebooks" / shipped.name).write_text(json.dumps(notebook), encoding="utf-8")
    run = subprocess.run([sys.executable, "-c", READER], cwd=tmp_path, capture_output=True, check=True)
    folder, in_notebook, from_command = json.loads(run.stdout)
    assert folder == str((tmp_path / "notebooks").resolve())
    meant = bearinglib.calculate("rolling", designation="6205", radial_load=2000, speed=3000)
    assert in_notebook["inputs"]["radial_load"] == {"value": 2000, "unit": "N", "default": False}
    assert in_notebook["results"]["life"] == meant["results"]["life"]
    assert from_command == bearinglib.calculate("rolling", radial_load=500)


def test_a_value_in_the_cell_that_equals_the_default_is_used_or_named():
    sheet = solved(designation="6205", radial_load=1000, speed=3000)
    assert (sheet.given.radial_load, sheet.given.axial_load) == (1000, 0)
    (warning,) = (text for text in sheet.warnings if "were replaced" in text)
    assert "axial_load = 8900 N" in warning and "radial_load" not in warning
    kept = solved(designation="6205", kind="ball", axial_load="8900 N", tilt="FREE").given
    assert (kept.axial_load, kept.tilt) == (8900, "free")


def test_a_readers_own_cell_headed_parameters_does_not_break_the_sheet():
    own = "# Parameters\nmy_scale = 2"
    assert solved(In=["", "speed = 0", "import math", own]).inputs.entered == set()
    with pytest.raises(InputError, match="no parameter 'my_scale'.*a cell of your own"):
        solved(In=["", "speed = 0", own])


def test_a_readers_own_cell_is_told_from_a_misspelt_parameter_in_a_kernel():
    sources = [
        "from bearinglib.units import check_parameters",
        "load = 1  # N",
        "# Parameters\nmy_scale = 2",
        "check_parameters(globals(), load=(0, 9))",
    ]
    notebook = new_notebook(cells=[new_code_cell(source) for source in sources])
    notebook.cells[1].metadata.tags = ["parameters"]
    assert report.execute(notebook, "mine").cells[-1].outputs == []
    notebook.cells[2].metadata.tags = ["injected-parameters"]
    with pytest.raises(report.ReportError, match="no parameter 'my_scale'"):
        report.execute(notebook, "mine")
