"""From plain features to a Building."""

from __future__ import annotations

import statistics
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import shapely

from ..arguments import ArgumentError, check_numbers, settle_option
from ..errors import InputError
from ..messages import Message, listing
from ..notes import Notes
from .contacts import find_contacts, is_gap
from .doors import find_doors
from .features import by_level, levels_of, usable
from .levels import LevelKey, parse_level_list, storeys
from .model import Building, Feature, Level, SharedEdges
from .rooms import SNAP, clean_rooms


@dataclass(frozen=True)
class BuildingOptions:
    """`levels` is a list such as `0,1`; empty means all. Edges within `snap` metres are meant to meet."""

    levels: str = ""
    shared_edges: SharedEdges = SharedEdges.WALL_EXCEPT_CIRCULATION
    level_height: float = 3.0
    snap: float = SNAP

    def __post_init__(self) -> None:
        if not isinstance(self.levels, str):
            raise ArgumentError("levels", self.levels, "text such as '0,1'")
        settle_option(self, "shared_edges", SharedEdges)
        check_numbers(self, "level_height", "snap")
        if not self.level_height > 0:
            raise InputError("{LEVEL_HEIGHT} must be more than 0 m: give the height from one floor to the next.")


def build(
    rooms: Sequence[Feature],
    doors: Sequence[Feature] = (),
    walls: Sequence[Feature] = (),
    options: BuildingOptions | None = None,
    notes: Notes | None = None,
    check_cancel: Callable[[], None] = lambda: None,
) -> Building:
    """The cleaned Building. `notes` hears of everything that was repaired or left out."""
    options, notes = options or BuildingOptions(), notes or Notes()
    rooms_on = _rooms_by_level(usable(rooms, "INPUT", [2], notes), notes)
    storey = storeys(rooms_on)
    keys = tuple(storey)
    doors_on = by_level(usable(doors, "DOORS", [0, 1, 2], notes), "DOORS", keys, notes)
    walls_on = by_level(usable(walls, "WALLS", [1, 2], notes), "WALLS", keys, notes)
    labels = [key for key in keys if isinstance(key, str)]
    if labels and len(keys) > 1:
        notes.warn(
            "{INPUT}: stacked the levels {labels} by name above any numbered ones; "
            "give a {LEVEL_FIELD} with numbers for true heights",
            labels=listing(labels),
        )

    levels = []
    for key in _chosen(keys, options.levels):
        check_cancel()
        level_rooms, level_walls = clean_rooms(rooms_on[key], walls_on[key], notes, options.snap, check_cancel)
        if not level_rooms:
            continue
        level_doors = find_doors(doors_on[key], level_rooms, notes, check_cancel)
        # A half storey above lowers this one, so that no two levels overlap.
        headroom = min([1, *(other - storey[key] for other in storey.values() if other > storey[key])])
        levels.append(
            Level(
                key,
                storey[key] * options.level_height,
                headroom * options.level_height,
                tuple(level_rooms),
                tuple(door for door in level_doors if not is_gap(door)),
                tuple(level_walls),
                tuple(find_contacts(level_rooms, level_walls, level_doors, options.shared_edges)),
                tuple(room.geometry for room in rooms_on[key]),
                tuple(filter(is_gap, level_doors)),
            )
        )
    if not levels:
        raise InputError(
            "{INPUT} has no floor left once walls and slivers are taken out: check {WALLS}, {UNITS} and its CRS."
        )
    west, south, _, _ = shapely.total_bounds([room.geometry for own in rooms_on.values() for room in own])
    elevations = tuple(storey[key] * options.level_height for key in keys)
    return Building(tuple(levels), keys, elevations, options.level_height, (west, south))


def odd_size(building: Building) -> str:
    """A warning if the rooms are so large or small that the units are probably wrong."""
    areas = [room.polygon.area for level in building.levels for room in level.rooms]
    typical = statistics.median(areas)
    # A lone polygon may be a whole floor.
    if max(areas) < 2 or typical > (10_000 if len(areas) > 3 else 500_000):
        return Message(
            "A typical room has {typical:,.2f} m², which is unlike a building: check {UNITS} and the CRS",
            typical=typical,
        )
    return ""


def _rooms_by_level(rooms: Sequence[Feature], notes: Notes) -> dict[LevelKey, list[Feature]]:
    if not rooms:
        raise InputError(
            "{INPUT} has no polygons: give a layer of rooms or floors; Polygonize makes one from outlines."
        )
    own_levels = [levels_of(room, "INPUT", notes) for room in rooms]
    if not any(own_levels):
        return {0: list(rooms)}
    result = defaultdict(list)
    for room, keys in zip(rooms, own_levels):
        if not keys:
            notes.warn("{INPUT}: left out rooms with no level", room.id)
        for key in keys:
            result[key].append(room)
    return result


def _chosen(keys: Sequence[LevelKey], text: str) -> list[LevelKey]:
    wanted = parse_level_list(text)
    for key in wanted:
        if key not in keys:
            raise InputError(
                "{LEVELS} names level {key}, which {INPUT} does not have: choose from {keys}.",
                key=key,
                keys=listing(keys),
            )
    return [key for key in keys if key in wanted or not wanted]
