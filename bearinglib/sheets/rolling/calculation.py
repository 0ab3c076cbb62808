"""The calculation of the rolling-bearing sheet: its inputs are completed, solved and checked."""

import math

from bearinglib.models import rolling
from bearinglib.models.checks import NoEquilibrium
from bearinglib.sheets import Sheet, explained
from bearinglib.sheets.rolling import catalogue, contacts, limits, lives, solving, standard
from bearinglib.sheets.rolling.solving import PAIRS, Solved
from bearinglib.units.errors import InputError

_FOR_BALLS = ["axial_load", "moment", "tilt", "inner_groove_depth", "outer_groove_depth", "width"]
_FOR_BALLS += ["ball_material", *solving.BALL_SIZES, *solving.BALL_MATERIAL]
_FOR_PAIRS = ["preload", "spacing", "mounting", "bearings"]
_NITRIDE = {"ball_modulus": 315e9, "ball_poisson_ratio": 0.26, "ball_density": 3190.0}
_CLEARANCE = "Clearance"


@explained
def calculate(sheet: Sheet) -> Solved:
    """Enter the results and checks on the sheet, and return the bearing's state under its load."""
    given = sheet.given
    _complete_the_inputs(sheet)
    _refuse_the_impossible(sheet)
    sheet.bearing(_name(sheet))
    _clearance_results(sheet)
    try:
        state = solving.solve(given)
    except NoEquilibrium as error:
        raise NoEquilibrium(_why_no_equilibrium(sheet, error)) from None
    if isinstance(state, rolling.LoadZone):
        contact_safety = contacts.roller_results(sheet, state)
    else:
        contact_safety = contacts.ball_results(sheet, state)
    contacts.frequency_results(sheet)
    found = standard.evaluate(given)
    lives.rating_results(sheet, found)
    safety = lives.static_results(sheet, found, contact_safety)
    limits.check(sheet, state, found)
    limits.enter_proportions(sheet, state)
    lives.life_results(sheet, state, found, safety)
    sheet.not_checked(
        "Lubrication, contamination, grease life and heat (the life sheet gives the modified life)",
        "Shock loads, misalignment, and the deflection of the shaft and housing",
    )
    return state


def _complete_the_inputs(sheet: Sheet) -> None:
    given = sheet.given
    size = "roller_diameter" if given.kind == "roller" else "ball_diameter"
    catalogue_line = ("dynamic_rating", "static_rating", "width")
    if catalogue.from_catalogue(sheet):
        catalogue.fill_in(sheet)
    elif any(map(sheet.entered, catalogue_line)) and not (
        sheet.entered(size) or sheet.entered("pitch_diameter")
    ):
        raise InputError(
            "This sheet needs the bearing's internal geometry, and will not use the example's in its place. "
            "For the life and static safety from a catalogue's ratings alone, run `bearinglib calc life` "
            "with the ratings, the duty and the kind, such as deep-groove or cylindrical-roller. "
            f"Otherwise enter the {size} and the rest of the geometry or, for a ball bearing, its "
            "designation or its bore, outside_diameter and width."
        )
    if given.kind != "roller" and given.ball_material == "silicon-nitride":
        for name, value in _NITRIDE.items():
            sheet.assume(name, value, "usual for silicon nitride")
    unused = _FOR_BALLS if given.kind == "roller" else solving.ROLLER_SIZES
    unused = unused + ([] if given.kind in PAIRS else _FOR_PAIRS)
    # An entered zero, such as no axial load on a roller bearing, agrees with what is calculated.
    sheet.set_aside([name for name in unused if not (sheet.entered(name) and getattr(given, name) == 0)])
    dropped = [name for name in ("axial_load", "moment", "contact_angle") if sheet.entered(name)]
    if given.kind == "roller" and any(getattr(given, name) for name in dropped):
        sheet.out_of_range(
            "This sheet's roller bearing is cylindrical, and carries a radial load only. For a tapered or "
            "spherical roller bearing, run `bearinglib calc life` with the catalogue's factors.",
            *("static_safety", "static_safety_factor", *catalogue.LIVES),
        )
    if sheet.entered("inner_temperature") != sheet.entered("outer_temperature"):
        room = sheet.format(rolling.fits.ROOM_TEMPERATURE, "degC", digits=2)
        sheet.not_verified(
            f"You entered one ring's temperature, and the other is assumed to be {room}. Their difference "
            "changes the clearance, so enter both."
        )


