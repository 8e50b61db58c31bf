"""The practice problems."""

from functools import partial
from typing import Any

import numpy as np

from twophase import boiling, reduction, saturation

from . import chapter
from .paper import BORE, LENGTH


def quality() -> None:
    sat = saturation("R717", T=278.15)

    def at_station(G: float, power: float, z: float, D: float = BORE) -> Any:
        q = reduction.heat_flux(power=power, D=D, L=LENGTH)
        return reduction.quality_along_tube(sat, G=G, q=q, D=D, z=z)

    chapter.practice(
        "the quality at a station",
        "Saturated liquid ammonia at 5 °C enters the paper's tube (bore 3 mm, heated length 2 m) at G = {G} "
        "kg/(m² s). The whole tube takes {power} W. What is the quality {z} m from the inlet? "
        f"The latent heat is {sat.i_lv / 1e3:.0f} kJ/kg.",
        {
            "G": [150, 200, 250, 300],
            "power": [500, 700, 900, 1100],
            "z": [0.6, 0.8, 1.4, 1.7],
        },
        at_station,
        steps=lambda G, power, z: [
            f"The mass flow is G π D²/4 = {1e3 * G * np.pi * BORE**2 / 4:.3f} g/s.",
            f"Before the station it takes {power} × {z}/2 = {power * z / 2:.0f} W.",
            f"So x = heat/(mass flow × i_fg) = {at_station(G, power, z):.4f}.",
        ],
        slips={
            "That is the outlet's quality. Only part of the power goes in before the station.": (
                lambda G, power, z: at_station(G, power, LENGTH)
            ),
            "The flow area is πD²/4. Did you take the diameter for the radius?": (
                partial(at_station, D=2 * BORE)
            ),
        },
    )


def multiplier() -> None:
    sat = saturation("R717", T=278.15)
    parts = partial(boiling.choi_oh_parts, sat, q=60e3, D=BORE, reading="standard_x")

    def steps(G: float, x: float) -> list[str]:
        Re_f, Re_g = G * (1 - x) * BORE / sat.mu_l, G * x * BORE / sat.mu_v
        found = parts(G=G, x=x)
        return [
            f"Re_f = {Re_f:.0f}, so the liquid is laminar, and f_f = {16 / Re_f:.4f}.",
            f"Re_g = {Re_g:.0f}, so the vapour is turbulent, and f_g = {0.079 * Re_g**-0.25:.5f}.",
            f"X = (f_f/f_g)^0.5 × {1 - x:.2f}/{x} × (ρ_g/ρ_f)^0.5 = {found.X:.4f}.",
            f"With C = 12, φ_f² = 1 + 12/X + 1/X² = {found.phi2:.1f}.",
        ]

    # With a turbulent liquid G would cancel, and many variants would share an answer.
    chapter.practice(
        "the two-phase multiplier",
        "Ammonia flows in a 3 mm tube at G = {G} kg/(m² s) and x = {x}. "
        f"Take ρ_f = {sat.rho_l:.0f} and ρ_g = {sat.rho_v:.2f} kg/m³, μ_f = {sat.mu_l * 1e6:.0f} and "
        f"μ_g = {sat.mu_v * 1e6:.2f} µPa s. Re is G(1 − x)D/μ_f for the liquid and GxD/μ_g for the vapour, "
        "and f is 16/Re below 2300 and 0.079/Re^0.25 above. With X from its definition, what is φ_f²?",
        {"G": [60, 80, 100, 120, 140], "x": [n / 100 for n in range(25, 71, 3)]},
        lambda G, x: parts(G=G, x=x).phi2,
        steps=steps,
        slips={
            "That is eq. (7) as printed.": lambda G, x: (
                parts(G=G, x=x, reading="printed").phi2
            ),
            "That is φ_f. Square it.": lambda G, x: parts(G=G, x=x).phi2 ** 0.5,
            "That is X. Go on to eq. (6).": lambda G, x: parts(G=G, x=x).X,
            "The liquid is laminar, so C is not 20.": (
                lambda G, x: parts(G=G, x=x).phi2 + 8 / parts(G=G, x=x).X
            ),
        },
    )
