"""Measure the figures of docs/performance.md. Run it on a quiet machine (Linux or macOS).

python benchmarks/run.py [correlation] [point] [compare] [book] [rerun]
"""

import argparse
import compileall
import math
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import ht
import numpy as np
import pandas as pd
from CoolProp import CoolProp

from twophase import boiling, condensation, datasets, pressure_drop, saturation

MILLION = 1_000_000
CHECKOUT = Path(__file__).resolve().parents[1]


def best_time(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def correlation_speed(fluid: str, T_low: float, T_high: float, one_at_a_time: bool = False) -> None:
    """Shah (1979) from a fluid's name, against the loops that a user could write."""
    generator = np.random.default_rng(0)
    T, G, x = (generator.uniform(*limits, MILLION) for limits in [(T_low, T_high), (100, 600), (0.05, 0.95)])
    D, area = 0.008, math.pi * 0.004**2
    points = list(zip(T.tolist(), (G * area).tolist(), x.tolist(), strict=True))

    def library() -> np.ndarray:
        return np.asarray(condensation.shah_1979(saturation(fluid, T=T), G=G, x=x, D=D))

    singly = list(zip(*(column[:20_000].tolist() for column in (T, G, x)), strict=True))

    def library_loop() -> np.ndarray:
        return np.array([condensation.shah_1979(saturation(fluid, T=T), G=G, x=x, D=D) for T, G, x in singly])

    def state_loop(count: int) -> list[float]:
        state = CoolProp.AbstractState("HEOS", fluid)
        p_crit, results = state.p_critical(), []
        for temperature, m, quality in points[:count]:
            state.update(CoolProp.QT_INPUTS, 0, temperature)
            liquid = state.rhomass(), state.viscosity(), state.conductivity(), state.cpmass()
            results.append(ht.Shah(m, quality, D, *liquid, state.p(), p_crit))
        return results

    def props_loop(count: int) -> list[float]:
        p_crit = CoolProp.PropsSI("pcrit", fluid)
        return [
            ht.Shah(
                m,
                quality,
                D,
                *(CoolProp.PropsSI(key, "T", temperature, "Q", 0, fluid) for key in "DVLCP"),
                p_crit,
            )
            for temperature, m, quality in points[:count]
        ]

    # A loop's rate does not depend on its length, so the loops run on the first points only.
    timed, count = (library_loop, len(singly)) if one_at_a_time else (library, MILLION)
    ours = count / best_time(timed, 3)
    state = 100_000 / best_time(lambda: state_loop(100_000), 3)
    props = 2000 / best_time(lambda: props_loop(2000), 3)
    # The loops take all their properties from CoolProp, so they differ where twophase does not.
    error = np.abs(timed()[:20_000] / state_loop(20_000) - 1).max()
    print(
        f"{fluid}, {T_low:g} to {T_high:g} K, points/s: twophase {ours:,.0f}; "
        f"AbstractState loop {state:,.0f} ({ours / state:.3g} times); "
        f"PropsSI loop {props:,.0f} ({ours / props:,.1f} times); largest difference {error:.0e}"
    )


def run_command(*arguments: str | Path, **options: Any) -> tuple[float, float]:
    """Seconds and peak megabytes of one `twophase` command."""
    # A bare interpreter starts it, because a child inherits the peak memory of its parent.
    launcher = (
        "import resource, subprocess, sys, time; start = time.perf_counter();"
        "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [sys.executable, "-c", launcher, sys.executable, "-m", "twophase", *map(str, arguments)]
    seconds, peak = map(float, subprocess.check_output(command, **options).split())
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def made_up_points(rows: int, measured: str) -> pd.DataFrame:
    generator = np.random.default_rng(0)
    limits = {"T_sat [°C]": (-10, 20), "G [kg/m2s]": (100, 600), "q [kW/m2]": (5, 60), "x [-]": (0.05, 0.9)}
    limits |= {"D [mm]": (2, 10), measured: (3, 15)}
    table = pd.DataFrame({name: generator.uniform(*ends, rows).round(6) for name, ends in limits.items()})
    return table.assign(fluid=generator.choice(["R717", "CO2", "R134a"], rows))


def correlation(scratch: Path) -> None:
    for case in [
        ("R134a", 253.15, 333.15),
        ("Ammonia", 253.15, 333.15),
        ("CO2", 243.15, 298.15),
        ("R22", 253.15, 333.15),
    ]:
        correlation_speed(*case)


def point(scratch: Path) -> None:
    print("one point a call:")
    for fluid in ("R134a", "Ammonia"):
        correlation_speed(fluid, 253.15, 333.15, one_at_a_time=True)
    print(f"friedel_1979: {microseconds_a_call(pressure_drop.friedel_1979):.0f} µs")
    for function in (boiling.shah_1982, boiling.wojtan_2005, boiling.chen_1966):
        print(f"{function.__name__}: {microseconds_a_call(function, q=1e4):.0f} µs")


def microseconds_a_call(function: Callable[..., object], **more: float) -> float:
    def thousand_calls() -> None:
        for _ in range(1000):
            function(saturation("R134a", T=280.0), G=300.0, x=0.5, D=0.008, **more)

    return 1000 * best_time(thousand_calls, 3)


def compare(scratch: Path) -> None:
    for kind, measured in [("boiling", "h [kW/m2K]"), ("pressure-gradient", "dpdz [kPa/m]")]:
        for rows in (100_000, 300_000, MILLION):
            made_up_points(rows, measured).to_csv(scratch / "points.csv", index=False)
            seconds, peak = run_command("compare", scratch / "points.csv", "--kind", kind)
            print(f"compare, {kind}, {rows:,} rows: {seconds:.1f} s, {peak:.0f} MB")


def book(scratch: Path) -> None:
    for package in ("lib", "tools"):  # as an install does
        compileall.compile_dir(CHECKOUT / package, quiet=1)
    print(f"--help: {min(run_command('--help')[0] for _ in range(5)):.2f} s")
    copy = scratch / "copy"
    run_command("init", copy)

    def build(what: str, *flags: str) -> None:
        seconds, _ = run_command("build", *flags, cwd=copy)
        print(f"{what}: {seconds:.0f} s")

    build("build --fresh", "--fresh")
    size = sum(file.stat().st_size for file in (copy / "_build/html").rglob("*") if file.is_file())
    print(f"site: {size / 1e6:.1f} MB")
    edits = {
        "notebooks/ammonia.py": "# %% [markdown]\n# One more sentence.",
        "book/index.md": "One more sentence.",
    }
    for name, addition in edits.items():
        with (copy / name).open("a", encoding="utf-8") as source:
            source.write(f"\n{addition}\n")
        build(f"build after an edit of prose in {name}")
    export = scratch / "made_up.csv"
    export.write_text("G=150,\nX,Y\n0.1,5\n0.3,6\n0.5,7\n0.7,8\n", encoding="utf-8")
    run_command("add", "ammonia", "5", export, cwd=copy)
    build("build after one figure is filed")


def rerun(scratch: Path) -> None:
    for chapter in datasets.papers():
        fresh, _ = run_command("run", chapter, "--fresh", "--out", scratch / "run")
        cached, _ = run_command("run", chapter, "--out", scratch / "run")
        print(f"run {chapter}: {fresh:.1f} s; again, from the cache: {cached:.1f} s")


def main() -> None:
    parts = {part.__name__: part for part in (correlation, point, compare, book, rerun)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)}; all by default")
    chosen = parser.parse_args().parts or list(parts)
    if unknown := set(chosen) - set(parts):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["TWOPHASE_CACHE"] = str(Path(scratch, "cache"))
        for name in chosen:
            parts[name](Path(scratch))


if __name__ == "__main__":
    main()
