"""Run the library's tests with the lowest version of each dependency that pyproject.toml allows."""

import os
import subprocess
import tempfile
import tomllib
import venv
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
TEST_TOOLS = ("pytest", "hypothesis", "ipython", "sympy", "beautifulsoup4")
# These import the packages of the `book` extra.
LEFT_OUT = ("tests/book", "tests/helpers", "tools/twophase_tools/builder", "lib/twophase/explorers")


def main() -> None:
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lowest = [requirement.replace(">=", "==") for requirement in project["dependencies"]]
    with tempfile.TemporaryDirectory(prefix="twophase-lowest-") as folder:
        venv.create(folder, with_pip=True)
        python = Path(folder) / ("Scripts" if os.name == "nt" else "bin") / "python"
        print("With", *lowest, flush=True)
        install = [python, "-m", "pip", "install", "--quiet", *lowest, *TEST_TOOLS, "--editable", CHECKOUT]
        subprocess.run(install, check=True)
        ignored = [f"--ignore={path}" for path in LEFT_OUT]
        subprocess.run(
            [python, "-m", "pytest", "-q", "--disable-warnings", *ignored], cwd=CHECKOUT, check=True
        )


if __name__ == "__main__":
    main()
