"""`rubbing` and `wear_life`, against direct sums and the other models."""

import numpy as np
import pytest
from scipy import optimize, signal

from bearinglib.models import hertz, pivot
from bearinglib.models.half_space import influence

MATERIAL = {"modulus": 145e9, "friction": 0.17}
LOADS = {"axial_load": 30.0, "transverse_load": 10.0}
LAW = {"speed": 100.0, "wear_factor": 1e-15}
FORMS = [
    {"shape": "sphere", "angle": np.pi / 2},
    {"shape": "sphere", "angle": 1.0, "inner_ratio": 0.4},
    {"shape": "torus", "angle": np.pi / 2, "inner_ratio": 0.6},
    {"shape": "cone", "angle": 0.7, "inner_ratio": 0.3},
    {"shape": "ball", "angle": 0.6},
]
ALL_FORMS = [*FORMS, {"shape": "journal", "clearance": 1e-5}, {"shape": "vee", "clearance": 1e-3}]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("absent", LOADS)
def test_a_pivot_sized_for_one_load_is_at_its_limit(form, absent):
    duty = form | MATERIAL | LOADS | {absent: 0}
    least = pivot.design(**duty, allowable_pressure=1.5e9)
    checked = pivot.rubbing(**duty, diameter=least.diameter)
    assert checked.peak_pressure == pytest.approx(1.5e9)
    assert checked.torque == pytest.approx(least.axial_torque + least.transverse_torque)


def test_a_hemisphere_without_friction_peaks_under_the_resultant():
    result = pivot.rubbing(**FORMS[0], **LOADS, diameter=2e-3, modulus=145e9, friction=0, speed=10)
    on_axis, across = 1.5 * 30 / (np.pi * 1e-6), 3 * 10 / (np.pi * 1e-6)
    assert result.peak_pressure == pytest.approx(np.hypot(on_axis, across), rel=1e-4)
    assert result.pv == pytest.approx(10e-3 * (across + np.hypot(on_axis, across)) / 2, rel=1e-3)
    assert result.sliding_speed == pytest.approx(10e-3)


def test_a_mismatch_takes_a_hemisphere_from_the_cosine_law_to_hertz():
    gaps = np.append(0, np.geomspace(1e-8, 1e-4, 200))
    duty = {"axial_load": 30, "transverse_load": 0, "diameter": 1e-3, "clearance": gaps}
    pressure = pivot.rubbing(**FORMS[0], **MATERIAL, **duty).peak_pressure
    relative = 1 / (2 / 1e-3 - 2 / 1.1e-3)
    assert pressure[:2] == pytest.approx(1.5 * 30 / (np.pi * 0.25e-6))
    assert pressure[-1] == pytest.approx(np.cbrt(6 * 30 * 145e9**2 / relative**2) / np.pi)
    assert np.diff(np.log(pressure)).min() >= 0 and np.diff(np.log(pressure)).max() < 0.04


def test_a_vee_spins_on_the_axis_and_slides_off_it():
    duty = {"shape": "vee", "diameter": 2e-4, "clearance": 3e-4, "axial_load": 0.02, "speed": 5} | MATERIAL
    upright, leaning = (pivot.rubbing(**duty, transverse_load=side) for side in (0, 0.01))
    spinning = pivot.vee_jewel(axial_load=0.02, cup_radius=2.5e-4, tip_radius=1e-4, **MATERIAL)
    assert upright.torque == pytest.approx(spinning.torque, rel=1e-3)
    assert upright.pv == pytest.approx(5 * spinning.peak_pressure * spinning.contact_radius / 2, rel=1e-3)
    assert leaning.torque == pytest.approx(0.17 * 0.01 * 1e-4, rel=1e-3)
    resultant = hertz.point_contact(load=np.hypot(0.02, 0.01), rx=1 / 6000, ry=1 / 6000, modulus=145e9)
    assert leaning.peak_pressure == pytest.approx(resultant.peak_pressure)


