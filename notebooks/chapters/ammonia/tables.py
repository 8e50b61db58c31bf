"""The paper's scores and fit, regenerated: the tables and their plots."""

import textwrap
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from twophase import boiling, datasets, saturation
from twophase.comparison import predict, rank
from twophase.fitting import Refit
from twophase.notebook import glue
from twophase.plots import Axis, Panel, panels

from . import chapter, paper
from .paper import AD, BAND, MD, READINGS, Model, read, title


def _figures(points: pd.DataFrame) -> list[str]:
    """The paper's figures that these points are from; none, unless all the points are."""
    figures = points.get("figure")
    return [] if figures is None or figures.isna().any() else sorted(set(figures))


def _source(points: pd.DataFrame) -> tuple[str, str, str]:
    """Where these points are from: for a heading, in full, and their doubts."""
    if _figures(points):
        where = f"the paper's {paper.named(_figures(points))}"
        doubts = "The figures may hold only some of the authors' points, so the scores need not be theirs."
        return "the paper's points", f"the {len(points)} points of {where}", doubts
    kattan = pd.concat([datasets.load(f"kattan_1998_{n}") for n in ("r134a", "r404a")])
    if not points.h.isin(kattan.h).all():
        return "your points", f"your {len(points)} points", ""
    doubts = (
        f"They are other fluids, in a tube {points.D.max() / paper.BORE:.1f} times as wide, so they repeat the "
        "paper's procedure and do not test it. They were read from a third party's redrawing, whose heat fluxes "
        "are nominal."
    )
    if inferred := np.sum(points.fluid == "R404A"):
        doubts += f" It does not name the fluid of {inferred} of them: we infer R-404A from the molar mass."
    fluids = " and ".join(_groups(points).unique())
    return "other fluids", f"Kattan's {len(points)} points of {fluids}", doubts


def _groups(points: pd.DataFrame) -> pd.Series:
    if _figures(points):
        return "Fig. " + points.figure
    return points.fluid.replace(r"^R(\d)", r"R-\1", regex=True)


def _mark(panel: Panel, points: pd.DataFrame, x: pd.Series, y: pd.Series) -> None:
    groups = _groups(points)
    for name in groups.unique():
        panel.markers(x[groups == name], y[groups == name], f"measured, {name}")


def scores(points: pd.DataFrame, found: Mapping[str, tuple[float, float]]) -> None:
    """Table 4: the lesson's scores beside the printed ones."""
    heading, whose, doubts = _source(points)
    glue(scored_on=heading, whose=whose, doubts=doubts)
    printed, none, rows = paper.table_4(), (np.nan, np.nan), []
    for name, row in printed.iterrows():
        rows.append([name, *found.get(row.library, none), row.MD, row.AD])
    for name, pair in found.items():
        if name not in set(printed.library):
            rows.append([title(name), *pair, *((MD, AD) if name in READINGS else none)])
    on = "" if _figures(points) else f", on {whose}"  # the paper's are credited below
    chapter.table(
        pd.DataFrame(rows, columns=["", "MD", "AD", "printed MD", "printed AD"]),
        f"The paper's Table 4 regenerated, in percent{on}. The printed scores are on all the authors' "
        "ammonia. We lack Takamatsu's formula, and Wattelet's and Kandlikar's are partly recalled.",
        {"MD": ".1f", "AD": "+.1f", "printed MD": "g", "printed AD": "+g"},
        paper_table="4",
        label="table_scores",
        uses=_figures(points),
    )


def constants(points: pd.DataFrame, fit: Refit | None, form: str) -> None:
    """Table 5: the lesson's fitted constants beside the printed ones."""
    mds = {"for Shah": rank(predict(points, "boiling", ["shah_1982"])).md.item()}
    if fit:
        mds = {"fitted": fit.md, "held out": fit.md_cross_validated} | mds
        table = fit.constants.rename(columns={"published": "printed"})
        table_5 = {"a": "0.16", "b": "0.75", "c": "0.4035", "m": "0.337", "n": "0.0168"}
        notes = " ".join(note for note in fit.warnings if "95 % interval" not in note)
        chapter.table(
            table.assign(printed=table.constant.map(table_5)),
            f"The paper's Table 5 regenerated: F = max(a φ² + b, 1) and S = c (φ²)ᵐ Boⁿ, {read(form)}, fitted to "
            f"{fit.n} points in {fit.runs} run{'s' * (fit.runs > 1)}. Low and high bound a 95 % interval; where "
            f"it spans zero, the points do not fix even the sign. {notes}",
            label="table_refit",
            uses=_figures(points),
        )
    brief = ", ".join(f"{md:.1f} % {how}" for how, md in mds.items() if np.isfinite(md))
    glue(
        fit_scores=f"The MD is {brief}{'' if fit else '; these points allow no refit'}."
    )


