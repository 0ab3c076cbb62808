"""The film's balance of oil, its defaults, and the edges of what it accepts."""

import numpy as np
import pytest
from scipy import integrate

from bearinglib.models import conical
from bearinglib.models.conical.grid import Grid, Problem

CONE = {"radius": 0.02, "half_angle": np.pi / 4, "radial_clearance": 50e-6}
DUTY = {"viscosity": 0.01, "speed": 100, "eccentricity_ratio": 0.5}


def test_every_filled_cell_conserves_oil_and_every_ruptured_one_lacks_it():
    grid = Grid(
        Problem(sine=0.6, eccentricity=0.7, taper=0.3, hole=0.2, pressure_scale=1.0, supply=0.05), 16
    ).cells
    noise = 1e-10 * abs(grid.source).max()
    assert abs(grid.net_inflow(grid.pressure())[~grid.edge]).max() < noise
    pressure = grid.ruptured_pressure(None)
    surplus, filled = grid.net_inflow(pressure)[~grid.edge], pressure[~grid.edge] > 0
    assert 0.3 < filled.mean() < 0.9
    assert abs(surplus[filled]).max() < noise
    assert surplus[~filled].max() < noise


def test_there_is_no_supply_unless_one_is_given():
    bearing = conical.ConicalBearing(**CONE)
    assert conical.solve_rings(bearing, **DUTY).thrust == 0
    assert conical.ring_pressure(bearing, **DUTY, r=0.01, theta=0) == 0


@pytest.mark.parametrize(("difference", "supply"), [(0, 0), (0, 1e5), (1e-3, 0)])
def test_a_journal_at_rest_carries_no_side_load_without_both_taper_and_supply(difference, supply):
    bearing = conical.ConicalBearing(**CONE, feed_radius=0.004, angle_difference=difference)
    film = conical.solve(bearing, **DUTY | {"speed": 0}, supply_pressure=supply)
    assert (film.radial_load, film.attitude_angle) == (0, np.pi / 2)


def test_a_tapered_journal_at_rest_centres_itself_in_proportion_to_any_supply():
    bearing = conical.ConicalBearing(**CONE, feed_radius=0.004, angle_difference=1e-3)
    weak, strong = conical.solve(bearing, **DUTY | {"speed": 0}, supply_pressure=[1, 1e5]).radial_load
    assert weak > 0 and strong == pytest.approx(1e5 * weak)


def test_a_flat_cup_limits_the_angle_difference():
    flat = CONE | {"half_angle": 1.5}
    assert conical.ConicalBearing(**flat, angle_difference=0.07).touching_eccentricity == 1
    with pytest.raises(ValueError, match="angle_difference"):
        conical.ConicalBearing(**flat, angle_difference=0.08)


def test_the_centrifugal_pressure_is_the_body_force_weighted_by_the_flow_that_it_drives():
    # At the fraction s of the gap the oil turns at s ω, and a force there moves oil as 6 s (1 - s).
    def gradient(s, r):
        return 6 * s * (1 - s) * 870 * (300 * s) ** 2 * r

    expected = integrate.dblquad(gradient, 0.012, 0.02, 0, 1)[0]
    bearing = conical.ConicalBearing(**CONE, feed_radius=0.012)
    assert bearing.centrifugal_pressure(870, 300) == pytest.approx(expected)
