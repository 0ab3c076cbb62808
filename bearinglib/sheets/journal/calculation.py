"""The journal sheet's calculation: the operating point, and its results, checks and working."""

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.constants import g

from bearinglib import show
from bearinglib.models import journal
from bearinglib.models.checks import NoEquilibrium, Overheats
from bearinglib.sheets import Sheet, explained, heat

_STARTING_LIMIT = 2.068e6  # Pa, Trumpler's limit on the unit load when starting
_FAST = 5.0  # m/s; our assumption of the surface speed above which a lightly loaded journal may whirl
_CONDUCTANCE = ("W/K", "Btu/hour/delta_degF")
_RESULTS = (
    ("least_film", "Minimum film thickness", "um"),
    ("eccentricity_ratio", "Eccentricity ratio", ""),
    ("attitude_angle", "Attitude angle", "deg"),
    ("sommerfeld_number", "Sommerfeld number", ""),
    ("peak_pressure", "Maximum hydrodynamic pressure", "MPa"),
    ("torque", "Friction torque", "N*m"),
    ("power_loss", "Friction power", "W"),
    ("side_flow", "Side flow (all the oil that leaves)", "L/min"),
    ("pressure_flow", "Part of the side flow that the supply pressure drives", "L/min"),
    ("inlet_flow", "Flow into the loaded land", "L/min"),
    ("critical_mass", "Maximum stable rotor mass on this bearing", "kg"),
)


@dataclass(frozen=True)
class Solved:
    """The operating point. The film is `rise` (K) above the `reference` temperature of the inlet or air."""

    bearing: journal.JournalBearing
    fluid: heat.Lubricant
    film: journal.Film
    viscosity: float
    reference: float
    rise: float
    whirl_speed: float


@explained
def calculate(sheet: Sheet) -> Solved:
    given = sheet.given
    bearing = _read_bearing(sheet)
    sheet.assume("rotor_mass", given.radial_load / g, "the load is its weight")
    solved = run(sheet, bearing, heat.lubricant(sheet), cells=16)
    film, area = solved.film, float(bearing.lands * bearing.land_length * bearing.diameter)
    sizes = (sheet.inputs.understood(name).echo() for name in ("diameter", "length"))
    sheet.bearing(f"Plain journal bearing, {' × '.join(sizes)}")

    for name, meaning, unit in _RESULTS:
        sheet.result(name, meaning, getattr(film, name), unit, digits=3)
    sheet.result(
        "film_ratio", "Film parameter (film over roughness)", film.least_film / given.roughness, digits=3
    )
    for name, unit in (("stiffness", "N/um"), ("damping", "N*s/mm")):
        for (i, j), value in np.ndenumerate(getattr(film, name)):
            force, motion = "xy"[i], "xy"[j]
            meaning = f"{name.capitalize()} {force}{motion}: force along {force}, for motion along {motion}"
            sheet.result(f"{name}_{force}{motion}", meaning, value, unit, group="Coefficients", digits=3)

    heat.check_film(sheet, given.diameter, float(film.least_film), given.radial_load / area)
    _check_starting(sheet, area)
    assumption = _supply_assumption(sheet, solved)
    heat.check_temperature(sheet, solved.fluid, solved.viscosity, solved.reference, solved.rise, assumption)
    if given.oil_supply == "fresh":
        heat.check_peak_temperature(sheet, solved.reference, solved.rise)
    _check_whirl(sheet, solved)
    _answer(sheet, solved)
    land, peak = float(bearing.land_length), float(film.peak_pressure)
    heat.check_range(sheet, solved.viscosity, given.diameter / 2, land, given.radial_clearance, peak)
    if not heat.is_withheld(sheet):
        sheet.working("Raimondi and Boyd's method", _working(sheet, solved, area))
    _enter_proportions(sheet, solved, area)
    sheet.not_checked(
        "Whether the pump, ring or bath delivers the side flow",
        "Misalignment, unbalance, and loads that vary or rotate",
        "Whirl of a flexible rotor or support, which starts at a lower speed",
        "The change of clearance with temperature and with the bush's fit",
    )
    return solved


