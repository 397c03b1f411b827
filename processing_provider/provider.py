"""The Processing provider."""

from __future__ import annotations

import inspect
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .framework.algorithm import Algorithm
from .framework.lifetime import Lifetime

#: As a job goes, for the menu and the manual. An algorithm that is not named here comes after these.
_ORDER = (
    *("importfloorplan", "importifc", "roomsfromlines", "roomsfromimage", "stacklevels", "checkfloorplan"),
    *("designcameras", "evaluatecameras", "calibratebeacons", "designbeacons"),
    *("placedevices", "placelandmarks", "placebeacons", "evaluatedevices", "evaluatelandmarks", "evaluatebeacons"),
    *("partition", "navigationgraph", "route", "triangulate"),
    *("exportindoorgml", "importindoorgml", "validateindoorgml"),
)


def _find_algorithms() -> tuple[type[Algorithm], ...]:
    """The class in each file of algorithms/."""
    found = []
    for file in pkgutil.iter_modules(algorithms.__path__, f"{algorithms.__name__}."):
        # Not by importlib: QGIS forgets a module when it unloads the plugin only if it has seen the import.
        classes = inspect.getmembers(__import__(file.name, fromlist=["__name__"]), inspect.isclass)
        found += [one for _, one in classes if issubclass(one, Algorithm) and one.__module__ == file.name]
    return tuple(sorted(found, key=lambda one: (*_ORDER, one.ID).index(one.ID)))


ALGORITHMS = _find_algorithms()


class _Identity(QgsProcessingProvider):
    """The provider without its algorithms."""

    def id(self) -> str:
        return "indoorplanner"

    def name(self) -> str:
        return "Indoor Planner"

    def icon(self) -> QIcon:
        return QIcon(str(Path(__file__).parents[1] / "plugin" / "icon.svg"))

    def loadAlgorithms(self) -> None:
        pass


class IndoorPlannerProvider(_Identity):
    def __init__(self) -> None:
        super().__init__()
        self._lifetime = Lifetime(_Identity())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm(self._lifetime))

    def end_runs(self) -> None:
        self._lifetime.end()
