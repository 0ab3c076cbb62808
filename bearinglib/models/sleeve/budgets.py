"""The allowances of a lining: the clearance lost to heat and swell, and the interference lost in service.

Each is in metres on the diameter. No credit is taken where heat, cold or swell would help.
"""

from dataclasses import dataclass
from typing import Any

from bearinglib.models.sleeve import housed, thesis
from bearinglib.models.sleeve.finite import finite_closure


@dataclass(frozen=True)
class Lining:
    """A lining, its housing and their temperatures, in SI. The fields are the sleeve sheet's inputs."""

    shaft_diameter: float
    housing_bore: float
    length: float
    mounting: str
    youngs_modulus: float
    poisson_ratio: float
    fit_friction: float
    swell: float
    lining_expansion: float
    shaft_expansion: float
    housing_expansion: float
    fitting_temperature: float
    shaft_temperature: float
    housing_temperature: float
    lowest_temperature: float
    running_clearance: float  # as a fraction of the shaft's diameter
    holding_force: float
    relaxation: float | None = None
    interference: float | None = None
    clearance: float | None = None

    @property
    def wall(self) -> float:
        return (self.housing_bore - self.shaft_diameter) / 2

    @property
    def size(self) -> dict[str, Any]:
        return {"bore": self.shaft_diameter, "wall": self.wall, "length": self.length}

    @property
    def material(self) -> dict[str, Any]:
        return {"youngs_modulus": self.youngs_modulus, "poisson_ratio": self.poisson_ratio}

    @property
    def required_clearance(self) -> float:
        return self.running_clearance * self.shaft_diameter


@dataclass(frozen=True)
class Budget:
    """One method's clearance and interference. `factor` and `strain` are the κ and e₀ of its `closure`."""

    factor: float
    strain: float
    closure: float
    metal: float  # the clearance lost because the shaft expands more than the housing
    clearance: float
    interference: float
    cold: float  # the interference lost at the lowest temperature
    hot: float = 0.0  # the interference gained in service
    relaxed: float = 0.0  # the interference lost by stress relaxation

    @property
    def running(self) -> float:
        return self.clearance - self.closure - self.metal

    @property
    def residual_interference(self) -> float:
        return self.interference - self.cold - self.relaxed


def by_elasticity(lining: Lining) -> Budget:
    """Return the budget for the lining's interference and clearance, or for the minimum that it needs."""
    wall, outside, relaxation = lining.wall, lining.housing_bore, lining.relaxation or 0
    inner, outer, cooling = _temperature_changes(lining)
    mean = float(housed.mean_temperature(bore=lining.shaft_diameter, wall=wall, inner=inner, outer=outer))
    strain = max(lining.lining_expansion * mean - lining.housing_expansion * outer, 0) + lining.swell
    cold = max(lining.lining_expansion - lining.housing_expansion, 0) * outside * cooling
    hot, interference, clearance = strain * outside, lining.interference, lining.clearance
    if interference is None:
        grip = lining.holding_force / press_force(lining, 1, "ignored")
        interference = (grip + cold + relaxation * hot) / (1 - relaxation)
    factor = _closure_factor(lining, tightness=interference / outside / max(strain, 1e-6))
    closure, metal = factor * wall * strain, _metal_allowance(lining)
    if clearance is None:
        clearance = lining.required_clearance + closure + metal
    relaxed = relaxation * (interference + hot)
    return Budget(factor, strain, closure, metal, clearance, interference, cold, hot, relaxed)


def by_thesis(lining: Lining) -> Budget:
    """Return the budget by the rules of Fafarman (1972)."""
    inner, outer, cooling = _temperature_changes(lining)
    cold = thesis.cold_interference(
        outside_diameter=lining.housing_bore, expansion=lining.lining_expansion, cooling=cooling
    )
    interference = float(lining.holding_force / thin_ring_force(lining, 1) + cold)
    strain = max(lining.lining_expansion * (inner + outer) / 2, 0) + lining.swell
    closure, metal = 3 * lining.wall * strain, _metal_allowance(lining)
    clearance = lining.required_clearance + closure + metal
    return Budget(3.0, strain, closure, metal, clearance, interference, float(cold))


def press_force(lining: Lining, interference: float, ram: str) -> float:
    fit = {"interference": interference, "friction": lining.fit_friction}
    return float(housed.press_force(**lining.size, **lining.material, **fit, ram=ram))


def thin_ring_force(lining: Lining, interference: float) -> float:
    fit = {"interference": interference, "friction": lining.fit_friction}
    return float(thesis.press_force(**lining.size, **fit, youngs_modulus=lining.youngs_modulus))


def fitting_closures(lining: Lining) -> dict[str, float]:
    """Return the closure of the bore per unit interference: axially "free", "held", "chilled" or "pressed".

    The ram's stress is assumed to stay in a pressed lining, which is conservative.
    """
    bore, wall, nu = lining.shaft_diameter, lining.wall, lining.poisson_ratio
    friction = 0 if lining.mounting == "sliding" else lining.fit_friction
    pushed = -housed.ram_bore_change(**lining.size, interference=1, poisson_ratio=nu, friction=friction)
    unit_strain = {"bore": bore, "wall": wall, "free_strain": 1, "poisson_ratio": nu}
    growths: dict[str, Any] = {
        "free": -housed.bore_change(**unit_strain, axial="sliding"),
        "held": -housed.bore_change(**unit_strain, axial="held"),
        "chilled": _closure_factor(lining, tightness=0) * wall,
    }
    closures = {way: float(bore + growth) / lining.housing_bore for way, growth in growths.items()}
    return closures | {"pressed": max(float(pushed), closures["chilled"])}


def _closure_factor(lining: Lining, tightness: float) -> float:
    friction = {"bonded": None, "friction": lining.fit_friction, "sliding": 0}[lining.mounting]
    return finite_closure(
        **lining.size, poisson_ratio=lining.poisson_ratio, friction=friction, tightness=tightness
    ).peak


def _temperature_changes(lining: Lining) -> tuple[float, float, float]:
    """Return the rise of the bore and of the housing since fitting, and the fall to the lowest value."""
    start = lining.fitting_temperature
    cooling = max(start - lining.lowest_temperature, 0)
    return lining.shaft_temperature - start, lining.housing_temperature - start, cooling


def _metal_allowance(lining: Lining) -> float:
    inner, outer, _ = _temperature_changes(lining)
    return lining.shaft_diameter * max(lining.shaft_expansion * inner - lining.housing_expansion * outer, 0)
