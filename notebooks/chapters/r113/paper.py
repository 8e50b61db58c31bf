"""What Choi, Kim and Kim give, and the library's sums on it. No edit of the notebook moves these."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from twophase import boiling, flow_pattern, groups, pressure_drop, single_phase, tube
from twophase.properties import Saturation, saturation
from twophase.units import to_si

from . import chapter

# Like the lesson's h_TP: from sat, G, q, x and D, each correlation's h by name.
Correlations = Callable[..., Mapping[str, Any]]

BORE, LENGTH = chapter.quoted["bore"].si, chapter.quoted["heated_length"].si
ROOM = 293.15  # K
PUJOL = "Pujol-Stenning"
NUCLEATE = [PUJOL, "Schrock-Grossman", "Wright"]


def inlet() -> Saturation:
    return saturation("R113", p=chapter.quoted["inlet_pressure"].si)


def inlet_quality(T: float) -> float:
    return float((saturation("R113", T=T).i_l - inlet().i_l) / inlet().i_lv)


def table_3_1(*, mended: bool) -> pd.DataFrame:
    """G, q and Bo in the table's own units."""
    printed = chapter.printed("3.1").replace("", np.nan).ffill().astype(float)
    printed = printed.set_axis(["series", "G", "q", "Bo"], axis=1)
    repairs = {"Bo": {3.005: 3.605}, "q": {5.566: 5.666}}
    return printed.replace(repairs) if mended else printed


def runs() -> pd.DataFrame:
    """Each run's G and q in SI, and the rise in quality along the tube."""
    table = table_3_1(mended=True)
    G, q = to_si(1e6 * table.G, "kg/m2hr"), to_si(1e4 * table.q, "kcal/m2hr")
    rise = 4 * groups.boiling_number(inlet(), G, q) * LENGTH / BORE
    return pd.DataFrame({"G": G, "q": q, "rise": rise})


def four(
    sat: Saturation, G: ArrayLike, q: ArrayLike, x: ArrayLike, D: ArrayLike
) -> dict[str, Any]:
    """The h of Table 4.1's correlations."""
    return {
        "Dengler-Addoms": boiling.dengler_addoms_1956(sat, G=G, x=x, D=D),
        PUJOL: boiling.pujol_stenning_1969(sat, G=G, q=q, x=x, D=D),
        "Schrock-Grossman": boiling.schrock_grossman_1962(sat, G=G, q=q, x=x, D=D),
        "Wright": boiling.wright_1961(sat, G=G, q=q, x=x, D=D),
    }


def later(
    sat: Saturation, G: ArrayLike, q: ArrayLike, x: ArrayLike, D: ArrayLike
) -> dict[str, Any]:
    """The h of the three later correlations that the text quotes."""
    flow = {"G": G, "q": q, "x": x, "D": D}
    return {
        "Gungor-Winterton (1987)": boiling.gungor_winterton_1987(sat, **flow),
        "Kandlikar (1990)": boiling.kandlikar_1990(sat, **flow),
        "Shah (2022)": boiling.shah_2022(sat, **flow),
    }


def median_gains(correlations: Correlations, x_max: float) -> "pd.Series[float]":
    """The median of h_TP/h_LO over every run's G and q, and qualities up to ``x_max``."""
    qualities = pd.DataFrame({"x": np.arange(1, round(100 * x_max) + 1) / 100})
    grid = runs().merge(qualities, how="cross")
    h = pd.DataFrame(correlations(inlet(), grid.G, grid.q, grid.x, BORE), grid.index)
    h_LO = single_phase.h_liquid_only(inlet(), grid.G.to_numpy(), BORE)
    return h.div(h_LO, axis=0).median()


def march(
    start: Saturation, G: float, q: float, D: float = BORE, L: float = LENGTH
) -> pd.DataFrame:
    """z, x, p, T_s and the four wall temperatures, from saturated liquid and while it lasts."""
    friction = pressure_drop.muller_steinhagen_heck_1986
    flow = tube.march(start, G=G, q=q, D=D, L=L, friction=friction, steps=80)
    x = np.where((flow.x > 0) & (flow.x < 0.95), flow.x, np.nan)
    walls = {name: q / h + flow.sat.T for name, h in four(flow.sat, G, q, x, D).items()}
    fluid = {"z": flow.z, "x": x, "p": flow.sat.p, "T_s": flow.sat.T}
    return pd.DataFrame(fluid | walls).dropna()


def shares_of_cooling() -> pd.DataFrame:
    """The fall in T_s over that of each nucleate correlation's wall, from x = 0.1 on, for each wet run."""
    wet = runs().query("rise < 1")[["G", "q"]].to_numpy()
    models = (march(inlet(), G, q).query("x >= 0.1") for G, q in wet)
    falls = pd.DataFrame([model.iloc[0] - model.iloc[-1] for model in models])
    return falls[NUCLEATE].rdiv(falls.T_s, axis=0)


def wall_misses(z: Any, walls: pd.DataFrame, points: pd.DataFrame) -> pd.DataFrame:
    """Each wall, marched along ``z``, less the measured one; NaN beyond the march."""
    there = {key: np.interp(points.z, z, walls[key], np.nan, np.nan) for key in walls}
    return pd.DataFrame(there, points.index).sub(points.T_wall, axis=0)


def patterns_begin() -> pd.DataFrame:
    """The quality at which each of Baker's patterns is first met, with a row for each mass flux."""
    path, fluxes = np.linspace(0.001, 0.95, 950), runs().G.unique()
    patterns = flow_pattern.baker_pattern(inlet(), G=fluxes[:, None], x=path)
    return pd.DataFrame([pd.Series(path).groupby(row).min() for row in patterns])
