"""The practice problem."""

from functools import partial

from twophase import absorption

from . import chapter
from .paper import D_OUT, LENGTH


def using_the_correlation() -> None:
    liquid = absorption.libr_solution(T=314.15, w=0.58)

    def answer(flow: float, microns: float, sides: int = 2, unit: float = 1) -> float:
        Re = absorption.film_reynolds(liquid, Gamma=flow / 1e3 / sides / LENGTH)
        bare = absorption.cho_2002(Re=Re, roughness=0, D=D_OUT, reading="inferred")
        Nu = bare * (1 + unit * microns / D_OUT) ** 0.107
        return Nu * liquid.k / liquid.viscous_length

    def correlation_steps(flow: float, microns: float) -> list[str]:
        h_sol = answer(flow, microns)
        Re = absorption.film_reynolds(liquid, Gamma=flow / 1e3)
        Nu = absorption.film_nusselt(liquid, h=h_sol)
        return [
            f"Eq. (9): Γ = ({flow / 1e3}/2)/0.5 kg/(m s), so Re_f = 4Γ/μ = {Re:.1f}.",
            f"Eq. (8): 1 + 10⁶ ε/d = {1 + microns / D_OUT:.1f}, so Nu = {Nu:.3f}.",
            f"The viscous length is (ν²/g)^(1/3) = {1e6 * liquid.viscous_length:.1f} µm.",
            f"Eq. (7): h_sol = Nu k over that length = {h_sol:.0f} W/(m² K).",
        ]

    chapter.practice(
        "using the correlation",
        "A flow of {flow} g/s of solution falls on a tube 0.5 m long and 16 mm across, whose roughness is "
        f"{{microns}} µm. Take ρ = {liquid.rho:.0f} kg/m³, μ = {1e3 * liquid.mu:.2f} mPa s, "
        f"k = {liquid.k:.3f} W/(m K) and g = 9.81 m/s². Find h_sol from eqs. (7) to (9), with the exponent 0.688.",
        {"flow": range(10, 60, 5), "microns": [0.4, 1, 2, 3, 5, 7]},
        answer,
        "W/(m² K)",
        steps=correlation_steps,
        slips={
            "Only half of the flow runs down each side.": partial(answer, sides=1),
            "Put ε in metres, like d, before you multiply.": partial(answer, unit=1e6),
            "You have left out the factor 10⁶.": partial(answer, unit=1e-6),
        },
    )
