"""The lesson's plots and small tables, and the numbers that its prose quotes."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from twophase import boiling, pressure_drop, reduction, saturation, tube
from twophase.deviations import deviation
from twophase.notebook import glue, span
from twophase.plots import condition, panels
from twophase.properties import Saturation

from . import chapter, paper
from .paper import BORE, LENGTH, READINGS, TYPICAL, Model, title

FRICTION = pressure_drop.muller_steinhagen_heck_1986
# What Figs. 5 to 7 vary, and the runs.
SWEEPS: dict[str, tuple[str, dict[str, Any]]] = {
    "5": ("G", {"T_sat": [278.15], "q": [70e3], "G": [100.0, 200.0, 400.0]}),
    "6": ("q", {"T_sat": [278.15], "q": [30e3, 60e3], "G": [150.0]}),
    "7": ("T_sat", {"T_sat": paper.TEMPERATURES, "q": [60e3], "G": [150.0]}),
}


def three_fluids(confinement: Model) -> None:
    fluids = {name: saturation(name, T=278.15) for name in ("ammonia", "R-134a", "CO₂")}
    rows = [
        (name, confinement(s, BORE), s.i_lv / 1e3, s.k_l, s.rho_l / s.rho_v, s.p_r)
        for name, s in fluids.items()
    ]
    heads = ["", "N_conf", "i_fg [kJ/kg]", "k_f [W/(m K)]", "ρ_f/ρ_g", "p/p_crit"]
    chapter.table(
        pd.DataFrame(rows, columns=heads),
        "Three refrigerants at 5 °C in the paper's 3 mm tube. i_fg is the latent heat, and k_f the conductivity.",
    )
    chapter.provenance(*fluids.values())


def properties() -> None:
    chapter.printed_table("3", "The paper's Table 3: saturated ammonia.", rows=0)
    *_, mu_f, _, _, sigma = chapter.printed("3").astype(float).to_numpy().T
    today = saturation("R717", T=paper.TEMPERATURES)
    glue(mu_excess=span(deviation(1e-6 * mu_f, today.mu_l), ".0f"))
    glue(sigma_excess=span(deviation(1e-3 * sigma, today.sigma), ".0f"))


def conditions() -> None:
    chapter.printed_table("1", "The paper's Table 1: the test conditions.", rows=0)
    chapter.printed_table("2", "The paper's Table 2: the uncertainties.", rows=0)


def _in_words(sat: Saturation, flow: Mapping[str, Any]) -> str:
    given: dict[str, Any] = {"T_sat": sat.T, **flow}
    held = [condition(name, v) for name, v in given.items() if np.ndim(v) == 0]
    return f"{sat.fluid} at {', '.join(held)}"


def worked_case(
    terms: Model, sat: Saturation, here: dict[str, float], reading: str
) -> None:
    """Every intermediate number, in both readings and in the one that is chosen."""
    columns = {}
    for key in (*paper.BOTH, reading):
        found = terms(sat, **here, reading=key)
        columns[READINGS[key]] = {k: float(v) for k, v in found.items()}
    chapter.table(
        pd.DataFrame(columns).reset_index(names="step"),
        f"A worked case, for a calculator. {_in_words(sat, here)}. Take ρ_f = {sat.rho_l:.1f} and "
        f"ρ_g = {sat.rho_v:.4g} kg/m³, μ_f = {1e6 * sat.mu_l:.1f} and μ_g = {1e6 * sat.mu_v:.4g} µPa s, "
        f"k_f = {sat.k_l:.4f} W/(m K), Pr = {sat.Pr_l:.3f}, i_fg = {sat.i_lv / 1e3:.0f} kJ/kg, "
        f"p/p_crit = {sat.p_r:.4g} and M = {1e3 * sat.molar_mass:.2f}. Coefficients are in W/(m² K).",
        ".5g",
        label="table_terms",
    )
    flow: dict[str, Any] = {"G": here["G"], "D": here["D"], "x_in": here["x"]}
    if np.isnan(tube.march(sat, **flow, q=0, L=1e-6, friction=FRICTION).x[0]):
        chapter.say(
            "This flow cannot exist: it would choke before it reached this quality."
        )
    chapter.printed_table("5", "The paper's Table 5: the whole correlation.", rows=0)


def correlation(figure: Figure, sat: Saturation, along: dict[str, Any]) -> None:
    for ax in figure.axes:
        ax.legend()
    chapter.figure(
        figure,
        f"Choi and Oh's correlation. {_in_words(sat, along)}. Note the logarithmic axes. Steps and dips "
        "mark a phase passing between laminar and turbulent flow.",
        "Left, two readings that lie far apart, with Shah's curve for scale. Right, the two terms and their sum.",
        label="fig_correlation",
    )


def _gradient(runs: pd.DataFrame, friction: Model = FRICTION) -> Any:
    inlet = saturation("R717", T=runs.T_sat)
    tubes = tube.march(inlet, G=runs.G, q=runs.q, D=BORE, L=LENGTH, friction=friction)
    return tubes.dp[:, -1] / LENGTH


def pressure_drops() -> None:
    """The paper's Figs. 3 and 4, and a model of them."""
    name = "Müller-Steinhagen and Heck's friction"
    chapter.replot("3", "4", model=_gradient, model_name=name)
    runs = paper.every(T_sat=278.15, G=np.linspace(150, 500, 8), q=[20e3, 30e3, 40e3])
    inlet, doubling, cooling = saturation("R717", T=278.15), [], []
    for model in (FRICTION, pressure_drop.friedel_1979):
        hotter = runs.assign(q=2 * runs.q)
        doubling.append(_gradient(hotter, model) / _gradient(runs, model))
        hardest = tube.march(inlet, G=500, q=80e3, D=BORE, L=LENGTH, friction=model)
        cooling.append(278.15 - np.min(hardest.sat.T))
    glue(doubling=span(doubling), cooling=span(cooling))
    if chapter.has("3", "4"):
        return
    titles = ["Inlet at 5 °C", "$q$ = 40 kW/m²"]
    figure, two = panels(*[("G", "dpdz")] * 2, titles=titles, share_y=True)
    varied = {"q": [20e3, 30e3, 40e3, 60e3, 80e3], "T_sat": paper.TEMPERATURES}
    for panel, (by, values) in zip(two, varied.items(), strict=True):
        for value in values:
            held = {"T_sat": 278.15, "q": 40e3} | {by: value}
            runs = paper.every(**held, G=np.linspace(50, 500, 10))
            panel.line(runs.G, _gradient(runs), condition(by, value))
        panel.ax.legend()
    chapter.figure(
        figure,
        f"A model of the whole tube's pressure drop per metre, with {name}. More heat makes more vapour, and "
        "colder vapour is thinner; both make it faster. Runs that would boil dry are left out.",
        "Two panels of pressure gradient against mass flux: five heat fluxes, and three inlet temperatures.",
        label="fig_pressure_drop",
    )


