"""What a chapter shows: figures, tables, claims, problems, and numbers for its prose. Needs IPython."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

import matplotlib as mpl
import pandas as pd
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from .. import catalog, datasets
from .._text import listed, named_figures, number, span
from ..claims import VERDICTS, Claim, Finding, Stated, _Results, _untested, judge
from ..plots import add_legend, undoing_matplotlibrc
from ..properties import Saturation
from . import _audit, _figure, _html, _practice, live
from ._check import check, in_range
from ._outputs import display, display_html
from ._outputs import records as records
from ._provenance import credit, property_sources
from ._replot import HIDDEN_MARKERS, Model, PaperFigure, show_sayings

__all__ = ["Chapter", "check", "glue", "in_range", "named_figures", "number", "span", "with_standing"]

_RANKING_COLUMNS = {
    "md": "MD",
    "ad": "AD",
    "within_20": "within 20 %",
    "within_30": "within 30 %",
    "out_of_range": "out of range",
}
_SCORE_FORMATS = {"MD": ".1f", "AD": "+.1f", "printed MD": "g", "printed AD": "+g"}


def glue(**values: str | float) -> None:
    """Make each value available to the prose as ``{glue:text}`name```. Floats get three figures."""
    # myst-nb's own glue would import Sphinx, which a downloaded chapter must not need.
    prefix = "application/papermill.record/"
    texts = {
        name: number(value) if isinstance(value, float) else str(value) for name, value in values.items()
    }
    live.follow(texts)
    for name, text in texts.items():
        # In quotes, or myst-nb would read "0.60" as a number and print 0.6.
        display({f"{prefix}text/plain": repr(text)}, {"scrapbook": {"name": name, "mime_prefix": prefix}})


def with_standing(label: str) -> str:
    """A correlation's name, such as "jung_1989" or "choi_oh_2013:phi", with a warning if it needs one."""
    warning = catalog.standing(label)
    return f"{label} ({warning})" if warning else label


class _NoPaper(dict[str, Any]):
    """The quoted values of a chapter that has no paper, which is what a mistyped name gives."""

    def __init__(self, chapter: str) -> None:
        self._chapter = chapter

    def __missing__(self, key: str) -> Any:
        papers = ", ".join(datasets.papers())
        raise KeyError(f"no quoted value {key!r}: chapter {self._chapter!r} is none of the papers ({papers})")


