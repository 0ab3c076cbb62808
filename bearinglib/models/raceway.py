"""The geometry that all ball bearings share: a ball in its groove, and a ring of balls."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models.checks import Conformity, Finite, Floats, Positive, checked, one_of, require

__all__ = ["relative_radii"]


@checked
def relative_radii(
    *, ring: str, ball_diameter: Positive, pitch_diameter: Positive, conformity: Conformity, angle: Finite
) -> tuple[Floats, Floats]:
    """Return the relative radii (m) on the "inner" or "outer" ring: along the track, and across it.

    With γ = D cos(angle) / d_m and the conformity f = groove radius / D:

        rx = D (1 ∓ γ) / 2   (inner: -, outer: +),      ry = f D / (2f - 1)

    >>> rx, ry = relative_radii(ring="inner", ball_diameter=10, pitch_diameter=50, conformity=0.52, angle=0)
    >>> print(f"{rx:.1f} {ry:.1f}")
    4.0 130.0
    """
    one_of("ring", ring, ("inner", "outer"))
    require(ball_diameter < pitch_diameter, "ball_diameter", ball_diameter, "be smaller than pitch_diameter")
    gamma = ball_diameter * np.cos(angle) / pitch_diameter
    along = ball_diameter * (1 - gamma if ring == "inner" else 1 + gamma) / 2
    return along, conformity * ball_diameter / (2 * conformity - 1)


def groove_radii(bearing: Any, ring: str, angle: ArrayLike, pitch: ArrayLike) -> tuple[Floats, Floats]:
    """Return `relative_radii` for a `BallBearing` or an `ArchedBearing`, at the `pitch` diameter."""
    ball, groove = bearing.ball_diameter, conformity_of(bearing, ring)
    return relative_radii(ring=ring, ball_diameter=ball, pitch_diameter=pitch, conformity=groove, angle=angle)


def conformity_of(bearing: Any, ring: str) -> float:
    return bearing.inner_conformity if ring == "inner" else bearing.outer_conformity


def defect_frequencies(
    *, elements: float, diameter: float, pitch_diameter: float, angle: float, speed: float
) -> dict[str, float]:
    """Return "ftf", "bpfo", "bpfi" and "bsf" in Hz, with the inner ring at `speed` (rad/s)."""
    shaft, gamma = speed / (2 * np.pi), diameter * float(np.cos(angle)) / pitch_diameter
    cage = shaft * (1 - gamma) / 2
    spin = shaft * pitch_diameter / (2 * diameter) * (1 - gamma**2)
    return {"ftf": cage, "bpfo": elements * cage, "bpfi": elements * (shaft - cage), "bsf": spin}


def check_ball_set(ball_diameter: Any, pitch_diameter: Any, balls: Any) -> None:
    """Refuse a number of balls that is not whole, or that does not fit on the pitch circle."""
    require(ball_diameter < pitch_diameter, "ball_diameter", ball_diameter, "be smaller than pitch_diameter")
    require((balls >= 3) & (balls == np.round(balls)), "balls", balls, "be a whole number of 3 or more")
    room = np.floor(np.pi / np.arcsin(ball_diameter / pitch_diameter) + 1e-9)
    require(balls <= room, "balls", balls, f"fit the pitch circle, which has room for {room.min():.0f}")
