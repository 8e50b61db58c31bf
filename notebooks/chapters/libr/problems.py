"""The practice problems."""

from twophase import absorption, reduction

from . import chapter
from .paper import D_OUT, LENGTH


def film_coefficient() -> None:
    def from_readings(
        T_cw_out: float,
        T_sol_in: float,
        T_sol_out: float,
        area: float = 0.6032,
        h_cw: float = 7000,
    ) -> float:
        dT_lm = reduction.lmtd(T_sol_in - T_cw_out, T_sol_out - 28)
        U = 0.25 * 4180 * (T_cw_out - 28) / (area * dT_lm)
        return float(reduction.film_coefficient(U=U, h_other=h_cw))

    def reduction_steps(
        T_cw_out: float, T_sol_in: float, T_sol_out: float
    ) -> list[str]:
        Q, top, bottom = (
            0.25 * 4180 * (T_cw_out - 28),
            T_sol_in - T_cw_out,
            T_sol_out - 28,
        )
        dT_lm = reduction.lmtd(top, bottom)
        h_sol = from_readings(T_cw_out, T_sol_in, T_sol_out)
        return [
            f"Eq. (3): Q_c = 0.25 × 4180 × ({T_cw_out} − 28) = {Q:.0f} W.",
            f"Eq. (5): the ends differ by {top:.1f} and {bottom:.1f} K, so ΔT_lm = {dT_lm:.2f} K.",
            f"Eq. (4): A = 24 π × 0.016 × 0.5 = 0.6032 m², so U = {Q / (0.6032 * dT_lm):.0f} W/(m² K).",
            f"Eq. (6): h_sol = 1/(1/U − 1/7000) = {h_sol:.0f} W/(m² K).",
        ]

    chapter.practice(
        "the film's coefficient",
        "These readings are made up. Solution enters the absorber at {T_sol_in} °C and leaves at {T_sol_out} °C. "
        "The coolant, 0.25 kg/s with c_p = 4180 J/(kg K), warms from 28 °C to {T_cw_out} °C. There are 24 tubes, "
        "each 0.5 m long and 16 mm across. Take h_cw = 7000 W/(m² K), and neglect the wall. Find h_sol.",
        {
            "T_sol_in": [41, 41.5, 42, 42.5],
            "T_sol_out": [33.5, 34, 34.5, 35],
            "T_cw_out": [31.2, 31.6, 32, 32.4],
        },
        from_readings,
        "W/(m² K)",
        steps=reduction_steps,
        slips={
            "That is U. Take away the coolant's resistance, by eq. (6).": lambda **run: (
                from_readings(**run, h_cw=1e12)
            ),
            "The streams run against each other: pair the solution's inlet with the coolant's outlet.": (
                lambda T_cw_out, T_sol_in, T_sol_out: from_readings(
                    T_cw_out, T_sol_out, T_sol_in
                )
            ),
            "A tube's area is π d L, with the diameter and not the radius.": lambda **run: (
                from_readings(**run, area=0.6032 / 2)
            ),
        },
    )


def using_the_correlation() -> None:
    liquid = absorption.libr_solution(T=314.15, w=0.58)

    def by_equation_8(
        flow: float, microns: float, sides: int = 2, unit: float = 1
    ) -> float:
        Re = absorption.film_reynolds(liquid, Gamma=flow / 1e3 / sides / LENGTH)
        bare = absorption.cho_2002(Re=Re, roughness=0, D=D_OUT, reading="inferred")
        Nu = bare * (1 + unit * microns / D_OUT) ** 0.107
        return Nu * liquid.k / liquid.viscous_length

    def correlation_steps(flow: float, microns: float) -> list[str]:
        h_sol = by_equation_8(flow, microns)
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
        by_equation_8,
        "W/(m² K)",
        steps=correlation_steps,
        slips={
            "Only half of the flow runs down each side of the tube.": lambda **run: (
                by_equation_8(**run, sides=1)
            ),
            "Put ε in metres, like d, before you multiply by 10⁶.": lambda **run: (
                by_equation_8(**run, unit=1e6)
            ),
            "You have left out the factor 10⁶.": lambda **run: by_equation_8(
                **run, unit=1e-6
            ),
        },
    )
