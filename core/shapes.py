"""Small helpers on shapely geometry."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely
from shapely import Geometry, LineString, Point, Polygon

from .arrays import Floats, Ints, Shapes

#: Metres. Points closer than this differ by rounding alone.
ROUNDING = 1e-6
#: Metres. Overlays round to this grid, which collapses the hairlines that coincident edges leave.
GRID = 1e-8
_VERTICES_AT_ONCE = 5_000


def parts(geometry: Geometry | None, dimension: int) -> list[Geometry]:
    """The single points (0), lines (1) or polygons (2) in a geometry."""
    if geometry is None or geometry.is_empty:
        return []
    if hasattr(geometry, "geoms"):
        return [part for member in geometry.geoms for part in parts(member, dimension)]
    return [geometry] if shapely.get_dimensions(geometry) == dimension else []


def polygonal(geometry: Geometry) -> Geometry:
    """The geometry without its points and lines, which overlays leave where shapes touch."""
    return geometry if isinstance(geometry, shapely.MultiPolygon) else shapely.MultiPolygon(parts(geometry, 2))


def middle(polygon: Polygon) -> Point:
    """The centroid, or another point inside where that is outside."""
    return polygon.centroid if polygon.contains(polygon.centroid) else polygon.point_on_surface()


def repaired(geometry: Geometry) -> Geometry:
    """A valid geometry that covers all that the rings enclose."""
    return geometry if geometry.is_valid else shapely.make_valid(geometry, method="structure", keep_collapsed=False)


def without_repeats(shape: Geometry) -> Geometry:
    """No vertex twice in a row. Shapely's own function needs GEOS 3.11, and Ubuntu 22.04 has 3.10."""
    if shapely.geos_version >= (3, 11, 0):
        return shapely.remove_repeated_points(shape)
    if shape.is_empty or isinstance(shape, Point):
        return shape
    if hasattr(shape, "geoms"):
        return type(shape)([without_repeats(part) for part in shape.geoms])
    paths = map(shapely.get_coordinates, shapely.get_rings(shape) if isinstance(shape, Polygon) else [shape])
    first, *others = (path[np.r_[True, np.diff(path, axis=0).any(axis=1)]] for path in paths)
    return Polygon(first, others) if isinstance(shape, Polygon) else LineString(first) if len(first) > 1 else shape


def edges(shapes: Shapes | list[Polygon] | list[LineString]) -> tuple[Floats, Ints]:
    """(n, 2, 2) straight edges of lines or polygons, and the shape of each. A polygon lies left of its edges."""
    paths: list[Geometry] = []
    owners: list[int] = []
    for owner, shape in enumerate(shapes):
        own = shapely.get_rings(shapely.orient_polygons(shape)) if isinstance(shape, Polygon) else [shape]
        paths.extend(own)
        owners.extend([owner] * len(own))
    points, path = shapely.get_coordinates(paths, return_index=True)
    starts = np.flatnonzero((path[1:] == path[:-1]) & (points[1:] != points[:-1]).any(axis=1))
    return np.stack([points[starts], points[starts + 1]], axis=1), np.array(owners, int)[path[starts]]


def lie_on(points: Floats, lines: Shapes | list[Geometry]) -> Ints:
    """Indices of the (n, 2) points that lie on one of the lines."""
    found = shapely.STRtree(lines).query(shapely.points(points), "dwithin", distance=2 * ROUNDING)
    return np.unique(found[0])


def smaller_wins(polygons: list[Geometry]) -> list[Geometry]:
    """Each polygon less the smaller ones that overlap it; of two equals the earlier wins. Others stay untouched."""
    if not polygons:
        return []
    shapes = np.array(polygons, object)
    rank = np.argsort(np.argsort(shapely.area(shapes).round(6), kind="stable"))
    loser, winner = shapely.STRtree(shapes).query(shapes, "intersects")
    loser, winner = loser[rank[winner] < rank[loser]], winner[rank[winner] < rank[loser]]
    overlaps = ~shapely.touches(shapes[loser], shapes[winner])
    result = list(polygons)
    for index in np.unique(loser[overlaps]):
        result[index] = subtract(shapes[index], shapes[winner[overlaps & (loser == index)]])
    return result


def halves(shapes: Shapes) -> tuple[Shapes, Shapes]:
    """Split across their longer extent, so that the two halves overlap little."""
    middles = np.nan_to_num(shapely.bounds(shapes).reshape(-1, 2, 2).mean(axis=1))
    order = np.argsort(middles[:, np.ptp(middles, axis=0).argmax()], kind="stable")
    return shapes[order[: len(order) // 2]], shapes[order[len(order) // 2 :]]


def united(shapes: Shapes, check: Callable[[], None], grid: float | None = None) -> Geometry:
    """The polygons' union, in steps that are short enough for Cancel."""
    if len(shapes) > 2 and shapely.get_num_coordinates(shapes).sum() > _VERTICES_AT_ONCE:
        shapes = np.array([united(half, check, grid) for half in halves(shapes)], object)
    check()
    return polygonal(shapely.union_all(shapes, grid_size=grid))


def subtract(polygon: Geometry, others: Shapes | list[Geometry]) -> Geometry:
    return polygonal(shapely.difference(polygon, shapely.union_all(others), grid_size=GRID))
