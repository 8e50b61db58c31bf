"""What the paper gives, and the library's sums on it. Nothing here comes from the lesson."""

from typing import Any

import numpy as np
import pandas as pd

from twophase import boiling, catalog, reduction
from twophase.notebook import glue, number, span
from twophase.properties import saturation

from . import chapter

BORE, LENGTH = 0.00775, 5.0  # m
BRANCH = 0.3  # the quality at which eq. (1) changes its constant


def with_outlet(runs: pd.DataFrame) -> pd.DataFrame:
    """These runs, with the quality at the end of the tube if saturated liquid enters."""
    sat = saturation("CO2", T=runs.T_sat)
    flow = runs[["G", "q"]].assign(D=BORE, z=LENGTH)
    return runs.assign(x_out=reduction.quality_along_tube(sat, **flow))


def runs() -> pd.DataFrame:
    """Those of Table 1, each at all three temperatures."""
    rows = [
        (T_sat, float(G), 1e3 * float(q))
        for T_sat in (268.15, 273.15, 278.15)
        for *_, G, heat_fluxes in chapter.printed("1").to_numpy()
        for q in heat_fluxes.split(",")
    ]
    return with_outlet(pd.DataFrame(rows, columns=["T_sat", "G", "q"]))


def hard_runs() -> pd.DataFrame:
    """The five runs for which the text says where the wall dried, or that it did not."""
    quoted = chapter.values
    rows = [
        (273.15, 1200, 60e3, "above", quoted["dryout_high_flux"]),
        (273.15, 1200, 80e3, "above", quoted["dryout_high_flux"]),
        (268.15, 1000, 60e3, "none", np.nan),
        (273.15, 1000, 60e3, "near", quoted["dryout_0_C"]),
        (278.15, 1000, 60e3, "near", quoted["dryout_5_C"]),
    ]
    runs = pd.DataFrame(rows, columns=["T_sat", "G", "q", "words", "stated"])
    runs["words"] += runs.stated.map(lambda x: "" if np.isnan(x) else f" {x:g}")
    return with_outlet(runs)


def glue_fixed_case() -> None:
    """The numbers of the prose that are about the paper, and follow no edit."""
    sat, hard = saturation("CO2", T=273.15), hard_runs()
    typical = {"G": 800, "q": 20e3, "x": 0.2, "D": BORE}
    others = boiling.shah_1982, boiling.gungor_winterton_1986, boiling.kim_mudawar_2013
    others_h = [
        h(sat, **typical) / 1e3
        for h in (*others, boiling.cheng_2008, boiling.shah_2022)
    ]
    flows = hard[["G", "q"]].assign(D=BORE)
    x_di = boiling.cheng_dryout_2008(saturation("CO2", T=hard.T_sat), **flows)
    ammonia, slow = saturation("R717", T=273.15), typical | {"G": 200, "q": 10e3}
    glue(
        T_crit=f"{sat.T_crit - 273.15:.0f}",
        h_typical=number(float(boiling.lee_2007(sat, **typical)) / 1e3, 2),
        h_others=span(others_h),
        h_older=span(others_h[: len(others)]),
        lee_ammonia=span(boiling.lee_2007(ammonia, **slow) / 1e3),
        general_ammonia=span(boiling.gungor_winterton_1986(ammonia, **slow) / 1e3),
        cheng_span=span(x_di),
        cheng_shift=number(np.ptp(np.asarray(x_di)[hard.G == 1000]), 1),
    )
    choi = catalog.describe("choi_kedzierski_domanski_1999")
    glue(choi_G=span(choi.ranges["G"], ".0f"))
    fast: dict[str, Any] = {"G": np.array([600, 800, 1000, 1200]), "q": 10e3, "D": BORE}
    ends = reduction.quality_along_tube(sat, **fast, z=[[LENGTH / 10], [LENGTH]])
    first, last = 10e3 / np.asarray(boiling.lee_2007(sat, **fast, x=ends))
    glue(first_station=span(np.min(ends), 1), fast_end=span(np.max(ends)))
    glue(fast_dryout=span(boiling.cheng_dryout_2008(sat, **fast)))
    glue(superheat_rise=span(last - first, ".1f"))
