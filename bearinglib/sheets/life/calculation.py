"""The checks of the life sheet: static safety, limits of load and speed, and the rating life."""

import math

from bearinglib.models.oil import iso_grade
from bearinglib.models.rolling import standard
from bearinglib.models.rolling.standard import Duty
from bearinglib.sheets import Sheet, explained, screens
from bearinglib.sheets.life.loads import LIVES, equivalent_loads

_KINDS = {
    "deep-groove": "deep-groove ball bearing",
    "angular-contact": "angular-contact ball bearing",
    "cylindrical-roller": "cylindrical roller bearing",
    "tapered-roller": "tapered roller bearing",
    "spherical-roller": "spherical roller bearing",
    "thrust-ball": "thrust ball bearing",
}
_IN_PAIRS = ("angular-contact", "tapered-roller", "thrust-ball")
_LEADING = ("modified_life", "adjusted_life", "basic_life", "required_rating", "static_safety_factor")
_SPEED_FACTORS = {
    "angular-contact": "angular_speed_factor",
    "tapered-roller": "sliding_speed_factor",
    "spherical-roller": "sliding_speed_factor",
}
_LUBRICATION = "Lubrication"
# ZKL's minimum axial load on a thrust ball bearing is M (n/1000)² kN. Its tables have M/C₀², with C₀ in kN,
# in about this range.
_THRUST_FACTORS = (4e-6, 8.5e-6)
_DRAG_FACTOR = 25.0  # N; our assumption for kr in SKF's minimum load, kr (ν n/1000)^(2/3) (dm/100)²


@explained
def calculate(sheet: Sheet) -> Duty:
    given = sheet.given
    _complete_the_inputs(sheet)
    duty, possible_loads = equivalent_loads(sheet)
    if given.operating_temperature is not None:
        screens.check_temperature(sheet, given.operating_temperature, *LIVES)
    at_rest = "At rest the bearing has no fatigue life to check."
    answer = _check_life(sheet, duty, possible_loads) if given.speed else at_rest
    answer += _check_static_load(sheet, duty)
    _check_speed(sheet, duty)
    if given.speed:
        _check_minimum_load(sheet, duty)
    _enter_proportions(sheet, duty)
    sheet.answer(answer, *_LEADING)
    sheet.not_checked("Shocks and varying loads; clearance, fits and misalignment; the life of a grease")
    return duty


def _complete_the_inputs(sheet: Sheet) -> None:
    given = sheet.given
    own = any(sheet.entered(name) for name, one in sheet.inputs.parameters.items() if one.identifies)
    if own and not sheet.entered("dynamic_rating"):
        raise ValueError("Enter the dynamic_rating of your bearing, from its catalogue")
    if own:
        sheet.assume("static_rating", None, "none entered")
        sheet.assume("radial_load", 0.0, "none entered")
        sheet.assume("speed", 0.0, "none entered")
    else:
        sheet.not_verified("No ratings were entered, so this is the example's bearing, a 6208.")
    if not (given.radial_load or given.axial_load):
        raise ValueError("Enter a radial_load or an axial_load")
    if given.required_life and not given.speed:
        raise ValueError("Enter the speed, without which required_life cannot be checked")
    if given.arrangement != "single" and given.kind not in _IN_PAIRS:
        raise ValueError("The arrangement must be single for this kind. Enter the load on one bearing")
    if (given.bore is None) != (given.outside_diameter is None) or (
        given.bore and given.bore >= given.outside_diameter
    ):
        raise ValueError("Enter both the bore and a larger outside_diameter, or neither")
    name = _KINDS[given.kind]
    if given.arrangement != "single":
        name = f"{given.arrangement.removesuffix('pair')} pair of {name}s".strip()
    rating = sheet.format(given.dynamic_rating, "kN", digits=3)
    sheet.bearing(f"{name}, C = {rating}" if own else f"the example's {name}, C = {rating}")


