"""The lesson's results as figures, tables and numbers for its prose."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from twophase import condensation, datasets, groups, reduction, saturation
from twophase.comparison import complete, predict, rank
from twophase.notebook import glue
from twophase.plots import Axis, Panel, panels, plain
from twophase.properties import Saturation

from . import chapter, paper
from .paper import D_H, G_RUN, P_RUN, RUN

Formula: TypeAlias = Callable[..., Any]
Numbers: TypeAlias = dict[str, float]


def water_balance(duty: Formula, heat_taken: Formula, readings: Numbers) -> None:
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


def constructed_run(readings: Numbers, reduced: Numbers) -> None:
    shown = {f"{T} [°C]": readings[T] - 273.15 for T in ("T_out", "T_sat")}
    chapter.table(
        pd.DataFrame([{"water [kg/min]": 60 * readings["flow"]} | shown | reduced]),
        "Constructed readings, not measured. Q is in W, ΔT_LMTD in K, and the "
        "coefficients in W/(m² K).",
        label="table_constructed_run",
    )


def quote_errors(run: Numbers, reduced: Numbers, h_r: Formula, errors: Numbers) -> None:
    """For the prose: what an error in the heat, and each wrong choice, does to h_r."""

    def loss(factor_on_U: float) -> str:
        return f"{100 * (1 - h_r(factor_on_U, **run) / reduced['h_r']):.0f}"

    U, F, mean = reduced["U"], reduced["F"], reduced["ΔT_LMTD"]
    ends = run["T_sat"] - run["T_in"], run["T_sat"] + 5 - run["T_out"]
    error_Q, area = 100 * errors.get("on_U", 0), reduced["Q"] / (U * F * mean)
    glue(
        error_Q=f"{error_Q:g}",
        u_heat=f"{error_Q * reduced['h_r'] / U:.0f}",
        bias_F=loss(F),
        bias_area=loss(area / (6 * paper.SHEET)),
        bias_superheat=loss(mean / float(reduction.lmtd(*ends))),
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
    on_H, on_L = (f"{ratio:#.2g}" for ratio in RUN["h"] / h_flat)
    glue(run_Re=f"{round(run_Re, -2):.0f}", over_flat=on_H, L_over_flat=on_L)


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
    """The lesson's two formulas, and three from the library, on measured points."""
    sets = [f"dobson_1998_{name}" for name in ("r22", "r134a", "three_fluids")]
    dobson = pd.concat([complete(datasets.load(name)) for name in sets])
    dobson = dobson.reset_index(drop=True)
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
    newer = ["dobson_chato_1998", "cavallini_2006", "shah_2013"]
    found = predict(dobson, "condensation", newer, {"dT": 3.0}, extra=papers)
    ranking, is_slow = rank(found)[["correlation", "n", "md", "ad"]], dobson.G < 100
    for name, rows, score in ("MD, fast", ~is_slow, "md"), ("AD, slow", is_slow, "ad"):
        scores = rank(found, rows).set_index("correlation")[score]
        ranking[name] = ranking.correlation.map(scores)
    chapter.deviations(
        ranking,
        "Tube methods on Dobson and Chato's points. MD is the mean size of the error, and "
        f"AD its mean with sign. “Slow” is the {is_slow.sum()} points at G = 75 kg/(m² s). "
        "For Dobson-Chato and Cavallini we assume a wall 3 K below saturation.",
        formats={"MD, fast": ".1f", "AD, slow": "+.1f"},
        label="table_tube_condensation",
    )


def _name_lines(panel: Panel) -> None:
    """Put each line's name by its right end, lifted clear of the one below."""
    ax, height = panel.ax, -1.0
    to_axes = (ax.transScale + ax.transLimits).transform
    ends = {line: to_axes(np.asarray(line.get_xydata())[-1])[1] for line in ax.lines}
    for line in sorted(ends, key=ends.__getitem__):
        height, name = max(height + 0.06, ends[line]), plain(line.get_label())
        text = ax.text(1.02, height, name, transform=ax.transAxes)
        text.set(color=line.get_color(), size=9, va="center")
        line.set_label("")


def methods(all_methods: Formula, sat: Saturation, flux: float, plate: str) -> None:
    """The lesson's methods: a plot for the reader's case, and a table for the quoted run."""
    fluxes, axis = np.linspace(20, 55, 71), Axis("flux in each channel", "kg/(m² s)")
    figure, pair = panels((axis, "h"), (axis, "dp"))
    curves = all_methods(sat, fluxes, plate)
    is_quoted = np.isclose(sat.p, P_RUN) and plate != "M"
    for panel, quantity in zip(pair, RUN, strict=True):
        for name, values in curves[quantity].items():
            panel.line(fluxes, values, name)
        panel.log("y" if quantity == "dp" else "")
        star = RUN[quantity]["HL".index(plate)] if is_quoted else np.nan
        panel.ax.update_datalim([(G_RUN / 2, star / 1e3)])
        panel.ax.margins(0, 0.08)
        panel.ax.set_ylim(bottom=0 if quantity == "h" else None)
        _name_lines(panel)
        panel.ax.axvline(flux, color="0.85", linewidth=4, zorder=1, label="your case")
        if is_quoted:
            panel.quoted(G_RUN / 2, star, "")
    chapter.figure(
        figure,
        f"The methods for plate {plate} at {sat.p / 1e6:.3g} MPa. Δp is on a log scale.",
        "Curves of h and of pressure drop against the flux, each named at its end.",
        label="fig_plate_methods",
    )
    r22, columns = saturation("R22", p=P_RUN), {}
    for quantity, scale in (("h", 1), ("dp", 1e3)):
        for kind, quoted in zip("HL", RUN[quantity], strict=True):
            found = {"the paper": quoted} | all_methods(r22, G_RUN / 2, kind)[quantity]
            name = f"{paper.SYMBOLS[quantity]} on {kind}"
            columns[name] = pd.Series(found, dtype=float) / scale
    chapter.table(
        pd.concat(columns, axis="columns").reset_index(names="method"),
        "The methods on the quoted run, with half G: h in W/(m² K), and Δp in kPa.",
        label="table_plate_methods",
    )
    glue(density_factor=f"{r22.rho_l * groups.homogeneous_volume(r22, 0.5):.0f}")
