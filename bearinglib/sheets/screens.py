"""The limits, screens and working that the sheets for rolling bearings share."""

import math

from scipy.constants import zero_Celsius

from bearinglib.models import skidding
from bearinglib.models.rolling import standard
from bearinglib.sheets import Sheet

# Our assumption for n·dm in mm/min, a little below ZKL's limits for greased ball bearings.
_LOW_SPEED_FACTOR, _HIGH_SPEED_FACTOR = 300_000, 400_000
_COLDEST, _HOTTEST = zero_Celsius - 40.001, zero_Celsius + 120
_HOTTEST_SEAL = zero_Celsius + 100.001  # SKF's limit for nitrile rubber
ROLLER_STATIC_SAFETY = 1.5  # for normal service, where balls need 1


def speed_factor(speed: float, pitch_diameter: float) -> float:
    """Return n·dm in mm/min."""
    return speed * 30 / math.pi * pitch_diameter * 1000


def load_working(sheet: Sheet, duty: standard.Duty, unit: str, table_entry: str = "") -> list[str]:
    """Return the steps that give P and P₀. `table_entry` says where the table of factors was read."""
    forces = (duty.radial_load, duty.axial_load, duty.load, duty.static_load)
    radial, axial, load, static_load = (sheet.format(force, unit) for force in forces)
    factors = duty.factors
    if factors in (standard.RADIAL_ONLY, standard.AXIAL_ONLY):
        return [f"P = P₀ = {'Fr' if factors == standard.RADIAL_ONLY else 'Fa'} = {load}"]
    x, y = factors.in_force(duty.radial_load, duty.axial_load)
    relation = f"{'>' if duty.axial_load > factors.e * duty.radial_load else '≤'} e = {factors.e:.3f}"
    return [
        f"Fa/Fr = {axial}/{radial} {relation}, so X = {x:.3g} and Y = {y:.4g}{table_entry}",
        f"P = X Fr + Y Fa = {x:.3g} × {radial} + {y:.4g} × {axial} = {load}",
        f"P₀ = max(Fr, X₀ Fr + Y₀ Fa) = max({radial}, {factors.x0:.3g} × {radial} + {factors.y0:.4g} × "
        f"{axial}) = {static_load}",
    ]


def check_life_equation(sheet: Sheet, duty: standard.Duty, *lives: str) -> bool:
    """Withhold the `lives` if the load is too high for the life equation, and return whether it is."""
    if too_high := duty.load > duty.largest_load:
        limit = "C₀" if duty.largest_load == duty.ratings.static else "0.5 C"
        excess = f"P = {sheet.format(duty.load, 'N', digits=3)} exceeds {limit}"
        sheet.out_of_range(f"{excess}, which is outside the range of the ISO 281 life equation.", *lives)
    return too_high


def enter_row(sheet: Sheet, size: float, count: int) -> None:
    """Enter the proportions of a row of balls or rollers, for the envelope."""
    ratio = size / sheet.given.pitch_diameter
    sheet.covers(element_ratio=ratio)
    if speed_factor(sheet.given.speed, sheet.given.pitch_diameter) > 50_000:
        sheet.covers(cage_fill=count * math.asin(min(ratio, 1)) / math.pi)


def enter_pressure(sheet: Sheet, pressure: float) -> None:
    """Enter the contact pressure of a fast bearing, for the envelope."""
    if speed_factor(sheet.given.speed, sheet.given.pitch_diameter) > 1e6:
        sheet.covers(fast_pressure=pressure)


def enter_slow_safety(sheet: Sheet, safety: float) -> None:
    """Enter the static safety of a bearing that rotates at under 10 rpm, for the envelope."""
    if 0 < sheet.given.speed < math.pi / 3:
        sheet.covers(slow_static_safety=safety)


def check_speed(sheet: Sheet, pitch_diameter: float, *, low_limit: bool, guessed: bool = False) -> None:
    """Check the limiting speed, or else screen n·dm. Rollers, thrust balls and seals have the `low_limit`."""
    given = sheet.given
    n_dm = speed_factor(given.speed, pitch_diameter)
    if given.speed and not guessed:
        sheet.result("speed_factor", "Speed factor n·dm, in mm/min", n_dm, digits=3)
    sheet.margin("speed", "Speed", given.speed, "rpm", at_most=given.limiting_speed)
    screen = _LOW_SPEED_FACTOR if low_limit else _HIGH_SPEED_FACTOR
    if not given.limiting_speed and n_dm > screen:
        factor, limit = (sheet.format(value, "", digits=3) for value in (n_dm, screen))
        sheet.not_verified(
            f"The speed factor n·dm {'may be as high as' if guessed else 'is'} {factor} mm/min. We assume "
            f"that the seals, cage or lubricant may limit the speed above {limit}. Enter the catalogue's "
            f"limiting_speed{', or the bore and outside_diameter' if guessed else ''}."
        )


def check_temperature(sheet: Sheet, temperature: float, *lives: str, sealed: bool = False) -> None:
    """Withhold the `lives` of a bearing that is too hot, and do not verify unsuitable seals or grease."""
    coldest, hottest, seal = (sheet.format(t, "degC", digits=3) for t in (_COLDEST, _HOTTEST, _HOTTEST_SEAL))
    if temperature > _HOTTEST:
        sheet.out_of_range(f"Above {hottest} ordinary bearing steel softens, and loses load rating.", *lives)
    elif temperature > _HOTTEST_SEAL:
        report = sheet.not_verified if sealed else sheet.warn
        report(f"Ordinary contact seals, of nitrile rubber, tolerate more than {seal} only briefly (SKF).")
    if temperature < _COLDEST:
        sheet.not_verified(
            f"We assume that ordinary greases, seals and cages fail below {coldest}. Ask the manufacturer."
        )


def check_static_factor(sheet: Sheet, contact_angle: float) -> None:
    """Do not verify a radial ball bearing whose static load rests on a factor Y₀ that has no source."""
    if sheet.given.axial_load and math.degrees(contact_angle) > 40.001:
        sheet.not_verified("Above 40°, the factor Y₀ has not been checked against ISO 76 or a catalogue.")


def check_skidding(sheet: Sheet, thrust: float, friction: float = skidding.FRICTION, **row: float) -> None:
    """Check the `thrust` on one bearing against `skidding.least_thrust`, whose arguments are in `row`."""
    minimum = float(skidding.least_thrust(friction=friction, **row))
    sheet.result(
        "least_thrust", "Minimum axial load on one bearing against gyroscopic skidding", minimum, "N"
    )
    sheet.not_checked("Slip of the balls and cage under the drag of the lubricant")
    warning = (
        "The balls may skid, which can smear the raceways long before the fatigue life is reached. Each "
        f"bearing needs an axial load of {sheet.format(minimum, 'N', digits=3)}, so that a friction "
        f"coefficient of {friction:g} can supply the gyroscopic moment at the free contact angle. This is a "
        "screening rule: with less load, ask the manufacturer or run a test."
    )
    if minimum:
        sheet.margin(
            "skidding", "Axial load against skidding", thrust, "N", at_least=minimum, warning=warning
        )
