from pathlib import Path

import numpy as np
import pytest
import yaml

import bearinglib
from bearinglib.inputs import Sheet
from bearinglib.sheets import arched as arched_sheet
from bearinglib.sheets import present
from bearinglib.show.text import recording


def calculated(**values):
    sheet = Sheet.of("arched", values)
    arched_sheet.calculate(sheet)
    return {name: entry["value"] for name, entry in sheet.record()["results"].items()}, sheet.warnings


def test_the_defaults_are_a_column_of_the_reports_table_2():
    results, _ = calculated()
    printed = {"inner_load": 370.5, "left_load": 2031, "right_load": 2727, "free_angle": 25.46}
    printed |= {"inner_angle": 33.07, "left_angle": 6.655, "right_angle": 9.236, "contacts": 3}
    assert {name: results[name] for name in printed} == pytest.approx(printed, rel=1e-3)
    assert (results["life"], results["gain"]) == pytest.approx((1825, 306), rel=0.017)


@pytest.mark.parametrize(("arch", "speed", "contacts"), [(0, 15000, 2), (0.2, 3000, 2), (0.3, 15000, 3)])
def test_the_results_balance_the_ball_and_the_ring(arch, speed, contacts):
    results, warnings = calculated(arch=arch, speed=speed, axial_load=9000, friction=0.3)
    (inner_x, inner_z), (left_x, left_z), (right_x, right_z) = (
        results[f"{name}_load"] * np.sin(np.radians(results[f"{name}_angle"]) + np.array([0, np.pi / 2]))
        for name in ("inner", "left", "right")
    )
    assert (22 * inner_x, right_x - left_x) == pytest.approx((9000, inner_x))
    assert left_z + right_z - inner_z == pytest.approx(results["centrifugal_force"])
    mass, orbit = 7835 * np.pi * 0.022225**3 / 6, results["orbital_speed"] * np.pi / 30
    assert results["centrifugal_force"] == pytest.approx(mass * 0.18755 / 2 * orbit**2, rel=2e-3)
    assert (results["contacts"], "tip_margin" in results) == (contacts, arch > 0)
    assert [text[:8] for text in warnings if "envelope" not in text] == (
        ["Skidding"] if contacts == 3 else []
    )


def test_the_gain_is_over_a_plain_groove_and_the_material_factor_scales_life_alone():
    plain, arch, poorer = calculated(arch=0)[0], calculated()[0], calculated(material_factor=1)[0]
    assert arch["gain"] == pytest.approx(100 * (arch["life"] / plain["life"] - 1))
    assert (5 * poorer["life"], poorer["gain"]) == pytest.approx((arch["life"], arch["gain"]))


def test_at_rest_the_life_is_endless_and_there_is_no_gain():
    results, _ = calculated(speed=0)
    assert results["life"] == "infinite" and "gain" not in results


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"arch": 0.127}, "crosses the arch's tip by 1.06 mm"),
        ({"arch": 0.127}, "well away from the tip"),
        ({"arch": 0.5}, "rests on both arcs"),
        ({"axial_load": 600e3}, "exceed the static limit"),
        ({"inner_conformity": 0.56}, "at least 0.515 and at most 0.545"),
        ({"youngs_modulus": 310}, "those of bearing steel"),
        ({"arch": 0, "contact_angle": 55, "speed": 1000}, "at most 60°"),
        ({"ball_diameter": 26, "balls": 20}, "Balls over 25.4 mm"),
    ],
)
def test_each_warning_has_its_cause(values, words):
    assert not any(words in warning for warning in calculated(arch=0.3)[1])
    assert any(words in warning for warning in calculated(**{"arch": 0.3} | values)[1])


@pytest.mark.parametrize(
    ("values", "named"),
    [({"balls": 40}, "balls"), ({"arch": 5}, "arch"), ({"diametral_play": 2}, "less diametral_play")],
)
def test_an_impossible_bearing_is_refused_by_name(values, named):
    with pytest.raises(ValueError, match=named):
        calculated(**values)


@pytest.mark.parametrize("arch", [0, 0.3])
def test_the_printed_sheet_speaks_of_interaction_only_for_an_arch(arch):
    with recording() as outputs:
        present(Sheet.of("arched", {"arch": arch}), "")
    text = " ".join(output["data"].get("text/markdown", "") for output in outputs)
    assert "parallel to the shaft" in text and ("interaction" in text) == bool(arch)


