"""A program written against a release keeps working. `released_interface.json` holds release 8497f0f."""

import json
import re
from pathlib import Path

import pytest

import interface
from twophase_tools.command import main

RELEASED = json.loads(Path(__file__).with_name("released_interface.json").read_bytes())


def breaks(old, new):
    """The ways in which a call that suits the old parameters may fail, or change, with the new."""

    def by_position(listed):
        ends = [i for i, each in enumerate(listed) if each.startswith("*")]
        return [each.partition("=")[0] for each in listed[: min(ends, default=None)]]

    def defaults(listed):
        return dict(each.partition("=")[::2] for each in listed if each != "*")

    before, after = defaults(old), defaults(new)
    found = [f"{name} is gone" for name in before if name not in after]
    found += [f"{name} has another default" for name, was in before.items() if was and after.get(name) != was]
    found += [
        f"{name} is required" for name, now in after.items() if not (now or name in before or "*" in name)
    ]
    if by_position(new)[: len(by_position(old))] != by_position(old):
        found.append("the order has changed")
    return found


@pytest.mark.parametrize(
    ("new", "is_break"),
    [
        (["a", "b=1", "*", "c", "d=None"], False),
        (["a", "b=1", "c=2", "**"], False),
        (["a", "b=2", "*", "c"], True),
        (["a", "*", "b=1", "c"], True),
        (["a", "b=1"], True),
        (["a", "b=1", "*", "c", "d"], True),
    ],
)
def test_what_counts_as_a_break(new, is_break):
    assert bool(breaks(["a", "b=1", "*", "c"], new)) == is_break


def test_names_and_arguments_are_kept():
    now = interface.names()
    assert not RELEASED["names"].keys() - now.keys()
    found = {name: breaks(old, now[name]) for name, old in RELEASED["names"].items() if old is not None}
    assert not {name: ways for name, ways in found.items() if ways}


def test_flags_and_their_choices_are_kept():
    now, old = interface.flags(), RELEASED["flags"]
    assert not old.keys() - now.keys()
    commands = {flag.split()[0] for flag in old}
    for flag, rule in now.items():
        was = old.get(flag, {"required": flag.split()[0] not in commands, "choices": []})
        assert was["required"] or not rule["required"], flag
        assert not rule["choices"] or {*was["choices"]} <= {*rule["choices"]}, flag


def test_the_version_is_printed(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert re.fullmatch(r"twophase \d+\.\d+\.\d+\n", capsys.readouterr().out)
