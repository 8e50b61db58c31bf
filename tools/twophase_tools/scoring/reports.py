"""Results as text: for the terminal, for LaTeX and for a spreadsheet."""

import re
import textwrap
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

import pandas as pd

from twophase import catalog
from twophase._warnings import warn
from twophase.comparison import Predictions
from twophase.comparison._own import YOURS
from twophase.comparison._ranking import evidence
from twophase_tools.tables.messages import shown
from twophase_tools.tables.quantities import QUANTITIES

from .finding import finding

_SCORES = {"n": "d", "md": ".1f", "ad": "+.1f", "within_20": ".0f", "within_30": ".0f", "out_of_range": "d"}
_KEY = (
    "MD is the mean size of (predicted - measured) / measured, and AD its mean with signs. ±20 % and ±30 % "
    "are the shares of the n points within those bands. 'Out of range' is a dash if none is known. On a "
    "row's n points, the excess is the MD less the best's, and the ratio is the MD over the best's in a "
    "typical run; each has a 95 % interval over whole runs. 'Worse' is shown by either interval, so a "
    "small steady gap can be worse where a large erratic one is not. 'Tied' is not shown to be worse; nor is "
    "'unsettled', though its MD is over twice the best's. 'Partial' has too few points to contend; all the "
    "rest are scored on the same points. Whatever is 'recalled' is unverified, and a 'conjecture' is our "
    "guess at what a paper meant."
)
_MARKS = {
    "best": ("*", "Best"),
    "tied": (r"\dagger", "Not shown to be worse"),
    "unsettled": (r"\S", "Over twice the best's MD, but not shown to be worse"),
    "untested": (r"\circ", "Too few runs to test"),
    "partial": (r"\ddagger", "Scored on only some of the points"),
}
_GREEK = "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ"
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi "
    "omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"
)
_LATEX = str.maketrans(
    {character: "\\" + character for character in "&%$#_{}"}
    | {character: f"{{{character}}}" for character in "[]*`"}  # each means something after \\, ! or ?
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "“": "``", "”": "'" * 2}
    | {"−": "$-$", "≤": r"$\leq$", "≥": r"$\geq$", "–": "--", "—": "---", "‘": "{`}", "’": "'"}
    | {letter: f"$\\{name}$" for letter, name in zip(_GREEK, _GREEK_NAMES.split(), strict=True)}
)


def in_reading_order(ranking: pd.DataFrame) -> pd.DataFrame:
    """The best first, and those that were scored on only some of the points last."""
    place = ranking["standing"].map({"best": 0, "partial": 2}).fillna(1)
    return ranking.iloc[place.argsort(kind="stable")]


def aligned(columns: Mapping[str, Sequence[str]], left: Collection[str]) -> str:
    """Cells under their headings."""
    padded = []
    for heading, cells in columns.items():
        pad, width = str.ljust if heading in left else str.rjust, max(map(len, [heading, *cells]))
        padded.append([pad(cell, width) for cell in (heading, *cells)])
    return "\n".join("  ".join(row).rstrip() for row in zip(*padded, strict=True))


def _cells(ranking: pd.DataFrame) -> dict[str, list[str]]:
    """The numbers of a ranking as text; empty where there is none."""

    def texts(name: str, style: str) -> list[str]:
        return ["" if pd.isna(value) else format(value, style) for value in ranking[name]]

    cells = {name: texts(name, style) for name, style in (_SCORES | {"no_value": "d"}).items()}
    for test, style in (("excess", "+.1f"), ("ratio", ".2f")):
        parts = (texts(name, style) for name in (f"md_{test}", f"{test}_low", f"{test}_high"))
        cells[test] = []
        for standing, mean, low, high in zip(ranking["standing"], *parts, strict=True):
            interval = f" ({low}, {high})" if low else ""
            cells[test].append("" if standing == "best" else mean + interval)
    return cells


