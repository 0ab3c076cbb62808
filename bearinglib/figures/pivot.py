"""Sketches for chapter 1. The report's images are lost, so the proportions are ours."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from bearinglib.figures import sketch as sk
from bearinglib.figures.sketch import Points
from bearinglib.figures.style import BLUE, GREEN, GREY, INK, RED

_DOWN = -np.pi / 2
_CONTACT = {"color": RED, "linewidth": 3, "solid_capstyle": "butt"}


# Helpers. A shaft points down, and its rim is at (±1, 0).


def _mirrored(points: ArrayLike) -> Points:
    return np.asarray(points)[::-1] * (-1, 1)


def _profile(shape: str, hole: float = 0.0, angle: float = 0.0) -> tuple[Points, Points]:
    """Return points from the inner edge to the rim, and the angle of the normal at each."""
    if shape in ("flat", "cone"):
        tilt, radius = np.full(61, angle if shape == "cone" else 0.0), np.linspace(hole, 1, 61)
        return np.column_stack([radius, (radius - 1) * np.tan(tilt)]), tilt
    centre = hole if shape == "torus" else 0.0
    tilt = np.linspace(np.arcsin((hole - centre) * np.sin(angle)), angle, 61)
    radius = (1 - centre) / np.sin(angle)
    return sk.polar((centre, radius * np.cos(angle)), radius, _DOWN + tilt), tilt


def _shaft_outline(points: Points, top: float) -> Points:
    """Return the whole section of a shaft end. A hole is drawn as a blind recess."""
    hole, bottom = points[0]
    half = np.vstack([[(hole, bottom + 0.3)] if hole > 1e-9 else points[0], points, (points[-1, 0], top)])
    return np.vstack([_mirrored(half), half])


def _tip_outline(centre: Points | tuple[float, float], radius: float, top: float) -> Points:
    """Return the section of a tapered pivot that ends in a sphere."""
    taper = 0.2
    nose = sk.arc((0, 0), radius, _DOWN, -taper)
    rise = top - centre[1]
    half = np.vstack([nose, (nose[-1, 0] + (rise - nose[-1, 1]) * np.tan(taper), rise)])
    return np.vstack([_mirrored(half), half]) + centre


def _shaft(ax: Axes, points: Points, top: float = 0.8, material: str = "plain") -> None:
    sk.body(ax, _shaft_outline(points, top), material=material)
    sk.centre_line(ax, (0, points[0, 1] - 0.2), (0, top + 0.1))


def _seat(ax: Axes, points: Points, half_width: float = 1.5, depth: float = 0.4) -> None:
    half = np.vstack([points, (half_width, points[-1, 1]), (half_width, points[:, 1].min() - depth)])
    sk.body(ax, _mirrored(half), half)


def _pressure(ax: Axes, points: Points, outward: ArrayLike, height: ArrayLike, arrows: int = 6) -> Points:
    """Draw a pressure diagram on `points`, in the directions `outward`, and return its outer edge."""
    heights = np.broadcast_to(np.asarray(height, dtype=float), len(points))
    edge = sk.polar(points, heights, outward)
    sk.body(ax, points, edge[::-1], material="pressure", linewidth=0.7)
    for index in np.linspace(0, len(points) - 1, 2 * arrows + 1).astype(int)[1::2]:
        if heights[index] > 0.3 * heights.max():
            sk.arrow(ax, edge[index], points[index], linewidth=0.6, mutation_scale=6)
    return edge


def _all_round(ax: Axes, points: Points, tilt: Points, height: ArrayLike, arrows: int = 5) -> Points:
    """Draw a pressure diagram on both sides of the axis, and return the right-hand outer edge."""
    _pressure(ax, points * (-1, 1), _DOWN - tilt, height, arrows)
    return _pressure(ax, points, _DOWN + tilt, height, arrows)


def _thrust(ax: Axes, top: float) -> None:
    sk.arrow(ax, (0, top + 0.55), (0, top), "$F_a$", (4, -2))


def _title(ax: Axes, title: str) -> None:
    ax.set_title(title, loc="center")


def _frame(ax: Axes, half_width: float, bottom: float, top: float, title: str = "") -> None:
    """Keep room for labels, and give neighbouring panels one scale."""
    sk.finish(ax, title, (-half_width, bottom), (half_width, top), loc="center")
    ax.margins(0.01)


# The bearings at a glance, the olive-hole journal and the vee jewel


def five_bearings() -> Figure:
    """Draw a timer's loads, Senator's Figs. I to III, a journal and a vee jewel."""
    fig, grid = sk.canvas(2, 3, height=3.7)
    timer, *axes = grid.ravel()
    _timer(timer)
    for ax, shape, hole, angle in [(axes[0], "sphere", 0.0, 1.15), (axes[1], "torus", 0.6, np.pi / 2)]:
        points, _ = _profile(shape, hole, angle)
        _seat(ax, points, depth=1.1 + points[0, 1])
        _shaft(ax, points, 0.9, "plain")
        sk.line(ax, points, **_CONTACT)
        sk.line(ax, _mirrored(points), **_CONTACT)
    radius, centre = 0.85, np.array([0, -0.45])
    apex = centre[1] + radius * np.sqrt(2)
    sk.body(axes[2], sk.arc(centre, radius, 0, np.pi), (-1.5, -0.45), (-1.5, -1.1), (1.5, -1.1), (1.5, -0.45))
    half = np.array([(0, apex), (0.9, apex - 0.9), (1, apex - 0.9), (1, 0.9)])
    sk.body(axes[2], _mirrored(half), half, material="plain")
    sk.centre_line(axes[2], (0, -0.8), (0, 1))
    for angle in (np.pi / 4, 3 * np.pi / 4):
        axes[2].plot(*sk.polar(centre, radius, angle), "o", color=RED, markersize=4)
    _olive(axes[3], 0.5, 0.7, 0.45)
    sk.body(axes[3], sk.box(-1.45, 1.45, -0.7, -1.1))
    sk.body(axes[3], sk.box(-0.5, 0.5, -0.7, 0.9), material="plain")
    sk.line(axes[3], (-0.5, -0.7), (0.5, -0.7), **_CONTACT)
    axes[3].plot([-0.5, 0.5], [0, 0], "o", color=RED, markersize=4)
    bowl = sk.arc((0, 0.1), 0.8, _DOWN, _DOWN + 0.6)
    _seat(axes[4], np.vstack([bowl, sk.polar(bowl[-1], 0.9, 0.6)]))
    sk.body(axes[4], _tip_outline((0, -0.4), 0.3, 0.9), material="plain")
    axes[4].plot(0, -0.7, "o", color=RED, markersize=4)
    titles = ["Sphere (I)", "Torus (II)", "Ball and cone (III)", "Journal and end stone", "Vee jewel"]
    for ax, title in zip(axes, titles, strict=True):
        _thrust(ax, 0.9)
        _frame(ax, 1.75, -1.15, 1.5, title)
    sk.label(axes[0], (0.5, 0.5), "shaft", bbox=None)
    sk.label(axes[0], (-0.98, -0.8), "seat")
    sk.arrow(axes[0], (-1.7, 0.45), (-1, 0.45), "$F_r$", (1, 4))
    sk.label(axes[3], (0.5, -0.7), "end stone", (3, 0.5), bbox=None, fontsize=8)
    return fig


def _timer(ax: Axes) -> None:
    for bottom in (-0.95, 0.65):
        sk.body(ax, (-1.5, bottom), (1.5, bottom), (1.5, bottom + 0.22), (-1.5, bottom + 0.22))
    half = np.array([(0, -0.83), (0.08, -0.73), (0.08, -0.1), (0.6, -0.1), (0.6, 0.05), (0.08, 0.05)])
    half = np.vstack([half, (0.08, 0.65), (0, 0.75)])
    sk.body(ax, np.vstack([half, _mirrored(half)]) + (0.35, 0), material="plain")
    sk.label(ax, (0.05, 0.05), "wheel", (-0.1, 2), bbox=None)
    sk.arrow(ax, (0.7, -0.1), (0.7, -0.65), "$F_a$", (3, 3), at="head")
    sk.arrow(ax, (0.95, -0.02), (1.65, -0.02), "$2F_r$", (-0.1, 5), at="head")
    sk.centre_line(ax, (-0.85, -1.1), (-0.85, 1.45))
    sk.curved_arrow(ax, (-0.85, 0.55), 0.65, 0.9, 2.25)
    sk.label(ax, (-0.4, 1.1), "spin", (3, 0), color=BLUE)
    sk.arrow(ax, (-1.45, -0.5), (-1.45, 0.15), "launch", (0, 2), color=BLUE, at="head")
    _frame(ax, 1.75, -1.15, 1.5, "A wheel in the timer")


def journal(olive_ratio: float) -> Figure:
    """Draw Figs. XVII to XX. The last is to scale for an olive radius of `olive_ratio` diameters."""
    fig, ((section, plan), (held, corner)) = sk.canvas(2, 2, height=3.4)
    ring = _olive(section, 0.6, 1.0, 0.55)
    half = np.array([(0.5, -0.9), (0.5, 0.8), (0.62, 0.92), (0.95, 0.92), (0.95, 1.3)])
    sk.body(section, _mirrored(half), half, material="plain")
    sk.centre_line(section, (0, -1), (0, 1.4))
    sk.dimension(section, (-0.5, -0.65), (0.5, -0.65), "$d$", (5, 1))
    sk.dimension(section, (-0.6, 0), (0.6, 0), "$d + c_d$", (0, 2))
    sk.arrow(section, (1.6, 0), ring[25], "$R_B$", (4, 0), color=INK, linewidth=0.6, mutation_scale=7)
    sk.dot(section, (1.6, 0))
    sk.label(section, (-1.1, 0), "jewel")
    _title(section, "Olive-hole journal (XVII)")
    phi = np.linspace(-np.pi / 2, np.pi / 2, 61)
    sk.body(plan, sk.arc((0, 0), 1), material="plain")
    _pressure(plan, sk.polar((0, 0), 1, phi), phi, 0.6 * np.cos(phi), 9)
    sk.arrow(plan, (-0.8, 0), (0, 0), "$F_r$", (1, 4), color=INK)
    sk.guide(plan, (1, 0), (0, 0), sk.polar((0, 0), 1, -0.8))
    sk.angle_mark(plan, (0, 0), 0.35, -0.8, 0, r"$\psi$", 1.45)
    sk.label(plan, (1.6, 0), "$q_0$", (3, 0), color=RED)
    _frame(plan, 1.9, -1.3, 1.3, "Line load around the shaft (XVIII)")
    for side in (1, -1):
        sk.body(held, sk.box(0.45, 1.0, -0.7, 0.7) * (side, 1))
    tilt = np.array([[1, -0.1], [0.1, 1]])
    sk.body(held, sk.box(-0.38, 0.38, -0.95, 1.25) @ tilt, material="plain")
    sk.arrow(held, (1.35, 0.66), (0.45, 0.66), r"$F_r + M_b/L$", (3, 0))
    sk.arrow(held, (-1.35, -0.66), (-0.45, -0.66), "$M_b/L$", (-3, 0))
    sk.arrow(held, (-1.2, 0.85), (-0.3, 0.85), "$F_r$", (-3, 2), color=INK)
    sk.curved_arrow(held, (0.1, 0.9), 0.6, 2.3, 0.8, color=INK)
    sk.label(held, sk.polar((0.1, 0.9), 0.6, 0.8), "$M_b$", (4, 0))
    sk.dimension(held, (-1, -0.66), (-1, 0.7), "$L$", (-3, 0), (-0.18, 0))
    _frame(held, 2.3, -1.0, 1.55, "A bore that resists a moment $M_b$ (XIX)")
    ring = _olive(corner, 0.5, olive_ratio, 0.75)
    sk.body(corner, sk.box(-0.5, 0.5, -1, 1.2), material="plain")
    sk.centre_line(corner, (0, -1.05), (0, 1.3))
    sk.dimension(corner, (0.5, 0.75), ring[0], "", shift=(0, 0.17))
    sk.label(corner, (ring[0, 0], 0.92), "corner clearance", (3, 2))
    sk.dimension(corner, (-1.45, -0.75), (-1.45, 0.75), r"$1.5\,d$", (-3, 0), (-0.15, 0))
    _frame(corner, 2.2, -1.0, 1.3, "Senator's jewel, to scale (XX)")
    return fig


def vee_jewel(load_angle: float, radius_ratio: float) -> Figure:
    """Draw Figs. XXII to XXIV, for a cup of `radius_ratio` tip radii and a load at `load_angle`."""
    fig, (vee, forces, climb) = sk.canvas(1, 3, height=2.3, width_ratios=(1, 0.6, 1.2))
    bowl = sk.arc((0, 0.8), 0.8, _DOWN, _DOWN + 0.6)
    _seat(vee, np.vstack([bowl, sk.polar(bowl[-1], 0.9, 0.6)]), 1.45)
    sk.body(vee, _tip_outline((0, 0.8 / radius_ratio), 0.8 / radius_ratio, 1.6), material="plain")
    sk.centre_line(vee, (0, -0.5), (0, 1.7))
    sk.label(vee, (0, 1.15), "pivot")
    sk.label(vee, (0.9, -0.12), "jewel")
    _title(vee, "Vee jewel (XXII)")
    end = np.array([np.tan(load_angle), -1])
    sk.arrow(forces, (0, 0), (0, -1))
    sk.arrow(forces, (0, -1), end)
    sk.arrow(forces, (0, 0), end, color=INK)
    sk.label(forces, (0, -0.5), "$F_a$", (-4, 0), color=RED)
    sk.label(forces, (end[0] / 2, -1), "$F_r$", (0, -4), color=RED)
    sk.angle_mark(forces, (0, 0), 0.55, _DOWN, _DOWN + load_angle, r"$\theta$", 1.15)
    _frame(forces, 0.3, -1.2, 0.1, "Resultant load (XXIII)")
    tip = 1 / radius_ratio
    centre = sk.polar((0, 1), 1 - tip, _DOWN + load_angle)
    _seat(climb, sk.arc((0, 1), 1, _DOWN, _DOWN + 0.75), 0.8, 0.15)
    sk.body(climb, _tip_outline(centre, tip, 0.8), material="plain")
    sk.line(climb, sk.arc((0, tip), tip, np.pi, 3 * np.pi), color=GREY, linestyle=":", linewidth=1)
    sk.centre_line(climb, (0, -0.2), (0, 1.05))
    sk.guide(climb, (0, 1), sk.polar((0, 1), 1, _DOWN + load_angle))
    sk.dot(climb, (0, 1), "centre of the cup", (4, 0))
    sk.dot(climb, centre)
    sk.dot(climb, sk.polar((0, 1), 1, _DOWN + load_angle), color=RED)
    sk.angle_mark(climb, (0, 1), 0.35, _DOWN, _DOWN + load_angle, r"$\theta$", 1.22)
    sk.dimension(climb, (0, centre[1]), centre, "$x$", (0, -3))
    _title(climb, "Offset of the tip, to scale (XXIV)")
    return fig


def _olive(ax: Axes, bore: float, radius: float, half_length: float) -> Points:
    reach = np.arcsin(half_length / radius)
    face = sk.arc((bore + radius, 0), radius, np.pi - reach, np.pi + reach)
    half = np.vstack([face, (1.45, -half_length), (1.45, half_length)])
    sk.body(ax, half)
    sk.body(ax, _mirrored(half))
    return face


# Pivots that carry thrust on a surface of revolution


def one_ring() -> Figure:
    """Draw the ring element of the load and torque integrals, in section and from below."""
    fig, (ax, plan) = sk.canvas(1, 2, height=2.2, width_ratios=(1.25, 1))
    points, tilt = _profile("sphere", 0.3, 1.2)
    _shaft(ax, points, 0.5)
    _thrust(ax, 0.5)
    middle = points[30]
    for side in (points[25:36], _mirrored(points[25:36])):
        sk.line(ax, side, **_CONTACT)
    sk.arrow(ax, sk.polar(middle, 0.75, _DOWN + tilt[30]), middle, "$p$", (3, 0))
    sk.guide(ax, middle, middle - (0, 0.75))
    sk.angle_mark(ax, middle, 0.42, _DOWN, _DOWN + tilt[30], r"$\theta$")
    sk.dimension(ax, (0, middle[1] + 0.22), middle + (0, 0.22), "$r$", (0, 2))
    sk.guide(ax, middle, middle + (0, 0.27))
    sk.dimension(ax, (0, 0.25), (1, 0.25), "$r_o$", (0, 1))
    sk.dimension(ax, points[0] * (-1, 1), (0, points[0, 1]), "$r_i$", (0, -3), (0, -0.15))
    sk.label(ax, middle * (-1, 1), r"$\mathrm{d}s$", (-14, -10), leader=True)
    _title(ax, "Axial section")
    sk.body(plan, sk.arc((0, 0), 1), material="plain")
    sk.body(plan, sk.arc((0, 0), 0.78), material="pressure")
    sk.body(plan, sk.arc((0, 0), 0.66), material="plain", edgecolor=RED)
    sk.body(plan, sk.arc((0, 0), 0.3), material="ball")
    for angle in np.arange(6) * np.pi / 3:
        tail = sk.polar((0, 0), 0.72, angle)
        sk.arrow(plan, tail, sk.polar(tail, 0.4, angle + _DOWN), color=GREEN)
    sk.label(plan, (0.72, -0.4), r"$\mu p$", (18, -12), color=GREEN, leader=True)
    sk.dimension(plan, (0, 0), sk.polar((0, 0), 0.72, 2.7), "$r$", (-3, 5))
    sk.curved_arrow(plan, (0, 0), 1.13, 1.0, 2.1, "rotation")
    _frame(plan, 1.3, -1.05, 1.35, "View along the axis")
    return fig


def flat_pivots() -> Figure:
    """Draw Figs. IV, VI and VII."""
    fig, axes = sk.canvas(1, 3, height=1.42)
    points, tilt = _profile("flat", 0.4)
    for ax, heights in [(axes[0], np.full(61, 0.55)), (axes[2], np.linspace(0.55, 0.275, 61))]:
        _shaft(ax, points)
        edge = _all_round(ax, points, tilt, heights, 3)
        sk.label(ax, edge[0], "$p_0$", (0, -2), color=RED)
    sk.label(axes[2], edge[-1], r"$(1-\lambda)\,p_0$", (2, -1), color=RED)
    sk.dimension(axes[0], (0, 0.55), (1, 0.55), "$r_o$")
    sk.dimension(axes[0], (0, 0.13), (-0.4, 0.13), "")
    sk.label(axes[0], (-0.4, 0.24), "$r_i$", (-2, 0), bbox=None)
    sk.body(axes[1], sk.box(-1.3, 1.3, 0, -0.5))
    _shaft(axes[1], np.column_stack([points[:, 0], 0.5 * (points[:, 0] - 0.4) ** 2]))
    sk.label(axes[1], (0.97, 0.07), "gap", (10, 10), leader=True)
    for ax, title in zip(axes, ["Uniform (IV)", "Crowned, unloaded (VI)", "Linear (VII)"], strict=True):
        _frame(ax, 1.75, -0.85, 1.4, title)
    _thrust(axes[0], 0.8)
    _thrust(axes[2], 0.8)
    return fig


def pressure_on(ax: Axes, shape: str, law: str, hole: float, angle: float) -> None:
    """Draw one pivot with the pressure `law` of `models.pivot.axial`."""
    sk.blank(ax)
    points, tilt = _profile(shape, hole, angle)
    radius = points[:, 0]
    heights = np.cos(tilt) if law in ("cosine", "wear") else np.ones_like(tilt)
    if law == "wear":
        heights = heights / radius
    elif law == "linear":
        heights = 1 - 0.5 * (radius - hole) / (1 - hole)
    _shaft(ax, points, max(0.9, points[0, 1] + 0.5))
    reach, half_width = (1.0, 1.05) if shape == "flat" else (0.42, 1.55)
    _all_round(ax, points, tilt, reach * heights / heights.max())
    _frame(ax, half_width, -1.15, 1.0)


def curved_pivots() -> Figure:
    """Draw Figs. VIII, IX, XI, XII and XV, and the hollow sphere."""
    fig, axes = sk.canvas(2, 3, height=3.55)
    ball, cosine, cone, hollow, torus, steep = axes.ravel()
    pressure_on(ball, "sphere", "uniform", 0, 1.05)
    pressure_on(cosine, "sphere", "cosine", 0, 1.05)
    pressure_on(hollow, "sphere", "cosine", 0.5, 1.05)
    pressure_on(torus, "torus", "cosine", 0.5, 1.05)
    pressure_on(steep, "torus", "uniform", 0.5, np.pi / 2)
    pressure_on(cone, "cone", "uniform", 0.4, np.pi / 4)
    for ax, x, reach, text in [
        (ball, 0, 1, r"$\alpha$"),
        (torus, 0.5, 1, r"$\alpha$"),
        (hollow, 0, np.arcsin(0.5 * np.sin(1.05)) / 1.05, r"$\alpha_i$"),
        (cosine, 0, 0.6, r"$\theta$"),
    ]:
        radius = (1 - x) / np.sin(1.05)
        centre = np.array([x, radius * np.cos(1.05)])
        end = sk.polar(centre, radius, _DOWN + 1.05 * reach)
        sk.guide(ax, centre - (0, radius), centre, end)
        sk.dot(ax, centre)
        size = 0.45 if ax is hollow else 0.22
        sk.angle_mark(ax, centre, size, _DOWN, _DOWN + 1.05 * reach, text, 1 + 0.16 / size)
        sk.label(ax, (centre + end) / 2, "$R$", (2, 1), bbox=None)
    sk.dimension(torus, (0, 0.52), (0.5, 0.52), "$r_i$", (0, 2))
    sk.guide(torus, (0.5, 0.29), (0.5, 0.6))
    points, _ = _profile("torus", 0.5, np.pi / 2)
    sk.line(steep, points[36:], color=INK, linewidth=2.5)
    sk.label(steep, points[36], "A", (-3, 1), bbox=None)
    sk.label(steep, points[-1], "B", (-3, 1), bbox=None)
    sk.guide(cone, (0.7, 0.45), (0.7, -0.3), sk.polar((0.7, -0.3), 0.75, 3 * np.pi / 4))
    sk.angle_mark(cone, (0.7, -0.3), 0.4, np.pi / 2, 3 * np.pi / 4, r"$\alpha$", 1.35)
    titles = ["Sphere, uniform (VIII)", "Sphere, cosine (IX)", "Cone, uniform (XII)"]
    titles += ["Hollow sphere, cosine", "Torus, cosine (XI)", "Torus, uniform (XV)"]
    for ax, title in zip(axes.ravel(), titles, strict=True):
        _title(ax, title)
    return fig


def side_load() -> Figure:
    """Draw Fig. XVI, with the balance of forces."""
    fig, (ax, plan) = sk.canvas(1, 2, height=2.2)
    points, tilt = _profile("sphere", 0.3, 1.25)
    _shaft(ax, points)
    edge = _pressure(ax, points, _DOWN + tilt, 0.5 * np.sin(tilt) / np.sin(1.25))
    sk.label(ax, edge[-1], "$p_0$", (3, 0), color=RED)
    centre = np.array([0, 1 / np.tan(1.25)])
    for point, angle, size, text in [
        (points[0], tilt[0], 0.5, r"$\alpha_i$"),
        (points[-1], 1.25, 0.2, r"$\alpha$"),
    ]:
        sk.guide(ax, centre, point)
        sk.angle_mark(ax, centre, size, _DOWN, _DOWN + angle, text, 1 + 0.13 / size)
    sk.dot(ax, centre)
    sk.arrow(ax, (-1.65, 0.4), (-1, 0.4), r"$F_r$", (1, 4))
    _title(ax, r"Section through $\psi = 0$")
    phi, gamma = np.linspace(-np.pi / 2, np.pi / 2, 61), 0.42
    sk.body(plan, sk.arc((0, 0), 1), material="plain")
    _pressure(plan, sk.polar((0, 0), 1, phi), phi, 0.55 * np.cos(phi), 9)
    sk.label(plan, sk.polar((0, 0), 1.35, 0.9), r"$p \propto \cos\psi$", (3, 3), color=RED)
    sk.guide(plan, (1, 0), (0, 0), sk.polar((0, 0), 1, -0.9))
    sk.angle_mark(plan, (0, 0), 0.25, -0.9, 0, r"$\psi$", 1.55)
    corner = np.array([-0.85, -0.85 * np.tan(gamma)])
    sk.arrow(plan, (0, 0), (corner[0], 0))
    sk.arrow(plan, (corner[0], 0), corner, color=GREEN)
    sk.arrow(plan, (0, 0), -corner, color=INK)
    sk.guide(plan, corner, (0, 0))
    sk.label(plan, (-0.45, 0), "$X$", (0, 3), color=RED, bbox=None)
    sk.label(plan, (corner[0], corner[1] / 2), "$Y$", (-10, -2), color=GREEN, bbox=None)
    sk.label(plan, -0.7 * corner, r"$F_r$", (-1, 3), bbox=None)
    sk.angle_mark(plan, (0, 0), 0.55, 0, gamma, r"$\varphi$", 1.25)
    sk.curved_arrow(plan, (0, 0), 1.14, 1.9, 2.9)
    sk.label(plan, sk.polar((0, 0), 1.14, 2.4), "rotation", (-3, 3), color=BLUE, bbox=None)
    _frame(plan, 1.75, -1.15, 1.2, "View along the axis")
    return fig


# Hertz's circle and Hertz's strip


def hertz_gap() -> Figure:
    """Draw Fig. XXI, and the gap at the bottom of the cup before and under the load."""
    fig, (cup, before, after) = sk.canvas(1, 3, height=2.0, width_ratios=(0.8, 1, 1))
    _cup(cup)
    x = np.linspace(-1.5, 1.5, 121)
    gap, approach = 0.36 * x**2, 0.72
    # Hertz's surface for a circle of unit radius, inside the circle and beyond it.
    far = np.maximum(abs(x), 1)
    beyond = approach / np.pi * ((2 - far**2) * np.arcsin(1 / far) + np.sqrt(far**2 - 1))
    displacement = np.where(abs(x) <= 1, approach - gap, beyond)
    for ax, surface, tip in [(before, 0 * x, gap), (after, -displacement, gap - approach)]:
        sk.body(ax, np.column_stack([x, surface]), (1.5, -1.05), (-1.5, -1.05))
        sk.body(ax, np.column_stack([x, tip]), (1.5, 1.0), (-1.5, 1.0), material="plain")
        sk.centre_line(ax, (0, -1.15), (0, 1.1))
        _frame(ax, 1.6, -1.2, 1.15)
    sk.dimension(before, (1.15, 0), (1.15, 0.36 * 1.15**2), "")
    sk.label(before, (1.15, 0.36 * 1.15**2), "$r^2/2R_0$", (-2, 2), bbox=None)
    sk.dimension(before, (0, -0.25), (1.15, -0.25), "$r$")
    _title(before, "The gap before loading")
    sk.guide(after, (-1.5, 0), (1.5, 0))
    sk.label(after, (-0.75, 0), "$w = 0$", (0, 1), bbox=None, fontsize=9)
    sk.dimension(after, (0, 0), (0, -approach), r"$\delta$", (-3, 0))
    sk.dimension(after, (0.6, 0), (0.6, 0.36 * 0.6**2 - approach), "$w$", (-3, 0))
    sk.dimension(after, (0, 0.5), (1, 0.5), "$a$", (0, 2))
    sk.guide(after, (1, 0.55), (1, -approach / 2))
    _title(after, "Under load")
    return fig


def hertz_contact(with_cup: bool = True) -> Figure:
    """Draw Hertz's pressure and the chord of its displacement integral, after Fig. XXI if `with_cup`."""
    columns = 3 if with_cup else 2
    fig, (*cup, side, plan) = sk.canvas(1, columns, height=1.9, width=2.2 * columns)
    if with_cup:
        _cup(*cup)
    x = np.linspace(-1, 1, 61)
    sk.body(side, sk.box(-1.45, 1.45, 0, -0.5))
    _pressure(side, np.column_stack([x, 0 * x]), -_DOWN, np.sqrt(1 - x**2), 7)
    sk.label(side, (0, 1), "$p_0$", (0, 3), color=RED)
    sk.dimension(side, (0, 0), (1, 0), "$a$", (0, -3), (0, -0.7))
    _frame(side, 1.5, -1.0, 1.35, "Hertzian pressure")
    sk.body(plan, sk.arc((0, 0), 1), material="pressure")
    point, psi = np.array([0.42, 0]), 1.0
    foot = sk.polar(point, -point[0] * np.cos(psi), psi)
    half = np.sqrt(1 - foot @ foot)
    sk.line(plan, sk.polar(foot, half, psi), sk.polar(foot, -half, psi), linewidth=1.4)
    sk.guide(plan, foot, (0, 0), (1, 0))
    sk.guide(plan, (0, 0), sk.polar(foot, -half, psi))
    sk.dot(plan, (0, 0))
    sk.dot(plan, point)
    sk.label(plan, point / 2, "$r$", (0, 1), bbox=None)
    sk.label(plan, sk.polar(foot, -half, psi) / 2, "$a$", (-3, 0), bbox=None)
    sk.label(plan, sk.polar(foot, -half / 2, psi), "$l$", (3, -1), bbox=None)
    element = sk.polar(point, 0.5, psi)
    plan.plot(*element, "s", color=RED, markersize=4, zorder=8)
    sk.label(plan, (point + element) / 2, "$s$", (-3, 2), bbox=None)
    sk.angle_mark(plan, point, 0.2, 0, psi, r"$\psi$", 1.75)
    _frame(plan, 1.25, -1.1, 1.1, "A chord of the contact circle")
    return fig