SPINDLE = {
    "axial_load": "10 N",
    "speed": "26000 rpm",
    "arch": 0,
    "ball_diameter": "8.731 mm",
    "pitch_diameter": "65 mm",
    "balls": 19,
    "inner_conformity": 0.52,
    "outer_conformity": 0.53,
    "diametral_play": "0.02975 mm",
    "youngs_modulus": "208 GPa",
    "poisson_ratio": 0.3,
}
BEARING_218 = {
    "axial_load": "17800 N",
    "speed": "10000 rpm",
    "arch": 0,
    "ball_diameter": "22.23 mm",
    "pitch_diameter": "125.3 mm",
    "balls": 16,
    "inner_conformity": 0.5232,
    "outer_conformity": 0.5232,
    "diametral_play": "0.48264 mm",
    "youngs_modulus": "207.5 GPa",
    "poisson_ratio": 0.3,
}


@pytest.mark.parametrize(("thrust", "skids"), [(10, True), (715, False)])
def test_a_spindle_bearing_may_skid_below_its_makers_least_preload(thrust, skids):
    sheet = bearinglib.calculate("arched", **SPINDLE | {"axial_load": thrust})
    assert sheet["results"]["least_thrust"]["value"] == pytest.approx(715, rel=0.15)
    assert any("may skid" in warning for warning in sheet["warnings"]) == skids
    assert ("may skid" in sheet["answer"], sheet["margins"]["skidding"]["met"]) == (skids, not skids)


def test_the_sheet_says_what_the_assumed_ball_axis_is_worth():
    sheet = bearinglib.calculate("arched", **BEARING_218)
    force = sheet["results"]["centrifugal_force"]
    # 642 N is for outer-raceway control with the gyroscopic moment, which this sheet leaves out.
    assert force["range"] == pytest.approx([642, 1.2 * 642], rel=0.04)
    assert force["value"] == force["range"][1] and "orbit" in force["range_for"]
    assert any("1.24 times that under outer-raceway control" in warning for warning in sheet["warnings"])


def test_the_ranges_of_an_arch_reach_down_to_balls_that_it_does_not_slow():
    arch, plain = (bearinglib.calculate("arched", arch=width)["results"] for width in (0.254, 0))
    force, life, gain = (arch[name] for name in ("centrifugal_force", "life", "gain"))
    assert force["range"][1] == pytest.approx(plain["centrifugal_force"]["value"], rel=2e-3)
    assert life["range"][0] < 0.9 * life["value"] < life["range"][1]
    assert gain["range"] == pytest.approx(
        [100 * (life["range"][0] / plain["life"]["value"] - 1), gain["value"]]
    )
    assert "range" not in plain["gain"]


def test_a_life_that_is_overstated_gets_no_range_to_lean_on():
    results = bearinglib.calculate("arched", arch=0.127)["results"]
    assert "range" not in results["life"] and "range" not in results["gain"]


def test_the_example_is_not_verified_only_because_skidding_cannot_be_checked():
    text = (Path(__file__).parents[2] / "examples/arched.yaml").read_text(encoding="utf-8")
    record = bearinglib.calculate("arched", **yaml.safe_load(text))
    (reason,) = record["not_verified"]
    assert record["verdict"] == "not verified" and "three-point contact" in reason
    assert record["margins"]["life"]["met"] and "may skid" not in record["answer"]


def test_a_default_that_meets_the_users_own_bearing_is_named():
    sheet = bearinglib.calculate("arched", ball_diameter=20, pitch_diameter=180, balls=22, speed=3000)
    (warning,) = (text for text in sheet["warnings"] if "default" in text)
    assert all(name in warning for name in ("axial_load", "arch", "diametral_play", "material_factor"))
    assert "speed" not in warning and sheet["not_checked"]


@pytest.mark.parametrize("arch", [0, 0.2])
def test_a_contact_angle_stands_in_for_the_play(arch):
    by_angle, _ = calculated(arch=arch, contact_angle=30)
    by_play, _ = calculated(arch=arch, diametral_play=by_angle.pop("play"))
    assert by_angle["free_angle"] == pytest.approx(30)
    assert by_angle == pytest.approx(by_play)
    warnings = calculated(arch=arch, contact_angle=30, diametral_play=0.1)[1]
    assert any("does not use what you entered for diametral_play" in text for text in warnings)


def test_an_angle_that_the_arch_cannot_have_is_refused_in_degrees():
    with pytest.raises(ValueError, match=r"contact_angle must be at least 11\.\d+"):
        calculated(arch=0.3, contact_angle=5)


def test_the_answer_says_when_the_life_is_too_short():
    record = bearinglib.calculate("arched", arch=0.3, required_life=5000)
    assert record["verdict"] == "not met"
    assert "This is less than the required 5000 h." in record["answer"]
