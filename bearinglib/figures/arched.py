"""The drawings and charts of chapter 5.

The sketches of the arched bearing are axial sections through the top ball, with the shaft's axis below.
The origin lies midway between the two outer centres of curvature, and the unit is the ball's radius. Unless a
sketch is to scale, its grooves are far looser than real ones, or their centres would hide in the ball's.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MultipleLocator

from bearinglib.figures import sketch as sk
from bearinglib.figures.sketch import Points
from bearinglib.figures.style import BLUE, GREEN, GREY, INK, ORANGE, RED, label_line, panels, plain_log_ticks
from bearinglib.models.arched import ArchedBearing, SeatedBall, Solution
from bearinglib.models.rolling import Equilibrium
from bearinglib.show.text import number

_UP = np.pi / 2
_OUTER, _INNER = _UP - np.radians(27), -_UP - np.radians(52)  # where the rings touch a ball at speed
_CENTRE = np.zeros(2)
# Under a spring the two materials have the same preload, so the steel's wider line shows from beneath.
_STEEL = {"color": BLUE, "marker": "o", "linewidth": 2.8, "markersize": 8}
_CERAMIC = {"color": ORANGE, "marker": "s", "linewidth": 1.2, "markersize": 4}
_MM = 1e-3


# Sketches of the arched bearing


def _towards(angle: float) -> Points:
    """Return the direction of a contact angle, which is measured from the radial direction."""
    return np.array([np.sin(angle), np.cos(angle)])


@dataclass(frozen=True)
class _Grooves:
    outer: float = 1.75
    inner: float = 1.6
    arch: float = 0.7
    shoulder: float = 1.15
    half_width: float = 1.5

    @property
    def right_centre(self) -> Points:
        return np.array([-self.arch / 2, 0])

    @property
    def left_centre(self) -> Points:
        return np.array([self.arch / 2, 0])

    @property
    def tip(self) -> Points:
        return np.array([0, np.sqrt(self.outer**2 - self.arch**2 / 4)])

    @property
    def seat(self) -> Points:
        return np.array([0, np.sqrt((self.outer - 1) ** 2 - self.arch**2 / 4)])

    def outer_ring(self, ax: Axes) -> None:
        end = np.arccos((self.shoulder + self.arch / 2) / self.outer)
        right = sk.arc(self.right_centre, self.outer, np.arccos(self.arch / 2 / self.outer), end)
        corners = [(self.half_width, right[-1, 1]), (self.half_width, self.tip[1] + 0.3)]
        half = np.vstack([right, corners])
        sk.body(ax, half, half[::-1] * [-1, 1])

    def inner_ring(self, ax: Axes, centre: Points) -> None:
        reach = np.arcsin(self.shoulder / self.inner)
        groove = sk.arc(centre, self.inner, -_UP, reach - _UP) - centre
        half = np.vstack([groove, (self.half_width, groove[-1, 1]), (self.half_width, -self.inner - 0.3)])
        sk.body(ax, centre + half, centre + half[::-1] * [-1, 1], material="moving")


_LOOSE = _Grooves()


def _ball(ax: Axes, centre: Points) -> None:
    sk.body(ax, sk.arc(centre, 1), material="ball")


def how_the_arch_is_made() -> Figure:
    """Draw how an arch is formed by removing a strip, and the bearing's diameters."""
    fig, (plain, arched, section) = sk.canvas(1, 3, height=2.75, width_ratios=[1, 0.85, 1.4])
    plain.set_title("(a) A conventional ring")
    replace(_LOOSE, arch=0, shoulder=1.5, half_width=1.85).outer_ring(plain)
    top = _LOOSE.tip[1] + 0.34
    strip = sk.arc((0, 0), _LOOSE.outer, np.arccos(0.2), np.pi - np.arccos(0.2))
    sk.body(plain, strip, (-0.35, top), (0.35, top), material="pressure", zorder=2)
    sk.dimension(plain, (-0.35, top), (0.35, top), "$g$", (0, 3), shift=(0, 0.25))
    sk.dot(plain, (0, 0))
    sk.arrow(plain, (0, 0), 1.75 * _towards(0.7), color=GREY, linewidth=0.7)
    sk.label(plain, 0.9 * _towards(0.7), "$r_o$", (4, -2))

    arched.set_title("(b) The arch")
    _LOOSE.outer_ring(arched)
    arcs = [(_LOOSE.right_centre, 1, "A", "right", BLUE), (_LOOSE.left_centre, -1, "D", "left", RED)]
    for centre, side, name, word, colour in arcs:
        sk.line(arched, (sk.arc((0, 0), 1.75, 0.54, 1.37) * (side, 1)) + centre, color=colour, linewidth=2)
        sk.dot(arched, centre, rf"$\mathcal{{{name}}}$", (-side * 4, 0), color=colour)
        sk.arrow(arched, centre, centre + 1.75 * _towards(side * 0.75), color=colour, linewidth=0.7)
        on_arc, text = centre + 1.75 * _towards(side * 0.6), f"{word} arc,\ncentre $\\mathcal{{{name}}}$"
        sk.label(arched, on_arc, text, (side * 10, 24), leader=True, ha="center", fontsize=9, color=colour)
    sk.dimension(arched, _LOOSE.right_centre, _LOOSE.left_centre, "$g$", (0, -3), shift=(0, -0.3))
    sk.label(arched, _LOOSE.tip, "tip", (0, 16), leader=True)
    for ax in (plain, arched):
        ax.update_datalim([(0, -0.9), (0, 2.7)])

    section.set_title("(c) The ball centred in its clearance")
    gap, axis = 0.17, -1.9
    ball = _LOOSE.seat - (0, gap)
    bottom = ball - (0, 1 + gap)
    _LOOSE.outer_ring(section)
    _LOOSE.inner_ring(section, bottom + (0, _LOOSE.inner))
    _ball(section, ball)
    sk.dimension(section, ball - (1, 0), ball + (1, 0), "$D$", (0, 3))
    sk.centre_line(section, (-1.7, axis), (3.3, axis))
    radii = [(1.8, bottom, "i", -1.4), (2.4, ball, "m", -0.3), (3, _LOOSE.tip, "o", 0.9)]
    for x, point, name, height in radii:
        sk.guide(section, point, (x, point[1]))
        sk.dimension(section, (x, axis), (x, point[1]), "")
        sk.label(section, (x, height), f"$d_{name}/2$")
    sk.label(section, bottom + (0, gap / 2), "$S_d/4$", (-26, -24), leader=True)
    sk.label(section, _LOOSE.tip - (0, 0.12), "$h_t + S_d/4$", (-14, 16), leader=True)
    return fig


