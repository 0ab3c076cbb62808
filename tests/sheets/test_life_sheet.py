"""`calc life` against catalogue examples and hand calculation."""

import random
import re

import pytest

from bearinglib import calculate
from bearinglib.cli.commands import _take_parameters
from bearinglib.inputs import InputError
from bearinglib.models.rolling.standard import life_factor

BALL = {"kind": "deep-groove", "dynamic_rating": 32500, "static_rating": 17800, "factor_f0": 14}
DUTY = {"radial_load": 3200, "speed": 650}
OILED = {"bore": 40, "outside_diameter": 80, "contamination_factor": 0.5, "fatigue_limit": 800}
TAPERED = {"kind": "tapered-roller", "dynamic_rating": 61600, "static_rating": 68000, "speed": 600}
SPHERICAL = TAPERED | {"kind": "spherical-roller", "factor_e": 0.28, "factor_y1": 2.4, "factor_y": 3.6}
ANGULAR = {"kind": "angular-contact", "dynamic_rating": 50e3, "static_rating": 40e3, "speed": 1000}
THRUST = {"kind": "thrust-ball", "dynamic_rating": 27100, "static_rating": 63000, "speed": 500}


def results(**inputs):
    return {name: entry["value"] for name, entry in calculate("life", **inputs)["results"].items()}


@pytest.mark.parametrize(
    ("inputs", "load", "hours"),
    [
        (BALL | DUTY, 3200, 27_000),
        (BALL | DUTY | {"axial_load": 1800}, 4380, 10_500),
        ({"dynamic_rating": 30500, "factor_y": 2.06, "radial_load": 5980}, 5980, 1900),
        ({"dynamic_rating": 36000, "factor_y": 2.07, "radial_load": 4180}, 4670, 7550),
    ],
)
def test_ntns_examples_within_their_rounding(inputs, load, hours):
    if "factor_y" in inputs:
        inputs = inputs | {"kind": "tapered-roller", "factor_e": 0.29, "axial_load": 1450, "speed": 2000}
    found = results(**inputs)
    assert (found["equivalent_load"], found["basic_life"]) == pytest.approx((load, hours), rel=0.01)


@pytest.mark.parametrize(
    ("inputs", "load", "static_load", "multiple", "exponent"),
    [
        (ANGULAR | {"contact_angle": 40}, 0.35 * 2000 + 0.57 * 5000, 1000 + 0.26 * 5000, 1, 3),
        (ANGULAR | {"contact_angle": 40, "arrangement": "pair"}, 1140 + 0.93 * 5000, 2000 + 2600, 1.625, 3),
        (TAPERED | {"factor_y": 1.6}, 800 + 8000, 1000 + 0.88 * 5000, 1, 10 / 3),
        (TAPERED | {"factor_y": 1.6, "arrangement": "face-to-face"}, 1340 + 13400, 10800, 1.714, 10 / 3),
        (SPHERICAL | {"factor_y0": 2.5}, 1340 + 18000, 2000 + 12500, 1, 10 / 3),
        (SPHERICAL | {"factor_y0": 2.5, "axial_load": 500}, 2000 + 1200, 2000 + 1250, 1, 10 / 3),
        (TAPERED | {"kind": "cylindrical-roller", "axial_load": 0}, 2000, 2000, 1, 10 / 3),
        (THRUST | {"radial_load": 0}, 5000, 5000, 1, 3),
        (THRUST | {"contact_angle": 60}, 0.915 * 2000 + 5000, 3.984 * 2000 + 5000, 1, 3),
    ],
)
def test_each_kind_by_hand(inputs, load, static_load, multiple, exponent):
    found = results(**{"radial_load": 2000, "axial_load": 5000} | inputs)
    hours = 1e6 / (60 * inputs["speed"]) * (multiple * inputs["dynamic_rating"] / load) ** exponent
    safety = (1 if multiple == 1 else 2) * inputs["static_rating"] / static_load
    assert found["equivalent_load"] == pytest.approx(load, rel=0.005)
    assert (found["basic_life"], found["static_safety_factor"]) == pytest.approx((hours, safety), rel=0.015)


def test_the_required_rating_just_gives_the_required_life():
    duty = (
        ANGULAR | DUTY | {"contact_angle": 25, "arrangement": "pair", "reliability": 99, "required_life": 2e4}
    )
    needed = results(**duty)["required_rating"]
    found = results(**duty | {"dynamic_rating": needed})
    assert (found["adjusted_life"], found["basic_life"]) == pytest.approx((2e4, 2e4 / 0.2483), rel=1e-3)
    verdicts = [calculate("life", **duty | {"dynamic_rating": f * needed})["verdict"] for f in (0.99, 1.01)]
    assert verdicts == ["not met", "met"]


