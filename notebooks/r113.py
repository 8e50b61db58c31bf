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
# R-113 boiling in a 7.1 mm tube

How much better does a liquid cool a wall once it boils? And can a short formula predict that wall's temperature?
{cite:t}`choi_kim_kim` boiled R-113 in a horizontal copper tube to find out. This CFC has since been phased out,
but flow boiling is still measured in their way.

## What we found

{glue:text}`points_show`

- **Boiling raises the heat transfer coefficient $h$ about tenfold, the authors find.** That is near the top of
  what correlations give. Three of the paper's give factors of {glue:text}`typical_ratios` up to a quality of 0.3,
  and {glue:text}`whole_ratios` up to 0.8. Later ones give {glue:text}`later_ratios`.
- **The paper's heat flux, flow and tube length cannot all be right.** Its hardest runs get
  {glue:text}`surplus` times the heat that would boil all the liquid away, depending on the run and on an inlet
  temperature that is not given. Yet the authors report a dry wall only near the outlet.
- **Another team's run supports the authors' view that a short formula can give the wall's temperature.** On that
  run, with R-123, the same three correlations miss $h$ by {glue:text}`r123_md` %, but the wall by only
  {glue:text}`r123_misses` K on average. That is with the local pressure given, which is itself hard to predict.

{glue:text}`points_wanted`

The paper is in Korean. We had a machine-read copy of its text, so a slip that we report may be the scan's. In our
plots, lines are computed, and markers are measured. Equations are numbered as in the paper.
"""

# %% tags=["hide-input"]
from twophase.chapters.r113 import chapter, claims, figures, points, problems, r123

figures.rig()

# %% [markdown]
r"""
```{admonition} Learning goals
After this chapter you can

- check a table of runs with an energy balance, in old units too;
- find the wall superheat at which bubbles first grow;
- derive the Martinelli parameter $X_{tt}$, and use the correlations that are built on it;
- derive the two-phase momentum balance, and march the pressure and the wall temperature along a tube.
```

We try each equation at one *working point*. You can [rerun the chapter](../book/rerunning.md) at another, or edit
the open code, and our figures and tables follow. Unless it speaks of the working point, the text keeps to the
paper's tube and the published formulas.
"""

# %% tags=["parameters"]
T_sat = 359.65  # saturation temperature, K [303.15, 423.15]
G = 500.0  # mass flux, kg/(m² s) [200, 2000]
q = 30000.0  # heat flux, W/m² [1000, 200000]
x = 0.3  # vapour quality [0.01, 0.95]
D = 0.0071  # inner diameter, m [0.005, 0.03]

# %% [markdown]
r"""
## A long tube and a small latent heat

The tube is over 500 diameters long, and R-113's latent heat $i_{lv}$ is small. So a modest heat flux turns much of
the liquid ($l$) to vapour ($v$), which is bulky and must move fast. That costs pressure, and so lowers the
saturation temperature $T_s$. Clapeyron's equation says by how much:

$$
\frac{dT_s}{dp} = \frac{T_s}{i_{lv}} \left(\frac{1}{\rho_v} - \frac{1}{\rho_l}\right).
$$

The paper works in kilocalories and hours: 1 kcal/hr is 1.163 W. Its “kg/cm² ab.” is an absolute pressure in
kilograms-*force* per square centimetre, each 98.07 kPa. We convert once, and then stay in SI.
"""

# %%
import numpy as np
import pandas as pd
import sympy as sp

from twophase import boiling, groups, pressure_drop, reduction, single_phase, tube
from twophase.notebook import check, in_range
from twophase.plots import Axis, panels
from twophase.properties import Saturation, saturation
from twophase.units import to_si

in_range("T_sat", T_sat, 303.15, 423.15, "K")
in_range("G", G, 200, 2000, "kg/(m² s)")
in_range("q", q, 1000, 200000, "W/m²")
in_range("x", x, 0.01, 0.95)
in_range("D", D, 0.005, 0.03, "m")
BORE, OUTER, LENGTH = 0.0071, 0.0101, 4.0  # the paper's tube, m
inlet = saturation("R113", p=to_si(3.2, "kgf/cm2"))  # the paper's inlet
sat = saturation("R113", T=T_sat)  # the working point


def clapeyron(sat: Saturation) -> float:
    return sat.T / sat.i_lv * (1 / sat.rho_v - 1 / sat.rho_l)


below, above = saturation("R113", p=sat.p + np.array([-500, 500])).T
check("The slope", 1e3 * clapeyron(sat), above - below, "K/kPa", percent=0.1)

# %% tags=["hide-input"]
figures.properties(inlet)

# %% [markdown]
r"""
Our model of the paper's tube will lose tens of kilopascals, so $T_s$ falls by several kelvin. That is about as
much as the wall lies above it: the pressure drop is part of the heat transfer problem.

