from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ..framework.algorithm import Algorithm
from ..framework.declare import POLYGONS, Parameter, advanced, flag, positive, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import common

if WHEN_RUN:
    from ...core.building.levels import LevelKey
    from ...core.covering.facets import building_facets
    from ..framework.run import Run
    from ..inputs.plan import read_plan
    from ..outputs.tables import POLYGON, Table
    from ..outputs.writing import write_layers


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
            *common.building(),
            positive("EDGE_LENGTH", "Edge length (m)", "Walls are split into equal parts no longer than this."),
            *advanced(
                flag(
                    "REFINE", "Refine the interior", "Adds inner points until no edge is over the edge length.", False
                ),
                common.doors_open(),
            ),
            sink("OUTPUT", "Triangles", "Fields: facet_id, room_id, name, level.", POLYGONS),
            QgsProcessingOutputNumber("COUNT", "Triangles made"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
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
