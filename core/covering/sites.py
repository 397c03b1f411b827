"""Each space of a building with the zones and devices that concern it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry, Point

from ..arrays import Floats, Shapes
from ..building.features import by_level, usable
from ..building.levels import parse_levels
from ..building.model import Building, Feature
from ..building.rooms import SNAP
from ..building.spaces import Space, find_spaces
from ..errors import InputError
from ..notes import Notes
from ..shapes import ROUNDING, polygonal, smaller_wins
from .request import Request, Sensor

#: Metres. An existing device this far outside the floor is taken to hang on the nearest wall.
FURTHEST_OUTSIDE = 0.5

_NUDGE = 2 * ROUNDING  # from a wall into its room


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
    keys = building.level_keys
    zones_on = by_level(usable(request.zones, "ZONES", [2], notes), "ZONES", keys, notes)
    forbidden_on = by_level(usable(request.forbidden, "FORBIDDEN", [2], notes), "FORBIDDEN", keys, notes)
    existing = [_with_level(feature, building, notes) for feature in usable(request.existing, "EXISTING", [0], notes)]
    existing_on = by_level(existing, "EXISTING", keys, notes)
    sites = []
    for level in building.levels:
        spaces = find_spaces(level, request.doors_open)
        floors = shapely.STRtree([space.floor for space in spaces])
        weights = [_weight(zone) for zone in zones_on[level.key]]
        zones = shapely.STRtree(smaller_wins([zone.geometry for zone in zones_on[level.key]]))
        forbidden = shapely.STRtree([feature.geometry for feature in forbidden_on[level.key]])
        devices = defaultdict(list)
        for feature in existing_on[level.key]:
            index, device = _existing(feature, spaces, floors, request.sensor, notes)
            devices[index].append(device)
        for index, space in enumerate(spaces):
            own_zones = tuple((zones.geometries[one], weights[one]) for one in zones.query(space.floor, "intersects"))
            barred = polygonal(shapely.union_all(forbidden.geometries[forbidden.query(space.floor, "intersects")]))
            sites.append(Site(space, own_zones, barred, tuple(devices[index])))
    return sites


def _weight(zone: Feature) -> float:
    weight = zone.numbers.get("weight", math.nan)
    if not 0 <= weight < math.inf:
        raise InputError(f"Feature {zone.id} of ZONES has no usable weight: give it a number of 0 or more.")
    return weight


def _with_level(feature: Feature, building: Building, notes: Notes) -> Feature:
    """A device stands on one level; counting it on all would claim coverage that is not there."""
    if parse_levels(feature.level) or len(building.level_keys) == 1:
        return feature
    if 0 not in building.level_keys:
        raise InputError(f"Feature {feature.id} of EXISTING has no level: give it one in a field named 'level'.")
    notes.warn("EXISTING: put devices with no level on level 0", feature.id)
    return replace(feature, level=0)


def _existing(
    feature: Feature, spaces: Sequence[Space], floors: shapely.STRtree, sensor: Sensor, notes: Notes
) -> tuple[int, Device]:
    reach, fov = feature.numbers.get("range", sensor.range), feature.numbers.get("fov", sensor.fov)
    if not (reach > 0 and 0 < fov <= 360):
        raise InputError(
            f"Feature {feature.id} of EXISTING needs a range above 0 and a fov of up to 360: correct them."
        )
    if fov < 360 and "azimuth" not in feature.numbers:
        raise InputError(f"Feature {feature.id} of EXISTING has no direction: give it one in a field named 'azimuth'.")
    point, azimuth = Point(feature.geometry), feature.numbers.get("azimuth", 0.0) % 360

    # One on a wall belongs to the side that it faces.
    ahead = Point(point.x + SNAP * math.sin(math.radians(azimuth)), point.y + SNAP * math.cos(math.radians(azimuth)))
    index = int(floors.nearest(ahead if fov < 360 else point))
    space, eye = spaces[index], point
    piece = min(space.pieces, key=(ahead if fov < 360 else point).distance)
    counts = piece.distance(point) <= FURTHEST_OUTSIDE
    if not counts:
        notes.warn("EXISTING: kept devices that are outside the floor, but did not count on them", feature.id)
    elif not piece.contains(point) or piece.boundary.distance(point) < _NUDGE / 2:
        eye = Point(shapely.shortest_line(piece.buffer(-_NUDGE, join_style="mitre"), point).coords[0])
        notes.warn("EXISTING: devices on or in a wall look only into the room they face, or the nearest", feature.id)
    return index, Device(space, point, eye, replace(sensor, range=reach, fov=fov), azimuth, feature, counts)
