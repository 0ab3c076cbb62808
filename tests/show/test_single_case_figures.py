"""A figure with a panel for each case must also take one case, as a study with one arch gives it."""

import numpy as np

from bearinglib.figures import arched, pivot
from bearinglib.models.arched import ArchedBearing, solve

SIZES = {"ball_diameter": 0.02, "pitch_diameter": 0.18, "balls": 22, "diametral_play": 2e-4, "arch": 2.5e-4}
GROOVES = {"inner_conformity": 0.53, "outer_conformity": 0.52}
BEARING = ArchedBearing(**SIZES, **GROOVES, youngs_modulus=208e9, poisson_ratio=0.3, density=7800)


def titles(fig):
    return [ax.get_title("left") or ax.get_title("center") for ax in fig.axes]


def test_one_operating_point():
    solution = solve(BEARING, axial_load=5000, speed=2000)
    fig = arched.side_by_side({"Arched": (BEARING, solution)})
    assert titles(fig) == [f"Arched: life {solution.life_hours:.0f} h"]


def test_one_curve_of_gains():
    arches, gains = np.array([0, 2e-4, 4e-4]), np.array([0.0, 50.0, 40.0])
    assert titles(arched.corrected_gains(arches, {"4448 N": (gains, gains)}, marked=2e-4)) == ["4448 N"]


def test_one_shaft_end():
    assert titles(pivot.shaft_ends({"Cone": ("cone", 0.0, 0.8)})) == ["Cone"]
