"""An oil whose viscosity falls as it warms, and the temperature at which a bearing's heat balances."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.constants import psi
from scipy.optimize import brentq

from bearinglib.models import checks
from bearinglib.models.checks import Floats, NoEquilibrium, Overheats, Single, SinglePositive, require

__all__ = ["Oil", "iso_grade", "running_temperature", "sae_grade"]

_CENTISTOKES, _ZERO_CELSIUS = 1e-6, 273.15
# Viscosities at 40 °C and 100 °C (mm²/s) of oils with a viscosity index of 100, from Table 1 of ASTM D2270.
_AT_40 = (6.394, 12.15, 19.56, 28.49, 38.19, 59.60, 82.87, 149.7, 229.5, 421.7, 1558)
_AT_100 = (2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 70)
# Shigley's fit for SAE oils, μ = μ₀ exp(b / (T + 95)) with T in °F: μ₀ in µreyn, and b in °F.
_SAE_FITS = {
    10: (0.0158, 1157.5),
    20: (0.0136, 1271.6),
    30: (0.0141, 1360.0),
    40: (0.0121, 1474.4),
    50: (0.0170, 1509.6),
    60: (0.0187, 1564.0),
}
_MAX_TEMPERATURE = _ZERO_CELSIUS + 250


@dataclass(frozen=True, kw_only=True)
class Oil:
    """An oil with two measured `kinematic_viscosities` ν (m²/s) at two `temperatures` T (K).

    Between and near them it follows Walther's law, as in ASTM D341, which holds down to about 2 mm²/s:

        log log (ν / (mm²/s) + 0.7) = A - B log T

    `density` (kg/m³) and `specific_heat` (J/(kg K)) are constant. The defaults are round values for a mineral
    oil.

    >>> oil = Oil(temperatures=(313.15, 373.15), kinematic_viscosities=(32e-6, 5.4e-6))
    >>> print(f"{oil.viscosity(353.15) * 1e3:.1f} mPa s")
    7.4 mPa s
    """

    temperatures: tuple[float, float]
    kinematic_viscosities: tuple[float, float]
    density: SinglePositive = 870.0
    specific_heat: SinglePositive = 1900.0

    def __post_init__(self) -> None:
        checks.check_fields(self)
        for name in ("temperatures", "kinematic_viscosities"):
            pair = checks.positive(name, getattr(self, name))
            if pair.shape != (2,):
                raise ValueError(f"{name} must be a pair of numbers")
            object.__setattr__(self, name, tuple(pair.tolist()))
        measured = np.array(self.kinematic_viscosities)
        require(measured > 0.5 * _CENTISTOKES, "kinematic_viscosities", measured, "exceed 5e-7 m²/s")
        if np.diff(self.temperatures) * np.diff(measured) >= 0:
            raise ValueError(
                "kinematic_viscosities must fall from the lower of two temperatures to the higher"
            )

    def viscosity(self, temperature: ArrayLike) -> Floats:
        """Return the dynamic viscosity (Pa s) at a `temperature` (K)."""
        kelvin = checks.positive("temperature", temperature)
        first, second = np.log(np.array(self.kinematic_viscosities) / _CENTISTOKES + 0.7)
        fraction = np.log(kelvin / self.temperatures[0]) / np.log(self.temperatures[1] / self.temperatures[0])
        double_log = np.log(first) + fraction * np.log(second / first)
        require(double_log < 3, "temperature", kelvin, "be one at which the oil flows (K)")
        return self.density * _CENTISTOKES * (np.exp(np.exp(double_log)) - 0.7)


def iso_grade(grade: float) -> Oil:
    """Return the oil of ISO VG `grade` (its viscosity in mm²/s at 40 °C), with a viscosity index of 100.

    The grade alone does not fix the index. If the oil's data sheet is at hand, give its two points to `Oil`.

    >>> print(f"{iso_grade(68).kinematic_viscosities[1] * 1e6:.1f} mm²/s at 100 °C")
    8.7 mm²/s at 100 °C
    """
    grade = checks.single("grade", grade)
    require(_AT_40[0] <= grade <= _AT_40[-1], "grade", grade, "lie between 7 and 1500")
    hot = np.exp(np.interp(np.log(grade), np.log(_AT_40), np.log(_AT_100)))
    return Oil(
        temperatures=(_ZERO_CELSIUS + 40, _ZERO_CELSIUS + 100),
        kinematic_viscosities=(grade * _CENTISTOKES, hot * _CENTISTOKES),
    )


def sae_grade(grade: int, *, density: float = Oil.density) -> Oil:
    """Return a typical single-grade engine oil of SAE `grade` 10, 20, 30, 40, 50 or 60.

    Its dynamic viscosity at 50 °C and 100 °C is that of the fit in Budynas and Nisbett, *Shigley's Mechanical
    Engineering Design*, chapter 12 (read in a public transcription), whatever its `density` (kg/m³).
    Walther's law through those points stays within 4 % of the fit from 40 °C to 110 °C. An SAE grade is a
    band of viscosities, so prefer the oil's data sheet. SAE 40 is not ISO VG 40: it is about ISO VG 150.

    >>> print(f"{sae_grade(30).viscosity(353.15) * 1e3:.0f} mPa s at 80 °C")
    15 mPa s at 80 °C
    """
    if checks.single("grade", grade) not in _SAE_FITS:
        raise ValueError(f"An SAE grade must be 10, 20, 30, 40, 50 or 60, not {grade:g}")
    microreyns, slope = _SAE_FITS[int(grade)]
    celsius = np.array([50, 100])
    dynamic = 1e-6 * psi * microreyns * np.exp(slope / (1.8 * celsius + 32 + 95))
    kinematic = dynamic / checks.positive("density", density)
    return Oil(
        temperatures=tuple(_ZERO_CELSIUS + celsius), kinematic_viscosities=tuple(kinematic), density=density
    )


@checks.checked
def running_temperature(
    oil: Oil,
    film: Callable[[float], tuple[ArrayLike, ArrayLike]],
    *,
    inlet_temperature: Single,
    cooling: checks.SingleNotNegative = 0.0,
) -> float:
    """Return the effective film temperature T (K), at which all the frictional heat is removed:

        P = (ρ c V̇ + cooling) (T - inlet_temperature)

    `film(viscosity)` gives the power P (W) and the flow V̇ that leaves the bearing (m³/s), or raises a
    ValueError if so thin an oil cannot carry the load. `cooling` (W/K) is the housing's, to surroundings at
    the inlet temperature. The hottest spot of a real film is hotter than T. A bearing that finds no balance
    below 250 °C is refused.

    >>> kelvin = running_temperature(iso_grade(32), lambda mu: (1e5 * mu, 3e-5), inlet_temperature=313.15)
    >>> print(f"{kelvin - 273.15:.1f} °C")
    63.7 °C
    """
    rule = f"lie between 200 and {_MAX_TEMPERATURE:.0f} K"
    require(200 < inlet_temperature < _MAX_TEMPERATURE, "inlet_temperature", inlet_temperature, rule)

    @cache
    def excess(temperature: float) -> float:
        """Return the heat generated minus the heat removed, divided by their sum."""
        power, flow = (checks.single("film", value) for value in film(float(oil.viscosity(temperature))))
        removed = (oil.density * oil.specific_heat * flow + cooling) * (temperature - inlet_temperature)
        return (power - removed) / (power + removed) if power else 0.0

    cool, step = inlet_temperature, 15.0
    excess(cool)
    while cool < _MAX_TEMPERATURE:
        warm = min(cool + step, _MAX_TEMPERATURE)
        try:
            balanced = excess(warm) <= 0
        except ValueError as error:
            if step < 1:
                raise NoEquilibrium(f"The oil warms and thins until the film fails. Then {error}") from None
            step /= 4
            continue
        if balanced:
            return brentq(excess, cool, warm, xtol=1e-3)
        cool, step = warm, step * (2 if step >= 15 else 1)
    raise Overheats(
        "The bearing overheats: even at 250 °C (482 °F), the oil flow and the cooling cannot remove the "
        "frictional heat. It needs more flow, or more cooling"
    )
