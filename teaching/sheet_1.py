# %% [markdown]
r"""
# Class 1. The language

**Read first:** the primer. **Bring:** a calculator. Work in pairs.

| Minutes | What we do |
|:--|:--|
| 0–20 | Slides: quality, void fraction and flow patterns |
| 20–40 | Task 1, and its answer |
| 40–50 | Slides: two ways to boil |
| 50–65 | Task 2, and its answer |
| 65–70 | Slides: dryout |
| 70–85 | Task 3, and its answer |
| 85–90 | What to keep, and the homework |

A heat pump evaporates propane at {{ T }} °C in a level tube of {{ D }} mm bore, at $G$ = {{ G }} kg/(m² s) and
$q$ = {{ q }} kW/m². Neglect the pressure drop. At this temperature:

![](properties)
"""

# %%
import numpy as np
import pandas as pd

from twophase import boiling, groups, saturation, single_phase
from twophase.notebook import Chapter, glue, number, span

sheet = Chapter("sheet_1", letter="T")
T, D, G, q = 273.15, 0.007, 200, 10e3
sat = saturation("Propane", T=T)
glue(T=f"{T - 273.15:g}", D=f"{D * 1e3:g}", G=G, q=f"{q / 1e3:g}")
Pr_v = sat.cp_v * sat.mu_v / sat.k_v
properties = {
    "ρ_l [kg/m³]": sat.rho_l,
    "ρ_v [kg/m³]": sat.rho_v,
    "i_lv [kJ/kg]": sat.i_lv / 1e3,
    "σ [mN/m]": sat.sigma * 1e3,
    "μ_v [µPa s]": sat.mu_v * 1e6,
    "k_v [W/(m K)]": sat.k_v,
    "Pr_v": Pr_v,
}
sheet.table(pd.DataFrame([properties]), "Propane.", label="properties")

# %% [markdown]
r"""
## Task 1. How much propane is in the tube? (15 minutes)

Propane burns, so the designer must know the *charge*, the mass that the tube holds. The quality rises from
{{ x_in }} to {{ x_out }}. Zivi's slip ratio is $S = (\rho_l/\rho_v)^{1/3}$, and

$$
\Delta x = \frac{4 q L}{G D\, i_{lv}}, \qquad
\alpha = \left[1 + S\, \frac{\rho_v}{\rho_l}\, \frac{1 - x}{x}\right]^{-1}.
$$

To finish in time, share parts 2 to 4: one of you takes Zivi's slip, and the other no slip.

1. Find the tube's length and its volume.
2. Write the mean density of what lies in a cross-section. Find it at the inlet, the middle and the outlet.
3. Average the three with Simpson's weights, 1 : 4 : 1, and find the charge.
4. Compare with the charge for no slip, $S = 1$. Which model errs on the unsafe side?
5. At $x$ = {{ x_mid }}, what share of the mass *in the tube* is vapour? Why is it not the quality?

:::{solution}
1. $L$ = **{{ L }} m**, and the volume is {{ volume }} cm³.
2. $\bar\rho = \alpha \rho_v + (1 - \alpha) \rho_l$, with $S$ = {{ slip }}:

![](densities)

3. The mean is {{ mean_zivi }} kg/m³, so the charge is **{{ charge_zivi }} g**.
4. With no slip it is **{{ charge_homogeneous }} g**, only {{ charge_share }} % as much. That is the unsafe error.
5. $\alpha \rho_v/\bar\rho$ = **{{ held }} %**. Quality is a share of the *flow*. The liquid is slower, so each
   kilogram of it stays longer. With no slip the two shares would be equal.

*Watch for* $x$ used in place of $\alpha$ in the density, which gives {{ charge_wrong }} g.
:::
"""

# %%
x = np.array([0.2, 0.5, 0.8])
L = (x[-1] - x[0]) * G * D * sat.i_lv / (4 * q)
volume = np.pi * D**2 / 4 * L


def density(void: np.ndarray) -> np.ndarray:
    return void * sat.rho_v + (1 - void) * sat.rho_l


def simpson(values: np.ndarray) -> float:
    return np.average(values, weights=[1, 4, 1])


zivi, no_slip = (groups.void_fraction(sat, x, slip) for slip in ("zivi", "homogeneous"))
densities = {"x": x, "α, Zivi": zivi, "density [kg/m³]": density(zivi)}
densities |= {"α, no slip": no_slip, "its density [kg/m³]": density(no_slip)}
sheet.table(pd.DataFrame(densities), "Densities.", {"x": "g"}, label="densities")
grams = [1e3 * volume * simpson(density(void)) for void in (zivi, no_slip, x)]
glue(x_in=f"{x[0]:g}", x_mid=f"{x[1]:g}", x_out=f"{x[2]:g}", L=L, volume=1e6 * volume)
glue(slip=groups.slip_ratio(sat, "zivi"), mean_zivi=simpson(density(zivi)))
glue(charge_zivi=grams[0], charge_homogeneous=grams[1], charge_wrong=grams[2])
glue(charge_share=round(100 * grams[1] / grams[0]))
glue(held=round(100 * zivi[1] * sat.rho_v / density(zivi)[1]))

