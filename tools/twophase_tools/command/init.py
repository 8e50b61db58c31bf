"""``twophase init``: an editable copy of the book's sources."""

import argparse
from pathlib import Path
from typing import Any

_README = """# Your copy of the book

```sh
twophase build    # then open _build/html/index.html
twophase build --teaching --no-solutions --out handout    # share handout/html with the students
```

| To change | Edit |
|---|---|
| a chapter | `notebooks/NAME.py`, and its figures, claims and problems in `notebooks/chapters/NAME` |
| a page of prose, or the bibliography | `book/` |
| the slides and sheets | `teaching/`, as [the lecturer's page](book/lecturer.md) explains |
| which pages there are, and their order | `_toc.yml` |

To add a sixth paper, follow [the guide](docs/extending.md).
The flags are in [the manual](docs/command.md).
"""
_GITIGNORE = """_build/
my_notebooks/
__pycache__/
# A paper, its WebPlotDigitizer projects and their proofs hold the publisher's pages.
/*.pdf
*.tar
*_proofs/
"""


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "init",
        help="make an editable copy of the book's sources",
        description="Copy the book's notebooks, pages and data. `twophase build` there builds the copy.",
    )
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from twophase.datasets._locations import bundled_sources
    from twophase_tools.builder.sources import copy_sources

    copy_sources(bundled_sources(), args.folder)
    (args.folder / "README.md").write_text(_README, encoding="utf-8")
    (args.folder / ".gitignore").write_text(_GITIGNORE, encoding="utf-8")
    print(f"The book's sources are in {args.folder}. Its README.md says how to edit and build them.")
    return 0
