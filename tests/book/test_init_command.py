"""`twophase init`, and which files count as the book's sources."""

import re
import shutil
import subprocess
import sys

import pytest

from scratch_book import ScratchBook, contents
from twophase.datasets._locations import bundled_sources
from twophase_tools.builder.sources import pages, source_files
from twophase_tools.command import main


def test_the_copy_has_every_page_and_data_folder(tmp_path):
    assert main(["init", str(tmp_path / "내 책")]) == 0
    assert pages(tmp_path / "내 책").keys() == pages(bundled_sources()).keys()
    assert contents(tmp_path / "내 책/digitized_data") == contents(bundled_sources() / "digitized_data")
    linked = re.findall(r"\]\((.+?)\)", (tmp_path / "내 책/README.md").read_text(encoding="utf-8"))
    assert "docs/extending.md" in linked
    assert all((tmp_path / "내 책" / name).is_file() for name in linked)


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_takes_a_copys_sources_but_no_scans_or_builds(tmp_path):
    subprocess.run(["git", "init", "-q", tmp_path], check=True)
    assert main(["init", str(tmp_path)]) == 0
    private = ["paper.pdf", "co2.tar", "co2_proofs/5.png", "_build/claims.json", "my_notebooks/co2.ipynb"]
    own = ["book/handout.pdf", *(path.as_posix() for path in source_files(tmp_path))]
    ignored = subprocess.check_output(["git", "check-ignore", *private, *own], cwd=tmp_path, text=True)
    assert ignored.split() == private


def test_a_folder_in_use_is_refused(tmp_path, capsys):
    (tmp_path / "_toc.yml").write_bytes(b"mine")
    assert main(["init", str(tmp_path)]) == 1
    assert "not an empty folder" in capsys.readouterr().err
    assert contents(tmp_path) == {"_toc.yml": b"mine"}


def test_stray_files_are_not_sources(tmp_path):
    book = ScratchBook(tmp_path)
    book.write("digitized_data/set/metadata.json", '{"points": "wpd.json"}')
    book.write("digitized_data/set/wpd.json", "{}")
    book.write("notebooks/chapters/tiny/figures.py", "")
    clean = source_files(book.root)
    assert {"wpd.json", "figures.py"} <= {path.name for path in clean}
    for name in ("notebooks/scratch.py", "book/draft.md", "book/._a.bib", "digitized_data/set/scan.png"):
        book.write(name, "junk")
    assert source_files(book.root) == clean


def test_help_imports_nothing_slow():
    command = [sys.executable, "-X", "importtime", "-m", "twophase", "--help"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "argparse" in imported
    assert not imported & {"CoolProp", "matplotlib", "pandas", "pint", "scipy", "sphinx"}
