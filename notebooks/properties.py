# ---
# jupyter:
#   jupytext:
#     cell_markers: '"""'
#     text_representation:
#       extension: .py
#       format_name: percent
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
r"""
# Fluid properties

(saturation-tables)=
## Saturation tables

For work by hand, and for printing. They are computed from the properties that the chapters use. Between two rows,
a straight line is within {glue:text}`interpolation_error` % of the true value. The subscript $l$ is the liquid,
and $v$ the vapour.
"""

# %% tags=["hide-input"]
import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from twophase import condensation, saturation
from twophase.notebook import Chapter, check, glue, number
from twophase.plots import Axis, panels
from twophase.properties import MissingPropertyError, audit

chapter = Chapter("properties", letter="R")
SPANS = {  # °C
    "R-134a": (-20, 50),
    "Ammonia": (-20, 40),
    "CO₂": (-30, 20),
    "R-22": (-10, 60),
    "R-113": (30, 110),
    "R-123": (20, 80),
    "Water": (5, 110),
}
COLUMNS = {  # each with its heading, and its unit in SI
    "p": ("p [kPa]", 1e3),
    "rho_l": ("ρ_l [kg/m³]", 1),
    "rho_v": ("ρ_v [kg/m³]", 1),
    "i_lv": ("i_lv [kJ/kg]", 1e3),
    "cp_l": ("cp_l [J/kg K]", 1),
    "mu_l": ("μ_l [µPa s]", 1e-6),
    "mu_v": ("μ_v [µPa s]", 1e-6),
    "k_l": ("k_l [W/m K]", 1),
    "sigma": ("σ [mN/m]", 1e-3),
    "Pr_l": ("Pr_l", 1),
}


def saturation_table(fluid: str, celsius: np.ndarray) -> pd.DataFrame:
    sat = saturation(fluid, T=celsius + 273.15)
    values = {head: getattr(sat, name) / unit for name, (head, unit) in COLUMNS.items()}
    return pd.DataFrame({"T [°C]": celsius} | values)


errors = []
for fluid, (coldest, warmest) in SPANS.items():
    rows = saturation_table(fluid, np.arange(coldest, warmest + 1, 5))
    halfway = saturation_table(fluid, rows["T [°C]"].to_numpy()[1:] - 2.5)
    errors.append(np.max(abs(rows.rolling(2).mean()[1:].to_numpy() / halfway - 1)))
    sat = saturation(fluid, T=coldest + 273.15)
    chapter.table(
        rows,
        f"{fluid}. Molar mass {1e3 * sat.molar_mass:.2f} kg/kmol; critical point "
        f"{sat.T_crit - 273.15:.1f} °C and {number(sat.p_crit / 1e3)} kPa.",
        {"T [°C]": "d"},
        label=f"table_{sat.fluid}",
    )
glue(interpolation_error=int(np.ceil(100 * max(errors))))

# %% [markdown]
r"""
(property-audit)=
## Where they come from

Every result in this book rests on fluid properties. Most come from CoolProp, whose models of viscosity,
conductivity and surface tension range from reference correlations to rough estimates. So we set each against two
other sources, both shipped with the `thermo` library: fits to NIST's REFPROP, and the VDI Heat Atlas (2010).

**The rule.** We compare them along the saturation line, from a pressure of 10 kPa up to 0.9 of the critical
temperature. CoolProp is the *odd one out* where NIST and VDI are nearer each other than it is to either, or where
NIST is the only other source. If it is then more than 10 % from NIST anywhere, we use NIST's fit at all
temperatures, unless there is a stated reason to keep CoolProp.

Agreement is weaker evidence than it looks: all three sources often rest on the same publication. None of the
lines on this page is a measurement.

`sat.source` says where a property came from. Here is the viscosity of liquid R-22 at 30 °C:
"""

# %%
sat = saturation("R22", T=303.15)
print(f"{1e6 * sat.mu_l:.0f} µPa s, from {sat.source('mu_l')}")

# %% [markdown]
r"""
## The papers' fluids
"""

# %% tags=["hide-input"]
found = {(f.fluid, f.name): f for x in audit.all_fluids() for f in audit.findings(x)}
PAPERS_FLUIDS = ("Ammonia", "CarbonDioxide", "R22", "R113", "Water")


