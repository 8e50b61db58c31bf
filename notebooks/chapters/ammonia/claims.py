"""The paper's claims and misprints. Nothing here comes from the notebook."""

from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from scipy import integrate

from twophase import boiling, saturation
from twophase.claims import about, at_most, no_difference
from twophase.notebook import glue

from . import chapter, filed, paper
from .paper import BAND, BORE, BOTH, DIGITIZING, LOCAL, MD, READINGS


def verdicts() -> None:
    _equations()
    _scores()
    _accuracy()
    chapter.misprint(
        "eq. (9)",
        "The list of symbols gives q in kW/m², but this equation needs W/m².",
        "It is then Cooper's correlation, in W/(m² K).",
    )
    chapter.verdicts()


def _equations() -> None:
    r_i, r_o = BORE / 2, 0.0025  # an identity holds for any wall, and q̇/k cancels
    drop, _ = integrate.quad(lambda r: (r_o**2 - r**2) / (2 * r), r_o, r_i)
    ratio = ((r_o**2 - r_i**2) / 4 - r_o**2 / 2 * np.log(r_o / r_i)) / drop
    chapter.claim(
        "eq-3",
        "eq. (3)",
        "Eq. (3) gives the fall of temperature through the wall.",
        about(1, "times the fall", margin=0.001),
        ratio * np.pi * (r_o**2 - r_i**2) * paper.LENGTH,
        corrected=("Q read as heat per unit volume", ratio),
        misprint="It writes Q, the power of eq. (2), for the heat released per unit volume.",
        reason="An identity, against a numerical integral through a made-up wall, in SI units.",
        basis="derivation",
    )
    sat, G_f, G_g = saturation("R717", T=278.15), 150 * 0.7, 150 * 0.3
    liquid = 16 / (G_f * BORE / sat.mu_l) * G_f**2 / sat.rho_l
    vapour = 0.079 * (G_g * BORE / sat.mu_v) ** -0.25 * G_g**2 / sat.rho_v
    printed, repaired = (
        boiling.choi_oh_parts(sat, **paper.TYPICAL, x=0.3, reading=key).X
        / np.sqrt(liquid / vapour)
        for key in BOTH
    )
    glue(X_ratio=f"{printed:.0f}")
    chapter.claim(
        "eq-7",
        "eq. (7)",
        "The right side of eq. (7) equals the definition on its left.",
        about(1, "times the definition", margin=0.001),
        printed,
        corrected=("both ratios turned over", repaired),
        misprint="Eq. (7) has f_g/f_f and ρ_f/ρ_g where its own definition gives f_f/f_g and ρ_g/ρ_f.",
        reason="An identity, evaluated in our typical run at x = 0.3.",
        basis="derivation",
    )


def _scores() -> None:
    def readings(figure: str, scores: int, _: pd.DataFrame) -> Any:
        if len(gaps := filed.gaps(figure)) < scores:
            return None
        return {
            "as read": gaps.as_read.max(),
            "if markers were missed": gaps.least.max(),
        }

    how: dict[str, Any] = {
        "stated": no_difference(
            "the printed scores", "percentage points", margin=DIGITIZING
        ),
        "reason": "An allowance for digitizing. We give the widest gap in MD or AD.",
        "depends_on": "how many of the markers could be read",
        "needs": "all the markers, of every correlation",
        "note": "Where markers were missed, the true score may lie anywhere from that of the points read to that "
        "of their middle half, give or take the chance of a sample (a 99.8 % interval).",
        "basis": "measurement",
    }
    chapter.claim(
        "table-4",
        "Table 4",
        "The six earlier correlations have the scores of Table 4.",
        computed=partial(readings, "8", 12),
        figures=["8"],
        **how,
    )
    chapter.claim(
        "fig-10-md",
        "§4.6",
        "The authors' own predictions, in Fig. 10, have an MD of 10.85 % and an AD of −0.17 %.",
        computed=partial(readings, "10", 2),
        figures=["10"],
        **how,
    )


def _accuracy() -> None:
    """By the points of Figs. 5 to 7; until all are filed by the bound, unless those that are go against it."""
    statement = f"Table 5's formula fits the measurements with an MD of {MD:g} %."
    claim = partial(chapter.claim, "table-5-md", "§4.6", statement)
    if chapter.has(*LOCAL) or filed.reading_that_fits() or filed.below_the_bound():
        mds = filed.readings()
        each = "; ".join(f"{READINGS[key]}, {md:.1f} %" for key, md in mds.items())
        too_near = MD + DIGITIZING < min(mds.values()) <= BAND + DIGITIZING
        printed, other = mds.pop("printed"), min(mds, key=lambda key: mds[key])
        guess = "" if other == "standard_x" else f", and {READINGS[other]}"
        claim(
            at_most(MD, "%", margin=DIGITIZING),
            lambda _: None if too_near else printed,
            corrected=(f"eq. (7) repaired{guess}", mds[other]),
            figures=LOCAL,
            needs="the authors' other runs",
            reason="An allowance for digitizing. The figures may hold only some of the authors' points, and "
            f"those may miss by as much as their stated band, {BAND:g} %.",
            note=f"The MD on {paper.named(chapter.filed(*LOCAL))}: {each}.",
            basis="measurement",
        )
        return
    rivals = ("Gungor-Winterton", "Wattelet")
    others = [paper.least_md_of(key, name) for key in BOTH for name in rivals]
    claim(
        at_most(MD, "%", margin=0.005),
        {READINGS[key]: paper.least_md_of(key) for key in BOTH},
        reason="Rounding. We give the least MD on the kindest of six sets of runs.",
        note="The bound assumes Shah's printed scores, our Shah (1982), our friction factors, and runs like one "
        "of the sets. From Gungor and Winterton's scores or Wattelet's instead, neither reading gets below "
        f"{min(others):.0f} %.",
        basis="paper",
    )
