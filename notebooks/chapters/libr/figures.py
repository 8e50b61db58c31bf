"""The plots and tables of the lesson's results, and the values that its prose quotes."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from twophase import absorption, saturation
from twophase.notebook import glue, in_range, number, span
from twophase.plots import Axis, panels

from . import chapter, paper
from .lesson import Formula, Model, Run, Tubes, in_words, paper_run, rates_at

STRENGTH, ROW = Axis("strength", "% LiBr", 0.01), Axis("rows above the bottom $N$")
SANDED = paper.ROUGHNESS["#24"]


def working_point(run: Run) -> None:
    in_range("w_in", run.w_in, 0.55, 0.61)
    in_range("T_sol", run.T_sol_in, 308.15, 319.15, "K")
    in_range("T_cw", run.T_cw_in, 293.15, 305.15, "K")
    in_range("p", run.p, 900, 1300, "Pa")
    in_range("Re_film", run.Re, 7, 60)
    in_range("Re_cw", run.Re_cw, 10000, 60000)
    in_range("roughness", run.roughness, 0, 1.2e-5, "m")
    in_range("rows", run.rows, 2, 48)
    if caution := _crystals(run):
        chapter.say(caution)


def _crystals(run: Run) -> str:
    below = absorption.crystallisation_temperature(w=run.w_in) - run.T_cw_in
    if below < 0:
        return ""
    return (
        f"Salt can crystallise here: the coolant enters {below:.1f} K below the crystallisation line "
        "of the entering solution. The model's liquid is diluted before it reaches the coldest tubes, but a stray "
        "drop is not. These results hold only if no solid forms. "
    )


def solution(heat_released: Formula) -> None:
    runs = pd.DataFrame([paper.WEAK, paper.MIDDLE, paper.STRONG])
    steam = saturation("water", T=314.15)
    figure, (left, right) = panels(
        (STRENGTH, "T"),
        (STRENGTH, Axis("heat released", "kJ/kg", 1e3)),
        titles=["Equilibrium at 0.94 kPa", "Heat of absorption at 41 °C"],
    )
    liquid, salted = np.linspace(0.45, 0.66, 22), np.linspace(0.57, 0.66, 46)
    left.line(liquid, absorption.equilibrium_temperature(p=940, w=liquid), "solution")
    T_solid = absorption.crystallisation_temperature(w=salted)
    left.line(salted, T_solid, "crystallisation", color="black")
    for run in runs.to_dict("records"):
        left.quoted(run["w_in"], run["T_sol_in"], "solution in", (-10, 5))
        left.quoted(run["w_in"], run["T_cw_in"], "")
    left.ax.text(52.5, 18.5, "coolant", fontsize=9)
    words = {"boils": (46, 48), "absorbs": (50, 9), "crystallises": (60.5, 9)}
    for word, place in words.items():
        left.ax.text(*place, word, color="#555555")
    right.line(liquid[:-2], heat_released(steam.T, liquid[:-2]), "solution")
    right.line(liquid[:-2], steam.i_lv, "latent heat of pure water")
    chapter.figure(
        figure,
        "Left: an absorber works between the two lines. The paper's solution enters almost in equilibrium, and "
        "its coolant stays clear of crystallisation. Right: a strong solution releases more than the latent heat. "
        "The extra is the heat of mixing.",
        "Left, equilibrium and crystallisation temperatures rising with strength. Right, heat of absorption.",
        label="fig_equilibrium",
    )
    T, w = runs.T_sol_in.to_numpy(), runs.w_in.to_numpy()
    inlets = absorption.libr_solution(T=T, w=w)
    states = {
        "LiBr [%]": [round(100 * each) for each in w],
        "inlet [°C]": T - 273.15,
        "equilibrium [°C]": absorption.equilibrium_temperature(p=940, w=w) - 273.15,
        "ρ [kg/m³]": inlets.rho,
        "μ [mPa s]": inlets.mu * 1e3,
        "k [W/(m K)]": inlets.k,
        "c_p [J/(kg K)]": inlets.cp,
        "heat released [kJ/kg]": heat_released(T, w) / 1e3,
    }
    chapter.table(
        pd.DataFrame(states),
        "The three inlet states, from CoolProp's fits for LiBr solution. The equilibrium temperature is "
        "uncertain by about 0.5 K.",
        label="table_inlets",
    )
    chapter.provenance(steam)


def printed_tables() -> None:
    tubes = "The paper's Table 1: the tubes, all of one shape. “Rolet” is knurled."
    chapter.printed_table("1", tubes, rows=0)
    conditions = "The paper's Table 2: the test conditions, under our own headings."
    chapter.printed_table("2", conditions, rows=0)


def correlation_values(nusselt: Formula, wetted: Formula) -> None:
    """The values that the text quotes for eq. (8), and for the wetting that it implies."""
    for reading in ("printed", "inferred"):
        Nu = absorption.cho_2002(Re=20, roughness=0, D=paper.D_OUT, reading=reading)
        glue(**{f"Nu_{reading}": number(float(Nu), 2)})
    for tube, size in paper.ROUGHNESS.items():
        name, low = tube.strip("#"), paper.RE_LOW
        wet = min(nusselt(low, size) / wetted(low), 1) ** 0.75
        glue(**{f"share_{name}": f"{100 * wet:.0f}"})
        glue(**{f"factor_{name}": nusselt(20, size) / nusselt(20, 0)})
    top = nusselt(paper.RE_HIGH, SANDED) / wetted(paper.RE_HIGH)
    glue(share_top=number(top, 2))


def _mass_share(streams: pd.DataFrame) -> float:
    """Diffusion's share of the driving difference, in percent, both averaged over the area."""
    if streams.m_vap[0] <= 0:
        return np.nan
    steps = (streams.T_e - streams[end] for end in ("T_s", "T_cw"))
    diffusion, whole = (np.trapezoid(step, streams.index) for step in steps)
    return float(100 * diffusion / whole)


