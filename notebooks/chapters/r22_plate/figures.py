"""The lesson's results as figures, tables and numbers for its prose."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from twophase import condensation, datasets, groups, reduction, saturation
from twophase.comparison import complete, predict, rank
from twophase.deviations import deviation
from twophase.notebook import glue, number, span
from twophase.plots import Axis, Panel, panels, plain
from twophase.properties import Saturation

from . import chapter, paper
from .paper import D_H, G_RUN, P_RUN, RUN

Formula: TypeAlias = Callable[..., Any]


def water_balance(
    duty: Formula, heat_taken: Formula, readings: dict[str, float]
) -> None:
    flows, h = np.linspace(0.02, 8, 80) / 60, RUN["h"][1]
    at_1_4, at_1_6 = saturation("R22", p=P_RUN), saturation("R22", p=1.6e6)
    figure, (light, hard) = panels(
        *[(Axis("water flow", "kg/min", 1 / 60), Axis("heat", "kW", 1e3))] * 2,
        titles=["Lightest run: $G$ = 40, 1.6 MPa", "Hardest: the quoted run, plate L"],
    )
    for panel, sat, stated in ((light, at_1_6, 40), (hard, at_1_4, G_RUN)):
        for reading, part in readings.items():
            panel.line(flows, duty(sat, part * stated), f"heat to remove, {reading}")
        panel.ax.axvspan(1, 6, color="0.92", zorder=0, label="the paper's water flows")
        panel.ax.set(xlim=(0, 8), ylim=(0, 7.5))
    endless = heat_taken(at_1_6, h, flows, area=np.inf)
    light.line(flows, endless, "water takes, endless area", color="k", linestyle=":")
    hard.line(flows, heat_taken(at_1_4, h, flows), "water takes, this stack", color="k")
    chapter.figure(
        figure,
        "The water needed is where a black line (heat taken) crosses a coloured one.",
        "Two panels of heat against water flow, each with level lines for the duty.",
        label="fig_water_balance",
    )


def constructed_run(
    readings: dict[str, float],
    reduce_run: Formula,
    h_misread: Formula,
    errors: dict[str, float],
    uncertainty: Formula,
) -> None:
    reduced = reduce_run(**readings)
    T_in, T_out, T_sat = (readings[name] for name in ("T_in", "T_out", "T_sat"))
    shown = {"water [kg/min]": 60 * readings["flow"]}
    shown |= {"T_out [°C]": T_out - 273.15, "T_sat [°C]": T_sat - 273.15}
    chapter.table(
        pd.DataFrame([shown | reduced]),
        "Constructed readings, not measured. Q is in W, ΔT_LMTD in K, and the "
        "coefficients in W/(m² K).",
        label="table_constructed_run",
    )

    def loss(factor_on_U: float) -> str:
        return f"{100 * (1 - h_misread(factor_on_U, **readings) / reduced['h_r']):.0f}"

    superheated = float(reduction.lmtd(T_sat - T_in, T_sat + 5 - T_out))
    area = reduced["Q"] / (reduced["U"] * reduced["F"] * reduced["ΔT_LMTD"])
    glue(
        error_Q=f"{100 * errors.get('on_U', 0):g}",
        u_heat=f"{uncertainty(readings).get('on_U', 0):.0f}",
        F_run=f"{reduced['F']:.2f}",
        bias_F=loss(reduced["F"]),
        bias_area=loss(area / (6 * paper.SHEET)),
        bias_superheat=loss(reduced["ΔT_LMTD"] / superheated),
    )


def falling_film(h_film: Formula) -> None:
    sat, Re = saturation("R22", p=P_RUN), np.geomspace(10, 10_000, 150)
    run_Re = float(groups.reynolds_lo(sat, G_RUN / 2, D_H))
    h_wall, h_flat = h_film(sat, Re * sat.mu_l / D_H), h_film(sat, G_RUN / 2)
    figure, (panel,) = panels((Axis("film Reynolds number at the foot"), "h"))
    panel.line(Re, h_wall, "flat wall")
    panel.line(Re, h_wall[0] * (10 / Re) ** (1 / 3), "if the film stayed smooth")
    for edge, regime in ((10, "smooth"), (30, "wavy"), (1600, "turbulent")):
        panel.ax.axvline(edge, color="0.6", linewidth=0.8)
        panel.ax.text(edge * 1.08, 0.15, regime, size=9)
    panel.quoted(run_Re, RUN["h"][0], "plate H", (-8, 2))
    panel.quoted(run_Re, RUN["h"][1], "plate L", (-1, -24))
    panel.ax.set(xlim=(10, 10_000), ylim=(0, None))
    panel.log("x")
    chapter.figure(
        figure,
        "R-22 draining down a flat wall at 1.4 MPa. A thicker film insulates more, until "
        "turbulence stirs it. The stars are the quoted run.",
        "h falls with the Reynolds number to near plate L's star, and then rises.",
        label="fig_falling_film",
    )
    glue(run_Re=f"{round(run_Re, -2):.0f}", over_flat=f"{RUN['h'][0] / h_flat:.1f}")
    glue(h_flat=f"{h_flat:.0f}", h_smooth=f"{h_wall[0] * (10 / run_Re) ** (1 / 3):.0f}")


def worked_case(case: dict[str, Any], steps: Formula) -> None:
    sat = case["sat"]
    chapter.table(
        pd.DataFrame([{"Pr_l": sat.Pr_l} | steps(**case)]).astype(float),
        f"Traviss's h, step by step, at {sat.p / 1e6:.3g} MPa, x = {case['x']:g}, "
        f"D = {1e3 * case['D']:g} mm and {case['G']:g} kg/(m² s) in the channel. There "
        f"ρ_l = {sat.rho_l:.0f} and ρ_v = {sat.rho_v:.1f} kg/m³, μ_l = "
        f"{1e6 * sat.mu_l:.1f} and μ_v = {1e6 * sat.mu_v:.1f} µPa s, k_l = {sat.k_l:.4f} "
        f"W/(m K) and c_p = {sat.cp_l:.0f} J/(kg K). Then h = Nu k_l/D.",
        ".4g",
        label="table_worked_case",
    )


def in_a_tube(shah: Formula, traviss: Formula) -> None:
    """The lesson's two formulas, and four from the library, on measured points."""
    sets = [f"dobson_1998_{name}" for name in ("r22", "r134a", "three_fluids")]
    dobson = pd.concat(
        [complete(datasets.load(name)) for name in sets], ignore_index=True
    )
    papers = {"Shah, eqs. (7) and (8)": shah, "Traviss, eq. (9)": traviss}
    titles = ["Fast: R-22, $G$ = 650", "Slow: R-134a, $G$ = 75"]
    figure, pair = panels(("x", "h"), ("x", "h"), titles=titles)
    x = np.linspace(0.05, 0.92, 150)
    for panel, fluid, flux in zip(pair, ("R22", "R134a"), (650, 75), strict=True):
        series = dobson[(dobson.fluid == fluid) & (flux == dobson.G)]
        sat = saturation(fluid, T=series.T_sat.iloc[0])
        inputs: dict[str, Any] = {"G": flux, "x": x, "D": series.D.iloc[0]}
        for label, local in papers.items():
            panel.line(x, local(sat, **inputs), label)
        with_gravity = condensation.cavallini_2006(sat, **inputs, dT=3.0)
        panel.line(x, with_gravity, "Cavallini (2006), with gravity")
        panel.markers(series.x, series.h, "measured by Dobson and Chato")
        panel.ax.lines[-1].set(color="black", markerfacecolor="black", marker="o")
        panel.ax.set_ylim(bottom=0)
    chapter.figure(
        figure,
        "The fastest and the slowest of six series in a round tube, with G in kg/(m² s).",
        "Measured h against quality. Shah and Traviss fall far below the slow series.",
        label="fig_tube_condensation",
    )
    newer, is_slow = (
        ["dobson_chato_1998", "cavallini_2006", "shah_2013"],
        dobson.G < 100,
    )
    others = ["akers_deans_crosser_1959", *newer]
    found = predict(dobson, "condensation", others, {"dT": 3.0}, extra=papers)
    fast, slow = (
        rank(found, rows).set_index("correlation") for rows in (~is_slow, is_slow)
    )
    ranking = rank(found)[["correlation", "n", "md", "ad"]]
    ranking["MD, fast"] = ranking.correlation.map(fast.md)
    ranking["AD, slow"] = ranking.correlation.map(slow.ad)
    chapter.deviations(
        ranking,
        "Tube methods on Dobson and Chato's points. MD is the mean size of the error, and "
        f"AD its mean with sign. “Slow” is the {is_slow.sum()} points at G = 75 kg/(m² s). "
        "For Dobson-Chato and Cavallini we assume a wall 3 K below saturation.",
        formats={"MD, fast": ".1f", "AD, slow": "+.1f"},
        label="table_tube_condensation",
    )
    glue(
        old_fast=span(fast.md[list(papers)], ".0f"),
        old_slow=span(slow.ad[list(papers)], ".0f", sign=True),
        new_slow=span(slow.ad[newer], ".0f", sign=True),
    )


