from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, POLYGONS, Parameter, advanced, choice, described, layer
from ..framework.late_imports import WHEN_RUN
from ..parameters import common

if WHEN_RUN:
    import numpy as np

    from ...core.cells.partition import partition
    from ...core.navigation.given_cells import fitted_cells
    from ...indoorgml.from_building import DEVICE_NUMBERS, Options, document_of
    from ...indoorgml.writer import Version, write
    from ..framework.run import Run
    from ..inputs.features import turned
    from ..inputs.frame import SCALE_TOLERANCE
    from ..inputs.plan import read_devices, read_layer, read_plan
    from ..outputs.delivery import Delivery, writing

_CELLS_ONLY, _ROOMS_ONLY = 1, 2
_SOLIDS = 0
#: A search that is capped by steps, and not by the clock, makes the same input give the same bytes.
_ITERATIONS = 200
#: Times the time that reading took: making the document and writing it cannot be cut short.
_FILE_RESERVE = 4


class ExportIndoorGml(Algorithm):
    """Writes the rooms, their convex cells and placed devices as IndoorGML, with the navigation module.

    Each room and cell is a space with a State. Each door, open edge and cut is a boundary with a Transition, and
    stairs and lifts have Transitions between levels. Each kind of device is a SENSOR layer, tied to the rooms.
    """

    ID = "exportindoorgml"
    TITLE = "Export IndoorGML"
    GROUP = "IndoorGML"
    TAGS = ("ogc", "gml", "cellspace", "write")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            choice(
                "CONTENT",
                "Content",
                "Some validators report a room and its cells as overlapping; write one of the two for those.",
                ["Rooms and their cells", "Cells only", "Rooms only"],
            ),
            layer("CELLS", "Cells", "Polygons that tile the rooms. Empty: a convex partition is made.", [POLYGONS]),
            described(
                QgsProcessingParameterMultipleLayers("DEVICES", "Devices", POINTS, optional=True),
                "Layers of placed cameras, landmarks or beacons: points with a level and a 'kind'.",
            ),
            choice("VERSION", "Version", "1.1 also gives each cell a level element.", ["1.0.3", "1.1"]),
            choice("GEOMETRY", "Geometry", "Solids reach from floor to ceiling. GDAL reads only 2D.", ["Solids", "2D"]),
            *advanced(
                described(
                    QgsProcessingParameterCrs("CRS", "CRS of the file", optional=True),
                    "A projected CRS in metres. Left empty: that of the rooms if it is one, else their UTM zone.",
                )
            ),
            *common.solving(),
            described(
                QgsProcessingParameterFileDestination("OUTPUT", "IndoorGML", "IndoorGML files (*.gml *.xml)"),
                "An existing file is replaced only once the new one is whole.",
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        solver, plan, content = run.solver(), read_plan(run), run.whole("CONTENT")
        to_file, crs = plan.frame.metric_output(run.projection("CRS"))
        srs_name = crs.authid or None
        scale = math.dist(*to_file(np.array([(0.0, 0.0), (1.0, 1.0)]))) / math.sqrt(2)
        if abs(scale - 1) > SCALE_TOLERANCE:
            run.notes.warn(
                "Lengths in {srs_name} are {scale:.2f} times the true ones here: a local CRS would serve better",
                srs_name=srs_name,
                scale=scale,
            )
        given = read_layer(run, plan.frame, "CELLS") if run.has("CELLS") else plan.subspaces
        if content == _ROOMS_ONLY:
            cells = []
        elif given or run.has("CELLS"):
            cells = fitted_cells(plan.building, given, run.notes)
        else:
            stop = replace(run.stop.sparing(_FILE_RESERVE), iterations=run.stop.iterations or _ITERATIONS)
            cells = list(partition(plan.building, None, stop, solver, run.progress).cells)
        options = Options(
            content != _CELLS_ONLY, run.whole("GEOMETRY") == _SOLIDS, to_file, srs_name, run.stop.check_cancel
        )
        frame, devices = plan.frame, read_devices(run, plan.frame, DEVICE_NUMBERS)
        devices = turned(devices, frame, frame.north, partial(frame.north_of, crs))
        document, file = document_of(plan.building, cells, devices, options, run.notes), run.files["OUTPUT"]
        with Delivery(run.used) as delivery:
            with writing(file):
                write(document, delivery.draft(file), Version(run.whole("VERSION")), run.notes, run.stop.check_cancel)
            delivery.deliver()
        for own in document.layers:
            run.notes.info(
                "{name}: wrote {states:,} States and {transitions:,} Transitions",
                name=own.name,
                states=len(own.states),
                transitions=len(own.transitions),
            )
        if srs_name:
            run.notes.info("Coordinates are metres in {crs}", crs=srs_name)
        else:
            run.notes.info("Coordinates are metres, with no CRS")
        return {"OUTPUT": str(file.path)}
