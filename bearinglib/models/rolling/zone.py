"""The distribution of a purely radial load among the rollers or balls of a radial bearing."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import beta, hyp2f1

from bearinglib.models import checks
from bearinglib.models.checks import Finite, Floats, NotNegative, Positive, checked, require
from bearinglib.models.rolling.invert import invert

_MAXIMUM_ELEMENTS = 10_000


@dataclass(frozen=True)
class LoadZone:
    """The ring's `deflection` (m) from the centre, clearance included; the `peak_load` (N); the load-zone
    factor `epsilon`; the zone's `half_angle` (rad); the tangent `stiffness` (N/m) along the load; and the
    `loads` (N, on the last axis) of elements at the `azimuths` (rad from the load line)."""

    deflection: Floats
    peak_load: Floats
    epsilon: Floats
    half_angle: Floats
    stiffness: Floats
    azimuths: Floats
    loads: Floats


@checked
def radial_integral(*, epsilon: NotNegative, exponent: ArrayLike) -> Floats:
    """Return Sjövall's integral J_r, with which the radial load is F_r = Z Q_max J_r.

        J_r = (1/2π) ∫ [1 - (1 - cos ψ) / 2ε]^n cos ψ dψ,   over the ψ at which the bracket is positive

    The `exponent` n is 3/2 for balls and 10/9 for rollers. Any `epsilon` ≥ 0 will do: from 1 upwards the
    whole ring is loaded. It is evaluated in closed form, as a hypergeometric function (Harris and Kotzalas,
    eq. 7.19 and fig. 7.2).

    >>> print(f"{1 / radial_integral(epsilon=0.5, exponent=1.5):.2f}")  # Stribeck's factor
    4.37
    """
    n = _check_exponent(exponent)
    part, whole = np.minimum(epsilon, 1), 1 / np.maximum(epsilon, 1)
    return np.where(
        epsilon < 1,
        2 * n / np.pi * np.sqrt(part) * beta(1.5, n) * hyp2f1(-0.5, 1.5, n + 1.5, part),
        n * whole / 4 * hyp2f1(1 - n, 1.5, 3, whole),
    )[()]


@checked
def load_zone(
    *,
    radial_load: Positive,
    elements: int,
    load_constant: Positive,
    exponent: ArrayLike,
    diametral_clearance: Finite = 0.0,
    layout: str = "smeared",
) -> LoadZone:
    """Return the loads on `elements` rollers or balls, each with Q = K_n δ^n, under a `radial_load` (N).

        F_r = Σ K_n (δ_r cos ψ - P_d/2)^n cos ψ  ≈  Z K_n (δ_r - P_d/2)^n J_r(ε),     ε = (1 - P_d / 2δ_r) / 2

    `layout="smeared"` uses the integral; "on" sums over the elements with one on the load line, and "astride"
    with the line midway between two. A negative `diametral_clearance` (m) is an interference. The integral
    needs several elements in the load zone; the sums need none (Harris and Kotzalas, eqs. 7.12 to 7.22).

    >>> zone = load_zone(radial_load=4450, elements=14, load_constant=5.86e8, exponent=10 / 9)
    >>> print(f"{zone.peak_load:.0f} N, {zone.deflection * 1e6:.2f} µm")
    1298 N, 8.15 µm
    """
    checks.one_of("layout", layout, ("smeared", "on", "astride"))
    count = checks.single("elements", elements)
    rule = f"be a whole number from 3 to {_MAXIMUM_ELEMENTS}"
    require(3 <= count <= _MAXIMUM_ELEMENTS and count == round(count), "elements", count, rule)
    load, constant, n, gap = np.broadcast_arrays(
        radial_load, load_constant, _check_exponent(exponent), diametral_clearance / 2
    )
    azimuths = 2 * np.pi * (np.arange(count) + (0.5 if layout == "astride" else 0)) / count
    cosines = np.cos(azimuths)
    # The unknown is the displacement after first contact, so that a light load loses no digits.
    touch = np.maximum(gap, 0) / cosines[0]
    at_touch = np.where(gap[..., None] > 0, gap[..., None] * (cosines / cosines[0] - 1), -gap[..., None])

    def each(displacement: Floats) -> tuple[Floats, Floats]:
        approach = np.maximum(at_touch + displacement[..., None] * cosines, 0)
        secant = np.where(approach > 0, constant[..., None] * approach ** (n[..., None] - 1), 0)
        return secant * approach, n[..., None] * secant

    def summed(displacement: Floats) -> tuple[Floats, Floats]:
        loads, rates = each(displacement)
        return loads @ cosines, rates @ cosines**2

    def integrated(displacement: Floats) -> tuple[Floats, Floats]:
        approach = at_touch[..., 0] + displacement
        epsilon = approach / (2 * (touch + displacement))
        integral, secant = radial_integral(epsilon=epsilon, exponent=n), constant * approach ** (n - 1)
        rate = n * _mean_power(epsilon, n - 1) - 2 * epsilon * integral
        return count * secant * approach * integral, count * secant * rate

    spring = integrated if layout == "smeared" else summed
    displacement = invert(spring, load, (4 * load / (count * constant)) ** (1 / n), "radial_load")
    deflection, loads = touch + displacement, each(displacement)[0]
    epsilon = (displacement + (touch - gap)) / (2 * deflection)
    return LoadZone(
        deflection=deflection,
        peak_load=loads.max(axis=-1),
        epsilon=epsilon,
        half_angle=2 * np.arcsin(np.sqrt(np.minimum(epsilon, 1))),
        stiffness=spring(displacement)[1],
        azimuths=azimuths,
        loads=loads,
    )


def _check_exponent(exponent: ArrayLike) -> Floats:
    n = checks.finite("exponent", exponent)
    require((n >= 1) & (n <= 10), "exponent", n, "lie between 1 and 10 (3/2 for balls, 10/9 for rollers)")
    return n


def _mean_power(epsilon: Floats, power: Floats) -> Floats:
    """Return the mean around the ring of [1 - (1 - cos ψ) / 2ε]^power, which is 0 outside the load zone."""
    part, whole = np.minimum(epsilon, 1), 1 / np.maximum(epsilon, 1)
    return np.where(
        epsilon < 1,
        np.sqrt(part) / np.pi * beta(0.5, power + 1) * hyp2f1(0.5, 0.5, power + 1.5, part),
        hyp2f1(-power, 0.5, 1, whole),
    )
