"""The rolling and arched sheets never approve a bearing that would fail, and show their working."""

import csv
import re
from pathlib import Path

import numpy as np
import pytest

from bearinglib import calculate
from bearinglib.inputs import Sheet
from bearinglib.sheets import rolling as rolling_sheet

RANK = {"met": 0, "not verified": 1, "not met": 2}
A_6205 = {"designation": "6205", "dynamic_rating": 14_800, "static_rating": 7800}
A_7310 = {"dynamic_rating": 75_000, "static_rating": 51_000, "preload": 500, "speed": 1480}
ROLLERS = {"kind": "roller", "roller_diameter": 10, "roller_length": 9.6, "rollers": 14, "pitch_diameter": 65}


def rolling(**values):
    record = calculate("rolling", **values)
    return record, {name: entry["value"] for name, entry in record["results"].items()}


def test_ntns_worked_example_of_a_6208():
    ratings = {"dynamic_rating": 32_500, "static_rating": 17_800}
    record, results = rolling(designation=6208, **ratings, radial_load=3200, axial_load=1800, speed=650)
    assert results["equivalent_load"] == pytest.approx(4380, rel=0.01)
    assert results["catalogue_life"] == pytest.approx(10_500, rel=0.03)
    assert (results["static_safety_factor"], record["verdict"]) == (pytest.approx(17.8 / 3.2), "met")


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_working_can_be_checked_with_a_calculator(units):
    record, _ = rolling(speed=1000, units=units)
    (lines,) = record["working"].values()
    checked = 0
    for line in (line for line in lines if not line.startswith("Fa/Fr")):
        for sum_, printed in re.findall(r"= ((?:max)?\(?\d[^=A-Z]*(?:N[^=A-Z]*)*) = ([\d.\u202f]+)", line):
            text = re.sub(r"\u202f|\s(N|lbf|rpm)", "", sum_).replace("×", "*").replace("10⁶", "1e6")
            value = eval(text.replace("³", "**3").replace("^", "**"))
            assert value == pytest.approx(float(printed.replace("\u202f", "")), rel=0.006), line
            checked += 1
    assert checked == 7


@pytest.mark.parametrize(
    "values",
    [
        {"dynamic_rating": 92_500, "static_rating": 60_000, "radial_load": 12_000, "speed": 1480},
        {"kind": "roller", "contact_angle": 14, "dynamic_rating": 61_600, "axial_load": 5000},
        {"kind": "roller", "bore": 50, "outside_diameter": 110, "width": 27, "dynamic_rating": 127_000},
        {"designation": "NU 311 ECP"},
    ],
)
def test_a_catalogue_line_is_sent_to_calc_life(values):
    with pytest.raises(ValueError, match="bearinglib calc life"):
        rolling(**values)


@pytest.mark.parametrize(
    ("sizes", "ratings", "load", "speed", "life", "safety"),
    [
        ((25, 62, 15, 62), (24.6, 54), 5, 1000, 1985, 10.8),
        ((40, 60, 13, 89), (27.1, 63), 4, 500, 10_366, 15.75),
    ],
)
def test_the_ratings_of_a_thrust_bearing_are_axial(sizes, ratings, load, speed, life, safety):
    values = dict(zip(("bore", "outside_diameter", "width", "contact_angle"), sizes, strict=True))
    values |= {"dynamic_rating": 1000 * ratings[0], "static_rating": 1000 * ratings[1], "speed": speed}
    record, results = rolling(**values, axial_load=1000 * load, required_life=20_000)
    assert (results["governing_life"], results["static_safety_factor"]) == pytest.approx((life, safety), 0.01)
    assert (results["life"], results["static_safety"]) == pytest.approx((life, safety), rel=0.15)
    assert record["verdict"] == "not met"


def test_a_set_of_three_is_no_better_than_a_pair_when_one_bearing_takes_the_load():
    for suffix in ("DB", "TBT"):
        record, results = rolling(designation=f"7310 BECBP {suffix}", **A_7310, axial_load=-8000)
        assert results["catalogue_life"] == pytest.approx(50_100, rel=0.002)


