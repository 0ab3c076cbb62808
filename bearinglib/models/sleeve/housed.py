"""Closed forms for a thick elastic tube in a rigid housing, from Lamé's solution.

Throughout, a and b are the inner and outer radii, d = 2a is the bore and w = b - a the wall. Strains are
small and the lining is linear and elastic (Timoshenko and Goodier, *Theory of Elasticity*, 1951).
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel

from bearinglib.models import checks
from bearinglib.models.checks import Finite, Floats, NotNegative, PoissonRatio, Positive, checked, require

_RAM_SIGN = {"ignored": 0, "pushing": 1, "pulling": -1}
# Beyond e^50 a force has no meaning, and a little further on it has no floating-point value either.
_LARGEST_EXPONENT = 50.0


@dataclass(frozen=True)
class Fit:
    """Pressure on the housing (Pa) and change of the bore diameter (m, negative for closure)."""

    pressure: Floats
    bore_change: Floats


def _radii(bore: Floats, wall: Floats) -> tuple[Floats, Floats]:
    return bore / 2, bore / 2 + wall


def _closure_factor(a: Floats, b: Floats, nu: Floats, axial: str) -> Floats:
    denominator = a**2 + (1 - 2 * nu) * b**2 if axial == "held" else (1 + nu) * a**2 + (1 - nu) * b**2
    return 2 * (1 + nu) * a * (a + b) / denominator


def _grip_rate(a: Floats, b: Floats, nu: Floats, friction: Floats) -> Floats:
    """Return the axial stress that friction adds per unit length, over E times the interference strain."""
    return 2 * b * friction / ((1 + nu) * a**2 + (1 - nu) * b**2)


@checked
def bore_change(
    *, bore: Positive, wall: Positive, free_strain: Finite, poisson_ratio: PoissonRatio, axial: str
) -> Floats:
    """Return the change of bore diameter (m, negative for closure) of a long lining in a rigid housing.

    `free_strain` e₀ is the linear growth that heat and swell would give the unhoused material, α_T ΔT + g,
    averaged over the cross-section. Then Δd = -κ w e₀ exactly, for any wall and any radial profile of e₀:

        "held" (no axial strain):    κ = 2 (1 + ν) a (a + b) / (a² + (1 - 2ν) b²)
        "sliding" (no axial force):  κ = 2 (1 + ν) a (a + b) / ((1 + ν) a² + (1 - ν) b²)

    For a thin wall of rubber these are 6 and 3. The lining must stay in contact with the housing.

    >>> lining = dict(bore=0.05, wall=0.005, free_strain=0.01, poisson_ratio=0.5)
    >>> print(f"{bore_change(**lining, axial='held') * 1e3:.3f} mm")
    -0.330 mm
    """
    checks.one_of("axial", axial, ("held", "sliding"))
    a, b = _radii(bore, wall)
    factor = _closure_factor(a, b, poisson_ratio, axial)
    return -factor * wall * free_strain


@checked
def mean_temperature(*, bore: Positive, wall: Positive, inner: Finite, outer: Finite) -> Floats:
    """Return the area mean of the steady temperature between the `inner` and `outer` surfaces.

    The inner surface has the weight 1/(2 ln(b/a)) - a²/(b² - a²), a little under a half. Any scale will do.

    >>> print(f"{mean_temperature(bore=0.05, wall=0.005, inner=100.0, outer=0.0):.1f}")
    47.0
    """
    a, b = _radii(bore, wall)
    log_ratio = 2 * np.log(b / a)
    weight = 1 / log_ratio - 1 / np.expm1(log_ratio)
    return weight * inner + (1 - weight) * outer


@checked
def press_fit(
    *,
    bore: Positive,
    wall: Positive,
    interference: NotNegative,
    youngs_modulus: Positive,
    poisson_ratio: PoissonRatio,
) -> Fit:
    """Return Lamé's fit of a lining with no axial stress and a diametral `interference` i.

        p = E (i/2b) (b² - a²) / ((1 + ν) a² + (1 - ν) b²),   Δd = -4a b² p / (E (b² - a²))

    >>> fit = press_fit(bore=0.05, wall=0.005, interference=2e-4, youngs_modulus=345e6, poisson_ratio=0.5)
    >>> print(f"{fit.pressure / 1e6:.3f} MPa, {fit.bore_change * 1e3:.3f} mm")
    0.228 MPa, -0.216 mm
    """
    a, b = _radii(bore, wall)
    q = (b**2 + a**2) / (b**2 - a**2)
    strain = interference / (2 * b * (q - poisson_ratio))
    pressure = youngs_modulus * strain
    return Fit(pressure=pressure, bore_change=-2 * a * strain * (q + 1))


@checked
def press_force(
    *,
    bore: Positive,
    wall: Positive,
    length: Positive,
    interference: NotNegative,
    youngs_modulus: Positive,
    poisson_ratio: PoissonRatio,
    friction: NotNegative,
    ram: str,
) -> Floats:
    """Return the force (N) that slides a fitted lining along its housing.

    With the `ram` "ignored" it is 2πb L μ_i p_f, for the pressure p_f of `press_fit`. A ram that is
    "pushing" expands the lining radially and tightens the fit; each thin slice is treated as a Lamé tube:

        F_p = 2πb μ_i p_f ℓ (exp(L/ℓ) - 1),   ℓ = ((1 + ν) a² + (1 - ν) b²) / (2 μ_i ν b)

    "pulling" reverses the sign of the grip length ℓ. Slices suit a lining that is several walls long.

    >>> lining = dict(bore=0.05, wall=0.005, length=0.05, youngs_modulus=345e6, poisson_ratio=0.5)
    >>> print(f"{press_force(**lining, interference=2e-4, friction=0.7, ram='pushing'):.0f} N")
    2248 N
    """
    checks.one_of("ram", ram, tuple(_RAM_SIGN))
    nu = poisson_ratio
    fit = press_fit(
        bore=bore, wall=wall, interference=interference, youngs_modulus=youngs_modulus, poisson_ratio=nu
    )
    a, b = _radii(bore, wall)
    exponent = _RAM_SIGN[ram] * nu * _grip_rate(a, b, nu, friction) * length
    require(exponent < _LARGEST_EXPONENT, "length", length, "be short enough to press in without jamming")
    return friction * fit.pressure * 2 * np.pi * b * length * exprel(exponent)


@checked
def ram_bore_change(
    *,
    bore: Positive,
    wall: Positive,
    length: Positive,
    interference: NotNegative,
    poisson_ratio: PoissonRatio,
    friction: NotNegative,
) -> Floats:
    """Return the change of bore diameter (m, negative for closure) next to the ram during pressing.

        Δd = -(i/2b) (d + κ w exp(L/ℓ))

    κ is the "sliding" factor of `bore_change`, and ℓ the grip length of `press_force`. With no `friction`
    this is the change of `press_fit`. Some of the excess springs back when the ram is withdrawn.

    >>> lining = dict(bore=0.05, wall=0.005, length=0.05, poisson_ratio=0.5)
    >>> print(f"{ram_bore_change(**lining, interference=2e-4, friction=0.7) * 1e3:.3f} mm")
    -0.272 mm
    """
    a, b = _radii(bore, wall)
    nu = poisson_ratio
    exponent = nu * _grip_rate(a, b, nu, friction) * length
    require(exponent < _LARGEST_EXPONENT, "length", length, "be short enough to press in without jamming")
    factor = _closure_factor(a, b, nu, "sliding") * np.exp(exponent)
    return -interference / (2 * b) * (2 * a + factor * (b - a))


@checked
def friction_closure(
    *,
    bore: Positive,
    wall: Positive,
    distance: NotNegative,
    poisson_ratio: PoissonRatio,
    friction: NotNegative,
    tightness: NotNegative = 0.0,
) -> Floats:
    """Return the closure factor κ = -Δd/(w e₀) of a lining held by friction, a `distance` z from its end.

    Each thin slice is a Lamé tube. Friction builds up the mean axial stress

        σ = -(E/ν) (e₀ + i/2b) (exp(z/ℓ) - 1)

    with ℓ as in `press_force`, until the slice is held. So κ rises from its sliding to its held value.
    `tightness` is the strain of the press fit, i/2b, over e₀. `finite_closure` needs no slices.

    >>> lining = dict(bore=0.05, wall=0.005, poisson_ratio=0.5)
    >>> print(f"{friction_closure(**lining, distance=0.025, friction=0.7):.2f}")
    4.34
    """
    a, b = _radii(bore, wall)
    nu = poisson_ratio
    rate = _grip_rate(a, b, nu, friction)
    grip = rate * distance
    growth = exprel(np.minimum(nu * grip, _LARGEST_EXPONENT))
    stress = (1 + tightness) * grip * growth
    held_stress = (a**2 + b**2) / (a**2 + (1 - 2 * nu) * b**2)
    sliding, held = _closure_factor(a, b, nu, "sliding"), _closure_factor(a, b, nu, "held")
    return sliding + (held - sliding) * np.minimum(stress / held_stress, 1)