def unloaded_positions() -> Figure:
    """Draw the ball under a light radial load, and under a light axial load."""
    fig, (radial, axial) = sk.canvas(1, 2, height=3.1)
    right, left, seat, tip = _LOOSE.right_centre, _LOOSE.left_centre, _LOOSE.seat, _LOOSE.tip
    _LOOSE.outer_ring(radial)
    _ball(radial, seat)
    seat_angle = np.arctan2(_LOOSE.arch / 2, seat[1])
    for centre, side, name in [(right, 1, "A"), (left, -1, "D")]:
        touch = centre + _LOOSE.outer * _towards(side * seat_angle)
        sk.line(radial, centre, touch)
        sk.dot(radial, touch, color=RED)
        sk.dot(radial, centre, rf"$\mathcal{{{name}}}$", (-side * 4, 0))
    sk.centre_line(radial, (0, 0.1), (0, 2.1))
    sk.angle_mark(radial, seat, 0.5, _UP - seat_angle, _UP, r"$\alpha_s$")
    sk.dimension(radial, right, left, "$g$", (0, -3), shift=(0, -0.08))
    sk.label(radial, (tip + seat + (0, 1)) / 2, "gap $h_t$", (-20, 30), leader=True)
    sk.label(radial, (right + seat) / 2, "$r_o - D/2$", (-4, 3))
    sk.finish(radial, "(a) Under a radial load", (0, -0.7), (0, 2.3))

    free_angle = 0.68
    ball, inner = (right + reach * _towards(free_angle) for reach in (0.75, 1.35))
    _LOOSE.outer_ring(axial)
    _LOOSE.inner_ring(axial, inner)
    _ball(axial, ball)
    sk.line(axial, ball - _towards(free_angle), ball + _towards(free_angle))
    for side in (-1, 1):
        sk.dot(axial, ball + side * _towards(free_angle), color=RED)
    for point, name in [(right, "A"), (ball, "B"), (inner, "C")]:
        sk.dot(axial, point, rf"$\mathcal{{{name}}}$", (-3, 1))
    sk.dimension(axial, right, inner, "$A$", (3, -3), shift=0.16 * _towards(free_angle + _UP))
    sk.guide(axial, right, right + (0, _LOOSE.outer))
    sk.angle_mark(axial, right, 0.36, _UP - free_angle, _UP, r"$\alpha_0$", 1.4)
    sk.line(axial, sk.arc(right, _LOOSE.outer, np.arccos(0.2), _UP), color=RED)
    crest = right + (0, _LOOSE.outer)
    sk.label(axial, crest, "crest, $h_c$ above the tip", (-5, 22), leader=True, ha="center")
    sk.finish(axial, "(b) Under an axial load", (0, 2.5))
    return fig


