"""What a paper states, and the verdict that follows from what we compute."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import Array, choose
from ._text import span

__all__ = [
    "Claim",
    "Finding",
    "Stated",
    "about",
    "at_least",
    "at_most",
    "between",
    "holds",
    "judge",
    "no_difference",
]

VERDICTS = {
    "reproduced": "Reproduced",
    "reproduced_with_correction": "Reproduced with a correction",
    "differs": "Differs",
    "needs_data": "Needs data",
}
# As the pages show them: a claim that is open because it turns on our reading stands apart.
OUTCOMES = {**dict(list(VERDICTS.items())[:3]), "depends": "Depends on a reading", "needs_data": "Needs data"}
BASES = {
    "derivation": "a derivation",
    "paper": "the paper's other numbers",
    "properties": "property data",
    "measurement": "measurements",
    "model": "a model",
}


class Stated(NamedTuple):
    """A paper's statement as an interval, as `about` and the functions beside it make it."""

    low: float
    high: float
    text: str
    tolerance: str
    unit: str = ""


class Finding(NamedTuple):
    """What we found for a statement that is true or false, with the numbers behind it in words."""

    true: bool
    text: str


_Result: TypeAlias = ArrayLike | Finding | None
_Results: TypeAlias = _Result | Mapping[str, _Result]


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}".strip()


def _as_printed(value: float, unit: str = "") -> str:
    return _with_unit(f"{value:g}".replace("-", "−"), unit)


def _margin(margin: float, unit: str) -> str:
    return f"±{_as_printed(margin, 'percentage points' if unit == '%' else unit)}" if margin else "none"


def about(value: float, unit: str = "", *, margin: float = 0, percent: float = 0, text: str = "") -> Stated:
    """A stated value, within a ``margin`` in its own unit or within ``percent`` of itself.

    Here and in the functions below, ``text`` words the statement in place of its numbers.
    """
    if margin and percent:
        raise ValueError("give a margin or a percent, not both")
    width = margin or abs(value) * percent / 100
    tolerance = f"±{percent:g} % of the value" if percent else _margin(margin, unit)
    return Stated(value - width, value + width, text or _as_printed(value, unit), tolerance, unit)


def between(low: float, high: float, unit: str = "", *, margin: float = 0, text: str = "") -> Stated:
    """A stated range, widened at both ends by ``margin``."""
    text = text or f"{_as_printed(low)} to {_as_printed(high, unit)}"
    return Stated(low - margin, high + margin, text, _margin(margin, unit), unit)


def at_least(low: float, unit: str = "", *, margin: float = 0, text: str = "") -> Stated:
    """A stated lower bound, eased by ``margin``."""
    text = text or f"at least {_as_printed(low, unit)}"
    return Stated(low - margin, np.inf, text, _margin(margin, unit), unit)


def at_most(high: float, unit: str = "", *, margin: float = 0, text: str = "") -> Stated:
    """A stated upper bound, eased by ``margin``."""
    text = text or f"at most {_as_printed(high, unit)}"
    return Stated(-np.inf, high + margin, text, _margin(margin, unit), unit)


def no_difference(source: str, unit: str, *, margin: float) -> Stated:
    """Agreement with some source, to be answered with the differences from it."""
    return about(0, unit, margin=margin, text=f"no difference from {source}")


def holds(text: str, *, tolerance: str = "none") -> Stated:
    """A statement that is true or false, to be answered with a `Finding`."""
    return Stated(1, 1, text, tolerance)


@dataclass(frozen=True)
class Claim:
    """One line of the ledger. Every field is text, or None where it does not apply."""

    paper: str
    id: str
    where: str
    statement: str
    stated: str
    computed: str
    tolerance: str
    reason: str
    verdict: str
    correction: str | None
    needs: str | None
    misprint: str | None
    note: str | None
    basis: str | None = None
    forecast: str | None = None
    depends_on: str | None = None
    readers_points: str | None = None

    @property
    def outcome(self) -> str:
        """The verdict, or "depends" for a claim that is open because it turns on a reading."""
        return "depends" if self.depends_on else self.verdict


def _readings(computed: _Results) -> Mapping[str, _Result]:
    return computed if isinstance(computed, Mapping) else {"": computed}


def _untested(computed: _Results) -> list[str]:
    return [reading for reading, result in _readings(computed).items() if np.isnan(_values(result)).all()]


def _values(computed: _Result) -> Array:
    if isinstance(computed, Finding):
        return np.array([float(computed.true)])
    return np.asarray([] if computed is None else computed, float).ravel()


