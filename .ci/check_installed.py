"""Install the package as a user would, in new environments outside the checkout, and use it.

It checks the last commit, not uncommitted changes. Run it with ``python .ci/check_installed.py``.
"""

import json
import os
import subprocess
import sys
import tarfile
import tempfile
import venv
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
JUNK = (
    ".env",
    "_build/html/index.html",
    "book/draft.md",
    "book/_static/.DS_Store",
    "digitized_data/kattan_1998_r134a/scan.png",
    "digitized_data/scratch/notes.csv",
    "lib/twophase/__pycache__/old.cpython-311.pyc",
    "lib/twophase/notes.txt",
    "lib/twophase/.ipynb_checkpoints/boiling-checkpoint.py",
    "tools/twophase_tools/notes.txt",
    "tools/twophase_tools/builder/.ipynb_checkpoints/build-checkpoint.py",
    "notebooks/ammonia.ipynb",
    "notebooks/scratch.py",
    "notebooks/.ipynb_checkpoints/ammonia-checkpoint.py",
)
MADE_UP_POINTS = """fluid,T_sat [degC],G [kg/m2s],q [kW/m2],x,D [mm],h [W/m2K]
R134a,5,300,10,0.3,10,3000
R134a,5,300,10,0.6,10,4000
"""
EDIT = "A sentence that the lecturer added."


def run(*command: str | Path, cwd: Path, succeed: bool = True) -> subprocess.CompletedProcess[str]:
    print("$", *command, flush=True)
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | {
        "PYTHONUTF8": "1"
    }
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    expect((done.returncode == 0) == succeed, f"exit status {done.returncode}\n{done.stdout}{done.stderr}")
    return done


def expect(condition: object, otherwise: str) -> None:
    if not condition:
        sys.exit(f"FAILED: {otherwise}")


class Environment:
    def __init__(self, folder: Path) -> None:
        venv.create(folder / "venv", with_pip=True)
        self.folder = folder
        scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        self.python, self.twophase = scripts / "python", scripts / "twophase"
        self.jupyter_book = scripts / "jupyter-book"

    def install(self, requirement: str) -> None:
        # The pins keep this a check of our packaging, whatever has been released since.
        pins = CHECKOUT / "requirements.txt"
        run(self.python, "-m", "pip", "install", "--constraint", pins, requirement, cwd=self.folder)

    def check_compare(self) -> None:
        (self.folder / "points.csv").write_text(MADE_UP_POINTS, encoding="utf-8")
        ranking = json.loads(
            run(self.twophase, "compare", "points.csv", "--format", "json", cwd=self.folder).stdout
        )
        version = run(self.python, "-m", "twophase", "--version", cwd=self.folder).stdout
        expect(version.startswith("twophase "), f"python -m twophase printed {version!r}")
        expect(any(row["n"] == 2 for row in ranking), f"compare used neither point: {ranking}")

    def installed_files(self) -> set[str]:
        site = next(self.folder.glob("venv/**/site-packages/twophase")).parent
        paths = [*site.glob("twophase/**/*"), *site.glob("twophase_tools/**/*")]
        return {
            path.relative_to(site).as_posix() for path in paths if path.is_file() and path.suffix != ".pyc"
        }


def build_wheel(scratch: Path) -> Path:
    """Build from a checkout with junk in it, both directly and through the sdist."""
    clone = scratch / "clone"
    run("git", "clone", "--quiet", CHECKOUT, clone, cwd=scratch)
    tracked = set(run("git", "ls-files", cwd=clone).stdout.splitlines())
    for name in JUNK:
        (clone / name).parent.mkdir(parents=True, exist_ok=True)
        (clone / name).write_text("junk", encoding="utf-8")
    tools = Environment(scratch / "tools")
    tools.install("build")
    run(tools.python, "-m", "build", "--outdir", scratch / "through-sdist", cwd=clone)
    run(tools.python, "-m", "build", "--wheel", "--outdir", scratch / "direct", cwd=clone)

    with tarfile.open(next(scratch.glob("through-sdist/*.tar.gz"))) as sdist:
        stray = {name.partition("/")[2] for name in sdist.getnames()} - tracked - {"PKG-INFO"}
    expect(not stray, f"stray files in the sdist: {sorted(stray)}")
    folders = ("lib/", "tools/", "book/", "notebooks/", "teaching/", "digitized_data/", "docs/")
    needed = {name for name in tracked if name.startswith(folders)}
    needed -= {"notebooks/ruff.toml", "teaching/ruff.toml"}
    for wheel in scratch.glob("*/*.whl"):
        with zipfile.ZipFile(wheel) as archive:
            names = [name for name in archive.namelist() if ".dist-info/" not in name]
        in_checkout = (f"tools/{n}" if n.startswith("twophase_tools/") else f"lib/{n}" for n in names)
        shipped = {name.removeprefix("lib/twophase/_sources/") for name in in_checkout}
        expect(shipped <= tracked, f"stray files in {wheel}: {sorted(shipped - tracked)}")
        expect(
            needed <= shipped,
            f"{wheel} lacks {sorted(needed - shipped)}; does _toc.yml or a metadata.json name them?",
        )
    return next(scratch.glob("direct/*.whl"))