def centres_and_forces() -> Figure:
    """Draw the centres of curvature under load, and the forces on the ball."""
    fig, (centres, forces) = sk.canvas(1, 2, height=3.2, width_ratios=[1.15, 1])
    # The centres of the ball and of the inner groove, before and after loading, with the origin at 𝒜.
    before, inner_before = 0.75 * _towards(0.85), 1.35 * _towards(0.85)
    ball, inner = np.array([0.38, 0.7]), np.array([1.16, inner_before[1]])
    origin, left = np.zeros(2), np.array([_LOOSE.arch, 0])
    centres.set_title("(a) Centres of curvature, enlarged")
    sk.line(centres, origin, inner_before, color=GREY, linestyle="--")
    sk.line(centres, origin, ball, inner, color=BLUE, linewidth=1.4)
    sk.line(centres, left, ball, color=BLUE, linewidth=1.4)
    points = [(origin, "A", (-3, -3)), (left, "D", (4, 1)), (ball, "L", (-3, 3)), (inner, "M", (4, 1))]
    for point, name, offset in points:
        sk.dot(centres, point, rf"$\mathcal{{{name}}}$", offset)
    sk.dot(centres, before, r"$\mathcal{B}$", (5, -3), color=GREY)
    sk.dot(centres, inner_before, r"$\mathcal{C}$", (-4, 0), color=GREY)
    sk.dimension(centres, inner_before, inner, r"$\delta_a$", (0, 3), shift=(0, 0.08))
    sk.dimension(centres, origin, (0, ball[1]), "$V$", (-3, 0), shift=(-0.14, 0))
    sk.guide(centres, (0, 0), (0, ball[1]), ball, (ball[0], 0), left, left + (0, 0.3))
    sk.guide(centres, ball, ball + (0, 0.3))
    sk.dimension(centres, origin, (ball[0], 0), "$W$", shift=(0, -0.09))
    sk.dimension(centres, origin, left, "$g$", shift=(0, -0.19))
    sk.dimension(centres, origin, (inner[0], 0), "$S_x$", shift=(0, -0.29))
    sk.guide(centres, inner, (inner[0], 0))
    sk.dimension(centres, (inner[0], 0), inner, "$S_z$", (3, 0), shift=(0.2, 0))
    sk.guide(centres, before, (1.02, before[1]))
    sk.guide(centres, ball, (1.02, ball[1]))
    sk.dimension(centres, (1.0, 0), (1.0, before[1]), "$x$")
    sk.dimension(centres, (1.0, before[1]), (1.0, ball[1]), "$y$", (3, 0))
    sk.guide(centres, left, (inner[0], 0))
    angles = [np.arctan2(*vector) for vector in (ball, ball - left, inner - ball)]
    sk.angle_mark(centres, origin, 0.36, _UP - angles[0], _UP, r"$\alpha_{or}$", 1.2)
    sk.angle_mark(centres, left, 0.26, _UP, _UP - angles[1], r"$\alpha_{ol}$", 1.27)
    sk.angle_mark(centres, ball, 0.13, _UP - angles[2], _UP, r"$\alpha_i$", 1.5)

    _ball(forces, origin)
    sk.centre_line(forces, (0, -1.2), (0, 1.2))
    directions = _towards(angles[0]), _towards(angles[1]), -_towards(angles[2])
    for direction, name, length in zip(directions, ["or", "ol", "i"], [1.0, 0.6, 0.6], strict=True):
        sk.guide(forces, origin, direction)
        sk.arrow(forces, (1 + length) * direction, direction, f"$Q_{{{name}}}$", (0, 3 * direction[1]))
    sk.arrow(forces, origin, (0, 0.6), "$F_c$", (0, 2), at="head", color=BLUE)
    sk.dot(forces, origin)
    sk.angle_mark(forces, origin, 1.2, _UP - angles[0], _UP, r"$\alpha_{or}$", 1.16)
    sk.angle_mark(forces, origin, 1.15, _UP, _UP - angles[1], r"$\alpha_{ol}$", 1.18)
    sk.angle_mark(forces, origin, 0.4, -_UP - angles[2], -_UP, r"$\alpha_i$", 1.5)
    sk.finish(forces, "(b) The forces on the ball", (0, 2.1), (-1.7, 0))
    return fig


