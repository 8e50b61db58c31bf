"""Sentences that say where a chapter's properties and points came from."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from .. import datasets
from .._text import listed, named_figures
from ..datasets._notes import readers_notes
from ..properties import MissingPropertyError, Saturation
from ..properties._sources import COOLPROP, QUANTITIES

_PROPERTY_WORDS = {name: quantity.words for name, quantity in QUANTITIES.items() if quantity.thermo_class}


def property_sources(states: Sequence[Saturation]) -> str:
    names = [_in_words(sat.fluid) for sat in states]
    exceptions = []
    for fluid, sat in zip(names, states, strict=True):
        others: dict[str, list[str]] = {}
        for name, words in _PROPERTY_WORDS.items():
            with suppress(MissingPropertyError):
                others.setdefault(sat.source(name), []).append(words)
        others.pop(COOLPROP, None)
        for source, found in others.items():
            what = re.sub(r"liquid (\w+), vapour \1", r"\1", ", ".join(found)).split(", ")
            how = "set by us" if source == "given" else f"from {source}"
            whose = f" of {fluid}" if len(names) > 1 else ""
            exceptions.append(f"the {listed(what, 'and')}{whose} ({how})")
    but = f", except {listed(exceptions, 'and')}" if exceptions else ""
    return f"Properties of {listed(names, 'and')} are from CoolProp{but}."


def _in_words(fluid: str) -> str:
    """R-22 for R22, and carbon dioxide for CarbonDioxide."""
    if re.match(r"R\d", fluid):
        return f"R-{fluid[1:]}"
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", fluid).lower() if fluid.isalpha() else fluid


def credit(chapter: str, figures: Iterable[str]) -> str:
    """How many points are filed for these figures, with the notes of whoever filed them; empty if none is."""
    by_note: dict[str, dict[str, int]] = {}
    for figure in figures:
        if count := len(datasets.figure_points(chapter, figure)):
            note = readers_notes(datasets.figure_sets(chapter, figure).values())
            by_note.setdefault(note, {})[figure] = count
    sentences = []
    for note, counts in by_note.items():
        total = sum(counts.values())
        points = f"{total} points" if total > 1 else "1 point"
        sentences.append(f"{points} filed as the paper's {named_figures(list(counts))}, with {note}.")
    return " ".join(sentences)
