from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate

from bearinglib.models import arched, fatigue, rolling
from bearinglib.models.rolling import endurance

STEEL = {"youngs_modulus": 207.5e9, "poisson_ratio": 0.3}
GROOVES = {"inner_conformity": 0.52, "outer_conformity": 0.52}
DEEP = rolling.BallBearing(
    ball_diameter=7.94e-3, pitch_diameter=39.04e-3, balls=9, contact_angle=0, **GROOVES, **STEEL
)
SPINDLE = replace(DEEP, ball_diameter=8.731e-3, pitch_diameter=0.065, balls=19, contact_angle=np.radians(15))
STEEP = replace(SPINDLE, contact_angle=np.radians(40))
ROLLERS = rolling.RollerBearing(roller_diameter=0.01, roller_length=0.0096, pitch_diameter=0.065, rollers=14)


def seeded(seed, angle=0.0):
    rng = np.random.default_rng(seed)
    ball, ratio = rng.uniform(4e-3, 25e-3), rng.uniform(4.5, 9)
    grooves = dict(zip(GROOVES, rng.uniform(0.517, 0.535, 2), strict=True))
    sizes = {"ball_diameter": ball, "pitch_diameter": ball * ratio, "balls": int(2.2 * ratio)}
    return replace(DEEP, contact_angle=angle, **sizes, **grooves)


def test_the_ratings_meet_the_makers():
    rated = rolling.ratings(DEEP)
    assert (rated.static, rated.dynamic) == pytest.approx((7800, 14_000), rel=0.02)
    hybrid = replace(SPINDLE, ball_modulus=310e9, ball_poisson_ratio=0.26)
    tight = replace(SPINDLE, inner_conformity=0.51)  # the maker gives no groove radii
    assert rolling.ratings(SPINDLE).static < 24_300 < rolling.ratings(tight).static
    assert rolling.ratings(hybrid).static / rolling.ratings(SPINDLE).static == pytest.approx(
        17.1 / 24.3, rel=0.02
    )
    assert rolling.ratings(hybrid).dynamic == rolling.ratings(SPINDLE).dynamic


def test_the_roller_ratings_are_the_standards():
    rated, gamma = rolling.ratings(ROLLERS), 10 / 65
    assert ROLLERS.pressure(5 * rated.static / 14) == pytest.approx(4e9)
    assert rated.static == pytest.approx(44 * (1 - gamma) * 14 * 9.6 * 10, rel=0.005)
    assert 87.7 < rated.dynamic / (1.1 * 9.6 ** (7 / 9) * 14**0.75 * 10 ** (29 / 27)) < 88.8


def test_large_balls_gain_less():
    def rating(size):
        return rolling.ratings(replace(DEEP, ball_diameter=size, pitch_diameter=5 * size)).dynamic

    assert rating(0.0254) / rating(0.0127) == pytest.approx(2**1.8)
    assert rating(0.0508) / rating(0.0254) == pytest.approx(2**1.4)


@pytest.mark.parametrize("seed", range(6))
def test_the_standards_formula_is_the_law_of_chapter_5(seed):
    """Under light thrust at rest the two models have one geometry, so only their constants differ."""
    ours = seeded(seed)
    ours = replace(ours, diametral_clearance=0.2 * ours.centre_distance)
    shared = [*GROOVES, *STEEL, "ball_diameter", "pitch_diameter", "balls"]
    plain = arched.ArchedBearing(
        diametral_play=ours.diametral_clearance, arch=0, density=7850, **{n: getattr(ours, n) for n in shared}
    )
    thrust = rolling.ratings(ours).static / 20
    theirs = arched.solve(plain, axial_load=thrust, speed=1.0).life_hours * 3600 / (2 * np.pi) / 5
    as_load = (rolling.life(ours, load=(0, 0, thrust, 0, 0)) / theirs) ** (1 / 3)
    assert as_load == pytest.approx(0.95 * 1.3, rel=0.07)


