"""Ball bearings under radial, axial and moment load together: five degrees of freedom."""

import math
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models.checks import Floats, NoEquilibrium, finite, not_negative, one_of, require, single
from bearinglib.models.rolling.axial import check_pair, thrust
from bearinglib.models.rolling.balance import Balls, DegreesOfFreedom, balance
from bearinglib.models.rolling.ball import Grooves
from bearinglib.models.rolling.bearing import BallBearing, refitted, unit_contacts


@dataclass(frozen=True)
class Equilibrium:
    """The state of a loaded bearing or pair.

    `displacement` is the inner ring's (x, y, z, θx, θy) in m and rad; `load` is the (Fx, Fy, Fz, Mx, My)
    that the balls carry, in N and N m. `stiffness` is the symmetric 5×5 derivative of one by the other.
    `ball_loads` (N) and `contact_angles` (rad) run anticlockwise from the ball on the x axis.

    At speed those are the inner contacts', and the outer ones have `outer_loads` and `outer_angles`. Each
    ball has the one of `orbital_speeds` (rad/s) at which it would roll if the cage let it, and friction makes
    the stiffness slightly unsymmetric. `preload` is the running preload of a pair or set (N): the thrust
    between its sides under no outside load, at this speed and clearance.
    """

    displacement: Floats
    load: Floats
    stiffness: Floats
    ball_loads: Floats
    contact_angles: Floats
    outer_loads: Floats = field(default_factory=lambda: np.empty(0))
    outer_angles: Floats = field(default_factory=lambda: np.empty(0))
    orbital_speeds: Floats = field(default_factory=lambda: np.empty(0))
    preload: Floats = field(default_factory=lambda: np.zeros(()))


_PER_BALL = ("ball_loads", "contact_angles", "outer_loads", "outer_angles", "orbital_speeds")


def equilibrium(
    bearing: BallBearing, *, load: ArrayLike, tilt: str = "free", speed: ArrayLike = 0.0
) -> Equilibrium:
    """Return the state of one bearing under `load` = (Fx, Fy, Fz, Mx, My) in N and N m, or an array of such.

    The axes are right-handed, with z along the shaft and the first ball on x. The origin lies in the plane of
    the inner groove's centres, whose circle has the radius R = d_m/2 + (f_i - 1/2) D cos α₀. At the azimuth
    ψ the centres of the two grooves are apart by

        radially  A cos α₀ - P_d/2 + x cos ψ + y sin ψ,      axially  A sin α₀ + z + R (θx sin ψ - θy cos ψ)

    and the ball carries K_n δ^1.5 along that line, where δ is its excess over A. With `tilt="held"` a stiff
    shaft keeps the rings parallel: give no moments, and read the reaction in the result's `load`.

    The inner ring turns at `speed` (rad/s), which broadcasts with the loads. Each ball then also carries its
    centrifugal force and its gyroscopic moment, under outer-raceway control (Jones, 1960; lesson 4). That
    assumes that it does not skid (`models.skidding`). The Hertz constants stay those of `contact_angle`.

    It holds for small tilts, rigid rings, and while the ellipses stay in their grooves (`depth_needed`). An
    angular-contact bearing needs enough positive Fz to keep its balls seated, or there is no equilibrium.
    Where clearance leaves fewer than three balls loaded, the ring is free to rock: `stiffness` is singular,
    and `displacement` is one of many that give the same ball loads.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.0127, pitch_diameter=0.065, balls=9, inner_conformity=0.52, outer_conformity=0.52,
    ...     contact_angle=0, youngs_modulus=207.5e9, poisson_ratio=0.3, diametral_clearance=15e-6
    ... )
    >>> state = equilibrium(bearing, load=(8900, 0, 0, 0, 0))
    >>> print(f"{state.ball_loads.max():.0f} N, {state.stiffness[0, 0] / 1e6:.0f} N/µm")
    4527 N, 259 N/µm
    """
    state = _solve(bearing, _row(bearing), *_cases(load, speed, tilt), tilt)
    if bearing.contact_angle > 0:
        _check_seated(state, "an angular-contact bearing needs more thrust to keep its balls seated")
    return state


