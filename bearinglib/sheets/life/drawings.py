"""The chart of the life sheet."""

import numpy as np

from bearinglib.figures import GREY, INK, panels
from bearinglib.figures.style import plain_log_ticks
from bearinglib.models.rolling.standard import Duty
from bearinglib.sheets import Picture, Sheet


def drawing(sheet: Sheet, duty: Duty) -> Picture:
    fig, ax = panels(height=2.3, width=4.8)
    loads = np.geomspace(0.05, 1, 30) * duty.largest_load
    if duty.load < loads[0]:
        loads = np.r_[duty.load, loads]
    ax.loglog(sheet.convert(loads, "kN"), [duty.revolutions(load) / 1e6 for load in loads])
    ax.axvline(sheet.convert(duty.load, "kN"), color=GREY, linestyle="--", linewidth=0.9)
    if "basic_life" not in sheet.findings.withheld and duty.load <= duty.largest_load:
        ax.plot(sheet.convert(duty.load, "kN"), duty.revolutions(duty.load) / 1e6, marker="o", color=INK)
    ax.set(xlabel=f"Equivalent dynamic load $P$, {sheet.unit('kN')}", ylabel="$L_{10}$, million revolutions")
    plain_log_ticks(ax)
    return fig, "The basic rating life over the range of the life equation. The dashed line marks your load."


def charts(sheet: Sheet, duty: Duty) -> list[Picture]:
    return []
