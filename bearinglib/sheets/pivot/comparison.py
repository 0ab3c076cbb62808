"""Six bearings sized by Senator's rule, for contact pressure under each load separately, and a vee jewel."""

from functools import partial

import numpy as np

from bearinglib.models import hertz, pivot
from bearinglib.sheets import Sheet
from bearinglib.sheets.pivot.shapes import TITLES, TORQUE, VEE_RIM, design, modulus, olive_hole

_CAPTION = "For comparison, by Senator's rule"
_HERE = "In the comparison,"
_COLUMNS = (
    ("Diameter", "diameter", ("mm", None)),
    ("Governed by", "governed_by", ("", None)),
    ("Torque, axial load", "axial_torque", TORQUE),
    ("Torque, radial load", "transverse_torque", TORQUE),
    ("Seating force", "thrust", ("N", None)),
)


def compare(sheet: Sheet) -> dict[str, pivot.Design]:
    given = sheet.given
    designs = {name: design(name, given) for name in TITLES if name != "vee"}
    for heading, field, (unit, us) in _COLUMNS:
        group = f"{_CAPTION}: {heading}"
        for name, one in designs.items():
            sheet.result(f"{name}_{field}", TITLES[name], getattr(one, field), unit, us=us, group=group)
    _journal_results(sheet, float(designs["journal"].diameter))
    _check_the_hemispheres_fit(sheet, float(designs["hemisphere"].diameter))
    _vee_results(sheet)
    if unseated := [TITLES[name].lower() for name, each in designs.items() if each.thrust > given.axial_load]:
        sheet.warn(
            f"{_HERE} the axial load cannot keep these seated under the radial load: {', '.join(unseated)}. "
            "They need an opposing pivot or a spring."
        )
    sheet.not_checked("The strength, temperature and wear of the other shapes: enter shape")
    return designs


def _journal_results(sheet: Sheet, diameter: float) -> None:
    given, result = sheet.given, partial(sheet.result, group="For comparison: the journal by Senator's rule")
    radius, allowable = given.olive_ratio * diameter, given.allowable_pressure
    hole = olive_hole(given, diameter, radius)
    moment = given.transverse_load * diameter
    bending = float(pivot.shaft_stress(diameter=diameter, axial_load=0, moment=moment, torque=0))
    result("olive_radius", "Olive radius", radius, "mm")
    result("journal_pressure", "Peak pressure with your clearance", hole.peak_pressure, "MPa")
    result("journal_bending", "Bending stress, one diameter from the load", bending, "MPa")
    journal = f"the journal of {sheet.format(diameter, 'mm', digits=3)}"
    if hole.peak_pressure > allowable:
        radii = radius * 2.0 ** np.arange(7)
        trials = olive_hole(given, diameter, radii).peak_pressure
        cure = np.exp(np.interp(-np.log(allowable), -np.log(trials), np.log(radii), right=np.nan))
        remedy = "" if np.isnan(cure) else f"an olive radius of about {sheet.format(cure, 'mm', digits=2)}, "
        sheet.warn(
            f"{_HERE} {journal} has {hole.peak_pressure / allowable:.2f} times the allowable pressure with "
            f"your clearance. It needs {remedy}less clearance or a thicker shaft. The other shapes are "
            "sized for a perfect fit, and clearance would raise their pressures too."
        )
    if bending > given.allowable_stress:
        sheet.warn(
            f"{_HERE} {journal} is too weak: its bending stress is {sheet.format(bending, 'MPa')}, against "
            f"an allowable {sheet.format(given.allowable_stress, 'MPa', digits=3)}."
        )
    if hole.half_width > 0.1 * min(diameter, 2 * radius):
        sheet.warn(
            f"{_HERE} the journal's contact is not narrow compared with the shaft and the olive radius, "
            "so its pressure is only approximate."
        )


def _check_the_hemispheres_fit(sheet: Sheet, diameter: float) -> None:
    given = sheet.given
    if not given.clearance:
        return
    radius = diameter * (diameter + given.clearance) / (2 * given.clearance)
    contact = hertz.point_contact(load=given.axial_load, rx=radius, ry=radius, modulus=modulus(given))
    if (excess := contact.peak_pressure / given.allowable_pressure) > 1:
        sheet.warn(
            f"{_HERE} the solid hemisphere would see roughly {excess:.1f} times the allowable pressure under "
            "the axial load, with your clearance in its seat. It needs a closer fit or a larger pivot."
        )


def _vee_results(sheet: Sheet) -> None:
    given, result = sheet.given, partial(sheet.result, group="For comparison: the vee jewel")
    jewel = {"cup_radius": given.cup_radius, "tip_radius": given.tip_radius, "modulus": modulus(given)}
    vee = pivot.vee_jewel(**jewel, axial_load=given.axial_load, friction=given.friction)
    # Friction that is spent on turning cannot also hold the tip.
    offset = pivot.vee_jewel(**jewel, **given.pick("axial_load", "transverse_load"), friction=0).offset
    limit = (given.allowable_pressure / pivot.vee_jewel(**jewel, axial_load=1, friction=0).peak_pressure) ** 3
    excess = np.cbrt(np.hypot(given.axial_load, given.transverse_load) / limit)
    result("vee_pressure", "Peak pressure under the axial load", vee.peak_pressure, "MPa")
    result("vee_load_limit", "Axial load at the allowable pressure", limit, "N")
    result("vee_contact_radius", "Radius of the contact", vee.contact_radius, "um")
    result("vee_torque", "Torque under the axial load", vee.torque, TORQUE[0], us=TORQUE[1])
    result("vee_offset", "Offset under both loads, while rotating", offset, "um")
    if excess > 1:
        sheet.warn(
            f"{_HERE} the pressure in the vee jewel under both loads is {excess:.2f} times the allowable. "
            "It needs a blunter tip, or a cup that fits it more closely."
        )
    if given.transverse_load > np.tan(VEE_RIM) * given.axial_load:
        sheet.warn(
            f"{_HERE} the vee jewel's load is over 35° from the axis. In a 110° vee the tip would leave the "
            "spherical part of the cup, and the offset is then not valid."
        )
    elif offset > max(given.clearance, given.smallest_diameter / 10):
        moved = sheet.format(float(offset), "mm", digits=3)
        sheet.warn(
            f"{_HERE} the radial load moves the vee jewel's tip by {moved}, so this jewel cannot "
            "locate the shaft."
        )
    if vee.contact_radius > 0.1 * given.tip_radius:
        sheet.warn(
            f"{_HERE} the vee jewel's contact is not small compared with its tip, as Hertz's theory requires."
        )
