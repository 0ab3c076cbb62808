"""The unloaded bearing."""

from dataclasses import dataclass

import numpy as np

from bearinglib.models import checks, hertz
from bearinglib.models.checks import Conformity, Finite, Floats, NotNegative, PoissonRatio, Positive, require
from bearinglib.models.raceway import check_ball_set


@dataclass(frozen=True, kw_only=True)
class ArchedBearing:
    """A ball bearing whose outer groove has lost a central strip of width `arch`; 0 is conventional.

    Lengths are in m, the modulus in Pa and the balls' density in kg/m³. A conformity is groove radius over
    ball diameter. `diametral_play` is the inner ring's total radial displacement. Any field may be an array.

    >>> bearing = ArchedBearing(
    ...     ball_diameter=0.02, pitch_diameter=0.18, balls=22, inner_conformity=0.53, outer_conformity=0.52,
    ...     diametral_play=2e-4, arch=0.0, youngs_modulus=208e9, poisson_ratio=0.3, density=7800)
    >>> print(f"{np.degrees(bearing.free_angle):.2f}")
    25.84
    """

    ball_diameter: Positive
    pitch_diameter: Positive
    balls: Finite
    inner_conformity: Conformity
    outer_conformity: Conformity
    diametral_play: NotNegative
    arch: NotNegative
    youngs_modulus: Positive
    poisson_ratio: PoissonRatio
    density: NotNegative

    def __post_init__(self) -> None:
        checks.check_fields(self)
        check_ball_set(self.ball_diameter, self.pitch_diameter, self.balls)
        widest = 2 * self.outer_reach
        rule = f"be narrower than the outer groove allows, (2 f_o - 1) D = {np.min(widest):.4g} m"
        require(self.arch < widest, "arch", self.arch, rule)
        rule = "be small enough, for these grooves and this arch, to keep the contact angle below 90°"
        possible = (self.radial_spacing > 0) & (self.inner_diameter > 0)
        require(possible, "diametral_play", self.diametral_play, rule)

    @property
    def inner_reach(self) -> Floats:
        """Return the distance from the inner groove's centre of curvature to that of a touching ball."""
        return (self.inner_conformity - 0.5) * self.ball_diameter

    @property
    def outer_reach(self) -> Floats:
        """Return the same distance for either arc of the outer groove."""
        return (self.outer_conformity - 0.5) * self.ball_diameter

    @property
    def seat_angle(self) -> Floats:
        """Return α, at which a ball pressed outwards touches each arc (eq. 1)."""
        return np.arcsin(self.arch / (2 * self.outer_reach))

    @property
    def tip_angle(self) -> Floats:
        """Return the contact angle at which each arc ends in the arch's tip."""
        return np.arcsin(self.arch / (2 * self.outer_conformity * self.ball_diameter))

    @property
    def tip_gap(self) -> Floats:
        """Return h, the gap between a ball pressed outwards and the tip (eq. 2)."""
        tip_height = self.outer_conformity * self.ball_diameter * np.cos(self.tip_angle)
        return tip_height - self.outer_reach * np.cos(self.seat_angle) - self.ball_diameter / 2

    @property
    def radial_spacing(self) -> Floats:
        """Return S_z, the radial distance between the inner and outer centres of curvature (eq. 16)."""
        return self.inner_reach + self.outer_reach * np.cos(self.seat_angle) - self.diametral_play / 2

    @property
    def free_angle(self) -> Floats:
        """Return β of eq. 10. If it is less than `seat_angle`, the left arc keeps the ball from it."""
        return np.arccos(np.minimum(self.radial_spacing / (self.inner_reach + self.outer_reach), 1))

    @property
    def end_play(self) -> Floats:
        """Return the total axial clearance: eq. 11, or less where the ball rests on both arcs."""
        outer_angle = np.maximum(self.free_angle, self.seat_angle)
        radial = self.radial_spacing - self.outer_reach * np.cos(outer_angle)
        axial = np.sqrt(np.maximum(self.inner_reach**2 - radial**2, 0))
        return 2 * (self.outer_reach * np.sin(outer_angle) + axial) - self.arch

    @property
    def inner_diameter(self) -> Floats:
        """Return d_i, at the bottom of the inner groove (eq. 6)."""
        return self.pitch_diameter - self.diametral_play / 2 - self.ball_diameter

    @property
    def outer_diameter(self) -> Floats:
        """Return d_o, at the arch's tip (eqs. 3 and 4)."""
        return self.inner_diameter + self.diametral_play + 2 * self.tip_gap + 2 * self.ball_diameter

    @property
    def contact_modulus(self) -> Floats:
        return hertz.contact_modulus(youngs_modulus=self.youngs_modulus, poisson_ratio=self.poisson_ratio)

    @property
    def ball_mass(self) -> Floats:
        return self.density * np.pi * self.ball_diameter**3 / 6
