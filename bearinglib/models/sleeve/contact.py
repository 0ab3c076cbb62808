"""A rigid, smooth, aligned shaft pressed into the lining: Winkler's foundation, and full elasticity.

With radial clearance c_r and deflection δ from first contact, the shaft overlaps the undeformed bore by
(c_r + δ) cos ψ - c_r at the angle ψ from the load line.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.optimize.elementwise import find_root

from bearinglib.models.checks import Floats, NotNegative, Positive, SinglePositive, checked, one_of
from bearinglib.models.half_space import solve_contact
from bearinglib.models.sleeve.elements import AXIAL, HOOP, RADIAL, Section, cells, graded, proportions, within

_MAXIMUM_REGRIDS = 12
_NARROWEST = 1e-3  # radians


@dataclass(frozen=True)
class WinklerContact:
    """Deflection from first contact (m), half the contact arc (rad), and pressure on the load line (Pa)."""

    deflection: Floats
    half_angle: Floats
    peak_pressure: Floats


@dataclass(frozen=True)
class ShaftContact:
    """As `WinklerContact`, at mid-length, with the `pressure` (Pa) over a quarter of the bore.

    Its rows belong to `angles` (rad from the load line), and its columns to `positions` (m from mid-length).
    """

    deflection: float
    half_angle: float
    peak_pressure: float
    angles: Floats
    positions: Floats
    pressure: Floats


@checked
def winkler_contact(
    *,
    bore: Positive,
    wall: Positive,
    length: Positive,
    clearance: NotNegative,
    load: Positive,
    modulus: Positive,
) -> WinklerContact:
    """Return the contact on independent radial springs, p = (E_s/w) × overlap, under a `load` F_r (N).

    `clearance` is 2c_r, on the diameter. The half-angle ψ₀ follows from cos ψ₀ = c_r/(c_r + δ) and

        F_r / (d L) = (E_s / 2w) (c_r + δ) (ψ₀ - sin ψ₀ cos ψ₀)

    The `modulus` E_s is the user's estimate: E, or 4E/3 for a lubricated strip of rubber. The right one for
    a thin bonded layer, K + 4G/3, is infinite at ν = 0.5 (Johnson, *Contact Mechanics*, 1985, §4.3, §5.8).

    >>> lining = dict(bore=0.05, wall=0.005, length=0.05, clearance=2.5e-4)
    >>> print(f"{np.degrees(winkler_contact(**lining, load=1e4, modulus=345e6).half_angle):.1f}")
    56.1
    """
    gap = clearance / 2
    stiffness = modulus / wall
    area = bore * length
    relative_load = 2 * load / (area * stiffness)
    # With no clearance the root is exactly π/2, so the bracket extends beyond it.
    angle = find_root(_winkler_residual, (0.0, 2.0), args=(gap, relative_load)).x
    deflection = 2 * np.sin(angle / 2) ** 2 * relative_load / (angle - np.sin(2 * angle) / 2)
    return WinklerContact(deflection=deflection, half_angle=angle, peak_pressure=stiffness * deflection)


def _winkler_residual(angle: Floats, gap: Floats, relative_load: Floats) -> Floats:
    return gap * (angle - np.sin(2 * angle) / 2) - relative_load * np.cos(angle)


@lru_cache(maxsize=1)  # one lining is often solved both sliding and bonded
def _half_length(inner: float, span: float, nu: float, fine: float, layers: int, slices: int) -> Section:
    """Return half of a wall of unit thickness, refined towards its end and within `fine` of its bore."""
    heights = span / 2 - graded(span / 2, min(1, span / 2), slices)
    return Section(inner + graded(1, fine, layers), heights, nu)


def _compliance(section: Section, axial_fixity: str, highest: int, refinement: int) -> CubicSpline:
    """Return the radial compliance of the bore's nodes, as a function of ln(1 + harmonic)."""
    restrained = (RADIAL, AXIAL, HOOP) if axial_fixity == "bonded" else (RADIAL,)
    fixed = section.on_face("bottom", AXIAL) + section.on_face("outer", *restrained)
    bore = section.unknowns(RADIAL, "inner")
    loads = np.zeros((section.size, len(bore)))
    loads[bore, np.arange(len(bore))] = 1
    # Past the first few harmonics the compliance varies smoothly, so it is sampled and interpolated.
    samples = np.geomspace(4, highest, 2 + int(2 * refinement * np.log(highest / 4)))
    harmonics = np.unique(np.concatenate([np.arange(4), np.round(samples)])).astype(int)
    scaled = [(1 + n) * section.solve(fixed, loads, n=n)[bore] for n in harmonics]
    return CubicSpline(np.log1p(harmonics), scaled)


