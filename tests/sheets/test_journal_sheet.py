"""The plain journal's sheet against published rows and the balance of heat, and what it refuses."""

import re

import numpy as np
import pytest

from bearinglib import calculate, sheets
from bearinglib.inputs import Sheet
from bearinglib.models.oil import iso_grade
from bearinglib.sheets import journal as journal_sheet
from bearinglib.show.text import recording

# Raimondi and Boyd's row for L/D = 1 and ε = 0.6.
SQUARE = {"diameter": 100, "length": 100, "radial_clearance": 100, "speed": 3000, "radial_load": 20661}


def results(**inputs):
    return {name: entry["value"] for name, entry in calculate("journal", **inputs)["results"].items()}


def test_a_given_viscosity_gives_the_published_row():
    found = results(**SQUARE, viscosity=20)
    assert found["least_film"] == pytest.approx(40, rel=0.01)
    assert found["power_loss"] == pytest.approx(3.22 * 20661 * 1e-4 * 100 * np.pi, rel=0.01)
    assert found["inlet_flow"] == pytest.approx(4.33 * 0.05 * 1e-4 * 50 * 0.1 * 6e4, rel=0.01)
    assert found["temperature_rise"] == pytest.approx(
        found["power_loss"] / (870 * 1900 * found["side_flow"] / 6e4)
    )


def test_the_coefficients_are_lund_and_thomsens_in_the_sheets_units():
    load = 0.02 * 50 * 0.05 * 0.1 * 500**2 / 0.580
    found = results(
        **SQUARE | {"length": 50, "radial_load": load}, viscosity=20, feed="two-grooves", groove_arc=20
    )
    axes = ("xx", "xy", "yx", "yy")
    stiffness = [found[f"stiffness_{pair}"] * 100 / load for pair in axes]
    damping = [found[f"damping_{pair}"] * 0.1 * 100 * np.pi / load for pair in axes]
    assert stiffness + damping == pytest.approx([2.67, 3.70, -0.78, 1.75, 6.96, 1.94, 1.94, 2.40], rel=0.06)


def test_a_grade_runs_at_the_viscosity_of_its_own_temperature():
    found = results(oil_grade=68, cooling=10)
    assert found["running_viscosity"] == pytest.approx(
        1e3 * iso_grade(68).viscosity(found["film_temperature"] + 273.15), rel=3e-3
    )
    measured = results(cold_viscosity=68, hot_viscosity=8.73, cooling=10)
    assert measured["film_temperature"] == pytest.approx(found["film_temperature"], abs=0.2)


def test_the_margin_against_whirl_agrees_with_the_critical_mass():
    critical = results(viscosity=10)["critical_mass"]
    light, heavy = (calculate("journal", viscosity=10, rotor_mass=share * critical) for share in (0.95, 1.05))
    assert light["margins"]["whirl"]["met"] and not heavy["margins"]["whirl"]["met"]
    assert heavy["verdict"] == "not met" and "will whirl" in heavy["warnings"][0]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"viscosity": 1}, "Turbulence"),
        ({"viscosity": 10, "speed": 30}, "Minimum film thickness is"),
        ({"viscosity": 100}, "no temperature is given"),
        ({"oil_grade": 40}, "ISO 3448 has no grade"),
        ({"supply_pressure": 600}, "supply pressure over the unit load"),
        ({"radial_load": 12e3}, "Enter starting_load"),
        ({"groove_length": 30}, "does not use what you entered for groove_length"),
        ({"viscosity": 20}, "taken as entered"),
        ({"viscosity": 10, "radial_load": 0}, "gives no temperature"),
        ({"viscosity": 10, "radial_load": 0}, "will whirl"),
        ({"viscosity": 10, "radial_load": 1e5}, "elastic deformation"),
        ({"viscosity": 10, "radial_clearance": 3000, "radial_load": 1}, "thin film"),
        ({"viscosity": 10, "oil_grade": 46}, "does not use what you entered for viscosity"),
        ({"oil_grade": 7, "inlet_temperature": 110}, "Walther"),
    ],
)
def test_each_warning_forbids_approval(inputs, words):
    sheet = calculate("journal", rotor_mass=100, **inputs)
    assert any(words in warning for warning in sheet["warnings"]) and sheet["verdict"] != "met"


@pytest.mark.parametrize("typed", ["VG 46", "iso vg46", "ISO 46", "ISO-VG-46", "46"])
def test_a_grade_as_the_drum_gives_it(typed):
    assert Sheet.of("journal", {"oil_grade": typed}).given.oil_grade == 46


