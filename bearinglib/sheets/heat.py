"""The oil, its temperature and the checks on its film, which the conical and journal sheets share."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.constants import zero_Celsius

from bearinglib.models.oil import Oil, iso_grade, sae_grade
from bearinglib.models.rolling.fits import STEEL_EXPANSION
from bearinglib.sheets import Sheet

_POINTS = ("cold_viscosity", "hot_viscosity", "cold_temperature", "hot_temperature")
_ISO_GRADES = (7, 10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)
_NOTABLE_RISE, _MAX_RISE = 20.0, 100.0  # K, in a film whose viscosity is fixed
_PEAK_LIMIT, _PEAK_MARGIN = zero_Celsius + 120, 20.0  # K: Trumpler's, and its excess over the default limit
_MAX_PRESSURE = 30e6  # Pa, for rigid surfaces and a viscosity that does not depend on pressure


@dataclass(frozen=True)
class Lubricant:
    """An `oil` whose viscosity depends on temperature, or else a `fixed_viscosity` (Pa s)."""

    description: str
    oil: Oil | None
    fixed_viscosity: float = np.nan

    def viscosity(self, temperature: float) -> float:
        return self.fixed_viscosity if self.oil is None else float(self.oil.viscosity(temperature))

    def holds_for(self, rise: float) -> bool:
        """Return whether a temperature `rise` (K) that was calculated with this lubricant means anything."""
        return self.oil is not None or rise <= _MAX_RISE


def lubricant(sheet: Sheet) -> Lubricant:
    """Return the lubricant from two measured viscosities, or else from a grade, or else from a viscosity."""
    given = sheet.given
    if given.cold_viscosity is not None or given.hot_viscosity is not None:
        sheet.set_aside(["oil_grade", "viscosity"])
        description, oil = "Two measured viscosities", _measured_oil(sheet)
    elif given.oil_grade is not None and (sheet.entered("oil_grade") or not sheet.entered("viscosity")):
        sheet.set_aside([*_POINTS, "viscosity"])
        description, oil = _graded_oil(sheet)
    elif given.viscosity is None:
        raise ValueError(
            "Enter the oil, as a viscosity, an oil_grade, or a cold_viscosity and a hot_viscosity"
        )
    else:
        sheet.set_aside([*_POINTS, "oil_grade"])
        return Lubricant("Fixed viscosity", None, given.viscosity)
    return Lubricant(description, replace(oil, density=given.density, specific_heat=given.specific_heat))


def _graded_oil(sheet: Sheet) -> tuple[str, Oil]:
    grade = sheet.given.oil_grade
    if "SAE" in str(sheet.inputs.typed["oil_grade"]).upper():
        return f"SAE {grade:g}, by Shigley's fit", sae_grade(grade, density=sheet.given.density)
    if grade not in _ISO_GRADES:
        sheet.not_verified(
            f"ISO 3448 has no grade VG {grade:g}, so oil_grade was read as {grade:g} mm²/s at 40 °C. An "
            'engine oil must be written with its prefix, such as "SAE 40".'
        )
    return f"ISO VG {grade:g}, viscosity index 100", iso_grade(grade)


def _measured_oil(sheet: Sheet) -> Oil:
    given = sheet.given
    cold = sheet.assume("cold_temperature", zero_Celsius + 40, "as on a data sheet")
    hot = sheet.assume("hot_temperature", zero_Celsius + 100, "as on a data sheet")
    if given.cold_viscosity is None or given.hot_viscosity is None:
        raise ValueError("cold_viscosity and hot_viscosity must be entered together")
    if not (cold < hot and given.cold_viscosity > given.hot_viscosity):
        raise ValueError(
            "cold_viscosity must exceed hot_viscosity, and hot_temperature must exceed cold_temperature"
        )
    return Oil(temperatures=(cold, hot), kinematic_viscosities=(given.cold_viscosity, given.hot_viscosity))


def temperature_rise(sheet: Sheet, power: float, flow: float) -> float:
    """Return the rise (K) at which this `flow` of fresh oil and the housing remove this `power`."""
    given = sheet.given
    conductance = given.density * given.specific_heat * flow + given.cooling
    return power / conductance if conductance > 0 else np.inf


def check_temperature(
    sheet: Sheet, fluid: Lubricant, viscosity: float, reference: float, rise: float, assuming: str = ""
) -> None:
    """Enter and check the film's temperature, which is `rise` above that of the inlet or the air."""
    given, temperature = sheet.given, reference + rise
    sheet.result("oil", "Lubricant", fluid.description)
    sheet.result("running_viscosity", "Viscosity in the film", viscosity, "mPa*s")
    sheet.not_checked("The maximum temperature of the film, which is above its effective temperature")
    sheet.covers(film_viscosity=viscosity, supply_viscosity=fluid.viscosity(reference))
    if np.isinf(rise):
        sheet.not_verified("The model has no oil flow and no cooling, so it gives no temperature.")
        return
    meaning = "Effective film temperature"
    sheet.covers(film_temperature=temperature)
    sheet.result("temperature_rise", "Temperature rise of the oil", rise, "K", digits=3)
    sheet.result("film_temperature", meaning, temperature, "degC", digits=3)
    sheet.margin(
        "temperature", meaning, temperature, "degC", at_most=given.temperature_limit, assuming=assuming
    )
    if not fluid.holds_for(rise):
        reason = (
            "Too little oil flows to remove the heat at the viscosity entered, so no temperature is given. "
            "The bearing needs a higher supply_pressure, or cooling."
        )
        sheet.out_of_range(reason, "temperature_rise", "film_temperature", "temperature")
    elif fluid.oil is None and rise > _NOTABLE_RISE:
        amount = sheet.format(rise, "K", digits=3)
        sheet.not_verified(
            f"The viscosity is taken as entered, although the oil warms by {amount}. Enter oil_grade in "
            "its place, and the sheet will find the viscosity of the hot film."
        )
    if fluid.oil is not None and viscosity < 2e-6 * given.density:
        sheet.not_verified("The hot oil is below 2 mm²/s, which is outside the range of Walther's law.")


