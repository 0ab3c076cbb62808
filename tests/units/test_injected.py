import pytest
from papermill.translators import translate_parameters

from bearinglib.units.injected import injected_names

CELL = "import math\nload = 1  # N\nspeed = 50 * 60\nkind = 'ball'\nangle = math.pi / 4\nlimit = None"


def test_the_names_in_papermills_own_cell_are_found():
    values = {"laod": -5.0, "kind": "# a\n\nb", "limit": float("inf"), "speeds": ["4000 rpm"] * 20}
    cell = translate_parameters("python3", "python", values | {"PAPERMILL_INPUT_PATH": "x"})
    assert injected_names({"In": ["", CELL, cell, "print(load)"]}) == list(values)


@pytest.mark.parametrize(
    "history",
    [
        [CELL, "x = solve(load)", "# Parameters\nmy_scale = 2"],
        [CELL, "# Parameters\nmy_scale = 2 * load"],
        [CELL, "# Parameters\n# for my plot\nmy_scale = 2"],
        ["import numpy as np", f"# Parameters\n{CELL}"],
        [CELL, "# Parameters\nmy_scale = = 2"],
    ],
)
def test_a_readers_own_cell_is_not_taken_for_papermills(history):
    assert injected_names({"In": ["", *history]}) == []


def test_a_readers_cell_below_papermills_does_not_hide_it():
    history = ["", CELL, "# Parameters\nload = 5", "# Parameters\nmy_scale = 2"]
    assert injected_names({"In": history}) == ["load"]


def test_outside_a_notebook_nothing_is_injected():
    assert injected_names({}) == injected_names({"In": 3}) == []
