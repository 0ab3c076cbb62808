import tomllib
from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

from bearinglib.inputs import InputError
from bearinglib.models import journal
from bearinglib.models.oil import iso_grade
from bearinglib.report.cells import tags
from bearinglib.show.text import recording

RPM, WEIGHT, CLEARANCE = np.pi / 30, 4905, 75e-6


@pytest.mark.parametrize("ratio", [0.1, 0.4, 0.8])
def test_the_coefficients_are_the_derivatives_of_the_nonlinear_film_force(nb, ratio, step=1e-5):
    rest, still, load = ratio * np.array(nb.steady_direction(ratio)), np.zeros(2), nb.steady_load(ratio)
    assert nb.film_load(rest, still) / load == pytest.approx([1, 0], abs=1e-3)
    steps = step * np.eye(2)
    stiffness = [nb.film_load(rest + each, still) - nb.film_load(rest - each, still) for each in steps]
    damping = [nb.film_load(rest, each) - nb.film_load(rest, -each) for each in steps]
    for differences, derived in zip((stiffness, damping), nb.short_coefficients(ratio), strict=True):
        assert np.transpose(differences) / (2 * step * load) == pytest.approx(derived, rel=3e-3, abs=3e-3)


def test_the_solver_approaches_the_short_bearing(nb):
    narrow = journal.JournalBearing(diameter=0.1, length=0.001, radial_clearance=CLEARANCE)
    film = journal.at_eccentricity(narrow, viscosity=1, speed=1, eccentricity_ratio=0.5)
    assert film.radial_load == pytest.approx(nb.steady_load(0.5) * 0.05 * 0.001**3 / CLEARANCE**2, rel=0.01)
    found = nb.dimensionless(film, CLEARANCE, 1)
    assert np.array(found) == pytest.approx(np.array(nb.short_coefficients(0.5)), rel=0.03)


def test_a_lightly_loaded_bearing(nb, says):
    stiffness, damping = nb.short_coefficients(1e-5)
    assert 1e-5 * np.array([stiffness[0, 1], stiffness[1, 0], *np.diag(damping)]) == pytest.approx(
        [1, -1, 2, 2]
    )
    assert nb.whirl_limit(stiffness, damping).threshold == pytest.approx(np.sqrt(24 / np.pi))
    stiffness, damping = nb.short_coefficients(nb.ratios[3])
    twice = [stiffness[1, 0] / nb.K_finite[3, 1, 0], damping[1, 1] / nb.B_finite[3, 1, 1]]
    assert twice == pytest.approx([2, 2], abs=0.1)
    limits = [nb.whirl_limit(*each) for each in zip(nb.K_finite, nb.B_finite, strict=True)]
    whirls = np.sqrt([each.ratio_squared for each in limits[:12]])
    says(
        f"between {whirls.min():.2f} and {whirls.max():.2f} wherever $\\varepsilon \\le {nb.ratios[11]:.1f}$"
    )
    light = [np.sqrt(np.divide(*curve(curve.x[-1]))) for curve in nb.chart.values()]
    says(f"between {min(light):.1f} and {max(light):.1f} for these lengths")


def test_the_published_rows_and_threshold(nb, says):
    assert max(abs(nb.ours[name] / nb.lund[name] - 1).max() for name in nb.headings) < 0.05
    assert len(nb.headings) == 9
    square = replace(nb.bearing, length=0.1)
    films = journal.at_eccentricity(square, viscosity=1, speed=1, eccentricity_ratio=[0.03, 0.83])
    light, heavy = map(nb.whirl_limit, *nb.dimensionless(films, CLEARANCE, 1))
    assert heavy.threshold == np.inf
    says("agrees within 5 %", f"we find {light.threshold:.2f}")


@pytest.mark.parametrize("length", [1, 0.5, 0.25])
def test_the_chart_agrees_with_the_solver_between_its_points(nb, length):
    shape = replace(nb.bearing, length=0.1 * length)
    film = journal.at_eccentricity(shape, viscosity=1, speed=1, eccentricity_ratio=0.675)
    stiffness, squared = nb.chart[length](np.log(film.sommerfeld_number))
    expected = film.whirl_ratio**2, film.critical_mass * CLEARANCE / film.radial_load
    assert [squared, stiffness / squared] == pytest.approx(expected, rel=0.01)


