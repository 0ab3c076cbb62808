"""The geometry of a conical bearing, and the results that both theories give."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models import checks
from bearinglib.models.checks import Finite, Floats, NotNegative, Positive, check_fields, require


@dataclass(frozen=True, kw_only=True)
class ConicalBearing:
    """A cone of rim `radius` R (m) and `half_angle` β (rad), lifted out of its cup.

    `radial_clearance` c (m) is how far the journal can move sideways before its rim touches. Oil enters by a
    hole of `feed_radius` (m) on the axis; zero closes the apex. `angle_difference` Δβ (rad) is the journal's
    half-angle less the cup's: if positive, the gap widens towards the apex. At the radius r, with the journal
    off centre by n c, the film measured normal to the cone is

        h = c cos β (1 + n cos θ) + Δβ (R - r) / sin β

    which holds while h is small beside R and Δβ beside β.

    >>> bearing = ConicalBearing(radius=0.02, half_angle=np.radians(60), radial_clearance=50e-6)
    >>> print(f"{bearing.normal_clearance * 1e6:.1f} µm")
    25.0 µm
    """

    radius: Positive
    half_angle: Finite
    radial_clearance: Positive
    feed_radius: NotNegative = 0.0
    angle_difference: Finite = 0.0

    def __post_init__(self) -> None:
        check_fields(self)
        angle, rule = self.half_angle, "be smaller than the cone's radius (m)"
        require((angle > 0) & (angle < np.pi / 2), "half_angle", angle, "lie between 0 and π/2 rad (90°)")
        require(self.radial_clearance < self.radius, "radial_clearance", self.radial_clearance, rule)
        require(self.feed_radius < self.radius, "feed_radius", self.feed_radius, rule)
        difference = self.angle_difference
        small = np.abs(difference) < np.minimum(angle, np.pi / 2 - angle)
        require(small, "angle_difference", difference, "leave both journal and cup a cone (rad)")
        rule = "leave a gap at the narrow end, where so sharp a journal would touch the cup (rad)"
        require(self.touching_eccentricity > 0, "angle_difference", difference, rule)

    @property
    def normal_clearance(self) -> Floats:
        """Return h₀ = c cos β, the film thickness at the rim of a centred journal (m)."""
        return self.radial_clearance * np.cos(self.half_angle)

    @property
    def taper(self) -> Floats:
        """Return t = Δβ R / (h₀ sin β). The film thickness at the apex of a centred journal is (1 + t) h₀."""
        return self.angle_difference * self.radius / (self.normal_clearance * np.sin(self.half_angle))

    @property
    def touching_eccentricity(self) -> Floats:
        """Return the eccentricity ratio at contact: 1, or less if the gap narrows towards the apex."""
        return 1 + np.minimum(self.taper, 0) * (1 - self.feed_radius / self.radius)

    def lift_off_pressure(self, thrust: ArrayLike) -> Floats:
        """Return F / (π rᵢ²), the pressure (Pa) in the feed hole that lifts a seated journal's `thrust` (N).

        A journal that is blunter than its cup needs less, because the oil reaches more of its surface.
        """
        area = np.pi * checks.positive("feed_radius", self.feed_radius) ** 2
        return checks.finite("thrust", thrust) / area

    def centrifugal_pressure(self, density: ArrayLike, speed: ArrayLike) -> Floats:
        """Return (3/20) ρ ω² (R² - rᵢ²), which rotation adds to the pressure (Pa) that drives the flow."""
        annulus = self.radius**2 - self.feed_radius**2
        return 0.15 * checks.positive("density", density) * checks.finite("speed", speed) ** 2 * annulus


@dataclass(frozen=True)
class Performance:
    """The performance of the film at one position of the journal.

    `radial_load` and `thrust` are the loads that it carries (N). `attitude_angle` lies between the radial
    load and the journal's displacement (rad). `journal_torque` brakes the journal and `cup_torque` drags the
    cup, each about its own axis (N m). `power_loss` is the friction's (W), without the pump's. `least_film`
    is the minimum film thickness (m). `least_pressure` and `peak_pressure` are the extremes (Pa, gauge).
    """

    radial_load: Floats
    attitude_angle: Floats
    thrust: Floats
    journal_torque: Floats
    cup_torque: Floats
    power_loss: Floats
    least_film: Floats
    least_pressure: Floats
    peak_pressure: Floats


def checked_eccentricity(value: ArrayLike, touching: float | Floats) -> Floats:
    ratio = checks.not_negative("eccentricity_ratio", value)
    require(ratio < touching, "eccentricity_ratio", ratio, "stop short of the journal touching the cup")
    return ratio
