"""Where one can walk from one room or cell into another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.ops import substring

from ..arrays import groups
from ..building.contacts import joined, shared_edges
from ..building.model import Door, Level
from ..shapes import ROUNDING, parts

_NARROWEST = 1e-3  # metres; a shorter stretch is a corner touching, not a way through


@dataclass(frozen=True)
class Opening:
    """A way between two polygons, or from one to the outside. `line` lies on the edge of the first."""

    polygons: tuple[int, ...]
    line: LineString
    door: Door | None = None


def find_openings(level: Level, polygons: Sequence[Polygon], room_of: Sequence[int]) -> list[Opening]:
    """The openings between polygons that tile the level's rooms: the cuts, the open edges and the doors."""
    members = groups(np.array(room_of, int), len(level.rooms))
    cuts = defaultdict(list)
    for pair, segment in zip(*shared_edges(list(polygons))):
        if room_of[pair[0]] == room_of[pair[1]]:
            cuts[pair].append(segment)
    openings = [Opening(pair, line) for pair, segments in cuts.items() for line in joined(segments)]

    ways: list[tuple[Sequence[int], Sequence[LineString], Door | None]] = [
        (contact.rooms, (contact.line, contact.line), None) for contact in level.contacts if contact.is_open
    ]
    ways += [(door.rooms, door.sides, door) for door in level.doors]
    for rooms, sides, door in ways:
        stretches = [_stretches(side, members[room].tolist(), polygons) for room, side in zip(rooms, sides)]
        for facing in product(*stretches):
            indices, starts, ends = zip(*facing)
            if (min(ends) - max(starts)) * sides[0].length > _NARROWEST and len(set(indices)) == len(indices):
                openings.append(Opening(indices, substring(sides[0], max(starts), min(ends), normalized=True), door))
    return openings


def _stretches(side: LineString, indices: list[int], polygons: Sequence[Polygon]) -> list[tuple[int, float, float]]:
    """Each polygon along a stretch of a room's edge, with the shares of the way at which it starts and ends."""
    if len(indices) == 1:
        return [(indices[0], 0, 1)]
    stretches = []
    for index in indices:
        if not shapely.dwithin(polygons[index], side, 10 * ROUNDING):
            continue
        along = side.intersection(polygons[index].buffer(10 * ROUNDING))
        for line in parts(along, 1):
            # From the middle, since on a closed side the start and the end are one point.
            middle = side.project(line.interpolate(0.5, normalized=True))
            start, end = ((middle + sign * line.length / 2) / side.length for sign in (-1, 1))
            stretches.append((index, max(start, 0), min(end, 1)))
    return stretches
