"""What a figure's axes show and in which units, and whether the values are believable."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from twophase._arguments import Array, choose
from twophase.units import from_si, split_multiplier, to_si
from twophase_tools.tables.quantities import unit_fault

Wanted: TypeAlias = Mapping[str, Any]  # an axis in a paper's metadata

_OF_A_PURE_NUMBER: dict[str, Callable[[Array], Array]] = {
    "reciprocal": lambda shown: 1 / shown,
    "square": np.sqrt,
    "square-root": np.square,
    "deviation": lambda shown: 1 + shown,
    "log10": lambda shown: 10**shown,
}
# figure's quantity: what may be drawn in its place, its unit, and the power of L that turns it back
_WITH_LENGTH = {"dpdz": ("dp", "kPa", -1), "dp": ("dpdz", "kPa/m", 1)}
_USUAL_UNITS = (
    "1 % degC K m mm W/m2K kW/m2K W/m2 kW/m2 kcal/m2hr Pa kPa MPa Pa/m kPa/m kg/m2s kg/m2hr kg/s kg/hr kg/ms"
)
_READING_ERROR = 0.02  # of the axis, for points that lie on its end


class Axis(NamedTuple):
    """An axis of the export, and the figure's axis that it stands for."""

    side: str
    wanted: Wanted
    unit: str
    shows: str | None
    named: str  # what stands before a flag's value to mean this figure, as in "5="

    @property
    def record(self) -> dict[str, str]:
        shows = {"shows": self.shows} if self.shows else {}
        return {"quantity": self.wanted["quantity"], "unit": self.unit} | shows

    def __str__(self) -> str:
        quantity = self.wanted["quantity"]
        return f"{quantity}{f', drawn as {self.shows}' if self.shows else ''}{bracketed(self.unit)}"

    def converted(self, values: Array, length: float = np.nan) -> Array:
        """The figure's quantity in the figure's unit. ``length`` is the tube's."""
        if (self.unit, self.shows) == (self.wanted["unit"], None):
            return values
        si: Array = to_si(values, self.unit, like=_drawn_unit(self.wanted, self.shows))
        with np.errstate(all="ignore"):
            if self.shows in _OF_A_PURE_NUMBER:
                si = _OF_A_PURE_NUMBER[self.shows](si)
            elif self.shows:
                si = si * length ** _WITH_LENGTH[self.wanted["quantity"]][2]
        return from_si(si, self.wanted["unit"])


def bracketed(unit: str) -> str:
    return "" if unit == "1" else f" [{unit}]"


def _drawn_unit(wanted: Wanted, shows: str | None) -> str:
    return _WITH_LENGTH[wanted["quantity"]][1] if shows in _WITH_LENGTH else wanted["unit"]


def _alternatives(wanted: Wanted, has_length: bool) -> list[str]:
    if has_length and wanted["quantity"] in _WITH_LENGTH:
        return [_WITH_LENGTH[wanted["quantity"]][0]]
    return list(_OF_A_PURE_NUMBER) if wanted["unit"] == "1" else []


def drawn_axis(
    side: str, wanted: Wanted, unit: str | None, shows: str | None, has_length: bool, named: str
) -> Axis:
    """The axis as the user describes it. Its unit is the paper's only where the paper's text gives one."""
    if shows is not None:
        if not (alternatives := _alternatives(wanted, has_length)):
            raise ValueError(f"--{side}-shows: no other quantity can stand for {wanted['quantity']} here")
        choose(f"--{side}-shows", shows, alternatives)
    like = _drawn_unit(wanted, shows)
    power, rest = split_multiplier(unit or "")
    if power and not rest and wanted["unit_stated"]:  # "×10⁶" alone multiplies the paper's unit
        unit = f"10^{power}" if like == "1" else f"10^{power} {like}"
    if unit is None and (not wanted["unit_stated"] or shows in (*_WITH_LENGTH, "deviation")):
        raise ValueError(
            f"the paper's text gives no unit for {shows or wanted['quantity']} on the {side} axis; read it "
            f'off the figure, and add it as in --{side}-unit "{named}{"%" if shows == "deviation" else like}"'
        )
    if unit is not None and (fault := unit_fault(unit, like)):
        others = "".join(
            f", or --{side}-shows {named}{name}" for name in _alternatives(wanted, has_length)[:1]
        )
        raise ValueError(
            f"the {side} axis should show {shows or wanted['quantity']}, but {fault}. If it shows something "
            f"else, see --swap-axes{others}"
        )
    return Axis(
        side, wanted, like if unit is None else _unmistakable(unit, like, wanted["quantity"]), shows, named
    )


def _unmistakable(unit: str, like: str, quantity: str) -> str:
    """The unit, spelt so that it means the same to a reader who does not know the quantity."""
    zero, one = to_si([0, 1], unit, like=like)
    if quantity == "dT" and zero:
        return "K" if np.isclose(one - zero, 1) else "degR"
    if one != to_si(1, unit):
        return re.sub(r"(?i)(kg|lb)", r"\1f", unit)
    return unit.strip() or "1"


def _outside(axis: Axis, values: Array, length: float) -> Array:
    low, high = axis.wanted["plausible"]
    margin = _READING_ERROR * (high - low)
    converted = axis.converted(values, length)
    return values[~((converted >= (low if low > 0 else low - margin)) & (converted <= high + margin))]


def check_plausible(name: str, axes: Sequence[Axis], values: Array, length: float) -> None:
    for axis, column in zip(axes, values.T, strict=True):
        if (outside := _outside(axis, column, length)).size:
            low, high = axis.wanted["plausible"]
            causes = list(_likely_causes(axis, axes, values, length, outside.size))
            raise ValueError(
                f"series {name}: {outside.size} of {column.size} values on the {axis.side} axis, such as "
                f"{outside[outside.size // 2]:.4g}, are not believable as {axis}; {axis.wanted['quantity']} "
                f"should be from {low:g} to {high:g}{bracketed(axis.wanted['unit'])}. {' '.join(causes)}"
            )


def _likely_causes(
    axis: Axis, axes: Sequence[Axis], values: Array, length: float, count: int
) -> Iterator[str]:
    side, column = axis.side, values[:, axes.index(axis)]
    if count <= column.size / 5:
        yield "Look for stray points, such as a legend's markers."
        return
    if not any(_outside(one, other, length).size for one, other in zip(axes, values.T[::-1], strict=True)):
        yield "The axes look swapped: if they are, add --swap-axes (or take it away)."
    like = _drawn_unit(axis.wanted, axis.shows)
    multiples = [f"10^{power} {like}".removesuffix(" 1") for power in (3, 4, 6, -3, -4, 2, 5, -2, -5)]
    fitting, multiplied = (
        [
            f'--{side}-unit "{axis.named}{unit}"'
            for unit in tried
            if not unit_fault(unit, like) and not _outside(axis._replace(unit=unit), column, length).size
        ]
        for tried in (_USUAL_UNITS.split(), multiples)
    )
    if fitting:
        yield f"If the axis has another unit, they would suit {' or '.join(fitting)}."
    elif re.search("_over_|ratio", axis.wanted["quantity"]):
        yield f"If the axis shows another quantity, see --{side}-shows."
    elif multiplied:
        yield f"If the axis has a multiplier, give it as in {multiplied[0]}."
    yield "Check the figure's number, the calibration, and whether the scale is logarithmic."
