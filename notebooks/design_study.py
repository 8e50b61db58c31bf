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
# Design study: how long must the tube be?

A water chiller needs an evaporator tube. We size it for ammonia, CO₂ and R-134a, and then ask the question
that this book has been leading to: how much of the answer is the fluid, and how much is our choice of
correlation? Everything here is computed; nothing is measured.

```{admonition} Learning goals
After this chapter you can

- march heat transfer and pressure drop together along a tube whose heat flux is not known in advance;
- explain how pressure drop and dryout limit each refrigerant's bore;
- tell the disagreement among correlations from their error, and set a margin.
```
"""

# %% tags=["hide-input"]
# Imports for the tables and figures
import pandas as pd

from twophase import catalog
from twophase.notebook import Chapter, glue, span
from twophase.plots import COLOURS, Axis, panels
from twophase.properties import Saturation

chapter = Chapter("design_study", letter="S")

# %% [markdown]
r"""
## The duty

The tube must absorb a given heat $Q$, its *duty*. It is smooth and horizontal, and refrigerant enters with a
little vapour already in it. Water outside, at a steady temperature, heats it. The compressor fixes the pressure at
the *outlet*. The tube must end before dryout, because past it even the best methods miss the
[measurements](measurements.py) widely. The numbers in the text follow the values below. Our
explanations were written for 2 kW in a tube of 8 mm at 0 °C, and other values may change the story.
"""

# %% tags=["parameters"]
duty = 2000.0  # heat to absorb, W [500, 3000]
T_sat = 273.15  # saturation temperature at the outlet, K [253.15, 278.15]
approach = 10.0  # water temperature minus T_sat, K [8, 20]
h_outside = 5000.0  # water and wall, per inner area, W/(m² K) [2000, 20000]
D = 0.008  # inner diameter, m [0.006, 0.016]
x_in = 0.1  # quality at the inlet, at the outlet pressure [0.1, 0.3]
x_out = 0.65  # quality at the outlet [0.6, 0.9]

# %% [markdown]
r"""
## The method

The duty fixes the mass flow, $\dot m = Q / [(x_{out} - x_{in})\, i_{lv}]$. Cut the tube into cells that each
absorb the same heat $\Delta Q$. In a cell, heat crosses two resistances in series,

$$
q = \frac{T_{water} - T_{sat}(p)}{1/h + 1/h_{outside}},
$$

so the cell's length is $\Delta z = \Delta Q / (q \pi D)$. It loses pressure to friction and to acceleration:

$$
\Delta p = \left(-\frac{dp}{dz}\right)_{friction} \Delta z + G^2 \Delta v_m,
$$

where $G^2 v_m$ is the flow's momentum flux. If both phases moved at one speed, $v_m$ would be the mixture's
specific volume; we allow for Zivi's slip. If $G^2 v_m$ grows faster than the pressure falls, the flow *chokes*: no
fall can drive it, and no length will do.

The two equations feed each other. Boiling makes $h$ depend on
$q$. And every pascal lost raises the pressure upstream, so the refrigerant there is warmer and takes less
heat. We guess, march from the outlet back to the inlet, and repeat until the lengths settle. We start with
one general correlation, that of Gungor and Winterton (1987), and with the friction of Müller-Steinhagen and Heck.
"""


# %%
from collections import namedtuple
from collections.abc import Callable

import numpy as np

from twophase import boiling, groups, pressure_drop, saturation
from twophase.notebook import in_range

in_range("duty", duty, 500, 3000, "W")
in_range("T_sat", T_sat, 253.15, 278.15, "K")
in_range("approach", approach, 8, 20, "K")
in_range("h_outside", h_outside, 2000, 20000, "W/(m² K)")
in_range("D", D, 0.006, 0.016, "m")
in_range("x_in", x_in, 0.1, 0.3)
in_range("x_out", x_out, 0.6, 0.9)

# Each array has a row for each bore, and a column for each cell from inlet to outlet.
Tube = namedtuple("Tube", "dz x h q sat G D")


def chokes(fluid: str, G: np.ndarray) -> np.ndarray:
    """Whether the outlet's momentum flux would grow faster than its pressure fell."""
    outlet = saturation(fluid, T=T_sat)
    lower = saturation(fluid, p=0.999 * outlet.p)
    x = (outlet.i_l + x_out * outlet.i_lv - lower.i_l) / lower.i_lv
    v = groups.momentum_volume
    return G**2 * (v(lower, x, "zivi") - v(outlet, x_out, "zivi")) > outlet.p - lower.p


