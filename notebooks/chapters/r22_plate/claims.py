"""Checking the paper. Nothing here comes from the notebook."""

import numpy as np
import pandas as pd

from twophase.claims import about, between, holds
from twophase.deviations import deviation
from twophase.notebook import glue, number, span

from . import chapter, paper
from .paper import BANDS, COMPARED, G_RUN, P_RUN, QUOTED, RUN
from .points import READING_ERROR, excess_of_H, within_bands


def four_or_six_sheets() -> None:
    """The quoted run's true h, for each area by which the authors may have divided."""
    reported, han = RUN["h"], paper.h_han_lee_kim()
    flows = [paper.water_for_quoted_run(h, 6) for h in reported]
    rest = paper.WALL + 1 / np.array([paper.h_water(flow) for flow in flows])
    cases = {  # the true U is 6/4 of theirs
        "four sheets": (reported, 4),
        "six, but eq. (4) holds on four": (1 / ((1 / reported + rest) / 1.5 - rest), 6),
        "six, in their water test too": (1.5 * reported, 6),
    }
    rows = [
        (name, *h.round(-1), h[1] / paper.h_flat_wall(), *deviation(han, h))
        + (paper.water_for_quoted_run(reported[1], sheets),)
        for name, (h, sheets) in cases.items()
    ]
    formats = {"h on H": ".0f", "h on L": ".0f", "L over a flat wall": ".2f"}
    formats |= {"error, H": "+.0f", "error, L": "+.0f", "water for L": ".1f"}
    chapter.table(
        pd.DataFrame(rows, columns=["If they took", *formats]),
        "The quoted run's true h in W/(m² K), with half G. The errors are Han, Lee and "
        "Kim's, in percent, and the water is in kg/min.",
        formats,
        label="table_sheets",
    )


def _errors(figure: str, flux: float = G_RUN) -> np.ndarray:
    """Of a figure's formula, on the quoted run with plates H and L."""
    return deviation(paper.by_tube(figure, flux), RUN[COMPARED[figure][0]])


def bands() -> None:
    rows = [
        (f"Fig. {n}: {paper.SYMBOLS[quantity]} by {author}", span(BANDS[n], "g", True))
        + (*_errors(n), *_errors(n, G_RUN / 2))
        for n, (quantity, author, _) in COMPARED.items()
    ]
    ours = ["ours, H", "ours, L", "H, half G", "L, half G"]
    chapter.table(
        pd.DataFrame(rows, columns=["formula", "printed band", *ours]),
        "The paper's bands, and our errors on the quoted run, in percent. If a figure "
        "holds that run, ours should lie in its band.",
        dict.fromkeys(ours, "+.1f"),
        label="table_bands",
    )
    slowest = [paper.by_tube(n, 40 / 2, 1.6e6) for n in ("14", "15")]
    traviss, shah = deviation(slowest, RUN["h"][0])
    glue(
        lowest_traviss=number(traviss, 2),
        lowest_shah=number(shah, 2),
        found_h=span([100 + _errors(n, G_RUN / 2)[0] for n in ("14", "15")]),
        found_dp=number(100 + _errors("11", G_RUN / 2)[0], 1),
    )


def verdicts() -> None:
    def left(part: float, sheets: float) -> np.ndarray:
        lightest = paper.quality_left(1.6e6, part * 40, RUN["h"][1], 1, np.inf)
        hardest = paper.quality_left(P_RUN, part * G_RUN, RUN["h"][1], 6, sheets)
        return np.maximum([lightest, hardest], 0)

    balance = QUOTED["balance_test_section"] / 100
    chapter.claim(
        "table-2-outlet",
        "Table 2",
        "The vapour condenses completely, with 1.0 to 6.0 kg/min of water.",
        about(0, margin=balance, text="an outlet quality of 0"),
        {
            f"{reading}, {sheets} sheets": left(part, sheets)
            for reading, part in (("full G", 1), ("half G", 0.5))
            for sheets in (4, 6)
        },
        depends_on="whether G is the flow over both channels' area (full G) or one's (half G)",
        basis="paper",
        reason="The stated error of the energy balance.",
        note="We give the lightest run 1.0 kg/min and an endless area, and the quoted run "
        "on plate L 6.0 kg/min. With half G on four sheets it is at the edge of the "
        "tolerance. Anything else that halved the flow would do as well.",
        digits=2,
    )
    friction = _errors("11")
    chapter.claim(
        "fig-11-recomputed",
        "abstract, §3.3.3, §4",
        "Eqs. (5) and (6), with Traviss's multiplier, give Δp within −59 to +62 %.",
        between(*BANDS["11"], "%", margin=0.5),
        {"calculated − measured": friction, "measured − calculated": -friction},
        basis="paper",
        reason="Rounding of the band.",
        note="We take the quoted run on plates H and L, with the stated G. Dividing by the "
        "calculated value, or halving G, takes it further from the band. The paper does not "
        "print the multiplier, but ours would have to be at least "
        f"{(100 - BANDS['11'][1]) / (100 + friction[0]):.0f} times as large to bring plate "
        "H in. With the sign reversed, Azer's and Haraguchi's are near the top of their bands.",
        digits=2,
    )
    gain = QUOTED["condensing_dp_gain"]
    chapter.claim(
        "dp-gain-twice",
        "§4, §3.3.1",
        "By the conclusions, plate H's Δp in the quoted run is about 50 % above L's.",
        about(QUOTED["condensing_dp_gain_conclusion"], "%", margin=5),
        {
            "§3.3.1 as it stands": gain,
            "read as “170 % of L's”": gain - 100,
            "as a share of H's": 100 * gain / (100 + gain),
        },
        basis="paper",
        reason="Rounding to tens.",
        misprint="For one run, §3.3.1 has plate H's pressure drop about 170 % above plate "
        "L's, and §4 has about 50 %.",
        note="The chapter follows §3.3.1. By §4, plate L's would be 9.2 kPa.",
    )
    chapter.claim(
        "fig-8-gain",
        "§3.3.1, Fig. 8",
        "By §3.3.1, plate H's Δp in the quoted run is about 170 % above L's.",
        about(gain, "%", margin=15),
        excess_of_H,
        figures=["8"],
        needs="points of plates H and L that reach G = 86.4 kg/(m² s)",
        basis="measurement",
        reason="Rounding to tens, and 2 % in reading each of the two values.",
    )
    for quantity, symbol in paper.SYMBOLS.items():
        figures = paper.PARITY[quantity]
        stated = (f"{COMPARED[n][1]}: {span(BANDS[n], 'g', True)} %" for n in figures)
        chapter.claim(
            f"{quantity}-bands",
            "§3.3.3",
            f"The authors' calculated {symbol} lies within their bands of the measured one.",
            holds("; ".join(stated), tolerance=f"±{READING_ERROR} percentage points"),
            within_bands,
            figures=figures,
            basis="measurement",
            reason="The error of reading a parity plot.",
            note="The paper does not define its error, so either sign will do, over the "
            "measured or the calculated value. This tests their plots, not their sums. Each plot's "
            "table has its lowest and highest error.",
        )
    chapter.verdicts()
