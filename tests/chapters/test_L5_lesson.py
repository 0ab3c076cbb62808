import numpy as np
import pytest
import sympy as sp
from scipy import integrate, optimize, sparse
from scipy.sparse.linalg import spsolve

from bearinglib.inputs import InputError
from bearinglib.models.oil import iso_grade
from bearinglib.report.cells import tags
from bearinglib.show.text import recording


def test_the_step_agrees_with_every_digit_that_rayleigh_printed(nb):
    pairs = zip(nb.rayleigh["Rayleigh (1918)"], nb.rayleigh["Ours, for his step"], strict=True)
    for printed, ours in pairs:
        assert f"{ours:.{len(printed.split('.')[1])}f}" == printed


def test_no_other_step_carries_more(nb, says):
    load = sp.lambdify([(nb.K, nb.lamda)], -nb.step_load)
    best = optimize.minimize(load, [2, 2], method="Nelder-Mead", options={"xatol": 1e-7, "fatol": 1e-14})
    assert [*best.x, -best.fun] == pytest.approx(nb.rayleigh["Ours, exact optimum"][:3], rel=1e-5)
    gain = -best.fun / float(nb.slider_load.subs(nb.K, nb.slider_ratio)) - 1
    says(
        f"= {best.x[0]:.3f},",
        f"= {best.x[1]:.3f} and",
        f"= {-best.fun:.4f}, so it carries {100 * gain:.0f} %",
    )


def test_the_best_slider(nb, says):
    formulas = nb.slider_load, nb.slider_friction, nb.slider_centre
    load, friction, centre = (float(each.subs(nb.K, nb.slider_ratio)) for each in formulas)
    says(
        f"F_t/F = {friction / load:.1f}",
        f"pivot at ${centre:.3f}",
        f"{load:.3f} at $K$ = {nb.slider_ratio:.2f}",
    )
    ratio = 1 + np.sqrt(2)
    says(f"is {float((nb.highest_pressure / nb.slider_load).subs(nb.K, ratio)):.1f} times the unit load")


def test_the_series_meets_its_limits_and_converges_at_second_order(nb):
    _, solved, expected, _ = nb.solver_checks.values()
    assert solved == pytest.approx(expected, rel=3e-3)
    coarse, middle, fine = (nb.finite_pad(2, 1, intervals).load for intervals in (25, 50, 100))
    assert (middle - coarse) / (fine - middle) == pytest.approx(4, rel=0.02)
    wide = nb.finite_pad(3, 500, terms=300)
    formulas = [
        float(each.subs(nb.K, 3)) for each in (nb.slider_centre, nb.slider_friction, nb.film_at_peak / 2)
    ]
    assert [wide.pivot, wide.friction, wide.flow] == pytest.approx(formulas, rel=3e-3)


@pytest.mark.parametrize(("ratio", "aspect"), [(1.5, 0.5), (2.3, 1), (4, 2)])
def test_the_series_agrees_with_finite_volumes_in_two_dimensions(nb, ratio, aspect, cells=100):
    faces = np.linspace(0, 1, cells + 1)
    centres = (faces[1:] + faces[:-1]) / 2
    at_faces, at_centres = (ratio - (ratio - 1) * each for each in (faces, centres))
    difference = sparse.eye(cells + 1, cells) - sparse.eye(cells + 1, cells, k=-1)
    conductance = np.r_[2, np.ones(cells - 1), 2] * cells**2
    along, across = (
        difference.T @ sparse.diags(conductance * each) @ difference for each in (at_faces**3, 1)
    )
    matrix = (
        sparse.kron(along, sparse.eye(cells)) + sparse.kron(sparse.diags(at_centres**3), across) / aspect**2
    )
    pressure = spsolve(matrix.tocsc(), np.full(cells**2, 6 * (ratio - 1))).reshape(cells, cells)
    load, mean = pressure.mean(), pressure.mean(axis=1)
    leakage = np.mean(at_centres**3 * pressure[:, 0]) * cells / (3 * aspect**2)
    inflow = ratio / 2 - ratio**3 * mean[0] * cells / 6
    friction = np.mean(1 / at_centres) + np.sum(at_faces / 2 * (difference @ mean))
    pad = nb.finite_pad(ratio, aspect)
    assert [pad.load, pad.pivot, pad.leakage, pad.flow, pad.friction] == pytest.approx(
        [load, np.mean(mean * centres) / load, leakage, inflow, friction], rel=4e-3
    )


@pytest.mark.parametrize("pivot", [0.52, 0.7])
@pytest.mark.parametrize("aspect", [0.25, 4])
def test_a_pad_balances_on_every_pivot_that_is_allowed(nb, pivot, aspect):
    pad = nb.tilting_pad(pivot, aspect)
    finer = nb.finite_pad(pad.ratio, aspect, 1000, 60)
    assert [pivot, pad.load, pad.flow] == pytest.approx([finer.pivot, finer.load, finer.flow], rel=0.01)


