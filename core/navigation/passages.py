"""The ways from cell to cell: across open borders, through doors and between levels. None crosses a wall."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import shapely
from shapely import LineString, Point

from ..arrays import Floats
from ..building.model import Building
from ..covering.cells.adjacency import Opening, find_openings
from ..covering.cells.partition import Cell
from ..geometry.triangulation import triangulate
from ..shapes import ROUNDING, middle, parts
from .links import WALKING_SPEED, Link
from .network import Network
from .regions import Region, spots_at
from .ways import Corners


@dataclass(frozen=True)
class Passage:
    """`cells` are two indices, or one for a door to the outside, which has no `line`. The line's z is the floor's."""

    cells: tuple[int, ...]
    kind: str
    opening: Opening | None
    line: LineString | None = None
    length: float = 0.0
    seconds: float = 0.0


def find_passages(
    building: Building, cells: Sequence[Cell], points: Sequence[Point], links: Sequence[Link], check: Callable[[], None]
) -> Iterator[Passage]:
    """`points` has one inside each cell, where its lines end."""
    number_of = {level.key: number for number, level in enumerate(building.levels)}
    in_room, on_level = defaultdict(list), defaultdict(list)
    for index, cell in enumerate(cells):
        in_room[number_of[cell.level.key], cell.room_index].append(index)
        on_level[number_of[cell.level.key]].append(index)

    walks = lru_cache(64)(lambda index: _Walks(cells[index], points[index], check))

    def passage(
        pair: tuple[int, ...], ends: Sequence[Point], kind: str, opening: Opening | None, climb: float
    ) -> Passage:
        first, second = (walks(index).to(end) for index, end in zip(pair, ends))
        path = np.r_[first, second[::-1]]
        inner = path[1:-1][np.linalg.norm(np.diff(path[:-1], axis=0), axis=1) > ROUNDING]
        path = np.vstack([path[0], inner[np.linalg.norm(inner - path[-1], axis=1) > ROUNDING], path[-1]])
        line, size = LineString(path), float(np.linalg.norm(np.diff(path, axis=0), axis=1).sum())
        return Passage(pair, kind, opening, line, size, line.length / WALKING_SPEED + climb)

    for number, level in enumerate(building.levels):
        own = on_level[number]
        for opening in find_openings(
            level, [cells[one].polygon for one in own], [cells[one].room_index for one in own]
        ):
            check()
            pair, kind = tuple(own[index] for index in opening.polygons), "door" if opening.door else "open"
            yield passage(pair, _across(opening), kind, opening, 0) if len(pair) == 2 else Passage(pair, kind, opening)
    for link in links:
        check()
        below, above = (in_room[place] for place in zip(link.levels, link.rooms))
        shared = [
            (piece, (one, other))
            for one in below
            for other in above
            for piece in parts(cells[one].polygon & cells[other].polygon, 2)
        ]
        if shared:
            piece, pair = max(shared, key=lambda own: own[0].area)
            yield passage(pair, [middle(piece)] * 2, link.kind, None, link.seconds)


def _across(opening: Opening) -> list[Point]:
    """The middle of the opening, on either face of the wall."""
    near = opening.line.interpolate(0.5, normalized=True)
    if opening.door is None:
        return [near, near]
    first, second = opening.door.sides
    return [near, second.interpolate(first.project(near, normalized=True), normalized=True)]


class _Walks:
    """The shortest ways within a cell from one point."""

    def __init__(self, cell: Cell, start: Point, check: Callable[[], None]) -> None:
        self._cell, self._start, self._check = cell, start, check

    def to(self, goal: Point) -> Floats:
        """(n, 3)"""
        polygon, path = self._cell.polygon, shapely.get_coordinates([self._start, goal])
        if shapely.difference(LineString(path), polygon).length > 10 * ROUNDING:
            ends = np.array([path[0], shapely.shortest_line(polygon, goal).coords[0]])
            spots = spots_at([self._region], np.zeros(2, int), ends)
            for _, _, legs in self._network.paths(spots[:1], spots[1:], lambda _: np.zeros(1, int), True):
                path = np.vstack([path[0], legs[0].path[1:-1], path[1]])
        return np.c_[path, np.full(len(path), self._cell.level.elevation)]

    @cached_property
    def _region(self) -> Region:
        return Region(0, triangulate([self._cell.polygon]), self._cell.polygon)

    @cached_property
    def _network(self) -> Network:
        no_landings = spots_at([], np.zeros(0, int), np.zeros((0, 2)))
        return Network([self._region], [Corners(self._region.mesh, self._check)], no_landings, np.zeros(0), self._check)
