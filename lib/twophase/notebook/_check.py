"""Checks in a chapter's open code: of a result against another, and of a parameter against its range."""

from html import escape
from numbers import Real
from typing import Any

import numpy as np

from .._text import number, span
from . import _html
from ._outputs import display_html


def check(
    what: str,
    ours: Any,
    theirs: Any,
    unit: str = "",
    *,
    against: str = "the library",
    percent: float = 1e-4,
    digits: int = 3,
) -> None:
    """Show a result, with a tick if it agrees with another. A difference is reported, and never raised.

    Parameters
    ----------
    what : str
        The result's name, such as "T_wi".
    ours, theirs : float, array or SymPy expression
        Numbers are in ``unit``; an array is shown as its span. Expressions agree if SymPy can cancel them.
    against : str
        What ``theirs`` is, such as "eq. (3)".
    percent : float
        How far apart numbers may be.
    digits : int
        Significant figures in which to show them.
    """
    if ours is Ellipsis:
        agrees, text = False, f"{what} is still a blank."
    elif any(hasattr(each, "free_symbols") for each in (ours, theirs)):
        agrees, text = _symbolic(what, ours, theirs, against)
    else:
        agrees, text = _numeric(what, ours, theirs, unit, against, percent, digits)
    mark, style = ("✓", "tp-agrees") if agrees else ("✗", "tp-disagrees")
    title = f' title="Agrees with {escape(against)}"' if agrees else ""
    markup = f'<p class="tp-check {style}"{title}>{mark} {_html.as_text(text)}</p>'
    display_html(markup, f"{mark} {text}", [("check", {"what": what, "agrees": agrees})])


def in_range(name: str, value: float, low: float, high: float, unit: str = "") -> None:
    """Stop the run, with a ValueError that names the parameter and its range, if ``value`` is outside it."""
    if not isinstance(value, Real) or not low <= value <= high:
        limits = f"{low:g} to {high:g} {unit}".strip()
        raise ValueError(f"{name} = {value!r} is outside this chapter's range, {limits}")


def _symbolic(what: str, ours: Any, theirs: Any, against: str) -> tuple[bool, str]:
    import sympy

    difference = sympy.expand(ours - theirs)
    if difference == 0 or sympy.simplify(difference) == 0:
        return True, f"{what} equals {against}"
    return False, f"{what}: SymPy finds that it differs from {against}."


def _numeric(
    what: str, ours: Any, theirs: Any, unit: str, against: str, percent: float, digits: int
) -> tuple[bool, str]:
    try:
        if np.iscomplexobj(ours):
            raise TypeError
        ours, theirs = np.broadcast_arrays(np.asarray(ours, float), np.asarray(theirs, float))
    except (TypeError, ValueError):
        return False, f"{what} cannot be set against {against}: it is not real numbers of the same shape."

    def shown(values: Any) -> str:
        return f"{span(values, digits)} {unit}".strip()

    result = f"{what} = {shown(ours)}"
    apart = ~np.isclose(ours, theirs, rtol=percent / 100, atol=0, equal_nan=True)
    if not apart.any():
        return True, f"{what} does not exist at these conditions" if np.isnan(ours).all() else result
    with np.errstate(all="ignore"):
        gap = float(np.max(np.abs(ours[apart] / theirs[apart] - 1)))
    size = f", by {'up to ' if ours.size > 1 else ''}{number(100 * gap, 2)} %" if np.isfinite(gap) else ""
    return False, f"{result}. Differs from {against} ({shown(theirs)}){size}."
