from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ..framework.algorithm import Algorithm
from ..framework.declare import Parameter, described
from ..framework.late_imports import WHEN_RUN
from ..inputs.projections import Projection
from ..outputs.places import Place
from ..parameters import common

if WHEN_RUN:
    from ...formats.floor_plan import read_floor_plan, unpacked_files
    from ..framework.run import Run
    from ..outputs.plan_layers import write_plan


class ImportFloorPlan(Algorithm):
    """Makes rooms, doors and walls from IMDF or from OpenStreetMap indoor data, in longitude and latitude.

    The three layers go straight into the other algorithms.
    """

    ID = "importfloorplan"
    TITLE = "Import IMDF or OpenStreetMap"
    GROUP = "Plans"
    TAGS = ("imdf", "osm", "openstreetmap", "pbf", "geojson", "indoor", "apple", "read")

    def declare(self) -> list[Parameter]:
        kinds = "Floor plans (*.zip *.imdf *.osm *.pbf *.geojson *.json);;All (*)"
        return [
            described(
                QgsProcessingParameterFile("INPUT", "Floor plan", fileFilter=kinds),
                "IMDF as a ZIP, a folder or its unit.geojson; OpenStreetMap as .osm, .pbf or GeoJSON. Up to 200 MB.",
            ),
            *common.plan_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        path = Path(self.parameterAsFile(run.values, "INPUT", run.context))
        layers = read_floor_plan(path, run.notes, run.stop.check_cancel)
        run.used += [Place("INPUT", Path(one)) for one in unpacked_files(path).values()]
        return write_plan(run, layers, Projection.of("EPSG:4326"))
