"""Putting finished files into the user's folder, without ever removing or overwriting one of theirs.

A manifest in the folder lists what was written, with checksums. A file that is not in it, or has been
changed since, is the user's.
"""

import hashlib
import os
import shutil
import signal
import sqlite3
import uuid
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from twophase_tools.builder.cache import cache_folder

MANIFEST = ".twophase-manifest"
_LONGEST_WAIT = 3600  # seconds
_HEADING = "# What twophase wrote here, and may replace."


def check_writable(out: Path, names: Iterable[str]) -> None:
    """Refuse unless these files, relative to ``out``, can be written with no loss to the user."""
    ours = _read_manifest(out)
    for name in names:
        path = out / name
        in_the_way = [
            folder
            for folder in path.parents
            if (folder.exists() and not folder.is_dir()) or (out in folder.parents and folder.is_symlink())
        ]
        if os.path.lexists(path) and _entry(out, path) not in ours:
            in_the_way.append(path)
        if in_the_way:
            raise ValueError(
                f"{in_the_way[0]} is in the way: twophase did not write it, or it has been changed since. "
                "Move it, or choose another folder with --out."
            )


def deliver(finished: Path, out: Path) -> None:
    """Replace each file and folder in ``out`` by its namesake in ``finished``, keeping the user's files."""
    files = list(_files(finished))
    new = {_entry(finished, file) for file in files}
    with _one_at_a_time(), _scratch_folder(out) as scratch:
        incoming = shutil.copytree(finished, scratch / "new", copy_function=shutil.copyfile)
        names = [path.name for path in incoming.iterdir()]
        check_writable(out, (file.relative_to(finished).as_posix() for file in files))
        ours = _read_manifest(out)
        # An earlier build's PDF, key or teaching pack may hold the solutions that this one leaves out.
        names += [
            path.name
            for path in out.iterdir()
            if path.name not in names and _is_from_a_build(out, path, ours)
        ]
        for name in names:
            _copy_users_files(out / name, out, incoming, ours)
        with _uninterrupted():
            _write_manifest(out, ours | new, scratch)  # true of either site, should we be killed
            _swap(names, incoming, out, scratch / "old")
            _write_manifest(out, new, scratch)


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """Wait for any other delivery. SQLite's lock works on every system, and ends with a killed process."""
    with ExitStack() as held:
        with suppress(OSError, sqlite3.Error):  # a cache folder that cannot be written stops nothing
            cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
            lock = sqlite3.connect(cache_folder() / "twophase-delivery.lock", timeout=_LONGEST_WAIT)
            held.enter_context(closing(lock)).execute("BEGIN EXCLUSIVE")
        yield


@contextmanager
def _scratch_folder(out: Path) -> Iterator[Path]:
    """On the same disk as ``out``, so that the swap is only renames.

    Not tempfile's: on Windows, what is moved out of that can be read only by its owner.
    """
    for left in out.glob(".twophase-????????/"):  # by a killed build, and perhaps with solutions in it
        for path in left.glob("old/*"):
            if not (out / path.name).exists():
                path.rename(out / path.name)  # it may hold files of the user's
        shutil.rmtree(left)
    scratch = out / f".twophase-{uuid.uuid4().hex[:8]}"
    scratch.mkdir(parents=True)
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch)


def _is_from_a_build(out: Path, path: Path, ours: set[str]) -> bool:
    """Whether this is a file that we wrote, or a folder that we wrote into."""
    if path.is_dir() and not path.is_symlink():
        return any(entry.partition("  ")[2].startswith(f"{path.name}/") for entry in ours)
    return path.is_file() and _entry(out, path) in ours


def _copy_users_files(folder: Path, out: Path, incoming: Path, ours: set[str]) -> None:
    for path in _files(folder):
        if _entry(out, path) not in ours:
            copy = incoming / path.relative_to(out)
            copy.parent.mkdir(parents=True, exist_ok=True)
            if path.is_dir() and not path.is_symlink():
                copy.mkdir(exist_ok=True)
            else:
                shutil.copy2(path, copy, follow_symlinks=False)


def _swap(names: list[str], incoming: Path, out: Path, outgoing: Path) -> None:
    outgoing.mkdir()
    done = []
    try:
        for name in names:
            for source, target in ((out / name, outgoing / name), (incoming / name, out / name)):
                if source.exists():
                    source.rename(target)
                    done.append((source, target))
    except OSError:  # on Windows, a file that is open cannot be moved
        for source, target in reversed(done):
            target.rename(source)
        raise


def _files(folder: Path) -> Iterator[Path]:
    """Every file, link and empty folder below ``folder``."""
    for path in folder.iterdir() if folder.is_dir() else ():
        if path.is_dir() and not path.is_symlink() and any(path.iterdir()):
            yield from _files(path)
        else:
            yield path


def _entry(root: Path, path: Path) -> str:
    if path.is_symlink():
        content = "link"
    else:
        content = hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else "folder"
    return f"{content}  {path.relative_to(root).as_posix()}"


def _read_manifest(out: Path) -> set[str]:
    if not (out / MANIFEST).exists():
        return set()
    lines = (out / MANIFEST).read_text(encoding="utf-8", errors="replace").splitlines()
    if lines[:1] != [_HEADING]:
        raise ValueError(
            f"{out / MANIFEST} is not one that twophase wrote. Move it, or choose another --out."
        )
    return set(lines[1:])


def _write_manifest(out: Path, entries: set[str], scratch: Path) -> None:
    (scratch / MANIFEST).write_text("\n".join([_HEADING, *sorted(entries), ""]), encoding="utf-8")
    (scratch / MANIFEST).replace(out / MANIFEST)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ignore Ctrl-C for a moment; the command ends straight afterwards anyway."""
    previous = {number: signal.signal(number, signal.SIG_IGN) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
