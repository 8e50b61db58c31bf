"""What a download takes along, to give the same results anywhere: its modules and its paper's data."""

from pathlib import Path

from nbformat import NotebookNode

from twophase import datasets
from twophase.datasets._locations import bundled_sources, data_folders
from twophase_tools.builder.cache import code_cells
from twophase_tools.builder.chapter_modules import imported_files

_PROBLEMS = "problems.py"


def carried_files(
    notebook: NotebookNode, page: str, stage: Path, data: Path | None, with_solutions: bool = True
) -> dict[str, str]:
    """Their text, by path, as `twophase.notebook.live.carry` takes it."""
    code = "\n".join(cell.source for cell in code_cells(notebook))
    files = {
        f"chapters/{name}": _text(file) if with_solutions or file.name != _PROBLEMS else ""
        for name, file in imported_files(code, stage).items()
    }
    code = "\n".join([code, *files.values()])
    # In reverse, so that of two sets with one name the first found is kept.
    found = (file for root in data_folders(data, stage)[::-1] for file in root.glob("[!.]*/metadata.json"))
    for name, metadata in sorted({file.parent.name: file for file in found}.items()):
        about = datasets._read_metadata(metadata.parent)
        is_installed = (bundled_sources() / "digitized_data" / name).is_dir()
        if about.get("chapter") == Path(page).name or (name in code and not is_installed):
            named = [about.get("points"), *(table["file"] for table in about.get("tables", {}).values())]
            for file in filter(None, [metadata.name, *named]):
                files[f"data/{name}/{file}"] = _text(metadata.parent / file)
    return files


def _text(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        raise ValueError(f"a download can carry only UTF-8 text, which {file.name} is not") from None
