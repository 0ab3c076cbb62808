"""The standard method of ISO 281 and ISO 76: equivalent loads, the ratings of a set, and the rating life.

It needs a catalogue's ratings and no internal geometry. The factors of radial ball bearings were checked
at 0°, 15°, 25°, 30° and 40° against manufacturers' catalogues, which reproduce the standards' tables. Y₀ at
20° and 35° agrees with a second-hand copy of *Machinery's Handbook*; at 45° it is not checked.
The formulas of the modified rating life (ISO 281:2007), which allows for lubrication and cleanliness, are
quoted at second hand. Lesson 3 explains them.
"""

import math
from dataclasses import dataclass

import numpy as np

from bearinglib.models.checks import Finite, Floats, checked, not_negative, positive, require

BALL_EXPONENT, ROLLER_EXPONENT = 3.0, 10 / 3
LARGEST_RADIAL_ANGLE = math.radians(45.001)  # above 45° a bearing is a thrust bearing, with axial ratings

# X, Y₀ and Y of one row, by contact angle in degrees. Up to 15°, Y depends on the relative axial load.
_RELATIVE_LOADS = (0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89)
_FACTORS = {
    0: (0.56, 0.50, 2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00),
    10: (0.46, 0.50, 1.88, 1.71, 1.52, 1.41, 1.34, 1.23, 1.10, 1.01, 1.00),
    15: (0.44, 0.46, 1.47, 1.40, 1.30, 1.23, 1.19, 1.12, 1.02, 1.00, 1.00),
    20: (0.43, 0.42, *[1.00] * 9),
    25: (0.41, 0.38, *[0.87] * 9),
    30: (0.39, 0.33, *[0.76] * 9),
    35: (0.37, 0.29, *[0.66] * 9),
    40: (0.35, 0.26, *[0.57] * 9),
    45: (0.33, 0.22, *[0.50] * 9),
}
_TWO_ROWS = 1.625  # X and Y of two opposed rows, over those of one row
LEAST_VISCOSITY_RATIO = 0.1
_LARGEST_VISCOSITY_RATIO, _LARGEST_LIFE_FACTOR = 4.0, 50.0
# From each viscosity ratio upwards: the exponent m, and the constants for balls and for rollers.
_LIFE_CONSTANTS = (
    (0.1, 0.054381, 2.2649, 1.3993),
    (0.4, 0.19087, 1.9987, 1.2348),
    (1.0, 0.071739, 1.9987, 1.2348),
)


@dataclass(frozen=True)
class Ratings:
    """The `static` and `dynamic` load ratings, C₀ and C, in N."""

    static: float
    dynamic: float


@dataclass(frozen=True, kw_only=True)
class LoadFactors:
    """The factors of P = X F_r + Y F_a and P₀ = X₀ F_r + Y₀ F_a. Up to F_a/F_r = e, X and Y are x1 and y1."""

    e: float
    x: float
    y: float
    x0: float
    y0: float
    x1: float = 1.0
    y1: float = 0.0

    def in_force(self, radial_load: float, axial_load: float) -> tuple[float, float]:
        """Return the X and Y that apply to these loads (N)."""
        return (self.x, self.y) if abs(axial_load) > self.e * radial_load else (self.x1, self.y1)

    def dynamic_load(self, radial_load: float, axial_load: float) -> float:
        """Return the equivalent dynamic load P (N)."""
        x, y = self.in_force(radial_load, axial_load)
        return x * radial_load + y * abs(axial_load)

    def static_load(self, radial_load: float, axial_load: float) -> float:
        """Return the equivalent static load P₀ (N), which is never less than the radial load."""
        return max(radial_load, self.x0 * radial_load + self.y0 * abs(axial_load))


RADIAL_ONLY = LoadFactors(e=math.inf, x=1, y=0, x0=1, y0=0)
AXIAL_ONLY = LoadFactors(e=0, x=0, y=1, x0=0, y0=1)


