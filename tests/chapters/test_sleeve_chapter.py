import numpy as np
import pytest
import sympy as sp

from bearinglib.models import sleeve
from bearinglib.models.sleeve import thesis


def test_the_tube_is_in_equilibrium_and_finite_for_rubber(nb):
    residual = nb.equilibrium.subs(nb.u, nb.displacement).doit()
    assert sp.cancel(residual.subs(nb.integral.diff(), nb.r * nb.temperature).doit()) == 0
    for case in (nb.free_sliding, nb.free_constrained, nb.fitted, *nb.housed.values()):
        for result in (case[nb.u], case[nb.sigma_z]):
            assert not sp.cancel(result).subs(nb.nu, nb.half).has(sp.zoo, sp.nan)
    assert not any(factor.has(nb.E) for factor in nb.kappa.values())


def test_the_remarks_in_the_derivation(nb, says):
    lengthwise = sp.solve(nb.strain(nb.tau, nb.sigma, 0), nb.tau)[0]
    strip = sp.simplify(nb.sigma / nb.strain(nb.sigma, lengthwise, 0)).subs(nb.nu, nb.half)
    cases = (nb.both_free, nb.one_constrained, nb.both_constrained)
    growths = [sp.simplify(case / nb.e_0).subs(nb.nu, nb.half) for case in cases]
    assert nb.for_thordon.subs({nb.mu_b: 1.1, nb.mu_i: 1}) > 0.01
    assert 1 < -nb.thick_ring.bore_change / 0.008 < 1.2
    assert nb.fraction.subs(nb.standard_radii) == pytest.approx(
        sleeve.mean_temperature(bore=2, wall=0.2, inner=1, outer=0)
    )
    says(
        f"{nb.disc.subs(nb.s, 5)} times as stiff",
        f"this is {100 * nb.standard_deflections['Fafarman'][-1] / nb.WALL:.0f} %",
        f"rises to ${strip * 3 / nb.E}E/3$",
        rf"${float(growths[1])}\,e_0$ and ${growths[2]}\,e_0$",
        "by {}, {} or {} times".format(*(2 * growth for growth in growths)),
        f"about {nb.thickening:.4f} in",
        f"$B$ = {float(nb.disc.coeff(nb.s, 2)) / 16}",
    )


def test_the_measured_deflection_lies_between_the_two_mountings(nb):
    assert nb.standard_deflections["bonded"][-1] < 0.04 * nb.WALL < nb.standard_deflections["sliding"][-1]


def test_the_deflection_curves_follow_another_bearing(nb):
    """A thin, compressible, bonded layer is a Winkler foundation with the confined modulus."""
    sizes = {"bore": 0.1, "wall": 2e-4, "length": 0.08, "clearance": 1e-5}
    curves = nb.deflection_curves(sizes | {"youngs_modulus": 2e9, "poisson_ratio": 0.3}, [2e7])
    springs = sleeve.winkler_contact(**sizes, load=2e7 * 0.1 * 0.08, modulus=2e9 * 0.7 / (1.3 * 0.4))
    assert curves["bonded"] == pytest.approx([springs.deflection], rel=0.02)
    assert curves["sliding"] > curves["bonded"]
    assert curves["Fafarman"] == pytest.approx([2e-6])


def test_a_contact_that_cannot_be_resolved_is_omitted(nb):
    assert np.isnan(nb.deflection(1e-9, "bonded", nb.standard_bearing))


def test_the_closure_curves_follow_another_lining(nb):
    section, strains = {"bore": 0.02, "wall": 0.001, "poisson_ratio": 0.4}, np.array([0.005, 0.02])
    loose, tight = (nb.closure_curves(section | {"length": 0.04}, strains, 0.1, i) for i in (0, 1e-4))
    for name, axial in (("bonded", "held"), ("sliding", "sliding")):
        long_tube = -sleeve.bore_change(**section, free_strain=strains, axial=axial)
        assert loose[name] == pytest.approx(long_tube, rel=0.01)
    assert (
        np.diff([loose["sliding"], loose["friction"], tight["friction"], loose["bonded"]], axis=0) > 0
    ).all()
    assert loose["Fafarman"] == pytest.approx([1.5e-5, 6e-5])