def _refuse_the_impossible(sheet: Sheet) -> None:
    given = sheet.given
    size = given.roller_diameter if given.kind == "roller" else given.ball_diameter
    bore, outside = given.bore or 0, given.outside_diameter or math.inf
    if 0 < bore >= given.pitch_diameter - size or outside <= given.pitch_diameter + size:
        raise ValueError(
            "The bore and outside_diameter leave no room for the rings at this pitch_diameter. Enter the "
            "bearing's internal geometry or, to have a ball bearing's estimated, its width too."
        )
    if given.required_life and not given.speed:
        raise ValueError("Enter the speed, without which required_life cannot be checked.")
    if given.kind == "roller":
        return
    if given.tilt == "held" and given.moment:
        raise ValueError("moment must be 0 when tilt is held: the shaft then supplies what moment is needed.")
    if given.kind == "ball" and given.contact_angle > 0 and given.axial_load < 0:
        raise ValueError("axial_load must be positive: one angular-contact bearing carries it one way only.")


def _name(sheet: Sheet) -> str:
    given = sheet.given
    if given.kind == "roller":
        name = "cylindrical roller bearing"
    elif given.contact_angle:
        name = f"{math.degrees(given.contact_angle):.3g}° angular-contact ball bearing"
    else:
        name = "deep-groove ball bearing"
    if given.kind in PAIRS:
        name = f"{given.kind} {'pair' if given.bearings == 2 else f'set of {given.bearings}'}, {name}s"
    if given.designation:
        return f"{given.designation}, {name}"
    return f"{name}, pitch diameter {sheet.format(given.pitch_diameter, 'mm')}"


def _why_no_equilibrium(sheet: Sheet, error: NoEquilibrium) -> str:
    given = sheet.given
    if given.kind in PAIRS and given.mounting == "spring":
        try:
            solving.solve(given.replace(mounting="rigid"))
        except NoEquilibrium:
            pass
        else:
            return (
                "The spring is too weak for this radial_load and axial_load: they push the sliding ring back "
                "until the balls leave their track. Raise the preload, or set mounting to rigid."
            )
    text = f"With this radial_load, axial_load and moment, the {error}."
    if given.kind == "ball" and given.tilt == "free":
        text += " If the shaft has a second bearing, leave out any moment and set tilt to held."
    return text


def _clearance_results(sheet: Sheet) -> None:
    given, changes = sheet.given, solving.clearance_changes(sheet.given)
    if not (given.shaft_interference or given.housing_interference or changes.housing):
        sheet.not_checked("The loss of clearance to the fits: no interference was entered")
    if given.housing_interference > 0 >= solving.housing_interference(given):
        sheet.warn("The housing expands more than the outer ring, and the fit is loose at this temperature.")
    if given.shaft_interference < 0 and given.radial_load and given.speed:
        sheet.not_verified(
            "The inner ring is loose, and it rotates under a radial load, so it will creep and wear the "
            "shaft. Choose a positive shaft_interference."
        )
    if not any(changes):
        return
    sheet.not_checked("The stress and holding torque of the fits, and the rings' centrifugal expansion")
    causes = ("the shaft's fit", "the housing's fit", "the temperatures")
    for name, cause, change in zip(changes._fields, causes, changes, strict=True):
        sheet.result(
            f"{name}_clearance_change", f"Change from {cause}", change, "um", group=_CLEARANCE, digits=3
        )
    angular = given.kind != "roller" and given.contact_angle
    meaning = "Change of diametral clearance since grinding" if angular else "Operating clearance"
    sheet.result(
        "running_clearance", meaning, solving.running_clearance(given), "um", group=_CLEARANCE, digits=3
    )
    if given.kind in PAIRS and (relief := solving.shaft_relief(given, solving.as_ground(given)[0])):
        meaning = "Change equivalent to the shaft's thermal elongation"
        sheet.result("length_clearance_change", meaning, relief, "um", group=_CLEARANCE, digits=3)
