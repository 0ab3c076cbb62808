"""Readers hold copies of each release's notebooks. The archives have them as released, less their outputs."""

import zipfile
from pathlib import Path

import nbformat
import pytest

from bearinglib.chapters import CHAPTERS, COURSE_PARTS
from bearinglib.report import build, cells


def copies_with_other_code():
    """Yield each archived notebook whose code differs from today's. nbval already runs the others."""
    for path in sorted(Path(__file__).parent.glob("notebooks-*.zip")):
        with zipfile.ZipFile(path) as archive:
            for part in COURSE_PARTS:
                if part.notebook.name in archive.namelist():
                    copy = nbformat.reads(archive.read(part.notebook.name).decode(), as_version=4)
                    if cells.code(copy) != cells.code(cells.read(part.notebook)):
                        yield pytest.param(path, part, id=f"{path.stem}-{part.name}")


@pytest.mark.parametrize(("path", "part"), list(copies_with_other_code()))
def test_a_readers_copy_still_builds(path, part, tmp_path):
    with zipfile.ZipFile(path) as archive:
        copy = archive.extract(part.notebook.name, tmp_path)
    # Typesetting is slow, and the copies show their results in the same ways.
    formats = ["html", "pdf"] if part.name == "rolling" else ["html"]
    build([copy], formats, tmp_path / "out")
    assert all((tmp_path / "out" / f"{part.stem}.{kind}").stat().st_size for kind in formats)
    if part in CHAPTERS:
        page = (tmp_path / "out" / f"{part.stem}.html").read_text("utf-8")
        assert "none unexplained" in " ".join(page.split())