def fluid_name(fluid: str) -> str:
    return re.sub(r"^R(?=\d)", "R-", fluid).replace("CarbonDioxide", "CO₂")


def largest_difference(values: np.ndarray, reference: np.ndarray) -> float:
    """In percent, with its sign; NaN if the two are never both known."""
    percent = 100 * (values / reference - 1)
    return max(percent[~np.isnan(percent)], key=abs, default=np.nan)


def source_used(finding: audit.Finding) -> str:
    try:
        middle = saturation(finding.fluid, T=np.median(finding.T))
        return middle.source(finding.name)
    except MissingPropertyError:
        return "none"


def summary(findings: Iterable[audit.Finding]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "fluid": fluid_name(f.fluid),
            "property": f.words,
            "CoolProp − NIST": largest_difference(f.coolprop, f.nist),
            "VDI − NIST": largest_difference(f.vdi, f.nist),
            "we use": source_used(f).replace("thermo's fit to NIST REFPROP", "NIST"),
        }
        for f in findings
    )


r22 = [found["R22", "mu_l"], found["R22", "mu_v"]]
viscosity = Axis("viscosity", "µPa s", 1e-6)
figure, pair = panels(
    ("T", viscosity),
    ("T", viscosity),
    titles=["R-22 liquid: NIST is used", "R-22 vapour: CoolProp is kept"],
)
for panel, finding in zip(pair, r22, strict=True):
    panel.line(finding.T, finding.nist, "NIST")
    panel.line(finding.T, finding.coolprop, "CoolProp")
    panel.line(finding.T, finding.vdi, "VDI")
chapter.figure(
    figure,
    "NIST and VDI agree on the viscosity of R-22. CoolProp is up to "
    f"{-100 * r22[0].odd_by:.0f} % low for the liquid, which fails the rule, and "
    f"{100 * r22[1].odd_by:.1f} % high for the vapour at low pressure. That just passes, "
    "although it is up to "
    f"{largest_difference(r22[1].coolprop, r22[1].vdi):.0f} % above VDI's table.",
    "Viscosity against temperature. The NIST and VDI lines coincide; CoolProp's lies "
    "below them for the liquid and above them for the vapour.",
    label="fig_r22_viscosity",
)
chapter.table(
    summary(f for fluid in PAPERS_FLUIDS for f in found.values() if f.fluid == fluid),
    "The largest difference from NIST's fit over the range, in percent. "
    "A dash means that a source has no values.",
    "+.1f",
    label="table_property_sources",
)

# %% [markdown]
r"""
The large difference between VDI and NIST in R-113's liquid viscosity is at the hot end, well above the paper's
temperatures.

The fits for a vapour describe a thin gas, one at low density, so vapours are compared at about one atmosphere or
less. That leaves the effect of density unchecked, and it is large for CO₂. The lithium bromide solution has no
second source here.

## All the fluids

Of the {glue:text}`n_fluids` fluids that the library takes, {glue:text}`n_audited` have both a CoolProp model and
a NIST fit for at least one property.
"""

# %% tags=["hide-input"]
both = [f for f in found.values() if not np.isnan(f.coolprop + f.nist).all()]
glue(n_fluids=len(audit.all_fluids()), n_audited=len({f.fluid for f in both}))
odd = [f for f in both if abs(f.odd_by) > 0.1]
chapter.table(
    summary(odd),
    "Every property for which CoolProp is the odd one out by more than 10 %. "
    "Where VDI has no values, we trust NIST on its standing alone.",
    "+.1f",
)
for kept in (f for f in odd if not f.fails):
    chapter.say(f"{fluid_name(kept.fluid)}'s {kept.words} is kept. {kept.excuse}")

lacking = summary(f for f in found.values() if np.isnan(f.coolprop).all())
chapter.table(
    lacking.groupby(["fluid", "we use"], sort=False)["property"]
    .agg(", ".join)
    .reset_index()[["fluid", "property", "we use"]],
    "Properties for which CoolProp has no model, and what stands in.",
    symbols=False,
    rows=0,
)