def size(
    fluid: str,
    method: Callable,
    D: float | np.ndarray = D,
    outside: float = h_outside,
    friction: Callable = pressure_drop.muller_steinhagen_heck_1986,
) -> Tube:
    """The tube that meets the duty; NaN if it chokes, or loses all the approach."""
    D, cells = np.reshape(D, (-1, 1)), 12
    outlet, water = saturation(fluid, T=T_sat), saturation(fluid, T=T_sat + approach)
    G = duty / ((x_out - x_in) * outlet.i_lv) / (np.pi * D**2 / 4)
    centres = x_in + (x_out - x_in) * (np.arange(cells) + 0.5) / cells
    enthalpy = outlet.i_l + centres * outlet.i_lv
    v_outlet = groups.momentum_volume(outlet, x_out, "zivi")

    # First guess: no pressure drop.
    p, q, dz = np.full((len(D), cells), outlet.p), outside * approach / 2, np.inf
    p = np.where(chokes(fluid, G), np.nan, p)
    for _ in range(60):
        sat = saturation(fluid, p=p)
        x = np.maximum((enthalpy - sat.i_l) / sat.i_lv, 0)
        h = method(sat, G=G, q=q, x=x, D=D)
        q = (water.T - sat.T) / (1 / h + 1 / outside)
        previous, dz = dz, duty / cells / (q * np.pi * D)

        # Each cell's pressure is the outlet's, plus all that is lost on the way there.
        lost = friction(sat, G=G, x=x, D=D) * dz
        downstream = np.cumsum(lost[:, ::-1], axis=1)[:, ::-1] - lost / 2
        acceleration = G**2 * (v_outlet - groups.momentum_volume(sat, x, "zivi"))
        p = outlet.p + downstream + acceleration
        p = np.where(p < water.p, p, np.nan)  # it must stay colder than the water
        unsettled = np.abs(dz / previous - 1) > 1e-3
        if not unsettled.any():
            break
    return Tube(np.where(unsettled, np.nan, dz), x, h, q, sat, G, D)


FLUIDS = ["ammonia", "CO₂", "R-134a"]
tubes = {fluid: size(fluid, boiling.gungor_winterton_1987) for fluid in FLUIDS}
for fluid, tube in tubes.items():
    if chokes(fluid, tube.G).item():
        print(f"{fluid} chokes: this flow cannot exist. Widen the bore.")
    elif np.isnan(tube.dz).any():
        print(f"{fluid} cannot meet the duty: pressure drop uses up the approach.")
    else:
        print(f"{fluid} needs {tube.dz.sum():.2f} m.")

# %% [markdown]
r"""
Where does dryout start? We have two estimates. Kim and Mudawar's was fitted to smaller channels. The other comes
from a [flow-pattern map](#explorer-flow-map): that of {cite:t}`cheng_2008` for CO₂, and otherwise that of
{cite:t}`wojtan_2005`, fitted to R-22 and R-410A. Neither is sure, so a design must stay below both, in every cell.
"""


# %%
def dryout_qualities(fluid: str, tube: Tube) -> list[np.ndarray]:
    by_map = boiling.cheng_dryout_2008 if fluid == "CO₂" else boiling.wojtan_dryout_2005
    methods = boiling.kim_mudawar_dryout_2013, by_map
    return [method(tube.sat, G=tube.G, q=tube.q, D=tube.D) for method in methods]


def stays_wet(tube: Tube, x_dry: np.ndarray) -> np.ndarray:
    x_leaving = tube.x + (x_out - tube.x[:, -1:])  # half a cell past each centre
    return np.all(x_leaving <= x_dry, axis=1)


for fluid, tube in tubes.items():
    if np.isnan(tube.dz).any():
        print(f"No length will do for {fluid}.")
    elif stays_wet(tube, np.minimum(*dryout_qualities(fluid, tube))).item():
        print(f"{fluid} stays wet.")
    else:
        print(f"{fluid} dries out.")

# %% [markdown]
r"""
## Three fluids in one tube
"""

