"""The test on Hardik, Kumar and Prabhu's run of R-123: its figure, its table and the text's numbers."""

import pandas as pd

from twophase import boiling, datasets, saturation, single_phase
from twophase.notebook import glue, number, span
from twophase.plots import Axis, condition, panels, plain

from . import chapter, paper
from .paper import NUCLEATE, PUJOL

_SCORES = {
    "h: MD [%]": ".0f",
    "h: AD [%]": "+.0f",
    "T_w at their T_s: MD [K]": ".1f",
    "T_w by our march: MD [K]": ".1f",
}


def stations() -> pd.DataFrame:
    """The run's readings, with their own T_s and the quality at it. z starts where the liquid is saturated."""
    read = datasets.load("hardik_2017_r123_wall")
    read["h"] = datasets.load("hardik_2017_r123_h").h
    read["z"] = (read.z_over_D - read.z_over_D_at_x0) * read.D
    read["boiling_length"] = read.L - read.z_over_D_at_x0 * read.D
    read["T_s"] = (read.T_wall - read.q / read.h).where(read.z > 0)
    start, local = (saturation("R123", T=T) for T in (read.T_sat_at_x0, read.T_s))
    enthalpy = start.i_l + 4 * read.q * read.z / (read.G * read.D)
    return read.assign(x=(enthalpy - local.i_l) / local.i_lv)


def compare(
    read: pd.DataFrame, h: pd.DataFrame, flow: pd.DataFrame, walls: pd.DataFrame
) -> None:
    """``h`` has a row for each saturated station, and ``walls`` one for each row of the march ``flow``."""
    boils, run = read.loc[h.index], read.iloc[0]
    scores = _scores(boils, h, flow, walls)
    nearest = scores.by_march.dropna().nsmallest(3).index

    z = Axis("distance from x = 0", "m")
    titles = ["The wall, by our march", "The coefficient, at their pressure"]
    figure, (left, right) = panels((z, "T"), (z, "h"), titles=titles)
    for name, values in h.items():
        right.colour(plain(name))  # drawn or not, so that each keeps its usual colour
        if name in nearest:
            left.line(flow.z, walls[name], plain(name))
        if name in (*nearest, scores.md.idxmin()):
            right.line(boils.z, values, plain(name))
    left.line(flow.z, flow.T_s, color="0.45")
    left.line(boils.z, boils.T_s, color="0.45", linestyle=":")
    left.ax.text(-0.02, 51, "$T_s$, ours", ha="right", va="center")
    left.ax.text(0.55, 42.5, "$T_s$, theirs", ha="right")
    measured = {"color": "black", "marker": "o", "markersize": 4, "linestyle": ""}
    for panel, column in ((left, "T_wall"), (right, "h")):
        panel.line(read.z, read[column], "measured", **measured)
    left.ax.set_ylim(40, 72)
    right.ax.set_ylim(bottom=0)
    key = right.ax.get_legend_handles_labels()  # large enough for a slide
    figure.legend(*key, loc="outside lower center", ncols=3, fontsize=12, frameon=False)
    chapter.figure(
        figure,
        f"One run of R-123 at {condition('G', run.G)} and {condition('q', run.q)}. Of the correlations, it shows "
        "the nearest for the wall and the best for h. A model-written script read Hardik et al.'s Fig. 4 and "
        "averaged it into 25 stations; at the first five the boiling is subcooled. They measured the wall "
        "temperature (±1.3 %), and derived h (±11.4 %) with a pressure that they interpolated between the ends "
        "by a correlation.",
        "Left, the measured wall temperature is level and then falls, and our saturation temperature falls "
        "less than theirs. Right, the correlations' h lies on both sides of the experiment's.",
        label="fig_r123",
    )
    chapter.table(
        scores.set_axis(list(_SCORES), axis=1).reset_index(names="correlation"),
        f"Errors over the run's {len(boils)} saturated stations. MD is their mean size, and AD their mean with "
        "signs. The later correlations are not marched.",
        _SCORES,
        label="table_r123",
    )
    _glue_published_results()


def _scores(
    boils: pd.DataFrame, h: pd.DataFrame, flow: pd.DataFrame, walls: pd.DataFrame
) -> pd.DataFrame:
    errors = 100 * (h.div(boils.h, axis=0) - 1)
    misses = h.rdiv(boils.q, axis=0).add(boils.T_s - boils.T_wall, axis=0)
    scores = pd.DataFrame({"md": errors.abs().mean(), "ad": errors.mean()})
    by_march = paper.wall_misses(flow.z, walls, boils)
    return scores.assign(alone=misses.abs().mean(), by_march=by_march.abs().mean())


def _glue_published_results() -> None:
    boils = stations().query("z > 0")
    run, falls = boils.iloc[0], -boils[["T_wall", "T_s"]].diff().sum()
    start, theirs = (saturation("R123", T=T) for T in (run.T_sat_at_x0, boils.T_s))
    local = {"G": run.G, "q": run.q, "x": boils.x, "D": run.D}
    later = paper.later(theirs, **local)
    h = pd.DataFrame(paper.four(theirs, **local) | later, boils.index)
    h["Kim-Mudawar"] = boiling.kim_mudawar_2013(theirs, **local)
    model = paper.march(start, run.G, run.q, run.D, run.boiling_length)
    scores = _scores(boils, h, model, model[NUCLEATE])
    two_figures = {
        "r123_wall_fall": falls.T_wall,
        "r123_saturation_fall": falls.T_s,
        "ps_wall": scores.by_march[PUJOL],
        "ps_alone": scores.alone[PUJOL],
        "ps_h": scores.ad[PUJOL],
        "our_drop": (start.p - model.p.iloc[-1]) / 1e3,
        "their_drop": (start.p - saturation("R123", T=run.T_sat_out).p) / 1e3,
        "kim_mudawar_md": scores.md["Kim-Mudawar"],
    }
    glue(
        **{name: number(value, 2) for name, value in two_figures.items()},
        r123_ratio=span(boils.h / single_phase.h_liquid_only(theirs, run.G, run.D)),
        r123_misses=span(scores.alone[NUCLEATE]),
        r123_md=span(scores.md[NUCLEATE], ".0f"),
        later_md=span(scores.md[list(later)], ".0f"),
    )
