from dataclasses import replace
from functools import partial

import numpy as np
import pytest
import sympy as sp
from scipy import stats

from bearinglib.compare import identical
from bearinglib.models import conical

VACUUM = -101_325.0
FARRS_ANGLE = np.radians(45)


def test_the_study_responds_to_another_cone(nb):
    """Its curves for a cone quite unlike Farr's are those of the SymPy derivation."""
    cone = conical.ConicalBearing(radius=0.04, half_angle=np.radians(20), radial_clearance=60e-6)
    duty, ratios = {"viscosity": 0.03, "speed": 200, "supply_pressure": 4e5}, np.array([0.01, 0.5, 0.9])
    rings = nb.study(conical.solve_rings, cone, duty, ratios)
    groups = sp.lambdify((nb.epsilon, nb.beta), [nb.load_number, nb.friction_number])
    assert np.array([rings.M, rings.J]) == pytest.approx(np.array(groups(ratios, cone.half_angle)))
    normal_load = rings.F_r * np.cos(cone.half_angle) + np.pi * 0.04**2 * 4e5 * np.sin(cone.half_angle)
    assert rings.K.to_numpy() == pytest.approx(0.04 / 60e-6 * rings.F_j / normal_load)
    film = nb.study(partial(conical.solve, cells=16), cone, duty | {"supply_pressure": 0}, ratios)
    assert rings.M[0] / film.M[0] == pytest.approx(1 / (1 + 2 * np.sin(cone.half_angle)) ** 2, rel=2e-3)


def test_your_bearing_is_marked_at_the_same_load_on_both_curves(nb):
    for curve, ratio in ((nb.your_farr_curve, nb.your_farr_ratio), (nb.your_model_curve, nb.solved.ratio)):
        assert curve.F_r[curve.epsilon == ratio].item() == pytest.approx(nb.your_load, rel=0.01)


def test_the_explorers_three_experiments(nb):
    start = {"degrees": 45, "share": 0.7, "kilopascals": nb.controls["kilopascals"].value}

    def panel(cavitation, **moved):
        (ax,) = (ax for ax in nb.draw(**start | moved, cavitation=cavitation).axes if ax.get_legend())
        return ax

    def difference(degrees):
        model, farr = (line.get_ydata() for line in panel("none", degrees=degrees).lines)
        return np.abs(model - farr).max() / np.ptp(farr)

    assert difference(1) < 0.02 and difference(45) > 0.2
    assert "error 100 %" in panel("reynolds", kilopascals=0).get_title("left")
    well_supplied = panel("reynolds", kilopascals=nb.controls["kilopascals"].high).get_title("left")
    assert float(well_supplied.split()[-2]) < 5
    assert panel("conserving", kilopascals=0).get_title("left").startswith("Load 0")


def test_the_overestimate_of_the_load(nb, says):
    factor = partial(nb.correction_factor, FARRS_ANGLE)
    median, centred = np.median(nb.overestimate), factor(1e-4)
    assert 1 / factor(np.median(nb.farr_ratios)) == pytest.approx(median)
    assert 1 / factor(0.4) > 5 and round(6 * (1 - centred)) == 5
    says(
        f"typical test is {median:.1f} times",
        f"{median:.1f} times too high at the eccentricity",
        f"typically {median:.1f} times",
        f"his load is {1 / factor(0.5):.1f} times",
        f"is {min(nb.overestimate):.1f} to {max(nb.overestimate):.1f} times",
        f"of {np.median(nb.farr_ratios):.2f}, it is {median:.1f} times",
        f"$C_F$ = {centred:.3f}",
        f"10° loses {round(100 * (1 - nb.correction_factor(np.radians(10), 0.5)), -1):.0f} %",
    )


def test_the_factors_depend_on_neither_clearance_nor_supply(nb):
    for clearance, supply in ((5e-6, 0), (500e-6, 1e5)):
        cone = replace(nb.mapped_cone, radial_clearance=clearance, feed_radius=1e-5)
        state = {"viscosity": 0.01, "speed": 100, "eccentricity_ratio": 0.5, "supply_pressure": supply}
        found = conical.solve(cone, **state).radial_load / conical.solve_rings(cone, **state).radial_load
        assert found == pytest.approx(nb.correction_factor(FARRS_ANGLE, 0.5), rel=1e-3)


