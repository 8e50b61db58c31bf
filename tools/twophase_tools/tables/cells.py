"""A column's cells as values in SI, held to what is possible."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from twophase._warnings import warn
from twophase.units import from_si, to_si

from .columns import NEEDED, SPARE, Column
from .faults import Faults
from .messages import LOG, listed, prefixed, shown
from .numbers import Cell, DecimalMark, read_number, read_numbers
from .quantities import QUANTITIES, key, plain

_ORIENTATIONS = {
    **dict.fromkeys(("horizontal", "horiz", "h", "수평"), "horizontal"),
    **dict.fromkeys(("vertical", "vert", "v", "verticalup", "verticalupflow", "upflow", "수직"), "vertical"),
}
# A median outside these limits, in SI, is more likely a wrong unit than a flow in a tube.
_USUAL = {
    "p_sat": (300, 3e7),
    "G": (1, 3e4),
    "q": (200, 3e7),
    "D": (2e-5, 0.3),
    "L": (1e-3, 200),
    "h": (60, 1e6),
}


@dataclass
class Table:
    """Points in SI, NaN where a cell is empty or bad, and where each quantity came from."""

    kind: str
    points: pd.DataFrame
    faults: Faults
    labels: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)

    def as_given(self, name: str, value: float) -> str:
        """A value in SI, in the unit that the user gave for that quantity."""
        unit = self.units[name]
        number = f"{from_si(value, unit, like=QUANTITIES[name].si):.6g}"
        return number if unit in ("", "1", "-") else f"{number} {unit}"


def fill_numbers(table: Table, name: str, column: Column, cells: Sequence[Cell], mark: DecimalMark) -> None:
    unit = column.unit or "1"
    like = QUANTITIES[name].si or "1"
    in_percent = name == "x" and to_si(1, unit) != 1
    values, reasons = read_numbers(cells, mark, unit, like)
    if name in SPARE[table.kind] and (reasons or (values <= 0).any() or np.isnan(values).all()):
        LOG.info(f"{name} was not used: {column.label} has cells that are not numbers above 0.")
        return
    unreadable = np.zeros(len(values), dtype=bool)
    unreadable[list(reasons)] = True
    table.faults.add(unreadable, column.label, reasons.__getitem__)
    if name in NEEDED[table.kind]:
        table.faults.add(np.isnan(values) & ~unreadable, column.label, "the cell is empty")
    table.labels[name], table.units[name] = column.label, unit
    if in_percent and (values > 0).any() and not (values > 1).any():
        warn(
            f"{column.label} is in %, but no value is above 1; for fractions, add "
            f'--column "x=#{column.position + 1} [1]"'
        )
    values = to_si(values, unit, like=like)
    impossible, rule = _impossible(name, values)
    if name == "x" and not in_percent and (values > 2).any():
        rule += f'; if it is in %, add --column "x=#{column.position + 1} [%]"'
    table.faults.add(impossible, column.label, lambda at: f"{table.as_given(name, values[at])} {rule}")
    table.points[name] = np.where(impossible, np.nan, values)
    _warn_if_unusual(table, name)


def fill_text(table: Table, name: str, column: Column, cells: Sequence[Cell]) -> None:
    codes, distinct = pd.factorize(np.array(cells, dtype=object))
    texts = np.array([plain(c) if isinstance(c, str) else f"{c:.15g}" for c in distinct], dtype=object)
    if name == "fluid":
        table.faults.add((texts == "")[codes], column.label, "the cell is empty")
    if name == "orientation":
        known = np.array([_ORIENTATIONS.get(key(text), "") for text in texts], dtype=object)
        unknown = ((known == "") & (texts != ""))[codes]
        table.faults.add(
            unknown, column.label, lambda at: f"{shown(cells[at])} is not horizontal or vertical"
        )
        texts = known
    if name == "run":
        labels = pd.Series(texts).drop_duplicates()
        if len(alike := labels[labels.str.casefold().duplicated(keep=False)]):
            warn(f"run labels that differ only in case were taken as separate: {listed(map(shown, alike))}")
    table.labels[name] = column.label
    table.points[name] = np.where(texts == "", None, texts)[codes]  # type: ignore[call-overload]


def fill_constant(
    table: Table, name: str, given: str | float, mark: DecimalMark = DecimalMark.LIKELY_POINT
) -> None:
    """Give every row the value from --set: text with its unit, or a number in SI."""
    table.labels[name] = f"--set {name}"
    with prefixed(f"--set {name}"):
        table.points[name] = _constant(table, name, given, mark)
    _warn_if_unusual(table, name)


def _constant(table: Table, name: str, given: str | float, mark: DecimalMark) -> str | float:
    quantity = QUANTITIES[name]
    if name == "orientation":
        if key(str(given)) not in _ORIENTATIONS:
            raise ValueError(f"{shown(given)} is not horizontal or vertical")
        return _ORIENTATIONS[key(str(given))]
    if quantity.si is None:
        if not plain(str(given)):
            raise ValueError("there is nothing after the equals sign")
        return plain(str(given))
    number, unit = read_number(given, mark)
    if isinstance(given, str) and not unit and quantity.si != "1":
        raise ValueError(f'{shown(given)} has no unit; write it like --set "{name}={quantity.example}"')
    table.units[name] = unit or quantity.si
    value = to_si(number, table.units[name], like=quantity.si)
    impossible, rule = _impossible(name, value)
    if impossible:
        raise ValueError(f"{shown(given)} {rule}")
    return float(value)


def _impossible(name: str, values: NDArray[np.float64]) -> tuple[NDArray[np.bool_], str]:
    if name == "x":
        return (values < 0) | (values > 1), "is not a quality from 0 to 1"
    rule = {
        "T_sat": "is not above absolute zero",
        "dpdz": "is not above 0; give the fall of pressure as positive",
    }.get(name, "is not above 0")
    return (values <= 0) | np.isinf(values), rule


def _warn_if_unusual(table: Table, name: str) -> None:
    if name in _USUAL and table.points[name].notna().any():
        (low, high), median = _USUAL[name], float(table.points[name].median())
        if not low <= median <= high:
            warn(
                f"check the unit of {table.labels[name]}: {table.as_given(name, median)} is an unlikely "
                f"{QUANTITIES[name].meaning}"
            )
