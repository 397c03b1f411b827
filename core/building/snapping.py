"""Gives neighbouring shapes the same vertices along the edges that they share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely import Geometry, LineString, Point, Polygon

from ..arrays import Floats, Ints, dot, groups, length
from ..shapes import ROUNDING, repaired, without_repeats


def snap_together(shapes: Sequence[Geometry], tolerance: float) -> tuple[list[Geometry], Floats]:
    """The single points, lines and polygons snapped to each other, and how far each one's outline moved.

    A vertex moves onto a near vertex of an earlier shape, and an edge takes in the near vertices of other shapes.
    A shape snaps to itself only where its vertices differ by rounding, and a lone shape stays exactly as it is.
    """
    moved = np.zeros(len(shapes))
    if len(shapes) < 2:
        return list(shapes), moved
    paths = [shapely.get_rings(shape) if isinstance(shape, Polygon) else [shape] for shape in shapes]
    path_owner = np.repeat(np.arange(len(shapes)), [len(own) for own in paths])
    original, path = shapely.get_coordinates([one for own in paths for one in own], return_index=True)
    owner = path_owner[path]

    points = _merge_vertices(original, owner, tolerance)
    np.maximum.at(moved, owner, length(points - original))
    after, share, added, distance = _vertices_on_edges(points, path, owner, tolerance)
    np.maximum.at(moved, owner[after], distance)
    changed = set(owner[after]) | set(np.flatnonzero(moved))

    order = np.lexsort((np.r_[np.zeros(len(points)), share], np.r_[np.arange(len(points)), after]))
    points, path = np.r_[points, added][order], np.r_[path, path[after]][order]
    members = groups(path, len(path_owner))
    result = list(shapes)
    for index, own in enumerate(groups(path_owner, len(shapes))):
        if index in changed:
            result[index] = _rebuilt(shapes[index], [points[members[one]] for one in own])
    return result, moved


def _merge_vertices(points: Floats, owner: Ints, tolerance: float) -> Floats:
    pairs = cKDTree(points).query_pairs(tolerance, output_type="ndarray")
    distance = length(points[pairs[:, 0]] - points[pairs[:, 1]])
    wanted = (owner[pairs[:, 0]] != owner[pairs[:, 1]]) | (distance <= ROUNDING)
    pairs, distance = pairs[wanted], distance[wanted]
    target = np.arange(len(points))
    # A vertex that has moved attracts no other, or a row of near vertices would drift.
    for earlier, later in pairs[np.lexsort((pairs[:, 0], distance, pairs[:, 1]))].tolist():
        if target[later] == later and target[earlier] == earlier:
            target[later] = earlier
    return points[target]


def _vertices_on_edges(
    points: Floats, path: Ints, owner: Ints, tolerance: float
) -> tuple[Ints, Floats, Floats, Floats]:
    """For each vertex to insert: the vertex that it follows, its share of the way on, its place and its distance."""
    distinct, vertex = np.unique(points, axis=0, return_inverse=True)
    vertex = vertex.ravel()
    starts = np.flatnonzero((path[1:] == path[:-1]) & (vertex[1:] != vertex[:-1]))
    segments = shapely.linestrings(np.stack([points[starts], points[starts + 1]], axis=1))
    near, segment = shapely.STRtree(segments).query(shapely.points(distinct), "dwithin", distance=tolerance)
    after = starts[segment]
    along, offset = points[after + 1] - points[after], distinct[near] - points[after]
    share = dot(offset, along) / dot(along, along)
    distance = length(offset - share[:, None] * along)

    key = owner[after] * len(distinct) + near
    wanted = np.flatnonzero((share > 0) & (share < 1) & ~np.isin(key, owner * len(distinct) + vertex))
    wanted = wanted[np.argsort(distance[wanted], kind="stable")]
    wanted = wanted[np.unique(key[wanted], return_index=True)[1]]
    return after[wanted], share[wanted], distinct[near[wanted]], distance[wanted]


def _rebuilt(shape: Geometry, paths: list[Floats]) -> Geometry:
    if isinstance(shape, Point):
        return Point(paths[0][0])
    rebuilt = Polygon(paths[0], paths[1:]) if isinstance(shape, Polygon) else LineString(paths[0])
    return without_repeats(repaired(rebuilt))
