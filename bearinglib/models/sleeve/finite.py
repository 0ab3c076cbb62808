"""Axisymmetric finite-element models: a lining of finite length, and a bonded disc."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bearinglib.models.checks import Floats, SingleNotNegative, SinglePositive, checked, require
from bearinglib.models.sleeve.elements import AXIAL, RADIAL, Section, cells, graded, proportions, within
from bearinglib.models.sleeve.housed import press_fit


@dataclass(frozen=True)
class Closure:
    """The closure factor κ = -Δd/(w e₀) at each `position` (m) from mid-length outwards, and its `peak`."""

    position: Floats
    factor: Floats
    peak: float


@lru_cache(maxsize=2)
def _lining(
    inner: float, span: float, poisson_ratio: float, slips: bool, refinement: int
) -> tuple[Section, Floats]:
    """Return a wall of unit thickness, and its displacements for bonded growth and for `_unit_slips`.

    The mesh is fine towards the corner where the housing meets its top.
    """
    radii = inner + 1 - graded(1, min(0.05, span / 4), cells(5, refinement))
    # Slip may end anywhere along the length, which calls for more cells, more evenly spread.
    fine, count = (0.5, 28) if slips else (0.1, 14)
    heights = span - graded(span, min(fine, span / 4), cells(count, refinement))
    section = Section(radii, heights, poisson_ratio)
    fixed = section.on_face("outer", RADIAL, AXIAL) + section.on_face("bottom", AXIAL)
    given = _unit_slips(section) if slips else np.zeros((section.size, 1))
    return section, section.solve(fixed, np.outer(section.growth, np.eye(given.shape[1])[0]), given)


def _unit_slips(section: Section) -> Floats:
    """Return a column for the load case, and one for a unit slip of each outer node above the bottom."""
    slipping = section.unknowns(AXIAL, "outer")[1:]
    given = np.zeros((section.size, 1 + len(slipping)))
    given[slipping, 1 + np.arange(len(slipping))] = 1
    return given


def _housing_forces(section: Section, cases: Floats) -> tuple[Floats, Floats]:
    """Return the housing's normal and axial force on each outer node above the bottom, for each case."""
    forces = -(section.axisymmetric @ cases)
    return forces[section.unknowns(RADIAL, "outer")[1:]], forces[section.unknowns(AXIAL, "outer")[1:]]


def _coulomb_weights(normal: Floats, shear: Floats, friction: float) -> Floats:
    """Return the weight of each case. Slip spreads from the free end until friction holds the rest."""
    excess = shear - friction * normal
    for stuck in range(len(excess), -1, -1):
        weights = np.zeros(excess.shape[1])
        weights[0] = 1
        weights[1 + stuck :] = np.linalg.solve(excess[stuck:, 1 + stuck :], -excess[stuck:, 0])
        if np.all(excess[:stuck] @ weights <= 0):
            break
    return weights


@checked
def finite_closure(
    *,
    bore: float,
    wall: float,
    length: float,
    poisson_ratio: float,
    friction: float | None = None,
    tightness: SingleNotNegative = 0.0,
    refinement: int = 1,
) -> Closure:
    """Return the closure of an expanding lining with free ends in a rigid housing, by finite elements.

    The lining is bonded, unless a coefficient of Coulomb `friction` (0 to 1.5) is given. `tightness` is
    then the strain of the press fit, i/(d + 2w), over the free strain e₀. The bore changes by -κ w e₀.
    Mid-length tends to the "held" value of `bore_change` in a long lining, and to "sliding" in a short one.
    `refinement` (1 to 4) multiplies the cells each way; doubling them changes the peak by under 1 %.

    >>> print(f"{finite_closure(bore=0.05, wall=0.005, length=0.05, poisson_ratio=0.5).peak:.2f}")
    6.45
    """
    inner, span = proportions(bore, wall, length)
    nu = within("poisson_ratio", poisson_ratio, 0, 0.5)
    section, cases = _lining(inner, span / 2, nu, friction is not None, cells(1, refinement))
    if friction is None:
        displacements = cases[:, 0]
    else:
        normal, shear = _housing_forces(section, cases)
        oversize = tightness * 2 * (inner + 1)
        fit = press_fit(bore=2 * inner, wall=1, interference=oversize, youngs_modulus=1, poisson_ratio=nu)
        normal[:, 0] += fit.pressure * (inner + 1) * section.tributary_lengths("outer")[1:]
        displacements = cases @ _coulomb_weights(normal, shear, within("friction", friction, 0, 1.5))
    factor = -2 * displacements[section.unknowns(RADIAL, "inner")]
    return Closure(position=section.z[section.face("inner")] * wall, factor=factor, peak=float(factor.max()))