def _cup(ax: Axes) -> None:
    _seat(ax, sk.arc((0, 1.5), 1.5, _DOWN, _DOWN + 0.95), 1.45, 0.35)
    sk.body(ax, _tip_outline((0, 0.55), 0.55, 1.7), material="plain")
    _thrust(ax, 1.7)
    for centre, radius, angle in [((0, 1.5), 1.5, 0.8), ((0, 0.55), 0.55, -0.9)]:
        head = sk.polar(centre, radius, _DOWN + angle)
        sk.arrow(ax, centre, head, color=INK, linewidth=0.6, mutation_scale=7)
        sk.dot(ax, centre)
    sk.label(ax, (0.8, 0.7), "$-R_1$", (3, 3), bbox=None)
    sk.label(ax, (-0.25, 0.55), "$R_2$", (0, 0.1), bbox=None)
    _title(ax, "A tip in its cup (XXI)")


def line_contact() -> Figure:
    """Draw Hertz's line contact, and Fig. XIII."""
    fig, (strip, ring) = sk.canvas(1, 2, height=2.1)
    x = np.linspace(-0.7, 0.7, 61)
    flank = np.linspace(0.7, 1.4, 20)
    half = np.vstack([np.column_stack([flank, 0.45 * (flank - 0.7) ** 1.5]), (1.4, 0.6)])
    sk.body(strip, _mirrored(half), half, material="plain")
    sk.body(strip, sk.box(-1.55, 1.55, 0, -1.0))
    _pressure(strip, np.column_stack([x, 0 * x]), _DOWN, 0.65 * np.sqrt(1 - (x / 0.7) ** 2), 5)
    sk.label(strip, (0, -0.65), "$p_0$", (0, -2), color=RED)
    sk.dimension(strip, (-0.7, 0), (0, 0), "$b$", (0, 2), (0, 0.17))
    sk.dimension(strip, (0.28, 0), (0.7, 0), "$x$", (0, 2), (0, 0.17))
    sk.dot(strip, (0.7, 0), "edge", (5, -4))
    sk.label(strip, (-1.0, 0.44), "cylinder", bbox=None)
    sk.arrow(strip, (0, 1.05), (0, 0.6), "$q_0$", (4, -2))
    _frame(strip, 1.6, -1.05, 1.15, "Line contact, in section")
    _ring_contact(ring)
    return fig


