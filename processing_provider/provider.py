"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .check_floor_plan import CheckFloorPlan
from .evaluate_beacons import EvaluateBeacons
from .evaluate_devices import EvaluateDevices
from .evaluate_landmarks import EvaluateLandmarks
from .export_indoorgml import ExportIndoorGml
from .import_floor_plan import ImportFloorPlan
from .import_indoorgml import ImportIndoorGml
from .lifetime import Lifetime
from .navigation_graph import NavigationGraph
from .partition import Partition
from .place_beacons import PlaceBeacons
from .place_devices import PlaceDevices
from .place_landmarks import PlaceLandmarks
from .rooms_from_image import RoomsFromImage
from .rooms_from_lines import RoomsFromLines
from .route import Route
from .triangulate import Triangulate
from .validate_indoorgml import ValidateIndoorGml

ALGORITHMS = (
    ImportFloorPlan,
    RoomsFromLines,
    RoomsFromImage,
    CheckFloorPlan,
    PlaceDevices,
    PlaceLandmarks,
    PlaceBeacons,
    EvaluateDevices,
    EvaluateLandmarks,
    EvaluateBeacons,
    Partition,
    NavigationGraph,
    Route,
    Triangulate,
    ExportIndoorGml,
    ImportIndoorGml,
    ValidateIndoorGml,
)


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
