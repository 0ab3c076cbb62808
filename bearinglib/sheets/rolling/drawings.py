"""The sheet's drawing, charts and explorer."""

import math
from contextlib import suppress
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bearinglib.figures import GREY, panels
from bearinglib.figures import rolling as sketches
from bearinglib.models import rolling
from bearinglib.sheets import Explorer, Given, Picture, Sheet
from bearinglib.sheets.rolling import solving, standard
from bearinglib.sheets.rolling.solving import PAIRS, Solved
from bearinglib.show import Slider, about

_FRACTIONS = np.linspace(0.02, 1, 50)


def drawing(sheet: Sheet, state: Solved) -> Picture:
    """Return the section and the load distribution."""
    given, rows = sheet.given, 1 + (sheet.given.kind in PAIRS)
    fig, (section, *rings) = panels(1, 1 + rows, height=2.4, width_ratios=[1.3] + [1] * rows)
    if given.kind == "roller":
        sketches.roller_section(section, given.roller_diameter, given.roller_length, given.pitch_diameter)
    else:
        depths = given.inner_groove_depth, given.outer_groove_depth
        bearing = solving.ball_bearing(given, 0.0)
        sketches.ball_section(section, bearing, depths, given.kind, given.spacing, solving.sides(given))
    _draw_loads(sheet, rings, state, upwards=True)
    return fig, (
        "A section through the upper half of the bearing, with the positive directions of load, and the load "
        "on each rolling element, with the radial load upwards. The rings' outer surfaces are not to scale."
    )


def charts(sheet: Sheet, state: Solved) -> list[Picture]:
    """Return the charts of deflection and stiffness, and of the life if it is given."""
    with_life = "life" not in sheet.findings.withheld and not solving.is_unloaded(sheet.given)
    fig, axes = panels(1, 3 if with_life else 2, height=2.2)
    deflections, stiffnesses = _growth(sheet.given)
    _draw_growth(sheet, axes[0], deflections, "Deflection", "um")
    _draw_growth(sheet, axes[1], stiffnesses, "Stiffness", "N/um")
    caption = "Deflection and stiffness as all the loads grow together"
    if with_life:
        caption += f", and the two lives against the {_draw_life(sheet, axes[2])}; the shorter governs"
    return [(fig, f"{caption}. Dots mark the entered case.")]


def explorer(sheet: Sheet, state: Solved) -> Explorer:
    """Return the explorer's drawing function and its sliders."""
    given, rows = sheet.given, 1 + (sheet.given.kind in PAIRS)

    @about("preload")
    def draw(clearance: float, **loads: float) -> Figure:
        now = given.replace(**loads, diametral_clearance=clearance * 1e-6)
        fig, (*rings, chart) = panels(1, 1 + rows, height=2.3, width_ratios=[1] * rows + [1.4])
        moved = solving.solve(now)
        _draw_loads(sheet, rings, moved, upwards=False)
        _draw_growth(sheet, chart, _growth(now)[1], "Stiffness", "N/um")
        found = standard.evaluate(now)
        life = min(solving.life(now, moved), found.revolutions(found.load) if found else math.inf)
        chart.set_title(f"$L_{{10}}$: {sheet.format(life / 1e6, '', digits=2)} million revolutions")
        return fig

    largest = 2 * max(given.radial_load, abs(given.axial_load), 50)
    clearance = given.diametral_clearance / 1e-6
    # A pair starts under its axial load alone, because only then can one whole bearing lift off.
    radial = 0.0 if given.kind in PAIRS and given.axial_load else given.radial_load
    sliders: dict[str, Any] = {
        "radial_load": Slider("Radial load, N", 0, largest, radial),
        "clearance": Slider("Clearance, µm", clearance - 20, clearance + 40, clearance, step=1),
    }
    if given.kind != "roller":
        lowest = -largest if given.kind in PAIRS else min(given.axial_load, largest / 100)
        sliders["axial_load"] = Slider("Axial load, N", lowest, largest, given.axial_load)
    if given.kind in PAIRS:
        sliders["preload"] = Slider("Preload, N", 0, 2 * given.preload + 10, given.preload)
    return draw, sliders