def errors(points: pd.DataFrame, h_pred: pd.DataFrame) -> None:
    """Each older correlation's error against quality, and that of the nearest reading."""
    ratios = h_pred.div(points.h, axis=0)
    misses = (ratios - 1).abs().mean().filter(items=list(READINGS))
    shown = [name for name in ratios.columns if name not in READINGS]
    shown += list(misses.nsmallest(1).index)
    titles = [textwrap.fill(title(name), 25) for name in shown]
    axes = [("x", Axis("predicted / measured"))] * len(shown)
    figure, several = panels(*axes, titles=titles, columns=3, share_y=True)
    for panel, name in zip(several, shown, strict=True):
        _mark(panel, points, points.x, ratios[name])
        panel.ax.axhline(1, color="black", linewidth=0.8)
    several[0].log("y")
    chapter.figure(
        figure,
        f"Our errors on {_source(points)[1]}. A perfect correlation would put every marker on the line.",
        "A panel for each correlation, with its ratio of predicted to measured h scattered against quality.",
        label="fig_errors",
    )


def refitted(points: pd.DataFrame, fit: Refit | None, terms: Model, form: str) -> None:
    """The F that each point asks for, and the refitted correlation against the points."""
    new = dict(fit.constants[["constant", "fitted"]].to_numpy()) if fit else {}

    def term(key: str, **values: float) -> Model:
        return lambda sat, **flow: terms(sat, **flow, reading=form, **values)[key]

    wanted = {k: term(k, **new) for k in ("φ²", "F", "S", "h_nbc", "h_lo", "h_tp")}
    at = predict(points, "boiling", [], extra=wanted | {"unfitted": term("F")}).values
    asked = (points.h - at.S * at.h_nbc) / at.h_lo
    figure, (factor, parity) = panels(
        (Axis("multiplier $\\phi_f^2$"), Axis("factor $F$")),
        ("measured h", "predicted h"),
    )
    line = at.sort_values("φ²")
    factor.line(line["φ²"], line.unfitted, "eq. (8)", color="black", linestyle="--")
    if fit:
        factor.line(line["φ²"], line.F, "refitted", color="black")
    _mark(factor, points, at["φ²"], asked.where(asked > 0))
    factor.log()
    _mark(parity, points, points.h, at.h_tp)
    parity.parity(bands=[BAND])
    chapter.figure(
        figure,
        f"The correlation {read(form)}, {'refitted to' if fit else 'unfitted, on'} {_source(points)[1]}. Left, "
        "the F that each measured h asks for once the nucleate term is taken off, where that is positive. Right, "
        "its predictions, with the band that the paper reports.",
        "Left, markers of F against the multiplier, with lines. Right, a parity plot with a grey band.",
        label="fig_fit",
    )


def authors_own() -> None:
    """The paper's Figs. 8 to 10, which hold the authors' own predictions."""
    printed: Any = paper.table_4().set_index("series")[["MD", "AD"]]
    chapter.replot("8", printed=printed.to_dict("index"))
    chapter.replot(
        "9",
        model=lambda frame: np.maximum(0.16 * frame.phi2 + 0.75, 1),
        model_name="eq. (8)",
    )
    chapter.replot("10", printed={"all": {"MD": MD, "AD": AD}}, band=BAND)


def least(as_printed: Model, repaired: Model) -> None:
    """The least MD of the lesson's functions, and that of the paper's constants for the prose."""
    ours = {"printed": as_printed, "standard_x": repaired}
    columns = {title(name): paper.least_mds(model) for name, model in ours.items()}
    chapter.table(
        pd.DataFrame(columns).reset_index(names="assumed runs"),
        f"The least MD that the code above could have, in percent. The paper reports {MD:g}. Runs cover the "
        "whole range evenly, with saturated liquid entering at 5 °C, unless the row says otherwise. G is in "
        "kg/(m² s), and q in kW/m².",
        ".1f",
        label="table_least",
    )
    sat, flow = saturation("R717", T=278.15), paper.TYPICAL | {"x": 0.3}
    glue(h_shah=float(boiling.shah_1982(sat, **flow)) / 1e3)
    for key in ours:
        h = float(boiling.choi_oh_2013(sat, **flow, reading=key)) / 1e3
        glue(**{f"h_{key}": h, f"least_{key}": paper.least_md_of(key)})
