"""Delivering a site never costs the user a file."""

import os
import threading
from contextlib import nullcontext
from pathlib import Path

import pytest

from scratch_book import contents
from twophase_tools.builder import output
from twophase_tools.builder.output import MANIFEST, deliver


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


@pytest.fixture
def out(tmp_path):
    first = {"html/index.html": b"1", "html/old/page.html": b"1", "claims.json": b"1"}
    deliver(write(tmp_path / "first", first), tmp_path / "out")
    return tmp_path / "out"


SECOND = {"html/index.html": b"2", "html/new/page.html": b"2", "claims.json": b"2"}


@pytest.fixture
def second(tmp_path):
    return write(tmp_path / "second", SECOND)


def test_our_old_files_go_and_the_users_stay(out, second):
    theirs = {"notes.txt": b"a", "html/CNAME": b"b", "html/.git/HEAD": b"c", "html/new/mine.txt": b"d"}
    write(out, theirs)
    (out / "html/empty").mkdir()
    for _ in range(2):  # having been carried over once does not make them ours
        deliver(second, out)
    assert {name: content for name, content in contents(out).items() if name != MANIFEST} == SECOND | theirs
    assert (out / "html/empty").is_dir()
    assert not (out / "html/old").exists()


@pytest.mark.parametrize(
    "name", ["html/index.html", "html/new/page.html", "html/new", "claims.json", MANIFEST]
)
def test_a_file_that_the_user_wrote_or_changed_is_not_overwritten(out, second, name):
    before = contents(write(out, {name: b"mine"}))
    with pytest.raises(ValueError, match=Path(name).name):
        deliver(second, out)
    assert contents(out) == before


def test_a_link_is_not_followed(out, second, tmp_path):
    elsewhere = write(tmp_path / "elsewhere", {"page.html": b"mine"})
    try:
        (out / "html/new").symlink_to(elsewhere, target_is_directory=True)
    except OSError:
        pytest.skip("this account may not make links")
    with pytest.raises(ValueError, match="in the way"):
        deliver(second, out)
    assert contents(elsewhere) == {"page.html": b"mine"}


def test_a_swap_that_fails_half_way_is_undone(out, second, monkeypatch):
    before = contents(out)
    rename, calls = Path.rename, []

    def fail_the_fourth(path, target):
        calls.append(path)
        if len(calls) == 4:
            raise PermissionError("in use")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", fail_the_fourth)
    with pytest.raises(PermissionError):
        deliver(second, out)
    assert contents(out) | {MANIFEST: b""} == before | {MANIFEST: b""}
    deliver(second, out)
    assert (out / "html/index.html").read_bytes() == b"2"


def test_what_a_killed_delivery_left_is_removed_and_the_users_files_come_back(out, second):
    write(out, {"html/CNAME": b"mine", ".twophase-a1b2c3_4/new/html/index.html": b"solutions"})
    (out / ".twophase-a1b2c3_4/old").mkdir()
    (out / "html").rename(out / ".twophase-a1b2c3_4/old/html")
    deliver(second, out)
    assert contents(out) | {MANIFEST: b""} == SECOND | {"html/CNAME": b"mine", MANIFEST: b""}


def test_a_delivery_waits_for_another(out, second, monkeypatch):
    monkeypatch.setattr(output, "_uninterrupted", nullcontext)  # signals belong to the main thread
    waiting = threading.Thread(target=deliver, args=(second, out))
    with output._one_at_a_time():
        waiting.start()
        waiting.join(0.3)
        assert (out / "html/index.html").read_bytes() == b"1"
    waiting.join()
    assert (out / "html/index.html").read_bytes() == b"2"


@pytest.mark.skipif(os.name == "nt", reason="POSIX modes")
def test_the_site_passes_through_no_private_folder_whose_rights_windows_would_keep(out):
    with output._scratch_folder(out) as scratch:
        assert scratch.stat().st_mode == out.stat().st_mode
