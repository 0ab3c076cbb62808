"""How far a supply of oil lifts the journal, under a thrust and a radial load together."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import least_squares
from scipy.special import expit, logit

from bearinglib.models.cases import each_case, stacked
from bearinglib.models.checks import Floats, NoEquilibrium, NotNegative, Positive, checked, require
from bearinglib.models.conical.bearing import ConicalBearing
from bearinglib.models.conical.film import CELLS, NEARLY_TOUCHING, solve

# The radial clearance is sought between these fractions of the radius.
_TIGHTEST, _LOOSEST = 1e-6, 0.2


@dataclass(frozen=True)
class Equilibrium:
    """The axial `lift` and the `radial_clearance` that it opens at the rim (m), the `eccentricity_ratio`, and
    the `feed_pressure` in the hole (Pa). Give those three to `solve` for the film. `axial_stiffness` (N/m) is
    for a slow change of thrust, under the same radial load and feed."""

    lift: Floats
    radial_clearance: Floats
    eccentricity_ratio: Floats
    feed_pressure: Floats
    axial_stiffness: Floats


@checked
def equilibrium(
    bearing: ConicalBearing,
    *,
    viscosity: Positive,
    speed: NotNegative,
    radial_load: NotNegative,
    thrust: Positive,
    pump_flow: Positive | None = None,
    supply_pressure: Positive | None = None,
    resistance: Positive | None = None,
    cells: int = CELLS,
) -> Equilibrium:
    """Return the position at which a mass-conserving film carries `radial_load` and `thrust` (N).

    The bearing's own `radial_clearance` is ignored, because it is one of the unknowns.
    The feed is either a fixed `pump_flow` V̇ (m³/s), or a `supply_pressure` (Pa) behind a restrictor, across
    which the pressure drops by `resistance` (Pa s/m³) times V̇; see `capillary_resistance`. A pressure alone
    would hold the journal at no particular height. The position is stable against a slow axial push; whirl
    is not examined.

    >>> cone = ConicalBearing(radius=0.02, half_angle=np.pi / 4, radial_clearance=50e-6, feed_radius=0.01)
    >>> found = equilibrium(cone, viscosity=0.01, speed=100, radial_load=50, thrust=500, pump_flow=1e-6)
    >>> print(f"{found.lift * 1e6:.1f} µm at {found.feed_pressure / 1e3:.0f} kPa")
    37.0 µm at 731 kPa
    """
    if (pump_flow is None) == (supply_pressure is None) or (supply_pressure is None) != (resistance is None):
        raise ValueError("give either pump_flow, or both supply_pressure and resistance")
    hole = bearing.feed_radius
    require(hole > 0, "feed_radius", hole, "be positive, for no oil can enter through a point")
    feed = [0.0 if value is None else value for value in (pump_flow, supply_pressure, resistance)]
    shape, cases = each_case(bearing, viscosity, speed, radial_load, thrust, *feed)
    found = [_solve_case(one, cells, *conditions) for one, conditions in cases]
    return stacked(Equilibrium, found, shape, {})


def capillary_resistance(*, viscosity: float, bore: float, length: float) -> float:
    """Return Poiseuille's pressure drop per unit flow, 128 μ l / (π d⁴), in Pa s/m³."""
    return 128 * viscosity * length / (np.pi * bore**4)