def _influence(compliance: CubicSpline, step: float, count: int) -> Floats:
    """Return the compliance between triangular elements of pressure in ψ, mirrored about ψ = 0."""
    n = np.arange(int(4 * np.pi / step))
    weights = np.where(n == 0, 0.5, 1.0) * np.sinc(n * step / (2 * np.pi)) ** 4 / (np.pi * (1 + n))
    waves = weights * np.cos(np.outer(np.arange(2 * count), n) * step)
    # A spline is linear in its data, so the sum over harmonics is done on the weights of the samples.
    knots = CubicSpline(compliance.x, np.eye(len(compliance.x)))(np.log1p(n))
    apart = np.tensordot(waves @ knots, compliance(compliance.x), axes=1)
    i, j = np.ogrid[:count, :count]
    blocks = (apart[np.abs(i - j)] + apart[i + j]).transpose(0, 2, 1, 3)
    return blocks.reshape(count * apart.shape[1], -1)


def _edge(angles: Floats, pressure: Floats) -> float:
    """Return the angle where the pressure ends, extrapolated by at most one step from the last two."""
    last = np.flatnonzero(pressure > 0)[-1]
    before, final = pressure[last - 1], pressure[last]
    return float(angles[last] + angles[1] * final / max(before - final, final))


@checked
def shaft_contact(
    *,
    bore: float,
    wall: float,
    length: float,
    clearance: float,
    load: SinglePositive,
    youngs_modulus: SinglePositive,
    poisson_ratio: float,
    mounting: str,
    refinement: int = 1,
) -> ShaftContact:
    """Return the contact of the shaft with an elastic lining of finite length, under a radial `load` (N).

    `mounting` is "bonded", or "sliding" for a lining that slips freely but stays in contact with the housing.
    Finite elements give the bore's compliance to each Fourier harmonic of pressure; the contact area is
    then found by trial, on a grid that shrinks to fit the arc. The half-angle is good to about 3 % of
    itself. Strains must be small, and the diametral `clearance` small beside the bore. Creep is ignored.

    >>> lining = dict(bore=0.05, wall=0.005, length=0.05, youngs_modulus=345e6, poisson_ratio=0.5)
    >>> contact = shaft_contact(**lining, clearance=2.5e-4, load=1e4, mounting="bonded")
    >>> print(f"{contact.deflection * 1e3:.3f} mm")
    0.026 mm
    """
    one_of("mounting", mounting, ("bonded", "sliding"))
    inner, span = proportions(bore, wall, length)
    clearance = within("clearance", clearance, 0, 0.2 * bore, "lie between zero and a fifth of the bore")
    gap = clearance / (2 * wall)
    force = load / (youngs_modulus * wall**2)
    # Hertz's arc on a half-space, or on springs if that is narrower, sets the first grid and the mesh.
    hertz = np.sqrt(4 * force / (np.pi * span * gap)) if gap else np.pi
    springs = winkler_contact(bore=2 * inner, wall=1, length=span, clearance=2 * gap, load=force, modulus=1)
    guess = min(hertz, float(springs.half_angle))
    if guess < _NARROWEST:
        raise ValueError(
            f"load must be large enough to make a contact arc that can be resolved, not {load:.6g}"
        )
    count = cells(24, refinement)
    fine, layers = float(min(1, guess * inner / 2, span)), 3 if guess * inner > 1 else 5
    nu = within("poisson_ratio", poisson_ratio, 0, 0.5)
    section = _half_length(inner, span, nu, fine, cells(layers, refinement), cells(6, refinement))
    compliance = _compliance(section, mounting, int(4 * np.pi * count / guess), refinement)
    lengths = section.tributary_lengths("inner")
    extent = min(1.3 * guess, np.pi)
    for _ in range(_MAXIMUM_REGRIDS):
        step = extent / count
        angles = np.linspace(0, extent, count, endpoint=False, dtype=np.float64)
        cosines = np.repeat(np.cos(angles) * np.sinc(step / (2 * np.pi)) ** 2, len(lengths))
        touching = np.repeat(angles < extent / 1.3, len(lengths))
        influence = _influence(compliance, step, count)
        forces, deflection = solve_contact(influence, gap * (1 - cosines), cosines, force / 4, touching)
        forces = forces.reshape(count, -1)
        used = (1 + np.flatnonzero(forces.any(axis=1))[-1]) / count
        if 0.6 < used < 1:
            pressure = youngs_modulus * forces / (inner * step * lengths)
            pressure[0] *= 2  # only half of the first hat lies in this quarter
            positions = section.z[section.face("inner")] * wall
            half_angle = _edge(angles, pressure[:, 0])
            peak = float(pressure[0, 0])
            return ShaftContact(deflection * wall, half_angle, peak, angles, positions, pressure)
        extent = min(1.3 * used * extent, np.pi)
    raise ValueError("load, clearance and wall give a contact arc that the finite elements cannot resolve")
