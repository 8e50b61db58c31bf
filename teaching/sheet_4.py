# %% [markdown]
r"""
# Class 4. Dryout, and scoring

**Read first:** the CO₂ chapter, and the measurements. **Bring:** a calculator. Work in pairs.

| Minutes | What we do |
|:--|:--|
| 0–18 | Slides: why CO₂ is different, and where it dries |
| 18–42 | Task 1, and its answer |
| 42–47 | Slides: scores past dryout |
| 47–61 | Task 2, and its answer |
| 61–66 | Slides: is the best really better? |
| 66–85 | Task 3, and its answer |
| 85–90 | What to keep, and the homework |

## Task 1. The starved tube (20 minutes)

A cold store boils CO₂ at {{ T }} °C in parallel tubes of {{ D }} mm bore, each {{ L }} m long. Saturated liquid
enters at $G$ = {{ G }} kg/(m² s). Take $q$ = {{ q }} kW/m² everywhere, and $i_{lv}$ = {{ i_lv }} kJ/kg. For one
fluid, temperature and bore, Cheng's quality of dryout shrinks to

$$
x_{di} = 0.58 \exp\left(0.52 - K\, G^{0.68} q^{0.27}\right),
$$

and here $K$ = {{ K }}, with $G$ in kg/(m² s) and $q$ in kW/m².

1. Find the outlet quality and $x_{di}$. Is the wall wet to the end?
2. A poor header gives one tube {{ starved }} % less flow. Find both again. How much of its length is past dryout?
3. Sketch both against $G$. About how much flow can a tube lose before it starts to dry?
4. Two cures are offered, each for the same duty: {{ more }} % more flow in every tube, or tubes twice as long at
   half the heat flux. Try each on the starved tube.
5. *If you finish early.* Does the starved tube make more vapour? It loses {{ dp_starved }} kPa, and the others
   {{ dp_design }}. Find $n$ in $\Delta p \propto G^n$. For a liquid it is 1.75: which flow does a poor header
   upset more?

:::{solution}
$x_{out} = 4 q L/(G D\, i_{lv})$, and the dry length is $L\, (1 - x_{di}/x_{out})$.

![](cases)

3. As $G$ falls, $x_{di}$ creeps up, but $x_{out} \propto 1/G$ overtakes it. They cross at $G$ = {{ G_least }}
   kg/(m² s), a loss of **{{ loss }} %**.
4. **More flow works**, although it brings dryout forward. The longer tube leaves $x_{out}$ where it was, and
   $x_{di}$ moves too little. Its dry wall is cooler, though, since $q$ is halved.
5. No: the heat is the same, so only the liquid is less. Here $n$ = {{ n }} (Müller-Steinhagen and Heck's friction,
   with acceleration). So a small loss of pressure in the header costs **about twice the flow** that it would cost a
   liquid. A throttle at each inlet, where the flow is liquid, evens the shares.

*Watch for* $q$ in W/m² in the formula. Remember too that the chapter's runs miss Cheng's $x_{di}$ by more than these
margins.
:::
"""

# %%
import numpy as np
import pandas as pd
from scipy import optimize, stats

from twophase import boiling, comparison, datasets, pressure_drop, saturation
from twophase.deviations import deviation
from twophase.notebook import Chapter, glue, number
from twophase.tube import march

sheet = Chapter("sheet_4", letter="T")
T, D, L, G, q = 263.15, 0.006, 5, 400, 19e3
starved, more = 30, 25  # percent
sat = saturation("CO2", T=T)


def ends(G: float, q: float, L: float) -> tuple[float, float]:
    """The qualities at the outlet and at dryout."""
    x_out = 4 * q * L / (G * D * sat.i_lv)
    return x_out, boiling.cheng_dryout_2008(sat, G=G, q=q, D=D)


low = G * (1 - starved / 100)
cases = {
    "as designed": (G, q, L),
    "starved": (low, q, L),
    "starved, more flow": (low * (1 + more / 100), q, L),
    "starved, twice as long": (low, q / 2, 2 * L),
}
rows = []
for name, case in cases.items():
    x_out, x_di = ends(*case)
    rows.append([name, round(case[0]), x_out, x_di, case[2] * max(1 - x_di / x_out, 0)])
columns = ["tube", "G [kg/(m² s)]", "x_out", "x_di", "dry length [m]"]
formats = dict.fromkeys(columns[2:], ".2f")
sheet.table(pd.DataFrame(rows, columns=columns), "Four tubes.", formats, label="cases")
K = (0.52 - np.log(ends(G, q, L)[1] / 0.58)) / (G**0.68 * (q / 1e3) ** 0.27)
G_least = optimize.brentq(lambda flux: np.subtract(*ends(flux, q, L)), 100, G)
glue(T=number(T - 273.15, 2), D=f"{D * 1e3:g}", L=L, G=G, q=f"{q / 1e3:g}", K=K)
glue(i_lv=sat.i_lv / 1e3, starved=starved, more=more, G_least=G_least)
glue(loss=round(100 * (1 - G_least / G)))
friction = pressure_drop.muller_steinhagen_heck_1986
drops = march(sat, G=[G, low], q=q, D=D, L=L, friction=friction).dp[:, -1] / 1e3
dp_design, dp_starved = drops.round(1)
glue(dp_design=f"{dp_design}", dp_starved=f"{dp_starved}")
glue(n=number(np.log(dp_design / dp_starved) / np.log(G / low), 1))

