"""Sphinx on a second core. Its own parallel reading would miss a label that two pages share, so only the
library's page, which takes longest, is read aside."""

import pickle
import sys
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.parallel import ParallelTasks

from twophase_tools.builder.execution import kernels_at_a_time

_ASIDE = "book/api"
_WRITERS = 6  # more than the cores, so that the shares are small and end together


def share_the_work(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    declared = [each for name, each in app.extensions.items() if name != "sphinx_multitoc_numbering"]
    safe = all(each.parallel_read_safe and each.parallel_write_safe for each in declared)
    if not (safe and sys.platform == "linux" and _ASIDE in docnames and kernels_at_a_time() > 1):
        return
    found = Path(app.doctreedir, "aside.pickle")  # a full pipe would keep the reader from ever ending

    def read() -> None:
        app.builder._read_serial([_ASIDE])
        found.write_bytes(pickle.dumps(env))

    def merge(app: Sphinx, env: BuildEnvironment) -> list[str]:
        tasks.join()
        env.merge_info_from([_ASIDE], pickle.loads(found.read_bytes()), app)
        app.parallel = _WRITERS + 1
        return [_ASIDE]

    docnames.remove(_ASIDE)
    tasks = ParallelTasks(1)
    tasks.add_task(read)
    app.connect("env-updated", merge, priority=0)