# %% [markdown]
r"""
## Gaps and limits

- Where a source has no value, as CoolProp has none for the vapour viscosity of R-141b at room temperature, the
  next one fills the gap. It is scaled to meet the first at the gap's edge, and the scaling fades away over a
  tenth of the critical temperature.
- Where no source has a positive value, the property is NaN. NIST's fits of liquid conductivity stop at 0.9 of the
  critical temperature, for one.
- Where CoolProp has no model for a vapour, as for R-113, we use the thin gas's value. That is too low near the
  critical point.
- The blends (R-404A, R-407C, R-410A, R-507A) have no second source, and are unchecked. So are densities,
  enthalpies and specific heats, which come from CoolProp's equations of state.

`sat.gaps` names the properties that were lacking, and `sat.replace` takes your own values.
`twophase.properties.audit.findings` gives the curves behind these tables for any fluid.

(blends)=
## Blends

A pure fluid boils at one temperature. A blend does not: its more volatile parts leave first, so at a fixed
pressure it starts to boil at its *bubble point* and ends at a warmer *dew point*. The difference is the *glide*.
In between, the library takes a straight line in the quality $x$, which is within about 0.1 K of a full model of
these mixtures:

$$
T(x) = T_\text{bubble} + x\,\Delta T_\text{glide}
$$

`sat.T` is the bubble point, `sat.T_dew` the dew point, and `sat.temperature(x)` this line. So name a blend's
state by its pressure: a temperature alone is ambiguous. A coefficient belongs to the local temperature, and
taking the bubble point in its place makes a measured one too low:
"""

# %%
blend, x, superheat = saturation("R407C", p=500e3), 0.5, 4.0
above_bubble = blend.temperature(x) + superheat - blend.T
print(f"A wall {superheat:.1f} K above the fluid is {above_bubble:.1f} K above the")
print(f"bubble point, so h would be {1 - superheat / above_bubble:.0%} too low.")

# %% tags=["hide-input"]
qualities = np.linspace(0, 1, 11)
figure, (panel,) = panels(("x", Axis("rise above the bubble point", "K")))
glides = {}
for name in ("R407C", "R404A", "R410A", "R507A"):
    state = saturation(name, p=500e3)
    panel.line(qualities, state.temperature(qualities) - state.T, fluid_name(name))
    glides[name] = state.glide
chapter.figure(
    figure,
    f"At 500 kPa, R-407C warms by {glides['R407C']:.1f} K as it boils, and R-404A by "
    f"{glides['R404A']:.1f} K. The other two behave almost as pure fluids.",
    "Temperature rise against quality: a steep line for R-407C, and three nearly flat "
    "ones.",
    label="fig_glide",
)

# %% [markdown]
r"""
`reduction.heated_tube` and `tube.march` follow the glide, and give the fluid's temperature as `T_bulk`.

The correlations are for pure fluids. In a blend the parts must also diffuse through each other, so the true
coefficient is lower; `compare` and `predict` say so where the glide passes 1 K. For condensation there is a
simple correction, after Silver, Bell and Ghaly {cite:p}`thome_2010`. The vapour must cool as the blend
condenses, and that heat passes through the vapour's own poor coefficient $h_v$:

$$
\frac{1}{h_\text{mix}} = \frac{1}{h} + \frac{Z}{h_v}, \qquad
Z = \frac{x\, c_{p,v}\, \Delta T_\text{glide}}{i_{lv}}
$$

$Z$ is the share of the heat that comes from cooling the vapour. The library has no such correction for boiling.
"""

# %%
hot, G, x, D = saturation("R407C", p=1.8e6), 300, 0.5, 0.008
h = condensation.shah_1979(hot, G=G, x=x, D=D)
Re_v, Pr_v = G * x * D / hot.mu_v, hot.cp_v * hot.mu_v / hot.k_v
h_v = 0.023 * Re_v**0.8 * Pr_v**0.4 * hot.k_v / D
Z = x * hot.cp_v * hot.glide / hot.i_lv
h_mix = 1 / (1 / h + Z / h_v)
print(f"As a pure fluid, h = {h:.0f} W/(m² K). The glide takes {1 - h_mix / h:.0%}.")
library = condensation.silver_bell_ghaly(hot, h=h, G=G, x=x, D=D)
check("h_mix", h_mix, library, "W/(m² K)")