## The rig, and from readings to a coefficient

The copper tube has a bore of 7.1 mm and an outer diameter of 10.1 mm, and is bent into a U. A resistance wire
wound round it heats 4 m evenly. It has 22 thermocouples, 200 mm apart, but the pressure is read only at the ends.
The authors calibrated their flow meter and thermocouples.

The thermocouples read $T_{w0}$ on the outside, at the radius $r_o$, where the heat flux is $q_0$. We want $T_w$ on
the inside, at $r_i$, where it is $q$. The same heat crosses every radius, so in a wall of conductivity $k$
Fourier's law gives $k\, r\, dT/dr = q_0\, r_o = q\, r_i$. Integrate inwards:

$$
T_w = T_{w0} + \frac{q_0}{k}\, r_o \ln\frac{r_i}{r_o}. \tag{3.5}
$$

The *wall superheat* is defined as

$$
\Delta T = T_w - T_s, \tag{3.6}
$$

and the two-phase coefficient as $h_{TP} = q/\Delta T$.
"""

# %%
r, r_i, r_o, q_0, k = sp.symbols("r r_i r_o q_0 k", positive=True)
T_of_r = sp.integrate(q_0 * r_o / (k * r), r)
inwards = T_of_r.subs(r, r_i) - T_of_r.subs(r, r_o)
check("The integral", inwards, q_0 / k * r_o * sp.log(r_i / r_o), against="eq. (3.5)")

T_w0, K_COPPER = sat.T + 6, 390  # a made-up reading, K; W/(m K)
q_outside = q * BORE / OUTER
T_w = T_w0 + q_outside / K_COPPER * OUTER / 2 * np.log(BORE / OUTER)  # eq. (3.5)
dT = T_w - sat.T  # eq. (3.6)
T_library = reduction.inner_wall_temperature(
    T_outer=T_w0, q=q, D=BORE, D_outer=OUTER, k_wall=K_COPPER, heating="outside"
)
check("ΔT, for a reading 6 K above T_s", dT, T_library - sat.T, "K")

# %% [markdown]
r"""
Copper conducts so well that the correction is small. The hard part is $T_s$, unmeasured between the ends.

### First, the liquid alone

A careful experimenter tests a new rig on a flow whose answer is known. Pressure is spent on lifting the fluid, on
friction and on accelerating it:

$$
\Delta P = \Delta P_z + \Delta P_f + \Delta P_{ac}. \tag{3.1}
$$

A horizontal tube has no lift, and a liquid hardly expands. So the force $\Delta P_f\, \pi D^2/4$ just balances the
wall's drag, $\tau_w \pi D L$. Fanning's friction factor is defined by $\tau_w = f G^2/(2\rho_l)$. Add one dynamic
pressure for the bend:

$$
\Delta P = 4f\, \frac{L}{D}\, \frac{G^2}{2\rho_l} + \frac{G^2}{2\rho_l}. \tag{3.2}
$$

For $f$ the paper tries two fits, Blasius's and Colburn's, with $Re = GD/\mu_l$:

$$
f = 0.079\, Re^{-0.25}, \tag{3.3}
$$

$$
f = 0.046\, Re^{-0.2}. \tag{3.4}
$$

For the whole flow as liquid, it takes Dittus and Boelter's fit, $h_{LO} = 0.023\, (k_l/D)\, Re^{0.8} Pr_l^{0.4}$.
"""


# %%
def h_LO(sat: Saturation, G: float, D: float, n: float = 0.4) -> float:
    return 0.023 * sat.k_l / D * (G * D / sat.mu_l) ** 0.8 * sat.Pr_l**n


Re = G * D / sat.mu_l
blasius = 0.079 * Re**-0.25  # eq. (3.3)
colburn = 0.046 * Re**-0.2  # eq. (3.4)
dP = (4 * blasius * LENGTH / D + 1) * G**2 / (2 * sat.rho_l)  # eq. (3.2)
check("Blasius's f", blasius, single_phase.blasius(Re))
check("Colburn's f", colburn, single_phase.colburn(Re))
check("h_LO", h_LO(sat, G, D), single_phase.h_liquid_only(sat, G, D), "W/(m² K)")
gradient = single_phase.friction_gradient(single_phase.blasius(Re), G, sat.rho_l, D)
check("ΔP, with Blasius's f", dP, gradient * LENGTH + G**2 / (2 * sat.rho_l), "Pa")

# %% tags=["hide-input"]
points.liquid_tests()

# %% [markdown]
r"""
## The paper's equations

### The boiling number, and a balance that fails

The *boiling number* is defined as the vapour made at the wall over the flow along the tube:

$$
B_0 = \frac{q}{\gamma\, G}. \tag{3.7}
$$

