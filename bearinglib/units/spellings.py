"""Units as people spell them. pint sees only names from our list, or single words: never a user's text."""

import math
import re
from functools import cache
from itertools import product

from bearinglib.units.errors import InputError
from bearinglib.units.scales import Dimension, Scale, label, registry, scale

# The symbols that we accept in pint's meaning. Its others hold surprises: its mil is an angle.
_SYMBOLS = (
    "m km dm cm mm nm N mN daN kN MN mgf Pa mPa hPa kPa MPa GPa mbar atm P St cSt "
    "ms yr kHz rpm krpm rps rad mrad ppm W kW hp J kJ Btu L"
)
# Other pint units with their spellings. Where two share a spelling, the dimension that is wanted decides.
_SPELLINGS = {
    "micrometer": "um μm μ",
    "inch": 'in ins "',
    "foot": "ft feet '",
    "thou": "mil mils thou",
    "microinch": "uin μin",
    "foot/minute": "fpm sfm",
    "micronewton": "uN μN",
    "newton*meter": "Nm",
    "force_pound": "lbf lb lbs pound pounds",
    "pound": "lbm lb lbs pound pounds",
    "force_ounce": "ozf oz ounce ounces",
    "ounce": "oz ounce ounces",
    "kip": "kip kips klbf",
    "force_kilogram": "kgf kp kg kilogram kilograms",
    "kilogram": "kg kilogram kilograms",
    "force_gram": "gf g gm gms gram grams",
    "gram": "g gm gms gram grams",
    "force_metric_ton": "tf t tonne tonnes",
    "metric_ton": "t tonne tonnes",
    "bar": "bar barg",
    "psi": "psi psig",
    "ksi": "ksi kpsi",
    "megapsi": "Msi Mpsi",
    "centipoise": "cP cPs",
    "microreyn": "ureyn μreyn",
    "second": "s sec",
    "meter*second": "ms",
    "minute": "min mins",
    "hour": "h hr hrs",
    "kilohour": "kh khr",
    "day": "d day",
    "hertz": "Hz cps",
    "turn": "r rev revs revolution revolutions cycle cycles U tr",
    "microradian": "urad μrad",
    "degree": "° deg degs",
    "arcminute": "' arcmin",
    "arcsecond": '" arcsec',
    "kelvin": "K °K",
    "delta_degC": "C °C celsius centigrade",
    "delta_degF": "F °F fahrenheit",
    "degR": "°R rankine",
    "percent": "% pct",
    "permille": "‰",
    "milliliter": "mL cc",
    "liter/minute": "lpm",
    "gallon/minute": "gpm USgpm",
}
_FACTOR = re.compile(r"""(°?[^\W\d_]+|[°%‰"'])(?:\^?\(?(-[1-4]|[2-4])(?!\.?\d))?""")
_THERMOMETERS = {"delta_degC": "degC", "delta_degF": "degF"}
_KINDS = {
    "": "a pure number",
    "m": "a length",
    "N": "a force",
    "kg": "a mass",
    "s": "a time",
    "rad": "an angle",
    "rpm": "a speed of rotation",
    "Hz": "a frequency",
    "m/s": "a linear speed",
    "Pa": "a pressure or modulus",
    "N*m": "a moment",
    "N/m": "a stiffness",
    "kg/m^3": "a density",
    "Pa*s": "a dynamic viscosity",
    "m^2/s": "a kinematic viscosity (multiply it by the density)",
    "K": "a temperature",
    "1/K": "an expansion coefficient",
    "W": "a power",
}


def read_unit(text: str, wanted: str) -> Scale:
    """Return the scale of the unit that tidy `text` spells, which must be of the same kind as `wanted`."""
    target = scale(wanted)
    factors = _factors(text)
    readings = [
        "*".join(f"({unit})**{power}" for unit, (_, power) in zip(units, factors, strict=True))
        for units in product(*(_meanings(name) for name, _ in factors))
    ]
    fitting = [reading for reading in readings if scale(reading).dimension == target.dimension]
    if not fitting:
        return _as_rotation(text, readings, wanted)
    # No bearing has a pressure in millipascals, nor an oil in megapascal seconds.
    viscous = target.dimension == scale("Pa*s").dimension
    absurd, meant = ("megapascal", "mPa") if viscous else ("millipascal", "MPa")
    fitting = [reading for reading in fitting if absurd not in reading]
    if not fitting:
        raise InputError(f"m is milli and M is mega, a factor of 10⁹ apart. Did you mean {meant}?")
    if not all(math.isclose(scale(other).factor, scale(fitting[0]).factor) for other in fitting):
        raise InputError(f"{text} could be milli (m) or mega (M). Write it with its proper capitals")
    if target.offset:
        for step, thermometer in _THERMOMETERS.items():
            if fitting[0] == f"({step})**1":
                return scale(thermometer)
    return scale(fitting[0])


