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
# Every correlation against real measurements

How wrong is a good correlation? Here we set every one that applies against published measurements. There are only
{glue:text}`n_points` points, in {glue:text}`n_series` *series* (one fluid at one set of conditions). That is too
few to crown a winner, but enough for three lessons.

- The best boiling method is off by {glue:text}`boiling_md` % on average, and several older ones come close. On the
  one run from another laboratory, far outside its range, they beat it.
- Past dryout nothing scores well, though one method has the right shape.
- A lower error does not prove a correlation better. That takes a comparison in pairs, series by series.

```{admonition} Learning goals
After this chapter you can

- read a correlation's typical error, its bias and its plot together;
- test whether one correlation beats another, and say what a tie means;
- notice when a test is unfair: points out of range, past dryout, or already used in the fit.
```
"""

# %% tags=["hide-input"]
# Imports
import numpy as np
import pandas as pd
from scipy.special import stdtr

from twophase import boiling, datasets, saturation
from twophase.catalog import describe, title
from twophase.comparison import Predictions, against_best, complete, predict, rank
from twophase.deviations import bootstrap, deviation
from twophase.notebook import Chapter, glue, number, span
from twophase.plots import COLOURS, Axis, panels

chapter = Chapter("measurements", letter="M")

# %% [markdown]
r"""
## The points

We have boiling from Kattan, Thome and Favrat and from the VDI Heat Atlas, condensation from Dobson and Chato, and
pressure gradients from Müller-Steinhagen and from SINTEF. Points that you [add](your_points.py) from the five
papers are scored in their own chapters.

**These points are second-hand.** FluidDissipation, an open modelling library, redraws the experiments. A
model-written script read its plots, not the original publications, and the conditions are those that it states. A
series that appears in two plots is counted once. A legend may hide some points.
"""


# %% tags=["hide-input"]
# The measurements
def gather(kind: str) -> pd.DataFrame:
    """All points of one kind, but for the five papers' own."""
    names = [n for n in datasets.names(kind) if "chapter" not in datasets.metadata(n)]
    sets = [datasets.load(name).assign(source=name) for name in names]
    points = pd.concat([points for points in sets if len(points)], ignore_index=True)
    fluid = points.fluid.str.replace(r"^R(?=\d)", "R-", regex=True)
    fluid = fluid.replace({"CO2": "CO₂", "Water": "water", "Nitrogen": "nitrogen"})
    return complete(points.assign(run=points.source + points.series, label=fluid))


boiled, condensed, friction = map(
    gather, ["boiling", "condensation", "pressure-gradient"]
)
everything = pd.concat([boiled, condensed, friction], ignore_index=True)
inventory = [
    (
        *map(datasets.metadata(name).get, ["title", "citation"]),
        len(runs.unique()),
        len(runs),
    )
    for name, runs in everything.groupby("source", sort=False).run
]
chapter.table(
    pd.DataFrame(inventory, columns=["data set", "credited to", "series", "points"]),
    "The measurements. Each data set's metadata file lists its conditions and caveats.",
    rows=0,
    label="table_sets",
)
drawn_twice = ["kattan_1998_r134a_second_drawing", "dobson_1998_r134a_second_drawing"]
in_h = pd.concat(map(datasets.reading_errors, drawn_twice)).percent
in_x = datasets.reading_errors("dobson_1998_three_fluids").x
glue(n_points=len(everything), n_series=everything.run.nunique(), n_twice=len(in_h))
glue(error_h=number(np.sqrt(np.mean(in_h**2)), 2), worst_h=number(in_h.abs().max(), 2))
glue(error_x=number(np.sqrt(np.mean(in_x**2)), 1))


# %% tags=["hide-input"]
# How scores are shown
def interval(ends: tuple[float, float], digits: str = ".0f") -> str:
    """A span that a table's cell cannot break."""
    return span(ends, digits).replace(" ", "\xa0")


