from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, optimize

from bearinglib import calculate
from bearinglib.inputs import InputError
from bearinglib.models import rolling
from bearinglib.show.text import recording


def rounded(value, digits=3):
    """A number as the lesson prints it, with a space in those of five digits."""
    value = float(f"{value:.{digits}g}")
    return f"{value:,.0f}".replace(",", " ") if value >= 1e4 else f"{value:g}"


def test_ntn_examples_agree_within_one_percent(nb):
    assert len(nb.published) == 7
    for printed, ours in nb.published.values():
        assert ours == pytest.approx(printed, rel=0.01)
    assert (nb.thrust_A, nb.thrust_B) == pytest.approx((1.45, 1.45), abs=0.005)


def test_the_equivalent_load_agrees_with_the_ball_bearing_model(nb):
    """The model enters the standard's table with Fa/(Z Dw²), and does not use e."""
    static_rating = 13.9 * 9 * 7.94**2
    for radial, axial in [(1000, 100), (1000, 500), (1000, 1000), (0, 2000), (3000, 3500)]:
        expected = rolling.equivalent_load(nb.ball_6205, radial_load=radial, axial_load=axial)
        assert nb.equivalent_load(radial, axial, static_rating, 13.9) == pytest.approx(expected)


def test_the_6205_by_hand(nb, says):
    gamma = 7.94 / 39.04
    f_c, f_0 = (np.interp(gamma, [0.2, 0.225], [row["0.200"], row["0.225"]]) for row in nb.rating_factors)
    dynamic, static = 1.3 * f_c * 9 ** (2 / 3) * 7.94**1.8 / 1e3, round(f_0, 1) * 9 * 7.94**2 / 1e3
    says(
        f"= {gamma:.3f}", f"$f_c$ = {f_c:.1f} and $f_0$ = {f_0:.1f}", f"= {dynamic:.1f} ", f"= {static:.2f} "
    )
    listed = nb.catalogue.loc["6205"]
    assert (dynamic, static) == pytest.approx((listed.C, listed.C_0), rel=0.01)


def test_the_derived_rating_scales_as_the_model_does(nb):
    larger = replace(nb.ball_6205, ball_diameter=2 * 7.94e-3, pitch_diameter=2 * 39.04e-3, balls=12)
    ratio = nb.dynamic_rating.subs({nb.D_w: 2, nb.Z: 12}) / nb.dynamic_rating.subs({nb.D_w: 1, nb.Z: 9})
    assert float(ratio) == pytest.approx(
        rolling.ratings(larger).dynamic / rolling.ratings(nb.ball_6205).dynamic
    )


def test_the_shear_stress_peaks_where_the_caption_says(nb):
    peak = np.unravel_index(nb.shear.argmax(), nb.shear.shape)
    assert nb.shear[peak] == pytest.approx(0.25, abs=1e-3)
    assert (nb.along[peak], nb.depth[peak]) == pytest.approx((0.866, 0.5), abs=0.03)


def test_reliability_factors_are_those_of_the_standard(nb, says):
    factors = nb.reliability_factor(np.array([0.9, 0.95, 0.96, 0.97, 0.98, 0.99]))
    assert factors == pytest.approx([1, 0.64, 0.55, 0.47, 0.37, 0.25], abs=0.005)
    says(rf"longer than ${(np.log(0.5) / np.log(0.9)) ** 0.9:.1f}\,L_{{10}}$")


def test_the_required_rating_gives_the_required_life(nb):
    for exponent in (3, 10 / 3):
        rating = nb.required_rating(2.5, 700, 12_000, 0.37, exponent)
        assert 0.37 * nb.life_hours(rating, 2.5, 700, exponent) == pytest.approx(12_000)


def test_the_system_life_is_where_the_product_of_reliabilities_is_90_percent(nb, says):
    def both_survive(life):
        return 0.9 ** ((life / 3000) ** (10 / 9)) * 0.9 ** ((life / 8000) ** (10 / 9))

    expected = optimize.brentq(lambda life: both_survive(life) - 0.9, 1, 3000)
    assert nb.system_life(3000, 8000, 10 / 9) == pytest.approx(expected)
    says(f"only {100 * nb.system_life(1, 1, 10 / 9):.0f} % of the life")


def test_real_rollers_induce_nearly_the_thrust_of_linear_ones(nb):
    def integral(power):
        return integrate.quad(lambda angle: np.cos(angle) ** power, 0, np.pi / 2)[0]

    linear = float((nb.axial_sum / nb.radial_sum).subs(nb.alpha, np.pi / 4))
    assert linear == pytest.approx(integral(10 / 9) / integral(19 / 9), rel=0.015)


@pytest.mark.parametrize("external", [0, 0.3, 4])
@pytest.mark.parametrize("radial", [(5, 3), (2, 6)])
def test_opposed_bearings_balance_and_one_carries_only_its_induced_thrust(nb, radial, external):
    thrusts = np.array(nb.opposed_thrusts(*radial, 1.6, 2.0, external))
    assert thrusts[1] - thrusts[0] == pytest.approx(external)
    assert min(thrusts - 0.5 * np.array(radial) / [1.6, 2.0]) == pytest.approx(0)


