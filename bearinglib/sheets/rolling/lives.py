"""The load ratings, the static safety and the fatigue life, each by the standard and from the contacts."""

import math
from contextlib import suppress
from dataclasses import replace

from bearinglib.models import fatigue, rolling
from bearinglib.models.checks import NoEquilibrium
from bearinglib.models.rolling.standard import Duty
from bearinglib.sheets import Sheet, screens
from bearinglib.sheets.rolling import catalogue, solving, standard
from bearinglib.sheets.rolling.catalogue import LIVES
from bearinglib.show import number

Factors = tuple[float, ...]
_GROUP = "Ratings and life"
_ESTIMATED = "the estimate of the internal geometry"
_SHORTEST_LIFE = 8e6  # revolutions, at P = 0.5 C


def rating_results(sheet: Sheet, found: Duty | None) -> None:
    """Enter one bearing's ratings and the equivalent loads."""
    given = sheet.given
    own = solving.own_ratings(solving.nominal_bearing(given))
    lowest = 0.2 if solving.is_thrust_bearing(given) else 0.4  # thrust bearings have more open grooves
    for name, meaning, calculated in (
        ("static_rating", "Basic static load rating C₀ of one bearing", own.static),
        ("dynamic_rating", "Basic dynamic load rating C of one bearing", own.dynamic),
    ):
        entered = getattr(given, name)
        _enter(sheet, name, meaning, entered or calculated, "N", catalogue.rating_range(sheet, name))
        if entered and not lowest < solving.radial_rating(given, name) / calculated < 1.5:
            sheet.not_verified(
                f"The {name} that you entered is far from what this geometry gives. It must be that of one "
                "bearing: check it, and its unit."
            )
    if found:
        _enter(sheet, "equivalent_load", "Equivalent dynamic load P (ISO 281)", found.load, "N")
        _enter(sheet, "equivalent_static_load", "Equivalent static load P₀ (ISO 76)", found.static_load, "N")
    else:
        sheet.not_verified(
            "Above 45° the standard treats a bearing as a thrust bearing. The sheet applies that method only "
            "to an axial load alone, with the catalogue's axial dynamic_rating and static_rating entered. "
            "Ratings that were not entered are radial ones."
        )


def static_results(sheet: Sheet, found: Duty | None, contact_safety: float) -> float:
    """Enter and check both static safeties, and return the lower.

    `contact_safety` is the load at which the worst contact reaches ISO 76's pressure, over its actual load.
    """
    given, factors = sheet.given, catalogue.rating_range(sheet, "static_rating")
    if given.kind == "roller":
        sheet.assume("required_static_safety", screens.ROLLER_STATIC_SAFETY, "for normal service")
    elif not solving.is_thrust_bearing(given):
        screens.check_static_factor(sheet, given.contact_angle)
    safety = contact_safety
    if given.static_rating:
        safety *= solving.radial_rating(given, "static_rating")
        safety /= solving.own_ratings(solving.nominal_bearing(given)).static
    _enter(sheet, "static_safety", "Static safety of the worst contact", safety, "", factors)
    if found:
        meaning = "Static safety factor s₀ = C₀/P₀ (ISO 76)"
        _enter(sheet, "static_safety_factor", meaning, found.static_safety, "", factors, group="")
        safety = min(safety, found.static_safety)
    ends = [safety * factor for factor in factors]
    by_standard = found and safety > 0.995 * found.static_safety
    meaning = "Static safety" if by_standard else "Static safety of the worst contact"
    sheet.margin("static_safety", meaning, safety, at_least=given.required_static_safety, between=ends)
    screens.enter_slow_safety(sheet, safety)
    if 1 <= safety < 2 and not sheet.entered("required_static_safety"):
        sheet.warn("Shock loads or quiet running call for a static safety of 2: see required_static_safety.")
    return safety


