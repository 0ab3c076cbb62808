"""The sleeve sheet's calculation: the sizes, clearance, fit and deflection of a lining."""

import math
from dataclasses import dataclass, fields, replace
from functools import lru_cache, partial
from typing import Any

from bearinglib.models import sleeve
from bearinglib.models.sleeve import budgets
from bearinglib.models.sleeve.budgets import Budget, Lining
from bearinglib.sheets import Sheet, explained
from bearinglib.sheets.sleeve import duty

_CLEARANCE, _FIT, _LOAD = "Clearance", "Fit", "Under load"
_STIFFEST_LINING, _METAL_LINING = 5e9, 20e9  # Pa
# If one of these checks fails, the sizes themselves are wrong.
_CHECKS_OF_SIZES = {"running_clearance", "grip", "cold_fit", "turning", "heat", "housing_heat"}
# The results and checks that each part of the model gives, to be withheld if that part does not hold.
_FROM_CONTACT = ("deflection", "least_deflection", "peak_pressure", "contact_arc")
_FROM_CLOSURE = ("closure_factor", "closure", "running_clearance_left", "running_clearance", "machined_bore")
_FROM_FIT = ("fit_closure", "fit_pressure", "press_force", "grip", "grip_margin", "turning")
_SIZES = ("interference", "machined_outside", "machined_bore")

# The slowest step, and one that the cases of a table often share.
_contact = lru_cache(maxsize=32)(sleeve.shaft_contact)


@dataclass(frozen=True)
class Solved:
    lining: Lining
    exact: Budget
    rule: Budget
    contacts: dict[str, sleeve.ShaftContact]

    @property
    def kept(self) -> float:
        """Return the running clearance that Fafarman's rule leaves, according to elasticity."""
        return self.rule.clearance - self.exact.closure - self.exact.metal


@explained
def calculate(sheet: Sheet) -> Solved:
    given = sheet.given
    if not 0.001 <= duty.wall_of(given) / given.shaft_diameter <= 2:
        raise ValueError(
            "housing_bore must be from 1.002 to 5 times shaft_diameter, to leave room for a lining"
        )
    if given.mounting == "bonded" and any(map(sheet.entered, ("shaft_diameter", "housing_bore", "length"))):
        sheet.assume("holding_force", 0.0, "a bonded lining needs no retention by friction")
    duty.fill_in(sheet)
    lining = Lining(**{field.name: getattr(given, field.name) for field in fields(Lining)})
    exact = budgets.by_elasticity(lining)
    _refuse_a_gross_fit(sheet, exact)
    solved = Solved(lining, exact, budgets.by_thesis(lining), _contacts(lining, exact, given.load))
    _check_range(sheet, solved)
    variants = _with_other_poisson_ratios(lining, given.poisson_uncertainty)
    sizes, maximum_clearance = _enter_sizes(sheet, lining, exact)
    _check_clearance(sheet, lining, exact, variants)
    _check_fit(sheet, lining, exact)
    _enter_deflection(sheet, solved, variants)
    duty.check(sheet, maximum_clearance)
    _enter_thesis(sheet, solved)
    sheet.not_checked(
        "Machining tolerances: treat the clearance and the interference as minimum values",
        "Creep under load, and the change of modulus with temperature",
        "Misalignment, shock, axial load, grooves and any lubricant film",
    )
    _answer(sheet, lining, exact, sizes)
    return solved


def _refuse_a_gross_fit(sheet: Sheet, exact: Budget) -> None:
    given = sheet.given
    if exact.clearance > 0.2 * given.shaft_diameter and given.clearance is not None:
        raise ValueError("clearance must be at most a fifth of shaft_diameter")
    if exact.interference <= 0.1 * given.housing_bore:
        return
    if given.interference is not None:
        raise ValueError("interference must be at most a tenth of housing_bore")
    raise sheet.refusal(
        "To keep its holding_force, the lining needs an interference of over 10 % of housing_bore. "
        "Reduce that force, thicken the wall, or bond the lining",
        *("youngs_modulus", "fit_friction", "lowest_temperature", "relaxation"),
    )


def _contacts(lining: Lining, exact: Budget, load: float) -> dict[str, sleeve.ShaftContact]:
    """Return the contact for each bound on the mounting. Friction lies between sliding and bonded."""
    gap = lining.required_clearance if lining.clearance is None else max(exact.running, 0)
    return {
        way: _contact(**lining.size, **lining.material, load=load, clearance=gap, mounting=way)
        for way in (("sliding", "bonded") if lining.mounting == "friction" else (lining.mounting,))
    }


