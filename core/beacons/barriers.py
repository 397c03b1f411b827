"""A level's walls as segments, so that each real wall counts once however many layers draw it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely import Geometry

from ..arrays import Floats, leftwards, length, unit
from ..building.model import Door, Level, Room, Wall
from ..building.rooms import SLIVER, SNAP, STUB_THICKNESS
from ..notes import Notes
from ..shapes import edges, lie_on, parts
from .materials import Material, Materials
from .stretches import divided, segments_of, uncovered

_ON_LINE = 2 * SNAP
#: Metres. Two room edges that face each other across no more than this are the faces of one wall.
_THIN_GAP = 0.6 + _ON_LINE

#: A (2, 2) segment and what stands on it.
_Piece = tuple[Floats, "Barrier"]
#: The lossiest material that the rooms name, or else the one of this name.
_MaterialOf = Callable[[Sequence[Room], str], Material]


@dataclass(frozen=True)
class Barrier:
    """`share` of the material's loss is taken on crossing: half at each face of a thick wall."""

    material: Material
    share: float = 1.0
    is_outer: bool = False
    is_face: bool = False


_ANY = Barrier(Material("", 0, 0))


@dataclass(frozen=True)
class Barriers:
    """segments: (n, 2, 2), with the `kinds` of each. blocks: the wall polygons as drawn, with their materials."""

    segments: Floats
    kinds: tuple[Barrier, ...]
    blocks: tuple[tuple[Geometry, Material], ...]


def find_barriers(level: Level, materials: Materials, notes: Notes, lowest_path: float | None = None) -> Barriers:
    """Doors replace WALLS, and WALLS replace the rooms' own edges.

    The multi-wall model gives the height of its `lowest_path`. Then nothing lower is a wall, and a thin gap is one.
    """
    blocks, faces, lines = [], [], []
    low = [] if lowest_path is None else walls_up_to(level, lowest_path)
    low_ids = {wall.id for wall in low}
    for wall in level.walls:
        if wall.id in low_ids:
            notes.info("{WALLS}: signals pass over what is no higher than the receiver and the beacons", wall.id)
            continue
        material = materials.find(wall.material, "solid", "WALLS", wall.id, notes)
        blocks += [(polygon, material) for polygon in parts(wall.drawn, 2)]
        faces += _pieces(parts(wall.geometry, 2), Barrier(material, 0.5, is_face=True))
        lines += _pieces(parts(wall.geometry, 1), Barrier(material))
    lines.sort(key=lambda piece: -materials.strength(piece[1].material))
    walls = faces + uncovered(lines, lines, _ON_LINE, _ON_LINE, earlier_only=True)

    def material_of(rooms: Sequence[Room], otherwise: str) -> Material:
        found = [materials.find(room.material, otherwise, "INPUT", room.id, notes) for room in rooms if room.material]
        return max(found, key=materials.strength, default=materials[otherwise])

    shared, outer = _room_edges(level, material_of)
    if low:
        behind = _behind_furniture(level, low, material_of)
        shared = _off(shared, low) + [piece for piece in behind if not piece[1].is_outer]
        outer = _off(outer, low) + [piece for piece in behind if piece[1].is_outer]
    # A wall drawn behind an outer edge, in the gap between two rooms, is the wall that this edge is a face of.
    outer = uncovered(outer, walls, _ON_LINE, SLIVER)
    pieces = walls + uncovered(shared, walls, _ON_LINE, _ON_LINE) + (outer if lowest_path is None else _paired(outer))
    leaves: list[_Piece] = []
    depths: list[float] = []
    for door in _closed_doors(level):
        material = materials.find(door.material, "door", "DOORS", door.id, notes)
        leaves += _pieces(door.sides, Barrier(material, 1 / len(door.sides), is_outer=len(door.sides) == 1))
        depths += [door.sides[0].distance(door.sides[-1]) / 2 + _ON_LINE] * (len(leaves) - len(depths))
    pieces = uncovered(pieces, leaves, np.array(depths), np.array(depths)) + leaves
    return Barriers(segments_of(pieces), tuple(kind for _, kind in pieces), tuple(blocks))


def walls_up_to(level: Level, height: float) -> list[Wall]:
    return [wall for wall in level.walls if wall.height is not None and wall.height <= height]


def mountable_edges(level: Level, height: float) -> Floats:
    """(n, 2, 2) room edges that are walls at this height, and so not open, a door or furniture. The room is left."""
    gaps = [contact.line for contact in (*level.contacts, *level.rims) if contact.is_open]
    gaps += [side for door in level.doors for side in door.sides]
    own = _pieces([room.polygon for room in level.rooms], _ANY)
    # Beacons hang no higher than the ceiling, so a wall that reaches it will do.
    reached = min(height, *(room.ceiling for room in level.rooms)) - _ON_LINE
    return segments_of(_off(uncovered(own, _pieces(gaps, _ANY), _ON_LINE, _ON_LINE), walls_up_to(level, reached)))


