"""A lining under a rotating shaft: friction, heat, and wear by Archard's law (*J. Appl. Phys.* 24, 1953)."""

import numpy as np

from bearinglib.models.checks import Floats, NotNegative, Positive, checked


def friction_torque(*, bore: float, load: float, friction: float) -> float:
    """Return the torque (4/π) μ F_r d/2 (N·m) of a lining worn in over 180°. A narrower arc gives less."""
    return 4 / np.pi * friction * load * bore / 2


def wall_conductance(*, bore: float, wall: float, length: float, conductivity: float) -> float:
    """Return the radial heat flow per kelvin across the wall, 2π k_T L / ln(b/a), in W/K."""
    return float(2 * np.pi * conductivity * length / np.log1p(2 * wall / bore))


@checked
def wear_life(
    *,
    length: Positive,
    clearance: NotNegative,
    load: NotNegative,
    speed: NotNegative,
    wear_factor: Positive,
    depth: Positive,
) -> Floats:
    """Return the time (s) in which a shaft at the `speed` ω (rad/s) wears a `depth` δ into its lining.

        t = L (c_r + δ) (ψ₀ - sin ψ₀ cos ψ₀) / (k_w F_r ω),   cos ψ₀ = c_r / (c_r + δ)

    `clearance` is 2c_r, on the diameter, and small beside the bore, which cancels out. `wear_factor` k_w is
    the volume lost per unit load and distance slid (m²/N; 1 mm³/(N m) is 1e-9). The `load` F_r keeps its
    direction, and the shaft does not wear. The lining is taken to be rigid, which shortens the life.
    With no load or no speed the life is infinite.

    >>> bush = dict(length=0.02, clearance=1e-4, load=200, speed=10, wear_factor=1e-15)
    >>> print(f"{wear_life(**bush, depth=2e-4) / 3600:.0f} h")
    815 h
    """
    gap = clearance / 2
    offset = gap + depth
    angle = np.arccos(gap / offset)
    rate = wear_factor * load * speed
    with np.errstate(divide="ignore"):
        return length * offset * (angle - np.sin(2 * angle) / 2) / rate
