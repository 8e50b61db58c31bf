"""The tests know the book without the papers' points, and file their own.

So if `digitized_data/` has filed figures, they run in a copy without those. `make book` builds with them.
"""

import gc
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

gc.set_threshold(200_000)  # speeds up imports and plots
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the tests' processes already fill the cores

ROOT = Path(__file__).resolve().parents[1]
LEFT_BEHIND = shutil.ignore_patterns(".venv", "_build", "my_notebooks", "__pycache__", ".*_cache", "*.tar")


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config):
    os.environ.pop("TWOPHASE_DATA", None)
    sets = ROOT.glob("digitized_data/*/metadata.json")
    filed = {file.parent for file in sets if b'"paper_figure"' in file.read_bytes()}
    if not filed:
        return None

    def left_out(folder, names):
        return {*LEFT_BEHIND(folder, names), *(name for name in names if Path(folder, name) in filed)}

    with tempfile.TemporaryDirectory(prefix="unfiled-") as scratch:
        copy = shutil.copytree(ROOT, Path(scratch).resolve() / "book", symlinks=True, ignore=left_out)
        print(f"Testing a copy of the book without its {len(filed)} filed figures", flush=True)
        given = config.invocation_params
        folder, *arguments = (str(each).replace(str(ROOT), str(copy)) for each in (given.dir, *given.args))
        environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(copy / "lib"), str(copy / "tools")])}
        return subprocess.call([sys.executable, "-m", "pytest", *arguments], cwd=folder, env=environment)