def _with_other_poisson_ratios(lining: Lining, uncertainty: float) -> list[Lining]:
    ends = max(lining.poisson_ratio - uncertainty, 0), min(lining.poisson_ratio + uncertainty, 0.5)
    return [replace(lining, poisson_ratio=end) for end in ends] if uncertainty else []


def _poisson_range(variants: list[Lining], values: list[float]) -> dict[str, Any]:
    ends = " to ".join(f"{case.poisson_ratio:.3g}" for case in variants)
    return {"between": values if variants else [], "because": f"Poisson's ratio {ends}"}


def _check_range(sheet: Sheet, solved: Solved) -> None:
    """Check the model's assumptions, and withhold the results of any part that does not hold."""
    lining, exact = solved.lining, solved.exact
    compression = max(contact.deflection for contact in solved.contacts.values()) / lining.wall
    if compression > 0.5:
        raise ValueError(
            "load would crush the lining to under half its thickness; check load and youngs_modulus"
        )
    nonlinear = "by more than 10 %, which is beyond linear elasticity."
    if compression > 0.1:
        sheet.out_of_range(f"The load compresses the wall {nonlinear}", *_FROM_CONTACT)
    if exact.factor * exact.strain / 2 > 0.1:
        sheet.out_of_range(f"Heat and swell thicken the wall {nonlinear}", *_FROM_CLOSURE, "clearance")
    if lining.youngs_modulus > _STIFFEST_LINING:
        withheld = (*_FROM_CONTACT, *_FROM_FIT, *_SIZES) if lining.youngs_modulus > _METAL_LINING else ()
        sheet.out_of_range(
            "So stiff a lining stretches its housing, which the model assumes rigid.", *withheld
        )
    if exact.running <= 0:
        seized = "The bearing seizes, because heat and swell take more than its clearance."
        sheet.out_of_range(seized, *_FROM_CONTACT, "friction_torque", "friction_heat", "wear_life")
    if lining.mounting == "sliding":
        sheet.not_verified(
            "The lining is assumed to slide axially, which needs a lubricated fit and free ends. "
            "Check it with mounting = friction too."
        )
    sheet.covers(
        fit_strain=exact.interference / lining.housing_bore,
        bush_length=lining.length / lining.shaft_diameter,
        bush_clearance=exact.running / lining.shaft_diameter,
    )
    if lining.mounting != "bonded":
        sheet.covers(wall_ratio=lining.wall / lining.shaft_diameter)
    if lining.lowest_temperature > min(lining.shaft_temperature, lining.housing_temperature):
        sheet.not_verified(
            "The bearing runs colder than lowest_temperature, so the interference may be too small."
        )
    if lining.housing_expansion > lining.lining_expansion:
        sheet.not_verified(
            "The housing expands more than the lining. The fit then loosens when hot and the bore closes "
            "when cold, and neither is calculated."
        )


def _enter_sizes(sheet: Sheet, lining: Lining, exact: Budget) -> tuple[str, float]:
    """Return the two sizes of the loose lining in words, and the maximum clearance that they may give."""
    closures = budgets.fitting_closures(lining)
    if closures["pressed"] > 1.1 * closures["held"]:
        method = sheet.assume("fitting_method", "chilled", "too long and rough to press in")
        if method == "pressed":
            sheet.not_verified(
                "The ram's stress makes the bore of so long and rough a lining uncertain. Chill it."
            )
    closure, minimum = (closures[way] * exact.interference for way in (sheet.given.fitting_method, "free"))
    outside = lining.housing_bore + exact.interference
    bore = lining.shaft_diameter + exact.clearance + closure
    # The last figure of a size is at most a tenth of the running clearance, and of the interference.
    step = min(lining.required_clearance, exact.interference or math.inf) / 10
    texts = []
    for name, meaning, size in (("outside", "Outside diameter", outside), ("bore", "Bore", bore)):
        first, last = (math.floor(math.log10(sheet.convert(length, "mm"))) for length in (size, step))
        digits = min(first - last + 1, 6)
        sheet.result(f"machined_{name}", f"{meaning} before fitting", size, "mm", digits=digits, group=_FIT)
        texts.append(f"{sheet.format(size, 'mm', digits=digits)} {meaning.lower()}")

    def springback(low: float, high: float) -> dict[str, Any]:
        return {"between": (low, high), "because": "springback after fitting"} if high > 1.001 * low else {}

    maximum = exact.clearance + closure - minimum if lining.clearance is None else exact.clearance
    result = partial(sheet.result, unit="um", digits=3)
    result("interference", "Interference", exact.interference)
    result("clearance", "Clearance when fitted", exact.clearance, **springback(exact.clearance, maximum))
    result(
        "fit_closure", "Closure of the bore on fitting", closure, group=_FIT, **springback(minimum, closure)
    )
    return " and ".join(texts), maximum


