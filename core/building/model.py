"""What goes into a Building, and what it holds."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from numbers import Real

import numpy as np
import shapely
from shapely import Geometry, LineString, Polygon, STRtree

from ..arguments import ArgumentError
from ..arrays import Floats
from .facts import ANYONE, BOTH, ROOM, Admission, Enclosure
from .levels import LevelKey


class SharedEdges(IntEnum):
    """What stands where two rooms meet."""

    WALL_EXCEPT_CIRCULATION = 0
    WALL = 1
    OPEN = 2


@dataclass(frozen=True)
class Feature:
    """One feature of an input layer, in metres. `level` is as typed; `numbers` holds fields such as `width`.

    A device has its kind as its `category`, and as its `label` the id by which its user knows it. A link has its
    kind there too. `facts` holds the other fields of a plan, such as `use` and `access`, as typed.
    """

    id: int
    geometry: Geometry | None
    level: object = None
    name: str = ""
    category: str = ""
    material: str = ""
    numbers: Mapping[str, float] = field(default_factory=dict)
    label: str = ""
    facts: Mapping[str, object] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # Tables hold None where a value is not given.
        for name in ("name", "category", "material", "label"):
            if getattr(self, name) is None:
                object.__setattr__(self, name, "")
        numbers = {name: value for name, value in self.numbers.items() if value is not None}
        for name, value in numbers.items():
            if not isinstance(value, Real):
                raise ArgumentError(f"The {name} of feature {self.id}", value, "a number")
        object.__setattr__(self, "numbers", numbers)


def check_features(features: Iterable[object], name: str) -> None:
    for one in features:
        if not isinstance(one, Feature):
            raise ArgumentError(f"An item of {name}", one, "a Feature for each, such as a result's features()")


@dataclass(frozen=True)
class Room:
    """One connected piece of floor. Pieces of one feature share its id.

    `ceiling` is the clear height above its floor. `stated` names which of the two heights its feature gave, and
    `outline` is that feature's polygon before other rooms and walls were taken out. A toilet, a shower or a changing
    room `is_intimate`.
    """

    id: int
    name: str
    category: str
    material: str
    polygon: Polygon
    use: str = ROOM
    enclosure: Enclosure = Enclosure.UNKNOWN
    admission: Admission = ANYONE
    direction: str = BOTH
    building: str = ""
    elevation: float = 0.0
    ceiling: float = math.inf
    stated: frozenset[str] = frozenset()
    outline: Geometry | None = None
    is_intimate: bool = False


@dataclass(frozen=True)
class Wall:
    """A line or polygon of the walls layer. `geometry` is snapped to its neighbours; `drawn` is not.

    With no `height` it reaches the ceiling.
    """

    id: int
    material: str
    geometry: Geometry
    drawn: Geometry
    height: float | None = None
    is_transparent: bool = False
    #: Nothing can be screwed to it, whether or not one sees through it.
    is_glass: bool = False


@dataclass(frozen=True)
class Door:
    """A door between two rooms, or between one room and the outside.

    `rooms` are indices into the level's rooms. `sides` holds, for each, the stretch of its edge that the door takes
    up. Both sides run the same way, and coincide where the wall has no thickness. `is_exit` is what its feature says.
    """

    id: int
    name: str
    material: str
    rooms: tuple[int, ...]
    sides: tuple[LineString, ...]
    admission: Admission = ANYONE
    is_exit: bool | None = None


@dataclass(frozen=True)
class Contact:
    """A stretch of edge that two rooms share: a wall of no thickness, or open."""

    rooms: tuple[int, int]
    line: LineString
    is_open: bool


@dataclass(frozen=True)
class Link:
    """A way from one room to another that is no door. `levels` and `rooms` are indices, and `rise` is in metres.

    Rooms that lie one above the other have the `overlap` that they share in plan. A feature of LINKS has its `line`.
    `forwards` and `backwards` say whether one may go from the first room to the second, and back.
    """

    kind: str
    levels: tuple[int, int]
    rooms: tuple[int, int]
    rise: float
    overlap: Geometry | None = None
    line: LineString | None = None
    forwards: bool = True
    backwards: bool = True
    admission: Admission = ANYONE
    width: float | None = None

    @property
    def places(self) -> list[tuple[int, int]]:
        """The level and room at each end."""
        return list(zip(self.levels, self.rooms))

    @property
    def is_flat(self) -> bool:
        return self.levels[0] == self.levels[1]


@dataclass(frozen=True)
class Level:
    """One storey. Its rooms do not overlap, and have the same vertices along the edges that they share.

    `drawn` holds the rooms' polygons before any cleaning, for rules that a moved millimetre would upset. `voids` are
    open to below and are no floor. Their edges are the `rims`, whose indices count through `areas`.
    """

    key: LevelKey
    elevation: float
    height: float
    rooms: tuple[Room, ...]
    doors: tuple[Door, ...]
    walls: tuple[Wall, ...]
    contacts: tuple[Contact, ...]
    drawn: tuple[Geometry, ...]
    #: The doors with no leaf, which are among the open contacts too.
    gaps: tuple[Door, ...] = ()
    voids: tuple[Room, ...] = ()
    rims: tuple[Contact, ...] = ()
    #: Counts storeys, whatever their heights.
    storey: float = 0.0
    #: The rule by which its contacts were found.
    shared_edges: SharedEdges = SharedEdges.WALL_EXCEPT_CIRCULATION

    @property
    def areas(self) -> tuple[Room, ...]:
        return self.rooms + self.voids

    @cached_property
    def void(self) -> Geometry:
        void = shapely.union_all([Polygon(), *(room.polygon for room in self.voids)])
        shapely.prepare(void)
        return void

    def doors_along(self, line: Geometry, distance: float) -> list[Door]:
        """With or without a leaf."""
        doors = self.doors + self.gaps
        return [doors[index] for index in self._door_tree.query(line, "dwithin", distance)]

    @cached_property
    def _door_tree(self) -> STRtree:
        return STRtree([door.sides[0] for door in self.doors + self.gaps])

    def floors_at(self, xy: Floats) -> Floats:
        """The elevation of the room at each of the (n, 2) points, or of the nearest."""
        return self._at(xy, self._heights[0])

    def ceilings_at(self, xy: Floats) -> Floats:
        return self._at(xy, self._heights[1])

    def _at(self, xy: Floats, values: Floats) -> Floats:
        return values[self.room_tree.nearest(shapely.points(xy))] if np.ptp(values) else np.full(len(xy), values[0])

    @cached_property
    def _heights(self) -> Floats:
        return np.array([(room.elevation, room.ceiling) for room in self.rooms], float).T

    @cached_property
    def room_tree(self) -> STRtree:
        return STRtree([room.polygon for room in self.rooms])

    @cached_property
    def drawn_tree(self) -> STRtree:
        return STRtree(self.drawn)

    @property
    def rooms_with_ways(self) -> set[int]:
        """The indices of the rooms that have a door or an open edge."""
        open_edges = (one.rooms for one in self.contacts if one.is_open)
        return {room for rooms in (*(door.rooms for door in self.doors), *open_edges) for room in rooms}


@dataclass(frozen=True)
class Building:
    """The levels to plan, lowest first.

    `level_keys`, `elevations` and `corner`, the lowest x and y of any room, also count the levels that were not chosen.
    `links` are those of LINKS, and `left_out` is the square metres of rooms that did not become floor.
    """

    levels: tuple[Level, ...]
    level_keys: tuple[LevelKey, ...]
    elevations: tuple[float, ...]
    level_height: float
    corner: tuple[float, float]
    links: tuple[Link, ...] = ()
    left_out: float = 0.0

    def slabs_between(self, first: Level, second: Level) -> int:
        """One for each level that is passed, and one for each storey that the plan skips."""
        low, high = sorted((first.elevation, second.elevation))
        passed = sum(low < elevation <= high for elevation in self.elevations)
        return max(passed, math.ceil(abs(first.storey - second.storey) - 1e-9))
