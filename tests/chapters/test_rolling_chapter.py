from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, special

from bearinglib.models import rolling
from bearinglib.models.rolling.estimate import rating_range
from bearinglib.report.cells import tags
from bearinglib.show.text import recording

MM, UM = 1e-3, 1e-6


def test_the_verdict_and_erratum_1(nb, says):
    exact, read = nb.limit.axial_load / 1e3, nb.chart_thrust / 1e3
    over = rolling.thrust(nb.book_218, axial_load=187e3)
    needed = rolling.depth_needed(
        nb.book_218, ring="outer", ball_load=over.ball_load, angle=over.contact_angle, arc="ball"
    )
    assert nb.trial(nb.limit_angle) == pytest.approx(nb.limit_angle)
    assert nb.trial(45.5) - nb.trial(46.5) > 2
    says(
        f"is {100 * (187 / read - 1):.0f} to {100 * (187 / exact - 1):.0f} % too high",
        f"iteration gives {read:.0f} kN",
        f"further, to {exact:.0f} kN",
        f"{nb.limit_angle:.2f}°$ and {exact:.0f} kN",
        f"gives {nb.thrust_at_angle(np.radians(46.35)) / 1e3:.0f} kN",
        f"should give {nb.trial(46.5, 3.12):.1f}°",
        f"error of {46.35 - nb.limit_angle:.2f}°",
        f"{(needed - nb.groove_depth) / MM:.2f} mm deeper",
        f"theta$ = {np.degrees(nb.shoulder_angle):.2f}°",
    )


def test_the_first_four_answers_hold_to_one_per_cent(nb):
    ours = np.array([nb.loose.estimate, nb.axial.estimate, nb.pair.deflection, nb.tight.deflection]) / MM
    ours = [*ours, nb.tight.peak_load, np.degrees(nb.tight.half_angle)]
    assert ours == pytest.approx([0.02983, 0.0348, 0.01039, 0.0066, 1242, 101.53], rel=0.01)


def test_the_numbers_in_the_derivation(nb, says):
    rx, ry = nb.outer_radii(np.radians(40))
    one_degree = nb.ball_218.centre_distance * np.sin(np.radians(1)) / np.cos(np.radians(41))
    says(
        f"$r_x$ = {rx / MM:.1f} mm and $r_y$ = {ry / MM:.0f} mm",
        f"$k$ = {nb.outer_contact.semi_major / nb.outer_contact.semi_minor:.2f}",
        f"$E^*$ = {nb.ball_218.contact_modulus / 1e9:.0f} GPa",
        f"$A$ is only {nb.ball_218.centre_distance / MM:.2f} mm",
        f"{one_degree / MM:.3f} mm changes the angle",
    )


def test_the_remarks_on_the_examples(nb, says):
    loose, tight, pair, alone = nb.loose.full, nb.tight, nb.pair, nb.alone
    assert round(tight.half_angle / loose.half_angle) == 2 and round(loose.deflection / tight.deflection) == 5
    better_estimate = nb.palmgren_deflection(nb.roller_209, loose.peak_load) + nb.clearance_209 / 2
    says(
        f"deflection by {100 * np.radians(0.005) / (nb.preloaded.contact_angle - np.radians(40)):.1f} %",
        f"= {loose.peak_load:.0f} N",
        f"would be {better_estimate / MM:.4f} mm",
        f"{alone.deflection / pair.deflection:.2f} times as far",
        f"{pair.stiffness / alone.stiffness:.2f} times as stiff",
        f"at {pair.lift_off_load / 1e3:.1f} kN, or {pair.lift_off_load / nb.pair_preload:.2f} times",
        f"roller load by {100 * (1 - tight.peak_load / loose.peak_load):.0f} %",
    )


