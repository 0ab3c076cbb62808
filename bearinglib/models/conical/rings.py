"""Farr's theory: every ring of the cone is a slice of Sommerfeld's infinitely long bearing.

E. W. Farr, *A Theoretical Investigation of a Conical Radial and Thrust Bearing*, Georgia Institute of
Technology, 1955. It has no feed hole and no difference of angles, so these functions ignore both.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize.elementwise import find_root

from bearinglib.models.checks import Finite, Floats, NotNegative, Positive, checked, require
from bearinglib.models.conical.bearing import ConicalBearing, Performance, checked_eccentricity


@dataclass(frozen=True)
class Rings(Performance):
    """`Performance`, and `friction_force` (N): the integral of the shear stress over the journal."""

    friction_force: Floats


@checked
def ring_pressure(
    bearing: ConicalBearing,
    *,
    viscosity: Positive,
    speed: NotNegative,
    eccentricity_ratio: ArrayLike,
    r: NotNegative,
    theta: Finite,
    supply_pressure: NotNegative = 0.0,
) -> Floats:
    """Return the pressure (Pa) at the radius `r` (m) and the angle `theta` (rad), by Farr's eq. (1):

        p = p₀ + 6 μ ω r² n (2 + n cos θ) sin θ / (h₀² (2 + n²) (1 + n cos θ)²)

    >>> bearing = ConicalBearing(radius=0.02, half_angle=np.radians(60), radial_clearance=50e-6)
    >>> p = ring_pressure(bearing, viscosity=0.01, speed=100, eccentricity_ratio=0.5, r=0.02, theta=np.pi / 2)
    >>> print(f"{p / 1e6:.3f} MPa")
    1.707 MPa
    """
    n = checked_eccentricity(eccentricity_ratio, 1)
    require(r <= bearing.radius, "r", r, "lie on the cone, within its radius (m)")
    scale = viscosity * speed * r**2 / bearing.normal_clearance**2
    film = 1 + n * np.cos(theta)
    wave = 6 * n * (1 + film) * np.sin(theta) / ((2 + n**2) * film**2)
    return supply_pressure + scale * wave


@checked
def solve_rings(
    bearing: ConicalBearing,
    *,
    viscosity: Positive,
    speed: NotNegative,
    eccentricity_ratio: ArrayLike,
    supply_pressure: NotNegative = 0.0,
) -> Rings:
    """Return Farr's eqs. (2) to (4) for a `viscosity` μ (Pa s), `speed` ω (rad/s) and `supply_pressure` p₀
    (Pa):

        radial load     W = 3π n μ ω R⁴ / (h₀² tan β (2 + n²) √(1 - n²)), at 90° to the displacement
        thrust          π R² p₀
        friction force  F = 4π (1 + 2n²) μ ω R³ / (3 h₀ sin β (2 + n²) √(1 - n²))

    The journal's torque is 3 R F / 4, and the cup's is less by n c W. The load is right only for a slender
    cone with a full film: at β = 45° and n = 0.5 it is five times too high. Use `solve` for design.

    >>> bearing = ConicalBearing(radius=0.02, half_angle=np.radians(45), radial_clearance=50e-6)
    >>> rings = solve_rings(bearing, viscosity=0.01, speed=100, eccentricity_ratio=0.5)
    >>> print(f"{rings.radial_load:.1f} N, {rings.journal_torque * 1e3:.2f} N mm")
    309.6 N, 15.48 N mm
    """
    ratio = checked_eccentricity(eccentricity_ratio, 1)
    mu, omega, n, supply, radius, angle, clearance = np.broadcast_arrays(
        viscosity, speed, ratio, supply_pressure, bearing.radius, bearing.half_angle, bearing.radial_clearance
    )
    gap = bearing.normal_clearance
    common_factor = np.pi * mu * omega * radius**3 / (gap * (2 + n**2) * np.sqrt(1 - n**2))
    load = 3 * n * common_factor * radius / (gap * np.tan(angle))
    friction = 4 * (1 + 2 * n**2) * common_factor / (3 * np.sin(angle))
    torque = 0.75 * radius * friction
    peak_angle = np.arccos(-3 * n / (2 + n**2))
    amplitude = ring_pressure(
        bearing, viscosity=mu, speed=omega, eccentricity_ratio=n, r=radius, theta=peak_angle
    )
    return Rings(
        radial_load=load,
        attitude_angle=np.full_like(n, np.pi / 2)[()],
        thrust=np.pi * radius**2 * supply,
        journal_torque=torque,
        cup_torque=torque - n * clearance * load,
        power_loss=torque * omega,
        least_film=gap * (1 - n),
        least_pressure=supply - amplitude,
        peak_pressure=supply + amplitude,
        friction_force=friction,
    )


@checked
def ring_eccentricity(
    bearing: ConicalBearing, *, viscosity: Positive, speed: Positive, radial_load: NotNegative
) -> Floats:
    """Return the eccentricity ratio at which Farr's eq. (2) gives `radial_load` (N).

    >>> bearing = ConicalBearing(radius=0.02, half_angle=np.radians(45), radial_clearance=50e-6)
    >>> print(f"{ring_eccentricity(bearing, viscosity=0.01, speed=100, radial_load=309.6):.3f}")
    0.500
    """
    scale = 3 * np.pi * viscosity * speed * bearing.radius**4
    target = radial_load * bearing.normal_clearance**2 * np.tan(bearing.half_angle) / scale
    require(target < 1e6, "radial_load", radial_load, "be one that the film can carry without touching (N)")
    # With u = n / √(1 - n²) the equation is u = k target, where k = 2 + n² lies between 2 and 3.
    factor = find_root(lambda k, t: k - 3 + 1 / (1 + (k * t) ** 2), (1.9, 3.1), args=(target,)).x
    u = factor * target
    return u / np.hypot(1, u)
