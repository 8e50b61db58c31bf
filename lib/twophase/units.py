"""Conversion to and from SI, for units as engineers type them.

The rules differ from pint's, which supplies the sizes:

- Everything after a slash divides, and symbols may run together: ``W/m2K`` is W/(m²·K), ``W/mK`` is W/(m·K).
- A temperature unit alone is a temperature. Inside a compound unit, or with ``like="ΔK"``, it is a
  difference.
- The calorie and the Btu are those of the steam tables: a kcal is 4186.8 J.
- A power of ten before or after a unit multiplies it: 2 in ``10^6 kg/m2hr`` is two million kg/(m²·hr).
- Gauge pressure is refused, because the day's atmospheric pressure is not known.
"""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["from_si", "to_si"]

# Each unit's name in pint, and the ways it is typed.
_SPELLINGS = {
    "m": "m metre meter metres meters",
    "cm": "cm",
    "mm": "mm millimetre millimeter millimetres millimeters",
    "um": "um μm micron microns",
    "inch": 'in inch inches "',
    "ft": "ft foot feet",
    "L": "L l ltr litre liter",
    "mL": "mL ml cc",
    "L/min": "LPM",
    "g": "g",
    "kg": "kg",
    "lb": "lb lbm lbs",
    "mol": "mol",
    "kmol": "kmol",
    "s": "s sec",
    "minute": "min",
    "hour": "h hr hour",
    "K": "K °K degK kelvin ΔK",
    "degC": "C °C oC degC celsius",
    "degF": "F °F oF degF fahrenheit",
    "degR": "R °R degR rankine",
    "N": "N",
    "mN": "mN",
    "kN": "kN",
    "dyne": "dyn dyne",
    "kgf": "kgf",
    "lbf": "lbf",
    "uPa": "uPa μPa",
    "mPa": "mPa",
    "Pa": "Pa pascal",
    "hPa": "hPa",
    "kPa": "kPa",
    "MPa": "MPa Mpa MPA",
    "mbar": "mbar",
    "bar": "bar bara bars",
    "atm": "atm",
    "kgf/cm**2": "ata",
    "psi": "psi psia",
    "torr": "torr",
    "mmHg": "mmHg",
    "inHg": "inHg",
    "mmH2O": "mmH2O mmAq",
    "inH2O": "inH2O",
    "J": "J",
    "kJ": "kJ",
    "MJ": "MJ",
    "cal_it": "cal",
    "kcal_it": "kcal",
    "Btu_it": "Btu",
    "kBtu_it": "kBtu",
    "mW": "mW",
    "W": "W watt watts",
    "kW": "kW",
    "MW": "MW",
    "cP": "cP",
    "cSt": "cSt",
    "V": "V",
    "A": "A",
    "Hz": "Hz",
    "degree": "° deg degree degrees",
    "radian": "rad",
    "percent": "% wt% percent pct",
}
_EXACT = {typed: name for name, spellings in _SPELLINGS.items() for typed in spellings.split()}
_ANY_CASE = {typed.lower(): name for typed, name in _EXACT.items()}
_MILLI_OR_MEGA = ("mpa", "mw")
_PURE_NUMBER = {"", "1", "-", "--", "dimensionless", "fraction", "none"}
_KELVIN_AT_ZERO = {"K": 0.0, "degC": 273.15, "degF": 459.67 / 1.8, "degR": 0.0}
_WEIGHT_OF = {"kg": "kgf", "lb": "lbf"}

_PRESSURE = r"(pa|bar|psi|cm\^?2|hg)[ _,]*"
_GAUGE = re.compile(rf"{_PRESSURE}[(\[]?(g|gauge|gage)\b|\bat[gü]\b", re.IGNORECASE)
_ABSOLUTE = re.compile(rf"{_PRESSURE}[(\[]?(a|abs|absolute)\b\.?[)\]]?", re.IGNORECASE)
_EXPONENT = re.compile(r"(?:\^|\*\*)[({]?([-+]?\d(?:\.\d+)?)[)}]?|(-?\d)")
_POWER = r"[(\[]?[x×*]? ?(?:10(?:\^|\*\*)[({]?|1e)([-+]?\d\d?)(?!\d)[)}\]]*"
_MULTIPLIER = re.compile(rf"^{_POWER}|(?:(?<=[ ,])|(?=[×(\[])){_POWER}$", re.IGNORECASE)
_SEPARATORS = " *·⋅∙•・ㆍᆞ×.-_()[]{}"


class _Conversion(NamedTuple):
    scale: float
    offset: float
    dimension: Any