def show_scores(
    points: pd.DataFrame, found: Predictions, what: str, rows: int, label: str
) -> pd.DataFrame:
    """Show the ranking, partial scores last, and return it by name."""
    table = against_best(found, points.run).sort_values(["no_value", "md"])
    runs = points.run if resample == "series" else None
    sizes = (abs(deviation(found.values[n], found.measured)) for n in table.correlation)
    shown = table[["correlation", "n", "md", "ad", "within_30", "out_of_range"]].copy()
    shown.insert(3, "its interval", [interval(bootstrap(s, runs, seed)) for s in sizes])
    if len(table) > 1:
        shown["paired test"] = table.standing
    chapter.deviations(shown, what, rows=rows, label=label)
    return table.set_index("correlation")


def show_pairs(table: pd.DataFrame, what: str, lesson: str) -> None:
    best = title(table.standing.eq("best").idxmax())
    colours = {"tied": COLOURS[5], "unsettled": COLOURS[7], "worse": COLOURS[1]}
    rivals = table[table.standing.isin(colours)].head(9)
    figure, (panel,) = panels(
        (Axis(f"MD minus that of {best}", "percentage points"), Axis(""))
    )
    figure.set_size_inches(7.6, 3.3)
    for standing in rivals.standing.unique():
        excess = rivals.md_excess.where(rivals.standing == standing)
        style = {"color": colours[standing], "label": standing}
        panel.ax.barh(range(len(rivals)), excess, 0.6, **style)
    ends = rivals.excess_low, rivals.excess_high
    panel.ax.hlines(range(len(rivals)), *ends, color="black", label="95 % interval")
    panel.ax.axvline(0, color="black", linewidth=0.8)
    panel.ax.set_yticks(range(len(rivals)), map(title, rivals.index))
    panel.ax.set(ylabel="", ylim=(len(rivals) - 0.4, -0.6))
    chapter.figure(
        figure,
        f"The nearest rivals for {what}, each paired with the best. {lesson}",
        f"Bars of each correlation's excess MD for {what}, with lines for the intervals.",
        label=f"fig_pairs_{what}",
    )


# %% [markdown]
r"""
How well were they read? {glue:text}`n_twice` points appear in a second drawing, at another scale. The two readings
of $h$ differ by {glue:text}`error_h` % (root mean square), and at most by {glue:text}`worst_h` %. A third plot
shows an error of {glue:text}`error_x` in the quality. This says nothing of errors in the experiments, or in the
redrawing.

## Boiling on a wet wall

We start with the R-134a and R-404A of {cite:t}`kattan_1998`, before dryout. MD is the mean size of the deviations
and AD their mean with signs, as in the [primer](primer.py). To see how much an MD owes to luck we use the
*bootstrap*: draw a new sample from our own, with replacement, score it, and repeat. The middle 95 % of those
scores is its interval.

Points of one series share their errors: if its heat flux is wrong, all move together. So one should draw whole
series; single points give falsely narrow intervals. The tables here draw {glue:text}`resample`, as the next cell
sets. Even intervals from whole series are too narrow: with {glue:text}`n_wet_series` series, they hold the true MD
only about {glue:text}`coverage` times in 100.

The table also gives the share of points predicted within 30 %, and the number outside the correlation's range. We
come to its last column below.
"""

# %% tags=["parameters"]
resample = "series"  # what the bootstrap draws {series, points}
seed: int = 0  # seed of the bootstrap [0, 1000000]

# %% tags=["hide-input"]
# Boiling before dryout
heated = boiled[boiled.q.notna()]
wet, dry = heated[~heated.past_dryout], heated[heated.past_dryout]
on_wet = predict(wet, "boiling")
wet_scores = show_scores(wet, on_wet, "Boiling before dryout.", 7, "table_wet")
names = ["wojtan_2005", "shah_1982"]
titles = [title(name) for name in names]
figure, row = panels(*[("measured h", "predicted h")] * 2, titles=titles)
for panel, name in zip(row, names, strict=True):
    panel.points(wet.assign(ours=on_wet.values[name]), "h", "ours", by="label")
    panel.parity(span=(wet.h.min() / 1.3, wet.h.max()))
