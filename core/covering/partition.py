"""A building cut into convex cells, room by room."""

from __future__ import annotations

import math
from dataclasses import dataclass

from shapely import Polygon

from ..building.model import Building, Level, Room
from ..geometry.triangulation import check_facet_count, triangulate
from ..optimize.solver import Solver, improve_all
from ..optimize.stop import Stop
from .convex_cells import ConvexCells
from .convexity import is_convex
from .diagonals import outlines


@dataclass(frozen=True)
class Cell:
    """`room_index` is the room's place among its level's rooms."""

    level: Level
    room_index: int
    polygon: Polygon

    @property
    def room(self) -> Room:
        return self.level.rooms[self.room_index]


@dataclass(frozen=True)
class Partition:
    """`lower_bound` holds for cells made of the triangles tried, and for all if `bound_holds_anywhere`."""

    cells: tuple[Cell, ...]
    coverage: float
    lower_bound: int
    bound_holds_anywhere: bool


def partition(
    building: Building, edge_length: float = math.inf, stop: Stop | None = None, solver: Solver | None = None
) -> Partition:
    """Walls longer than `edge_length` are split first, which gives the cuts more places to end."""
    stop, solver = stop or Stop(), solver or Solver()
    rooms = [(level, index, room.polygon) for level in building.levels for index, room in enumerate(level.rooms)]
    to_cut = {number: polygon for number, (_, _, polygon) in enumerate(rooms) if not is_convex(polygon)}
    check_facet_count(sum(polygon.length for polygon in to_cut.values()) / edge_length, "give a longer EDGE_LENGTH")
    searches = {
        number: ConvexCells(triangulate([polygon], (), edge_length, stop.check_cancel), solver)
        for number, polygon in to_cut.items()
    }
    improve_all(list(searches.values()), stop.share(0.9))

    cells = []
    for number, (level, index, polygon) in enumerate(rooms):
        search = searches.get(number)
        rings = outlines(search.mesh, search.labels).values() if search else ()
        polygons = [Polygon(search.mesh.vertices[ring]) for ring in rings] if search else [polygon]
        cells += [Cell(level, index, piece) for piece in polygons]
    return Partition(
        tuple(cells),
        min(1.0, round(sum(cell.polygon.area for cell in cells) / sum(polygon.area for _, _, polygon in rooms), 9)),
        len(rooms) - len(searches) + sum(search.bound for search in searches.values()),
        # A room that is not convex needs two cells, however it is cut.
        all(search.bound <= 2 for search in searches.values()),
    )
