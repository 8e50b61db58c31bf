"""The paper's claims and misprints."""

import numpy as np
import pandas as pd

from twophase import boiling
from twophase.claims import at_least, at_most, between
from twophase.properties import saturation

from . import chapter, paper, points

_MARKERS = "We allow 2 % for reading each of a marker's two values."


def verdicts() -> None:
    _upper_branch()
    _lower_branch()
    _parity_plots()
    _misprints()
    chapter.verdicts()


def _kindest_ratio(G: list[float], q: float, x: list[float], twin: float) -> float:
    """Upper branch over lower, with the least q_c that leaves a logarithm to a run at the heat flux `twin`."""
    sat, tube = saturation("CO2", T=273.15), {"q": q, "D": paper.BORE}
    q_c = twin * np.sqrt(paper.BRANCH / x[0])
    upper = boiling.lee_2007(sat, G=G[0], x=x[0], q_c=q_c, x_out=1, **tube)
    return float(upper / boiling.lee_2007(sat, G=G[1], x=x[1], **tube))


def _upper_branch() -> None:
    step = {"G": 400, "q": 20e3, "x": [0.29, 0.31], "D": paper.BORE, "q_c": 80e3}
    sat = saturation("CO2", T=273.15)
    before, after = np.ravel(boiling.lee_2007(sat, **step, reading="moved_bracket"))
    band = chapter.values["band"]
    apart = (100 + band) / (100 - band)
    low, high = round(1 / apart, 2), round(apart, 2)
    chapter.claim(
        "eq-1-jump",
        "eq. (1), §3, §4",
        "Eq. (1) is within ±30 % of the measurements over the whole test range.",
        between(
            low, high, text=f"±30 %, so upper over lower branch is {low} to {high}"
        ),
        {
            "as printed, if the outlet quality chooses the branch": _kindest_ratio(
                [200, 400], 10e3, [0.2, 0.2], twin=20e3
            ),
            "as printed, if the local quality does": _kindest_ratio(
                [400, 400], 20e3, [0.31, 0.29], twin=30e3
            ),
            "with our moved bracket, if the local quality does": after / before,
        },
        basis="paper",
        depends_on="whether a bracket in the logarithm is misplaced",
        reason="Two values within ±30 % of the same h cannot differ by more.",
        note="The first ratio is of the runs at G = 200 and 400 kg/(m² s) in the paper's Fig. 3, at x = 0.2. The "
        "others are across x = 0.3 at G = 400 kg/(m² s) and q = 20 kW/m², a run with no reported dryout. As "
        "printed, each is the largest that any q_c allows, even one that varies with G and x: with a smaller one, "
        "the next heat flux in Table 1 has no logarithm there. The moved bracket is our conjecture, with q_c = "
        "80 kW/m². It removes the jump, which does not show that it meets the points.",
        digits=2,
    )


def _lower_branch() -> None:
    # Figs. 3 and 4b hold every plotted run that ends below x = 0.3. The others count once they are filed.
    figures = sorted({"3", "4b", *chapter.filed(*points.LOCAL_H)})

    def largest(filed: pd.DataFrame) -> dict[str, float]:
        found = points.branch_errors(points.each_run_once(filed), points.PIXEL)
        return {reading: errors.max() for reading, errors in found.items()}

    chapter.claim(
        "eq-1-band",
        "§3, §4",
        "On its lower branch, eq. (1) is within ±30 % of the measurements.",
        at_most(chapter.values["band"], "%", margin=points.MARGIN),
        largest,
        figures=figures,
        basis="measurement",
        depends_on="which quality chooses the branch",
        reason="We take the largest error, and allow 2 % for reading h. Eq. (1) is steep near the inlet, so we "
        f"first move each point by up to {points.PIXEL} in x, about a pixel, in its favour.",
        note="The liquid's viscosity in Re and the saturated inlet are our readings. The paper's properties came "
        "from REFPROP 6.01, and ours are newer.",
        digits=2,
    )


def _parity_plots() -> None:
    quoted, margin = chapter.values, points.MARGIN
    earlier = points.largest_errors("6").reindex(["Jung", "Yoon"]).to_numpy()
    both = np.isfinite(earlier).all()
    chapter.claim(
        "fig-6-earlier",
        "§3, Fig. 6",
        "The errors of Jung's and Yoon's correlations reach 60 % or more.",
        at_least(quoted["earlier_band"], "%", margin=margin),
        lambda _: {"the worse": np.max(earlier), "the better": np.min(earlier)},
        figures=["6"],
        basis="measurement",
        needs="the authors' word" if both else "the series of both correlations",
        depends_on="whether the sentence means each correlation, or the worse one",
        reason=_MARKERS,
        digits=2,
    )
    chapter.claim(
        "fig-8-band",
        "§3, §4, Fig. 8",
        "Choi, Kedzierski and Domanski's formula is within about ±25 % of the measured pressure drops.",
        at_most(quoted["dp_band"], "%", margin=margin),
        lambda _: points.largest_errors("8"),
        figures=["8"],
        basis="measurement",
        reason=f"We take the largest error. {_MARKERS}",
        digits=2,
    )


def _misprints() -> None:
    chapter.misprint(
        "eq. (1)",
        "A bracket may be misplaced in the logarithm of the upper branch, and its q_c is never given.",
        "As printed, that branch gives a small fraction of the lower one, whatever q_c is. We read its x₁ as the "
        "local quality, x_i in the list of symbols.",
    )
    chapter.misprint(
        "English abstract",
        "It says that h changed significantly “at any heat flux and mass flux”.",
        "The Korean abstract says that the sharp fall of h differed with heat flux and saturation temperature.",
    )