def tracks_and_speeds() -> Figure:
    """Draw the diameters of the three tracks, and their circumferential velocities."""
    fig, ax = sk.canvas(height=2.9)
    ball, axis = _LOOSE.seat, -1.5
    alpha, inner_angle = np.arctan2(_LOOSE.arch / 2, ball[1]), 0.75
    inner = ball + (_LOOSE.inner - 1) * _towards(inner_angle)
    _LOOSE.outer_ring(ax)
    _LOOSE.inner_ring(ax, inner)
    _ball(ax, ball)
    before = _LOOSE.right_centre + 0.75 * _towards(0.9)
    sk.line(ax, sk.arc(before, 1), color=GREY, linestyle="--", linewidth=0.6)
    for along, name, offset in [(0, "B", (4, -2)), (1, "H", (-2, -4)), (-1, "G", (5, 2))]:
        sk.dot(ax, before + along * _towards(0.9), rf"$\mathcal{{{name}}}$", offset, color=GREY)
    right, left, low = ball + _towards(alpha), ball + _towards(-alpha), ball - _towards(inner_angle)
    for point, name, offset in [(right, "J", (-2, -5)), (left, "K", (3, -5)), (low, "I", (-4, 2))]:
        sk.dot(ax, point, rf"$\mathcal{{{name}}}$", offset, color=RED)
    sk.dot(ax, ball, r"$\mathcal{L}$", (-4, 0))
    sk.centre_line(ax, (-1.7, axis), (7, axis))
    tracks = [(2.3, low, "Y_i/2"), (2.9, ball, r"\bar d_m/2"), (3.5, right, "Y_{or}/2")]
    for (x, point, name), height in zip(tracks, [-0.8, 0.3, 1.1], strict=True):
        sk.guide(ax, point, (4.4, point[1]))
        sk.dimension(ax, (x, axis), (x, point[1]), "")
        sk.label(ax, (x, height), f"${name}$")
    speeds = np.interp([low[1], ball[1], right[1]], [low[1], right[1]], [2.2, 0.45])
    sk.line(ax, (4.4, low[1]), (4.4, right[1]))
    sk.line(ax, (4.4 + speeds[0], low[1]), (4.4 + speeds[2], right[1]), color=BLUE, linestyle="--")
    for point, speed, name in zip([low, ball, right], speeds, ["U_i", "U_m", "U_{or}"], strict=True):
        sk.arrow(ax, (4.4, point[1]), (4.4 + speed, point[1]), f"${name}$", (4, 2), at="head", color=BLUE)
    sk.label(ax, (4.4, -0.5), "circumferential velocities", (1, 0), fontsize=9, color=BLUE)
    return fig


def at_work(
    ax: Axes, bearing: ArchedBearing, solution: Solution, name: Callable[[float], str], longest: float = 0.0
) -> None:
    """Draw one operating point to scale. `name` formats a load; `longest` has a full-length arrow."""
    sk.blank(ax)
    radius = bearing.ball_diameter / 2
    grooves = _Grooves(
        2 * bearing.outer_conformity, 2 * bearing.inner_conformity, bearing.arch / radius, 0.93, 1.35
    )
    ball = grooves.right_centre + np.array([solution.axial_offset, solution.radial_offset]) / radius
    grooves.outer_ring(ax)
    grooves.inner_ring(ax, ball + (grooves.inner - 1) * _towards(float(solution.inner_angle)))
    _ball(ax, ball)
    contacts = [solution.inner, solution.left, solution.right]
    angles = [np.pi + float(solution.inner.angle), -float(solution.left.angle), float(solution.right.angle)]
    largest = longest or max(float(contact.load) for contact in contacts)
    for contact, angle, side in zip(contacts, angles, [-1, -1, 1], strict=True):
        if contact.load > 0:
            direction, spread = _towards(angle), min(float(contact.semi_major / radius), 1.0)
            sk.guide(ax, ball, ball + direction)
            ellipse = sk.arc(ball, 1, _UP - angle - spread, _UP - angle + spread)
            sk.line(ax, ellipse, color=RED, linewidth=3, alpha=0.6)
            tail, text = ball + (1.3 + 0.7 * contact.load / largest) * direction, name(float(contact.load))
            sk.arrow(ax, tail, ball + direction)
            if contact is solution.inner:  # its arrow may end inside the ring
                sk.label(ax, (tail[0], min(tail[1], ball[1] - 1.4)), text, (0, -2), color=RED)
            else:
                sk.label(ax, (tail[0], max(tail[1], ball[1] + 1.35)), text, (4 * side, 2), color=RED)
    if solution.centrifugal_force > 0:
        centrifugal = name(float(solution.centrifugal_force))
        sk.arrow(ax, ball, ball + (0, 0.6), centrifugal, (0, -4), color=BLUE)
    sk.dot(ax, ball)
    ax.update_datalim([(-2, -1.7), (2, 2.2)])


