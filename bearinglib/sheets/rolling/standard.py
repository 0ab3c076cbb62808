"""The standard method for the sheet's bearing (ISO 281 and ISO 76), and its working."""

import math

from bearinglib.models import rolling
from bearinglib.models.rolling import standard
from bearinglib.models.rolling.standard import Duty
from bearinglib.sheets import Given, Sheet, screens
from bearinglib.sheets.rolling import catalogue, solving
from bearinglib.show import number

_DEEP_GROOVE_SET = math.radians(10)  # the tables have no factors for two opposed rows at 0°


def one_bearing(given: Given) -> rolling.Ratings:
    """Return one bearing's ratings: as entered, or else from its internal geometry."""
    own = solving.own_ratings(solving.nominal_bearing(given))
    return rolling.Ratings(given.static_rating or own.static, given.dynamic_rating or own.dynamic)


def evaluate(given: Given) -> Duty | None:
    """Return the duty by the standard, or None for a thrust bearing that it does not cover here."""
    rollers, (bearings, opposing) = given.kind == "roller", _loaded_side_first(given)
    if rollers:
        factors = standard.RADIAL_ONLY
    elif solving.is_thrust_bearing(given):
        if given.radial_load or not (given.dynamic_rating and given.static_rating):
            return None
        factors = standard.AXIAL_ONLY
    else:
        # Of an unequal set, the larger side counts alone, and the smaller side counts as one of a pair.
        opposed, relative_load = opposing >= bearings, _relative_load(given)
        angle = _DEEP_GROOVE_SET if opposed and not given.contact_angle else given.contact_angle
        factors = standard.ball_factors(contact_angle=angle, relative_load=relative_load, opposed=opposed)
        bearings *= 2 if opposed else 1
    axial_load = 0.0 if rollers else abs(given.axial_load)
    return Duty(one_bearing(given), bearings, rollers, factors, given.radial_load, axial_load)


def _loaded_side_first(given: Given) -> tuple[int, int]:
    first, second = solving.sides(given)
    return (second, first) if second and given.axial_load < 0 else (first, second)


def _relative_load(given: Given) -> float:
    """Return Fa/(Z D²) of one bearing, in MPa."""
    return abs(given.axial_load) / (_loaded_side_first(given)[0] * given.balls * given.ball_diameter**2 * 1e6)


def show_working(sheet: Sheet, found: Duty) -> None:
    """Enter the standard's formulas with the numbers put in, leaving out any result that is withheld."""
    given, withheld, table_entry = sheet.given, sheet.findings.withheld, ""
    if "static_safety_factor" in withheld or not found.load:
        return
    forces = (found.ratings.dynamic, found.ratings.static, found.load, found.static_load)
    dynamic, static, load, static_load = (sheet.format(force, "N") for force in forces)
    one_dynamic, one_static = sheet.format(found.one.dynamic, "N"), sheet.format(found.one.static, "N")
    otherwise = "estimated" if catalogue.balls_estimated(sheet) else "from the internal geometry"
    sources = ["entered" if sheet.entered(f"{kind}_rating") else otherwise for kind in ("dynamic", "static")]
    lines = [f"One bearing: C = {one_dynamic} ({sources[0]}) and C₀ = {one_static} ({sources[1]})"]
    if (count := found.bearings) > 1:
        lines.append(
            f"{count} bearings carry the load: C = {count}^0.7 × {one_dynamic} = {dynamic} and "
            f"C₀ = {count} × {one_static} = {static}"
        )
    if found.axial_load and given.contact_angle < math.radians(20):
        table_entry = f" (at Fa/(Z D²) = {_relative_load(given):.3g} MPa on one bearing)"
    lines += screens.load_working(sheet, found, "N", table_entry)
    lines.append(f"s₀ = C₀/P₀ = {static}/{static_load} = {number(found.static_safety, 3)}")
    if "catalogue_life" not in withheld:
        revolutions = found.revolutions(found.load)
        power, millions = "^(10/3)" if found.rollers else "³", number(revolutions / 1e6, 4)
        lines.append(f"L₁₀ = (C/P){power} = ({dynamic}/{load}){power} = {millions} million revolutions")
        if given.speed:
            hours = sheet.format(revolutions * 2 * math.pi / given.speed, "h", digits=3)
            rpm = sheet.format(given.speed, "rpm")
            lines.append(f"L₁₀h = 10⁶ L₁₀/(60 n) = 10⁶ × {millions}/(60 × {rpm}) = {hours}")
        if (percent := 100 * given.reliability) > 90.01:
            a1 = float(rolling.reliability_factor(reliability=given.reliability))
            lines.append(f"The life at {percent:.4g} % reliability is a₁ L₁₀, with a₁ = {a1:.3f}")
    sheet.working("Standard method (ISO 281 and ISO 76)", lines)