def _room_edges(level: Level, material_of: _MaterialOf) -> tuple[list[_Piece], list[_Piece]]:
    areas = level.areas
    shared = [
        piece
        for contact in (*level.contacts, *level.rims)
        if not contact.is_open
        for piece in _pieces([contact.line], Barrier(material_of([areas[one] for one in contact.rooms], "drywall")))
    ]
    segments, owners = edges([room.polygon for room in areas])
    forwards = set(map(tuple, segments.reshape(-1, 4).tolist()))
    is_outer = np.array([tuple(ends) not in forwards for ends in segments[:, ::-1].reshape(-1, 4).tolist()], bool)
    # These are the pointed ends of wall lines that stop inside a room.
    is_outer &= length(segments[:, 1] - segments[:, 0]) > STUB_THICKNESS
    kinds = [Barrier(material_of([room], "solid"), is_outer=True) for room in areas]
    return shared, [(segment, kinds[owner]) for segment, owner in zip(segments[is_outer], owners[is_outer])]


def _off(pieces: list[_Piece], walls: Sequence[Wall]) -> list[_Piece]:
    shapes = [part for wall in walls for dimension in (1, 2) for part in parts(wall.geometry, dimension)]
    return uncovered(pieces, _pieces(shapes, _ANY), _ON_LINE, _ON_LINE)


def _behind_furniture(level: Level, low: Sequence[Wall], material_of: _MaterialOf) -> list[_Piece]:
    """The rooms' own walls where furniture stands against them, and so has taken their edge from the floor."""
    drawn = np.array([part for wall in low for part in parts(wall.geometry, 2)], object)
    rooms = list({room.id: room for room in level.areas if room.outline is not None}.values())
    outlines, areas = shapely.STRtree([room.outline for room in rooms]), level.areas
    opened = {frozenset(areas[one].id for one in own.rooms) for own in (*level.contacts, *level.rims) if own.is_open}
    # What stands in no room, but in the gap between two, is a low wall and no furniture.
    which, where = outlines.query(drawn, "intersects")
    inside = shapely.intersection(drawn[which], outlines.geometries[where])
    furniture = shapely.STRtree([part for shape in inside for part in parts(shape, 2)])
    found: list[_Piece] = []
    for room in rooms:
        standing = _pieces(furniture.geometries[furniture.query(room.outline, "dwithin", _ON_LINE)], _ANY)
        for segment, _, cover in divided(_pieces(parts(room.outline, 2), _ANY), standing, _ON_LINE, _ON_LINE):
            beyond = shapely.Point(segment.mean(axis=0) - _ON_LINE * leftwards(unit(segment[1] - segment[0])))
            others = [] if cover is None else [rooms[index] for index in outlines.query(beyond, "intersects")]
            if cover is not None and not any(frozenset((room.id, other.id)) in opened for other in others):
                material = material_of([room, *others], "drywall" if others else "solid")
                found.append((segment, Barrier(material, is_outer=not others)))
    return uncovered(found, found, _ON_LINE, _ON_LINE, earlier_only=True)


def _paired(outer: list[_Piece]) -> list[_Piece]:
    """Where two edges face each other across a thin gap, each is half of one wall of the lossier material."""
    stretches, found = list(divided(outer, outer, 0, _THIN_GAP, facing_only=True)), []
    corners = cKDTree(segments_of([(one, kind) for one, kind, other in stretches if other]).reshape(-1, 2))
    for segment, kind, other in stretches:
        # Where a gap ends, or meets another, an edge has none opposite but is a face all the same.
        is_end = not other and math.dist(*segment) <= _THIN_GAP and corners.query(segment)[0].max() < _ON_LINE
        material = max(kind.material, (other or kind).material, key=lambda one: one.loss)
        found.append((segment, replace(kind, material=material, share=0.5) if other or is_end else kind))
    return found


def _closed_doors(level: Level) -> list[Door]:
    middles = shapely.get_coordinates([door.sides[0].interpolate(0.5, normalized=True) for door in level.doors])
    opened = set(lie_on(middles, [contact.line for contact in level.contacts if contact.is_open]))
    return [door for index, door in enumerate(level.doors) if index not in opened]


def _pieces(shapes: Sequence[Geometry], kind: Barrier) -> list[_Piece]:
    return [(segment, kind) for segment in edges(list(shapes))[0]]
