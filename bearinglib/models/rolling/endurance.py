"""Fatigue life from the load on each ball or roller."""

import math

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models import fatigue, hertz
from bearinglib.models.checks import Floats, check_shapes, finite, not_negative, positive, require
from bearinglib.models.raceway import groove_radii
from bearinglib.models.rolling.bearing import BallBearing
from bearinglib.models.rolling.combined import Equilibrium, equilibrium
from bearinglib.models.rolling.rating import ratings
from bearinglib.models.rolling.roller import RollerBearing
from bearinglib.models.rolling.standard import ROLLER_EXPONENT

# The ratings suppose many elements and no clearance, so that just half the ring is loaded.
_COSINES = np.cos(2 * np.pi * (np.arange(720) + 0.5) / 720)


def life(
    bearing: BallBearing | RollerBearing,
    *,
    load: ArrayLike | Equilibrium,
    dynamic_rating: ArrayLike | None = None,
    tilt: str = "free",
    speed: ArrayLike = 0.0,
) -> Floats:
    """Return L₁₀ in revolutions, with the inner ring rotating under a steady load; infinite with no load.

    For balls, `load`, `tilt` and `speed` are those of `equilibrium`. Or `load` is an `Equilibrium` already
    solved, and that of a pair or set gives the life to its first failure. For rollers, `load` is the radial
    load (N), or an array of them, and there is no speed.

    Every contact's damage is summed by Lundberg and Palmgren's law, at its own load and angle. P is the
    radial load that would do the same damage with no clearance, and L₁₀ = 10⁶ (C/P)^p, with p = 3
    for balls and 10/3 for rollers. C is one bearing's `dynamic_rating` (N), by default that of `ratings`.

    The cage is taken with an element on the x axis, which errs on the safe side when a load along x rests on
    only a few. Under heavy thrust the standard is more cautious: `equivalent_load` may give only
    half this life. Lubrication, contamination and any fatigue limit are left out.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.00794, pitch_diameter=0.03904, balls=9, inner_conformity=0.52,
    ...     outer_conformity=0.52, contact_angle=0, youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> print(f"{life(bearing, load=(1400, 0, 0, 0, 0), dynamic_rating=14_000):.0e}")
    1e+09
    """
    stated = ratings(bearing).dynamic if dynamic_rating is None else dynamic_rating
    rating = positive("dynamic_rating", stated)
    if isinstance(bearing, RollerBearing):
        if isinstance(load, Equilibrium):
            raise ValueError("load must be a radial load for a roller bearing, not an Equilibrium")
        require(finite("speed", speed) == 0, "speed", speed, "be left out for a roller bearing")
        return _roller_life(bearing, load, rating)
    state = load if isinstance(load, Equilibrium) else equilibrium(bearing, load=load, tilt=tilt, speed=speed)
    if state.ball_loads.shape[-1] != bearing.balls:
        raise ValueError(f"load must be an Equilibrium of this bearing, which has {bearing.balls} balls")
    damage = fatigue.POINT.ring_damage(
        state.ball_loads / _capacity(bearing, "inner", state.contact_angles),
        state.outer_loads / _capacity(bearing, "outer", state.outer_angles),
    )
    if state.ball_loads.ndim > state.load.ndim:
        damage = damage.sum(axis=-1)
    check_shapes(load=damage, dynamic_rating=rating)
    angle = np.asarray(bearing.contact_angle)
    per_newton = _half_ring_loads(1.5) / (bearing.balls * math.cos(angle))
    load_ratios = (per_newton / _capacity(bearing, ring, angle) for ring in ("inner", "outer"))
    return fatigue.POINT.life(damage / fatigue.POINT.ring_damage(*load_ratios)) * rating**3


def _capacity(bearing: BallBearing, ring: str, angle: Floats) -> Floats:
    ball, pitch = bearing.ball_diameter, bearing.pitch_diameter
    rx, ry = groove_radii(bearing, ring, angle, pitch)
    gamma = ball * np.cos(angle) / pitch * (1 if ring == "inner" else -1)
    k, cycles = hertz.ellipticity(rx=rx, ry=ry), bearing.balls * (1 + gamma) / 2
    return fatigue.point_capacity(rx=rx, ry=ry, k=k, track=pitch * (1 - gamma), cycles=cycles)


def _half_ring_loads(exponent: float) -> Floats:
    """Return the loads around a ring with no clearance, scaled so that their mean radial part is 1."""
    loads = np.maximum(_COSINES, 0) ** exponent
    return loads / np.mean(loads * _COSINES)


def _roller_life(bearing: RollerBearing, load: ArrayLike, rating: Floats) -> Floats:
    check_shapes(load=not_negative("load", load), dynamic_rating=rating)
    gamma = bearing.roller_diameter / bearing.pitch_diameter
    inner_over_outer = ((1 - gamma) / (1 + gamma)) ** (143 / 108)  # their capacities
    damage, per_newton = (
        fatigue.LINE.ring_damage(loads, loads * inner_over_outer)
        for loads in (bearing.zone(load).loads, _half_ring_loads(10 / 9) / bearing.rollers)
    )
    by_lines = fatigue.LINE.life(damage / per_newton) / 1e6
    return 1e6 * (by_lines ** (1 / fatigue.LINE.power) * rating) ** ROLLER_EXPONENT
