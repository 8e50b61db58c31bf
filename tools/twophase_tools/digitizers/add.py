"""File the points that you have digitized from a paper's figure, where the book will find them.

What was filed goes to the logger "twophase" at level INFO, and a doubt is a `UserWarning`. Messages name the
command's flags: ``--y-unit kPa/m`` is ``y_unit="kPa/m"`` here, and ``--series NAME "G=150 kg/m2s"`` is
``series={"NAME": {"G": "150 kg/m2s"}}``.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from twophase import datasets
from twophase._warnings import warn
from twophase_tools.tables.messages import LOG, listed, shown
from twophase_tools.tables.reader import Source

from . import placing, store
from .exports import read_export
from .filing import Filing, Given, serves
from .lookup import by_figure, find_figure, find_paper, is_figure_number
from .proofs import write_proofs
from .series import Series, position_of, reference_to


def add(
    chapter: str,
    figure: Source | Iterable[Source] | None = None,
    source: Source | Iterable[Source] | None = None,
    *,
    data: str | Path | None = None,
    set: Given | None = None,
    series: Mapping[str, Given] | None = None,
    skip: Collection[str] = (),
    x_unit: str | Sequence[str] | None = None,
    y_unit: str | Sequence[str] | None = None,
    x_shows: str | Sequence[str] | None = None,
    y_shows: str | Sequence[str] | None = None,
    swap_axes: bool = False,
    note: str | None = None,
    encoding: str | None = None,
    replace: bool = False,
) -> Path:
    """File a whole paper's project, or one figure's exports, beside the series that are there already.

    ``add("ammonia", "project.tar")`` files each data set under the figure that its name or its axes give, and
    returns the data folder. Run it again as the project grows. ``add("ammonia", "5", "G150.csv")`` files one
    figure, and returns that figure's folder. From a tar, a proof of each figure is written beside it.

    Parameters
    ----------
    chapter, figure : str
        Such as "ammonia" and "5" or "Fig. 5". For a whole paper, the source takes the figure's place.
    source : path or DataFrame, or a list of them
        A CSV, JSON or tar export of WebPlotDigitizer, or a CSV export of Engauge. A DataFrame has columns x
        and y, as read off the two axes and in their units, and may name each point's series in a column
        ``series``. Of several exports, all are filed or none.
    data : path, optional
        A data folder, made if it is missing. The default is ``digitized_data`` in the book that you are in.
    set : mapping, optional
        Conditions of every series, as text with a unit or a number in SI:
        ``{"G": "150 kg/m2s"}``. They override the names and the paper's text.
    series : mapping, optional
        The same for single series, by name, or by position as in "#2", counted through all exports.
    skip : collection of str
        The series to leave out, or whole figures, as in "Fig. 9".
    x_unit, y_unit : str or list of str, optional
        The unit of the export's horizontal or vertical axis. Needed where the paper's text gives none. For a
        whole paper, "kPa/m" serves every such axis that it suits, and "3=kPa/m" serves Fig. 3.
    x_shows, y_shows : str or list of str, optional
        What that axis shows in place of the expected quantity. For a pure number: "reciprocal", "square",
        "square-root", "log10" or "deviation" (a ratio less 1). For a pressure gradient "dp", and the reverse.
        For a whole paper, name the figure, as in "8=reciprocal".
    swap_axes : bool
        The export's horizontal axis has the quantity that was expected on the vertical one.
    note : str, optional
        Who digitized the points, and how. It is stored with each series.
    encoding : str, optional
        Such as "cp949". Needed where a text file does not make it plain.
    replace : bool
        Overwrite series that have the same conditions, or the same points, as a new one.
    """
    root = store.data_root(data)
    known = root if root.is_dir() else None
    paper, number = find_paper(chapter, known), None
    if source is not None and figure is not None:
        number = find_figure(paper, str(figure))[1]["paper_figure"]
    elif source is None and figure is not None and not is_figure_number(str(figure)):
        source = figure
    sources = [source] if isinstance(source, str | PathLike | pd.DataFrame) else list(source or ())
    if not sources:
        raise ValueError("there is no export to file; give a project, or a figure's number and its exports")
    exports = [read_export(each, encoding) for each in sources]
    for file in (export[0].file for export in exports):
        if file and number and number not in (placing.figures_of_file(file.stem, paper) or {number}):
            warn(f"{shown(file.name)} is named like another figure than Fig. {number}")
    found = [each for export in exports for each in export]
    export_of = [count for count, export in enumerate(exports) for _ in export]
    flags = {"--x-unit": x_unit, "--y-unit": y_unit, "--x-shows": x_shows, "--y-shows": y_shows}
    axis_flags = {flag: _by_figure(flag, given, paper, number) for flag, given in flags.items()}
    if number is None and (set or swap_axes):
        raise ValueError("--set and --swap-axes are for one figure: put its number before the file")
    filing = Filing(
        found, export_of, not number, set or {}, series or {}, axis_flags, swap_axes, note, replace
    )

    figures = _sorted_into_figures(filing, _kept(found, skip, paper), paper, number)
    planned = [filing.contents(*find_figure(paper, each), kept, root) for each, kept in figures.items()]
    if problems := list(dict.fromkeys(filing.problems)):
        opening = [f"nothing was filed; {len(problems)} things stand in the way."] * (len(problems) > 1)
        raise ValueError("\n- ".join([*opening, *problems]))
    folders, reports = zip(*filter(None, planned), strict=True)
    for folder in (contents.folder for contents in folders):
        if not folder.exists() and folder.name in datasets.names(data=known):
            warn(f"the book has a set named {folder.name} too; this data folder's is used in its place")
    store.write_folders(folders)
    for lines in reports:
        LOG.info("\n  ".join(lines))
    write_proofs({each: [found[i] for i in kept] for each, kept in figures.items()}, root)
    return folders[0].folder if number else root


def _by_figure(
    flag: str, given: str | Sequence[str] | None, paper: dict[str, Any], number: str | None
) -> list[tuple[set[str], str]]:
    """A flag's values, each with the figures that it names. Only a unit for a whole paper has none."""
    values = []
    for text in filter(None, [given] if isinstance(given, str) else given or ()):
        meant, value = by_figure(text, flag, paper["figures"])
        axes = (figure["axes"][flag[2]] for figure in paper["figures"].values())
        if not (meant or number or any(serves(value, axis) for axis in axes)):
            raise ValueError(
                f"{flag} {shown(value)} serves no axis that the paper's text leaves open. Say which "
                f'figure it is for, as in {flag} "{next(iter(paper["figures"]))}={value}"'
            )
        values.append((meant or {*filter(None, [number])}, value))
    return values