# %% tags=["hide-input"]
# Three fluids
rows = []
figure, (coefficient, temperature) = panels(("z", "h"), ("z", "T_sat"))
for fluid, tube in tubes.items():
    z = np.cumsum(tube.dz[0]) - tube.dz[0] / 2
    coefficient.line(z, tube.h[0], fluid)
    temperature.line(z, tube.sat.T[0], fluid)
    mean_h, fall = np.average(tube.h, weights=tube.dz), tube.sat.T[0, 0] - T_sat
    x_dry = (limit[0, -1] for limit in dryout_qualities(fluid, tube))
    p = saturation(fluid, T=T_sat).p
    G, length = tube.G.item(), tube.dz.sum()
    rows.append([fluid, G, p / 1e3, length, mean_h / 1e3, fall, *x_dry])
columns = ["fluid", "G [kg/(m² s)]", "p [kPa]", "length [m]", "mean h [kW/(m² K)]"]
columns += ["fall of T_sat [K]", "dryout, Kim-Mudawar", "dryout, map"]
coefficient.ax.set_ylim(bottom=0)
chapter.table(
    pd.DataFrame(rows, columns=columns),
    f"A duty of {duty / 1e3:g} kW in a tube of {D * 1e3:g} mm, with the outlet at {T_sat - 273.15:.3g} °C. The "
    "last two columns are the qualities at which dryout would start; both must exceed the outlet's "
    f"{x_out:g}. A dash means that no length will do.",
    label="table_three_fluids",
)
chapter.figure(
    figure,
    "Each line runs from its tube's first cell to its last. On the right, pressure drop makes the refrigerant "
    "warmer at the inlet than at the outlet. The table gives the cost for each fluid.",
    "Two panels against distance along the tube, for three fluids: h, and the saturation temperature.",
    label="fig_three_fluids",
)

# %% [markdown]
r"""
Ammonia's latent heat is so large that it needs little flow. CO₂ runs at high pressure, so its vapour is dense
and slow, and a lost kilopascal costs it almost no temperature. R-134a has neither advantage.

## How much is the correlation?

Now size the same tubes with seven more general correlations, and with the flow-pattern method that suits each
fluid. Kandlikar's needs a factor for the fluid: R-134a has one for copper tubes, but we found none for ammonia or
CO₂, so they take 1. Two correlations from our papers are left out. [Choi and Oh's](ammonia.py) has more than one
reading in our text, and above a quality of 0.3 [Lee's](co2.py) needs a constant that its paper does not give.
"""

# %% tags=["hide-input"]
# The length by each correlation
GENERAL = ["chen_1966", "shah_1982", "gungor_winterton_1986", "gungor_winterton_1987"]
GENERAL += ["kandlikar_1990", "liu_winterton_1991", "kim_mudawar_2013", "shah_2022"]
SHADES = {
    "no range known": {"color": COLOURS[5]},
    "inside its range": {"color": COLOURS[2]},
    "outside its range or fluids": {"color": COLOURS[5], "hatch": "///"},
    "dries out, so is not counted": {"color": "white", "edgecolor": COLOURS[1]},
}
UNKNOWN, INSIDE, OUTSIDE, DRY = SHADES
figure, row = panels(
    *[(Axis("length", "m"), Axis(""))] * 3, titles=FLUIDS, columns=3, share_y=True
)
rows = []
for panel, fluid in zip(row, FLUIDS, strict=True):
    by_pattern = "cheng_2008" if fluid == "CO₂" else "wojtan_2005"
    for place, entry in enumerate(map(catalog.describe, [*GENERAL, by_pattern])):
        tube = size(fluid, entry.function)
        state = INSIDE if entry.ranges or entry.fluids else UNKNOWN
        if entry.out_of_range(tube.sat, G=tube.G, q=tube.q, x=tube.x, D=D).any():
            state = OUTSIDE
        if not stays_wet(tube, np.minimum(*dryout_qualities(fluid, tube))).item():
            state = DRY
        bar = panel.ax.barh(place, tube.dz.sum(), 0.65, label=state, **SHADES[state])
        panel.ax.bar_label(bar, fmt="%.1f", padding=2, fontsize=9)
        rows.append((fluid, entry.name, tube.dz.sum(), state))
designs = pd.DataFrame(rows, columns=["fluid", "method", "length", "state"])
designs = designs.set_index(["fluid", "method"])
names = [*map(catalog.title, GENERAL), "Wojtan (2005); Cheng (2008) for CO₂"]
for panel in row:
    panel.ax.set_yticks(range(len(names)), names)
    widest = np.fmax(1, 1.3 * designs.length.max())
    panel.ax.set(ylabel="", xlim=(0, widest), ylim=(len(names) - 0.4, -0.6))
    panel.ax.label_outer()
