from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, optimize

from bearinglib.inputs import InputError
from bearinglib.models import rolling, skidding
from bearinglib.show.text import recording

RPM = np.pi / 30


def pair(bearing, preload, change=0.0, rpm=0, **options):
    """The full model of an unloaded pair, with the change of clearance in µm."""
    options = {"spacing": 0.016, "clearance_change": change * 1e-6, "speed": rpm * RPM} | options
    return rolling.pair_equilibrium(bearing, preload=preload, load=np.zeros(5), **options)


def test_the_published_values(nb, says):
    ratios = [ours / printed for printed, ours in nb.published.values()]
    assert ratios[:2] == pytest.approx([1, 1], rel=0.005)
    assert ratios[5] == pytest.approx(1, rel=0.03)
    says(f"is {100 - 100 * max(ratios[2:5]):.0f} to {100 - 100 * min(ratios[2:5]):.0f} % less stiff")


@pytest.mark.parametrize(("preload", "change"), [(140, 0), (140, -9), (840, 3)])
def test_the_pair_at_rest_agrees_with_the_full_model(nb, preload, change):
    state = pair(nb.spindle, preload, change)
    expected = state.preload, state.stiffness[2, 2] / 1e6, state.stiffness[0, 0] / 1e6
    assert nb.rigid_pair(preload, change) == pytest.approx(expected, rel=2e-4)


def test_the_fit_and_the_minimum_thrust_agree_with_the_models(nb):
    hollow = rolling.shaft_fit(interference=9e-6, bore=0.05, raceway_diameter=0.056, shaft_bore=0.03)
    assert nb.fit_formula(9e-6, 0.05, 0.056, 0.03) == pytest.approx(-hollow)
    sizes = {"ball_diameter": 8.731e-3, "pitch_diameter": 0.065, "balls": 19, "contact_angle": np.radians(15)}
    expected = skidding.least_thrust(**sizes, density=3190, speed=2000)
    assert nb.thrust_against_skidding(nb.hybrid, 2000 / RPM) == pytest.approx(expected)


def test_the_expansion_agrees_with_a_numerical_solution_for_a_rotating_disc(nb):
    def growths(inside, outside):
        """The growth of both diameters, from equilibrium and Hooke's law, with the stress over E."""

        def slopes(r, state):
            u, radial = state
            hoop = u / r + 0.3 * radial
            return np.array([radial - 0.3 * hoop, (hoop - radial) / r - 7850 * 2000**2 * r / 207.5e9])

        radii = np.linspace(inside, outside, 50) / 2
        found = integrate.solve_bvp(slopes, lambda a, b: [a[1], b[1]], radii, np.zeros((2, 50)), tol=1e-8)
        return 2 * found.y[0, [0, -1]]

    machine = nb.milling | {"rpm": 2000 / RPM, "shaft_bore": 0.03}
    changes, lost = nb.clearance_changes(nb.spindle, **machine, rises=(0, 0))
    assert changes["speed"] == pytest.approx(-growths(0.03, 0.056269)[1], rel=1e-4)
    assert lost == pytest.approx(growths(0.05, 0.056269)[0] - growths(0.03, 0.05)[1], rel=1e-4)


def test_the_gearbox_and_the_motor(nb, says):
    def limits(tightest, bore, pitch, ball, kelvins, initial):
        heat = 1e3 * nb.heat_formula(pitch, ball, kelvins, 0, 11.5e-6)
        return np.array(initial) + nb.fit_formula(np.array([tightest, 2]), bore, pitch - ball, 0) + heat

    normal, larger = (limits(25, 35, 57.5, 13.5, 10, initial) for initial in ((6, 20), (15, 33)))
    motor = [limits(21, 30, 46, 9.525, 15, initial) for initial in ((5, 20), (13, 28))]
    says(
        f"= {normal[0]:.1f} µm and $20 - 1.6 - 6.6$ = {normal[1]:.1f} µm",
        f"between {larger[0]:.1f} and {larger[1]:.1f} µm",
        f"is {normal.mean():.0f} µm with CN and {larger.mean():+.0f} µm with C3",
        f"= {motor[0][0]:.1f} µm with CN, and $13 - 25.2$ = {motor[1][0]:.1f} µm with C3",
        f"is {motor[0].mean():.1f} µm with CN and {motor[1].mean():+.1f} µm with C3",
    )


def test_clearance_shortens_the_life_only_under_a_radial_load(nb):
    radial, light, axial = (2200, 0, 0, 0, 0), (500, 0, 0, 0, 0), (0, 0, 2200, 0, 0)
    assert nb.relative_life(-30, radial) < nb.relative_life(20, radial) < 1 < nb.relative_life(-3, radial)
    assert nb.relative_life(-12, light) < 1 < nb.relative_life(-12, radial)
    assert nb.relative_life(20, axial) > 1


