"""From plain features to a Building."""

from __future__ import annotations

import statistics
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, repeat

import shapely

from ..arguments import ArgumentError, check_numbers, settle_option
from ..errors import InputError
from ..messages import Message, listing
from ..notes import Notes
from ..shapes import subtract
from .contacts import find_contacts, is_gap
from .doors import find_doors
from .facts import CIRCULATION, VOID, Enclosure
from .features import by_level, levels_of, usable
from .grouping import with_buildings
from .guesses import RoomGuesser
from .heights import find_storeys
from .levels import LevelKey, parse_level_list
from .levels import storeys as storey_numbers
from .links import find_stated_links
from .model import Building, Feature, Level, Room, SharedEdges, Wall
from .outlines import unassigned
from .rooms import SNAP, clean_rooms
from .stated import Stated
from .words import speaks_of_glass

_WALL_HEIGHTS = (0.01, 50)  # metres
_CORRIDOR = "Unassigned floor"


@dataclass(frozen=True)
class BuildingOptions:
    """`levels` is a list such as `0,1`; empty means all. Edges within `snap` metres are meant to meet.

    `uses` gives the use of each of the plan's own categories. `fill` takes the floor between the rooms as circulation.
    """

    levels: str = ""
    shared_edges: SharedEdges = SharedEdges.WALL_EXCEPT_CIRCULATION
    level_height: float = 3.0
    snap: float = SNAP
    uses: Mapping[str, str] = field(default_factory=dict)
    fill: bool = False

    def __post_init__(self) -> None:
        if not isinstance(self.levels, str):
            raise ArgumentError("levels", self.levels, "text such as '0,1'")
        if not isinstance(self.uses, Mapping):
            raise ArgumentError("uses", self.uses, "a dictionary such as {'7.1': 'circulation'}")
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
    links: Sequence[Feature] = (),
    outlines: Sequence[Feature] = (),
) -> Building:
    """The cleaned Building. `notes` hears of everything that was guessed, repaired or left out.

    Within the `outlines`, floor that no room claims becomes circulation.
    """
    options, notes = options or BuildingOptions(), notes or Notes()
    features = usable(rooms, "INPUT", [2], notes)
    rooms_on, left_out = _rooms_by_level(features, options, notes)
    storeys = find_storeys(rooms_on, options.level_height, notes)
    keys = tuple(storeys)
    doors_on = by_level(usable(doors, "DOORS", [0, 1, 2], notes), "DOORS", keys, notes)
    walls_on = by_level(usable(walls, "WALLS", [1, 2], notes), "WALLS", keys, notes)
    outlines_on = by_level(usable(outlines, "OUTLINE", [2], notes), "OUTLINE", keys, notes)
    labels = [key for key in keys if isinstance(key, str) and not storeys[key].is_stated]
    if labels and len(keys) > 1:
        notes.warn(
            "{INPUT}: stacked the levels {labels} by name above any numbered ones; "
            "give a {LEVEL_FIELD} with numbers for true heights",
            labels=listing(labels),
        )

    levels, stated, new_ids = [], Stated("WALLS", notes), count(max(room.id for room in features) + 1)
    for key in _chosen(keys, options.levels):
        check_cancel()
        drawn, own_walls = rooms_on[key], [_wall(feature, stated) for feature in walls_on[key]]
        if options.fill or outlines_on[key]:
            drawn = drawn + _corridors(key, drawn, own_walls, outlines_on[key], new_ids, notes)
        drawn = list(map(storeys[key].holding, drawn))
        areas, own_walls = clean_rooms(drawn, own_walls, notes, options.snap, check_cancel)
        left_out += _lost_area(drawn, areas)
        if floors := tuple(room for room in areas if room.use != VOID):
            voids = tuple(room for room in areas if room.use == VOID)
            own_doors = find_doors(doors_on[key], floors, notes, check_cancel)
            contacts = find_contacts(floors + voids, own_walls, own_doors, options.shared_edges)
            levels.append(
                Level(
                    key,
                    storeys[key].elevation,
                    storeys[key].height,
                    floors,
                    tuple(door for door in own_doors if not is_gap(door)),
                    tuple(own_walls),
                    tuple(one for one in contacts if one.rooms[1] < len(floors)),
                    tuple(room.polygon for room in drawn if room.use != VOID),
                    tuple(filter(is_gap, own_doors)),
                    voids,
                    tuple(one for one in contacts if one.rooms[1] >= len(floors)),
                    storeys[key].number,
                    options.shared_edges,
                )
            )
    if not levels:
        raise InputError(
            "{INPUT} has no floor left once walls, voids and slivers are taken out: check {WALLS}, {UNITS} and its CRS."
        )
    levels = with_buildings(levels)
    west, south, _, _ = shapely.total_bounds([room.polygon for own in rooms_on.values() for room in own])
    elevations = tuple(storey.elevation for storey in storeys.values())
    own_links = tuple(find_stated_links(links, levels, keys, notes))
    return Building(tuple(levels), keys, elevations, options.level_height, (west, south), own_links, left_out)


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


def _rooms_by_level(
    features: Sequence[Feature], options: BuildingOptions, notes: Notes
) -> tuple[dict[LevelKey, list[Room]], float]:
    """The rooms as they are drawn, and the area of those that have no level."""
    if not features:
        raise InputError(
            "{INPUT} has no polygons: give a layer of rooms or floors; Polygonize makes one from outlines."
        )
    own_levels = [levels_of(feature, "INPUT", notes) for feature in features]
    result, left_out, guesser = defaultdict(list), 0.0, RoomGuesser(options.uses, notes)
    for feature, keys in zip(features, own_levels if any(own_levels) else repeat((0,))):
        room = guesser.room(feature, len(keys) > 1)
        if not keys:
            notes.warn("{INPUT}: left out rooms with no level", room.id)
            left_out += room.polygon.area
        for index, key in enumerate(storey_numbers(keys)):
            # The heights of a room that spans levels are those at its foot.
            result[key].append(replace(room, stated=frozenset()) if index else room)
    guesser.tell()
    return result, left_out


def _wall(feature: Feature, stated: Stated) -> Wall:
    height, is_transparent = stated.metres(feature, "height", *_WALL_HEIGHTS), stated.flag(feature, "transparent")
    shape, is_glass = feature.geometry, bool(is_transparent) or speaks_of_glass(feature.material)
    return Wall(feature.id, feature.material, shape, shape, height, bool(is_transparent), is_glass)


def _corridors(
    key: LevelKey,
    rooms: Sequence[Room],
    walls: Sequence[Wall],
    outlines: Sequence[Feature],
    ids: Iterator[int],
    notes: Notes,
) -> list[Room]:
    pieces = unassigned(
        [room.polygon for room in rooms], [wall.drawn for wall in walls], [one.geometry for one in outlines]
    )
    area = sum(piece.area for piece in pieces)
    notes.info("Took {area:,.0f} m² between the rooms of level {key} for circulation", area=area, key=key)
    return [Room(next(ids), _CORRIDOR, "", "", piece, CIRCULATION, Enclosure.PASSAGE) for piece in pieces]


def _lost_area(drawn: Sequence[Room], rooms: Sequence[Room]) -> float:
    """Of the features that gave no room, where no other lies in their place."""
    kept = {room.id for room in rooms}
    if not (lost := [room.polygon for room in drawn if room.id not in kept]):
        return 0.0
    tree, floor = shapely.STRtree([room.polygon for room in rooms]), shapely.union_all(lost)
    return subtract(floor, tree.geometries[tree.query(floor, "intersects")]).area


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