chapter.figure(
    figure,
    "The length that each correlation asks for. Within a panel only the correlation changes; along a row, the "
    "fluid does. A hatched bar uses a correlation outside its range.",
    "Three panels of horizontal bars, one for each fluid, with the tube length by each of nine methods.",
    label="fig_lengths",
)


# %% tags=["hide-input"]
# The spread, and a margin
def weaker(sat: Saturation, **flow: np.ndarray) -> np.ndarray:
    """The true h, if the correlation is 30 % above it."""
    return boiling.gungor_winterton_1987(sat, **flow) / 1.3


def in_percent(values: pd.Series) -> str:
    return f"{span(values, '.0f')} %" if values.count() else "an unknown amount"


def tally(fluids: pd.Series) -> str:
    votes = [f"{count} for {fluid}" for fluid, count in fluids.value_counts().items()]
    return ", ".join(votes) or "none, as no correlation keeps all three wet"


lengths = designs.length.unstack(0)[FLUIDS]
every = lengths.mask(designs.state.unstack(0) == DRY)
by_method = 100 * (every.max() / every.min() - 1)
by_fluid = 100 * (every.max(axis=1, skipna=False) / every.min(axis=1) - 1)
percent = {"spread [%]": by_method}
for name, options in {
    "if h was 30 % too high [%]": {"method": weaker},
    "Friedel's friction [%]": {"friction": pressure_drop.friedel_1979},
}.items():
    options = {"method": boiling.gungor_winterton_1987} | options
    changed = [size(fluid, **options).dz.sum() for fluid in FLUIDS]
    percent[name] = 100 * (changed / every.loc["gungor_winterton_1987"] - 1)
extremes = {"shortest [m]": every.min(), "longest [m]": every.max()}
chapter.table(
    pd.DataFrame(extremes | percent).reset_index(names="fluid"),
    "The spread is how far the longest design exceeds the shortest. The last two columns show how the length by "
    "Gungor and Winterton (1987) changes if their h was 30 % above the true one, or with Friedel's friction.",
    dict.fromkeys(percent, "+.0f"),
    label="table_spread",
)
glue(by_method=in_percent(by_method), by_fluid=in_percent(by_fluid))
glue(longest=tally(every.dropna().idxmax(axis=1)))
glue(shortest=tally(every.dropna().idxmin(axis=1)))
glue(weaker=in_percent(percent["if h was 30 % too high [%]"]))
glue(n_inside=(designs.state == INSIDE).sum(), n_designs=len(designs))

# %% [markdown]
r"""
**The correlation can matter as much as the fluid.** The longest design exceeds the shortest by

- {glue:text}`by_method` when we change the correlation;
- {glue:text}`by_fluid` when we keep one general correlation and change the fluid.

Which fluid needs the most tube? The general correlations' votes are {glue:text}`longest`. For the least, they are
{glue:text}`shortest`.

**Agreement is not accuracy.** Bars can be nearly equal because the correlations share data and ideas. Nor is a bar
without hatching safe: mostly we just lack its range. Of the {glue:text}`n_designs` designs, we know
{glue:text}`n_inside` to be in range. Where Wojtan's method asks for much more tube for ammonia, it is because on
its map so slow a flow stratifies and leaves the top of the wall bare. It is outside its own range too, and
[ammonia](ammonia.py) is hard to predict.

So do not take the spread for an error bar, nor the longest bar for a safe design: it may be the one furthest from
its data. Start from a method made for your fluid and flow. Then add a margin for its own error. Good correlations
miss whole series of our [measurements](measurements.py) by 30 % and more. If a prediction is 30 % too high, the
true $h$ is 1/1.3 of it, and the tube must be longer by {glue:text}`weaker` ({glue:text}`table_spread`). Then test
a prototype.

## Each fluid wants its own bore

The *bore* is the inner diameter. At the same duty, a narrower tube raises $h$ and holds less refrigerant. But it
has less surface per metre, its pressure drop eats into the temperature difference, and its faster flow strips the
film from the wall sooner.
"""

# %%
bores = np.geomspace(0.003, 0.016, 25)
swept = {fluid: size(fluid, boiling.gungor_winterton_1987, bores) for fluid in FLUIDS}
areas = {fluid: np.pi * bores * tube.dz.sum(axis=1) for fluid, tube in swept.items()}
for fluid, area in areas.items():
    least = np.fmin.reduce(area)  # passes over the bores that cannot meet the duty
    need = f"at least {least:.3f} m² of surface" if least > 0 else "a wider bore"
    print(f"Dryout aside, {fluid} needs {need}.")

