"""docs/your-own-bearing.md, followed as a reader would follow it."""

import json
import re
import shlex
import sys
from pathlib import Path

import nbformat
import pytest
from papermill.cli import papermill

from bearinglib import report
from bearinglib.cli import main
from bearinglib.cli.lab import copy_course
from bearinglib.inputs import InputError
from bearinglib.units.quantities import read_quantity

PAGE = (Path(__file__).parents[2] / "docs" / "your-own-bearing.md").read_text(encoding="utf-8")


def table_under(header):
    rows = PAGE.partition(header)[2].partition("\n\n")[0]
    return re.findall(r"(?m)^\| `(.+?)` \| `(.+?)` \|", rows) or pytest.fail(f"no table under {header}")


def test_the_values_are_read_as_the_page_says():
    for typed, meant in table_under("| Typed | Read as |"):
        number, unit = meant.split()
        assert read_quantity(typed, unit).si == pytest.approx(read_quantity(float(number), unit).si, rel=1e-6)
    for typed, unit in table_under("| Typed | For |"):
        with pytest.raises(InputError):
            read_quantity(typed, unit)


def edit_in_lab(arguments):
    """The reader's edit cuts the chapter down to its last calculation, which keeps this test quick."""
    copy_course(arguments.folder)
    path = arguments.folder / "05-arched-bearings.ipynb"
    nbformat.write(report.select(report.read(path), "Your bearing", without=["explorer"]), path)
    return 0


def test_the_commands_write_what_the_page_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("bearinglib.cli.lab.lab", edit_in_lab)
    monkeypatch.setenv("JUPYTER_PATH", str(Path(sys.prefix, "share", "jupyter")))
    for name, content in re.findall(r"(?s)Save this as `(\S+)`:\n\n```\w+\n(.*?)```", PAGE):
        Path(name).write_text(content, encoding="utf-8")
    for line in "".join(re.findall(r"(?s)```sh\n(.*?)```", PAGE)).splitlines():
        program, *words = shlex.split(line)
        if program == "bearinglib":
            assert main(words) == 0, line
        else:
            assert program == "papermill"
            papermill.main(words, standalone_mode=False)

    promised = re.findall(r"`((?:sheets|class)/\S+)`", PAGE)
    assert len(promised) == 5
    assert [name for name in [*promised, "reports/05-arched-bearings.html"] if not Path(name).is_file()] == []
    from_calc = json.loads(Path("sheets/arched-spindle.json").read_text(encoding="utf-8"))
    (from_papermill,) = report.records(report.read(Path("spindle.ipynb")), "sheet")
    assert from_calc["inputs"]["speed"] == {"value": 15000, "unit": "rpm", "default": False}
    assert from_papermill["inputs"] == from_calc["inputs"]
    assert from_papermill["results"] == from_calc["results"]