@pytest.mark.parametrize("seed", range(6))
def test_with_no_clearance_the_life_is_the_catalogues(seed):
    bearing = seeded(seed)
    rating = rolling.ratings(bearing).dynamic
    loads = rating / np.array([5, 10, 30])
    lives = rolling.life(bearing, load=np.outer(loads, [1, 0, 0, 0, 0]))
    assert lives == pytest.approx(1e6 * (rating / loads) ** 3, rel=0.03)
    assert rolling.life(bearing, load=(loads[0], 0, 0, 0, 0), dynamic_rating=2 * rating) == pytest.approx(
        8 * lives[0]
    )


def test_the_sum_over_balls_tends_to_the_integral():
    def miss(balls):
        bearing = replace(DEEP, balls=balls, pitch_diameter=balls * 4e-3)
        return abs(rolling.life(bearing, load=(1000, 0, 0, 0, 0), dynamic_rating=1e4) / 1e9 - 1)

    assert miss(128) < miss(32) / 16 < 1e-3


def test_a_turning_ring_feels_the_cubic_mean():
    cosines = np.cos(np.linspace(0, 2 * np.pi, 2000, endpoint=False))
    loads = np.maximum(cosines, 0) ** 1.5
    cubes, thirds = (integrate.quad(lambda x, p=p: np.cos(x) ** p / np.pi, 0, np.pi / 2)[0] for p in (4.5, 5))
    assert fatigue.POINT.ring_damage(loads, 0 * loads) == pytest.approx(cubes ** (10 / 9))
    assert fatigue.POINT.ring_damage(0 * loads, loads) == pytest.approx(thirds)


@pytest.mark.parametrize("radial", [0, 1000])
def test_under_thrust_the_catalogue_is_the_more_cautious_by_up_to_half(radial):
    def table_over_ours(bearing):
        listed = rolling.equivalent_load(bearing, radial_load=radial, axial_load=2000)
        ours = rolling.life(bearing, load=(radial, 0, 2000, 0, 0), tilt="held")
        return 1e6 * (rolling.ratings(bearing).dynamic / listed) ** 3 / ours

    assert 0.45 < table_over_ours(STEEP) < table_over_ours(SPINDLE) < 1


@pytest.mark.parametrize(("axial", "listed"), [(500, 1000 + 0.55 * 500), (5000, 570 + 0.93 * 5000)])
def test_opposed_rows_have_the_standards_factors(axial, listed):
    load = rolling.equivalent_load(STEEP, radial_load=1000, axial_load=-axial, opposed=True)
    assert load == pytest.approx(listed, rel=0.005)


def test_a_pair_fails_when_either_bearing_does():
    pair = rolling.pair_equilibrium(SPINDLE, preload=500, spacing=0.016, load=np.zeros((3, 5)))
    alone = rolling.life(SPINDLE, load=(0, 0, 500, 0, 0))
    assert rolling.life(SPINDLE, load=pair) == pytest.approx(np.full(3, alone / 2**0.9))


def test_at_speed_the_outer_ring_has_its_own_loads():
    state = rolling.equilibrium(SPINDLE, load=(0, 0, 300, 0, 0), speed=4000)
    as_if_inner = replace(state, outer_loads=state.ball_loads, outer_angles=state.contact_angles)
    life = rolling.life(SPINDLE, load=(0, 0, 300, 0, 0), speed=4000)
    assert life == rolling.life(SPINDLE, load=state) < rolling.life(SPINDLE, load=as_if_inner) / 3


@pytest.mark.parametrize(("bearing", "load"), [(DEEP, (2000, 0, 0, 0, 0)), (ROLLERS, 4450)])
def test_life_peaks_at_a_slight_interference(bearing, load):
    tight, best, none, loose = (
        rolling.life(replace(bearing, diametral_clearance=1e-6 * gap), load=load) for gap in (-40, -4, 0, 40)
    )
    assert tight < loose < none < best


def test_rollers_follow_the_catalogues_power_and_last_for_ever_unloaded():
    rating = rolling.ratings(ROLLERS).dynamic
    lives = rolling.life(ROLLERS, load=[rating / 5, rating / 10, 0])
    assert lives == pytest.approx([1e6 * 5 ** (10 / 3), 1e6 * 10 ** (10 / 3), np.inf], rel=0.03)
    assert rolling.life(DEEP, load=np.zeros(5)) == np.inf


