"""A figure's folder of added points: what it holds already, and writing it whole or not at all."""

import json
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

import twophase
from twophase import datasets
from twophase._arguments import Array
from twophase.datasets._locations import project_root
from twophase.units import from_si
from twophase_tools.digitizers import stored_project
from twophase_tools.tables.messages import LOG, shown
from twophase_tools.tables.quantities import plain

from .conditions import Conditions, Figure, described, same
from .placing import without_figure
from .series import pixels_in

_PROJECT_FILE, _VALUES_FILE = "wpd.json", "points.csv"
_UNNAMED = re.compile(r"(?i)(default )?data ?set ?\d*|curve ?\d*")  # what the digitizers call a new series


class Entry(NamedTuple):
    """One series as it is filed."""

    about: dict[str, Any]  # its part of the metadata
    values: Array  # in the quantities and units of the paper's figure
    project: dict[str, Any] | None


class Contents(NamedTuple):
    """What a figure's folder is to hold."""

    folder: Path
    about: dict[str, Any]
    figure: Figure
    entries: dict[str, Entry]


def data_root(data: str | Path | None) -> Path:
    root = (Path(data).expanduser() if data else project_root() / "digitized_data").resolve()
    if root.is_relative_to(Path(twophase.__file__).resolve().parent):
        raise ValueError(
            "points are not filed inside the installed package. Name a folder with --data DIR, or work in a "
            "copy of the book made by `twophase init DIR`"
        )
    if root.exists() and not root.is_dir():
        raise ValueError(f"--data {data} is a file, not a folder")
    if (root / datasets.METADATA_FILE).exists():
        raise ValueError(f"--data {data} is one data set; name the folder that holds it, {root.parent}")
    return root


def figure_folder(root: Path, about: dict[str, Any]) -> Path:
    return root / f"{about['chapter']}_fig_{about['paper_figure'].replace('.', '_')}"


def read_folder(
    folder: Path, about: dict[str, Any], figure: Figure
) -> tuple[dict[str, Any], dict[str, Entry]]:
    """The folder's metadata and series; ``about`` and none if it is new."""
    ours = (datasets.METADATA_FILE, _PROJECT_FILE, _VALUES_FILE)
    if (
        not folder.is_symlink()
        and not folder.is_file()
        and not any((folder / name).exists() for name in ours)
    ):
        return about, {}  # `remove` leaves a folder that has the user's own files
    found = (
        datasets.metadata(folder.name, folder.parent) if (folder / datasets.METADATA_FILE).is_file() else {}
    )
    if folder.is_symlink() or any(found.get(key) != about[key] for key in ("chapter", "paper_figure")):
        raise ValueError(f"{folder} is in the way: it is not a folder of this figure's points. Move it")
    points = datasets.load(folder.name, folder.parent, repeats=True)
    file = found["points"] if found["points"].endswith(".json") else found.get("project")
    project = json.loads((folder / file).read_bytes()) if file else {"datasetColl": []}
    with_pixels = {dataset["name"] for dataset in project["datasetColl"]}
    entries = {}
    for label, series in found["series"].items():
        own = points[points["series"] == label]
        values = np.column_stack([from_si(own[a["quantity"]], a["unit"]) for a in figure["axes"].values()])
        pixels = stored_project.one_data_set(project, label, label) if label in with_pixels else None
        entries[label] = Entry(series, values, pixels)
    return found, entries


def without_earlier_saves(old: dict[str, Entry], new: list[Entry], replace: bool) -> dict[str, Entry]:
    """The old series, less those that the new ones carry on: half of their clicks or more are the same.

    A series that is carried on hands on its note.
    """
    kept = dict(old)
    for label, before in old.items():
        source, clicks = before.about.get("source", {}), set(map(tuple, pixels_in(before.project)))
        for entry in new if source and clicks else ():
            if 2 * len(clicks.intersection(map(tuple, pixels_in(entry.project)))) < len(clicks):
                continue
            now = entry.about["source"]
            alike = source.get("name") != now["name"] or same(
                before.about["conditions"], entry.about["conditions"]
            )
            if not replace and not (alike and source.get("axes") == now["axes"]):
                raise ValueError(
                    f"{shown(label)} was filed with other axes or conditions. Give the same flags as then, "
                    "or add --replace"
                )
            if "note" in source:
                now.setdefault("note", source["note"])
            kept.pop(label, None)
    return kept