def test_the_running_clearance_of_a_bonded_lining(nb, says):
    cautious = nb.remaining + nb.predicted_if_hot - nb.predicted
    compressible = nb.closure(poisson_ratio=0.47).peak
    left = nb.fitted_clearance - compressible * nb.WALL * nb.test_strain
    assert nb.remaining / nb.RUNNING_CLEARANCE == pytest.approx(1 / 3, abs=0.01)
    assert nb.closure(friction=0).peak == pytest.approx(nb.exact["sliding"], abs=0.005)
    assert nb.remaining / (nb.WALL * (nb.bonded.peak - 3)) < 0.005  # this swell causes seizure
    says(
        f"still only {cautious:.4f} in",
        f"is {compressible:.1f} and the running clearance is {left:.4f} in",
        "a swell of 0.5 %",
        f"a closure factor of {nb.exact['sliding']:.2f}",
    )


def test_the_heating_test(nb, says):
    assert round(nb.measured_kappa) == 4 and nb.by_length[1] < nb.measured_kappa < nb.by_length[2]
    for span, factor in nb.by_length.items():
        assert nb.closure(length=span, friction=0.7, tightness=0.3).peak > factor
    says(
        rf"changes $\kappa$ by {0.001 / (nb.WALL * nb.test_strain):.1f}",
        f"would be only {3 * nb.measured / nb.predicted_if_hot:.1f}",
    )


def test_the_ram(nb, says):
    assert sp.limit(nb.transfer_length.subs(nb.nu, nb.half), nb.b, nb.a) == 2 * nb.a / nb.mu_i
    assert nb.ring_force / nb.lame_force < 1.03 and 1.75 < nb.by_elements / 600 < 2
    mean_pressure = sp.integrate(nb.pressure_profile, (nb.z, 0, nb.ell)) / nb.ell
    says(
        f"from {nb.ring_force:.0f} lb to {nb.by_elements:.0f} lb",
        f"give {nb.by_elements:.0f} lb and equation (3.10) gives {nb.ring_force:.0f} lb",
        f"gives {nb.ring_force:.0f} lb, and Lamé's thick ring gives {nb.lame_force:.0f} lb",
        f"{nb.thin_pressure:.0f} psi and a thick ring has {nb.thick_ring.pressure:.0f} psi",
        f"friction coefficient of about {nb.matching_friction:.1f}",
        f"A coefficient of about {nb.matching_friction:.1f}",
        f"gives {float(sp.simplify(mean_pressure / nb.p_f)):.2f} times",
    )


def test_the_thin_ring_has_the_thick_rings_force_to_second_order(nb):
    thick = nb.end_pressure.subs({nb.e_0: 0, nb.nu: nb.half}) * nb.b
    ratio = (nb.ring_pressure * nb.R / thick).subs({nb.R: nb.half, nb.a: nb.half, nb.b: nb.half + nb.w})
    assert sp.series(sp.factor(ratio), nb.w, 0, 3).removeO() == 1 + nb.w**2


def test_the_predictions_for_the_lost_tests(nb):
    sliding, bonded = np.array(nb.if_sliding), np.array(nb.if_bonded)
    assert sliding.min() > 5 and sliding.max() < 1.2 * sliding.min()
    assert (np.diff(sliding / bonded) > 0).all()


def test_the_design_chart(nb):
    assert nb.bonded.peak > 0.97 * nb.exact["constrained"]
    assert nb.closure(length=0.06).peak < 1.05 * nb.exact["sliding"]
    assert nb.bonded.factor[0] == nb.bonded.peak > 2 * nb.bonded.factor[-1]


def test_bonded_discs(nb, says):
    gaps = []
    for ratio, elements in nb.disc_gains.items():
        estimate = 1 / (1 / (1 + 2 * nb.disc_factors**2) + 1 / ratio)
        gaps.append(100 * abs(estimate / elements - 1).max())
        assert (np.diff(elements) > 0).all()
    bulk_ratio = 2e9 / (nb.thordon["youngs_modulus"] * 6894.76)
    (poisson,) = sp.solve(nb.bulk_modulus / nb.E - bulk_ratio, nb.nu)
    says(f"within {gaps[0]:.0f} % of the finite", f"within {max(gaps[1:]):.0f} % for compressible")
    says(rf"$n \approx {bulk_ratio:.0f}$", rf"gives $\nu$ = {poisson:.2f}")


def test_the_contact_pressure(nb, says):
    def bonding(ratio):
        sliding, bonded = nb.solid["sliding", ratio], nb.solid["bonded", ratio]
        increase = 100 * (bonded.peak_pressure / sliding.peak_pressure - 1)
        return sliding.deflection / bonded.deflection, increase

    assert nb.springs["E"].deflection > nb.standard_deflections["Fafarman"][-1]
    compression = nb.spring_pressure.subs(sp.cos(nb.psi_0), nb.edge_cosine) * nb.w / nb.E_s
    assert sp.expand(compression - nb.compression).equals(0)
    says(
        "{:.1f} times as stiff, and raises its maximum pressure by {:.0f} %".format(*bonding(0.47)),
        "{:.1f} times as stiff, and raises the pressure by {:.0f} %".format(*bonding(0.5)),
    )