def _read_bearing(sheet: Sheet) -> journal.JournalBearing:
    """Return the bearing, after refusing grooves and oil supplies that do not go together."""
    given = sheet.given
    sizes = given.pick("diameter", "length", "radial_clearance", "feed", "groove_arc", "groove_width")
    if given.oil_supply == "fresh":
        sheet.set_aside(["ambient_temperature"])
    elif given.ambient_temperature is None or given.cooling == 0 or given.supply_pressure > 0:
        raise ValueError(
            "A self-contained oil_supply needs an ambient_temperature and the housing's cooling, and it has "
            "no supply_pressure"
        )
    else:
        sheet.set_aside(["inlet_temperature"])
    if given.feed == "circumferential-groove":
        if given.supply_pressure == 0 or not sheet.entered("groove_width"):
            raise ValueError("A circumferential groove needs a supply_pressure and a groove_width")
    elif given.supply_pressure > 0:
        groove_length = sheet.assume("groove_length", 0.8 * given.length, "0.8 of the length")
        if groove_length >= given.length:
            raise ValueError("groove_length must be less than length, or the groove cannot hold a pressure")
        sizes["groove_length_ratio"] = groove_length / given.length
    return journal.JournalBearing(**sizes)


def run(sheet: Sheet, bearing: journal.JournalBearing, fluid: heat.Lubricant, cells: int) -> Solved:
    """Return the operating point of this bearing under the sheet's duty."""
    given = sheet.given
    fresh = given.oil_supply == "fresh"
    reference_name = "inlet_temperature" if fresh else "ambient_temperature"
    reference = getattr(given, reference_name)
    duty = given.pick("speed", "radial_load", "supply_pressure")
    if fluid.oil is None:
        viscosity = fluid.fixed_viscosity
        film = journal.solve(bearing, viscosity=viscosity, **duty, cells=cells)
    else:
        try:
            temperature, film = journal.heat_balance(
                bearing, fluid.oil, **duty, **{reference_name: reference}, cooling=given.cooling, cells=cells
            )
        except (Overheats, NoEquilibrium) as error:
            raise sheet.refusal(str(error), reference_name, "supply_pressure", "cooling") from None
        viscosity = fluid.viscosity(temperature)
    rise = heat.temperature_rise(sheet, float(film.power_loss), float(film.side_flow) if fresh else 0.0)
    load, mass = given.radial_load, given.rotor_mass
    threshold = journal.whirl_speed(bearing, viscosity=viscosity, radial_load=load, mass=mass) if load else 0
    return Solved(bearing, fluid, film, viscosity, reference, rise, float(threshold))


def _enter_proportions(sheet: Sheet, solved: Solved, area: float) -> None:
    """Enter the groups that the envelope bounds."""
    given, film, radius = sheet.given, solved.film, sheet.given.diameter / 2
    sizes = {"radius": radius, "length": given.length, "clearance": given.radial_clearance}
    heat.enter_proportions(sheet, **sizes, minimum_film=float(film.least_film), rise=solved.rise)
    sheet.covers(
        clearance_ratio=given.radial_clearance / radius,
        land_ratio=solved.bearing.land_length / given.diameter,
        eccentricity=film.eccentricity_ratio,
    )
    if solved.whirl_speed:
        sheet.covers(whirl_fraction=given.speed / solved.whirl_speed)
    if given.radial_load:
        sheet.covers(supply_ratio=given.supply_pressure * area / given.radial_load)
    if given.speed * radius > _FAST:
        sheet.covers(fast_eccentricity=film.eccentricity_ratio)
    if given.oil_supply == "self-contained":
        sheet.covers(ring_speed=given.speed * radius, bath_temperature=solved.reference + solved.rise)
    elif not given.supply_pressure:
        sheet.covers(unfed_speed=given.speed * radius)
    elif given.feed != "circumferential-groove":
        sheet.covers(groove_ratio=given.groove_length / given.length)


def _check_starting(sheet: Sheet, area: float) -> None:
    given = sheet.given
    load = given.radial_load if given.starting_load is None else given.starting_load
    if given.starting_load is None and load / area > _STARTING_LIMIT:
        sheet.not_verified(
            f"Trumpler allows a unit load of {sheet.format(_STARTING_LIMIT, 'MPa', digits=3)} when starting, "
            "and the running load exceeds it. Enter starting_load, which is 0 if the bearing starts unloaded."
        )
    else:
        sheet.margin("starting", "Unit load when starting", load / area, "MPa", at_most=_STARTING_LIMIT)


def _supply_assumption(sheet: Sheet, solved: Solved) -> str:
    """Return the assumption about the oil supply without which the temperature would not be verified."""
    given, film = sheet.given, solved.film
    if given.supply_pressure == 0 and given.cooling > 0 and not sheet.entered("oil_supply"):
        return (
            "fresh oil replaces the side flow, and cooling is the housing's alone. Set oil_supply to fresh "
            "to confirm this, or to self-contained for a ring-oiled bearing. For a pressure feed, enter "
            "supply_pressure"
        )
    if given.supply_pressure == 0 or given.feed == "circumferential-groove":
        return ""
    # The real flow lies between the larger of its two parts and their sum.
    leakage = float(film.side_flow - film.pressure_flow)
    certain_flow = max(leakage, float(film.pressure_flow)) if sheet.entered("groove_length") else leakage
    rise = heat.temperature_rise(sheet, float(film.power_loss), certain_flow)
    if solved.reference + rise <= given.temperature_limit:
        return ""
    length = sheet.format(given.groove_length, "mm", digits=3)
    return f"the pressure flow, with a groove_length of {length}, adds in full to the hydrodynamic leakage"


