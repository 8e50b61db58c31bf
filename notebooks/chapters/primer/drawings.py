"""The sketch of the flow patterns."""

import numpy as np
from matplotlib.patches import Circle, Ellipse, FancyBboxPatch, Patch, Wedge

from twophase.plots import COLOURS
from twophase.schematics import Schematic

from . import chapter

LIQUID, SURFACE, DRY, WALL = "#9fd0ee", COLOURS[0], COLOURS[1], "#444444"
BORE, START, END = 10, 2, 98  # in the drawing's units
z = np.linspace(START, END, 1500)


def flow_patterns() -> None:
    drawing = Sketch(height=72)
    ax, scatter = drawing.ax, drawing.scatter
    fast, slow = 54, 17  # the heights of the two tubes' floors
    waves = np.interp(z, [52, 56, 76, 88], [0, 0.3, 0.15, 0])
    bottom_film = np.interp(z, [56, 74, 88], [2.3, 1.3, 0]) + 3.6 * nose(52.5)
    top_film = np.interp(z, [56, 68, 75], [0.9, 0.55, 0]) + 3.21 * nose(52.5)
    ceiling = BORE - top_film * (1 + waves * ripple(2.9))
    title = "High mass flux: the vapour spreads the liquid round the wall"
    drawing.tube(fast, title, bottom_film + waves * ripple(3.7), ceiling)
    drawing.bubbles(fast, 11, 22)
    for left, width, depth in [(24, 4.6, 3.4), (29.6, 5.6, 4.4), (37, 12.5, 6.6)]:
        corner = left, fast + 9.3 - depth
        shape = f"round,pad=0,rounding_size={depth / 2}"
        drawing.vapour(FancyBboxPatch(corner, width, depth, shape))
    for at in np.linspace(25, 54, 13):
        drawing.vapour(Circle((at, fast + 0.4), 0.4))
    for height in (2.6, 3.8, 5, 6.2, 7.4, 8.6):
        drawing.vapour(Circle((51 + scatter.uniform(-0.7, 0.7), fast + height), 0.4))
    drops = scatter.triangular(55, 90, 98, 120), fast + scatter.uniform(2.6, 8.8, 120)
    ax.plot(*drops, ".", color=SURFACE, ms=2)
    patterns = ["liquid", "bubbly", "plug", "slug", "annular", "dryout", "mist"]
    for at, name in zip([6, 17, 30, 44, 64, 81, 93], patterns, strict=True):
        drawing.section(at, fast - 7.5, name)

    surface = np.interp(z, [26, 50, 75, 90], [6.2, 4.4, 2, 0]) + 2.41 * nose(22)
    waves = np.interp(z, [48, 58, 72, 90], [0, 0.8, 0.8, 0])
    title = "Low mass flux: gravity keeps the liquid at the bottom"
    drawing.tube(slow, title, surface + waves * ripple(6), BORE - 1.4 * nose(22))
    drawing.bubbles(slow, 10, 20.5)
    for at in np.linspace(24, 70, 16):
        drawing.vapour(Circle((at, slow + 0.4), 0.4))
    patterns = ["liquid", "bubbly", "stratified", "wavy", "vapour"]
    for at, name in zip([6, 17, 39, 66, 93], patterns, strict=True):
        drawing.section(at, slow - 7.5, name)

    key = [("s", LIQUID, "liquid"), ("o", "white", "vapour"), ("s", DRY, "dry wall")]
    for marker, colour, name in [*key, ("v", COLOURS[4], "heat in")]:
        edge = SURFACE if name == "vapour" else colour
        ax.plot([], [], marker, color=colour, mec=edge, label=name)
    ax.legend(loc="lower center", ncols=4, frameon=False, fontsize=9, borderpad=-0.3)
    chapter.figure(
        drawing.figure,
        "Boiling along a heated horizontal tube, with the flow from left to right and cuts across it below. "
        "The wall is cooled well only where liquid touches it. This is a sketch. In a real tube the first "
        "patterns take up far less of the length.",
        "Two tubes. At high mass flux, liquid gives way to bubbly, plug, slug and annular flow, then dryout "
        "from the top, then mist. At low mass flux the flow is stratified, then wavy, under a dry top.",
        label="fig_patterns",
    )