def test_the_orbits_decay_and_grow_on_each_side_of_the_threshold(nb, says):
    threshold = nb.whirl_limit(*nb.short_coefficients(0.4)).threshold
    says(f"$\\bar\\omega_t$ = {threshold:.2f}. Figure")
    for factor in (0.98, 1.02):
        distance = np.hypot(*(nb.orbit(0.4, factor * threshold, 20, 0.01).T - nb.rest).T)
        assert (distance[-100:].max() > distance[200:300].max()) == (factor > 1)
    assert nb.decaying[:, -1] == pytest.approx(nb.rest, abs=1e-3)
    assert 0.85 < np.hypot(*nb.growing[:, -200:]).min() < np.hypot(*nb.growing).max() < 1
    phase = np.unwrap(np.arctan2(*nb.growing[::-1, -401:]))
    assert (phase[-1] - phase[0]) / (20 * np.pi) == pytest.approx(0.5, abs=0.02)


def test_the_flexible_threshold_against_the_eigenvalues_of_the_jeffcott_rotor(nb, says):
    def least_damped(rpm, mass=500):
        film = journal.solve(nb.bearing, viscosity=0.01, speed=rpm * RPM, radial_load=WEIGHT)
        shaft, mobility = mass * (4000 * RPM) ** 2 * np.eye(2), np.linalg.inv(film.damping)
        zero = np.zeros((2, 2))
        rows = [
            [zero, np.eye(2), zero],
            [-shaft / mass, zero, shaft / mass],
            [mobility @ shaft, zero, -mobility @ (film.stiffness + shaft)],
        ]
        return max(np.linalg.eigvals(np.block(rows)), key=np.real)

    below, above = (least_damped(factor * nb.flexible_threshold) for factor in (0.998, 1.002))
    assert below.real < 0 < above.real
    hertz = abs(above.imag) / (2 * np.pi)
    says(f"at {round(nb.flexible_threshold, -2):.0f} rpm, with a frequency of {hertz:.0f} Hz")
    says(f"raises the threshold to {round(nb.threshold_rpm(nb.bearing, 8000), -2):.0f} rpm")
    rigid = journal.whirl_speed(nb.bearing, viscosity=0.01, radial_load=WEIGHT, mass=500) / RPM
    assert nb.rigid_threshold == pytest.approx(rigid, rel=2e-3)
    says(f"and find {round(rigid, -2):.0f} rpm")


def test_the_worked_example_by_hand(nb, says):
    supply = {"radial_load": WEIGHT, "inlet_temperature": 313.15, "supply_pressure": 150e3, "cells": 8}
    for rpm in (6000, 8000):
        kelvin, _ = journal.heat_balance(nb.bearing, iso_grade(32), speed=rpm * RPM, **supply)
        says(f"{1e3 * iso_grade(32).viscosity(kelvin):.1f} mPa·s at {rpm} rpm")
    film = journal.solve(nb.bearing, viscosity=0.01, speed=6000 * RPM, radial_load=WEIGHT)
    says(f"= {film.sommerfeld_number:.3f}. Interpolation", f"= {film.eccentricity_ratio:.2f}.")
    stiffness, damping = np.array([3.05, 3.63, -0.55, 1.68]), np.array([6.82, 1.86, 1.86, 2.04])
    exact = nb.dimensionless(film, CLEARANCE, 6000 * RPM)
    assert np.r_[stiffness, damping] == pytest.approx(np.ravel(exact), abs=0.015)
    says(*(f"= {each:.2f}" for each in [*stiffness, *damping]))
    says("gives {:.0f}, {:.0f}, {:.0f} and {:.0f} N/µm".format(*65.4 * stiffness))
    says("gives {:.0f}, {:.0f} and {:.0f} N·s/mm".format(*104 * damping[[0, 1, 3]]))
    says(f"= {WEIGHT / 75:.1f} N/µm", f"= {WEIGHT / 0.075 / (6000 * RPM):.0f} N·s/mm")
    limit = nb.whirl_limit(*exact)
    says(
        f"$K_e$ = {limit.stiffness:.2f},",
        f"= {np.sqrt(limit.ratio_squared):.2f} and $\\bar\\omega_t$ = {limit.threshold:.2f}",
        f"= {np.sqrt(9.81 / CLEARANCE):.0f} rad/s",
        f"$n_t$ = {round(1 / np.hypot(1 / 8000, 0.5 / 4000), -2):.0f} rpm",
    )