def side_by_side(cases: Mapping[str, tuple[ArchedBearing, Solution]]) -> Figure:
    """Draw operating points by title, with one scale of force."""
    fig, (axes,) = sk.canvas(1, len(cases), height=2.6, squeeze=False)
    longest = max(float(solution.right_load) for _, solution in cases.values())
    for ax, (title, (bearing, solution)) in zip(axes, cases.items(), strict=True):
        at_work(ax, bearing, solution, lambda load: f"{load:.0f} N", longest)
        ax.set_title(f"{title}: life {solution.life_hours:.0f} h")
    return fig


def ellipses_and_tip(cases: Mapping[str, tuple[ArchedBearing, Solution]]) -> Figure:
    """Draw the distance from the right contact to the tip, and each case's two outer ellipses in mm."""
    fig, (section, *plans) = sk.canvas(1, 1 + len(cases), height=1.9, width_ratios=[1.1] + [1] * len(cases))
    centre, radius, angle, spread = _LOOSE.right_centre, _LOOSE.outer, 0.5, 0.298
    tip_angle, touch = np.arcsin(_LOOSE.arch / 2 / radius), centre + radius * _towards(angle)
    _LOOSE.outer_ring(section)
    sk.guide(section, centre, centre + (0, 1.6))
    sk.line(section, _LOOSE.tip, centre, touch)
    ellipse = sk.arc(centre, radius, _UP - angle - spread, _UP - angle + spread)
    sk.line(section, ellipse, color=RED, linewidth=3)
    sk.dot(section, touch)
    sk.dot(section, centre, r"$\mathcal{A}$", (-4, 0))
    sk.angle_mark(section, centre, 0.6, _UP - angle, _UP, "")
    sk.label(section, centre + 0.6 * _towards(angle), r"$\alpha_{or}$", (3, -1), bbox=None)
    sk.angle_mark(section, centre, 1.15, _UP - tip_angle, _UP, "")
    sk.label(section, centre + (0, 1.15), r"$\alpha_\mathrm{tip}$", (-2, 0))
    sk.label(section, _LOOSE.tip, "tip", (-22, 14), leader=True)
    sk.label(section, touch, "ellipse, $2a$ long", (14, 22), leader=True, color=RED, ha="center")
    sk.finish(section, "(a) Zero tip margin", (0, 2.5))
    for ax, (title, (bearing, solution)) in zip(plans, cases.items(), strict=True):
        ax.set_title(title)
        groove = bearing.outer_conformity * bearing.ball_diameter
        for side, contact, name in ((-1, solution.left, "left"), (1, solution.right, "right")):
            middle = np.array([side * 1e3 * groove * np.sin(contact.angle - bearing.tip_angle), 0])
            outline = 1e3 * contact.semi_major * sk.arc((0, 0), 1) / [1, contact.ellipticity]
            sk.body(ax, middle + outline, material="pressure", facecolor=(RED, 0.3))
            sk.label(ax, middle + (0, 0.5), name, (0, 2), fontsize=9)
        sk.guide(ax, (0, -2), (0, 2.5))
        margin = f"tip margin {1e3 * solution.tip_margin:+.2f} mm".replace("-", "−")
        sk.label(ax, (0, -2), margin, (0, -2), fontsize=9)
        ax.update_datalim([(-6, 0), (6, 0)])
    return fig