def merge(old: dict[str, Entry], new: list[Entry], replace: bool) -> tuple[dict[str, Entry], list[str]]:
    """All the series, and the labels of the new ones. A series is labelled by its conditions."""
    clashes = [label for label, entry in old.items() if any(same_series(entry, other) for other in new)]
    if clashes and not replace:
        raise ValueError(
            f"this figure already has {' and '.join(map(shown, clashes))}, with the same conditions or the "
            "same points. Add --replace to overwrite, or leave a series out with --skip NAME"
        )
    for label in clashes:
        LOG.info(f"Replacing {shown(label)}.")
    entries, labels = {label: entry for label, entry in old.items() if label not in clashes}, []
    for entry in new:
        name = entry.about["source"]["name"]
        label = stem = described(entry.about["conditions"]) or _as_text(name)
        count = 1
        while label in entries:
            count += 1
            label = f"{stem} ({count})"
        entries[label] = entry._replace(
            project=entry.project and stored_project.one_data_set(entry.project, name, label)
        )
        labels.append(label)
    return entries, labels


def _as_text(name: str) -> str:
    """A label that a spreadsheet does not take for a formula, nor a terminal for a command."""
    name = "".join(filter(str.isprintable, plain(without_figure(name))))[:100]
    if _UNNAMED.fullmatch(name):
        return "points"
    return name if re.match(r"[^=+@-]", name) else f"series {name}".strip()


def same_series(old: Entry, new: Entry) -> bool:
    conditions: Conditions = new.about["conditions"]
    if old.values.shape == new.values.shape and len(new.values) > 1:
        sorted_old, sorted_new = (np.sort(entry.values, axis=0) for entry in (old, new))
        # Loading sets a quality just outside 0 to 1 to that limit.
        if np.allclose(sorted_old, sorted_new, rtol=1e-5, atol=np.array([0.02, 0])):
            return True
    named_alike = old.about.get("source", {}).get("name") == new.about["source"]["name"]
    return same(old.about.get("conditions", {}), conditions) and (bool(conditions) or named_alike)


def write_folders(folders: Iterable[Contents]) -> None:
    """Put these series in place of each folder's, in all of them or none."""
    with ExitStack() as written:
        for contents in folders:
            written.enter_context(_written(*contents))


@contextmanager
def _written(
    folder: Path, about: dict[str, Any], figure: Figure, entries: dict[str, Entry]
) -> Iterator[None]:
    """Write a folder, and take that back on any error. The user's other files stay."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".twophase-", dir=folder.parent) as scratch:
        draft, earlier = Path(scratch) / folder.name, Path(scratch) / ".earlier"
        if folder.exists():
            shutil.copytree(folder, draft, symlinks=True)
        draft.mkdir(exist_ok=True)
        ours = {datasets.METADATA_FILE, about.get("points"), about.get("project")}
        for file in draft.iterdir():
            if file.name in ours:
                file.unlink()
        for name, text in (_files(about, figure, entries) if entries else {}).items():
            if (draft / name).exists():
                raise ValueError(f"{folder / name} is in the way: twophase did not write it. Move it")
            (draft / name).write_text(text, encoding="utf-8", newline="\n")
        try:
            if folder.exists():
                folder.rename(earlier)
            if any(draft.iterdir()):
                draft.rename(folder)
            yield
        except BaseException:
            if not draft.exists():
                folder.rename(draft)
            if earlier.exists():
                earlier.rename(folder)
            raise


def _files(about: dict[str, Any], figure: Figure, entries: dict[str, Entry]) -> dict[str, str]:
    about = {key: value for key, value in about.items() if key not in ("points", "project", "axes", "series")}
    projects = [entry.project for entry in entries.values() if entry.project]
    files = {_PROJECT_FILE: _json(stored_project.joined(projects))} if projects else {}
    drawn = [entry.about.get("source", {}).get("axes") for entry in entries.values()]
    alike = drawn[0] and all(axes == drawn[0] for axes in drawn)
    by_pixels = len(projects) == len(entries) and not any(map(stored_project.has_typed_values, projects))
    if by_pixels and alike and not any("shows" in axis for axis in drawn[0].values()):
        about |= {"points": _PROJECT_FILE, "axes": drawn[0]}
    else:  # pixels and one pair of axes do not give every series
        axes = {
            side: {key: axis[key] for key in ("quantity", "unit")} for side, axis in figure["axes"].items()
        }
        about |= {"points": _VALUES_FILE, "axes": axes} | ({"project": _PROJECT_FILE} if projects else {})
        rows = [(label, *point) for label, entry in entries.items() for point in entry.values]
        table = pd.DataFrame(rows, columns=["series", *axes])
        files[_VALUES_FILE] = table.to_csv(index=False, float_format="%.10g", lineterminator="\n")
    about["series"] = {label: entry.about for label, entry in entries.items()}
    return files | {datasets.METADATA_FILE: _json(about)}


def _json(content: dict[str, Any]) -> str:
    return json.dumps(content, indent=2, ensure_ascii=False) + "\n"