chapter.figure(
    figure,
    "A method that follows the flow pattern, and a classic one that does not. Shah's "
    "is too high where h is lowest, and too low where it is highest.",
    "Two parity plots of predicted against measured h, with bands of 20 and 30 percent.",
    label="fig_boiling_parity",
)
count = wet.run.nunique()
# For normal errors the bootstrap spans 1.96 standard errors, with n in place of n - 1.
coverage = 2 * stdtr(count - 1, 1.96 * np.sqrt(1 - 1 / count)) - 1
glue(resample=resample, n_wet_series=count, coverage=5 * round(20 * coverage))
glue(boiling_md=f"{wet_scores.md.iloc[0]:.0f}", boiling_best=title(wet_scores.index[0]))

# %% [markdown]
r"""
The lowest MD is that of {glue:text}`boiling_best`. **This is no blind test.** Wojtan's method revises one that
Kattan, Thome and Favrat published with these measurements, and it keeps the constants of their liquid film. The
table calls every point out of range, because the revision was fitted to other fluids. “Unverified” marks a formula
written partly from a model's memory, with no source to check it against.

Many others were made for different fluids: Cheng's and Lee's for CO₂, and Choi and Oh's for ammonia. A poor score
here is no fault of theirs. Lee's also gives a value only below a quality of 0.3, so its MD covers fewer points and
cannot be compared: the table calls it *partial*.

### Is the best really better?

It is tempting to ask whether two intervals overlap. That is the wrong test, because both correlations met the same
points, and a hard series is often hard for both. Take the *difference* of their errors at each point, and ask
whether its mean holds up from series to series. This is the *paired test*. Its interval comes from Student's $t$,
which allows for having so few series. Here it is for two of them, on the table `wet` of the points before dryout.
"""

# %%
from twophase.deviations import paired_difference

both = predict(wet, "boiling", ["shah_1982", "wojtan_2005"]).values
h_shah, h_wojtan = both["shah_1982"], both["wojtan_2005"]
excess = 100 * (abs(h_shah - wet.h) - abs(h_wojtan - wet.h)) / wet.h
by_series = excess.groupby(wet.run).mean()  # positive where Wojtan is the closer
pair = paired_difference(h_shah, h_wojtan, wet.h, runs=wet.run)
print("Shah's excess in each series:", by_series.round().astype(int).tolist())
print(f"Over all points {pair.md:+.0f}, interval {pair.low:+.0f} to {pair.high:+.0f}.")

# %% tags=["hide-input"]
# The rivals, by fluid and at another laboratory
show_pairs(wet_scores, "boiling", "Where the line crosses zero, the order may be luck.")
glue(pair_md=f"{pair.md:.0f}", pair_span=span([pair.low, pair.high], ".0f", sign=True))
glue(shah_wins=(by_series < 0).sum(), boiling_tied=wet_scores.standing.eq("tied").sum())
leaders = list(wet_scores.index[:6])
for fluid in ("R134a", "R404A"):
    md = rank(on_wet, wet.fluid == fluid).set_index("correlation").md[leaders]
    glue(**{f"wojtan_{fluid}": f"{md['wojtan_2005']:.0f}"})
    glue(**{f"rivals_{fluid}": span(md.drop("wojtan_2005"), ".0f")})

# One run, so one number a method. The authors' h gives back their local T_sat.
run = datasets.load("hardik_2017_r123_h")
run["T_sat"] = datasets.load("hardik_2017_r123_wall").T_wall - run.q / run.h
run["x"] = run.x_in + (run.x_out - run.x_in) * run.z_over_D * run.D / run.L
on_r123 = rank(predict(run[run.x > 0], "boiling", leaders)).set_index("correlation").ad
others = on_r123.drop("wojtan_2005")
glue(r123_wojtan=f"{-on_r123['wojtan_2005']:.0f}")
glue(r123_others=span(-others, ".0f"))

