"""The pressure under a ball that rests on both arcs, without assuming two separate Hertz ellipses."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import fft

from bearinglib.models import hertz
from bearinglib.models.arched.geometry import ArchedBearing
from bearinglib.models.checks import Floats, SinglePositive, checked, require, single
from bearinglib.models.half_space import influence
from bearinglib.models.raceway import groove_radii

_ROUNDS = 2000
_TOLERANCE = 1e-7


@dataclass(frozen=True)
class SeatedBall:
    """At each `position` across the groove (m): the load per width (N/m) and the maximum pressure (Pa)."""

    position: Floats
    line_load: Floats
    peak_pressure: Floats


@checked
def seated_ball(bearing: ArchedBearing, *, load: SinglePositive, cells: int = 96) -> SeatedBall:
    """Return the pressure under a ball pressed radially into the arch, with `load` (N) on both arcs.

    Both bodies are elastic half-spaces, as for Hertz, but the gap between them has two minima:

        gap = x² / (2 rx) + (|y| - y₀)² / (2 ry),      y₀ = (D/2) sin α

    The pressure is constant on each of `cells` × `cells`/2 rectangles, and is found by conjugate gradients
    (Polonsky and Keer, *Wear* 231, 1999). The groove is taken as flat, so the seat angle α should be small.

    >>> bearing = ArchedBearing(
    ...     ball_diameter=0.02, pitch_diameter=0.18, balls=22, inner_conformity=0.53, outer_conformity=0.52,
    ...     diametral_play=2e-4, arch=1e-4, youngs_modulus=208e9, poisson_ratio=0.3, density=7800)
    >>> seat = seated_ball(bearing, load=4000)
    >>> print(f"{np.trapezoid(seat.line_load, seat.position):.0f}")
    4000
    """
    require(single("cells", cells) >= 8, "cells", cells, "be 8 or more")
    modulus = bearing.contact_modulus
    rx, ry = groove_radii(bearing, "outer", bearing.seat_angle, bearing.pitch_diameter)
    if np.size(rx * ry * modulus) > 1:
        raise ValueError("bearing and load must be single, not arrays")
    whole = hertz.point_contact(load=load, rx=rx, ry=ry, modulus=modulus)
    along, across = sorted([whole.semi_minor, whole.semi_major], reverse=bool(rx > ry))
    seat = bearing.ball_diameter / 2 * np.sin(bearing.seat_angle)
    # One ellipse under the whole load is larger than either real patch, so this window holds them both.
    dx, dy = float(2.2 * along / (cells // 2)), float(2.2 * (seat + across) / cells)
    x = dx * (np.arange(cells // 2) - (cells // 2 - 1) / 2)[:, np.newaxis]
    y = dy * (np.arange(cells) - (cells - 1) / 2)
    gap = x**2 / (2 * rx) + (abs(y) - seat) ** 2 / (2 * ry)
    pressure = _pressure(gap * modulus, _half_space(gap.shape, dx, dy), load / (dx * dy))
    return SeatedBall(y, pressure.sum(axis=0) * dx, pressure.max(axis=0))


def _half_space(shape: tuple[int, ...], dx: float, dy: float) -> Callable[[Floats], Floats]:
    """Return the map from cell pressures to E* times the displacement: a padded convolution."""
    rows, columns = shape
    kernel = np.pad(influence((rows + 1, columns + 1), dx, dy), [(0, rows - 1), (0, columns - 1)], "reflect")
    spectrum = fft.rfft2(kernel / np.pi)
    return lambda pressure: fft.irfft2(spectrum * fft.rfft2(pressure, kernel.shape))[:rows, :columns]


def _pressure(gap: Floats, displace: Callable[[Floats], Floats], total: float) -> Floats:
    """Return pressures of the given sum that close the gap where they act, and leave it open elsewhere."""
    pressure = np.full(gap.shape, total / gap.size)
    direction, previous = np.zeros(gap.shape), np.inf
    for _ in range(_ROUNDS):
        touching = pressure > 0
        opening = gap + displace(pressure)
        opening -= opening[touching].mean()
        norm = np.sum(opening[touching] ** 2)
        direction = np.where(touching, opening + norm / previous * direction, 0)
        response = displace(direction)
        step = np.sum(opening * direction) / np.sum((response - response[touching].mean()) * direction)
        new = np.maximum(pressure - step * direction, 0)
        overlapping = (new == 0) & (opening < 0)
        new[overlapping] = -step * opening[overlapping]
        previous = np.inf if overlapping.any() else norm
        new *= total / new.sum()
        if abs(new - pressure).sum() < _TOLERANCE * total:
            return new
        pressure = new
    raise ValueError("the pressure does not settle; try other cells")
