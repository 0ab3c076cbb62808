"""The sheet's shapes, in the terms of the models."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from bearinglib.models import hertz, pivot
from bearinglib.sheets import Given, Sheet

TITLES = {
    "hemisphere": "Solid hemisphere",
    "hollow_hemisphere": "Hollow hemisphere",
    "torus": "Deep torus",
    "cone": "Conforming cone",
    "ball": "Ball in a cone",
    "journal": "Olive-hole journal",
    "vee": "Vee jewel",
}
CONFORMING = ("hollow_hemisphere", "torus", "cone")
TORQUE = "uN*m", "lbf*in"
# The spherical bottom of a 110° vee ends where its normal is this far from the axis.
VEE_RIM = np.radians(35)


class Form(NamedTuple):
    shape: str
    inner_ratio: float
    angle: float


@dataclass(frozen=True)
class Chosen:
    name: str
    diameter: Any  # None for a vee jewel whose shaft is unknown
    rubbing: pivot.Rubbing
    governed_by: str  # empty unless the sheet chose the diameter


def form_of(name: str, given: Given) -> Form:
    return {
        "hemisphere": Form("sphere", 0.0, np.pi / 2),
        "hollow_hemisphere": Form("sphere", given.inner_ratio, np.pi / 2),
        "torus": Form("torus", given.inner_ratio, np.pi / 2),
        "cone": Form("cone", given.inner_ratio, given.cone_angle),
        "ball": Form("ball", 0.0, given.cone_angle),
        "journal": Form("journal", 0.0, 0.0),
        "vee": Form("vee", 0.0, VEE_RIM),
    }[name]


def is_flat(name: str, given: Given) -> bool:
    """Return whether this is a journal with no radial load, so that only its flat end is in contact."""
    return name == "journal" and not given.transverse_load


def modulus(given: Given) -> float:
    shaft = given.shaft_modulus, given.shaft_poisson_ratio
    return hertz.modulus_of_pair(shaft, (given.jewel_modulus, given.jewel_poisson_ratio))


def loaded(name: str, given: Given, diameter: Any) -> dict[str, Any]:
    """Return the arguments of both `pivot.rubbing` and `pivot.wear_life`. A vee has its own diameter."""
    clearance = given.clearance if name in ("journal", "hemisphere") else 0.0
    if name == "vee":
        diameter, clearance = 2 * given.tip_radius, 2 * (given.cup_radius - given.tip_radius)
    fit = {"diameter": diameter, "clearance": clearance, "olive_ratio": given.olive_ratio}
    return form_of(name, given)._asdict() | fit | given.pick("axial_load", "transverse_load")


def described(sheet: Sheet, chosen: Chosen) -> str:
    """Return the name of the bearing, with the sizes that a workshop needs."""
    given, name, diameter = sheet.given, chosen.name, chosen.diameter

    def length(value: float) -> str:
        return sheet.format(value, "mm")

    if name == "vee":
        tip, cup = length(given.tip_radius), length(given.cup_radius)
        return f"vee jewel, with a tip radius of {tip} and a cup radius of {cup}"
    if is_flat(name, given):
        return f"flat pivot of {length(diameter)}"
    if name == "journal":
        hole, olive = length(diameter + given.clearance), length(given.olive_ratio * diameter)
        return f"journal of {length(diameter)}, in a hole of {hole} with an olive radius of {olive}"
    if name == "hemisphere":
        return f"solid hemisphere of {length(diameter)}, in a seat of {length(diameter + given.clearance)}"
    included = f"{180 - 2 * math.degrees(given.cone_angle):.4g}° included"
    if name == "ball":
        return f"ball of {length(diameter / math.sin(given.cone_angle))}, in a cone of {included}"
    text = f"{TITLES[name].lower()} of {length(diameter)}"
    if name == "cone":
        text += f", {included}"
    if given.inner_ratio > 0:
        text += f", with a hole of {length(given.inner_ratio * diameter)}"
    return text


def rubbing_of(name: str, given: Given, diameter: Any, **changes: Any) -> pivot.Rubbing:
    duty = {"modulus": modulus(given), "friction": given.friction, "speed": given.speed or 0.0}
    return pivot.rubbing(**loaded(name, given, diameter), **duty | changes)


def design(name: str, given: Given) -> pivot.Design:
    """Return the shape as Senator sizes it: for contact pressure only, and for each load separately."""
    duty = given.pick("axial_load", "transverse_load", "friction")
    limits = given.pick("allowable_pressure", "smallest_diameter", "olive_ratio")
    return pivot.design(**form_of(name, given)._asdict(), **duty, **limits, modulus=modulus(given))


def olive_hole(given: Given, diameter: float, olive_radius: Any) -> pivot.OliveHole:
    fit = {"diameter": diameter, "olive_radius": olive_radius, "clearance": given.clearance}
    return pivot.olive_hole(**fit, load=given.transverse_load, modulus=modulus(given))


def shaft_stress(name: str, given: Given, diameter: Any, torque: Any) -> Any:
    """Return the von Mises stress at the shoulder. A hollow tip is treated as a tube."""
    loads = {"axial_load": given.axial_load, "moment": given.transverse_load * given.overhang * diameter}
    hole = form_of(name, given).inner_ratio
    return pivot.shaft_stress(diameter=diameter, **loads, torque=torque, inner_ratio=hole)


def utilisation(name: str, given: Given, diameter: Any) -> dict[str, Any]:
    """Return the fraction that is used of each limit on the size."""
    rubbing = rubbing_of(name, given, diameter)
    return {
        "contact pressure": rubbing.peak_pressure / given.allowable_pressure,
        "shaft's strength": shaft_stress(name, given, diameter, rubbing.torque) / given.allowable_stress,
    }
