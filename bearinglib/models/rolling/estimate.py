"""An estimate of a ball bearing's internal geometry from its boundary dimensions."""

import math

from bearinglib.models.checks import Single, SinglePositive, checked, require
from bearinglib.models.rolling.bearing import BallBearing
from bearinglib.models.rolling.standard import LARGEST_RADIAL_ANGLE

_BALL_FRACTION, _WIDEST = 0.6, 0.85  # of the rings' radial section, and of their width
# The fraction of the pitch circle that the balls fill. Deep grooves are loaded from one side, with the rings
# pushed apart, which leaves room for few. An angular-contact ring has one shoulder cut away, and takes more.
_DEEP_FILL, _ANGULAR_FILL = 0.59, 0.82


@checked
def estimated_bearing(
    *,
    bore: SinglePositive,
    outside_diameter: SinglePositive,
    width: SinglePositive,
    contact_angle: Single = 0.0,
    ball_diameter: SinglePositive | None = None,
) -> BallBearing:
    """Return a steel bearing of usual proportions and no clearance, from its boundary dimensions (m).

    The balls lie midway, span 0.6 of the section unless their diameter is known, and fill 59 % of the pitch
    circle, or 82 % at a `contact_angle` (rad). The conformities are 0.52 and 0.53. `rating_range` says how
    far a published rating may lie from that of this estimate.

    >>> bearing = estimated_bearing(bore=0.025, outside_diameter=0.052, width=0.015)  # a 6205: 9 of 7.94 mm
    >>> print(f"{bearing.balls} of {bearing.ball_diameter * 1000:.2f} mm")
    9 of 8.10 mm
    """
    require(outside_diameter > bore, "outside_diameter", outside_diameter, "exceed bore")
    pitch, section = (outside_diameter + bore) / 2, (outside_diameter - bore) / 2
    ball = ball_diameter or min(_BALL_FRACTION * section, _WIDEST * width)
    require(ball < section, "ball_diameter", ball, "fit between bore and outside_diameter")
    fill = _ANGULAR_FILL if contact_angle > 0 else _DEEP_FILL
    return BallBearing(
        ball_diameter=ball,
        pitch_diameter=pitch,
        balls=max(round(fill * math.pi * pitch / ball), 3),
        inner_conformity=0.52,
        outer_conformity=0.53,
        contact_angle=contact_angle,
        youngs_modulus=207.5e9,
        poisson_ratio=0.3,
    )


def rating_range(
    *, bore: float, outside_diameter: float, width: float, contact_angle: float
) -> tuple[float, float] | None:
    """Return the factors on the estimate's ratings between which published ones lie, or None if untested.

    docs/your-own-bearing.md says how the factors were fitted, and how they were validated.
    """
    section = (outside_diameter - bore) / 2
    if section < 0.19 * (bore + section) or contact_angle > LARGEST_RADIAL_ANGLE:
        return None
    if bore < 9.5e-3:
        return 0.5, 1.2
    if width < 0.74 * section:  # the narrow series 160
        return 0.65, 1.15
    return (0.8, 1.35) if contact_angle else (0.85, 1.15)
