"""The starts and ends of routes, put onto the floor that a traveller may use."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Point

from ..arrays import Floats, Ints, connected_labels
from ..building.features import levels_of
from ..building.model import Building, Feature
from ..errors import InputError
from ..messages import Message, joined
from ..notes import Notes
from ..shapes import parts
from .links import Link, has_steps, kind_of
from .regions import Region, Spots, nearest_within, spots_at


@dataclass(frozen=True)
class Stops:
    """`wings` number the sets of rooms that doors, open edges and links join. A stop with a fault has none."""

    spots: Spots
    levels: list[int | None]
    faults: list[str | None]
    wings: list[int | None]


class _FaultError(InputError):
    """Why a point cannot be used, in words that follow 'the start' or 'the end'."""


class StopFinder:
    def __init__(
        self,
        building: Building,
        regions: Sequence[Region],
        links: Sequence[Link],
        snap: float,
        clearance: float,
        step_free: bool,
    ) -> None:
        self._building, self._regions, self._snap, self._step_free = building, regions, snap, step_free
        # Out of a right-angled corner it is 1.41 times the clearance.
        self._furthest = max(snap, 2 * clearance, 1e-3)
        self._floors, self._wings = shapely.STRtree([region.floor for region in regions]), _wings(building, links)

    def find(self, features: Sequence[Feature], layer: str, notes: Notes, check: Callable[[], None]) -> Stops:
        levels = [self._level_of(feature, layer, notes) for feature in features]
        region, xy = np.full(len(features), -1), np.zeros((len(features), 2))
        faults: list[str | None] = [None] * len(features)
        wings: list[int | None] = [None] * len(features)
        for index, (feature, level) in enumerate(zip(features, levels)):
            check()
            try:
                point = _one_point(feature)
                if level is None:
                    raise _FaultError(
                        "is not on one level that has rooms (its level is '{level}')", level=feature.level
                    )
                room = int(self._building.levels[level].room_tree.nearest(point))
                region[index], xy[index] = self._place(point, level, room)
            except _FaultError as fault:
                subject = Message("the start") if layer == "START" else Message("the end")
                faults[index] = joined(" ", (subject, fault.message))
                continue
            wings[index] = int(self._wings[level][room])
            if Point(xy[index]).distance(point) > 1e-3:
                notes.info(
                    "{layer!p}: moved points to the nearest usable floor of their level", feature.id, layer=layer
                )
        return Stops(spots_at(self._regions, region, xy), levels, faults, wings)

    def _place(self, point: Point, level: int, room_index: int) -> tuple[int, Floats]:
        for index in self._floors.query(point):
            if self._regions[index].level == level and self._regions[index].floor.intersects(point):
                return index, np.array(point.coords[0])
        room = self._building.levels[level].rooms[room_index]
        if (distance := room.polygon.distance(point)) > self._snap:
            raise _FaultError("is {distance:.1f} m from the floor of its level", distance=distance)
        if self._step_free and has_steps(room):
            raise _FaultError("is on {kind}, which {STEP_FREE} avoids", kind=kind_of(room))
        found = nearest_within(self._regions, level, room.polygon, point, self._furthest)
        if found is None:
            raise _FaultError("is in a place too narrow for {CLEARANCE}")
        return found

    def _level_of(self, feature: Feature, layer: str, notes: Notes) -> int | None:
        keys, known = levels_of(feature, layer, notes), self._building.level_keys
        if not keys:
            keys = known if len(known) == 1 else (0,)
            if len(known) > 1:
                notes.warn("{layer!p}: put points with no level on level 0", feature.id, layer=layer)
        return next((index for index, level in enumerate(self._building.levels) if (level.key,) == keys), None)


def _one_point(feature: Feature) -> Point:
    points = [shapely.force_2d(point) for point in parts(feature.geometry, 0)]
    if len(points) != 1 or not np.isfinite(points[0].coords[0]).all():
        raise _FaultError("is not one point")
    return points[0]


def _wings(building: Building, links: Sequence[Link]) -> list[Ints]:
    """For each level, the wing of each room."""
    firsts = np.cumsum([0, *(len(level.rooms) for level in building.levels)])
    pairs = [firsts[list(link.levels)] + link.rooms for link in links]
    for first, level in zip(firsts, building.levels):
        ways = [*(door.rooms for door in level.doors), *(one.rooms for one in level.contacts if one.is_open)]
        pairs += [first + np.array([rooms[0], rooms[-1]]) for rooms in ways if rooms]
    return np.split(connected_labels(firsts[-1], *np.array(pairs, int).reshape(-1, 2).T)[1], firsts[1:-1])