def _kept(found: Sequence[Series], skip: Collection[str], paper: dict[str, Any]) -> list[int]:
    """The positions of the series that are not skipped, by their own name or by their figure's."""
    skipped = []
    for name in map(str, [skip] if isinstance(skip, str) else skip):
        figures = is_figure_number(name) and placing.figures_in(name, paper["figures"])
        claims = (placing.claimed(one, paper).values() if figures else () for one in found)
        of_figure = [i for i, meant in enumerate(claims) if figures and any(figures & each for each in meant)]
        named = any(one.name == name for one in found)
        skipped += of_figure if of_figure and not named else [position_of(name, found, "--skip")]
    if not (kept := [position for position in range(len(found)) if position not in skipped]):
        raise ValueError("--skip leaves no series to file")
    return kept


def _sorted_into_figures(
    filing: Filing, kept: list[int], paper: dict[str, Any], number: str | None
) -> dict[str, list[int]]:
    """The positions of each figure's series. What is wrong with any of them joins the filing's problems."""
    found = filing.found
    mixed, pages = set(), defaultdict(set)
    for i in kept:
        if any(number not in meant for meant in placing.claimed(found[i], paper).values()):
            mixed.add(filing.export_of[i])
        if place := found[i].place:
            pages[filing.export_of[i]].add(place.scan[1])
    figure_of, faults = {}, defaultdict(list)
    for i in kept:
        alone = filing.export_of[i] not in mixed and len(pages[filing.export_of[i]]) < 2
        try:
            figure_of[i] = placing.figure_of(found[i], paper, number, alone)
        except ValueError as error:
            faults[str(error)].append(i)
    if others := [shown(found[i].name) for i, each in figure_of.items() if each is None]:
        if len(others) == len(kept):
            raise ValueError(f"by its names, all of this export belongs to other figures than Fig. {number}")
        LOG.info(f"Left out, as of other figures: {listed(others)}. Leave out {number} to file them all.")
    placed = {i: each for i, each in figure_of.items() if each}
    for i, each in placed.items():
        one, beside = found[i], [(other, found[j]) for j, other in placed.items() if other != each]
        slip = placing.slip(one, beside)
        if slip and number and not one.from_starter:
            warn(f"series {one.title}: {slip}")  # its handles may have been put on near ticks on purpose
        elif fault := one.fault or slip:
            faults[fault].append(i)
    faulty = {i for positions in faults.values() for i in positions}
    for fault, positions in faults.items():
        flags = " ".join(f"--skip {reference_to(i, found)}" for i in positions)
        advice = f". To file the others, add {flags}" if placed.keys() - faulty else ""
        filing.problems.append(f"series {listed(found[i].title for i in positions)}: {fault}{advice}")
    figures = {
        each: [i for i in placed if placed[i] == each and i not in faulty] for each in paper["figures"]
    }
    return {each: positions for each, positions in figures.items() if positions}