def _check_clearance(sheet: Sheet, lining: Lining, exact: Budget, variants: list[Lining]) -> None:
    fixed: dict[str, Any] = {"interference": exact.interference, "clearance": exact.clearance}
    others = [budgets.by_elasticity(replace(case, **fixed)) for case in variants]
    closures, running = [one.closure for one in others], [one.running for one in others]
    result = partial(sheet.result, group=_CLEARANCE, digits=3)
    result("closure_factor", "Closure factor", exact.factor)
    result("closure", "Closure by heat and swell", exact.closure, "um", **_poisson_range(variants, closures))
    result("metal_allowance", "Expansion of the shaft relative to the housing", exact.metal, "um")
    meaning, required = "Running clearance", lining.required_clearance
    result(
        "running_clearance_left", meaning, exact.running, "um", group="", **_poisson_range(variants, running)
    )
    if lining.clearance is not None:
        sheet.margin("running_clearance", meaning, exact.running, "um", at_least=required, between=running)
    elif min(running, default=required) < required / 2:
        sheet.not_verified(
            "Within the uncertainty of Poisson's ratio, more than half the running clearance is lost, and "
            "the bearing may seize. Increase running_clearance."
        )


def _check_fit(sheet: Sheet, lining: Lining, exact: Budget) -> None:
    given, interference, residual = sheet.given, exact.interference, exact.residual_interference
    tube = {"bore": lining.shaft_diameter, "wall": lining.wall, **lining.material}
    fit = sleeve.press_fit(**tube, interference=interference)
    force, spread = budgets.press_force(lining, interference, "pushing"), []
    if given.fitting_method == "pressed":
        cases = [replace(lining, fit_friction=lining.fit_friction * factor) for factor in (0.7, 1.3)]
        spread = [budgets.press_force(case, interference, "pushing") for case in cases]
        section = math.pi * (lining.shaft_diameter + lining.wall) * lining.wall
        if force > 0.1 * lining.youngs_modulus * section:
            sheet.not_verified(
                "The ram would shorten the lining by over 10 %, and it may jam. Chill it instead."
            )
    grip = budgets.press_force(lining, max(residual, 0), "ignored")
    # Fafarman's eqs. 3.2 and 3.3: the load presses on half the bore, and therefore on half the fit too.
    normal_force = math.pi / 2 * given.load
    ratio = (grip + lining.fit_friction * normal_force) / (given.shaft_friction * normal_force)
    retention = "Retention force when coldest", grip, "N"
    turning = "Friction of the fit over that of the shaft", ratio
    loosening = max(interference - exact.cold, 0) / ((interference + exact.hot) or 1)
    result = partial(sheet.result, group=_FIT, digits=3)
    result("press_force", "Press-in force", force, "N", between=spread, because="friction coefficient ±30 %")
    result("fit_pressure", "Pressure of the new fit", fit.pressure, "MPa")
    result("cold_interference", "Interference lost when coldest", exact.cold, "um")
    if lining.relaxation is not None:
        result("creep_interference", "Interference lost by stress relaxation", exact.relaxed, "um")
    result("loosening_relaxation", "Stress relaxation that would loosen the fit", loosening, "percent")
    result("grip", *retention)
    result("grip_margin", *turning)
    if lining.interference is not None and lining.holding_force:
        sheet.margin("grip", *retention, at_least=lining.holding_force)
    shrinks_away = residual < -1e-9 * lining.housing_bore
    if lining.mounting == "bonded":
        sheet.not_checked("Strength of the bond")
        if shrinks_away:
            sheet.not_verified("When coldest the lining is smaller than its housing, and pulls on its bond.")
        return
    if shrinks_away:
        loose = "When coldest the lining is loose in its housing."
        sheet.margin("cold_fit", "Interference when coldest", residual, "um", at_least=0.0, warning=loose)
    advice = (
        "The shaft's friction exceeds that of the fit, so the lining may turn. Roughen, key or bond the fit."
    )
    sheet.margin("turning", *turning, at_least=1.0, warning=advice)
    if lining.relaxation is None:
        sheet.not_verified(
            "The fit allows for no stress relaxation, and the lining is loose when cold if it loses "
            f"{sheet.format(loosening, 'percent', digits=2)} of its stress. Enter relaxation."
        )


