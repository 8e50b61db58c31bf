"""The CSV layouts of WebPlotDigitizer and Engauge, also after a spreadsheet has saved them."""

import re
from contextlib import suppress
from itertools import groupby
from pathlib import Path

import numpy as np

from twophase._arguments import Array
from twophase._warnings import warn
from twophase_tools.tables.messages import LOG, listed, shown
from twophase_tools.tables.quantities import plain, read_heading, split_unit, unit_fault

from . import computed_points
from .csv_cells import A_GOOD_LAYOUT, Row, cell_at, decimal_mark, number_at, read_rows
from .names import NUMBER, tidy
from .series import Series, check_count

# What WebPlotDigitizer writes in place of X, Y for bar charts, polar and ternary plots and chart recorders.
_OTHER_AXES = (["LABEL", "VALUE"], ["R", "Θ"], ["A", "B", "C"], ["TIME", "MAGNITUDE"])
_ERRORS = re.compile(
    r"(?i)(?<![a-z/])[xyh]?(err|errs|errors?|sd|std|stdev|sigma|unc|uncertainty|upper|lower|min|max)(?![a-z])"
    r"|^[udδΔ][_(]?[xyh](?![a-z/])|±|\+/-|σ|오차|불확도"
)
_NUMBERING = r"(?:[\s_(-]+|\.\.+|(?<=[A-Za-z]))\d\d?\)?$"