def _enter_proportions(sheet: Sheet, duty: Duty) -> None:
    """Enter the ratios that show a mistaken catalogue line or an unusual duty, for the envelope."""
    given = sheet.given
    element = "roller" if duty.rollers else "ball"
    family = "thrust" if given.kind == "thrust-ball" else element
    if given.bore:
        density = given.dynamic_rating / (given.outside_diameter**2 - given.bore**2)
        sheet.covers(**{"ball_rating_density" if family == "ball" else "rating_density": density})
    if given.kind == "spherical-roller" and given.axial_load and given.speed:
        radial = given.factor_e * given.radial_load
        sheet.covers(spherical_thrust=given.axial_load / radial if radial else math.inf)
    if given.static_rating is None:
        return
    screens.enter_slow_safety(sheet, duty.static_safety)
    sheet.covers(**{f"{element}_static_safety": duty.static_safety})
    sheet.covers(**{f"{family}_rating_ratio": given.static_rating / given.dynamic_rating})
    if given.speed and given.fatigue_limit:
        sheet.covers(**{f"{element}_fatigue_ratio": given.fatigue_limit / given.static_rating})
    if given.kind == "angular-contact":
        sharing = 2 if given.arrangement == "tandem" else 1
        sheet.covers(angular_thrust=given.axial_load / (sharing * given.static_rating))


def _check_static_load(sheet: Sheet, duty: Duty) -> str:
    """Check the static safety and any limit on the axial load, and return a sentence for the answer."""
    given = sheet.given
    if given.static_rating is None:
        sheet.not_verified("The static safety factor could not be checked. Enter static_rating.")
        return ""
    safety, meaning = duty.static_safety, "Static safety factor s₀"
    usual = screens.ROLLER_STATIC_SAFETY if duty.rollers else 1.0
    least = sheet.assume("required_static_safety", usual, "for normal service")
    quotient = f"{sheet.format(duty.ratings.static, 'kN')} / {sheet.format(duty.static_load, 'kN')}"
    sheet.working("Static safety (ISO 76)", [f"s₀ = C₀/P₀ = {quotient} = {safety:.2f}"])
    sheet.result("static_safety_factor", meaning, safety, digits=3)
    sheet.margin("static_safety_factor", meaning, safety, at_least=least)
    if given.kind == "deep-groove" and given.axial_load:
        assuming, limit = "", 0.5 * duty.ratings.static
        if given.axial_load > limit / 2:
            assuming = (
                "the bore exceeds 12 mm, and the bearing is not of a light series, which allows half as much"
            )
        sheet.margin("axial_load", "Axial load", given.axial_load, "N", at_most=limit, assuming=assuming)
    return f" The static safety factor is {sheet.format(safety, '', digits=3)}."


def _check_speed(sheet: Sheet, duty: Duty) -> None:
    given = sheet.given
    low_limit = duty.rollers or given.kind == "thrust-ball"
    if given.bore:
        pitch_diameter = (given.bore + given.outside_diameter) / 2
        sheet.result("pitch_diameter", "Mean diameter dm", pitch_diameter, "mm")
    else:  # Our assumption of a large size for the rating: 10 or 20 mm times the root of C₀ in kN.
        pitch_diameter = (0.01 if low_limit else 0.02) * math.sqrt((given.static_rating or 0) / 1000)
    screens.check_speed(sheet, pitch_diameter, low_limit=low_limit, guessed=not given.bore)
    name = _SPEED_FACTORS.get(given.kind, "radial_speed_factor")
    if given.kind == "thrust-ball" and math.isclose(given.contact_angle, math.pi / 2):
        name = "low_speed_factor"
    likely_diameter = pitch_diameter if given.bore else 0.6 * pitch_diameter
    sheet.covers(**{name: screens.speed_factor(given.speed, likely_diameter)})