def install_from_wheel(scratch: Path) -> Environment:
    wheel = build_wheel(scratch)
    environment = Environment(scratch / "from wheel")
    environment.install(str(wheel))
    environment.check_compare()
    refusal = run(environment.twophase, "build", cwd=environment.folder, succeed=False).stderr
    expect(
        "twophase[book]" in refusal and "Traceback" not in refusal,
        f"build did not say what to install: {refusal}",
    )
    environment.install(f"{wheel}[book]")
    return environment


def install_from_git(scratch: Path) -> Environment:
    environment = Environment(scratch / "from git")
    environment.install("pip>=24.1")  # older ones refuse git+file:///, an address with no host
    environment.install(f"twophase[book] @ git+{CHECKOUT.as_uri()}")
    environment.check_compare()
    return environment


def contents(folder: Path) -> dict[Path, bytes]:
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def check_installed_book(environment: Environment) -> Path:
    before = environment.installed_files()
    run(environment.twophase, "build", "--fresh", "--out", "내 책", cwd=environment.folder)
    out = environment.folder / "내 책"
    claims = json.loads((out / "claims.json").read_text(encoding="utf-8"))
    expect(claims and (out / "html/notebooks/ammonia.html").is_file(), "the installed book is not whole")
    expect(environment.installed_files() == before, "build wrote into the installed package")
    expect(json.loads((out / "tables.json").read_bytes()), "the installed book has no tables")
    return out


def check_copy(environment: Environment, installed_book: Path) -> None:
    """From clean, `jupyter-book build` gives the same book as `twophase build`; and then it is edited."""
    os.environ["TWOPHASE_CACHE"] = str(environment.folder / "empty cache")
    run(environment.twophase, "init", "내 사본", cwd=environment.folder)
    copy = environment.folder / "내 사본"
    run(environment.jupyter_book, "build", "-W", "--keep-going", ".", cwd=copy)
    first, second = contents(installed_book), contents(copy / "_build")
    unlike = sorted(str(name) for name in first | second if first.get(name) != second.get(name))
    expect(not unlike, f"the two builds differ in {unlike}")
    with (copy / "notebooks/ammonia.py").open("a", encoding="utf-8") as chapter:
        chapter.write(f"\n# %% [markdown]\n# {EDIT}\n")
    page = copy / "_build/html/notebooks/ammonia.html"
    run(environment.jupyter_book, "build", "-W", "--keep-going", ".", cwd=copy)
    expect(EDIT in page.read_text(encoding="utf-8"), "the edit is not in the copy's site")
    expect("Solution to" in page.read_text(encoding="utf-8"), "the copy's site has no solutions")
    run(environment.twophase, "build", "--no-solutions", cwd=copy)
    expect(EDIT in page.read_text(encoding="utf-8"), "the edit is not in the students' site")
    expect("Solution to" not in page.read_text(encoding="utf-8"), "--no-solutions left a solution in")


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="twophase-installed-") as folder, ThreadPoolExecutor() as pool:
        os.environ["TWOPHASE_CACHE"] = str(Path(folder, "cache"))
        installs = [pool.submit(install, Path(folder)) for install in (install_from_wheel, install_from_git)]
        from_wheel, from_git = (install.result() for install in installs)
        # Each is then asked for some of the builds, which is enough if they hold the same files.
        expect(from_wheel.installed_files() == from_git.installed_files(), "the two installs differ")
        check_copy(from_git, check_installed_book(from_wheel))
    print("The installed package works.")


if __name__ == "__main__":
    main()