def csv_series(text: str, path: Path) -> list[Series]:
    """The series under a row of X, Y, X, Y, or under headings as in "x,G=150,G=300", or one with neither."""
    check_count(path.name, 1, max(text.count("\n"), text.count("\r")) - 2)
    rows, delimiter = read_rows(text, path.name)
    rows, units = _without_units(_below_the_count(rows))
    for index, (number, cells, _) in enumerate(rows):
        if rows[index].is_point:  # any heading below it starts a further block
            break
        letters = [plain(cell).upper() for cell in cells]
        if letters == ["X", "Y"] * (len(cells) // 2) and (index or len(cells) > 2):
            names = _names(rows[index - 1].cells if index else [], len(cells) // 2, path.name)
            pairs = [(column, column + 1) for column in range(0, len(cells), 2)]
            points = _points(rows[index + 1 :], pairs, path.name, len(cells))
            return [
                Series(name, values, units=(units.get(x), units.get(y)))
                for name, values, (x, y) in zip(names, points, pairs, strict=True)
            ]
        if len(cells) > 2 and {"X", "Y"} <= set(letters) and not any(map(_ERRORS.search, cells)):
            raise ValueError(
                f"{path.name}, row {number} should be X, Y for each series, and nothing else. {A_GOOD_LAYOUT}"
            )
        if index and any(letters[: len(labels)] == labels for labels in _OTHER_AXES):
            raise ValueError(f"{path.name}, row {number}: only a 2D (X-Y) plot can be filed")
    found = [
        series
        for header, body in _blocks(rows, path.name)
        for series in _curves(header, body, units, delimiter, path.name)
    ]
    if (start := _first_point(rows)) > 1 and not any(series.clues for series in found):
        with suppress(ValueError):  # the row is a title
            above = rows[start - 2].cells
            names = [cell.strip() for cell in above if cell.strip()]
            names = names if len(names) == len(found) else _names(above, len(found), path.name)
            found = [one._replace(name=name, clues=(name,)) for one, name in zip(found, names, strict=True)]
    computed_points.check_curves(found, path.name)
    if len(filled := [series for series in found if not series.is_empty]) == 1:
        return [filled[0]._replace(name=path.stem, clues=(*filled[0].clues, path.stem))]
    return found


def _first_point(rows: list[Row]) -> int:
    return next((i for i, row in enumerate(rows) if not row.is_heading), len(rows))


def _without_units(rows: list[Row]) -> tuple[list[Row], dict[int, str]]:
    """The rows less one of units below the headings, and its units by column."""
    last = _first_point(rows) - 1
    if last > 0 and len(rows[last - 1].cells) > 1:
        units = {i: split_unit(cell)[1] or cell for i, cell in enumerate(map(tidy, rows[last].cells)) if cell}
        if not any(read_heading(cell) for cell in rows[last].cells) and not any(
            map(unit_fault, units.values())
        ):
            return rows[:last] + rows[last + 1 :], units
    return rows, {}


def _below_the_count(rows: list[Row]) -> list[Row]:
    """Plot Digitizer writes a title, the number of points, a heading and then the points."""
    start = _first_point(rows)
    below = rows[start + 1 :]
    if below and below[0].is_heading and rows[start].cells == [str(len(below) - 1)]:
        return below
    return rows


def _names(cells: list[str], count: int, file: str) -> list[str]:
    if len(cells) == 2 * count and cells[::2] == cells[1::2]:
        return [cell.strip() for cell in cells[::2]]
    # Nothing is quoted, so a comma in a name splits it; but an empty cell always follows a name.
    parts = groupby(cells, lambda cell: bool(re.sub(r"^Unnamed: \d+$", "", cell).strip()))
    names = [",".join(part).strip() for filled, part in parts if filled]
    if len(names) != count:
        raise ValueError(f"{file} has {count} pairs of X and Y, but {len(names)} names above them")
    return names


def _blocks(rows: list[Row], file: str) -> list[tuple[list[str], list[Row]]]:
    """Each heading with the rows below it. Every heading of a file starts with the same label for X."""
    start = _first_point(rows)
    for row in rows[:start]:
        LOG.info(f"{file}, row {row.number} is taken as a heading: {shown(' '.join(row.cells))}.")
    header = rows[start - 1].cells if start else []
    blocks: list[tuple[list[str], list[Row]]] = [(header, [])]
    for row in rows[start:]:
        if len(row.cells) > 1 and cell_at(row, 0) and row.cells[:1] == header[:1]:
            blocks.append((row.cells, []))
        else:
            blocks[-1][1].append(row)
    check_count(file, len(blocks), 0)
    return blocks


def _curves(
    header: list[str], rows: list[Row], units: dict[int, str], delimiter: str, file: str
) -> list[Series]:
    """The curves of one block: on a shared first column, or each with a column of X under the same label."""
    label, *names = header or [""]
    filled = max((len(row.cells) for row in rows), default=0)
    width = max((row.width for row in rows), default=0)
    if len(names) < 2 or (filled <= 2 and width < len(header)):
        header = [label, delimiter.join(names)]
    elif width < len(header):
        raise ValueError(
            f"{file} has {len(names)} names above row {rows[0].number}, but fewer columns; take the commas "
            "or spaces out of the curves' names, or export with tabs"
        )
    header = _unnumbered(header)
    columns = _x_and_y_columns(header, file)
    found = []
    for (x, y), points in zip(columns, _points(rows, columns, file, len(header)), strict=True):
        clues = _curve_name(header[y])
        if len({header[column] for column, _ in columns}) > 1:  # the X's heading may name the series
            clues += _curve_name(header[x])
        both = units.get(x) or _unit_in(header[x]), units.get(y) or _unit_in(header[y])
        found.append(Series(header[y].strip(), points, units=both, clues=clues))
    if len(found) > 2 and columns[1][0] == 0 and _alternate(found):
        raise ValueError(
            f"{file}: the headings give one column of X, but the values look like X, Y, X, Y. {A_GOOD_LAYOUT}"
        )
    return found


def _unnumbered(header: list[str]) -> list[str]:
    """Name each pair twice where a program has numbered its headings apart, as in "G=150,G=150.1"."""
    stems = [re.sub(_NUMBERING, "", heading.strip()) for heading in header]
    stems[1::2] = [
        a if re.fullmatch(rf"{re.escape(a)}\.\d", b) else b
        for a, b in zip(stems[::2], stems[1::2], strict=False)
    ]
    return stems if stems[::2] == stems[1::2] and len(set(stems)) > 1 else header


def _alternate(curves: list[Series]) -> bool:
    """Whether every other curve has values of the size of X, and far from those of the curves between."""
    if len(curves) % 2 == 0 or not all(curve.values.size for curve in curves):
        return False
    columns = [curves[0].values[:, 0], *(curve.values[:, 1] for curve in curves)]
    sizes = np.log([np.abs(column).mean() or 1 for column in columns])
    return bool(np.abs(np.subtract.outer(sizes[::2], sizes[1::2])).min() > np.log(2) + np.ptp(sizes[::2]))


def _x_and_y_columns(header: list[str], file: str) -> list[tuple[int, int]]:
    """Where each curve's X and Y are. Columns of errors are left out."""
    errors = [column for column in range(2, len(header)) if _ERRORS.search(header[column])]
    if errors:
        named = listed(shown(header[column]) for column in errors)
        warn(f"{file}: left out as errors, not points: {named}. If one is a series, give it another heading")
    kept = [column for column in range(len(header)) if column not in errors]
    first, second, *others = (_words(header[column]) for column in kept)
    # What the first heading says and the second does not marks a column of X, as in "x1,y1,x2,y2".
    is_x = [bool(words & (first - second)) for words in others]
    headings = [header[column].strip() for column in kept]
    named_twice = headings[::2] == headings[1::2]  # as in "G=150,G=150,G=300,G=300"
    x_repeated = len(kept) % 2 == 0 and len(set(headings[::2])) == 1
    if named_twice or x_repeated or is_x == [True, False] * (len(others) // 2):
        return list(zip(kept[::2], kept[1::2], strict=True))
    if any(is_x):
        raise ValueError(f"{file} has several columns of X, but not one beside each Y. {A_GOOD_LAYOUT}")
    return [(0, column) for column in kept[1:]]


def _words(heading: str) -> set[str]:
    """The words of a heading without its unit. "Xa" and "quality" count as "x"."""
    name = split_unit(heading)[0] if _unit_in(heading) else plain(heading)
    words = set(re.findall(r"[^\W\d_]+", re.sub("^([XYxy])(?=[A-Za-z]$)", r"\1 ", name).casefold()))
    return {known.quantity if (known := read_heading(word)) else word for word in words}


def _unit_in(heading: str) -> str | None:
    name, unit = split_unit(tidy(heading))
    of_a_condition = re.search(rf"(^|[= ]){NUMBER}$", name)  # as in "G=150 (kg/m2s)"
    return unit if unit and not of_a_condition and not unit_fault(unit) else None


def _curve_name(heading: str) -> tuple[str, ...]:
    """The heading, unless it only says what the axis shows."""
    known = read_heading(heading)
    return () if not heading or (known and not unit_fault(known.unit or "1")) else (heading.strip(),)


def _points(rows: list[Row], columns: list[tuple[int, int]], file: str, width: int) -> list[Array]:
    """Each series' points, from its columns of X and Y."""
    check_count(file, len(columns), 0)
    mark = decimal_mark(rows)
    shared = len(columns) > 1 and columns[1][0] == 0
    found: list[list[list[float]]] = [[] for _ in columns]
    for row in rows:
        if len(row.cells) > width:
            raise ValueError(
                f"{file}, row {row.number} has {len(row.cells)} columns, where {width} are expected. If they "
                "are WebPlotDigitizer's point groups, overrides or other metadata, add the project as JSON; "
                "from Engauge, export with a header, and with tabs if the numbers have commas. Leave "
                f"out columns of errors. {A_GOOD_LAYOUT}"
            )
        for points, (x, y) in zip(found, columns, strict=True):
            if cell_at(row, y) or (cell_at(row, x) and not shared):
                points.append([number_at(row, column, mark, file) for column in (x, y)])
    return [np.array(points, float).reshape(-1, 2) for points in found]