# %% [markdown]
r"""
The MD of Shah (1982) is {glue:text}`pair_md` percentage points above Wojtan's, with an interval of
{glue:text}`pair_span`. Shah is the closer in {glue:text}`shah_wins` of the {glue:text}`n_wet_series` series. In
all, {glue:text}`boiling_tied` correlations are *tied* with the best: these points do not show them to be worse.

The tables' verdict asks the same of the *ratio* of the two MDs in each series, and says *worse* if either test
shows a steady gap. Where neither does but the MD is over twice the best's, it says *unsettled*.

Wojtan's lead comes wholly from one fluid. On R-134a his MD is {glue:text}`wojtan_R134a` %, against
{glue:text}`rivals_R134a` % for his five nearest rivals. On R-404A it is {glue:text}`wojtan_R404A` %, against
{glue:text}`rivals_R404A` %. And the three series of R-404A share one mass flux and pressure, so it is generous to
count them as independent.

All these series come from one laboratory and one bore. From another we have a single run, of R-123
{cite:p}`hardik_2017`. Its readings along the tube are not independent, so it enters no ranking. Where it boils,
Wojtan's method is {glue:text}`r123_wojtan` % too low on average, and the other leaders {glue:text}`r123_others` %.
The run's fluid, bore, flow and heat flux are all outside his range, and he predicts a dryout that the measurements
do not show. A winner at home may lose elsewhere.

## Past dryout

When the film dries, $h$ collapses. Most correlations do not claim to hold there. That of {cite:t}`wojtan_2005`
does: it predicts where dryout starts and ends, as the [explorer](#explorer-flow-map) shows. We have only
{glue:text}`n_dry` points to try it on, the ends of {glue:text}`n_dry_series` series. The source does not mark
them, so they are model-labelled: a point is past dryout if it follows the peak and $h$ falls at every step from
there.
"""

# %% tags=["hide-input"]
# Past dryout
kattan = heated[heated.source == "kattan_1998_r134a"].groupby("G")
titles = [f"$G$ = {G:g}, $q$ = {series.q.iloc[0] / 1e3:g}" for G, series in kattan]
figure, row = panels(*[("x", "h")] * 3, titles=titles, columns=3)
shown = ["wojtan_2005", "shah_2022", "gungor_winterton_1987"]
x, onsets = np.linspace(0.5, 0.995, 200), []
for panel, (G, series) in zip(row, kattan, strict=True):
    sat = saturation("R134a", T=series.T_sat.iloc[0])
    flow = {"G": G, "q": series.q.iloc[0], "D": series.D.iloc[0]}
    for name in shown:
        panel.line(x, describe(name).evaluate(sat, x=x, **flow), title(name))
    panel.points(series[series.x > x[0]], "x", "h", by="label")
    panel.ax.set_ylim(bottom=0)
    ends = series.x[~series.past_dryout].max(), series.x[series.past_dryout].min()
    methods = boiling.wojtan_dryout_2005, boiling.kim_mudawar_dryout_2013
    onsets.append([G, interval(ends, ".2f"), *(f(sat, **flow) for f in methods)])