@pytest.mark.parametrize(
    ("values", "check"),
    [
        ({"designation": "7310 B DB", "preload": 300, "radial_load": 1000, "axial_load": 6000}, "skidding"),
        ({"designation": "6005", "static_rating": 6550, "axial_load": 2000}, "axial_load"),
        (A_6205 | {"axial_load": 4000}, "axial_load"),
        (A_6205 | {"radial_load": 8500}, "static_safety"),
        (A_6205 | {"radial_load": 5000, "required_static_safety": 2}, "static_safety"),
        (A_6205 | {"radial_load": 1000, "limiting_speed": 99}, "speed"),
        (A_6205 | {"radial_load": 3200, "required_life": 40_000}, "life"),
    ],
)
def test_a_failed_check_is_not_met(values, check):
    record, _ = rolling(speed=100, **values)
    assert (record["verdict"], record["margins"][check]["met"]) == ("not met", False)


@pytest.mark.parametrize(
    ("values", "words", "withheld"),
    [
        ({"designation": "7014 CE/HCP4ADBA", "preload": 120}, "small balls", True),
        ({"designation": "W 6205"}, "stainless", True),
        ({"designation": "7310 BECBP DB", "axial_load": 500}, "axial clearance", True),
        (ROLLERS | {"axial_load": 5000}, "radial load only", True),
        (A_6205 | {"inner_temperature": 150, "outer_temperature": 150}, "softens", True),
        ({"designation": "16005", "speed": 1500, "required_life": 8000}, "uncertainty", False),
        ({"designation": "6308-2RS1", "speed": 5500}, "limiting_speed", False),
        ({"designation": "6205 K"}, "not understood: K", False),
        ({"designation": "61810"}, "not been validated", False),
        ({"designation": "7205 B", "contact_angle": 25, "axial_load": 2000}, "contradicts", False),
        ({"designation": "6205", "axial_load": 500, "moment": 0.001}, "Because a moment", False),
        ({"designation": "7205 B", "axial_load": 100}, "second bearing", False),
        ({"designation": "7205 B", "axial_load": 500}, "second bearing", False),
    ],
)
def test_an_estimate_or_an_assumption_is_not_verified(values, words, withheld):
    record, _ = rolling(**{"radial_load": 1000, "speed": 1000} | values)
    assert record["verdict"] == "not verified" and words in " ".join(record["not_verified"])
    assert ("out_of_range" in record["results"]["life"]) == withheld == ("No life" in record["answer"])


def test_a_life_outside_the_equations_range_is_not_met_by_it():
    record, results = rolling(**A_6205, radial_load=8500, speed=1, required_life=100)
    assert results["static_safety_factor"] == pytest.approx(7.8 / 8.5)
    assert not record["margins"]["life"]["met"] and "L₁₀" not in str(record["working"])


def test_no_axial_load_on_a_roller_bearing_is_not_a_dropped_input():
    assert rolling(**ROLLERS, radial_load=4000, axial_load=0)[0]["verdict"] == "met"


def test_a_weak_spring_is_named():
    duty = {"designation": "7312 B DF", "mounting": "spring", "axial_load": 4720, "radial_load": 11_000}
    with pytest.raises(ValueError, match="spring is too weak"):
        rolling(**duty, preload=372, speed=598)


def test_the_defect_frequencies_of_case_westerns_6205_need_its_geometry():
    duty = {"designation": 6205, "radial_load": 1000, "speed": 60}
    _, results = rolling(**duty, balls=9, ball_diameter=7.94, pitch_diameter=39.04)
    found = [results["ftf"], results["bpfo"], results["bpfi"], 2 * results["bsf"]]
    assert found == pytest.approx([0.39828, 3.5848, 5.4152, 4.7135], rel=1e-4)
    assert "bpfo" not in rolling(**duty)[1]


def within_range(designation, **published):
    results = calculate("rolling", designation=designation)["results"]
    ranges = {name: results[name]["range"] for name in published}
    return all(low <= 1000 * float(published[name]) <= high for name, (low, high) in ranges.items())


