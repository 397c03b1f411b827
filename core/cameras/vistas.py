"""The stretches of a level that nothing opaque divides from floor to ceiling."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry, LineString, Polygon, STRtree

from ..arrays import Floats, Shapes, connected_labels, groups
from ..building.contacts import find_contacts, shared_edges
from ..building.facts import VOID
from ..building.model import Door, Level, Wall
from ..building.rooms import clean_rooms
from ..building.snapping import snap_together
from ..building.spaces import Space, find_spaces
from ..geometry.mesh import Mesh
from ..geometry.triangulation import triangulate
from ..notes import Notes
from ..shapes import GRID, ROUNDING, edges, lie_on, parts
from .screens import Screens
from .windows import find_windows

_DOOR_HEIGHT = 2.0  # metres; a door in a lower wall is a gate, and no higher than that wall
_IN_THE_WALL = 0.05  # metres
_DIAMOND = np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
_ROUND_THE_HOUSE = 1.0  # metres


@dataclass(frozen=True, eq=False)
class Vista:
    """Sight passes between its `pieces` along the `passages`. Through glass they may reach outdoors.

    `indoors` are the rooms, voids and doorways among them, with the floor under low walls. `rooms` index the level's.
    """

    level: Level
    rooms: tuple[int, ...]
    pieces: tuple[Polygon, ...]
    passages: tuple[LineString, ...]
    indoors: tuple[Polygon, ...]
    screens: Screens

    @cached_property
    def mesh(self) -> Mesh:
        return triangulate(self.pieces, self.passages).as_base()

    @cached_property
    def floor(self) -> Geometry:
        """Where one can stand."""
        floor = shapely.union_all([self.level.rooms[room].polygon for room in self.rooms])
        shapely.prepare(floor)
        return floor


def find_vistas(level: Level, doors_open: bool, highest: float, check: Callable[[], None]) -> list[Vista]:
    """No camera and nothing to be seen lies above the elevation `highest`, so a wall that reaches it is opaque."""
    tops = [_top(wall, level) for wall in level.walls]
    clear = [wall for wall, top in zip(level.walls, tops) if wall.is_transparent or top < highest]
    opaque = [wall for wall, top in zip(level.walls, tops) if not (wall.is_transparent or top < highest)]
    bare = _with_only(opaque, level, check) if clear else level
    spaces = find_spaces(bare, doors_open, for_sight=True)
    opened = [door for door in level.doors if doors_open and len(door.rooms) == 2]
    shapes = [*_low_walls(level, clear, opened), *_steps(bare)]
    stretches = [(space.pieces, space.passages) for space in spaces]
    indoors = STRtree([piece for space in spaces for piece in space.pieces])
    if clear:
        enclosures = STRtree([space.floor for space in find_spaces(bare, for_sight=True)])
        sides = np.concatenate([edges(parts(space.walls, 1))[0] for space in spaces])
        check()
        windows, walls = find_windows(sides, clear, indoors, enclosures)
        if len(windows):
            stretches, loose = _joined(spaces, windows, walls, _outside_doorways(opaque, opened), check)
            shapes += [(line, math.inf) for line in loose]

    screens, pieces = (
        Screens.of(shapes, _shut_doors(level, clear, opened)),
        STRtree([piece for own, _ in stretches for piece in own]),
    )
    stretch_of = np.repeat(np.arange(len(stretches)), [len(own) for own, _ in stretches])
    rooms, inner = (
        groups(stretch_of[pieces.nearest(shapely.point_on_surface(tree.geometries))], len(stretches))
        for tree in (level.room_tree, indoors)
    )
    return [
        Vista(
            level,
            tuple(own_rooms.tolist()),
            own,
            passages,
            tuple(indoors.geometries[own_inner]),
            screens[np.unique(screens.tree.query(np.array(own, object), "dwithin", distance=ROUNDING)[1])],
        )
        for (own, passages), own_rooms, own_inner in zip(stretches, rooms, inner)
        if len(own_rooms)
    ]


def _top(wall: Wall, level: Level) -> float:
    if wall.height is None or wall.geometry.is_empty:
        return math.inf
    room = level.rooms[level.room_tree.nearest(wall.geometry.point_on_surface())]
    return room.elevation + wall.height if wall.height < room.ceiling else math.inf


def _with_only(walls: Sequence[Wall], level: Level, check: Callable[[], None]) -> Level:
    """The level as it would be built from these of its walls."""
    features = {(room.id, room.outline): room for room in level.areas}.values()
    drawn = [replace(room, polygon=part) for room in features for part in parts(room.outline or room.polygon, 2)]
    single = [replace(one, drawn=part) for one in walls for kind in (1, 2) for part in parts(one.geometry, kind)]
    areas, single = clean_rooms(drawn, single, Notes(), ROUNDING, check)
    rooms, voids = (tuple(room for room in areas if (room.use == VOID) == own) for own in (False, True))
    now = STRtree([room.polygon for room in rooms]).nearest(shapely.point_on_surface(level.room_tree.geometries))
    doors, gaps = (
        tuple(replace(door, rooms=tuple(now[list(door.rooms)].tolist())) for door in own)
        for own in (level.doors, level.gaps)
    )
    contacts = find_contacts(rooms + voids, single, doors + gaps, level.shared_edges)
    inner, rims = (tuple(one for one in contacts if (one.rooms[1] >= len(rooms)) == own) for own in (False, True))
    return replace(level, rooms=rooms, voids=voids, doors=doors, gaps=gaps, contacts=inner, rims=rims)


def _low_walls(level: Level, clear: Sequence[Wall], opened: Sequence[Door]) -> list[tuple[Geometry, float]]:
    low = [wall for wall in clear if not wall.is_transparent]
    return [
        (part, _top(wall, level))
        for wall, shape in zip(low, _outside_doorways(low, opened))
        for part in (*parts(shape, 1), *parts(shape, 2))
    ]


def _outside_doorways(walls: Sequence[Wall], opened: Sequence[Door]) -> list[Geometry]:
    corners = (shapely.get_coordinates(door.sides)[:, None] + ROUNDING * _DIAMOND for door in opened if walls)
    doorways = STRtree([shapely.multipoints(own.reshape(-1, 2)).convex_hull for own in corners])
    near = (doorways.geometries[doorways.query(wall.geometry, "intersects")] for wall in walls)
    return [wall.geometry - shapely.union_all(own) if len(own) else wall.geometry for wall, own in zip(walls, near)]


def _shut_doors(level: Level, clear: Sequence[Wall], opened: Sequence[Door]) -> list[Geometry]:
    """Nothing says that a door in a glass wall is glass too."""
    tall, open_ones = (
        STRtree([wall.geometry for wall in clear if (wall.height or math.inf) >= _DOOR_HEIGHT]),
        set(opened),
    )
    return [
        side
        for door in level.doors
        for side in door.sides
        if door not in open_ones and len(tall.query(side.centroid, "dwithin", distance=_IN_THE_WALL))
    ]


def _steps(level: Level) -> list[tuple[Geometry, float]]:
    """The edge of a podium."""
    heights = [sorted(level.rooms[room].elevation for room in contact.rooms) for contact in level.contacts]
    return [(one.line, high) for one, (low, high) in zip(level.contacts, heights) if one.is_open and high > low]


def _joined(
    spaces: Sequence[Space], windows: Floats, walls: Floats, opaque: Sequence[Geometry], check: Callable[[], None]
) -> tuple[list[tuple[tuple[Polygon, ...], tuple[LineString, ...]]], Shapes]:
    """The pieces and passages that windows join, and the opaque lines that stand loose within a piece."""
    drawn = edges([part for shape in opaque for kind in (1, 2) for part in parts(shape, kind)])[0]
    around = shapely.multilinestrings(np.r_[windows, walls]).envelope.buffer(_ROUND_THE_HOUSE, join_style="mitre")
    shut = shapely.linestrings(np.r_[walls, drawn])
    lines = [
        *shut,
        *shapely.linestrings(windows),
        *(one for space in spaces for one in space.passages),
        around.boundary,
    ]
    faces, *loose = map(shapely.get_parts, shapely.polygonize_full([_noded(lines)])[:3])
    check()
    pairs, shared = shared_edges(list(faces := shapely.orient_polygons(faces)))
    is_open = ~np.isin(np.arange(len(shared)), lie_on(shared.mean(axis=1), shut))
    links, passages = np.reshape(pairs, (-1, 2)).astype(int)[is_open], shapely.linestrings(shared[is_open])
    count, label = connected_labels(len(faces), *links.T)
    stretches = [
        (tuple(faces[members]), tuple(passages[own]))
        for members, own in zip(groups(label, count), groups(label[links[:, 0]], count))
    ]
    ends = edges(list(np.concatenate(loose)))[0]
    return stretches, shapely.linestrings(ends[lie_on(ends.mean(axis=1), shut)])


def _noded(lines: Sequence[Geometry]) -> Geometry:
    """Lines that overlap up to rounding become one."""
    snapped, _ = snap_together(lines, ROUNDING)
    return shapely.union_all(snapped, grid_size=GRID)