def _name_lines(panel: Panel) -> None:
    """Put each line's name by its right end, lifted clear of the one below."""
    ax, height = panel.ax, -1.0
    to_axes = ax.transScale + ax.transLimits
    ends = [
        (to_axes.transform(np.asarray(line.get_xydata())[-1])[1], line)
        for line in ax.lines
    ]
    for end, line in sorted(ends, key=lambda pair: pair[0]):
        height, name = max(height + 0.06, end), plain(line.get_label())
        ax.text(
            1.02,
            height,
            name,
            transform=ax.transAxes,
            c=line.get_color(),
            size=9,
            va="center",
        )
        line.set_label("")


def methods(
    figure: Figure,
    pair: list[Panel],
    all_methods: Formula,
    sat: Saturation,
    flux: float,
    plate: str,
) -> None:
    """Finish the lesson's plot of the methods, and tabulate them."""
    case = f"plate {plate} at {sat.p / 1e6:.3g} MPa"
    pair[1].log("y")
    for panel, quantity in zip(pair, RUN, strict=True):
        is_quoted = np.isclose(sat.p, P_RUN) and plate != "M"
        star = RUN[quantity][["H", "L"].index(plate)] if is_quoted else np.nan
        panel.ax.update_datalim([(G_RUN / 2, star / 1e3)])
        panel.ax.margins(0, 0.08)
        panel.ax.set_ylim(bottom=0 if quantity == "h" else None)
        _name_lines(panel)
        panel.ax.axvline(flux, color="0.85", linewidth=4, zorder=1, label="your case")
        if is_quoted:
            panel.quoted(G_RUN / 2, star, "")
    chapter.figure(
        figure,
        f"The methods against the flux, for {case}. The axis of Δp is logarithmic.",
        "Curves of h and of pressure drop against the flux, each named at its end.",
        label="fig_plate_methods",
    )

    def column(
        found: dict[str, Any], h: float = np.nan, dp: float = np.nan
    ) -> pd.Series:
        heat = pd.Series({"measured": h} | found["h"], dtype=float)
        drop = pd.Series({"measured": dp} | found["dp"], dtype=float) / 1e3
        return pd.concat({"h [W/(m² K)]": heat, "Δp [kPa]": drop}, names=["", "method"])

    r22 = saturation("R22", p=P_RUN)
    columns = {
        f"quoted run, {kind}": column(all_methods(r22, G_RUN / 2, kind), h, dp)
        for kind, h, dp in zip("HL", RUN["h"], RUN["dp"], strict=True)
    }
    columns["your case"] = column(all_methods(sat, flux, plate))
    chapter.table(
        pd.DataFrame(columns).reset_index(),
        f"The methods on the quoted run, and on your case: {case}, with {flux:g} "
        "kg/(m² s) in each channel.",
        label="table_plate_methods",
    )
    glue(
        h_errors=span(
            deviation(paper.h_by_plate_correlations(), RUN["h"]), ".0f", True
        ),
        dp_gravity=number(paper.gravity_gain() / 1e3, 2),
        density_factor=f"{r22.rho_l * groups.homogeneous_volume(r22, 0.5):.0f}",
    )


