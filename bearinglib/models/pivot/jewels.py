"""Two jewel bearings: a round tip in a vee jewel's cup, and a shaft in an olive hole (a rounded bore)."""

from dataclasses import dataclass

import numpy as np

from bearinglib.models.checks import Floats, NotNegative, Positive, checked, one_of, require
from bearinglib.models.half_space import influence, solve_contact
from bearinglib.models.hertz import point_contact

# The grid reaches this far beyond the estimated patch.
_MARGIN = 1.25


@dataclass(frozen=True)
class VeeJewel:
    """Contact radius and approach (m), peak pressure (Pa) and torque (N·m) under the axial load alone.

    `offset` and `rise` (m) are how far the transverse load moves the tip across and up the cup.
    """

    contact_radius: Floats
    approach: Floats
    peak_pressure: Floats
    torque: Floats
    offset: Floats
    rise: Floats


@checked
def vee_jewel(
    *,
    axial_load: NotNegative,
    cup_radius: Positive,
    tip_radius: Positive,
    modulus: Positive,
    friction: NotNegative,
    transverse_load: NotNegative = 0.0,
) -> VeeJewel:
    """Return Hertz's contact at the bottom of the cup, and the tip's offset under radial load (Section IV).

        1/R₀ = 1/R_tip - 1/R_cup,   a³ = 3 P R₀ / 4E*,   q₀ = 3P / 2πa²,   T = (3π/16) μ P a
        offset = (R_cup - R_tip) sin ψ,   ψ = atan(P_tr / P) - atan μ, or 0 if friction holds the tip

    Loads are in N, both radii are positive (m), and `modulus` is E* (Pa). It holds while a is small beside
    the tip, and while the tip stays on the spherical part of the cup. Friction that is spent on turning
    cannot also hold the tip: for the offset of a running pivot, pass `friction=0`.

    >>> jewel = vee_jewel(axial_load=0.03, cup_radius=250e-6, tip_radius=90e-6, modulus=145e9, friction=0.17)
    >>> print(f"{jewel.contact_radius * 1e6:.2f} µm, {jewel.peak_pressure / 1e9:.2f} GPa")
    2.79 µm, 1.83 GPa
    """
    load, radial, cup, tip, modulus, friction = np.broadcast_arrays(
        axial_load, transverse_load, cup_radius, tip_radius, modulus, friction
    )
    if np.any(tip >= cup):
        raise ValueError("tip_radius must be less than cup_radius, or the tip cannot reach the cup's bottom")
    relative_radius = tip * cup / (cup - tip)
    contact = point_contact(load=load, rx=relative_radius, ry=relative_radius, modulus=modulus)
    climb = np.maximum(np.arctan2(radial, load) - np.arctan(friction), 0)
    return VeeJewel(
        contact_radius=contact.semi_major,
        approach=contact.approach,
        peak_pressure=contact.peak_pressure,
        torque=3 * np.pi / 16 * friction * load * contact.semi_major,
        offset=(cup - tip) * np.sin(climb),
        rise=2 * (cup - tip) * np.sin(climb / 2) ** 2,
    )


@dataclass(frozen=True)
class OliveHole:
    """Peak pressure (Pa), and the contact's half width along the shaft (m) and half arc around it (rad)."""

    peak_pressure: Floats
    half_width: Floats
    half_arc: Floats


