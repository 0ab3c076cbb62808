"""A single-row ball bearing, and one ball as a spring between its rings."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Annotated

from bearinglib.models import checks, hertz
from bearinglib.models.checks import Conformity, Finite, NotNegative, PoissonRatio, Single, SinglePositive
from bearinglib.models.raceway import check_ball_set, groove_radii


@dataclass(frozen=True, kw_only=True)
class BallBearing:
    """A single row of balls between two rings, in m, rad, Pa and kg/m³.

    A conformity is the groove's radius over the ball's diameter. An angular-contact bearing has its free
    `contact_angle` and takes thrust one way only. A deep-groove bearing has `contact_angle` 0 and its
    `diametral_clearance`, negative for interference. If both are given, the clearance is a change from the
    state in which the balls just touch at `contact_angle`, as a press fit or a warm shaft would make.

    At the approach δ, a ball carries Q = K_n δ^1.5. `load_constant` is K_n (N/m^1.5): by Hertz's
    theory at `contact_angle`, unless a published value is given as `stated_constant`. The balls are of
    the rings' material unless `ball_modulus` or `ball_poisson_ratio` is given.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.02223, pitch_diameter=0.1253, balls=16, inner_conformity=0.5232,
    ...     outer_conformity=0.5232, contact_angle=math.radians(40), youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> print(f"{bearing.load_constant / 1000**1.5:.3g} N/mm^1.5")
    4.67e+05 N/mm^1.5
    """

    ball_diameter: SinglePositive
    pitch_diameter: SinglePositive
    balls: Annotated[int, "single"]
    inner_conformity: Annotated[Conformity, "single"]
    outer_conformity: Annotated[Conformity, "single"]
    contact_angle: Single
    youngs_modulus: SinglePositive
    poisson_ratio: Annotated[PoissonRatio, "single"]
    diametral_clearance: Single = 0.0
    stated_constant: SinglePositive | None = None
    ball_modulus: SinglePositive | None = None
    ball_poisson_ratio: Annotated[PoissonRatio, "single"] | None = None
    ball_density: SinglePositive = 7850.0

    def __post_init__(self) -> None:
        checks.check_fields(self)
        check_ball_set(self.ball_diameter, self.pitch_diameter, self.balls)
        object.__setattr__(self, "balls", int(self.balls))
        angle, clearance = self.contact_angle, self.diametral_clearance
        rule = "be at least 0 and below π/2 rad (90°)"
        checks.require(0 <= angle < math.pi / 2, "contact_angle", angle, rule)
        maximum = 2 * self.centre_distance * math.cos(angle)
        rule = f"be below {maximum:.4g} m, at which the contact angle reaches 90°"
        checks.require(clearance < maximum, "diametral_clearance", clearance, rule)
        rule = "be an interference of less than a tenth of ball_diameter"
        checks.require(clearance > -self.ball_diameter / 10, "diametral_clearance", clearance, rule)

    @property
    def centre_distance(self) -> float:
        """Return A = (f_i + f_o - 1) D, the distance between the groove centres at first contact."""
        return (self.inner_conformity + self.outer_conformity - 1) * self.ball_diameter

    @property
    def free_angle(self) -> float:
        """Return the free contact angle: cos α = cos(contact_angle) - P_d/2A, or 0 with interference."""
        versine = 2 * math.sin(self.contact_angle / 2) ** 2
        versine += self.diametral_clearance / (2 * self.centre_distance)
        return 2 * math.asin(math.sqrt(max(versine, 0.0) / 2))

    @property
    def contact_modulus(self) -> float:
        """Return E* of a ball on a ring: 1/E* is the sum of (1 - ν²)/E for the two."""
        modulus = self.youngs_modulus if self.ball_modulus is None else self.ball_modulus
        ratio = self.poisson_ratio if self.ball_poisson_ratio is None else self.ball_poisson_ratio
        return hertz.modulus_of_pair((self.youngs_modulus, self.poisson_ratio), (modulus, ratio))

    @property
    def ball_mass(self) -> float:
        return self.ball_density * math.pi * self.ball_diameter**3 / 6

    @cached_property
    def load_constant(self) -> float:
        if self.stated_constant is not None:
            return self.stated_constant
        return sum(float(contact.approach) for contact in unit_contacts(self)) ** -1.5


@lru_cache(maxsize=32)
def unit_contacts(bearing: BallBearing) -> tuple[hertz.Contact, ...]:
    """Return the inner and the outer contact under one newton, at `contact_angle`."""
    angle = bearing.contact_angle
    return tuple(ball_contact(bearing, ring=ring, ball_load=1.0, angle=angle) for ring in ("inner", "outer"))


@checks.checked
def ball_contact(bearing: BallBearing, *, ring: str, ball_load: NotNegative, angle: Finite) -> hertz.Contact:
    """Return the Hertz contact on the "inner" or "outer" ring, under `ball_load` (N) at `angle` (rad).

    >>> bearing = BallBearing(
    ...     ball_diameter=0.0127, pitch_diameter=0.065, balls=9, inner_conformity=0.52,
    ...     outer_conformity=0.52, contact_angle=0, youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> print(f"{ball_contact(bearing, ring='inner', ball_load=1000, angle=0).peak_pressure / 1e9:.2f} GPa")
    1.87 GPa
    """
    rx, ry = groove_radii(bearing, ring, angle, bearing.pitch_diameter)
    return hertz.point_contact(load=ball_load, rx=rx, ry=ry, modulus=bearing.contact_modulus)


def interference(bearing: BallBearing) -> float:
    """Return the approach of every ball that no axial displacement of the ring can relieve."""
    slack = 2 * bearing.centre_distance * math.sin(bearing.contact_angle / 2) ** 2
    return max(-bearing.diametral_clearance / 2 - slack, 0.0)


def refitted(bearing: BallBearing, clearance_change: float) -> BallBearing:
    """Return the same bearing after a fit or heat has changed its diametral clearance."""
    change = checks.single("clearance_change", clearance_change)
    if not change:
        return bearing
    try:
        return replace(bearing, diametral_clearance=bearing.diametral_clearance + change)
    except ValueError as error:
        raise ValueError(f"clearance_change is too large: with it, {error}") from None
