"""The practice problems, each in the paper's tube and at its inlet pressure."""

from twophase import boiling, groups, reduction, single_phase
from twophase.notebook import number
from twophase.units import from_si, to_si

from . import chapter, paper
from .paper import BORE


def outlet_quality() -> None:
    inlet = paper.inlet()
    latent = float(from_si(inlet.i_lv, "kcal/kg"))

    def answer(G: float, q: float, L: float, x_in: float, D: float = BORE) -> float:
        flux, heat = to_si(1e6 * G, "kg/m2hr"), to_si(1e4 * q, "kcal/m2hr")
        return float(
            reduction.quality_along_tube(inlet, G=flux, q=heat, D=D, z=L, x_in=x_in)
        )

    def steps(G: float, q: float, L: float, x_in: float) -> list[str]:
        Bo = 1e4 * q / (1e6 * G * latent)
        return [
            f"The old units cancel in Bo = q/(G i_lv) = {1e4 * Bo:.3f}×10⁻⁴.",
            f"Δx = 4 Bo L/D = 4 Bo × {L:g}/{BORE:g} = {4 * Bo * L / BORE:.3f}.",
            f"Add the inlet's {number(x_in, 2)}: x = {answer(G, q, L, x_in):.3f}.",
        ]

    chapter.practice(
        "the outlet quality, in old units",
        "R-113 enters a tube of 7.1 mm bore at G = {G}×10⁶ kg/(m² hr), with an equilibrium quality of {x_in}. "
        "A length of {L} m is heated at q = {q}×10⁴ kcal/(m² hr). The latent heat is "
        f"{latent:.2f} kcal/kg. What is the outlet quality?",
        {
            "G": [1.8, 2.2, 2.6],
            "q": [2.5, 3, 3.5],
            "L": [2, 2.4, 2.8],
            "x_in": [-0.05, -0.1, -0.15],
        },
        answer,
        steps=steps,
        slips={
            "That is the rise in quality. Add the inlet's, which is negative.": (
                lambda x_in, **run: answer(x_in=0, **run)
            ),
            "The inlet quality is negative: subcooling lowers the outlet quality.": (
                lambda x_in, **run: answer(x_in=-x_in, **run)
            ),
            "Use the diameter in 4 Bo L/D, not the radius.": (
                lambda **run: answer(D=BORE / 2, **run)
            ),
        },
    )


def wall_superheat() -> None:
    inlet = paper.inlet()

    def answer(G: float, q: float, x: float) -> float:
        h = boiling.pujol_stenning_1969(inlet, G=G, q=1e3 * q, x=x, D=BORE)
        return float(1e3 * q / h)

    def steps(G: float, q: float, x: float) -> list[str]:
        Re, h_LO = G * BORE / inlet.mu_l, single_phase.h_liquid_only(inlet, G, BORE)
        Bo, X = groups.boiling_number(inlet, G, 1e3 * q), groups.martinelli_tt(inlet, x)
        dT = answer(G, q, x)
        return [
            f"Re = {Re:.0f} and Pr = {inlet.Pr_l:.2f}, so h_LO = {h_LO:.0f} W/(m² K).",
            f"10⁴ Bo = {1e4 * Bo:.3f}, and by eq. (3.8) 1/X_tt = {1 / X:.3f}.",
            f"h_TP = 0.90 [10⁴ Bo + 4.45 (1/X_tt)^0.37] h_LO = {1e3 * q / dT:.0f} W/(m² K).",
            f"ΔT = q/h_TP = {dT:.2f} K.",
        ]

    chapter.practice(
        "the wall superheat",
        f"R-113 boils at the paper's inlet pressure of {inlet.p / 1e3:.1f} kPa, in a bore of 7.1 mm, at "
        "G = {G} kg/(m² s), q = {q} kW/m² and x = {x}. What is the wall superheat by Pujol-Stenning?",
        {"G": [450, 550, 650, 750], "q": [20, 30, 40, 50], "x": [0.1, 0.15, 0.2, 0.25]},
        answer,
        "K",
        steps=steps,
        slips={
            "The base is h_LO, the whole flow as liquid: use G in Re, not G(1 − x).": (
                lambda G, q, x: answer(G, q, x) / (1 - x) ** 0.8
            ),
            "The first exponent in X_tt is 0.9, not 0.5.": (
                lambda G, q, x: answer(G, q, 1 / (1 + (1 / x - 1) ** (0.5 / 0.9)))
            ),
            "That is the wall temperature in °C. The superheat is q/h alone.": (
                lambda **point: answer(**point) + inlet.T - 273.15
            ),
        },
    )
