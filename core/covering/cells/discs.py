"""Cells that need no mesh: a room that one seed serves whole, and convex floor shared out among discs."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Point, Polygon

from ...arrays import turned, unit
from ...building.model import Level, Room
from ...building.spaces import Space
from ...optimize.solver import Solver
from ...optimize.stop import Stop
from ...shapes import ROUNDING, edges, parts
from ..exact.gallery import Gallery
from ..exact.ground import Ground
from ..request import Request, Sensor
from ..sites import Site


def lone_seed(polygon: Polygon, visibility: bool, reach: float) -> Point | None:
    """A point inside that serves the whole polygon, if an obvious one does."""
    allowed = _kernel(polygon) if visibility else polygon
    if allowed.is_empty or allowed.area == 0:
        return None
    corners = shapely.points(shapely.get_coordinates(polygon))
    for seed in (allowed.centroid, shapely.minimum_bounding_circle(polygon).centroid, allowed.point_on_surface()):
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
    points = shapely.points(seeds)
    if len(seeds) == 1:
        return [(polygon, points[0])]
    regions = parts(shapely.voronoi_polygons(shapely.multipoints(seeds), extend_to=polygon), 2)
    return [
        (piece, points[shapely.contains(region, points)][0])
        for region in regions
        for piece in parts(region & polygon, 2)
    ]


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