The paper's $\gamma$ is our latent heat $i_{lv}$, and we write $Bo$ for $B_0$. {glue:text}`table_runs` lists the
runs. We call a run *harder* if its $Bo$ is higher.
"""

# %% tags=["hide-input"]
figures.table_of_runs()

# %% [markdown]
r"""
Before trusting any table of runs, balance its energy. Over a length $L$ the flow $G \pi D^2/4$ takes up the heat
$q \pi D L$. Each kilogram needs $i_{lv}$ to evaporate, so the quality rises by

$$
\Delta x = \frac{4\, q\, L}{G\, D\, i_{lv}} = 4\, Bo\, \frac{L}{D}.
$$

Liquid that enters below its boiling point starts at a negative *equilibrium quality* $x_{in}$. The heat supplied
is then $\Delta x/(1 - x_{in})$ times what would evaporate it all. The paper does not give the inlet temperature,
so we try both extremes: saturated, and 20 °C for no preheating.
"""

# %%
printed = chapter.printed("3.1").replace("", np.nan).ffill()
printed = printed.astype(float).set_axis(["series", "G", "q", "Bo"], axis=1)
runs = pd.DataFrame({"G": to_si(1e6 * printed.G, "kg/m2hr"), "D": BORE, "L": LENGTH})
runs["q"] = to_si(1e4 * printed.q.replace(5.566, 5.666), "kcal/m2hr")


def boiling_number(sat: Saturation, G: float, q: float) -> float:
    return q / (sat.i_lv * G)  # eq. (3.7)


def inlet_quality(T: float) -> float:
    return (saturation("R113", T=T).i_l - inlet.i_l) / inlet.i_lv


runs["rise"] = 4 * boiling_number(inlet, runs.G, runs.q) * runs.L / runs.D
x_out = reduction.quality_along_tube(inlet, G=runs.G, q=runs.q, D=BORE, z=LENGTH)
check("Δx of the runs", runs.rise, x_out, digits=2)
highest = runs.groupby("G").rise.max().to_numpy()
print("Heat supplied over heat to evaporate all, in the hardest run at each G:")
for T in (inlet.T, 293.15):
    print(f"from {T - 273.15:.1f} °C:", (highest / (1 - inlet_quality(T))).round(2))

# %% tags=["hide-input"]
figures.energy_balance(runs, inlet_quality)

# %% [markdown]
r"""
In the paper's 4 m, {glue:text}`n_dry` of its {glue:text}`n_runs` runs pass a quality of 1 from a saturated inlet,
and {glue:text}`n_dry_room` even from 20 °C. The hardest would use up saturated liquid in
{glue:text}`wet_length` m, and its wall would then grow very hot. Yet the paper describes that very wall as a
little above saturation, and *cooling* downstream. That is a wet tube, so <a href="#claim-energy-balance">a stated
number is wrong</a>.

By how much? At the middle mass flux, the authors say, they could heat no harder because the wall dried near the
outlet (*dryout*). If that held at all three mass fluxes, the hardest run at each should end near $x = 1$. Its heat
is too great for that by **a factor of {glue:text}`surplus`**, the less for a colder inlet. There are three
suspects, and the paper has evidence against each:

- **Was the heat flux lower**, through losses or a wrong area? Our copy's list of symbols swaps the tube's two
  surfaces, and their ratio of {glue:text}`area_ratio` is of the right size. But the liquid's measured $h$ would
  then be too high as well.
- **Was the flow greater?** The liquid's pressure loss goes as $G^{1.8}$, and would have been far above both laws.
  The authors find it above them, but in rough agreement.
- **Was less of the tube heated**, such as one leg of the U? The text says 4 m, and the thermocouples span that.

It matters which: if $q$ is too high, so is every $h_{TP} = q/\Delta T$. We cannot tell, so we keep the printed
numbers, and stop each calculation where the liquid runs out.

### Where boiling starts

Bubbles grow from vapour trapped in the wall's cavities, and they need a wall above $T_s$. The paper leaves this
out; here is the usual argument for the *onset of nucleate boiling*.

1. Surface tension $\sigma$ raises the pressure in a half bubble of radius $r$ by $2\sigma/r$. So it needs a
   superheat $B/r$, where $B = 2\sigma\, dT_s/dp$.
2. Next to the wall the liquid only conducts. At the bubble's top it is cooler than the wall by $q\, r/k_l$.
3. So the bubble grows if $\Delta T \ge B/r + q\, r/k_l$. A small bubble is squeezed too hard, and a large one
   reaches into cool liquid. The size that needs least is $r = \sqrt{B k_l/q}$, and it needs

$$
\Delta T_{ONB} = \sqrt{4 B q/k_l}.
$$