def test_the_factor_for_reliability_is_the_standards_table():
    factors = rolling.reliability_factor(reliability=[0.9, 0.95, 0.96, 0.97, 0.98, 0.99, 0.999, 0.9995])
    assert factors == pytest.approx([1, 0.64, 0.55, 0.47, 0.37, 0.25, 0.093, 0.077], rel=0.015)


def test_a_fit_has_lames_limits():
    shaft = {"interference": 1e-5, "bore": 0.04, "raceway_diameter": 0.05}
    housing = {"interference": 1e-5, "outside_diameter": 0.08, "raceway_diameter": 0.072}
    assert rolling.shaft_fit(**shaft, shaft_bore=[0, 0.04 - 1e-12]) == pytest.approx([8e-6, 0], abs=1e-12)
    assert rolling.housing_fit(**housing, modulus_ratio=[1, 1e-12]) == pytest.approx([9e-6, 0], abs=1e-12)
    thin = housing | {"raceway_diameter": 0.07999}
    assert rolling.housing_fit(**thin, modulus_ratio=0.3) == pytest.approx(1e-5, rel=0.002)
    loose = {"interference": -1e-5}
    assert rolling.shaft_fit(**shaft | loose) == rolling.housing_fit(**housing | loose) == 0


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: rolling.life(DEEP, load=np.ones(5), dynamic_rating=0), "dynamic_rating"),
        (lambda: rolling.life(DEEP, load=rolling.equilibrium(SPINDLE, load=(0, 0, 9, 0, 0))), "load"),
        (lambda: rolling.life(ROLLERS, load=-1), "load"),
        (lambda: rolling.life(ROLLERS, load=(1000, 0, 0, 0, 0), speed=10), "speed"),
        (lambda: rolling.reliability_factor(reliability=99), "reliability"),
        (
            lambda: rolling.equivalent_load(replace(DEEP, contact_angle=1), radial_load=1, axial_load=1),
            "contact_angle",
        ),
        (lambda: rolling.shaft_fit(interference=0, bore=1, raceway_diameter=2, shaft_bore=1), "shaft_bore"),
        (
            lambda: rolling.housing_fit(interference=0, outside_diameter=1, raceway_diameter=2),
            "outside_diameter",
        ),
        (lambda: rolling.estimated_bearing(bore=0.05, outside_diameter=0.04, width=0.01), "outside_diameter"),
        (lambda: replace(ROLLERS, rollers=2.5), "rollers"),
    ],
)
def test_bad_arguments_are_refused_by_name(call, name):
    with pytest.raises(ValueError, match=f"^{name} must"):
        call()


def test_the_two_raceways_have_lundberg_and_palmgrens_ratio_of_capacities():
    sizes = {"ball_diameter": 0.008, "pitch_diameter": 0.04, "balls": 9}
    grooves = {"inner_conformity": 0.52, "outer_conformity": 0.52}
    steel = {"youngs_modulus": 208e9, "poisson_ratio": 0.3}
    bearing = rolling.BallBearing(contact_angle=0.0, **sizes, **grooves, **steel)
    inner, outer = (endurance._capacity(bearing, ring, np.asarray(0.0)) for ring in ("inner", "outer"))
    assert outer / inner == pytest.approx((1.2 / 0.8) ** (1.39 + 1 / 3), rel=0.03)


def test_doubling_the_damage_of_a_line_contact_shortens_its_life_by_the_weibull_slope():
    assert fatigue.LINE.life(2.0) / fatigue.LINE.life(1.0) == pytest.approx(0.5 ** (8 / 9))


def test_the_two_laws_of_the_reference_viscosity_meet_at_1000_rpm_and_fall_with_speed():
    slow, below, above, fast = (
        rolling.standard.reference_viscosity(speed=rpm * np.pi / 30, pitch_diameter=0.06)
        for rpm in (100, 999.9, 1000.1, 4000)
    )
    assert below == pytest.approx(above, rel=0.03)
    assert slow > below and fast == pytest.approx(above / 2, rel=1e-3)
