from dataclasses import replace

import numpy as np
import pytest
import sympy as sp
from scipy import optimize

from bearinglib import calculate
from bearinglib.inputs import InputError
from bearinglib.models import journal
from bearinglib.report.cells import tags
from bearinglib.show.text import recording


def test_the_charts_against_raimondi_and_boyd(nb, says):
    differences = []
    for row in nb.published.itertuples():
        numbers, values = nb.chart_points(row.length_ratio)
        ours, at = values | {"sommerfeld_number": numbers}, nb.RATIOS.index(row.eccentricity_ratio)
        names = "sommerfeld_number", "friction", "attitude_deg", "flow"
        differences.append(np.nanmax([abs(ours[name][at] / getattr(row, name) - 1) for name in names]))
    *others, last = differences
    assert len(others) == 20 and max(others) < 0.02 and round(last, 2) == 0.03
    says("Of the 21 published rows that we have, 20 agree within 2 %", "differs by 3 %")


def test_the_approximations_against_the_finite_bearing(nb, says):
    def excess(load, aspect, ratio):
        approximate = float(load.subs(nb.UNIT | {nb.L: 2 * aspect, nb.epsilon: ratio}))
        return approximate / nb.unit_film(aspect, ratio).radial_load - 1

    assert excess(nb.short_load, 0.02, 0.6) == pytest.approx(0, abs=0.002)
    assert excess(nb.short_load, 1, 0.6) == pytest.approx(1, abs=0.1)
    says(
        f"load is {100 * excess(nb.short_load, 0.25, 0.6):.0f} % too high",
        f"gives {-100 * excess(nb.long_load, 1, 0.97):.0f} % less load",
    )


def test_the_long_bearing_against_quadrature(nb):
    pressure = nb.full_film * 2e6 * np.pi
    load = np.trapezoid(pressure * np.sin(nb.angles), nb.angles)
    assert load == pytest.approx(float(nb.long_load.subs(nb.UNIT | {nb.L: 1, nb.epsilon: 0.6})), rel=1e-3)
    assert np.trapezoid(pressure * np.cos(nb.angles), nb.angles) == pytest.approx(0, abs=1e-6 * load)


def test_the_side_flow_of_a_very_short_bearing(nb):
    assert sp.simplify(nb.short_side_flow - nb.omega * nb.R * nb.c * nb.L * nb.epsilon) == 0
    derived = float(nb.short_side_flow.subs(nb.UNIT | {nb.L: 0.04, nb.epsilon: 0.6}))
    assert nb.unit_film(0.02, 0.6).side_flow == pytest.approx(derived, rel=0.005)


@pytest.mark.parametrize("aspect", [1, 0.5, 0.25])
def test_the_curves_hold_between_their_points_and_span_the_charts(nb, aspect):
    solved = nb.unit_film(aspect, np.array([0.035, 0.15, 0.75, 0.925]))
    read = nb.read_charts(aspect, solved.sommerfeld_number)
    assert read.film == pytest.approx(1 - solved.eccentricity_ratio, rel=0.003)
    assert read.side_ratio == pytest.approx(solved.side_flow / solved.inlet_flow, rel=0.003)
    assert nb.read_charts(aspect, np.array([0.01, 10])).in_range.all()
    friction = sp.lambdify([nb.S, nb.epsilon, nb.phi], nb.friction_variable)
    assert read.friction == pytest.approx(friction(read.S, 1 - read.film, solved.attitude_angle), rel=0.003)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"n": 600, "supply": 2, "conductance": 2, "cold": 25},
        {"L": 0.085, "supply": 3, "pressure": 3e5, "groove": 0.005},
    ],
)
def test_the_hand_method_agrees_with_the_sheet(nb, changes):
    bearing = replace(nb.gearbox, **changes)
    supplies = {
        1: {"inlet_temperature": 45},
        2: {"oil_supply": "self-contained", "ambient_temperature": 25, "cooling": 2},
        3: {
            "inlet_temperature": 45,
            "feed": "circumferential-groove",
            "supply_pressure": 300,
            "groove_width": 5,
        },
    }
    sizes = {"diameter": 80, "length": 1e3 * bearing.L, "radial_clearance": 50}
    sheet = calculate(
        "journal", **sizes, radial_load=9600, speed=bearing.n, oil_grade=46, **supplies[bearing.supply]
    )
    ours = nb.balanced(bearing)
    found = [sheet["results"][name]["value"] for name in ("least_film", "power_loss", "side_flow")]
    assert found == pytest.approx([1e6 * ours.h_min, ours.power, 6e4 * ours.side_flow], rel=0.01)


