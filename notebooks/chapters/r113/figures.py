"""The lesson's figures and tables, drawn from its results, and the numbers that its text quotes."""

from collections.abc import Callable
from math import cos, pi, sin

import numpy as np
import pandas as pd

from twophase import flow_pattern, groups, pressure_drop, single_phase, tube
from twophase.notebook import glue, number, span
from twophase.plots import Axis, condition, panels, plain
from twophase.properties import Saturation, saturation
from twophase.schematics import Schematic

from . import chapter, paper
from .paper import NUCLEATE, ROOM, Correlations


def rig() -> None:
    loop = Schematic(height=52)
    bend = [(91 + 5 * sin(pi * n / 20), 39 + 5 * cos(pi * n / 20)) for n in range(21)]
    loop.pipe(
        [(40, 6), (9, 6), (9, 44), *bend, (40, 34), (40, 6)],
        arrows=[(22, 6), (9, 35), (42, 44), (40, 29), (40, 12)],
    )
    loop.pipe([(40, 22), (75, 22), (75, 6), (40, 6)], arrows=[(62, 22), (54, 6)])
    for centre, name in [
        ((9, 6), "pump"),
        ((9, 22), "float meter"),
        ((26, 44), "preheater"),
        ((40, 22), "cyclone"),
        ((75, 22), "condenser"),
        ((40, 6), "liquid tank"),
    ]:
        loop.box(centre, name, (13, 6))
    for height in (44, 34):
        loop.box((71, height), "heating wire, thermocouples", (36, 3.5), highlight=True)
        loop.box((47, height), "", (2, 2))
    loop.label((47, 39), "sight glasses")
    loop.label((73, 49.5), "test section: 7.1 mm bore, 4 m heated")
    loop.label((93.5, 39), "100 mm U-bend", align="right")
    loop.label((56, 24.5), "vapour")
    loop.label((38, 15), "liquid", align="right")
    chapter.figure(
        loop.figure,
        "The loop, drawn from the paper's description. The heat flux is set, and the wall temperature is "
        "measured.",
        "A closed loop: pump, float meter, preheater, heated U-tube, cyclone, condenser and liquid tank.",
        label="fig_rig",
    )


def conditions(sat: Saturation, **flow: float) -> str:
    """Such as "R-113 at 86.5 °C, G = 500 kg/(m² s), x = 0.3"."""
    name = f"R-{sat.fluid[1:]}" if sat.fluid[1].isdigit() else sat.fluid
    rest = (condition(symbol, value) for symbol, value in flow.items())
    return ", ".join([f"{name} at {number(float(sat.T) - 273.15)} °C", *rest])


def properties(inlet: Saturation) -> None:
    values = {
        "ρ_l [kg/m³]": inlet.rho_l,
        "ρ_v [kg/m³]": inlet.rho_v,
        "cp_l [J/(kg K)]": inlet.cp_l,
        "i_lv [kJ/kg]": inlet.i_lv / 1e3,
        "μ_l [µPa s]": 1e6 * inlet.mu_l,
        "μ_v [µPa s]": 1e6 * inlet.mu_v,
        "k_l [W/(m K)]": inlet.k_l,
    }
    chapter.table(
        pd.DataFrame([values]).map(number, digits=4),
        f"The inlet: saturated {conditions(inlet)} and {inlet.p / 1e3:.1f} kPa. At 3.2 kg/cm² the paper "
        f"has {chapter.values['T_sat']} °C, from a table that it does not name.",
        label="table_properties",
    )
    chapter.provenance(inlet)


def table_of_runs() -> None:
    chapter.printed_table(
        "3.1",
        "The paper's runs, as printed in its Table 3.1. G and q are in units of 10⁶ and 10⁴, but B₀ is in "
        "units of 10⁻⁴. Two entries are likely misprints: we use 3.605 for 3.005, and 5.666 for 5.566.",
        rows=6,
        label="table_runs",
    )


