"""The stable names for scripts that run without QGIS. Geometry is shapely's, in metres near the origin."""

from __future__ import annotations

from pathlib import Path

from .core.beacons.calibration.calibrate import Calibration
from .core.beacons.calibration.calibrate import calibrate as calibrate_beacons
from .core.beacons.calibration.readings import Scan
from .core.beacons.design.design import BeaconDesign
from .core.beacons.design.design import design as design_beacons
from .core.beacons.design.request import DesignRequest as BeaconDesignRequest
from .core.beacons.placement import BeaconPlan
from .core.beacons.placement import evaluate as evaluate_beacons
from .core.beacons.placement import place as place_beacons
from .core.beacons.request import Method as BeaconMethod
from .core.beacons.request import Model as RadioModel
from .core.beacons.request import Radio
from .core.beacons.request import Request as BeaconRequest
from .core.building.build import BuildingOptions, build
from .core.building.model import Building, Feature, SharedEdges
from .core.building.result import Result
from .core.building.scope import Extent, Scope
from .core.cameras.catalogue import Model as CameraModel
from .core.cameras.design import design as design_cameras
from .core.cameras.design import evaluate as evaluate_cameras
from .core.cameras.request import Request as CameraRequest
from .core.cameras.result import Design as CameraDesign
from .core.cells.partition import partition
from .core.cells.result import Partition
from .core.cells.rule import Rule as CellRule
from .core.checking.problems import check_plan
from .core.checking.summary import summarise as summarise_plan
from .core.covering.evaluation import evaluate as evaluate_devices
from .core.covering.facets import building_facets as triangulate
from .core.covering.placement import Placement
from .core.covering.placement import place as place_devices
from .core.covering.request import Method as DeviceMethod
from .core.covering.request import Mount, Sensor
from .core.covering.request import Request as DeviceRequest
from .core.errors import Cancelled, InputError
from .core.landmarks.placement import LandmarkPlan
from .core.landmarks.placement import evaluate as evaluate_landmarks
from .core.landmarks.placement import place as place_landmarks
from .core.landmarks.request import Camera as RobotCamera
from .core.landmarks.request import Request as LandmarkRequest
from .core.landmarks.request import Shape as ViewShape
from .core.navigation.graph import navigation_graph
from .core.navigation.routes import Pairing, find_routes
from .core.navigation.routes import Request as RouteRequest
from .core.notes import Notes
from .core.optimize.solver import Solver
from .core.optimize.stop import Stop
from .formats.layers import Layers
from .formats.line_work import Tracing, rooms_from_lines
from .indoorgml.files import read_indoorgml, validate_indoorgml
from .indoorgml.from_building import Options as ExportOptions
from .indoorgml.from_building import document_of
from .indoorgml.writer import Version as IndoorGmlVersion
from .indoorgml.writer import write as write_indoorgml

__all__ = [  # noqa: RUF022
    "build", "Building", "BuildingOptions", "Feature", "SharedEdges", "check_plan", "summarise_plan",
    "read_floor_plan", "rooms_from_lines", "Layers", "Tracing",
    "Stop", "Solver", "Notes", "Result", "InputError", "Cancelled",
    "design_cameras", "evaluate_cameras", "CameraRequest", "CameraModel", "CameraDesign", "Scope", "Extent",
    "place_devices", "evaluate_devices", "DeviceRequest", "Sensor", "Mount", "DeviceMethod", "Placement",
    "place_landmarks", "evaluate_landmarks", "LandmarkRequest", "RobotCamera", "ViewShape", "LandmarkPlan",
    "place_beacons", "evaluate_beacons", "BeaconRequest", "Radio", "RadioModel", "BeaconMethod", "BeaconPlan",
    "design_beacons", "BeaconDesignRequest", "BeaconDesign", "calibrate_beacons", "Scan", "Calibration",
    "partition", "CellRule", "Partition", "triangulate",
    "navigation_graph", "find_routes", "RouteRequest", "Pairing",
    "document_of", "write_indoorgml", "ExportOptions", "IndoorGmlVersion",
    "read_indoorgml", "read_indoorgml_plan", "validate_indoorgml",
]  # fmt: skip


def read_floor_plan(path: Path | str, notes: Notes | None = None) -> Layers:
    """IMDF or OpenStreetMap, in longitude and latitude. Of all these names, it alone needs GDAL."""
    from .formats import floor_plan

    return floor_plan.read_floor_plan(Path(path), notes or Notes())


def read_indoorgml_plan(path: Path | str, notes: Notes | None = None) -> Layers:
    """Its rooms, doors and links, and its obstacles as walls."""
    rows = read_indoorgml(path, notes)
    return Layers.of_cells(rows["CELLS"], rows["DOORS"], rows["OUT_LINKS"])