def pair_equilibrium(
    bearing: BallBearing,
    *,
    preload: float,
    spacing: float,
    load: ArrayLike,
    arrangement: str = "back-to-back",
    tilt: str = "free",
    speed: ArrayLike = 0.0,
    clearance_change: float = 0.0,
    rows: tuple[int, int] = (1, 1),
    mounting: str = "rigid",
) -> Equilibrium:
    """Return the state of two like bearings clamped with `preload` (N), their rows `spacing` (m) apart.

    The `arrangement` is "back-to-back" or "face-to-face". All else is as in `equilibrium`, with the origin
    midway between the rows and displacements counted from the preloaded state. `ball_loads` and
    `contact_angles` have a row for each bearing: a positive Fz presses on the first.

    `preload` is what the faces were ground for. A diametral `clearance_change` (m) from fits or heat comes
    afterwards, and like `speed` it changes the running preload, which the result gives.

    A set has `rows` = (2, 1), (2, 2) or (3, 1) bearings on its two sides, all `spacing` apart. As in
    catalogues, `preload` is still that of a pair: two against one then carry about 1.35 times as much.

    With `mounting="spring"` the second side's outer rings slide along the axis, without tilting, and a soft
    spring pushes them with the constant force `preload`.

    >>> bearing = BallBearing(
    ...     ball_diameter=0.02223, pitch_diameter=0.1253, balls=16, inner_conformity=0.5232,
    ...     outer_conformity=0.5232, contact_angle=math.radians(40), youngs_modulus=207.5e9, poisson_ratio=0.3
    ... )
    >>> pair = pair_equilibrium(bearing, preload=4450, spacing=0.03, load=(0, 0, 8900, 0, 0))
    >>> print(f"{pair.displacement[2] * 1e6:.2f} µm")
    9.74 µm
    """
    one_of("arrangement", arrangement, ("back-to-back", "face-to-face"))
    check_pair(bearing)
    preload, spacing = single("preload", preload), single("spacing", spacing)
    not_negative("preload", preload)
    require(spacing >= bearing.ball_diameter, "spacing", spacing, "be at least ball_diameter")
    one_of("mounting", mounting, ("rigid", "spring"))
    if np.shape(rows) != (2,) or not all(count in (1, 2, 3, 4) for count in rows):
        raise ValueError(f"rows must be two counts of 1 to 4 bearings, such as (2, 1), not {rows!r}")
    loads, speeds = _cases(load, speed, tilt)
    spring = preload if mounting == "spring" else None
    if spring is not None:
        require(preload > 0, "preload", preload, "be positive for a spring")
        if (loads[..., 2] <= -preload).any():
            raise NoEquilibrium("load has no equilibrium: its thrust overcomes the spring")
    pitch = spacing if arrangement == "back-to-back" else -spacing
    change, first = single("clearance_change", clearance_change), int(rows[0])
    balls = _set(bearing, preload, pitch, change, first, int(rows[1]), mounting)

    # The unloaded state at each speed is solved along with the loads, after them.
    distinct_speeds, which = np.unique(speeds, return_inverse=True)
    count, which = speeds.size, speeds.size + which.reshape(speeds.shape)
    every_load = np.concatenate([loads.reshape(-1, 5), np.zeros((len(distinct_speeds), 5))])
    state = _solve(bearing, balls, every_load, np.append(speeds, distinct_speeds), tilt, spring)
    cases = np.arange(count).reshape(speeds.shape)
    thrusts = (state.ball_loads * np.sin(state.contact_angles))[:, : first * bearing.balls].sum(axis=1)
    state = Equilibrium(
        displacement=state.displacement[cases] - state.displacement[which],
        load=state.load[cases],
        stiffness=state.stiffness[cases],
        preload=thrusts[which],
        **{name: getattr(state, name)[cases].reshape(*cases.shape, -1, bearing.balls) for name in _PER_BALL},
    )
    _check_seated(state, "the pair needs more preload to keep its balls seated")
    return state


def _groove_centre_radius(bearing: BallBearing) -> float:
    offset = (bearing.inner_conformity - 0.5) * bearing.ball_diameter
    return bearing.pitch_diameter / 2 + offset * math.cos(bearing.contact_angle)


@lru_cache(maxsize=32)
def _row(bearing: BallBearing) -> Balls:
    azimuths = 2 * np.pi * np.arange(bearing.balls) / bearing.balls
    cos, sin = np.cos(azimuths), np.sin(azimuths)
    motion = np.column_stack([cos, sin, np.full(bearing.balls, 1j), 1j * sin, -1j * cos])
    gap, angle = bearing.diametral_clearance / (2 * bearing.centre_distance), bearing.contact_angle
    inner, outer = (float(contact.approach) for contact in unit_contacts(bearing))
    grooves = Grooves(
        inner_offset=(bearing.inner_conformity - 0.5) * bearing.ball_diameter / bearing.centre_distance,
        inner_compliance=inner / (inner + outer),
        gamma=bearing.ball_diameter / bearing.pitch_diameter,
    )
    rest = complex(math.cos(angle) - gap, math.sin(angle))
    return Balls(motion, rest, gap * (gap - 2 * math.cos(angle)), grooves)


