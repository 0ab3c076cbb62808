"""The rules of Fafarman, *Elastomeric Sleeve Bearing Design* (McMaster University, 1972), as printed.

They assume a thin wall, and that a housed lining thickens as a free one does. The second assumption fails:
see `sleeve.bore_change` before sizing a bearing with `bore_change` or `clearance` from here.
"""

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models.checks import Finite, Floats, NotNegative, PoissonRatio, Positive, checked, one_of


@checked
def rubber_stress(*, stretch: Positive, shear_modulus: Positive) -> Floats:
    """Return the nominal stress of ideal rubber, σ = G (λ - λ⁻²), in Pa (eq. 1.2). Tension is positive.

    >>> print(rubber_stress(stretch=2.0, shear_modulus=1e6))
    1750000.0
    """
    return shear_modulus * (stretch - stretch**-2)


@checked
def apparent_shape_function(*, shape_function: Positive, bulk_ratio: Positive) -> Floats:
    """Return the stiffening of a compressible bonded slab: 1/S_a = 1/S + 1/n, with n = K/E (eq. 1.18).

    >>> print(f"{apparent_shape_function(shape_function=9.0, bulk_ratio=6.0):.1f}")
    3.6
    """
    return 1 / (1 / shape_function + 1 / bulk_ratio)


@checked
def bore_change(*, wall: Positive, free_strain: Finite, poisson_ratio: PoissonRatio, axial: str) -> Floats:
    """Return twice the change in thickness of an unhoused lining, in m, negative for closure.

    Δd = -2 w e₀ if `axial` is "sliding" (eqs. 2.19, 2.51), and -2 (1 + ν) w e₀ if "held" (eqs. 2.41, 2.55).

    >>> print(f"{bore_change(wall=0.005, free_strain=0.01, poisson_ratio=0.5, axial='held') * 1e3:.3f} mm")
    -0.150 mm
    """
    one_of("axial", axial, ("held", "sliding"))
    restraint = 1 + poisson_ratio if axial == "held" else np.ones_like(poisson_ratio)
    return -2 * restraint * wall * free_strain


@checked
def clearance(*, bore: Positive, wall: Positive, thermal_strain: Finite, swell: NotNegative) -> Floats:
    """Return the clearance c_d = 0.005 d + 3 w (α_T ΔT + g), in m (eq. 2.56). Cooling is ignored (§2.3.5).

    >>> print(f"{clearance(bore=0.05, wall=0.005, thermal_strain=0.01, swell=0.0) * 1e3:.2f} mm")
    0.40 mm
    """
    growth = np.maximum(thermal_strain, 0) + swell
    return 0.005 * bore + 3 * wall * growth


@checked
def fit_pressure(
    *, bore: Positive, wall: Positive, interference: NotNegative, youngs_modulus: Positive
) -> Floats:
    """Return the pressure on a thin ring, E w i / (2 R²) with R = d/2, in Pa (eq. 3.5).

    >>> print(f"{fit_pressure(bore=0.05, wall=0.005, interference=2e-4, youngs_modulus=345e6):.0f}")
    276000
    """
    stiffness = youngs_modulus * wall
    return 2 * stiffness * interference / bore**2


@checked
def press_force(
    *,
    bore: Positive,
    wall: ArrayLike,
    length: Positive,
    interference: ArrayLike,
    youngs_modulus: ArrayLike,
    friction: NotNegative,
) -> Floats:
    """Return the friction coefficient times `fit_pressure` times the area π d L, in N (eq. 3.10).

    >>> lining = dict(bore=0.05, wall=0.005, length=0.05, youngs_modulus=345e6)
    >>> print(f"{press_force(**lining, interference=2e-4, friction=0.7):.0f} N")
    1517 N
    """
    pressure = fit_pressure(bore=bore, wall=wall, interference=interference, youngs_modulus=youngs_modulus)
    area = np.pi * bore * length
    return friction * pressure * area


@checked
def least_interference(
    *,
    bore: Positive,
    wall: Positive,
    pressure: NotNegative,
    youngs_modulus: Positive,
    friction_ratio: NotNegative,
) -> Floats:
    """Return the minimum interference that stops the lining from turning with the shaft, in m (eq. 3.8).

    i = (p_m / 4E) (μ_b/μ_i - 1) d²/w, and none where that is negative. `pressure` is the load per projected
    area, and `friction_ratio` is the friction on the shaft over that in the fit.

    >>> lining = dict(bore=0.05, wall=0.005, youngs_modulus=345e6)
    >>> print(f"{least_interference(**lining, pressure=5e6, friction_ratio=1.2) * 1e3:.2f} mm")
    0.36 mm
    """
    excess = np.maximum(friction_ratio - 1, 0)
    strain = pressure / youngs_modulus
    return strain / 4 * excess * bore**2 / wall


@checked
def cold_interference(*, outside_diameter: Positive, expansion: NotNegative, cooling: Finite) -> Floats:
    """Return the interference α_T ΔT d_o (m) that is lost by `cooling` (K) after fitting (eq. 3.12).

    >>> print(f"{cold_interference(outside_diameter=0.06, expansion=126e-6, cooling=40.0) * 1e3:.2f} mm")
    0.30 mm
    """
    shrinkage = expansion * np.maximum(cooling, 0)
    return shrinkage * outside_diameter
