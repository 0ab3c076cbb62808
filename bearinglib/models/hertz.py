"""Hertz's contact of two smooth elastic bodies, exact from the circle to very long ellipses."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ellipe, ellipkm1

from bearinglib.models.checks import Floats, NotNegative, PoissonRatio, Positive, checked, require

__all__ = ["Contact", "contact_modulus", "ellipticity", "point_contact"]

_LONGEST = 1e100
# Below this logarithm of the radius ratio, differences of elliptic integrals cancel and a series is better.
_NEAR_CIRCLE = 2e-3
_NEWTON_STEPS = 3


@dataclass(frozen=True)
class Contact:
    """Semi-axes of the ellipse (m), approach of the two bodies (m) and pressure at the centre (Pa)."""

    semi_major: Floats
    semi_minor: Floats
    approach: Floats
    peak_pressure: Floats


@checked
def contact_modulus(*, youngs_modulus: Positive, poisson_ratio: PoissonRatio) -> Floats:
    """Return E* = E / (2 (1 - ν²)) of two bodies of one material, in Pa.

    >>> print(f"{contact_modulus(youngs_modulus=208e9, poisson_ratio=0.3):.4g}")
    1.143e+11
    """
    return youngs_modulus / (2 * (1 - poisson_ratio**2))


def modulus_of_pair(*bodies: tuple[float, float]) -> float:
    """Return E* of two unlike bodies, each given as (E, ν): 1/E* is the sum of their (1 - ν²)/E."""
    return 1 / sum((1 - ratio**2) / modulus for modulus, ratio in bodies)


@checked
def ellipticity(*, rx: Positive, ry: Positive) -> Floats:
    """Return the ratio k = a/b ≥ 1 of the ellipse's axes, for relative radii `rx` and `ry` in any order.

    It solves (k² E - K) / (K - E) = larger radius / smaller radius, where K and E are the complete
    elliptic integrals of parameter 1 - 1/k², to about 1e-12 (Johnson, *Contact Mechanics*, 1985, §4.2).

    >>> print(f"{ellipticity(rx=1.0, ry=10.0):.4f}")
    4.4994
    """
    ratio = np.maximum(rx, ry) / np.minimum(rx, ry)
    require(ratio < _LONGEST, "the ratio of rx and ry", ratio, "be that of a point contact, not a line")
    log_ratio = np.log(ratio)
    log_k = (log_ratio + np.log1p(log_ratio / 3)) / 2
    for _ in range(_NEWTON_STEPS):
        log_k = refine_ellipticity(log_k, log_ratio)[0]
    return np.exp(log_k)


def refine_ellipticity(log_k: Floats, log_ratio: Floats) -> tuple[Floats, Floats, Floats]:
    """Return ln k after one Newton step, and the integrals K and E before it.

    In logarithms the relation is almost a straight line, so the step is good from any start.
    """
    q = np.exp(-2 * np.maximum(log_k, 1e-12))
    first, second = ellipkm1(q), ellipe(1 - q)
    upper, lower = second - q * first, first - second
    slope = 2 + q * first / upper - second / lower
    near_circle = np.minimum(log_ratio, 2 * log_k) < _NEAR_CIRCLE
    step = (np.log(upper / lower) + 2 * log_k - log_ratio) / np.where(near_circle, 1, slope)
    series = log_ratio * (2 / 3 - np.minimum(log_ratio, 1) ** 2 / 324)
    return np.where(near_circle, series, log_k - step), first, second


@checked
def point_contact(*, load: NotNegative, rx: Positive, ry: Positive, modulus: Positive) -> Contact:
    """Return the contact ellipse under a normal `load` Q (N).

    `rx` and `ry` are the relative radii of curvature in the two principal planes (m): 1/rx is the sum of
    both bodies' curvatures, a hollow one counting as negative. `modulus` is E*, with 1/E* = Σ(1 - ν²)/E.
    With ρ = 1/rx + 1/ry, k from `ellipticity` and the elliptic integrals K and E:

        a³ = 3 k² E Q / (π ρ E*),   b = a/k,   δ = 3 Q K / (2π a E*),   p₀ = 3 Q / (2π a b)

    It holds for frictionless elastic bodies, while the ellipse is small beside them and lies wholly on
    both surfaces (Johnson, *Contact Mechanics*, 1985, §4.2). The major axis lies along the larger radius.

    >>> ball_on_flat = point_contact(load=100.0, rx=0.005, ry=0.005, modulus=115e9)
    >>> print(f"{ball_on_flat.semi_major * 1e6:.1f} µm, {ball_on_flat.peak_pressure / 1e9:.3f} GPa")
    148.3 µm, 2.171 GPa
    """
    k = ellipticity(rx=rx, ry=ry)
    curvature_sum = 1 / rx + 1 / ry
    q = k**-2
    # Everything is scaled from the contact under one newton, so that no load gives 0/0.
    unit_major = np.cbrt(3 * ellipe(1 - q) / (np.pi * q * curvature_sum * modulus))
    scale = np.cbrt(load)
    return Contact(
        semi_major=unit_major * scale,
        semi_minor=unit_major * scale / k,
        approach=3 * ellipkm1(q) * scale**2 / (2 * np.pi * unit_major * modulus),
        peak_pressure=3 * k * scale / (2 * np.pi * unit_major**2),
    )
