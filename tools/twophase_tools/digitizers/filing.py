"""One figure's series, with the flags that bear on them, made into the contents of its folder."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from twophase_tools.tables.messages import shown
from twophase_tools.tables.quantities import unit_fault

from . import conditions as rules
from . import store
from .axes import Axis, check_plausible, drawn_axis
from .conditions import Conditions, Figure
from .placing import without_figure
from .series import Series, position_of, reference_to

Given: TypeAlias = Mapping[str, str | float]


@dataclass
class Filing:
    """What one `add` was given, and all that stands in its way."""

    found: Sequence[Series]
    export_of: Sequence[int]
    whole_paper: bool
    common: Given
    single: Mapping[str, Given]
    axis_flags: Mapping[str, list[tuple[set[str], str]]]  # the values of "--y-unit", each with its figures
    swap_axes: bool
    note: str | None
    replace: bool
    problems: list[str] = field(default_factory=list)

    @contextmanager
    def noting(self, where: str = "") -> Iterator[None]:
        """Keep a refusal for later, so that all can be mended in one go."""
        try:
            yield
        except ValueError as error:
            self.problems.append(f"{where}{error}")

    def contents(
        self, figure: Figure, about: dict[str, Any], kept: list[int], root: Path
    ) -> tuple[store.Contents, list[str]] | None:
        """The figure's folder with these series in it, and lines that say so; None if there are problems."""
        number, found, before = about["paper_figure"], self.found, len(self.problems)
        where = f"Fig. {number}: " if self.whole_paper else ""
        order = slice(None, None, -1 if self.swap_axes else 1)
        axes: dict[int, list[Axis]] = {i: [] for i in kept}
        for i in kept:
            for side, own in zip("xy", "xy"[order], strict=True):
                with self.noting(where):
                    axes[i].append(self._axis(side, figure, number, own, found[i]))
        conditions, new = {}, {}
        with self.noting(where):
            conditions = self._conditions(kept, figure)
        for i in kept:
            if len(axes[i]) == 2 and conditions:
                with self.noting(where):
                    new[i] = _entry(found[i], conditions[i], figure, axes[i], order, self.note)
        for i, j in combinations(new, 2):
            if self.export_of[i] != self.export_of[j] and store.same_series(new[i], new[j]):
                self.problems.append(
                    f"series {found[i].title} and {found[j].title} have the same conditions or the same "
                    "points. Tell them apart with --series, or leave one out with "
                    f"--skip {reference_to(j, found)}"
                )
        if len(self.problems) > before:
            return None

        folder = store.figure_folder(root, about)
        with self.noting(where):
            about, old = store.read_folder(folder, about, figure)
            if self.whole_paper or any(found[i].from_starter for i in kept):
                old = store.without_earlier_saves(old, list(new.values()), self.replace)
            entries, labels = store.merge(old, list(new.values()), self.replace)
            said = [about["title"]]
            for side, drawn in zip("xy", zip(*axes.values(), strict=True), strict=True):
                said.append(
                    f"{side} axis: {', or as the headings say, '.join(dict.fromkeys(map(str, drawn)))}"
                )
            said.append(f"unless a series says otherwise: {rules.described(about['conditions'])}")
            for i, label in zip(kept, labels, strict=True):
                said.append(f"{found[i].title}: {len(found[i].values)} points, filed as {label}")
            if earlier := [label for label in entries if label not in labels]:
                said.append(f"kept from before: {'; '.join(earlier)}")
            return store.Contents(folder, about, figure, entries), said
        return None

    def _axis(self, side: str, figure: Figure, number: str, own_side: str, series: Series) -> Axis:
        """A flag for this figure comes first, then the export's own unit, then a flag for the paper."""
        wanted = figure["axes"][own_side]
        units, shows = self.axis_flags[f"--{side}-unit"], self.axis_flags[f"--{side}-shows"]
        unit = series.units["xy".index(side)]
        for meant, value in reversed(units):
            if not unit and not meant and serves(value, wanted):
                unit = value
        unit = next((value for meant, value in reversed(units) if number in meant), unit)
        drawn = next((value for meant, value in reversed(shows) if number in meant), None)
        has_length = "L" in {*figure.get("conditions", {}), *figure.get("series_by", {})}
        return drawn_axis(side, wanted, unit, drawn, has_length, f"{number}=" if self.whole_paper else "")

    def _conditions(self, kept: list[int], figure: Figure) -> dict[int, Conditions]:
        """Each series' own conditions. All that is still unknown is asked for in one message."""
        found, shared = self.found, rules.given_conditions(self.common, figure, "--set")
        flagged = {
            position: rules.given_conditions(given, figure, f"--series {shown(name)}")
            for name, given in self.single.items()
            if (position := position_of(name, found, "--series")) in kept
        }
        series_by, settled, questions = figure.get("series_by", {}), {}, []
        for position in kept:
            one, given = found[position], shared | flagged.get(position, {})
            clues = [without_figure(name) for name in one.clues or (one.name,)]
            rules.check_state(figure.get("conditions", {}) | given, given)
            own = rules.conditions_in_names(clues, figure, given) | given
            settled[position] = {key: own[key] for key in (*series_by, *own) if key in own}
            alone = len(kept) == 1 and not self.whole_paper
            flag = "--set" if alone else f"--series {reference_to(position, found)}"
            for key, rule in series_by.items():
                if key not in own:
                    blank = f"... {rule['unit']}" if rule.get("unit", "1") != "1" else "..."
                    questions.append(f'{flag} "{key}={blank}"   for {one.title}: {rules.expected(rule)}')
            contradicted = rules.contradicted(without_figure(one.name), figure, given)
            contradicted |= rules.contradicted(clues[0], figure, given)
            for key, value in contradicted.items():
                stated = rules.written(figure["conditions"][key])
                questions.append(
                    f'{flag} "{key}={rules.written(value)}"   for {one.title}: the text has {stated}'
                )
        if questions:
            skip = ", or leave a series out with --skip NAME" if len(kept) > 1 else ""
            opening = "the names of the series do not settle their conditions. Rename them, or complete"
            raise ValueError("\n  ".join([f"{opening} and add these flags{skip}:", *questions]))
        return settled


def serves(unit: str, wanted: Mapping[str, Any]) -> bool:
    """Whether a unit that was given for a whole paper is this axis's."""
    return not wanted["unit_stated"] and not unit_fault(unit, wanted["unit"])


def _entry(
    series: Series, conditions: Conditions, figure: Figure, axes: list[Axis], order: slice, note: str | None
) -> store.Entry:
    every = figure.get("conditions", {}) | conditions
    length = rules.in_si(every["L"]) if "L" in every else np.nan
    check_plausible(series.title, axes, series.values, length)
    columns = [axis.converted(column, length) for axis, column in zip(axes, series.values.T, strict=True)]
    origin = {"file": series.file and series.file.name, "note": note}
    source = {key: value for key, value in origin.items() if value} | {"name": series.name}
    about = {"conditions": conditions, "source": source | {"axes": {a.side: a.record for a in axes}}}
    return store.Entry(about, np.column_stack(columns[order]), series.project)
