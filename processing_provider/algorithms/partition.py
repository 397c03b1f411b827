from __future__ import annotations

import math
from typing import Any

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, POLYGONS, Parameter, advanced, flag, positive, sink, whole
from ..framework.late_imports import WHEN_RUN
from ..parameters import common

if WHEN_RUN:
    from ...core.building.levels import LevelKey
    from ...core.cells.partition import Rule, partition
    from ..framework.placing import summary
    from ..framework.run import Run
    from ..inputs.plan import read_plan
    from ..outputs.read_back import read_back
    from ..outputs.tables import POINT, POLYGON, Table
    from ..outputs.writing import write_layers


class Partition(Algorithm):
    """Cuts every room into few cells, which tile it without gaps or overlaps: convex ones, or ones that lie within
    sight or range of a seed point.

    A dent of up to 1 cm counts as convex, so surveyed rectangles stay whole. With a budget, the cells hold as much
    floor as they can.
    """

    ID = "partition"
    TITLE = "Partition into cells"
    GROUP = "Cells"
    TAGS = ("convex", "decomposition", "subspacing", "cells")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            flag("CONVEX", "Convex cells", "A convex cell is also in sight from every point of it.", True),
            flag("VISIBILITY", "In sight of a seed", "Each cell's seed sees all of it.", False),
            positive("RANGE", "Range (m)", "Each cell lies within this distance of its seed. Empty means no limit."),
            whole("BUDGET", "Budget (cells)", "At most this many cells, holding as much floor as they can."),
            *advanced(
                positive(
                    "EDGE_LENGTH",
                    "Edge length (m)",
                    "Lets cuts also end at points this far apart along the walls. They get shorter, but seldom fewer.",
                )
            ),
            *common.solving(),
            sink("OUTPUT", "Cells", "Fields: cell_id, room_id (the feature id in INPUT), name, level.", POLYGONS),
            sink(
                "SEEDS",
                "Seeds",
                "The point in each cell that sight and range are from. Fields: cell_id, level.",
                POINTS,
                True,
            ),
            *common.placing_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        solver, plan = run.solver(), read_plan(run)
        reach, budget = run.optional_number("RANGE") or math.inf, run.optional_whole("BUDGET")
        rule = Rule(run.flag("CONVEX"), run.flag("VISIBILITY"), reach, budget, run.optional_number("EDGE_LENGTH"))
        result = partition(
            plan.building,
            rule,
            run.stop,
            solver,
            run.progress,
            lambda cells: read_back(run, plan, Table(POLYGON, {}, [(cell.polygon,) for cell in cells])),
        )
        rows = (
            (cell.polygon, number, cell.room.id, cell.room.name or None, cell.level.key)
            for number, cell in enumerate(result.cells, 1)
        )
        table = Table(POLYGON, {"cell_id": int, "room_id": int, "name": str, "level": LevelKey}, rows)
        seeds = ((cell.seed, number, cell.level.key) for number, cell in enumerate(result.cells, 1))
        tables = {"OUTPUT": table, "SEEDS": Table(POINT, {"cell_id": int, "level": LevelKey}, seeds)}
        report, results = summary(result, "anywhere" if result.bound_holds_anywhere else "candidates", noun="Cells")
        return write_layers(run, plan, tables, report) | results