def test_a_feed_hole_reduces_the_load(nb, says):
    holes = nb.mapped_cone.radius * np.array([0, 1 / 8, 1 / 2, nb.best_hole])
    cones = replace(nb.mapped_cone, feed_radius=holes)
    closed, *holed = conical.solve(cones, viscosity=1, speed=1, eccentricity_ratio=0.5).radial_load
    small, wide, best = 100 * (1 - holed / closed)
    assert best == pytest.approx(200 / 3, abs=2)
    says(f"capacity by {small:.0f} %", f"reduces it by {wide:.0f} %")


def test_the_errata(nb, says):
    minimum, median = nb.farr_films.least_pressure, 0.5**0.25
    assert (minimum < 0).all() and round(median, 2) == 0.84
    assert identical(sp.integrate(nb.load_per_ring, (nb.r, 0, median * nb.R)), nb.load / 2)
    assert round(2 / 3 * nb.three_values.std(ddof=1), 4) == 0.0106
    says(
        f"ambient in all {len(minimum)} readings",
        f"below vacuum in {sum(minimum < VACUUM)}",
        f"{-VACUUM / nb.PSI:.1f} psi below",
        f"only {100 * nb.thrust_ratio(1 / 8):.0f} % of the value",
        f"only {100 * nb.torque_ratio(0.92):.0f} % of the torque",
        f"typically {nb.ratio_to_journal:.1f} times",
        f"but {nb.ratio_to_cup:.0f} times",
        f"factor of {nb.ratio_to_cup:.0f} to a factor of {nb.ratio_to_model.median():.0f}",
        f"only {(median - float(nb.centroid / nb.R)) * nb.RIM_RADIUS:.2f} in nearer",
        f"distance is {float(nb.centroid / nb.R) * nb.RIM_RADIUS:.1f} in",
        f"error of {nb.probable_error:.4f}, and twice this is {2 * nb.probable_error:.4f}",
    )


def test_the_minimum_of_the_friction_curve(nb, says):
    constant, varying = nb.constant_load_curve, nb.varying_load_curves["Gulfcrest C"]
    assert constant.M[constant.K.idxmin()] == pytest.approx(nb.load_number_at_minimum, rel=0.03)
    for _, rows in nb.load_series.groupby("oil"):
        assert rows.M.max() / rows.M.min() == pytest.approx(3)
    at_constant_load = nb.known[nb.known.table.isin([1, 3])]
    assert at_constant_load.K.idxmin() == at_constant_load.M.idxmin()  # no rise on the left
    says(
        f"$ = {nb.load_number_at_minimum:.3f}, where",
        f"still {100 * (1 - float(nb.ratio_at_minimum)):.0f} %",
        rf"near $\mathcal{{M}}$ = {varying.M[varying.K.idxmin()]:.1f}.",
    )


def test_each_wrong_character_of_note_10_changes_its_formula(nb):
    n, H, gamma = nb.epsilon, nb.H, nb.gamma
    root = sp.sqrt(1 - n**2)
    weight, both = 2 * (1 - n**2) / (2 + n**2), (gamma - 2 * n * sp.sin(gamma)) / root**5
    cubed = nb.integral_from_zero(H**-3)
    assert identical(cubed, both + n**2 * (gamma / 2 + sp.sin(2 * gamma) / 4) / root**5)
    assert not identical(cubed, both + 5 * n**2 * (gamma + sp.sin(2 * gamma)) / root**5)
    bracket = nb.ring_integral((H - 1) * (H**-2 - weight * H**-3))
    assert not identical(bracket, nb.ring_integral((H - 1) * (H**-2 + weight * H**-3)))
    assert identical(bracket, 2 * sp.pi / root - 2 * sp.pi * weight / root**3)
    assert not identical(bracket, 2 * sp.pi / root - 2 * sp.pi * weight / root)


