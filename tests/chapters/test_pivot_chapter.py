import numpy as np
import pytest
import sympy as sp
from scipy import optimize

from bearinglib.models import hertz, pivot


def spaced(value):
    """To the nearest thousand, as the chapter writes a pressure."""
    return f"{round(float(value), -3):,.0f}".replace(",", " ")


@pytest.fixture(scope="module")
def ours(nb):
    """Our value for the one printed row of an item that ends in these words."""
    ledger = nb.values

    def find(item, row):
        (value,) = ledger[ledger["item"].str.endswith(item) & ledger.row.str.endswith(row)].computed
        return value

    return find


def test_as_many_values_agree_as_in_the_first_release(nb):
    assert len(nb.source.data.printed) - len(nb.others) == 293


def test_the_numbers_of_the_derivation(nb, says):
    ring, hemisphere = nb.worked[1], nb.worked[5]
    jewel = nb.friction_ratio(nb.circle_load, nb.jewel_torque)
    assert 3 < nb.ball_axial.relative_size < nb.evaluated(nb.ball_size, {nb.alpha: np.pi / 4}) < 4
    says(
        f"force of {4.448 * nb.AXIAL_LOAD:.0f} N",
        f"diameter of {nb.thin:.4f} in",
        f"torque is {nb.evaluated(nb.M_ref, {}):.4f} lbf·in",
        f"{ring.relative_size:.2f} times that diameter",
        f"{ring.friction_ratio:.2f} times that torque",
        rf"= {hemisphere.relative_size:.2f} and $\Delta$ = {hemisphere.friction_ratio:.2f}",
        rf"depth of ${nb.shear_depth:.2f}\,a$",
        rf"stress is ${nb.shear(nb.shear_depth):.2f}\,p_0$",
        rf"give $\Delta$ = {float(sp.simplify(jewel)):.2f}",
    )


def test_the_remarks_on_the_reproduction(nb, ours, says):
    smallest, largest = (
        ours("case-2-size", f"{row}: diameter") for row in ("Wide ring, η = 0", "Thin ring, η = 1")
    )
    others = [nb.under_radial_load("torus", 90), nb.under_radial_load("cone", 45), nb.ball_radial]
    assert all(other.friction_ratio > nb.under_radial_load("sphere", 90).friction_ratio for other in others)
    assert 3 < 453.6 * nb.standard_load < 4 and round(nb.AXIAL_LOAD / nb.standard_load, -3) == 2000
    assert round(0.383 / nb.displaced.offset) == 5
    says(
        f"{smallest:.3f} to {largest:.3f} in ({25.4 * smallest:.2f} to {25.4 * largest:.2f} mm)",
        f"cup radius of {nb.enlarged['cup_radius']:.2f} in",
        f"only {2 * nb.centred.contact_radius:.2f} in across",
        f"is still {nb.with_friction.offset:.3f} in",
    )


def test_the_study_of_the_timer(nb, says):
    results = nb.timer_study
    cone, journal = results.loc["Solid cone"], results.loc["Olive-hole journal"]
    first, last = results.nsmallest(6, "M_r"), results.nlargest(3, "M_r")
    assert results.M_r_minimum.idxmin() == "Solid cone" and results.M_a.idxmin() == "Olive-hole journal"
    assert cone.d_r < 0.01 and results.d_a["Solid hemisphere"] < journal.d_r / 2
    assert 2.7 < first.M_r_minimum.max() / first.M_r_minimum.min() < 3
    assert list(last.M_r / first.M_r.mean()) == pytest.approx([2, 2, 2], abs=0.3)
    extremes = nb.chart_ratios[[0, -1]] * nb.AXIAL_LOAD
    ends = [nb.design(form, nb.timer_duty, transverse_load=extremes) for form in nb.timer_forms.values()]
    best = np.argmin([each.transverse_torque for each in ends], axis=0)
    assert list(results.index[best]) == ["Solid cone", "Solid hemisphere"]
    says(
        f"the torque of the journal by {100 * (1 - journal.M_r / nb.timer_journal_torque):.1f} %",
        f"{100 * cone.M_r_minimum / journal.M_r_minimum:.0f} % of the torque",
        f"{first.M_r.min():.4f} to {first.M_r.max():.4f} lbf·in",
        f"factor of up to {first.M_a.max() / first.M_a.min():.1f}",
        f"$E^*/p_0$ = {nb.MODULUS / nb.ALLOWABLE:.0f}",
    )