Until then the wall is $q/h_{LO}$ above the liquid. So boiling starts when the liquid is still
$q/h_{LO} - \Delta T_{ONB}$ below saturation, or *subcooled*.
"""

# %%
B, q_w, r, k = sp.symbols("B q r k", positive=True)
needed = B / r + q_w * r / k
(easiest,) = sp.solve(sp.diff(needed, r), r)
least = needed.subs(r, easiest)
check("The least superheat", least, sp.sqrt(4 * B * q_w / k), against="ΔT_ONB")


def onset(sat: Saturation, q: float) -> float:
    B = 2 * sat.sigma * clapeyron(sat)
    return np.sqrt(4 * B * q / sat.k_l)


for name, place in {"Gentlest": 0, "Hardest": -1}.items():
    run = runs.sort_values("rise").iloc[place]
    dT_onset = onset(inlet, run.q)
    subcooling = run.q / h_LO(inlet, run.G, run.D) - dT_onset
    print(f"{name} run: ΔT_ONB = {dT_onset:.2f} K, at {subcooling:.0f} K of subcooling")

# %% [markdown]
r"""
The hardest run would boil from its first millimetre, even with liquid at room temperature. So its wall, a little
above $T_s$, does not tell us that the inlet was warm. $\Delta T_{ONB}$ is a lower bound: a wall that lacks
cavities of that size, or whose cavities are flooded, needs more.

Just past the onset few cavities are active, and convection still carries much of the heat: boiling is *partial*.
At a higher heat flux bubbles carry nearly all of it, and boiling is *developed*.

### The Martinelli parameter

Imagine each phase flowing alone in the tube. The *Martinelli parameter* $X$ is the square root of the liquid's
frictional pressure gradient over the vapour's. By eqs. (3.2) and (3.4), a gradient is proportional to
$G^{1.8} \mu^{0.2}/\rho$. Put in $G(1-x)$ for the liquid and $Gx$ for the vapour:

$$
X_{tt} = \left(\frac{1-x}{x}\right)^{0.9} \left(\frac{\mu_l}{\mu_g}\right)^{0.1}
  \left(\frac{\rho_g}{\rho_l}\right)^{0.5}. \tag{3.8}
$$

The subscript $g$ is the paper's for vapour, and $tt$ says that both phases are turbulent. Our copy of the paper
has <a href="#claim-eq-3-8">0.5 for the first exponent</a>.
"""

# %%
G_l, G_v, mu_l, mu_v = sp.symbols("G_l G_v mu_l mu_v", positive=True)
rho_l, rho_v = sp.symbols("rho_l rho_v", positive=True)
tenth = sp.Rational(1, 10)
liquid_alone = (G_l / mu_l) ** (-2 * tenth) * G_l**2 / rho_l  # f G²/ρ
vapour_alone = (G_v / mu_v) ** (-2 * tenth) * G_v**2 / rho_v
eq_3_8 = (G_l / G_v) ** (9 * tenth) * (mu_l / mu_v) ** tenth * sp.sqrt(rho_v / rho_l)
check("X", sp.sqrt(liquid_alone / vapour_alone), eq_3_8, against="eq. (3.8)")


def X_tt(sat: Saturation, x: float) -> float:
    fluid = (sat.mu_l / sat.mu_v) ** 0.1 * (sat.rho_v / sat.rho_l) ** 0.5
    return ((1 - x) / x) ** 0.9 * fluid  # eq. (3.8)


check("X_tt", X_tt(sat, x), groups.martinelli_tt(sat, x))

# %% [markdown]
r"""
### Four correlations of one form

The paper tries four fits of the 1950s and 1960s. Each multiplies the liquid's coefficient by a factor:

$$
\frac{h_{TP}}{h_{LO}} = a \left[10^4\, Bo + b \left(\frac{1}{X_{tt}}\right)^n\right].
$$

The first term is *nucleate boiling*: more heat wakes more bubbles. The second is *convection*: $1/X_{tt}$ grows
with the quality, as the vapour drives the liquid film faster. Dengler-Addoms has no nucleate term, and is only for
flow where convection dominates; we call the other three the *nucleate correlations*. All four were fitted to
vertical tubes, and only Pujol-Stenning to R-113 ({glue:text}`table_sources`). Two take $Pr_l^{1/3}$ in $h_{LO}$.
A designer who knows the heat flux turns eq. (3.6) round, to get the wall temperature:

