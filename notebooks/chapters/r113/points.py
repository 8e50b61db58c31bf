"""The paper's own figures: their replots, and what their points show once they are filed."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from twophase import groups, saturation, single_phase
from twophase.deviations import summarise
from twophase.notebook import named_figures, number, span

from . import chapter, paper
from .paper import BORE, LENGTH, PUJOL, ROOM, Correlations

ABOUT_TEN = (7, 14)
_LOCAL_H, _WALLS = ("3.5", "4.2"), ("3.3", "4.3")


def liquid_tests() -> None:
    liquid = saturation("R113", T=323.15)  # the paper gives no temperature

    def loss(line: pd.DataFrame) -> Any:
        f = single_phase.blasius(groups.reynolds_lo(liquid, line.G.to_numpy(), BORE))
        return (4 * f * LENGTH / BORE + 1) * line.G**2 / (2 * liquid.rho_l)

    chapter.replot("3.1", model=loss, model_name="Eq. (3.2) with Blasius's f, at 50 °C")
    chapter.replot(
        "3.2",
        model=lambda line: single_phase.h_liquid_only(liquid, line.G.iloc[0], BORE),
        model_name="Dittus-Boelter, at 50 °C",
    )


def wall_temperatures() -> None:
    def wall(line: pd.DataFrame) -> Any:
        model = paper.march(paper.inlet(), line.G.iloc[0], line.q.iloc[0])
        return np.interp(line.z, model.z, model[PUJOL], np.nan, np.nan)

    name = "Pujol-Stenning, marched from saturated liquid to x = 0.95 at most"
    chapter.replot(*_WALLS, model=wall, model_name=name)


def boiling_coefficients() -> None:
    def h(line: pd.DataFrame) -> Any:
        x = line.x.where(line.x.between(0, 0.95))
        return paper.four(paper.inlet(), line.G, line.q, x, BORE)[PUJOL]

    def gain(line: pd.DataFrame) -> Any:
        return 0.90 * (1e4 * line.Bo + 4.45 * line.inverse_X_tt**0.37)

    chapter.replot("3.4")
    chapter.replot("3.5", model=h, model_name=PUJOL)
    chapter.replot("3.6", model=gain, model_name=PUJOL)
    chapter.replot("4.2", model=h, model_name=PUJOL)


def deviations(h_TP: Correlations, h_today: Correlations) -> None:
    """Score the lesson's correlations on the paper's local h, and lead the summary with what is filed."""
    if len(scores := _scores(h_TP, h_today)):
        chapter.table(
            scores.reset_index(names="correlation"),
            "The correlations on the paper's own h, at the inlet pressure and the printed heat fluxes. MD is the "
            "mean size of the n errors, and AD their mean with signs, both in percent.",
            {"MD": ".1f", "AD": "+.1f", "within 30 %": ".0f"},
            uses=chapter.filed(*_LOCAL_H),
            label="table_deviations",
        )
    chapter.lead(_gain(), _best_correlation(), outlet_qualities(), _wall())


def _scores(*families: Correlations) -> pd.DataFrame:
    filed = chapter.points(*_LOCAL_H).query("0 < x < 1 and h > 0")
    if filed.empty:
        return pd.DataFrame()
    rows = {
        name: summarise(np.broadcast_to(h, len(filed)), filed.h)
        for family in families
        for name, h in family(paper.inlet(), filed.G, filed.q, filed.x, BORE).items()
    }
    scores = pd.DataFrame(rows.values(), list(rows)).drop(columns="within_20")
    return scores.set_axis(["n", "MD", "AD", "within 30 %"], axis=1).sort_values("MD")


def _on(figures: Sequence[str]) -> str:
    return f"On {named_figures(chapter.filed(*figures))}"


def median_gains(filed: pd.DataFrame) -> dict[str, float]:
    """Of Fig. 3.6, for two guesses at where the transition to convection ends."""
    early = filed.inverse_X_tt <= 1 / groups.martinelli_tt(paper.inlet(), 0.3)
    return {
        "median up to x = 0.3": filed.h_ratio[early].median(),
        "median of all points": filed.h_ratio.median(),
    }


def _gain() -> str:
    if not chapter.has("3.6"):
        return ""
    medians = pd.Series(median_gains(chapter.points("3.6"))).dropna()
    near = medians.between(*ABOUT_TEN)
    verdict = "far from"
    if near.any():
        verdict = "near" if near.all() else "near, for some ranges of quality only,"
    return (
        f"On Fig. 3.6, boiling R-113 has a median h of {span(medians)} times the liquid's, which is {verdict} "
        "the authors' “about ten”."
    )


def _best_correlation() -> str:
    if (scores := _scores(paper.four)).empty:
        return ""
    return (
        f"{_on(_LOCAL_H)}, the best of the paper's four correlations is {scores.MD.idxmin()}, with an MD of "
        f"{scores.MD.min():.0f} %; three later ones have {span(_scores(paper.later).MD, '.0f')} %."
    )


def outlet_qualities() -> str:
    """The authors' own energy balance beside ours, if its figure is filed."""
    if not chapter.has("4.1"):
        return ""
    theirs, warm = chapter.points("4.1").x_out.max(), paper.runs().rise.max()
    cold = warm + paper.inlet_quality(ROOM)
    verdict = "if the hardest run is among them, their balance used other numbers"
    if theirs > 1.05:  # allowing for the reading of a plot
        verdict = "their own balance passes 1 too"
    return (
        f"On Fig. 4.1 the authors' outlet qualities reach {number(theirs, 2)}, where the table of runs gives "
        f"{span([cold, warm])}: {verdict}."
    )


def _wall() -> str:
    misses = []
    for _, run in chapter.points(*_WALLS).groupby(["G", "q"]):
        model = paper.march(paper.inlet(), run.G.iloc[0], run.q.iloc[0])
        misses.append(paper.wall_misses(model.z, model[paper.NUCLEATE], run))
    if not misses or (wet := pd.concat(misses).dropna()).empty:
        return ""
    return (
        f"{_on(_WALLS)}, by our march and as far as it stays wet, three of the paper's correlations miss "
        f"the wall's temperature by {span(wet.abs().mean())} K on average."
    )