chapter.figure(
    figure,
    "Kattan's R-134a at high quality, with G in kg/(m² s) and q in kW/m². Hollow "
    "markers are past dryout. Only Wojtan's line peaks and collapses as they do.",
    "Three panels of measured h against quality, each with three predicted curves.",
    label="fig_past_dryout",
)
columns = ["G [kg/(m² s)]", "measured", "Wojtan (2005)", "Kim-Mudawar (2013)"]
chapter.table(
    pd.DataFrame(onsets, columns=columns),
    "The quality at which dryout starts. The measured span runs from the highest h to "
    "the next point. Kim and Mudawar's formula is for smaller channels.",
    dict.fromkeys(columns[2:], ".2f"),
    label="table_onset",
)
on_dry = predict(dry, "boiling", [*leaders, "cooper_1984"])
dry_scores = rank(on_dry)[["correlation", "n", "md", "ad", "within_30"]]
before = rank(on_wet, wet.run.isin(dry.run)).set_index("correlation").ad
dry_scores["AD before dryout"] = dry_scores.correlation.map(before)
chapter.deviations(
    dry_scores,
    "The six leaders past dryout, and Cooper's formula for pool boiling. A positive AD "
    "is the dangerous kind: the wall is hotter than predicted. The last column is for "
    "the wet part of the same series.",
    formats={"AD before dryout": "+.1f"},
    label="table_dry",
)
dry_md = dry_scores.set_index("correlation").md[leaders]
blind = dry_md.drop("wojtan_2005")
glue(n_dry=len(dry), n_dry_series=dry.run.nunique())
glue(dry_wojtan=f"{dry_md['wojtan_2005']:.0f}", dry_others=span(blind, ".0f"))
glue(cooper_low=f"{-before['cooper_1984']:.0f}")

# %% [markdown]
r"""
Wojtan's MD past dryout is {glue:text}`dry_wojtan` %, against {glue:text}`dry_others` % for the leaders that ignore
dryout. So few points cannot establish that gain.

His curve has the right shape, but on a cliff a small miss in quality is a large miss in $h$. It falls far too late
in the slowest series, a little late in the next, and a little early in the fastest. The last point there lies in
his mist flow, whose formula we recalled and could not verify. The measured peak moves to a higher quality as the
flow and heat flux rise, and both predictions of dryout move the other way.

Cooper's formula scores better by accident. It is {glue:text}`cooper_low` % too low on the wet part of these
series, and the measurements fall to meet it. Never trust a score without its plot.

## Condensation

The methods of {cite:t}`dobson_chato_1998` and {cite:t}`cavallini_2006` need the wall's subcooling,
$T_{sat} - T_{wall}$, wherever gravity drains the film. The plots do not give it. To score all methods on the same
points, those of the table `condensed`, **we assume 3 K**.
"""

# %%
on_condensed = predict(condensed, "condensation", options={"dT": 3.0})
n_points, n_methods = on_condensed.values.shape
print(f"{n_methods} methods, each on {n_points} points.")

# %% tags=["hide-input"]
# Condensation
scores = show_scores(
    condensed, on_condensed, "Condensation in a 7.04 mm tube.", 4, "table_condensation"
)
needy = ["dobson_chato_1998", "cavallini_2006"]
bare, *varied = (
    predict(condensed, "condensation", needy, {"dT": dT}) for dT in (None, 2.0, 10.0)
)
mds = pd.concat([rank(found).md for found in varied] + [scores.md[needy]])
slowest = condensed.G.min() == condensed.G
slow = rank(on_condensed, slowest).set_index("correlation").ad
glue(n_needy=bare.values.isna().any(axis=1).sum(), needy_md=span(mds, ".0f"))
glue(condensed_md=f"{scores.md['shah_2013']:.1f}", slow_G=f"{condensed.G.min():g}")
glue(slow_1979=f"{-slow['shah_1979']:.0f}", slow_2013=f"{-slow['shah_2013']:.0f}")