def test_the_file_agrees_with_the_plain_journal_of_ross(nb):
    film = journal.solve(nb.bearing, viscosity=0.02797, speed=300, radial_load=10e3)
    ((name, table),) = tomllib.loads(nb.ross_file(np.array([300]), [film], node=4)).items()
    assert (name, table["n"], table["frequency"]) == (f"BearingElement_{table['tag']}", 4, [300])
    found = [table[key][0] / 1e6 for key in ("kxx", "kxy", "kyx", "kyy")]
    assert found == pytest.approx([216, 35, -486, 502], rel=0.01, abs=1.5)  # from ROSS's own solver, in N/µm
    (b_xx, b_xy), (b_yx, b_yy) = film.damping
    assert [table[key][0] for key in ("cxx", "cxy", "cyx", "cyy")] == [b_yy, -b_yx, -b_xy, b_xx]


def test_the_threshold_that_ross_found(nb, says):
    says("at 7084 rpm, within 0.1 %")
    assert nb.your_threshold == pytest.approx(7084, rel=1e-3)


def test_the_line_that_saves_the_file_replaces_nothing(run, nb, tmp_path, monkeypatch):
    (cell,) = (cell for cell in run.cells if "```python" in cell.source)
    line = cell.source.split("```")[1].removeprefix("python")
    monkeypatch.chdir(tmp_path)
    exec(line, dict(run.namespace))
    (table,) = tomllib.loads((tmp_path / "bearing.toml").read_text()).values()
    assert table["frequency"] == pytest.approx(nb.your_speeds) and len(table["cyy"]) == 7
    with pytest.raises(FileExistsError):
        exec(line, dict(run.namespace))


def test_the_numbers_typed_in_the_exercises(nb, says):
    film = nb.tight_film
    says(f"lose {film.power_loss / 1e3:.1f} kW and pass {film.side_flow * 6e4:.2f} L/min")
    assert round(nb.tight_threshold, -2) == 11_600
    assert round(2.3 * np.sqrt(9.81 / 37.5e-6) / RPM, -2) == 11_200
    assert nb.tight_kelvin > 273.15 + 120
    says(f"= {4400 / 60:.1f} N/µm", f"= {4400 / 0.06 / (3000 * RPM):.0f} N·s/mm")
    says(f"first estimate of {1 / np.hypot(1 / 8000, 0.5 / 3000):.0f} rpm")
    assert nb.shift[0] > 3 * abs(nb.shift[1])


def test_the_full_film(nb):
    scale, gap = sp.pi * nb.eta * nb.R * nb.L**3 / nb.c**2, 1 - nb.epsilon**2
    radial = scale * nb.epsilon_dot * (1 + 2 * nb.epsilon**2) / gap**2.5
    tangential = -scale * nb.epsilon * (nb.omega - 2 * nb.phi_dot) / (2 * gap**1.5)
    point = {nb.epsilon: 0.3, nb.epsilon_dot: 0.2, nb.phi_dot: 0.1} | nb.unit_sizes
    found = [float(each.subs(point)) for each in (nb.full_radial, nb.full_tangential)]
    assert found == pytest.approx([float(each.subs(point)) for each in (radial, tangential)])


def test_the_open_design_meets_its_specification(nb):
    loosest = nb.trial(20, 95, 9000)
    assert 15e-6 < nb.closest.film.least_film < loosest.film.least_film
    assert loosest.celsius < nb.closest.celsius < 80
    assert nb.trial(20, 75, 10_350).stable and nb.trial(20, 95, 10_350).stable
    assert not nb.trial(24, 75, 9000).stable


def your_design(run, **changes):
    """Return the text of "Your design" for other parameters."""
    start = next(index for index, cell in enumerate(run.code) if "parameters" in tags(cell))
    namespace = run.namespace | changes
    with recording() as outputs:
        for cell in run.code[start + 1 : start + 5]:
            exec(cell.source, namespace)
    return " ".join(output["data"].get("text/markdown", "") for output in outputs)


@pytest.mark.parametrize(
    ("changes", "phrases"),
    [
        ({"critical_speed": 4000}, ["The threshold speed is 5", "not met:** the threshold"]),
        ({"radial_load": 0.01}, ["already unstable", "not met", "not verified"]),
        ({"radial_load": 60, "speed": 1500}, ["stable at every speed", "Trumpler's limit"]),
        ({"radial_clearance": 30}, ["not met:** the film is too hot"]),
    ],
)
def test_your_design_does_not_approve_a_bad_bearing(run, changes, phrases):
    text = your_design(run, **changes)
    assert [phrase for phrase in phrases if phrase not in text] == []
    assert "limits are met" not in text


@pytest.mark.parametrize("changes", [{"length": 500}, {"radial_clearance": 900}, {"radial_load": 5000}])
def test_your_design_refuses_an_impossible_bearing(run, changes):
    with pytest.raises(InputError, match=next(iter(changes))):
        your_design(run, **changes)
