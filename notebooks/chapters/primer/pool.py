"""The boiling curve of a pool of water, which the lesson shows before its formulas."""

from collections.abc import Callable
from typing import Any

import ht
import numpy as np
from CoolProp.CoolProp import PropsSI

from twophase import saturation
from twophase.groups import GRAVITY
from twophase.notebook import glue, number
from twophase.plots import panels

from . import chapter


def climb(w: Any, dT: float) -> float:
    water = w.rho_l, w.rho_v, w.mu_l, w.k_l, w.cp_l, w.i_lv, w.sigma
    return float(dT * ht.Rohsenow(*water, Te=dT, Csf=0.013, n=1))


def peak(w: Any) -> float:
    return float(ht.Zuber(w.sigma, w.i_lv, w.rho_l, w.rho_v, K=0.149))


def boiling_curve() -> None:
    w: Any = saturation("water", p=101325)
    warm_wall, hot_wall = np.geomspace(0.5, 100, 600), np.geomspace(100, 2500, 200)
    beta = PropsSI("isobaric_expansion_coefficient", "P", w.p, "Q", 0, "Water")
    buoyancy = GRAVITY * beta * warm_wall * w.rho_l**2 * w.Pr_l / w.mu_l**2
    convection = 0.15 * w.k_l * buoyancy ** (1 / 3) * warm_wall
    wetted, q_max = np.maximum(convection, [climb(w, dT) for dT in warm_wall]), peak(w)
    rising, blanketed = wetted <= q_max, q_film(hot_wall)
    dT_peak = np.interp(q_max, wetted, warm_wall)
    dT_burnt = np.interp(q_max, blanketed, hot_wall)
    figure, (curve,) = panels(("dT", "q"))
    curve.line(warm_wall[rising], wetted[rising], "wall wet", key=0)
    shown = blanketed <= 1.6 * q_max
    curve.line(hot_wall[shown], blanketed[shown], "wall dry", key=1, linestyle="-")
    ends = [dT_peak, hot_wall[0]], [q_max, blanketed[0]]
    curve.line(*ends, "transition (a sketch)", color="0.4", linestyle="--")
    arrow = {"arrowstyle": "->", "color": "0.2"}
    top = q_max / 1e3
    curve.ax.annotate("", (dT_burnt, top), (dT_peak, top), arrowprops=arrow)
    for text, dT, q in [
        ("natural convection", 1.6, 0.35),
        ("nucleate\nboiling", 3.2, 90),
        ("critical heat flux", 3.4, 1.15 * top),
        ("burnout", 130, 1.15 * top),
        ("Leidenfrost point", 40, 8),
        ("film boiling", 520, 50),
    ]:
        curve.ax.text(dT, q, text, fontsize=9)
    curve.log()
    chapter.figure(
        figure,
        "The boiling curve of water at 1 atm. The wet branch is for a plate, and the dry one is Bromley's "
        "formula for a 20 mm rod, with radiation; it is stretched far at the top right. We drew the dashed "
        "line, and chose where it ends.",
        "Heat flux against superheat rises to a peak, falls, and rises again. An arrow joins the branches.",
        label="fig_boiling_curve",
    )
    glue(dT_peak=number(dT_peak, 2), dT_burnt=f"{round(dT_burnt, -2):.0f}")


def at_three_pressures(rohsenow: Callable[..., Any], zuber: Callable[..., Any]) -> None:
    figure, (curve,) = panels(("dT", "q"))
    figure.set_figheight(2.8)
    dT = np.geomspace(0.1, 1000, 3000)
    for bar in (1, 10, 50):
        w = saturation("water", p=bar * 1e5)
        q = rohsenow(w, dT)
        curve.line(dT, np.where((q > 1e4) & (q <= zuber(w)), q, np.nan), f"{bar} bar")
    curve.log()
    chapter.figure(
        figure,
        "The code above, for water at three pressures. Each line is Rohsenow's climb, up to the peak flux.",
        "Three lines of heat flux against superheat. A higher pressure moves the line left, and its end up.",
        label="fig_climb",
    )


def q_film(dT: Any, d: float = 0.02, emissivity: float = 0.8) -> Any:
    """Bromley's film boiling on a rod, with three quarters of the radiation."""
    w: Any = saturation("water", p=101325)
    names = "conductivity", "Dmass", "Cpmass", "viscosity"
    k, rho, cp, mu = (PropsSI(n, "T", w.T + dT / 2, "P", w.p, "Water") for n in names)
    lift = k**3 * rho * (w.rho_l - rho) * GRAVITY * (w.i_lv + 0.8 * cp * dT)
    radiated = emissivity * 5.670e-8 * ((w.T + dT) ** 4 - w.T**4)
    return 0.62 * (lift / (mu * dT * d)) ** 0.25 * dT + 0.75 * radiated
