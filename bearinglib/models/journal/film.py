"""The journal's equilibrium, its friction and flow, and its stability."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.optimize import brentq
from scipy.special import expit, logit

from bearinglib.models.cases import each_case, stacked
from bearinglib.models.checks import Floats, NoEquilibrium, NotNegative, Positive, checked, require
from bearinglib.models.journal import land
from bearinglib.models.journal.bearing import JournalBearing
from bearinglib.models.journal.feed import pressure_flow_factor
from bearinglib.models.journal.land import NEARLY_CENTRED, NEARLY_TOUCHING, Position, find_position
from bearinglib.models.reynolds import check_cells

CELLS = 16


@dataclass(frozen=True)
class Film:
    """The journal in equilibrium under `radial_load` (N).

    `attitude_angle` (rad) is from the load to the displacement, in the direction of rotation. `least_film` is
    the minimum film thickness (m), and `peak_pressure` is the maximum hydrodynamic pressure (Pa).

    `torque` (N m) is the friction on the journal, which dissipates `power_loss` (W). It acts on the lands:
    drag in the grooves is neglected. Like Raimondi and Boyd's, it counts the ruptured zone as full of oil.

    `inlet_flow` enters the loaded land, and `side_flow` is all the oil that leaves by both ends (m³/s).
    `pressure_flow` is the part of `side_flow` that the supply pressure drives; see `solve`.

    A small displacement q = (x, y) changes the film's force on the journal by -`stiffness` q - `damping` q̇,
    in N/m and N s/m; `[..., 0, 1]` is the force along x for a motion along y. A rigid rotor whirls if its
    mass on this bearing exceeds `critical_mass` (kg), at `whirl_ratio` times its speed. If none does, they
    are infinity and 0.

    `pressure[..., j]` (Pa) is on the mid-plane of a loaded land, at `theta[..., j]` from the thickest film.
    """

    radial_load: Floats
    eccentricity_ratio: Floats
    attitude_angle: Floats
    sommerfeld_number: Floats
    least_film: Floats
    peak_pressure: Floats
    torque: Floats
    power_loss: Floats
    inlet_flow: Floats
    side_flow: Floats
    stiffness: Floats
    damping: Floats
    critical_mass: Floats
    whirl_ratio: Floats
    theta: Floats
    pressure: Floats
    pressure_flow: Floats


@checked
def solve(
    bearing: JournalBearing,
    *,
    viscosity: Positive,
    speed: Positive,
    radial_load: NotNegative,
    supply_pressure: NotNegative = 0.0,
    cells: int = CELLS,
) -> Film:
    """Return the film that carries `radial_load` W (N), for a `viscosity` μ (Pa s) and a `speed` ω (rad/s):

        R² ∂/∂z (h³ ∂p/∂z) + ∂/∂θ (h³ ∂p/∂θ) = 6 μ ω R² ∂h/∂θ + 12 μ R² ∂h/∂t,    h = c (1 + ε cos θ)

    It ruptures at ambient pressure and conserves oil. It is thin, laminar and of one viscosity, and the
    journal is rigid and aligned. The Sommerfeld number is S = (R/c)² μ N L D / W, with N in rev/s. With
    a circumferential groove, L is the length of both lands together.

    A `supply_pressure` p (Pa) adds to the flow, but its effect on the film's force is neglected. That holds
    while p is small beside the unit load W / (L D). A circumferential groove between lands of length l passes

        Q = π p R c³ (1 + 1.5 ε²) / (3 μ l)

    and, as in the textbooks, no hydrodynamic leakage is added, so its `side_flow` is zero without a supply.
    For axial grooves, the flow through a full film at rest is solved to about 1 % and added to the
    hydrodynamic leakage. The sum is an upper estimate, because a rupturing film mixes the two flows.

    There are `cells` intervals from an end to the middle, and twenty times as many round the land. With the
    default, the position and flows are within 0.1 % of their converged values, and each coefficient within
    0.5 % of its own or, if it is passing through zero, of a tenth of the largest. A load that needs ε above
    0.999 is refused.

    >>> bearing = JournalBearing(diameter=0.1, length=0.1, radial_clearance=100e-6)
    >>> film = solve(bearing, viscosity=0.02, speed=100 * np.pi, radial_load=20_661)
    >>> print(f"{film.eccentricity_ratio:.2f} at {np.degrees(film.attitude_angle):.1f}°")
    0.60 at 50.5°
    """
    return _films(_under_load, bearing, viscosity, speed, radial_load, supply_pressure, cells)


@checked
def at_eccentricity(
    bearing: JournalBearing,
    *,
    viscosity: Positive,
    speed: Positive,
    eccentricity_ratio: NotNegative,
    supply_pressure: NotNegative = 0.0,
    cells: int = CELLS,
) -> Film:
    """Return the film of `solve` under the load that gives it this `eccentricity_ratio`.

    >>> bearing = JournalBearing(diameter=0.1, length=0.1, radial_clearance=100e-6)
    >>> film = at_eccentricity(bearing, viscosity=0.02, speed=300, eccentricity_ratio=0.6)
    >>> print(f"{film.sommerfeld_number:.3f}")
    0.121
    """
    rule = f"be at most {NEARLY_TOUCHING}"
    require(eccentricity_ratio <= NEARLY_TOUCHING, "eccentricity_ratio", eccentricity_ratio, rule)
    return _films(_at_ratio, bearing, viscosity, speed, eccentricity_ratio, supply_pressure, cells)


@checked
def whirl_speed(
    bearing: JournalBearing, *, viscosity: Positive, radial_load: NotNegative, mass: Positive
) -> Floats:
    """Return the threshold speed (rad/s) of a rigid rotor with `mass` (kg) and `radial_load` (N) per bearing.

    The journal rises towards the centre as the speed grows, and `viscosity` (Pa s) stays as it is. The rotor
    moves parallel to itself. An unloaded one whirls at any speed, and a flexible one sooner than this.

    >>> bearing = JournalBearing(diameter=0.1, length=0.05, radial_clearance=75e-6)
    >>> print(f"{whirl_speed(bearing, viscosity=0.01, radial_load=4905, mass=500):.0f} rad/s")
    919 rad/s
    """
    shape, cases = each_case(bearing, viscosity, radial_load, mass)
    return np.reshape([_threshold_speed(one, *values) for one, values in cases], shape)[()]


def _films(
    position_of: Callable[..., tuple[Position, float]],
    bearing: JournalBearing,
    viscosity: Floats,
    speed: Floats,
    load_or_ratio: Floats,
    supply: Floats,
    cells: int,
) -> Film:
    check_cells(cells, 128)
    shape, cases = each_case(bearing, viscosity, speed, load_or_ratio, supply)
    films = []
    for one, (mu, omega, given, pressure) in cases:
        position, fraction = position_of(one, _force_scale(one, mu, omega), given, cells)
        films.append(_film(one, mu, omega, pressure, position, fraction, cells))
    angles = (land.ANGLES_PER_CELL * cells + 1,)
    own_shape = {"stiffness": (2, 2), "damping": (2, 2), "theta": angles, "pressure": angles}
    return stacked(Film, films, shape, own_shape)


def _force_scale(bearing: JournalBearing, viscosity: float, speed: float) -> float:
    """Return the force on all the lands (N) for a dimensionless force of 1 on each."""
    radius = bearing.diameter / 2
    return float(bearing.lands * viscosity * speed * radius**4 / bearing.radial_clearance**2)


def _under_load(bearing: JournalBearing, scale: float, load: float, cells: int) -> tuple[Position, float]:
    position = find_position(bearing, cells, load=load / scale)
    if position.ratio >= NEARLY_TOUCHING and load > scale * position.load * (1 + 1e-6):
        raise NoEquilibrium(
            f"radial_load of {load:.4g} N is more than the film can carry: it gives "
            f"{scale * position.load:.4g} N with the journal almost touching the bush. A larger bearing, "
            "a more viscous oil or a higher speed would carry more"
        )
    return position, load / (scale * position.load)


def _at_ratio(bearing: JournalBearing, scale: float, ratio: float, cells: int) -> tuple[Position, float]:
    position = find_position(bearing, cells, ratio=max(ratio, NEARLY_CENTRED))
    return position, ratio / position.ratio


def _film(
    bearing: JournalBearing,
    viscosity: float,
    speed: float,
    supply: float,
    position: Position,
    fraction: float,
    cells: int,
) -> Film:
    """Return the film in SI units. `fraction` is 1 unless it scales down a nearly centred position."""
    radius, clearance = bearing.diameter / 2, bearing.radial_clearance
    length, scale = bearing.lands * bearing.land_length, _force_scale(bearing, viscosity, speed)
    pressure_scale = viscosity * speed * (radius / clearance) ** 2
    ratio = position.ratio * (fraction if position.ratio <= NEARLY_CENTRED else 1)
    load, solution = fraction * scale * position.load, position.solution
    shear_integral = _over_lands(bearing, ratio, position.attitude)
    shear = viscosity * speed * radius**3 * length / clearance * shear_integral
    torque = shear + ratio * clearance * load * np.sin(position.attitude) / 2
    inlet, leakage = bearing.lands * solution.flows * speed * radius**2 * clearance
    factor = pressure_flow_factor(bearing, ratio, position.attitude, cells) if supply else 0.0
    pressure_flow = factor * supply * clearance**3 / viscosity
    stiffness, damping = position.coefficients()
    equivalent_stiffness, whirl_squared = _threshold(stiffness, damping)
    mass = equivalent_stiffness / whirl_squared * fraction if whirl_squared > 0 else np.inf
    return Film(
        radial_load=np.asarray(load),
        eccentricity_ratio=np.asarray(ratio),
        attitude_angle=np.asarray(position.attitude),
        sommerfeld_number=np.asarray(pressure_scale * length * radius / (np.pi * load) if load else np.inf),
        least_film=np.asarray(clearance * (1 - ratio)),
        peak_pressure=fraction * solution.peak * pressure_scale,
        torque=torque,
        power_loss=torque * speed,
        inlet_flow=inlet,
        side_flow=np.asarray(pressure_flow + (fraction * leakage if bearing.lands == 1 else 0)),
        stiffness=stiffness * scale / clearance,
        damping=damping * scale / (clearance * speed),
        critical_mass=np.asarray(mass * scale / (clearance * speed**2)),
        whirl_ratio=np.sqrt(max(whirl_squared, 0)),
        theta=solution.theta,
        pressure=fraction * solution.pressure[-1] * pressure_scale,
        pressure_flow=np.asarray(pressure_flow),
    )


def _over_lands(bearing: JournalBearing, ratio: float, attitude: float) -> float:
    """Return the integral of dθ / (1 + ε cos θ) around the bore, except across the axial grooves."""
    root = np.sqrt(1 - ratio**2)
    edges = np.add.outer(bearing.groove_angles(attitude), np.array([-0.5, 0.5]) * bearing.groove_arc)
    # Sommerfeld's substitution, in a form that is continuous through θ = π.
    gamma = edges - 2 * np.arctan2(ratio * np.sin(edges), 1 + root + ratio * np.cos(edges))
    return float((2 * np.pi - np.diff(gamma).sum()) / root)


def _threshold(k: Floats, b: Floats) -> tuple[float, float]:
    """Return m Ω² and (Ω/ω)² of the orbit that neither grows nor decays: det(k + i Ω b - m Ω²) = 0."""
    products = k[0, 0] * b[1, 1] + k[1, 1] * b[0, 0] - k[0, 1] * b[1, 0] - k[1, 0] * b[0, 1]
    equivalent_stiffness = products / np.trace(b)
    return equivalent_stiffness, np.linalg.det(k - equivalent_stiffness * np.eye(2)) / np.linalg.det(b)


def _threshold_speed(bearing: JournalBearing, viscosity: float, load: float, mass: float) -> float:
    @cache
    def state(log_odds: float) -> tuple[float, float]:
        """Return the speed that gives this eccentricity, and the mass over the critical mass there."""
        position = find_position(bearing, land.COARSE_CELLS, ratio=expit(log_odds))
        speed = load / (_force_scale(bearing, viscosity, 1) * position.load)
        equivalent_stiffness, whirl_squared = _threshold(*position.coefficients())
        inertia = mass * speed**2 * bearing.radial_clearance / load
        return speed, float(inertia * position.load * whirl_squared / equivalent_stiffness)

    if load == 0:
        return 0.0
    low, high = logit(1e-4), logit(0.95)
    speed, excess = state(low)
    if excess < 1:  # so near the centre, m c ω² / W at the threshold no longer changes
        return speed / np.sqrt(excess)
    return state(brentq(lambda log_odds: np.arcsinh(state(log_odds)[1] - 1), low, high, xtol=1e-4))[0]