class Sketch(Schematic):
    def __init__(self, height: float) -> None:
        super().__init__(height)
        self.scatter = np.random.default_rng(3)  # only places the bubbles and drops

    def vapour(self, shape: Patch) -> Patch:
        shape.set(facecolor="white", edgecolor=SURFACE, linewidth=0.7)
        return self.ax.add_patch(shape)

    def tube(self, floor: float, title: str, low: np.ndarray, high: np.ndarray) -> None:
        """A tube with vapour between two heights. The wall is dry where they touch it."""
        ax, top, core = self.ax, floor + BORE, high > low
        self.label((START, top + 5.2), title, "left")
        ax.fill_between(z, floor, top, color=LIQUID, lw=0)
        ax.fill_between(z, floor + low, floor + high, where=core, color="white", lw=0)
        for edge in (low, high):
            ax.plot(z[core], floor + edge[core], color=SURFACE, lw=0.7, zorder=1)
        for wall, side, dry in [(floor, -1, low <= 0), (top, 1, high >= BORE)]:
            ax.fill_between(z, wall, wall + 0.5 * side, color=WALL, lw=0)
            ax.fill_between(z, wall, wall + 0.9 * side, where=dry, color=DRY, lw=0)
            arrows = np.full(16, wall + 2.1 * side)
            marker = "v" if side > 0 else "^"
            ax.plot(np.linspace(5, 95, 16), arrows, marker, color=COLOURS[4], ms=4)
        ax.arrow(3, floor + BORE / 2, 3.5, 0, head_width=1.2, color="black", lw=0.8)

    def bubbles(self, floor: float, start: float, end: float) -> None:
        """Bubbles that start on the wall, grow and rise."""
        jitter = self.scatter.uniform
        for along in np.linspace(0, 1, 9):
            at, size = start + along * (end - start), 0.25 + 0.45 * along
            for height in (size, BORE - size, 3 + 5 * along + jitter(-1.6, 0.4)):
                self.vapour(Circle((at + jitter(-0.3, 0.3), floor + height), size))

    def section(self, at: float, level: float, name: str) -> None:
        """The pattern's name, under a cut across the tube."""
        ax, centre, radius = self.ax, (at, level), 3.4
        bore = ax.add_patch(Circle(centre, radius, fc=LIQUID, ec="none"))
        cores: dict[str, list[tuple[float, ...]]] = {  # sideways, up, radius
            "bubbly": [(-1.5, 1.7, 0.6), (0.1, 2.5, 0.7), (1.6, 1.5, 0.6), (0, 0, 0.5)],
            "plug": [(0, 1.3, 1.7)],
            "slug": [(0, 0.75, 2.4)],
            "annular": [(0, 0.3, 2.8)],
            "dryout": [(0, 0.5, 3.25)],
            "mist": [(0, 0, 4)],
            "vapour": [(0, 0, 4)],
        }
        for right, up, size in cores.get(name, []):
            self.vapour(Circle((at + right, level + up), size)).set_clip_path(bore)
        if depth := {"stratified": 0.2, "wavy": 1.4}.get(name):
            self.vapour(Ellipse((at, level + 5 - depth), 24, 10)).set_clip_path(bore)
        if name == "mist":
            drops = self.scatter.uniform(-2.1, 2.1, (2, 16))
            ax.plot(at + drops[0], level + drops[1], ".", color=SURFACE, ms=2)
        ax.add_patch(Wedge(centre, radius + 0.4, 0, 360, width=0.4, color=WALL, lw=0))
        dry = {"stratified": 90, "wavy": 110, "dryout": 70, "mist": 180, "vapour": 180}
        if name in dry:
            arc = 90 - dry[name], 90 + dry[name]
            ax.add_patch(Wedge(centre, radius + 0.7, *arc, width=0.7, color=DRY, lw=0))
        self.label((at, level - 5.7), name)


def ripple(period: float) -> np.ndarray:
    return np.sin(2 * np.pi * z / period) + 0.35 * np.sin(4.7 * np.pi * z / period)


def nose(start: float) -> np.ndarray:
    """A quarter of an ellipse, from 1 down to 0, to round off the vapour's end."""
    return 1 - np.sqrt(1 - np.clip(1 - (z - start) / 4, 0, 1) ** 2)
