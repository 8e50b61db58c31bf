"""Problems with many sets of numbers, whose answers are all computed beforehand."""

import hashlib
import itertools
import json
import math
import string
from collections.abc import Callable, Mapping, Sequence
from html import escape
from importlib.resources import files
from typing import Any, TypeAlias

from .._text import number
from ._html import as_text

VARIANTS = 60
Problem: TypeAlias = dict[str, Any]


def problem(
    title: str,
    question: str,
    given: Mapping[str, Sequence[Any]],
    answer: Callable[..., Any],
    unit: str,
    slips: Mapping[str, Callable[..., Any]],
    percent: float,
    margin: float,
    steps: Callable[..., Sequence[str]] | None = None,
) -> Problem:
    # Shuffled by a hash, so that variant n is the same in every build, on any machine.
    settings = sorted(
        set(itertools.product(*given.values())),
        key=lambda values: hashlib.sha256(" ".join(map(str, values)).encode()).digest(),
    )
    if len(settings) < VARIANTS:
        raise ValueError(f"problem {title!r} has {len(settings)} sets of numbers, and needs {VARIANTS}")
    variants = []
    for values in settings[:VARIANTS]:
        numbers = dict(zip(given, values, strict=True))
        right = float(answer(**numbers))
        if not math.isfinite(right):
            raise ValueError(f"problem {title!r} has no answer for {numbers}")
        wrong = [float(slip(**numbers)) for slip in slips.values()]
        variants.append(
            {
                "question": _Signed().vformat(question, (), numbers),
                "answer": _rounded(right),
                "steps": list(steps(**numbers)) if steps else [],
                "margin": _rounded(margin or abs(right) * percent / 100),
                "slips": [_rounded(value) if math.isfinite(value) else None for value in wrong],
            }
        )
    tolerance = f"{margin:g} {unit}".strip() if margin else f"{percent:g} %"
    return {"title": title, "unit": unit, "tolerance": tolerance, "hints": list(slips), "variants": variants}


def _rounded(value: float) -> float:
    return float(f"{value:.6g}")


class _Signed(string.Formatter):
    """Prints the given values with a true minus sign."""

    def format_field(self, value: Any, spec: str) -> str:
        return value if isinstance(value, str) else format(value, spec or "g").replace("-", "−")


def without_answers(whole: Problem) -> Problem:
    return whole | {"hints": [], "variants": [{"question": each["question"]} for each in whole["variants"]]}


def markup(shown: Problem, controls: bool = True) -> str:
    """The first variant, which reads without a script; with ``controls``, a script and the other variants."""
    variants = [_for_the_script(each, shown["unit"]) for each in shown["variants"]]
    unit = f" Answer in {as_text(shown['unit'])}." if shown["unit"] else ""
    body = (
        f'<p class="tp-title"><b>Practice: {as_text(shown["title"])}</b></p>'
        f'<p><span class="tp-question">{variants[0]["question"]}</span>{unit}</p>'
    )
    if "worked" in variants[0]:
        body += f"<details><summary>Answer</summary><div>{variants[0]['worked']}</div></details>"
    body += '<p class="tp-unscripted"><i>In JupyterLab, run the cells to get the other variants here.</i></p>'
    if not controls:
        return f'<div class="tp-practice">{body}</div>'
    data = shown | {
        "variants": variants,
        "hints": [as_text(hint) for hint in shown["hints"]],
        "shown_unit": as_text(shown["unit"]),
        "shown_tolerance": as_text(shown["tolerance"]),
    }
    attribute = escape(json.dumps(data, ensure_ascii=False), quote=False).replace("'", "&#39;")
    script = files(__package__).joinpath("practice.js").read_text(encoding="utf-8")
    return f"<div class=\"tp-practice\" data-problem='{attribute}'>{body}<script>{script}</script></div>"


def _for_the_script(variant: dict[str, Any], unit: str) -> dict[str, Any]:
    made = variant | {"question": as_text(variant["question"])}
    if "answer" in variant:
        answer = f"{number(variant['answer'], 4)} {unit}".strip()
        made["worked"] = f"<p><b>{as_text(answer)}</b></p>"
        if steps := made.pop("steps", None):
            items = "".join(f"<li>{as_text(step)}</li>" for step in steps)
            made["worked"] += f"<ol>{items}</ol>"
    return made
