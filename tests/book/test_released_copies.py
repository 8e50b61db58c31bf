"""A copy made by an earlier release's `twophase init` still builds.

A release's settings and one of its papers are taken from the git history. Its other notebooks need only the
names that test_released_interface.py pins.
"""

import io
import json
import re
import subprocess
import tarfile
from contextlib import chdir

import pytest

from twophase.datasets._locations import bundled_sources
from twophase_tools.command import main

RELEASES = {"eca9172": "r113", "226cdba": "libr", "8497f0f": "co2"}


@pytest.mark.parametrize(("release", "chapter"), RELEASES.items())
def test_a_chapter_of_an_earlier_release_builds(release, chapter, tmp_path):
    command = ["git", "archive", release, "_config.yml", "book", "notebooks", "digitized_data"]
    try:
        archive = subprocess.run(command, cwd=bundled_sources(), capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        pytest.skip("the git history is not at hand")
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        for member in filter(tarfile.TarInfo.isfile, files):
            (tmp_path / member.name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / member.name).write_bytes(files.extractfile(member).read())
    # Only the links to the pages that are left out may fail.
    config = tmp_path / "_config.yml"
    settings = (
        config.read_bytes() + b"    suppress_warnings: [myst.xref_missing, ref.doc, ref.ref, ref.term]\n"
    )
    config.write_bytes(settings)
    texts = "".join(page.read_text("utf-8") for page in tmp_path.glob("book/*.md"))
    parts = set(re.findall(r"\{include\} (_generated/\w+\.md)", texts))
    assert {"_generated/ledger.md", "_generated/api.md"} <= parts
    # The long parts take seconds to render, so only their first lines are shown.
    included = "".join(f"```{{literalinclude}} {part}\n:lines: 1\n```\n" for part in sorted(parts))
    (tmp_path / "book/index.md").write_text(f"# Front\n\n{included}\n```{{bibliography}}\n```\n")
    (tmp_path / "_toc.yml").write_text(
        f"format: jb-book\nroot: book/index\nchapters:\n- file: notebooks/{chapter}\n- file: book/ledger\n"
    )
    with chdir(tmp_path):
        assert main(["build"]) == 0
    claims = json.loads((tmp_path / "_build/claims.json").read_bytes())
    page = (tmp_path / f"_build/html/notebooks/{chapter}.html").read_text("utf-8")
    assert claims
    assert all(f'id="claim-{claim["id"]}"' in page for claim in claims)
    assert (tmp_path / "_build/html/_static/mathjax/tex-chtml.js").is_file()  # the extension has run
    assert config.read_bytes() == settings
