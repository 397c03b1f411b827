from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFileDestination

from ..core.errors import InputError
from . import parameters
from .algorithm import Algorithm
from .declare import Parameter, advanced, choice, described

if TYPE_CHECKING:
    from .run import Run

_CELLS_ONLY, _ROOMS_ONLY = 1, 2
_SOLIDS = 0


class ExportIndoorGml(Algorithm):
    """Writes the rooms and their convex cells as IndoorGML 1.0.3.

    Each room and cell is a CellSpace with a State. Each door, open edge and cut is a CellSpaceBoundary with a
    Transition. InterLayerConnections join each room to its cells.
    """

    ID = "exportindoorgml"
    TITLE = "Export IndoorGML"
    GROUP = "IndoorGML"
    TAGS = ("ogc", "gml", "cellspace", "write")
    PACKAGES = (*Algorithm.PACKAGES, "lxml")

    def declare(self) -> list[Parameter]:
        return [
            *parameters.building(),
            choice(
                "CONTENT",
                "Content",
                "Some validators report a room and its cells as overlapping; write one of the two for those.",
                ["Rooms and their cells", "Cells only", "Rooms only"],
            ),
            choice("GEOMETRY", "Geometry", "Solids reach from floor to ceiling. GDAL reads only 2D.", ["Solids", "2D"]),
            *advanced(
                described(
                    QgsProcessingParameterCrs("CRS", "CRS of the file", optional=True),
                    "A projected CRS in metres. Left empty: that of the rooms if it is one, else their UTM zone.",
                )
            ),
            *parameters.solving(),
            described(
                QgsProcessingParameterFileDestination("OUTPUT", "IndoorGML", "IndoorGML files (*.gml *.xml)"),
                "An existing file is replaced only once the new one is whole.",
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np
        import shapely

        from ..core.covering.cells.partition import partition
        from ..indoorgml.from_building import document_of
        from ..indoorgml.writer import write
        from .frame import SCALE_TOLERANCE
        from .reading import read_plan

        solver, plan, content = run.solver(), read_plan(run), run.whole("CONTENT")
        to_file, srs_name = plan.frame.metric_output(self.parameterAsCrs(run.values, "CRS", run.context))
        scale = math.dist(*to_file(np.array([(0.0, 0.0), (1.0, 1.0)]))) / math.sqrt(2)
        if abs(scale - 1) > SCALE_TOLERANCE:
            run.notes.warn(
                f"Lengths in {srs_name} are {scale:.2f} times the true ones here: a local CRS would serve better"
            )
        cells = () if content == _ROOMS_ONLY else partition(plan.building, stop=run.stop, solver=solver).cells
        document = document_of(
            plan.building, cells, content != _CELLS_ONLY, lambda shape: shapely.transform(shape, to_file), srs_name
        )
        path = self.parameterAsFileOutput(run.values, "OUTPUT", run.context)
        try:
            write(document, Path(path), run.whole("GEOMETRY") == _SOLIDS, run.notes, run.stop.check_cancel)
        except OSError as error:
            raise InputError(
                f"OUTPUT cannot be written to '{path}' ({error.strerror}): choose another place."
            ) from None
        for layer in document.layers:
            run.notes.info(f"{layer.name}: wrote {len(layer.cells):,} cells and {len(layer.boundaries):,} boundaries")
        run.notes.info(f"Coordinates are metres{f' in {srs_name}' if srs_name else ', with no CRS'}")
        return {"OUTPUT": path}
