from dataclasses import replace

import numpy as np
import pytest
import sympy as sp
from scipy import optimize, special

from bearinglib.models import arched, hertz, skidding
from bearinglib.sheets import arched as arched_sheet

MM, RPM = 1e-3, np.pi / 30


def tens(value):
    return f"{round(float(value), -1):.0f}"


def solved_life_ratio(nb, width, load, cells=96):
    grooves = nb.conventional, replace(nb.conventional, arch=width)
    fields = (arched.seated_ball(one, load=load, cells=cells) for one in grooves)
    conventional, in_arch = (np.trapezoid(field.line_load**4.5, field.position) for field in fields)
    return (conventional / in_arch) ** 0.9


def test_the_study_follows_the_bearing(nb):
    lists = nb.report_arches, nb.report_thrusts, nb.report_speeds
    fewer = nb.study(replace(nb.conventional, balls=18), *lists)
    carried = 18 * fewer["Inner load"] * np.sin(np.radians(fewer["Inner angle"]))
    assert carried.to_numpy() == pytest.approx(fewer.axial_load.to_numpy())
    assert (fewer.Life != nb.report_study.Life).all()
    assert (fewer.Gain != nb.report_study.Gain)[fewer.arch > 0].all()


def test_the_study_follows_its_lists_and_survives_a_point_without_a_solution(nb):
    results = nb.study(nb.conventional, [0.3 * MM, 2 * MM], [9000.0], np.array([5000, 17_000]) * RPM)
    assert results.Life.isna().tolist() == [False, False, True, True]
    bearing, duty = replace(nb.conventional, arch=0.3 * MM), {"axial_load": 9000, "speed": 17_000 * RPM}
    assert results.Gain[1] == pytest.approx(nb.gain(bearing, **duty))


def test_the_tables_of_your_bearing_mark_each_ellipse_that_crosses_the_tip(nb):
    crossing = (nb.margins < 0).ravel().tolist()
    lives = [text for row in nb.study_rows if row[0] == "Life, h" for text in row[1:]]
    gains = [text for row in nb.gain_rows for text in row[2:]]
    assert [text.startswith("†") for text in lives] == crossing
    assert [text.startswith("†") for text in gains] == crossing[21:]
    assert nb.your_study.Life.to_numpy() == pytest.approx(nb.report_study.Life.to_numpy(), rel=1e-3)


def test_the_gain_of_equation_76(nb):
    formula = nb.source.formula("eq-76").rhs
    lives = {"L_arched": nb.with_arch.life_hours, "L_plain": nb.without_arch.life_hours}
    value = formula.subs({symbol: lives[symbol.name] for symbol in formula.free_symbols})
    assert float(value) == pytest.approx(nb.gain(nb.narrow, **nb.reference))


def test_the_verdict_and_the_optimum_arch(nb, says):
    model, corrected, equal_force, outer_control = nb.assumption_gains.values()
    narrow, just_clear, wider, widest_good, _ = corrected
    optima = [nb.every_arch.arch[gains.argmax()] / MM for _, gains in nb.gain_curves.values()]
    assert optima == pytest.approx([0.28, 0.3, 0.45], abs=0.02)
    assert all(abs(gains[0]) < 10 for _, gains in nb.gain_curves.values())
    assert 100 + wider > 0.99 * (100 + corrected.max()) and tens(wider) == tens(widest_good)
    assert model[0] == pytest.approx(306, abs=1)
    assert (np.diff(corrected - equal_force) > 0).all()
    says(
        f"{len(nb.compared)} values in its seven tables, {(nb.compared.verdict == 'agrees').sum()} agree",
        f"of {tens(narrow)} %, not 306 %",
        f"the gain at {tens(narrow)} %",
        f"estimate {tens(narrow)} % more life",
        f"contacts, and gives about {tens(wider)} %",
        f"0.25 mm gains about {tens(wider)} %",
        f"0.25 mm gives about {tens(wider)} %",
        f"and it gains about {tens(wider)} %",
        f"take {tens(wider)} % as our estimate",
        f"only about {tens(just_clear)} %",
        f"would be {tens(equal_force[2])} % if",
        f"{tens(outer_control[2])} % under outer-raceway control",
    )


