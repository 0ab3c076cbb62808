import mpmath
import numpy as np
import pytest
from scipy import integrate

from bearinglib.models import hertz


def test_circle_has_the_closed_form():
    contact = hertz.point_contact(load=250.0, rx=0.004, ry=0.004, modulus=110e9)
    radius = np.cbrt(3 * 250 * 0.004 / (4 * 110e9))
    assert contact.semi_major == pytest.approx(radius, rel=1e-13)
    assert contact.semi_minor == pytest.approx(radius, rel=1e-13)
    assert contact.approach == pytest.approx(radius**2 / 0.004, rel=1e-13)
    assert contact.peak_pressure == pytest.approx(1.5 * 250 / (np.pi * radius**2), rel=1e-13)


@pytest.mark.parametrize("k", [1 + 1e-7, 1.0001, 1.0013, 1.0014, 1.01, 1.5, 3, 10, 1e2, 1e4, 1e10, 1e40])
def test_ellipticity_inverts_the_exact_radius_ratio(k):
    with mpmath.workdps(200):
        square = mpmath.mpf(k) ** 2
        first, second = mpmath.ellipk(1 - 1 / square), mpmath.ellipe(1 - 1 / square)
        ratio = float((square * second - first) / (first - second))
    assert hertz.ellipticity(rx=1, ry=ratio) == pytest.approx(k, rel=1e-12)
    assert hertz.ellipticity(rx=ratio, ry=1) == pytest.approx(k, rel=1e-12)


@pytest.mark.parametrize("ry", [0.006, 0.05, 0.4])
def test_the_pressure_closes_the_gap_by_quadrature(ry):
    """Boussinesq's displacement under the pressure must equal the approach less the initial gap."""
    rx, modulus = 0.005, 115e9
    contact = hertz.point_contact(load=800.0, rx=rx, ry=ry, modulus=modulus)
    a, b = contact.semi_major, contact.semi_minor

    def displacement(x, y):
        def chord(angle):
            # Along a chord the pressure is half an ellipse, whose area is known.
            quadratic = (np.cos(angle) / b) ** 2 + (np.sin(angle) / a) ** 2
            linear = x * np.cos(angle) / b**2 + y * np.sin(angle) / a**2
            height_squared = 1 - (x / b) ** 2 - (y / a) ** 2 + linear**2 / quadratic
            return np.pi / 2 * height_squared / np.sqrt(quadratic)

        return contact.peak_pressure * integrate.quad(chord, 0, np.pi, epsabs=0)[0] / (np.pi * modulus)

    for x, y in [(0, 0), (0.7 * b, 0), (0.3 * b, 0.8 * a)]:
        gap = x**2 / (2 * rx) + y**2 / (2 * ry)
        assert displacement(x, y) + gap == pytest.approx(contact.approach, rel=1e-7)
    assert 2 / 3 * np.pi * a * b * contact.peak_pressure == pytest.approx(800)


def test_no_load_gives_no_contact_and_arrays_broadcast():
    contact = hertz.point_contact(load=[[0.0], [8.0]], rx=0.01, ry=[0.01, 0.1, 1.0], modulus=1e11)
    assert contact.approach.shape == (2, 3)
    assert not np.any([contact.semi_major[0], contact.approach[0], contact.peak_pressure[0]])


def test_contact_modulus_adds_the_two_compliances():
    assert 1 / hertz.contact_modulus(youngs_modulus=200e9, poisson_ratio=0.3) == pytest.approx(
        2 * 0.91 / 200e9, abs=0
    )


@pytest.mark.parametrize(
    ("name", "value"),
    [("load", -1), ("load", np.nan), ("rx", 0), ("ry", np.inf), ("ry", 1e200), ("modulus", 0), ("rx", "big")],
)
def test_impossible_input_is_named(name, value):
    with pytest.raises(ValueError, match=name):
        hertz.point_contact(**{"load": 1, "rx": 1, "ry": 1, "modulus": 1, name: value})


@pytest.mark.parametrize("ratio", [-1, 0.51])
def test_impossible_poisson_ratio_is_named(ratio):
    with pytest.raises(ValueError, match="poisson_ratio"):
        hertz.contact_modulus(youngs_modulus=1, poisson_ratio=ratio)


def test_the_modulus_of_unlike_bodies_has_the_like_and_the_rigid_limit():
    steel = 208e9, 0.3
    alike = hertz.contact_modulus(youngs_modulus=208e9, poisson_ratio=0.3)
    assert hertz.modulus_of_pair(steel, steel) == pytest.approx(alike)
    assert hertz.modulus_of_pair(steel, (np.inf, 0.2)) == pytest.approx(2 * alike)
