"""What Jeon, Kwon and Lee give, and the library's sums on it. No edit of the lesson reaches these."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.optimize import brentq

from twophase import condensation, groups, pressure_drop, saturation

from . import chapter

QUOTED = dict(chapter.values)
PLATES = chapter.printed("1").iloc[8:][["H", "M", "L"]].astype(float).T
PLATES.columns = ["gap", "pitch", "mm", "angle", "ridges", "length", "width", "area"]
GAP, WIDTH, LENGTH, SHEET = PLATES[["gap", "width", "length", "area"]].to_numpy()[0]
D_H, WALL = 2 * GAP, PLATES.mm["H"] / 1e3 / 15
G_RUN, P_RUN = QUOTED["condensing_G"], 1.4e6
COMPARED: dict[str, tuple[str, str, Callable[..., Any]]] = {
    "11": ("dp", "Traviss", pressure_drop.traviss_friction_1973),
    "12": ("dp", "Azer", pressure_drop.azer_1972),
    "13": ("dp", "Haraguchi", pressure_drop.haraguchi_1994),
    "14": ("h", "Traviss", condensation.traviss_1973),
    "15": ("h", "Shah", condensation.shah_1979),
}
BANDS = {n: (QUOTED[f"fig_{n}_low"], QUOTED[f"fig_{n}_high"]) for n in COMPARED}
PARITY = {"dp": ["11", "12", "13"], "h": ["14", "15"]}
SYMBOLS = {"dp": "Δp", "h": "h"}
_X = np.sin(np.arange(1, 400, 2) * np.pi / 800) ** 2  # qualities, crowded at both ends


def on_H_and_L(name: str) -> np.ndarray:
    """The text quotes plate H, and by how many percent it exceeds plate L."""
    return chapter.quoted[name].si / np.array([1, 1 + QUOTED[f"{name}_gain"] / 100])


RUN = {"h": on_H_and_L("condensing_h"), "dp": on_H_and_L("condensing_dp")}


def by_tube(figure: str, flux: float, p: float = P_RUN) -> float:
    """The mean h or the whole Δp, by the formula of one of Figs. 11 to 15."""
    quantity, _, local = COMPARED[figure]
    values = local(saturation("R22", p=p), G=flux, x=_X, D=D_H)
    mean = float(np.average(values, weights=np.sqrt(_X * (1 - _X))))
    return mean * LENGTH if quantity == "dp" else mean


def h_han_lee_kim() -> np.ndarray:
    """The quoted run, on plates H and L."""
    sat, both = saturation("R22", p=P_RUN), PLATES.loc[["H", "L"]]
    ridges = {"pitch": both.pitch, "angle_from_transverse_deg": both.angle}
    h = condensation.han_lee_kim_2003(sat, G=G_RUN / 2, x=0.5, D=D_H, **ridges)
    return np.asarray(h)


def h_flat_wall() -> float:
    """Kutateladze's wavy film, in the quoted run."""
    sat = saturation("R22", p=P_RUN)
    Re, weight = G_RUN / 2 * D_H / sat.mu_l, (sat.rho_l - sat.rho_v) * groups.GRAVITY
    ell = (sat.mu_l**2 / (sat.rho_l * weight)) ** (1 / 3)
    return float(Re / (1.08 * Re**1.22 - 5.2) * sat.k_l / ell)


def h_water(kg_per_min: float) -> float:
    """Eq. (4), in three channels."""
    water = saturation("water", T=301.15)
    Re = kg_per_min / 60 / (3 * GAP * WIDTH) * D_H / water.mu_l
    return float(0.2536 * Re**0.65 * water.Pr_l**0.4 * water.k_l / D_H)


def quality_left(p: float, flux: float, h: float, water: float, sheets: float) -> float:
    """The outlet quality with this water in kg/min; below 0 if it could take more."""
    sat, U = saturation("R22", p=p), 1 / (1 / h + WALL + 1 / h_water(water))
    capacity = water / 60 / 3 * saturation("water", T=301.15).cp_l
    UA = U * sheets * SHEET * np.array([1, 2, 1]) / 4  # of each water channel
    heat = capacity * (sat.T - 293.15) * -np.expm1(-UA / capacity).sum()
    return 1 - heat / (flux * 2 * GAP * WIDTH * sat.i_lv)


def water_for_quoted_run(h: float, sheets: float) -> float:
    """The kg/min that would condense it all, with half G."""
    return brentq(lambda flow: quality_left(P_RUN, G_RUN / 2, h, flow, sheets), 1, 100)