def life_results(sheet: Sheet, state: solving.Solved, found: Duty | None, safety: float) -> None:
    """Enter and check the lives, and give the sheet's answer. `safety` is the lower static safety."""
    given = sheet.given
    by_contacts = solving.life(given, state)
    by_standard = found.revolutions(found.load) if found else math.inf
    _check_the_range(sheet, min(by_contacts, by_standard), found, safety)
    standard_range = tuple(factor**3 for factor in catalogue.rating_range(sheet, "dynamic_rating"))
    contact_range, because = _contact_life_range(sheet, standard_range)
    a1 = float(rolling.reliability_factor(reliability=given.reliability))
    reliability = f"{100 * given.reliability:.4g} % reliability"

    # Without a speed, a life is given in millions of revolutions.
    unit, suffix, per_revolution = "", "_million_turns", 1e-6
    if given.speed:
        unit, suffix, per_revolution = "h", "", 2 * math.pi / given.speed
        meaning = "Life L₁₀ from the contact loads, million revolutions"
        _enter(sheet, "life_million_turns", meaning, by_contacts / 1e6, "", contact_range, because=because)
    else:
        sheet.not_checked("The life in hours, and the effects of speed: no speed was entered")
    in_unit = "" if given.speed else ", million revolutions"
    life = by_contacts * per_revolution
    meaning = f"Life L₁₀ from the contact loads{in_unit}"
    _enter(sheet, f"life{suffix}", meaning, life, unit, contact_range, because=because, group="")
    if found:
        meaning, basic = f"Basic rating life L₁₀ (ISO 281){in_unit}", by_standard * per_revolution
        _enter(sheet, f"catalogue_life{suffix}", meaning, basic, unit, standard_range, group="")
        standard.show_working(sheet, found)
    governing = a1 * min(by_contacts, by_standard) * per_revolution
    if not math.isclose(a1, 1):
        _enter(sheet, "reliability_factor", f"Life factor a₁ for {reliability}", a1, "", group="")
        if given.speed:
            meaning = f"Life from the contact loads at {reliability}"
            _enter(sheet, "reliable_life", meaning, a1 * life, "h", contact_range, because=because)
    if given.speed:
        _enter(sheet, "governing_life", "Governing life: a₁ times the shorter L₁₀", governing, "h")
    if given.required_life:
        shortest = min(by_contacts, *_lives_across_the_class(sheet)) * min(contact_range, default=1)
        shortest = min(shortest, by_standard * min(standard_range, default=1))
        ends = [a1 * shortest * per_revolution, governing]
        meaning = f"Life at {reliability}"
        sheet.margin("life", meaning, governing, "h", at_least=given.required_life, between=ends)
    elif given.speed:
        sheet.covers(unrequired_life=governing)

    text = f"The life at {reliability} is {sheet.format(governing, unit, digits=3)}"
    text += f" at {sheet.format(given.speed, 'rpm', digits=3)}" if given.speed else " million revolutions"
    lives = [f"catalogue_life{suffix}", f"life{suffix}"]
    if by_standard <= 1.005 * by_contacts:
        text += ", by ISO 281."
    else:
        text += (
            ", from the contact loads. ISO 281 gives more, but ignores clearance, preload, moment and speed."
        )
        lives.reverse()
    leading = (*lives, "reliability_factor", "static_safety_factor", "running_preload")
    sheet.answer(_qualified(sheet, text, found), *leading, "radial_stiffness", "axial_stiffness")


def _qualified(sheet: Sheet, life: str, found: Duty | None) -> str:
    """Return the answer: the sentence on the `life`, if it holds, with the static safety and the caveats."""
    given, findings = sheet.given, sheet.findings
    if solving.is_unloaded(given):
        sheet.not_verified("No load was entered.")
        return "Nothing is loaded, so there is no fatigue life to give."
    failed, sentences = findings.checks("not met"), [life]
    if "life" in findings.withheld:
        sentences = ["No life is given, because the method does not hold for this case."]
    elif "life" in failed:
        sentences.append(
            f"This is less than the required {sheet.format(given.required_life, 'h', digits=3)}."
        )
    if "life" not in findings.withheld and failed.keys() & {"skidding", "least_load"}:
        sentences.append("The bearing may skid, and the life does not hold if it does.")
    if found and "static_safety_factor" not in findings.withheld:
        sentences.append(f"The static safety factor is {number(found.static_safety, 3)}.")
        if catalogue.rating_range(sheet, "dynamic_rating") or catalogue.rating_range(sheet, "static_rating"):
            sentences.append("The load ratings are estimated.")
    return " ".join(sentences)


def _enter(
    sheet: Sheet,
    name: str,
    meaning: str,
    value: float,
    unit: str,
    factors: Factors = (),
    because: str = _ESTIMATED,
    group: str = _GROUP,
) -> None:
    """Enter a result that may lie anywhere between these `factors` times its value."""
    ends = [value * factor for factor in factors] if math.isfinite(value) else []
    sheet.result(name, meaning, value, unit, group=group, digits=3, between=ends, because=because)


def _contact_life_range(sheet: Sheet, factors: Factors) -> tuple[Factors, str]:
    """Return the factors between which the life may lie, and why. `factors` are an estimated rating's."""
    bearing = solving.nominal_bearing(sheet.given)
    if isinstance(bearing, rolling.BallBearing):
        like_rings = replace(bearing, ball_modulus=None, ball_poisson_ratio=None)
        ratio = (like_rings.contact_modulus / bearing.contact_modulus) ** fatigue.MODULUS_EXPONENT
        if ratio < 0.9:
            because = "the higher pressure under stiffer balls, which the rating ignores"
            lowest, highest = factors or (1, 1)
            return (lowest * ratio, highest), f"{because}, and {_ESTIMATED}" if factors else because
    return factors, _ESTIMATED


def _lives_across_the_class(sheet: Sheet) -> list[float]:
    """Return the lives (revolutions) at the two limits of the clearance class, or infinity for no class."""
    lives = [math.inf]
    for clearance in catalogue.clearance_limits(sheet):
        changed = sheet.given.replace(diametral_clearance=clearance)
        with suppress(NoEquilibrium):
            lives.append(solving.life(changed, solving.solve(changed)))
    return lives


def _check_the_range(sheet: Sheet, revolutions: float, found: Duty | None, safety: float) -> None:
    given = sheet.given
    refused = found and screens.check_life_equation(sheet, found, *LIVES)
    if not refused and (revolutions < _SHORTEST_LIFE or safety < 1):
        excess = "The contact loads are equivalent to more than 0.5 C or C₀"
        sheet.out_of_range(f"{excess}, which is outside the range of the ISO 281 life equation.", *LIVES)
    if given.dynamic_rating:
        return
    if not fatigue.is_steel(given.youngs_modulus):
        sheet.out_of_range("The life equation is for bearing steel, and this modulus is not steel's.", *LIVES)
    if given.kind != "roller" and min(given.inner_conformity, given.outer_conformity) < 0.515:
        sheet.not_verified(
            "The calculated rating credits so tight a groove, which ISO 281 does not. Enter dynamic_rating."
        )
