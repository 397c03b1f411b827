"""A building made ready for beacons: its survey, at a size that fits in memory, and the beacons already there."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry, Point

from ..arrays import Floats
from ..building.goal import FURTHEST_OUTSIDE, NOTHING_NEEDED, existing_by_level
from ..building.heights import warn_of_ceilings
from ..building.model import Building, Feature, Level, Room
from ..errors import InputError
from ..messages import listing
from ..notes import Notes
from ..optimize.stop import Stop
from ..shapes import parts
from .barriers import Barriers, find_barriers, walls_up_to
from .floor_survey import FloorSurvey
from .floors import Floor, find_floors
from .memory import Need, heard_area
from .multiwall import MultiWall
from .pixels import Pixels
from .points import Points
from .request import LOUDEST, Model, Radio, Request
from .survey import Survey

_NUDGE = 0.002  # metres from a wall into its room
_UNEVEN = 1.5  # metres
_WEAKEST, _STRONGEST = -100, 30  # dBm


@dataclass(frozen=True)
class Beacon:
    """`point` is where it is reported; it sends from `source`, which differs for one that hangs in a wall.

    `level` is an index into the building's levels. One that has no `room` is outside the floor, and is not counted on.
    """

    level: int
    point: Point
    source: Point
    height: float
    room: Room | None
    existing: Feature | None = None


@dataclass(frozen=True)
class Scene:
    building: Building
    request: Request
    survey: Survey
    existing: tuple[Beacon, ...]
    floors: Sequence[Floor]

    def senders(self) -> tuple[Points, Floats]:
        """The existing beacons that are counted on, and the decibels by which each is stronger than usual."""
        counted, usual = [beacon for beacon in self.existing if beacon.room], self.request.radio.rssi_1m
        powers = [beacon.existing.numbers.get("rssi_1m", usual) if beacon.existing else usual for beacon in counted]
        return self.points(counted), np.array(powers, float) - usual

    def points(self, beacons: Sequence[Beacon]) -> Points:
        return sources(self.building, beacons)

    def clear_of_existing(self, mounts: Points) -> Points:
        if not (self.existing and len(mounts) and self.request.spacing > 0):
            return mounts
        standing = self.points([replace(beacon, source=beacon.point) for beacon in self.existing])
        return mounts[standing.flat_tree.query(mounts.flat)[0] >= self.request.least_gap]

    def holding(self, features: Sequence[Feature]) -> Scene:
        """The scene with these beacons in place of the existing ones, read as an evaluation reads them."""
        request = replace(self.request, existing=features)
        return replace(self, existing=existing_beacons(self.building, request, Notes()))

    def new_beacons(self, mounts: Points) -> list[Beacon]:
        beacons = []
        for index, level in enumerate(self.building.levels):
            points = shapely.points(mounts.xy[mounts.level == index])
            rooms, height = [level.rooms[own] for own in level.room_tree.nearest(points)], self.request.radio.height
            beacons += [Beacon(index, at, at, min(height, room.ceiling), room) for at, room in zip(points, rooms)]
        return beacons


def sources(building: Building, beacons: Sequence[Beacon]) -> Points:
    return Points(
        np.array([beacon.level for beacon in beacons], np.int16),
        shapely.get_coordinates([beacon.source for beacon in beacons]),
        np.array([building.levels[beacon.level].elevation + beacon.height for beacon in beacons]),
    )


def building_barriers(building: Building, radio: Radio, stop: Stop, notes: Notes) -> list[Barriers]:
    for doubt in radio.doubts():
        notes.warn(doubt)
    barriers = []
    for level in building.levels:
        stop.check_cancel()
        barriers.append(find_barriers(level, radio.materials, notes, radio.lowest_path))
        warn_of_ceilings(level, radio.height, notes)
        if any(abs(room.elevation - level.elevation) > _UNEVEN for room in level.rooms):
            notes.warn(
                "The signal model takes level {level} as flat, though its rooms lie over {uneven:g} m off its "
                "usual elevation",
                level=level.key,
                uneven=_UNEVEN,
            )
    if radio.materials.unused:
        notes.warn(
            "{MATERIALS}: nothing is made of {unused}; check the spelling",
            unused=listing(sorted(radio.materials.unused)),
        )
    return barriers


def set_scene(building: Building, request: Request, stop: Stop, notes: Notes, is_placing: bool = True) -> Scene:
    floors = find_floors(building, request, notes)
    barriers = building_barriers(building, request.radio, stop, notes)
    existing = existing_beacons(building, request, notes)
    survey = _survey(building, request, floors, barriers, is_placing, stop)
    if not survey.cells.weights.any():
        raise InputError(NOTHING_NEEDED)
    scene = Scene(building, request, survey, existing, floors)
    survey.mounts = scene.clear_of_existing(survey.mounts)
    return scene


def _survey(
    building: Building,
    request: Request,
    floors: Sequence[Floor],
    barriers: Sequence[Barriers],
    is_placing: bool,
    stop: Stop,
) -> Survey:
    need = Need(building, request, is_placing)
    if request.radio.model == Model.MULTI_WALL:
        model = MultiWall(building, request.radio, barriers)
        rough = FloorSurvey(
            building, replace(request, cell_size=4 * need.rough_size), floors, model, None, stop.check_cancel
        )
        area = heard_area(rough, request.radio.height - request.radio.receiver_height, stop)
        need.check(area)
        pitch = need.pitch(request.cell_size, area, stop.seconds) if is_placing else None
        return FloorSurvey(building, request, floors, model, pitch, stop.check_cancel)
    size, rules = max(request.cell_size, need.rough_size), [floor.rules for floor in floors]
    pixels = Pixels(building, replace(request, cell_size=size), rules, barriers, stop.check_cancel)
    # Smaller pixels make walls thinner, and beacons reach further.
    need.check(heard_area(pixels, 0, stop) * min(size / request.cell_size, 2) ** 0.3)
    return pixels if size == request.cell_size else Pixels(building, request, rules, barriers, stop.check_cancel)


def existing_beacons(building: Building, request: Request, notes: Notes) -> tuple[Beacon, ...]:
    return tuple(
        beacon
        for index, (level, own) in enumerate(zip(building.levels, existing_by_level(building, request, notes)))
        for beacon in _existing(index, level, own, request, notes)
    )


def _existing(index: int, level: Level, features: Sequence[Feature], request: Request, notes: Notes) -> list[Beacon]:
    layer, beacons = request.existing_layer, []
    for feature in features:
        point = source = Point(feature.geometry)
        nearest = level.rooms[level.room_tree.nearest(point)]
        height = feature.numbers.get("height", min(request.radio.height, nearest.ceiling))
        if not 0 <= height < math.inf or not _WEAKEST <= feature.numbers.get("rssi_1m", 0) <= _STRONGEST:
            raise InputError(
                "Feature {feature} of {layer!p} has an impossible height or rssi_1m: "
                "give metres above its floor, and dBm between {weakest} and {strongest}.",
                feature=feature.id,
                layer=layer,
                weakest=_WEAKEST,
                strongest=_STRONGEST,
            )
        if feature.numbers.get("rssi_1m", _WEAKEST) > LOUDEST:
            notes.warn(
                "{layer!p}: an rssi_1m above {loudest} dBm is likely a transmit power, which overstates the coverage",
                feature.id,
                layer=layer,
                loudest=LOUDEST,
            )
        if height > nearest.ceiling:
            notes.warn("{layer!p}: lowered beacons that are above their ceiling to it", feature.id, layer=layer)
        room: Room | None = nearest
        floor = space_at(point, level, nearest, request.radio)
        if floor.distance(point) > FURTHEST_OUTSIDE and not _in_floor_pixel(point, level, request):
            notes.warn(
                "{layer!p}: kept beacons that are outside the floor, but did not count on them", feature.id, layer=layer
            )
            room = None
        elif request.radio.model == Model.MULTI_WALL and (source := nudged_into(floor, point)) is not point:
            notes.warn("{layer!p}: took beacons on or in a wall to hang in the nearest room", feature.id, layer=layer)
        beacons.append(Beacon(index, point, source, min(height, nearest.ceiling), room, feature))
    return beacons


def space_at(point: Point, level: Level, nearest: Room, radio: Radio) -> Geometry:
    """The void or the low furniture that the point is over, or else the nearest room."""
    low = [] if radio.lowest_path is None or nearest.polygon.contains(point) else walls_up_to(level, radio.lowest_path)
    spaces = (level.void, *(part for wall in low for part in parts(wall.geometry, 2)))
    return next((space for space in spaces if space.contains(point)), nearest.polygon)


def nudged_into(floor: Geometry, point: Point) -> Point:
    """The same point if it is clear of the walls."""
    if floor.contains(point) and floor.boundary.distance(point) > _NUDGE / 2:
        return point
    return Point(shapely.shortest_line(floor.buffer(-_NUDGE, join_style="mitre"), point).coords[0])


def _in_floor_pixel(point: Point, level: Level, request: Request) -> bool:
    """The pixel model puts beacons at pixel centres, which may lie off the floor."""
    is_pixels = request.radio.model == Model.ENVIRONMENT_FACTOR
    return is_pixels and bool(shapely.dwithin(level.drawn, point, request.cell_size / math.sqrt(2)).any())
