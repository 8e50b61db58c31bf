"""Imports run one way: each layer uses only itself and those before it."""

import ast

import pytest

from twophase.datasets._locations import bundled_sources

ROOT = bundled_sources()
PACKAGE, TOOLS = ROOT / "lib" / "twophase", ROOT / "tools" / "twophase_tools"
LAYERS = {
    "basics": "_arguments _settings _text _warnings units",
    "files": "datasets",
    "properties": "properties",
    "physics": "_correlation absorption boiling catalog condensation flow_pattern groups pressure_drop "
    "reduction single_phase tube",
    "statistics": "comparison deviations fitting trends",
    "presentation": "chapters claims explorers notebook plots schematics",
    "users' tables": "tables",
    "users' points": "digitizers scoring",
    "build": "builder refusals",
    "command": "command",
}
LAYER_OF = {module: layer for layer, modules in LAYERS.items() for module in modules.split()}
FILES = [
    file.relative_to(package.parent)
    for package in (PACKAGE, TOOLS)
    for file in package.rglob("*.py")
    if file.parent != package or not file.stem.startswith("__")
]


def imports(file):
    """Each imported name in full, such as ["twophase", "groups", "GRAVITY"]."""
    package = file.parent.parts
    folder = PACKAGE if package[0] == PACKAGE.name else TOOLS
    for node in ast.walk(ast.parse((folder.parent / file).read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else []
            module = node.module.split(".") if node.module else []
            yield from ([*base, *module, alias.name] for alias in node.names)


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.as_posix())
def test_a_module_imports_only_from_its_own_layer_and_earlier_ones(file):
    layer = LAYER_OF[file.with_suffix("").parts[1]]
    names = list(imports(file))
    used = {LAYER_OF[name[1]] for name in names if name[0] in (PACKAGE.name, TOOLS.name) and len(name) > 1}
    assert used <= set(list(LAYERS)[: list(LAYERS).index(layer) + 1])
    if layer == "users' tables":
        assert used <= {"basics", layer}
    if layer in ("properties", "physics"):
        assert "files" not in used
        assert not {name[0] for name in names} & {"pandas", "matplotlib"}


def test_only_the_basics_are_loose_private_modules():
    assert {file.stem for file in PACKAGE.glob("_[a-z]*.py")} <= set(LAYERS["basics"].split())
