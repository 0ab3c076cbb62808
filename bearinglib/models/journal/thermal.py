"""The temperature at which a journal bearing runs."""

from functools import partial

import numpy as np

from bearinglib.models.checks import Single, checked
from bearinglib.models.journal.bearing import JournalBearing
from bearinglib.models.journal.film import CELLS, Film, solve
from bearinglib.models.journal.land import COARSE_CELLS
from bearinglib.models.oil import Oil, running_temperature


@checked
def heat_balance(
    bearing: JournalBearing,
    oil: Oil,
    *,
    speed: Single,
    radial_load: Single,
    inlet_temperature: Single | None = None,
    ambient_temperature: Single | None = None,
    supply_pressure: Single = 0.0,
    cooling: Single = 0.0,
    cells: int = CELLS,
) -> tuple[float, Film]:
    """Return the effective temperature T (K) of the film, and the film of `solve` at that temperature.

    Give an `inlet_temperature` (K) for a bearing that receives fresh oil, at any `supply_pressure` (Pa). The
    side flow Q then removes the friction power P, with the help of the housing's `cooling` (W/K):

        P = (ρ c Q + cooling) (T - inlet_temperature)

    The whole film is taken to be at the outlet temperature. That is more cautious than the textbook's mean
    temperature, which is halfway between inlet and outlet. The work of the pump is neglected.

    Give an `ambient_temperature` (K) instead for a self-contained bearing, which is ring-oiled or runs in a
    bath. Its oil returns to the film, so only the housing removes heat:

        P = cooling (T - ambient_temperature)

    `cooling` is per kelvin of the film, not of the housing. In Shigley's notation it is h A / (1 + α).

    It takes one case at a time. It raises `Overheats` if there is no balance below 250 °C, and
    `NoEquilibrium` if the hot film cannot carry the load. Both are kinds of ValueError.

    >>> from bearinglib.models.oil import iso_grade
    >>> bearing = JournalBearing(diameter=0.08, length=0.08, radial_clearance=60e-6)
    >>> duty = {"speed": 155, "radial_load": 8000}
    >>> kelvin, film = heat_balance(bearing, iso_grade(46), **duty, ambient_temperature=303.15, cooling=3)
    >>> print(f"{kelvin - 273.15:.0f} °C, {film.least_film * 1e6:.0f} µm")
    86 °C, 17 µm
    """
    reference = inlet_temperature if ambient_temperature is None else ambient_temperature
    if reference is None or None not in (inlet_temperature, ambient_temperature):
        raise ValueError("give inlet_temperature for fresh oil, or else ambient_temperature")
    self_contained = ambient_temperature is not None
    if any(map(np.ndim, vars(bearing).values())):
        raise ValueError("bearing and load must be single, not arrays")
    if self_contained and (supply_pressure or not cooling):
        raise ValueError("a self-contained bearing needs cooling above zero, and has no supply_pressure")
    film_at = partial(solve, bearing, speed=speed, radial_load=radial_load, supply_pressure=supply_pressure)

    def power_and_flow(viscosity: float) -> tuple[float, float]:
        film = film_at(viscosity=viscosity, cells=COARSE_CELLS)
        return float(film.power_loss), 0.0 if self_contained else float(film.side_flow)

    temperature = running_temperature(oil, power_and_flow, inlet_temperature=reference, cooling=cooling)
    return temperature, film_at(viscosity=oil.viscosity(temperature), cells=cells)
