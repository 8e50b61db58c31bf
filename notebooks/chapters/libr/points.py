"""The paper's figures, and what their points show once they are filed."""

from functools import partial

import numpy as np
import pandas as pd

from twophase.deviations import deviation
from twophase.notebook import named_figures

from . import chapter, paper
from .lesson import Formula, Model, Run, paper_run, rates_at

MODEL = "the matched model"


def _named(*figures: str) -> str:
    return named_figures(chapter.filed(*figures))


def nusselt_numbers(nusselt: Formula) -> None:
    def correlation(frame: pd.DataFrame) -> paper.Array:
        return nusselt(frame.Re_film.to_numpy(float), paper.roughness(frame))

    chapter.replot("9", "10", model=correlation, model_name="eq. (8)")
    measured = chapter.points("9", "10")
    if len(measured):
        _deviations(measured, correlation(measured))
        _refit(paper.refit(measured))
    chapter.replot("11", printed={"all": {"band": f"±{paper.BAND} %"}}, band=paper.BAND)


def _deviations(measured: pd.DataFrame, predicted: paper.Array) -> None:
    misses = np.asarray(deviation(predicted, measured.Nu_film))
    parts = {tube: misses[measured["tube"] == tube] for tube in paper.ROUGHNESS}
    rows = [
        (tube, len(e), abs(e).mean(), e.mean(), 100 * np.mean(abs(e) <= paper.BAND))
        for tube, e in (parts | {"all": misses}).items()
        if len(e)
    ]
    within = f"within {paper.BAND} %"
    chapter.table(
        pd.DataFrame(rows, columns=["tube", "n", "MD", "AD", within]),
        "Eq. (8), as coded above, by tube, in percent. MD is the mean size of the deviations, and AD their "
        "signed mean. The paper prints only its band.",
        {"MD": ".1f", "AD": "+.1f", within: ".0f"},
        label="table_deviations",
        uses=["9", "10"],
    )


def _refit(fit: paper.Refit | None) -> None:
    if fit is None:
        chapter.say("These points are too few, or at too few flows, to refit eq. (8).")
        return
    printed = {
        "constant": ["factor", "exponent of Re_f", "exponent of roughness"],
        "printed": ["0.024", "6.688", "0.107"],
    }
    held = " With one tube, the last is held." if len(fit.constants) < 3 else ""
    chapter.table(
        pd.DataFrame(printed).join(fit.constants),
        f"Eq. (8) refitted. Low and high bound a 95 % interval that takes the points as independent.{held}",
        label="table_refit",
        uses=["9", "10"],
    )
    chapter.say(_of_the_exponent())


def runs(base: Run, matched: Model) -> None:
    def run_of(name: str, frame: pd.DataFrame) -> Run:
        return paper_run(base, name, roughness=paper.roughness(frame)[0])

    def coolant(frame: pd.DataFrame) -> paper.Array:
        T_cw = matched(run_of("6", frame)).T_cw.sort_index()
        return np.interp(frame["row"], T_cw.index, T_cw)

    def absorbed(name: str, frame: pd.DataFrame) -> paper.Array:
        return rates_at(run_of(name, frame), frame.m_sol, matched)

    chapter.replot("6", model=coolant, model_name=MODEL)
    for name in "78":
        chapter.replot(name, model=partial(absorbed, name), model_name=MODEL)
    series = chapter.points("7", "8").groupby(["figure", "tube"])
    ratios = [absorbed(str(name), part) / part.m_vap for (name, _), part in series]
    misses, of_the_model = 100 * (np.concatenate([[], *ratios]) - 1), ""
    if len(misses := misses[np.isfinite(misses)]):
        of_the_model = (
            f"Our model misses the absorption in {_named('7', '8')} by {abs(misses).mean():.0f} % on average, "
            f"and is too high at {np.sum(misses > 0)} of {len(misses)} points."
        )
        chapter.say(of_the_model)
    shown = _of_the_exponent(), _of_the_band(), _of_the_parity(), _of_the_gain()
    chapter.lead(*shown, of_the_model)


def _of_the_exponent() -> str:
    fit = paper.refit(chapter.points("9", "10"))
    if fit is None:
        return ""
    verdict = {
        True: "which bears out the 0.688 that we infer",
        False: "which does not bear out the 0.688 that we infer, and on which our model rests",
        None: "which is too loose to test the 0.688 that we infer",
    }[paper.bears_out(fit, paper.EXPONENT)]
    fitted, half = fit.exponent
    return (
        f"Refitted to {_named('9', '10')}, the authors' correlation has the Reynolds number to the "
        f"power {fitted:.2f} ± {half:.2f} (printed: 6.688), {verdict}."
    )


def _of_the_band() -> str:
    measured = chapter.points("9", "10")
    if measured.empty:
        return ""
    misses = paper.misses(measured)
    return (
        f"With the exponent 0.688, the correlation has a mean deviation of {abs(misses).mean():.0f} % on "
        f"{_named('9', '10')}, and {100 * np.mean(abs(misses) <= paper.BAND):.0f} % of the points "
        f"lie within its stated ±{paper.BAND} %."
    )


def _of_the_parity() -> str:
    scores = chapter.scores("11", band=paper.BAND)
    if scores.empty:
        return ""
    within = np.average(scores["within"], weights=scores["n"])
    return f"In Fig. 11, {within:.0f} % of the authors' own predictions lie within ±{paper.BAND} %."


def _of_the_gain() -> str:
    gain, stated = paper.largest_gain(chapter.points("7", "8")), chapter.values["gain"]
    if np.isnan(gain):
        return ""
    agrees = abs(gain / stated - 1) <= paper.BAND / 100
    return (
        f"In {_named('7', '8')} the coarsely sanded tube absorbs up to {gain:.2f} times as much as "
        f"the bare one, {'in keeping with' if agrees else 'against'} the paper's “up to twice”."
    )