# %% [markdown]
r"""
The assumption touches {glue:text}`n_needy` points, and matters little: with 2, 3 or 10 K, the MDs of those two
methods are {glue:text}`needy_md` %.

The method of {cite:t}`shah_2013` needs no subcooling, and has an MD of {glue:text}`condensed_md` %. Yet the paired
test cannot tell it from his formula of 1979. Nor is the trial blind: Dobson and Chato's method comes from the same
paper as these points. Later authors could use them too; we have not seen their lists of data.

At $G$ = {glue:text}`slow_G` kg/(m² s), Shah's formula of 1979 is {glue:text}`slow_1979` % too low. Gravity thins
the film on the upper wall, which a formula for annular flow ignores (the [primer](primer.py) plots this
series). The test is hard on him: R-134a was not among his fluids, and he warned in 1981 that the formula fails at
very low flows. His later method adds Nusselt's draining film, and is {glue:text}`slow_2013` % too low.

## Pressure gradient

We have nitrogen in a 14 mm tube, and CO₂ in a 0.787 mm one. The nitrogen gradients are due to friction. For the
CO₂ points the source does not say whether the tube was heated, so they may include acceleration. We treat both as
friction alone.
"""

# %% tags=["hide-input"]
# Friction
on_friction = predict(friction, "pressure-gradient")
scores = show_scores(
    friction, on_friction, "Frictional pressure gradient.", 5, "table_friction"
)
show_pairs(
    scores,
    "friction",
    "A small, steady gap counts; a large, erratic one does not. A bar that is worse "
    "though its line crosses zero was shown so by the ratio.",
)
for name, fluid in (("co2", "CO2"), ("nitrogen", "Nitrogen")):
    best = rank(on_friction, friction.fluid == fluid).iloc[0]
    glue(**{f"{name}_best": title(best.correlation), f"{name}_md": f"{best.md:.0f}"})
steady = scores.loc["muller_steinhagen_heck_1986"]
glue(friction_best=title(scores.index[0]), friction_md=f"{scores.md.iloc[0]:.0f}")
glue(steady_gap=f"{steady.md_excess:.0f}")
glue(steady_span=span([steady.excess_low, steady.excess_high], ".0f"))
glue(worst_tied=number(scores.md[scores.standing == "tied"].max(), 2))
glue(worst_unsettled=number(scores.md[scores.standing == "unsettled"].max(), 2))

# %% [markdown]
r"""
The lowest MD is {glue:text}`friction_md` %, by {glue:text}`friction_best`. Müller-Steinhagen and Heck's is only
{glue:text}`steady_gap` percentage points higher, and the two intervals in the table overlap widely. Yet the gap is
so steady that the paired test finds it: its interval is {glue:text}`steady_span`.

**Not shown worse does not mean as good.** A correlation with an MD of {glue:text}`worst_tied` % is tied. One with
{glue:text}`worst_unsettled` % is only unsettled, because its errors vary so wildly between series that neither
test can say anything. The winner also depends on the data. On nitrogen it is {glue:text}`nitrogen_best`, with
{glue:text}`nitrogen_md` %. On CO₂ it is {glue:text}`co2_best`, with {glue:text}`co2_md` %.

## Water, with no heat flux given

The water plot gives $h/h_{lo}$ for convective boiling and no heat flux, so only a correlation without a nucleate
term can be tried. That leaves Dengler and Addoms'. We recover $h$ with Dittus and Boelter's $h_{lo}$. The tube has
the same diameter as Dengler's, so these may be the very points that the correlation was fitted to.
"""

# %% tags=["hide-input"]
# Water
water = boiled[boiled.q.isna()].drop(columns="q")
scores = show_scores(
    water, predict(water, "boiling"), "Convective boiling of water.", 5, "table_water"
)

# %% [markdown]
r"""
## What so few points cannot tell

- **Which correlation is best.** Pick the lowest of many scores and you have partly picked luck. The paired
  intervals make no allowance for that, and they speak for more series like these, not for another rig.
- **Anything about the five papers.** None of these points is ammonia, R-113 or LiBr, none is from a plate, and
  none is a CO₂ heat transfer coefficient. So Cheng's method, and Shah's branch for CO₂, go untested.
- **Whether the error is the correlation's.** Kattan's heat fluxes are nominal, and the fluid of one set is
  inferred. A wrong condition looks just like a wrong correlation.

What they do show is how much doubt a design must allow for. The [design study](design_study.py) puts that to use.
"""