def test_the_oil_that_leaves_the_bearing_carries_all_its_heat(nb):
    pad, state, oil = nb.square_pad, nb.pump, iso_grade(46)
    inflow = 8 * pad.flow * state.sliding * 0.05 * state.film
    sides = inflow * pad.leakage / pad.flow
    heat = sides * (state.effective - 45) + (state.fresh_oil - sides) * (state.outlet - 45)
    assert oil.density * oil.specific_heat * heat == pytest.approx(state.power)


def test_the_worked_tilting_pad(nb, says):
    pad, state, oil = nb.square_pad, nb.pump, iso_grade(46)
    cold, hot = (nb.thrust_bearing(40e3, 1500, 0.15, 8, 0.05, 0.05, pad, oil, 45, m).film for m in (0, 0.64))
    assert 0.64 < 1 - pad.leakage / pad.flow < 0.65
    assert state.film > 15e-6 > nb.slower.film and nb.warm.film > 25e-6
    assert nb.thrust_bearing(120e3, 600, 0.29, 8, 0.09, 0.09, pad, iso_grade(68), 50).film < 25e-6
    assert pad.load < float(nb.slider_load.subs(nb.K, pad.ratio)) / 2
    says(
        *(f"$ = {value:.3g}" for value in (pad.ratio, pad.load, pad.friction, pad.flow, pad.leakage)),
        f"× {pad.flow - pad.leakage / 2:.3f}) = {state.rise:.1f} K",
        f"= {state.effective:.0f} °C",
        f"at {state.outlet:.0f} °C",
        f"= {state.viscosity * 1e3:.0f} mPa·s",
        f"m = {state.film * 1e6:.0f} µm, and $H$ = {state.power / 1e3:.2f} kW",
        f"= {state.reynolds:.0f}, which is far below",
        f"{cold * 1e6:.0f} µm thick with $m$ = 0, and {hot * 1e6:.0f} µm",
        f"{oil.viscosity(313.15) * 1e3:.0f} mPa·s at 40 °C, but only {oil.viscosity(333.15) * 1e3:.0f} mPa·s",
    )


def test_the_squeeze_film_closes_in_the_stated_time(nb, says):
    speed = sp.lambdify(nb.h, nb.approach_speed.subs({nb.R: 0.025, nb.F: 5e3, nb.eta: 0.03}))
    says(f"takes {integrate.quad(lambda film: 1 / speed(film), 5e-6, 50e-6)[0]:.2f} s")


def test_the_worked_hydrostatic_pad(nb, says):
    pad = {nb.R: 0.05, nb.R_0: 0.0285, nb.eta: 0.08, nb.p_r: 1}
    area, conductance = float(nb.effective_area.subs(pad)), sp.lambdify(nb.h, nb.pad_flow.subs(pad))
    recess, capillary, lift_off = 60e3 / area, conductance(30e-6), 60e3 / (np.pi * 0.0285**2)
    closer, wider = (
        area * 2 * recess / (1 + conductance(30e-6 + step) / capillary) for step in (-1e-9, 1e-9)
    )
    says(
        f"= {area * 1e6:.0f} mm², so $p_r = F/A_e$ = {recess / 1e6:.1f} MPa",
        f"= {capillary * recess * 1e6:.2f} cm³/s",
        f"= {2 * recess / 1e6:.1f} MPa",
        f"= {2 * capillary * recess**2:.0f} W",
        f"be {np.pi * 0.5e-3**4 / (128 * 0.08 * capillary) * 1e3:.0f} mm long",
        f"= {(closer - wider) / 2:.1f} kN/µm",
        f"= {lift_off / 1e6:.1f} MPa",
        f"only {100 * (2 * recess / lift_off - 1):.0f} %",
    )


def verdict(run, **parameters):
    first = next(place for place, cell in enumerate(run.code) if "parameters" in tags(cell)) + 1
    namespace = run.namespace | parameters
    with recording() as outputs:
        for cell in run.code[first : first + 2]:
            exec(cell.source, namespace)
    return " ".join(output["data"].get("text/markdown", "") for output in outputs)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"speed": 300}, "too thin"),
        ({"axial_load": 70, "speed": 6000}, "unit load is too high"),
        ({"allowable_temperature": 70}, "too hot"),
        ({"speed": 30_000, "oil_grade": 10}, "turbulent"),
        ({"inner_diameter": 70, "pad_length": 45}, "rectangular"),
    ],
)
def test_your_design_is_not_approved_outside_a_limit(run, parameters, words):
    assert "limits are met" in verdict(run)
    said = verdict(run, **parameters)
    assert words in said and "limits are met" not in said


@pytest.mark.parametrize(("name", "value"), [("outer_diameter", 90), ("pads", 12), ("carry_over", 0.8)])
def test_an_impossible_design_is_refused_by_name(run, name, value):
    with pytest.raises(InputError, match=name):
        verdict(run, **{name: value})
