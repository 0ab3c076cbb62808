"""The pivot sheet's drawing, charts and explorer."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from bearinglib.figures import BLUE, GREY, INK, RED, panels
from bearinglib.figures import pivot as sketches
from bearinglib.models import pivot
from bearinglib.sheets import Explorer, Picture, Sheet
from bearinglib.sheets.pivot.calculation import Solved
from bearinglib.sheets.pivot.shapes import TITLES, TORQUE, Chosen, form_of, is_flat, utilisation
from bearinglib.show import Slider, about, number


def drawing(sheet: Sheet, solved: Solved) -> Picture:
    given, bearing = sheet.given, solved.bearing
    labels = {
        "thrust": f"$F_a$ = {sheet.format(given.axial_load, 'N', digits=3)}",
        "side": f"$F_r$ = {sheet.format(given.transverse_load, 'N', digits=3)}",
    }
    if bearing.diameter is not None:
        labels["diameter"] = f"$d$ = {sheet.format(bearing.diameter, 'mm')}"
        labels["overhang"] = f"$L$ = {sheet.format(given.overhang * bearing.diameter, 'mm')}"
    shape, hole, angle = form_of(bearing.name, given)
    title = TITLES[bearing.name]
    if is_flat(bearing.name, given):
        shape, title = "flat", "Flat pivot"
    fig = sketches.shouldered(shape, hole, angle, **labels)
    return fig, f"{title}, not to scale. The maximum stress in the shaft is at its shoulder."


def charts(sheet: Sheet, solved: Solved) -> list[Picture]:
    no_chart = solved.bearing.name == "vee" or "pressure" in sheet.findings.withheld
    pictures = [] if no_chart else [_limits(sheet, solved.bearing)]
    return pictures + ([_torques(sheet, solved.compared)] if solved.compared else [])


def explorer(sheet: Sheet, solved: Solved) -> Explorer:
    given, unit = sheet.given, sheet.unit("mm")

    @about("pressure", "bore")
    def draw(shape: str, pressure: str, bore: float, degrees: float) -> Figure:
        fig, (section, chart) = panels(1, 2, height=2.6, width_ratios=(1, 1.3))
        law = "wear" if pressure == "worn-in" else pressure
        sketches.pressure_on(section, shape, law, bore, np.radians(degrees))
        tilts = np.append(np.linspace(10, 85, 76), degrees)
        form: dict[str, Any] = {"shape": shape, "inner_ratio": bore, "angle": np.radians(tilts)}
        reference = 2 * sheet.convert((np.pi * given.allowable_pressure) ** -0.5, "mm")
        end, side = pivot.axial(**form, pressure=law), pivot.transverse(**form, friction=given.friction)
        for_thrust = reference * end.relative_size * np.sqrt(given.axial_load)
        for_radial_load = reference * side.relative_size * np.sqrt(2 * given.transverse_load)
        chart.plot(tilts[:-1], for_thrust[:-1], label="for the axial load")
        chart.plot(tilts[:-1], for_radial_load[:-1], label="for the radial load")
        chosen = max(for_thrust[-1], for_radial_load[-1])
        chart.plot(degrees, chosen, "o", color=INK)
        chart.set(xlabel="Rim angle, degrees", ylabel=f"Required diameter, {unit}")
        chart.set(ylim=(0, None), title=f"Your setting (dot): {degrees:.0f}°, {number(chosen, 3)} {unit}")
        chart.legend()
        return fig

    return draw, {
        "shape": ["sphere", "torus", "cone"],
        "pressure": ["cosine", "uniform", "linear", "worn-in"],
        "bore": Slider("Hole, as a fraction of d", 0.02, 0.9, 0.3, step=0.02),
        "degrees": Slider("Angle at the rim, degrees", 10, 85, 70, step=1),
    }


def _limits(sheet: Sheet, bearing: Chosen) -> Picture:
    diameters = np.geomspace(0.6, 1.8, 12) * np.array(bearing.diameter)
    fig, ax = panels(height=2.1, width=4.8)
    for limit, fraction in utilisation(bearing.name, sheet.given, diameters).items():
        ax.plot(sheet.convert(diameters, "mm"), fraction, label=limit)
    ax.axhline(1, color=INK, linewidth=0.7)
    ax.axvline(sheet.convert(np.array(bearing.diameter), "mm"), color=GREY, linewidth=0.7)
    ax.set(xlabel=f"Diameter, {sheet.unit('mm')}", ylabel="Fraction of the limit", ylim=(0, None))
    fig.legend(loc="outside upper right", ncols=2)
    return (
        fig,
        "Other diameters at the same $L/d$. The vertical line is this one; both curves must lie below 1.",
    )


def _torques(sheet: Sheet, designs: dict[str, pivot.Design]) -> Picture:
    fig, ax = panels(height=2.4)
    places = np.arange(len(designs))
    hatched = {"color": "white", "edgecolor": BLUE, "hatch": "/////"}
    for shift, field, name, look in (
        (-0.2, "axial_torque", "under the axial load", hatched),
        (0.2, "transverse_torque", "under the radial load", {"color": RED}),
    ):
        torques = [getattr(design, field) for design in designs.values()]
        ax.barh(places + shift, sheet.convert(torques, *TORQUE), 0.38, label=name, **look)
    ax.set_yticks(places, [TITLES[name] for name in designs])
    ax.set(xlabel=f"Friction torque of one bearing, {sheet.unit(*TORQUE)}", xlim=(0, None))
    ax.invert_yaxis()
    ax.grid(False, axis="y")
    fig.legend(loc="outside upper right", ncols=2)
    return fig, "The torque of each bearing in the comparison, at its diameter by Senator's rule."
