"""What a camera covers on the true geometry: its sight in plan, cut by its picture, its reach and the shadows."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ..arrays import Floats, cross, distance_to_segment, length, towards, unit
from ..geometry.visibility import visibility_polygons
from ..shapes import GRID, polygonal
from .optics import Pose
from .vistas import Vista

#: A reach is drawn as this polygon inside its circle, so that it never claims too much.
_CIRCLE = towards(np.arange(360.0))
_EDGE_ON = 1e-12  # square metres
_AT_ONCE = 200
_NOTHING = shapely.MultiPolygon()


class View:
    """`sight` is what the camera's place sees in plan, past the walls that reach the ceiling."""

    def __init__(self, vista: Vista, pose: Pose, sight: Geometry) -> None:
        self.vista, self.pose, self.sight = vista, pose, sight
        self._covered: dict[tuple[float, float], Geometry] = {}

    def covers(self, z: float, density: float) -> Geometry:
        """The places that it sees at the elevation z with this many pixels a metre; with 0, all that it may see."""
        if (z, density) not in self._covered:
            self._covered[z, density] = self._cover(z, density)
        return self._covered[z, density]

    def _cover(self, z: float, density: float) -> Geometry:
        pose, drop = self.pose, self.pose.z - z
        reach = pose.lens.reach(density) if density else math.inf
        if reach <= abs(drop) or self.sight.is_empty:
            return _NOTHING
        furthest = length(shapely.get_coordinates(self.sight) - pose.xy).max()
        radius = min(math.sqrt(reach**2 - drop**2), 1.01 * furthest)
        outline = radius * _CIRCLE
        for side in pose.sides():
            outline = _clipped(outline, outline @ side[:2] + drop * side[2])
        if len(outline) < 3:
            return _NOTHING
        picture = shapely.multipoints(outline + pose.xy).convex_hull
        seen = polygonal(shapely.intersection(self.sight, picture, grid_size=GRID)) if picture.area else _NOTHING
        shadows = self._shadows(seen, z, radius, is_sure=bool(density))
        return (
            polygonal(shapely.difference(seen, shapely.union_all(shadows, grid_size=GRID), grid_size=GRID))
            if shadows
            else seen
        )

    def _shadows(self, seen: Geometry, z: float, radius: float, is_sure: bool) -> list[Geometry]:
        screens, pose = self.vista.screens, self.pose
        if not len(screens) or seen.is_empty:
            return []
        which = screens.tree.query(shapely.union(seen.convex_hull, shapely.Point(pose.xy)).convex_hull, "intersects")
        which = which if is_sure else which[~screens.may_be_clear[which]]
        nears, fars = screens.shadows(which, np.array([pose.x, pose.y, pose.z]), z)
        shadows = []
        for ends, near, far in zip(screens.segments[which] - pose.xy, nears, fars):
            distance = float(distance_to_segment(*ends))
            if near < far and near * distance < radius and abs(cross(*ends)) > _EDGE_ON:
                if far * distance < radius:
                    back = far * ends
                else:
                    rays = unit(ends)
                    back = 2 * max(radius, near * length(ends).max()) * np.array([*rays, _between(*rays)])
                shadows.append(shapely.multipoints(np.r_[near * ends, back] + pose.xy).convex_hull)
        return [shadow for shadow in shadows if isinstance(shadow, Polygon)]


def views_in(vista: Vista, poses: Sequence[Pose], check: Callable[[], None]) -> list[View]:
    sights: list[Geometry] = []
    for start in range(0, len(poses), _AT_ONCE):
        check()
        eyes = np.array([pose.xy for pose in poses[start : start + _AT_ONCE]])
        sights += list(visibility_polygons(vista.mesh, eyes, vista.mesh.locate(eyes)))
    return [View(vista, *own) for own in zip(poses, sights)]


def _between(first: Floats, second: Floats) -> Floats:
    """The unit vector halfway, also where the two are next to opposite."""
    across = (second - first)[::-1] * (1, -1) * np.sign(cross(first, second))
    return unit(first + second + across)


def _clipped(outline: Floats, depths: Floats) -> Floats:
    """The part of a convex (n, 2) outline where a linear function, given at its corners, is positive."""
    after, next_depths = np.roll(outline, -1, axis=0), np.roll(depths, -1)
    is_inside = depths > 0
    crosses = is_inside != (next_depths > 0)
    shares = np.divide(depths, depths - next_depths, out=np.zeros(len(depths)), where=crosses)
    points = np.stack([outline, outline + shares[:, None] * (after - outline)], axis=1)
    return points[np.c_[is_inside, crosses]]