def _check_whirl(sheet: Sheet, solved: Solved) -> None:
    given, assumption = sheet.given, ""
    if not sheet.entered("rotor_mass") and np.isfinite(solved.film.critical_mass):
        mass = sheet.format(given.rotor_mass, "kg", digits=3)
        assumption = f"the load is the weight of a rotor of {mass}. Enter rotor_mass"
    sheet.result("whirl_speed", "Threshold speed of whirl (rigid rotor)", solved.whirl_speed, "rpm", digits=3)
    warning = (
        "The rotor will whirl, at up to about half its speed. A lighter rotor, a higher unit load "
        "or a lobed bore would stabilise it."
    )
    speed = "Speed below the whirl threshold", given.speed, "rpm"
    sheet.margin("whirl", *speed, at_most=solved.whirl_speed, assuming=assumption, warning=warning)


def _answer(sheet: Sheet, solved: Solved) -> None:
    given, film, text = sheet.given, solved.film, partial(sheet.format, digits=3)
    supply = (
        "A ring or bath must circulate" if given.oil_supply == "self-contained" else "The supply must deliver"
    )
    sentences = [f"The minimum film thickness is {text(float(film.least_film), 'um')}."]
    if film.side_flow > 0:
        sentences.append(f"{supply} at least {text(float(film.side_flow), 'L/min')} of oil.")
    if given.radial_load == 0:
        sentences.append("With no load, the rotor whirls at any speed.")
    else:
        mass = text(given.rotor_mass, "kg") + ("" if sheet.entered("rotor_mass") else " (assumed)")
        sentences.append(f"A rigid rotor of {mass} whirls above {text(solved.whirl_speed, 'rpm')}.")
    leading = ("least_film", "temperature_rise", "side_flow", "power_loss", "whirl_speed")
    sheet.answer(" ".join(sentences), *leading)


def _working(sheet: Sheet, solved: Solved, area: float) -> list[str]:
    """Return the steps of the textbook's method, with the numbers put in."""
    given, film, text = sheet.given, solved.film, partial(sheet.format, digits=3)
    load, radius, clearance = given.radial_load, given.diameter / 2, given.radial_clearance
    power, flow = text(float(film.power_loss), "W"), text(float(film.side_flow), "L/min")
    unit_load, ratio = text(load / area, "MPa"), f"{film.eccentricity_ratio:.3f}"
    sizes = " × ".join(sheet.format(size, "mm") for size in (area / given.diameter, given.diameter))
    lines = [f"Unit load, on the lands: P = W/(L d) = {sheet.format(load, 'N')}/({sizes}) = {unit_load}"]
    if load == 0:
        return lines
    friction = show.number(float(film.torque) / (load * clearance), 3)
    viscosity, sommerfeld = text(solved.viscosity, "mPa*s"), show.number(float(film.sommerfeld_number), 3)
    lines += [
        f"Sommerfeld number: S = (R/c)² η N/P = {radius / clearance:.0f}² × {viscosity} × "
        f"{given.speed / (2 * np.pi):.4g} rev/s ÷ {unit_load} = {sommerfeld}",
        f"Reynolds' equation, for this S and a land of {solved.bearing.land_length / given.diameter:.3g} d: "
        f"eccentricity ratio ε = {ratio}, friction variable (R/c) f = {friction}, side flow Q = {flow}",
        f"Minimum film thickness: h = c (1 − ε) = {sheet.format(clearance, 'um')} × (1 − {ratio}) = "
        f"{text(float(film.least_film), 'um')}",
        f"Friction power: H = (R/c) f W c ω = {friction} × {sheet.format(load, 'N')} × "
        f"{sheet.format(clearance, 'um')} × {given.speed:.4g} rad/s = {power}",
    ]
    if not solved.fluid.holds_for(solved.rise):
        return lines
    formula, conductance = "cooling", text(given.cooling, *_CONDUCTANCE)
    if given.oil_supply == "fresh":
        by_oil = text(given.density * given.specific_heat * float(film.side_flow), *_CONDUCTANCE)
        formula, conductance = "(ρ cₚ Q + cooling)", f"{by_oil} + {conductance}"
    start, end = text(solved.reference, "degC"), text(solved.reference + solved.rise, "degC")
    return [*lines, f"Heat balance: T = T₀ + H/{formula} = {start} + {power}/({conductance}) = {end}"]
