"""Which files are the book's sources.

The wheel's build hook runs this file on its own, so it imports nothing from the package.
"""

import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

SETTINGS = ("_config.yml", "_toc.yml")
GENERATED = "book/_generated"
CHAPTERS = "notebooks/chapters"
_ASSETS = (
    f"{CHAPTERS}/**/*.py",
    "book/*.bib",
    "book/_static/*.css",
    "book/_static/*.js",
    "book/_static/*.svg",
    "book/_static/*.png",
    "teaching/*.css",
    "teaching/*.md",
    "teaching/*.py",
    "docs/*.md",
    "docs/*.png",
    "LICENSE",
)


def read_settings(path: Path) -> dict[str, Any]:
    try:
        settings = yaml.safe_load(path.read_text(encoding="utf-8"))
    except yaml.YAMLError as error:
        raise ValueError(f"{path.name} is not valid YAML: {error}") from None
    if not isinstance(settings, dict):
        raise ValueError(f"{path.name} should hold `key: value` lines")
    return settings


def pages(root: Path, toc: str | Path = "_toc.yml") -> dict[str, Path]:
    """Each page in ``_toc.yml``, in reading order: its name (``notebooks/ammonia``) and its source."""
    found = {}
    for entry in _entries(read_settings(root / toc)):
        name = entry.removesuffix(".py").removesuffix(".md")
        source = next((path for end in (".py", ".md") if (path := root / (name + end)).is_file()), None)
        if source is None or Path(name).parts[0] not in ("book", "notebooks") or ".." in Path(name).parts:
            raise ValueError(f"{toc} lists {entry}, which is no .md or .py file in book/ or notebooks/")
        found[name] = source
    return found


def _entries(node: Any) -> Iterator[str]:
    if isinstance(node, dict):
        yield from (str(node[key]) for key in ("root", "file", "glob") if key in node)
        node = list(node.values())
    if isinstance(node, list):
        for child in node:
            yield from _entries(child)


def source_files(root: Path) -> list[Path]:
    """What the book is made from, relative to ``root``: only files that are named, so no stray one ships."""
    files = [root / name for name in SETTINGS] + list(pages(root).values())
    for pattern in _ASSETS:
        files += root.glob(pattern)
    for metadata in root.glob("digitized_data/*/metadata.json"):
        text = metadata.read_text(encoding="utf-8")
        files += [metadata, *(path for path in metadata.parent.iterdir() if f'"{path.name}"' in text)]
    relative = {path.relative_to(root) for path in files if path.is_file()}
    return sorted(path for path in relative if not any(part.startswith(".") for part in path.parts))


def copy_sources(root: Path, destination: Path) -> None:
    """Copy the sources into a new or empty folder; all of them or none."""
    if destination.exists() and (
        not destination.is_dir() or any(p.name != ".git" for p in destination.iterdir())
    ):
        raise ValueError(f"{destination} exists and is not an empty folder; name a new one")
    files = source_files(root)
    try:
        for file in files:
            (destination / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(root / file, destination / file)  # not the mode, which may be read-only
    except BaseException:
        for made in {destination / file.parts[0] for file in files}:
            if made.is_dir():
                shutil.rmtree(made)
            elif made.exists():
                made.unlink()
        raise