# %% [markdown]
r"""
## Task 2. Scoring a cliff (10 minutes)

A made-up run at one heat flux dries between its second and third points. Three made-up correlations predict its
$h$, in kW/(m² K):

![](cliff)

1. Find each one's MD, the mean of $|h_{predicted}/h_{measured} - 1|$. Rank them.
2. Find the MD of the wall superheat, $q/h$, and rank them again.
3. Why do the rankings differ? Which correlation knows the most physics, and what score would show it?

:::{solution}
![](cliff_scores)

By $h$ the winner is **{{ by_h }}**, and by superheat it is **{{ by_superheat }}**. A relative error cannot fall
below −100 %, but has no upper limit. So MD favours whatever predicts low, and turning $h$ upside down turns the
favour round. "Late" has the physics, and one point costs it all its score. Report three things apart: the error
on the wet wall, the error on the dry wall, and the miss in the quality of dryout.
:::
"""

# %%
cliff = pd.DataFrame(
    {
        "measured": [10, 10, 2, 2, 2],
        "Late": [10, 10, 10, 2, 2],
        "Low": [2, 2, 2, 2, 2],
        "Wet": [10, 10, 10, 10, 10],
    },
    index=[f"x = {x}" for x in (0.45, 0.55, 0.65, 0.75, 0.85)],
)
sheet.table(cliff.T.reset_index(names="h"), "A cliff.", label="cliff")
measured = cliff.pop("measured")
in_h = cliff.apply(lambda h: np.abs(deviation(h, measured)).mean())
in_superheat = cliff.apply(lambda h: np.abs(deviation(1 / h, 1 / measured)).mean())
scores = pd.DataFrame({"MD of h [%]": in_h, "MD of superheat [%]": in_superheat})
scores = scores.reset_index(names="correlation")
sheet.table(scores, "Two rankings.", ".0f", label="cliff_scores")
glue(by_h=in_h.idxmin(), by_superheat=in_superheat.idxmin())

# %% [markdown]
r"""
## Task 3. A paired test by hand (15 minutes)

These are real scores: the MD, in percent, of three correlations on each of Kattan's six series before dryout.
Series 1 to 3 are R-134a, and 4 to 6 are R-404A. Give every series the same weight.

![](series)

1. Find each one's mean. Guess which of Q and R is more surely worse than P.
2. Find the six differences Q − P, their mean $\bar d$ and their standard deviation $s$ (divide by $n - 1$). The 95 %
   interval is $\bar d \pm t s/\sqrt{n}$, with $t$ = {{ t }}. Do the same for R − P.
3. Write one honest sentence about each pair.
4. Look at the signs of R − P. Which would you use for R-134a?

:::{solution}
The means are {{ means }} %.

![](pairs)

**Q is worse than P** on series like these: its gap is the smaller, but steady. **These series cannot rank R and P**,
which is not to say that R is as good. R is closer in every series of R-134a, and far off in every one of R-404A.
That suggests R for R-134a, but we chose the split after seeing the scores, and the fluids were also run at different
fluxes. It needs new series to confirm it.

P is Gungor and Winterton's (1987), Q is Kim and Mudawar's, and R is Wattelet's, whose formula is partly recalled.
:::

**Homework:** the CO₂ chapter's design exercise. Read R-22 or LiBr, as you are told: you will teach it to a partner.
"""

# %%
NAMES = {"gungor_winterton_1987": "P", "kim_mudawar_2013": "Q", "wattelet_1994": "R"}
sets = [datasets.load(name) for name in ("kattan_1998_r134a", "kattan_1998_r404a")]
points = comparison.complete(pd.concat(sets, ignore_index=True))
points = points[~points.past_dryout]
predicted = comparison.predict(points, "boiling", list(NAMES)).values
errors = predicted.apply(lambda h: np.abs(deviation(h, points.h))).rename(columns=NAMES)
md = errors.groupby([points.fluid, points.series]).mean().round().astype(int)
md = md.set_axis([f"{n}" for n in range(1, len(md) + 1)])[list(NAMES.values())]
sheet.table(md.T.reset_index(names="series"), "MD by series.", label="series")
t, rows = stats.t.ppf(0.975, len(md) - 1), []
for rival in "QR":
    gaps = md[rival] - md.P
    half = t * gaps.sem()
    listed = ", ".join(map(str, gaps)).replace("-", "−")
    interval = f"{gaps.mean() - half:+.0f} to {gaps.mean() + half:+.0f}"
    interval = interval.replace("-", "−")
    rows.append([f"{rival} − P", listed, gaps.mean(), gaps.std(), interval])
columns = ["pair", "differences", "mean", "s", "95 % interval"]
sheet.table(pd.DataFrame(rows, columns=columns), "Pairs.", ".1f", label="pairs")
glue(t=t, means=", ".join(f"{mean:.1f}" for mean in md.mean()))
