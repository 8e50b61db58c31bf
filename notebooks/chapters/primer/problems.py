"""The practice problems."""

from functools import partial
from typing import Any

from twophase import groups, reduction, saturation, single_phase

from . import chapter


def void_fraction() -> None:
    sat = saturation("R134a", T=278.15)

    def quality(G: float, q: float, z: float, D: float = 0.01) -> Any:
        return reduction.quality_along_tube(sat, G=G, q=1e3 * q, D=D, z=z)

    def void(slip: str = "zivi", **given: float) -> Any:
        return groups.void_fraction(sat, quality(**given), slip)

    chapter.practice(
        "a little vapour",
        "Saturated liquid enters a 10 mm tube at G = {G} kg/(m² s) and is heated at {q} "
        "kW/m². Take i_lv = 195 kJ/kg and ρ_l/ρ_v = 74.6. Find Zivi's void fraction "
        "after {z} m.",
        {"G": [200, 250, 300, 350, 400], "q": [4, 6, 8, 10], "z": [0.5, 0.75, 1]},
        void,
        steps=lambda G, q, z: [
            f"x = 4qz/(G D i_lv) = 4 × {q}000 × {z}/({G} × 0.01 × 195000) = {quality(G, q, z):.4f}.",
            "Zivi's slip ratio is 74.6^(1/3) = 4.21.",
            f"α = 1/[1 + (4.21/74.6)(1 − x)/x] = {void(G=G, q=q, z=z):.3f}.",
        ],
        slips={
            "That is the quality. Go on to the void fraction.": quality,
            "That is with no slip. Zivi's slip ratio is the cube root of ρ_l/ρ_v.": (
                partial(void, slip="homogeneous")
            ),
            "The energy balance takes the diameter, not the radius.": (
                partial(void, D=0.005)
            ),
            "You have q in kW/m² but i_lv in J/kg.": (
                lambda G, q, z: void(G=G, q=q / 1e3, z=z)
            ),
        },
    )


def liquid_alone() -> None:
    def h_l(G: float, x: float, D: float) -> Any:
        return single_phase.h_liquid_alone(saturation("R134a", T=278.15), G, x, D / 1e3)

    chapter.practice(
        "the liquid alone",
        "Find h_l at G = {G} kg/(m² s) and x = {x}, in a tube of {D} mm. The liquid has "
        "μ = 250 µPa s, k = 0.0898 W/(m K) and Pr = 3.77.",
        {"G": [400, 450, 500, 550, 600], "x": [0.1, 0.2, 0.3, 0.4], "D": [10, 12, 14]},
        h_l,
        "W/(m² K)",
        steps=lambda G, x, D: [
            f"Re_l = G(1 − x)D/μ = {G} × {1 - x:.1f} × {D / 1e3}/0.000250 = {G * (1 - x) * D / 0.250:.0f}.",
            f"Nu = 0.023 Re^0.8 Pr^0.4 = {h_l(G, x, D) * D / 1e3 / 0.0898:.1f}.",
            f"h_l = Nu k/D = {h_l(G, x, D):.0f} W/(m² K).",
        ],
        slips={
            "That is h_lo. For h_l only the liquid's part flows: G(1 − x).": (
                lambda G, x, D: h_l(G, 0, D)
            ),
            "That is the Nusselt number. Multiply it by k/D.": (
                lambda G, x, D: h_l(G, x, D) * D / 1e3 / 0.0898
            ),
            "The liquid's share is 1 − x, not x.": lambda G, x, D: h_l(G, 1 - x, D),
        },
    )
