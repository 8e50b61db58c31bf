"""Take back points that `add` has filed."""

from collections.abc import Collection
from pathlib import Path

from twophase._warnings import warn
from twophase_tools.tables.messages import LOG, shown

from . import store
from .lookup import find_figure, find_paper
from .series import Series, position_of


def remove(
    chapter: str, figure: str, *, series: Collection[str] | None = None, data: str | Path | None = None
) -> list[str]:
    """Delete series that `add` has filed for a figure, and return their names.

    The figure's folder goes with its last series, unless it holds files of your own.

    Parameters
    ----------
    chapter, figure : str
        Such as "ammonia" and "5" or "Fig. 5".
    series : collection of str, optional
        Names as ``twophase list`` shows them, with or without spaces and units, or as in the export. The
        default is every series.
    data : path, optional
        The data folder that `add` was given. The default is ``digitized_data`` in the book that you are in.
    """
    root = store.data_root(data)
    wanted, about = find_figure(find_paper(chapter, root if root.is_dir() else None), str(figure))
    folder = store.figure_folder(root, about)
    about, entries = store.read_folder(folder, about, wanted)
    filed = [_as_series(label, entry) for label, entry in entries.items() if "source" in entry.about]
    if not filed:
        raise ValueError(
            f"`twophase add` has filed nothing for {about['chapter']} {about['paper_figure']} in {root}; if "
            "the points are in another folder, name it with --data DIR"
        )
    if series is None:
        labels = [each.name for each in filed]
    else:
        names = [series] if isinstance(series, str) else series
        labels = list(dict.fromkeys(filed[position_of(name, filed, "--series")].name for name in names))
    if not labels:
        raise ValueError("series is empty; leave it out to remove every series")
    kept = {label: entry for label, entry in entries.items() if label not in labels}
    store.write_folders([store.Contents(folder, about, wanted, kept)])
    if kept and series is None:
        warn(f"kept, as `twophase add` did not file them: {'; '.join(map(shown, kept))}")
    elif kept:
        LOG.info(f"Still filed: {'; '.join(map(shown, kept))}")
    elif folder.exists():
        LOG.info(f"Your own files are still in {folder}.")
    return labels


def _as_series(label: str, entry: store.Entry) -> Series:
    """The series under its label, its name in the export, and its conditions without their units."""
    conditions = entry.about.get("conditions", {}).items()
    short = ",".join(f"{name}={c if isinstance(c, str) else format(c[0], '.10g')}" for name, c in conditions)
    return Series(label, entry.values, clues=(entry.about["source"].get("name", label), short or label))