@checked
def olive_hole(
    *,
    load: NotNegative,
    diameter: Positive,
    olive_radius: Positive,
    modulus: Positive,
    clearance: NotNegative = 0.0,
    method: str = "elements",
    cells: int = 20,
) -> OliveHole:
    """Return the frictionless contact under a radial `load` (N), by one of three methods.

    `diameter` is the shaft's, `clearance` is diametral, and `olive_radius` is the radius of the bore's
    profile (all m); `modulus` is E* (Pa).

    - "cosine" is the report's (Section III). It ignores the clearance and spreads the load as cos φ over
      half the bore: q₀² = 4 P E* / (π² d R_B).
    - "hertz" is the elliptical contact, with a relative radius d (d + c) / 2c round the bore. It needs a
      clearance, and reads low as the arc grows: by about 5 % at a half arc of 30°.
    - "elements" unrolls the bore on to an elastic half-space, keeps the true gap and the true direction of
      each force, and solves for the pressure on `cells` by `cells` rectangles in a quarter of the patch. It
      holds at any clearance. The default grid gives the pressure to 0.3 %, and the patch to one cell.

    All three need a half width that is small beside the shaft and the olive radius.

    >>> hole = olive_hole(load=20.0, diameter=0.6e-3, olive_radius=0.6e-3, modulus=145e9, clearance=12e-6)
    >>> print(f"{hole.peak_pressure / 1e9:.1f} GPa")
    2.8 GPa
    """
    one_of("method", method, ("cosine", "hertz", "elements"))
    require(cells in range(4, 61), "cells", cells, "be a whole number from 4 to 60")
    inputs = np.broadcast_arrays(load, diameter, olive_radius, modulus, clearance)
    if method == "cosine":
        return _cosine(*inputs[:4])
    if method == "hertz":
        require(inputs[4] > 0, "clearance", inputs[4], "be above 0 for Hertz's ellipse to end")
        return _ellipse(*inputs)
    results = np.zeros((3, *inputs[0].shape))
    for index in np.ndindex(inputs[0].shape):
        if inputs[0][index] > 0:
            results[:, *index] = _elements(int(cells), *(each[index] for each in inputs))
    return OliveHole(*results)


def _cosine(load: Floats, diameter: Floats, olive_radius: Floats, modulus: Floats) -> OliveHole:
    line_load = 4 * load / (np.pi * diameter)
    pressure = np.sqrt(line_load * modulus / (np.pi * olive_radius))
    return OliveHole(pressure, 2 * olive_radius * pressure / modulus, np.pi / 2 + 0 * pressure)


def _ellipse(
    load: Floats, diameter: Floats, olive_radius: Floats, modulus: Floats, clearance: Floats
) -> OliveHole:
    relative_radius = diameter * (diameter + clearance) / (2 * clearance)
    contact = point_contact(load=load, rx=relative_radius, ry=olive_radius, modulus=modulus)
    longer_around = relative_radius >= olive_radius
    along = np.where(longer_around, contact.semi_minor, contact.semi_major)[()]
    around = np.where(longer_around, contact.semi_major, contact.semi_minor)
    return OliveHole(contact.peak_pressure, along, 2 * around / diameter)


def _elements(
    cells: int, load: Floats, diameter: Floats, olive_radius: Floats, modulus: Floats, clearance: Floats
) -> tuple[float, float, float]:
    guess = _cosine(load, diameter, olive_radius, modulus)
    width, arc = guess.half_width, guess.half_arc
    if clearance > 0:
        guess = _ellipse(load, diameter, olive_radius, modulus, clearance)
        width, arc = np.maximum(width, guess.half_width), np.minimum(arc, _MARGIN * guess.half_arc)
    step_x, step_phi = _MARGIN * width / cells, arc / cells
    step_y = step_phi * diameter / 2
    centres = np.arange(cells) + 0.5
    x, phi = np.repeat(centres * step_x, cells), np.tile(centres * step_phi, cells)
    effective_clearance = clearance * diameter / (diameter + clearance)
    gap = x**2 / (2 * olive_radius) + effective_clearance * np.sin(phi / 2) ** 2
    compliance = _compliance(cells, float(step_x), float(step_y)) / (np.pi * modulus)
    per_area = float(load / (4 * step_x * step_y))
    pressure, _ = solve_contact(compliance, gap, np.cos(phi), per_area, touching=np.full(gap.size, True))
    touching = pressure > 0
    return pressure.max(), x[touching].max() + step_x / 2, phi[touching].max() + step_phi / 2


def _compliance(cells: int, step_x: float, step_y: float) -> Floats:
    """Return ∬ dA/distance over each cell and its three mirror images, from the centre of each cell."""
    by_offset = influence((2 * cells, 2 * cells), step_x, step_y)
    index = np.arange(cells)
    direct, mirrored = np.abs(index[:, None] - index), index[:, None] + index + 1
    folded = by_offset[direct] + by_offset[mirrored]
    folded = folded[:, :, direct] + folded[:, :, mirrored]
    return folded.transpose(0, 2, 1, 3).reshape(cells**2, cells**2)