def ball_factors(*, contact_angle: float, relative_load: float = 0.0, opposed: bool = False) -> LoadFactors:
    """Return the factors of a radial ball bearing, whose `contact_angle` (rad) is 0 for a deep groove.

    `relative_load` is f₀ F_a cos α / C₀ of one bearing, which equals F_a / (Z D²) in MPa; it matters below
    20°. Two `opposed` angular-contact bearings count as one double-row bearing. The tables are interpolated,
    and e = (1 - X)/Y makes P continuous, so a catalogue's rounded factors may differ in the last digit.

    >>> factors = ball_factors(contact_angle=0, relative_load=14 * 1800 / 17_800)  # NTN's example of a 6208
    >>> print(f"e = {factors.e:.2f}, Y = {factors.y:.2f}, P = {factors.dynamic_load(3200, 1800):.0f} N")
    e = 0.30, Y = 1.44, P = 4389 N
    """
    rule = "be from 0 to π/4 rad (45°)"
    require(0 <= contact_angle <= LARGEST_RADIAL_ANGLE, "contact_angle", contact_angle, rule)
    rule = "be positive for bearings that are opposed"
    require(contact_angle > 0 or not opposed, "contact_angle", contact_angle, rule)
    x, y0, *ys = (
        float(np.interp(math.degrees(contact_angle), list(_FACTORS), column))
        for column in zip(*_FACTORS.values(), strict=True)
    )
    y = float(np.interp(not_negative("relative_load", relative_load), _RELATIVE_LOADS, ys))
    e = (1 - x) / y
    if opposed:
        return LoadFactors(e=e, x=_TWO_ROWS * x, y=_TWO_ROWS * y, y1=(_TWO_ROWS - 1) / e, x0=1.0, y0=2 * y0)
    return LoadFactors(e=e, x=x, y=y, x0=0.5 if contact_angle else 0.6, y0=y0)


def thrust_ball_factors(*, contact_angle: float, opposed: bool = False) -> LoadFactors:
    """Return the factors of a thrust ball bearing of 45° to below 90°, whose P and P₀ are axial loads.

    A single-direction bearing must have F_a/F_r above e. An `opposed` pair is a double-direction bearing.
    The dynamic factors have not been checked against a copy of ISO 281; a catalogue's own take precedence.

    >>> factors = thrust_ball_factors(contact_angle=math.radians(60), opposed=True)
    >>> print(f"e = {factors.e:.2f}, X = {factors.x:.2f} or {factors.x1:.2f}, Y = 1 or {factors.y1:.2f}")
    e = 2.17, X = 0.92 or 1.90, Y = 1 or 0.55
    """
    rule = "be at least π/4 and below π/2 rad (90°)"
    require(math.pi / 4 <= contact_angle < math.pi / 2, "contact_angle", contact_angle, rule)
    sine, tangent = math.sin(contact_angle), math.tan(contact_angle)
    x = 1.25 * tangent * (1 - 2 * sine / 3)
    y1 = 10 / 13 * (1 - sine / 3) if opposed else 1.0
    x1 = 2 * tangent * y1 if opposed else x
    return LoadFactors(e=1.25 * tangent, x=x, y=1.0, x1=x1, y1=y1, x0=2.3 * tangent, y0=1.0)


def roller_factors(*, contact_angle: float, opposed: bool = False) -> LoadFactors:
    """Return the factors of one row of inclined rollers, or of two `opposed` rows as in a spherical bearing.

    >>> factors = roller_factors(contact_angle=math.radians(14))
    >>> print(f"e = {factors.e:.2f}, Y = {factors.y:.1f}, Y₀ = {factors.y0:.1f}")
    e = 0.37, Y = 1.6, Y₀ = 0.9
    """
    rule = "be above 0 and at most π/4 rad (45°)"
    require(0 < contact_angle <= LARGEST_RADIAL_ANGLE, "contact_angle", contact_angle, rule)
    tangent = math.tan(contact_angle)
    one_row = LoadFactors(e=1.5 * tangent, x=0.4, y=0.4 / tangent, x0=0.5, y0=0.22 / tangent)
    return opposed_rollers(one_row) if opposed else one_row


def opposed_rollers(one_row: LoadFactors) -> LoadFactors:
    """Return the factors of two opposed rows of rollers, from those of one."""
    cotangent = one_row.y / 0.4
    return LoadFactors(e=one_row.e, x=0.67, y=0.67 * cotangent, y1=0.45 * cotangent, x0=1, y0=2 * one_row.y0)


