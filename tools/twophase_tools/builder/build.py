"""The whole book: execute, gather, render, deliver."""

import shutil
import sys
from dataclasses import dataclass, replace
from pathlib import Path

from twophase.notebook._figure import SVG_VARIABLE
from twophase_tools.builder import blanks, output, results, solutions, teaching
from twophase_tools.builder.browser import find_browser
from twophase_tools.builder.carrying import carried_files
from twophase_tools.builder.cells import for_the_page
from twophase_tools.builder.download import downloads
from twophase_tools.builder.execution import execute
from twophase_tools.builder.ledger import ledger_parts
from twophase_tools.builder.myst import prose
from twophase_tools.builder.reference_pages import reference_parts
from twophase_tools.builder.references import Bibliography, targets
from twophase_tools.builder.render import collect_site, copy_linked_files, import_extensions, render
from twophase_tools.builder.repository import buttons, github_name
from twophase_tools.builder.sources import GENERATED, pages, read_settings
from twophase_tools.builder.staging import page_text, read_notebook, staged, write_notebook
from twophase_tools.builder.withheld import without_hidden

FRONT_PAGE = "html/index.html"
PDF_FILE = "twophase.pdf"
_PDF_LINK = f'<p class="tp-buttons"><a href="../{PDF_FILE}">The whole book as a PDF</a></p>'
_TEACHING_LINK = f'<p class="tp-buttons"><a href="../{teaching.INDEX}">Open the teaching pack</a></p>'


@dataclass(frozen=True)
class Options:
    data: Path | None = None
    with_solutions: bool = True
    pdf: bool = False
    repository: str | None = None
    fresh: bool = False
    teaching: bool = False
    toc: str = "_toc.yml"


def build_book(root: Path, out: Path, options: Options) -> None:
    """Write the site and what goes beside it into ``out``."""
    with staged(root) as stage:
        build = Build(root, stage, out, options)
        build.prepare()
        print("Rendering the pages", file=sys.stderr)
        if warnings := render(stage):
            raise ValueError("\n".join(["Sphinx gave warnings, which count as errors:", *warnings]))
        build.finish()


class Build:
    """What comes before Sphinx and after it. Under ``jupyter-book build``, `direct` takes these steps."""

    def __init__(self, root: Path, stage: Path, out: Path, options: Options) -> None:
        """Refuse now whatever can be refused without executing."""
        if (read_settings(stage / "_config.yml").get("sphinx", {}).get("config") or {}).get("hide_solutions"):
            options = replace(options, with_solutions=False)  # sphinx-exercise's way to ask for it
        self._stage, self._out, self._options = stage, out, options
        self._browser = find_browser() if options.pdf else None
        self._on_github = github_name(options.repository) if options.repository else None
        if self._on_github and not options.with_solutions:
            print(
                "No chapter links to the repository or to Binder: both hold the solutions.", file=sys.stderr
            )
            self._on_github = None
        self._sources = pages(root, options.toc)
        self._notebooks = {
            page: read_notebook(source) for page, source in self._sources.items() if source.suffix == ".py"
        }
        for page, source in self._sources.items():
            page_text(source, self._notebooks.get(page))
        self._bibliography = Bibliography(root)
        self._pack = teaching.Pack(root) if options.teaching else None
        asked = {results.KEY_FILE: options.with_solutions, PDF_FILE: options.pdf, teaching.INDEX: self._pack}
        always = [FRONT_PAGE, results.CLAIMS_FILE, results.TABLES_FILE]
        output.check_writable(out, [*always, *filter(asked.get, asked)])

    def prepare(self) -> None:
        """Put the executed notebooks and the generated parts on the stage."""
        stage, options = self._stage, self._options
        # First, so that the cache's key is of the code that is left.
        solutions.remove(self._notebooks, stage, only_hidden=options.with_solutions)

        def meanwhile() -> None:
            import_extensions(stage)
            _write_parts(stage, reference_parts() | {"pdf": _PDF_LINK if options.pdf else ""})
            _write_parts(stage, {"teaching": _TEACHING_LINK if self._pack else ""})

        sheets = self._pack.notebooks if self._pack else {}
        self._executed = execute(
            self._notebooks | sheets,
            stage,
            data=options.data,
            fresh=options.fresh,
            switches={SVG_VARIABLE: "1"} if self._pack else None,
            meanwhile=meanwhile,
        )
        self._sheets = {page: self._executed.pop(page) for page in sheets}
        if not options.with_solutions:
            solutions.remove_answers(self._executed)
        self._known = targets(
            {
                page: prose(self._executed[page].cells) if page in self._executed else page_text(source)
                for page, source in self._sources.items()
            }
        )
        _write_parts(stage, ledger_parts(self._executed, self._known))
        for page, notebook in self._executed.items():
            under_title = buttons(self._on_github, page) if self._on_github else ""
            write_notebook(for_the_page(notebook, stage, under_title), stage / f"{page}.ipynb")
            for label, picture in results.pictures(notebook):
                (stage / GENERATED / f"{Path(page).name}-{label}.png").write_bytes(picture)

    def finish(self) -> None:
        """Add to the rendered site what goes in it and beside it, and deliver the whole."""
        finished = collect_site(self._stage)
        site = finished / "html"
        with_solutions, given = self._options.with_solutions, self._executed
        if not with_solutions:
            given = {page: without_hidden(notebook) for page, notebook in given.items()}
        for page, notebook in given.items():  # what the download button gives
            files = carried_files(notebook, page, self._stage, self._options.data, with_solutions)
            made = downloads(
                notebook, page, self._known, self._bibliography, files=files, on_github=self._on_github
            )
            if not with_solutions:
                made[page] = made.get(page + blanks.SUFFIX, made[page])
            for name, download in made.items():
                write_notebook(download, site / f"_sources/{name}.ipynb")
        if self._browser:
            from twophase_tools.builder.pdf import write_pdf

            print("Printing the PDF", file=sys.stderr)
            title = str(read_settings(self._stage / "_config.yml").get("title", ""))
            write_pdf(self._browser, site, list(self._sources), title, finished / PDF_FILE)
            shutil.copyfile(finished / PDF_FILE, site / PDF_FILE)  # only html/ is published
        if self._pack:
            print("Making the teaching pack", file=sys.stderr)
            pack = finished / teaching.FOLDER
            self._pack.write(self._executed, self._sheets, pack, self._stage, with_solutions=with_solutions)
            shutil.copytree(pack, site / teaching.FOLDER)  # only html/ is published
        copy_linked_files(site, [f"{page}.html" for page in self._sources], self._stage)
        results.write(given, finished)
        output.deliver(finished, self._out)
        # Or GitHub Pages drops _static. It is not in the manifest, since the user may have made one.
        (self._out / "html/.nojekyll").touch()


def _write_parts(stage: Path, parts: dict[str, str]) -> None:
    """Write the Markdown that pages bring in with ``{include}``."""
    (stage / GENERATED).mkdir(exist_ok=True)
    for name, text in parts.items():
        (stage / GENERATED / f"{name}.md").write_text(text + "\n", encoding="utf-8")