def _check_minimum_load(sheet: Sheet, duty: Duty) -> None:
    given, meaning = sheet.given, "Minimum load against skidding"
    if given.kind != "thrust-ball":
        sheet.margin("minimum_load", meaning, duty.load, "N", at_least=duty.minimum_load)
    elif given.static_rating:
        scale = duty.bearings * 1000 * (given.static_rating / 1000 * given.speed * 30 / math.pi / 1000) ** 2
        (least, most), load = (factor * scale for factor in _THRUST_FACTORS), given.axial_load
        assumed = f"the catalogue's minimum, which may be up to {sheet.format(most, 'N', digits=2)}, is lower"
        sheet.margin(
            "minimum_load", meaning, load, "N", at_least=least, assuming=assumed if load < most else ""
        )


def _check_life(sheet: Sheet, duty: Duty, possible_loads: list[float]) -> str:
    """Check the life at the required reliability, and return a sentence for the answer."""
    given = sheet.given
    screens.check_life_equation(sheet, duty, *LIVES)
    a1 = float(standard.reliability_factor(reliability=given.reliability))
    percent = f"{100 * given.reliability:g} %"
    basic, *possible = (duty.revolutions(P) * math.tau / given.speed for P in (duty.load, *possible_loads))
    sheet.result(
        "basic_life", "Basic rating life L₁₀ₕ", basic, "h", between=possible, because="f₀ is estimated"
    )
    rating, load = (sheet.format(value, "kN") for value in (duty.ratings.dynamic, duty.load))
    formula = (
        f"10⁶/(60 × {given.speed * 30 / math.pi:g}) × ({rating} / {load}){'^(10/3)' if duty.rollers else '³'}"
    )
    lines = [f"L₁₀ₕ = 10⁶/(60 n) × (C/P)^p = {formula} = {sheet.format(basic, 'h')}"]
    life, possible = a1 * basic, [a1 * one for one in possible or [basic]]
    if not math.isclose(a1, 1):
        sheet.result("adjusted_life", f"Rating life at {percent} reliability", life, "h")
        lines.append(f"At {percent} reliability, a₁ L₁₀ₕ = {a1:.3f} × L₁₀ₕ = {sheet.format(life, 'h')}")
    if given.required_life:
        # The life is proportional to C^p, but the equation needs C to be at least 2 P.
        C = duty.ratings.dynamic
        needed = max(C * (given.required_life / life) ** (1 / duty.exponent), 2 * duty.load)
        meaning = "Required rating C of one bearing, for aISO = 1"
        sheet.result("required_rating", meaning, needed * given.dynamic_rating / C, "N")
    name, factors = "rating life", _life_factors(sheet, duty, lines)
    if factors:
        name, life = "modified rating life", factors[0] * life
        possible = [factor * one for factor in factors for one in possible]
    if min(possible) == max(possible):
        possible = []
    if "life_factor" in sheet.findings.results:
        meaning = f"Modified rating life at {percent} reliability"
        sheet.result(
            "modified_life", meaning, life, "h", between=possible, because="some inputs are estimated"
        )
        lines.append(f"Lnm = a₁ aISO L₁₀ₕ = {a1:.3g} × {factors[0]:.4g} × L₁₀ₕ = {sheet.format(life, 'h')}")
    meaning = f"{name.capitalize()} at {percent} reliability"
    sheet.margin("life", meaning, life, "h", at_least=given.required_life, between=possible)
    if not given.required_life:
        sheet.covers(unrequired_life=life)
    if "basic_life" not in sheet.findings.withheld:
        sheet.working("Life (ISO 281)", lines)
    if "life" in sheet.findings.withheld:
        return f"ISO 281 gives no {name} for this duty."
    return f"The {name}, which {percent} of such bearings reach, is {sheet.format(life, 'h', digits=3)}."