def test_the_chart_shows_what_a_wider_clearance_costs_in_whirl():
    sheet = Sheet.of("journal", {"viscosity": 20})
    ((figure, _),) = journal_sheet.charts(sheet, journal_sheet.calculate(sheet))
    curve, yours, _ = (line.get_ydata() for line in figure.axes[2].lines)
    assert yours == pytest.approx([sheet.record()["results"]["whirl_speed"]["value"]])
    assert curve[0] > yours > curve[-1]


def test_the_defaults_draw_no_warning():
    assert calculate("journal")["warnings"] == []


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"radial_load": "500 MN"}, "more than the film can carry.*You entered radial_load = 500 MN"),
        ({"radial_load": "5 MN"}, "warms and thins until the film fails"),
        ({"radial_load": 0}, "overheats.*supply_pressure = 0"),
        ({"cold_viscosity": 32}, "entered together"),
        ({"cold_viscosity": 5, "hot_viscosity": 32}, "must exceed hot_viscosity"),
        ({"oil_grade": "SAE 10W-30"}, "single SAE grade"),
        ({"oil_grade": "SAE 90"}, "SAE grade must be"),
        ({"oil_supply": "self-contained", "cooling": 3}, "needs an ambient_temperature"),
        ({"feed": "circumferential-groove", "groove_width": 5}, "needs a supply_pressure"),
        ({"supply_pressure": 100, "groove_length": 50}, "groove_length must be less"),
        ({"oil_grade": None}, "Enter the oil"),
    ],
)
def test_refusals(inputs, words):
    with pytest.raises(ValueError, match=words):
        calculate("journal", **inputs)


def own(diameter, length, radial_clearance, speed, radial_load, **more):
    sizes = {"diameter": diameter, "length": length, "radial_clearance": radial_clearance}
    return calculate("journal", **sizes, speed=speed, radial_load=radial_load, **{"feed": "thickest"} | more)


def value(sheet, name):
    return sheet["results"][name]["value"]


def test_a_ring_oiled_bearing_is_cooled_only_by_its_housing():
    pedestal = {"oil_grade": 46, "cooling": 3, "temperature_limit": 70, "rotor_mass": 800}
    ringed = own(80, 80, 60, 1480, 8000, **pedestal, oil_supply="self-contained", ambient_temperature=30)
    assert value(ringed, "film_temperature") == pytest.approx(30 + value(ringed, "power_loss") / 3)
    assert value(ringed, "film_temperature") == pytest.approx(86, abs=0.5) and ringed["verdict"] == "not met"
    unstated, stated = (
        own(80, 80, 60, 1480, 8000, **pedestal, inlet_temperature=30, **supply)["verdict"]
        for supply in ({}, {"oil_supply": "fresh"})
    )
    assert (unstated, stated) == ("not verified", "met")


def test_the_flow_to_supply_is_the_flow_that_cools_and_its_uncertainty_counts():
    turbine = {"feed": "two-grooves", "groove_arc": 20, "oil_grade": 32, "inlet_temperature": 45}
    turbine |= {"supply_pressure": "2 bar", "groove_length": 60, "rotor_mass": 700}
    sheet = own(125, 75, 95, 3600, 6870, **turbine)
    flow, rise = value(sheet, "side_flow"), value(sheet, "temperature_rise")
    assert value(sheet, "power_loss") == pytest.approx(870 * 1900 * flow / 6e4 * rise)
    assert sheet["verdict"] == "met" and f"at least {flow:.2f} L/min" in sheet["answer"]
    assert own(125, 75, 95, 3600, 6870, **turbine, temperature_limit=46 + rise)["verdict"] == "not verified"


def test_a_circumferential_groove_passes_the_textbooks_flow_and_loads_only_its_lands():
    groove = {"feed": "circumferential-groove", "groove_width": 10, "supply_pressure": 300}
    found = results(**groove, length=70, viscosity=10)
    centred = np.pi * 3e5 * 0.05 * 75e-6**3 / (3 * 0.01 * 0.03)
    assert found["side_flow"] == pytest.approx(6e4 * centred * (1 + 1.5 * found["eccentricity_ratio"] ** 2))
    assert found["mean_pressure"] == pytest.approx(5000 / (100 * 60))


def test_the_limits_depend_on_the_bearing():
    large = {"feed": "two-grooves", "groove_arc": 30, "oil_grade": 32, "inlet_temperature": 50}
    sheet = own(300, 200, 200, 250, 2e5, **large)
    assert sheet["margins"]["film"]["at_least"] == pytest.approx(17.08) and sheet["verdict"] == "not met"
    large |= {"film_limit": 5, "starting_load": 0}
    lax = own(300, 200, 200, 250, 2e5, **large)
    assert lax["margins"]["film"]["met"] and lax["verdict"] == "not verified"
    assert "misalignment may close the film" in " ".join(lax["not_verified"])
    for stricter in ({"unit_load_limit": 3}, {"starting_load": 2e5}, {"roughness": 4}):
        assert own(300, 200, 200, 250, 2e5, **large | stricter)["verdict"] == "not met"