def test_a_thinner_wall_closes_and_deflects_less(nb, says):
    for ratio in (0.47, 0.5):
        thinner = nb.rated_contact("bonded", wall=0.1, poisson_ratio=ratio)
        assert thinner.deflection < nb.solid["bonded", ratio].deflection
    says(f"the closure to {100 * nb.closure(wall=0.1).peak / (2 * nb.bonded.peak):.0f} %")


def test_the_finite_elements_pass_their_checks(nb):
    ratios = [*nb.limits.values(), *nb.refined.values()]
    assert ratios == pytest.approx([1] * 14, rel=0.015)


def test_the_closure_during_fitting(nb):
    lame = -sleeve.press_fit(bore=2, wall=0.2, **nb.thordon, interference=1).bore_change
    assert nb.on_fitting["Lamé"] == pytest.approx(lame)
    assert lame < nb.on_fitting["Chilled"] < nb.on_fitting["Pressed"]
    assert nb.closure(friction=0.7, tightness=1).peak > 5.5  # rough and tight is nearly bonded


def test_the_relaxation_of_the_fit(nb, says):
    says(f"a relaxation fraction of {100 * nb.loosening.subs(nb.hot_period):.0f} % removes")


def test_the_pv_limit_overlaps_the_handbooks(nb):
    assert 0.035 < nb.nylon_pv[0.4] < 0.11 < nb.nylon_pv[0.15] < 0.2


def test_the_solutions(nb, says):
    closure = -sleeve.bore_change(bore=100, **nb.swollen_lining)
    allowance = -thesis.bore_change(**nb.swollen_lining)
    corrected = 3 * thesis.apparent_shape_function(shape_function=nb.shape_function, bulk_ratio=2000 / 3)
    elements = 3 * sleeve.disc_shape_function(shape_factor=10, poisson_ratio=0.5 - 3 / 12_000)
    cooling = 0.008 / (2 * (nb.THORDON_EXPANSION - nb.STEEL_EXPANSION))
    per_degree = thesis.cold_interference(outside_diameter=2, expansion=nb.THORDON_EXPANSION, cooling=1)
    assert sp.limit(nb.strip / nb.disc, nb.s, sp.oo) == sp.Rational(2, 3)
    assert nb.bulk_modulus.subs(nb.nu, sp.Rational(1, 3)).equals(nb.E)
    says(
        f"= {closure:.3f} mm. Fafarman allows $3wg$ = {allowance:.3f} mm",
        f"removes {100 * (closure - allowance) / 0.5:.0f} %",
        f"= {nb.shape_function:.0f}, so $E_a$ = {3 * nb.shape_function:.0f} MPa",
        f"to {corrected:.0f} MPa, and finite elements give {elements:.0f} MPa",
        f"= {cooling:.1f} °F",
        f"loose at {77 - cooling:.0f} °F",
        f"a conservative {0.008 / per_degree:.0f} °F",
        rf"gives $\nu = {sp.solve(nb.thin['constrained'] - 4, nb.nu)[0]}$",
        f"With {nb.ring_count} rings",
        f"= {nb.closure(length=2 / nb.ring_count).peak:.2f}. However",
        f"is {nb.deflection_ratio:.1f} times as large",
    )


def test_the_solutions_on_heat_wear_and_relaxation(nb, says):
    hot, cold = nb.service[nb.i_hot], nb.service[nb.i_cold]
    assert 29 < 20 * 100 / nb.bush_speed < 30  # the length that passes at full speed, in mm
    says(
        f"PV = {nb.bush_pv / 1e6:.4f} MPa·m/s",
        f"gives {float(nb.friction_heat.subs(nb.bush)):.2f} W",
        f"{nb.bush_rise:.1f} K. The bore is therefore at {50 + nb.bush_rise:.0f} °C",
        f"a life of {nb.bush_life / 3600:.0f} h",
        f"reduced to {nb.bush_speed:.1f} rpm",
        f"This is {nb.rotating_life / nb.close_fit_life} times the life",
        rf"= {hot:.3f} mm and $i_\text{{cold}}$ = {cold:.3f} mm",
        f"$i$ = {nb.bush_interference:.3f} mm. This is {nb.bush_interference / cold:.1f} times",
    )