# %% tags=["hide-input"]
# Surface against bore
figure, (surface,) = panels(("D", Axis("inner surface", "m²")))
rows = []
for fluid, tube in swept.items():
    limits = dryout_qualities(fluid, tube)
    area = pd.Series(areas[fluid], 1e3 * bores)
    wet = stays_wet(tube, np.minimum(*limits))
    surface.line(bores, area, color=surface.colour(fluid), linestyle=":", linewidth=1)
    surface.line(bores, area.where(wet), fluid, linewidth=2.2)
    allowed = area, area[stays_wet(tube, limits[0])], area[wet]
    best = [part.idxmin() if part.notna().any() else np.nan for part in allowed]
    rows.append([fluid, *best, 100 * (area[wet].min() / area.min() - 1)])
surface.line([], [], "dries out", color="black", linestyle=":", linewidth=1)
surface.ax.set_ylim(bottom=0)
chapter.figure(
    figure,
    "The surface needed, by Gungor and Winterton (1987). Where a line is dotted, the wall would dry before the "
    "outlet. On the left a line turns up, as pressure drop brings the inlet near the water's temperature.",
    "The surface needed against bore for three fluids; each curve has a minimum.",
    label="fig_bores",
)
columns = ["ignoring dryout [mm]", "wet by Kim-Mudawar [mm]", "wet by both [mm]"]
chapter.table(
    pd.DataFrame(rows, columns=["fluid", *columns, "extra surface [%]"]),
    "Of the bores tried, the one that needs the least surface: with no limit, if the wall must stay wet by Kim "
    "and Mudawar's estimate, and if by the map's too. The last column is the cost of obeying both limits.",
    dict.fromkeys(columns, ".1f") | {"extra surface [%]": ".0f"},
    label="table_bores",
)

# %% [markdown]
r"""
Where a fluid's three bores are equal, pressure drop alone sets it. CO₂ loses so little temperature that it could
go narrower but for dryout, and the two estimates can put that limit far apart. Cheng's was made for CO₂, but our
copy of it rests on one source.

## Exercises

```{exercise} By hand: the floor
:label: design-floor

How short could the tube be if $h$ were infinite and there were no pressure drop? What share of the ammonia design
above is that? With the {ref}`saturation tables <saturation-tables>`, check that design's mass flux too.
```

```{solution-start} design-floor
:class: dropdown
```
"""

# %%
floor = duty / (h_outside * approach * np.pi * D)
i_lv = saturation("ammonia", T=T_sat).i_lv
flux = duty / ((x_out - x_in) * i_lv) / (np.pi * D**2 / 4)
print(
    f"L = {floor:.2f} m. With i_lv = {i_lv / 1e3:.0f} kJ/kg, G = {flux:.1f} kg/(m² s)."
)
if (share := floor / tubes["ammonia"].dz.sum()) > 0:
    print(f"That length is {100 * share:.0f} % of the ammonia tube.")

# %% [markdown]
r"""
Only the outside resistance is left, so $L = Q / (h_{outside}\, \Delta T\, \pi D)$. No refrigerant and no
correlation can shorten this part.

```{solution-end}
```

```{exercise} Code: when does the correlation matter?
:label: design-air

This one needs Python. Suppose that air, not water, heats the tube, so that even with fins $h_{outside}$ is only
800 W/(m² K), per inner area. Call `size` for the CO₂ tube, by `boiling.shah_1982` and by
`boiling.liu_winterton_1991`. Do they now disagree by more, or by less?
```

```{solution-start} design-air
:class: dropdown
```
"""

# %%
pair = boiling.shah_1982, boiling.liu_winterton_1991
for name, outside in {"water": h_outside, "air": 800}.items():
    shah, liu = (size("CO₂", method, outside=outside).dz.sum() for method in pair)
    gap = 100 * abs(shah / liu - 1)
    found = f"{shah:.2f} and {liu:.2f} m, {gap:.1f} % apart"
    print(f"In {name} they give {found if gap >= 0 else 'no pair of lengths'}.")

# %% [markdown]
r"""
The larger resistance rules. In air it is outside the tube and hides the correlations' disagreement, so spend your
effort on that side.

```{solution-end}
```
"""
