"""The test on Hardik, Kumar and Prabhu's run of R-123: its figure, its table and the text's numbers."""

import numpy as np
import pandas as pd

from twophase import (
    boiling,
    catalog,
    datasets,
    pressure_drop,
    saturation,
    single_phase,
    tube,
)
from twophase.deviations import summarise
from twophase.notebook import glue, number, span
from twophase.plots import Axis, condition, panels, plain

from . import chapter, paper
from .paper import NUCLEATE, PUJOL


def compare(
    stations: pd.DataFrame, h: pd.DataFrame, flow: pd.DataFrame, walls: pd.DataFrame
) -> None:
    """``h`` has a row for each saturated station, and ``walls`` one for each row of the march ``flow``."""
    boils, run = stations.loc[h.index], stations.iloc[0]
    their_T_s = boils.T_wall - boils.q / boils.h
    march_miss = paper.wall_misses(flow.z, walls, boils).abs().mean()

    distance = Axis("distance from x = 0", "m")
    figure, (left, right) = panels(
        (distance, "T"),
        (distance, "h"),
        titles=["The wall, by our march", "The coefficient, at their pressure"],
    )
    for name, values in h.items():
        right.line(boils.z, values, plain(name))
    nearest = march_miss.nsmallest(3).index
    for name in nearest:
        left.line(flow.z, walls[name], plain(name))
    left.line(flow.z, flow.T_s, color="0.45")
    left.line(boils.z, their_T_s, color="0.45", linestyle=":")
    left.ax.text(
        -0.02, flow.T_s.iloc[0] - 273.15, "$T_s$, ours", ha="right", va="center"
    )
    left.ax.text(0.55, 44, "$T_s$, theirs", ha="right")
    measured = {"color": "black", "marker": "o", "markersize": 4, "linestyle": ""}
    for panel, column in ((left, "T_wall"), (right, "h")):
        panel.line(stations.z, stations[column], "measured", **measured)
    left.ax.set_ylim(40, 72)
    right.ax.set_ylim(bottom=0)
    chapter.figure(
        figure,
        f"One run of R-123 at {condition('G', run.G)} and {condition('q', run.q)}. The left panel has the "
        "march's nearest walls only. A model-written script read Hardik et al.'s Fig. 4 and averaged "
        "it into 25 stations; at the first five the boiling is subcooled. They measured the wall temperature "
        "(±1.3 %), and derived h (±11.4 %) with a pressure that they interpolated between the ends by a "
        "correlation.",
        "Left, the measured wall temperature is level and then falls, and our saturation temperature falls "
        "less than theirs. Right, the correlations' h lies on both sides of the experiment's.",
        label="fig_r123",
    )

    errors = 100 * (h.div(boils.h, axis=0) - 1)
    at_their_T_s = h.rdiv(boils.q, axis=0).add(their_T_s - boils.T_wall, axis=0)
    scores = {
        "h: MD [%]": errors.abs().mean(),
        "h: AD [%]": errors.mean(),
        "T_w at their T_s: MD [K]": at_their_T_s.abs().mean(),
        "T_w by our march: MD [K]": march_miss,
    }
    chapter.table(
        pd.DataFrame(scores, h.columns).reset_index(names="correlation"),
        f"Errors over the run's {len(boils)} saturated stations. MD is their mean size, and AD their mean with "
        "signs. The later correlations are not marched.",
        dict(zip(scores, (".0f", "+.0f", ".1f", ".1f"), strict=True)),
        label="table_r123",
    )
    _glue_published_results()


def _glue_published_results() -> None:
    stations = datasets.load("hardik_2017_r123_wall")
    run = stations.iloc[0]
    boils = stations.assign(
        h=datasets.load("hardik_2017_r123_h").h,
        z=(stations.z_over_D - run.z_over_D_at_x0) * run.D,
    ).query("z > 0")
    start = saturation("R123", T=run.T_sat_at_x0)
    duty, L = {"G": run.G, "q": run.q, "D": run.D}, run.L - run.z_over_D_at_x0 * run.D
    theirs = saturation("R123", T=boils.T_wall - run.q / boils.h)
    heat = 4 * run.q * boils.z.to_numpy() / (run.G * run.D)
    x = (start.i_l + heat - theirs.i_l) / theirs.i_lv
    h = paper.four(theirs, x=x, **duty)
    misses = {name: np.abs(run.q / h[name] - run.q / boils.h).mean() for name in h}
    later = paper.later(theirs, x=x, **duty).values()
    kim_mudawar = boiling.kim_mudawar_2013(theirs, x=x, **duty)

    model = paper.march(start, **duty, L=L)
    friction = pressure_drop.muller_steinhagen_heck_1986
    no_slip = tube.march(start, **duty, L=L, friction=friction, slip="homogeneous")
    other_losses = [
        tube.march(start, **duty, L=L, friction=entry.function, steps=20).dp[-1]
        for entry in catalog.correlations("pressure-gradient")
    ]
    two_figures = {
        "r123_wall_fall": boils.T_wall.iloc[0] - boils.T_wall.iloc[-1],
        "r123_saturation_fall": -np.diff(np.asarray(theirs.T)[[0, -1]])[0],
        "ps_wall": paper.wall_misses(model.z, model, boils)[PUJOL].abs().mean(),
        "ps_alone": misses[PUJOL],
        "ps_h": summarise(h[PUJOL], boils.h).ad,
        "our_drop": (start.p - model.p.iloc[-1]) / 1e3,
        "their_drop": (start.p - saturation("R123", T=run.T_sat_out).p) / 1e3,
        "outlet_miss": model.T_s.iloc[-1] - run.T_sat_out,
        "no_slip_miss": np.asarray(no_slip.sat.T)[-1] - run.T_sat_out,
        "kim_mudawar_md": summarise(kim_mudawar, boils.h).md,
    }
    glue(
        **{name: number(value, 2) for name, value in two_figures.items()},
        r123_ratio=span(boils.h / single_phase.h_liquid_only(theirs, run.G, run.D)),
        r123_misses=span([misses[name] for name in NUCLEATE]),
        r123_md=span([summarise(h[name], boils.h).md for name in NUCLEATE], ".0f"),
        later_md=span([summarise(values, boils.h).md for values in later], ".0f"),
        other_drops=span(np.divide(other_losses, 1e3)),
    )
