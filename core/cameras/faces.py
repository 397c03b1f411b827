"""The faces of those who come in by the outer doors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, LineString

from ..arrays import Floats, dot, leftwards, length, unit
from ..building.facts import OUTDOOR
from ..building.model import Door, Level
from ..building.rooms import SNAP
from ..shapes import parts
from .views import View

#: Metres inside the door.
INSIDE = 0.5
#: Degrees from straight ahead in plan, and above level.
ASIDE = ABOVE = 30.0

_UNSEEN = 1e-4  # metres of a door's width that are rounding
_STEPS = 400  # along a door, at which the angles are checked


@dataclass(frozen=True, eq=False)
class Face:
    """A face is anywhere between the (2, 2) `ends`, at the elevation z, and looks along the unit vector `inwards`."""

    door: Door
    room: int
    ends: Floats
    inwards: Floats
    z: float
    density: float

    @property
    def width(self) -> float:
        return float(length(self.ends[1] - self.ends[0]))

    def points(self, shares: Floats) -> Floats:
        return self.ends[0] + np.outer(shares, self.ends[1] - self.ends[0])

    def faces(self, offsets: Floats, spare: float = 0.0) -> Floats:
        """Whether cameras at these (..., 3) offsets look it in the face, even if they hang `spare` metres off."""
        flat = length(offsets[..., :2])
        is_ahead = dot(offsets[..., :2], self.inwards) - spare / 2 >= flat * math.cos(math.radians(ASIDE))
        return is_ahead & (offsets[..., 2] + spare <= flat * math.tan(math.radians(ABOVE)))

    def stretches(self, view: View) -> list[tuple[float, float]]:
        """The shares of its width between which a camera sees it."""
        pose = view.pose
        if math.dist((pose.x, pose.y), self.ends[0]) > pose.lens.reach(self.density) + self.width:
            return []
        shares = np.linspace(0, 1, _STEPS + 1)
        is_facing = self.faces(np.c_[pose.xy - self.points(shares), np.full(len(shares), pose.z - self.z)])
        if not is_facing.any():
            return []
        line, bounds = LineString(self.ends), np.flatnonzero(np.diff(np.r_[False, is_facing, False]))
        seen = [
            sorted(shapely.line_locate_point(line, shapely.points(part.coords)[[0, -1]], normalized=True))
            for part in parts(line & view.covers(self.z, self.density), 1)
        ]
        facing = list(zip(shares[bounds[::2]], shares[bounds[1::2] - 1]))
        return [(max(a, c), min(b, d)) for a, b in seen for c, d in facing if max(a, c) < min(b, d)]

    def is_seen(self, stretches: Sequence[tuple[float, float]]) -> bool:
        """Whether these leave nothing of its width."""
        reached, slack = 0.0, _UNSEEN / max(self.width, _UNSEEN)
        for start, end in sorted(stretches):
            reached = max(reached, end) if start <= reached + slack else reached
        return bool(stretches) and reached >= 1 - slack

    @property
    def patch(self) -> Geometry:
        """From the door to the faces."""
        return shapely.multipoints(np.r_[self.ends, self.ends - INSIDE * self.inwards]).convex_hull


def face_at(door: Door, level: Level, height: float, density: float) -> Face:
    """Where a wall or a counter juts in from the side, no one stands, and the face takes the rest of the width."""
    room, side = next(own for own in zip(door.rooms, door.sides) if level.rooms[own[0]].use != OUTDOOR)
    ends, floor = shapely.get_coordinates(side)[[0, -1]], level.rooms[room].polygon
    inwards, middle = (
        leftwards(unit(ends[1] - ends[0])),
        shapely.get_coordinates(side.interpolate(0.5, normalized=True))[0],
    )
    inside, outside = floor.distance(shapely.points(middle + np.outer([1, -1], 2 * SNAP * inwards)))
    inwards = inwards if inside <= outside else -inwards
    line = LineString(ends + INSIDE * inwards)
    if not floor.buffer(_UNSEEN / 2).covers(line) or floor.boundary.dwithin(line, _UNSEEN):
        near = level.room_tree.geometries[level.room_tree.query(line, "dwithin", distance=SNAP)]
        free = shapely.get_coordinates(line & shapely.union_all(near).buffer(-SNAP))
        if len(free):
            stations = dot(free, leftwards(inwards))
            line = LineString(free[[stations.argmin(), stations.argmax()]])
    ends = shapely.get_coordinates(line)
    return Face(door, room, ends, inwards, level.rooms[room].elevation + height, density)