def test_the_trials_of_the_worked_example(nb, says):
    first, second, _ = nb.trials
    running, mean = nb.balanced(nb.gearbox), nb.by_mean_temperature(nb.gearbox)
    says(
        f"= {first.S / first.viscosity:.2f} $\\eta$",
        f"= {first.power / first.friction:.1f} $\\bar f$",
        f"= {1e3 * first.viscosity:.0f} mPa·s, so $S$ = {first.S:.2f}",
        f"= {first.friction:.1f}, $\\bar Q$ = {first.flow:.1f} and $Q_s/Q$ = {first.side_ratio:.2f}",
        f"is {first.temperature - 60:.1f} K above the assumed one in the first trial",
        f"and {65 - second.temperature:.1f} K below it",
        f"about {running.temperature:.1f} °C. At $S$ = {running.S:.2f}",
        f"= {running.film:.2f}, so $h_{{\\min}}$ = {1e6 * running.h_min:.0f} µm",
        f"= {running.attitude_deg:.0f}°",
        f"= {running.pressure_ratio:.2f}, so $p_{{\\max}}$ = {1.5 / running.pressure_ratio:.1f} MPa",
        f"would give {mean.assumed:.0f} °C and {1e6 * mean.h_min:.0f} µm",
    )


def test_the_tolerance_of_the_worked_example(nb, says):
    loose = nb.balanced(replace(nb.gearbox, c=75e-6))
    assert 75 < nb.clearances[np.argmax([each.h_min for each in nb.sweep])] < 85
    says(
        f"gives {loose.temperature:.0f} °C and $h_{{\\min}}$ = {1e6 * loose.h_min:.0f} µm",
        f"Re is at most {870 * 50 * np.pi * 0.04 * 75e-6 / loose.viscosity:.0f},",
        f"the most oil, {6e4 * loose.side_flow:.1f} L/min",
    )


def test_the_solutions(nb):
    bush = journal.JournalBearing(diameter=0.1, length=0.05, radial_clearance=75e-6)
    solved = journal.solve(bush, viscosity=0.01, speed=100 * np.pi, radial_load=5000)
    assert [75e-6 * nb.bush_chart.film, nb.bush_power] == pytest.approx(
        [solved.least_film, solved.power_loss], rel=0.003
    )
    # These three films come from a separate solver.
    films = [1e6 * each.h_min for each in (nb.unheated, nb.heated, nb.averaged)]
    assert films == pytest.approx([22.9, 16.9, 19.2], abs=0.1)
    assert min(nb.tight.h_min, nb.loose.h_min) > 9.9e-6 and nb.tight.temperature < 100
    longer = nb.balanced(replace(nb.chosen, L=0.12))
    assert longer.h_min > nb.tight.h_min and longer.power > nb.tight.power


def your_design(run, **parameters):
    """Rerun the section with other parameters, and return its verdict."""
    start = next(index for index, cell in enumerate(run.code) if "parameters" in tags(cell))
    namespace = run.namespace | parameters
    with recording() as outputs:
        for cell in run.code[start + 1 : start + 4]:
            exec(cell.source, namespace)
    return outputs[-1]["data"]["text/markdown"]


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "meets the limits"),
        ({"speed": 100}, "too thin"),
        ({"radial_clearance": 15}, "at the smallest clearance, the film is too hot"),
        ({"starting_load": 14}, "at starting is too high"),
        ({"allowable_unit_load": 1}, "too high for the lining"),
        ({"speed": 1}, "almost touches"),
        ({"radial_clearance": 600, "speed": 8000}, "not laminar"),
        ({"supply_kind": 2, "conductance": 0.01}, "no heat balance"),
        ({"supply_kind": 3, "length": 85, "groove_width": 5, "supply_pressure": 900}, "half the unit load"),
    ],
)
def test_the_verdict(run, parameters, words):
    verdict = your_design(run, **parameters)
    assert words in verdict and ("not acceptable" in verdict) == bool(parameters)


@pytest.mark.parametrize(
    "parameters", [{"conductance": 2}, {"supply_pressure": 100}, {"length": 200}, {"radial_clearance": 900}]
)
def test_an_impossible_combination_is_refused_by_name(run, parameters):
    with pytest.raises(InputError, match=next(iter(parameters))):
        your_design(run, **parameters)


def test_the_onset_of_taylor_vortices(says):
    """Galerkin's method on a narrow gap, with x across it from the turning wall and the wavenumber a.

    A steady vortex obeys (D² - a²)² u = (1 - x) v and (D² - a²) v = -2 Ta a² u, where Ta = Re² c/R.
    """
    x = np.polynomial.Polynomial([0, 1])
    radial, swirl = ([(x * (1 - x)) ** clamp * (2 * x - 1) ** k for k in range(5)] for clamp in (2, 1))

    def inner(weights, shapes):
        return np.array([[(weight * shape).integ()(1) for shape in shapes] for weight in weights])

    def taylor_number(a):
        def spread(shape):
            return shape.deriv(2) - a**2 * shape

        viscous, centrifugal = [spread(spread(u)) for u in radial], [(1 - x) * v for v in swirl]
        u_of_v = np.linalg.solve(inner(radial, viscous), inner(radial, centrifugal))
        v_of_u = np.linalg.solve(inner(swirl, [spread(v) for v in swirl]), -2 * a**2 * inner(swirl, radial))
        return 1 / np.linalg.eigvals(u_of_v @ v_of_u).real.max()

    critical = optimize.minimize_scalar(taylor_number, bounds=(1, 6)).fun
    assert critical == pytest.approx(1708, rel=0.01)  # the published value
    says(rf"exceeds ${np.sqrt(critical):.0f}\sqrt{{R/c}}$")
