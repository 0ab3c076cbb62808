"""The load factors and the equivalent loads of each kind of bearing."""

import math
from dataclasses import replace

from bearinglib.models.rolling import standard
from bearinglib.models.rolling.standard import Duty, LoadFactors
from bearinglib.sheets import Sheet, screens

LIVES = ("basic_life", "adjusted_life", "life_factor", "modified_life", "life")
OPPOSED = ("pair", "back-to-back", "face-to-face")
_USUAL_F0, _RANGE_OF_F0 = 14.0, (11.0, 17.0)
_END_OF_TABLE = 6.89  # of f₀ Fa/C₀
_ROUNDING = 0.12  # a catalogue's rounded factors agree with each other within this fraction


def equivalent_loads(sheet: Sheet) -> tuple[Duty, list[float]]:
    """Enter the equivalent loads with their working. Return the duty, and other values that P may have."""
    given, rollers = sheet.given, sheet.given.kind.endswith("roller")
    # Of two opposed thrust bearings, only one carries the axial load.
    alone = given.arrangement == "single" or (given.kind == "thrust-ball" and given.arrangement in OPPOSED)
    if given.kind == "thrust-ball":
        factors, *others = [_thrust_factors(sheet)]
    else:
        factors, *others = [_roller_factors(sheet)] if rollers else _ball_factors(sheet)
    one = standard.Ratings(given.static_rating or 0.0, given.dynamic_rating)
    duty = Duty(one, 1 if alone else 2, rollers, factors, given.radial_load, given.axial_load)
    possible = [replace(duty, factors=other).load for other in others]
    if not alone:
        each, both = (sheet.format(ratings.dynamic, "kN") for ratings in (one, duty.ratings))
        multiple = duty.ratings.dynamic / one.dynamic
        sheet.working("Equivalent loads", [f"C of the pair = {multiple:.3f} × {each} = {both}"])
    sheet.working("Equivalent loads", screens.load_working(sheet, duty, "kN"))
    meaning = "Equivalent dynamic load P"
    sheet.result("equivalent_load", meaning, duty.load, "N", between=possible, because="f₀ is estimated")
    sheet.result("static_load", "Equivalent static load P₀", duty.static_load, "N")
    if 0 < factors.e < math.inf:
        sheet.result("load_ratio_limit", "Limit e of Fa/Fr", factors.e, digits=3)
    if given.kind in ("angular-contact", "tapered-roller") or given.arrangement in OPPOSED:
        _note_the_other_bearing(sheet, factors)
    return duty, possible


def _ball_factors(sheet: Sheet) -> list[LoadFactors]:
    """Return the factors, followed by those at each end of the range of f₀ if that was estimated."""
    given, angle = sheet.given, sheet.given.contact_angle or 0.0
    if (given.kind == "deep-groove") != (angle == 0) or angle > standard.LARGEST_RADIAL_ANGLE:
        raise ValueError(
            "contact_angle must be 0 or empty for a deep-groove bearing, and above 0 but at most 45° for an "
            "angular-contact bearing. Above 45°, the kind is thrust-ball"
        )
    opposed, f0 = given.arrangement in OPPOSED, given.factor_f0
    screens.check_static_factor(sheet, angle)
    if not given.axial_load or math.degrees(angle) > 19.999:
        return [standard.ball_factors(contact_angle=angle, opposed=opposed)]
    if given.static_rating is None:
        raise ValueError("Enter static_rating, on which this bearing's factors under an axial_load depend")
    values = [f0] if f0 else [sheet.estimate("factor_f0", _USUAL_F0, "as usual"), *_RANGE_OF_F0]
    ratio = given.axial_load * math.cos(angle) / given.static_rating
    if given.arrangement == "tandem":
        ratio /= 2
    symbols = "f₀ Fa cos α/C₀, of one bearing," if angle else "f₀ Fa/C₀"
    sheet.working("Equivalent loads", [f"{symbols} = {values[0]:g} × {ratio:.4f} = {values[0] * ratio:.3f}"])
    if not angle and values[0] * ratio > _END_OF_TABLE:
        sheet.out_of_range("f₀ Fa/C₀ exceeds 6.89, where the table of load factors in ISO 281 ends.", *LIVES)
    return [
        standard.ball_factors(contact_angle=angle, relative_load=f * ratio, opposed=opposed) for f in values
    ]


