"""The stretches of the rooms' edges that are glass, or low, because a feature of WALLS says so."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Geometry, STRtree

from ..arrays import Floats, cross, dot, groups, length, unit
from ..building.model import Wall
from ..building.rooms import SLIVER, SNAP
from ..shapes import ROUNDING, edges, parts, subtract

_PARALLEL = np.cos(np.radians(10))
_MOSTLY = 0.9  # of a polygon's area
_PANE = 0.15  # metres; thinner glass is a wall, wherever it is drawn
_WALL_END = 0.5  # metres


def find_windows(sides: Floats, walls: Sequence[Wall], pieces: STRtree, enclosures: STRtree) -> tuple[Floats, Floats]:
    """The (n, 2, 2) sides cut into those stretches along which one of the walls stands, and the rest.

    Each side has one of the `pieces` of floor on its left. A polygon within one of the `enclosures` is furniture, and
    says nothing of the wall behind it.
    """
    tree, spans = STRtree(shapely.linestrings(sides)), [np.zeros((0, 3))]
    for wall in walls:
        spans.append(_along(sides, tree, edges(parts(wall.geometry, 1))[0], pieces))
        for polygon in parts(wall.geometry, 2):
            if wall.is_transparent and 2 * polygon.area / polygon.length < _PANE:
                faces = [polygon]
            elif _is_furniture(polygon, enclosures):
                continue
            else:
                faces = parts(subtract(polygon, pieces.geometries[pieces.query(polygon, "intersects")]), 2)
            spans += [_without_ends(_along(sides, tree, edges(faces)[0], pieces), polygon, sides, pieces)]
            spans += [_within(sides, tree, polygon)]
    return _cut(sides, np.concatenate(spans))


def _is_furniture(polygon: Geometry, enclosures: STRtree) -> bool:
    near = enclosures.geometries[enclosures.query(polygon, "intersects")]
    return bool((shapely.area(shapely.intersection(near, polygon)) > _MOSTLY * polygon.area).any())


def _along(sides: Floats, tree: STRtree, lines: Floats, pieces: STRtree) -> Floats:
    """Rows of a side and two distances along it, where a line lies on it or in the gap behind it."""
    line, side = tree.query(shapely.linestrings(lines), "dwithin", distance=SLIVER)
    start, way = sides[side, 0], sides[side, 1] - sides[side, 0]
    along, offsets = unit(way), lines[line] - start[:, None]
    spans = np.sort(dot(along[:, None], offsets).clip(0, length(way)[:, None]), axis=1)
    middles = start + along * spans.mean(axis=1)[:, None]
    across = shapely.shortest_line(shapely.linestrings(lines[line]), shapely.points(middles))
    gaps = shapely.get_coordinates(across)[::2] - middles
    depth, probes = cross(along, gaps), shapely.linestrings(np.stack([middles + 0.1 * gaps, middles + 0.9 * gaps], 1))
    is_behind = (depth < 0) & (depth > -SLIVER)
    is_behind[pieces.query(probes, "intersects")[0]] = False
    is_parallel = np.abs(dot(along, unit(lines[line, 1] - lines[line, 0]))) > _PARALLEL
    wanted = is_parallel & (np.ptp(spans, axis=1) > ROUNDING) & (is_behind | (np.abs(depth) <= SNAP))
    return np.c_[side, spans][wanted]


def _without_ends(spans: Floats, polygon: Geometry, sides: Floats, pieces: STRtree) -> Floats:
    """A long wall that only ends at a room is not that room's wall."""
    if not len(spans) or polygon.length < 4 * _WALL_END:
        return spans
    own = sides[spans[:, 0].astype(int)]
    inside = own.mean(axis=1) + unit(own[:, 1] - own[:, 0])[:, ::-1] * (-SNAP, SNAP)
    piece = pieces.nearest(shapely.points(inside))
    return spans[np.bincount(piece, spans[:, 2] - spans[:, 1])[piece] > _WALL_END]


def _within(sides: Floats, tree: STRtree, polygon: Geometry) -> Floats:
    """Likewise, where sides run through a polygon and not along its edge."""
    found = [
        (side, *sorted(length(shapely.get_coordinates(line)[[0, -1]] - sides[side, 0])))
        for side in tree.query(polygon, "intersects")
        for line in parts(tree.geometries[side] & polygon, 1)
        if polygon.boundary.distance(line.centroid) > SNAP
    ]
    return np.reshape(found, (-1, 3))


def _cut(sides: Floats, spans: Floats) -> tuple[Floats, Floats]:
    windows: list[Floats] = []
    touched = np.unique(spans[:, 0].astype(int))
    rest = list(np.delete(sides, touched, axis=0))
    for side, own in zip(sides[touched], groups(np.searchsorted(touched, spans[:, 0]), len(touched))):
        size, ends = float(length(side[1] - side[0])), [0.0]
        for start, end in sorted(spans[own, 1:].tolist()):
            # What snapping leaves between two panes is no wall.
            if len(ends) > 1 and start - ends[-1] <= ROUNDING:
                ends[-1] = max(ends[-1], end)
            else:
                ends += [start, end]
        shares = np.array([*ends, size]) / size
        points = side[0] + np.outer(shares, side[1] - side[0])
        points[shares * size < ROUNDING], points[(1 - shares) * size < ROUNDING] = side
        for index, stretch in enumerate(np.stack([points[:-1], points[1:]], axis=1)):
            if (stretch[0] != stretch[1]).any():
                (windows if index % 2 else rest).append(stretch)
    return np.reshape(windows, (-1, 2, 2)), np.reshape(rest, (-1, 2, 2))
