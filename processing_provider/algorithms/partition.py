from __future__ import annotations

import math
from typing import Any

from ...core.messages import Message
from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, POLYGONS, Parameter, advanced, flag, positive, sink, whole
from ..framework.late_imports import WHEN_RUN
from ..parameters import common

if WHEN_RUN:
    from ...core.cells.partition import Rule, partition
    from ..framework.placing import search, write_result
    from ..framework.run import Run
    from ..inputs.plan import read_plan
    from ..outputs.cell_layers import cell_table, partition_tables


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
        plan = read_plan(run)
        reach, budget = run.optional_number("RANGE") or math.inf, run.optional_whole("BUDGET")
        rule = Rule(run.flag("CONVEX"), run.flag("VISIBILITY"), reach, budget, run.optional_number("EDGE_LENGTH"))
        result = search(run, plan, partition, rule, cell_table)
        return write_result(run, plan, result, partition_tables(run, plan, result), noun=Message("Cells"))
