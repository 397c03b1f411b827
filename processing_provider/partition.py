from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from . import parameters
from .algorithm import Algorithm
from .declare import POLYGONS, Parameter, advanced, positive, sink

if TYPE_CHECKING:
    from .run import Run


class Partition(Algorithm):
    """Cuts every room into few convex cells, which tile it without gaps or overlaps.

    A dent of up to 1 cm counts as convex, so surveyed rectangles stay whole. Cuts run from corner to corner.
    """

    ID = "partition"
    TITLE = "Partition into convex cells"
    GROUP = "Cells"
    TAGS = ("convex", "decomposition", "subspacing", "cells")

    def declare(self) -> list[Parameter]:
        return [
            *parameters.building(),
            *advanced(
                positive(
                    "EDGE_LENGTH",
                    "Edge length (m)",
                    "Lets cuts also end at points this far apart along the walls. They get shorter, but seldom fewer.",
                )
            ),
            *parameters.solving(),
            sink(
                "OUTPUT", "Convex cells", "Fields: cell_id, room_id (the feature id in INPUT), name, level.", POLYGONS
            ),
            *parameters.solving_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.building.levels import LevelKey
        from ..core.covering.partition import partition
        from .reading import read_plan
        from .writing import POLYGON, Table, write_layers

        solver, plan = run.solver(), read_plan(run)
        result = partition(plan.building, run.optional_number("EDGE_LENGTH") or math.inf, run.stop, solver)
        rows = (
            (cell.polygon, number, cell.room.id, cell.room.name or None, cell.level.key)
            for number, cell in enumerate(result.cells, 1)
        )
        table = Table(POLYGON, {"cell_id": int, "room_id": int, "name": str, "level": LevelKey}, rows)
        return {
            **write_layers(run, plan, {"OUTPUT": table}),
            "COUNT": len(result.cells),
            "COVERAGE": result.coverage,
            "LOWER_BOUND": result.lower_bound,
            "BOUND_SCOPE": "anywhere" if result.bound_holds_anywhere else "candidates",
            "OPTIMAL": len(result.cells) == result.lower_bound,
        }
