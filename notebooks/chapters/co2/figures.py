"""The chapter's figures and tables. A caption takes its conditions from the same arguments as its numbers."""

from collections.abc import Callable, Mapping
from itertools import cycle
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from twophase import boiling, datasets, flow_pattern, pressure_drop
from twophase.deviations import deviation
from twophase.notebook import glue, number, span
from twophase.plots import COLOURS, Axis, condition, panels, plain
from twophase.properties import Saturation, saturation
from twophase.schematics import Schematic

from . import chapter, paper

Formula: TypeAlias = Callable[..., Any]


def in_words(**conditions: float) -> str:
    """Such as "T = 0 °C, G = 800 kg/(m² s)"."""
    return ", ".join(map(condition, conditions, conditions.values()))


def point(sat: Saturation, **flow: float) -> str:
    fluid = sat.fluid.replace("CarbonDioxide", "CO₂")
    return f"{fluid} at {in_words(T_sat=float(sat.T), **flow)}"


def _at(table: pd.DataFrame, **conditions: float) -> pd.DataFrame:
    wanted = np.isclose(table[list(conditions)], list(conditions.values()))
    return table.loc[np.asarray(wanted.all(axis=1))]


def _nearest_0_C(runs: pd.DataFrame) -> float:
    return min(runs.T_sat, key=lambda T: abs(T - 273.15))


def rig() -> None:
    loop = Schematic(height=46)
    loop.pipe(
        [(9, 6), (9, 30), (94, 30), (94, 6), (9, 6)],
        arrows=[(9, 27), (94, 16), (66, 6), (27, 6)],
    )
    loop.box((9, 6), "gear pump", (13, 6))
    loop.box((9, 18), "sub-chiller", (13, 6))
    loop.box((21, 30), "preheater", (12, 6))
    loop.box((60, 30), "test section: 7.75 mm bore, 5 m long", (55, 4), highlight=True)
    loop.box((80, 6), "main chiller", (15, 6))
    loop.box((48, 6), "mass flow meter", (19, 6))
    loop.ax.plot(
        [33, 33, 87, 87], [32, 42, 42, 32], color="#555555", linewidth=1, zorder=1
    )
    loop.box((60, 42), "DC supply: 500 A, 30 V", (26, 5))
    loop.ax.vlines(
        [37 + 5.45 * n for n in range(10)], 24.5, 27.6, "black", linewidth=0.8
    )
    loop.label((60, 22), "10 stations, 4 wall thermocouples each")
    loop.ax.vlines(range(35, 86, 10), 32.4, 34.5, "black", linewidth=1.6)
    loop.label((60, 36.5), "pressure sensors, 1 m apart")
    chapter.figure(
        loop.figure,
        "The loop, drawn from the paper's description of its Figs. 1 and 2. The pump's place in it is our guess.",
        "A closed loop: pump, sub-chiller, preheater, electrically heated test tube, main chiller, flow meter.",
        label="fig_rig",
    )


def refrigerants(T_sat: float, waking_superheat: Formula) -> None:
    fluids = {name: saturation(name, T=T_sat) for name in ("CO₂", "R-134a", "ammonia")}
    rows = (
        {
            "fluid": name,
            "p [MPa]": sat.p / 1e6,
            "p/p_crit": sat.p_r,
            "σ [mN/m]": sat.sigma * 1e3,
            "ρ_l/ρ_v": sat.rho_l / sat.rho_v,
            "μ_l [µPa s]": sat.mu_l * 1e6,
            "ΔT for r = 1 µm [K]": waking_superheat(sat, r=1e-6),
        }
        for name, sat in fluids.items()
    )
    caption = f"Three refrigerants at {in_words(T_sat=T_sat)}."
    chapter.table(pd.DataFrame(rows), caption, label="table_refrigerants")
    chapter.provenance(*fluids.values())