@pytest.mark.parametrize("side", [0, 0.0003, 0.002])
def test_the_bound_on_the_temperature_lies_above_a_direct_sum(side):
    load, cells = np.hypot(0.02, side), 60
    patch = hertz.point_contact(load=load, rx=1 / 6000, ry=1 / 6000, modulus=145e9)
    step = 2 * patch.semi_major / cells
    x = (np.arange(cells) - (cells - 1) / 2) * step
    pressure = patch.peak_pressure * np.sqrt((1 - (x[:, None] ** 2 + x**2) / patch.semi_major**2).clip(0))
    flux = 0.17 * pressure * np.hypot(x[:, None] + 1e-4 * side / load, x)
    mirror = abs(np.arange(1 - cells, cells))
    kernel = influence((cells, cells), step, step)[np.ix_(mirror, mirror)]
    hottest = signal.fftconvolve(kernel, flux, "valid").max() / (2 * np.pi)
    duty = {"diameter": 2e-4, "clearance": 3e-4, "axial_load": 0.02, "transverse_load": side, "speed": 1}
    result = pivot.rubbing(shape="vee", **duty, **MATERIAL)
    assert result.torque == pytest.approx(flux.sum() * step**2, rel=0.005)
    assert 1 < np.sqrt(0.17 * result.torque * result.pv / np.pi) / hottest < 1.3


def moved_in(time, radius, gap, facing, length, side):
    """Step Archard's law on a stiff bed of springs, under a unit load, speed and wear factor."""
    steps = 300
    round_it, mean = (np.pi / 2, 1 / np.pi) if side else (2 * np.pi, 1)
    wear = mean * radius * time / steps

    def unbalanced(move):
        return np.sum((move * facing - gap).clip(0) / wear * facing * round_it * radius * length) - 1

    for _ in range(steps):
        move = optimize.brentq(unbalanced, 0, 10)
        gap = gap + (move * facing - gap).clip(0)
    return move


def rings(form):
    """Radius, gap, tilt and length of each ring of a pivot of unit radius."""
    along = (np.arange(4000) + 0.5) / 4000
    shape, hole, rim = form["shape"], form.get("inner_ratio", 0), form.get("angle", np.pi / 2)
    if shape == "cone":
        return hole + (1 - hole) * along, 0, rim, (1 - hole) / np.cos(rim) / 4000
    if shape in ("ball", "journal"):
        crown = 1 / np.sin(rim) if shape == "ball" else 2
        return 1, (along - 0.5) ** 2 / (2 * crown), rim, 1 / 4000
    centre = hole * (shape == "torus")
    start, ball = np.arcsin((hole - centre) * np.sin(rim)), (1 - centre) / np.sin(rim)
    tilt = start + (rim - start) * along
    gap = (1 - 1 / (1 + form.get("clearance", 0) / 2)) * (1 - np.cos(tilt))
    return centre + ball * np.sin(tilt), gap, tilt, ball * (rim - start) / 4000


@pytest.mark.parametrize(
    ("form", "side"),
    [
        *((form, side) for form in FORMS for side in (False, True)),
        ({"shape": "journal"}, True),
        ({"shape": "vee", "clearance": 3.0}, False),
        ({"shape": "sphere", "angle": np.pi / 2, "clearance": 0.5}, False),
    ],
)
def test_the_life_agrees_with_wear_taken_step_by_step(form, side):
    loads = {"axial_load": float(not side), "transverse_load": float(side)}
    life = pivot.wear_life(**form, **loads, diameter=2, speed=1, wear_factor=1, depth=0.002)
    radius, gap, tilt, length = np.broadcast_arrays(*rings(form))
    facing = np.sin(tilt) if side else np.cos(tilt)
    assert moved_in(life, radius, gap, facing, length, side) == pytest.approx(0.002, rel=0.01)