def _factors(text: str) -> list[tuple[str, int]]:
    """Return the names in a unit with their powers. All that follows a slash divides, as in W/m·K."""
    plain = text.replace("**", "^").replace("''", '"')
    plain = re.sub(r"(?i)\br\.p\.m\b\.?", "rpm", plain)
    plain = re.sub(r"(?i)\bper ?cent\b", "%", plain)
    plain = re.sub(
        r"(?i)(?:delta_|Δ)?(?:°|deg(?:rees?)?)[ ._]?([CFKR])(?:elsius|ahrenheit|elvin)?\b", r" °\1", plain
    )
    plain = re.sub(r"(?i)\b(pound|ounce|kilogram|gram)s?[ -]force\b", r"\1", plain)
    plain = re.sub(r"(?i)\bsq(?:uare)?\.? (\w+)", r"\g<1>2", plain)
    plain = re.sub(r"(?i)\bper\b", "/", plain)
    plain = re.sub(r"^\(?1 ?/", "/", plain).replace(" x ", " ")
    # But tables of PV multiply by a speed: N/mm² × m/s.
    plain = re.sub(r"(?i)^(.*/.*\d\)?)[ *·⋅•×.-]+\(?(m(?=/s)|ft(?=/min)|fpm)", r"\2 \1", plain)
    factors = []
    for position, part in enumerate(plain.split("/")):
        found = _FACTOR.findall(part)
        leftover = _FACTOR.sub("", part).strip(" *·⋅•×.-()[]")
        if leftover or (position and not found) or re.search(r"\) ?\^?-?\d", part):
            raise InputError(f"{text} is not a unit. Give one number and one unit")
        factors += [(name, int(power or 1) * (-1 if position else 1)) for name, power in found]
    if not 0 < len(factors) <= 5:
        raise InputError(f"{text} is not a unit")
    return factors


@cache
def _pairs() -> list[tuple[str, str]]:
    """Return each spelling with pint's name for its unit."""
    symbols = [(symbol, registry().get_name(symbol)) for symbol in _SYMBOLS.split()]
    return symbols + [(spelling, unit) for unit, words in _SPELLINGS.items() for spelling in words.split()]


def _listed(name: str) -> list[str]:
    exact = [unit for spelling, unit in _pairs() if spelling == name]
    return exact or [unit for spelling, unit in _pairs() if spelling.casefold() == name.casefold()]


def _meanings(name: str) -> list[str]:
    """Return what a name may stand for: a listed symbol, a unit in words, or two symbols run together."""
    if listed := _listed(name):
        return listed
    if name.lower() in ("ton", "tons"):
        raise InputError("a ton may be metric, short or long. Use tonne, kN or lbf")
    if len(name) > 3 and name.isascii():
        for prefix, unit, _ in registry().parse_unit_name(name.lower()):
            # Whole words only, and no logarithms: pint's abbreviations hold surprises.
            if name.lower().startswith(prefix + unit[:3]) and not re.match(
                "octave|decade|neper|decibel", unit
            ):
                return [prefix + unit]
    joined = [
        f"{first}*{second}"
        for cut in range(1, len(name))
        for first, second in product(_listed(name[:cut]), _listed(name[cut:]))
    ]
    if not joined:
        raise InputError(f"the unit {name} is not known")
    return joined


def _as_rotation(text: str, readings: list[str], wanted: str) -> Scale:
    """Return the scale of Hz or 1/min, which count revolutions. Refuse any other difference of dimension."""
    target, typed = scale(wanted).dimension, scale(readings[0])
    rotation, frequency = scale("rpm").dimension, scale("Hz").dimension
    if (typed.dimension, target) == (frequency, rotation):
        if readings[0] == "(second)**-1":
            raise InputError(f"{text} could count revolutions or radians. Write rev/s or rad/s")
        return Scale(typed.factor * math.tau, 0.0, rotation)
    if (typed.dimension, target) == (rotation, frequency):
        return Scale(typed.factor / math.tau, 0.0, frequency)
    example = f", in {'degrees' if wanted == 'deg' else label(wanted)} for example" if wanted else ""
    needed = f"{_kind(target) or 'another kind of unit'} is needed{example}"
    if kind := _kind(typed.dimension):
        raise InputError(f"that is {kind}, but {needed}")
    raise InputError(f"{text} does not fit: {needed}")


def _kind(dimension: Dimension) -> str | None:
    return next((kind for unit, kind in _KINDS.items() if scale(unit).dimension == dimension), None)