def test_whirl_is_not_verified_on_an_assumed_mass():
    vertical = {"feed": "two-grooves", "groove_arc": 20, "oil_grade": 32, "inlet_temperature": 40}
    vertical |= {"cooling": 60, "oil_supply": "fresh"}
    assumed = own(100, 80, 75, 3000, 1000, **vertical)
    assert assumed["verdict"] == "not verified" and "102 kg (assumed)" in assumed["answer"]
    real = own(100, 80, 75, 3000, 1000, **vertical, rotor_mass=800)
    assert real["verdict"] == "not met" and value(real, "whirl_speed") == pytest.approx(2700, rel=0.02)


def test_an_sae_grade_is_not_the_iso_grade_of_the_same_number():
    found = results(oil_grade="SAE 40", inlet_temperature="140 F", cooling=1e6, density=900)
    assert found["running_viscosity"] == pytest.approx(6.895 * 0.0121 * np.exp(1474.4 / 235), rel=0.02)


def test_no_temperature_is_printed_where_almost_no_oil_flows():
    sheet = calculate("journal", viscosity=20, radial_load=100)
    assert "out_of_range" in sheet["results"]["film_temperature"] and sheet["verdict"] == "not met"
    assert "°C" not in str([sheet["answer"], sheet["warnings"], sheet["working"]])


def test_the_working_can_be_checked_with_a_calculator():
    sheet = calculate("journal", **SQUARE, viscosity=20)
    (lines,) = sheet["working"].values()
    slenderness, viscosity, speed, unit_load, result = map(float, re.findall(r"[\d.]+", lines[1]))
    assert slenderness**2 * viscosity * 1e-3 * speed / (1e6 * unit_load) == pytest.approx(result, rel=0.01)
    assert result == 0.121


@pytest.mark.parametrize("seed", range(4))
def test_a_heavier_load_thins_the_film_and_other_units_change_nothing(seed):
    """A heavier load can improve the verdict only by stabilising the rotor or by pumping more cooling oil."""
    rng = np.random.default_rng(seed)
    size, speed = rng.uniform(30, 200), rng.uniform(300, 2000)
    duty = {"viscosity": rng.uniform(5, 30), "inlet_temperature": 40, "rotor_mass": 50}
    loads = size**2 * rng.uniform(0.3, 1) * np.array([1, 4, 16])
    cases = [own(size, size, 0.8 * size, speed, load, **duty, starting_load=load) for load in loads]
    assert np.all(np.diff([value(sheet, "least_film") for sheet in cases]) < 0)
    for check in ("film", "unit_load", "starting"):
        passes = [sheet["margins"][check]["met"] for sheet in cases]
        assert passes == sorted(passes, reverse=True)
    inches, pounds = f"{size / 25.4} in", f"{loads[0] / 4.4482216152605} lbf"
    other = own(inches, inches, f"{0.8e-3 * size} mm", f"{speed / 60} rev/s", pounds, **duty)
    assert value(other, "least_film") == pytest.approx(value(cases[0], "least_film"))
    assert other["verdict"] == cases[0]["verdict"]


@pytest.mark.parametrize("inputs", [{"viscosity": 1}, {"viscosity": 10, "radial_load": 1e5}])
def test_a_film_outside_the_models_range_is_withheld(inputs):
    sheet = calculate("journal", **inputs)
    assert "out_of_range" in sheet["results"]["least_film"] and not sheet["working"]
    assert "µm" not in sheet["answer"] and sheet["verdict"] != "met"
    with recording() as outputs:
        sheets.present(Sheet.of("journal", inputs), "")
    assert "Sommerfeld number" not in str([output["data"] for output in outputs])


def test_a_bath_is_as_warm_as_its_heat_balance_says_and_is_bounded():
    bath = {"oil_supply": "self-contained", "ambient_temperature": 60, "cooling": 1.5, "speed": 1000}
    record = calculate("journal", **bath)
    expected = 60 + record["results"]["power_loss"]["value"] / 1.5
    (lines,) = record["working"].values()
    assert float(re.search(r"= ([\d.]+) °C$", lines[-1])[1]) == pytest.approx(expected, abs=0.5)
    assert expected > 95
    assert any("oxidises" in reason for reason in record["not_verified"])


@pytest.mark.parametrize(("grade", "too_hot"), [(68, False), (220, True)])
def test_the_hottest_part_of_the_film_is_screened_at_twice_the_effective_rise(grade, too_hot):
    record = calculate("journal", speed=5500, oil_grade=grade, inlet_temperature=60)
    assert (60 + 2 * record["results"]["temperature_rise"]["value"] > 120) == too_hot
    assert any("hottest part" in reason for reason in record["not_verified"]) == too_hot