$$
T_w = \frac{q}{h_{TP}} + T_s. \tag{4.1}
$$
"""


# %%
def h_TP(sat: Saturation, G: float, q: float, x: float, D: float) -> dict:
    Bo, X = boiling_number(sat, G, q), X_tt(sat, x)
    h, h_prime = h_LO(sat, G, D), h_LO(sat, G, D, n=1 / 3)
    return {
        "Dengler-Addoms": 3.50 * (1 / X) ** 0.5 * h,
        "Pujol-Stenning": 0.90 * (1e4 * Bo + 4.45 * (1 / X) ** 0.37) * h,
        "Schrock-Grossman": 0.739 * (1e4 * Bo + 1.5 * (1 / X) ** (2 / 3)) * h_prime,
        "Wright": 0.67 * (1e4 * Bo + 3.5 * (1 / X) ** (2 / 3)) * h_prime,
    }


def wall(sat: Saturation, q: float, coefficients: dict) -> dict:
    return {name: q / h + sat.T for name, h in coefficients.items()}  # eq. (4.1)


library = {
    "Dengler-Addoms": boiling.dengler_addoms_1956(sat, G=G, x=x, D=D),
    "Pujol-Stenning": boiling.pujol_stenning_1969(sat, G=G, q=q, x=x, D=D),
    "Schrock-Grossman": boiling.schrock_grossman_1962(sat, G=G, q=q, x=x, D=D),
    "Wright": boiling.wright_1961(sat, G=G, q=q, x=x, D=D),
}
for name, T_w in wall(sat, q, h_TP(sat, G, q, x, D)).items():
    if name in library:
        check(f"ΔT by {name}", T_w - sat.T, q / library[name], "K")
    else:
        print(f"ΔT by {name} = {T_w - sat.T:.2f} K")

# %% tags=["hide-input"]
figures.worked_case(sat, G, q, x, D)

# %% tags=["hide-input"]
figures.table_of_sources()

# %% [markdown]
r"""
### The momentum balance

Eq. (4.1) needs the local $T_s$, and so the local pressure. In a boiling flow the last term of eq. (3.1) counts,
as slow liquid becomes fast vapour. The paper does not work it out, so we do.

1. Vapour fills a share $\alpha$ of the tube, so the phases move at $u_v = G x/(\rho_v \alpha)$ and
   $u_l = G (1-x)/[\rho_l (1-\alpha)]$.
2. Their momentum flux is $G x\, u_v + G (1-x)\, u_l$. Call it $G^2 v_m$; $v_m$ is a volume per kilogram.
3. On a slice of a level tube, the pressure overcomes the wall's drag and raises that flux:

$$
-\frac{dp}{dz} = \frac{4 \tau_w}{D} + G^2 \frac{dv_m}{dz}, \qquad \text{so} \qquad
\Delta P_{ac} = G^2\, (v_{m,out} - v_{m,in}).
$$

To find $\alpha$, we must assume a *slip ratio* $S = u_v/u_l$. Solve step 1 for $\alpha$, and step 2 becomes

$$
v_m = \left[\frac{x}{\rho_v} + S\, \frac{1-x}{\rho_l}\right] \left[x + \frac{1-x}{S}\right].
$$

*Homogeneous* flow has $S = 1$. We take Zivi's $S = (\rho_l/\rho_v)^{1/3}$: the liquid lags, so the flow gains less
momentum.
"""


# %%
def v_m(x: float, rho_l: float, rho_v: float, S: float) -> float:
    return (x / rho_v + S * (1 - x) / rho_l) * (x + (1 - x) / S)


quality, alpha, S = sp.symbols("x alpha S", positive=True)
u_v = quality / (rho_v * alpha)  # speeds for G = 1
u_l = (1 - quality) / (rho_l * (1 - alpha))
(void,) = sp.solve(u_v - S * u_l, alpha, simplify=False, check=False)
momentum = sp.cancel((quality * u_v + (1 - quality) * u_l).subs(alpha, void))
check("Step 2", momentum, v_m(quality, rho_l, rho_v, S), against="v_m")


def momentum_flux(sat: Saturation, G: float, x: float) -> float:
    S = (sat.rho_l / sat.rho_v) ** (1 / 3)  # Zivi
    return G**2 * v_m(x, sat.rho_l, sat.rho_v, S)


dP_ac = momentum_flux(sat, G, x) - momentum_flux(sat, G, 0)
expected = G**2 * (groups.momentum_volume(sat, x, "zivi") - 1 / sat.rho_l)
check("ΔP_ac from 0 to x", dP_ac / 1e3, expected / 1e3, "kPa")

# %% [markdown]
r"""
### Marching along the tube

