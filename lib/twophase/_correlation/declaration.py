"""The `@correlation` decorator: one place for a correlation's facts and for the checks on its input."""

import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from .. import groups
from .._arguments import Array, Mask, Values, as_array, check_shapes, checked, choose, unwrapped
from ..properties import Saturation

Function: TypeAlias = Callable[..., Values]
Kind: TypeAlias = Literal[
    "boiling", "condensation", "pressure-gradient", "pressure-drop", "dryout", "pool-boiling", "plate"
]
Evidence: TypeAlias = Literal[
    "two sources", "one source", "the paper", "ht", "fluids", "partly recalled", "recalled"
]
UNVERIFIED = ("partly recalled", "recalled")

# Quantities in which a range may be stated, besides the function's own arguments.
_DERIVED: dict[str, Callable[[Saturation, Mapping[str, Any]], Values]] = {
    "T_sat": lambda sat, given: sat.T,
    "p_sat": lambda sat, given: sat.p,
    "p_r": lambda sat, given: sat.p_r,
    "Pr_l": lambda sat, given: sat.Pr_l,
    "Re_lo": lambda sat, given: groups.reynolds_lo(sat, given["G"], given["D"]),
    "Re_eq": lambda sat, given: groups.reynolds_equivalent(sat, given["G"], given["x"], given["D"]),
    "Bo": lambda sat, given: groups.boiling_number(sat, given["G"], given["q"]),
}

_HEAT_TRANSFER = ("boiling", "condensation", "pool-boiling", "plate")
_REAL_GLIDE = 1.0  # K; R-407C has 5 to 7 in use, and R-404A, which is treated as pure in practice, about 0.5
# The conditions that a range should cover, with the quantities that can stand for each.
_CONDITIONS = {"pressure": ("T_sat", "p_sat", "p_r"), "G": ("G",), "q": ("q",), "x": ("x",), "D": ("D",)}


class Caution(NamedTuple):
    """Something to tell the user of a correlation at those points where it holds."""

    sentence: str  # "{fluid}" stands for the fluid's name
    where: Callable[[Saturation, Mapping[str, Any]], Mask | bool]
    outside: str = ""  # if given, such points are out of range under this name


def _is_sonic(sat: Saturation, given: Mapping[str, Any]) -> Mask:
    """Even with the whole tube to itself, the vapour would pass its isothermal speed of sound, (p/ρ)^0.5."""
    x = given["x"] if "x" in given else np.maximum(given["x_in"], given["x_out"])
    return (given["G"] * x) ** 2 > sat.p * sat.rho_v


_CHOKED = Caution(
    "The vapour would be near or above the speed of sound, where the flow chokes and no correlation holds.",
    _is_sonic,
)


