"""The cone's operating point: at a given clearance, or at the lift that its feed and thrust produce."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from bearinglib.models import conical
from bearinglib.models.checks import NoEquilibrium, Overheats
from bearinglib.models.conical.lift import Equilibrium, capillary_resistance
from bearinglib.models.oil import running_temperature
from bearinglib.sheets import Sheet, heat

NOTABLE_ERROR = 0.1  # the error in mass conservation that is tolerated, as a fraction of the outflow


@dataclass(frozen=True)
class Solved:
    """The bearing under its load. `duty` holds the arguments of `conical.solve` except the position."""

    bearing: conical.ConicalBearing
    fluid: heat.Lubricant
    duty: dict[str, Any]
    cavitation: str
    ratio: float
    film: conical.Film
    lifted: Equilibrium | None
    pump_pressure: float  # the pressure before any restrictor

    @property
    def outflow(self) -> float:
        """Return the flow over the rim and, without a supply, out of the open small end (m³/s)."""
        small_end = max(-float(self.film.inlet_flow), 0) if self.duty["supply_pressure"] == 0 else 0
        return float(self.film.flow) + small_end

    @property
    def supplied(self) -> float:
        if self.cavitation == "conserving":
            return self.outflow
        return float(supplied(self.bearing, self.duty, self.ratio))

    @property
    def heating(self) -> float:
        """Return the friction power plus the pumping power (W)."""
        return float(self.film.power_loss) + self.pump_pressure * self.cooling_flow

    @property
    def cooling_flow(self) -> float:
        """Return the flow that the supply delivers or, with no supply, that of a flooded bearing (m³/s)."""
        return self.supplied if self.duty["supply_pressure"] > 0 else self.outflow


def supplied(bearing: conical.ConicalBearing, duty: dict[str, Any], ratio: Any) -> Any:
    """Return the flow of a full film. With equal cone angles, every mass-conserving film has this flow."""
    at_rest: dict[str, Any] = duty | {"speed": 0}
    return conical.solve(bearing, **at_rest, eccentricity_ratio=ratio).flow


def mass_error(cavitation: str, outflow: Any, delivered: Any) -> Any:
    """Return the fraction of the outflow that the supply cannot have delivered."""
    excess = np.maximum(outflow - delivered, 0) if cavitation in ("half", "reynolds") else 0 * outflow
    return excess / np.where(excess > 0, outflow, 1)


def run(sheet: Sheet, fluid: heat.Lubricant) -> Solved:
    """Return the operating point, with the cavitation model that was entered or that suits the supply."""
    given = sheet.given
    _check_feed(sheet)
    cavitation = given.cavitation
    if cavitation == "auto":
        cavitation = "conserving" if given.supply_pressure > 0 or given.axial_load is not None else "reynolds"
    try:
        return _balanced(sheet, fluid, cavitation)
    except NoEquilibrium:
        if given.cavitation != "auto" or cavitation != "conserving" or given.axial_load is not None:
            raise
    # The supply starves the film. A flooded film stands in, and the sheet withholds its results.
    return _balanced(sheet, fluid, "reynolds")


def feed(sheet: Sheet, fluid: heat.Lubricant) -> dict[str, Any]:
    """Return the feed as arguments of `conical.equilibrium`. A restrictor is at the inlet temperature."""
    given = sheet.given
    if given.pump_flow is not None:
        return {"pump_flow": given.pump_flow}
    tube = {"bore": given.restrictor_bore, "length": given.restrictor_length}
    resistance = capillary_resistance(**tube, viscosity=fluid.viscosity(given.inlet_temperature))
    return {"supply_pressure": given.supply_pressure, "resistance": resistance}


def _check_feed(sheet: Sheet) -> None:
    given = sheet.given
    restricted = [given.restrictor_bore is not None, given.restrictor_length is not None]
    if given.speed == 0 and given.pump_flow is None and given.supply_pressure == 0:
        raise ValueError(
            "At a speed of zero, a cone has a film only if it has a supply_pressure or a pump_flow"
        )
    if given.speed == 0 and given.radial_load > 0 and given.angle_difference <= 0:
        raise ValueError(
            "At a speed of zero, the film carries a radial_load only if the journal is blunter than its cup, "
            "which is a positive angle_difference"
        )
    if given.axial_load is None:
        if given.pump_flow is not None or any(restricted):
            raise ValueError(
                "A pump_flow or a restrictor_bore serves to find the lift, so it needs an axial_load too"
            )
        return
    if not (all(restricted) if given.pump_flow is None else not any(restricted)):
        raise ValueError(
            "An axial_load needs one feed: either a pump_flow, or a restrictor_bore and a restrictor_length. "
            "A fixed pressure alone holds the journal at no particular height"
        )
    if given.cavitation not in ("auto", "conserving"):
        raise ValueError(
            "The lift under an axial_load depends on the true flow, so cavitation must be conserving"
        )
    sheet.set_aside(["radial_clearance", *(["supply_pressure"] if given.pump_flow is not None else [])])


def _balanced(sheet: Sheet, fluid: heat.Lubricant, cavitation: str) -> Solved:
    def heat_and_flow(viscosity: float) -> tuple[float, float]:
        coarse = _at_viscosity(sheet, fluid, cavitation, viscosity, cells=16)
        return coarse.heating, coarse.cooling_flow

    given = sheet.given
    temperature = given.inlet_temperature
    if fluid.oil is not None:
        try:
            temperature = running_temperature(
                fluid.oil, heat_and_flow, inlet_temperature=temperature, cooling=given.cooling
            )
        except (Overheats, NoEquilibrium) as error:
            raise sheet.refusal(str(error), "inlet_temperature", "cooling") from None
    return _at_viscosity(sheet, fluid, cavitation, fluid.viscosity(temperature), cells=32)


def _at_viscosity(
    sheet: Sheet, fluid: heat.Lubricant, cavitation: str, viscosity: float, cells: int
) -> Solved:
    given, lifted = sheet.given, None
    shape = given.pick("radius", "half_angle", "feed_radius", "angle_difference")
    duty: dict[str, Any] = {"viscosity": viscosity, "speed": given.speed}
    if given.axial_load is None:
        bearing = conical.ConicalBearing(**shape, radial_clearance=given.radial_clearance)
        duty["supply_pressure"] = given.supply_pressure
        ratio = conical.eccentricity(
            bearing, **duty, radial_load=given.radial_load, cavitation=cavitation, cells=cells
        )
    else:
        loose = conical.ConicalBearing(**shape, radial_clearance=given.radius / 2)
        loads = {"radial_load": given.radial_load, "thrust": given.axial_load}
        try:
            lifted = conical.equilibrium(loose, **duty, **loads, **feed(sheet, fluid), cells=cells)
        except NoEquilibrium as error:
            reason = str(error)
            if given.pump_flow is None and given.feed_radius:
                needed = sheet.format(float(loose.lift_off_pressure(given.axial_load)), "kPa", digits=3)
                reason += f". The seated journal lifts off at {needed}"
            raise sheet.refusal(reason, "axial_load") from None
        bearing, ratio = replace(loose, radial_clearance=lifted.radial_clearance), lifted.eccentricity_ratio
        duty["supply_pressure"] = float(lifted.feed_pressure)
    film = conical.solve(bearing, **duty, eccentricity_ratio=ratio, cavitation=cavitation, cells=cells)
    if cavitation == "none" and duty["supply_pressure"] == 0:  # these are then only rounding error
        film = replace(film, thrust=np.zeros(()), flow=np.zeros(()), inlet_flow=np.zeros(()))
    pump_pressure = given.supply_pressure if given.pump_flow is None else duty["supply_pressure"]
    return Solved(bearing, fluid, duty, cavitation, float(ratio), film, lifted, pump_pressure)
