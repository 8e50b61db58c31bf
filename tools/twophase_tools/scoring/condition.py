"""`twophase.predict`: every correlation at one condition, with no measurement."""

import textwrap
from collections.abc import Mapping

import pandas as pd

from twophase import catalog, comparison
from twophase._arguments import choose
from twophase._warnings import warn
from twophase.comparison._points import blocks
from twophase.comparison._ranking import evidence
from twophase.units import to_si
from twophase_tools.tables.cells import Table, fill_constant
from twophase_tools.tables.columns import NEEDED
from twophase_tools.tables.faults import Faults
from twophase_tools.tables.messages import LOG, prefixed, shown
from twophase_tools.tables.numbers import read_number
from twophase_tools.tables.quantities import QUANTITIES, read_heading

from .blends import corrected_for_glide
from .diagnosis import dry_points, explain
from .reports import aligned
from .saturation_checks import settle_state

# Inputs that no table of points holds, with their units.
_OTHER_INPUTS = {"x_in": "1", "x_out": "1", "pitch": "m", "angle_from_transverse_deg": "1"}
_UNITS = dict.fromkeys(("boiling", "condensation", "plate"), "W/m2K")
_UNITS |= {"pressure-gradient": "Pa/m", "pressure-drop": "Pa", "dryout": "1"}


def predict(
    kind: str,
    *,
    set: Mapping[str, str | float],
    temperature: str | None = None,
    glide_correction: bool = False,
) -> pd.DataFrame:
    """Each applicable correlation's value at one condition, lowest first.

    Parameters
    ----------
    kind : str
        "boiling", "condensation", "pressure-gradient" or "dryout" in a tube; "plate" for h in a plate
        condenser; "pressure-drop" over a length L, of a tube given x_in and x_out or of a plate given x.
    set : mapping
        The fluid, T_sat or p_sat, and the correlations' inputs: text with a unit, or a number in SI.
    temperature, glide_correction
        For a blend, as in `twophase.read_points` and `twophase.compare`.

    Returns
    -------
    DataFrame
        correlation, value and its SI unit, out_of_range (missing where no range is known), outside (which of
        the fluid and the inputs are), evidence, from_median (%), and unchecked (what the range says nothing
        of). The median leaves conjectures out.

    Examples
    --------
    >>> tube = {"fluid": "R22", "T_sat": "35 C", "G": 650, "x": 0.5, "D": "8 mm"}
    >>> predict("condensation", set=tube).set_index("correlation").loc["shah_1979", "outside"]
    'G'
    """
    choose("kind", kind, _UNITS)
    point = _point(kind, set, temperature)
    found = comparison.predict(point, kind)
    if glide_correction:
        found = corrected_for_glide(point, kind, found)
    explain(point, kind, found, glide_correction)
    if dry_points(point, kind).any():
        warn("at x = 1 there is no liquid, and these are only the limits of formulas for two phases")
    values = found.values.iloc[0].dropna().sort_values(kind="stable")
    if values.empty:
        reasons = "".join(f"; {name} {reason}" for name, reason in found.left_out.items())
        raise ValueError(f"no correlation has a value at this condition{reasons}")
    entries = [found.correlations[label] for label in values.index]
    _, sat, given = next(blocks(point, point.columns.union(["horizontal"])))
    outside = [", ".join(entry.outside(sat, **given)) for entry in entries]
    has_range = [bool(entry.ranges or entry.fluids) for entry in entries]
    flags = [bool(names) if known or names else None for known, names in zip(has_range, outside, strict=True)]
    table = pd.DataFrame(
        {
            "correlation": values.index,
            "value": values.to_numpy(),
            "unit": _UNITS[kind],
            "out_of_range": pd.array(flags, "boolean"),
            "outside": outside,
            "evidence": [evidence(found, label) for label in values.index],
        }
    )
    table["from_median"] = 100 * (table["value"] / _in_spread(table)["value"].median() - 1)
    return table.assign(unchecked=[", ".join(entry.unchecked) for entry in entries])


def _in_spread(table: pd.DataFrame) -> pd.DataFrame:
    """Not our conjectures, nor the end of dryout, which is another quantity than its onset."""
    ends = [entry.name for entry in catalog.correlations("dryout") if entry.ends_dryout]
    return table[(table["evidence"] != "conjecture") & ~table["correlation"].isin(ends)]


