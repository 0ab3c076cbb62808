"""The limits that catalogues set on load, speed and temperature, and the values that the envelope bounds."""

import math
import re
from contextlib import suppress

import numpy as np
from scipy.constants import zero_Celsius

from bearinglib.models import rolling
from bearinglib.models.checks import NoEquilibrium
from bearinglib.models.rolling.standard import Duty
from bearinglib.sheets import Sheet, screens
from bearinglib.sheets.rolling import catalogue, solving, standard
from bearinglib.sheets.rolling.designation import is_light_series


def check(sheet: Sheet, state: solving.Solved, found: Duty | None) -> None:
    """Enter the checks on the minimum load, the axial load, the speed and the temperatures."""
    given, name = sheet.given, catalogue.designation(sheet)
    sealed = bool(name and name.sealed)
    for temperature in (given.inner_temperature, given.outer_temperature):
        screens.check_temperature(sheet, temperature, *catalogue.LIVES, sealed=sealed)
    low_limit = given.kind == "roller" or solving.is_thrust_bearing(given) or sealed
    screens.check_speed(sheet, given.pitch_diameter, low_limit=low_limit)
    deep_groove = given.kind != "roller" and not given.contact_angle
    if deep_groove and given.axial_load:
        _check_axial_load(sheet)
    if found and given.speed and (given.kind == "roller" or (given.kind == "ball" and deep_groove)):
        _check_minimum_load(sheet, found)
        # The rule for gyroscopic skidding is for balls that an axial load holds at a contact angle.
        if given.kind == "roller" or abs(given.axial_load) <= found.factors.e * given.radial_load:
            return
    if isinstance(state, rolling.Equilibrium):
        _check_skidding(sheet, state)


def _check_skidding(sheet: Sheet, state: rolling.Equilibrium) -> None:
    given = sheet.given
    thrust = float(abs((state.ball_loads * np.sin(state.contact_angles)).sum(-1)).min())
    # Centrifugal force keeps unloaded balls against both rings, so lift-off is judged at rest.
    with suppress(NoEquilibrium):
        angular = given.kind in solving.PAIRS or given.contact_angle
        loads = (solving.balls(given.replace(speed=0.0)) if given.speed and angular else state).ball_loads
        if given.kind in solving.PAIRS and loads.any() and not loads.any(axis=-1).all():
            thrust = 0.0
            sheet.warn("A bearing has lifted off, and adds no stiffness to the set. Raise the preload.")
        elif loads.any() and not loads.all() and angular:
            sheet.warn(
                f"{(loads == 0).sum()} of the {loads.size} balls carry no load, and may skid at speed."
            )
    if given.speed:
        sizes = given.pick("ball_diameter", "pitch_diameter", "balls", "speed")
        angle = solving.ball_bearing(given).free_angle
        screens.check_skidding(sheet, thrust, **sizes, contact_angle=angle, density=given.ball_density)


def _check_minimum_load(sheet: Sheet, found: Duty) -> None:
    percent = 100 * found.minimum_load / found.ratings.dynamic
    warning = (
        f"So light a load may let the bearing skid. SKF's guideline is at least {percent:g} % of the "
        "dynamic rating, above all at high speed or in quick starts. Choose a smaller bearing, or preload it."
    )
    sheet.margin("least_load", "Minimum load", found.load, "N", at_least=found.minimum_load, warning=warning)


def _check_axial_load(sheet: Sheet) -> None:
    given, name = sheet.given, catalogue.designation(sheet)
    light = given.bore and given.outside_diameter and is_light_series(given.bore, given.outside_diameter)
    fraction = 0.25 if light or (name and name.special == "stainless") else 0.5
    limit = fraction * standard.one_bearing(given).static
    thrust = abs(given.axial_load)
    ends = [thrust / factor for factor in catalogue.rating_range(sheet, "static_rating")]
    meaning = f"Axial load (SKF's limit of {fraction:g} C₀)"
    sheet.margin("axial_load", meaning, thrust, "N", at_most=limit, between=ends)


def enter_proportions(sheet: Sheet, state: solving.Solved) -> None:
    """Enter the values that the envelope bounds, except those that another module calculates."""
    given, name = sheet.given, catalogue.designation(sheet)
    rollers, sealed = given.kind == "roller", bool(name and name.sealed)
    size, count = (given.roller_diameter, given.rollers) if rollers else (given.ball_diameter, given.balls)
    factor = screens.speed_factor(given.speed, given.pitch_diameter)
    screens.enter_row(sheet, size, count)
    _enter_fits(sheet, size)
    sheet.covers(ring_difference=given.inner_temperature - given.outer_temperature)
    if rollers:
        sheet.covers(roller_aspect=given.roller_length / size)
    if sealed:
        sheet.covers(low_speed_factor=factor)
    if not rollers and given.contact_angle:
        sheet.covers(angular_speed_factor=factor)
    elif given.speed:
        sheet.covers(radial_speed_factor=factor, operating_clearance=solving.running_clearance(given) / size)
    if given.required_life and (sealed or re.search("2R?Z|ZZ", (given.designation or "").upper())):
        celsius = max(given.inner_temperature, given.outer_temperature) - zero_Celsius
        halvings = (max(celsius, 55) - 70) / 15 + min(factor / 150_000, 20)
        sheet.covers(grease_hours=given.required_life * 2**halvings)
    if given.kind in solving.PAIRS and isinstance(state, rolling.Equilibrium):
        sheet.covers(row_spacing=given.spacing / size)
        ratio = float(state.preload) / max(solving.sides(given)) / standard.one_bearing(given).static
        if given.speed and not solving.is_thrust_bearing(given):
            sheet.covers(preload_ratio=ratio)
        if given.mounting == "rigid":
            sheet.covers(preload_speed=ratio * factor)


def _enter_fits(sheet: Sheet, size: float) -> None:
    given = sheet.given
    bore, outside, interference = given.bore, given.outside_diameter, given.shaft_interference
    if bore:
        thickness = (given.pitch_diameter - size - bore) / 2
        sheet.covers(ring_thickness=thickness / size, shaft_strain=interference / bore)
    if bore and interference > 0:
        sheet.covers(hollow_shaft=given.shaft_bore / bore)
    creeps = given.speed and given.radial_load and given.kind not in solving.PAIRS
    if bore and creeps and sheet.entered("shaft_interference") and interference >= 0:
        sheet.covers(shaft_grip=interference / (0.08e-6 * math.sqrt(bore * given.radial_load / (2 * size))))
    if outside:
        thickness = (outside - given.pitch_diameter - size) / 2
        sheet.covers(ring_thickness=thickness / size)
        sheet.covers(housing_strain=solving.housing_interference(given) / outside)
    if outside and given.housing_interference > 0 and given.housing_diameter:
        sheet.covers(housing_ratio=given.housing_diameter / outside)