def test_the_readings_and_their_oils(nb, says):
    assert (len(nb.measurements), len(nb.known)) == (61, 18)
    assert nb.known.temperature_f.between(82.5, 85).all()
    assert nb.measurements.groupby("table").oil.nunique().tolist() == [4, 4, 4, 1]
    assert set(nb.repeats.groupby("oil").size()) == {3, 4}
    trial = nb.with_groups(nb.readings.assign(eta=1.6e-6))
    for oil, rows in trial[trial.M.between(0.08, 0.11)].groupby("oil"):
        assert np.allclose(rows.J, nb.three_values, rtol=0.03) == (oil == "Gulfgem A")
    methods = [1e-6 * nb.refitted[oil] / estimate for oil, estimate in nb.estimates.items()]
    assert min(methods) > 1.2 and round(max(methods)) == 2
    own_scatter = nb.repeats.groupby("oil").reading.std()["Gulfgem A"]
    says(
        f"by about {round(100 * nb.scatter / nb.median_signal, -1):.0f} %",
        f"uncertainty is {round(100 * own_scatter / nb.median_signal, -1):.0f} %",
        f"1 µreyn is {nb.PSI / 1e3:.1f} mPa·s",
        f"gives {nb.TENSION_PER_DIVISION:.6f} lb",
        f"gives {nb.fitted_calibration:.6f} lb",
        *(f"load would be {abs(nb.stack_error(nb.load_per_ring, end)):.0f} %" for end in (0, 1)),
    )


def test_the_unexplained_torque(nb, says):
    intercepts = [line.intercept for line in nb.fitted_lines.values()]
    intercept, speeds = np.mean(intercepts), (nb.known.table == 1).to_numpy()
    friction = nb.farr_films.friction_force[speeds] / nb.LBF
    by_farr = stats.linregress(nb.known.omega[speeds], friction).intercept
    assert by_farr == pytest.approx(nb.sample.F_r * 0.010 / (0.75 * nb.RIM_RADIUS), rel=0.05)
    assert intercepts == pytest.approx([0.02] * 4, abs=0.0025)
    assert np.median(nb.model_films.least_pressure) < VACUUM
    assert (nb.measurements.F_r > nb.measurements.F_a).sum() == 8
    for oil, line in nb.fitted_lines.items():
        assert line.slope > 0 and (line.pvalue > 0.05) == (oil == "Gulfgem A")
    for _, rows in nb.measurements[nb.measurements.table == 3].groupby("oil"):
        assert stats.linregress(rows.c_r, rows.F_j).slope < 0
    excess = (nb.measured_torque / nb.farr_films.journal_torque).iloc[nb.largest_M]
    margin = excess * nb.scatter / (nb.known.reading.iloc[nb.largest_M] - 50)
    says(
        f"between {nb.ratio_to_model.min():.1f} and {nb.ratio_to_model.max():.1f} times",
        f"is {round(100 * intercept / nb.known.F_j.median(), -1):.0f} % of the median",
        f"intercept, {by_farr:.3f} lb",
        f"offset of {intercept * 0.75 * nb.RIM_RADIUS / nb.sample.F_r:.3f} in",
        f"adds {nb.added_friction:.0f} %",
        f"is {100 * (excess - 1):.0f} ± {100 * margin:.0f} %",
        f"rise of {np.ptp(nb.known[nb.known.table == 4].reading):.1f} divisions",
    )


def test_the_cavitation_models(nb, says):
    full, classical, conserving = nb.full_film, nb.swift_stieber_film, nb.conserving_film
    assert conserving.flow == pytest.approx(full.flow) and 3 < classical.flow / conserving.flow < 4
    assert conserving.radial_load == pytest.approx(classical.radial_load, rel=0.06)
    assert full.least_pressure < 10 * VACUUM
    assert max(classical.attitude_angle, conserving.attitude_angle) < np.pi / 2
    excess = nb.rig_swift_stieber.flow / nb.rig_conserving.flow
    assert (np.diff(excess) < 0).all() and (np.diff(nb.rig_conserving.cup_torque) > 0).all()
    assert nb.rig_conserving.least_film == pytest.approx(nb.rig_swift_stieber.least_film, rel=0.02)
    measured = nb.repeats[nb.repeats.oil == "Gulfgem A"].F_j.mean() * nb.LBF * 0.75 * nb.rig.radius
    says(
        f"flow rate of {conserving.flow / nb.ML_PER_MIN:.1f} mL/min",
        f"is {excess[0]:.0f} times that of the mass-conserving model",
        f"only {round(100 * nb.rig_conserving.cup_torque[2] / measured, -1):.0f} % of the measured",
    )


def test_the_spindle_under_both_loads(nb, says):
    supply = nb.position.feed_pressure
    centrifugal = nb.spindle.centrifugal_pressure(870, nb.spindle_duty["speed"])
    assert nb.spindle_films.thrust == pytest.approx([1000] * 4, rel=1e-5)
    assert (np.diff(supply) < 0).all() and nb.position.lift.argmax() == 3
    assert centrifugal < 0.1 * supply.min()
    assert nb.rig.centrifugal_pressure(870, nb.rig_duty["speed"]) < 0.01 * nb.rig_supply
    says(
        f"load of {1000 / np.tan(nb.spindle.half_angle):.0f} N",
        f"pressure of {nb.spindle.lift_off_pressure(1000) / 1e3:.0f} kPa",
        f"at most {supply.max() / 1e3:.0f} kPa",
        f"centrifugal pressure is {centrifugal / 1e3:.0f} kPa",
    )


