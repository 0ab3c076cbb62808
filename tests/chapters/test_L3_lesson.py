"""Lesson 3: its prose against its computations, and its functions against independent results."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

from bearinglib import calculate
from bearinglib.models import hertz, oil
from bearinglib.show.text import recording


def test_the_defect_frequencies_are_case_westerns(nb):
    assert nb.orders == approx([0.39828, 3.5848, 5.4152, 4.7135], rel=2e-4)


def grubin_with_the_exact_gap(case, nb):
    """Return H from the inlet integral by quadrature, with no series for the Hertzian gap."""
    lamda = float(nb.speed_number.subs(case))
    exponent = case[nb.G] * np.sqrt(case[nb.W] / (2 * np.pi))

    def excess(film):
        def slope(x):
            gap = (x * np.sqrt(x**2 - 1) - np.arccosh(x)) / 2
            return gap / (film + gap) ** 3

        return exponent * lamda * sum(quad(slope, *span)[0] for span in [(1, 1.1), (1.1, np.inf)]) - 1

    return brentq(excess, 1e-4, 1)


@pytest.mark.parametrize(("load", "tolerance"), [(8.94e-5, 0.06), (3e-3, 0.005)])
def test_grubins_film_is_the_heavy_load_limit_of_the_exact_inlet(nb, load, tolerance):
    case = nb.benchmark | {nb.W: load}
    derived = float(nb.grubin_film.subs(case)) * np.pi / (8 * load)
    assert derived == approx(grubin_with_the_exact_gap(case, nb), rel=tolerance)


def test_the_words_on_grubins_film(nb, says):
    factor = float(nb.grubin_film.subs({nb.G: 1, nb.U: 1, nb.W: 1, nb.R_x: 1}))
    finest = nb.solutions[401]
    says(
        f"The numerical factor is {factor:.2f}",
        f"thickens the film by {100 * (2**0.75 - 1):.0f} %",
        f"thins it by only {100 * (1 - 2**-0.125):.0f} %",
        f"Grubin's central film is {100 * (finest.grubin / 0.08401 - 1):.0f} % too thick",
        f"Its Hertz pressure is {float(nb.peak_pressure.subs(nb.benchmark)):.2f} GPa",
    )


def test_the_hertz_pressure_flattens_the_cylinder(nb):
    finest = nb.solutions[401]
    gap = finest.X**2 / 2 + finest.hertz @ nb.influence_matrix(finest.X)
    assert np.ptp(gap[abs(finest.X) < 0.95]) < 1e-3


def test_the_line_contact_converges_to_venner_and_bos(nb):
    errors = np.array([0.07364 - each.H.min() for each in nb.solutions.values()])
    assert errors[:-1] / errors[1:] == approx(4, rel=0.15)
    finest = nb.solutions[401]
    assert [finest.H.min(), np.interp(0, finest.X, finest.H)] == approx([0.07364, 0.08401], rel=0.01)
    assert finest.pressure.min() > -1e-4


def test_where_hamrock_and_dowsons_formulas_hold_and_fail(nb):
    ratios = [published / formula for _, _, published, formula in nb.circular]
    assert [ratios[0], ratios[1], ratios[3]] == approx([1, 1, 1], abs=0.08)
    assert 1 / ratios[4] == approx(1.5, abs=0.03)


@pytest.mark.parametrize("roller", [False, True])
def test_the_life_factor_is_continuous_and_bounded(nb, roller):
    for kappa in (0.4, 1, 4):
        below, above = (nb.life_factor(kappa + step, 0.3, roller) for step in (-1e-9, 1e-9))
        assert below == approx(above, rel=2e-3)
    assert nb.life_factor(0.1, 0.3, roller) == approx(0.1, rel=0.01)
    assert nb.life_factor(9, 0.05, roller) == nb.life_factor(4, 0.05, roller)
    assert nb.life_factor(4, 100, roller) == 50
    assert np.isnan(nb.life_factor(0.09, 0.3, roller))


def test_the_life_factor_is_skfs(nb, says):
    factor = nb.life_factor(2.01, 0.33 * 3.25 / 18.7, roller=True)
    assert factor == approx(0.37, rel=0.02)
    says(f"gives {factor:.3f}")


def test_the_running_temperature_is_the_oil_models(nb):
    def film(viscosity):
        torque = 2e-7 * (viscosity / 870e-6 * 3000) ** (2 / 3) * 39.04**3 + 20.77
        return torque * np.pi / 10, 0.0

    kelvin = oil.running_temperature(oil.iso_grade(68), film, inlet_temperature=333.15, cooling=1.1)
    assert kelvin - 273.15 == approx(nb.example.T, abs=0.01)


def test_the_worked_example(nb, says):
    pump, found = SimpleNamespace(**nb.pump), nb.example
    guesses = [60]
    for _ in range(3):
        guesses.append(60 + nb.heat(pump, guesses[-1]) / 1.1)
    load_torque = pump.f_1 * 1400 * 39.04
    assert nb.ellipticity == approx(hertz.ellipticity(rx=nb.radius_x, ry=nb.radius_y), rel=0.03)
    says(
        f"= {load_torque:.1f} N·mm",
        f"= {nb.friction_torque(pump, 60) - load_torque:.1f} N·mm",
        f"{nb.heat(pump, 60):.1f}/1.1$ = {guesses[1]:.1f} °C",
        f"give {guesses[2]:.1f} °C and {guesses[3]:.1f} °C",
        rf"$T$ = {found.T:.0f} °C, where $\nu$ = {found.nu:.1f}",
        rf"= {found.nu_1:.1f} mm²/s. Therefore $\kappa = {found.kappa:.2f}$",
        f"misleading value {68 / found.nu_1:.1f}",
        f"e_C C_u/P = {0.4 * pump.C_u / 1400:.4f}",
        f"^{{-9.3}} = {found.a_iso:.1f}",
        f"= {round(found.basic, -1):.0f} h",
        rf"\approx {found.life / 1000:.0f}\,000$ h",
        f"$u$ = {nb.entrainment:.2f} m/s",
        f"$R_x$ = {1000 * nb.radius_x:.2f} mm",
        f"$k = {nb.ellipticity:.1f}$",
        rf"$U = {1e11 * nb.speed_group:.1f}\times",
        rf"$W = {1e4 * nb.ball_load_group:.1f}\times",
        f"film of {nb.pump_film:.3f} µm",
    )


def test_the_open_design_meets_its_requirements(nb):
    thinner = nb.lubrication(SimpleNamespace(**nb.bearing_6208, rpm=300, grade=46))
    assert thinner.kappa < 1 < nb.slow.kappa
    for rpm in (300, 999, 1000, 3000, 6000):
        state = nb.lubrication(SimpleNamespace(**nb.bearing_6208 | {"K_T": 3.0}, rpm=rpm, grade=68))
        assert state.kappa > 1 and state.T < 80


def test_your_design_at_a_known_temperature_agrees_with_a_calculation_by_hand(run):
    """A 6209 at 720 rpm in VG 68 at 60 °C, worked from the printed tables."""
    namespace = run.namespace | {"pitch_diameter": 65, "dynamic_rating": 32_700, "static_rating": 20_300}
    namespace |= {"equivalent_load": 2778, "speed": 720, "oil_grade": 68, "contamination_factor": 0.5}
    namespace |= {"known_temperature": 60, "ambient_temperature": 20}
    start = next(k for k, cell in enumerate(run.code) if "check_parameters(" in cell.source)
    with recording():
        for cell in run.code[start : start + 2]:
            exec(cell.source, namespace)
    yours = namespace["yours"]
    assert [yours.kappa, yours.a_iso, yours.life] == approx([1.21, 5.47, 206_000], rel=0.005)
    assert {row["$T$, °C"] for row in namespace["rows"]} == {60}


@pytest.mark.parametrize("roller", [False, True])
@pytest.mark.parametrize(("speed", "grade"), [(200, 32), (720, 46), (3000, 100)])
def test_the_life_sheet_agrees_with_the_lesson(nb, roller, speed, grade):
    design = nb.design | {"pitch": 65, "C": 32_700, "C_u": 860, "e_C": 0.5, "P": 2778}
    lesson = nb.lubrication(SimpleNamespace(**design | {"roller": roller, "rpm": speed}, grade=grade), 60)
    inputs = {"kind": "cylindrical-roller" if roller else "deep-groove", "bore": 45, "outside_diameter": 85}
    inputs |= {"dynamic_rating": 32_700, "fatigue_limit": 860, "contamination_factor": 0.5}
    inputs |= {"radial_load": 2778, "speed": speed, "oil_grade": grade, "operating_temperature": 60}
    results = calculate("life", **inputs)["results"]
    found = [results[name]["value"] for name in ("viscosity_ratio", "life_factor", "modified_life")]
    assert found == approx([lesson.kappa, lesson.a_iso, lesson.life], rel=1e-3)
