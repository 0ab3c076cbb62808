"""The two-dimensional film: oil flows along the cone as well as round it."""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import expit, logit

from bearinglib.models.cases import Shape, each_case, stacked
from bearinglib.models.checks import Floats, NoEquilibrium, NotNegative, Positive, checked, one_of, require
from bearinglib.models.conical.bearing import ConicalBearing, Performance, checked_eccentricity
from bearinglib.models.conical.grid import ANGLES_PER_CELL, Problem, Solution, solve_twice
from bearinglib.models.reynolds import check_cells

_CAVITATION = ("none", "half", "reynolds", "conserving")
CELLS = 32
# Fractions of the eccentricity ratio at contact. Below the first the load is proportional to it.
_NEARLY_CENTRED, NEARLY_TOUCHING = 1e-7, 0.999


@dataclass(frozen=True)
class Film(Performance):
    """`Performance`, the net `flow` out over the rim and `inlet_flow` in at the hole (m³/s), and the fields.

    `pressure[..., i, j]` (Pa) is at the radius `r[..., i]` (m, from the rim inwards) and the angle
    `theta[..., j]` (rad). The minimum and peak pressures are those of these nodes. `fill` is the fraction of
    the gap that holds oil, which is below 1 only in a mass-conserving film. A negative `inlet_flow` is oil
    that leaves by the small end.
    """

    flow: Floats
    r: Floats
    theta: Floats
    pressure: Floats
    inlet_flow: Floats = field(default_factory=lambda: np.zeros(()))
    fill: Floats = field(default_factory=lambda: np.ones(()))


@checked
def solve(
    bearing: ConicalBearing,
    *,
    viscosity: Positive,
    speed: NotNegative,
    eccentricity_ratio: ArrayLike,
    supply_pressure: NotNegative = 0.0,
    cavitation: str = "none",
    cells: int = CELLS,
    extrapolate: bool = True,
) -> Film:
    """Return the solution of Reynolds' equation on the cone, for a `viscosity` μ (Pa s) and `speed` ω
    (rad/s):

        sin²β r ∂/∂r (r h³ ∂p/∂r) + ∂/∂θ (h³ ∂p/∂θ) = 6 μ ω r² ∂h/∂θ

    The pressure is ambient at the rim and `supply_pressure` (Pa) in the feed hole. `cavitation` is "none" for
    a full film that bears any suction, "half" to discard that suction afterwards (half-Sommerfeld), or
    "reynolds" for a film that ruptures at ambient pressure with no gradient (Swift-Stieber). The last two do
    not conserve oil: they presume a flooded bearing, and their torques count the ruptured zone as full.

    "conserving" ruptures likewise, but forms again only where enough oil has arrived
    (Jakobsson-Floberg-Olsson), and only its streamers of oil are sheared. Its `flow` equals its `inlet_flow`.
    With no supply it carries nothing.

    It holds for a thin, laminar, steady film of one viscosity, without inertia, between rigid cones whose
    axes are parallel. The finite volumes are of second order, with `cells` intervals along the cone and four
    times as many round it; `extrapolate` removes the leading error with a grid half as fine (Richardson). The
    defaults give the load to 0.1 % for half-angles of 1° to 89°, up to 99.9 % of the eccentricity at contact.
    The thrust and flow of a ruptured film can be out by 0.6 %.

    >>> bearing = ConicalBearing(radius=0.02, half_angle=np.radians(45), radial_clearance=50e-6)
    >>> film = solve(bearing, viscosity=0.01, speed=100, eccentricity_ratio=0.5)
    >>> print(f"{film.radial_load:.1f} N at {np.degrees(film.attitude_angle):.0f}°")
    63.5 N at 90°
    """
    ratio = checked_eccentricity(eccentricity_ratio, bearing.touching_eccentricity)
    shape, cases = _checked_cases(bearing, viscosity, speed, ratio, supply_pressure, cavitation, cells)
    films = [_film(case, n, extrapolate) for case, n in cases]
    nodes = (cells + 1, ANGLES_PER_CELL * cells)
    own_shape = {"r": nodes[:1], "theta": nodes[1:], "pressure": nodes, "fill": nodes}
    return stacked(Film, films, shape, own_shape)


@checked
def eccentricity(
    bearing: ConicalBearing,
    *,
    viscosity: Positive,
    speed: NotNegative,
    radial_load: NotNegative,
    supply_pressure: NotNegative = 0.0,
    cavitation: str = "none",
    cells: int = CELLS,
) -> Floats:
    """Return the eccentricity ratio at which `solve` gives `radial_load` (N), at a fixed clearance.

    A load that needs more than 99.9 % of the eccentricity at contact is refused. Whether the position is
    stable is not examined.

    >>> bearing = ConicalBearing(radius=0.02, half_angle=np.radians(45), radial_clearance=50e-6)
    >>> print(f"{eccentricity(bearing, viscosity=0.01, speed=100, radial_load=63.5):.3f}")
    0.500
    """
    shape, cases = _checked_cases(bearing, viscosity, speed, radial_load, supply_pressure, cavitation, cells)
    return np.reshape([_ratio_under_load(case, load) for case, load in cases], shape)[()]


