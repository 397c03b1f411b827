import ast
import subprocess
import sys

import pytest
from support.known_answers import ROOT

#: Top down. A package may import from its own rank's package and from those below.
RANKS = [
    "plugin",
    "processing_provider",
    "indoorgml formats",
    "core.checking",
    "core.navigation",
    "core.cells",
    "core.covering core.landmarks core.beacons",
    "core.optimize core.geometry core.building",
    "core",
]
OUTSIDE = {"qgis": ("plugin", "processing_provider"), "lxml": ("indoorgml",), "PyQt5": (), "indoor_planner": ()}
SOURCES = [
    path
    for top in ("plugin", "processing_provider", "indoorgml", "formats", "core")
    for path in (ROOT / top).rglob("*.py")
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


def test_the_provider_loads_without_the_engines_packages():
    script = (
        "import sys; sys.modules.update(dict.fromkeys(['shapely', 'scipy', 'lxml', 'pulp', 'networkx']))\n"
        "from indoor_planner.processing_provider.provider import IndoorPlannerProvider\n"
        "from indoor_planner.processing_provider.framework.geos_clash import isolate_shapely\n"
        "provider = IndoorPlannerProvider(); provider.refreshAlgorithms()\n"
        "print(isolate_shapely(), len(provider.algorithms()))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "True 17\n"


@pytest.mark.usefixtures("qgis")
def test_the_reference_is_current_and_every_parameter_has_help():
    done = subprocess.run([sys.executable, ROOT / "scripts" / "reference.py"], capture_output=True, encoding="utf-8")
    assert done.stdout == (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8"), "run 'make docs'"
    assert "|  |\n" not in done.stdout
