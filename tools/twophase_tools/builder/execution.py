"""Executing notebooks with papermill, one on each core, in kernels that never outlive the command."""

import asyncio
import copy
import logging
import os
import re
import shutil
import sys
import threading
import time
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import suppress
from importlib.util import find_spec
from itertools import product
from pathlib import Path
from typing import Any

import papermill
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop
from nbclient.exceptions import DeadKernelError
from nbformat import NotebookNode, from_dict
from tqdm import tqdm

from twophase.datasets._locations import DATA_VARIABLE, data_folders
from twophase.notebook._figure import SVG_VARIABLE
from twophase.notebook._outputs import carried
from twophase_tools.builder import browser, cache, kernel, matplotlib_defaults
from twophase_tools.builder.chapter_modules import imported_files
from twophase_tools.builder.sources import GENERATED

KERNELS_VARIABLE = "TWOPHASE_KERNELS"
KERNELSPEC = {"name": "python3", "display_name": "Python 3", "language": "python"}
_ONE_THREAD = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_NOT_FOR_KERNELS = ("MPLBACKEND", "PYTHONSTARTUP", KERNELS_VARIABLE, cache.VARIABLE, browser.VARIABLE)
_KERNEL_OPTIONS = ("--HistoryManager.enabled=False", "--log-level=ERROR")
_IMPORT = re.compile(r"^[^#\n]*\bimport.*", re.MULTILINE)
_PACKAGE = re.compile(r"^\s*(?:import |from (?=\S+ import ))(\w+)", re.MULTILINE)
_PROPS_ALONE = "from CoolProp.CoolProp import PropsSI"
_FIRST_RUN_NOTICE = "Matplotlib is building the font cache"
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")


def execute(
    notebooks: Mapping[str, NotebookNode],
    stage: Path,
    *,
    data: Path | None = None,
    fresh: bool = False,
    switches: Mapping[str, str] | None = None,
    meanwhile: Callable[[], object] = lambda: None,
) -> dict[str, NotebookNode]:
    """Execute the notebooks, keyed by page name, and call ``meanwhile`` while they run.

    Unless ``fresh``, one that the cache holds takes its outputs from there. ``switches`` are variables named
    TWOPHASE_... for the kernels' environment; like the user's own, they are part of the cache's key.
    The first cell to raise, or to write to standard error, stops them all with a ValueError.
    """
    environment = _environment(stage, data) | dict(switches or {})
    ours = {name: value for name, value in environment.items() if name.startswith("TWOPHASE_")}
    kept = cache.Cache(stage, ours)
    caches = [kept] if SVG_VARIABLE in ours else [kept, cache.Cache(stage, ours | {SVG_VARIABLE: "1"})]
    results = {}
    for (name, notebook), each in product(notebooks.items(), caches):
        if fresh:
            each.forget(name, notebook)  # should this run fail, so must the next
        elif name not in results and (result := each.load(name, notebook)):
            results[name] = result
    if results:
        count = f"{len(results)} of {len(notebooks)}"
        print(f"Notebooks unchanged, and taken from the cache: {count}", file=sys.stderr)
    # The slowest first, so that no core waits long for the last.
    wanted = sorted(notebooks.keys() - results.keys())
    wanted.sort(key=lambda name: _work(_code(notebooks[name], stage)), reverse=True)

    logging.getLogger("papermill").setLevel(logging.CRITICAL)  # a failure is reported once, by us
    cells = sum(len(cache.code_cells(notebooks[name])) for name in wanted)
    with (
        tqdm(total=cells, unit="cell", leave=False, disable=None) as progress,
        ThreadPoolExecutor(kernels_at_a_time()) as pool,
        # Not in this thread, which gets Ctrl-C: an import can swallow that, or turn it into another error.
        ThreadPoolExecutor(1) as aside,
    ):
        batch = _Batch(stage, environment, progress)
        try:
            pending = {pool.submit(batch.execute, name, notebooks[name]): name for name in wanted}
            side_job = aside.submit(meanwhile)
            while pending:  # with a timeout, because Ctrl-C cannot break an endless wait on Windows
                for future in wait(pending, timeout=0.5, return_when=FIRST_COMPLETED).done:
                    name = pending.pop(future)
                    results[name], used = future.result()
                    if used is not None:
                        kept.store(name, notebooks[name], results[name], used)
            side_job.result()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
            batch.stop()
    return {
        name: _with_outputs(each, results[name], SVG_VARIABLE in ours) for name, each in notebooks.items()
    }