Pressure and quality depend on each other, so we *march* in short steps from saturated liquid. Each step adds
heat, finds the quality at the last pressure, and takes off the two losses. The wall's drag cannot be derived: we
use the fit of {cite:t}`muller_steinhagen_heck_1986`, and leave out the bend. We stop as the liquid runs out, or
if the flow *chokes*: a lower pressure swells the vapour, which lowers the pressure again, without end.
"""


# %%
def march(start: Saturation, G: float, q: float, D: float, L: float) -> tuple:
    steps, p, friction, end = 400, start.p, 0, "the tube ends"
    rows = [(0.0, 0.0, p, 0.0, 0.0)]  # the inlet
    dz = L / steps
    for z in np.linspace(dz, L, steps):
        sat = saturation(start.fluid, p=p)
        x = (start.i_l + 4 * q * z / (G * D) - sat.i_l) / sat.i_lv
        if x > 0.95:
            end = "the liquid has nearly run out"
            break
        friction += pressure_drop.muller_steinhagen_heck_1986(sat, G=G, x=x, D=D) * dz
        speeding = momentum_flux(sat, G, x) - momentum_flux(start, G, 0)
        p = start.p - (friction + speeding)  # eq. (3.1)
        if p < 0.95 * sat.p:  # 5 % lost in one step
            end = "the flow chokes"
            break
        rows.append((z, x, p, friction, speeding))
    flow = pd.DataFrame(rows, columns=["z", "x", "p", "friction", "acceleration"])
    sat = saturation(start.fluid, p=flow.p)
    flow = flow.assign(T_s=sat.T, fluid=sat.fluid, G=G, q=q, D=D, end=end)
    return flow, pd.DataFrame(wall(sat, q, h_TP(sat, G, q, flow.x, D)), flow.index)


flow, walls = march(sat, G, q, D, LENGTH)

# The library solves the same balances for all stations at once. Try one wet run.
start = saturation("R113", T=360)
trial = {"G": 620, "q": 23e3, "D": 0.0071, "L": 4}
solved = tube.march(start, **trial, friction=pressure_drop.muller_steinhagen_heck_1986)
lost = start.p - march(start, **trial)[0].p.iloc[-1]
check("ΔP of one wet run", lost / 1e3, solved.dp[-1] / 1e3, "kPa", percent=0.5)

# %% tags=["hide-input"]
figures.march(flow, walls)

# %% [markdown]
r"""
In {glue:text}`fig_march`, {glue:text}`march_story` A correlation with no nucleate term leaves the plot near the
inlet, as without vapour it has no $h$.

One expects a heated wall to grow hotter downstream. The authors found that theirs tends to *cool*, and think that
the falling pressure is the main cause. Eq. (4.1) offers a second: $h_{TP}$ rises with the quality. To weigh the
two, we march the runs that stay wet by our balance. From $x$ = 0.1 on, the fall in $T_s$ gives
{glue:text}`pressure_share` % of the cooling, depending on the run and the nucleate correlation. The one fitted to
R-113 gives the highest shares, which supports the authors.

The paper ends on a practical point: a large error in $h$ is a small one in the wall temperature, because
$\Delta T$ is small. A few kelvin hardly matter if you ask whether a tube overheats. They matter a lot in a cooler
that has only a few to work with.
"""

# %% tags=["hide-input"]
points.wall_temperatures()

# %% [markdown]
r"""
## How much better than the liquid?

Start from the working point, and vary first the heat flux and then the quality.
"""

# %%
figure, (curve, gain) = panels(("dT", "q"), ("x", Axis("$h_{TP}/h_{LO}$")))
fluxes, qualities = np.geomspace(2e3, 200e3), np.linspace(0.01, 0.95, 95)
for name, h in h_TP(sat, G, fluxes, x, D).items():
    curve.line(fluxes / h, fluxes, name)
for name, h in h_TP(sat, G, q, qualities, D).items():
    gain.line(qualities, h / h_LO(sat, G, D), name)
curve.line(onset(sat, fluxes), fluxes, "onset of boiling", color="black")
gain.line([0, 1], 10, "the authors' “about ten”", color="0.6", linewidth=1)
curve.log()
gain.log("y")
about = figures.conditions(sat, G=G, q=q, x=x, D=D)
caption = f"The boiling curve, and the gain over the liquid. Unless varied: {about}."
alt = "Left, heat flux rises with superheat. Right, the gain rises with quality."
chapter.figure(figure, caption, alt, label="fig_boiling")

# %% [markdown]
r"""
On the left is a *boiling curve*. With convection alone, $h$ does not depend on $q$, and the slope is 1. A nucleate
term makes the curve steeper, but is real only to the right of the onset line.

On the right, **do not believe the upturn at high quality**, here or in the march. The paper's four correlations go
to infinity with $1/X_{tt}$ as $x \to 1$, whereas a real wall dries, and its $h$ collapses.