def _ring_contact(ax: Axes) -> None:
    centre, radius = np.array([0.4, 0.2]), 0.6
    touch, other = sk.polar(centre, radius, -np.pi / 4), sk.polar(centre, radius + 0.55, -np.pi / 4)
    edge = sk.arc(other, 0.55, np.pi, np.pi / 2)
    half = np.vstack([edge, (1.5, other[1] + 0.55), (1.5, -1), (other[0] - 0.55, -1)])
    sk.body(ax, half)
    sk.body(ax, _mirrored(half))
    _shaft(ax, np.vstack([(0, -0.4), sk.arc(centre, radius, _DOWN, 0)]), 0.9)
    sk.guide(ax, centre - (0, 0.55), centre, other)
    sk.angle_mark(ax, centre, 0.24, _DOWN, -np.pi / 4, r"$\alpha$", 1.6)
    sk.dot(ax, centre)
    sk.dot(ax, other)
    sk.label(ax, (centre + touch) / 2, "$R_1$", (0.1, 2), bbox=None)
    sk.label(ax, (other + touch) / 2, "$R_2$", (4, 0))
    sk.dimension(ax, (0, touch[1]), touch * (-1, 1), "$r_o$", (0, 2))
    for x in (touch[0], -touch[0]):
        ax.plot(x, touch[1], "o", color=RED, markersize=4, zorder=8)
    _frame(ax, 1.55, -1.15, 1.0, "Line contact along a circle (XIII)")


