"""``twophase list``: the correlations, the data sets, and the figures that await points."""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from twophase_tools.command._book_options import add_data_option


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "list",
        help="list the correlations, the data sets, and the figures that await points",
        description="List the correlations, the data sets, and the papers' figures with what `add` needs "
        "and the series that are filed.",
    )
    parser.add_argument(
        "part", nargs="?", choices=("correlations", "data", "figures"), help="only this part (default: all)"
    )
    add_data_option(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    parts = {
        "correlations": correlation_lines(),
        "data": data_set_lines(args.data),
        "figures": figure_lines(args.data),
    }
    print("\n\n".join("\n".join(lines) for name, lines in parts.items() if args.part in (None, name)))
    return 0


def correlation_lines() -> Iterator[str]:
    from twophase import catalog
    from twophase._correlation.declaration import range_text

    yield "CORRELATIONS, with evidence and published range. What is recalled is unverified."
    entries = catalog.correlations()
    width = max(len(entry.name) for entry in entries)
    for kind in sorted({entry.kind for entry in entries}):
        yield f"\n{kind}"
        for entry in catalog.correlations(kind):
            yield f"  {entry.name:{width}}  {entry.evidence:15}  {range_text(entry)}"
            if entry.readings:
                yield f"    readings: {', '.join(entry.readings)}"


def data_set_lines(data: Path | None) -> Iterator[str]:
    from twophase import datasets

    yield "DATA SETS, for twophase.datasets.load\n"
    names = datasets.names(data=data)
    for name in names:
        about, count = datasets.metadata(name, data), len(datasets.load(name, data))
        repeats = len(datasets.load(name, data, repeats=True)) - count
        size = f"{count:5} points  {about.get('kind', ''):17}"
        yield f"  {name:{max(map(len, names))}} {size}  {about.get('title', '')}" + (
            f", and {repeats} repeats of another set's" if repeats else ""
        )


def figure_lines(data: Path | None) -> Iterator[str]:
    from twophase import datasets
    from twophase_tools.digitizers.lookup import where_to_start

    papers = {
        chapter: datasets.metadata(name, data) for chapter, name in sorted(datasets.papers(data).items())
    }
    if starts := {chapter: text for chapter, paper in papers.items() if (text := where_to_start(paper))}:
        yield "START WITH these few figures. `twophase digitize CHAPTER PAPER.pdf` prepares them.\n"
        yield from (f"  {chapter:{max(map(len, starts))}}  {text}" for chapter, text in starts.items())
        yield ""
    yield "FIGURES, for twophase add. Their axes are inferred from the papers' text."
    filed: dict[tuple[str, str], list[str]] = defaultdict(list)
    for name in datasets.names(data=data):
        about = datasets.metadata(name, data)
        if "chapter" in about and "paper_figure" in about:
            counts = Counter(datasets.load(name, data, repeats=True)["series"])
            filed[about["chapter"], about["paper_figure"]] += [
                _filed(label, counts[label], series.get("source", {}))
                for label, series in about["series"].items()
            ]
    for chapter, paper in papers.items():
        for number, figure in paper["figures"].items():
            state = f"has {count} series" if (count := len(filed[chapter, number])) else "awaits points"
            yield f"\n{chapter} {number} ({state}): {figure['title']}"
            yield from (f"    {line}" for line in (*_needs(figure), *filed[chapter, number]))


def _filed(label: str, count: int, source: Mapping[str, Any]) -> str:
    from twophase_tools.tables.messages import shown

    origin = "".join(f", {key} {shown(source[key])}" for key in ("file", "note") if key in source)
    return f"filed   {label!r}: {count} points{origin}"


def _needs(figure: Mapping[str, Any]) -> Iterator[str]:
    from twophase_tools.digitizers.axes import bracketed
    from twophase_tools.digitizers.conditions import described, expected

    axes = [
        f"{side}: {axis['quantity']}"
        + (bracketed(axis["unit"]) if axis["unit_stated"] else f" [needs --{side}-unit]")
        for side, axis in figure["axes"].items()
    ]
    yield f"axes    {', '.join(axes)}"
    yield f"at      {described(figure.get('conditions', {}))}"
    for name, rule in figure.get("series_by", {}).items():
        yield f"series  {name}: {expected(rule)}"