@pytest.mark.parametrize("duty", ["reference", "faster"])
def test_a_tip_margin_of_zero_still_overestimates_the_life(nb, says, duty):
    def state(width):
        return arched.solve(replace(nb.conventional, arch=width), **getattr(nb, duty))

    width = optimize.brentq(lambda one: state(one).tip_margin, 0.1 * MM, 0.4 * MM, xtol=1e-8)
    load = state(width).left_load + state(width).right_load
    words = f"about {100 * (nb.ideal_ratio / solved_life_ratio(nb, width, load) - 1):.0f} % too high"
    says(words)
    method = " ".join(arched_sheet.method(nb.sheet).split())
    assert words in method and "0.25 to 0.30 mm" in method
    if duty == "reference":
        says(f"zero for an arch of {width / MM:.2f} mm")
        assert f"from {width / MM:.2f} mm" in method


def test_only_the_lower_orbital_speed_lifts_the_gain_above_the_ideal_ratio(nb, says):
    for duty in (nb.reference, nb.faster):
        bearings = nb.narrow, nb.with_equal_force(nb.narrow, **duty), nb.conventional
        with_arch, equal_force, conventional = (arched.solve(one, **duty) for one in bearings)
        assert equal_force.centrifugal_force == pytest.approx(conventional.centrifugal_force, rel=2e-3)
        assert equal_force.life_hours / conventional.life_hours < nb.ideal_ratio
        assert with_arch.right_angle > conventional.right_angle
        assert with_arch.inner_angle < conventional.inner_angle
    says(f"the {100 * (nb.ideal_ratio - 1):.0f} % of equation", f"{nb.ideal_ratio:.2f} for every arch")


def test_a_wide_arch_loses_more_through_its_capacity_than_through_its_loads(nb):
    state = arched.solve(replace(nb.conventional, arch=np.array([0.254, 0.762]) * MM), **nb.reference)
    load, capacity = state.left_load + state.right_load, state.right.capacity
    assert 1 < load[1] / load[0] < capacity[0] / capacity[1]


def test_a_vanishing_arch_reduces_the_inner_angle_and_the_orbital_speed(nb):
    state = arched.solve(replace(nb.conventional, arch=1e-9), **nb.reference)
    assert state.radial_offset < nb.without_arch.radial_offset
    assert state.inner_angle < nb.without_arch.inner_angle
    assert state.orbital_speed < nb.without_arch.orbital_speed


def test_the_typed_formula_for_outer_raceway_control(nb):
    state = arched.solve(nb.wider, ball_axis="outer-control", **nb.reference)
    ratio = 1 - nb.wider.ball_diameter * np.cos(state.inner_angle) / state.loaded_pitch_diameter
    ratio /= 1 + np.cos(state.inner_angle - state.right_angle)
    assert state.orbital_speed == pytest.approx(ratio * nb.reference["speed"])


def test_the_numerical_pressure_passes_its_three_tests(nb):
    whole = hertz.point_contact(load=nb.reference_load, rx=nb.r_x, ry=nb.r_y, modulus=nb.modulus)
    assert nb.pressure_fields[0].peak_pressure.max() == pytest.approx(whole.peak_pressure, rel=0.002)
    assert nb.life_ratios[-1] == pytest.approx(nb.ideal_ratio, rel=0.01)
    coarse = solved_life_ratio(nb, 0.127 * MM, nb.reference_load, cells=48)
    assert coarse == pytest.approx(nb.life_ratio(0.127 * MM), rel=0.002)


@pytest.mark.parametrize(("width", "load"), [(0.1, 1500), (0.19, 9000), (0.28, 6000), (0.55, 3000)])
def test_one_curve_gives_the_interaction_factor_for_any_load(nb, width, load):
    direct = (nb.ideal_ratio / solved_life_ratio(nb, width * MM, load)) ** (10 / 9)
    assert nb.interaction_factor(width * MM, load) == pytest.approx(direct, rel=0.01)