def kernels_at_a_time() -> int:
    if given := os.environ.get(KERNELS_VARIABLE):
        if not given.isdecimal() or int(given) < 1:
            raise ValueError(f"{KERNELS_VARIABLE} is {given!r}; it must be a whole number, 1 or more")
        return int(given)
    if hasattr(os, "sched_getaffinity"):  # the cores that this process may use
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _environment(stage: Path, data: Path | None) -> dict[str, str]:
    """The user's environment, less whatever would make their build differ from anyone else's."""
    environment = {name: value for name, value in os.environ.items() if name not in _NOT_FOR_KERNELS}
    environment |= dict.fromkeys(_ONE_THREAD, "1")
    environment |= {"PYTHONHASHSEED": "0", "PYTHONUTF8": "1", "IPYTHONDIR": str(stage.parent / "ipython")}
    environment["MATPLOTLIBRC"] = str(matplotlib_defaults())
    if (named := environment.pop(DATA_VARIABLE, "")) and data:  # the variable can name only one of the two
        for about in Path(named).glob("[!.]*/metadata.json"):
            shutil.copytree(
                about.parent,
                stage / "digitized_data" / about.parent.name,
                dirs_exist_ok=True,
                copy_function=shutil.copyfile,
            )
    if named or data:
        environment[DATA_VARIABLE] = str(data_folders(data)[0])  # absolute: the kernel works elsewhere
    return environment


def _code(notebook: NotebookNode, stage: Path) -> str:
    """The notebook's code, and that of the chapters' modules that it imports."""
    own = "\n".join(cell.source for cell in cache.code_cells(notebook))
    modules = [path for path in imported_files(own, stage).values() if path.suffix == ".py"]
    return "\n".join([own, *(path.read_text(encoding="utf-8", errors="replace") for path in modules)])


def _work(code: str) -> tuple[bool, int]:
    """A guess at which take longer: those with explorers or all of CoolProp, and then more code."""
    return "twophase.explorers" in code or kernel.QUICK_COOLPROP not in _kernel_options(code), len(code)


def _kernel_options(code: str) -> list[str]:
    """A notebook gets CoolProp unaltered if it may use every fluid, or more than the library and PropsSI."""
    helpers = [name for name in _PACKAGE.findall(code) if name not in sys.modules and not find_spec(name)]
    imports = " ".join(line for line in _IMPORT.findall(code) if line != _PROPS_ALONE)
    needs_all = helpers or re.search(r"\b(CoolProp|thermo)\b", imports) or "all_fluids()" in code
    if "twophase" in imports and not needs_all:
        return [*_KERNEL_OPTIONS, kernel.QUICK_COOLPROP]
    return list(_KERNEL_OPTIONS)