# Whole shaft ends in their seats


def shaft_ends(bearings: Mapping[str, tuple[str, float, float]]) -> Figure:
    """Draw shaft ends side by side. Each caption maps to its shape, inner ratio and angle."""
    fig, (axes,) = sk.canvas(1, len(bearings), height=1.4, squeeze=False)
    for ax, (caption, form) in zip(axes, bearings.items(), strict=True):
        points = _seated(ax, *form)
        sk.body(ax, _shaft_outline(points, max(1.3, points[-1, 1])), material="plain")
        ax.set(xlim=(-1.65, 1.65), ylim=(-1.7, 1.6), adjustable="box")
        ax.set_title(caption, loc="center", fontsize=8.5)
    return fig


def shouldered(
    shape: str,
    hole: float,
    angle: float,
    *,
    thrust: str = "$F_a$",
    side: str = "$F_r$",
    diameter: str = "$d$",
    overhang: str = "$L$",
) -> Figure:
    """Draw one shaft end up to its shoulder, with the seat's reactions. The keywords are its labels."""
    fig, ax = sk.canvas(height=1.9, width=4.8)
    points = _seated(ax, shape, hole, angle)
    level = {"journal": 0.7, "vee": points[0, 1]}.get(shape, 0.0)
    if shape == "ball":
        points = points[points[:, 1] <= 0.9]
    neck, top = points[-1, 0], 2.1
    step = np.array([(neck + 0.8, top), (neck + 0.8, top + 0.5)])
    sk.body(ax, _mirrored(step), _shaft_outline(points, top), step, material="plain")
    bottom = ax.dataLim.y0
    sk.centre_line(ax, (0, bottom), (0, top + 0.6))
    # A ball's diameter of contact is less than its own.
    height = 0.0 if shape == "ball" else 1.45
    sk.dimension(ax, (-1, height), (1, height), "")
    sk.label(ax, (-1, height), diameter, (-34, 14 if shape == "ball" else 6), leader=True)
    sk.dimension(ax, (1.55, level), (1.55, top), overhang, (4, 0), (0.75, 0))
    sk.label(ax, (-neck, top), "shoulder", (-34, 6), leader=True)
    sk.arrow(ax, (-2.5, level), (-1.55, level), side, (-3, 0))
    sk.arrow(ax, (0, bottom - 0.75), (0, bottom), thrust, (5, 1))
    ax.update_datalim([(-2.5, bottom - 0.75), (2.5, top)])
    return fig


def _seated(ax: Axes, shape: str, hole: float, angle: float) -> Points:
    """Draw the seat, and return the profile of the shaft's end."""
    if shape == "ball":
        radius = 1 / np.sin(angle)
        points = sk.arc((0, radius * np.cos(angle)), radius, _DOWN, 0)
        cup = _profile("cone", 0, angle)[0]
        cup = np.vstack([cup, 2 * cup[-1] - cup[45]])
    elif shape == "vee":
        points = np.vstack([sk.arc((0, -0.3), 0.3, _DOWN, -0.45), (1, 1.1)])
        bowl = sk.arc((0, 0.2), 0.8, _DOWN, _DOWN + angle)
        cup = np.vstack([bowl, sk.polar(bowl[-1], 0.9, angle)])
    else:
        points = cup = _profile("flat" if shape == "journal" else shape, hole, angle)[0]
    if shape == "journal":
        ring = np.vstack([sk.arc((1.9, 0.7), 0.9, np.pi - 0.5, np.pi + 0.5), (1.55, 0.27), (1.55, 1.13)])
        sk.body(ax, ring)
        sk.body(ax, _mirrored(ring))
    _seat(ax, cup, 1.55, 0.3)
    return points