# A conventional angular-contact bearing at speed


def ball_at_speed() -> Figure:
    """Draw a ball's motion under outer-raceway control, and the loads that hold it in equilibrium."""
    fig, (motion, forces) = sk.canvas(1, 2, height=2.7)
    outer, inner = sk.polar(_CENTRE, 1, _OUTER), sk.polar(_CENTRE, 1, _INNER)
    tangent = sk.polar(_CENTRE, 1, _OUTER + _UP)

    _between_rings(motion, "(a) Motion of the ball")
    sk.arrow(motion, _CENTRE, 1.6 * tangent, r"$\Omega$", (-2, 2), at="head", color=GREEN)
    sk.guide(motion, _CENTRE, -1.5 * tangent)
    sk.guide(motion, outer - 1.1 * tangent, outer + 1.1 * tangent)
    sk.dot(motion, outer)
    sk.dot(motion, inner)
    sk.label(motion, outer, "rolls, without spin", (42, 14), leader=True)
    sk.label(motion, inner, "rolls and spins", (-40, 12), leader=True)
    sk.angle_mark(motion, _CENTRE, 0.55, _OUTER, _UP, r"$\alpha_o$", 1.35)
    sk.angle_mark(motion, _CENTRE, 0.4, _INNER, -_UP, r"$\alpha_i$", 1.55)
    sk.centre_line(motion, (-1.9, -1.85), (1.9, -1.85))
    sk.arrow(motion, (0.7, -1.85), (1.6, -1.85), r"$\omega$, $\omega_m$", (0, 4), at="head", color=GREEN)
    sk.label(motion, (-1.9, -1.85), "shaft", (1, 2), color=GREY)

    _between_rings(forces, "(b) Free-body diagram")
    sk.arrow(forces, 2.05 * outer, outer, "$Q_o$", (3, 0))
    sk.arrow(forces, 1.8 * inner, inner, "$Q_i$", (-3, 0))
    sk.arrow(forces, outer, outer + 1.25 * tangent, "$F_t$", (-2, 2), at="head")
    sk.arrow(forces, _CENTRE, (0, 0.75), "$F_c$", (-4, -4), at="head", color=BLUE)
    # Like F_c, the gyroscopic moment is drawn as an inertial load, so it opposes the moment of F_t.
    sk.curved_arrow(forces, _CENTRE, 0.45, 0.6, -1.2, "$M_g$", (2, 0), linewidth=1.4)
    for ax in motion, forces:
        ax.update_datalim([(-2.3, -1.9), (2.3, 1.9)])
    return fig


def _between_rings(ax: Axes, title: str) -> None:
    ax.set_title(title)
    _ball(ax, _CENTRE)
    sk.centre_line(ax, (0, -1.15), (0, 1.15))
    for direction, material in (_OUTER, "fixed"), (_INNER, "moving"):
        groove, ends = sk.polar(_CENTRE, -0.5, direction), (direction - 0.4, direction + 0.4)
        sk.body(ax, sk.sector(groove, 1.5, 1.85, *ends), material=material)
        sk.guide(ax, _CENTRE, sk.polar(_CENTRE, 1, direction))


def pair_with_speed(rpm: Points, pairs: Mapping[tuple[str, str], Equilibrium]) -> Figure:
    """Plot the operating preload and stiffness of `pairs`, which are named by ball material and mounting."""
    fig, axes = panels(1, 3, height=2.6, sharex=True)
    for (balls, mounting), pair in pairs.items():
        look = _STEEL if balls == "steel" else _CERAMIC
        curves = pair.preload, pair.stiffness[:, 0, 0] / 1e6, pair.stiffness[:, 2, 2] / 1e6
        for ax, curve in zip(axes, curves, strict=True):
            dashes = "-" if mounting == "rigid" else "--"
            ax.plot(rpm / 1000, curve, dashes, label=f"{balls}, {mounting}", markevery=[-1], **look)
    titles = "(a) Operating preload, N", "(b) Radial stiffness, N/µm", "(c) Axial stiffness, N/µm"
    for ax, title in zip(axes, titles, strict=True):
        ax.set(title=title, xlabel="Speed, 1000 rpm", xlim=(0, None), ylim=(0, None))
    fig.legend(*axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=4)
    return fig


# Charts of what the notebook has computed. Arches and positions are in metres, speeds in rpm.