# %% [markdown]
r"""
## Task 2. Two coils at half load (12 minutes)

Two other propane coils were each run three times. These readings are made up, from a correlation.

![](runs)

1. Find $h$ in each run. For each coil, find $m$ and $n$ in $h \propto G^m q^n$.
2. Which mechanism leads in each coil?
3. The compressor slows, so that $G$ and $q$ both fall to half their values in run 1. A colleague expects the wall
   superheat to halve too. Predict it.

:::{solution}
$h = q/\Delta T$, and each exponent is $\ln(h/h_1)/\ln 2$. At half load $\Delta T$ is multiplied by
$0.5^{\,1 - m - n}$.

![](exponents)

Coil A answers to $q$, so it is **nucleate**. Coil B answers to $G$, so it is **convective**. In both, $m + n$ is
not far below 1: $h$ falls nearly as fast as the load, and **the superheat falls by only {{ relief }} %**. The
colleague has taken $h$ for a constant. That range takes in the last column, the value by the correlation itself,
Wattelet's: a power law is only a local fit.
:::
"""

# %%
COILS = {"A": (300, 30e3, 0.1), "B": (400, 8e3, 0.7)}  # G, q and x


def superheat(G: float, q: float, x: float) -> float:
    return round(q / boiling.wattelet_1994(sat, G=G, q=q, x=x, D=D), 2)


runs, exponents, relief = [], [], []
for coil, (flux, heat, quality) in COILS.items():
    settings = [(flux, heat), (2 * flux, heat), (flux, 2 * heat)]
    read = [superheat(*setting, quality) for setting in settings]
    h = [setting[1] / dT for setting, dT in zip(settings, read, strict=True)]
    for run, (setting, dT) in enumerate(zip(settings, read, strict=True), start=1):
        runs.append([coil, run, quality, setting[0], setting[1] / 1e3, dT])
    m, n = np.log2(h[1] / h[0]), np.log2(h[2] / h[0])
    halved = read[0] * 0.5 ** (1 - m - n)
    every_h = ", ".join(number(value / 1e3) for value in h)
    modelled = superheat(flux / 2, heat / 2, quality)
    relief += [100 * (1 - dT / read[0]) for dT in (halved, modelled)]
    exponents.append([coil, every_h, m, n, halved, modelled])
columns = ["coil", "run", "x", "G [kg/(m² s)]", "q [kW/m²]", "superheat [K]"]
formats = dict.fromkeys(columns[2:5], "g") | {columns[5]: ".2f"}
sheet.table(pd.DataFrame(runs, columns=columns), "Runs.", formats, label="runs")
columns = ["coil", "h [kW/(m² K)]", "m", "n", "ΔT at half load [K]", "model [K]"]
exponents = pd.DataFrame(exponents, columns=columns)
sheet.table(exponents, "Exponents.", ".2f", label="exponents")
glue(relief=span(relief, ".0f"))

# %% [markdown]
r"""
## Task 3. Which wall gets hot? (12 minutes)

The first tube is made longer, and its wall is dry where $x$ = {{ x_dry }}. While wet, it had $h$ = {{ h_wet }}
W/(m² K).

1. Estimate $h$ on the dry wall, from the vapour flowing alone: $Nu = 0.023\, Re_v^{0.8} Pr_v^{0.4}$, with
   $Re_v = G x D/\mu_v$.
2. On a test rig, an electric heater holds $q$. Find the wall's temperature, wet and dry.
3. In the heat pump, water at {{ T_water }} °C heats the tube through a coefficient of {{ h_outside }} W/(m² K).
   Find $q$ and the wall's temperature, wet and dry. What does dryout cost here?
4. A pool's critical heat flux is $0.149\, i_{lv} \sqrt{\rho_v}\, (\sigma g\, \Delta\rho)^{1/4}$. Compare it with
   our $q$. Why does the wall dry all the same?

:::{solution}
1. $Re_v$ = {{ Re_v }}, so $h$ = **{{ h_dry }} W/(m² K)**. This neglects the drops, and takes the vapour as
   saturated.
2. $T_{wall} = T_{sat} + q/h$, in the first two rows.
3. $q = (T_{water} - T_{sat})/(1/h + 1/h_{outside})$, in the last two. The wall can never pass the water's
   temperature, so it is the **heat flux that falls, by {{ lost }} %**.

![](walls)

4. It is **{{ q_max }} kW/m²**, {{ q_ratio }} times our $q$. In a pool, vapour keeps plentiful liquid from the
   wall. In this tube the film simply runs out. So a margin against the one is no margin against the other.
:::

**Homework:** the primer's two practice problems, in your own variant. Read the R-113 chapter.
"""

# %%
x_dry, warmer, h_outside = 0.95, 6, 3000
h_wet = int(round(boiling.gungor_winterton_1987(sat, G=G, q=q, x=x[1], D=D), -2))
Re_v = groups.reynolds_v(sat, G, x_dry, D)
h_dry = single_phase.dittus_boelter(Re_v, Pr_v) * sat.k_v / D
h = np.array([h_wet, h_dry])
by_water = warmer / (1 / h + 1 / h_outside)
fluxes = np.array([q, q, *by_water])
walls = {
    "heated by": ["current", "current", "water", "water"],
    "wall": ["wet", "dry"] * 2,
    "q [kW/m²]": fluxes / 1e3,
    "T_wall [°C]": T - 273.15 + fluxes / np.tile(h, 2),
}
sheet.table(pd.DataFrame(walls), "Walls.", ".1f", label="walls")
buoyancy = sat.sigma * groups.GRAVITY * (sat.rho_l - sat.rho_v)
q_max = 0.149 * sat.i_lv * sat.rho_v**0.5 * buoyancy**0.25
glue(x_dry=f"{x_dry:g}", h_wet=h_wet, h_outside=h_outside, h_dry=h_dry)
glue(T_water=f"{T - 273.15 + warmer:g}", Re_v=int(round(Re_v, -3)))
glue(lost=round(100 * (1 - by_water[1] / by_water[0])))
glue(q_max=q_max / 1e3, q_ratio=round(q_max / q))
