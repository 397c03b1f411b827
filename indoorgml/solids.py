"""An item's geometry in plan, and what can be asked of a solid."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, LineString, Polygon

from ..core.arrays import Floats
from ..core.shapes import ROUNDING, parts, polygonal, repaired
from .items import Face, Item

_STEEP = 1e-4  # a face that covers less of the ground, for its size, is upright


@dataclass(frozen=True)
class Body:
    """`lids` are the faces that are not upright, each with its plan. A prism has the same plan at every height."""

    footprint: Geometry
    base: float
    height: float
    lids: tuple[tuple[Face, Geometry], ...]
    is_prism: bool

    def holds(self, point: Floats, tolerance: float = ROUNDING) -> bool:
        place = shapely.Point(point[:2])
        if not self.footprint.dwithin(place, tolerance):
            return False
        if self.height == 0 or self.is_prism:
            return self.height == 0 or self.base - tolerance <= point[2] <= self.base + self.height + tolerance
        heights = [_height_at(face, point) for face, plan in self.lids if plan.dwithin(place, tolerance)]
        return bool(heights) and min(heights) - tolerance <= point[2] <= max(heights) + tolerance


def body_of(item: Item) -> Body | None:
    """None if it has no surface that covers ground."""
    lids = [(face, plan) for face in item.faces if not (plan := _plan(face)).is_empty]
    if not lids:
        return None
    heights = np.concatenate([face[0][:, 2] for face in item.faces])
    are_flat = all(np.ptp(face[0][:, 2]) < ROUNDING for face, _ in lids)
    is_prism = len(lids) <= 2 and are_flat and abs(lids[0][1].area - lids[-1][1].area) <= ROUNDING * lids[0][1].length
    footprint = lids[0][1] if is_prism else polygonal(shapely.union_all([plan for _, plan in lids], grid_size=ROUNDING))
    return Body(footprint, float(heights.min()), float(np.ptp(heights)), tuple(lids), is_prism)


def trace(item: Item) -> Geometry | None:
    """A boundary in plan: the lines that its upright faces stand on, or the outline of a flat one."""
    lines = [LineString(path[:, :2]) for path in item.paths if len(path) > 1]
    for face in item.faces:
        if not (plan := _plan(face)).is_empty:
            lines += parts(plan.boundary, 1)
            continue
        points = face[0][:, :2]
        first = points[np.abs(points - points[0]).sum(axis=1).argmax()]
        lines.append(LineString([points[np.abs(points - first).sum(axis=1).argmax()], first]))
    lines = [line for line in lines if line.length > 0]
    return (
        shapely.MultiLineString(lines if len(lines) < 2 else parts(shapely.line_merge(shapely.union_all(lines)), 1))
        if lines
        else None
    )


def is_closed(item: Item) -> bool:
    """Whether every edge is walked as often one way as the other."""
    edges: Counter[tuple[tuple[float, ...], ...]] = Counter()
    for ring in item.arrays:
        corners = list(map(tuple, ring.round(6).tolist()))
        edges.update(zip(corners, corners[1:]))
    return all(edges.get(edge[::-1]) == count for edge, count in edges.items())


def volume(item: Item) -> float:
    """Positive if the faces look outwards."""
    rings = [ring - item.faces[0][0][0] for ring in item.arrays]
    apexes = np.concatenate([ring[:1].repeat(len(ring) - 1, axis=0) for ring in rings])
    starts, ends = np.concatenate([ring[:-1] for ring in rings]), np.concatenate([ring[1:] for ring in rings])
    return float((apexes * np.cross(starts, ends)).sum() / 6)


def _plan(face: Face) -> Geometry:
    x, y, z = zip(*face[0].tolist())
    doubled = sum((x[i] - x[0]) * (y[i + 1] - y[0]) - (x[i + 1] - x[0]) * (y[i] - y[0]) for i in range(1, len(x) - 1))
    if abs(doubled) <= _STEEP * (max(x) - min(x) + max(y) - min(y)) * (max(z) - min(z)) or not doubled:
        return _NOTHING
    return repaired(Polygon(face[0][:, :2], [ring[:, :2] for ring in face[1:]]))


def _height_at(face: Face, point: Floats) -> float:
    ring = face[0] - face[0][0]
    normal = np.cross(ring[:-1], ring[1:]).sum(axis=0)
    return float(face[0][0, 2] - normal[:2] @ (point - face[0][0])[:2] / normal[2])


_NOTHING = Polygon()
