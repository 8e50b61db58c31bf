"""The chapter's practice problem."""

from twophase import boiling
from twophase.notebook import number
from twophase.properties import saturation

from . import chapter
from .paper import BORE


def wall_superheat() -> None:
    sat = saturation("CO2", T=273.15)

    def superheat(G: float, q: float, x: float, D: float = BORE) -> float:
        return 1e3 * q / float(boiling.lee_2007(sat, G=G, q=1e3 * q, x=x, D=D))

    def steps(G: float, q: float, x: float) -> list[str]:
        Re, Bo = G * BORE / sat.mu_l, 1e3 * q / (G * sat.i_lv)
        Co = (1 / x - 1) ** 0.8 * (sat.rho_v / sat.rho_l) ** 0.5
        Nu = 376 * Re**0.7 * Bo**0.8 * Co**0.4
        return [
            f"Re = G D/μ_l = {Re:.0f}, and Bo = q/(G i_lv) = {number(float(Bo))}.",
            f"Co = (1/x − 1)^0.8 (ρ_v/ρ_l)^0.5 = {Co:.3f}.",
            f"Nu = 376 Re^0.7 Bo^0.8 Co^0.4 = {Nu:.0f}.",
            f"h = Nu k_l/D = {Nu * sat.k_l / BORE / 1e3:.2f} kW/(m² K).",
            f"The superheat is q/h = {superheat(G, q, x):.2f} K.",
        ]

    chapter.practice(
        "the wall superheat at a station",
        "CO₂ boils at 0 °C in the 7.75 mm tube, with G = {G} kg/(m² s) and q = {q} kW/m². Use the lower branch of "
        "eq. (1) to find the wall superheat q/h where x = {x}. "
        f"Take ρ_l = {sat.rho_l:.0f} and ρ_v = {sat.rho_v:.1f} kg/m³, μ_l = {sat.mu_l * 1e6:.1f} µPa s, "
        f"k_l = {sat.k_l:.4f} W/(m K) and i_lv = {sat.i_lv / 1e3:.1f} kJ/kg.",
        {
            "G": [800, 900, 1000, 1100, 1200],
            "q": [16, 18, 20],
            "x": [0.08, 0.1, 0.12, 0.14],
        },
        superheat,
        "K",
        steps=steps,
        slips={
            "Re takes all the flow as liquid here: GD/μ_l, with no (1 − x).": (
                lambda G, q, x: superheat(G, q, x) / (1 - x) ** 0.7
            ),
            "Re and Nu take the diameter, not the radius.": (
                lambda G, q, x: superheat(G, q, x, BORE / 2)
            ),
            "Bo has no unit: with q in kW/m², put i_lv in kJ/kg.": (
                lambda G, q, x: superheat(G, q, x) * 1e3**0.8
            ),
        },
    )