@dataclass(frozen=True)
class Duty:
    """A load (N) on like `bearings` side by side, each with the ratings `one`. A C₀ of zero is unknown."""

    one: Ratings
    bearings: int
    rollers: bool
    factors: LoadFactors
    radial_load: float
    axial_load: float

    @property
    def ratings(self) -> Ratings:
        """Return the ratings of the i bearings together: i C₀, and i^0.7 C, or i^(7/9) C for rollers."""
        multiple = self.bearings ** (7 / 9 if self.rollers else 0.7)
        return Ratings(self.bearings * self.one.static, multiple * self.one.dynamic)

    @property
    def load(self) -> float:
        return self.factors.dynamic_load(self.radial_load, self.axial_load)

    @property
    def static_load(self) -> float:
        return self.factors.static_load(self.radial_load, self.axial_load)

    @property
    def static_safety(self) -> float:
        return self.ratings.static / self.static_load if self.static_load else math.inf

    @property
    def exponent(self) -> float:
        return ROLLER_EXPONENT if self.rollers else BALL_EXPONENT

    @property
    def largest_load(self) -> float:
        """Return the largest equivalent load for which the life equation holds."""
        return min(0.5 * self.ratings.dynamic, self.ratings.static or math.inf)

    @property
    def minimum_load(self) -> float:
        """Return SKF's "requisite minimum load", a guideline against skidding in a radial bearing."""
        return (0.02 if self.rollers else 0.01) * self.ratings.dynamic

    def revolutions(self, load: float) -> float:
        return rating_life(dynamic_rating=self.ratings.dynamic, load=load, exponent=self.exponent)


def rating_life(*, dynamic_rating: float, load: float, exponent: float = BALL_EXPONENT) -> float:
    """Return the basic rating life L₁₀ = 10⁶ (C/P)^p in revolutions. It holds up to P = 0.5 C and P = C₀."""
    ratio = not_negative("load", load) / positive("dynamic_rating", dynamic_rating)
    with np.errstate(divide="ignore", over="ignore"):
        return float(1e6 / ratio**exponent)


@checked
def reliability_factor(*, reliability: Finite) -> Floats:
    """Return ISO 281's a₁: the life that the fraction `reliability` (0.9 to 0.9995) reaches, over L₁₀.

        a₁ = 0.05 + 0.95 (ln S / ln 0.9)^(2/3)

    >>> print(f"{reliability_factor(reliability=0.99):.2f}")
    0.25
    """
    within = (reliability > 0.9 - 1e-12) & (reliability < 0.9995 + 1e-12)
    require(within, "reliability", reliability, "lie from 0.9 to 0.9995")
    return 0.05 + 0.95 * (np.log(reliability) / math.log(0.9)) ** (2 / 3)


def reference_viscosity(*, speed: float, pitch_diameter: float) -> float:
    """Return the kinematic viscosity ν₁ (m²/s) that just separates the surfaces. `speed` is in rad/s.

    >>> print(f"{reference_viscosity(speed=100 * math.pi, pitch_diameter=0.0385) * 1e6:.1f} mm²/s")
    13.2 mm²/s
    """
    rpm = float(positive("speed", speed)) * 30 / math.pi
    millimetres = float(positive("pitch_diameter", pitch_diameter)) * 1e3
    coefficient = 45_000 * rpm**-0.83 if rpm < 1000 else 4500 * rpm**-0.5
    return 1e-6 * coefficient / math.sqrt(millimetres)


def life_factor(*, viscosity_ratio: float, load_ratio: float, rollers: bool = False) -> float:
    """Return a_ISO of a radial bearing, from κ = ν/ν₁ (at least 0.1) and the `load_ratio` e_C C_u / P.

    >>> print(f"{life_factor(viscosity_ratio=2.01, load_ratio=0.33 * 3.25 / 18.7, rollers=True):.3f}")
    0.364
    """
    require(viscosity_ratio >= LEAST_VISCOSITY_RATIO, "viscosity_ratio", viscosity_ratio, "be at least 0.1")
    ratio = float(not_negative("load_ratio", load_ratio))
    kappa = min(viscosity_ratio, _LARGEST_VISCOSITY_RATIO)
    _, m, for_balls, for_rollers = max(row for row in _LIFE_CONSTANTS if row[0] <= kappa)
    if rollers:
        bracket, exponent = 1 - (1.5859 - for_rollers / kappa**m) * ratio**0.4, -9.185
    else:
        bracket, exponent = 1 - (2.5671 - for_balls / kappa**m) ** 0.83 * ratio ** (1 / 3), -9.3
    # The factor reaches its limit long before the bracket reaches zero.
    return min(0.1 * max(bracket, 0.1) ** exponent, _LARGEST_LIFE_FACTOR)
