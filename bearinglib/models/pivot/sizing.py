"""The size and friction of a pivot under an assumed pressure: as ratios, and in metres and newtons."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bearinglib.models.checks import Finite, Floats, NotNegative, Positive, checked, one_of, positive, require
from bearinglib.models.pivot.meridian import Meridian, line, meridian, rim_angle

_REASONS = np.array(["axial load", "transverse load", "smallest diameter"])


@dataclass(frozen=True)
class Axial:
    """D = r_o/r_ref and Δ = T/(μ P · ⅔ r_ref), where π r_ref² q₀ = P. A solid flat pivot has 1 and 1."""

    relative_size: Floats
    friction_ratio: Floats


@dataclass(frozen=True)
class Transverse:
    """D_tr = r_o/r_ref and Δ_tr = T/(μ P · ½π r_ref), where ½π r_ref² q₀ = P, the load on one bearing.

    `friction_angle` (rad) lies between the load and the peak pressure. `thrust_ratio` is the axial force
    that the same pressure exerts, divided by P.
    """

    relative_size: Floats
    friction_ratio: Floats
    friction_angle: Floats
    thrust_ratio: Floats


@checked
def axial(
    *,
    shape: str,
    pressure: str,
    inner_ratio: ArrayLike = 0.0,
    angle: ArrayLike | None = None,
    slope: Finite = 0.5,
) -> Axial:
    """Return the size and friction of the smallest pivot for a thrust P at a peak pressure q₀ (Section I).

        P = ∫ q cos θ 2π r ds,   T = ∫ μ q r 2π r ds

    `shape` is "flat", "sphere", "torus" or "cone"; `inner_ratio` is r_i/r_o; `angle` (rad) lies between the
    axis and the normal at the rim, and a flat pivot ignores it. `pressure` names the law, which peaks at the
    inner edge: "uniform"; "cosine", q ∝ cos θ; "wear", q ∝ cos θ / r, which needs a hole; or "linear", which
    falls with r by the fraction `slope` (the report's η). It holds for surfaces that conform before they
    are loaded, with Coulomb friction.

    >>> hemisphere = axial(shape="sphere", pressure="cosine", inner_ratio=0, angle=np.pi / 2)
    >>> print(f"{hemisphere.relative_size:.4f} {hemisphere.friction_ratio:.4f}")
    1.2247 1.8371
    """
    one_of("shape", shape, ("flat", "sphere", "torus", "cone"))
    one_of("pressure", pressure, ("uniform", "cosine", "wear", "linear"))
    require((slope >= 0) & (slope <= 1), "slope", slope, "lie from 0 to 1")
    rim = rim_angle(shape, 0 if shape == "flat" and angle is None else angle)
    profile = meridian(shape, inner_ratio, rim)
    hole, radius = profile.inner_ratio, profile.radius
    if pressure in ("uniform", "linear"):
        fall = slope[..., None] if pressure == "linear" else 0.0
        return _under_thrust(profile, 1 - fall * (radius - hole) / (1 - hole))
    cosine = np.cos(profile.tilt) / np.cos(profile.inner_tilt)
    if pressure == "cosine":
        return _under_thrust(profile, cosine)
    require(hole > 0, "inner_ratio", hole, "be above 0 for a worn-in pivot, whose pressure grows as 1/r")
    return _under_thrust(profile, cosine * hole / radius)


@checked
def transverse(
    *, shape: str, inner_ratio: ArrayLike = 0.0, angle: ArrayLike, friction: NotNegative
) -> Transverse:
    """Return the size and friction of the smallest pivot for a radial load P at a pressure q₀ (Section II).

    The pressure is q = q₀ (sin θ / sin α) cos φ over half the circumference, and friction carries part of P:

        X = ∬ q sin θ cos φ dA,   Y = ∬ μ q cos φ dA,   P² = X² + Y²,   T = ∬ μ q r dA

    `shape` is "sphere", "torus" or "cone"; `friction` is μ; the rest is as in `axial`. It holds only while
    something supplies the thrust `thrust_ratio` · P that keeps the pivot seated.

    >>> hemisphere = transverse(shape="sphere", inner_ratio=0, angle=np.pi / 2, friction=0.0)
    >>> print(f"{hemisphere.relative_size:.4f} {hemisphere.thrust_ratio:.4f}")
    1.2247 0.6366
    """
    if shape == "flat":
        raise ValueError("shape must be sphere, torus or cone: a flat pivot carries no transverse load")
    one_of("shape", shape, ("sphere", "torus", "cone"))
    return _under_radial_load(meridian(shape, inner_ratio, _sloping(shape, angle)), friction)


@checked
def ball_in_cone(
    *, angle: ArrayLike, modulus: Positive, allowable_pressure: Positive, friction: NotNegative
) -> tuple[Axial, Transverse]:
    """Return the ratios of a ball that touches a cone along a circle, for each load (the report's case 10).

    Hertz's line contact carries p = π R q₀²/E* per unit length, and the ball's radius is R = r_o / sin ν:

        D² = E* tan ν / (2π q₀),   D_tr² = E* sin ν / (π q₀ √(sin² ν + μ²))

    `angle` is ν (rad), between the axis and the normal; `modulus` is E* and `allowable_pressure` q₀ (Pa).
    It holds while the band of contact is narrow beside the ball, that is for q₀ much less than E*.

    >>> thrust, _ = ball_in_cone(angle=np.pi / 4, modulus=145e9, allowable_pressure=2e9, friction=0.17)
    >>> print(f"{thrust.relative_size:.3f}")
    3.397
    """
    angle = _sloping("cone", angle)
    strain = allowable_pressure / modulus
    ring = line(angle, np.pi * strain / np.sin(angle))
    return _under_thrust(ring, 1.0), _under_radial_load(ring, friction)


def _under_thrust(profile: Meridian, pressure: Floats | float) -> Axial:
    size = (2 * profile.integral(pressure * np.cos(profile.tilt))) ** -0.5
    return Axial(size, 3 * profile.integral(pressure * profile.radius) * size * size * size)


def _under_radial_load(profile: Meridian, friction: Floats) -> Transverse:
    pressure = np.sin(profile.tilt) / np.sin(profile.rim_tilt)
    # Around the loaded half, cos² φ integrates to π/2 and cos φ to 2.
    normal = np.pi / 2 * profile.integral(pressure * np.sin(profile.tilt))
    drag = np.pi / 2 * friction * profile.integral(pressure)
    load = np.hypot(normal, drag)
    size = np.sqrt(np.pi / (2 * load))
    friction_radius = 2 * profile.integral(pressure * profile.radius) / load
    thrust = 2 * profile.integral(pressure * np.cos(profile.tilt))
    return Transverse(size, 2 / np.pi * friction_radius * size, np.arctan2(drag, normal), thrust / load)


def _sloping(shape: str, angle: ArrayLike) -> Floats:
    angle = rim_angle(shape, angle)
    require(angle > 0, "angle", angle, "be above 0, since a flat pivot carries no transverse load")
    return angle


@dataclass(frozen=True)
class Design:
    """The diameter (m) and what set it, the torque under each load alone (N·m), and the thrust (N).

    `governed_by` is "axial load", "transverse load" or "smallest diameter". `thrust` is the axial force that
    keeps the pivot seated under the transverse load.
    """

    diameter: Floats
    governed_by: NDArray[np.str_]
    axial_torque: Floats
    transverse_torque: Floats
    thrust: Floats


@checked
def design(
    *,
    shape: str,
    axial_load: NotNegative,
    transverse_load: NotNegative,
    allowable_pressure: Positive,
    modulus: Positive,
    friction: NotNegative,
    smallest_diameter: NotNegative = 0.0,
    inner_ratio: ArrayLike = 0.0,
    angle: ArrayLike = np.pi / 4,
    olive_ratio: ArrayLike = 1.0,
) -> Design:
    """Return the smallest bearing of a `shape` that carries each load (N, on one bearing), acting alone.

        d = max(2 D √(P_ax / π q₀), 2 D_tr √(2 P_tr / π q₀), smallest_diameter)

    `shape` is "sphere", "torus" or "cone", with the cosine pressure of `axial` and the `inner_ratio` and
    `angle` given; "ball", a ball in a cone of that `angle`; or "journal", a flat-ended shaft in an olive hole
    without clearance, whose profile has a radius of `olive_ratio` diameters. Only the last two, which touch
    along a line, depend on the contact `modulus` E* (Pa).

    >>> pivot = design(shape="sphere", angle=np.pi / 2, axial_load=70.0, transverse_load=20.0,
    ...                allowable_pressure=1.6e9, modulus=145e9, friction=0.17)
    >>> print(f"{pivot.diameter * 1e3:.3f} mm, set by the {pivot.governed_by}")
    0.289 mm, set by the axial load
    """
    one_of("shape", shape, ("sphere", "torus", "cone", "ball", "journal"))
    end, radial = ratios_of(shape, inner_ratio, angle, olive_ratio, friction, allowable_pressure / modulus)
    required = np.broadcast_arrays(
        2 * end.relative_size * np.sqrt(axial_load / (np.pi * allowable_pressure)),
        2 * radial.relative_size * np.sqrt(2 * transverse_load / (np.pi * allowable_pressure)),
        smallest_diameter,
    )
    diameter = np.max(required, axis=0)
    axial_radius, transverse_radius = friction_radii(diameter, end, radial)
    thrust_ratio = 0.0 if shape == "journal" else radial.thrust_ratio
    return Design(
        diameter=diameter,
        governed_by=_REASONS[np.argmax(required, axis=0)],
        axial_torque=friction * axial_load * axial_radius,
        transverse_torque=friction * transverse_load * transverse_radius,
        thrust=thrust_ratio * transverse_load * np.ones_like(diameter),
    )


@checked
def shaft_stress(
    *,
    diameter: Positive,
    axial_load: NotNegative,
    moment: NotNegative,
    torque: NotNegative,
    inner_ratio: float = 0.0,
) -> Floats:
    """Return the nominal von Mises stress (Pa) in a shaft or tube under a bending `moment` and a `torque`."""
    area = np.pi * diameter**2 * (1 - inner_ratio**2) / 4
    section_modulus = np.pi * diameter**3 * (1 - inner_ratio**4) / 32
    direct = axial_load / area + moment / section_modulus
    shear = torque / (2 * section_modulus)
    return np.hypot(direct, np.sqrt(3) * shear)


def ratios_of(
    shape: str, hole: ArrayLike, angle: ArrayLike, olive: ArrayLike, friction: Floats, strain: Floats | float
) -> tuple[Axial, Transverse]:
    """Return a shape's ratios under each load. `strain` is the peak pressure over the contact modulus."""
    if shape == "ball":
        return ball_in_cone(angle=angle, modulus=1, allowable_pressure=strain, friction=friction)
    if shape == "journal":
        width = 2 * np.pi * positive("olive_ratio", olive) * strain
        return axial(shape="flat", pressure="uniform"), _under_radial_load(line(np.pi / 2, width), friction)
    end = axial(shape=shape, pressure="cosine", inner_ratio=hole, angle=angle)
    return end, transverse(shape=shape, inner_ratio=hole, angle=angle, friction=friction)


def friction_radii(diameter: Floats, end: Axial, radial: Transverse) -> tuple[Floats, Floats]:
    """Return the friction radius under each load, which is proportional to the diameter."""
    axial_radius = diameter / 3 * end.friction_ratio / end.relative_size
    return axial_radius, np.pi * diameter / 4 * radial.friction_ratio / radial.relative_size
