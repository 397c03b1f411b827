"""The floor cut along a grid, room by room, so that the smallest room has a cell of its own."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from ..arrays import Bools, Floats, Shapes, leftwards, length
from ..building.goal import Rules
from ..building.model import Building, Level
from ..shapes import ROUNDING, parts
from .barriers import mountable_edges
from .raster import Grid

#: Metres. How far new beacons stay from walls and forbidden areas.
CLEARANCE = 0.05

_CORNER_INSET = 0.01
_SHARP = 0.3  # metres by which a corner must stand out from its outline


@dataclass(frozen=True)
class Cells:
    """xy: (n, 2) a point inside each. bounds: (n, 4). shapes: the polygon, or None for a whole square."""

    xy: Floats
    areas: Floats
    bounds: Floats
    shapes: Shapes

    @property
    def is_whole(self) -> Bools:
        return shapely.is_missing(self.shapes)


def cut(polygon: Polygon, corner: tuple[float, float], size: float) -> Cells:
    grid = Grid.over([polygon], corner, size)
    on_edge = grid.cut_by(polygon)
    whole, pixels = np.argwhere(grid.centred_in(polygon) & ~on_edge), np.argwhere(on_edge)
    pieces = shapely.get_parts(shapely.intersection(grid.boxes(pixels, pixels), polygon))
    pieces = pieces[shapely.area(pieces) > ROUNDING * shapely.length(pieces)]
    points = shapely.centroid(pieces)
    outside = ~shapely.contains(pieces, points)
    points[outside] = shapely.point_on_surface(pieces[outside])
    return Cells(
        np.r_[grid.centres(whole), shapely.get_coordinates(points)],
        np.r_[np.full(len(whole), size**2), shapely.area(pieces)],
        np.r_[np.c_[grid.centres(whole - 0.5), grid.centres(whole + 0.5)], shapely.bounds(pieces).reshape(-1, 4)],
        np.r_[np.full(len(whole), None), pieces],
    )


def together(several: Sequence[Cells]) -> Cells:
    return Cells(*(np.concatenate([getattr(one, name) for one in several]) for name in Cells.__annotations__))


def inner_corners(polygon: Polygon, inset: float = _CORNER_INSET) -> Floats:
    """(n, 2) points just inside the corners. A curved wall gives one every few metres."""
    inner = polygon.buffer(-inset, join_style="mitre") if inset else polygon
    rings = shapely.get_rings(shapely.get_parts(inner.simplify(_SHARP)))
    return np.unique(shapely.get_coordinates(rings), axis=0)


def ceiling_mounts(building: Building, level: Level, rules: Rules, pitch: float, check: Callable[[], None]) -> Floats:
    """(n, 2) grid points, and the corners, which small rooms need to keep their beacons apart."""
    barred = shapely.union_all([Polygon(), *rules.forbidden])
    found = [np.zeros((0, 2))]
    for room in level.rooms:
        check()
        allowed = room.polygon - barred if room.polygon.intersects(barred) else room.polygon
        for piece in parts(allowed.buffer(-CLEARANCE, join_style="mitre"), 2):
            cells = cut(piece, building.corner, pitch)
            # In a corridor narrower than the grid every cell is small.
            large = cells.areas >= 0.4 * min(pitch, 2 * piece.area / piece.length) * pitch
            found += [cells.xy[large | (cells.areas == cells.areas.max(initial=0))], inner_corners(piece, 0)]
    return np.concatenate(found)


def wall_mounts(level: Level, rules: Rules, pitch: float, height: float) -> Floats:
    """(n, 2) points along the walls that reach this height, just inside the rooms."""
    edges = mountable_edges(level, height)
    along = edges[:, 1] - edges[:, 0]
    sizes = length(along)
    # Distances run on from edge to edge, so that a curve of many short edges gets no more than a straight wall.
    before = np.cumsum(sizes) - sizes
    stations = np.arange(pitch / 2, sizes.sum(), pitch)
    edge = np.searchsorted(before, stations, side="right") - 1
    ends = np.flatnonzero(sizes > 2 * _SHARP)
    stations = np.r_[stations - before[edge], np.full(len(ends), 2 * CLEARANCE), sizes[ends] - 2 * CLEARANCE]
    edge = np.r_[edge, ends, ends]
    direction = along[edge] / sizes[edge, None]
    xy = edges[edge, 0] + stations[:, None] * direction + CLEARANCE * leftwards(direction)
    inner = shapely.buffer([room.polygon for room in level.rooms], -0.9 * CLEARANCE, join_style="mitre")
    points = shapely.points(xy)
    allowed = np.zeros(len(xy), bool)
    allowed[shapely.STRtree(points).query(inner, "contains")[1]] = True
    allowed[shapely.STRtree(rules.forbidden).query(points, "dwithin", distance=CLEARANCE)[0]] = False
    return xy[allowed]