def test_the_modified_life_governs_and_agrees_with_skfs_factor_for_a_32005():
    duty = TAPERED | OILED | {"radial_load": 18700, "fatigue_limit": 3250, "contamination_factor": 0.33}
    duty |= {"speed": 1500, "operating_viscosity": 2.01 * 15}
    found = results(**duty)
    assert (found["viscosity_ratio"], found["life_factor"]) == pytest.approx((2.01, 0.37), rel=0.02)
    assert found["modified_life"] == pytest.approx(found["life_factor"] * found["basic_life"])
    assert calculate("life", **duty, required_life=0.5 * found["basic_life"])["verdict"] == "not met"


@pytest.mark.parametrize("rollers", [False, True])
def test_the_life_factor_is_continuous_and_bounded(rollers):
    def factor(kappa, ratio=0.1):
        return life_factor(viscosity_ratio=kappa, load_ratio=ratio, rollers=rollers)

    for kappa in (0.4, 1, 4):
        assert factor(kappa - 1e-9) == pytest.approx(factor(kappa), rel=1e-3)
    assert (factor(9), factor(4, 100), factor(0.1)) == (factor(4), 50, pytest.approx(0.1, rel=0.01))


@pytest.mark.parametrize(
    ("inputs", "withheld"),
    [
        (BALL | {"radial_load": 17000}, "basic_life"),
        (BALL | {"static_rating": 9000, "radial_load": 9500, "required_static_safety": 0.5}, "basic_life"),
        (BALL | {"axial_load": 8850}, "basic_life"),
        (TAPERED | {"kind": "cylindrical-roller", "axial_load": 500}, "basic_life"),
        (THRUST | {"contact_angle": 60, "axial_load": 3000}, "basic_life"),
        (BALL | OILED | {"operating_viscosity": 1}, None),
    ],
)
def test_nothing_is_met_outside_the_methods_range(inputs, withheld):
    record = calculate("life", **DUTY | inputs, required_life=1)
    assert record["verdict"] == "not verified"
    assert "out_of_range" in record["margins"]["life"] and "modified_life" not in record["results"]
    assert ("out_of_range" in record["results"]["basic_life"]) == bool(withheld)


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"kind": "deep-groove", "dynamic_rating": 32500},
        {"dynamic_rating": 32500, "static_rating": 17800},
        BALL | {"factor_f0": None, "axial_load": 1800, "required_life": 10_200},
        BALL | {"axial_load": 5000},
        BALL | {"contamination_factor": 0.1},
        BALL | OILED | {"speed": 20_000},
        BALL | OILED | {"operating_viscosity": 40, "contamination_factor": None, "required_life": 30_000},
        SPHERICAL | {"factor_y": 2.4, "factor_y1": 3.6},
    ],
)
def test_what_rests_on_an_estimate_or_is_left_unused_is_not_verified(inputs):
    assert calculate("life", **DUTY | inputs)["verdict"] == "not verified"


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"kind": "thrust-ball"}, "dynamic_rating"),
        (THRUST, "cannot carry a radial_load"),
        (ANGULAR, "contact_angle"),
        (ANGULAR | {"contact_angle": 60}, "thrust-ball"),
        (TAPERED | {"axial_load": 100}, "factor_y"),
        (BALL | {"arrangement": "pair"}, "must be single"),
        (BALL | {"operating_viscosity": 20}, "bore"),
        (BALL | OILED | {"oil_grade": 68}, "operating_temperature"),
    ],
)
def test_what_cannot_be_calculated_is_refused_with_the_input_to_give(inputs, cause):
    with pytest.raises(InputError, match=cause):
        calculate("life", **DUTY | inputs)


def test_a_heavier_duty_never_improves_the_verdict():
    """The loads start above the minimum load and the induced thrust, below which a heavier load helps."""
    chance, order = random.Random(281), ["met", "not verified", "not met"]
    bearings = [BALL, BALL | OILED | {"operating_viscosity": 8}, ANGULAR | {"contact_angle": 15}, SPHERICAL]
    seen = set()
    for _ in range(120):
        duty = chance.choice(bearings) | {"required_life": 10 ** chance.uniform(1, 5), "speed": 800}
        duty |= {"radial_load": chance.uniform(1500, 12000), "axial_load": chance.uniform(0, 6000)}
        if duty["kind"] == "angular-contact":
            duty["axial_load"] += 0.6 * duty["radial_load"]
        name = chance.choice(["radial_load", "axial_load", "required_life"])
        light, heavy = (calculate("life", **duty | {name: duty[name] * f})["verdict"] for f in (1, 1.6))
        assert order.index(heavy) >= order.index(light), (duty, name)
        seen.add(light)
    assert seen == set(order)