@dataclass(frozen=True)
class Correlation:
    """What is known about one correlation.

    Attributes
    ----------
    name : str
        The function's name, such as "shah_1982".
    function : callable
        The function.
    kind : str
        What it predicts: "boiling", "condensation" and "pressure-gradient" are local values in a tube.
    citation : str
        The original publication.
    evidence : str
        What its constants rest on: "two sources" or "one source" (secondary ones), "the paper" (its own
        text), "ht" or "fluids" (that library's code), "partly recalled" or "recalled" (unverified).
    inputs : tuple of str
        The keywords that must be given.
    options : tuple of str
        The keywords that may be given.
    ranges : mapping
        Published limits, as ``{quantity: (low, high)}`` in SI units. Empty where none was found.
    fluids : tuple of str
        The fluids that it was fitted to, where the whole list is known.
    readings : tuple of str
        The values of ``reading``, for a paper that can be read in several ways.
    conjectures : tuple of str
        Those readings that are guesses of ours.
    note : str
        What else a user should know before trusting it.
    title : str
        Its name for a reader, such as "Shah (1982)".
    no_value : str
        Where the formula has no value, and why; empty if nothing needs saying.
    ends_dryout : bool
        True for a "dryout" correlation that gives the end of dryout, and not its onset.
    """

    name: str
    function: Function = field(repr=False)
    kind: Kind
    citation: str
    evidence: Evidence
    inputs: tuple[str, ...]
    options: tuple[str, ...]
    ranges: Mapping[str, tuple[float, float]]
    fluids: tuple[str, ...]
    readings: tuple[str, ...]
    conjectures: tuple[str, ...]
    note: str
    title: str = ""
    no_value: str = ""
    ends_dryout: bool = False
    _cautions: tuple[Caution, ...] = field(default=(), repr=False)

    @property
    def unchecked(self) -> tuple[str, ...]:
        """The conditions of which the declared range says nothing, such as ("fluid", "pressure", "x")."""
        lacking = [] if self.fluids else ["fluid"]
        for condition, quantities in _CONDITIONS.items():
            matters = condition == "pressure" or condition in self.inputs
            if matters and self.ranges.keys().isdisjoint(quantities):
                lacking.append(condition)
        return tuple(lacking)

    def evaluate(self, sat: Saturation, **available: Any) -> Values:
        """Call the function with those keywords that it takes, so that one call suits many correlations."""
        taken = self.inputs + self.options
        return self.function(sat, **{name: value for name, value in available.items() if name in taken})

    def out_of_range(self, sat: Saturation, **inputs: Any) -> Mask:
        """True where a point is `outside` in any way. False where no range is known."""
        anywhere = np.zeros(_shape(sat, inputs), bool)
        for where in self.outside(sat, **inputs).values():
            anywhere |= where
        return anywhere

    def outside(self, sat: Saturation, **inputs: Any) -> dict[str, Mask]:
        """Each limit that some point passes, and where.

        The keys are "fluid", the quantities of ``ranges``, and words such as "mist flow" or "no dryout"
        where a value is not to be taken as it stands.
        """
        given = self._as_arrays(inputs)
        found: dict[str, Mask | bool] = {"fluid": bool(self.fluids) and sat.fluid not in self.fluids}
        for name, (low, high) in self.ranges.items():
            if name in _DERIVED or name in given:
                value = _DERIVED[name](sat, given) if name in _DERIVED else given[name]
                # The margin keeps a point on a limit inside it after a change of units.
                found[name] = (value < low * (1 - 1e-9)) | (value > high * (1 + 1e-9))
        found |= {each.outside: each.where(sat, given) for each in self._cautions if each.outside}
        return _those_that_hold(found, _shape(sat, given))

    def cautions(self, sat: Saturation, **inputs: Any) -> dict[str, Mask]:
        """What a user should be told about the values at these points: each sentence, and where it holds.

        It tells of a formula for pure fluids used on a blend that glides by over 1 K, of a fluid factor that
        was assumed, of a flow that would choke, and of a coefficient of mist flow that is not to be believed.
        """
        given = self._as_arrays(inputs)
        found = {each.sentence.format(fluid=sat.fluid): each.where(sat, given) for each in self._cautions}
        return _those_that_hold(found, _shape(sat, given))

    def _as_arrays(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        if missing := [name for name in self.inputs if name not in inputs and name != "reading"]:
            raise ValueError(f"the range of {self.name} needs {' and '.join(missing)} too")
        return {name: np.asarray(value) for name, value in inputs.items() if value is not None}


def _shape(sat: Saturation, inputs: Mapping[str, Any]) -> tuple[int, ...]:
    return np.broadcast_shapes(np.shape(sat.T), *map(np.shape, inputs.values()))


def _those_that_hold(found: Mapping[str, Mask | bool], shape: tuple[int, ...]) -> dict[str, Mask]:
    return {name: np.full(shape, where) for name, where in found.items() if np.any(where)}


def _glide_caution(kind: Kind, fluids: tuple[str, ...]) -> Caution:
    sentence = (
        f"{{fluid}} is a blend that glides by over {_REAL_GLIDE:g} K. A correlation for pure fluids leaves "
        "out the mixture's own resistance, and so tends to give too high a coefficient."
    )
    if kind == "condensation":
        sentence += " twophase.condensation.silver_bell_ghaly corrects for it."
    return Caution(sentence, lambda sat, _: sat.fluid not in fluids and sat.glide > _REAL_GLIDE)


DECLARED: dict[str, Correlation] = {}


def checked_inputs(
    sat: Saturation, inputs: Mapping[str, object], signed: tuple[str, ...] = ()
) -> dict[str, Array]:
    """Numeric keywords as arrays that are possible and broadcast together. `signed` ones have no limits."""
    if not isinstance(sat, Saturation):
        raise ValueError(f"sat = {sat!r}: must be a saturation state, such as saturation('R717', T=278.15)")
    arrays = {name: (as_array if name in signed else checked)(name, value) for name, value in inputs.items()}
    if not _one_point(sat, arrays):
        check_shapes({"sat": sat.T} | arrays)
    return arrays


def _one_point(sat: Saturation, arrays: Mapping[str, Array]) -> bool:
    return type(sat.T) is float and set(map(type, arrays.values())) <= {np.float64}


def finite_or_nan(result: Values, sat: Saturation, arrays: Mapping[str, Array]) -> Values:
    """The result in the inputs' common shape, NaN where it is infinite or any input is NaN."""
    if getattr(result, "shape", ()) == () and _one_point(sat, arrays) and not math.isnan(sat.T):
        return float(result) if math.isfinite(result) else math.nan  # `checked` gives NaN only as an array
    missing = ~np.isfinite(result)
    for array in (sat.T, *arrays.values()):
        missing = missing | np.isnan(array)
    return unwrapped(np.where(missing, np.nan, result))


def correlation(
    kind: Kind,
    citation: str,
    evidence: Evidence,
    *,
    ranges: Mapping[str, tuple[float, float]] | None = None,
    fluids: tuple[str, ...] = (),
    readings: tuple[str, ...] = (),
    conjectures: tuple[str, ...] = (),
    note: str = "",
    title: str = "",
    no_value: str = "",
    ends_dryout: bool = False,
    cautions: tuple[Caution, ...] = (),
) -> Callable[[Function], Function]:
    """Declare a formula ``f(sat, *, keywords)``, which then receives checked arrays and may divide by 0.

    The facts are those of `Correlation`. ``no_value`` also ends the note, and ``title`` is by default made
    from a name of the form ``authors_year``.
    """

    def declare(formula: Function) -> Function:
        signature = inspect.signature(formula)
        keywords = list(signature.parameters.values())[1:]
        inputs = tuple(keyword.name for keyword in keywords if keyword.default is keyword.empty)
        options = tuple(keyword.name for keyword in keywords if keyword.name not in inputs)
        needed, allowed = frozenset(inputs), frozenset(inputs + options)
        quiet_formula = np.errstate(all="ignore")(formula)

        @wraps(formula)
        def function(sat: Saturation, **given: Any) -> Values:
            if "reading" in inputs or (readings and "reading" in given):
                choose("reading", given.get("reading"), readings)
            try:
                if not needed <= given.keys() <= allowed:
                    signature.bind(sat, **given)  # for its message
            except TypeError as error:
                raise TypeError(f"{formula.__name__} takes {', '.join(inputs + options)}: {error}") from None
            if "horizontal" in given and np.asarray(given["horizontal"]).dtype != bool:
                raise ValueError(f"horizontal = {given['horizontal']!r}: must be True or False")
            numeric = {
                name: value
                for name, value in given.items()
                if name not in ("reading", "horizontal") and not (value is None and name in options)
            }
            arrays = checked_inputs(sat, numeric)
            return finite_or_nan(quiet_formula(sat, **(given | arrays)), sat, arrays)

        name = formula.__name__
        # The same module may declare a name again, as a notebook's cell does when it is rerun.
        if name in DECLARED and (home := DECLARED[name].function.__module__) != formula.__module__:
            raise ValueError(f"{name} is already the name of a correlation in {home}; choose another")
        *authors, year = name.split("_")
        general = [_glide_caution(kind, fluids)] if kind in _HEAT_TRANSFER else []
        if needed >= {"G", "x"} or needed >= {"G", "x_in", "x_out"}:
            general.append(_CHOKED)
        DECLARED[name] = Correlation(
            name=name,
            function=function,
            kind=kind,
            citation=citation,
            evidence=evidence,
            inputs=inputs,
            options=options,
            ranges=ranges or {},
            fluids=fluids,
            readings=readings,
            conjectures=conjectures,
            note=f"{note} {no_value}".strip(),
            title=title or f"{'-'.join(map(str.capitalize, authors))} ({year})",
            no_value=no_value,
            ends_dryout=ends_dryout,
            _cautions=(*cautions, *general),
        )
        function.__doc__ = f"{inspect.getdoc(formula)}\n\n{_generated_sections(DECLARED[name])}"
        return function

    return declare


_KEYWORDS = {
    "G": "Mass flux, kg/(m² s).",
    "q": "Wall heat flux, W/m².",
    "q_c": "Critical heat flux, W/m².",
    "x": "Vapour quality, 0 to 1.",
    "x_in": "Quality at the inlet, 0 to 1.",
    "x_out": "Quality at the outlet, 0 to 1.",
    "D": "Inner or hydraulic diameter, m.",
    "L": "Flow length, m.",
    "dT": "Difference between wall and saturation temperature, K.",
    "dp": "Saturation pressure at the wall temperature less that of the fluid, Pa.",
    "F_fl": "Fluid-surface parameter.",
    "pitch": "Corrugation pitch, m.",
    "angle_from_transverse_deg": "Chevron angle from the axis across the flow, degrees.",
    "horizontal": "False for a vertical tube, in which the flow does not stratify.",
    "reading": "Which reading of the paper to use.",
}
_RESULTS = {
    "pressure-gradient": "Fall of pressure by friction, Pa/m.",
    "pressure-drop": "Fall of pressure over the length, Pa.",
    "dryout": "Vapour quality.",
}


_UNITS = {"D": "m", "L": "m", "G": "kg/(m² s)", "q": "W/m²", "T_sat": "K", "p_sat": "Pa"}


def range_text(entry: Correlation) -> str:
    """The fluids and limits of a correlation's published range, in words."""
    parts = [", ".join(entry.fluids)] if entry.fluids else []
    for name, limits in entry.ranges.items():
        low, high = (np.format_float_positional(limit, 5, fractional=False, trim="-") for limit in limits)
        if low == high:
            span = low
        elif high == "inf":
            span = f"from {low}"
        else:
            span = f"{low} to {high}"
        parts.append(f"{name} {span} {_UNITS.get(name, '')}".strip())
    return "; ".join(parts) or "none found"


def _generated_sections(entry: Correlation) -> str:
    lines = ["Parameters", "----------", "sat : Saturation", "    The saturation state."]
    for name in entry.inputs + entry.options:
        kind = {"horizontal": "bool", "reading": "str"}.get(name, "float or array")
        if name in entry.options:
            kind += ", optional"
        lines += [f"{name} : {kind}", f"    {_KEYWORDS.get(name, '')}"]
    result = _RESULTS.get(entry.kind, "Heat transfer coefficient, W/(m² K).")
    lines += ["", "Returns", "-------", "float or array", f"    {result} NaN where the formula has no value."]
    evidence = f"{entry.evidence}, unverified" if entry.evidence in UNVERIFIED else entry.evidence
    lines += ["", "Notes", "-----", f"{entry.citation}. Evidence: {evidence}."]
    return "\n".join([*lines, f"Published range: {range_text(entry)}. {entry.note}".rstrip()])
