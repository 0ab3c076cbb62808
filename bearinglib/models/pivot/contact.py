"""One given pivot, rotating under combined axial and radial load: its contact, and its wear life."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bearinglib.models import checks
from bearinglib.models.checks import Floats, NotNegative, Positive, checked, require
from bearinglib.models.hertz import point_contact
from bearinglib.models.pivot.jewels import olive_hole
from bearinglib.models.pivot.meridian import meridian, rim_angle
from bearinglib.models.pivot.sizing import friction_radii, ratios_of

_ALONG = np.linspace(0, 1, 201)
# Midpoints over half of Hertz's circle, at the radius a sin t, where the pressure is p₀ cos t.
_T, _PSI = (each.ravel() for each in np.meshgrid(*(np.pi * (np.arange(48) + 0.5) / n for n in (96, 48))))


@dataclass(frozen=True)
class Rubbing:
    """Peak pressure (Pa), torque (N·m), maximum sliding speed (m/s), and maximum local p·v (Pa·m/s)."""

    peak_pressure: Floats
    torque: Floats
    sliding_speed: Floats
    pv: Floats


@checked
def rubbing(
    *,
    shape: str,
    diameter: ArrayLike,
    axial_load: NotNegative,
    transverse_load: NotNegative,
    modulus: Positive,
    friction: NotNegative,
    speed: NotNegative = 0.0,
    inner_ratio: ArrayLike = 0.0,
    angle: ArrayLike = np.pi / 4,
    olive_ratio: ArrayLike = 1.0,
    clearance: ArrayLike = 0.0,
) -> Rubbing:
    """Return the contact of a pivot of a given `diameter` (m) at a `speed` (rad/s); see also `design`.

    The pressures and torques of the two loads are added. That is conservative, and holds while the pivot is
    seated. `clearance` (m) is the seat's diameter less the shaft's, or the tip's:

    - A "journal" has the pressure of `olive_hole`, and the torque of a perfect fit, which is a little more.
    - A solid "sphere" has the pressure of a perfect fit or of Hertz's circle, whichever is higher, and the
      torque of a perfect fit. Hertz's is rough when the circle spans over half the ball.
    - A "vee" is a round tip of that `diameter` in a wider cup. Hertz's circle carries the resultant Q where
      the normal lines up with it. Its torque goes from (3π/16) μ Q a on the axis to μ F_r R_tip far off it.
    - A "ball" seats itself. The other shapes would bear on an edge, so they must have no clearance.

    >>> tip = rubbing(shape="vee", diameter=0.2e-3, clearance=0.3e-3, axial_load=0.02, transverse_load=0.005,
    ...               modulus=145e9, friction=0.17)
    >>> print(f"{tip.peak_pressure / 1e9:.2f} GPa, {tip.torque * 1e9:.0f} nN·m")
    1.45 GPa, 85 nN·m
    """
    radius, gap, hole = _checked_fit(shape, diameter, clearance, inner_ratio)
    thrust, radial = axial_load, transverse_load
    if shape == "vee":
        pressure, pressure_radius, outermost, friction_radius = _circle(radius, gap, thrust, radial, modulus)
        torque = friction * np.hypot(thrust, radial) * friction_radius
    else:
        # The strain sets the width of a line contact, which the friction radii do not depend on.
        end, transverse = ratios_of(shape, hole, angle, olive_ratio, friction, strain=1.0)
        radii = friction_radii(2 * radius, end, transverse)
        torque, outermost = friction * (thrust * radii[0] + radial * radii[1]), radius
        if shape == "journal":
            olive = 2 * radius * checks.positive("olive_ratio", olive_ratio)
            bore = olive_hole(
                load=radial, diameter=2 * radius, olive_radius=olive, modulus=modulus, clearance=gap
            )
            pressure = np.maximum(bore.peak_pressure, thrust / (np.pi * radius**2))
            pressure_radius = pressure * radius
        elif shape == "ball":
            pressure = _line(radius, rim_angle("cone", angle), thrust, radial, modulus, friction)
            pressure_radius = pressure * radius
        else:
            rim, area = rim_angle(shape, angle), np.pi * radius**2
            peaks = thrust * end.relative_size**2 / area, 2 * radial * transverse.relative_size**2 / area
            pressure, pressure_radius = _conforming(shape, radius, hole, rim, *peaks)
            if np.any(gap > 0):
                loose = _circle(radius / np.sin(rim), np.where(gap > 0, gap, radius), thrust, radial, modulus)
                pressure = np.maximum(pressure, np.where(gap > 0, loose[0], 0))
                pressure_radius = np.maximum(pressure_radius, np.where(gap > 0, loose[1], 0))
    results = np.broadcast_arrays(pressure, torque, speed * outermost, speed * pressure_radius)
    return Rubbing(*(each[()] for each in results))


def temperature_rise(*, power: float, peak_flux: float, conductivity: float) -> float:
    """Return √(H q/π)/k_T, an upper bound (K) on a contact's steady temperature above that of its seat.

    No distribution of the `power` H (W) is hotter than a uniform disc at the `peak_flux` q (W/m²).
    """
    return float(np.sqrt(power * peak_flux / np.pi) / conductivity)


def _checked_fit(
    shape: str, diameter: ArrayLike, clearance: ArrayLike, inner_ratio: ArrayLike
) -> tuple[Floats, Floats, Floats]:
    """Return the radius, the clearance and the inner ratio, if the shape can have them."""
    checks.one_of("shape", shape, ("sphere", "torus", "cone", "ball", "journal", "vee"))
    gap, hole = checks.not_negative("clearance", clearance), checks.not_negative("inner_ratio", inner_ratio)
    if shape == "vee":
        require(gap > 0, "clearance", gap, "be above 0, or the tip cannot reach the cup's bottom")
    elif shape not in ("ball", "journal"):
        solid_sphere = (hole == 0) & (shape == "sphere")
        require((gap == 0) | solid_sphere, "clearance", gap, "be 0 for a cone, a torus or a hollow sphere")
    return checks.positive("diameter", diameter) / 2, gap, hole


def _conforming(
    shape: str, radius: Floats, hole: Floats, rim: Floats, *peaks: Floats
) -> tuple[Floats, Floats]:
    """Return the maximum p and p·r, which lie on the meridian that faces the radial load."""
    from_axial, from_radial, hole, rim = (each[..., None] for each in np.broadcast_arrays(*peaks, hole, rim))
    distance = hole + (1 - hole) * _ALONG
    sine = np.sin(rim) * {"sphere": distance, "torus": _ALONG, "cone": np.ones_like(distance)}[shape]
    cosine = np.sqrt(np.maximum(1 - sine**2, 0))
    pressure = from_axial * cosine / cosine[..., :1] + from_radial * sine / np.sin(rim)
    return pressure.max(axis=-1), radius * (pressure * distance).max(axis=-1)


def _line(
    radius: Floats, tilt: Floats, thrust: Floats, radial: Floats, modulus: Floats, friction: Floats
) -> Floats:
    normal_load = thrust / (2 * np.cos(tilt)) + 2 * radial / np.hypot(np.sin(tilt), friction)
    line_load = normal_load / (np.pi * radius)
    return np.sqrt(line_load * modulus * np.sin(tilt) / (np.pi * radius))


def _circle(
    ball: Floats, gap: Floats, thrust: Floats, radial: Floats, modulus: Floats
) -> tuple[Floats, Floats, Floats, Floats]:
    """Return the maximum p, p·r and r of Hertz's circle under the resultant, and its friction radius."""
    relative = ball * (2 * ball + gap) / gap
    patch = point_contact(load=np.hypot(thrust, radial), rx=relative, ry=relative, modulus=modulus)
    sizes = np.broadcast_arrays(np.minimum(patch.semi_major, ball), ball, np.arctan2(radial, thrust))
    a, ball, load_angle = (each[..., None] for each in sizes)
    off_centre = a * np.sin(_T)
    along = ball * np.sin(load_angle) + off_centre * np.cos(_PSI) * np.cos(load_angle)
    distance = np.hypot(along, off_centre * np.sin(_PSI))
    friction_radius = np.average(distance, axis=-1, weights=np.sin(_T) * np.cos(_T) ** 2)
    peak = patch.peak_pressure
    return peak, peak * (distance * np.cos(_T)).max(axis=-1), distance.max(axis=-1), friction_radius