def energy_balance(runs: pd.DataFrame, inlet_quality: Callable[[float], float]) -> None:
    figure, (panel,) = panels(("q", Axis("outlet quality")))
    cold, top = inlet_quality(ROOM), max(1.07 * runs.rise.max(), 1.25)
    for G in runs.G.unique():
        rows = runs[runs.G.eq(G)]
        panel.line(rows.q, rows.rise, condition("G", G), key=G, linestyle="-")
        panel.line(rows.q, cold + rows.rise, key=G, linestyle=":")
    panel.line([], [], "inlet saturated", color="black")
    panel.line([], [], "inlet at 20 °C", color="black", linestyle=":")
    panel.ax.axhspan(1, top, color="0.92", zorder=0, label="no liquid left")
    panel.ax.set_ylim(0, top)
    chapter.figure(
        figure,
        f"The energy balance of the runs, for {span(runs.L, 'g')} m of heated tube and a bore of "
        f"{span(1e3 * runs.D, '.3g')} mm.",
        "Rising straight lines of outlet quality against heat flux. A band above a quality of one is shaded.",
        label="fig_energy_balance",
    )
    rise, cold = paper.runs().set_index("G").rise, paper.inlet_quality(ROOM)
    hardest = rise.groupby("G").max()
    glue(
        n_runs=len(rise),
        n_dry=int((rise > 1).sum()),
        n_dry_room=int((cold + rise > 1).sum()),
        surplus=span([hardest / (1 - cold), hardest]),
        wet_length=number(paper.LENGTH / rise.max(), 2),
        area_ratio=chapter.quoted["outer_diameter"].si / paper.BORE,
    )


def worked_case(sat: Saturation, G: float, q: float, x: float, D: float) -> None:
    """Pujol and Stenning's correlation, with every number that a calculator would show."""
    shown = sat.k_l, 1e6 * sat.mu_l, 1e6 * sat.mu_v, sat.cp_l, sat.rho_l, sat.rho_v
    k, mu_l, mu_v, cp, rho_l, rho_v = (number(float(value), 4) for value in shown)
    Re, Pr = float(groups.reynolds_lo(sat, G, D)), float(sat.Pr_l)
    h_LO = float(single_phase.h_liquid_only(sat, G, D))
    Bo, X = float(groups.boiling_number(sat, G, q)), float(groups.martinelli_tt(sat, x))
    h, T_s = float(paper.four(sat, G, q, x, D)[paper.PUJOL]), float(sat.T) - 273.15
    nucleate, convective = 1e4 * Bo, 4.45 * X**-0.37
    fluid = f"({mu_l}/{mu_v})^0.1 × ({rho_v}/{rho_l})^0.5"
    steps = [
        ("Re", f"{G:g} × {D:g} / ({mu_l} × 10⁻⁶)", Re),
        ("Pr_l", f"{cp} × {mu_l} × 10⁻⁶ / {k}", Pr),
        ("h_LO [W/(m² K)]", f"0.023 × ({k}/{D:g}) × {Re:.0f}^0.8 × {Pr:.4g}^0.4", h_LO),
        ("nucleate term, 10⁴ Bo", f"10⁴ × {q:g} / ({sat.i_lv:.0f} × {G:g})", nucleate),
        ("X_tt", f"({1 - x:g}/{x:g})^0.9 × {fluid}", X),
        ("convective term", f"4.45 × (1/{X:.4g})^0.37", convective),
        ("h_TP/h_LO", f"0.90 × ({nucleate:.4g} + {convective:.4g})", h / h_LO),
        ("h_TP [W/(m² K)]", f"{h / h_LO:.4g} × {h_LO:.4g}", h),
        ("ΔT [K]", f"{q:g} / {h:.0f}", q / h),
        ("T_w [°C]", f"{T_s:.2f} + {q / h:.2f}", T_s + q / h),
    ]
    table = pd.DataFrame(steps, columns=["step", "arithmetic", "result"])
    table["result"] = table.result.map(lambda value: number(value, 4))
    about = conditions(sat, G=G, q=q, x=x, D=D)
    caption = f"Pujol-Stenning by calculator, with its published constants: {about}."
    friction = pressure_drop.muller_steinhagen_heck_1986
    step = tube.march(sat, G=G, q=q, D=D, L=1e-6, x_in=x, friction=friction, steps=1)
    if np.isnan(step.x[0]):
        caption += (
            " By the momentum balance below, this flow cannot exist: it would choke before it reached this "
            "quality at so low a pressure. The correlations do not know that."
        )
    chapter.table(table, caption, label="table_worked")


def table_of_sources() -> None:
    chapter.printed_table(
        "4.1",
        "The four correlations and their data, as printed in the paper's Table 4.1. h_LO′ has Pr to the power "
        "1/3. For the constants of Pujol-Stenning and Wright we have no other source. Pujol and Stenning's "
        "heat fluxes fail the energy balance too, and are likely in units of 10⁵.",
        rows=0,
        label="table_sources",
    )


