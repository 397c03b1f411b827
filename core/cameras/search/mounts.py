"""Where a camera can be mounted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import STRtree

from ...arrays import Bools, Floats, Ints, Shapes, connected_labels, dot, leftwards, length, spread, unit
from ..optics import SHIFT
from ..request import Request
from ..scene import Stage
from .cells import Grid

#: Metres. A wall camera stands this far out, so that it is inside its room in any CRS.
_OFF_WALL = 0.004
_FROM_CORNER = 0.06  # metres
_CLEAR = 1.5 * SHIFT  # from walls, glass, doors, voids and forbidden areas
_FURTHEST_DOOR = 3.0  # metres from a vista to the far side of a door that leads into it
_HEADROOM = 0.2  # metres above a shelf


@dataclass(frozen=True)
class Places:
    """xy: (n, 2). z: (n,) elevations. `height` is above the floor of each one's room."""

    xy: Floats
    z: Floats
    height: Floats
    room: Ints
    is_on_wall: Bools

    def __len__(self) -> int:
        return len(self.z)

    def __getitem__(self, which: Ints | Bools | slice) -> Places:
        return Places(self.xy[which], self.z[which], self.height[which], self.room[which], self.is_on_wall[which])

    def __add__(self, other: Places) -> Places:
        return Places(*(np.concatenate(pair) for pair in zip(vars(self).values(), vars(other).values())))


class Mounts:
    """`reach` is the metres that the furthest-seeing model covers."""

    def __init__(self, stage: Stage, request: Request, reach: float) -> None:
        self._stage, self._request, self._reach = stage, request, reach
        mesh = stage.vista.mesh
        self._starts, self._ways = mesh.starts[mesh.walls], (mesh.ends - mesh.starts)[mesh.walls]
        self._indoors = STRtree(stage.vista.indoors)

    @cached_property
    def own_rooms(self) -> Ints:
        """Those in scope, and those that are open to them. A camera elsewhere would look in through glass or a door."""
        level = self._stage.level
        links = np.array([contact.rooms for contact in level.contacts if contact.is_open], int).reshape(-1, 2)
        _, label = connected_labels(len(level.rooms), *links.T)
        rooms = np.array(self._stage.vista.rooms)
        return rooms[np.isin(label[rooms], label[list(self._stage.in_scope)])]

    def on_grid(self, grid: Grid, rooms: Sequence[int] | Ints) -> Places:
        """In these rooms: along the walls, in the corners, and under the ceiling."""
        sizes = length(self._ways)
        counts = np.floor(sizes / grid.pitch + 0.7).astype(int)
        wall, long = np.repeat(np.arange(len(sizes)), counts), np.flatnonzero(sizes > 4 * _FROM_CORNER)
        along = (spread(np.zeros(len(sizes), int), counts) + 0.5) * sizes[wall] / counts[wall]
        places = self._on_walls(
            np.r_[wall, long, long], np.r_[along, sizes[long] * 0 + _FROM_CORNER, sizes[long] - _FROM_CORNER]
        )
        floors = self._stage.level.room_tree.geometries[list(rooms)]
        inner = [grid.points(shapely.multipolygons([shapely.Polygon(one.exterior)])) for one in floors]
        points = np.concatenate([*inner, shapely.get_coordinates(shapely.point_on_surface(floors))])
        places += self._allowed(np.unique(points, axis=0), False)
        return places[np.isin(places.room, rooms)]

    def near(self, points: Floats) -> Places:
        """At the (n, 2) points, and on the wall beside each."""
        wall = self._stage.vista.mesh.wall_tree.nearest(shapely.points(points))
        sizes = length(self._ways[wall])
        along = dot(points - self._starts[wall], unit(self._ways[wall]))
        along = along.clip(np.minimum(_FROM_CORNER, sizes / 2), np.maximum(sizes - _FROM_CORNER, sizes / 2))
        return self._on_walls(wall, along) + self._allowed(points, False)

    def _on_walls(self, walls: Ints, along: Floats) -> Places:
        ways = unit(self._ways[walls])
        return self._allowed(self._starts[walls] + along[:, None] * ways + _OFF_WALL * leftwards(ways), True)

    def _allowed(self, xy: Floats, is_on_wall: bool) -> Places:
        stage, level = self._stage, self._stage.level
        xy = (
            xy[np.unique(self._indoors.query(shapely.points(xy), "within")[0])]
            if is_on_wall or not self._request.on_walls
            else xy[:0]
        )
        points = shapely.points(xy)
        room = level.room_tree.nearest(points)
        is_free = np.isin(room, stage.vista.rooms) & ~np.isin(room, stage.private)
        is_free[self._barred.query(points, "dwithin", distance=_CLEAR)[0]] = False
        clearance = _OFF_WALL / 2 if is_on_wall else _CLEAR
        is_free[stage.vista.mesh.wall_tree.query(points, "dwithin", distance=clearance)[0]] = False
        floors = np.array([level.rooms[own].elevation for own in room.tolist()], float)
        heights = self._heights(points, room, floors)
        is_free[self._too_near_tops(points, room, heights, is_on_wall)] = False
        return Places(xy, floors + heights, heights, room, np.full(len(xy), is_on_wall))[is_free]

    def _too_near_tops(self, points: Shapes, room: Ints, heights: Floats, is_on_wall: bool) -> Ints:
        """Those in or just above a low wall. One that is high enough may carry a camera."""
        tree, tops = self._low_walls
        point, wall = tree.query(points, "dwithin", distance=_CLEAR)
        ceilings, spare = (
            [self._stage.level.rooms[own].ceiling for own in room[point].tolist()],
            heights[point] - tops[wall],
        )
        is_carried = is_on_wall & (spare <= 0) & ~shapely.intersects(tree.geometries[wall], points[point])
        return point[(tops[wall] < ceilings) & (spare < _HEADROOM) & ~is_carried]

    def _heights(self, points: Floats, room: Ints, floors: Floats) -> Floats:
        """Under its own ceiling, and so low that no line of sight passes above the ceiling of a lower room."""
        level, request = self._stage.level, self._request
        heights = np.minimum(request.height, [level.rooms[own].ceiling for own in room.tolist()])
        for low in (level.rooms[own] for own in self.own_rooms.tolist()):
            soffit, seen = low.elevation + low.ceiling, low.elevation + request.target_height
            over = np.flatnonzero((floors + heights > soffit + 1e-9) & (soffit > seen))
            share = np.minimum(shapely.distance(low.polygon, points[over]) / self._reach, 0.999)
            most = np.floor((seen + (soffit - seen) / (1 - share) - floors[over]) * 10 + 1e-6) / 10
            heights[over] = np.where(most > 0, np.minimum(heights[over], most), heights[over])
        return heights

    @cached_property
    def _barred(self) -> STRtree:
        stage, level = self._stage, self._stage.level
        doors = level.doors_along(shapely.envelope(shapely.multipolygons(stage.vista.indoors)), _FURTHEST_DOOR)
        doorways = [shapely.MultiLineString(door.sides).convex_hull for door in doors]
        glass = [wall.geometry for wall in level.walls if wall.is_glass]
        return STRtree([*doorways, *glass, *(void.polygon for void in level.voids), *stage.forbidden])

    @cached_property
    def _low_walls(self) -> tuple[STRtree, Floats]:
        low = [wall for wall in self._stage.level.walls if wall.height is not None]
        return STRtree([wall.geometry for wall in low]), np.array([wall.height for wall in low], float)