def test_the_evidence_of_the_errata(nb, says):
    fixed, varying = nb.with_fixed_angle / UM, nb.with_varying_angle / UM
    says(
        f"{100 * (nb.palmgren_218.load_constant / nb.book_218.load_constant - 1):.0f} % larger",
        f"{fixed[1]:.1f} µm at a fixed angle and {varying[1]:.1f} µm",
        f"our {fixed[0]:.1f} µm",
        f"our {varying[1]:.1f} µm",
        f"the formula gives {nb.pair.first.deflection / UM:.0f} µm",
    )


def test_the_evidence_of_the_notes(nb, says):
    printed = nb.printed_trials
    again = [nb.trial(angle, star) for angle, star in zip(nb.trial_angles, printed["a*"], strict=True)]
    assert abs(again - printed["Calculated α, °"]).iloc[:3].max() < 0.03
    softer = replace(nb.ball_218, youngs_modulus=200e9, poisson_ratio=0.25)
    own, other = (896.7 * ball.load_constant / nb.book_218.load_constant for ball in (nb.ball_218, softer))
    lowest, highest = 207.5 * (nb.kappa / MM ** (2 / 3) / np.array([0.04725, 0.04715])) ** 3
    says(
        f"is {100 * (1 - 896.7 / other):.0f} to {100 * (1 - 896.7 / own):.0f} % below",
        f"gives {own:.0f} N/mm²",
        f"and {other:.0f} N/mm²",
        f"from {lowest:.1f} to {highest:.1f} GPa",
        f"from {np.degrees(nb.axial.full.contact_angle):.3f}° to 41.6°",
        f"we find {np.degrees(nb.tight.half_angle):.2f}°",
    )


def test_individual_rollers(nb, says):
    on, astride = (nb.zone_209(nb.clearance_209, layout=layout) for layout in ("on", "astride"))
    loose = nb.loose.full
    says(
        f"within {100 * (on.peak_load / loose.peak_load - 1):.1f} %",
        f"only {(on.loads > 0).sum()} rollers",
        f"varies by {abs(on.deflection - astride.deflection) / UM:.2f} µm",
        f"varies by {100 * abs(on.stiffness - astride.stiffness) / loose.stiffness:.0f} %",
    )


def test_the_optimum_interference(nb, says):
    search = optimize.minimize_scalar(lambda microns: nb.zone_209(microns * UM).peak_load, bounds=(-20, 0))
    assert nb.optimum / UM == pytest.approx(search.x, rel=1e-3)
    assert 1.9 < nb.zone_209(-15 * UM).stiffness / nb.tight.stiffness < 2.1
    as_bad = optimize.brentq(
        lambda microns: nb.zone_209(microns * UM).peak_load - nb.loose.full.peak_load, -40, search.x
    )
    per_kelvin = rolling.fits.thermal_clearance_change(
        pitch_diameter=65 * MM, element_diameter=10 * MM, inner_rise=1, outer_rise=0, expansion=11.5e-6
    )
    says(f"$c_d$ = {as_bad:.0f} µm", f"{(as_bad * UM + nb.interference_209) / per_kelvin:.0f} K warmer")


def test_both_shoulders(nb, says):
    outer, inner, radius = nb.limits["outer", "groove"], nb.limits["inner", "groove"], 0.5232 * 22.23 * MM

    def overrun_along_the_arc(force):
        state = rolling.thrust(nb.book_218, axial_load=force)
        contact = rolling.ball_contact(
            nb.book_218, ring="outer", ball_load=state.ball_load, angle=state.contact_angle
        )
        return state.contact_angle + contact.semi_major / radius - np.arccos(1 - nb.groove_depth / radius)

    matched = rolling.depth_needed(
        nb.book_218, ring="inner", ball_load=outer.ball_load, angle=outer.contact_angle
    )
    chamfered = rolling.limiting_thrust(nb.book_218, ring="outer", groove_depth=nb.groove_depth - 0.1 * MM)
    says(
        f"outer shoulder is {outer.axial_load / 1e3:.0f} kN",
        f"at {inner.axial_load / 1e3:.0f} kN",
        f"at least {matched / MM:.2f} mm",
        f"becomes {optimize.brentq(overrun_along_the_arc, 1e5, 2e5) / 1e3:.0f} kN",
        f"limit by {100 * (1 - chamfered.axial_load / outer.axial_load):.0f} %",
    )


