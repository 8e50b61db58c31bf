"""What a download takes along, to give the same results anywhere: its modules and its paper's data."""

from pathlib import Path

from nbformat import NotebookNode

from twophase import datasets
from twophase.datasets._locations import bundled_sources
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
    for name, folder in datasets._folders(data, stage).items():
        about = datasets._read_metadata(folder)
        is_installed = (bundled_sources() / "digitized_data" / name).is_dir()
        if about.get("chapter") == Path(page).name or (name in code and not is_installed):
            named = [about.get("points"), *(table["file"] for table in about.get("tables", {}).values())]
            for file in filter(None, [datasets.METADATA_FILE, *named]):
                files[f"data/{name}/{file}"] = _text(folder / file)
    return files


def _text(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        raise ValueError(f"a download can carry only UTF-8 text, which {file.name} is not") from None