class Chapter:
    """The outputs of one notebook, and its paper's data if it has a paper.

    With a ``letter`` such as "A", figures and tables are numbered A1, A2 and so on, unlike a paper's own, and
    claims are shown only by `verdicts`, as one table. A figure or table that is given a ``label`` glues its
    name, such as "Figure A2", under that label. Making a chapter undoes the settings of a matplotlibrc.

    Attributes
    ----------
    quoted : dict
        The paper's quoted values, as `twophase.datasets.quoted` gives them.
    values : dict
        The same, as their values alone.
    """

    def __init__(self, name: str, letter: str = "") -> None:
        self.name = name
        self._letter = letter
        self._folder = datasets.papers().get(name, name)
        self.quoted: dict[str, datasets.Quoted] = _NoPaper(name)
        self.values: dict[str, float] = _NoPaper(name)
        if self._folder != name:
            self.quoted = datasets.quoted(self._folder)
            self.values = {key: entry.value for key, entry in self.quoted.items()}
        self._claims: dict[str, Claim] = {}
        self._misprints: dict[tuple[str, str], str] = {}
        self._numbered: dict[str, list[str]] = {"Figure": [], "Table": []}
        mpl.rcParams.update(undoing_matplotlibrc())  # for good, since chapters draw on the axes directly too

    def printed(self, number: str) -> pd.DataFrame:
        """One of the paper's tables, as text."""
        return datasets.table(self._folder, number)

    def points(self, *figures: str) -> pd.DataFrame:
        """The points digitized from these figures of the paper, in SI units; empty if there are none."""
        found = [
            datasets.figure_points(self.name, each).assign(figure=each, whose="the paper's")
            for each in figures
        ]
        return pd.concat([points for points in found if len(points)] or found, ignore_index=True)

    def has(self, *figures: str) -> bool:
        """Whether every one of these figures of the paper has its points filed."""
        return not self._lacking(figures)

    def filed(self, *figures: str) -> list[str]:
        """Those of these figures that have their points filed."""
        return [figure for figure in figures if self.has(figure)]

    def _lacking(self, figures: Iterable[str]) -> list[str]:
        return [figure for figure in figures if datasets.figure_points(self.name, figure).empty]

    def _name(self, kind: str, caption: str, label: str | None) -> str:
        if not self._letter:
            return ""
        seen, key = self._numbered[kind], label or caption
        if key not in seen:  # a cell that is run again keeps its number
            seen.append(key)
        name = f"{kind} {self._letter}{seen.index(key) + 1}"
        if label:
            glue(**{label: name})
        return name

    def provenance(self, *states: Saturation) -> None:
        """Say where these fluids' properties come from."""
        if states:
            self.say(property_sources(states))

    def lead(self, *sentences: str) -> None:
        """Glue what the paper's points show, to open the summary and the front page, as ``points_show``.

        It is empty while none is filed. ``points_wanted``, for the summary's end, says which to file next.
        """
        about = datasets.metadata(self._folder)
        filed, shown = self.filed(*about["figures"]), " ".join(filter(None, sentences))
        wanted = [] if filed else ["This copy has none of the paper's points."]
        if filed and not shown:
            shown = f"This copy has the points of the paper's {named_figures(filed)}."
        if lacking := self._lacking(about.get("start_with", ())):
            wanted.append(f"Filing {named_figures(lacking)} would give {about.get('start_gives', 'scores')}.")
        glue(points_show=shown, points_wanted=" ".join(wanted))

    def replot(
        self,
        *figures: str,
        model: Model | None = None,
        model_name: str = "",
        printed: Mapping[str, Mapping[str, float | str]] | None = None,
        band: float | None = None,
    ) -> None:
        """Show what the paper says of these figures, and replot each one whose points are filed.

        Parameters
        ----------
        model : callable, optional
            Draws a line for each series. It takes a table of that series' conditions along the x axis, and
            returns the y values, all in SI units. ``model_name`` names it in the legend.
        printed : mapping, optional
            For a parity or ratio plot, the paper's own scores by row of `scores`, to stand beside ours:
            such as ``{"all": {"MD": 10.85}}``.
        band : float, optional
            The band, in percent, to draw on such a plot and to count the points in.
        """
        said: list[PaperFigure] = []
        for figure in (PaperFigure(self.name, str(each)) for each in figures):
            said.append(figure)
            if figure.points.empty:
                continue
            show_sayings(said)
            said = []
            figure.show(model, model_name, band)
            if figure.is_scored:
                self._show_scores(figure, pd.DataFrame.from_dict(dict(printed or {}), "index"), band)
        show_sayings(said)

    def scores(self, figure: str, band: float | None = None) -> pd.DataFrame:
        """What a parity or ratio plot's points give: n, MD, AD, lowest, highest, and the share within a band.

        All but n are in percent. There is a row for each correlation, or one called "all"; none if unfiled.
        """
        return PaperFigure(self.name, str(figure)).scores(band)

    def _show_scores(self, figure: PaperFigure, printed: pd.DataFrame, band: float | None) -> None:
        within = f"within {band or 0:g} %"
        shown = figure.scores(band).dropna(axis="columns", how="all").rename(columns={"within": within})
        shown = _beside(shown, printed).reset_index(names="points")
        formats = _SCORE_FORMATS | {"lowest": "+.0f", "highest": "+.0f", within: ".0f"}
        caption = f"The paper's Fig. {figure.number} scored, as (predicted − measured)/measured in percent."
        self.table(
            shown, f"{caption} {HIDDEN_MARKERS}", formats, symbols=False, label=f"scores_{figure.label}"
        )

    def figure(
        self,
        figure: Figure,
        caption: str,
        alt: str,
        paper_figures: Sequence[str] = (),
        *,
        label: str | None = None,
    ) -> None:
        """Show a figure with a caption that says what to see in it, and alt text that describes it.

        If it stands for ``paper_figures``, a line says which of them have points, with their note.
        """
        add_legend(figure)
        _figure.display_png(figure, alt, label)
        state = credit(self.name, paper_figures)
        if lacking := self._lacking(paper_figures):
            state += f" No points have been digitized from the paper's Fig. {listed(lacking, 'or')}."
        name, text = self._name("Figure", caption, label), f"{caption} {state.strip()}".strip()
        carried: list[tuple[str, Any]] = [("figures", list(paper_figures))]
        markup = _html.caption(caption, name, state.strip(), _figure.phone_layout(figure))
        if os.environ.get(_figure.SVG_VARIABLE):
            about = {"number": name.removeprefix("Figure "), "label": label, "caption": text, "alt": alt}
            carried.append(("svg", about | {"svg": _figure.as_svg(figure)}))
        display_html(markup, text, carried)

    def table(
        self,
        frame: pd.DataFrame,
        caption: str,
        formats: str | Mapping[str, str] | None = None,
        paper_table: str | None = None,
        symbols: bool = True,
        *,
        label: str | None = None,
        rows: int | None = None,
        uses: Sequence[str] = (),
    ) -> None:
        """Show a table's columns (not its index) under a caption.

        ``formats`` is a format such as ".1f" for all numbers, or one for each named column; the default
        is three figures. Turn ``symbols`` off where cells hold users' names, so that T_sat stays T_sat.
        Only the first ``rows`` are in view and the rest are folded; 0 folds the whole table. ``uses`` names
        the paper's figures whose points it draws on; the caption names those that have any.
        """
        source = f"On the points of the paper's {named_figures(used)}." if (used := self.filed(*uses)) else ""
        heading = _html.caption(caption, self._name("Table", caption, label), source)
        first = frame.iloc[:rows]
        rest = frame.iloc[len(first) :]
        markup = heading
        if rows != 0:
            markup += _html.table(first, formats, symbols)
        if len(rest):
            summary = f"{len(rest)} more" if rows else "The table"
            markup += _html.folded(summary, _html.table(rest, formats, symbols))
        text = f"{caption}\n{frame.to_string(index=False)}"
        display_html(markup, text, [("tables", [paper_table] if paper_table else []), ("table", label)])

    def printed_table(self, number: str, caption: str, **options: Any) -> None:
        """Show one of the paper's tables as it is printed. The options are those of `table`."""
        self.table(self.printed(number), caption, paper_table=number, **options)

    def deviations(
        self,
        ranking: pd.DataFrame,
        caption: str,
        printed: Mapping[str, tuple[float, float]] | None = None,
        **options: Any,
    ) -> None:
        """Show a table from `twophase.comparison.rank`, with any columns that were added to it.

        ``printed`` gives the paper's MD and AD by correlation, to stand beside ours. The options are those of
        `table`. An empty table shows nothing.
        """
        if ranking.empty:
            return
        labels = ranking["correlation"]
        shown = ranking.assign(correlation=[catalog.title(label, warn=True) for label in labels])
        shown = shown.drop(columns=["evidence", "no_value"], errors="ignore").rename(columns=_RANKING_COLUMNS)
        if printed:
            md, ad = (labels.map({label: pair[i] for label, pair in printed.items()}) for i in (0, 1))
            shown = _beside(shown, pd.DataFrame({"MD": md, "AD": ad}, dtype=float))
        key = "Scores are in percent, over the n points that have a value."
        if "out of range" in shown and shown["out of range"].isna().any():
            key += " A dash under “out of range” means that no range is known."
        formats = _SCORE_FORMATS | {"within 20 %": ".0f", "within 30 %": ".0f"} | options.pop("formats", {})
        self.table(shown, f"{caption} {key}", formats, **options)

    def refit(
        self,
        points: pd.DataFrame,
        correlation: str | Callable[..., Any],
        caption: str,
        reading: str | None = None,
        *,
        start: Mapping[str, float] | None = None,
        label: str | None = None,
    ) -> None:
        """Show `twophase.fitting.refit` on these points, or why they do not allow it; with none, nothing."""
        from ..fitting import refit

        if points.empty:
            return
        try:
            result = refit(points, correlation, reading, start=start)
        except ValueError as error:
            self.say(f"{caption} No refit: {error}.")
            return
        scores = (
            f"On {result.n} points the MD is {number(result.md_published)} % with the published constants "
            f"and {number(result.md)} % with the fitted ones. Cross-validated MD in percent, with whole runs "
            f"held out: {number(result.md_cross_validated)}. Low and high bound a 95 % interval."
        )
        uses = list(points["figure"].unique()) if "figure" in points else []
        self.table(result.constants, f"{caption} {scores}", symbols=False, uses=uses, label=label)
        if result.warnings:
            self.say(" ".join(result.warnings))

    def say(self, text: str) -> None:
        """Show a sentence that depends on the results."""
        display_html(_html.caption(text), text)

    def practice(
        self,
        title: str,
        question: str,
        given: Mapping[str, Sequence[Any]],
        answer: Callable[..., Any],
        unit: str = "",
        *,
        steps: Callable[..., Sequence[str]] | None = None,
        slips: Mapping[str, Callable[..., Any]] | None = None,
        percent: float = 2,
        margin: float = 0,
    ) -> None:
        """Show a problem in 60 variants, with a box that checks the answer, on the site and in JupyterLab.

        Give it a cell of its own: the build hides that cell's code, and ``--no-solutions`` deletes it.

        Parameters
        ----------
        question : str
            Plain text with a field such as ``{G}`` for each given value.
        given : mapping
            The values that each field may take, as the question shows them; at least 60 combinations.
        answer : callable
            Takes the given values as keywords, and returns the answer in ``unit``.
        steps : callable, optional
            Takes the same keywords, and returns the worked solution: a line of plain text for each step.
        slips : mapping, optional
            A hint for each usual mistake, with a function like ``answer`` that makes the mistake. A factor of
            1000, of 100 in a percentage, and °C for K in the answer itself have hints already.
        percent, margin : float
            The tolerance: a share of the answer, or else a ``margin`` in ``unit``.
        """
        problem = _practice.problem(title, question, given, answer, unit, slips or {}, percent, margin, steps)
        display_html(_practice.markup(problem), problem["variants"][0]["question"], [("practice", problem)])

    def claim(
        self,
        id: str,
        where: str,
        statement: str,
        stated: Stated,
        computed: _Results | Callable[[pd.DataFrame], _Results] = None,
        *,
        reason: str,
        figures: Sequence[str] = (),
        corrected: tuple[str, ArrayLike | Finding] | None = None,
        needs: str | None = None,
        misprint: str | None = None,
        note: str | None = None,
        digits: int = 3,
        basis: str | None = None,
        forecast: _Results = None,
        depends_on: str | None = None,
    ) -> None:
        """Judge a statement of the paper: `twophase.claims.judge` without ``paper``.

        ``figures`` names the paper's figures on whose points the result rests, and ``computed`` may be a
        function of those `points`. Until all are filed it is not called, and the claim needs the rest.
        """
        if not re.fullmatch(r"[a-z0-9_-]+", id):
            raise ValueError(f"claim id {id!r} must be lower-case letters, digits, hyphens and underscores")
        if lacking := self._lacking(figures):
            computed, needs = None, f"the points of {named_figures(lacking)}"
        elif callable(computed):
            computed = computed(self.points(*figures))
        if figures and needs is None and _untested(computed):
            needs = "runs at other conditions than the filed ones"
        entry = judge(
            self.name,
            id,
            where,
            statement,
            stated,
            computed,
            reason=reason,
            corrected=corrected,
            needs=needs,
            misprint=misprint,
            note=note,
            digits=digits,
            basis=basis,
            forecast=forecast,
            depends_on=depends_on,
        )
        if figures and not lacking and entry.basis != "model":
            entry = replace(entry, readers_points=credit(self.name, figures))
        self._claims[id] = entry
        if not self._letter:
            display_html(_audit.claim_row(entry), _in_words(entry), [("claim", asdict(entry))])

    def misprint(self, where: str, what: str, evidence: str = "") -> None:
        """Note a slip of wording or of the scan, for `verdicts` and the misprints page. It is no claim."""
        self._misprints[where, what] = evidence

    def verdicts(self) -> None:
        """Show the claims and misprints, and glue the counts as ``n_claims``, ``n_reproduced`` and so on."""
        claims = list(self._claims.values())
        found = [entry.verdict for entry in claims]
        glue(n_claims=len(found), **{f"n_{verdict}": found.count(verdict) for verdict in VERDICTS})
        slips = [{"where": w, "what": what, "evidence": why} for (w, what), why in self._misprints.items()]
        markup = _audit.claim_table(claims, None if self._letter else "")
        if every := slips + _audit.misprints_in(claims):
            markup += _html.folded(
                "Likely misprints in the text available to us", _audit.misprint_list(every)
            )
        carried = [("claim", asdict(entry)) for entry in claims if self._letter]
        text = "\n".join(map(_in_words, claims))
        display_html(markup, text, carried + [("misprint", slip) for slip in slips])


def _beside(ours: pd.DataFrame, printed: pd.DataFrame) -> pd.DataFrame:
    """Each of the paper's scores after ours of the same name, or else last."""
    for score in printed:
        place = list(ours).index(score) + 1 if score in ours else len(ours.columns)
        ours.insert(place, f"printed {score}", printed[score])
    return ours


def _in_words(entry: Claim) -> str:
    return f"{VERDICTS[entry.verdict]}: {entry.statement} Stated {entry.stated}; computed {entry.computed}."