def _enter_deflection(sheet: Sheet, solved: Solved, variants: list[Lining]) -> None:
    cases = [solved.contacts, *(_contacts(case, solved.exact, sheet.given.load) for case in variants)]
    result = partial(sheet.result, group=_LOAD, digits=3)

    def enter(name: str, meaning: str, values: list[float], unit: str) -> None:
        result(name, meaning, values[0], unit, **_poisson_range(variants, values))

    def maximum(field: str) -> list[float]:
        return [max(getattr(contact, field) for contact in case.values()) for case in cases]

    enter("deflection", "Deflection under load", maximum("deflection"), "um")
    if solved.lining.mounting == "friction":
        stiffest = [case["bonded"].deflection for case in cases]
        enter("least_deflection", "Deflection if friction prevents all slip", stiffest, "um")
    result(
        "projected_pressure", "Pressure on the projected area", duty.projected_pressure(sheet.given), "MPa"
    )
    enter("peak_pressure", "Contact pressure on the load line", maximum("peak_pressure"), "MPa")
    result("contact_arc", "Arc of contact", 2 * maximum("half_angle")[0], "deg")


def _enter_thesis(sheet: Sheet, solved: Solved) -> None:
    """Enter the results of Fafarman's rule, for the notebook and the JSON. They are not for use."""
    lining, rule = solved.lining, solved.rule
    fraction = solved.kept / lining.required_clearance
    outcome = "enough" if fraction >= 0.95 else "too little" if fraction > 0 else "seizes"
    slab = duty.projected_pressure(sheet.given) / lining.youngs_modulus * lining.wall
    bore = lining.shaft_diameter + rule.clearance + rule.interference
    for name, meaning, value, unit in (
        ("verdict", "Its clearance, judged by elasticity", outcome, ""),
        ("running_clearance_left", "Its running clearance, by elasticity", solved.kept, "um"),
        ("closure_factor", "Its closure factor", rule.factor, ""),
        ("closure", "Its allowance for heat and swell", rule.closure, "um"),
        ("metal_allowance", "Its allowance for shaft and housing", rule.metal, "um"),
        ("clearance", "Its clearance when fitted", rule.clearance, "um"),
        ("cold_interference", "Its allowance for cold", rule.cold, "um"),
        ("interference", "Its interference", rule.interference, "um"),
        ("fit_closure", "Its closure on fitting", rule.interference, "um"),
        ("machined_outside", "Its outside diameter", lining.housing_bore + rule.interference, "mm"),
        ("machined_bore", "Its bore", bore, "mm"),
        ("press_force", "Its press-in force", budgets.thin_ring_force(lining, rule.interference), "N"),
        ("deflection", "Its deflection", slab, "um"),
    ):
        group = "Fafarman's rule, for comparison only"
        sheet.result(f"thesis_{name}", meaning, value, unit, group=group, on_page=False)


def _answer(sheet: Sheet, lining: Lining, exact: Budget, sizes: str) -> None:
    failed, withheld, length = sheet.findings.checks("not met"), sheet.findings.withheld, sheet.format
    percent = f"{100 * lining.running_clearance:.2g} % of the shaft's diameter"
    required = f"{length(lining.required_clearance, 'um', digits=3)} ({percent})"
    if exact.running <= 0:
        text = "This bush seizes."
    elif lining.interference is not None and lining.clearance is not None:
        text = f"The required running clearance is {required}."
        if "running_clearance_left" not in withheld:
            text = f"This bush keeps {length(exact.running, 'um', digits=3)} of running clearance. {text}"
    elif _CHECKS_OF_SIZES.intersection(failed) or "machined_bore" in withheld:
        text = "Do not machine a lining to these inputs."
    else:
        way = "pressed in" if sheet.given.fitting_method == "pressed" else "chilled for fitting"
        text = (
            f"For a running clearance of at least {required}, the lining needs {sizes}, measured at "
            f"{length(lining.fitting_temperature, 'degC', digits=3)}. The lining is {way}."
        )
        if failed:
            text += " These sizes do not correct the checks that fail."
    dimensions = (lining.shaft_diameter, lining.housing_bore, lining.length)
    size = " × ".join(f"{sheet.convert(one, 'mm'):.4g}" for one in dimensions)
    held = {"bonded": "bonded", "friction": "press-fitted", "sliding": "axially sliding"}[lining.mounting]
    sheet.bearing(f"{held} bush, {size} {sheet.unit('mm')}")
    sheet.answer(text, "interference", "clearance", "running_clearance_left", "wear_life")
