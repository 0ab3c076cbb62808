"""Each module here runs its notebook once, in this process, and compares its words with its numbers."""

import re
from contextlib import contextmanager
from dataclasses import replace
from types import SimpleNamespace
from unittest import mock

import pytest

from bearinglib.chapters import part_named
from bearinglib.compare import derivations
from bearinglib.report import read
from bearinglib.report.cells import WIDGET_VIEW, tags
from bearinglib.show.captions import png
from bearinglib.show.text import recording


@contextmanager
def coarse():
    """Small pictures that are not laid out take half the time, and can still be told apart."""
    with (
        mock.patch("bearinglib.show.captions._DOTS_PER_INCH", 40),
        mock.patch("matplotlib.layout_engine.ConstrainedLayoutEngine.execute"),
    ):
        yield


class Run:
    def __init__(self, chapter):
        self.cells = read(chapter.notebook).cells
        self.code = [cell for cell in self.cells if cell.cell_type == "code"]
        self.namespace = {"__name__": "__main__"}
        with mock.patch("bearinglib.compare.source.discrepancy", wraps=derivations.discrepancy) as fault:
            self.outputs = [self._outputs(cell) for cell in self.code]
        self._checks = [call.args for call in fault.call_args_list]

    def _outputs(self, cell):
        with recording() as outputs, coarse():
            exec(compile(cell.source, cell.id, "exec"), self.namespace)
        return [{kind: data for kind, data in out["data"].items() if kind != WIDGET_VIEW} for out in outputs]

    def cells_that_differ_when_run_again(self):
        """Backwards, so that each cell meets whatever the later ones have left behind."""
        pairs = reversed(list(zip(self.code, self.outputs, strict=True)))
        return [cell.source for cell, first in pairs if self._outputs(cell) != first]

    def formulas_that_pass_with_a_planted_error(self):
        def spoilt(formula, side, part):
            texts = list(getattr(formula, side))
            last = texts[part].split(" = ")[-1]
            texts[part] = "0.01" if last == "0" else f"1.01*({last})"
            return replace(formula, **{side: texts})

        return [
            (formula.id, side, part)
            for formula, *rest in self._checks
            for side in ("corrected" if formula.corrected else "printed", "tidy", "ours")
            for part in range(len(getattr(formula, side)))
            if not derivations.discrepancy(spoilt(formula, side, part), *rest)
        ]

    def controls_that_do_nothing(self):
        """Move each control of the explorer to its ends, where it must still draw."""
        (cell,) = (cell for cell in self.code if "explorer" in tags(cell))
        with mock.patch("bearinglib.show.explorer") as explorer:
            self._outputs(cell)
        (draw, _), controls = explorer.call_args
        controls.pop("number", None)
        start = {name: each.value if hasattr(each, "low") else each[0] for name, each in controls.items()}

        def picture(**moved):
            with coarse():
                return png(draw(**start | moved))

        still = picture()
        assert len(controls) >= 2
        ends = {
            name: (each.low, each.high) if hasattr(each, "low") else each for name, each in controls.items()
        }
        return [name for name in controls if {picture(**{name: end}) for end in ends[name]} == {still}]


def test_any_cell_can_be_run_again(run):
    assert run.cells_that_differ_when_run_again() == []


def test_an_error_planted_in_any_stored_formula_is_caught(run):
    assert run.formulas_that_pass_with_a_planted_error() == []


def test_every_slider_redraws_at_its_ends(chapter, run):
    if chapter.name == "L1":
        pytest.skip("lesson 1 has no explorer")
    assert run.controls_that_do_nothing() == []


def pytest_collectstart(collector):
    """Give the three tests above to every module here, so that they share its one run of the notebook."""
    if isinstance(collector, pytest.Module) and collector.path.name.startswith("test_"):
        vars(collector.obj).update(
            {name: test for name, test in globals().items() if name.startswith("test_")}
        )


@pytest.fixture(scope="module")
def chapter(request):
    return part_named(request.path.stem.split("_")[1])


@pytest.fixture(scope="module")
def run(chapter):
    return Run(chapter)


@pytest.fixture(scope="module")
def nb(run):
    """The notebook's variables after Run All."""
    return SimpleNamespace(**run.namespace)


@pytest.fixture(scope="module")
def says(chapter):
    """Insist that the chapter's cells, errata or finding hold each phrase, however it is spaced."""
    texts = [cell.source for cell in read(chapter.notebook).cells]
    files = [chapter.data / name for name in ("errata.toml", "source.toml")]
    texts += [path.read_text(encoding="utf-8") for path in files if path.exists()]
    whole = _plain(" ".join(texts))

    def check(*phrases):
        assert [phrase for phrase in phrases if _plain(phrase) not in whole] == []

    return check


def _plain(text):
    return " ".join(re.sub(r"\\\n|\*\*", "", text).replace("−", "-").split())
