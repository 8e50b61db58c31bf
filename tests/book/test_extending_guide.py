"""The examples in docs/extending.md work as printed."""

import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pandas as pd
import pytest
from pytest import approx

from outputs import table_rows
from scratch_book import ScratchBook
from twophase import add
from twophase._correlation.declaration import DECLARED
from worked_states import ammonia

ROOT = Path(__file__).parents[2]
GUIDE = (ROOT / "docs/extending.md").read_text(encoding="utf-8")
METADATA, CELLS, *MODULES, CORRELATION = (
    found[1] for found in re.findall(r"(?ms)^(```+)(?:python|json)\n(.*?)^\1$", GUIDE)
)
FILES = {f"notebooks/chapters/example/{text.split()[1]}": text for text in MODULES}
FILES["notebooks/example.py"] = (ROOT / "notebooks/ammonia.py").read_text(encoding="utf-8").partition("# %%")[
    0
] + CELLS


@pytest.mark.parametrize("path", [*FILES, "lib/twophase/boiling/_example.py"])
def test_ruff_accepts_the_examples(path):
    ruff = [sys.executable, "-m", "ruff", "check", "--stdin-filename", path]
    text = FILES.get(path, CORRELATION)
    done = subprocess.run(ruff, input=text, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_correlation_is_declared_and_computes_its_equation():
    try:
        exec(CORRELATION, {"__name__": "twophase.boiling._example", "__package__": "twophase.boiling"})
    finally:
        entry = DECLARED.pop("example_2030", None)
    sat, flow = ammonia(), {"G": 150, "q": 60e3, "D": 0.003}
    h_lo = 0.023 * (0.45 / sat.mu_l) ** 0.8 * sat.Pr_l**0.4 * sat.k_l / 0.003
    assert entry.function(sat, **flow) == approx(200 * (400 / sat.i_lv) ** 0.5 * h_lo)
    assert entry.out_of_range(sat, **flow | {"G": [150, 600]}).tolist() == [False, True]


def test_the_paper_has_a_replot_a_deviation_table_and_a_refit_once_its_figure_is_filed(tmp_path, monkeypatch):
    book = ScratchBook(tmp_path)
    for name, text in (FILES | {"digitized_data/example_2030/metadata.json": METADATA}).items():
        book.write(name, text)
    monkeypatch.chdir(book.root)

    def run():
        book.call("run", "example")
        folder = book.out / "runs/example"
        page = (folder / "html/notebooks/example.html").read_text(encoding="utf-8")
        return nbformat.read(folder / "example.ipynb", 4), page

    assert "Needs data" in run()[1]
    sat = ammonia()
    h_lo = 0.023 * (0.45 / sat.mu_l) ** 0.8 * sat.Pr_l**0.4 * sat.k_l / 0.003
    for q in (20, 40, 60):  # made up: the equation is an eighth above them
        h = 200 / 1.125 * (1e3 * q / 150 / sat.i_lv) ** 0.5 * h_lo / 1e3
        add("example", "1", pd.DataFrame({"x": [0.2, 0.4, 0.6], "y": h}), set={"q": f"{q} kW/m2"})
    notebook, page = run()
    assert float(table_rows(notebook, "table_md")["eq. (1)"]["MD"]) == approx(12.5, abs=1)
    assert float(table_rows(notebook, "table_refit")["C"]["fitted"]) == approx(200 / 1.125, rel=0.01)
    assert all(words in page for words in ("Points as CSV", "Reproduced", "On Fig. 1, eq. (1) has an MD"))
