"""The lesson's plots and tables, and the numbers that its prose quotes."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from twophase import boiling, catalog, datasets, pressure_drop, saturation, tube
from twophase.comparison import predict, rank
from twophase.notebook import glue, number
from twophase.plots import Axis, condition, panels
from twophase.properties import Saturation

from . import chapter

Model = Callable[..., Any]
QUALITIES = np.linspace(0.001, 0.99, 300)


def fluid_name(sat: Saturation) -> str:
    name = re.sub(r"^R(?=\d)", "R-", sat.fluid).replace("CarbonDioxide", "CO₂")
    return name.lower() if name.isalpha() and name.istitle() else name


def described(sat: Saturation, **flow: float) -> str:
    given = (condition(*each) for each in ({"T_sat": float(sat.T)} | flow).items())
    return f"For {fluid_name(sat)} at {', '.join(given)}"


def whole_tube(sat: Saturation, G: float, q: float, D: float, x: float) -> str:
    """A sentence on what pressure drop does to the tube, or on why the flow cannot exist."""
    friction = pressure_drop.muller_steinhagen_heck_1986
    flow: dict[str, Any] = {"G": G, "q": q, "D": D, "friction": friction}
    if np.isnan(tube.march(sat, **flow, L=D, x_in=x, steps=1).x).all():
        return f"But this flow cannot exist: at x = {x:g} it is past choking. Lower G."
    length = G * D * sat.i_lv / (4 * q)
    for _ in range(5):  # a flow that ends early needs shorter steps
        run = tube.march(sat, **flow, L=length, steps=200)
        if (last := np.isfinite(run.x).sum() - 1) > 40:
            break
        length /= 4
    if run.x[last] < 0.97:
        return (
            f"But so long a tube cannot exist: after about {number(run.z[last], 2)} m the flow would choke, or "
            "use up its pressure. The numbers here hold only for a short piece of it."
        )
    fall = number(sat.T - np.asarray(run.sat.T)[last], 2)
    lost = number(run.dp[last] / 1e3, 2)
    return f"Over its length the tube loses {lost} kPa, and so cools by {fall} K."


def our_tube(sat: Saturation, G: float, q: float, D: float, x: float, L: float) -> None:
    glue(fluid=fluid_name(sat), T=f"{np.round(sat.T - 273.15, 2):zg}".replace("-", "−"))
    glue(p=float(sat.p) / 1e3, i_lv=float(sat.i_lv) / 1e3)
    glue(density_ratio=float(sat.rho_l / sat.rho_v))
    fate = whole_tube(sat, G, q, D, x)
    glue(length_to_dry=L, warning=fate if "cannot exist" in fate else "")
    chapter.provenance(sat)


def void(void_fraction: Model, zivi_slip: Model, sat: Saturation, G: float) -> None:
    x = QUALITIES
    alpha = void_fraction(sat, x, zivi_slip(sat))
    glue(half_full=number(float(np.interp(0.5, alpha, x)), 2))
    axes = ("x", Axis("void fraction $\\alpha$")), ("x", Axis("speed", "m/s"))
    figure, (space, speed) = panels(*axes)
    space.line(x, void_fraction(sat, x, 1), "homogeneous")
    space.line(x, alpha, "Zivi")
    speed.line(x, G * x / (sat.rho_v * alpha), "vapour (Zivi)")
    speed.line(x, G * (1 - x) / (sat.rho_l * (1 - alpha)), "liquid (Zivi)")
    for panel in (space, speed):
        panel.ax.legend()
    chapter.figure(
        figure,
        "A little vapour fills much of the tube (left), so both phases must speed up (right). "
        f"{described(sat, G=G)}.",
        "Left, void fraction climbs steeply at low quality. Right, both speeds rise, the vapour's faster.",
        label="fig_void_fraction",
    )


def worked_case(chen: Model, sat: Saturation, **flow: float) -> None:
    steps, rounds = chen(sat, **flow)
    properties = {"ρ_l": sat.rho_l, "ρ_v": sat.rho_v, "μ_l": sat.mu_l, "μ_v": sat.mu_v}
    properties |= {"k_l": sat.k_l, "cp_l": sat.cp_l, "Pr_l": sat.Pr_l}
    properties |= {"σ": sat.sigma, "i_lv": sat.i_lv}
    given = ", ".join(f"{name} = {number(float(v))}" for name, v in properties.items())
    case = f"{described(sat, **flow)}. All else is in SI units: {given}."
    first = pd.DataFrame({"step": list(steps), "value": map(float, steps.values())})
    chapter.table(first, f"What needs no guess. {case}", label="table_chen")
    shown = pd.DataFrame(rounds, dtype=float).rename(lambda n: n + 1)
    shown = shown[(shown.index <= 4) | (shown.index == len(shown))]
    caption = "The first rounds, and the last. Units are K, Pa and W/(m² K)."
    chapter.table(shown.reset_index(names="round"), caption, label="table_rounds")
    h, nucleate = shown.iloc[-1][["h", "S h_pool"]]
    glue(x=f"{flow['x']:g}", h_here=h / 1e3, nucleate_share=round(100 * nucleate / h))


def two_terms(chen: Model, sat: Saturation, **flow: float) -> None:
    sweeps = {"x": QUALITIES[QUALITIES <= 0.9], "q": np.geomspace(300, 1e5, 60)}
    titles = [condition("q", flow["q"]), condition("x", flow["x"])]
    figure, row = panels(("x", "h"), ("q", "h"), titles=titles, share_y=True)
    for panel, (name, at) in zip(row, sweeps.items(), strict=True):
        steps, (*_, last) = chen(sat, **flow | {name: at})
        panel.line(at, last["h"], "total", color="black")
        panel.line(at, steps["F h_l"], "convective, $F\\,h_l$", key=0, linestyle="-.")
        panel.line(at, last["S h_pool"], "nucleate, $S\\,h_{pool}$", key=1)
        panel.line(at, steps["h_l"], "liquid alone, $h_l$", key=2, linestyle=":")
    row[1].log("x")
    chapter.figure(
        figure,
        "Left: along the tube, convection gains on nucleate boiling. Right: only the nucleate part answers to "
        f"the heat flux. {described(sat, G=flow['G'], D=flow['D'])}. Chen fitted water and organic liquids in "
        "vertical flow, so this only illustrates.",
        "Chen's total coefficient and its two parts, against quality and against heat flux.",
        label="fig_chen",
    )


def dryout() -> None:
    kattan = datasets.load("kattan_1998_r134a")
    figure, (panel,) = panels(("x", "h"))
    for G, series in kattan.groupby("G", sort=False):
        T, q, D = series[["T_sat", "q", "D"]].iloc[0]
        h = boiling.wojtan_2005(saturation("R134a", T=T), G=G, q=q, x=QUALITIES, D=D)
        panel.line(QUALITIES, h, key=G, linestyle="-", linewidth=1.2)
    panel.points(kattan, "x", "h", by="G")
    panel.ax.plot([], [], "ko", mfc="none", ms=4.5, label="hollow: past dryout")
    panel.ax.plot([], [], "k", lw=1.2, label="lines: Wojtan (2005)")
    panel.ax.legend(loc="upper left", frameon=False, fontsize=9)
    fluxes = ", ".join(f"{q / 1e3:g}" for q in kattan.q.unique())
    chapter.figure(
        figure,
        "R-134a boiling at 4.4 °C in a 10.92 mm tube. Near the end h falls. The points were read from a "
        f"redrawn plot, whose nominal heat fluxes are {fluxes} kW/m², from the fastest series to the slowest.",
        "Three series of measured h rise and then drop near a quality of 0.9, as do the computed lines.",
        label="fig_dryout",
    )
    middle = kattan[kattan.G == 199]
    peak, last = middle.iloc[middle.h.argmax()], middle.iloc[-1]
    glue(peak_h=peak.h / 1e3, peak_x=f"{peak.x:.2f}")
    glue(last_h=last.h / 1e3, last_x=f"{last.x:.2f}")


def condensing(shah: Model) -> None:
    dobson, warm = datasets.load("dobson_1998_r134a"), saturation("R134a", T=308.15)
    ratio = shah(warm, dobson.G, dobson.x, dobson.D) / dobson.h
    share = 100 * ratio.groupby(dobson.G).mean()
    film = number(1e6 * warm.k_l / dobson.h[dobson.G == 75].mean(), 2)
    glue(slow=round(share[75]), fast=round(share[650]), film=film)
    figure, (panel,) = panels(("x", "h"))
    figure.set_figheight(3.2)
    for flux in dobson.G.unique():
        line = shah(warm, flux, QUALITIES, dobson.D.iloc[0])
        panel.line(QUALITIES, line, f"Shah (1979), {condition('G', flux)}", key=flux)
    panel.points(dobson, "x", "h", by="G")
    chapter.figure(
        figure,
        "R-134a condensing at 35 °C in a 7.04 mm tube; the fluid travels from right to left. Shah's lines roughly "
        "follow the two fast series, although these are above his range of mass flux, and miss the slow one. The "
        "points were read from a redrawn plot.",
        "Three series of measured h rise with quality. The lowest lies far above its computed line.",
        label="fig_condensation",
    )


def price(multiplier: float, cooling: float, sat: Saturation, **flow: float) -> None:
    glue(multiplier=float(multiplier), cooling=number(cooling, 2))
    glue(x_of_friction=f"{flow['x']:g}", whole_tube=whole_tube(sat, **flow))


def scores(method: Model, points: pd.DataFrame, e: "pd.Series[float]") -> None:
    name = catalog.title(method.__name__)
    rivals = ["chen_1966", "shah_1982", "gungor_winterton_1987", "cooper_1984"]
    ranking = rank(predict(points, "boiling", [*rivals, "wojtan_2005"]))
    shown = ranking.drop(columns=["within_20", "within_30", "out_of_range"])
    chapter.deviations(shown, "Five correlations on these points.")
    axes = ("measured h", "predicted h"), ("x", Axis("error $e$", "%"))
    titles = ["Parity plot", "The same errors against quality"]
    figure, (parity, errors) = panels(*axes, titles=titles)
    for _, series in points.assign(e=e).groupby("G", sort=False):
        label = condition("G", series.G.iloc[0])
        parity.markers(series.h, series.h * (1 + series.e / 100), label)
        errors.markers(series.x, series.e, label)
    parity.parity()
    errors.ax.axhline(0, color="black", linewidth=0.8)
    chapter.figure(
        figure,
        f"{name} against the measurements. A perfect correlation would put every marker on the solid lines.",
        "A parity plot with error bands, and errors against quality that fall into separate series.",
        label="fig_errors",
    )
    glue(scored=name, ad=number(e.mean(), 2), md=number(e.abs().mean(), 2))