def test_the_default_parameters_repeat_the_study_of_the_timer(nb):
    assert list(nb.your_study.d_r / 0.0254) == pytest.approx(list(nb.timer_study.d_r), rel=0.002)
    assert list(nb.your_study.M_a / 0.112985) == pytest.approx(list(nb.timer_study.M_a), rel=0.002)


def test_the_study_responds_to_other_inputs(nb):
    """A hollow cone under axial load alone has the formulas of a cone clutch."""
    duty = {"axial_load": 500, "transverse_load": 0, "allowable_pressure": 2e7, "friction": 0.1}
    results = nb.study(nb.candidates(0.5, 30), duty | {"modulus": 3e9}, practical_diameter=1e-3)
    cone, diameter = results.loc["Hollow cone"], np.sqrt(4 * 500 / (np.pi * 2e7 * (1 - 0.5**2)))
    assert [cone.d_a, cone.d, cone.d_r, cone.M_r] == pytest.approx([diameter, diameter, 0, 0])
    friction_radius = diameter / 3 * (1 - 0.5**3) / (1 - 0.5**2) / np.cos(np.pi / 6)
    assert cone.M_a == pytest.approx(0.1 * 500 * friction_radius)
    assert set(nb.size_table(results, "m", "N·m")["Governing load"]) == {"axial"}
    ranking = nb.ranking_table(results, "m", "N·m")
    assert "Rank by $M_r$" not in ranking and ranking.Bearing.iloc[0] == "Olive-hole journal"
    assert ranking["Rank by $M_a$"].is_monotonic_increasing


def test_the_error_in_the_torus(nb, says):
    printed = nb.source.printed("table-4").to_numpy()
    excess = 100 * (printed / nb.under_axial_load("torus", "cosine", hole=nb.printed_holes).relative_size - 1)
    torus, sphere, running = nb.worked[8], nb.worked[6], nb.timer_study.M_r_minimum
    assert nb.mistaken_size(nb.printed_holes) == pytest.approx(printed, rel=0.003)
    assert nb.mistaken_size(0.6) > sphere.relative_size > torus.relative_size
    says(
        f"torus {excess[1]:.0f} to {excess[-1]:.0f} % too large",
        f"tip up to {excess.max():.0f} % too large",
        f"pivot up to {excess.max():.0f} % too large",
        f"is {torus.relative_size:.3f}, not 1.695",
        f"is {torus.friction_ratio:.2f}, not 3.81",
        f"are {sphere.relative_size:.3f} and {sphere.friction_ratio:.2f}",
        f"{running['90° torus']:.4f} lbf·in, compared with {running['Hollow hemisphere']:.4f}",
    )


def test_the_clearance_of_the_journal(nb, says):
    def pressure(clearance, **options):
        return pivot.olive_hole(**nb.journal, clearance=clearance, **options).peak_pressure

    loose = nb.by_elements.peak_pressure
    radius = float(nb.bore_radius.subs({nb.d: 0.025, nb.c_d: 0.0005}))
    patch = hertz.point_contact(load=nb.RADIAL_LOAD, rx=radius, ry=nb.olive_radius, modulus=nb.MODULUS)
    assert 1e-5 < patch.approach < 1e-4
    assert 0.95 < nb.by_hertz.peak_pressure / loose < 1 and 29 < np.degrees(nb.by_hertz.half_arc) < 33
    assert (nb.ellipse.peak_pressure < nb.elements[1:]).all()
    assert pressure(0) == pytest.approx(nb.ALLOWABLE, rel=0.05)
    assert pressure(0.0001) == pytest.approx(300_000, rel=0.01)
    assert pressure(0.05, method="hertz") == pytest.approx(pressure(0.05), rel=0.005)
    assert pressure(0.0005, cells=10) == pytest.approx(loose, rel=0.003)
    says(
        f"pressure to {spaced(loose)} psi",
        f"factor of {loose / nb.ALLOWABLE:.2f}",
        f"by about {100 * (loose / nb.ALLOWABLE - 1):.0f} %",
    )


