"""One chapter, executed with the user's parameters, as a notebook and a page of its own."""

import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import yaml
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell
from papermill.parameterize import parameterize_notebook

from twophase_tools.builder import output, parameters
from twophase_tools.builder.carrying import carried_files
from twophase_tools.builder.cells import for_the_page
from twophase_tools.builder.download import downloads
from twophase_tools.builder.execution import KERNELSPEC, execute
from twophase_tools.builder.myst import prose
from twophase_tools.builder.references import Bibliography, Target, targets, unlink
from twophase_tools.builder.render import collect_site, import_extensions, render
from twophase_tools.builder.sources import pages
from twophase_tools.builder.staging import page_text, read_notebook, staged, write_notebook


def rerun_chapter(
    root: Path,
    chapter: str,
    given: Iterable[tuple[str, str]],
    out: Path,
    *,
    data: Path | None = None,
    fresh: bool = False,
) -> tuple[Path, Path]:
    """Write ``out/chapter``, and return the paths of its notebook and its page."""
    notebook = parameterized(root, chapter, given)
    page = f"notebooks/{chapter}"
    out = out.absolute() / chapter
    results = (f"{chapter}.ipynb", f"html/{page}.html")
    output.check_writable(out, results)
    with staged(root) as stage:
        texts: dict[str, str] = {}

        def prepare() -> None:
            import_extensions(stage)
            # Only the other pages' titles are wanted, so their faults can wait.
            with suppress(ValueError, OSError):
                texts.update((name, page_text(source)) for name, source in pages(root).items())

        executed = execute({page: notebook}, stage, data=data, fresh=fresh, meanwhile=prepare)[page]
        known = targets(texts | {page: prose(executed.cells)})
        write_notebook(_standing_alone(for_the_page(executed, stage), page, known), stage / f"{page}.ipynb")
        (stage / "_toc.yml").write_text(yaml.safe_dump({"format": "jb-book", "root": page}), encoding="utf-8")
        for warning in render(stage):
            print(warning, file=sys.stderr)
        finished = collect_site(stage)
        made = downloads(
            executed, page, known, Bibliography(stage), files=carried_files(executed, page, stage, data)
        )
        write_notebook(made[page], finished / results[0])
        for name, download in made.items():
            write_notebook(download, finished / f"html/_sources/{name}.ipynb")
        output.deliver(finished, out)
    return out / results[0], out / results[1]


def parameterized(root: Path, chapter: str, given: Iterable[tuple[str, str]]) -> NotebookNode:
    """The chapter, with a cell that sets the ``given`` names once their values are checked."""
    chapters = {path.stem: path for path in sorted(root.glob("notebooks/[!.]*.py"))}
    if chapter not in chapters:
        raise ValueError(f"there is no chapter {chapter!r}. The chapters are: {', '.join(chapters)}")
    notebook = read_notebook(chapters[chapter])
    if values := parameters.checked(notebook, given):
        notebook.metadata["papermill"] = {}
        for cell in notebook.cells:
            cell.metadata.setdefault("tags", [])
        notebook = parameterize_notebook(
            notebook, values, comment="Set for this run", kernel_name=KERNELSPEC["name"], language="python"
        )
    return notebook


def _standing_alone(notebook: NotebookNode, page: str, known: dict[str, Target]) -> NotebookNode:
    """The chapter with its own list of references, and no links to the pages that it is now without."""
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = unlink(cell.source, page, known, keep_own=True)
    if "{cite" in prose(notebook.cells):
        notebook.cells.append(new_markdown_cell("## Works cited\n\n```{bibliography}\n```"))
    return notebook
