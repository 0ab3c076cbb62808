"""The sheet's drawing and charts, and the notebook's explorer."""

from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from bearinglib.figures import panels
from bearinglib.figures import sleeve as sketches
from bearinglib.models.sleeve.budgets import by_elasticity, by_thesis
from bearinglib.sheets import Explorer, Picture, Sheet
from bearinglib.sheets.sleeve.calculation import Solved
from bearinglib.show import Slider, about


def drawing(sheet: Sheet, solved: Solved) -> Picture:
    given = sheet.given
    sizes = given.shaft_diameter, given.housing_bore, given.length
    shaft, housing, length = (sheet.format(size, "mm") for size in sizes)
    fig = sketches.your_bearing(**solved.lining.size, labels=(shaft, housing, length))
    return fig, "The bearing to scale, with its length, the shaft's diameter and the housing's bore."


def charts(sheet: Sheet, solved: Solved) -> list[Picture]:
    if "peak_pressure" in sheet.findings.withheld:
        return []
    fig, ax = panels(height=2.1, width=4.8)
    for way, contact in solved.contacts.items():
        ax.plot(np.degrees(contact.angles), sheet.convert(contact.pressure[:, 0], "MPa"), label=way)
    ax.set(xlabel="Angle from the load line, degrees", ylabel=f"Pressure, {sheet.unit('MPa')}")
    fig.legend(loc="outside upper right", ncols=2)
    caption = "The contact pressure at mid-length."
    if sheet.given.mounting == "friction":
        caption += (
            " A lining held by friction lies between these two curves, so the sheet gives"
            " the larger deflection, pressure and arc."
        )
    return [(fig, caption)]


def explorer(sheet: Sheet, solved: Solved) -> Explorer:
    given = sheet.given

    @about("mounting", "swell")
    def draw(mounting: str, wall: float, length: float, rise: float, swell: float) -> Figure:
        shaft, warm = given.shaft_diameter, given.fitting_temperature + rise
        changes = {"housing_bore": shaft * (1 + 2 * wall), "length": length * shaft, "mounting": mounting}
        changes |= {"shaft_temperature": warm, "housing_temperature": warm, "swell": swell / 100}
        other = replace(solved.lining, **changes, interference=None, clearance=None)
        exact = by_elasticity(other)
        fig, ax = panels(height=1.9)
        rules = {"Elasticity": exact, "Fafarman's rule": by_thesis(other)}
        sketches.budget(
            ax,
            clearances={name: sheet.convert(rule.clearance, "um") for name, rule in rules.items()},
            closure=sheet.convert(exact.closure + exact.metal, "um"),
            wanted=sheet.convert(other.required_clearance, "um"),
            unit=sheet.unit("um"),
        )
        fig.legend(loc="outside lower center", ncols=3)
        ax.set_title(f"Closure factor {exact.factor:.2f}")
        return fig

    return draw, {
        "mounting": ["friction", "bonded", "sliding"],
        "wall": Slider("Wall thickness over bore", 0.02, 0.3, 0.1, step=0.01),
        "length": Slider("Length over bore", 0.1, 4, 1.5, step=0.1),
        "rise": Slider("Temperature rise, K", 0, 100, 40),
        "swell": Slider("Swell, %", 0, 3, 1, step=0.1),
    }