class _Batch:
    """The kernels of one command."""

    def __init__(self, stage: Path, environment: dict[str, str], progress: "tqdm[Any]") -> None:
        self._stage = stage
        self._progress = progress
        self._stopped = threading.Event()
        self._managers: list[AsyncKernelManager] = []
        managers = self._managers

        class Manager(AsyncKernelManager):
            """Starts this interpreter, whatever the user's "python3" kernelspec points to."""

            @property
            def kernel_spec(self) -> KernelSpec:
                argv = [sys.executable, "-P", kernel.__file__, "-f", "{connection_file}"]
                return KernelSpec(argv=argv, **KERNELSPEC)

            async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
                managers.append(self)
                await super().start_kernel(**options, env=environment)

        self._manager_class = Manager

    def _files(self) -> dict[Path, int]:
        """When each file on the stage was written."""
        found = {}
        for path in self._stage.rglob("*"):
            if "__pycache__" not in path.parts and not path.is_relative_to(self._stage / GENERATED):
                with suppress(OSError):  # another kernel has just removed it
                    found[path] = path.stat().st_mtime_ns if path.is_file() else 0
        return found

    def execute(self, name: str, notebook: NotebookNode) -> tuple[dict[str, Any], set[str] | None]:
        """What running the notebook adds to it, without papermill's times and paths, and what it used.

        That is None if a file was written meanwhile: a page may need it, and the cache would not make it.
        """
        started, files, code = time.monotonic(), self._files(), _code(notebook, self._stage)
        log = self._stage.parent / f"used-{threading.get_ident()}"
        self._progress.write(f"Executing {name}", file=sys.stderr)
        current = ""

        def before_cell(cell: NotebookNode, cell_index: int) -> None:
            nonlocal current
            if self._stopped.is_set():  # this kernel was still starting when the others were killed
                raise KeyboardInterrupt
            first_line = cell.source.strip().partition("\n")[0]
            current = f"{name}.py, cell {cell_index + 1} (which starts `{first_line}`)"

        def after_cell(cell: NotebookNode, cell_index: int, execute_reply: dict[str, Any]) -> None:
            self._progress.update()
            cell.outputs[:] = [
                out for out in cell.outputs if not out.get("text", "").startswith(_FIRST_RUN_NOTICE)
            ]
            if execute_reply["content"]["status"] == "error":  # papermill would let sys.exit() pass
                error = execute_reply["content"]
                trace = _COLOUR.sub("", "\n".join(error["traceback"])).strip("-\n")
                raise ValueError(f"{current} failed with {error['ename']}: {error['evalue']}\n\n{trace}")
            if complaint := "".join(out.text for out in cell.outputs if out.get("name") == "stderr"):
                raise ValueError(f"{current} wrote to standard error:\n{complaint.rstrip()}")

        try:
            with asyncio.Runner(loop_factory=ensure_event_loop):  # closes this thread's loop afterwards
                executed = papermill.execute_notebook(
                    copy.deepcopy(notebook),
                    None,
                    kernel_name=KERNELSPEC["name"],
                    progress_bar=False,
                    kernel_manager_class=self._manager_class,
                    resources={"metadata": {"path": str((self._stage / name).parent)}},
                    extra_arguments=[str(self._stage), str(log), *_kernel_options(code)],
                    on_cell_start=before_cell,
                    on_cell_executed=after_cell,
                    coalesce_streams=True,
                    shutdown_kernel="immediate",
                )
        except DeadKernelError:
            raise ValueError(f"the kernel died in {current}") from None
        except RuntimeError as error:
            raise ValueError(f"the kernel for {name}.py did not start: {error}") from None
        self._progress.write(f"Executed  {name} in {time.monotonic() - started:.0f} s", file=sys.stderr)
        cells = [
            {"outputs": cell.outputs, "execution_count": cell.execution_count}
            for cell in cache.code_cells(executed)
        ]
        used = set(log.read_text(encoding="utf-8", errors="surrogateescape").splitlines())
        # A C library opens files unseen, but the code may name them.
        used |= {str(path.relative_to(self._stage)) for path in files if path.suffix and path.name in code}
        result = {"language_info": executed.metadata.language_info, "cells": cells}
        return result, used if self._files() == files else None

    def stop(self) -> None:
        self._stopped.set()
        for manager in self._managers:
            if process := getattr(manager.provisioner, "process", None):
                process.kill()


def _with_outputs(source: NotebookNode, result: dict[str, Any], with_svg: bool) -> NotebookNode:
    notebook = copy.deepcopy(source)
    notebook.metadata = from_dict({"kernelspec": KERNELSPEC, "language_info": result["language_info"]})
    for cell, added in zip(cache.code_cells(notebook), result["cells"], strict=True):
        cell.update(from_dict(added))
        for output in cell.outputs:  # they may be those of a build with --teaching
            if not with_svg and carried(output, "svg"):
                output.metadata["twophase"] = [each for each in output.metadata.twophase if "svg" not in each]
    for cell in notebook.cells:
        cell.metadata.setdefault("tags", [])
        for key in ("papermill", "execution", "lines_to_next_cell"):
            cell.metadata.pop(key, None)
    return notebook
