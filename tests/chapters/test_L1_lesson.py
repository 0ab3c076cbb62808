"""Lesson 1: the numbers in its prose, its published values, and its chart against the full models."""

import re

import numpy as np
import pytest
from scipy.optimize import brentq

from bearinglib.compare import Source
from bearinglib.models import journal, oil, rolling
from bearinglib.show.text import recording

RPM = np.pi / 30


def warm_film(nb, load, rpm):
    """Solve the film afresh at each temperature, which the lesson avoids by scaling one solution."""

    def film(viscosity):
        return journal.solve(nb.bush, viscosity=viscosity, speed=rpm * RPM, radial_load=load)

    def heat_and_flow(viscosity):
        solved = film(viscosity)
        return solved.power_loss, solved.side_flow

    temperature = oil.running_temperature(nb.lubricant, heat_and_flow, inlet_temperature=323.15)
    return film(nb.lubricant.viscosity(temperature)), temperature - 273.15


def test_the_film_line_leaves_a_film_of_8_micrometres(nb):
    film, _ = warm_film(nb, nb.film_load(3000), 3000)
    assert film.eccentricity_ratio == pytest.approx(0.8, abs=1e-3)


def test_the_hottest_corner_of_the_chart_is_laminar_and_below_120_degrees(nb):
    _, celsius = warm_film(nb, nb.film_line[-1], nb.speeds[-1])
    reynolds = 870 * nb.speeds[-1] * RPM * 0.02 * 40e-6 / nb.lubricant.viscosity(celsius + 273.15)
    assert celsius < 120
    assert reynolds < 41 * np.sqrt(500)


def test_the_fatigue_line_gives_the_required_life(nb):
    revolutions = rolling.life(nb.ball_bearing, load=(nb.fatigue_load(500), 0, 0, 0, 0))
    assert revolutions / (60 * 500) == pytest.approx(20_000, rel=0.02)


def test_the_lines_cross_where_the_text_says(nb, says):
    slow = brentq(lambda rpm: nb.dry_load(rpm) - nb.fatigue_load(rpm), 10, 100)
    fast = brentq(lambda rpm: nb.film_load(rpm) - nb.fatigue_load(rpm), 100, 3000)
    says(f"below about {round(slow, -1):.0f} rpm", f"above about {round(fast, -2):.0f} rpm")
    assert nb.ratings.dynamic / 2 < nb.ratings.static  # as the chart's label assumes


def test_the_published_values(nb, says):
    rows = Source("farr1955").read("raimondi-boyd.csv").query("length_ratio == 1")
    published = rows.set_index("eccentricity_ratio").sommerfeld_number[nb.eccentricities]
    assert published.to_dict() == nb.published_sommerfeld
    assert nb.films.sommerfeld_number == pytest.approx(published.to_numpy(), rel=0.02)
    film, static, dynamic = (100 * (ours / theirs - 1) for ours, theirs in nb.comparisons.values())
    assert round(max(abs(film), abs(static))) == 1
    life = (nb.ratings.dynamic / 2500) ** 3 * 1e6 / 60_000
    says(f"is {-dynamic:.0f} % below", f"would be {round(life, -2):,.0f} h".replace(",", " "))


def test_the_worked_example(nb, says):
    sommerfeld = float(nb.fan_film.sommerfeld_number)
    table = nb.published_sommerfeld
    ratio = np.interp(np.log(sommerfeld), np.log([table[0.8], table[0.6]]), [0.8, 0.6])
    says(
        f"= {nb.fan_pv / 1e6:.2f} MPa·m/s",
        f"= {2.5 * 1200 ** (1 / 3):.1f} \\text{{ kN}}",
        f"or {round(nb.fan_life, -2):,.0f} h".replace(",", " "),
        f"$\\eta$ = {nb.lubricant.viscosity(333.15):.3f} Pa·s",
        f"$\\eta$ = {nb.lubricant.viscosity(313.15):.3f} Pa·s at 40 °C",
        f"= {sommerfeld:.3f}.$$",
        f"gives $\\varepsilon$ = {ratio:.2f}",
        f"\\approx$ {nb.fan_thickness * 1e6:.0f} µm",
        f"\\approx {nb.fan_thickness * 1e6 / np.hypot(0.4, 0.8):.0f}$",
    )
    assert 50 < warm_film(nb, 2500, 1000)[1] < 60  # so the assumed 60 °C is on the safe side


def test_the_estimate_of_a_6205(says):
    bearing = rolling.estimated_bearing(bore=0.025, outside_diameter=0.052, width=0.015)
    assert bearing.balls == 9
    says(f"nine balls of {bearing.ball_diameter * 1000:.1f} mm")


def test_the_open_design(nb, says):
    hinge = {nb.F_r: 25_000, nb.n: 2, nb.d: 0.04, nb.l: 0.04}
    says(
        f"{float((nb.pressure * nb.sliding_speed).subs(hinge)) / 1e6:.3f} MPa·m/s",
        f"only {float(nb.life_in_hours.subs({nb.C: 32.5, nb.F_r: 6, nb.n: 12_000})):.0f} h",
        f"= {15 * 300**0.3:.1f} kN",
    )
    assert nb.film_load(12_000) > 6000


@pytest.mark.parametrize(
    ("letter", "part", "printed"),
    [
        ("b", "film_parameter", "1.92"),
        ("b", "thickness", "0.390 µm"),
        ("c", "pressure", "1.60 MPa"),
        ("c", "speed", "167 rpm"),
        ("d", "rating", "57.9 kN"),
        ("d", "life", "32 900 h"),
        ("e", "speed", "282 rpm"),
        ("e", "film_parameter", "4.47"),
        ("f", "factor", "0.841"),
    ],
)
def test_the_answers_typed_in_the_solutions_are_accepted(nb, says, letter, part, printed):
    says(printed)
    with recording() as replies:
        getattr(nb, f"exercise_{letter}").check(**{part: float(re.sub(r"[^\d.]", "", printed))})
    assert "**Right**" in replies[0]["data"]["text/markdown"]