def residuals(cells: Any, lives: Points, misfits: Points) -> Figure:
    """Plot the residuals of the ledger's `cells` by quantity, and `misfits` of the `lives`, in per cent."""
    fig, axes = panels(1, 3, height=2.5)
    for ax, quantity, unit in zip(axes, ("load", "angle", "life"), ("N", "degrees", "h"), strict=True):
        part = cells[cells.quantity == quantity]
        ax.plot(part.printed, part.percent, ".", markersize=2.5)
        ax.set(xscale="log", xlabel=f"Printed {quantity}, {unit}")
    axes[2].plot(lives.ravel(), misfits.ravel(), "x", markersize=2.5, mew=0.5, color=RED)
    axes[0].set_ylabel("Calculated − printed, %")
    return fig


def loads_and_angles(speeds: Points, cases: Mapping[str, tuple[Solution, Any]]) -> Figure:
    """Plot, for each title, a solution at these `speeds` and the report's printed values."""
    fig, axes = panels(2, len(cases), height=4.3, sharex=True, sharey="row", squeeze=False)
    for (loads, angles), (title, (solution, printed)) in zip(axes.T, cases.items(), strict=True):
        for name, marker in (("right", "o"), ("inner", "s"), ("left", "^")):
            contact = getattr(solution, name)
            touching = np.where(contact.load > 0, 1, np.nan)
            if np.isnan(touching).all():
                continue
            curves = (loads, "load", contact.load), (angles, "angle", np.degrees(contact.angle))
            for ax, quantity, values in curves:
                (curve,) = ax.plot(speeds, touching * values)
                points = printed.loc[f"{name.capitalize()} {quantity}"].replace(0, np.nan)
                ax.plot(points.index, points, marker, color=curve.get_color(), markerfacecolor="white")
                offset = (6, -1) if name == "left" else (6, 1)
                label_line(curve, speeds[-1], name, offset)
        loads.set_title(title)
        angles.set(xlabel="Speed, rpm", xlim=(0, 1.16 * speeds[-1]), xticks=range(0, int(speeds[-1]), 8000))
    axes[0, 0].set_ylabel("Contact load, N")
    axes[1, 0].set_ylabel("Contact angle, degrees")
    return fig


def gain_with_speed(
    names: Sequence[str], ours: tuple[Points, Points], printed: tuple[Points, Points]
) -> Figure:
    """Plot the gain in life. Both pairs hold speeds, and a row of gains for each name."""
    fig, ax = panels(height=3.0)
    for name, gains, points, marker in zip(names, ours[1], printed[1], "os^", strict=True):
        (curve,) = ax.plot(ours[0], gains)
        ax.plot(printed[0], points, marker, color=curve.get_color(), markerfacecolor="white")
        label_line(curve, ours[0][-1], name, (7, 0))
    ax.set(xlabel="Speed, rpm", ylabel="Gain in life, %", xlim=(0, 1.2 * ours[0][-1]))
    return fig


def contact_map(thrusts: Points, arches: Points, onsets: Points) -> Figure:
    """Plot the speed at which three-point contact begins against thrust (N), for each arch."""
    fig, ax = panels(height=3.1)
    top = 1.25 * onsets.max()
    ax.fill_between(thrusts / 1e3, onsets[0], top, color="#f1f1f1", zorder=0)
    for arch, onset in zip(arches, onsets, strict=True):
        (curve,) = ax.plot(thrusts / 1e3, onset)
        label_line(curve, thrusts[-1] / 1e3, f"$g$ = {arch / _MM:g} mm", (4, 0))
    above = f"three-point contact above each curve\n(shaded for {arches[0] / _MM:g} mm)"
    ax.text(0.03, 0.85, above, va="center", transform=ax.transAxes)
    ax.text(0.47, 0.06, "two-point contact below", va="center", transform=ax.transAxes)
    ax.set(xlabel="Thrust, kN", ylabel="Speed, rpm", xlim=(0, 1.17 * thrusts[-1] / 1e3), ylim=(0, top))
    return fig


