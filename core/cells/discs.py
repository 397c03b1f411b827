"""Cells that need no mesh: a room that one seed serves whole, and convex floor shared out among discs."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely import LineString, Point, Polygon

from ..arrays import Floats, dot, length, turned, unit
from ..building.model import Level, Room
from ..building.snapping import snap_together
from ..building.spaces import Space
from ..covering.exact.gallery import Gallery
from ..covering.exact.ground import Ground
from ..covering.request import Request, Sensor
from ..covering.sites import Site
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..shapes import ROUNDING, edges, parts

_OFF_THE_WALL = 0.001  # metres


def lone_seed(polygon: Polygon, visibility: bool, reach: float) -> Point | None:
    """A point inside that serves the whole polygon, if an obvious one does."""
    allowed = _kernel(polygon) if visibility else polygon
    if allowed.is_empty or allowed.area == 0:
        return None
    corners = shapely.points(shapely.get_coordinates(polygon))
    centre = shapely.minimum_bounding_circle(polygon).centroid
    # The smallest circle's centre often lies on a wall, where it would belong to neither side.
    if allowed.boundary.distance(centre) < _OFF_THE_WALL:
        centre = LineString([centre, allowed.centroid]).interpolate(_OFF_THE_WALL)
    for seed in (allowed.centroid, centre, allowed.point_on_surface()):
        if allowed.contains(seed) and shapely.distance(seed, corners).max() <= reach:
            return seed
    return None


def disc_cover(level: Level, room: Room, polygon: Polygon, reach: float, solver: Solver, stop: Stop) -> Gallery:
    """The search for the fewest discs that cover a convex polygon."""
    site = Site(Space(level, (room,), (polygon,), ()), (), shapely.MultiPolygon(), ())
    ground = Ground(site, Request(sensor=Sensor(range=reach)), stop.check_cancel)
    return Gallery(ground, 0.2 * min(reach, 1.5 * math.sqrt(polygon.area)), solver, stop)


def nearest_shares(polygon: Polygon, seeds: np.ndarray) -> list[tuple[Polygon, Point]]:
    """Each place goes to its nearest seed, so the cells of a convex polygon are convex, and as near as the cover."""
    if len(seeds) == 1:
        return [(polygon, Point(seeds[0]))]
    seeds = seeds[np.sort(np.unique(seeds, axis=0, return_index=True)[1])]
    tree, around = cKDTree(seeds), shapely.get_coordinates(polygon.envelope.buffer(1, join_style="mitre"))[:-1]
    regions, _ = snap_together([_nearest_region(seed, tree, around) for seed in seeds], ROUNDING)
    # A dent of the polygon may cut a crumb off a region.
    return [
        (piece, seed if piece.distance(seed) < ROUNDING else piece.point_on_surface())
        for region, seed in zip(regions, shapely.points(seeds))
        for piece in parts(region & polygon, 2)
    ]


def _nearest_region(seed: Floats, seeds: cKDTree, around: Floats) -> Polygon:
    """The part of a convex ring that is nearer to this seed than to the others.

    GEOS's Voronoi diagram is wrong where four seeds lie on a circle, as they do in any rectangle.
    """
    ring, asked = around - seed, 1
    while asked < seeds.n:
        distances, others = seeds.query(seed, range(asked + 1, min(4 * asked + 12, seeds.n) + 1))
        asked += len(others)
        for distance, other in zip(distances, seeds.data[others] - seed):
            if distance > 2 * length(ring).max():
                return Polygon(ring + seed)
            ring = _clipped(ring, dot(ring, other) - distance**2 / 2)
    return Polygon(ring + seed)


def _clipped(ring: Floats, heights: Floats) -> Floats:
    """The part of a convex ring where a linear function, given at its corners, is not above zero."""
    if heights.max() <= 0:
        return ring
    kept = []
    for start, end, low, high in zip(ring, np.roll(ring, -1, axis=0), heights, np.roll(heights, -1)):
        kept += [start] * bool(low <= 0) + ([start + (end - start) * low / (low - high)] if low * high < 0 else [])
    return np.array(kept)


def spread(polygon: Polygon, seeds: np.ndarray, reach: float, stop: Stop) -> list[tuple[Polygon, Point]]:
    """Convex cells within reach of their seeds, which move to their cells' middles while that gains floor."""
    best: list[tuple[Polygon, Point]] = []
    most = 0.0
    while True:
        stop.check_cancel()
        cells = [
            (piece & seed.buffer(reach - ROUNDING, quad_segs=32), seed)
            for piece, seed in nearest_shares(polygon, seeds)
        ]
        if (area := sum(cell.area for cell, _ in cells)) < most * (1 + 1e-5):
            return best
        best, most, seeds = cells, area, shapely.get_coordinates([cell.centroid for cell, _ in cells])
        if stop.reached():
            return best


def most_in_discs(areas: Sequence[float], reach: float, count: int) -> float:
    """No `count` cells within reach of their seeds hold more of rooms with these areas."""
    disc = math.pi * reach**2
    whole, rests = np.divmod(areas, disc)
    full = min(count, int(whole.sum()))
    return full * disc + float(np.sort(rests)[::-1][: count - full].sum())


def _kernel(polygon: Polygon) -> shapely.Geometry:
    """The points that see all of it: those on the inner side of every wall."""
    if polygon.interiors:
        return Polygon()
    kernel, far = polygon.convex_hull, 2 * polygon.length
    for start, end in edges([polygon])[0]:
        along = far * unit(end - start)
        inwards = turned(along, np.pi / 2)
        kernel &= Polygon([start - along, start + along, start + along + inwards, start - along + inwards])
        if kernel.area == 0:
            return Polygon()
    return kernel
