"""Read values back from an executed notebook."""

import ast

from bs4 import BeautifulSoup

from twophase.notebook._outputs import carried


def glued_text(notebook, name):
    """What the notebook glued for its prose."""
    outputs = (output for cell in notebook["cells"] for output in cell.get("outputs", ()))
    (found,) = (out for out in outputs if out.get("metadata", {}).get("scrapbook", {}).get("name") == name)
    return ast.literal_eval(found["data"]["application/papermill.record/text/plain"])


def glued(notebook, name):
    return float(glued_text(notebook, name).replace("−", "-"))


def shown_text(notebook):
    """All that the outputs say: what is printed, captions, tables and glued values."""
    outputs = [output for cell in notebook["cells"] for output in cell.get("outputs", ())]
    parts = [output.get("text", "") for output in outputs]
    for data in (output.get("data", {}) for output in outputs):
        parts.append(BeautifulSoup(data.get("text/html", ""), "html.parser").get_text())
        parts.append(data.get("application/papermill.record/text/plain", ""))
    return "\n".join(filter(None, parts))


def table_rows(notebook, label):
    """The table that has this label, folded rows too, as ``{first cell: {heading: text}}``."""
    outputs = [output for cell in notebook["cells"] for output in cell.get("outputs", ())]
    (found,) = (output for output in outputs if label in carried(output, "table"))
    page = BeautifulSoup(found["data"]["text/html"], "html.parser")
    headings = [cell.text for cell in page.thead.find_all(["th", "td"])]
    rows = ([cell.text.replace("−", "-") for cell in row.find_all("td")] for row in page.select("tbody tr"))
    return {cells[0]: dict(zip(headings, cells, strict=True)) for cells in rows}
