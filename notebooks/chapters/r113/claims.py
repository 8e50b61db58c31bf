"""The paper's statements, judged. Nothing here comes from the notebook."""

import numpy as np
import pandas as pd

from twophase import groups, saturation, single_phase
from twophase.claims import Finding, Stated, at_most, between, holds, no_difference
from twophase.deviations import deviation
from twophase.notebook import span
from twophase.units import from_si

from . import chapter, paper, points
from .paper import BORE, LENGTH, ROOM


def verdicts() -> None:
    _energy_balance()
    _boiling_numbers()
    _martinelli_parameter()
    _flow_patterns()
    _liquid_coefficient()
    _tenfold_gain()
    _misprints()
    chapter.verdicts()


def _energy_balance() -> None:
    rise = paper.runs().rise.max()
    printed_rise = 4e-4 * paper.table_3_1(mended=False).Bo.max() * LENGTH / BORE
    chapter.claim(
        "energy-balance",
        "§2.1, §3.3, §4.1, Table 3.1",
        "The runs of Table 3.1, heated over 4 m, keep their liquid up to about the outlet.",
        at_most(1, text="an outlet quality of about 1 at most"),
        {
            "saturated inlet": rise,
            "inlet at 20 °C": paper.inlet_quality(ROOM) + rise,
            "inlet at −35 °C, nearly frozen": paper.inlet_quality(238.15) + rise,
        },
        basis="paper",
        reason="A bound on the highest outlet quality.",
        note=f"The paper's own boiling numbers give a highest rise of {printed_rise:.2f}, so our properties are "
        "not the cause. We take q on the bore; on the outer surface, as the list of symbols has it, the balance "
        "is further out. "
        + (
            points.outlet_qualities()
            or "The paper's Fig. 4.1 plots the authors' own outlet qualities, and may show which number is wrong."
        ),
    )


def _boiling_numbers() -> None:
    printed, mended = (
        1e4 * table.q / (1e6 * table.G * 1e-4 * table.Bo)  # eq. (3.7) solved for γ
        for table in (paper.table_3_1(mended=False), paper.table_3_1(mended=True))
    )
    latent, ours = printed.median(), float(from_si(paper.inlet().i_lv, "kcal/kg"))
    chapter.claim(
        "table-3-1",
        "Table 3.1",
        "The boiling numbers of Table 3.1 follow from its G and q by eq. (3.7).",
        no_difference("the table's median latent heat", "%", margin=0.1),
        deviation(printed, latent),
        corrected=("two digits mended", deviation(mended, latent)),
        basis="paper",
        reason="Rounding of three entries of four figures. At one pressure, every row must imply one latent heat.",
        misprint="Row 2 has the boiling number 3.005, likely for 3.605, and row 6 the heat flux 5.566, for the "
        "5.666 of §3.3.1.",
        note=f"The rows imply {latent:.2f} kcal/kg. CoolProp has {ours:.2f}.",
        digits=2,
    )


def _martinelli_parameter() -> None:
    inlet, x = paper.inlet(), np.linspace(0.1, 0.9, 9)
    liquid = single_phase.colburn((1 - x) / inlet.mu_l) * (1 - x) ** 2 / inlet.rho_l
    vapour = single_phase.colburn(x / inlet.mu_v) * x**2 / inlet.rho_v  # G and D cancel
    with_0_9 = groups.martinelli_tt(inlet, x) / np.sqrt(liquid / vapour)
    chapter.claim(
        "eq-3-8",
        "eq. (3.8)",
        "Eq. (3.8) is Lockhart and Martinelli's parameter for two turbulent phases.",
        between(1, 1, margin=0.001, text="its ratio to the definition is 1"),
        with_0_9 * (1 / x - 1) ** (0.5 - 0.9),
        corrected=("0.9 as the first exponent", with_0_9),
        basis="derivation",
        misprint="Eq. (3.8) has the exponent 0.5 on (1 − x)/x, where its other two exponents go with 0.9.",
        reason="An identity, worked from the two friction gradients at qualities from 0.1 to 0.9.",
    )


def _flow_patterns() -> None:
    begins = paper.patterns_begin()
    in_order = bool((begins.slug < begins.annular).all())
    chapter.claim(
        "slug-then-annular",
        "§4.1",
        "On Baker's map the runs pass from liquid through slug flow to annular flow.",
        holds("liquid, slug and annular flow"),
        {
            "dispersed flow counted as annular": Finding(
                in_order, f"slug flow turns annular at x = {span(begins.annular)}"
            ),
            "counted apart": Finding(
                in_order and bool(begins.dispersed.isna().all()),
                f"a further pattern begins at x = {span(begins.dispersed)}",
            ),
        },
        basis="properties",
        depends_on="whether the authors' chart parts dispersed from annular flow, as our curve fit does",
        needs="the boundaries that the authors drew on their map",
        reason="An order of patterns.",
        note="“Slug” is our reading of a word that the scan garbles (斜り流). On our fit, plug or bubbly flow "
        f"comes first, up to x = {span(begins.slug, 1)}.",
    )


def _liquid_coefficient() -> None:
    liquids = {f"at {t} °C": saturation("R113", T=273.15 + t) for t in (20, 50)}
    liquids["saturated"] = paper.inlet()

    def excess(filed: pd.DataFrame) -> dict[str, np.ndarray]:
        G, h = filed.groupby("G").h.mean().reset_index().to_numpy().T
        return {
            name: deviation(h, single_phase.h_liquid_only(liquid, G, BORE))
            for name, liquid in liquids.items()
        }

    limit = -chapter.values["liquid_deviation"]
    chapter.claim(
        "fig-3-2",
        "§3.2",
        "At each mass flux the liquid's mean measured h is within about 20 % of Dittus and Boelter's.",
        no_difference("Dittus and Boelter", "%", margin=limit),
        excess,
        basis="measurement",
        figures=["3.2"],
        depends_on="the liquid's temperature, which is not given",
        reason="The paper's own limit, which it writes as −20 %.",
        digits=2,
    )


def _tenfold_gain() -> None:
    ten, (low, high) = chapter.values["enhancement"], points.ABOUT_TEN
    chapter.claim(
        "ten-times",
        "§3.4, §5",
        "In the nucleate and transition regions, h is about ten times that of the whole flow as liquid.",
        Stated(low, high, f"about {ten:g}", f"{low} to {high}"),
        points.median_gains,
        basis="measurement",
        figures=["3.6"],
        depends_on="where the transition region ends, which is not given",
        needs="points at a quality below 0.3",
        reason="A round figure: nearer to 10 than to 5 or 20 on a logarithmic axis.",
        note="If the tabulated heat flux is too high, so is the paper's ratio.",
        digits=2,
    )


def _misprints() -> None:
    chapter.misprint(
        "List of symbols",
        "It puts q on the outer surface and q₀ on the inner, and the reverse is likely meant.",
        "Eq. (3.5) solves conduction in the wall only if q₀ is on the outer surface.",
    )
    chapter.misprint(
        "Eq. (3.2)",
        "The bend's term lacks its coefficient ξ.",
        "The list of symbols places ξ in this equation. The text gives it no value, so we take 1.",
    )
    chapter.misprint(
        "§3.3.2",
        "Boiling is called developed above 3×10³ kcal/(m² hr), likely for 3×10⁴.",
        "The text describes results on both sides of this flux, but every run of Table 3.1 lies above 3×10³.",
    )