def _solve_case(
    bearing: ConicalBearing,
    cells: int,
    viscosity: float,
    speed: float,
    load: float,
    thrust: float,
    pump_flow: float,
    supply_pressure: float,
    resistance: float,
) -> Equilibrium:
    radius, minimum_thrust = float(bearing.radius), float(load * np.tan(bearing.half_angle))
    if thrust <= minimum_thrust:
        raise NoEquilibrium(
            f"thrust of {thrust:.4g} N cannot hold the journal in its cup: radial_load wedges it out with "
            f"at least {minimum_thrust:.4g} N. A smaller half_angle needs less"
        )
    # A sharp journal is seated while its rim still has this clearance.
    seated = float(bearing.radial_clearance * (1 - bearing.touching_eccentricity))

    def position(unknowns: Floats) -> tuple[ConicalBearing, float, float]:
        cone = replace(bearing, radial_clearance=seated + radius * np.exp(unknowns[0]))
        ratio = float(cone.touching_eccentricity * expit(unknowns[2])) if load else 0.0
        return cone, ratio, thrust / radius**2 * np.exp(unknowns[1])

    def residuals(unknowns: Floats, cells: int) -> Floats:
        cone, ratio, pressure = position(unknowns)
        duty: dict[str, Any] = {"viscosity": viscosity, "speed": speed, "supply_pressure": pressure}
        film = solve(cone, **duty, eccentricity_ratio=ratio, cavitation="conserving", cells=cells)
        demand = film.flow / pump_flow if pump_flow else (pressure + resistance * film.flow) / supply_pressure
        ratios = [film.thrust / thrust, demand, *([film.radial_load / load] if load else [])]
        return np.log(np.maximum(ratios, 1e-300))

    count = 3 if load else 2
    limits = np.array([np.log([_TIGHTEST, _LOOSEST]), [-25, 10], logit([1e-14, NEARLY_TOUCHING])])[:count].T
    # The first guess is a centred journal with equal angles, under the thrust that the radial load leaves.
    beta, hole = float(bearing.half_angle), float(bearing.feed_radius) / radius
    pressure = -2 * (thrust - minimum_thrust) * np.log(hole) / (np.pi * radius**2 * (1 - hole**2))
    if not pump_flow:
        pressure = min(pressure, 0.9 * supply_pressure)
    flow = pump_flow or (supply_pressure - pressure) / resistance
    gap = np.cbrt(-6 * viscosity * flow * np.log(hole) / (np.pi * np.sin(beta) * pressure))
    guess = np.log([gap / np.cos(beta) / radius, pressure * radius**2 / thrust, 0.5])
    # A starved film can have a second, unstable balance. Other starts then find the stable one.
    for shift in ([0, 0, 0], [1, -1, 3], [-1, 0, 0]):
        start = np.clip((guess + shift)[:count], *(limits + [[0.1], [-0.1]]))
        coarse = least_squares(
            residuals, start, bounds=limits, args=(8,), diff_step=1e-4, ftol=1e-4, max_nfev=30
        )
        near = abs(coarse.fun).max() < 2e-2
        found = _newton(partial(residuals, cells=cells), coarse.x, limits) if near else None
        if found is not None and (compliance := np.linalg.inv(found[1])[0, 0]) < 0:
            cone, ratio, pressure = position(found[0])
            clearance = float(cone.radial_clearance)
            stiffness = -thrust * np.tan(beta) / (compliance * (clearance - seated))
            return Equilibrium(*np.array([clearance / np.tan(beta), clearance, ratio, pressure, stiffness]))
    if not pump_flow and coarse.fun[0] < 0 and coarse.fun[1] > 0:
        raise NoEquilibrium(
            f"supply_pressure is too low to lift a thrust of {thrust:.4g} N. A wider feed hole would lift "
            "more"
        )
    raise NoEquilibrium(
        f"radial_load of {load:.4g} N and thrust of {thrust:.4g} N are not carried together at any lift. "
        "More thrust, more speed, thicker oil or a weaker feed would help the film to carry the radial load"
    )


def _newton(
    residuals: Callable[[Floats], Floats], unknowns: Floats, limits: Floats
) -> tuple[Floats, Floats] | None:
    """Return the root and its Jacobian by Newton's method from nearby, or None if it does not converge."""
    residual = residuals(unknowns)
    for _ in range(8):
        perturbed = [residuals(unknowns + 1e-4 * unit) for unit in np.eye(unknowns.size)]
        jacobian = np.transpose(perturbed - residual) / 1e-4
        for _ in range(2):
            unknowns = np.clip(unknowns - np.clip(np.linalg.lstsq(jacobian, residual)[0], -0.5, 0.5), *limits)
            residual = residuals(unknowns)
            if abs(residual).max() < 1e-6:
                return unknowns, jacobian
    return None