def march(flow: pd.DataFrame, walls: pd.DataFrame) -> None:
    first, last = flow.iloc[0], flow.iloc[-1]
    figure, (left, right) = panels(
        ("z", "dp"), ("z", "T"), titles=["Pressure lost", "Wall temperature"]
    )
    losses = ["friction", "acceleration"]
    left.ax.stackplot(
        flow.z, flow[losses].T / 1e3, labels=losses, colors=["0.8", "0.5"]
    )
    for name, T_w in walls.items():
        right.line(flow.z, T_w, plain(name))
    right.line(flow.z, flow.T_s, "$T_s$", color="black")
    # A wall that starts infinitely hot would flatten the other lines.
    finite = walls.where(np.isfinite(walls))
    warmest = np.nanmax([first.T_s, *finite.iloc[0], *finite.iloc[len(flow) // 2]])
    right.ax.set_ylim(last.T_s - 274.15, warmest - 271.15)
    start = saturation(first.fluid, T=first.T_s)
    chapter.figure(
        figure,
        f"The march from saturated liquid: {conditions(start, G=first.G, q=first.q, D=first.D)}.",
        "Left, the losses by friction and acceleration grow along the tube. Right, wall temperatures lie "
        "above a falling saturation temperature.",
        label="fig_march",
    )
    lost = first.p - last.p
    loss, fall = number(lost / 1e3, 2), number(first.T_s - last.T_s, 2)
    share = number(100 * last.acceleration / lost, 2) if lost else "0"
    story = f"{last.end} within the first step, so this flow cannot exist."
    if len(flow) > 1:
        story = (
            f"{last.end} after {number(last.z, 2)} m, at a quality of {number(last.x, 2)}. By then the flow "
            f"has lost {loss} kPa, {share} % of it by acceleration, and has cooled by {fall} K."
        )
    glue(march_story=story, end_loss=loss, end_share=share, end_fall=fall)
    glue(pressure_share=span(100 * paper.shares_of_cooling()))


def gains(h_TP: Correlations, h_today: Correlations) -> None:
    medians = {
        f"up to x = {x}": pd.concat([paper.median_gains(h, x) for h in (h_TP, h_today)])
        for x in (0.3, 0.8)
    }
    chapter.table(
        pd.DataFrame(medians).reset_index(names="correlation"),
        "The median of h_TP/h_LO, over the G and q of all the paper's runs, at its inlet pressure.",
        ".1f",
        label="table_gains",
    )
    early, whole = (paper.median_gains(paper.four, x)[NUCLEATE] for x in (0.3, 0.8))
    later = [paper.median_gains(paper.later, x) for x in (0.3, 0.8)]
    glue(typical_ratios=span(early), whole_ratios=span(whole), later_ratios=span(later))


def flow_map() -> None:
    figure, (panel,) = panels(("x", "G"))
    x, G = np.geomspace(0.002, 0.99, 500), np.geomspace(20, 2000, 400)
    patterns = flow_pattern.baker_pattern(paper.inlet(), G=G[:, None], x=x)
    places = {
        "stratified": (0.012, 45, "0.86"),
        "wavy": (0.62, 25, "0.93"),
        "plug": (0.0045, 230, "0.93"),
        "slug": (0.045, 230, "1"),
        "bubbly": (0.012, 1200, "0.86"),
        "annular": (0.45, 180, "0.86"),
        "dispersed": (0.45, 1200, "1"),
    }
    for name, (at_x, at_G, shade) in places.items():
        inside = np.equal(patterns, name).astype(float)
        panel.ax.contourf(x, G, inside, [0.5, 1.5], colors=[shade], zorder=0)
        panel.ax.contour(x, G, inside, [0.5], colors="0.45", linewidths=0.7)
        panel.ax.text(at_x, at_G, name, fontsize=9, ha="center", va="center")
    panel.ax.plot([0.68, 0.8], [28, 43], "k", linewidth=0.6)  # points to wavy flow
    for flux in paper.runs().G.unique():
        panel.line(x[[0, -1]], flux, condition("G", flux), key=flux)
    panel.ax.grid(False)
    panel.ax.set(xlim=(x[0], 1), ylim=(G[0], G[-1]))
    panel.log()
    chapter.figure(
        figure,
        "The paper's three mass fluxes on Baker's map, at the inlet pressure. The boundaries are a later "
        "curve fit, which we could not compare with his chart.",
        "Three level lines cross plug or bubbly flow, and then slug, annular and dispersed flow.",
        label="fig_flow_map",
    )
    begins = paper.patterns_begin()
    glue(baker_annular=span(begins.annular), baker_dispersed=span(begins.dispersed))