@lru_cache(maxsize=32)
def _set(
    bearing: BallBearing, preload: float, pitch: float, change: float, first: int, second: int, mounting: str
) -> Balls:
    """Return the balls of `first` bearings against `second`. `pitch` is negative for face to face."""
    refitted(bearing, change)
    clamped = thrust(bearing, axial_load=preload)
    row, free = _row(bearing), bearing.centre_distance
    radial, axial = row.motion.real, row.motion.imag
    tilt_motion = np.zeros_like(radial)
    tilt_motion[:, 3], tilt_motion[:, 4] = -radial[:, 1], radial[:, 0]
    offset = (bearing.inner_conformity - 0.5) * bearing.ball_diameter * math.sin(clamped.contact_angle)
    sides, motions = [1] * first + [-1] * second, []
    for number, side in enumerate(sides):
        # The first side's contact lines meet the axis on its -z side: back to back, that side is outboard.
        place = (number - (len(sides) - 1) / 2) * pitch + side * offset
        motion = radial + tilt_motion * (place / _groove_centre_radius(bearing)) + 1j * side * axial
        slide = np.full(bearing.balls, 1j * (side < 0))
        motions.append(np.column_stack([motion, slide]) if mounting == "spring" else motion)
    start, shift, gap = math.sin(bearing.free_angle), float(clamped.deflection) / free, change / (2 * free)
    excess = shift * (2 * start + shift) + gap * (gap - 2 * row.rest.real)
    rest = complex(row.rest.real - gap, start + shift)
    return replace(row, motion=np.vstack(motions), rest=rest, excess=excess)


def _cases(load: ArrayLike, speed: ArrayLike, tilt: str) -> tuple[Floats, Floats]:
    one_of("tilt", tilt, ("free", "held"))
    loads, speeds = finite("load", load), not_negative("speed", speed)
    if loads.shape[-1:] != (5,) or not loads.size:
        raise ValueError(f"load must have the five parts (Fx, Fy, Fz, Mx, My), not the shape {loads.shape}")
    if tilt == "held" and loads[..., 3:].any():
        raise ValueError("load must have no moments when tilt is held: they are then reactions")
    try:
        shape = np.broadcast_shapes(loads.shape[:-1], speeds.shape)
    except ValueError:
        shape = (0,)
    if 0 in shape:
        raise ValueError(f"speed must be one number or one for each load, not the shape {speeds.shape}")
    return loads + np.zeros((*shape, 1)), speeds + np.zeros(shape)


def _solve(
    bearing: BallBearing, balls: Balls, loads: Floats, speeds: Floats, tilt: str, spring: float | None = None
) -> Equilibrium:
    free, arm = bearing.centre_distance, _groove_centre_radius(bearing)
    force, lever = bearing.load_constant * free**1.5, np.array([1, 1, 1, arm, arm])
    cases = loads.reshape(-1, 5) / (force * lever)
    moving: DegreesOfFreedom = slice(None if tilt == "free" else 3)
    if spring is not None:  # The sliding rings are a sixth degree of freedom, which the spring loads.
        moving = moving if tilt == "free" else [0, 1, 2, 5]
        cases = np.column_stack([cases, np.full(len(cases), spring / force)])
    centrifugal_scale = bearing.ball_mass * bearing.pitch_diameter / 2 * speeds.ravel() ** 2 / force
    state = balance(balls, cases, centrifugal_scale, moving)
    stiffness, angles = state.stiffness, np.angle(state.normals)
    if (np.abs(angles[state.loads > 0]) > np.pi / 2).any():
        cause = "load and speed are" if speeds.any() else "load is"
        raise NoEquilibrium(
            f"{cause} too large for this bearing: it would push a ball past a 90° contact angle"
        )
    if spring is not None:
        stiffness = stiffness - stiffness[:, :, 5:] * stiffness[:, 5:] / stiffness[:, 5:, 5:]
    _, outer_approach, outer_angles, orbit = state.orbits.swapaxes(0, 1)
    rotating = state.centrifugal_scale[:, None] > 0
    outer_loads = (outer_approach / (1 - balls.grooves.inner_compliance)) ** 1.5
    orbit_at_rest = (1 - balls.grooves.gamma * state.normals.real) / 2
    parts = {
        "displacement": state.displacement[:, :5] * (free / lever),
        "load": state.carried[:, :5] * (force * lever),
        "stiffness": stiffness[:, :5, :5] * (force / free * lever * lever[:, None]),
        "ball_loads": state.loads * force,
        "contact_angles": angles,
        "outer_loads": np.where(rotating, outer_loads, state.loads) * force,
        "outer_angles": np.where(rotating, outer_angles, angles),
        "orbital_speeds": speeds.reshape(-1, 1) * np.where(rotating, orbit, orbit_at_rest),
        "preload": np.zeros(len(cases)),
    }
    return Equilibrium(**{name: part.reshape(speeds.shape + part.shape[1:]) for name, part in parts.items()})


def _check_seated(state: Equilibrium, advice: str) -> None:
    if (state.contact_angles[state.ball_loads > 0] < 1e-6).any():
        raise NoEquilibrium(f"load has no equilibrium: {advice}")
