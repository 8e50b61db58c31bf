"""What Choi and Oh give, and the library's sums on it."""

from collections.abc import Callable
from functools import cache, partial
from types import MappingProxyType
from typing import Any

import numpy as np
import pandas as pd

from twophase import boiling, catalog, datasets, reduction, saturation
from twophase.deviations import least_md
from twophase.notebook import named_figures

from . import chapter

Model = Callable[..., Any]

BORE, LENGTH, TEMPERATURES = 0.003, 2.0, (273.15, 278.15, 283.15)
MD, AD, BAND = (datasets.quoted("choi_oh_2013")[n].value for n in ("md", "ad", "band"))
DIGITIZING = 3  # percentage points allowed on a score of digitized points
TYPICAL = MappingProxyType[str, Any]({"G": 150.0, "q": 60e3, "D": BORE})  # at 5 °C
LOCAL = ("5", "6", "7")  # the figures of h against quality
BOTH = ("printed", "standard_x")  # the readings that are no guess
READINGS = MappingProxyType(
    {
        "printed": "as printed",
        "standard_x": "repaired",
        "phi": "with φ in F and S (our guess)",
        "phi_in_f": "with φ in F (our guess)",
    }
)


def table_4() -> pd.DataFrame:
    """The printed MD and AD, with each correlation's name in Fig. 8 and in the library."""
    table = chapter.printed("4").set_index("Deviation (%)").astype(float).T
    table.columns = ["MD", "AD"]
    table["series"] = [name.split()[0] for name in table.index]
    table["library"] = table.series.map(
        {
            "Chen": "chen_1966",
            "Shah": "shah_1982",
            "Gungor-Winterton": "gungor_winterton_1987",
            "Wattelet": "wattelet_1994",
            "Kandlikar": "kandlikar_steinke_2003",
        }
    )
    return table


def evaluate(model: Model, points: pd.DataFrame) -> Any:
    conditions = {name: points[name].to_numpy() for name in ("G", "q", "x", "D")}
    return model(saturation("R717", T=points.T_sat), **conditions)


def every(**levels: Any) -> pd.DataFrame:
    """Every combination of these values, one a row."""
    values = [np.atleast_1d(level).tolist() for level in levels.values()]
    return pd.MultiIndex.from_product(values, names=list(levels)).to_frame(index=False)


def stations(G: Any, q: Any, z: Any, T: Any = 278.15, x_in: float = 0) -> pd.DataFrame:
    """These places in the paper's tube, in every combination of runs, up to x = 0.95."""
    grid = every(T_sat=T, G=G, q=q, D=BORE, z=z)
    state, run = saturation("R717", T=grid.T_sat), grid[["G", "q", "D", "z"]]
    grid["x"] = reduction.quality_along_tube(state, **run, x_in=x_in)
    return grid[grid.x < 0.95]


def least_mds(model: Model, known: str = "Shah") -> pd.Series:
    """A model's least MD on six sets of runs, given one correlation's printed scores."""
    runs = partial(stations, z=np.arange(1, 20, 2) / 10)
    G, q = np.linspace(50, 500, 7), np.linspace(20e3, 80e3, 4)
    plotted = runs([100, 200, 400], 70e3), runs(150, 30e3)
    sets = {
        "the whole range": runs(G, q),
        "inlet at x = 0.2": runs(G, q, x_in=0.2),
        "only G up to 200": runs(G[G <= 200], q),
        "only G above 200": runs(G[G > 200], q),
        "only q up to 40": runs(G, q[q <= 40e3]),
        "like Figs. 5 to 7": pd.concat([*plotted, runs(150, 60e3, T=TEMPERATURES)]),
    }
    row: Any = table_4().loc[known]
    least = {}
    for title, grid in sets.items():
        ratios = evaluate(model, grid) / evaluate(getattr(boiling, row.library), grid)
        least[title] = least_md(ratios[ratios > 0], row.MD, row.AD)
    return pd.Series(least)


@cache
def least_md_of(reading: str, known: str = "Shah") -> float:
    """The least MD of a reading with the paper's constants, on the kindest set of runs."""
    return float(least_mds(partial(boiling.choi_oh_2013, reading=reading), known).min())


def read(reading: str) -> str:
    return "with eq. (7) repaired" if reading == "standard_x" else READINGS[reading]


def title(name: str) -> str:
    return f"Choi-Oh {READINGS[name]}" if name in READINGS else catalog.title(name)


def named(figures: list[str]) -> str:
    """Such as "Figs. 5 and 7"."""
    if figures == list(LOCAL):
        return "Figs. 5 to 7"
    return named_figures(figures)