def two_fluids(
    two_parts: Formula, fluids: Mapping[str, Saturation], run: Mapping[str, Any]
) -> None:
    titles = [
        f"{plain(name)}, {in_words(T_sat=float(sat.T))}" for name, sat in fluids.items()
    ]
    figure, made = panels(*[("x", "h")] * len(fluids), titles=titles, share_y=True)
    for panel, sat in zip(made, fluids.values(), strict=True):
        convective, nucleate = two_parts(sat, **run)
        panel.line(run["x"], convective + nucleate, "their sum, $h$", color="black")
        panel.line(run["x"], nucleate, "nucleate part")
        panel.line(run["x"], convective, "convective part")
    made[0].ax.set_ylim(bottom=0)
    chapter.figure(
        figure,
        f"The two parts of h by Gungor and Winterton, at {in_words(G=run['G'], q=run['q'], D=run['D'])}.",
        "Panels of h against quality. The sum sinks a little for CO₂, and climbs steeply for ammonia.",
        label="fig_two_fluids",
    )


def reach(runs: pd.DataFrame) -> None:
    T_sat = _nearest_0_C(runs)
    table = _at(runs, T_sat=T_sat).pivot_table("x_out", "G", "q")
    table = table.rename(index="{:g}".format, columns=lambda q: f"q = {q / 1e3:g}")
    chapter.table(
        table.reset_index(),
        f"The quality after {runs.L.iloc[0]:g} m at {in_words(T_sat=T_sat, D=runs.D.iloc[0])}, by G in "
        "kg/(m² s) and q in kW/m². A dash is a run that was not made. Above 1 the liquid runs out, unless it "
        "enters subcooled.",
        ".2f",
        label="table_reach",
    )
    chapter.printed_table(
        "1", "The paper's Table 1, its conditions, as printed.", rows=0
    )
    glue(n_runs=len(runs), n_upper=int((runs.x_out >= paper.BRANCH).sum()))


def mass_flux(power_law: Formula, runs: pd.DataFrame) -> None:
    held = {"T_sat": _nearest_0_C(runs), "q": runs.q.min()}
    sat = saturation("CO2", T=held["T_sat"])
    figure, (panel,) = panels(("x", "h"))
    for _, run in _at(runs, **held).iterrows():
        x = np.geomspace(run.x_out / 10, min(run.x_out, paper.BRANCH), 40)
        style = "-" if run.x_out < paper.BRANCH else ":"
        h = power_law(sat, G=run.G, q=run.q, x=x, D=run.D)
        panel.line(x, h, in_words(G=run.G), linestyle=style)
    panel.ax.set(xlim=(0, None), ylim=(0, None))
    chapter.figure(
        figure,
        f"The power law at {in_words(**held, D=runs.D.iloc[0])}, from each run's first station to its last. A "
        "dotted run goes on past x = 0.3, so the paper does not offer this branch for it.",
        "Curves of h against quality, one for each mass flux. The faster the flow, the further left its curve.",
        label="fig_mass_flux",
    )


def branches(upper_C: Formula, q: float, q_c: float, widest: float) -> None:
    figure, (panel,) = panels(("x", Axis("$C$ in eq. (1)")))
    panel.ax.axhspan(376 / widest, 376 * widest, color="0.9", zorder=0)
    panel.line([0, 1], 376, "lower branch", color="black")
    for guess in dict.fromkeys([q_c, 1.5 * q, q]):
        x = paper.BRANCH * (q / guess) ** 2 + np.geomspace(1e-9, 1, 300)
        label = f"upper branch, $q_c$ = {guess / 1e3:g} kW/m²"
        panel.line(x, upper_C(x, q, guess), label + " (off the plot)" * int(x[0] > 1))
    panel.ax.set(xlim=(0, 1), ylim=(1, 1000))
    panel.log("y")
    chapter.figure(
        figure,
        f"The two branches at {in_words(q=q)}, with guesses for q_c. To agree with the lower branch, the upper "
        "must stay in the grey band.",
        "C against quality on a logarithmic axis. The lower branch is level. Each upper curve plunges through it.",
        label="fig_branches",
    )