def _assess(id: str, stated: Stated, computed: _Results, digits: int) -> tuple[set[bool], str]:
    """Whether each reading that has a result agrees, and the results in words."""
    agreement, texts = set(), []
    for reading, result in _readings(computed).items():
        if isinstance(result, Finding) and (stated.low, stated.high, stated.unit) != (1, 1, ""):
            raise ValueError(f"claim {id!r} states a number, which a Finding cannot answer; see `holds`")
        values = _values(result)
        if np.isnan(values).all():
            continue
        if np.isnan(values).any():
            raise ValueError(f"claim {id!r} has NaN among its computed values")
        agreement.add(bool(np.all((stated.low <= values) & (values <= stated.high))))
        text = result.text if isinstance(result, Finding) else _with_unit(span(values, digits), stated.unit)
        texts.append(f"{reading}: {text}" if reading else text)
    return agreement, "; ".join(texts) or "not computed"


def judge(
    paper: str,
    id: str,
    where: str,
    statement: str,
    stated: Stated,
    computed: _Results,
    *,
    reason: str,
    corrected: tuple[str, ArrayLike | Finding] | None = None,
    needs: str | None = None,
    misprint: str | None = None,
    note: str | None = None,
    digits: int = 3,
    basis: str | None = None,
    forecast: _Results = None,
    depends_on: str | None = None,
) -> Claim:
    """Derive a claim's verdict.

    Parameters
    ----------
    paper, id : str
        The chapter's name, and the claim's name in it.
    where, statement : str
        Where the statement stands in the paper, and what it says.
    stated : Stated
        The paper's value, with the tolerance.
    computed : float, array, Finding or None, or a mapping of them
        Our result in the stated unit. Every element of an array must agree. None, an empty array or
        NaN alone means that the data at hand cannot tell. A mapping gives the result under each
        reasonable reading, by name: the claim differs only if all fail, and is open if some do, or if
        those that have a value fail and another has none.
    reason : str
        Why the tolerance is what it is: it comes from what is compared, never from our result.
    corrected : (str, result), optional
        A correction, named to follow "with", and its result; tried only if ``computed`` disagrees.
    needs : str, optional
        The figure that would settle the claim. Without it, a missing result is an error.
    misprint : str, optional
        What is printed and what is likely meant. It is kept only if the claim fails as printed.
    note : str, optional
        What else the reader should know.
    digits : int
        Significant figures in which to show the result.
    basis : str, optional
        What ``computed`` rests on: "derivation", "paper" (its other numbers), "properties", "measurement",
        or "model" (a correlation in place of the missing points). A model gives only a forecast: the verdict
        is needs_data, and the claim's ``forecast`` is "agrees", "partly agrees" or "disagrees".
    forecast : as ``computed``, optional
        A model's result. While ``computed`` has no value, it is used, and the basis is "model".
    depends_on : str, optional
        What the readings in ``computed`` differ in. Needed where some agree and some do not.
    """
    if basis is not None:
        choose("basis", basis, BASES)
    agreement, text = _assess(id, stated, computed, digits)
    if not agreement and forecast is not None:
        agreement, text = _assess(id, stated, forecast, digits)
        basis = "model" if agreement else basis
    correction = expectation = None
    split = len(agreement) == 2 and basis != "model"
    if basis == "model" or not agreement:
        if needs is None:
            raise ValueError(f"claim {id!r} has nothing to settle it, and does not say what it needs")
        verdict = "needs_data"
        if agreement:
            expectation = "agrees" if all(agreement) else "partly agrees" if any(agreement) else "disagrees"
    elif split:
        if depends_on is None:
            raise ValueError(f"claim {id!r} holds in some readings only, and does not say what it depends on")
        verdict, needs = "needs_data", needs or "the authors' word"
    elif not any(agreement) and (untested := _untested(computed)):
        verdict, needs = "needs_data", needs or "a result under every reading"
        text += "".join(f"; {reading}: not computed" for reading in untested)
    else:
        verdict = "reproduced" if all(agreement) else "differs"
    if verdict == "differs" and corrected is not None:
        name, result = corrected
        mended, after = _assess(id, stated, result, digits)
        if mended == {True}:
            verdict, correction = "reproduced_with_correction", name
        text = f"as printed, {text}; {'corrected' if correction else f'with {name}'}, {after}"
    return Claim(
        paper=paper,
        id=id,
        where=where,
        statement=statement,
        stated=stated.text,
        computed=text,
        tolerance=stated.tolerance,
        reason=reason,
        verdict=verdict,
        correction=correction,
        needs=needs if verdict == "needs_data" else None,
        misprint=misprint if verdict in ("differs", "reproduced_with_correction") else None,
        note=note,
        basis=basis,
        forecast=expectation,
        depends_on=depends_on if split else None,
    )