def test_the_clearance_of_the_hemisphere(nb, says):
    small, large = nb.hemisphere_diameters
    assert nb.hemisphere_overload(small) > nb.by_elements.peak_pressure / nb.ALLOWABLE
    assert nb.hemisphere_overload(large) < 0.7
    for diameter in (small, large):
        radius = np.sqrt(1.5 * nb.AXIAL_LOAD / (np.pi * nb.hemisphere_overload(diameter) * nb.ALLOWABLE))
        assert 0.5 < 2 * radius / diameter < 1
    relative = nb.evaluated(nb.required_radius, {})
    fits = [nb.evaluated(nb.maximum_clearance, {nb.R_0: relative, nb.d: d}) for d in (small, large)]
    says(f"$R_0$ is {relative:.2f} in", f"{fits[0]:.4f} in for the small", f"{fits[1]:.4f} in for the larger")


def test_a_small_hole_can_reduce_the_size(nb, says):
    def gain(sizes):
        return 100 * (1 - sizes.min() / sizes[0])

    triangular = nb.under_axial_load("flat", "linear", hole=nb.holes, slope=1).relative_size
    for shape, law in (("flat", "linear"), ("torus", "cosine")):
        assert 0 < gain(nb.under_axial_load(shape, law, hole=nb.holes).relative_size) < 1.2
    says(f"hole ratio of {nb.holes[triangular.argmin()]:.2f}", f"pivot {gain(triangular):.0f} % smaller")


def test_the_minor_errata_and_the_notes(nb, ours, says):
    hollow = nb.under_radial_load("sphere", 30)
    rounded = nb.sapphire["Torque"] * (0.00537 / nb.standard_radius * nb.MODULUS / 21e6) ** 3
    assert [rounded] * 2 == pytest.approx([8.98e-8, 8.96e-8], rel=0.004, abs=0)
    says(
        f"is {20 * nb.work_per_rpm:.6f} lbf·in, not 0.0000188",
        f"is {20 * nb.work_per_rpm / 0.0000188:.2f} times the printed",
        f"$A$ is {ours('30-hollow', ':: A'):.5f}",
        f"sphere is {100 * (0.0079 / ours('30-hollow', ':: A') - 1):.0f} % too high",
        rf"is {hollow.relative_size:.2f}, not 2.71, and $\Delta_r$ is {hollow.friction_ratio:.2f}",
        f"= {ours('case-2-size', 'Thin ring, η = 0: D'):.2f}, not 2.23",
        f"a diameter of {ours('case-2-size', 'Thin ring, η = 0: diameter'):.4f} in",
        f"= {ours('case-7-torque', 'Δ/D³'):.3f}, not 1.42",
        f"= {ours('case-7-torque', ': Δ'):.3f}, not 2.77",
        f"is {nb.ball_axial.relative_size:.2f} times as large",
        f"is {nb.displaced.offset:.4f} in, not 0.0798",
        f"a ball {100 * (nb.radial_to_axial['Ball in a cone'] - 1):.0f} % larger",
        f"our {nb.ball_radial.relative_size:.2f} and {nb.ball_radial.friction_ratio:.2f}",
        f"give {ours('hemisphere-torque', 'such pivots'):.4f} lbf·in",
        f"{2 * nb.hemisphere.M_r_minimum:.4f} lbf·in, is correct",
        f"1.429 instead of {nb.sphere_size(90, 0.5):.3f}",
        f"0.291 instead of {ours('90-hollow', 'tan γ'):.3f}",
        f"1.83 instead of {1e6 * nb.glass['Approach']:.2f}",
        f"59.5 instead of {1e6 * nb.sharp['a']:.1f}",
        rf"${nb.sapphire['Torque'] * 1e8:.2f} \times 10^{{-8}}$",
        f"with our {nb.sphere_size(20):.3f}",
    )


