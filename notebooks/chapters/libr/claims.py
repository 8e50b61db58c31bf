"""The paper's claims and misprints. Nothing here comes from the notebook."""

import numpy as np
import pandas as pd

from twophase import saturation
from twophase.absorption import cho_2002, libr_solution
from twophase.claims import Finding, about, at_most, holds
from twophase.deviations import deviation
from twophase.notebook import number

from . import chapter, paper

EXPONENT = (
    "Eq. (8), whose exponent is 6.688 in our copy, gives the film's Nusselt number."
)
KINDER = "The band may be a share of the measured or of the predicted value; we take the kinder."


def verdicts() -> None:
    fit = paper.refit(chapter.points("9", "10"))
    if fit is None or paper.bears_out(fit, paper.EXPONENT) is None:
        _exponent_by_bound()
    else:
        _exponent_by_refit(fit)
    chapter.claim(
        "eq-8-band",
        "§4, §5",
        "The correlation (which we take with its exponent repaired) holds within ±25 % for Re_f from 7 to 60.",
        at_most(paper.BAND, "%", margin=3),
        _bands_of_equation_8,
        figures=["9", "10"],
        basis="measurement",
        depends_on="the constants, and whether the band must hold every point",
        needs="more points in that range, or the authors' word",
        reason="The error of digitizing a small plot.",
        note=f"We give the strictest reading and the most lenient. {KINDER}",
    )
    chapter.claim(
        "fig-11-band",
        "§4, Fig. 11",
        "The authors' own predictions lie within ±25 % of their measurements.",
        at_most(paper.BAND, "%", margin=3),
        _bands_of_the_parity,
        figures=["11"],
        basis="measurement",
        depends_on="whether the band must hold every point",
        reason="The error of digitizing a small plot.",
        note=KINDER,
    )
    chapter.claim(
        "absorption-doubles",
        "abstract, §4, §5",
        "The #24 tube absorbs up to twice as much as the bare tube.",
        about(chapter.values["gain"], percent=paper.BAND),
        paper.largest_gain,
        figures=["7", "8"],
        basis="measurement",
        needs="the series of the #24 and bare tubes, over the same flows",
        reason="The error band that the abstract attaches to this figure.",
    )
    _misprints()
    chapter.verdicts()


def _exponent_by_bound() -> None:
    findings = {}
    for name, reading in {"with 6.688": "printed", "with 0.688": "inferred"}.items():
        # A film with coefficient h conducts like a still layer of thickness k/h.
        Nu = cho_2002(Re=20, roughness=0, D=paper.D_OUT, reading=reading)
        layer = float(libr_solution(T=314.15, w=0.58).viscous_length / Nu)
        findings[name] = Finding(
            layer > 3e-10, f"a film {number(layer, 1)} m thick at Re_f = 20"
        )
    chapter.claim(
        "eq-8-exponent",
        "eq. (8)",
        EXPONENT,
        holds("a coefficient that a film can have"),
        findings,
        basis="derivation",
        depends_on="one digit, which we infer but the text cannot confirm",
        needs="a look at the printed eq. (8), or enough points to refit it",
        reason="A bound: no film is thinner than a water molecule, about 0.3 nm.",
        note="6.688 is impossible, but may well be the scan's. 0.688 is believable, which does not reproduce it.",
    )


def _exponent_by_refit(fit: paper.Refit) -> None:
    def finding(exponent: float) -> Finding:
        fitted, half = fit.exponent
        return Finding(
            bool(paper.bears_out(fit, exponent)),
            f"{exponent} against a fitted {fitted:.2f} ± {half:.2f}",
        )

    chapter.claim(
        "eq-8-exponent",
        "eq. (8)",
        EXPONENT,
        holds(
            "the exponent that the points follow",
            tolerance="the fit's 95 % interval, or ±0.09 if that is wider",
        ),
        finding(6.688),
        corrected=("the exponent 0.688", finding(paper.EXPONENT)),
        figures=chapter.filed("9", "10"),
        basis="measurement",
        reason="An exponent that is 0.09 out moves Nu by the paper's uncertainty, 10 %, at the ends of its range.",
        note="With 6.688 the film would be thinner than a water molecule. The slip may well be the scan's.",
    )


def _band(misses: paper.Array, share: float) -> float:
    """The band, in percent, that holds this share of the deviations."""
    kinds = abs(misses), abs(misses / (1 + misses / 100))
    return float(min(np.quantile(kind, share, method="inverted_cdf") for kind in kinds))


def _bands_of_equation_8(points: pd.DataFrame) -> dict[str, float] | None:
    points = points[points.Re_film.between(paper.RE_LOW, paper.RE_HIGH)]
    if (fit := paper.refit(points)) is None:
        return None
    misses = paper.misses(points)
    return {
        "every point, with 0.688": _band(misses, 1),
        "nine in ten, refitted if that helps": min(
            _band(misses, 0.9), _band(fit.misses, 0.9)
        ),
    }


def _bands_of_the_parity(points: pd.DataFrame) -> dict[str, float]:
    misses = np.asarray(deviation(points.Nu_predicted, points.Nu_film))
    return {"every point": _band(misses, 1), "nine in ten": _band(misses, 0.9)}


def _misprints() -> None:
    water, bore = saturation("water", T=301.15), np.pi * paper.D_IN**2 / 4
    litres = float(60e3 * bore * 25000 * water.mu_l / (water.rho_l * paper.D_IN))
    as_listed = (1 + 6.968 * 1e6 / paper.D_OUT) ** 0.107
    chapter.misprint(
        "eq. (8)",
        "It has the exponent 6.688, where we infer 0.688.",
        "With 6.688 the film would be thinner than a molecule. The text cannot confirm the other digits.",
    )
    chapter.misprint(
        "eq. (8) and the list of symbols",
        "The list gives ε in µm and d in m, where eq. (8) needs one unit for both.",
        f"The text calls ε/d dimensionless. As listed, the #24 tube has {number(as_listed)} times "
        "the bare tube's Nu.",
    )
    chapter.misprint(
        "Fig. 6",
        "The caption gives the coolant's flow as 150 lpm, where 15.0 is likely meant.",
        f"Its Reynolds number needs {number(litres)} L/min at 28 °C. The tubes are in series, so 150 L/min "
        f"would be {chapter.quoted['coolant_flow'].si / bore:.0f} m/s.",
    )
