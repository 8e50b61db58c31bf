# %% [markdown]
r"""
# Class 2. From rig to number

**Read first:** the R-113 chapter. **Bring:** a calculator. Work in pairs.

| Minutes | What we do |
|:--|:--|
| 0–15 | Slides: what a rig measures, and the energy balance |
| 15–30 | Task 1, and its answer |
| 30–50 | Task 2, and its answer |
| 50–57 | Slides: the pressure along the tube |
| 57–79 | Task 3, and its answer |
| 79–90 | Slides: a good wall from a poor $h$; the homework |

You inherit a rig and the log of two runs. **The readings are made up**, from a model, so that at the end we can
tell you the true $h$. R-113 flows at {{ flow }} kg/hr through a level copper tube of {{ D }} mm bore. A wire heats
{{ L }} m of it evenly. The room is at {{ room }} °C. Neglect the wall's own resistance. Take $c_{p,l}$ =
{{ cp }} J/(kg K) and $i_{lv}$ = {{ i_lv }} kJ/kg throughout, and these saturation temperatures:

![](saturation)
"""

# %%
import numpy as np
import pandas as pd

from twophase import boiling, pressure_drop, saturation, single_phase, tube
from twophase.notebook import Chapter, glue

sheet = Chapter("sheet_2", letter="T")
per_hour, D, L, room = 110, 0.008, 3.0, 20
leak = 4.0  # W/K from the wall to the room, which the students are to find
flow, area = per_hour / 3600, np.pi * D * L
G = flow / (np.pi * D**2 / 4)
inlet = saturation("R113", p=200e3)
cp = int(round(saturation("R113", T=328.15).cp_l, -1))
i_lv = int(round(inlet.i_lv, -3))


table_p = np.arange(140, 201, 10)
table_T = (saturation("R113", p=1e3 * table_p).T - 273.15).round(1)


def boils_at(kPa: float | np.ndarray) -> float | np.ndarray:
    """As a student reads it from the sheet's table."""
    return np.interp(kPa, table_p, table_T)


