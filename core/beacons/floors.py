"""How much each piece of floor matters, and where no beacon may go."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Polygon

from ..arrays import groups
from ..building.goal import Rules, level_rules
from ..building.model import Building, Level
from ..building.scope import LevelScope, find_scope
from ..errors import InputError
from ..notes import Notes
from ..shapes import ROUNDING, parts, polygonal, subtract
from .request import Request


@dataclass(frozen=True)
class Floor:
    """One level. The `pieces` tile its rooms, each with its weight, which is 0 out of scope."""

    pieces: tuple[tuple[Polygon, float], ...]
    rules: Rules

    @property
    def in_scope(self) -> list[tuple[Polygon, float]]:
        return [(polygon, weight) for polygon, weight in self.pieces if weight > 0]

    @property
    def area(self) -> float:
        """In scope."""
        return sum(polygon.area for polygon, _ in self.in_scope)


def find_floors(building: Building, request: Request, notes: Notes) -> list[Floor]:
    if request.scope is None:
        rules = level_rules(building, replace(request, existing=()), notes)
        return [Floor(tuple(_weighted(level, own)), own) for level, own in zip(building.levels, rules)]
    rules = level_rules(building, replace(request, existing=(), zones=()), notes)
    scopes = find_scope(building, request.scope, request.zones, {}, notes)
    if not any(scope.areas for scope in scopes):
        raise InputError("No floor is in scope: change {SCOPE}, or name some in {NEEDS} or {ZONES}.")
    if any(area.need is not None for scope in scopes for area in scope.areas):
        notes.warn("Took a number in {NEEDS} for 'cover': beacons have one accuracy for all floor in scope")
    return [
        Floor(
            tuple(_scoped(level, scope)),
            replace(own, forbidden=(*own.forbidden, *(level.rooms[index].polygon for index in sorted(scope.private)))),
        )
        for level, scope, own in zip(building.levels, scopes, rules)
    ]


def _weighted(level: Level, rules: Rules) -> Iterator[tuple[Polygon, float]]:
    zones = shapely.STRtree([zone for zone, _ in rules.zones])
    for room in level.rooms:
        rest = room.polygon
        for index in zones.query(rest, "intersects"):
            zone, weight = rules.zones[index]
            yield from ((piece, weight) for piece in parts(rest & zone, 2))
            rest = polygonal(rest - zone)
        yield from ((piece, 1.0) for piece in parts(rest, 2))


def _scoped(level: Level, scope: LevelScope) -> Iterator[tuple[Polygon, float]]:
    owners = np.array([area.room for area in scope.areas], int)
    for room, members in zip(level.rooms, groups(owners, len(level.rooms))):
        areas = [scope.areas[index] for index in members]
        yield from ((piece, area.weight) for area in areas for piece in parts(area.polygon, 2))
        rest = subtract(room.polygon, [area.polygon for area in areas]) if areas else room.polygon
        yield from ((piece, 0.0) for piece in parts(rest, 2) if piece.area > ROUNDING * piece.length)
