"""``jupyter-book build .``: Sphinx has started on the sources themselves, so the build runs inside it.

Sphinx is turned to the staged copy before it reads or writes anything. So it too starts from clean, and what
it makes reaches the user's folder only when whole.
"""

import atexit
import logging
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util.logging import ColorizeFormatter, WarningStreamHandler

from twophase_tools.builder.build import Build, Options
from twophase_tools.builder.render import in_terms_of_the_sources, sphinx_folder
from twophase_tools.builder.sources import GENERATED
from twophase_tools.builder.staging import staged
from twophase_tools.refusals import is_refusal

_AFTER_ALL_OTHERS = 1000
_ONLY_HTML = "This book is built only as HTML. For a PDF, run `twophase build --pdf`."


def take_over(app: Sphinx, config: Config) -> None:
    if config.twophase_staged:
        return
    root, site = Path(app.srcdir), Path(app.outdir)
    cleanup = ExitStack()
    atexit.register(cleanup.close)  # Sphinx sends no event when it is interrupted
    with _plain_refusal():
        stage = cleanup.enter_context(staged(root))
        build = Build(root, stage, site.parent, Options(toc=config.external_toc_path))
    sphinx_path = type(app.srcdir)
    app.srcdir = app.confdir = sphinx_path(stage)
    app.outdir = sphinx_path(sphinx_folder(stage) / "html")
    app.doctreedir = sphinx_path(sphinx_folder(stage) / ".doctrees")
    app.outdir.mkdir(parents=True)
    config.exclude_patterns = [*config.exclude_patterns, GENERATED]  # parts of pages, not pages
    _name_the_sources_in_warnings(stage)

    def prepare(app: Sphinx) -> None:
        if app.builder.name != "html":
            raise SystemExit(_ONLY_HTML)
        app.builder.epilog = ""  # it would name the stage; Jupyter Book names the real folder
        with _plain_refusal():
            build.prepare()

    def finish(app: Sphinx, error: Exception | None) -> None:
        failed_by_warnings = app.keep_going and app._warncount  # with -W --keep-going
        if not error and not failed_by_warnings:
            with _plain_refusal():
                build.finish()

    app.connect("builder-inited", prepare, priority=0)
    app.connect("build-finished", finish, priority=_AFTER_ALL_OTHERS)


@contextmanager
def _plain_refusal() -> Iterator[None]:
    """Sphinx would bury the message under two tracebacks."""
    try:
        yield
    except (ValueError, OSError) as error:
        if not is_refusal(error):
            raise
        raise SystemExit(f"twophase: {error}") from None


def _name_the_sources_in_warnings(stage: Path) -> None:
    class Formatter(ColorizeFormatter):
        def format(self, record: logging.LogRecord) -> str:
            return in_terms_of_the_sources(super().format(record), stage)

    for handler in logging.getLogger("sphinx").handlers:
        if isinstance(handler, WarningStreamHandler):
            handler.setFormatter(Formatter())
