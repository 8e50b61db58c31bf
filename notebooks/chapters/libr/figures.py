"""The plots and tables of the lesson's results, and the values that its prose quotes."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from twophase import absorption, saturation
from twophase.notebook import glue, in_range, number, span
from twophase.plots import Axis, Panel, panels

from . import chapter, paper
from .lesson import Formula, Model, Run, Tubes, in_words, paper_run, rates_at

STRENGTH, ROW = Axis("strength", "% LiBr", 0.01), Axis("rows above the bottom $N$")
STRENGTHS, SALTED = np.linspace(0.45, 0.66, 22), np.linspace(0.57, 0.66, 46)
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
    above = f"{_clearance(run):.1f} K above the crystallisation line"
    chapter.say(_crystals(run) or f"The coolant enters {above}.")


def _clearance(run: Run) -> float:
    return run.T_cw_in - absorption.crystallisation_temperature(w=run.w_in)


def _crystals(run: Run) -> str:
    if _clearance(run) > 0:
        return ""
    return (
        f"Salt can crystallise here: the coolant enters {-_clearance(run):.1f} K below the crystallisation line "
        "of the entering solution. The model's liquid is diluted before it reaches the coldest tubes, but a stray "
        "drop is not. These results hold only if no solid forms. "
    )


def _limits(panel: Panel, p: float, label: str) -> None:
    panel.line(STRENGTHS, absorption.equilibrium_temperature(p=p, w=STRENGTHS), label)
    T_solid = absorption.crystallisation_temperature(w=SALTED)
    panel.line(SALTED, T_solid, "crystallisation", color="black")


def solution(heat_released: Formula) -> None:
    runs = pd.DataFrame([paper.WEAK, paper.MIDDLE, paper.STRONG])
    steam = saturation("water", T=314.15)
    figure, (left, right) = panels(
        (STRENGTH, "T"),
        (STRENGTH, Axis("heat released", "kJ/kg", 1e3)),
        titles=["Equilibrium at 0.94 kPa", "Heat of absorption at 41 °C"],
    )
    _limits(left, 940, "solution")
    for run in runs.to_dict("records"):
        left.quoted(run["w_in"], run["T_sol_in"], "solution in", (-10, 5))
        left.quoted(run["w_in"], run["T_cw_in"], "")
    left.ax.text(52.5, 18.5, "coolant", fontsize=9)
    words = {"boils": (46, 48), "absorbs": (50, 9), "crystallises": (60.5, 9)}
    for word, place in words.items():
        left.ax.text(*place, word, color="#555555")
    liquid = STRENGTHS[:-2]
    right.line(liquid, heat_released(steam.T, liquid), "solution")
    right.line(liquid, steam.i_lv, "latent heat of pure water")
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
    conditions = (
        "The paper's Table 2: the test conditions. The column headings are ours."
    )
    chapter.printed_table("2", conditions, rows=0)


def roughness_factors(nusselt: Formula) -> None:
    ranks = {"bare": "4th", "#600": "2nd", "#24": "1st", "knurled": "3rd"}
    rows = [
        (tube, 1e6 * size, nusselt(20, size) / nusselt(20, 0), ranks[tube])
        for tube, size in paper.ROUGHNESS.items()
    ]
    columns = ["tube", "ε [µm]", "factor in eq. (8)", "authors' rank"]
    chapter.table(
        pd.DataFrame(rows, columns=columns),
        "The roughness factor of each tube, and its rank, on the whole, in the authors' absorption tests.",
        {"ε [µm]": ".3f"},
        label="table_factors",
    )
    printed, inferred = (
        float(absorption.cho_2002(Re=20, roughness=0, D=paper.D_OUT, reading=reading))
        for reading in ("printed", "inferred")
    )
    glue(Nu_printed=number(printed, 2), Nu_inferred=inferred)
    glue(factor_24=nusselt(20, SANDED) / nusselt(20, 0))
    glue(factor_mixed=paper.FACTOR_AS_LISTED)


def wet_shares(nusselt: Formula, wetted: Formula) -> None:
    Re = np.geomspace(paper.RE_LOW, paper.RE_HIGH, 200)
    bare, sanded = (nusselt(Re, size) / wetted(Re) for size in (0, SANDED))
    for tube, over_wet in {"bare": bare, "24": sanded}.items():
        full = f"at a Reynolds number of {Re[np.argmax(over_wet >= 1)]:.0f}"
        if over_wet[0] >= 1 or over_wet.max() < 1:
            full = "nowhere in the paper's range"
        share = 100 * min(over_wet[0], 1) ** 0.75
        glue(**{f"share_{tube}": f"{share:.0f}", f"full_{tube}": full})
    glue(share_top=number(sanded.max(), 2), wet_excess=number(1 / bare[0], 2))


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
    figure, (left, right) = panels(
        (ROW, "T"), (STRENGTH, "T"), titles=["Down the column", "Against strength"]
    )
    left.line(streams.index, streams.T_e, "equilibrium of the bulk")
    _limits(right, run.p, "equilibrium of the bulk")
    for label, T in {"surface": "T_s", "bulk": "T_sol", "coolant": "T_cw"}.items():
        left.line(streams.index, streams[T], label)
        w = streams.w_s if label == "surface" else streams.w
        right.line(w, streams[T], key=label, linewidth=2.5)
    left.ax.invert_xaxis()
    right.ax.set(xlim=(100 * streams.w_s.min() - 1, 64), ylim=(15, 55))
    rate = 1e3 * streams.m_vap[0]
    chapter.figure(
        figure,
        f"{caution}The model at the working point, where it {'absorbs' if rate > 0 else 'gives off'} "
        f"{number(abs(rate))} g/s. Left, from the top row down: diffusion takes the step from equilibrium to the "
        "surface, and heat transfer the two steps from there to the coolant. Right: only the surface lies on the "
        "equilibrium line.",
        "Left, four temperatures along the column. Right, the same against strength.",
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
    caption = f"{caution}The model with {in_words(run)}. Diffusion's share is of the driving difference."
    formats = {"diffusion's share [%]": ".0f"}
    chapter.table(pd.DataFrame(rows), caption, formats, label="table_tubes")


def base_case(bare: Run, sanded: Run, film: Formula, absorber: Formula) -> None:
    """The values that the text quotes for the fixed case, and for the flows of Figs. 7 and 8."""
    columns = [absorber(run, film(run)) for run in (bare, sanded)]
    shortcut = absorber(bare, replace(film(bare), h_i=1e12, beta=1e12))
    glue(mass_share=span([_mass_share(each) for each in columns], ".0f"))
    glue(bulk_excess=f"{100 * (shortcut.m_vap[0] / columns[0].m_vap[0] - 1):.0f}")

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
    gains = []
    for panel, name in zip(row, "78", strict=True):
        run = paper_run(base, name)
        flows = paper.solution_flow(np.linspace(7, 60), run.inlet.mu)
        rates = {
            size: rates_at(replace(run, roughness=size), flows, matched)
            for size in {0, SANDED, *tubes.values()}
        }
        for tube, size in tubes.items():
            panel.line(flows, rates[size], tube)
        panel.line(flows, 2 * rates[0], "twice bare", color="black", linewidth=0.8)
        gains.append(rates[SANDED] / rates[0])
    row[0].ax.set_ylim(bottom=0)
    chapter.figure(
        figure,
        "The matched model at the conditions of the paper's Figs. 7 and 8, for Re_f from 7 to 60. The paper's #24 "
        f"tube would absorb {span(gains)} times as much as its bare one. The black line shows its “up to twice”.",
        "Two panels of absorption rate against solution flow, with a rising curve for each tube.",
        label="fig_absorption",
    )