def text_table(ranking: pd.DataFrame) -> str:
    ranking = in_reading_order(ranking)
    texts = {name: ranking[name].tolist() for name in ("correlation", "standing", "evidence")}
    headings = ("n", "MD %", "AD %", "±20 %", "±30 %", "out of range", "left out", "excess MD", "MD ratio")
    numbers = {
        heading: [cell or "-" for cell in cells]
        for heading, cells in zip(headings, _cells(ranking).values(), strict=True)
    }
    table = aligned({"correlation": texts["correlation"]} | numbers | texts, left=texts)
    conjectures = {*ranking["correlation"][ranking["evidence"] == "conjecture"]}
    words = finding(ranking, lambda label: f"{label} (our conjecture)" if label in conjectures else label)
    paragraphs = (textwrap.fill(text, 110) for text in (words, _KEY))
    heading = "\n".join(filter(None, [ranking.attrs["heading"], ranking.attrs["credit"]]))
    return "\n\n".join([heading, table, *paragraphs])


def latex_table(ranking: pd.DataFrame) -> str:
    """A table that needs no LaTeX package. Correlations with no value at all are left out."""
    ranking = in_reading_order(ranking[ranking["n"] > 0])
    cells = _cells(ranking)
    marks = {standing: f"$^{{{symbol}}}$" for standing, (symbol, _) in _MARKS.items()}
    lines = []
    for index, (label, standing) in enumerate(zip(ranking["correlation"], ranking["standing"], strict=True)):
        name = r"\raggedright " + _as_latex(catalog.title(label, warn=True)) + marks.get(standing, "")
        numbers = (cells[key][index].replace(" ", r"\ ") for key in (*_SCORES, "excess"))
        lines.append(" & ".join([name, *(f"${text}$" if text else "--" for text in numbers)]) + r" \\")
    about = [f"{ranking.attrs['heading']}.", ranking.attrs["credit"], finding(ranking, catalog.title)]
    caption = " ".join(filter(None, about))
    key = (
        r"MD and AD are the mean size and the mean of (predicted $-$ measured)/measured. The excess is the "
        r"MD less the best's on a row's $n$ points, with a 95\,\% interval over whole runs if there are "
        r"three or more."
    )
    used = {*ranking["standing"]}
    key += "".join(f" {marks[name]}{words}." for name, (_, words) in _MARKS.items() if name in used)
    if "worse" in used:
        key += " The unmarked are worse, by that interval or by one for the ratio of each run's MDs."
    return "\n".join(
        [
            r"\begin{table}",
            r"\centering\footnotesize\setlength{\tabcolsep}{2pt}",
            rf"\caption{{{_as_latex(caption)} {key}}}",
            r"\begin{tabular}{@{}p{0.27\linewidth}rrrrrrr@{}}",
            r"\hline",
            r"Correlation & $n$ & MD & AD & $\pm 20\,\%$ & $\pm 30\,\%$ & Out of & Excess MD \\",
            r" & & (\%) & (\%) & (\%) & (\%) & range & (points) \\",
            r"\hline",
            *lines,
            r"\hline",
            r"\end{tabular}",
            "\\end{table}\n",
        ]
    )


def _as_latex(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).translate(_LATEX)
    if foreign := "".join(re.findall("[^\0-\u017f]", text)):
        warn(f"pdfLaTeX needs a package to set {shown(foreign)} in the table, such as kotex for Korean")
    return text


def write_predictions(
    path: Path, points: pd.DataFrame, predictions: Predictions, glide_is_corrected: bool
) -> None:
    """Each point and its predictions, with units in the header, so that `compare` can read the file again."""
    units = {name: QUANTITIES[name].si for name in points.columns}
    labels = {name: name if unit in (None, "1") else f"{name} [{unit}]" for name, unit in units.items()}
    table = points.rename(columns=labels)
    if "run" in table:
        table["run"] = table["run"].map(_as_text)
    unit = units[str(predictions.measured.name)]
    for label, values in predictions.values.items():
        source = evidence(predictions, str(label))
        note = ", conjecture" if source == "conjecture" else ""
        if glide_is_corrected and source != YOURS:
            note += ", corrected for glide"
        table[f"{_as_text(label)} predicted{note} [{unit}]"] = values.to_numpy()
    table.index = pd.Index(map(_as_text, table.index), name="row")
    table.to_csv(path, float_format="%.10g", encoding="utf-8-sig")


def _as_text(cell: object) -> object:
    """A spreadsheet would take some text for a formula."""
    return f"'{cell}" if isinstance(cell, str) and re.match(r"\s*[=+@-]", cell) else cell