def test_the_range_of_estimated_ratings_holds_for_sizes_that_it_was_not_fitted_to():
    lines = Path(__file__).with_name("held-out-ratings.csv").read_text(encoding="utf-8").splitlines()
    hits = [within_range(**row) for row in csv.DictReader(lines[1:])]
    guide = (Path(__file__).parents[2] / "docs/your-own-bearing.md").read_text(encoding="utf-8")
    assert sum(hits) >= 0.9 * len(hits) and f"for {sum(hits)} of the {len(hits)}" in guide
    assert within_range("16005", dynamic_rating=6.95)
    assert within_range("7312 BECBP", dynamic_rating=104, static_rating=76.5)


def test_lowering_the_preload_in_the_explorer_lifts_one_bearing_off():
    sheet = Sheet.of("rolling", {})
    draw, sliders = rolling_sheet.explorer(sheet, rolling_sheet.calculate(sheet))
    start = {name: slider.value for name, slider in sliders.items()}
    titles = [draw(**start | {"preload": preload}).axes[1].get_title() for preload in (4450, 2000)]
    assert titles == ["Bearing 2", "Bearing 2: unloaded"]


@pytest.mark.parametrize("seed", range(8))
def test_a_heavier_duty_never_improves_the_verdict_and_units_change_nothing(seed):
    """The exception is skidding, which more load cures. So those checks are left out."""
    random = np.random.default_rng(seed)
    bearing = [{"designation": "6206"}, {"designation": "7206 B DB", "preload": 400}, ROLLERS][seed % 3]
    duty = bearing | {"speed": random.uniform(300, 3000), "required_life": random.uniform(1000, 20_000)}
    ratio = 0 if bearing is ROLLERS else random.uniform(0, 0.6)
    ranks = []
    for load in 500 * np.cumprod(random.uniform(1.5, 2.3, 5)):
        record, results = rolling(**duty, radial_load=load, axial_load=ratio * load)
        checks = [one for name, one in record["margins"].items() if name not in ("skidding", "least_load")]
        ranks.append(max(RANK[one["verdict"]] for one in checks))
        assert RANK[record["verdict"]] >= ranks[-1]
        if results["catalogue_life"] * 60 * duty["speed"] < 8e6:
            assert record["verdict"] != "met" and "out_of_range" in record["results"]["catalogue_life"]
    assert ranks == sorted(ranks)
    pounds = {"radial_load": f"{load / 4.4482216152605} lbf", "axial_load": f"{ratio * load / 1000} kN"}
    other, in_us = rolling(**duty, **pounds, units="us")
    assert (other["verdict"], in_us["life"]) == (record["verdict"], pytest.approx(results["life"]))


@pytest.mark.parametrize("seed", range(4))
def test_an_arched_bearing_is_never_met_in_three_point_contact_or_across_the_tip(seed):
    random = np.random.default_rng(seed)
    duty = {"arch": random.uniform(0.1, 0.3), "axial_load": random.uniform(4000, 20_000), "friction": 0.3}
    lives = []
    for speed in (2000, 8000, 16_000, 24_000):
        record = calculate("arched", **duty, speed=speed, required_life=100, material_factor=5)
        results = {name: entry["value"] for name, entry in record["results"].items()}
        assert ("out_of_range" in record["margins"]["skidding"]) == (results["contacts"] == 3)
        assert ("out_of_range" in record["results"]["life"]) == (results["tip_margin"] < 0)
        assert record["verdict"] != "met" or (results["contacts"] == 2 and results["tip_margin"] >= 0)
        lives.append(record["margins"]["life"]["margin"])
    assert lives == sorted(lives, reverse=True)


@pytest.mark.parametrize(
    ("bore", "outside_diameter", "too_thin"), [(51.8, 78.2, False), (52.2, 78.2, True), (51.8, 77.8, True)]
)
def test_a_ring_thinner_than_the_envelope_allows_is_not_verified(bore, outside_diameter, too_thin):
    # The raceways are at 55 mm and 75 mm, and a ring must be 0.15 roller diameters thick: 1.5 mm.
    record, _ = rolling(**ROLLERS, bore=bore, outside_diameter=outside_diameter, radial_load=4000)
    assert any("bend or crack" in reason for reason in record["not_verified"]) == too_thin


def test_the_clearance_is_the_middle_of_its_class():
    record, _ = rolling(designation="6205 C3", radial_load=1000)
    assert record["inputs"]["diametral_clearance"]["value"] == pytest.approx((13 + 28) / 2)
