"""Your own measured points: read them from a file, a DataFrame or a filed set."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias, TypeGuard

import pandas as pd

from twophase import datasets
from twophase.comparison._points import MEASURED, complete
from twophase.datasets._notes import readers_notes
from twophase_tools.tables.messages import LOG, shown
from twophase_tools.tables.quantities import QUANTITIES
from twophase_tools.tables.reader import Source, read_table

from .saturation_checks import settle_state

Points: TypeAlias = Source | Mapping[str, Any]


def read_points(
    source: Points,
    *,
    kind: str | None = None,
    set: Mapping[str, str | float] | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    skip_bad_rows: bool = False,
    progress: bool = False,
    data: str | Path | None = None,
    temperature: str | None = None,
) -> pd.DataFrame:
    """Read measured points into SI units, and check them.

    Parameters
    ----------
    source : path, DataFrame, mapping or str
        A CSV, TSV or xlsx file whose headers carry units, as in ``q [kW/m2]``. A DataFrame's headers may do
        the same; there, and only there, a bare fluid, T_sat, p_sat, G, q, x, D, L, h or dpdz is in SI.
        A mapping of columns, as from `twophase.reduction.heated_tube`, counts as a DataFrame.
        Or the name of a set of filed points, as `twophase.datasets.names` lists them.
    kind : str, optional
        "boiling", "condensation" or "pressure-gradient". Needed where the columns do not make it plain.
    set : mapping, optional
        One value for every row: text with a unit or a number in SI, as in ``{"D": "8.62 mm", "G": 300}``.
    columns : mapping, optional
        The header of a quantity's column, as in ``{"h": "alpha_2"}``. Add a unit that the header lacks in
        brackets, ``"alpha_2 [kW/m2K]"``. "#3" is the third column, and "" is none.
    sheet : str, optional
        The sheet of a workbook. Needed where several hold tables.
    encoding : str, optional
        Such as "cp949". Needed where a text file does not make it plain.
    decimal : str, optional
        "point" or "comma". Needed where nothing in the file settles a number like 1,234.
    skip_bad_rows : bool
        Leave out rows with a bad cell and warn of them, where otherwise they raise `ValueError`.
    progress : bool
        Show a bar on standard error for a large file.
    data : path, optional
        A folder of your own filed points, in which to look for the name too.
    temperature : str, optional
        Which of a blend's temperatures T_sat is: "bubble" (the default), "dew", or "local", that at the
        point's quality. Where a row has a pressure, that is used instead.

    Returns
    -------
    DataFrame
        fluid (CoolProp's name), T_sat, G, x, D, h or dpdz, q for boiling, and those of p_sat, L, orientation,
        F_fl, q_c and run that the source has. A blend's T_sat is its bubble point.
        The index is the file's row number, from 1, or the DataFrame's own.
        ``attrs["kind"]`` is the kind.

    Examples
    --------
    >>> mine = pd.DataFrame({"Tsat (°C)": [5], "quality [%]": [40], "HTC [kW/m2K]": [3.2]})
    >>> rig = {"fluid": "R-134a", "G": "300 kg/m2s", "q": "10 kW/m2", "D": "8 mm"}
    >>> read_points(mine, set=rig)
       fluid   T_sat      G        q    x      D       h
    0  R134a  278.15  300.0  10000.0  0.4  0.008  3200.0
    """
    credit = ""
    if isinstance(source, Mapping):
        source = pd.DataFrame(dict(source))
    elif not isinstance(source, pd.DataFrame) and not Path(source).is_file():
        source, credit = _filed(source, data)
    if is_loaded_set(source):
        source = complete(source)  # the book's data sets may give Nu or dp in place of h or dpdz
    table = read_table(
        source,
        kind=kind,
        constants=set or {},
        named=columns or {},
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
        progress=progress,
    )
    settle_state(table, temperature)
    table.faults.settle(skip=skip_bad_rows)
    points = table.points.loc[~table.faults.bad, [name for name in QUANTITIES if name in table.points]]
    points.attrs["kind"] = table.kind
    if credit:
        points.attrs["credit"] = credit
    return points


def is_loaded_set(source: object) -> TypeGuard[pd.DataFrame]:
    """Whether this is a table from `twophase.datasets`, or a chapter's points."""
    return isinstance(source, pd.DataFrame) and {"fluid", "series", "past_dryout"} <= {*source.columns}


def _filed(source: str | PathLike[str], data: str | Path | None) -> tuple[Source, str]:
    """The set of this name, and whose points they are. What looks like a path is left to the file reader."""
    name, known = str(source), datasets.names(data=data)
    if name not in known:
        if name.isidentifier() and not Path(name).exists():
            raise ValueError(
                f"there is no file or set of filed points called {shown(name)}; `twophase list data` names "
                "the sets, and --data DIR adds your own"
            )
        return source, ""
    about, points = datasets.metadata(name, data), datasets.load(name, data)
    if about.get("kind") not in MEASURED:
        raise ValueError(
            f"{name} does not hold local h or pressure gradients in a tube, so it cannot be scored"
        )
    points = points if len(points) else datasets.load(name, data, repeats=True)
    points.attrs["filed_as"] = name
    if dry := int(points["past_dryout"].sum()):
        LOG.info(f"Points past dryout are included: {dry} of {len(points)}.")
    if "paper_figure" not in about:
        return points, f"Points from {about.get('citation', name)}."
    credit = f"A reader filed these points as {name}, with {readers_notes([about])}."
    return points, "".join(filter(str.isprintable, credit))