The authors conclude that boiling gives <a href="#claim-ten-times">about ten times the liquid's $h$</a>, in
nucleate boiling and in a “transition region”, which we take to be the change to convection. Try other fluids in
the [boiling explorer](#explorer-boiling).
"""

# %% tags=["hide-input"]
points.boiling_coefficients()

# %% [markdown]
r"""
### What the flow looks like

The paper names its [flow patterns](primer.py) from the map of {cite:t}`baker_1954`, made for oil and gas
pipelines; [its explorer](#explorer-baker) gives the coordinates. The authors redraw it in terms of $G$ and $x$. On
our drawing, a run follows a level line from left to right.
"""

# %% tags=["hide-input"]
figures.flow_map()

# %% [markdown]
r"""
The runs lie well above stratified flow, in which the top of the tube would be dry. Slugs of liquid give way to an
annular film at $x$ = {glue:text}`baker_annular`, in <a href="#claim-slug-then-annular">the order that the paper
seems to give</a>. From $x$ = {glue:text}`baker_dispersed` our map goes on to *dispersed* flow, which carries the
liquid as drops, and which the paper does not list for its runs. Baker's pipes were not heated, so his map cannot
say where a film dries. [Later maps](#explorer-flow-map) try to.
"""

# %% tags=["hide-input"]
chapter.replot("4.1")

# %% [markdown]
r"""
## What one would use today

Later correlations keep the two mechanisms, but were fitted to many fluids, and to horizontal tubes too. We take
three from the [library](../book/correlations.md): Gungor and Winterton's, Kandlikar's, and that of
{cite:t}`shah_2022`. Over the paper's runs they agree with one another far better than its four do
({glue:text}`table_gains`), but agreement among formulas is no measurement. The highest gain comes from
Pujol-Stenning, the one fitted to R-113 alone.
"""


# %%
def h_today(sat: Saturation, G: float, q: float, x: float, D: float) -> dict:
    point = {"G": G, "q": q, "x": x, "D": D}
    return {
        "Gungor-Winterton (1987)": boiling.gungor_winterton_1987(sat, **point),
        "Kandlikar (1990)": boiling.kandlikar_1990(sat, **point),
        "Shah (2022)": boiling.shah_2022(sat, **point),
    }


for name, h in h_today(sat, G, q, x, D).items():
    print(f"ΔT by {name} = {q / h:.2f} K at the working point")

# %% tags=["hide-input"]
figures.gains(h_TP, h_today)

# %% tags=["hide-input"]
points.deviations(h_TP, h_today)

# %% [markdown]
r"""
### A test against a measured wall

The nearest measurement that we could find is one run by {cite:t}`hardik_2017`. They boiled R-123 in a horizontal
5.5 mm tube, and read its wall with an infrared camera. We march from where their liquid reaches saturation, and
fit nothing. **This tests the correlations and our march on a similar fluid**, and not the R-113 measurements.
"""

# %%
stations = r123.stations()
run, boils = stations.iloc[0], stations[stations.z > 0]
duty = {"G": run.G, "q": run.q, "D": run.D}

# Test h at their own T_s, so that our pressure drop plays no part.
local = {"sat": saturation("R123", T=boils.T_s), "x": boils.x, **duty}
h_r123 = pd.DataFrame(h_TP(**local) | h_today(**local), boils.index)

start = saturation("R123", T=run.T_sat_at_x0)
flow_r123, walls_r123 = march(start, **duty, L=run.boiling_length)
drag, speeding = flow_r123[["friction", "acceleration"]].iloc[-1] / 1e3
print(f"Our march loses {drag:.1f} kPa by friction and {speeding:.1f} by acceleration")

# %% tags=["hide-input"]
r123.compare(stations, h_r123, flow_r123, walls_r123)

# %% [markdown]
r"""
The run looks much as the Korean authors describe theirs. Its $h$ is {glue:text}`r123_ratio` times the liquid's.
Its wall cools by {glue:text}`r123_wall_fall` K, and by Hardik et al.'s pressures the fall in $T_s$ accounts for
{glue:text}`r123_saturation_fall` K of that.

It also bears out the paper's practical point. At Hardik et al.'s $T_s$, the three nucleate correlations, as
published, miss the wall by only {glue:text}`r123_misses` K on average. Pujol-Stenning misses by
{glue:text}`ps_alone` K, although its $h$ is {glue:text}`ps_h` % too high. With our march it does better still, at
{glue:text}`ps_wall` K, but that gain comes from **two errors that partly cancel**:

- Too high an $h$ makes the predicted wall too cool.
- Our march loses too little pressure: {glue:text}`our_drop` kPa, where their $T_s$ implies
  {glue:text}`their_drop` kPa. So our $T_s$ is too high, which makes the wall too warm.

This run cannot say whether our friction or our slip is at fault: with `S = 1` in `momentum_flux`, about half of
the missing loss appears. So test $h$ and the pressure drop each on its own.

The three later correlations miss this run's $h$ by {glue:text}`later_md` %, against {glue:text}`r123_md` % for the
paper's nucleate three. Gungor and Winterton's halves the error of the paper's best. (We lack Kandlikar's fluid
factor for R-123, and take 1.) But Kim and Mudawar's of 2013 misses by {glue:text}`kim_mudawar_md` %. Some newer
formulas do much better here and some worse, and one run cannot rank them.

## Exercises

For properties, use {glue:text}`table_properties` or the {ref}`saturation tables <saturation-tables>`.
"""

# %% tags=["hide-input"]
problems.outlet_quality()

# %% tags=["hide-input"]
problems.wall_superheat()

# %% [markdown]
r"""
```{exercise} By hand: the price of making vapour
:label: r113-by-hand

R-113 boils from $x$ = 0 to 0.5 at $G$ = 620 kg/(m² s). Take $\rho_l$ = 1407 and $\rho_v$ = 21.7 kg/m³ throughout,
and $dT_s/dp$ = 0.125 K/kPa. In a tube with no friction at all, how far does $T_s$ fall if the flow is homogeneous?
And with Zivi's slip?
```

```{solution-start} r113-by-hand
:class: dropdown
```
"""

# %%
for S in (1, (1407 / 21.7) ** (1 / 3)):
    volume = v_m(0.5, 1407, 21.7, S)
    kPa = 620**2 * (volume - 1 / 1407) / 1e3
    print(f"S = {S:.2f}: v_m = {volume:.4f} m³/kg, {kPa:.1f} kPa, {0.125 * kPa:.2f} K")

# %% [markdown]
r"""
At the inlet $v_m = 1/\rho_l$, whatever the slip. Even without friction $T_s$ falls by about a kelvin, and the
slip, which nobody measured, changes that by a third.

```{solution-end}
```

```{exercise} Rerun: twice the heat flux
:label: r113-rerun

Note the four superheats printed below eq. (4.1). In the parameters cell set `q = 60000`, and run all; or use
`twophase run r113 -p q 60000`. By what factor does each superheat grow? What happens to Pujol-Stenning's as $q$
grows without limit, and should you believe it?
```

```{solution-start} r113-rerun
:class: dropdown
```
"""

# %%
point = {"sat": saturation("R113", T=359.65), "G": 500, "D": 0.0071}
before, after = (pd.Series(h_TP(q=heat, x=0.3, **point)) for heat in (30e3, 60e3))
print((2 * before / after).map("{:.2f}".format).to_string())
print(f"Ceiling: {500 * point['sat'].i_lv / (9000 * h_LO(**point)):.1f} K")

# %% [markdown]
r"""
Without a nucleate term the superheat simply doubles. With one, $h$ ends up proportional to $q$, so
Pujol-Stenning's superheat can never pass $G\, i_{lv}/(9000\, h_{LO})$. Do not believe it. At the critical heat
flux, vapour blankets a real wall and its temperature leaps.

```{solution-end}
```

```{exercise} Design: a rig that stays wet
:label: r113-design

You are to repeat the paper's runs, whose $Bo$ goes from $2.32 \times 10^{-4}$ to $10.3 \times 10^{-4}$, in the
same bore of 7.1 mm. The liquid enters 10 K below saturation; take $c_{p,l}$ = 0.99 kJ/(kg K) and $i_{lv}$ = 131
kJ/kg. No run may pass a quality of 0.8. What is the greatest heated length? What quality does the gentlest run
then reach?
```

```{solution-start} r113-design
:class: dropdown
```
"""

# %%
x_in = -0.99 * 10 / 131
longest = (0.8 - x_in) * 0.0071 / (4 * 10.3e-4)
print(f"x_in = {x_in:.3f}, so the hardest run allows {longest:.2f} m")
print(f"The gentlest then reaches x = {x_in + 4 * 2.32e-4 * longest / 0.0071:.2f}")

# %% [markdown]
r"""
The rise in quality is proportional to the length, and the highest $Bo$ sets the limit. Leave a margin, since
falling pressure evaporates a little more. To study the gentlest run at higher quality, let the preheater make some
of the vapour.

```{solution-end}
```

```{exercise} Critique: does the liquid test prove the rig?
:label: r113-critique

The paper accepts its rig because the liquid's coefficient comes within 20 % of Dittus and Boelter's. Name an
error in the boiling results that this test cannot reveal. Put a size on it for a run that loses 50 kPa, and whose
true superheat at the outlet is 3 K. Take $dT_s/dp$ = 0.125 K/kPa.
```

```{solution-start} r113-critique
:class: dropdown
```
"""

# %%
fall = 0.125 * 50
print(f"T_s falls by {fall:.2f} K, so with the inlet's T_s, ΔT = {3 - fall:.2f} K")

# %% [markdown]
r"""
The liquid test never uses $T_s$, but every boiling coefficient does. With the inlet's $T_s$, this superheat would
even come out negative. The authors knew that $T_s$ falls, but do not say what they took between the ends. A better
rig has pressure taps along the tube, and an energy balance against the condenser's water.

```{solution-end}
```

(r113-verdicts)=
## Checking the paper

Only the authors' points can settle a claim about their measurements: the correlations differ too much to stand in.
[Your points](your_points.py) says how a paper's figures are filed, and the [ledger](../book/ledger.md) has all
five papers.
"""

# %% tags=["hide-input"]
claims.verdicts()