def test_the_effect_of_tilt(nb, says):
    held, free = nb.without_tilt, nb.with_tilt
    held_needs, free_needs = (
        rolling.depth_needed(
            nb.ball_218, ring="outer", ball_load=state.ball_loads, angle=state.contact_angles
        )
        for state in (held, free)
    )
    assert free.ball_loads.max() / held.ball_loads.max() == pytest.approx(1.5, abs=0.05)
    assert held_needs.max() < nb.groove_depth < free_needs[8]
    says(
        f"moment of {abs(held.load[4]):.0f} N m",
        f"tilts by {1e3 * free.displacement[4]:.1f} mrad",
        f"is {free.displacement[0] / UM:.0f} µm",
        f"is then {held.displacement[0] / UM:.0f} µm",
        f"stiffness of {held.stiffness[0, 0] * UM:.0f} N/µm",
        f"only {UM / np.linalg.inv(held.stiffness)[0, 0]:.0f} N/µm",
    )


def test_palmgren_and_the_theory(nb, says):
    def ratio(conformity):
        by_hertz = nb.with_conformity(conformity).load_constant ** (-2 / 3)
        return nb.palmgren_deflection(nb.ball_218, 1) / by_hertz

    def deflection(load, diameter=10 * MM):
        radii = diameter / 2 * (1 + np.array([-10, 10]) / 65)
        return nb.line_deflection(load, radii, 9.6 * MM, nb.ball_218.contact_modulus).sum()

    says(
        f"conformity of {optimize.brentq(lambda conformity: ratio(conformity) - 1, 0.505, 0.56):.3f}",
        f"{100 * (1 - ratio(0.5232)):.0f} % too small",
        f"exponent {np.log(deflection(1590) / deflection(1589)) / np.log(1590 / 1589):.2f}",
        f"is {100 * (deflection(1589) / nb.palmgren_deflection(nb.roller_209, 1589) - 1):.0f} % larger",
        f"by only {100 * (1 - deflection(1589, 20 * MM) / deflection(1589)):.0f} %",
    )


def test_the_solutions(nb, says):
    lift_off = rolling.duplex(nb.book_218, preload=nb.minimum_preload, axial_load=0)
    assert lift_off.lift_off_load == pytest.approx(20e3)
    inner = nb.inner_contact
    k = inner.semi_major / inner.semi_minor
    closest, usual, _, widest = nb.conformity_rows
    says(
        f"smaller, {nb.axial.full.deflection / UM:.1f} µm",
        f"the load is {nb.zone_209(0).peak_load:.0f} N",
        f"= {np.degrees(nb.at_lift_off.contact_angle):.3f}°",
        f"is {nb.at_lift_off.deflection / UM:.1f} µm",
        f"= {np.degrees(lift_off.first.contact_angle):.3f}°",
        f"preload of {round(nb.minimum_preload, -1):.0f} N",
        f"$k$ = {k:.2f}",
        f"= {special.ellipe(1 - k**-2):.3f}",
        f"$a$ = {inner.semi_major / MM:.2f} mm",
        f"$b$ = {inner.semi_minor / MM:.3f} mm",
        f"= {round(inner.peak_pressure / 1e6, -1):.0f} MPa",
        f"with {round(nb.outer_contact.peak_pressure / 1e6, -1):.0f} MPa",
        f"only {closest['Limiting thrust, kN']:.0f} kN",
        f"limit to {usual['Limiting thrust, kN']:.0f} kN",
        f"about {round(widest['$p_0$ at the limit, MPa'], -2):.0f} MPa",
    )