def test_the_overlap_of_erratum_1(nb, says):
    right, left = nb.with_arch.right, nb.with_arch.left
    distances = [0.52 * 22.225 * np.sin(one.angle - nb.narrow.tip_angle) for one in (right, left)]
    three, crossing = (one.sum(axis=(1, 2)) for one in (nb.three_point, nb.three_point & (nb.margins < 0)))
    assert not crossing[3:].any()
    says(
        f"are {right.semi_major / MM:.2f} and {left.semi_major / MM:.2f} mm",
        f"only {distances[0]:.2f} and {distances[1]:.2f} mm",
        f"margin is {nb.with_arch.tip_margin / MM:.2f} mm",
        f"and {nb.with_wider_arch.tip_margin / MM:+.2f} mm",
        f"{crossing[1]} of the {three[1]} operating points",
        f"{crossing[2]} of the {three[2]} such points",
    )


def test_the_remarks_on_the_bearing_and_its_speeds(nb, says):
    bearing, thrust = nb.conventional, nb.reference["axial_load"]
    assert 9000 < nb.with_arch.centrifugal_force / (9.81 * bearing.ball_mass) < 11_000
    assert 20 < nb.estimated_force / nb.thrust_per_ball < 25
    assert np.degrees(bearing.free_angle) == pytest.approx(25, abs=1e-3)
    assert [sum(nb.components[name]) for name in ("Axial, N", "Radial, N")] == pytest.approx([0, 0], abs=1e-3)
    onset = nb.onset_speed(nb.narrow, thrust)
    angle = np.degrees(arched.solve(nb.narrow, axial_load=thrust, speed=onset).right_angle)
    wide = replace(bearing, arch=nb.report_arches[3:, None])
    at_rest = arched.solve(wide, axial_load=nb.report_thrusts, speed=0)
    assert (at_rest.left_load > 0).all(axis=1).tolist() == [False, True, True, True]
    assert (np.diff(nb.onset_rpm, axis=0) < 0).all() and (np.diff(nb.onset_rpm, axis=1) > 0).all()
    table = nb.printed_block(1)
    says(
        f"play of {bearing.diametral_play / MM:.4f} mm",
        f"{2 * bearing.outer_reach / MM:.3f} mm in this bearing",
        f"contact angle of {np.degrees(nb.narrow.seat_angle):.0f}°",
        f"Near {round(onset / RPM, -2):.0f} rpm",
        f"fallen to {angle:.0f}°",
        f"to {table.loc['Right load', 28_000]:.0f} N",
        f"from {table.loc['Life', 4000]:_.0f} hours to {table.loc['Life', 28_000]:.0f}".replace("_", " "),
    )


def test_the_eight_observations(nb, says):
    def span(values):
        return f"{values.min():.0f} to {values.max():.0f} %"

    at_same_angle, best = nb.gains_at_same_angle[nb.near_100_newtons], nb.best_gains[:, 0]
    assert nb.near_100_newtons.sum() == 5
    says(
        f"and above, the gain is {span(nb.gains[1:, :, 4:])}",
        f"from {best[0]:.0f} to {best[2]:.0f} %",
        f"it is {span(nb.gains[1:, :, 0])}",
        f"is indeed {span(nb.gains[nb.near_100_newtons])}",
        f"{at_same_angle.min():.0f} to {at_same_angle.max():+.0f} %",
        f"an arch of {nb.model_optima[3]:.2f} mm",
    )


def test_the_sizes_of_erratum_2(nb, says):
    assert (arched.solve(nb.four_sizes, **nb.size_duty).tip_margin > 0).all()
    small = [
        nb.gain(replace(nb.four_sizes, balls=[count, 23, 22, 21]), **nb.size_duty)[1, 0]
        for count in (17, 19, 21)
    ]
    says(
        f"gains {small[0]:.0f}, {small[1]:.0f} or {small[2]:.0f} %",
        f"{nb.heavy_gain[2]:.0f} % for the 150 mm",
        f"is {nb.corrected_force_ratio[0] / nb.corrected_force_ratio[2]:.1f} times",
        f"not {nb.report_force_ratio[0] / nb.report_force_ratio[2]:.1f} times",
    )


