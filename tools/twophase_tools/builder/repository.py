"""Links from a chapter to its source and to Binder, for a book whose repository is known."""

import re
from pathlib import PurePosixPath
from urllib.parse import quote

_ADDRESS = re.compile(r"(?:https://github\.com/|git@github\.com:)?(\w[\w-]*/[\w.-]+?)(?:\.git)?/?", re.ASCII)


def github_name(address: str) -> str:
    if not (found := _ADDRESS.fullmatch(address)):
        raise ValueError(f"--repository {address!r}: give a GitHub address, https://github.com/OWNER/NAME")
    return found[1]


def buttons(name: str, page: str) -> str:
    notebook = quote(f"my_notebooks/{PurePosixPath(page).name}.ipynb", safe="")  # where postBuild puts it
    return (
        f'<p class="tp-buttons"><a href="https://mybinder.org/v2/gh/{name}/HEAD?labpath={notebook}">'
        f'Run on Binder</a> <a href="https://github.com/{name}/blob/HEAD/{quote(page)}.py">Source</a></p>'
    )