def test_preload_and_sets(nb, says):
    light = rolling.duplex(nb.spindle, preload=140, axial_load=0)
    three = float(nb.set_preload.subs({nb.j: 2, nb.F_p: 1}))
    assert pair(nb.spindle, 140, rows=(2, 1)).preload == pytest.approx(140 * three, rel=0.03)
    says(
        rf"occurs at ${light.lift_off_load / 140:.1f}\,F_p$",
        f"$z_p$ = {light.first.deflection * 1e6:.1f} µm",
        rf"${three:.2f}\,F_p$, and {(2 * np.cbrt(three / 2) + np.cbrt(three)) / 2:.2f} times",
    )


def test_stiffness_at_speed(nb, says):
    def kept(bearing, mounting, lost=0):
        nominal = pair(bearing, 840).stiffness[0, 0]
        return 100 * nb.idle_pair(bearing, 840, mounting, lost).stiffness[-1, 0, 0] / nominal

    assert kept(nb.spindle, "rigid", 8) == pytest.approx(100, abs=1)
    says(
        f"the steel pair keeps only {kept(nb.spindle, 'spring'):.0f} %",
        f"the hybrid pair keeps {kept(nb.hybrid, 'spring'):.0f} %",
        f"keeps {kept(nb.spindle, 'rigid'):.0f} % if",
        f"the hybrid pair is {kept(nb.hybrid, 'rigid', 8) - 100:.0f} % stiffer",
    )


def by_hand(nb, preload, change):
    """The axial side, deflection, angle and ball load of a clamped bearing, in N, µm and degrees."""
    state = pair(nb.spindle, preload, change)
    load, angle = state.ball_loads[0, 0], state.contact_angles[0, 0]
    deflection = (load / nb.spindle.load_constant) ** (2 / 3) * 1e6
    return (436.55 + deflection) * np.sin(angle), deflection, np.degrees(angle), load


def test_the_worked_example_at_rest(nb, says):
    changes, lost = nb.clearance_changes(nb.spindle, **nb.milling, rises=(25, 20))
    fit, speed, heat, length = 1e6 * np.array(list(changes.values()))
    side, deflection, angle, load = by_hand(nb, 140, 0)
    warm = by_hand(nb, 140, -8.98)
    says(
        rf"$I_\mathrm{{lost}}$ = {lost * 1e6:.1f} µm",
        f"= {-fit:.2f} µm, and rotation removes {-speed:.2f} µm",
        f"removes {-heat:.2f} µm",
        f"adds {length:.2f} µm",
        f"= {fit + speed:.2f} µm when cold and {fit + speed + heat + length:.2f} µm when warm",
        f"$K$ = {nb.spindle.load_constant / 1e9:.2f} N",
        rf"= {angle:.2f}°, $Q$ = {load:.1f} N and $\delta$ = {deflection:.2f} µm",
        f"= {side:.2f} µm",
        rf"= {warm[1]:.2f} µm, $\alpha$ = {warm[2]:.2f}°, $Q$ = {warm[3]:.0f} N",
        f"$F$ = {nb.warm_preload:.0f} N",
        f"stiffness of {nb.warm_stiffness:.0f} N/µm",
        f"by a factor of {nb.warm_preload / 140:.1f}",
    )


def test_an_outer_ring_that_is_free_to_stretch(nb, says):
    """The ring is a thin hoop of 76 mm diameter, with a section of 16 by 4 mm."""

    def stretch(gain):
        *_, angle, load = by_hand(nb, 140, gain - 8.98)
        return 19 * load * np.cos(np.radians(angle)) / (2 * np.pi) / (64 * 207.5e3) * 76e3

    gain = optimize.brentq(lambda gain: stretch(gain) - gain, 0, 8)
    says(
        f"by about {gain:.0f} µm, and the factor is then about {nb.rigid_pair(140, gain - 8.98)[0] / 140:.1f}"
    )


def at_speed(bearing, state):
    """The first ball's angles, contact loads and centrifugal force, and the friction that it needs."""
    parts = (
        state.contact_angles,
        state.outer_angles,
        state.ball_loads,
        state.outer_loads,
        state.orbital_speeds,
    )
    inner, outer, inner_load, outer_load, orbit = (part.flat[0] for part in parts)
    force = bearing.ball_mass * bearing.pitch_diameter / 2 * orbit**2
    return (
        *np.degrees([inner, outer]),
        inner_load,
        outer_load,
        force,
        0.4 * force * np.sin(outer) / outer_load,
    )


