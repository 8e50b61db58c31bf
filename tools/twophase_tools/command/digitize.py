"""``twophase digitize``: start a WebPlotDigitizer project for a whole paper."""

import argparse
from pathlib import Path
from typing import Any

from twophase_tools.command.add import add_paper_arguments

STEPS = """\
1. Open WebPlotDigitizer (https://automeris.io), and cancel its opening box. Choose File > Load Project From
   Disk, and pick {out}.
2. Go to a figure's page, and press 100%. Click the figure under Axes. Drag X1 and X2 onto two ticks far apart
   on its x axis, and Y1 and Y2 onto two on its y axis.
3. Type the four values, tick Log where it applies, and press Calibrate. Press it again if you move a handle.
4. Click a data set, and then each of its markers. If its name has a "?", double-click it and put the value
   there. Leave spare data sets empty.
5. For a further panel, choose Add Axes Calibration. Then click the panel's data set, and choose those axes.
6. Press Save Project, then Download Project File (.tar). Load that file to go on later, and file it as often
   as you like:

   twophase add {chapter} wpd_project.tar{data}"""


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "digitize",
        help="start a WebPlotDigitizer project from a paper's PDF",
        description="Write a project for WebPlotDigitizer, with each figure's axes and named series on its "
        "page, and print the steps. Pages are found by the figures' captions.",
    )
    add_paper_arguments(parser)
    parser.add_argument("pdf", type=Path, metavar="PAPER.pdf", help="the paper")
    parser.add_argument(
        "--page",
        action="append",
        default=[],
        metavar="FIGURE=N",
        help="a figure's page, counted from the PDF's first, as in 5=3; may be repeated",
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="the project (default: CHAPTER_starter.tar)")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from twophase_tools.digitizers.lookup import find_paper, where_to_start
    from twophase_tools.digitizers.starter import write_starter

    paper = find_paper(args.chapter, args.data if args.data and args.data.is_dir() else None)
    out = args.out or Path(f"{paper['chapter']}_starter.tar")
    placed = write_starter(paper, args.pdf, args.page, out)
    print(f"Wrote {out}, which holds the paper: do not publish it.\n")
    for number, figure in paper["figures"].items():
        page = f"page {placed[number]}" if number in placed else "NO PAGE"
        print(f"  Fig. {number:4}{page:9}{figure['title']}")
    if missing := " ".join(f"--page {number}=N" for number in paper["figures"] if number not in placed):
        print(f"\nLeft out, as the caption is on no page or on several. Run this again with:\n  {missing}")
    if start := where_to_start(paper):
        print(f"\nStart with {start}.")
    print(
        "\n"
        + STEPS.format(out=out, chapter=paper["chapter"], data=f' --data "{args.data}"' * bool(args.data))
    )
    return 0
