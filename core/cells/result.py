"""Cells, and what is known of their number."""

from __future__ import annotations

from dataclasses import dataclass

from shapely import Point, Polygon

from ..building.goal import SAME_SHARE, Gap
from ..building.model import Level, Room
from ..building.result import Result


@dataclass(frozen=True)
class Cell:
    """`room_index` is the room's place among its level's rooms."""

    level: Level
    room_index: int
    polygon: Polygon
    seed: Point

    @property
    def room(self) -> Room:
        return self.level.rooms[self.room_index]


@dataclass(frozen=True)
class Partition(Result):
    """Its positions are the cuts and seeds."""

    cells: tuple[Cell, ...]
    coverage: float
    lower_bound: int | None
    holds_anywhere: bool
    coverage_bound: float | None = None
    gaps: tuple[Gap, ...] = ()

    @property
    def count(self) -> int:
        return len(self.cells)

    @property
    def falls_short(self) -> bool:
        return self.lower_bound is not None and self.coverage < 1 - SAME_SHARE
