"""Rooms, doors and walls from the lines of a drawing, in metres."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import LineString, Polygon

from ..core.arrays import turned, unit
from ..core.building.features import by_level, levels_of, usable
from ..core.building.model import Feature
from ..core.errors import InputError
from ..core.notes import Notes
from ..core.shapes import parts
from .gaps import NARROWEST_DOOR, WIDE_OPENING, Linework, warn_of_open_floor, without_swings
from .layers import Layers, Part

_NOTICEABLE = 0.02  # m²
_LABEL_REACH = 0.3  # metres; a text is anchored at a corner, which may be in the wall
_HAIR = 1e-3  # metres


@dataclass(frozen=True)
class Tracing:
    """Metres. Floor that is narrower than `thickest_wall` is the inside of a wall."""

    gap: float = 0.1
    least_area: float = 1.0
    widest_door: float = 2.0
    thickest_wall: float = 0.6


def rooms_from_lines(
    lines: Sequence[Feature],
    labels: Sequence[Feature],
    tracing: Tracing,
    notes: Notes | None = None,
    check: Callable[[], None] = lambda: None,
) -> Layers:
    notes = notes or Notes()
    lines = usable(lines, "INPUT", [1, 2], notes)
    keys = list(dict.fromkeys(key for line in lines for key in levels_of(line, "INPUT", notes))) or [0]
    labels_on, layers = by_level(usable(labels, "LABELS", [0], notes), "LABELS", keys, notes), Layers()
    for key, own in by_level(lines, "INPUT", keys, notes).items():
        drawn = [
            (line, one.material)
            for one in own
            for line in (shapely.get_rings(one.geometry) if isinstance(one.geometry, Polygon) else [one.geometry])
        ]
        walls, swings = without_swings([line for line, _ in drawn])
        rooms, doors, bridges = _trace(walls, swings, tracing, notes, check)
        names, kept = _names(rooms, labels_on[key], notes), set(map(id, walls))
        layers.rooms += [Part(room, str(key), name) for room, name in zip(rooms, names)]
        layers.doors += [Part(door, str(key), width=round(door.length, 3)) for door in doors]
        layers.walls += [Part(LineString(line), str(key), material=own) for line, own in drawn if id(line) in kept]
        layers.walls += [Part(line, str(key)) for line in bridges]
    if not layers.rooms:
        raise InputError(
            "The lines of {INPUT} enclose no room: check {UNITS}, or give a wider {GAP} or a smaller {MIN_AREA}."
        )
    return layers


def _trace(
    walls: list[LineString], swings: list[LineString], tracing: Tracing, notes: Notes, check: Callable[[], None]
) -> tuple[list[Polygon], list[LineString], list[LineString]]:
    """The rooms, the doors and the lines that close other gaps."""
    bridges = Linework([*walls, *swings]).small_gaps(min(tracing.gap, NARROWEST_DOOR)) if tracing.gap else []
    check()
    doorways = Linework([*walls, *swings, *bridges]).doorways(tracing.widest_door, tracing.thickest_wall)
    if tracing.gap > NARROWEST_DOOR:
        bridges += Linework([*walls, *swings, *bridges, *doorways]).small_gaps(tracing.gap)
    check()
    fixed = [*walls, *swings, *bridges]
    rooms, dropped = _rooms([*fixed, *doorways], tracing, check)
    # A stub or a pier that points at a wall makes no doorway, unless it parts two rooms.
    tree = shapely.STRtree(rooms)
    parting = [line for line in doorways if len(set(_sides(line, tree, tracing.thickest_wall + 0.05))) == 2]
    if len(parting) < len(doorways):
        doorways, (rooms, dropped) = parting, _rooms([*fixed, *parting], tracing, check)
    if bridges:
        notes.info("Closed gaps of up to {gap:g} m", gap=tracing.gap)
    closed = [*fixed, *doorways]
    if openings := Linework(closed).doorways(WIDE_OPENING, tracing.thickest_wall):
        wider, _ = _rooms([*closed, *openings], tracing, check)
        warn_of_open_floor(sum(room.area for room in wider) - sum(room.area for room in rooms), notes)
    if loose := Linework(closed).loose_count:
        notes.warn(
            "{loose:,} line ends stay loose: if rooms are missing or run together, give a wider {GAP}", loose=loose
        )
    if dropped:
        notes.info(
            "Took {dropped:,.1f} m² that is narrower than {WALL_THICKNESS} or smaller than {MIN_AREA} for walls",
            dropped=dropped,
        )
    doors = _once([*swings, *(LineString(one.coords[:2]) for one in doorways)], tracing.thickest_wall - _HAIR)
    return rooms, doors, [LineString(line.coords[:2]) for line in bridges]


def _once(doors: list[LineString], distance: float) -> list[LineString]:
    """Each doorway is found from both jambs, and on both faces of a thick wall."""
    tree, kept = shapely.STRtree(doors), np.zeros(len(doors), bool)
    for index, door in enumerate(doors):
        near = tree.query(door, "dwithin", distance=max(distance, 0))
        kept[index] = not (shapely.hausdorff_distance(door, tree.geometries[near[kept[near]]]) < distance).any()
    return list(tree.geometries[kept])


def _rooms(lines: list[LineString], tracing: Tracing, check: Callable[[], None]) -> tuple[list[Polygon], float]:
    """The rooms from north to south, and the area that is enclosed but no room."""
    faces, rooms = parts(shapely.polygonize(Linework(lines).lines), 2), []
    half = tracing.thickest_wall / 2 + _HAIR
    for face in (face for face in faces if face.area >= tracing.least_area):
        check()
        # A corridor and the insides of its walls are often one face.
        wide = face.buffer(-half, join_style="mitre").buffer(half + _HAIR / 10, join_style="mitre") & face
        pieces = [face] if face.area - wide.area < _NOTICEABLE else parts(wide.simplify(_HAIR), 2)
        rooms += [piece for piece in pieces if piece.area >= tracing.least_area]
    rooms.sort(key=lambda room: (-round(room.bounds[3], 2), room.bounds[0]))
    return rooms, round(sum(face.area for face in faces) - sum(room.area for room in rooms), 1)


def _sides(line: LineString, rooms: shapely.STRtree, reach: float) -> list[int]:
    """The nearest room to its left and to its right, or -1."""
    start, end = shapely.get_coordinates(line)[:2]
    middle, across, found = (start + end) / 2, turned(unit(end - start), np.pi / 2), []
    for way in (across, -across):
        probe = LineString([middle + _HAIR * way, middle + reach * way])
        near = rooms.query(probe, "intersects")
        found.append(min(near, key=lambda one: rooms.geometries[one].distance(shapely.get_point(probe, 0)), default=-1))
    return found


def _names(rooms: list[Polygon], labels: Sequence[Feature], notes: Notes) -> list[str]:
    tree = shapely.STRtree(rooms)
    names: list[dict[str, None]] = [{} for _ in rooms]
    for label in (label for label in labels if label.name):
        if len(found := tree.query_nearest(label.geometry, max_distance=_LABEL_REACH)):
            names[found[0]][" ".join(label.name.split())] = None
        else:
            notes.warn("{LABELS}: left out labels that are in no room", label.id)
    return ["; ".join(own) for own in names]