def column(run: Run, tubes: Tubes, film: Formula, absorber: Formula) -> None:
    streams, caution = absorber(run, film(run)), _crystals(run)
    if run.T_sol_in > streams.T_e.iloc[0]:
        caution += "The solution enters above equilibrium, so at first it boils. "
    figure, (panel,) = panels((ROW, "T"))
    labels = ["equilibrium of the bulk", "surface", "bulk", "coolant"]
    for label, T in zip(labels, ["T_e", "T_s", "T_sol", "T_cw"], strict=True):
        panel.line(streams.index, streams[T], label)
    panel.ax.invert_xaxis()
    figure.set_figheight(3.4)
    rate = 1e3 * streams.m_vap[0]
    chapter.figure(
        figure,
        f"{caution}The model at the working point, where it {'absorbs' if rate > 0 else 'gives off'} "
        f"{number(abs(rate))} g/s. Diffusion takes the step from equilibrium to the surface, and heat transfer "
        "the two steps from there to the coolant.",
        "Four temperatures along the column, from the top row down.",
        label="fig_column",
    )
    rows = []
    for tube, size in tubes.items():
        each = replace(run, roughness=size)
        found = film(each)
        streams = absorber(each, found)
        rows.append({
            "tube": tube,
            "U [W/(m² K)]": found.U,
            "β [µm/s]": 1e6 * found.beta,
            "coolant's rise [K]": streams.T_cw.iloc[0] - run.T_cw_in,
            "outlet's subcooling [K]": streams.T_e[0] - streams.T_sol[0],
            "diffusion's share [%]": _mass_share(streams),
            "absorbed [g/s]": 1e3 * streams.m_vap[0],
        })  # fmt: skip
    caption = f"The model with {in_words(run)}. Diffusion's share is of the driving difference."
    formats = {"diffusion's share [%]": ".0f"}
    chapter.table(pd.DataFrame(rows), caption, formats, label="table_tubes")