def test_running_in(nb, says):
    point = {nb.r_o: 1, nb.r_i: nb.kappa, nb.p_0: 1, nb.mu: 1}
    size = nb.relative_size(nb.worn_ring_load)
    friction = nb.friction_ratio(nb.worn_ring_load, nb.worn_ring_torque)
    for ratio, best in ((size, 1 / 2), (friction, 1 / 3)):
        minimum = optimize.minimize_scalar(sp.lambdify(nb.kappa, ratio.subs(point)), bounds=(0.1, 0.9))
        assert minimum.x == pytest.approx(best, abs=1e-4)
    axial = nb.under_axial_load
    worn, new = axial("flat", "wear"), axial("flat", "uniform")
    assert 0.95 < (worn.friction_ratio / worn.relative_size) / (new.friction_ratio / new.relative_size) < 1
    for law in ("uniform", "cosine", "wear"):
        assert axial("torus", law).friction_ratio < axial("sphere", law).friction_ratio
    extra = [
        100 * (axial(shape, "wear").relative_size / axial(shape, "cosine").relative_size - 1)
        for shape in ("flat", "sphere", "torus")
    ]
    says(f"{min(extra):.0f} to {max(extra):.0f} % larger", f"needs a {extra[0]:.0f} % larger")
    torque_ratio = (nb.worn_torque / nb.worn_load) / (nb.flat_torque / nb.flat_load)
    ring, disc = (100 * float(1 - torque_ratio.subs({nb.r_o: 1, nb.r_i: hole})) for hole in (0.6, 0))
    says(rf"by {ring:.0f} % for $\kappa$ = 0.6", f"by {disc:.0f} % for a solid disc")


def test_strength_and_combined_loads(nb, says):
    bending = nb.normal_stress.subs({nb.F_a: 0, nb.kappa: 0, nb.L: nb.d})
    capacity = np.pi * nb.timer_study.d_r["Solid cone"] ** 2 / 4 * nb.ALLOWABLE
    radial_part = 2 * nb.RADIAL_LOAD * np.sqrt(0.5) / np.hypot(np.sqrt(0.5), nb.FRICTION)
    full_contact = (nb.AXIAL_LOAD + radial_part) / capacity
    assert nb.combined_overload("Solid hemisphere") < full_contact < nb.combined_overload("Solid cone")
    says(
        f"stress of {spaced(nb.evaluated(bending, {nb.d: 0.020}))} psi",
        f"only {nb.hemisphere.d_a:.4f} in",
        f"stress of {spaced(nb.evaluated(bending, {nb.d: 0.0112}))} psi",
        f"to about {full_contact:.1f}",
    )


def test_the_vee_jewel_under_combined_loads(nb, says):
    torque = pivot.rubbing(**nb.vee, **nb.timer_loads).torque
    doubling = np.interp(2 * nb.centred.torque, nb.vee_torque, nb.load_ratios)
    assert round(torque / nb.timer_journal_torque) == 10
    says(f"{100 * doubling:.0f} % of the axial load", f"torque is {torque / nb.centred.torque:.0f} times")


def test_heat_and_wear(nb):
    flat_end, olive_hole = (list(row.values())[1:3] for row in nb.spindle_rows)
    assert flat_end[0] == pytest.approx(flat_end[1]) and olive_hole[1] > 100 * olive_hole[0]
    assert flat_end[0] / nb.rim_speed < 0.002 * nb.allowable_pressure and nb.hours["Tool steel, h"] < 8
    for pressure in (np.ones(400), np.sqrt(1 - nb.ring_radii**2), 1 / nb.ring_radii):
        rises, bound = nb.temperatures(pressure)
        assert rises[0] == pytest.approx(1) and rises.max() <= 1.001 * bound
    assert bound == pytest.approx(1)
    errors = [abs(nb.simulated_wear(nb.tip_time, steps) - 0.2) for steps in (25, 100, 400)]
    assert errors[0] > errors[1] > errors[2] and errors[2] < 2e-4


