"""The edges that rooms share, and whether each is a wall."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

import shapely
from shapely import LineString, Polygon

from ..arrays import Floats
from ..shapes import edges, lie_on, parts
from .model import Contact, Door, Room, SharedEdges, Wall
from .rooms import SNAP

#: The material of a door that is only a gap.
OPEN = "open"

CIRCULATION = frozenset({
    "area", "atrium", "circulation", "concourse", "corridor", "foyer", "hall", "hallway", "landing", "lobby",
    "passage", "passageway", "walkway",
})  # fmt: skip


def is_circulation(category: str) -> bool:
    """Whether a category is a circulation space. A `lecture hall` is not, so a bare `hall` alone counts."""
    words = re.findall(r"[a-z]+", category.lower())
    if len(words) > 1 and words[-1] in ("hall", "area"):
        return words[-2] in ("entrance", "circulation")
    return bool(words) and words[-1] in CIRCULATION


def find_contacts(
    rooms: Sequence[Room], walls: Sequence[Wall], doors: Sequence[Door], rule: SharedEdges
) -> list[Contact]:
    """Every shared stretch. A wall line closes it whatever the rule; a door does unless all edges are open."""
    pairs, segments = shared_edges([room.polygon for room in rooms])
    walled = set(lie_on(segments.mean(axis=1), [line for wall in walls for line in parts(wall.geometry, 1)]))
    stretches = defaultdict(list)
    for index, pair in enumerate(pairs):
        is_open = rule == SharedEdges.OPEN or (
            rule == SharedEdges.WALL_EXCEPT_CIRCULATION and all(is_circulation(rooms[one].category) for one in pair)
        )
        stretches[pair, is_open and index not in walled].append(segments[index])
    contacts = [Contact(pair, line, is_open) for (pair, is_open), own in stretches.items() for line in joined(own)]
    contacts = _at_doors(contacts, list(filter(is_gap, doors)), opens=True)
    return contacts if rule == SharedEdges.OPEN else _at_doors(contacts, [door for door in doors if not is_gap(door)])


def is_gap(door: Door) -> bool:
    """Whether it has no leaf, and so opens the edge that two rooms share."""
    return door.material.lower() == OPEN and len(door.sides) == 2 and door.sides[0].distance(door.sides[1]) < SNAP


def _at_doors(contacts: list[Contact], doors: Sequence[Door], opens: bool = False) -> list[Contact]:
    """Open edges with their doors shut, such as fire doors between two corridors; or walls with their gaps open."""
    sides, result = defaultdict(list), []
    for door in doors:
        sides[tuple(sorted(door.rooms))].append(door.sides[0])
    for contact in contacts:
        if contact.is_open == opens or contact.rooms not in sides:
            result.append(contact)
            continue
        leaves = shapely.union_all(shapely.buffer(sides[contact.rooms], SNAP, cap_style="flat"))
        for own, is_open in ((contact.line & leaves, opens), (contact.line - leaves, not opens)):
            result += [Contact(contact.rooms, line, is_open and line.length > SNAP) for line in parts(own, 1)]
    return result


def shared_edges(polygons: list[Polygon]) -> tuple[list[tuple[int, int]], Floats]:
    """The pairs of polygons that have an edge in common, and those (n, 2, 2) edges."""
    segments, owners = edges(polygons)
    owner_of = {tuple(ends): owner for ends, owner in zip(segments.reshape(-1, 4).tolist(), owners.tolist())}
    pairs, shared = [], []
    for index, (ends, owner) in enumerate(zip(segments[:, ::-1].reshape(-1, 4).tolist(), owners.tolist())):
        other = owner_of.get(tuple(ends), -1)
        if other > owner:
            pairs.append((owner, other))
            shared.append(index)
    return pairs, segments[shared]


def joined(segments: Sequence[Floats]) -> list[LineString]:
    """(2, 2) segments joined end to end into as few lines as possible."""
    return parts(shapely.line_merge(shapely.MultiLineString(list(segments))), 1)
