"""Imports within the package point down the layers, never up and never in a circle. Those in functions count too."""

import ast
import graphlib
import re
from importlib.util import resolve_name

import pytest

from .conftest import PROJECT

PACKAGE = "xl_gasvisc"
LAYERS = [  # from the top; what shares a layer may import its neighbours
    ("__main__",),
    ("windows_installer",),
    ("cli",),
    ("templates",),
    ("hosts",),
    ("xlsx",),
    ("__init__", "api"),
    ("udfs",),
    ("answers",),
    ("engine",),
    ("tables",),
    ("cells",),
    ("phases",),
    ("viscosity",),
    ("eos",),
    ("fluids",),
    ("numerics", "model", "constants", "exit_hook", "version"),
]
DEPTHS = {name: depth for depth, names in enumerate(LAYERS) for name in names}


def imports(root):
    """For each module of the package in this folder, the others that it imports."""
    paths = {
        ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (root / PACKAGE).rglob("*.py")
    }
    graph = {}
    for module, path in paths.items():
        named = set()
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                named |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                package = ".".join(path.parent.relative_to(root).parts)
                source = resolve_name("." * node.level + (node.module or ""), package)
                named |= {name if (name := f"{source}.{alias.name}") in paths else source for alias in node.names}
        graph[module] = (named & paths.keys()) - {module}
    return graph


def depth(module):
    name = [*module.split("."), "__init__"][1]
    assert name in DEPTHS, f"give {name} its place in LAYERS"
    return DEPTHS[name]


def upward(graph):
    depths = {module: depth(module) for module in graph}
    return sorted(f"{a} imports {b}" for a, imported in graph.items() for b in imported if depths[b] < depths[a])


def circle(graph):
    """The modules of one circle, each importing the next; empty if there is none."""
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return error.args[1][::-1]
    return []


@pytest.fixture(scope="module")
def graph():
    graph = imports(PROJECT)
    assert "xl_gasvisc.udfs" in graph["xl_gasvisc.api"]
    return graph


def test_no_import_points_up(graph):
    assert upward(graph) == []


def test_no_modules_import_each_other_in_a_circle(graph):
    assert circle(graph) == []


def packages_imported_in(folder):
    """Each file below this folder of the project, with each top-level name that it imports."""
    for path in (PROJECT / folder).rglob("*.py"):
        for name in re.findall(r"^\s*(?:from|import) (\w+)", path.read_text("utf-8"), re.M):
            yield path.relative_to(PROJECT).as_posix(), name


def test_the_package_needs_neither_tools_nor_tests():
    assert [path for path, name in packages_imported_in(PACKAGE) if name in ("tools", "tests")] == []


def test_the_tools_borrow_only_the_rigs_for_calc_and_wine_from_the_tests():
    assert {path for path, name in packages_imported_in("tools") if name == "tests"} == {"tools/benchmarks/hosts.py"}


@pytest.mark.parametrize(
    "source",
    [
        "import xl_gasvisc.cells.units",
        "from xl_gasvisc.cells import units",
        "from ..cells import units",
        "from ..cells.units import Unit",
        "def late():\n    from ..cells.units import Unit",
    ],
)
def test_both_faults_are_seen_however_the_import_is_written(tmp_path, source):
    for name, text in {"eos/dak.py": source, "cells/units.py": "from ..eos import dak"}.items():
        (tmp_path / PACKAGE / name).parent.mkdir(parents=True)
        (tmp_path / PACKAGE / name).write_text(text)
    graph = imports(tmp_path)
    assert upward(graph) == ["xl_gasvisc.eos.dak imports xl_gasvisc.cells.units"]
    assert set(circle(graph)) == {"xl_gasvisc.eos.dak", "xl_gasvisc.cells.units"}
