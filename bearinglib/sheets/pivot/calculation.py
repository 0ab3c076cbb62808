"""The pivot sheet's calculation: one bearing's size, its contact pressure and the stress in its shaft."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import brentq

from bearinglib.models import hertz, pivot
from bearinglib.sheets import Given, Sheet, explained
from bearinglib.sheets.pivot import comparison, running, shapes
from bearinglib.sheets.pivot.shapes import CONFORMING, TORQUE, VEE_RIM, Chosen, modulus

_GROUP, _STRESS = "Contact and shaft", "Nominal stress in the shaft"
_FRICTION_SPREAD = np.array([0.7, 1.3])
_SOFT_MODULUS = 150e9  # Pa: above that of brass or bronze, and below that of steel
_USED_BY = {
    "inner_ratio": CONFORMING,
    "cone_angle": ("cone", "ball"),
    "olive_ratio": ("journal",),
    "clearance": ("journal", "hemisphere"),
    "cup_radius": ("vee",),
    "tip_radius": ("vee",),
}
# What is withheld if the model of the contact pressure does not hold, and if the pivot leaves its seat.
_FROM_PRESSURE = ("peak_pressure", "pressure", "contact_radius", "pv", "temperature_rise", "temperature")
_FROM_SEATING = (*_FROM_PRESSURE, "torque", "offset", "sliding_speed", "power", "wear_life")


@dataclass(frozen=True)
class Solved:
    bearing: Chosen
    compared: dict[str, pivot.Design]


@explained
def calculate(sheet: Sheet) -> Solved:
    given = sheet.given
    if given.diameter is not None:
        sheet.assume("shape", "journal", "a diameter was entered, but no shape")
    comparing = given.shape == "compare"
    name = "journal" if comparing else given.shape
    if name == "vee" and given.tip_radius >= given.cup_radius:
        raise ValueError("tip_radius must be less than cup_radius, or the tip cannot reach the cup's bottom")
    _sort_inputs(sheet, name, comparing)
    bearing = _check_pressure_and_stress(sheet, name)
    if name == "vee":
        _check_vee(sheet)
    elif name == "journal":
        _check_journal(sheet, bearing.diameter)
    else:
        _check_seat(sheet, name, bearing.diameter)
    _enter_proportions(sheet, bearing)
    running.check(sheet, bearing)
    sheet.not_checked(
        "Fatigue, and the stress concentration at the shoulder",
        "Shock, cracking of the seat, lubricant, dirt and corrosion",
    )
    _answer(sheet, bearing)
    return Solved(bearing, comparison.compare(sheet) if comparing else {})


def _sort_inputs(sheet: Sheet, name: str, comparing: bool) -> None:
    """Set aside the inputs of other shapes, and mark the defaults that no check depends on."""
    given = sheet.given
    unused = [parameter for parameter, users in _USED_BY.items() if name not in users]
    if name == "vee" or given.diameter is not None:
        unused.append("smallest_diameter")
    if name == "vee" and given.diameter is None:
        unused += ["allowable_stress", "overhang"]
    if comparing:
        _keep_defaults(sheet, "for the comparison only", *unused)
    else:
        sheet.set_aside(unused)
    flat = shapes.is_flat(name, given)
    if not given.transverse_load:
        _keep_defaults(sheet, "there is no radial load", "overhang")
    if flat:
        _keep_defaults(sheet, "there is no radial load", "olive_ratio", "clearance")
    if flat or name in CONFORMING:
        _keep_defaults(sheet, "the surfaces conform", "shaft_modulus", "jewel_modulus")


def _keep_defaults(sheet: Sheet, reason: str, *names: str) -> None:
    for name in names:
        sheet.assume(name, getattr(sheet.given, name), reason)


def _check_pressure_and_stress(sheet: Sheet, name: str) -> Chosen:
    """Return the bearing, sized unless its diameter is given, after checking it under both loads."""
    given, diameter, reason = sheet.given, sheet.given.diameter, ""
    if diameter is None and name != "vee":
        diameter, reason = _minimum_diameter(given, name)
        sheet.result("governed_by", "The diameter is governed by the", reason, group=_GROUP)
        if diameter > given.smallest_diameter:
            _keep_defaults(sheet, "it does not govern", "smallest_diameter")
    rubbing = shapes.rubbing_of(name, given, diameter)
    torques = shapes.rubbing_of(name, given, diameter, friction=given.friction * _FRICTION_SPREAD).torque
    if name != "vee":
        sheet.result("diameter", "Diameter of the contact", diameter, "mm", group=_GROUP)
    spread: dict[str, Any] = {"between": torques, "because": "friction coefficient ±30 %"}
    sheet.result("torque", "Friction torque", rubbing.torque, TORQUE[0], us=TORQUE[1], digits=3, **spread)
    pressure = "Peak contact pressure", rubbing.peak_pressure, "MPa"
    fits_exactly = name in CONFORMING or (name == "hemisphere" and not given.clearance)
    assuming = "the pivot fits its seat exactly. Any mismatch raises the pressure" if fits_exactly else ""
    sheet.result("peak_pressure", *pressure, group=_GROUP)
    sheet.margin("pressure", *pressure, at_most=given.allowable_pressure, assuming=assuming)
    if rubbing.peak_pressure > 0.05 * modulus(given):
        reason_out = "The pressure exceeds 5 % of the contact modulus, but the theory assumes small strains."
        sheet.out_of_range(reason_out, *_FROM_PRESSURE)
    if diameter is None:
        sheet.not_checked("The strength of the shaft: enter diameter")
    else:
        stress = shapes.shaft_stress(name, given, diameter, rubbing.torque)
        sheet.result("shaft_stress", _STRESS, stress, "MPa", group=_GROUP)
        sheet.margin("shaft_stress", _STRESS, stress, "MPa", at_most=given.allowable_stress)
        sheet.covers(pivot_strain=stress / given.shaft_modulus)
        if given.speed and given.transverse_load:
            sheet.covers(rotating_stress=stress)
    return Chosen(name, diameter, rubbing, reason)


def _enter_proportions(sheet: Sheet, bearing: Chosen) -> None:
    """Enter the pressure and the proportions that the envelope bounds."""
    given, pressure = sheet.given, bearing.rubbing.peak_pressure
    softer = min(given.shaft_modulus, given.jewel_modulus)
    sheet.covers(contact_pressure=pressure, contact_strain=pressure / softer)
    if softer < _SOFT_MODULUS:
        sheet.covers(soft_pressure=pressure)
    if bearing.name == "vee":
        sheet.covers(tip_ratio=given.tip_radius / given.cup_radius)
    elif bearing.name in _USED_BY["clearance"] and given.transverse_load and given.clearance:
        sheet.covers(pivot_clearance=given.clearance / bearing.diameter)


def _minimum_diameter(given: Given, name: str) -> tuple[float, str]:
    """Return the minimum diameter, rounded up to three figures in SI, and the limit that governs it."""

    def log_utilisation(log_diameter: float) -> float:
        return math.log(max(*shapes.utilisation(name, given, math.exp(log_diameter)).values(), 1e-9))

    low = math.log(given.smallest_diameter)
    if (excess := log_utilisation(low)) <= 0:
        return given.smallest_diameter, "smallest diameter"
    # Both stresses fall faster than the square root of the diameter grows, which bounds the search.
    diameter = math.exp(brentq(log_utilisation, low, low + 2 * excess + 0.1, xtol=1e-4))
    step = 10.0 ** (math.floor(math.log10(diameter)) - 2)
    steps = math.ceil(diameter / step)
    while max((used := shapes.utilisation(name, given, steps * step)).values()) > 1:
        steps += 1
    return steps * step, max(used, key=lambda limit: used[limit])


def _check_journal(sheet: Sheet, diameter: float) -> None:
    given = sheet.given
    olive = given.olive_ratio * diameter
    if shapes.olive_hole(given, diameter, olive).half_width > 0.1 * min(diameter, 2 * olive):
        sheet.out_of_range(
            "The journal's contact is not narrow compared with the shaft and the olive radius, "
            "as the half-space model requires.",
            *_FROM_PRESSURE,
        )
    if given.transverse_load and not given.clearance:
        sheet.not_verified(
            "With no clearance the journal cannot turn, and any clearance raises its pressure."
        )
    if given.axial_load:
        sheet.not_checked("Tilt or crown of the flat end, which is assumed to carry a uniform pressure")


def _check_seat(sheet: Sheet, name: str, diameter: float) -> None:
    given = sheet.given
    force = float(shapes.design(name, given).thrust)
    sheet.result("seating_force", "Axial load needed to keep it seated", force, "N", group=_GROUP)
    if force:
        sheet.margin("seating", "Axial load that seats the pivot", given.axial_load, "N", at_least=force)
    if given.axial_load < force:
        sheet.out_of_range(
            "The radial load would push the pivot out of its seat. Add an opposing pivot or a spring, "
            "and include its force in axial_load.",
            *_FROM_SEATING,
        )
    if name in _USED_BY["cone_angle"] and given.cone_angle > np.radians(45.01):
        sheet.not_verified("A cone of less than 90° included angle wedges, and may split its seat.")
    if name == "hemisphere" and given.clearance:
        extent = _contact_radius(given, diameter / 2, (diameter + given.clearance) / 2) / (diameter / 2)
        if extent > 0.5 or math.asin(extent) + _load_angle(given) > np.pi / 2:
            reason = "The contact spans more than half the ball or reaches the rim, beyond Hertz's theory."
            sheet.out_of_range(reason, *_FROM_PRESSURE)


def _check_vee(sheet: Sheet) -> None:
    given, angle = sheet.given, _load_angle(sheet.given)
    radius = _contact_radius(given, given.tip_radius, given.cup_radius)
    offset = (given.cup_radius - given.tip_radius) * math.sin(angle)
    edge = angle + math.asin(min(radius / given.cup_radius, 1))
    sheet.result("offset", "Radial offset of the shaft", offset, "um", digits=3)
    sheet.result("contact_radius", "Radius of the contact", radius, "um", group=_GROUP)
    sheet.margin("climb", "Angle of the contact's edge from the axis", edge, "deg", at_most=VEE_RIM)
    if edge > VEE_RIM:
        sheet.out_of_range(
            "In a 110° vee the contact would leave the spherical part of the cup. "
            "Increase the axial load, or carry the radial load on a journal.",
            *_FROM_SEATING,
        )
    if given.diameter and given.tip_radius * math.sin(angle) + radius > given.diameter / 2:
        sheet.out_of_range("The contact would pass the edge of so thin a shaft.", *_FROM_SEATING)
    if radius > 0.1 * given.tip_radius:
        reason = "The contact is not small compared with the tip, as Hertz's theory requires."
        sheet.out_of_range(reason, *_FROM_PRESSURE)
    sheet.not_checked("Whether the offset is acceptable, and bending of the tapered tip")


def _load_angle(given: Given) -> float:
    return math.atan2(given.transverse_load, given.axial_load)


def _contact_radius(given: Given, ball: float, cup: float) -> float:
    load, relative = math.hypot(given.axial_load, given.transverse_load), ball * cup / (cup - ball)
    return float(hertz.point_contact(load=load, rx=relative, ry=relative, modulus=modulus(given)).semi_major)


def _answer(sheet: Sheet, bearing: Chosen) -> None:
    sentences = []
    if bearing.governed_by:
        size = sheet.format(bearing.diameter, "mm")
        sentences.append(f"The minimum diameter is {size}, governed by the {bearing.governed_by}.")
        if sheet.findings.checks("not met"):
            sentences.append("Do not use this size, because it fails another check.")
        elif "pressure" in sheet.findings.withheld:
            sentences.append("This size is not verified, because the contact is outside the model's range.")
    if "torque" not in sheet.findings.withheld:
        torque = sheet.format(float(bearing.rubbing.torque), *TORQUE, digits=3)
        sentences.append(f"Before any wear, the friction torque is {torque}.")
    if sheet.given.shape == "compare":
        sentences.append("No shape was chosen, so a journal was calculated. It needs no seating force.")
    sheet.bearing(shapes.described(sheet, bearing))
    sheet.answer(" ".join(sentences), "torque", "worn_in_torque", "offset", "wear_life")