def by_plate(liquid: Formula, han: Formula) -> None:
    """The two models that know the angle, beside every value that the text quotes."""
    sat, axis = saturation("R22", p=P_RUN), Axis("stated $G$", "kg/(m² s)")
    titles = [
        "Liquid, by Martin",
        "Condensing, by\nHan-Lee-Kim",
        "Condensing, by\nHan-Lee-Kim",
    ]
    figure, row = panels(
        (axis, "h"), (axis, "h"), (axis, "dp"), titles=titles, columns=3
    )
    shown = [
        (liquid, "h", paper.QUOTED["subcooled_G"], paper.on_H_and_L("subcooled_h")),
        (han, "h", G_RUN, RUN["h"]),
        (han, "dp", G_RUN, RUN["dp"]),
    ]
    for panel, (model, quantity, G, quoted) in zip(row, shown, strict=True):
        stated = np.linspace(40, 1.1 * G, 24)
        for kind, value in zip("HL", quoted, strict=True):
            panel.line(
                stated, model(sat, stated / 2, kind)[quantity], f"plate {kind}", kind
            )
            colour, miss = (
                panel.colour(kind),
                [model(sat, G / 2, kind)[quantity], value],
            )
            panel.line([G, G], miss, color=colour, linestyle=":", linewidth=1)
            panel.ax.plot(
                G, value / 1e3, "*", color=colour, ms=11, label=f"quoted, {kind}"
            )
        panel.ax.set_ylim(bottom=0)
    chapter.figure(
        figure,
        "Two models that know the angle, at 1.4 MPa with half G. A dotted line joins each "
        "quoted value to its model, which can miss by as much as the plates differ.",
        "Three panels, each with a line and a star for plates H and L.",
        label="fig_by_plate",
    )