@pytest.mark.parametrize(
    ("words", "sheet", "value"),
    [
        ("calc rolling -p job fatigue life", "rolling", "fatigue life"),
        ("calc -p job fatigue life rolling", "rolling", "fatigue life"),
        ("calc life -p job rolling mill rolling", "life", "rolling mill rolling"),
        ("calc -p job fatigue life", "life", "fatigue"),
    ],
)
def test_life_may_be_a_word_of_a_value(words, sheet, value):
    assert _take_parameters(words.split()) == (["calc", sheet], [("job", value)])


@pytest.mark.parametrize(
    ("static_rating", "factor"), [(15.4, 0.002), (75.5, 0.035), (150, 0.18), (397, 0.65), (2010, 18)]
)
def test_a_thrust_bearing_is_never_met_below_zkls_minimum_load_nor_failed_above_it(static_rating, factor):
    """The 51101, 51110, 51117, 51411 and 51426 need `factor` kN at 1000 rpm."""
    bearing = THRUST | {"static_rating": 1000 * static_rating, "dynamic_rating": 500 * static_rating}
    bearing |= {"speed": 1000, "limiting_speed": 2000}
    loads = [1000 * factor * multiple for multiple in (0.4, 0.99, 1.01, 2.2)]
    verdicts = [calculate("life", **bearing, axial_load=f"{load:.5f} N")["verdict"] for load in loads]
    assert verdicts[:2] == ["not met", "not verified"] and verdicts[2] != "not met" and verdicts[3] == "met"


@pytest.mark.parametrize(
    ("e", "y1", "y2", "y0"), [(0.16, 4.2, 6.3, 4.0), (0.3, 2.2, 3.3, 2.2), (0.45, 1.5, 2.2, 1.5)]
)
def test_the_factors_of_two_rows_of_rollers_are_zkls(e, y1, y2, y0):
    inputs = calculate("life", **TAPERED | DUTY | {"kind": "spherical-roller", "factor_e": e})["inputs"]
    found = [inputs[name]["value"] for name in ("factor_y1", "factor_y", "factor_y0")]
    assert found == pytest.approx([y1, y2, y0], rel=0.035)


@pytest.mark.parametrize(("speed", "verdict"), [(10_000, "met"), (11_000, "not verified")])
def test_the_life_and_rolling_sheets_screen_the_speed_alike(speed, verdict):
    bearing = {"bore": 25, "outside_diameter": 52, "dynamic_rating": 14_000, "static_rating": 7850}
    bearing |= {"radial_load": 500, "speed": speed}
    assert calculate("life", **bearing, kind="deep-groove")["verdict"] == verdict
    assert calculate("rolling", **bearing, width=15)["verdict"] == verdict


def test_the_estimated_fatigue_limit_is_that_of_lesson_3():
    lubricated = {"bore": 40, "outside_diameter": 80, "contamination_factor": 0.5, "operating_viscosity": 40}
    estimated = results(**BALL, **DUTY, **lubricated)["life_factor"]
    entered = results(**BALL, **DUTY, **lubricated, fatigue_limit=17800 / 23.5)["life_factor"]
    assert estimated == pytest.approx(entered)


def test_each_bearing_of_a_tandem_takes_its_factors_at_half_the_load():
    bearing = ANGULAR | {"contact_angle": 15, "factor_f0": 14}
    single = results(**bearing, radial_load=1000, axial_load=3000)
    tandem = results(**bearing, arrangement="tandem", radial_load=2000, axial_load=6000)
    assert tandem["equivalent_load"] == pytest.approx(2 * single["equivalent_load"])


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("bearing", [BALL | DUTY, TAPERED | {"factor_e": 0.29, "factor_y": 2.06}])
def test_the_working_of_the_equivalent_loads_can_be_checked_with_a_calculator(bearing, units):
    record = calculate("life", **bearing | {"radial_load": 3200, "axial_load": 2800, "units": units})
    lines = [line for lines in record["working"].values() for line in lines]
    loads = [line for line in lines if line.startswith(("P =", "P₀ ="))]
    assert len(loads) == 2
    for line in loads:
        *_, sum_, printed = re.sub(r"\u202f|\s(kN|N|lbf)", "", line).replace("×", "*").split(" = ")
        assert eval(sum_) == pytest.approx(float(printed), rel=0.003), line


def test_a_rating_too_large_for_the_bearings_size_is_not_verified():
    # The envelope allows C/(D² - d²) up to 15 MPa, which is 72 kN for a bearing of 40 mm by 80 mm.
    def is_doubted(rating):
        record = calculate("life", **BALL | DUTY | OILED | {"dynamic_rating": rating})
        return any("C/(D² − d²)" in reason for reason in record["not_verified"])

    assert (is_doubted(71_000), is_doubted(73_000)) == (False, True)


def test_a_tapered_bearing_induces_half_its_radial_load_over_y():
    found = results(**TAPERED, factor_e=0.37, factor_y=1.6, radial_load=8000, axial_load=3000)
    assert found["induced_thrust"] == pytest.approx(2500)
