"""The private rooms that a camera might see, on its own level and down through a void."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

import shapely
from shapely import Geometry
from shapely.affinity import scale

from ..building.facts import OPEN
from ..building.model import Level, Room
from ..building.rooms import SLIVER
from ..building.words import speaks_of_glass
from ..notes import Notes
from ..shapes import GRID, polygonal
from ..tolerances import SPECK_AREA
from .views import View
from .vistas import Vista

#: Metres above its floor at which a private room is checked: from the feet to over the head.
_BODY = (0.0, 0.5, 1.0, 1.6, 2.0)


def rooms_below(vista: Vista, lower: Sequence[Sequence[tuple[Vista, Sequence[Room]]]]) -> Iterator[Room]:
    """Those that share a vista with the floor under its voids. `lower` has the levels below, nearest first."""
    opening = _common(vista.level.void, vista.indoors)
    for vistas in lower:
        under = [(own, rooms) for own, rooms in vistas if _common(opening, own.indoors).area > SPECK_AREA]
        yield from (room for _, rooms in under for room in rooms)
        if under:
            opening = _common(opening, [under[0][0].level.void])


def intrusions(view: View, private: Sequence[Room], below: Sequence[Room]) -> list[Room]:
    """The rooms in which a camera hangs, or of which it sees anything, however blurred.

    The walls of a lower level are taken to hide nothing.
    """
    pose, level = view.pose, view.vista.level
    found = [
        room
        for room in private
        if shapely.contains_xy(room.polygon, pose.x, pose.y)
        or (view.sight.intersects(room.polygon) and _shows(room, (view.covers(room.elevation + up, 0) for up in _BODY)))
    ]
    if below and pose.z > level.elevation:
        opening = _common(view.covers(level.elevation, 0), [level.void])
        for room in below if opening.area else ():
            factors = (max((pose.z - room.elevation - up) / (pose.z - level.elevation), 1) for up in _BODY)
            found += [room] * _shows(room, (scale(opening, one, one, origin=(pose.x, pose.y)) for one in factors))
    return found


def warn_of_glass(level: Level, private: Sequence[Room], notes: Notes) -> None:
    """Glass that the plan does not call transparent blocks the view, which is only safe for the coverage."""
    rooms = shapely.STRtree([room.polygon for room in private])
    panes = [("WALLS", wall.id, wall.geometry) for wall in level.walls if wall.is_glass and not wall.is_transparent]
    for _, feature, _ in panes:
        notes.info("{WALLS}: glass blocks the view where its field 'transparent' is not true", feature)
    panes += [("DOORS", door.id, door.sides[0]) for door in level.doors if speaks_of_glass(door.material)]
    for layer, feature, shape in panes:
        if any(
            shape.intersection(one.buffer(SLIVER)).length > 2 * SLIVER
            for one in rooms.geometries[rooms.query(shape, "dwithin", distance=SLIVER)]
        ):
            notes.warn(
                "{layer!p}: took glass at a private room to be opaque, so cameras may see in: "
                "if it is clear, draw it in {WALLS} with the field 'transparent' true",
                feature,
                layer=layer,
            )


def warn_of_archways(level: Level, private: Collection[int], notes: Notes) -> None:
    for door in (door for door in level.doors if door.material.lower() == OPEN and set(door.rooms) & set(private)):
        notes.warn(
            "{DOORS}: took doors with no leaf to hide a private room: "
            "turn on {DOORS_OPEN} to keep cameras from seeing in",
            door.id,
        )


def _shows(room: Room, areas: Iterator[Geometry]) -> bool:
    return any(_common(area, [room.polygon]).area > SPECK_AREA / 10 for area in areas)


def _common(shape: Geometry, others: Sequence[Geometry]) -> Geometry:
    if shape.is_empty:
        return shape
    return shapely.union_all(
        [polygonal(one) for one in shapely.intersection(shape, others, grid_size=GRID)], grid_size=GRID
    )
