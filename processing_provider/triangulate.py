from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from . import parameters
from .algorithm import Algorithm
from .declare import POLYGONS, Parameter, advanced, flag, positive, sink

if TYPE_CHECKING:
    from .run import Run


class Triangulate(Algorithm):
    """Cuts the free space of every level into constrained Delaunay triangles.

    No triangle crosses a wall. Rooms that are open to each other are cut as one, and a triangle names the room that
    holds its centre.
    """

    ID = "triangulate"
    TITLE = "Triangulate floors"
    GROUP = "Cells"
    TAGS = ("mesh", "delaunay", "facets", "triangles")

    def declare(self) -> list[Parameter]:
        return [
            *parameters.building(),
            positive("EDGE_LENGTH", "Edge length (m)", "Walls are split into equal parts no longer than this."),
            *advanced(
                flag(
                    "REFINE", "Refine the interior", "Adds inner points until no edge is over the edge length.", False
                ),
                parameters.doors_open(),
            ),
            sink("OUTPUT", "Triangles", "Fields: facet_id, room_id, name, level.", POLYGONS),
            QgsProcessingOutputNumber("COUNT", "Triangles made"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.building.levels import LevelKey
        from ..core.covering.facets import building_facets
        from .reading import read_plan
        from .tables import POLYGON, Table
        from .writing import write_layers

        plan = read_plan(run)
        edge_length = run.optional_number("EDGE_LENGTH") or math.inf
        inner_length = edge_length if run.flag("REFINE") else math.inf
        facets = building_facets(
            plan.building, edge_length, inner_length, run.flag("DOORS_OPEN"), run.stop.check_cancel
        )
        rows = (
            (polygon, number, room.id, room.name or None, level.key)
            for number, (level, room, polygon) in enumerate(facets, 1)
        )
        table = Table(POLYGON, {"facet_id": int, "room_id": int, "name": str, "level": LevelKey}, rows)
        return {**write_layers(run, plan, {"OUTPUT": table}), "COUNT": len(facets)}
