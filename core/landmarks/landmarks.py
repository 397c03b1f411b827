"""Landmarks on their walls: new ones from their stations, and existing ones from their points."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import LineString, Point

from ..arrays import Floats, azimuth, dot, towards, turned, unit
from ..building.goal import FURTHEST_OUTSIDE
from ..building.model import Feature, Room
from ..errors import InputError
from ..notes import Notes
from .request import Request
from .walls import Walls

_OFF_THE_WALL = 1e-7  # metres; tells the two faces of a thin wall apart
_INTO_THE_ROOM = 1e-3
_FACING = 0.5  # the cosine within which a given azimuth must match its wall
_ROUNDING = 1e-3  # metres by which a given point may be off without a word


@dataclass(frozen=True)
class Landmark:
    """`level` is an index into the building's levels. `station` is where it starts, or None if it is not counted on.

    `slack` is how far a new one may be mounted to either side, with the others in place, and lose no pose.
    """

    level: int
    centre: Point
    length: float
    station: float | None = None
    segment: LineString | None = None
    azimuth: float | None = None
    room: Room | None = None
    slack: float | None = None
    existing: Feature | None = None


def mounted(walls: Walls, stations: Floats, length: float, slacks: Sequence[float | None]) -> list[Landmark]:
    firsts, _, areas = walls.at(stations)
    lasts, normals = walls.at(stations + length)[0], walls.at(stations + length / 2)[1]
    landmarks = []
    for station, ends, normal, index, slack in zip(
        stations.tolist(), np.stack([firsts, lasts], axis=1), normals, areas, slacks
    ):
        area, ends = walls.areas[index], ends + _OFF_THE_WALL * normal
        centre, rooms = ends.mean(axis=0), area.space.rooms
        room = rooms[0] if len(rooms) == 1 else area.space.rooms_at([Point(centre + _INTO_THE_ROOM * normal)])[0]
        segment = LineString(ends) if length else None
        landmarks.append(
            Landmark(area.level, Point(centre), length, station, segment, float(azimuth(normal)), room, slack)
        )
    return landmarks


def existing_landmarks(
    walls: Walls, features: Sequence[Sequence[Feature]], request: Request, notes: Notes, check: Callable[[], None]
) -> list[Landmark]:
    """`features` are those of each level."""
    levels = np.array([area.level for area in walls.areas])[walls.edge_areas]
    found: list[Landmark] = []
    taken: set[int] = set()
    tree, layer = shapely.STRtree(shapely.linestrings(walls.edges)), request.existing_layer
    for level, feature in ((level, feature) for level, own in enumerate(features) for feature in own):
        check()
        point, length = Point(feature.geometry), feature.numbers.get("length", request.length)
        if length < 0:
            raise InputError(
                "Feature {feature} of {layer!p} has a negative length: give metres, or 0 for a point.",
                feature=feature.id,
                layer=layer,
            )
        near = tree.query(point, "dwithin", distance=FURTHEST_OUTSIDE)
        station = _station(walls, near[levels[near] == level], feature, length, layer, notes)
        if station is None:
            notes.warn(
                "{layer!p}: kept landmarks that fit on no wall that faces their way, but did not count on them",
                feature.id,
                layer=layer,
            )
            found.append(Landmark(level, point, length, azimuth=feature.numbers.get("azimuth"), existing=feature))
            continue
        own = mounted(walls, np.array([station]), length, [None])[0]
        if (moved := own.centre.distance(point)) > _ROUNDING:
            most = math.ceil(moved * 10) / 10
            notes.warn(
                "{layer!p}: counted landmarks where they fit on the nearest wall, up to {most:g} m away",
                feature.id,
                layer=layer,
                most=most,
            )
        if round(station / _ROUNDING) in taken:
            notes.warn("{layer!p}: counted landmarks that are in the same place only once", feature.id, layer=layer)
            own = replace(own, station=None)
        taken.add(round(station / _ROUNDING))
        found.append(replace(own, centre=point, existing=feature))
    return found


def _station(
    walls: Walls, edges: np.ndarray, feature: Feature, length: float, layer: str, notes: Notes
) -> float | None:
    """On the nearest wall that faces the right way and is long enough."""
    xy, starts = shapely.get_coordinates(feature.geometry)[0], walls.edges[edges, 0]
    along = unit(walls.edges[edges, 1] - starts)
    normals = turned(along, np.pi / 2)
    run = np.searchsorted(walls.runs.low, walls.edge_stations[edges], side="right") - 1
    low, high = walls.runs.low[run], walls.runs.high[run] - length
    stations = np.minimum(np.maximum(walls.edge_stations[edges] + dot(xy - starts, along) - length / 2, low), high)
    distances = np.hypot(*(walls.at(stations + length / 2)[0] - xy).T)
    fits = (high >= low - 1e-7) & (distances <= FURTHEST_OUTSIDE)
    if "azimuth" in feature.numbers:
        fits &= dot(normals, towards(feature.numbers["azimuth"])) >= _FACING
    if not fits.any():
        return None
    in_front = dot(xy - starts, normals) > _OFF_THE_WALL / 10
    best = np.flatnonzero(fits)[np.argmin((distances - 1e-6 * in_front)[fits])]
    if not in_front[best] and (fits & (distances < distances[best] + 1e-6) & (dot(normals, normals[best]) < 0)).any():
        notes.warn(
            "{layer!p}: guessed the side of landmarks on a thin wall; give them an 'azimuth'", feature.id, layer=layer
        )
    return float(stations[best])
