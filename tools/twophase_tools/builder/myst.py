"""Just enough of MyST's syntax to take a page apart: text, code, and nested directives."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_OPENING = re.compile(
    r"(?P<indent> *)(?P<fence>`{3,}|~{3,}|:{3,})\s*(?:\{(?P<name>[\w:-]+)\})?(?P<argument>.*)"
)
_OPTION = re.compile(r"\s*:([\w-]+):(.*)")


@dataclass(frozen=True)
class Block:
    """A run of text, or a fenced block. Only a directive has a ``name``."""

    source: str
    fenced: bool = False
    name: str = ""
    argument: str = ""
    options: tuple[tuple[str, str], ...] = ()
    body: str = ""
    indent: str = ""

    def option(self, name: str) -> str | None:
        return dict(self.options).get(name)


def blocks(text: str) -> Iterator[Block]:
    """The top-level blocks of ``text``. Their sources, joined by newlines, give it back."""
    lines = text.split("\n")
    start = position = 0
    while position < len(lines):
        opening = _OPENING.fullmatch(lines[position])
        if not opening or (not opening["name"] and "`" in opening["argument"]):
            position += 1
            continue
        if start < position:
            yield Block("\n".join(lines[start:position]))
        closing = re.compile(rf"\s*{opening['fence']}+\s*")
        end = next((n for n in range(position + 1, len(lines)) if closing.fullmatch(lines[n])), len(lines))
        body = [line.removeprefix(opening["indent"]) for line in lines[position + 1 : end]]
        options = []
        while body and (option := _OPTION.fullmatch(body[0])):
            options.append((option[1], option[2].strip()))
            del body[0]
        yield Block(
            source="\n".join(lines[position : end + 1]),
            fenced=True,
            name=opening["name"] or "",
            argument=opening["argument"].strip(),
            options=tuple(options),
            body="\n".join(body).strip("\n"),
            indent=opening["indent"],
        )
        start = position = end + 1
    if start < len(lines):
        yield Block("\n".join(lines[start:]))


def faults(text: str) -> Iterator[tuple[int, str, str]]:
    """Each directive that would swallow what follows it, or not be executed: its place, opening and fault."""
    position = 0
    for block in blocks(text):
        opening, *rest = (line.strip() for line in block.source.split("\n"))
        fence = opening.partition("{")[0].strip()
        if block.name == "code-cell":
            yield position, opening, "is executed only in a .py page. `jupytext --to py:percent` makes one."
        elif block.name in ("solution", "revealjs-notes"):
            if [line for line in rest if line.startswith(fence)] != rest[-1:]:
                yield position, opening, f"has no {fence} that closes it"
        elif block.name == "solution-start" and "{solution-end}" not in text[position:]:
            yield position, opening, "has no solution-end"
        position += len(block.source) + 1


def prose(notebook_cells: list[dict[str, str]]) -> str:
    """A notebook's Markdown cells as one text."""
    return "\n\n".join(cell["source"] for cell in notebook_cells if cell["cell_type"] == "markdown")
