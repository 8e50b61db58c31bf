"""Numbers and symbols as the book prints them."""

import html
import math
import re
from collections.abc import Sequence
from typing import Any

_SUBSCRIPT = re.compile(
    r"(?<![\w.:])([A-Za-zα-ωΔ]|Re|Nu|Pr|Fr|We|ΔT|Δp|cp|Cp)_([A-Za-z0-9Γ]{1,4})(?![A-Za-z0-9_])"
)
_EXPONENT = re.compile(r"(?<=\S)\^(?:\(([−-]?\d+/\d+)\)|([−-]?\d+(?:\.\d+)?))")


def number(value: float, digits: int = 3, sign: bool = False) -> str:
    """A number to ``digits`` significant figures, with a true minus sign; whole numbers keep all digits.

    Examples
    --------
    >>> number(0.012345), number(1843.2), number(-7), number(9.996, sign=True), number(2.3e8)
    ('0.0123', '1843', '−7.00', '+10.0', '2.30 × 10⁸')
    """
    if not math.isfinite(value):
        return "no value"
    if value == 0:
        return "0"
    plus = "+" if sign else ""
    mantissa, exponent = f"{value:{plus}.{digits - 1}e}".split("e")
    if -4 <= int(exponent) < 6:
        text = f"{value:{plus}.{max(digits - 1 - int(exponent), 0)}f}"
    else:
        text = f"{mantissa} × 10{str(int(exponent)).translate(str.maketrans('-0123456789', '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'))}"
    return text.replace("-", "−")


def span(values: Any, digits: int | str = 2, sign: bool = False) -> str:
    """The least and the greatest of some values, in words. NaN is passed over.

    ``digits`` is the significant figures, or a format such as ".0f".

    Examples
    --------
    >>> span([12.8, 14.0, 13.2]), span([3.01, 3.02]), span([-0.2, 41.7, math.nan], ".0f"), span([])
    ('13 to 14', '3.0', '0 to 42', 'no value')
    """
    import numpy as np  # late, to keep `twophase --help` quick

    found = np.asarray(values, float)
    found = found[~np.isnan(found)]
    if not found.size:
        return "no value"
    ends = float(found.min()), float(found.max())
    if isinstance(digits, str):
        texts = [format(end, f"{'+' if sign else ''}z{digits}").replace("-", "−") for end in ends]
    else:
        texts = [number(end, digits, sign) for end in ends]
    return " to ".join(dict.fromkeys(texts))


def listed(words: Sequence[str], joint: str) -> str:
    """Such as "5, 6 and 7"."""
    return f" {joint} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def named_figures(figures: Sequence[str]) -> str:
    """A paper's figures in words, such as "Fig. 8" or "Figs. 5, 6 and 7"."""
    word = "Figs." if len(figures) > 1 else "Fig."
    return f"{word} {listed(figures, 'and')}"


def typeset(text: str) -> str:
    """Plain text as HTML, with symbols such as T_sat given their subscripts, and Re^0.8 its exponent."""
    return _EXPONENT.sub(r"<sup>\1\2</sup>", _SUBSCRIPT.sub(r"\1<sub>\2</sub>", html.escape(text)))