def test_two_loads_wear_a_pivot_together_and_a_journal_apart():
    loads = {"axial_load": [30, 30, 0, 0], "transverse_load": [10, 0, 10, 0]}
    both, end, side, idle = pivot.wear_life(**FORMS[0], **loads, **LAW, diameter=1e-3, depth=1e-5)
    assert 1 / both == pytest.approx(1 / end + 1 / side) and idle == np.inf
    both, end, side, _ = pivot.wear_life(shape="journal", **loads, **LAW, diameter=1e-3, depth=1e-5)
    assert both == min(end, side)


@pytest.mark.parametrize("form", ALL_FORMS)
def test_arrays_broadcast(form):
    def results(**sizes):
        duty = form | LOADS | sizes
        rubbing = pivot.rubbing(**duty, **MATERIAL, speed=3)
        return [*vars(rubbing).values(), pivot.wear_life(**duty, **LAW, depth=1e-5)]

    table = results(diameter=[[1e-3], [2e-3]], axial_load=[0, 10, 30])
    assert [each[1, 2] for each in table] == pytest.approx(results(diameter=2e-3))


@pytest.mark.parametrize(
    "wrong",
    [
        {"shape": "flat"},
        {"diameter": 0},
        {"speed": -1},
        {"axial_load": np.nan},
        {"angle": 0},
        {"inner_ratio": 1},
        {"clearance": 1e-6, "shape": "torus"},
        {"clearance": 1e-6, "inner_ratio": 0.5},
        {"clearance": 0, "shape": "vee"},
    ],
)
def test_the_impossible_is_refused_by_name(wrong):
    duty = FORMS[0] | LOADS | {"diameter": 1e-3, "speed": 1} | wrong
    with pytest.raises(ValueError, match=next(iter(wrong))):
        pivot.rubbing(**duty, **MATERIAL)
    with pytest.raises(ValueError, match=next(iter(wrong))):
        pivot.wear_life(**duty, wear_factor=1e-15, depth=1e-5)


def test_the_shafts_stress_follows_from_its_principal_stresses():
    second_moment = np.pi * (2.0**4 - 1.0**4) / 64
    direct, shear = 5 / (np.pi * 0.75) + 3 / second_moment, 7 / (2 * second_moment)
    first, second = np.linalg.eigvalsh([[direct, shear], [shear, 0]])
    stress = pivot.shaft_stress(diameter=2, inner_ratio=0.5, axial_load=5, moment=3, torque=7)
    assert stress == pytest.approx(np.sqrt(first**2 - first * second + second**2))


def test_the_bound_on_temperature_is_exact_for_a_disc_and_high_for_a_square():
    rise = pivot.temperature_rise(power=3 * np.pi * 2**2, peak_flux=3, conductivity=5)
    assert rise == pytest.approx(3 * 2 / 5)
    square = influence((1, 1), 1, 1)[0, 0] / (2 * np.pi)
    assert 0.99 < square / pivot.temperature_rise(power=1, peak_flux=1, conductivity=1) < 1


def test_the_projected_areas_of_a_hemisphere_and_of_a_hollow_cone():
    sphere = pivot.projected_areas(shape="sphere", diameter=4, inner_ratio=0, angle=np.pi / 2)
    assert sphere == pytest.approx((4 * np.pi, 2 * np.pi))
    cone = pivot.projected_areas(shape="cone", diameter=4, inner_ratio=0.5, angle=np.pi / 6)
    assert cone == pytest.approx((3 * np.pi, (4 + 2) / 2 * np.tan(np.pi / 6)))


def test_a_journal_has_the_pressure_of_its_olive_hole():
    fit = {"diameter": 1e-3, "clearance": 10e-6}
    hole = pivot.olive_hole(**fit, load=10.0, olive_radius=1.5e-3, modulus=145e9)
    journal = pivot.rubbing(shape="journal", **fit, olive_ratio=1.5, **LOADS, **MATERIAL)
    assert journal.peak_pressure == pytest.approx(hole.peak_pressure)