def test_the_solutions(nb, says):
    needle, remedy = nb.needle, np.exp(nb.log_radius)
    steeper = nb.design(("cone", np.arange(15, 90), 0), nb.timer_duty)
    assert (np.diff(steeper.transverse_torque) < 0).all()
    assert nb.loose_pressure(remedy) == pytest.approx(nb.ALLOWABLE, rel=1e-4)
    point = {nb.F_a: 20, nb.p_0: 1e9, nb.mu: 0.15}
    shaft = {"diameter": 0.8, "axial_load": 40, "moment": 15 * 1.2, "torque": 3}
    says(
        f"radius of {1e6 * nb.evaluated(nb.r_ref, point):.1f} µm",
        f"torque of {1e6 * nb.evaluated(nb.M_ref, point):.0f} µN·m",
        f"$a$ = {1e6 * needle.contact_radius:.2f} µm",
        f"gives {needle.peak_pressure / 1e6:.0f} MPa",
        f"at {(2e9 / needle.peak_pressure) ** 3:.2f} times gravity",
        rf"$\alpha$ = {optimize.brentq(nb.size_imbalance, 1, 89):.1f}°",
        f"radius gives {spaced(nb.loose_pressure(nb.olive_radius))} psi",
        f"0.05 in gives {spaced(nb.loose_pressure(0.05))}",
        f"is {remedy:.3f} in, which is {remedy / nb.olive_radius:.1f} times",
        f"lives is {float(nb.hemisphere_width / nb.R):.3f}",
        f"pressure is {nb.evaluated(nb.flat_pressure, nb.plastic) / 1e6:.2f} MPa",
        f"normal stress is {float(nb.normal_stress.subs(nb.shaft)):.0f} MPa",
        f"shear stress of {float(nb.shear_stress.subs(nb.shaft)):.1f} MPa",
        f"Mises stress is {pivot.shaft_stress(**shaft):.0f} MPa",
        f"gives {float(nb.bending_diameter.subs(nb.shaft | {nb.sigma: 250})):.3f} mm",
    )


def test_the_close_fitting_vee_jewel(nb, says):
    force, angle = np.hypot(nb.AXIAL_LOAD, nb.RADIAL_LOAD), np.radians(nb.load_angle)
    tip, cup, difference = 0.035, 0.04078, 0.002 / np.sin(angle)
    relative = nb.evaluated(nb.required_radius, {nb.F_a: force, nb.p_0: 285_000})
    largest = optimize.brentq(lambda radius: radius**2 / (relative - radius) - difference, 0.001, 0.1)
    jewel = pivot.vee_jewel(axial_load=force, cup_radius=cup, tip_radius=tip, **nb.timer_materials)
    assert 284_000 < jewel.peak_pressure <= 285_000
    sliding = nb.FRICTION * nb.RADIAL_LOAD * tip
    fit = {"diameter": 2 * tip, "clearance": 2 * (cup - tip)}
    integrated = pivot.rubbing(**nb.vee | fit, **nb.timer_loads).torque
    assert integrated == pytest.approx(sliding, rel=0.04) and 3 < integrated / nb.centred.torque < 3.5
    says(
        rf"{force:.2f} lbf, at $\theta$ = {nb.load_angle:.1f}°",
        f"$R_0$ = {relative:.3f} in",
        f"to {difference:.4f} in",
        f"less than {largest:.3f} in",
        f"{cup} in give an offset of {(cup - tip) * np.sin(angle):.4f} in",
        f"lies {tip * np.sin(angle):.4f} in",
        f"about {sliding:.3f} lbf·in",
        f"= {jewel.contact_radius / tip:.2f} is rather large",
    )
