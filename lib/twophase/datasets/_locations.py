"""Where the book's sources and data folders are."""

import os
from pathlib import Path

DATA_VARIABLE = "TWOPHASE_DATA"
carried: list[Path] = []  # what a downloaded notebook brought with it


def bundled_sources() -> Path:
    """The sources that came with the package: inside it in a wheel, around it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    inside = package / "_sources"
    return inside if inside.is_dir() else package.parents[1]


def project_root() -> Path:
    """The copy of the book that holds the working directory, or else the bundled one."""
    here = Path.cwd()
    for folder in (here, *here.parents):
        if all((folder / part).exists() for part in ("_toc.yml", "notebooks", "digitized_data")):
            return folder
    return bundled_sources()


def data_folders(extra: str | Path | None = None, book: Path | None = None) -> list[Path]:
    """Folders of data sets, in the order in which they are searched."""
    given = [Path(name).resolve() for name in (extra, os.environ.get(DATA_VARIABLE)) if name]
    for folder in given:
        if not folder.is_dir():
            raise ValueError(f"the data folder {folder} does not exist")
    own = [root / "digitized_data" for root in (book or project_root(), bundled_sources())]
    return list(dict.fromkeys(given + carried + own))
