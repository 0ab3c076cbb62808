"""One cylindrical roller between its raceways, and a row of them."""

import math
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models import checks, hertz
from bearinglib.models.checks import Floats, NotNegative, PoissonRatio, Positive, Single, SinglePositive
from bearinglib.models.rolling.zone import LoadZone, load_zone

_NO_LOAD = 1e-15  # N: `load_zone` needs some load, to know which way the ring has moved


@dataclass(frozen=True, kw_only=True)
class RollerBearing:
    """A single row of steel cylindrical rollers, in m and Pa, for `ratings` and `life`.

    `roller_length` is the effective length, and a negative `diametral_clearance` is an interference.

    >>> bearing = RollerBearing(roller_diameter=0.01, roller_length=0.0096, pitch_diameter=0.065, rollers=14)
    >>> print(f"{bearing.zone(4450).peak_load:.0f} N")
    1299 N
    """

    roller_diameter: SinglePositive
    roller_length: SinglePositive
    pitch_diameter: SinglePositive
    rollers: Annotated[int, "single"]
    diametral_clearance: Single = 0.0
    youngs_modulus: SinglePositive = 207.5e9
    poisson_ratio: Annotated[PoissonRatio, "single"] = 0.3

    def __post_init__(self) -> None:
        checks.check_fields(self)
        count, rule = self.rollers, "be a whole number of 3 or more"
        checks.require(count >= 3 and count == round(count), "rollers", count, rule)
        object.__setattr__(self, "rollers", int(count))
        if self.roller_diameter > self.pitch_diameter * math.sin(math.pi / count):
            raise ValueError(f"{count:.0f} rollers of this roller_diameter do not fit on this pitch_diameter")

    def zone(self, radial_load: ArrayLike, layout: str = "on") -> LoadZone:
        """Return `load_zone` under a radial load (N), which may be zero, with Palmgren's roller law."""
        load = checks.not_negative("radial_load", radial_load)
        zone = load_zone(
            radial_load=np.where(load > 0, load, _NO_LOAD),
            elements=self.rollers,
            load_constant=roller_constant(roller_length=self.roller_length),
            exponent=10 / 9,
            diametral_clearance=self.diametral_clearance,
            layout=layout,
        )
        working = (load > 0) | (self.diametral_clearance < 0)
        return replace(
            zone,
            deflection=zone.deflection * (load > 0),
            peak_load=zone.peak_load * working,
            half_angle=zone.half_angle * working,
            stiffness=zone.stiffness * working,
            loads=zone.loads * working[..., None],
        )

    def pressure(self, roller_load: ArrayLike) -> Floats:
        """Return the peak pressure (Pa) of a roller on the inner ring, where it is the higher."""
        modulus = hertz.contact_modulus(youngs_modulus=self.youngs_modulus, poisson_ratio=self.poisson_ratio)
        return roller_pressure(
            ring="inner",
            roller_load=roller_load,
            roller_diameter=self.roller_diameter,
            roller_length=self.roller_length,
            pitch_diameter=self.pitch_diameter,
            modulus=modulus,
        )


@checks.checked
def roller_constant(*, roller_length: Positive) -> Floats:
    """Return K_n of Q = K_n δ^(10/9), in N/m^(10/9), for a steel roller of this effective length (m).

    It is Palmgren's empirical law for both contacts together, δ = 7.68e-5 Q^0.9 / l^0.8 in N and mm, and
    holds for steel on steel only (Harris and Kotzalas, eq. 8.4).

    >>> print(f"{roller_constant(roller_length=0.0096) / 1000 ** (10 / 9):.4g} N/mm^(10/9)")
    2.786e+05 N/mm^(10/9)
    """
    millimetres = 1000 * roller_length
    return (1000 * millimetres**0.8 / 7.68e-5) ** (10 / 9)


@checks.checked
def roller_pressure(
    *,
    ring: str,
    roller_load: NotNegative,
    roller_diameter: Positive,
    roller_length: Positive,
    pitch_diameter: Positive,
    modulus: Positive,
) -> Floats:
    """Return the peak pressure (Pa) of a roller on the "inner" or "outer" ring, by Hertz's line contact.

        p₀ = √(Q E* / (π l R)),      R = D (1 ∓ D/d_m) / 2   (inner: -, outer: +)

    The load is taken as even along the roller: no tilt, and no peak at its ends. `modulus` is E* (Johnson,
    *Contact Mechanics*, 1985, §4.2).

    >>> size = dict(roller_diameter=0.01, roller_length=0.0096, pitch_diameter=0.065)
    >>> print(f"{roller_pressure(ring='inner', roller_load=1915, modulus=114e9, **size) / 1e9:.2f} GPa")
    1.31 GPa
    """
    checks.one_of("ring", ring, ("inner", "outer"))
    gamma = roller_diameter / pitch_diameter
    checks.require(gamma < 1, "roller_diameter", roller_diameter, "be smaller than pitch_diameter")
    radius = roller_diameter * (1 - gamma if ring == "inner" else 1 + gamma) / 2
    line_load = roller_load / roller_length
    return np.sqrt(line_load * modulus / (np.pi * radius))
