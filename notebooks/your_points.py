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
# Bring your own points

The ammonia paper goes from raw readings to $h$, then to a table of deviations, then to a fitted correlation.
This page takes the same steps with published measurements, in code that you can point at your own rig. Its last
part shows how to [fill in the papers' figures](#fill-in-a-figure). You need the package: see
[](../book/rerunning.md).

(from-raw-readings)=
## From raw readings

No instrument reads $h$. A heated tube gives a power, a mass flow, an inlet state, a pressure drop and some wall
temperatures. With $\dot Q$ the power and $\dot m$ the mass flow, the rest is worked out, or *reduced*, at each
distance $z$ along a tube of length $L$:

$$
q = \frac{\dot Q}{\pi D L}, \qquad
x = \frac{i_\text{in} + \dot Q z / (\dot m L) - i_l(p)}{i_{lv}(p)}, \qquad
h = \frac{q}{T_\text{wall} - T_\text{sat}(p)}.
$$

We take one run by {cite:t}`hardik_2017`, who boiled R-123 in a 5.5 mm tube and read its wall with an infrared
camera. A model-written script averaged their trace into 25 *stations* along the tube. We have no log of their rig,
so the power and flow are worked back from their $q$ and $G$, and the pressures from their saturation temperatures.
"""

# %% tags=["hide-input"]
import numpy as np
import pandas as pd

import twophase
from twophase import (
    boiling,
    catalog,
    datasets,
    groups,
    pressure_drop,
    reduction,
    saturation,
    single_phase,
    tube,
)
from twophase.deviations import deviation
from twophase.notebook import Chapter, glue
from twophase.plots import panels
from twophase.properties import Saturation

Array = np.ndarray
chapter = Chapter("your_points", letter="Y")

# %%
wall = datasets.load("hardik_2017_r123_wall")
run = wall.iloc[0]
p_in, p_out = saturation("R123", T=[run.T_sat_at_x0, run.T_sat_out]).p
readings = {
    "D": run.D,
    "L": run.L,
    "power": run.q * np.pi * run.D * run.L,
    "mass_flow": run.G * np.pi * run.D**2 / 4,
    "p_in": p_in,
    "dp": p_in - p_out,
    "x_in": run.x_in,  # or T_in, from a thermometer
    "z": wall.z_over_D * run.D,
    "T_wall": wall.T_wall,  # or T_outer, with D_outer and k_wall
}
errors = {  # the authors' percentages; we take the wall's to be of its value in °C
    "power": 0.03 * readings["power"],
    "mass_flow": 0.027 * readings["mass_flow"],
    "T_wall": 0.013 * (wall.T_wall - 273.15),
}
linear = pd.DataFrame(
    reduction.heated_tube("R123", **readings, uncertainty=errors, all_stations=True)
)
print(f"Halfway along, h = {linear.h[len(linear) // 2]:.0f} W/(m² K).")

# %% [markdown]
r"""
One thing was not measured: the pressure between the ends. By default it falls linearly from where the liquid
reaches saturation. But the gradient really steepens as vapour forms. So we reduce the run again, with the *shape*
of the fall from a friction correlation, and its size still from the two ends.
"""

# %%
march = tube.march(
    saturation("R123", p=p_in),
    **run[["G", "q", "D", "L", "x_in"]],
    friction=pressure_drop.muller_steinhagen_heck_1986,
)
share = np.interp(readings["z"], march.z, march.dp / march.dp[-1])
curved = pd.DataFrame(
    reduction.heated_tube(
        "R123", **readings, dp_share=share, uncertainty=errors, all_stations=True
    )
)
print(f"Halfway along, h = {curved.h[len(curved) // 2]:.0f} W/(m² K).")

# %% tags=["hide-input"]
theirs = datasets.load("hardik_2017_r123_h").h
figure, (left, right) = panels(("z", "T"), ("z", "h"))
left.markers(linear.z, wall.T_wall, "wall, measured")
right.markers(linear.z, theirs, "the authors' h", hollow=True)
for name, reduced in (("linear", linear), ("curved", curved)):
    left.line(reduced.z, reduced.T_bulk, f"ours, with a {name} fall of pressure", name)
    right.line(reduced.z, reduced.h, key=name)
right.ax.fill_between(
    curved.z,
    *((curved.h + sign * curved.u_h) / 1e3 for sign in (-1, 1)),
    color=right.colour("curved"),
    alpha=0.15,
    linewidth=0,
    label="uncertainty of ours, curved",
)
left.ax.set_title("The wall and the fluid")
right.ax.set(title="The coefficient", ylim=(0, None))
chapter.figure(
    figure,
    "One run of R-123, reduced in two ways. At the first five stations the liquid is subcooled (x < 0), so "
    "its own temperature takes the place of the saturation temperature in h.",
    "Left, the wall lies about 10 K above the boiling fluid, whose two estimates part in the middle of the tube. "
    "Right, the curved profile gives an h near the authors', and the linear one a lower h.",
    label="fig_reduced",
)
boils = curved.x > 0
glue(
    gap_kelvin=f"{(curved.T_bulk - linear.T_bulk).max():.1f}",
    linear_miss=f"{-deviation(linear.h, theirs).min():.0f}",
    curved_miss=f"{np.abs(deviation(curved.h, theirs)).max():.0f}",
    our_error=f"{100 * (curved.u_h / curved.h)[boils].mean():.0f}",
    x_ours=f"{curved.x.iloc[-1]:.2f}",
    x_theirs=f"{run.x_in + (run.x_out - run.x_in) * curved.z.iloc[-1] / run.L:.2f}",
)
chapter.table(
    pd.DataFrame(
        {
            "z [m]": curved.z,
            "T_sat [°C]": curved.T_sat - 273.15,
            "x": curved.x,
            "± x": curved.u_x,
            "h [kW/(m² K)]": curved.h / 1e3,
            "± h": curved.u_h / 1e3,
            "the authors' h": theirs / 1e3,
        }
    ).iloc[::4],
    "Every fourth station, with the curved fall of pressure.",
    dict.fromkeys(["x", "± x"], ".3f")
    | dict.fromkeys(["z [m]"], ".2f")
    | dict.fromkeys(["T_sat [°C]", "h [kW/(m² K)]", "± h", "the authors' h"], ".1f"),
)

# %% [markdown]
r"""
In {glue:text}`fig_reduced` the curved profile comes within {glue:text}`curved_miss` % of the authors' $h$. The
linear one puts the fluid up to {glue:text}`gap_kelvin` K colder, and $h$ up to {glue:text}`linear_miss` % below
theirs. The instruments account for only ±{glue:text}`our_error` %. (The authors state 11.4 %. Ours leaves out the
pressures, whose errors we do not have.) **An assumption can cost more than the instruments do, and no error bar
shows it.** If $T_\text{sat}$ falls along your tube by as much as the wall's superheat, try both profiles.

**The agreement checks the arithmetic, not the experiment.** The authors' $h$ comes from the same wall
temperatures, heat flux, inlet and end pressures as ours. They too interpolated the pressure with a correlation.
Only our properties, energy balance and choice of profile are independent. Our last station has $x$ =
{glue:text}`x_ours` against their {glue:text}`x_theirs`: we count the vapour that flashes as the pressure falls,
while the quality on their plot is linear in $z$.

Each error is carried through the whole reduction, so the power's error enters $q$, $x$ and $h$ together. Give an
error that readings share under one key, as in `{("T_in", "T_wall"): 0.1}`. The arguments may be whole columns of a
log with many runs; a logger's scans of one setting count as one run.
Leave out `all_stations`, and the table holds only saturated stations, ready for `compare`.
To save them with their units, as the command needs, use `compare(table, predictions="rig.csv")`.

## Rank the correlations

One run cannot rank correlations, because its stations share their errors. So we turn to the six runs of Kattan,
Thome and Favrat from [the measurements chapter](measurements.py), short of dryout. We also enter a correlation of
our own: any function of the saturation state and the conditions will do. This one combines a convective term with
Cooper's pool boiling, as the root of the sum of their squares.
"""

# %%
sets = [datasets.load(name) for name in ("kattan_1998_r134a", "kattan_1998_r404a")]
points = pd.concat(sets, ignore_index=True).query("not past_dryout")


def mine(
    sat: Saturation,
    *,
    G: Array,
    q: Array,
    x: Array,
    D: Array,
    C: float = 2,
    m: float = 0,
) -> Array:
    h_l = single_phase.h_liquid_alone(sat, G, x, D)
    convective = C * h_l / groups.martinelli_tt(sat, x) ** 0.8
    stratified = groups.froude_lo(sat, G, D) ** m  # no effect until m is fitted
    return stratified * np.hypot(convective, boiling.cooper_1984(sat, q=q))


ranking = twophase.compare(points, extra={"mine": mine})
print(f"Best of {len(ranking)}:", *ranking.correlation[ranking.standing == "best"])

# %% tags=["hide-input"]
whole = ranking[ranking.standing != "partial"]
shown = whole[(np.arange(len(whole)) < 6) | (whole.correlation == "mine")]
chapter.table(
    pd.DataFrame(
        {
            "correlation": [catalog.title(name, True) for name in shown.correlation],
            "n": shown.n,
            "MD": shown.md,
            "AD": shown.ad,
            "excess MD": shown.md_excess.where(shown.standing != "best"),
            "low": shown.excess_low.where(shown.standing != "best"),
            "high": shown.excess_high.where(shown.standing != "best"),
            "standing": shown.standing,
        }
    ),
    f"The leaders of {len(ranking)} entries, and ours, in percent. MD is the mean size of the errors, and AD "
    "their bias. The excess is the MD minus the best's. Low and high bound its 95 % interval over whole runs.",
    {"MD": ".1f"} | dict.fromkeys(["AD", "excess MD", "low", "high"], "+.1f"),
)

# %% [markdown]
r"""
Read the *standing* before the order. *Worse* means that a gap holds up from run to run, as a difference of MDs or
as their ratio. *Tied* means that these runs cannot tell a correlation from the best; with few runs, that says
little. In the full table, *unsettled* marks one that is not shown to be worse though its MD is over twice the
best's, *partial* one that gives no value at too many points to be ranked, and *conjecture* our own guess at what a
misprinted formula meant. That table also counts the points outside each published range. Ask too where the points
came from: Wojtan's method grew from a model that this laboratory fitted to runs like these.

The command `twophase compare` does the same for a CSV or xlsx file with a unit in each heading, such as
`q [kW/m2]`, or for a filed set by its name. Give what is the same in every row with `--set`. For condensation add
`--kind condensation`; for friction, give a column `dpdz [kPa/m]`. For a blend such as R-407C, give the pressure:
its temperature glides by several kelvin as it boils, so a temperature alone leaves its state in doubt.

```bash
twophase compare rig.csv --set fluid=R134a --set "D=8 mm"
twophase compare kattan_1998_r134a --plot parity.png --deviation-plot trends.png
twophase compare kattan_1998_r134a --predictions each_point.csv
twophase compare kattan_1998_r134a --correlations shah_1982,chen_1966 --format latex
```

In Python the keywords `plot`, `deviation_plot`, `predictions` and `latex` write the same files, with your own
correlation in them.

A column named `run` says which points belong together. Without it, a run is one setting of fluid,
temperature, mass flux, heat flux and diameter. Readings within 1 K or 5 % of their neighbours count as one
setting, so label the runs if your settings lie closer than that, or if the temperature falls far along the tube.

## Fit its constants

Our function ignores the dry top of the tube in slow flow, so we let the points choose a power of the Froude
number. `fit` varies the keywords that you name, to minimise the squares of
$\ln(h_\text{predicted}/h_\text{measured})$.
"""

# %%
result = twophase.fit(points, mine, start={"C": 2, "m": 0})
print(f"MD {result.md:.1f} %, and {result.md_cross_validated:.1f} % on runs held out.")

# %% tags=["hide-input"]
chapter.table(
    result.constants.rename(columns={"published": "start"}),
    " ".join(
        [
            f"Fitted to {result.n} points from {result.runs} runs. Low and high bound a 95 % interval, which "
            "allows for the errors that a run's points share.",
            *result.warnings,
        ]
    ),
    symbols=False,
)
glue(
    md_start=f"{result.md_published:.1f}",
    md_fitted=f"{result.md:.1f}",
    md_held_out=f"{result.md_cross_validated:.1f}",
)

# %% [markdown]
r"""
The MD goes from {glue:text}`md_start` to {glue:text}`md_fitted` %. That flatters, because the same points chose
the constants. When each run is predicted by a fit that never saw it, the MD is {glue:text}`md_held_out` %. Quote
that one, though it too flatters if the form was chosen after seeing the points, as ours was.

Read `result.warnings`, which names any constant that the points cannot determine. Points at one mass flux and one
heat flux share one boiling number, so they say nothing about its exponent. More points will not help; another
heat flux will.

Two forms are built in: Choi and Oh's $F$ and $S$, in one of the [readings](ammonia.py) of their Table 5, and Lee's
power law, which holds below $x = 0.3$.

```bash
twophase fit rig.csv --set fluid=R134a --set "D=8 mm" --reading phi
twophase fit rig.csv --set fluid=R134a --set "D=8 mm" --correlation lee_2007
```

## With no measurements

You can still ask what every correlation says at one condition, here for ammonia in a 3 mm tube.

```bash
twophase predict --kind boiling --set fluid=R717 --set "T_sat=5 C" --set "D=3 mm" \
    --set "G=150 kg/m2s" --set "q=60 kW/m2" --set x=0.3
```
"""

# %% tags=["hide-input"]
values = twophase.predict(
    "boiling",
    set={"fluid": "R717", "T_sat": "5 C", "D": "3 mm", "G": 150, "q": 6e4, "x": 0.3},
).query("evidence != 'conjecture'")
lower, upper = values.value.quantile([0.25, 0.75]) / 1e3
glue(
    n_values=len(values),
    n_outside=int(values.out_of_range.sum()),
    middle_half=f"{lower:.0f} to {upper:.0f}",
    whole_spread=f"{values.value.min() / 1e3:.0f} to {values.value.max() / 1e3:.0f}",
)

# %% [markdown]
r"""
This prints each correlation's value, and which inputs lie outside its range. Leaving out our conjectures,
{glue:text}`n_values` values run from {glue:text}`whole_spread` kW/(m² K), and their middle half from
{glue:text}`middle_half`; {glue:text}`n_outside` are flagged as out of range. The spread is no error bar, for
correlations share data and can be wrong together.

(fill-in-a-figure)=
## Fill in a paper's figures

We had the text of the five papers, but not their figures. If you have a paper's PDF, you can read its points in
[WebPlotDigitizer](https://automeris.io) and file them. The next build replots each figure, and regenerates the
paper's deviation table and refit. A few figures go a long way: ammonia's Figs. 5 to 8 give its Tables 4 and 5.
`twophase list figures` says where to start in each paper.

### 1. Start a project

```bash
twophase digitize ammonia paper.pdf
```

This writes `ammonia_starter.tar`, which has each figure's axes and named series on its page, and prints the steps
in WebPlotDigitizer. Pages are found by their captions. For a scan with no text, name them: `--page 5=3`.

### 2. Click the points

Load the starter. For each figure, drag the four handles onto ticks that lie far apart, type their values and
press Calibrate. Then pick a data set, and click the centre of each of its markers; leave out curves and the
legend. Where the text does not give a series' condition, its name has a question mark: make `5: G=?` into `5:
G=150`, in the unit that `list figures` shows. Save the project as a tar file.

### 3. File them, and look at the proofs

```bash
twophase add ammonia wpd_project.tar --note "who read them, and how"
twophase run ammonia
```

`add` files every figure or none, and you can run it again as the work grows. It draws a proof of each figure in
`wpd_project_proofs`: your points on the scan, with the ticks as you typed them. Only there will you see a missed
marker, a click in the wrong series or a mistyped tick.

The points go into `digitized_data` in your copy of the book, and are then its own: commit them, and they are
published with it. To keep them apart, give both commands `--data mydata`. No image is filed. The project and the
proofs hold the publisher's pages, so keep those to yourself.

`twophase add ammonia 5 G150.csv G300.csv` files one figure from other exports, Engauge's too.
`twophase remove ammonia 5` takes a figure back.

(when-the-figure-differs)=
### When a figure differs

We inferred each figure's axes and conditions from the paper's text. Where the figure differs, it is right. `add`
guesses no unit, and refuses values that are not believable. It then names the likely cause and the flag.

| What you find | Flag |
|:--|:--|
| The text gives no unit | `--y-unit kPa/m` |
| Fig. 5 has another unit, or a multiplier | `--y-unit "5=10^3 W/m2K"` |
| Fig. 8's ratio is the other way up | `--y-shows 8=reciprocal` |
| It has a deviation in place of a ratio | `--y-shows 8=deviation --y-unit 8=%` |
| Fig. 9 has φ for φ² | `--x-shows 9=square-root` |
| Fig. 3 has the tube's pressure drop for its gradient | `--y-shows 3=dp --y-unit 3=kPa` |
| A series' name does not give its condition | `--series circles "G=150 kg/m2s"` |
| A data set does not belong, or a figure is unfinished | `--skip "fitted line"`, `--skip "Fig. 6"` |

If a caption contradicts the text, or the axes have changed places, file that figure alone, and skip it in the
rest: `twophase add ammonia 5 wpd_project.tar --set "q=60 kW/m2"`, or `--swap-axes`. `twophase add --help` has
every flag, and the [library's page](../book/api.md) has `add` and `remove` as Python functions.
"""