def _life_factors(sheet: Sheet, duty: Duty, lines: list[str]) -> list[float]:
    """Return a_ISO, followed by its other possible values, or nothing. Add its working to `lines`."""
    given, kappa = sheet.given, _viscosity_ratio(sheet, duty, lines)
    if given.fatigue_limit:
        ratio = duty.bearings * given.fatigue_limit / duty.load
        sheet.result("fatigue_load_ratio", "Fatigue load limit over load, Cu/P", ratio, digits=3)
    if kappa is None:
        sheet.not_checked("Lubrication and cleanliness: enter the lubricant for the modified life")
        return []
    if given.kind == "thrust-ball":
        sheet.not_verified("This sheet has no aISO for thrust bearings, so the life ignores the lubricant.")
        return []
    if given.fatigue_limit is None and given.static_rating is None:
        raise ValueError("Enter the fatigue_limit or the static_rating, which the modified life needs")
    limits = [given.fatigue_limit]
    if given.fatigue_limit is None:
        usual = given.static_rating / (10 if duty.rollers else 23.5)
        limits = [sheet.estimate("fatigue_limit", usual, "from the static rating"), 0.8 * usual, 1.3 * usual]
    cleanliness = [given.contamination_factor]
    if given.contamination_factor is None:
        cleanliness = [sheet.estimate("contamination_factor", 0.5, "for normal cleanliness"), 0.1, 0.8]
    if kappa < standard.LEAST_VISCOSITY_RATIO:
        sheet.out_of_range("The viscosity ratio is below 0.1, where ISO 281 gives no modified life.", "life")
        kappa = standard.LEAST_VISCOSITY_RATIO  # a life that is too short even here fails its check
    ratios = [e_c * duty.bearings * limit / duty.load for e_c in cleanliness for limit in limits]
    factors = [
        standard.life_factor(viscosity_ratio=kappa, load_ratio=ratio, rollers=duty.rollers)
        for ratio in ratios
    ]
    if "life" not in sheet.findings.withheld or "life_factor" in sheet.findings.withheld:
        limit, load = (sheet.format(value, "kN") for value in (duty.bearings * limits[0], duty.load))
        lines.append(
            f"eC Cu/P = {cleanliness[0]:g} × {limit} / {load} = {ratios[0]:.4g}, so aISO = {factors[0]:.4g}"
        )
        sheet.result("life_factor", "Life modification factor aISO", factors[0], group=_LUBRICATION, digits=3)
    return factors


def _viscosity_ratio(sheet: Sheet, duty: Duty, lines: list[str]) -> float | None:
    """Check the lubricant and return κ, or None if none was entered. Add the working to `lines`."""
    given, viscosity = sheet.given, sheet.given.operating_viscosity
    if viscosity is None and given.oil_grade is None:
        return None
    if given.bore is None:
        raise ValueError("Enter the bore and outside_diameter, which the viscosity ratio needs")
    if viscosity is None:
        if given.operating_temperature is None:
            raise ValueError("Enter the operating_temperature, which oil_grade needs")
        oil = iso_grade(given.oil_grade)
        viscosity = float(oil.viscosity(given.operating_temperature)) / oil.density
    pitch_diameter = (given.bore + given.outside_diameter) / 2
    needed = standard.reference_viscosity(speed=given.speed, pitch_diameter=pitch_diameter)
    for name, meaning, value, unit in (
        ("viscosity", "Operating viscosity ν", viscosity, "mm^2/s"),
        ("reference_viscosity", "Reference viscosity ν₁", needed, "mm^2/s"),
        ("viscosity_ratio", "Viscosity ratio κ", viscosity / needed, ""),
    ):
        sheet.result(name, meaning, value, unit, us="cSt" if unit else None, group=_LUBRICATION, digits=3)
    lines.append(
        f"κ = ν/ν₁ = {viscosity * 1e6:.4g} mm²/s / {needed * 1e6:.4g} mm²/s = {viscosity / needed:.3f}"
    )
    sheet.covers(viscosity_ratio=viscosity / needed, viscosity=viscosity)
    viscosity_times_speed = viscosity * 1e6 * given.speed * 30 / math.pi  # in mm²/s and rpm
    least_load = _DRAG_FACTOR * (viscosity_times_speed / 1000) ** (2 / 3) * (pitch_diameter / 0.1) ** 2
    if duty.load < least_load:
        sheet.not_verified(
            "The drag of so viscous a lubricant may make the bearing skid. We estimate that it needs a load "
            f"of {sheet.format(least_load, 'N', digits=2)}. Choose a thinner one, or ask the manufacturer."
        )
    return viscosity / needed
