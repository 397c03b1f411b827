"""Devices that look one way, on walls that are straight in the layer's CRS and so bow a little in the plan's metres.

To be inside its room in the output, such a device is written a hair off the wall. Seen from there, a strip along the
wall would lie behind it and cost more devices. So it looks out from the wall itself, when placed and when evaluated.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry, Point

from ..arrays import Floats, length
from ..building.model import Level, Room
from ..building.spaces import Space
from ..shapes import edges
from ..tolerances import BOW, BOWED_LENGTH

_EYE = 1e-7  # metres from the wall
_ON_THE_WALL = 1.5  # bows; a device that is nearer hangs on it
_IN_THE_CORNER = 3  # bows


class _Hook(NamedTuple):
    """A point on a wall, the step from it that gains one metre of clearance, and the metres that the wall may bow."""

    foot: Floats
    outwards: Floats
    bow: float


def eye_of(point: Point, space: Space) -> Point:
    """From where a device at this point of the floor looks out."""
    hook = _hook(point, space)
    return Point(hook.foot + _EYE * hook.outwards) if hook else point


def written_point(eye: Point, space: Space, forbidden: Geometry) -> Point:
    """Where to write a device that was planned on its wall, so that `eye_of` leads back there."""
    if hook := _hook(eye, space):
        point = Point(hook.foot + hook.bow * hook.outwards)
        leads_back = eye_of(point, space).distance(Point(hook.foot + _EYE * hook.outwards)) < _EYE
        if leads_back and not forbidden.intersects(point):
            return point
    return eye


def bows(rooms: Sequence[Room], level: Level, points: Floats, most: float = BOW) -> Floats:
    """The metres by which a wall as it was drawn may pass beside each of the (n, 2) points that lie along it."""
    found = np.zeros(len(points))
    if drawn := [own for room in rooms if (own := as_drawn(room, level))]:
        lines, _ = edges(drawn)
        point, line = shapely.STRtree(shapely.linestrings(lines)).query(shapely.points(points), "dwithin", 2 * most)
        arms = length(lines[line] - points[point, None])
        np.maximum.at(found, point, most * np.minimum(arms.prod(axis=1) / (BOWED_LENGTH / 2) ** 2, 1))
    return found


def as_drawn(room: Room, level: Level) -> Geometry | None:
    """The polygon of INPUT from which the room was made."""
    drawn = level.drawn_tree
    holders = drawn.geometries[np.sort(drawn.query(room.polygon.point_on_surface(), "intersects"))]
    if len(holders) < 2:
        return next(iter(holders), None)
    return max(holders, key=lambda one: (round((one & room.polygon).area, 6), -one.area))


def _hook(point: Point, space: Space) -> _Hook | None:
    clearance, place = space.walls.distance(point), np.array(point.coords[0])
    if not 0 < clearance <= _ON_THE_WALL * BOW:
        return None
    bow = float(bows(space.rooms_at([point]), space.level, place[None])[0])
    if bow <= _EYE or clearance > _ON_THE_WALL * bow:
        return None
    corners = shapely.get_coordinates(space.walls)
    foot = corners[length(corners - place).argmin()]
    if length(foot - place) > _IN_THE_CORNER * bow:
        foot = shapely.get_coordinates(shapely.shortest_line(space.walls, point))[0]
    return _Hook(foot, (place - foot) / clearance, bow)