def _sweep(model: Model, figure: str) -> pd.DataFrame:
    """A model's h by quality, in each run of one of the paper's figures, as far as the last station."""
    varied, runs = SWEEPS[figure]
    grid = paper.every(**runs, D=BORE, x=np.linspace(0.02, 0.95, 250))
    state = saturation("R717", T=grid.T_sat)
    last = reduction.quality_along_tube(state, **grid[["G", "q", "D"]], z=1.9)
    grid["h"] = np.where(grid.x <= last, paper.evaluate(model, grid), np.nan)
    return grid.pivot(index="x", columns=varied, values="h")


def heat_transfer() -> None:
    """The paper's Figs. 5 to 7, and Shah's correlation in their conditions."""
    chapter.replot(
        *paper.LOCAL,
        model=lambda runs: paper.evaluate(boiling.shah_1982, runs),
        model_name="Shah (1982)",
    )
    if chapter.has(*paper.LOCAL):
        return
    titles = ["5 °C, $q$ = 70 kW/m²", "5 °C, $G$ = 150", "$G$ = 150, $q$ = 60 kW/m²"]
    figure, three = panels(*[("x", "h")] * 3, titles=titles, columns=3, share_y=True)
    for panel, (name, (varied, runs)) in zip(three, SWEEPS.items(), strict=True):
        h = _sweep(boiling.shah_1982, name)
        for index, value in enumerate(runs[varied]):
            panel.line(h.index, h[value], condition(varied, value), key=index)
        panel.ax.set(xlim=(0, 1), ylim=(0, 60))
        panel.ax.legend(loc="upper left", fontsize=8)
    chapter.figure(
        figure,
        "Shah's correlation in the conditions of the paper's Figs. 5 to 7; the mass fluxes on the left are our "
        "choice. In the middle its curves for two heat fluxes merge, as the paper describes. We assume saturated "
        "liquid at the inlet, and end each line at the tube's last station, or at x = 0.95.",
        "Three panels of h rising with quality: for three mass fluxes, two heat fluxes and three temperatures.",
        label="fig_trends",
    )


def responses(ours: Mapping[str, Model]) -> None:
    """How each method's h answers to the three conditions, beside what the paper says."""
    said = chapter.values
    gain = f"+{said['heat_flux_gain_low']:g} to +{said['heat_flux_gain_high']:g}"
    columns = {
        "G doubled, x < 0.4": ("5", 0, 0.4, "slight"),
        "G doubled, x > 0.4": ("5", 0.4, 1, "a rise"),
        "q doubled, x < 0.35": ("6", 0, 0.35, gain),
        "q doubled, x > 0.35": ("6", 0.35, 1, "none"),
        "5 K warmer": ("7", 0, 1, f"about +{said['temperature_gain']:g}"),
    }
    rows = [["The paper's text", *(words for *_, words in columns.values())]]
    shah = {name: getattr(boiling, name) for name in ("shah_1982", "shah_2022")}
    for name, model in {**shah, **ours}.items():
        steps = {
            n: 100 * _sweep(model, n).pct_change(axis=1, fill_method=None)
            for n in SWEEPS
        }
        changes = [steps[n].loc[a:b].mean().mean() for n, a, b, _ in columns.values()]
        rows.append([title(name), *changes])
    chapter.table(
        pd.DataFrame(rows, columns=["", *columns]),
        "The mean change of h, in percent, when one condition changes. Our runs are short: the second column is "
        "for G = 100 and 200 alone, and the fourth ends near x = 0.4. We take the paper's 15 to 20 % to be for "
        "the whole rise from 30 to 60 kW/m².",
        "+.0f",
        label="table_responses",
    )
    sat, flow = saturation("R717", T=278.15), TYPICAL | {"x": 0.3}
    three = paper.table_4().loc[["Shah", "Gungor-Winterton", "Wattelet"]]
    h = [getattr(boiling, name)(sat, **flow) / 1e3 for name in three.library]
    glue(level=span(h / (1 + three.AD / 100)))