def to_si(values: ArrayLike, unit: str, *, like: str | None = None) -> NDArray[np.float64]:
    """Convert `values` in `unit` to SI. With `like`, `unit` must measure the same thing as that unit.

    >>> float(to_si(1, "kcal/m2hr°C", like="W/m2K").round(6))
    1.163
    """
    scale, offset, _ = _conversion(unit, like)
    return np.asarray(np.asarray(values, dtype=float) * scale + offset)


def from_si(values: ArrayLike, unit: str, *, like: str | None = None) -> NDArray[np.float64]:
    """Convert `values` in SI to `unit`: the inverse of `to_si`."""
    scale, offset, _ = _conversion(unit, like)
    return np.asarray((np.asarray(values, dtype=float) - offset) / scale)


def is_gauge(unit: str) -> bool:
    return _GAUGE.search(_normalised(unit)) is not None


def split_multiplier(unit: str) -> tuple[int, str]:
    """The power of ten in "×10⁶ kg/m2hr", 0 if there is none, and the rest."""
    text = _normalised(re.sub("(?<=10)(?=[⁻⁰¹²³⁴-⁹])", "^", unit))
    match = _MULTIPLIER.search(text)
    if match is None:
        return 0, unit
    return int(match[1] or match[2]), text.replace(match[0], "", 1).strip(" ,×*·")


@lru_cache(maxsize=1024)
def _conversion(unit: str, like: str | None) -> _Conversion:
    power, rest = split_multiplier(unit)
    if power and (rest or "^" in unit):  # "1e3" alone is a number
        found = _conversion(rest, like)
        if found.offset:
            raise ValueError(f"{unit!r} is a temperature, which takes no multiplier")
        return found._replace(scale=found.scale * 10.0**power)
    factors = _factors(unit)
    found = _combine(factors)
    if like is None:
        return found
    wanted = _conversion(like, None).dimension
    if found.dimension != wanted:  # older gauges say kg/cm2 for kgf/cm2
        found = _combine([(_WEIGHT_OF.get(name, name), power) for name, power in factors])
    if found.dimension != wanted:
        expected = f"a unit like {like}" if wanted else "a pure number or %"
        raise ValueError(f"{unit!r} is not {expected}")
    return found._replace(offset=0.0) if like == "ΔK" else found


def _combine(factors: list[tuple[str, float]]) -> _Conversion:
    registry = _registry()
    product = registry.Quantity(1.0)
    for name, power in factors:
        step = f"delta_{name}" if name in ("degC", "degF") else name
        product = product * registry.Quantity(1.0, step) ** power
    alone = len(factors) == 1 and factors[0][1] == 1
    offset = _KELVIN_AT_ZERO.get(factors[0][0], 0.0) if alone else 0.0
    return _Conversion(float(product.to_base_units().magnitude), offset, product.dimensionality)


def _factors(unit: str) -> list[tuple[str, float]]:
    """Split a unit into pint's names and their powers."""
    text = _normalised(unit)
    if text.lower() in _PURE_NUMBER:
        return []
    if is_gauge(unit):
        raise ValueError(f"{unit!r} is a gauge pressure; add the atmosphere's and give the absolute pressure")
    text = _ABSOLUTE.sub(r"\1", text)
    above, *below = text.split("/")
    nested = any(part.count("(") > part.count(")") for part in below)
    if nested or len(text) > 60 or not all(part.strip(_SEPARATORS) for part in (above, *below)):
        raise ValueError(f"unknown unit {unit!r}")
    factors = [] if above.strip() == "1" else _product(above, unit)
    return factors + [(name, -power) for part in below for name, power in _product(part, unit)]


def _normalised(unit: str) -> str:
    # NFKC spells out superscripts and the glyphs of Korean keyboards, such as ㎜ and ℃.
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", unit))
    text = re.sub("[−–—‐]", "-", re.sub("[∕⁄]", "/", text))
    return re.sub(r"(?i)(?:°|deg(?:rees?)?)[ ._]*(?=[CFKR])", "°", text).strip()


def _product(text: str, unit: str) -> list[tuple[str, float]]:
    """Read symbols that may run together, taking the longest at each step."""
    factors = []
    while text := text.lstrip(_SEPARATORS):
        for end in range(len(text), 0, -1):
            symbol = text[:end]
            if symbol not in _EXACT and symbol.lower() in _MILLI_OR_MEGA:
                raise ValueError(f"unit {unit!r} could be milli or mega; write it as in mPa, MPa, mW or MW")
            if name := _EXACT.get(symbol) or _ANY_CASE.get(symbol.lower()):
                break
        else:
            raise ValueError(f"unknown unit {unit!r}")
        exponent = _EXPONENT.match(text, end)
        factors.append((name, float(exponent[1] or exponent[2]) if exponent else 1.0))
        text = text[exponent.end() if exponent else end :]
    return factors


@cache
def _registry() -> Any:
    import pint  # slow to import

    return pint.UnitRegistry()
