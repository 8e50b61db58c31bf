"""The program that a kernel runs: ipykernel, with a log for the cache and a quicker import of CoolProp."""

import os
import re
import sys
from functools import cache, wraps
from pathlib import Path
from typing import Any

QUICK_COOLPROP = "--quick-coolprop"
POINTS = "points of "
_COMPILED = re.compile(r"__pycache__/([^.]+)\..*")
_NO_CURVES = "COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"


def log_what_is_used(stage: Path, log: Path) -> None:
    """Write down each file or folder of the stage that is read, and each request for a figure's points."""
    file = log.open("w", encoding="utf-8", errors="surrogateescape", buffering=1)

    def note(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "twophase.points":
            print(f"{POINTS}{arguments[0]}", file=file)
        elif event in ("open", "os.listdir", "os.scandir") and not isinstance(arguments[0], int):
            path = Path(os.path.abspath(os.fsdecode(arguments[0] or ".")))  # noqa: PTH100
            if path.is_relative_to(stage):
                name = _COMPILED.sub(r"\1.py", path.relative_to(stage).as_posix())
                if not re.fullmatch(r"digitized_data(/.*/metadata\.json)?", name):  # the library reads all
                    print(name, file=file)

    sys.addaudithook(note)


def import_coolprop_quickly() -> None:
    """Build a fluid's saturation curves when it is first used, not every fluid's now, which takes seconds.

    This alters CoolProp for the whole process, and is right only for code that reaches it through
    ``AbstractState``, as the library does, or ``PropsSI``.
    """
    if _NO_CURVES in os.environ:
        return
    os.environ[_NO_CURVES] = "1"
    stdout = os.dup(1)
    with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), 1)  # CoolProp's C++ prints a notice
    try:
        from CoolProp import CoolProp
    finally:
        os.dup2(stdout, 1)
        os.close(stdout)
        del os.environ[_NO_CURVES]
    CoolProp.set_config_bool(CoolProp.OVERWRITE_FLUIDS, True)
    plain_state, plain_props = CoolProp.AbstractState, CoolProp.PropsSI

    @cache
    def load_with_curves(fluid: str) -> None:
        CoolProp.add_fluids_as_JSON("HEOS", CoolProp.get_fluid_param_string(fluid, "JSON"))

    def state(backend: str, fluids: str) -> Any:
        if backend == "HEOS":
            for fluid in plain_state(backend, fluids).fluid_names():
                load_with_curves(fluid)
        return plain_state(backend, fluids)

    @cache
    def prepare(fluids: str) -> None:
        try:
            state("HEOS", fluids)
        except ValueError:  # not a plain name, so it may stand for any of them
            for fluid in CoolProp.get_global_param_string("FluidsList").split(","):
                load_with_curves(fluid)

    @wraps(plain_props)
    def props(*arguments: Any, **named: Any) -> Any:
        prepare(str([*arguments, *named.values()][-1]))
        return plain_props(*arguments, **named)

    vars(CoolProp).update(AbstractState=state, PropsSI=props)


if __name__ == "__main__":
    import gc

    gc.set_threshold(200_000)  # speeds up imports and plots
    # ipykernel and jsonschema would import these if they could. The grammar alone takes two seconds.
    sys.modules.update(dict.fromkeys(["debugpy", "rfc3987_syntax"]))  # type: ignore[arg-type]
    if QUICK_COOLPROP in sys.argv:
        sys.argv.remove(QUICK_COOLPROP)
        import_coolprop_quickly()
    from ipykernel.kernelapp import launch_new_instance

    log_what_is_used(Path(sys.argv.pop(3)).resolve(), Path(sys.argv.pop(3)))  # after -f FILE
    sys.path.append("")  # for a module beside the notebook; last, so that it hides no package
    launch_new_instance()
