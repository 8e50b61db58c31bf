"""The chapter's practice problems."""

from collections.abc import Callable
from functools import partial
from typing import Any

from twophase import reduction

from . import chapter


def reduce_a_run() -> None:
    # These numbers set each slip well apart from the answer, and from the other slips.
    def h_r(
        flow: float,
        T_out: float,
        T_sat: float,
        h_w: float,
        mean: Callable[..., Any] = reduction.lmtd,
        wall: float = 0.0006 / 15,
        F: float = 0.89,
    ) -> float:
        Q = flow / 60 * 4180 * (T_out - 20)
        U = Q / (0.288 * F * mean(T_sat - 20, T_sat - T_out))
        return float(reduction.film_coefficient(U=U, h_other=h_w, wall_resistance=wall))

    def steps(flow: float, T_out: float, T_sat: float, h_w: float) -> list[str]:
        Q, ends = flow / 60 * 4180 * (T_out - 20), (T_sat - 20, T_sat - T_out)
        mean = reduction.lmtd(*ends)
        U = Q / (0.288 * 0.89 * mean)
        return [
            f"The water takes Q = ({flow:g}/60) × 4180 × ({T_out:g} − 20) = {Q:.0f} W.",
            f"The ends differ by {ends[0]:g} and {ends[1]:g} K: ΔT_LMTD = {mean:.3f} K.",
            f"By eq. (3), U = {Q:.0f}/(0.288 × 0.89 × {mean:.3f}) = {U:.0f} W/(m² K).",
            f"By eq. (2), 1/h_r = 1/{U:.0f} − 1/{h_w:g} − 0.0006/15.",
            f"So h_r = {h_r(flow, T_out, T_sat, h_w):.0f} W/(m² K).",
        ]

    chapter.practice(
        "reduce a run",
        "R-22 condenses at {T_sat} °C while {flow} kg/min of water warms from 20 to "
        "{T_out} °C. The area is 0.288 m², and F = 0.89. The wall is 0.6 mm thick, with "
        "k = 15 W/(m K). The water has c_p = 4180 J/(kg K) and h_w = {h_w} W/(m² K). Find h_r.",
        {
            "flow": [3.4, 3.5, 3.6, 3.7, 3.8],
            "T_out": [34, 34.2],
            "T_sat": [36, 36.3],
            "h_w": [5000, 5500, 6000],
        },
        h_r,
        "W/(m² K)",
        steps=steps,
        slips={
            "That is U. Take away the other two resistances.": (
                lambda h_w, **run: h_r(**run, h_w=1e12, wall=0)
            ),
            "Use the logarithmic mean of the two differences, not the plain mean.": (
                partial(h_r, mean=lambda first, second: (first + second) / 2)
            ),
            "The wall has a resistance too: t/k.": partial(h_r, wall=0),
            "Allow for the end effect: U = Q/(A F ΔT_LMTD).": partial(h_r, F=1),
        },
    )


def least_water() -> None:
    def least(G: float, channels: int, T_in: float) -> float:
        return 60 * G * channels * 0.002 * 0.115 * 171e3 / (4180 * (36.3 - T_in))

    def steps(G: float, channels: int, T_in: float) -> list[str]:
        flow, water = G * channels * 0.002 * 0.115, least(G, channels, T_in)
        return [
            f"The R-22 flow is {channels} × {G:g} × 0.002 × 0.115 = {flow:.4f} kg/s.",
            f"It gives up Q = {flow:.4f} × 171,000 = {flow * 171e3:.0f} W.",
            f"At best the water warms to 36.3 °C, which is by {36.3 - T_in:.1f} K.",
            f"So the least flow is 60 Q/(4180 × {36.3 - T_in:.1f}) = {water:.2f} kg/min.",
        ]

    chapter.practice(
        "the least cooling water",
        "Saturated R-22 vapour condenses completely at 36.3 °C, where its latent heat is "
        "171 kJ/kg. It flows in {channels} channels, each 2 mm by 115 mm and each carrying "
        "{G} kg/(m² s). Water enters at {T_in} °C, with c_p = 4180 J/(kg K). What is the "
        "least flow of water that could do this, however large the exchanger?",
        {"G": [30, 40, 50, 60, 70], "channels": [2, 3, 4, 5], "T_in": [15, 20, 25]},
        least,
        "kg/min",
        steps=steps,
        slips={
            "That is for one channel.": lambda G, T_in, **_: least(G, 1, T_in),
            "That is in kg/s.": lambda **given: least(**given) / 60,
        },
    )
