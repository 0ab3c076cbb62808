"""A bearing's load ratings and equivalent load, from its internal geometry."""

import math

import numpy as np

from bearinglib.models.checks import Finite, Floats, NotNegative, checked
from bearinglib.models.rolling.bearing import BallBearing, unit_contacts
from bearinglib.models.rolling.roller import RollerBearing
from bearinglib.models.rolling.standard import Ratings, ball_factors

BALL_STATIC_PRESSURE, ROLLER_STATIC_PRESSURE = 4.2e9, 4.0e9  # Pa, under the static rating (ISO 76)
_STRIBECK = 5


def ratings(bearing: BallBearing | RollerBearing) -> Ratings:
    """Return the radial load ratings of one row. Neither depends on the clearance.

    C₀ gives the heaviest element, taken as 5 F / (Z cos α), a peak pressure of 4200 MPa for balls or
    4000 MPa for rollers (ISO 76). C is the load whose rating life is a million revolutions, by the
    formulas into which ISO 281 puts Lundberg and Palmgren's law. In N and mm:

        C = 1.3 f_c (cos α)^0.7 Z^(2/3) D^1.8,      C = 1.1 f_c L^(7/9) Z^(3/4) D^(29/27)

    Balls over 25.4 mm gain only as D^1.4. C is that of bearing steel, whatever materials are given.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.00794, pitch_diameter=0.03904, balls=9, inner_conformity=0.52,
    ...     outer_conformity=0.52, contact_angle=0, youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> rated = ratings(bearing)  # a 6205, listed at 7.8 kN and 14.0 kN
    >>> print(f"{rated.static / 1000:.1f} kN, {rated.dynamic / 1000:.1f} kN")
    7.8 kN, 13.9 kN
    """
    if isinstance(bearing, RollerBearing):
        limiting_load = (ROLLER_STATIC_PRESSURE / float(bearing.pressure(1.0))) ** 2
        return Ratings(limiting_load * bearing.rollers / _STRIBECK, _roller_dynamic(bearing))
    angle = bearing.contact_angle
    pressure = max(float(contact.peak_pressure) for contact in unit_contacts(bearing))
    limiting_load = (BALL_STATIC_PRESSURE / pressure) ** 3
    return Ratings(limiting_load * bearing.balls * math.cos(angle) / _STRIBECK, _ball_dynamic(bearing))


@checked
def equivalent_load(
    bearing: BallBearing, *, radial_load: NotNegative, axial_load: Finite, opposed: bool = False
) -> Floats:
    """Return the equivalent dynamic load of ISO 281, P = X F_r + Y F_a (N), for L₁₀ = 10⁶ (C/P)³.

    X and Y are interpolated in ISO 281's table, which ends at 45°. For two `opposed` angular-contact
    bearings, the loads are the pair's and C is 2^0.7 times one bearing's. P ignores clearance, preload,
    moment and speed; `life` includes them.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.02223, pitch_diameter=0.1253, balls=16, inner_conformity=0.5232,
    ...     outer_conformity=0.5232, contact_angle=math.radians(40), youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> print(f"{equivalent_load(bearing, radial_load=1000, axial_load=10_000):.0f} N")
    6050 N
    """

    def one_case(radial: float, axial: float) -> float:
        relative = axial / (bearing.balls * bearing.ball_diameter**2 * 1e6)
        factors = ball_factors(contact_angle=bearing.contact_angle, relative_load=relative, opposed=opposed)
        return factors.dynamic_load(radial, axial)

    return np.vectorize(one_case, otypes=[float])(radial_load, np.abs(axial_load))[()]


def _ball_dynamic(bearing: BallBearing) -> float:
    size, cosine = 1000 * bearing.ball_diameter, math.cos(bearing.contact_angle)
    gamma = bearing.ball_diameter * cosine / bearing.pitch_diameter
    inner, outer = (2 * f / (2 * f - 1) for f in (bearing.inner_conformity, bearing.outer_conformity))
    rings = 1.04 * ((1 - gamma) / (1 + gamma)) ** 1.72 * (inner / outer) ** 0.41
    shape = gamma**0.3 * (1 - gamma) ** 1.39 / (1 + gamma) ** (1 / 3) * inner**0.41
    factor = 39.9 * 0.95 * shape / (1 + rings ** (10 / 3)) ** 0.3
    return 1.3 * factor * cosine**0.7 * bearing.balls ** (2 / 3) * size**1.4 * min(size, 25.4) ** 0.4


def _roller_dynamic(bearing: RollerBearing) -> float:
    size, length = 1000 * bearing.roller_diameter, 1000 * bearing.roller_length
    gamma = bearing.roller_diameter / bearing.pitch_diameter
    rings = 1.04 * ((1 - gamma) / (1 + gamma)) ** (143 / 108)
    shape = gamma ** (2 / 9) * (1 - gamma) ** (29 / 27) / (1 + gamma) ** (1 / 4)
    factor = 207.9 * 0.83 * shape / (1 + rings ** (9 / 2)) ** (2 / 9)
    return 1.1 * factor * length ** (7 / 9) * bearing.rollers ** (3 / 4) * size ** (29 / 27)