def _draw_loads(sheet: Sheet, axes: list[Axes], state: Solved, *, upwards: bool) -> None:
    rollers = isinstance(state, rolling.LoadZone)
    loads = state.loads if isinstance(state, rolling.LoadZone) else state.ball_loads
    rows = sheet.convert(np.atleast_2d(loads), "N")
    for ax, place in zip(axes, (0, len(rows) - 1), strict=False):
        sketches.polar_loads(ax, rows[place], full_scale=rows.max(), unit=sheet.unit("N"), upwards=upwards)
        ax.set_ylim(top=2.75)  # under thrust, the upper bars are as long as the lower ones
        title = f"Bearing {place + 1}" if len(rows) > 1 else f"{'Roller' if rollers else 'Ball'} loads"
        ax.set_title(title if rows[place].any() else f"{title}: unloaded", loc="center")


def _growth(given: Given) -> np.ndarray:
    """Return the deflections and stiffnesses, each radial and then axial, at each fraction of the load."""
    if given.kind == "roller":
        zones = solving.roller_bearing(given).zone(_FRACTIONS * given.radial_load)
        return np.array([[zones.deflection], [zones.stiffness]])

    def curves(fractions: np.ndarray) -> np.ndarray:
        try:
            state = solving.balls(given, fractions)
        except ValueError:  # a gap in the curve, wherever there is no equilibrium
            if len(fractions) == 1:
                return np.full((2, 2, 1), np.nan)
            return np.concatenate([curves(part) for part in np.array_split(fractions, 2)], axis=-1)
        return np.array([state.displacement[:, [0, 2]].round(12).T, state.stiffness[:, [0, 2], [0, 2]].T])

    return curves(_FRACTIONS)


def _draw_growth(sheet: Sheet, ax: Axes, curves: np.ndarray, name: str, unit: str) -> None:
    for values, direction in zip(curves, ("radial", "axial"), strict=False):
        ax.plot(100 * _FRACTIONS, sheet.convert(values, unit), label=direction, marker="o", markevery=[-1])
    ax.update_datalim([(0, 0)])
    ax.set(xlabel="Fraction of the load, %", ylabel=f"{name}, {sheet.unit(unit)}")
    ax.legend()


def _draw_life(sheet: Sheet, ax: Axes) -> str:
    """Plot the life against the preload or the clearance, and return the name of that variable."""
    given = sheet.given
    if given.kind in PAIRS:
        name, words, unit = "preload", "preload as entered", "N"
        largest = 3 * given.preload or math.hypot(given.radial_load, given.axial_load, 10)
        values, shift = np.linspace(0, largest, 25), 0.0
    else:
        name, words, unit = "diametral_clearance", "operating clearance", "um"
        shift = solving.running_clearance(given) - given.diametral_clearance
        values = given.pitch_diameter * np.linspace(-4e-4, 1e-3, 29) - shift
    values = np.union1d(values, getattr(given, name))
    revolutions = np.full(len(values), np.nan)
    for place, value in enumerate(values):
        with suppress(ValueError):
            now = given.replace(**{name: value})
            revolutions[place] = solving.life(now, solving.solve(now))
    scale = 2 * np.pi / (3600 * given.speed) if given.speed else 1e-6
    lives = np.where(np.isinf(revolutions), np.nan, revolutions * scale)
    entered = int(np.searchsorted(values, getattr(given, name)))
    ax.plot(
        sheet.convert(values + shift, unit), lives, marker="o", markevery=[entered], label="contact loads"
    )
    found = standard.evaluate(given)
    if found and found.load:
        ax.axhline(found.revolutions(found.load) * scale, color=GREY, linestyle="--", label="ISO 281")
    if np.isfinite(lives[entered]):
        ax.set_ylim(0, min(1.1 * ax.get_ylim()[1], 10 * lives[entered]))
    ax.legend()
    ax.set_xlabel(f"{words.capitalize()}, {sheet.unit(unit)}")
    ax.set_ylabel("$L_{10}$, h" if given.speed else "$L_{10}$, million revolutions")
    return words