def flow_map() -> None:
    """The paper's runs on the library's map."""
    sat, heat_fluxes = saturation("CO2", T=273.15), [30e3, 60e3]
    titles = [in_words(q=q) for q in heat_fluxes]
    figure, made = panels(*[("x", "G")] * 2, titles=titles, share_y=True)
    for panel, q in zip(made, heat_fluxes, strict=True):
        lines = flow_pattern.cheng_boundaries(sat, q=q, D=paper.BORE, G_max=1400)
        panel.line(*lines.pop("wetted | dryout"), "dryout begins", color=COLOURS[1])
        mist = lines.pop("dryout | mist")
        panel.line(*mist, "mist begins", color=COLOURS[1], linestyle="--")
        for line in lines.values():
            panel.line(*line, color="0.45", linewidth=0.8)
        for _, run in _at(paper.runs(), T_sat=273.15, q=q).iterrows():
            label = "a run, from inlet to outlet"
            panel.line([0, run.x_out], run.G, label, linestyle="-")
        for _, run in _at(paper.hard_runs(), T_sat=273.15, q=q).iterrows():
            panel.quoted(run.stated, run.G, run.words.replace(" ", "\n"), (-11, 4))
        panel.ax.set(xlim=(0, 1), ylim=(0, 1400))
        panel.ax.grid(False)
        for x, G, pattern in [
            (0.08, 700, "inter-\nmittent"),
            (0.31, 500, "annular"),
            (0.5, 105, "stratified-wavy"),
            (0.9, 1100, "mist"),
        ]:
            panel.ax.text(x, G, pattern, ha="center", va="center", size=8, color="0.25")
    chapter.figure(
        figure,
        "The paper's runs at 0 °C on Cheng's map. More heat carries a run to a higher quality, and moves dryout "
        "to a lower one. Stars mark where the paper reports dryout. At 60 kW/m² mist follows dryout at once, so "
        "the two orange lines merge. The small regions at the lower left are slug and stratified flow.",
        "Two maps of mass flux against quality. Level lines for the runs cross the dryout line at high heat flux.",
        label="fig_flow_map",
    )


def dryout(dryout_quality: Formula) -> None:
    runs = paper.hard_runs()
    sat, flows = saturation("CO2", T=runs.T_sat), runs[["G", "q"]].assign(D=paper.BORE)
    settings = {
        "T_sat [°C]": (runs.T_sat - 273.15).round(),
        "G [kg/(m² s)]": runs.G,
        "q [kW/m²]": runs.q / 1e3,
    }
    qualities = {
        "the paper": runs.words.str.replace(" ", "\xa0"),
        "Cheng (2008)": dryout_quality(sat, **flows),
        "Kim-Mudawar (2013)": boiling.kim_mudawar_dryout_2013(sat, **flows),
        "tube ends": runs.x_out,
    }
    chapter.table(
        pd.DataFrame(settings | qualities),
        "The quality at which dryout begins, and at which the paper's tube ends. Kim and Mudawar's formula, made "
        "for small channels, is a second opinion.",
        dict.fromkeys(settings, "g") | dict.fromkeys(qualities, ".2f"),
        label="table_dryout",
    )


def today(methods: Mapping[str, Formula]) -> None:
    sweeps = {"q": {"T_sat": 273.15, "G": 1200}, "T_sat": {"G": 1000, "q": 60e3}}
    titles = [in_words(**held) for held in sweeps.values()]
    styles = dict(zip(methods, cycle(["-", ":", "--", "-."])))
    figure, made = panels(*[("x", "h")] * 2, titles=titles, share_y=True)
    for panel, (varied, held) in zip(made, sweeps.items(), strict=True):
        for place, run in _at(paper.runs(), **held).reset_index().iterrows():
            sat, label = saturation("CO2", T=run.T_sat), condition(varied, run[varied])
            x = np.linspace(0.02, min(run.x_out, 0.99), 200)
            panel.line([], [], label, key=place, linestyle="-")
            for name, h_of in methods.items():
                h = h_of(sat, G=run.G, q=run.q, x=x, D=paper.BORE)
                panel.line(x, h, key=place, linestyle=styles[name])
    for name, style in styles.items():
        made[-1].line([], [], plain(name), color="black", linestyle=style)
    made[0].ax.set_ylim(0, 1.35 * made[0].ax.get_ylim()[1])  # room for the legends
    for panel in made:
        panel.ax.legend(ncols=2, loc="upper right", frameon=False, fontsize=9)
    chapter.figure(
        figure,
        "Today's methods along the runs of the paper's Figs. 4b and 5b, as far as its tube reaches.",
        "Two panels of h against quality. At high heat flux only Cheng's lines collapse.",
        label="fig_today",
    )


