"""Which floor a design must cover, and which rooms it must keep out of."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from fnmatch import fnmatchcase
from typing import Union

import numpy as np
import shapely
from shapely import Geometry

from ..arguments import ArgumentError, settle_option
from ..errors import InputError
from ..messages import listing
from ..notes import Notes
from ..shapes import GRID, polygonal, smaller_wins, subtract
from ..tolerances import SPECK_AREA
from .facts import CIRCULATION, ESCALATOR, RAMP, ROOM, STAIRS, TOILET
from .features import by_level, usable
from .fitting import fitted
from .guesses import category_code
from .model import Building, Feature, Level, Room
from .stated import Stated
from .words import is_for_undressing, use_in

NONE, PRIVATE, COVER = "none", "private", "cover"
_PUBLIC = (CIRCULATION, STAIRS, ESCALATOR, RAMP)

#: NONE, PRIVATE, COVER, or a number such as a pixel density.
_Need = Union[str, float]


class Extent(IntEnum):
    PUBLIC_AREAS = 0
    EVERY_ROOM = 1
    NAMED = 2


@dataclass(frozen=True)
class Scope:
    """`needs` gives the need of a category, or else of a use or a name. In each, `*` stands for any text."""

    extent: Extent = Extent.PUBLIC_AREAS
    needs: Mapping[str, str | float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        settle_option(self, "extent", Extent)
        if not isinstance(self.needs, Mapping):
            raise ArgumentError("needs", self.needs, "a dictionary such as {'office': 'private'}")


@dataclass(frozen=True)
class Area:
    """Floor in scope, within the level's room of this index. With no `need`, the design's usual one holds."""

    room: int
    polygon: Geometry
    need: float | None = None
    weight: float = 1.0


@dataclass(frozen=True)
class LevelScope:
    """The areas do not overlap. `private` holds indices into the level's rooms."""

    areas: tuple[Area, ...]
    private: frozenset[int]


def find_scope(
    building: Building, scope: Scope, zones: Sequence[Feature], words: Mapping[str, float], notes: Notes
) -> list[LevelScope]:
    """For each level. `words` are the job's names for numbers. A zone gives its need as `density`, and a `weight`."""
    rows = _Rows(scope.needs, words)
    is_public = scope.extent == Extent.PUBLIC_AREAS
    has_circulation = any(room.use == CIRCULATION for level in building.levels for room in level.rooms)
    if is_public and not has_circulation:
        notes.info("{SCOPE}: the plan has no circulation, so every room counts as a public area")
    is_all = scope.extent == Extent.EVERY_ROOM or (is_public and not has_circulation)

    def usual(room: Room) -> _Need:
        if room.is_intimate:
            notes.info("Took toilets, showers and changing rooms for private; a row of {NEEDS} undoes that", room.id)
            return PRIVATE
        return COVER if is_all or (is_public and room.use in _PUBLIC) else NONE

    zones_on, found = by_level(usable(zones, "ZONES", [2], notes), "ZONES", building.level_keys, notes), []
    for level in building.levels:
        needs = [rows.need_of(room) or usual(room) for room in level.rooms]
        areas = _areas(level, needs, zones_on[level.key], words, notes)
        found.append(LevelScope(areas, frozenset(index for index, need in enumerate(needs) if need == PRIVATE)))
    if rows.unused:
        notes.warn(
            "{NEEDS}: no room has the category, use or name {unused}; check the spelling and {CATEGORY_FIELD}",
            unused=listing(rows.unused.values()),
        )
    bare = [level.key for level, own in zip(building.levels, found) if not own.areas]
    if is_public and 0 < len(bare) < len(found):
        notes.warn(
            "{SCOPE}: these levels have no public area, and so get no coverage: {levels}; name their rooms in {NEEDS}",
            levels=listing(bare),
        )
    return found


class _Rows:
    def __init__(self, needs: Mapping[str, str | float], words: Mapping[str, float]) -> None:
        self._needs: dict[str, _Need] = {}
        self.unused = {category_code(category): str(category) for category in needs}
        for category, given in needs.items():
            if (need := _need(given, words)) is None or not category_code(category):
                raise InputError(
                    "{NEEDS} gives '{category}' the need '{need}': give a category, and a number or one of {needs}.",
                    category=category,
                    need=given,
                    needs=", ".join([*words, COVER, NONE, PRIVATE]),
                )
            self._needs[category_code(category)] = need

    def need_of(self, room: Room) -> _Need | None:
        """A row that spells it out wins over one with a `*`, which opens a toilet only if it speaks of toilets."""
        codes = [category_code(text) for text in (room.category, room.use, room.name)]
        rows = [code for code in codes if code in self._needs]
        rows += [row for row in self._needs if any(code and fnmatchcase(code, row) for code in codes)]
        for row in rows:
            self.unused.pop(row, None)
        if room.is_intimate:
            rows = [
                row
                for row in rows
                if ("*" not in row and row != ROOM) or use_in(row) == TOILET or is_for_undressing(row)
            ]
        return self._needs[rows[0]] if rows else None


def _need(given: object, words: Mapping[str, float]) -> _Need | None:
    text = str(given).strip().casefold().replace("recognize", "recognise")
    if text in (NONE, PRIVATE, COVER):
        return text
    number = words.get(text, _number(text.removesuffix("px/m")))
    return NONE if number == 0 else number


def _number(text: str) -> float | None:
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return None
    return number if 0 <= number < math.inf else None


def _areas(
    level: Level, needs: Sequence[_Need], zones: Sequence[Feature], words: Mapping[str, float], notes: Notes
) -> tuple[Area, ...]:
    asked = [_of_zone(zone, words, notes) for zone in zones]
    polygons = np.array(smaller_wins(fitted([zone.geometry for zone in zones], level)), object)
    tree, areas = shapely.STRtree(polygons), []
    for index, (room, need) in enumerate(zip(level.rooms, needs)):
        near = tree.query(room.polygon, "intersects")
        pieces = [(subtract(room.polygon, polygons[near]) if len(near) else room.polygon, need, 1.0)]
        for zone in near:
            own, weight = asked[zone]
            piece = polygonal(shapely.intersection(room.polygon, polygons[zone], grid_size=GRID))
            if need != PRIVATE:
                pieces.append((piece, own or (COVER if need == NONE else need), weight))
            elif own != NONE and weight and piece.area >= SPECK_AREA:
                notes.warn(
                    "{ZONES}: left out what lies in a private room; a row of {NEEDS} undoes that", zones[zone].id
                )
        areas += [
            Area(index, piece, None if isinstance(own, str) else own, weight)
            for piece, own, weight in pieces
            if own not in (NONE, PRIVATE) and weight and piece.area >= SPECK_AREA
        ]
    return tuple(areas)


def _of_zone(zone: Feature, words: Mapping[str, float], notes: Notes) -> tuple[_Need | None, float]:
    stated = Stated("ZONES", notes)
    density, weight = stated.text(zone, "density"), stated.text(zone, "weight")
    need = _need(density, words) if density else None
    if density and need in (None, PRIVATE):
        raise InputError(
            "Feature {feature} of {ZONES} has '{given}' as its density: give a number or one of {needs}.",
            feature=zone.id,
            given=density,
            needs=", ".join([*words, NONE]),
        )
    if (number := _number(weight or "1")) is None:
        raise InputError(
            "Feature {feature} of {ZONES} has no usable weight: give it a number of 0 or more.", feature=zone.id
        )
    return need, number
