"""Algorithm 1 of the landmark paper: the stretches of wall in each pose's limited visibility polygon."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..arrays import Floats, cross, dot, groups, towards, turned, unit
from ..geometry.mesh import WALL
from ..geometry.visibility import hit, sweep
from .intervals import Intervals, no_intervals
from .poses import Poses
from .request import Camera, Shape
from .walls import Area, Walls

_PAIRS_AT_ONCE = 1_000_000  # of pose and facet


def seen_walls(walls: Walls, poses: Poses, camera: Camera, check: Callable[[], None]) -> Intervals:
    """Owned by the poses' indices, and sorted by them."""
    found = [no_intervals()]
    for area, members in zip(walls.areas, groups(poses.area, len(walls.areas))):
        step = max(64, _PAIRS_AT_ONCE // len(area.mesh))
        for start in range(0, len(members), step):
            check()
            own = _in_area(area, poses[members[start : start + step]], camera).merged()
            found.append(Intervals(members[start + own.owner], own.low, own.high))
    seen = Intervals(*(np.concatenate([getattr(one, name) for one in found]) for name in ("owner", "low", "high")))
    return seen[np.argsort(seen.owner, kind="stable")]


def _in_area(area: Area, poses: Poses, camera: Camera) -> Intervals:
    mesh = area.mesh
    steps = list(sweep(mesh, poses.xy, poses.facet, camera.reach))
    view, edge, right, left = (
        np.concatenate([getattr(step, name)[mesh.twins[step.edge] == WALL] for step in steps])
        for name in ("view", "edge", "right", "left")
    )
    eyes, origin, along = poses.xy[view], mesh.starts[edge], unit(mesh.ends[edge] - mesh.starts[edge])
    low, high = (dot(hit(mesh, eyes, edge, ray) - origin, along) for ray in (right, left))
    # From here on a point of the wall is offset + t · along, as seen from the pose.
    offset = origin - eyes
    foot, height = -dot(offset, along), np.abs(cross(offset, along))
    half_width = np.full(len(view), np.inf)
    if camera.shape == Shape.SECTOR:
        half_width = np.where(height < camera.range, np.sqrt(np.abs(camera.range**2 - height**2)), -np.inf)
    if camera.max_incidence is not None and camera.max_incidence < 90:
        half_width = np.minimum(half_width, height * math.tan(math.radians(camera.max_incidence)))
    low, high = np.maximum(low, foot - half_width), np.minimum(high, foot + half_width)

    ahead, half, found = towards(poses.heading[view]), math.radians(camera.fov / 2), no_intervals()
    if camera.shape == Shape.TRIANGLE:
        low, high = _clipped(low, high, camera.range - dot(offset, ahead), -dot(along, ahead))
    # Each half of the view is convex, whatever the angle.
    for first, last in ((-half, 0.0), (0.0, half)):
        start, end = low, high
        for ray, side in ((turned(ahead, first), 1), (turned(ahead, last), -1)):
            start, end = _clipped(start, end, side * cross(ray, offset), side * cross(ray, along))
        found += Intervals(view, area.station[edge] + start, area.station[edge] + end)[end > start]
    return found


def _clipped(low: Floats, high: Floats, value: Floats, slope: Floats) -> tuple[Floats, Floats]:
    """To where value + slope · t >= 0. A wall that lies on the limit is inside."""
    is_level = np.abs(slope) < 1e-12
    zero = -value / np.where(is_level, 1, slope)
    low, high = (
        np.where(slope > 0, np.where(is_level, low, np.maximum(low, zero)), low),
        np.where((slope < 0) & ~is_level, np.minimum(high, zero), high),
    )
    return low, np.where(is_level & (value < -1e-9), -np.inf, high)