def test_the_taper(nb, says):
    tapers, loads = nb.tapered.taper, nb.rotating.radial_load
    centring = nb.at_rest.radial_load * np.cos(nb.at_rest.attitude_angle)
    assert (np.sign(centring) == np.sign(tapers)).all() and (np.diff(loads) < 0).all()
    difference = np.interp(1, tapers, nb.tapered.angle_difference)
    blunt = replace(nb.tapered, angle_difference=difference)
    remaining = conical.solve(blunt, viscosity=0.01, speed=100, eccentricity_ratio=0.2).radial_load
    says(
        f"only {np.degrees(difference):.2f}° between",
        f"to only {np.degrees(difference):.2f}°",
        f"lost {100 * (1 - remaining / loads[tapers == 0].item()):.0f} %",
    )


def test_the_solutions(nb, says):
    power = 2 * nb.sin_beta * nb.h_0**3 * nb.F_a**2 * sp.log(nb.R / nb.r_i)
    power /= 3 * sp.pi * nb.eta * (nb.R**2 - nb.r_i**2) ** 2
    assert identical(nb.pumping_power, power, near={nb.R: 2})
    assert identical(nb.cosine_at_peak, -3 * nb.epsilon / (2 + nb.epsilon**2))
    starved = replace(nb.example_cone, feed_radius=0.005)
    state = {"viscosity": 0.02, "speed": 1500 * nb.RPM, "eccentricity_ratio": 0.8, "supply_pressure": 1e5}
    classical = conical.solve(starved, **state, cavitation="reynolds")
    conserving = conical.solve(starved, **state, cavitation="conserving")
    assert 200 < conserving.power_loss / (1.65e6 * conserving.flow) < 300
    says(
        f"= {nb.floating_psi:.2f} psi",
        f"would give {nb.rig_supply / nb.PSI:.2f} psi",
        f"= {nb.lift_off_psi:.1f} psi",
        f"deliver {nb.lift_off_psi / nb.floating_psi:.0f} times",
        f"to {nb.peak_angle:.0f}° at",
        f"= {np.degrees(nb.slender_angle):.2f}°",
        f"= {0.5 / np.tan(nb.slender_angle):.1f} diameters",
        f"$r_i/R$ = {nb.best_hole:.3f}",
        f"needs {nb.relative_power(1 / 8) / nb.relative_power(nb.best_hole):.2f} times",
        f"{classical.power_loss:.0f} W and an outflow of {classical.flow / nb.ML_PER_MIN:.0f} mL/min",
        f"= {1e6 * starved.normal_clearance:.1f} µm",
        f"gives {conserving.flow / nb.ML_PER_MIN:.2f} mL/min",
        f"only {100 * nb.true_flow / classical.flow:.0f} % of the outflow",
        f"harmless {33 / (1.65e6 * classical.flow):.0f} K",
        f"by {nb.temperature_rise:.0f} K",
        f"= {float(nb.limiting_speed):.0f} rad/s, or {round(float(nb.limiting_speed) / nb.RPM, -1):.0f} rpm",
    )


def test_the_better_experiment(nb, says):
    cone = replace(nb.rig, radial_clearance=0.002 * nb.INCH)
    duty = {"viscosity": 1.6e-6 * nb.PSI, "speed": 591 * nb.RPM}
    by_farr = conical.ring_eccentricity(cone, **duty, radial_load=0.966 * nb.LBF)
    by_model = conical.eccentricity(cone, **duty, radial_load=0.966 * nb.LBF)
    rings = conical.solve_rings(cone, **duty, eccentricity_ratio=by_farr)
    film = conical.solve(cone, **duty, eccentricity_ratio=by_model)
    says(
        f"only {-film.least_pressure / nb.PSI:.0f} psi of suction",
        f"displacement of {50.8 * by_farr:.0f} µm",
        f"predicts {50.8 * by_model:.0f} µm",
        f"differ by only {100 * abs(film.cup_torque / rings.cup_torque - 1):.0f} %",
    )
