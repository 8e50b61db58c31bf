"""``twophase add``: file the points of a paper's figures."""

import argparse
from pathlib import Path
from typing import Any

from twophase_tools.command._file_options import add_pairs, key_values, messages_on_stderr


def add_paper_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("chapter", metavar="CHAPTER", help="a paper's chapter, such as ammonia")
    parser.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        help="the folder of filed points (default: the book's digitized_data)",
    )


def add_figure_arguments(parser: argparse.ArgumentParser) -> None:
    add_paper_arguments(parser)
    parser.add_argument("figure", metavar="FIGURE", help="the figure's number in the paper: 5, 4a or 3.5")


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "add",
        help="file points that you have digitized from a paper's figures",
        usage="%(prog)s CHAPTER PROJECT [options]\n       %(prog)s CHAPTER FIGURE FILE... [options]",
        description="File a project that `twophase digitize` started, or one figure's exports from "
        "WebPlotDigitizer or Engauge, where the next build will find them. Name each series after its "
        "condition, as in G=150. `twophase list figures` shows what each figure needs.",
    )
    add_figure_arguments(parser)
    files = parser.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="CSV, JSON or tar exports; all are filed, or none"
    )
    files.required = False  # with nargs="*", no flag could stand before the files
    parser.add_argument("--replace", action="store_true", help="overwrite the same series if it is there")
    parser.add_argument("--note", metavar="TEXT", help="who digitized the points, and how")
    parser.add_argument("--encoding", metavar="NAME", help="the file's encoding, such as cp949 or cp1252")

    group = parser.add_argument_group("series (each flag may be repeated; #2 names the second series)")
    add_pairs(group, "--set", "KEY=VALUE", "a condition of every series, over the paper's", "G=150 kg/m2s")
    group.add_argument(
        "--series",
        nargs=2,
        action="append",
        default=[],
        metavar=("NAME", "KEY=VALUE"),
        help='a condition of one series, as in --series circles "G=150 kg/m2s"',
    )
    group.add_argument(
        "--skip", action="append", default=[], metavar="NAME", help='leave out a series, or "Fig. 9"'
    )

    group = parser.add_argument_group(
        "axes (x is the export's horizontal axis, y its vertical one)",
        'In a project, "3=kPa/m" is for Fig. 3, and "kPa/m" for every axis that it suits and whose unit the '
        "paper's text does not give. These flags may be repeated.",
    )
    for side in "xy":
        group.add_argument(
            f"--{side}-unit",
            action="append",
            metavar="[FIGURE=]UNIT",
            help=f"the unit printed on the {side} axis",
        )
        group.add_argument(
            f"--{side}-shows",
            action="append",
            metavar="[FIGURE=]WHAT",
            help="what it shows in place of the expected quantity: reciprocal, square, square-root, log10, "
            "deviation, dp or dpdz",
        )
    group.add_argument("--swap-axes", action="store_true", help="the two quantities have changed places")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from twophase_tools.digitizers.add import add
    from twophase_tools.digitizers.lookup import is_figure_number

    series = {
        name: key_values(
            [text for other, text in args.series if other == name], "--series NAME", "G=150 kg/m2s"
        )
        for name, _ in args.series
    }
    as_they_are = ("data", "skip", "x_unit", "y_unit", "x_shows", "y_shows", "swap_axes", "note", "encoding")
    options = {name: getattr(args, name) for name in (*as_they_are, "replace")}
    common = key_values(args.set, "--set", "G=150 kg/m2s")
    figure, files = args.figure, args.files or []
    if not is_figure_number(figure) and (not files or Path(figure).exists()):
        figure, files = None, [Path(args.figure), *files]
    with messages_on_stderr():
        folder = add(args.chapter, figure, files, set=common, series=series, **options)
    data = f' --data "{args.data}"' if args.data else ""
    print(f"Filed in {folder}\nTo see the points in the book: twophase build{data}")
    return 0
