"""How fits and temperatures change the clearance. Each part is Lamé's thick ring, free to lengthen."""

import numpy as np

from bearinglib.models.checks import Finite, Floats, NotNegative, PoissonRatio, Positive, checked, require

ROOM_TEMPERATURE = 293.15  # K, at which sizes and fits are measured
STEEL_EXPANSION, NITRIDE_EXPANSION = 11.5e-6, 3.2e-6  # 1/K


@checked
def shaft_fit(
    *, interference: Finite, bore: Positive, raceway_diameter: Positive, shaft_bore: NotNegative = 0.0
) -> Floats:
    """Return the diametral clearance (m) that an inner ring loses on a shaft of the same material.

        Δ = i k (1 - k_s²) / (1 - k² k_s²),      k = bore / raceway_diameter,   k_s = shaft_bore / bore

    The `interference` i is on the diameter, in m. A loose fit, which is negative, takes up none.

    >>> print(f"{shaft_fit(interference=10e-6, bore=0.025, raceway_diameter=0.03125) * 1e6:.1f} µm")
    8.0 µm
    """
    require(bore < raceway_diameter, "bore", bore, "be smaller than the inner raceway's diameter")
    require(shaft_bore < bore, "shaft_bore", shaft_bore, "be smaller than bore")
    ring, hollow = bore / raceway_diameter, (shaft_bore / bore) ** 2
    return np.maximum(interference, 0) * ring * (1 - hollow) / (1 - ring**2 * hollow)


@checked
def housing_fit(
    *,
    interference: Finite,
    outside_diameter: Positive,
    raceway_diameter: Positive,
    housing_diameter: Positive | None = None,
    modulus_ratio: Positive = 1.0,
    poisson_ratio: PoissonRatio = 0.3,
) -> Floats:
    """Return the diametral clearance (m) that an outer ring loses in its housing.

        Δ = i 2k / (1 - k²) / [(1 + k²)/(1 - k²) - ν + ((1 + k_h²)/(1 - k_h²) + ν) / modulus_ratio]

    Here k = raceway_diameter / outside_diameter, and k_h = outside_diameter / housing_diameter, which is 0
    for the very thick housing that None stands for. `modulus_ratio` is the housing's over the ring's.

    >>> lost = housing_fit(interference=10e-6, outside_diameter=0.05, raceway_diameter=0.045)
    >>> print(f"{lost * 1e6:.1f} µm")
    9.0 µm
    """
    ring = raceway_diameter / outside_diameter
    require(ring < 1, "outside_diameter", outside_diameter, "exceed the outer raceway's diameter")
    wall = np.inf if housing_diameter is None else housing_diameter
    require(wall > outside_diameter, "housing_diameter", wall, "exceed outside_diameter")
    housing = (outside_diameter / wall) ** 2
    ring_compliance = (1 + ring**2) / (1 - ring**2) - poisson_ratio
    housing_compliance = ((1 + housing) / (1 - housing) + poisson_ratio) / modulus_ratio
    return np.maximum(interference, 0) * 2 * ring / (1 - ring**2) / (ring_compliance + housing_compliance)


def thermal_clearance_change(
    *, pitch_diameter: float, element_diameter: float, inner_rise: float, outer_rise: float, expansion: float
) -> float:
    """Return the diametral clearance (m) gained when the steel rings are warmed by these rises (K).

    The rolling elements have the given `expansion` (1/K), and the mean temperature of the two rings.
    """
    outer_growth = STEEL_EXPANSION * (pitch_diameter + element_diameter) * outer_rise
    inner_growth = STEEL_EXPANSION * (pitch_diameter - element_diameter) * inner_rise
    return outer_growth - inner_growth - expansion * element_diameter * (inner_rise + outer_rise)


def warm_interference(*, interference: float, diameter: float, expansion: float, rise: float) -> float:
    """Return the interference (m) of a steel ring in a housing of this `expansion`, after a `rise` (K)."""
    return interference - (expansion - STEEL_EXPANSION) * rise * diameter


def shaft_growth_clearance(*, span: float, temperature_difference: float, contact_angle: float) -> float:
    """Return the clearance (m) that relieves a back-to-back set as much as a warmer shaft's elongation does.

    Each side takes half the elongation over `span`, and an axial displacement δ is equivalent to 2 δ tan α.
    """
    return STEEL_EXPANSION * temperature_difference * span * float(np.tan(contact_angle))
