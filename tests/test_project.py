import ast
import subprocess
import sys

import pytest
from support.known_answers import ROOT

from indoor_planner.processing_provider.provider import ALGORITHMS

#: Top down. A package may import from its own rank's package and from those below.
RANKS = [
    "plugin",
    "processing_provider",
    "indoorgml formats",
    "core.checking",
    "core.navigation",
    "core.cells",
    "core.cameras",
    "core.covering core.landmarks core.beacons",
    "core.optimize core.geometry core.building",
    "core",
]
OUTSIDE = {"qgis": ("plugin", "processing_provider"), "lxml": ("indoorgml",), "PyQt5": (), "indoor_planner": ()}
SOURCES = [
    path
    for top in ("plugin", "processing_provider", "indoorgml", "formats", "core")
    for path in (ROOT / top).rglob("*.py")
    if path.parent != ROOT / "core" / "covering" / "cells"  # an old path, which leads up to the new one
]


def place_of(module):
    """(rank, package)"""
    for rank, packages in enumerate(RANKS):
        for package in packages.split():
            if f"{module}.".startswith(f"{package}."):
                return rank, package
    raise AssertionError(module)


def test_imports_point_downwards():
    assert SOURCES
    for path in SOURCES:
        folder = path.relative_to(ROOT).parts[:-1]
        rank, package = place_of(".".join(folder))
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                target = place_of(".".join([*folder[: len(folder) - node.level + 1], node.module or ""]))
                assert target[0] > rank or target[1] == package, path
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                top = (getattr(node, "module", None) or node.names[0].name).split(".")[0]
                assert folder[0] in OUTSIDE.get(top, folder), path


def nodes(path, kind):
    return [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, kind)]


def test_an_algorithm_has_a_file_to_itself_and_imports_at_the_top():
    files = list((ROOT / "processing_provider" / "algorithms").glob("[a-z]*.py"))
    assert len(files) == len(ALGORITHMS) >= 17
    for path in files:
        assert all(node.col_offset <= 4 for node in nodes(path, (ast.Import, ast.ImportFrom))), path
    for path in SOURCES:
        assert not any("algorithms" in (node.module or "") for node in nodes(path, ast.ImportFrom)), path


def test_time_is_divided_by_name():
    calls = [(path, call) for path in SOURCES for call in nodes(path, ast.Call)]
    shares = [(path, call) for path, call in calls if getattr(call.func, "attr", "") in ("share", "afresh", "sparing")]
    assert len(shares) > 50
    for path, call in shares:
        numbers = [node.value for one in call.args for node in ast.walk(one) if isinstance(node, ast.Constant)]
        assert set(numbers) <= {1, None, "REPORT"}, (path, call.lineno)


def test_the_oracles_import_nothing_of_the_plugin():
    names = ", ".join(path.stem for path in (ROOT / "tests" / "oracles").glob("[a-z]*.py"))
    script = (
        f"import sys; sys.modules['indoor_planner'] = None; sys.path.insert(0, 'tests'); from oracles import {names}"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert "sight" in names and done.returncode == 0, done.stderr


def test_the_provider_loads_without_the_engines_packages():
    script = (
        "import sys; sys.modules.update(dict.fromkeys(['shapely', 'scipy', 'lxml', 'pulp', 'networkx']))\n"
        "from indoor_planner.processing_provider.provider import IndoorPlannerProvider\n"
        "from indoor_planner.processing_provider.framework.geos_clash import isolate_shapely\n"
        "provider = IndoorPlannerProvider(); provider.refreshAlgorithms()\n"
        "print(isolate_shapely(), len(provider.algorithms()))"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
        == f"True {len(ALGORITHMS)}\n"
    )


@pytest.mark.usefixtures("qgis")
def test_the_reference_is_current_and_every_parameter_has_help():
    done = subprocess.run([sys.executable, ROOT / "scripts" / "reference.py"], capture_output=True, encoding="utf-8")
    assert done.stdout == (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8"), "run 'make docs'"
    assert "|  |\n" not in done.stdout