def test_how_good_the_estimate_is(nb, says):
    def factors(rows, bearings):
        ours = np.array([[each.static, each.dynamic] for each in map(rolling.ratings, bearings)])
        return 1000 * rows[["static_rating", "dynamic_rating"]].to_numpy() / ours

    catalogue, guessed = nb.catalogue, factors(nb.catalogue, nb.estimated)
    for row, needed in zip(catalogue.itertuples(), guessed, strict=True):
        sizes = {name: getattr(row, name) for name in ("bore", "outside_diameter", "width", "contact_angle")}
        lowest, highest = rating_range(**{name: size * MM for name, size in sizes.items()})
        assert not ((needed < lowest) | (needed > highest)).any(), row.designation
    deep = catalogue[catalogue["group"] == "deep groove"]
    size = np.array([nb.estimated[place].ball_diameter for place in deep.index]) / MM / deep["ball_diameter"]
    count = np.array([nb.estimated[place].balls for place in deep.index]) - deep["balls"]
    assert ((abs(size - 1) < 0.07) & (abs(count) <= 1)).mean() >= 0.9
    assert 1.9 < np.nanmax(1 / guessed) < 2
    with_real_balls = np.nanmax(abs(1 / factors(nb.with_known_balls, nb.actual) - 1))
    says(
        f"data for {len(deep)} bearings",
        f"all are within {np.ceil(100 * with_real_balls):.0f} %",
        f"within {np.ceil(100 * np.nanmax(abs(1 / guessed[catalogue['bore'] >= 10] - 1))):.0f} % for bores",
    )


def study(run, **parameters):
    """Run the study in "Your bearing" with other parameters. Return its table, and the sheet's results."""
    namespace = run.namespace | parameters
    start = next(place for place, cell in enumerate(run.code) if "parameters" in tags(cell))
    with recording():
        for cell in run.code[start + 1 :]:
            exec(cell.source, namespace)
            if cell.source.startswith("# Table"):
                break
    table = {(row["Example"], row["Quantity"]): row["Value"] for row in namespace["rows"]}
    return table, {name: entry["value"] for name, entry in namespace["sheet"].record()["results"].items()}


@pytest.mark.parametrize(
    ("parameters", "examples"),
    [
        ({"designation": "6205", "radial_load": 2000, "axial_load": 500}, {"8.1", "8.2", "8.4", "8.5"}),
        ({"designation": "6205", "radial_load": 2000, "diametral_clearance": -5}, {"8.1", "8.4", "8.5"}),
        (
            {"designation": "6205", "radial_load": 0, "axial_load": -500, "diametral_clearance": "0 um"},
            {"8.2", "8.5"},
        ),
        ({"kind": "roller", "radial_load": 5000, "units": "us"}, {"8.1", "8.4"}),
        ({"kind": "roller", "youngs_modulus": 315}, set()),
        ({"mounting": "spring", "inner_groove_depth": 0}, {"8.2", "8.5"}),
        ({"preload": 0, "inner_groove_depth": 1}, {"8.2"}),
    ],
)
def test_the_study_repeats_the_examples_that_apply(run, parameters, examples):
    table, _ = study(run, **parameters)
    assert {example for example, _ in table} == examples
    assert np.isfinite(list(table.values())).all()


def test_the_study_agrees_with_the_sheet_for_a_warm_pair(run):
    duty = {"preload": 140, "axial_load": 300, "inner_temperature": 30, "outer_temperature": 25}
    table, results = study(run, designation="7010 C DB", radial_load=0, **duty)
    assert table["8.3", "Operating preload, at rest"] == pytest.approx(results["running_preload"], rel=1e-3)
    assert table["8.3", "Deflection of the pair under the thrust"] == pytest.approx(
        results["axial_deflection"], rel=1e-3
    )
    assert table["8.5", "Limiting thrust of one bearing, inner shoulder"] == pytest.approx(
        results["inner_limiting_thrust"]
    )
