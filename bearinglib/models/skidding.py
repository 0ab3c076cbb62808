"""The minimum thrust that keeps the balls of an angular-contact bearing from skidding."""

import numpy as np

from bearinglib.models.checks import Finite, Floats, NotNegative, Positive, checked, require
from bearinglib.models.raceway import check_ball_set

__all__ = ["least_thrust"]

# An assumption, not a property of any oil. The course compares it with one published minimum preload.
FRICTION = 0.05


@checked
def least_thrust(
    *,
    ball_diameter: Positive,
    pitch_diameter: Positive,
    balls: Finite,
    contact_angle: NotNegative,
    density: NotNegative,
    speed: NotNegative,
    friction: Positive = FRICTION,
) -> Floats:
    """Return the thrust (N) below which friction cannot supply the balls' gyroscopic moment.

    A ball that rolls at the free `contact_angle` α needs the moment M_g = F_c D sin α / 5, and its two
    contacts can supply μ Q D. With Q = F_a / (Z sin α), and the inner ring at `speed` ω (rad/s):

        F_a = Z F_c sin² α / (5 μ),      F_c = m d_m ω_m² / 2,      ω_m = ω (1 - D cos α / d_m) / 2

    It is a screening rule. It leaves out the change of the angles with speed, and the drag of oil
    and cage, which can make balls slip at a higher thrust. It does not apply to a bearing with α = 0.

    >>> spindle = dict(ball_diameter=8.731e-3, pitch_diameter=0.065, balls=19, contact_angle=np.radians(15))
    >>> print(f"{least_thrust(**spindle, density=7850, speed=1000):.0f} N")
    86 N
    """
    check_ball_set(ball_diameter, pitch_diameter, balls)
    require(contact_angle <= np.pi / 2, "contact_angle", contact_angle, "be at most π/2 rad (90°)")
    orbit = speed * (1 - ball_diameter * np.cos(contact_angle) / pitch_diameter) / 2
    centrifugal = density * np.pi * ball_diameter**3 / 6 * pitch_diameter / 2 * orbit**2
    return balls * centrifugal * np.sin(contact_angle) ** 2 / (5 * friction)
