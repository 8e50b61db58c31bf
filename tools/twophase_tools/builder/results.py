"""What the executed notebooks hold besides their pages: claims, tables, the problems' key, and pictures."""

import base64
import csv
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from bs4 import BeautifulSoup
from nbformat import NotebookNode

from twophase.notebook import records
from twophase_tools.builder.cells import outputs

CLAIMS_FILE = "claims.json"
TABLES_FILE = "tables.json"
KEY_FILE = "practice-key.csv"
Claim = dict[str, Any]


def claims(notebooks: Mapping[str, NotebookNode]) -> dict[str, list[Claim]]:
    """The claims of each page that makes any."""
    found = {}
    for page, notebook in notebooks.items():
        made = [dict(claim, paper=Path(page).name) for claim in records(notebook, "claim")]
        ids = [claim["id"] for claim in made]
        if repeated := sorted({name for name in ids if ids.count(name) > 1}):
            raise ValueError(f"{page}.py uses a claim's id twice: {', '.join(repeated)}")
        if made:
            found[page] = made
    return found


def tables(notebook: NotebookNode) -> Iterator[list[list[str]]]:
    """Each table that the notebook shows, as rows of text."""
    for output in outputs(notebook):
        html = output.get("data", {}).get("text/html", "")
        for table in BeautifulSoup(html, "html.parser").select("table") if "<table" in html else ():
            yield [[entry.get_text().strip() for entry in row.select("th, td")] for row in table.select("tr")]


def pictures(notebook: NotebookNode) -> Iterator[tuple[str, bytes]]:
    """Each figure that has a label, for other pages to show."""
    for output in outputs(notebook):
        if label := output.get("metadata", {}).get("twophase_label"):
            yield label, base64.b64decode(output.data["image/png"])


def _write_key(notebooks: Mapping[str, NotebookNode], file: Path) -> None:
    rows = [
        (Path(page).name, task["title"], n, each["answer"], each["margin"], task["unit"], each["question"])
        for page, notebook in notebooks.items()
        for task in records(notebook, "practice")
        for n, each in enumerate(task["variants"], start=1)
        if "answer" in each
    ]
    if rows:
        with file.open("w", encoding="utf-8-sig", newline="") as key:  # the mark tells Excel the encoding
            heading = ("chapter", "problem", "variant", "answer", "tolerance", "unit", "question")
            csv.writer(key).writerows([heading, *rows])


def write(notebooks: Mapping[str, NotebookNode], folder: Path) -> None:
    _write_key(notebooks, folder / KEY_FILE)
    contents = {
        CLAIMS_FILE: [claim for made in claims(notebooks).values() for claim in made],
        TABLES_FILE: {Path(page).name: list(tables(notebook)) for page, notebook in notebooks.items()},
    }
    for name, content in contents.items():
        text = json.dumps(content, indent=2, ensure_ascii=False) + "\n"
        (folder / name).write_text(text, encoding="utf-8", newline="\n")
