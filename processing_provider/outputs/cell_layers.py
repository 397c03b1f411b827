"""A partition as output layers."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.building.levels import LevelKey
from ...core.cells.result import Cell, Partition
from ..framework.run import Run
from ..inputs.plan import Plan
from .tables import POINT, POLYGON, Table


def partition_tables(run: Run, plan: Plan, result: Partition) -> dict[str, Table]:
    seeds = ((cell.seed, number, cell.level.key) for number, cell in enumerate(result.cells, 1))
    return {
        "OUTPUT": cell_table(run, plan, result.cells),
        "SEEDS": Table(POINT, {"cell_id": int, "level": LevelKey}, seeds),
    }


def cell_table(run: Run, plan: Plan, cells: Sequence[Cell]) -> Table:
    rows = (
        (cell.polygon, number, cell.room.id, cell.room.name or None, cell.level.key)
        for number, cell in enumerate(cells, 1)
    )
    return Table(POLYGON, {"cell_id": int, "room_id": int, "name": str, "level": LevelKey}, rows)