@checked
def wear_life(
    *,
    shape: str,
    diameter: ArrayLike,
    axial_load: NotNegative,
    transverse_load: NotNegative,
    speed: NotNegative,
    wear_factor: Positive,
    depth: Positive,
    inner_ratio: ArrayLike = 0.0,
    angle: ArrayLike = np.pi / 4,
    olive_ratio: ArrayLike = 1.0,
    clearance: ArrayLike = 0.0,
) -> Floats:
    """Return the time (s) in which wear displaces the shaft by `depth` (m); infinite for an idle pivot.

    The shaft wears at `wear_factor` (m³ per N·m) times pressure times sliding speed, and the seat keeps its
    shape (Archard, *J. Appl. Phys.* 24, 1953). A shaft that has run in moves along and across its axis at

        k ω F_a / (2π ∫ cos² θ ds),   2 k ω F_r / (π² ∫ sin² θ ds)

    A contact that starts as a point or a line widens as it wears. The two rates are added, which is
    conservative, except in a journal, whose end and side wear separately. A vee's tip is assumed to wear on
    its axis; off the axis it lasts up to twice as long. The other arguments are those of `rubbing`.

    >>> life = wear_life(shape="journal", diameter=1e-3, axial_load=2.0, transverse_load=0.0, speed=314.0,
    ...                  wear_factor=1e-16, depth=50e-6)
    >>> print(f"{life / 3600:.0f} h")
    695 h
    """
    thrust, radial = axial_load, transverse_load
    rate = speed * wear_factor
    axial_width, radial_width = mean_widths(
        shape, diameter, depth, inner_ratio, angle, olive_ratio, clearance
    )
    if shape == "vee":
        thrust, radial = np.hypot(thrust, radial), np.zeros_like(radial)
    axial_rate = rate * thrust / (2 * np.pi * axial_width)
    radial_rate = 2 * rate * radial / (np.pi**2 * radial_width)
    combine = np.maximum if shape == "journal" else np.add
    with np.errstate(divide="ignore"):
        return depth / combine(axial_rate, radial_rate)


