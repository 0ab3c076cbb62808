"""The guard on the notebooks must itself be able to fail."""

import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from bearinglib import figures
from bearinglib.report.figure_guard import moved_pixels
from bearinglib.show.captions import png

ROOT = Path(__file__).parents[1]
TABLE = "from bearinglib import figures, show\nshow.table({'Load': [4448.0]})"
FIGURE = """
fig, ax = figures.panels()
ax.plot([0, 9], [0, 9], [0, 9], [1, 2.0 * 1])
show.figure(fig, "Two lines.")
"""


def test_a_changed_number_a_changed_curve_and_a_stripped_notebook_all_fail(write_notebook, tmp_path):
    for name in ("conftest.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    stored = write_notebook(TABLE, FIGURE, name="stored")
    subprocess.run([sys.executable, ROOT / "tools/store_notebooks.py", stored], check=True)
    text = stored.read_text(encoding="utf-8")
    (tmp_path / "changed.ipynb").write_text(text.replace("4448.0", "4449.0"), encoding="utf-8")
    (tmp_path / "redrawn.ipynb").write_text(text.replace("2.0 * 1", "2.0 * 1.1"), encoding="utf-8")
    stripped = nbformat.reads(text, as_version=4)
    stripped.cells[0].update(outputs=[], execution_count=None)
    nbformat.write(stripped, tmp_path / "stripped.ipynb")
    stripped.cells[0].metadata.tags = ["skip-execution"]
    nbformat.write(stripped, tmp_path / "skipped.ipynb")

    command = [sys.executable, "-m", "pytest", "-rA", *(path.name for path in tmp_path.glob("*.ipynb"))]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False).stdout
    assert "PASSED stored.ipynb::Cell 1" in report and "FAILED stored" not in report
    assert "FAILED redrawn.ipynb::Cell 1" in report and "figure 1 differs" in report
    assert "1 skipped" in report
    assert "FAILED changed.ipynb" in report
    assert "ERROR stripped.ipynb" in report and "no stored output" in report


@pytest.mark.parametrize("scale", ["linear", "log"])
def test_round_off_moves_no_pixel_but_a_tenth_moves_many(scale):
    def picture(factor):
        fig, ax = figures.panels()
        ax.plot([1, 2, 3], [1, 10, 100], [1, 2, 3], [factor * load for load in (5, 20, 30)], marker="o")
        ax.set_yscale(scale)
        return png(fig)

    assert moved_pixels(picture(1), picture(1.001)) == 0
    assert moved_pixels(picture(1), picture(1.1)) > 200
