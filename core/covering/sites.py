"""Each space of a building with the zones and devices that concern it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry, Point

from ..arrays import Floats, Shapes, towards
from ..building.goal import FURTHEST_OUTSIDE, level_rules
from ..building.model import Building, Feature
from ..building.rooms import SNAP
from ..building.spaces import Space, find_spaces
from ..errors import InputError
from ..notes import Notes
from ..shapes import ROUNDING, polygonal, subtract
from .request import Request, Sensor

_NUDGE = 2 * ROUNDING  # from a wall into its room
_ON_WALL = 2e-8  # metres; placed devices stand further in


@dataclass(frozen=True)
class Device:
    """`point` is where it is reported; it looks out from `eye`, which differs for one that hangs in a wall."""

    space: Space
    point: Point
    eye: Point
    sensor: Sensor
    azimuth: float = 0.0
    existing: Feature | None = None
    counts: bool = True


@dataclass(frozen=True)
class Site:
    """`zones` are (polygon, weight) and do not overlap; elsewhere the weight is 1."""

    space: Space
    zones: tuple[tuple[Geometry, float], ...]
    forbidden: Geometry
    existing: tuple[Device, ...]

    @cached_property
    def unneeded(self) -> Geometry:
        return shapely.union_all([polygon for polygon, weight in self.zones if weight == 0])

    @cached_property
    def needed(self) -> Geometry:
        return self.space.floor if self.unneeded.is_empty else subtract(self.space.floor, [self.unneeded])

    @cached_property
    def weight(self) -> float:
        return float(self.weights(np.array([self.space.floor], object))[0])

    def weights(self, shapes: Shapes) -> Floats:
        """The weighted area of each polygon."""
        areas = shapely.area(shapes)
        weights = areas.copy()
        for polygon, weight in self.zones:
            shapely.prepare(polygon)
            met = shapely.intersects(polygon, shapes)
            weights[met] += (weight - 1) * shapely.area(shapely.intersection(shapes[met], polygon))
        return np.where(weights > 1e-7 * areas, weights, 0)


def find_sites(building: Building, request: Request, notes: Notes) -> list[Site]:
    sites = []
    for level, rules in zip(building.levels, level_rules(building, request, notes)):
        spaces = find_spaces(level, request.doors_open)
        floors = shapely.STRtree([space.floor for space in spaces])
        zones, forbidden = shapely.STRtree([polygon for polygon, _ in rules.zones]), shapely.STRtree(rules.forbidden)
        devices = defaultdict(list)
        for feature in rules.existing:
            index, device = _existing(feature, spaces, floors, request, notes)
            devices[index].append(device)
        for index, space in enumerate(spaces):
            own_zones = tuple(rules.zones[one] for one in zones.query(space.floor, "intersects"))
            barred = polygonal(shapely.union_all(forbidden.geometries[forbidden.query(space.floor, "intersects")]))
            sites.append(Site(space, own_zones, barred, tuple(devices[index])))
    return sites


def _existing(
    feature: Feature, spaces: Sequence[Space], floors: shapely.STRtree, request: Request, notes: Notes
) -> tuple[int, Device]:
    sensor, layer = request.sensor, request.existing_layer
    reach, fov = feature.numbers.get("range", sensor.range), feature.numbers.get("fov", sensor.fov)
    if not (reach > 0 and 0 < fov <= 360):
        raise InputError(f"Feature {feature.id} of {layer} needs a range above 0 and a fov of up to 360: correct them.")
    if fov < 360 and "azimuth" not in feature.numbers:
        raise InputError(f"Feature {feature.id} of {layer} has no direction: give it one in a field named 'azimuth'.")
    if sensor.range < reach * (1 - 1e-9):
        notes.warn(f"{layer}: used devices' own 'range', which is longer than the parameters give", feature.id)
    point, azimuth = Point(feature.geometry), feature.numbers.get("azimuth", 0.0) % 360

    # One on a wall belongs to the side that it faces.
    ahead = Point(point.coords[0] + SNAP * towards(azimuth))
    index = int(floors.nearest(ahead if fov < 360 else point))
    space, eye = spaces[index], point
    piece = min(space.pieces, key=(ahead if fov < 360 else point).distance)
    counts = piece.distance(point) <= FURTHEST_OUTSIDE
    if not counts:
        notes.warn(f"{layer}: kept devices that are outside the floor, but did not count on them", feature.id)
    elif not piece.contains(point) or piece.boundary.distance(point) < _ON_WALL:
        eye = Point(shapely.shortest_line(piece.buffer(-_NUDGE, join_style="mitre"), point).coords[0])
        notes.warn(f"{layer}: devices on or in a wall look only into the room they face, or the nearest", feature.id)
    return index, Device(space, point, eye, replace(sensor, range=reach, fov=fov), azimuth, feature, counts)