def mean_widths(
    shape: str,
    diameter: ArrayLike,
    depth: ArrayLike,
    inner_ratio: ArrayLike,
    angle: ArrayLike,
    olive_ratio: ArrayLike,
    clearance: ArrayLike,
) -> tuple[Floats, Floats]:
    """Return the widths ∫ cos² θ ds and ∫ sin² θ ds of `wear_life` (m), averaged over the wear `depth`."""
    radius, gap, hole = _checked_fit(shape, diameter, clearance, inner_ratio)
    depth = checks.positive("depth", depth)
    if shape == "vee":
        scar = _mean_width(depth, gap / (radius * (2 * radius + gap)), np.pi * radius / 4)
        return scar, scar
    if shape == "journal":
        olive_radius = 2 * radius * checks.positive("olive_ratio", olive_ratio)
        return radius, _mean_width(depth, 1 / (4 * olive_radius), 2 * radius)
    rim = rim_angle("cone" if shape == "ball" else shape, angle)
    require(rim > 0, "angle", rim, "be above 0, since a flat pivot carries no transverse load")
    ball = radius / np.sin(rim)
    if shape == "ball":
        # A displacement n wears n cos θ or n sin θ off the ball, and leaves a band 2 √(2 R × that) wide.
        contacts = [(1 / (4 * ball * part**5), radius * part**2) for part in _components(rim)]
    else:
        rings, mismatch = meridian(shape, hole, rim), gap / (ball * (2 * ball + gap))
        widths = [radius * np.sum(part**2 * rings.length, axis=-1) for part in _components(rings.tilt)]
        contacts = [(mismatch, width) for width in widths]
    return _mean_width(depth, *contacts[0]), _mean_width(depth, *contacts[1])


def _components(tilt: Floats) -> tuple[Floats, Floats]:
    return np.cos(tilt), np.sin(tilt)


def _mean_width(depth: Floats, curvature: Floats, full_width: Floats) -> Floats:
    """Return the mean up to `depth` of a width that grows as √(2n/curvature) until it is `full_width`."""
    running_in = curvature * full_width**2 / 2
    width = full_width * np.sqrt(depth / np.maximum(running_in, depth))
    return width * (1 - np.minimum(running_in / depth, 1) / 3)