class _Case(NamedTuple):
    bearing: ConicalBearing
    viscosity: float
    speed: float
    supply: float
    cavitation: str
    cells: int


def _checked_cases(
    bearing: ConicalBearing,
    viscosity: Floats,
    speed: Floats,
    ratio_or_load: Floats,
    supply: Floats,
    cavitation: str,
    cells: int,
) -> tuple[Shape, list[tuple[_Case, float]]]:
    """Check the arguments that `solve` and `eccentricity` have in common, and return their cases."""
    one_of("cavitation", cavitation, _CAVITATION)
    check_cells(cells, 256)
    rule = "be positive if there is a supply_pressure, because no oil can enter through a point"
    require((supply == 0) | (bearing.feed_radius > 0), "feed_radius", bearing.feed_radius, rule)
    shape, cases = each_case(bearing, viscosity, speed, supply, ratio_or_load)
    return shape, [(_Case(one, mu, omega, p, cavitation, cells), x) for one, (mu, omega, p, x) in cases]


def _film(case: _Case, n: float, extrapolate: bool = True) -> Film:
    bearing, viscosity, speed, supply, cavitation, cells = case
    radius, gap, sine = bearing.radius, bearing.normal_clearance, float(np.sin(bearing.half_angle))
    hole, taper = float(bearing.feed_radius / radius), float(bearing.taper)
    pressure_scale = float(viscosity * speed * radius**2 / gap**2)

    def integrated(ratio: float) -> tuple[Solution, Floats]:
        problem = Problem(sine, ratio, taper, hole, pressure_scale, supply)
        coarse, fine = solve_twice(problem, cavitation, cells)
        return fine, (4 * fine.integrals - coarse.integrals) / 3 if extrapolate else fine.integrals

    solution, (radial, tangential, axial, outflow, inflow, drag_reduction) = integrated(n)
    smallest = float(_NEARLY_CENTRED * bearing.touching_eccentricity)
    if speed == 0 and (taper == 0 or supply == 0):
        radial, tangential, attitude = 0.0, 0.0, np.pi / 2
    elif n < smallest:
        # Rounding error would exceed so small a force, and a centred journal has an attitude only as a limit.
        radial, tangential = integrated(smallest)[1][:2]
        attitude = np.arctan2(abs(tangential), radial)
        radial, tangential = radial * n / smallest, tangential * n / smallest
    else:
        attitude = np.arctan2(abs(tangential), radial)

    projected = radius**2 / np.tan(bearing.half_angle)
    drag = quad(lambda rho: rho**3 / np.sqrt((1 + taper * (1 - rho)) ** 2 - n**2), hole, 1)[0]
    shear_torque = viscosity * speed * radius**4 * (2 * np.pi * drag - drag_reduction) / (gap * sine)
    pressure_torque = n * bearing.radial_clearance * projected * tangential / 2
    return Film(
        radial_load=projected * np.hypot(radial, tangential),
        attitude_angle=np.asarray(attitude),
        thrust=radius**2 * axial,
        journal_torque=shear_torque + pressure_torque,
        cup_torque=shear_torque - pressure_torque,
        power_loss=(shear_torque + pressure_torque) * speed,
        least_film=gap * (bearing.touching_eccentricity - n),
        least_pressure=solution.pressure.min(),
        peak_pressure=solution.pressure.max(),
        flow=gap**3 * outflow / (12 * viscosity * sine),
        r=radius * solution.rho,
        theta=solution.theta,
        pressure=solution.pressure,
        inlet_flow=gap**3 * inflow / (12 * viscosity * sine),
        fill=solution.fill,
    )


def _ratio_under_load(case: _Case, load: float) -> float:
    touching = float(case.bearing.touching_eccentricity)

    @cache
    def carried(log_odds: float) -> float:
        return float(_film(case, touching * expit(log_odds)).radial_load)

    if load == 0:
        return 0.0
    low, high = logit(_NEARLY_CENTRED), logit(NEARLY_TOUCHING)
    if case.cavitation == "conserving" and case.supply == 0:
        raise NoEquilibrium(
            "radial_load cannot be carried with no supply_pressure: a film that conserves oil then runs dry"
        )
    if load > carried(high):
        fed = ", a higher supply_pressure" if case.cavitation == "conserving" else ""
        sharp = ", and so would a journal no sharper than its cup (angle_difference)" if touching < 1 else ""
        raise NoEquilibrium(
            f"radial_load of {load:.4g} N is more than the film can carry: it gives {carried(high):.4g} N "
            f"with the journal all but touching the cup. A larger cone, a smaller clearance{fed}, thicker "
            f"oil or more speed would carry more{sharp}"
        )
    if load <= carried(low):
        return touching * _NEARLY_CENTRED * load / carried(low)
    # The logarithm of the load is almost a straight line in the log-odds of the eccentricity.
    return touching * expit(brentq(lambda log_odds: np.log(carried(log_odds) / load), low, high, xtol=1e-6))