def pressure_drops(choi_drop: Formula, runs: pd.DataFrame) -> None:
    """Each run by the metre, at one temperature, and over its whole length."""
    T_sat, (q, D, L) = _nearest_0_C(runs), runs[["q", "D", "L"]].iloc[0]
    titles = [f"By the metre, {in_words(T_sat=T_sat)}", f"Over {L:g} m"]
    figure, (left, right) = panels(("x", "dpdz"), ("G", "dp"), titles=titles)
    growth = []
    for _, run in _at(runs, T_sat=T_sat).iterrows():
        x = np.linspace(0, min(run.x_out, 1), 6)
        step = L / 5 * x[-1] / run.x_out
        drops = choi_drop(saturation("CO2", T=T_sat), run.G, x[:-1], x[1:], D, step)
        left.line((x[:-1] + x[1:]) / 2, drops / step, in_words(G=run.G))
        growth.append(drops[-1] / drops[0])
    for _, alike in runs[runs.x_out <= 1].groupby("T_sat"):
        T = alike.T_sat.iloc[0]
        drops = choi_drop(saturation("CO2", T=T), alike.G, 0, alike.x_out, D, L)
        right.line(alike.G, drops, in_words(T_sat=T))
    left.ax.set_ylim(bottom=0)
    right.ax.set_ylim(bottom=0)
    chapter.figure(
        figure,
        f"Choi's formula at {in_words(q=q, D=D)}. The loss grows with quality and mass flux, and falls as the "
        "CO₂ warms.",
        "Left, pressure gradient against quality, by mass flux. Right, pressure drop against mass flux, by "
        "temperature.",
        label="fig_pressure_drop",
    )
    glue(dp_growth=span(growth))


def sintef() -> None:
    folders = "sintef_2000_co2_temperature", "sintef_2000_co2_mass_flux"
    points = pd.concat(map(datasets.load, folders), ignore_index=True)
    points["dpdz"] = points.dp / points.L
    sweeps = {"T_sat": {"G": 300.0}, "G": {"T_sat": 283.15}}
    titles = [in_words(**held) for held in sweeps.values()]
    figure, made = panels(*[("x", "dpdz")] * 2, titles=titles, share_y=True)
    for panel, (varied, held) in zip(made, sweeps.items(), strict=True):
        for _, series in _at(points, **held).sort_values("x").groupby(varied):
            label = condition(varied, series[varied].iloc[0])
            panel.line(
                series.x, _friedel(series), key=label, linestyle="-", linewidth=1
            )
            panel.markers(series.x, series.dpdz, label)
    made[-1].line([], [], "Friedel (1979)", color="0.4", linewidth=1)
    made[0].ax.set(ylim=(0, None))
    miss = np.abs(deviation(_friedel(points), points.dpdz)).mean()
    chapter.figure(
        figure,
        f"SINTEF's {len(points)} measurements (markers), {in_words(D=points.D.iloc[0])}, each taken as pure "
        f"friction. Friedel's correlation (lines) misses them by {number(miss, 2)} % on average.",
        "Measured pressure gradient against quality, at three temperatures and at three mass fluxes.",
        label="fig_sintef",
    )


def _friedel(points: pd.DataFrame) -> Any:
    sat = saturation("CO2", T=points.T_sat)
    return pressure_drop.friedel_1979(sat, **points[["G", "x", "D"]])