glue(flow=per_hour, D=f"{D * 1e3:g}", L=f"{L:g}", room=room, cp=cp, i_lv=i_lv // 1000)
curve = {"p [kPa]": "T_s [°C]"} | {str(p): boils_at(p) for p in table_p}
sheet.table(pd.DataFrame([curve]), "R-113.", ".1f", label="saturation")

# %% [markdown]
r"""
## Task 1. Where does the heat go? (12 minutes)

*Run 1, liquid only.* The heater takes {{ power_1 }} W. The liquid warms from {{ T_in_1 }} to {{ T_out_1 }} °C,
and the wall's mean temperature is {{ wall_1 }} °C.

*Run 2, boiling.* The heater takes {{ power_2 }} W, and the wall's mean temperature is {{ wall_2 }} °C.

1. In run 1, how many watts reach the liquid? What share is lost?
2. A thermometer cannot find the loss in run 2. Why not?
3. Your predecessor took off the same *share* in run 2. Do better, and find the heat flux there.

:::{solution}
1. $\dot m c_p \Delta T$ = **{{ gained }} W**, so {{ lost_1 }} W are lost, or **{{ share_1 }} %**.
2. The fluid leaves as a mixture at $T_s$. Its temperature says nothing of its quality, and so of its enthalpy.
3. The loss follows the wall's excess over the room, not the power. Run 1 gives {{ conductance }} W/K, so run 2
   loses {{ lost_2 }} W, only **{{ share_2 }} %**. The fluid takes {{ heat }} W, and $q$ = **{{ q }} kW/m²**. The
   predecessor's $q$, and so every $h$, is {{ too_low }} % too low.
:::
"""

# %%
# The model that makes the log, and the readings rounded as a meter would show them
power_1, T_in_1, power_2, T_in_2 = 600, 30, 3200, 50
h_liquid = single_phase.h_liquid_only(saturation("R113", T=311.15), G, D)
per_watt = 1 / (2 * flow * cp) + 1 / (h_liquid * area)  # mean wall above the inlet
taken = (power_1 - leak * (T_in_1 - room)) / (1 + leak * per_watt)
T_out_1 = round(T_in_1 + taken / (flow * cp), 1)
wall_1 = round(T_in_1 + taken * per_watt, 1)

subcooling = boils_at(inlet.p / 1e3) - T_in_2
x_in, wall_2 = -cp * subcooling / i_lv, 80.0
for _ in range(3):
    q_true = (power_2 - leak * (wall_2 - room)) / area
    friction = pressure_drop.muller_steinhagen_heck_1986
    run = tube.march(inlet, G=G, q=q_true, D=D, L=L, x_in=x_in, friction=friction)
    h_true = boiling.gungor_winterton_1987(run.sat, G=G, q=q_true, x=run.x.clip(0), D=D)
    walls = run.sat.T - 273.15 + q_true / h_true
    wall_2 = round(walls.mean(), 1)

# The students' work
gained = flow * cp * (T_out_1 - T_in_1)
conductance = (power_1 - gained) / (wall_1 - room)
heat = power_2 - conductance * (wall_2 - room)
q = round(heat / area, -2)  # as the slide gives it for the next tasks
glue(power_1=power_1, T_in_1=f"{T_in_1:.1f}", T_out_1=T_out_1, wall_1=wall_1)
glue(power_2=power_2, wall_2=wall_2, gained=gained, lost_1=power_1 - gained)
glue(share_1=round(100 * (1 - gained / power_1)), conductance=conductance)
glue(lost_2=power_2 - heat, share_2=round(100 * (1 - heat / power_2)), heat=heat)
glue(q=q / 1e3, too_low=round(100 * (1 - gained / power_1 * power_2 / heat)))

# %% [markdown]
r"""
## Task 2. Follow the fluid (15 minutes)

*Run 2, continued.* Liquid enters at {{ T_in_2 }} °C and {{ p_in }} kPa. The outlet gauge reads {{ p_out }} kPa.
A thermocouple at $z$ = {{ z }} m reads {{ wall }} °C. For now, take the inlet's pressure everywhere.

1. Find the equilibrium quality at the inlet, and the distance $z_0$ at which it reaches zero.
2. Find the quality at the thermocouple, and at the outlet. Could the wall be wet all the way?
3. Find $h$ at the thermocouple.
4. Sketch the fluid's temperature against $z$. Now add what the outlet gauge tells you. Does the fall in
   pressure make the outlet's quality higher or lower, and by about how much?

:::{solution}
1. $x_{in} = -c_p (T_s - T_{in})/i_{lv}$ = **{{ x_in }}**. The quality grows by {{ per_metre }} a metre, so $z_0$ =
   **{{ z_0 }} m**.
2. **{{ x_here }}** and **{{ x_out }}**. Liquid is left, so the wall *can* be wet. The balance cannot prove that it is.
3. $h = q/(T_w - T_s)$ = **{{ h_inlet }} W/(m² K)**.
4. The fluid warms in a straight line up to $z_0$, and then *cools*, ever faster, to {{ T_out }} °C. The heat that
   it gives up makes more vapour, called *flashing*: about $c_p \Delta T_s/i_{lv}$ = **{{ flash }} higher**. The
   lost pressure changes $x$ a little. Task 3 shows that it changes $h$ a lot.

*Watch for* an inlet quality of 0, which gives an outlet quality of {{ x_wrong }}.
:::
"""

# %%
z, p_in = 2.0, round(inlet.p / 1e3)
p_out = round(run.sat.p[-1] / 1e3)
wall = round(np.interp(z, run.z, walls), 1)
per_metre = heat / (flow * i_lv * L)
z_0 = -x_in / per_metre
glue(T_in_2=T_in_2, p_in=p_in, p_out=p_out, z=f"{z:g}", wall=wall, x_in=x_in, z_0=z_0)
glue(per_metre=per_metre, x_here=x_in + per_metre * z, x_out=x_in + per_metre * L)
glue(h_inlet=int(round(q / (wall - boils_at(p_in)), -1)), T_out=boils_at(p_out))
glue(flash=f"{cp * (boils_at(p_in) - boils_at(p_out)) / i_lv:.2f}")
glue(x_wrong=per_metre * L)

# %% [markdown]
r"""
## Task 3. The temperature that nobody measured (18 minutes)

1. Find the pressure, $T_s$ and $h$ at the thermocouple, if the pressure falls in a straight line between the gauges.
2. Suppose instead that nothing is lost before $z_0$, and that from there the *gradient* grows in proportion to
   $z - z_0$. Show that the loss so far is $\Delta p\, [(z - z_0)/(L - z_0)]^2$, and find $h$ again.
3. The thermocouple is good to ±{{ error }} K. What is that in $h$? Compare it with the spread of your three values.
4. You can afford a thermocouple twice as good, or one more pressure gauge. Which, and where?

:::{solution}
Integrate a gradient $k (z - z_0)$, and fix $k$ by the whole loss, $\Delta p$.

![](guesses)

The thermocouple is worth **±{{ h_error }} %**. The three guesses span **{{ spread }} %** of the true $h$, and no
repeated run would reveal it: it is a bias, not a scatter. Buy the gauge, and put it at the thermocouple, or about
two thirds of the way along, where a straight line is most wrong. The parabola comes nearest because the vapour,
which causes the loss, is made on the way.
:::

**Homework:** the notebook "Build it yourself". Read the ammonia chapter.
"""

# %%
error, drop = 0.2, p_in - p_out
pressures = {
    "the inlet's": p_in,
    "a straight line": p_in - drop * z / L,
    "a parabola": p_in - drop * ((z - z_0) / (L - z_0)) ** 2,
    "the model's own": np.interp(z, run.z, run.sat.p) / 1e3,
}
p = np.array(list(pressures.values()))
h = q / (wall - boils_at(p))
guesses = {"pressure": list(pressures), "p [kPa]": p, "T_s [°C]": boils_at(p)}
guesses |= {"h [kW/(m² K)]": h / 1e3, "error [%]": 100 * (h / h[-1] - 1)}
formats = {"p [kPa]": ".1f", "error [%]": "+.0f"}
sheet.table(pd.DataFrame(guesses), "Guesses.", formats, label="guesses")
glue(error=f"{error:g}", h_error=round(100 * error * h[-1] / q))
glue(spread=round(100 * np.ptp(h) / h[-1]))