def test_the_marked_values_contradict_their_own_columns(nb):
    for row in nb.inconsistent:
        implied = row["From its column"]
        assert abs(implied - row["Ours"]) < abs(implied - row["Printed"]) / 4
    marked = nb.compared[nb.compared.verdict != "agrees"]
    allowed = np.where(marked.quantity == "angle", 0.01, 0.55 + 0.001 * marked.printed)
    assert len(marked) == len(nb.inconsistent) == 7
    assert (abs(marked.computed - marked.printed) > 3 * allowed).all()


@pytest.mark.parametrize(("table", "name"), [(2, "narrow"), (3, "wider")])
def test_the_angles_of_erratum_5_are_geometrically_consistent(nb, table, name):
    bearing = getattr(nb, name)
    state = arched.solve(bearing, axial_load=nb.report_thrusts[0], speed=4000 * RPM)
    angles = np.radians(nb.printed_block(table).loc[["Inner angle", "Right angle"], 4000])
    lengths = [bearing.inner_reach + state.inner.approach, bearing.outer_reach + state.right.approach]
    assert abs(np.cos(angles) @ lengths - bearing.radial_spacing) < 3e-6


def test_the_wide_arches_of_note_7(nb, says):
    (end_play,) = {f"{one / MM:.3f}" for one in nb.wide_arches.end_play[2:]}
    says(f"wider than {nb.limiting_arch / MM:.3f} mm", f"remains {end_play} mm")


def test_the_steel_and_the_notes(nb, says):
    fitted, adopted, other, _ = nb.steels.values()
    medians = nb.steel_table["Median difference, %"]
    assert list(fitted) == pytest.approx(adopted, rel=3e-4) and medians[2] > 10 * medians[1]
    assert round(len(nb.percentage_differences(*other)), -2) == 800
    assert np.mean(abs(nb.percentage_differences(*adopted)) < 0.1) > 0.98
    agreeing = [row["Lives that agree, of 147"] for row in nb.variants]
    assert max(agreeing[:3]) < 147 / 2 and agreeing[3] == 147
    state = nb.solve_points(nb.conventional, nb.printed)
    parameter = 1 - np.array([state.inner.ellipticity, state.right.ellipticity]) ** -2
    assert (special.ellipk(parameter) / special.ellipe(parameter)) ** 1.5 == pytest.approx(6, abs=0.8)
    assert nb.printed_gains.Gain.max() == pytest.approx(340)
    circle = optimize.brentq(lambda t: (t**2 - 1) * (2 * t - 1) - 1, 1, 2)
    stress, depth = (float(one.subs(nb.t, circle)) for one in nb.at_maximum)
    largest = f"{abs(nb.life_differences).max():.1f} %"
    says(
        f"up to {largest} from those",
        f"by up to {largest}",
        f"at most {largest}",
        f"{nb.ours_by_point.Life[2, '4448', 20_000]:.0f} h in the comparison below",
        f"{nb.with_arch.life_hours:.0f} h elsewhere",
        rf"= {stress:.3f}$ and $\zeta_1 = {depth:.3f}$",
        f"between {nb.both_factors.min():.3f} and {nb.both_factors.max():.3f}",
    )


