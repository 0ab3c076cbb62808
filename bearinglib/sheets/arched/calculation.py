"""The calculation of the arched-bearing sheet."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from bearinglib.models import arched
from bearinglib.models.checks import NoEquilibrium
from bearinglib.models.fatigue import is_steel
from bearinglib.models.rolling.rating import BALL_STATIC_PRESSURE
from bearinglib.sheets import Given, Sheet, explained, screens

_LARGEST_BALL = 0.02543  # m: ISO 281 reduces the capacity of balls over one inch
_ORBIT = "the balls may orbit faster or slower"
_UNSLOWED = "the arch may not reduce the orbital speed"
_REPORTS_FACTOR = 5  # the material factor that the model's lives include
_SHORTEST_LIFE = 8e6  # revolutions without a material factor, at half the dynamic capacity
_CONTACTS = {"inner": "Inner contact", "right": "Loaded (right) outer arc", "left": "Second (left) outer arc"}


@explained
def calculate(sheet: Sheet) -> arched.Solution:
    """Enter the results and checks on the sheet, and return the state of the balls."""
    given, bearing = sheet.given, bearing_of(sheet.given)
    if given.required_life and not given.speed:
        raise ValueError("Enter the speed, without which required_life cannot be checked.")
    state = arched.solve(bearing, axial_load=given.axial_load, speed=given.speed)
    groove = (
        f"an arch of {sheet.format(given.arch, 'mm', digits=3)}" if given.arch else "a conventional groove"
    )
    sheet.bearing(f"ball bearing with {groove}, pitch diameter {sheet.format(given.pitch_diameter, 'mm')}")
    _check_the_range(sheet, state)
    _life_results(sheet, bearing, state)
    if given.contact_angle is not None:
        sheet.set_aside(["diametral_play"])
        sheet.result("play", "Diametral play that gives this angle", bearing.diametral_play, "mm")
    sheet.result("contacts", "Contacts on each ball", 3 if state.left_load > 0 else 2)
    sheet.result("free_angle", "Free contact angle", bearing.free_angle, "deg")
    sheet.covers(free_angle=bearing.free_angle)
    sheet.result("end_play", "End play", bearing.end_play, "mm")
    sheet.result("orbital_speed", "Orbital speed of the balls", state.orbital_speed, "rpm")
    for name, contact in _CONTACTS.items():
        sheet.result(f"{name}_load", f"{contact}: load", getattr(state, f"{name}_load"), "N")
        sheet.result(f"{name}_angle", f"{contact}: contact angle", getattr(state, f"{name}_angle"), "deg")
    _check_the_arch(sheet, bearing, state)
    _check_skidding(sheet, bearing, state)
    _answer(sheet, state)
    sheet.not_checked(
        "Radial and moment loads, and the depth of the grooves",
        "The oil film, friction and heat, and the loss of clearance to fits and temperature",
        "The cage, and the stress in the rings at speed",
    )
    return state


def _life_results(sheet: Sheet, bearing: arched.ArchedBearing, state: arched.Solution) -> None:
    """Enter the life, the gain and the centrifugal force, with their ranges over the orbital speed."""
    given = sheet.given
    outer_control = solve_if_possible(given, bearing, given.speed, "outer-control") if given.speed else None
    conventional = solve_if_possible(given, replace(bearing, arch=0.0), given.speed)
    unslowed = None  # the cautious case: three-point contact, with a conventional groove's centrifugal force
    if conventional and state.left_load > 0 and conventional.centrifugal_force > state.centrifugal_force:
        density = bearing.density * conventional.centrifugal_force / state.centrifugal_force
        unslowed = solve_if_possible(given, replace(bearing, density=density), given.speed)
    orbits = [one for one in (state, outer_control, unslowed) if one] if outer_control or unslowed else []
    clear = not state.tip_margin < 0  # if not, the true life may lie below any range that the model gives
    life = 3600 * life_hours(given, state)
    lives = [3600 * life_hours(given, one) for one in orbits if clear]
    sheet.result("life", "Fatigue life L₁₀", life, "h", digits=3, between=lives, because=_ORBIT)
    if given.required_life:
        assuming = "" if sheet.entered("material_factor") else "the steel has a material factor of 5"
        limit = given.required_life
        sheet.margin("life", "Fatigue life", life, "h", at_least=limit, between=lives, assuming=assuming)
    elif given.speed:
        sheet.covers(unrequired_life=life)
    if conventional and given.speed:
        gains = [one.life_hours / conventional.life_hours - 1 for one in (state, unslowed) if one]
        meaning = "Gain in life over a conventional groove with the same play"
        ends = gains if unslowed and clear else []
        sheet.result("gain", meaning, gains[0], "percent", digits=3, between=ends, because=_UNSLOWED)
    forces, meaning = [one.centrifugal_force for one in orbits], "Centrifugal force on a ball"
    sheet.result("centrifugal_force", meaning, state.centrifugal_force, "N", between=forces, because=_ORBIT)
    if outer_control and abs((ratio := state.centrifugal_force / outer_control.centrifugal_force) - 1) > 0.15:
        sheet.warn(
            "The balls are assumed to rotate about an axis parallel to the shaft, and here that matters: the "
            f"centrifugal force is {ratio:.2f} times that under outer-raceway control. For a conventional "
            "groove, the rolling sheet uses outer-raceway control."
        )


def bearing_of(given: Given) -> arched.ArchedBearing:
    """Return the bearing, with the play that gives its contact angle if that was entered."""
    values = {field.name: getattr(given, field.name) for field in fields(arched.ArchedBearing)}
    if given.contact_angle is None:
        return arched.ArchedBearing(**values)
    tight = arched.ArchedBearing(**values | {"diametral_play": 0.0})
    if given.contact_angle < tight.free_angle - 1e-7:
        minimum = f"{tight.free_angle:.5g} rad"
        raise ValueError(
            f"contact_angle must be at least {minimum}, which this arch gives with no play at all."
        )
    radial = (tight.inner_reach + tight.outer_reach) * np.cos(given.contact_angle)
    return replace(tight, diametral_play=max(2 * float(tight.radial_spacing - radial), 0.0))


def solve_if_possible(
    given: Given, bearing: arched.ArchedBearing, speed: Any, ball_axis: str = "shaft"
) -> arched.Solution | None:
    """Return the solution of a case for comparison, or None if it has no equilibrium."""
    try:
        return arched.solve(bearing, axial_load=given.axial_load, speed=speed, ball_axis=ball_axis)
    except NoEquilibrium:
        return None


def life_hours(given: Given, state: arched.Solution) -> Any:
    """Return the life in hours, with the entered material factor."""
    return state.life_hours * given.material_factor / _REPORTS_FACTOR


def _answer(sheet: Sheet, state: arched.Solution) -> None:
    given, failed = sheet.given, sheet.findings.checks("not met")
    if not given.speed:
        text = "At rest the bearing has no fatigue life to give."
    elif "life" in sheet.findings.withheld:
        text = "No life is given, because the method does not hold for this case."
    else:
        life = sheet.format(3600 * life_hours(given, state), "h", digits=3)
        text = f"The fatigue life L₁₀ is {life}, with a material factor of {given.material_factor:g}."
        if "life" in failed:
            text += f" This is less than the required {sheet.format(given.required_life, 'h', digits=3)}."
        if "skidding" in failed:
            text += " The balls may skid under so light an axial load, and the life does not hold if they do."
    gain = ["gain"] if given.arch > 0 else []
    sheet.answer(text, "life", *gain, "contacts", "centrifugal_force")


def _check_the_arch(sheet: Sheet, bearing: arched.ArchedBearing, state: arched.Solution) -> None:
    if bearing.arch > 0:
        meaning = "Distance from contact ellipse to arch tip"
        sheet.result("tip_margin", meaning, state.tip_margin, "mm")
        warning = (
            "Choose an arch that keeps the ellipses well away from the tip, because close contacts still "
            "interact. It is safer to make the arch slightly too wide than too narrow."
        )
        sheet.margin("tip", meaning, state.tip_margin, "mm", at_least=0, warning=warning)
    if bearing.seat_angle > bearing.free_angle:
        sheet.warn(
            "This arch is so wide that even an unloaded ball rests on both arcs. "
            "The free contact angle is only nominal."
        )


def _check_skidding(sheet: Sheet, bearing: arched.ArchedBearing, state: arched.Solution) -> None:
    given = sheet.given
    sizes = given.pick("ball_diameter", "pitch_diameter", "balls", "density")
    duty = {"contact_angle": float(bearing.free_angle), "speed": given.speed, "friction": given.friction}
    if not (given.speed and state.left_load > 0):
        screens.check_skidding(sheet, given.axial_load, **sizes, **duty)
        return
    # A ball whose axis is parallel to the shaft has no gyroscopic moment, and so needs no axial load.
    sheet.result("least_thrust", "Minimum axial load against gyroscopic skidding", 0.0, "N")
    sheet.margin("skidding", "Axial load against skidding", given.axial_load, "N", at_least=0)
    sheet.out_of_range(
        "Skidding could not be checked. In three-point contact a ball's axis is nearly parallel to the "
        "shaft, so the rule for gyroscopic skidding does not apply. The balls may still slip under the "
        "drag of the oil, and they generate more heat. Only a test can show whether they slip.",
        *("least_thrust", "skidding"),
    )


def _check_the_range(sheet: Sheet, state: arched.Solution) -> None:
    given = sheet.given
    pressure = max(float(state.inner.peak_pressure), float(state.right.peak_pressure))
    sheet.result("peak_pressure", "Maximum contact pressure", pressure, "MPa")
    sheet.margin("pressure", "Contact pressure (ISO 76)", pressure, "MPa", at_most=BALL_STATIC_PRESSURE)
    reasons = []
    if state.tip_margin < 0:
        overlap = sheet.format(-float(state.tip_margin), "mm", digits=3)
        reasons.append(f"A contact ellipse crosses the arch's tip by {overlap}, so Hertz's theory fails.")
    revolutions = state.life_hours * 3600 * given.speed / (2 * np.pi) if given.speed else np.inf
    if pressure > BALL_STATIC_PRESSURE or revolutions < _REPORTS_FACTOR * _SHORTEST_LIFE:
        reasons.append("The contact loads exceed the static limit or half the dynamic capacity.")
    if not is_steel(given.youngs_modulus):
        reasons.append("The fatigue constants are those of bearing steel, and this modulus is not steel's.")
    if given.ball_diameter > _LARGEST_BALL:
        reasons.append("Balls over 25.4 mm (1 in) have less capacity than this method gives (ISO 281).")
    for reason in reasons:
        sheet.out_of_range(reason, "life", "gain")
    edges = [one.angle + one.semi_major / (given.ball_diameter / 2) for one in (state.inner, state.right)]
    factor = screens.speed_factor(given.speed, given.pitch_diameter)
    sheet.covers(contact_edge=np.max(edges), angular_speed_factor=factor)
    screens.enter_row(sheet, given.ball_diameter, given.balls)
    screens.enter_pressure(sheet, pressure)
