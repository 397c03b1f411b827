"""Cells, and what is known of their number."""

from __future__ import annotations

from dataclasses import dataclass

from shapely import Point, Polygon

from ..building.goal import SAME_SHARE, meets_bound
from ..building.model import Level, Room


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
class Partition:
    """The bounds hold for the cuts and seeds tried, and for all if `bound_holds_anywhere`.

    Under a budget there is a `coverage_bound` in place of the `lower_bound`.
    """

    cells: tuple[Cell, ...]
    coverage: float
    lower_bound: int | None
    bound_holds_anywhere: bool
    coverage_bound: float | None = None

    @property
    def count(self) -> int:
        return len(self.cells)

    @property
    def is_optimal(self) -> bool:
        is_short = self.lower_bound is not None and self.coverage < 1 - SAME_SHARE
        return meets_bound(self.count, self.lower_bound, self.coverage, self.coverage_bound) and not is_short