def base_case(
    bare: Run, sanded: Run, film: Formula, absorber: Formula, Lewis: float
) -> None:
    """The values that the text quotes for the fixed case, and for the flows of Figs. 7 and 8."""
    columns = [absorber(run, film(run)) for run in (bare, sanded)]
    glue(Lewis=f"{Lewis:.0f}")
    glue(mass_share=span([_mass_share(each) for each in columns], ".0f"))

    def rates(size: float, **options: float) -> paper.Array:
        cases = product("78", (7, 20, 60))
        runs = [paper_run(bare, name, Re=Re, roughness=size) for name, Re in cases]
        return np.array([absorber(run, film(run, **options)).m_vap[0] for run in runs])

    edge = paper.BAND / 100
    wide = [rates(SANDED, power=power) / rates(0, power=power) for power in (0, 1)]
    glue(model_gains=span(rates(SANDED) / rates(0)), wide_gains=span(wide))
    glue(edge_gains=span(rates(SANDED, scale=1 + edge) / rates(0, scale=1 - edge)))


def rehearsal(
    run: Run, column: pd.DataFrame, returned: Formula, matched: Model
) -> None:
    figure, (panel,) = panels((ROW, Axis("bulk minus coolant", "K")))
    drive = column.T_sol - column.T_cw
    supposed = drive[0] * abs(drive.iloc[0] / drive[0]) ** (drive.index / run.rows)
    panel.line(drive.index, drive, "in the model")
    panel.line(drive.index, supposed, "as the logarithmic mean supposes")
    panel.ax.set_ylim(bottom=0)
    panel.ax.invert_xaxis()
    figure.set_figheight(2.9)
    chapter.figure(
        figure,
        f"The difference that drives the heat, from the top row down, with {in_words(run)}. The curves share only "
        "their ends.",
        "Two falling curves with the same ends; the model's is lower.",
        label="fig_rehearsal",
    )
    cases = product(("9", "10"), (7, 20, 60), (0, SANDED))
    runs = [paper_run(run, name, Re=Re, roughness=size) for name, Re, size in cases]
    rise = min(np.ptp(matched(each).T_cw) for each in runs if each.Re == 7)
    error = np.sqrt(2) * chapter.values["temperature_error"] / rise
    glue(returned=span([100 * returned(each) for each in runs], ".0f"))
    glue(least_rise=number(rise, 2), worst_error=f"{100 * error:.0f}")
    glue(series_level=f"{1e3 * column.m_vap[0]:.2f}")
    glue(matched_level=f"{1e3 * matched(run).m_vap[0]:.2f}")


def absorption_rates(base: Run, tubes: Tubes, matched: Model) -> None:
    axes = Axis("solution flow", "g/s", 1e-3), Axis("vapour absorbed", "g/s", 1e-3)
    figure, row = panels(axes, axes, titles=["55 % LiBr", "61 % LiBr"], share_y=True)
    for panel, name in zip(row, "78", strict=True):
        run = paper_run(base, name)
        flows = paper.solution_flow(np.linspace(7, 60), run.inlet.mu)
        rates = {
            size: rates_at(replace(run, roughness=size), flows, matched)
            for size in {0, *tubes.values()}
        }
        for tube, size in tubes.items():
            panel.line(flows, rates[size], tube)
        panel.line(flows, 2 * rates[0], "twice bare", color="black", linewidth=0.8)
    row[0].ax.set_ylim(bottom=0)
    chapter.figure(
        figure,
        "The matched model at the conditions of the paper's Figs. 7 and 8, for Re_f from 7 to 60. The black line "
        "shows the paper's “up to twice”.",
        "Two panels of absorption rate against solution flow, with a rising curve for each tube.",
        label="fig_absorption",
    )
