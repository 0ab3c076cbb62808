"""The geometry of a plain journal bearing."""

from dataclasses import dataclass

import numpy as np

from bearinglib.models.checks import Floats, NotNegative, Positive, check_fields, one_of, require


@dataclass(frozen=True, kw_only=True)
class JournalBearing:
    """A journal of `diameter` D in a bush of `length` L, with a `radial_clearance` c (all in m).

    The `feed` is one of three arrangements of grooves:

    - "thickest": one axial groove, placed where the steady load puts the thickest film. It stays there while
      the journal vibrates. This is Raimondi and Boyd's full bearing.
    - "two-grooves": two axial grooves, at 90° to the load.
    - "circumferential-groove": one central groove of `groove_width` (m) around the whole bore. As in the
      textbooks, each of its two lands is treated as a "thickest" bearing that carries half the load.

    An axial groove subtends `groove_arc` (rad), and the film is assumed to start full along the whole length.
    Its `groove_length_ratio`, the groove's length over L, affects only the flow under a supply pressure.

    >>> JournalBearing(diameter=0.1, length=0.05, radial_clearance=75e-6).feed
    'thickest'
    """

    diameter: Positive
    length: Positive
    radial_clearance: Positive
    feed: str = "thickest"
    groove_arc: NotNegative = 0.0
    groove_width: NotNegative = 0.0
    groove_length_ratio: Positive = 0.8

    def __post_init__(self) -> None:
        check_fields(self)
        one_of("feed", self.feed, ("thickest", "two-grooves", "circumferential-groove"))
        clearance, arc, width = self.radial_clearance, self.groove_arc, self.groove_width
        radius = self.diameter / 2
        require(clearance < radius, "radial_clearance", clearance, "be smaller than the radius (m)")
        require(arc <= np.pi / 2, "groove_arc", arc, "be at most π/2 rad (90°)")
        require(self.groove_length_ratio < 1, "groove_length_ratio", self.groove_length_ratio, "be below 1")
        if self.feed == "circumferential-groove":
            require(arc == 0, "groove_arc", arc, "be zero with a circumferential groove (rad)")
            require(width < self.length, "groove_width", width, "be smaller than the length (m)")
        else:
            require(width == 0, "groove_width", width, "be zero unless the groove is circumferential (m)")
        aspect = self.land_length / self.diameter
        require((aspect >= 1e-3) & (aspect <= 1e4), "length", self.length, "be 0.001 to 10 000 diameters (m)")

    @property
    def lands(self) -> int:
        """Return the number of lands side by side: 2 with a circumferential groove, and otherwise 1."""
        return 2 if self.feed == "circumferential-groove" else 1

    @property
    def land_length(self) -> float | Floats:
        """Return the axial length of one land (m). The unit load is W / (`lands` × `land_length` × D)."""
        return (self.length - self.groove_width) / self.lands

    def groove_angles(self, attitude_angle: float) -> Floats:
        """Return the angle (rad) from the thickest film to the middle of each axial groove."""
        if self.feed == "two-grooves":
            return np.array([0.5, 1.5]) * np.pi - attitude_angle
        return np.zeros(1 if self.feed == "thickest" else 0)
