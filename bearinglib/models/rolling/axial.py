"""Ball bearings under pure thrust: one alone, a preloaded pair, and the limit that the shoulders set."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from bearinglib.models.checks import Finite, Floats, NotNegative, Positive, checked, one_of, require
from bearinglib.models.raceway import conformity_of
from bearinglib.models.rolling.bearing import BallBearing, ball_contact, interference, refitted
from bearinglib.models.rolling.invert import invert


@dataclass(frozen=True)
class Thrust:
    """A bearing under `axial_load` (N): its `deflection` (m) from where the balls first touch, the loaded
    `contact_angle` (rad), the `ball_load` (N) and the tangent `stiffness` (N/m)."""

    axial_load: Floats
    deflection: Floats
    contact_angle: Floats
    ball_load: Floats
    stiffness: Floats


@dataclass(frozen=True)
class Duplex:
    """The shaft's `deflection` (m) from its preloaded place, the `lift_off_load` (N) that frees one bearing,
    the tangent `stiffness` (N/m), and both bearings: a positive thrust presses on `first`."""

    deflection: Floats
    lift_off_load: Floats
    stiffness: Floats
    first: Thrust
    second: Thrust


@checked
def thrust(bearing: BallBearing, *, axial_load: NotNegative) -> Thrust:
    """Return the state under a centred thrust (N), with the growth of the contact angle from α₀ to α.

        F_a = Z K_n A^1.5 sin α (cos α₀ / cos α - 1)^1.5,      δ_a = A sin(α - α₀) / cos α

    It holds while the contact ellipses stay in their grooves: see `limiting_thrust` (Harris and Kotzalas,
    eqs. 7.33 and 8.17).

    >>> bearing = BallBearing(
    ...     ball_diameter=0.02223, pitch_diameter=0.1253, balls=16, inner_conformity=0.5232,
    ...     outer_conformity=0.5232, contact_angle=math.radians(40), youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> loaded = thrust(bearing, axial_load=17_800)
    >>> print(f"{loaded.deflection * 1e6:.1f} µm at {np.degrees(loaded.contact_angle):.2f}°")
    35.9 µm at 41.50°
    """
    return _deflected(bearing, _deflection(bearing, axial_load, "axial_load"))


@checked
def duplex(
    bearing: BallBearing, *, preload: NotNegative, axial_load: Finite, clearance_change: float = 0.0
) -> Duplex:
    """Return the state of two like bearings clamped with `preload` (N), under a thrust of either sign.

    With F(δ) the thrust of one bearing and F(δ_p) the preload, the shaft moves by the x that gives

        axial_load = F(δ_p + x) - F(δ_p - x)

    At x = δ_p one bearing lifts off, and from there on the other carries the whole thrust. Back-to-back and
    face-to-face pairs behave alike under pure thrust (Harris and Kotzalas, eqs. 8.13 to 8.17).

    `preload` is what the faces were ground for. They stay put when a fit or heat later makes a diametral
    `clearance_change` (m), so a loss of clearance raises the running preload: `first.axial_load` under no
    thrust. A gain may lose the preload, and `deflection` then includes half the end play.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.02223, pitch_diameter=0.1253, balls=16, inner_conformity=0.5232,
    ...     outer_conformity=0.5232, contact_angle=math.radians(40), youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> pair = duplex(bearing, preload=4450, axial_load=8900)
    >>> print(f"{pair.deflection * 1e6:.2f} µm; lift-off at {pair.lift_off_load:.0f} N")
    9.74 µm; lift-off at 12859 N
    """
    check_pair(bearing)
    preload, load = np.broadcast_arrays(preload, axial_load)
    ground, bearing = bearing, refitted(bearing, clearance_change)
    taken_up = bearing.centre_distance * (math.sin(ground.free_angle) - math.sin(bearing.free_angle))
    clamp = _deflection(ground, preload, "preload") + taken_up
    lift_off = _deflected(bearing, np.maximum(2 * clamp, 0)).axial_load
    if interference(bearing):
        rule = "be below lift-off, when clearance_change leaves the balls no play"
        require(np.abs(load) <= lift_off, "axial_load", load, rule)

    def both(shift: Floats) -> tuple[Thrust, Thrust]:
        first, second = np.maximum(clamp + shift, 0), np.maximum(clamp - shift, 0)
        return _deflected(bearing, first), _deflected(bearing, second)

    def spring(shift: Floats) -> tuple[Floats, Floats]:
        first, second = both(shift)
        return first.axial_load - second.axial_load, first.stiffness + second.stiffness

    size = np.abs(load)
    guess = _rough_deflection(bearing, size) + np.maximum(-clamp, 0)
    shift = np.sign(load) * invert(spring, size, guess, "axial_load", offset=np.abs(clamp))
    first, second = both(shift)
    return Duplex(shift, lift_off, first.stiffness + second.stiffness, first, second)


def check_pair(bearing: BallBearing) -> None:
    rule = "leave the balls of a pair some play for the preload to take up"
    require(interference(bearing) == 0, "diametral_clearance", bearing.diametral_clearance, rule)


def _deflected(bearing: BallBearing, deflection: Floats) -> Thrust:
    """Return the state of a bearing whose inner ring has moved by `deflection` ≥ 0 along the axis."""
    free, radial_interference = bearing.centre_distance, interference(bearing)
    start = free * math.sin(bearing.free_angle)
    radial = free * math.cos(bearing.free_angle) + radial_interference
    axial = start + deflection
    distance = np.hypot(axial, radial)
    # This is distance - free, written so that a light load loses no digits.
    approach = radial_interference + deflection * (start + axial) / (distance + free + radial_interference)
    secant = bearing.load_constant * np.sqrt(approach)
    ball_load, sine, cosine = secant * approach, axial / distance, radial / distance
    return Thrust(
        axial_load=bearing.balls * ball_load * sine,
        deflection=deflection,
        contact_angle=np.arctan2(axial, radial),
        ball_load=ball_load,
        stiffness=bearing.balls * (1.5 * secant * sine**2 + ball_load * cosine**2 / distance),
    )


def _deflection(bearing: BallBearing, load: Floats, name: str) -> Floats:
    def spring(deflection: Floats) -> tuple[Floats, Floats]:
        state = _deflected(bearing, deflection)
        return state.axial_load, state.stiffness

    return invert(spring, load, _rough_deflection(bearing, load), name)


def _rough_deflection(bearing: BallBearing, load: Floats) -> Floats:
    sine = max(math.sin(bearing.free_angle), 0.1)
    return (load / (bearing.balls * bearing.load_constant * sine)) ** (2 / 3) / sine


@checked
def depth_needed(
    bearing: BallBearing, *, ring: str, ball_load: ArrayLike, angle: Finite, arc: str = "groove"
) -> Floats:
    """Return the depth (m) that the "inner" or "outer" groove needs to hold the whole contact ellipse.

        h = r (1 - cos(|α| + φ)),      sin φ = a / r

    Here a is the ellipse's semi-axis across the groove. With `arc="groove"` r is the groove's radius, on
    which the edge of the shoulder lies. With `arc="ball"` it is the ball's, as in Harris and Kotzalas,
    eqs. 8.21 and 8.24; that asks for slightly less depth.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.0127, pitch_diameter=0.065, balls=9, inner_conformity=0.52,
    ...     outer_conformity=0.52, contact_angle=0, youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> print(f"{depth_needed(bearing, ring='inner', ball_load=1000, angle=0.3) * 1000:.2f} mm")
    0.92 mm
    """
    radius = _arc_radius(bearing, ring, arc)
    contact = ball_contact(bearing, ring=ring, ball_load=ball_load, angle=angle)
    across = contact.semi_major
    if ring == "outer":
        # In a very open outer groove the ellipse turns, and its long axis lies along the track.
        gamma = bearing.ball_diameter * np.cos(angle) / bearing.pitch_diameter
        across = np.where(2 * gamma / (1 + gamma) * bearing.outer_conformity > 1, contact.semi_minor, across)
    edge_angle = np.abs(angle) + np.arcsin(np.minimum(across / radius, 1))
    return radius * (1 - np.cos(edge_angle))


@checked
def limiting_thrust(
    bearing: BallBearing, *, ring: str, groove_depth: Positive, arc: str = "groove"
) -> Thrust:
    """Return the state under the pure thrust at which `depth_needed` reaches `groove_depth` (m).

    The depth is half the difference between the diameters of the shoulder and of the groove's bottom. This
    is a limit of geometry only: the contact pressure may be too high well before it.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.02223, pitch_diameter=0.1253, balls=16, inner_conformity=0.5232,
    ...     outer_conformity=0.5232, contact_angle=np.radians(40), youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> print(f"{limiting_thrust(bearing, ring='outer', groove_depth=0.00695).axial_load / 1000:.0f} kN")
    161 kN
    """
    radius = _arc_radius(bearing, ring, arc)

    def shortfall(deflection: float, depth: float) -> float:
        state = _deflected(bearing, np.asarray(deflection))
        needed = depth_needed(
            bearing, ring=ring, ball_load=state.ball_load, angle=state.contact_angle, arc=arc
        )
        return float(needed) - depth

    minimum = shortfall(0.0, 0.0)
    rule = f"exceed {minimum:.4g} m, or the unloaded ball already touches the edge of the shoulder"
    require(groove_depth > minimum, "groove_depth", groove_depth, rule)
    rule = f"be at most the {arc}'s radius, {radius:.4g} m"
    require(groove_depth <= radius, "groove_depth", groove_depth, rule)
    far = bearing.centre_distance
    while shortfall(far, radius) < 0:  # It ends, because the angle tends to 90° and the ellipse grows.
        far *= 2
    roots = [brentq(shortfall, 0, far, (depth,), xtol=1e-15 * far, rtol=1e-13) for depth in groove_depth.flat]
    return _deflected(bearing, np.reshape(roots, groove_depth.shape))


def _arc_radius(bearing: BallBearing, ring: str, arc: str) -> float:
    one_of("ring", ring, ("inner", "outer"))
    one_of("arc", arc, ("groove", "ball"))
    return bearing.ball_diameter * (conformity_of(bearing, ring) if arc == "groove" else 0.5)