@checked
def finite_press_force(
    *,
    bore: float,
    wall: float,
    length: float,
    interference: SingleNotNegative,
    youngs_modulus: SinglePositive,
    poisson_ratio: float,
    friction: float,
    refinement: int = 1,
) -> float:
    """Return the force (N) on a smooth ram that pushes a lining along its housing, by finite elements.

    The whole outer face slips against Coulomb `friction`. As the friction falls, the force tends to that of
    `press_force`. μ_i L/d may be at most 5: a longer lining of rubber would jam.

    >>> lining = dict(bore=0.05, wall=0.005, length=0.05, youngs_modulus=345e6, poisson_ratio=0.5)
    >>> print(f"{finite_press_force(**lining, interference=2e-4, friction=0.7):.0f} N")
    2333 N
    """
    inner, span = proportions(bore, wall, length)
    friction = within("friction", friction, 0, 1.5)
    require(friction * length <= 5 * bore, "length", length, "be short enough to press in without jamming")
    heights = np.linspace(0, span, 1 + cells(16, refinement))
    radii = inner + np.linspace(0, 1, 1 + cells(3, refinement))
    section = Section(radii, heights, within("poisson_ratio", poisson_ratio, 0, 0.5))
    ram, housing = section.unknowns(AXIAL, "bottom"), section.unknowns(RADIAL, "outer")
    given = _unit_slips(section)
    given[housing, 0] = -0.5
    cases = section.solve([ram, housing, section.unknowns(AXIAL, "outer")], np.zeros_like(given), given)
    normal, shear = _housing_forces(section, cases)
    excess = shear - friction * normal
    displacements = cases[:, 0] - cases[:, 1:] @ np.linalg.solve(excess[:, 1:], excess[:, 0])
    normal_force = -2 * np.pi * (section.axisymmetric @ displacements)[housing].sum()
    scale = youngs_modulus * interference * wall
    return float(friction * normal_force * scale)


def disc_shape_function(*, shape_factor: float, poisson_ratio: float, refinement: int = 1) -> float:
    """Return the compression modulus over Young's modulus of a bonded disc, by finite elements.

    `shape_factor` is s = diameter / (4 × thickness), from 0.01 to 200. A thin disc tends to 1 + 2s² if
    ν = 0.5 (Gent and Lindley, *Proc. Instn Mech. Engrs* 173, 1959), and otherwise to (K + 4G/3)/E.

    >>> print(f"{disc_shape_function(shape_factor=2.0, poisson_ratio=0.5):.1f}")
    8.8
    """
    radius = 4 * within("shape_factor", shape_factor, 0.01, 200)  # in half-thicknesses
    fine = 0.03 * min(1, radius)
    radii = radius - graded(radius, fine, cells(12, refinement))
    radii[-1] = 0
    heights = 1 - graded(1, fine, cells(5, refinement))
    section = Section(radii, heights, within("poisson_ratio", poisson_ratio, 0, 0.5))
    plate = section.unknowns(AXIAL, "top")
    fixed = section.on_face("top", AXIAL, RADIAL)
    fixed += section.on_face("bottom", AXIAL) + section.on_face("inner", RADIAL)
    given = np.zeros(section.size)
    given[plate] = 1
    displacements = section.solve(fixed, np.zeros(section.size), given)
    return float((section.axisymmetric @ displacements)[plate].sum() / (radius**2 / 2))
