"""MyST becomes plain Markdown in a download, and solutions can be taken out."""

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from twophase.notebook import glue
from twophase_tools.builder import solutions
from twophase_tools.builder.download import downloads, readable
from twophase_tools.builder.references import Bibliography, targets

BIB = r"""
@article{two, author={M{\"u}ller, A. and van Berg, B.}, title={On {CO2}}, journal={J}, year=1986}
@article{three, author={A, A. and B, B. and C, C.}, title={T}, journal={J}, year=1990}
"""
KNOWN = targets(
    {"book/other": "# Other page\n\n(label)=\n## A section\n\n```{exercise}\n:label: sum\nAdd.\n```"}
)


@pytest.mark.parametrize(
    ("myst", "markdown"),
    [
        (
            "{cite:t}`two` {cite:p}`two,three`",
            "Müller and van Berg (1986) (Müller and van Berg, 1986; A et al., 1990)",
        ),
        ("{doc}`../book/other`, {ref}`label`, {ref}`sum`", "“Other page”, “A section”, Exercise 1"),
        ("{ref}`these\nwords <label>` and [those](../book/other.md#a-section)", "these\nwords and those"),
        ("{py:func}`~twophase.boiling.shah_1982`, CO{sub}`2`", "`shah_1982`, CO<sub>2</sub>"),
        ("[out](https://example.org) $[a](b)$ `[c](d)`", "[out](https://example.org) $[a](b)$ `[c](d)`"),
        ("(here)=\n## Title", "## Title"),
        ("```python\n% {ref}`label`\n```", "```python\n% {ref}`label`\n```"),
        (":::{warning}\n:class: x\nOne.\n\nTwo.\n:::", "> **Warning**\n> \n> One.\n> \n> Two."),
        ("````{admonition} A\n```{math}\nx\n```\n````", "> **A**\n> \n> \n> $$\n> x\n> $$"),
        ("```{exercise} Sums\n:label: sum\nAdd.\n```", "### Exercise 1 (Sums)\n\nAdd."),
        ("```{solution-start} sum\n:class: dropdown\n```\nTwo.", "#### Solution to Exercise 1\n\nTwo."),
        ("```{list-table}\n* - a\n  - b\n* - 1\n  - 2\n```", "| a | b |\n|---|---|\n| 1 | 2 |"),
    ],
)
def test_myst_becomes_markdown(tmp_path, myst, markdown):
    (tmp_path / "book").mkdir()
    (tmp_path / "book/a.bib").write_text(BIB, encoding="utf-8")
    notebook = new_notebook(cells=[new_markdown_cell(myst)])
    cells = readable(notebook, "notebooks/one", KNOWN, Bibliography(tmp_path)).cells
    assert "\n\n".join(cell.source for cell in cells).partition("\n\n## Works cited")[0] == markdown


def glue_cell(**values):
    prefix = "application/papermill.record/"
    outputs = [
        new_output(
            "display_data",
            {f"{prefix}text/plain": repr(text)},
            metadata={"scrapbook": {"name": name, "mime_prefix": prefix}},
        )
        for name, text in values.items()
    ]
    return new_code_cell("compute()", outputs=outputs)


