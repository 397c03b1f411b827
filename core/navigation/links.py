"""Stairs, lifts, escalators and ramps between levels."""

from __future__ import annotations

import re
from dataclasses import dataclass

from shapely import Geometry

from ..building.model import Building, Room
from ..messages import Message
from ..notes import Notes
from ..shapes import polygonal

WALKING_SPEED = 1.2  # metres a second
#: For each kind: the seconds of waiting, and the metres of height gained in a second.
_TIMES = {"stairs": (0, 0.25), "escalator": (0, 0.25), "ramp": (0, 0.08), "lift": (20, 1.0)}
_WORDS = {
    "escalator": "escalator escalators rolltreppe",
    "lift": "lift lifts elevator elevators aufzug fahrstuhl ascenseur лифт",
    "ramp": "ramp ramps rampe",
    "stairs": "stair stairs staircase staircases stairway stairwell steps treppe treppenhaus escalier лестница",
}
#: A lift lobby is no lift.
_BESIDE = frozenset({"lobby", "hall", "foyer", "machine", "machinery", "motor"})
#: Categories that say nothing about what a room is for.
_PLAIN = frozenset({"", "room", "area", "yes", "unspecified"})
_LEAST_OVERLAP = 0.1  # of the smaller room


@dataclass(frozen=True)
class Link:
    """`levels` and `rooms` are indices, the lower first. `overlap` is the floor that the two rooms share in plan."""

    kind: str
    levels: tuple[int, int]
    rooms: tuple[int, int]
    overlap: Geometry
    rise: float

    @property
    def seconds(self) -> float:
        waiting, speed = _TIMES[self.kind]
        return waiting + self.rise / speed


def kind_of(room: Room) -> str | None:
    """By its category, or by its name where the category says nothing."""
    words = set(re.findall(r"[^\W\d_]+", (room.name if room.category.lower() in _PLAIN else room.category).lower()))
    kind = next((kind for kind, own in _WORDS.items() if words & set(own.split())), None)
    return None if words & _BESIDE and kind != "stairs" else kind


def has_steps(room: Room) -> bool:
    return kind_of(room) in ("stairs", "escalator")


def find_links(building: Building, notes: Notes) -> list[Link]:
    """Each such room is linked to the next one of its kind above it. Only a lift may pass a storey."""
    levels = building.levels
    links: list[Link] = []
    kinds = _kinds(building, notes)
    for (lower, index), kind in kinds.items():
        room = levels[lower].rooms[index]
        for upper in range(lower + 1, len(levels)):
            rise, found = levels[upper].elevation - levels[lower].elevation, len(links)
            for other in sorted(levels[upper].room_tree.query(room.polygon, "intersects").tolist()):
                above = levels[upper].rooms[other]
                overlap, is_near = polygonal(room.polygon & above.polygon), rise <= 1.001 * building.level_height
                is_alike = kinds.get((upper, other)) == kind and (is_near or kind == "lift" or above.id == room.id)
                if is_alike and overlap.area >= _LEAST_OVERLAP * min(room.polygon.area, above.polygon.area):
                    links.append(Link(kind, (lower, upper), (index, other), overlap, rise))
            if len(links) > found:
                break
    linked = {place for link in links for place in zip(link.levels, link.rooms)}
    for level, index in kinds if len(levels) > 1 else ():
        if (level, index) not in linked:
            text = Message(
                "{INPUT}: some stairs, lifts or ramps lead nowhere, as none of their kind lies above or below them"
            )
            notes.warn(text, levels[level].rooms[index].id)
    return links


def _kinds(building: Building, notes: Notes) -> dict[tuple[int, int], str]:
    """By level and room."""
    kinds: dict[tuple[int, int], str] = {}
    levels_of: dict[int, set[object]] = {}
    for level in building.levels:
        for room in level.rooms:
            levels_of[room.id] = {level.key, *levels_of.get(room.id, ())}
    for number, level in enumerate(building.levels):
        for index, room in enumerate(level.rooms):
            kind = kind_of(room)
            if kind is None and len(levels_of[room.id]) > 1:
                kind = "stairs" if room.category.lower() in _PLAIN else None
                reading = (
                    Message("for stairs")
                    if kind
                    else Message("to repeat on each, with no way between them, going by their category")
                )
                notes.info("{INPUT}: took rooms with a list of levels {reading}", room.id, reading=reading)
            if kind:
                kinds[number, index] = kind
    return kinds