def check_peak_temperature(sheet: Sheet, inlet: float, rise: float) -> None:
    """Screen the hottest part of a film of fresh oil, which we assume to warm by twice the effective rise."""
    limit = max(_PEAK_LIMIT, sheet.given.temperature_limit + _PEAK_MARGIN)
    if limit < inlet + 2 * rise < np.inf and "temperature" not in sheet.findings.withheld:
        sheet.not_verified(
            f"The hottest part of the film may exceed {sheet.format(limit, 'degC', digits=3)}, because it "
            "may warm by twice the effective rise. Use more clearance, more flow or a thinner oil."
        )


def check_film(sheet: Sheet, diameter: float, minimum_film: float, unit_load: float) -> None:
    """Check the minimum film thickness and the unit load against limits that suit this bearing."""
    given = sheet.given
    trumpler = 5.08e-6 + 4e-5 * diameter
    sheet.covers(film_fraction=minimum_film / trumpler, unit_load=unit_load)
    usual_limit = max(trumpler, 3 * given.roughness)
    limit = sheet.assume("film_limit", usual_limit, "Trumpler's limit, or 3 × roughness")
    sheet.margin(
        "film", "Minimum film thickness", minimum_film, "um", at_least=max(limit, 3 * given.roughness)
    )
    sheet.result("mean_pressure", "Unit load (load over projected area)", unit_load, "MPa", digits=3)
    sheet.margin("unit_load", "Unit load", unit_load, "MPa", at_most=given.unit_load_limit)


def enter_proportions(
    sheet: Sheet, *, radius: float, length: float, clearance: float, minimum_film: float, rise: float
) -> None:
    """Enter the groups that the envelope bounds for both a journal and a cone."""
    sheet.covers(
        length_ratio=length / (2 * radius),
        film_slope=minimum_film / length,
        surface_speed=sheet.given.speed * radius,
        film_cooling=sheet.given.cooling / (2 * radius * length),
    )
    if np.isfinite(rise):
        sheet.covers(journal_growth=STEEL_EXPANSION * radius * rise / clearance)


def check_range(
    sheet: Sheet, viscosity: float, radius: float, length: float, gap: float, peak: float
) -> None:
    """Withhold the results if Reynolds' equation does not hold. `gap` is the film of a centred journal."""
    reynolds = sheet.given.density * sheet.given.speed * radius * gap / viscosity
    laminar_limit = min(41 * np.sqrt(radius / gap), 1000.0)
    sheet.margin("laminar", "Reynolds number for laminar flow", reynolds, at_most=laminar_limit)
    if reynolds > laminar_limit:
        withhold(sheet, "The film is not laminar. Turbulence adds friction and heat, and is not modelled.")
    if gap > 0.05 * min(radius, length):
        withhold(
            sheet, "The gap exceeds 5 % of the radius or length, but Reynolds' equation needs a thin film."
        )
    if peak > _MAX_PRESSURE:
        limit = sheet.format(_MAX_PRESSURE, "MPa", digits=2)
        withhold(sheet, f"The film pressure exceeds {limit}, so elastic deformation cannot be neglected.")


def withhold(sheet: Sheet, reason: str) -> None:
    """Withhold every result and check, among those entered so far, that comes from the film's solution."""
    independent = {
        "oil",
        "mean_pressure",
        "centrifugal_pressure",
        "unit_load",
        "starting",
        "wedging",
        "laminar",
    }
    sheet.out_of_range(reason, *{*sheet.findings.results, *sheet.findings.margins} - independent)
    sheet.answer("This bearing is outside the range of the model, so no film thickness is given.")


def is_withheld(sheet: Sheet) -> bool:
    """Return whether the film's solution is outside its range, and so must not be printed or drawn."""
    return "least_film" in sheet.findings.withheld


def viscosity_law(sheet: Sheet) -> str:
    """Return the section of method.md that says where the viscosity comes from."""
    return "fixed-viscosity" if "viscosity" in sheet.inputs.in_use() else "walthers-law"