def _thrust_factors(sheet: Sheet) -> LoadFactors:
    given = sheet.given
    angle = sheet.assume("contact_angle", math.pi / 2, "usual for a thrust ball bearing")
    if math.isclose(angle, math.pi / 2):
        if given.radial_load:
            raise ValueError("A thrust ball bearing with a contact_angle of 90° cannot carry a radial_load")
        return standard.AXIAL_ONLY
    if angle < math.radians(44.999):
        raise ValueError(
            "The contact_angle of a thrust bearing is at least 45°. Below it, use angular-contact"
        )
    opposed = given.arrangement in OPPOSED
    factors = standard.thrust_ball_factors(contact_angle=max(angle, math.pi / 4), opposed=opposed)
    if given.radial_load:
        sheet.not_verified(
            "The factors X and Y of a thrust bearing under a radial_load have not been checked against ISO "
            "281. Find P from the catalogue, and enter it as the axial_load."
        )
    if not opposed and given.axial_load <= factors.e * given.radial_load:
        sheet.out_of_range(
            f"A single-direction thrust bearing needs Fa/Fr above e = {factors.e:.2f}.", *LIVES
        )
    return factors


def _roller_factors(sheet: Sheet) -> LoadFactors:
    given = sheet.given
    if given.kind == "cylindrical-roller":
        if given.contact_angle or not given.radial_load:
            raise ValueError("A cylindrical roller bearing has no contact_angle, and needs a radial_load")
        if given.axial_load:
            reason = "ISO 281 has no factor for an axial_load on a cylindrical roller bearing's flanges."
            sheet.out_of_range(f"{reason} Ask the manufacturer what they can carry.", *LIVES)
        return standard.RADIAL_ONLY
    spherical = given.kind == "spherical-roller"
    # Each Y is proportional to cot α, so any one factor implies the angle, and with it the others.
    at_45 = standard.roller_factors(contact_angle=math.pi / 4, opposed=spherical)
    fields = {f"factor_{field}": field for field in ("y", "e", "y0", "y1") if field != "y1" or spherical}
    angles = [given.contact_angle] if given.contact_angle else []
    for name, field in fields.items():
        if value := getattr(given, name):
            ratio = value / getattr(at_45, field)
            angles.append(math.atan(ratio if field == "e" else 1 / ratio))
    if not angles:
        if given.axial_load:
            raise ValueError(
                "Enter the catalogue's factor_e and factor_y, or contact_angle, for an axial_load"
            )
        return standard.RADIAL_ONLY
    if math.tan(max(angles)) > (1 + _ROUNDING) * math.tan(min(angles)):
        sheet.not_verified("The entered factors do not belong to one contact angle. Check e and each Y.")
    implied = standard.roller_factors(contact_angle=angles[0], opposed=spherical)
    known = {
        field: sheet.estimate(name, getattr(implied, field), "from the contact angle or the other factors")
        for name, field in fields.items()
    }
    factors = replace(implied, **known)
    return standard.opposed_rollers(factors) if given.arrangement in OPPOSED else factors


def _note_the_other_bearing(sheet: Sheet, factors: LoadFactors) -> None:
    given = sheet.given
    if given.arrangement in OPPOSED:
        sheet.not_checked("The preload of the pair, and any moment: the factors assume neither")
        return
    sheet.not_checked("The opposing bearing, whose induced thrust must be included in the axial load")
    if factors.y:
        induced = given.radial_load * (0.5 / factors.y if given.kind == "tapered-roller" else factors.e)
        sheet.result("induced_thrust", "Axial load induced by the radial load", induced, "N")
        if given.axial_load < 0.99 * induced:
            sheet.not_verified(
                f"The radial load induces a thrust of {sheet.format(induced, 'N', digits=3)}, which is more "
                "than the axial load. An opposing bearing must supply it, or the rings will separate. "
                "Enter the total as the axial_load."
            )
