"""The HTML of a chapter's tables and captions. All text is escaped."""

import html
import re
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import Any

import pandas as pd

from .._text import number, typeset

_UNIT = re.compile(r"\[[^][]+\]")
_UNBROKEN = r'<span style="white-space: nowrap">\g<0></span>'


def as_text(text: str, symbols: bool = True) -> str:
    text = text.replace(" %", "\N{NO-BREAK SPACE}%")
    # A span of its own keeps JupyterLab from pairing two dollar signs into maths.
    return (typeset(text) if symbols else html.escape(text)).replace("$", "<span>$</span>")


def caption(text: str, name: str = "", verbatim: str = "", attributes: str = "", link: str = "") -> str:
    """``name`` leads in bold. ``verbatim`` may hold users' words, so its underscores stay."""
    parts = f"<b>{name}.</b>" if name else "", as_text(text), as_text(verbatim, symbols=False), link
    return f'<p class="tp-caption"{attributes}>{" ".join(filter(None, parts))}</p>'


def download(address: str, file: str, text: str) -> str:
    return f'<a class="tp-screen-only" href="{address}" download="{html.escape(file)}">{text}</a>'


def _cell(value: Any, spec: str | None, symbols: bool) -> str:
    if isinstance(value, str):
        return as_text(value, symbols)
    if pd.isna(value):
        return "–"
    if spec is not None:
        return re.sub(r"^[+-](?=[0.]+$)", "", format(value, spec)).replace("-", "−")
    if isinstance(value, Real) and not isinstance(value, Integral):
        return number(float(value))
    return html.escape(str(value))


def table(frame: pd.DataFrame, formats: str | Mapping[str, str] | None, symbols: bool) -> str:
    specs = [formats.get(name) if isinstance(formats, Mapping) else formats for name in frame.columns]
    sides = ["right" if pd.api.types.is_numeric_dtype(kind) else "left" for kind in frame.dtypes]

    def row(tag: str, cells: Iterable[str]) -> str:
        parts = []
        for cell, side in zip(cells, sides, strict=True):
            kind = tag if cell else "td"  # a screen reader would announce an empty heading
            parts.append(f'<{kind} style="text-align: {side}">{cell}</{kind}>')
        return "".join(parts)

    head = row("th", (_UNIT.sub(_UNBROKEN, as_text(str(name))) for name in frame.columns))
    rows = (
        row("td", (_cell(value, spec, symbols) for value, spec in zip(values, specs, strict=True)))
        for values in frame.itertuples(index=False)
    )
    body = "".join(f"<tr>{cells}</tr>" for cells in rows)
    grid = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    long_names = frame.iloc[:, :1].map(lambda name: isinstance(name, str) and len(name) > 14).any(axis=None)
    classes = "tp-table tp-names" if long_names else "tp-table"
    return f'<div class="{classes}">{grid}</div>'


def folded(summary: str, markup: str) -> str:
    return f'<details class="tp-fold"><summary>{as_text(summary)}</summary>{markup}</details>'