def test_text_with_a_value_is_filled_in_and_then_follows_each_run(tmp_path, monkeypatch):
    prose = (
        '## Found\n\nStill.\n\n$\\alpha_{{a}}$ is {glue:text}`p` "kPa", or {glue:text}`p:.1f`.\n\nStill too.'
    )
    notebook = new_notebook(cells=[new_markdown_cell(prose), glue_cell(p="350")])
    heading, before, start, text, after, _ = readable(notebook, "one", KNOWN, Bibliography(tmp_path)).cells
    assert [cell.source for cell in (heading, before, after)] == ["## Found", "Still.", "Still too."]
    assert text.outputs[0].data["text/markdown"] == '$\\alpha_{{a}}$ is 350 "kPa", or 350.0.'

    screen = {}
    for values in ("_current", "_earlier"):  # other tests have glued theirs
        monkeypatch.setattr(f"twophase.notebook.live.{values}", {})

    def show(bundle, display_id=None, **_):
        if display_id:
            screen[display_id] = bundle["text/markdown"]

    monkeypatch.setattr("IPython.display.display", show)
    monkeypatch.setattr("IPython.display.update_display", show)
    for earlier, new in [("350", "3969"), ("3969", "3969")]:
        exec(f"{start.source}\n{text.source}")
        (shown,) = screen.values()
        assert f">{earlier}</span>" in shown and "has not computed" in shown
        glue(p=new)
        assert [shown.strip() for shown in screen.values()] == ['$\\alpha_{{a}}$ is 3969 "kPa", or 3969.0.']
    glue(p="<b>*a*")
    assert "is &lt;b&gt;&#42;a&#42; " in next(iter(screen.values()))
    exec(start.source)  # or this paragraph would follow other tests' values


@pytest.mark.parametrize(
    ("following", "next_cell"), [("More.", "#### Void, continued"), ("## Next", "## Next")]
)
def test_a_solution_is_collapsed_and_what_follows_it_is_not(tmp_path, following, next_cell):
    cells = [
        new_markdown_cell("## Void\n\n```{solution-start} sum\n```\nTwo."),
        new_code_cell("1 + 1"),
        new_markdown_cell(f"```{{solution-end}}\n```\n\n{following}"),
    ]
    made = readable(new_notebook(cells=cells), "one", KNOWN, Bibliography(tmp_path)).cells
    sources = [cell.source for cell in made]
    collapsed = [cell.source for cell in made if cell.metadata.get("jp-MarkdownHeadingCollapsed")]
    assert collapsed == ["#### Solution to Exercise 1"]
    assert sources[sources.index("1 + 1") + 1] == next_cell


def test_blanks_replace_the_named_values_and_a_wrong_name_is_refused(tmp_path):
    code = "def f(é):\n    a = 0\n    a += é * (\n        2)  # twice\n    b = 3\n    return a + b"
    notebook = new_notebook(cells=[new_code_cell(code, metadata={"blanks": ["a", "return"]})])
    made = downloads(notebook, "one", KNOWN, Bibliography(tmp_path))
    assert made["one"].cells[-1].source == code
    assert (
        made["one_blanks"].cells[-1].source
        == "def f(é):\n    a = 0\n    a += ...  # twice\n    b = 3\n    return ..."
    )
    notebook.cells[0].metadata["blanks"] = ["c"]
    with pytest.raises(ValueError, match="'c' among its blanks"):
        downloads(notebook, "one", KNOWN, Bibliography(tmp_path))


def test_a_frame_gives_way_to_a_line_and_plotting_code_stays_folded(tmp_path):
    frame = new_output("display_data", {"text/html": "<iframe srcdoc='...'></iframe>"})
    notebook = new_notebook(
        cells=[new_code_cell("plot()", outputs=[frame], metadata={"tags": ["hide-input"]})]
    )
    _, cell = readable(notebook, "notebooks/one", KNOWN, Bibliography(tmp_path)).cells
    assert cell.outputs[0].data == {"text/plain": "Run the cells to show this interactive plot."}
    assert cell.metadata.jupyter.source_hidden


def test_solutions_go_from_prose_pages_however_they_are_written(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "A\n```{solution} x\nsecret\n```\nB\n::::{note}\nC\n:::{solution} y\nsecret\n:::\n::::\n"
        "```{solution-start} z\n```\nsecret\n```{solution-end}\n```\nD",
        encoding="utf-8",
    )
    solutions.remove({}, tmp_path)
    assert page.read_text(encoding="utf-8") == "A\nB\n::::{note}\nC\n::::\nD"


def test_an_unclosed_solution_does_not_silently_take_the_rest_of_the_chapter(tmp_path):
    notebook = new_notebook(cells=[new_markdown_cell("```{solution-start} x\n```")])
    with pytest.raises(ValueError, match="one.py has a solution-start with no solution-end"):
        solutions.remove({"one": notebook}, tmp_path)
