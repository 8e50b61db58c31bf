"""A book of one tiny chapter, for trying the commands in seconds."""

import io
import os
import shutil
import subprocess
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout

from twophase.datasets._locations import bundled_sources
from twophase_tools.command import main

COMMAND = [sys.executable, "-m", "twophase"]
JUPYTER_BOOK = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()"]
CHAPTER = r"""# %% [markdown]
# # A tiny chapter
#
# Twice the flux is {glue:text}`twice`, as {cite:t}`made_up` says on {doc}`../book/index`.
#
# $$
# \begin{aligned} a &= b \\ c &= d \end{aligned} \tag{7}
# $$

# %% tags=["parameters"]
G = 150  # mass flux, kg/(m² s) [50, 500]

# %% tags=["hide-input"]
from IPython.display import display

glued = {"scrapbook": {"name": "twice", "mime_prefix": "application/papermill.record/"}}
display({"application/papermill.record/text/plain": repr(f"{2 * G} units")}, raw=True, metadata=glued)
claim = dict.fromkeys(["tolerance", "reason", "correction", "needs", "note"])
claim |= {"paper": "tiny", "id": "sum", "where": "Table 1", "statement": "1 < 2 and <b>so</b> on"}
claim |= {"stated": "5", "computed": "4", "verdict": "differs", "misprint": "5 is printed for 4."}
html = '<div id="claim-sum"><table><tr><th>G</th></tr><tr><td>150</td></tr></table></div>'
display({"text/html": html}, raw=True, metadata={"twophase": [{"claim": claim}]})

# %% [markdown]
# ```{exercise}
# :label: first
# Name a striped animal.
# ```

# %% [markdown]
# ```{solution-start} first
# :class: dropdown
# ```
# The quagga.

# %%
print("okapi")

# %% [markdown]
# ```{solution-end}
# ```
"""
FRONT_PAGE = """# The front page

Read [the chapter](../notebooks/tiny.py).

```{include} _generated/verdicts.md
```

```{include} _generated/pdf.md
```

```{bibliography}
```
"""
TOC = """format: jb-book
root: book/index
chapters:
  - file: notebooks/tiny
  - file: book/ledger
  - file: book/misprints
"""


class ScratchBook:
    def __init__(self, parent):
        self.root = parent / "내 책 (copy)"
        self.out = self.root / "_build"
        for folder in ("book/_static", "notebooks", "digitized_data"):
            (self.root / folder).mkdir(parents=True)
        for name in ("_config.yml", "book/ledger.md"):
            shutil.copyfile(bundled_sources() / name, self.root / name)
        shutil.copytree(bundled_sources() / "book/_static", self.root / "book/_static", dirs_exist_ok=True)
        self.write("_toc.yml", TOC)
        self.write("book/index.md", FRONT_PAGE)
        self.write("book/misprints.md", "# Likely misprints\n\n```{include} _generated/misprints.md\n```")
        self.write(
            "book/a.bib", "@book{made_up, author={Made Up}, title={Title}, publisher={None}, year=2000}"
        )
        self.write("notebooks/tiny.py", CHAPTER)

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def add_cell(self, code):
        self.write("notebooks/tiny.py", f"{CHAPTER}\n# %%\n{code}\n")

    def start(self, *arguments, command=COMMAND, **variables):
        return subprocess.Popen(
            [*command, *map(str, arguments)],
            cwd=self.root,
            env=os.environ | {"PYTHONUTF8": "1"} | variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )

    def run(self, *arguments, status=0, **variables):
        """Run the command, check its exit status, and return all that it printed."""
        process = self.start(*arguments, **variables)
        printed = "".join(process.communicate(timeout=300))
        assert process.returncode == status, printed
        assert 'File "' not in printed, "a traceback of the command's own"
        return printed

    def call(self, *arguments, status=0):
        """As `run`, but in this process, which saves seconds of imports."""
        with chdir(self.root), redirect_stdout(io.StringIO()) as printed, redirect_stderr(printed):
            assert main(list(map(str, arguments))) == status, printed.getvalue()
        return printed.getvalue()


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }
