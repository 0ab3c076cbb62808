"""Contact loads, angles and fatigue life at an operating point."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models import fatigue, hertz
from bearinglib.models.arched.balance import Problem, balance, orbit_ratio
from bearinglib.models.arched.geometry import ArchedBearing
from bearinglib.models.checks import Floats, NoEquilibrium, NotNegative, Positive, checked, one_of
from bearinglib.models.raceway import groove_radii

_BLOCK = 4096  # operating points solved together; their arrays stay in the processor's cache
_MATERIAL_FACTOR = 5


@dataclass(frozen=True)
class BallContact:
    """One of a ball's contacts: load and dynamic capacity in N, lengths in m, pressure in Pa.

    `stiffness` is K in Q = K δ^1.5. An open contact has no load, and the `angle` at which it would close.
    """

    load: Floats
    angle: Floats
    approach: Floats
    stiffness: Floats
    ellipticity: Floats
    semi_major: Floats
    peak_pressure: Floats
    capacity: Floats


@dataclass(frozen=True)
class Solution:
    """The state of every ball. The right arc takes the thrust; `left_angle` is 0 while the left is unloaded.

    `radial_offset` and `axial_offset` are V and W, from the right arc's centre of curvature to the ball's
    centre. `axial_displacement` is δ_a, from the position of eq. 10. `tip_margin` is the minimum distance
    from a loaded outer ellipse to the arch's tip: negative where one crosses it, infinite with no arch.
    """

    inner_load: Floats
    left_load: Floats
    right_load: Floats
    inner_angle: Floats
    left_angle: Floats
    right_angle: Floats
    life_hours: Floats
    inner: BallContact
    left: BallContact
    right: BallContact
    radial_offset: Floats
    axial_offset: Floats
    axial_displacement: Floats
    loaded_pitch_diameter: Floats
    orbital_speed: Floats
    centrifugal_force: Floats
    tip_margin: Floats


@checked
def solve(
    bearing: ArchedBearing, *, axial_load: Positive, speed: NotNegative, ball_axis: str = "shaft"
) -> Solution:
    """Return the equilibrium and life under `axial_load` (N), with the inner ring at `speed` (rad/s).

    Each ball balances three Hertz contacts and its centrifugal force (eqs. 27 and 28). Friction, gyroscopic
    moments, the oil film and heat are left out. Life is that which 90 % of bearings reach, by eqs. 67 and
    73-75, with their material factor of 5; it is infinite at rest. The capacities hold for steel and for
    conformities of about 0.52 to 0.54, and the gain from the arch holds only while `tip_margin` is positive.

    The report has each ball turn about an axis parallel to the "shaft". With `ball_axis="outer-control"` it
    rolls on the right arc without spinning instead. That changes the orbital speed, and nothing else.

    >>> bearing = ArchedBearing(
    ...     ball_diameter=0.02, pitch_diameter=0.18, balls=22, inner_conformity=0.53, outer_conformity=0.52,
    ...     diametral_play=2e-4, arch=2.5e-4, youngs_modulus=208e9, poisson_ratio=0.3, density=7800)
    >>> solve(bearing, axial_load=5000, speed=[0, 2000]).left_load > 0
    array([False,  True])
    """
    one_of("ball_axis", ball_axis, ("shaft", "outer-control"))
    ball, modulus = bearing.ball_diameter, bearing.contact_modulus
    force = modulus * ball**2
    base_pitch = bearing.pitch_diameter - 2 * bearing.outer_reach * np.cos(bearing.free_angle)
    lengths = bearing.inner_reach, bearing.outer_reach, bearing.arch, bearing.radial_spacing, base_pitch
    rows = np.broadcast_arrays(
        axial_load / (bearing.balls * force),
        bearing.ball_mass * ball * speed**2 / (2 * force),
        *(length / ball for length in lengths),
    )
    flat, state = [row.ravel() for row in rows], np.empty((6, rows[0].size))
    for start in range(0, rows[0].size, _BLOCK):
        block = slice(start, start + _BLOCK)
        with np.errstate(all="ignore"):  # a point that overflows does not converge, and is refused below
            state[:, block] = balance(Problem(*(row[block] for row in flat)), ball_axis)
    height, outer_axial, inner_axial, *densities = (row.reshape(rows[0].shape) * ball for row in state)
    _refuse(np.isnan(height), axial_load, speed, "the iteration does not settle")
    reason = "centrifugal force would take the inner contact angle past 90°; use less diametral_play"
    _refuse(height >= bearing.radial_spacing, axial_load, speed, reason)
    pitch = base_pitch + 2 * height

    def contact(ring: str, density: Floats, radial: Floats, axial: Floats) -> BallContact:
        load = density * modulus * np.hypot(radial, axial)
        return _contact(bearing, ring, load, np.arctan2(axial, radial), pitch)

    inner = contact("inner", densities[0], bearing.radial_spacing - height, inner_axial)
    left = contact("outer", densities[1], height, bearing.arch - outer_axial)
    right = contact("outer", densities[2], height, outer_axial)
    orbit = speed * orbit_ratio(ball_axis, ball / pitch, np.cos(inner.angle), np.cos(right.angle))
    spacing = bearing.inner_reach + bearing.outer_reach
    return Solution(
        inner_load=inner.load,
        left_load=left.load,
        right_load=right.load,
        inner_angle=inner.angle,
        left_angle=np.where(left.load > 0, left.angle, 0.0)[()],
        right_angle=right.angle,
        life_hours=_life_hours((inner, left, right), speed),
        inner=inner,
        left=left,
        right=right,
        radial_offset=height,
        axial_offset=outer_axial,
        axial_displacement=outer_axial + inner_axial - spacing * np.sin(bearing.free_angle),
        loaded_pitch_diameter=pitch,
        orbital_speed=orbit,
        centrifugal_force=bearing.ball_mass * pitch * orbit**2 / 2,
        tip_margin=np.minimum(_tip_margin(bearing, left), _tip_margin(bearing, right)),
    )


def _contact(bearing: ArchedBearing, ring: str, load: Floats, angle: Floats, pitch: Floats) -> BallContact:
    inside = ring == "inner"
    rx, ry = groove_radii(bearing, ring, angle, pitch)
    unit = hertz.point_contact(load=1.0, rx=rx, ry=ry, modulus=bearing.contact_modulus)
    k, scale = unit.semi_major / unit.semi_minor, np.cbrt(load)
    gamma = bearing.ball_diameter * np.cos(angle) / pitch
    cycles = bearing.balls * (1 + gamma if inside else 1 - gamma) / 2
    raceway = bearing.inner_diameter if inside else bearing.outer_diameter
    return BallContact(
        load=load,
        angle=angle,
        approach=unit.approach * scale**2,
        stiffness=unit.approach**-1.5,
        ellipticity=k,
        semi_major=unit.semi_major * scale,
        peak_pressure=unit.peak_pressure * scale,
        capacity=fatigue.point_capacity(rx=rx, ry=ry, k=k, track=raceway, cycles=cycles),
    )


def _life_hours(contacts: tuple[BallContact, ...], speed: Floats) -> Floats:
    damage = np.sum([fatigue.POINT.damage(contact.load / contact.capacity) for contact in contacts], axis=0)
    with np.errstate(divide="ignore", over="ignore"):
        return _MATERIAL_FACTOR * fatigue.POINT.life(damage) * 2 * np.pi / (3600 * abs(speed))


def _tip_margin(bearing: ArchedBearing, contact: BallContact) -> Floats:
    to_tip = bearing.outer_conformity * bearing.ball_diameter * np.sin(contact.angle - bearing.tip_angle)
    return np.where((contact.load > 0) & (bearing.arch > 0), to_tip - contact.semi_major, np.inf)


def _refuse(fails: ArrayLike, axial_load: Floats, speed: Floats, reason: str) -> None:
    if np.any(fails):
        where, loads, speeds = np.broadcast_arrays(fails, axial_load, speed)
        load, rate = loads[where].flat[0], speeds[where].flat[0]
        raise NoEquilibrium(
            f"no equilibrium for axial_load {load:.5g} N at speed {rate:.5g} rad/s "
            f"({rate * 30 / np.pi:.5g} rpm): {reason}"
        )