def test_the_worked_example_at_speed(nb, says):
    inner, outer, inner_load, outer_load, force, needed = at_speed(
        nb.spindle, pair(nb.spindle, 140, -8.98, 18e3)
    )
    point = {nb.alpha_i: np.radians(inner), nb.alpha_o: np.radians(outer), nb.F_c: force}
    derived = [float(nb.contact_loads[name].subs(point)) for name in (nb.Q_i, nb.Q_o)]
    assert derived == pytest.approx([inner_load, outer_load])
    says(
        f"$F_c$ = {nb.centrifugal_force(nb.spindle, 18e3):.1f} N",
        f"at least {nb.thrust_against_skidding(nb.spindle, 18e3):.0f} N on each",
        rf"= {inner:.1f}°, $\alpha_o$ = {outer:.1f}°, $Q_i$ = {inner_load:.0f} N",
        f"$Q_o$ = {outer_load:.0f} N and $F_c$ = {force:.1f} N",
        f"$F_t/Q_o$ = {needed:.3f}",
        f"life of only {round(nb.candidates[1]['Life, h'], -2):.0f} h",
    )
    passes = np.reshape([row["Result"] == "passes" for row in nb.candidates], (4, 2)).all(axis=1)
    assert list(passes) == [True, False, False, True]
    hotter = nb.assess(nb.spindle, "rigid", 140, nb.milling, (30, 20), 600, (300, 1200))
    assert hotter[1]["Result"] == "preload too high"


def test_the_solutions(nb, says):
    ground, tight = by_hand(nb, 420, 0), by_hand(nb, 420, -6)
    large = replace(nb.large, inner_conformity=0.5232, outer_conformity=0.5232)
    back, face = (
        pair(large, 4450, spacing=0.03, arrangement=name).stiffness[4, 4]
        for name in ("back-to-back", "face-to-face")
    )
    running = rolling.equilibrium(large, load=(0, 0, 17_800, 0, 0), speed=10_000 * RPM)
    inner, outer, _, outer_load, force, needed = at_speed(large, running)
    point = {nb.omega: 1, nb.D_w: 22.23, nb.d_m: 125.3}
    point |= {nb.alpha_i: np.radians(inner), nb.alpha_o: np.radians(outer)}
    assert needed == pytest.approx(0.0693, abs=2e-4)
    minima = [nb.thrust_against_skidding(each, 26_000) for each in (nb.spindle, nb.hybrid)]
    says(
        f"= {ground[2]:.2f}° and $A_a$ = {ground[0]:.2f} µm",
        rf"= {tight[1]:.2f} µm, $\alpha$ = {tight[2]:.2f}° and $Q$ = {tight[3]:.0f} N",
        f"preload is {nb.medium[0]:.0f} N",
        f"{nb.medium[1] / 2:.1f} N/µm for one bearing, and therefore {nb.medium[1]:.0f} N/µm",
        f"The full model gives {back / face:.2f}",
        rf"= {inner:.1f}°, $\alpha_o$ = {outer:.1f}°, $Q_o$ = {outer_load:.0f} N and $F_c$ = {force:.0f} N",
        f"it is {float(nb.inner_spin.subs(nb.speeds).subs(point)):.2f} times",
        f"$F_c$ = {nb.centrifugal_force(large, 10_000):.0f} N",
        f"gives {nb.thrust_against_skidding(large, 10_000) / 1e3:.1f} kN",
        f"are {minima[0]:.0f} N and {minima[1]:.0f} N",
        f"removes {nb.clearance_changes(nb.spindle, **nb.faster, rises=(0, 0))[1] * 1e6:.1f} µm of",
    )
    passes = {name: all(row["Result"] == "passes" for row in rows) for name, rows in nb.redesigns.items()}
    assert passes == {"rigid": False, "steel": True, "hybrid": True}


def design(run, **parameters):
    """Rerun the two cells of "Your design", and return the variables."""
    namespace = run.namespace | parameters
    for start in ("# The ranges of the parameters", "# Table: your pair"):
        (cell,) = (cell for cell in run.code if cell.source.startswith(start))
        with recording():
            exec(cell.source, namespace)
    return namespace


@pytest.mark.parametrize(
    ("parameters", "fault"),
    [
        ({"interference": 4}, "comes loose"),
        ({"axial_load": 4000}, "may skid"),
        ({"inner_temperature": 70}, "preload too high"),
        ({"outer_temperature": 100}, "may skid"),
        ({"required_stiffness": 600}, "not stiff enough"),
        ({"preload": 60_000, "maximum_preload": 1e6}, "overloaded"),
    ],
)
def test_your_design_refuses_a_bad_pair(run, parameters, fault):
    namespace = design(run, **parameters)
    assert "rigid" not in namespace["passing"]
    assert fault in namespace["yours"]["rigid"][1]["Result"]


@pytest.mark.parametrize(("name", "value"), [("shaft_bore", 50), ("balls", 30), ("spacing", 5)])
def test_your_design_names_an_impossible_input(run, name, value):
    with pytest.raises(InputError, match=name):
        design(run, **{name: value})