def _point(kind: str, given: Mapping[str, str | float], temperature: str | None) -> pd.DataFrame:
    """The condition as a table of one row in SI units."""
    index = pd.Index([1])
    table = Table(kind, pd.DataFrame(index=index), Faults("the condition", index))
    taken = {name for entry in catalog.correlations(kind) for name in entry.inputs + entry.options}
    taken |= {"fluid", "T_sat", "p_sat"}
    if "horizontal" in taken:
        taken.add("orientation")
    for typed, value in given.items():
        heading = None if typed in _OTHER_INPUTS else read_heading(typed)
        name = heading.quantity if heading and not heading.unit else typed
        if name not in (*QUANTITIES, *_OTHER_INPUTS):
            known = ", ".join(key for key in (*QUANTITIES, *_OTHER_INPUTS) if key in taken)
            raise ValueError(f"--set: {shown(typed)} is not one of {known}")
        if name in table.points:
            raise ValueError(f"--set gives {name} twice")
        if name in _OTHER_INPUTS:
            table.points[name] = _other_input(name, value)
        else:
            fill_constant(table, name, value)
        if name not in taken:
            LOG.info(f"No correlation of this kind uses {name}.")
    state = "p_sat" if "p_sat" in table.points else "T_sat"
    if lacking := [name for name in ("fluid", state, *NEEDED.get(kind, ())[:-1]) if name not in table.points]:
        flags = " ".join(f'--set "{name}={QUANTITIES[name].example}"' for name in lacking)
        raise ValueError(f"{kind} needs {', '.join(lacking)} too, as in {flags}")
    settle_state(table, temperature)
    if table.faults.reasons:
        raise ValueError("\n  ".join(table.faults.reasons))
    return table.points


def _other_input(name: str, given: str | float) -> float:
    like = _OTHER_INPUTS[name]
    with prefixed(f"--set {name}"):
        number, unit = read_number(given)
        if isinstance(given, str) and not unit and like != "1":
            raise ValueError(f"{shown(given)} has no unit, such as {like}")
        if name.endswith("_deg") and unit in ("deg", "°"):
            return number
        return float(to_si(number, unit or like, like=like))


def _range_in_words(out_of_range: object, outside: str, unchecked: str) -> str:
    if out_of_range is pd.NA:
        return "not known"
    if outside:
        return f"outside: {outside}"
    return f"inside (not checked: {unchecked})" if unchecked else "inside"


def text_report(table: pd.DataFrame) -> str:
    unit = table["unit"].iloc[0]
    heading = "quality" if unit == "1" else unit
    ranges = list(map(_range_in_words, table["out_of_range"], table["outside"], table["unchecked"]))
    columns = {
        "correlation": table["correlation"].tolist(),
        heading: [_shown(value) for value in table["value"]],
        "from median": ["-" if pd.isna(share) else f"{share:+.0f} %" for share in table["from_median"]],
        "published range": ranges,
        "evidence": table["evidence"].tolist(),
    }
    published = _in_spread(table)
    groups = {
        "All": published,
        "Not flagged as out of range": published[~published["out_of_range"].fillna(False)],
    }
    spreads = [_spread(name, group["value"]) for name, group in groups.items() if len(group) > 1]
    caution = (
        "The spread leaves out conjectures, which are our guesses at what a paper meant. It is no error bar: "
        "correlations share data and forms, and can all be wrong together. "
        "Whatever is 'recalled' is unverified."
    )
    if unit == "1":
        caution += " The spread is of dryout's onset, not its end."
    body = aligned(columns, left=("correlation", "published range", "evidence"))
    return "\n\n".join(filter(None, [body, "\n".join(spreads), textwrap.fill(caution, 110)]))


def _spread(name: str, values: "pd.Series[float]") -> str:
    least, lower, median, upper, most = map(_shown, values.quantile([0, 0.25, 0.5, 0.75, 1]))
    spread = f"middle half {lower} to {upper}, spread {least} to {most}"
    return f"{name} ({len(values)}): median {median}, {spread}."


def _shown(value: float) -> str:
    return f"{value:.0f}" if value >= 1000 else f"{value:.3g}"