def test_the_duty_cycle_example(nb, says):
    mean = (0.9 + 0.1 * 27) ** (1 / 3)
    lives = nb.life_hours(14, 1, 3000), nb.life_hours(14, mean, 3000)
    says(f"life of {rounded(lives[0])} h", f"= {mean:.2f} kN, and the life falls to {rounded(lives[1])} h")


def test_clearance_shortens_life_under_radial_load_and_lengthens_it_under_thrust(nb):
    tight, loose = np.reshape([case["Life from ball loads, h"] for case in nb.clearance_cases], (3, 2)).T
    assert list(loose > tight) == [False, True, True]


def test_the_worked_example(nb, says):
    e, y = nb.load_factors(0.96, 19.3, 13.2)
    load = nb.equivalent_load(1.2 * nb.load_B, 0.96, 19.3, 13.2)
    says(
        f"{nb.load_A:.3f} kN at A and {nb.load_B:.3f} kN at B",
        f"$e$ = {e:.3f} and $Y$ = {y:.3f}",
        f"= {load:.3f} ",
        *(f"= {nb.required_rating(each, 1450, 20_000, 1, 3):.1f} kN" for each in (1.2 * nb.load_A, load)),
        f"{rounded(nb.life_A)} h for A and {rounded(nb.life_B)} h for B",
        f"system life is {rounded(nb.system_life(nb.life_A, nb.life_B, 10 / 9))} h",
        f"19.3/4.64$ = {nb.static_safety(2.5 * nb.load_A, 0, 19.3):.1f}",
        f"$s_0$ = {nb.static_safety(2.5 * nb.load_B, 2.0, 19.3):.1f}",
    )
    assert nb.suitable[0] == "6307"


def test_the_numbers_in_the_solutions(nb, says):
    says(
        f"$f_c$ = {nb.factors_6206[0]:.1f} and $f_0$ = {nb.factors_6206[1]:.1f}",
        f"= {nb.load_6306:.2f} kN",
        f"or {rounded(nb.life_hours(26.7, nb.load_6306, 900))} h",
        f"$P_m$ = {nb.winch_load:.2f} kN",
        f"life is {rounded(nb.life_hours(29.1, nb.winch_load, 1150))} h",
        f"{rounded(nb.first_life)} h and {rounded(nb.second_life)} h",
        f"system life is {rounded(nb.system_life(nb.first_life, nb.second_life, 9 / 8))} h",
        f"life is {rounded(nb.life_hours(2**0.7 * 26.5, 2.43, 2900))} h",
    )
    stronger = nb.life_hours(26.7, nb.equivalent_load(0.65, 0.78, 15.0, 13.3), 960)
    assert nb.system_life(*nb.fan_lives, 10 / 9) < 20_000 < nb.system_life(stronger, nb.fan_lives[1], 10 / 9)


def design(run, **parameters):
    """Run "Your design" again with other parameters, and return the result for each bearing."""
    namespace = run.namespace | parameters
    start = next(k for k, cell in enumerate(run.code) if "check_parameters(" in cell.source)
    with recording():
        for cell in run.code[start : start + 2]:
            exec(cell.source, namespace)
    return {row["Bearing"]: row["Result"] for row in namespace["assessed"]}


@pytest.mark.parametrize(
    ("parameters", "fault"),
    [
        ({"radial_load": 15, "speed": 1, "required_life": 1}, "outside the method's range"),
        ({"radial_load": 0, "axial_load": 9, "speed": 1, "required_life": 1}, "outside the method's range"),
        ({"reliability": 99}, "life too short"),
        ({"peak_factor": 10}, "static safety too low"),
        ({"speed": 9000, "required_life": 100}, "speed too high"),
        ({"radial_load": 0.1, "axial_load": 0}, "below minimum load"),
    ],
)
def test_your_design_names_the_check_that_fails(run, parameters, fault):
    assert fault in design(run, **parameters)["6307"]


def test_your_design_refuses_a_bearing_without_load(run):
    with pytest.raises(InputError, match="radial_load and axial_load"):
        design(run, radial_load=0, axial_load=0)


@pytest.mark.parametrize("loads", [(2.0, 0.0), (2.0, 0.3), (1.6, 1.0), (0.0, 2.0)])
def test_the_life_sheet_agrees_with_the_lesson(nb, loads):
    for one in nb.catalogue.itertuples():
        inputs = {"dynamic_rating": 1000 * one.C, "static_rating": 1000 * one.C_0, "factor_f0": one.f_0}
        inputs |= {"radial_load": 1000 * loads[0], "axial_load": 1000 * loads[1]}
        found = calculate("life", **inputs, speed=1450, reliability=99)["results"]
        life = nb.life_hours(one.C, nb.equivalent_load(*loads, one.C_0, one.f_0), 1450)
        assert found["adjusted_life"]["value"] == pytest.approx(nb.reliability_factor(0.99) * life, rel=1e-3)
        assert found["static_safety_factor"]["value"] == pytest.approx(nb.static_safety(*loads, one.C_0))