def test_the_derived_newton_steps_find_the_solvers_answer(nb, says):
    state, bearing = nb.with_arch, nb.narrow
    spacing = (bearing.inner_reach + bearing.outer_reach) * np.sin(bearing.free_angle)
    fixed = {nb.D: bearing.ball_diameter, nb.f_i: 0.54, nb.f_o: 0.52, nb.g: bearing.arch}
    fixed |= {nb.S_x: spacing + state.axial_displacement, nb.S_z: bearing.radial_spacing}
    fixed |= {nb.F_c: state.centrifugal_force, nb.constants["i"]: state.inner.stiffness}
    fixed |= {nb.constants["ol"]: state.left.stiffness, nb.constants["or"]: state.right.stiffness}
    forces, slopes = (
        sp.lambdify((nb.V, nb.W), one.xreplace(fixed))
        for one in (nb.residuals.subs(nb.by_position), nb.jacobian)
    )
    answer = np.array([state.radial_offset, state.axial_offset])
    guess, errors = answer + np.array([10e-6, -10e-6]), []
    for _ in range(4):
        guess = guess - np.linalg.solve(slopes(*guess), forces(*guess)).ravel()
        errors.append(1e9 * np.hypot(*(guess - answer)))
    assert errors[3] < 1e-3
    says(f"were {round(errors[0], -2):.0f}, {tens(errors[1])} and {errors[2]:.2f} nm")


def test_the_solutions(nb, says):
    wider, thrust = nb.wider, nb.reference["axial_load"]
    inner_radial = wider.radial_spacing - wider.outer_reach * np.cos(wider.seat_angle)
    rigid_angle = np.arccos(inner_radial / wider.inner_reach)
    rigid_force = nb.thrust_per_ball * (1 / np.tan(wider.seat_angle) - 1 / np.tan(rigid_angle))
    elastic = arched.solve(wider, axial_load=thrust, speed=nb.onset_speed(wider, thrust))
    climbing = arched.solve(nb.conventional, **nb.climb)
    assert (np.diff(nb.mission_lives) > 0).all() and nb.mission_lives[-1] < 1.02 * nb.mission_lives[-2]
    says(
        f"= {nb.inner_load_by_hand:.1f} N",
        f"it is {float(nb.unequal_ratio.subs(nb.s, 0.25)):.2f}, compared with {nb.ideal_ratio:.2f}",
        f"= {np.degrees(rigid_angle):.2f}°",
        f"= {np.degrees(wider.seat_angle):.2f}°",
        f"= {rigid_force:.0f} N",
        f"model gives {elastic.centrifugal_force:.0f} N",
        f"gain {nb.hollow_gains[0]:.0f} %",
        f"gain {tens(nb.hollow_gains[1])} %",
        f"lasts {1 / (0.9 / nb.without_arch.life_hours + 0.1 / climbing.life_hours):.0f} h",
    )


def test_the_hand_calculations_agree_with_the_solver(nb):
    assert nb.inner_load_by_hand == pytest.approx(nb.with_arch.inner_load, rel=1e-3)
    widest = arched.solve(replace(nb.conventional, arch=0.762 * MM), **nb.reference)
    assert nb.force_by_hand == pytest.approx(widest.centrifugal_force, rel=0.01)
    assert widest.right_load == pytest.approx(nb.with_wider_arch.right_load, rel=0.05)
    assert widest.right.capacity < 0.95 * nb.with_wider_arch.right.capacity
    fast = arched.solve(nb.wider, **nb.faster)
    assert nb.scaled_axis == pytest.approx(fast.left.semi_major / MM, rel=0.01)
    assert nb.distance_to_tip - nb.scaled_axis == pytest.approx(fast.tip_margin / MM, abs=0.02)


def test_skidding(nb, says):
    bearing, state = nb.conventional, nb.without_arch
    sizes = nb.ball_set | {"balls": bearing.balls, "contact_angle": bearing.free_angle}
    minimum = skidding.least_thrust(density=bearing.density, speed=nb.reference["speed"], **sizes)
    friction = 2 / 5 * state.centrifugal_force * np.sin(state.right_angle) / state.right_load
    says(
        f"a minimum thrust that is {minimum / nb.reference['axial_load']:.0f} times",
        f"coefficient of {friction:.3f}",
        f"only {100 * nb.with_arch.inner_load / nb.with_arch.centrifugal_force:.0f} % of the centrifugal",
    )