def true_arch(
    seat: SeatedBall,
    plain: SeatedBall,
    ellipse: tuple[Points, Points],
    ratios: tuple[Points, Points],
    ideal: float,
) -> Figure:
    """Plot the pressure beside the Hertz `ellipse` (position, pressure), and the life `ratios` by arch."""
    fig, (profile, life) = panels(1, 2, height=2.8)
    profile.plot(seat.position / _MM, seat.peak_pressure / 1e9, label="true arch")
    for side, name in ((1, "two ellipses"), (-1, "")):
        profile.plot(side * ellipse[0] / _MM, ellipse[1] / 1e9, "--", color=RED, linewidth=1, label=name)
    profile.plot(plain.position / _MM, plain.peak_pressure / 1e9, ":", color=GREY, label="conventional")
    profile.set(title="(a) Across the groove", xlabel="Distance from the tip, mm", ylabel="Pressure, GPa")
    profile.set_ylim(0, 1.45 * plain.peak_pressure.max() / 1e9)
    profile.legend(ncols=2, loc="upper left", columnspacing=1)
    arches = ratios[0] / _MM
    label_line(life.plot(arches, ratios[1], marker="o")[0], arches[-1] / 4, "true arch", (8, -3))
    label_line(life.plot(arches, np.full_like(arches, ideal))[0], 0, "two ellipses")
    life.set(title="(b) Life of the outer ring", xlabel="Arch, mm", ylabel="Ratio to a conventional groove")
    life.set_ylim(0, 1.12 * ideal)
    return fig


def best_arches(names: Sequence[str], arches: Points, gains: Points, valid: Points) -> Figure:
    """Plot a row of `gains` for each name; `valid` is the same, but NaN where an ellipse crosses the tip."""
    fig, ax = panels(height=3.0)
    for name, every, clear in zip(names, gains, valid, strict=True):
        (curve,), top = ax.plot(arches / _MM, clear, label=name), np.nanargmax(clear)
        ax.plot(arches / _MM, every, "-", color=curve.get_color(), linewidth=0.6, alpha=0.6)
        ax.plot(arches[top] / _MM, clear[top], "o", color=curve.get_color())
    ax.set(xlabel="Arch, mm", ylabel="Gain in life, %", xlim=(0, arches[-1] / _MM))
    fig.legend(loc="outside right center")
    return fig


def corrected_gains(arches: Points, cases: Mapping[str, tuple[Points, Points]], marked: float) -> Figure:
    """Plot, for each title, the gains by the report's model and the corrected ones. One arch is `marked`."""
    fig, (axes,) = panels(1, len(cases), height=2.7, sharey=True, squeeze=False)
    for ax, (title, (model, corrected)) in zip(axes, cases.items(), strict=True):
        good = arches[100 + corrected >= 0.99 * (100 + corrected.max())] / _MM
        ax.axvspan(good[0], good[-1], color="#dbe9f4", linewidth=0, label="within 1 % of the longest life")
        ax.plot(arches / _MM, model, "--", color=RED, linewidth=1.1, label="the report's model")
        ax.plot(arches / _MM, corrected, "-", color=BLUE, label="corrected for interaction")
        ax.axvline(marked / _MM, color=INK, linewidth=0.9, linestyle=":", label=f"{marked / _MM:g} mm")
        ax.set(title=title, xlabel="Arch, mm", xlim=(0, arches[-1] / _MM))
        ax.xaxis.set_major_locator(MultipleLocator(0.1))
    axes[0].set(ylabel="Gain in life, %", ylim=(0, None))
    fig.legend(*axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=4)
    return fig


def life_with_speed(
    bearing: ArchedBearing,
    solution: Solution,
    name: Callable[[float], str],
    speeds: Points,
    lives: Mapping[str, Points],
    point: tuple[float, float],
) -> Figure:
    """Draw the top ball, with loads formatted by `name`, and plot life (h) with the operating `point`."""
    fig, (section, chart) = panels(1, 2, height=2.9, width_ratios=[1, 1.3])
    at_work(section, bearing, solution, name)
    for label, hours in lives.items():
        if np.isfinite(hours).any():
            chart.semilogy(speeds, hours, label=label)
    turning = np.isfinite(point[1])
    if turning:
        chart.plot(*point, "o", color=INK)
    title = f"Life {number(point[1], 3)} h" if turning else "At rest"
    warning = ", but an ellipse crosses the tip" if solution.tip_margin < 0 else ""
    chart.set(xlabel="Speed, rpm", ylabel="Life, h", title=title + warning)
    if chart.get_legend_handles_labels()[0]:
        chart.legend()
        plain_log_ticks(chart, "y")
        chart.yaxis.set_major_formatter(lambda hours, _: number(hours, 1))
    return fig
