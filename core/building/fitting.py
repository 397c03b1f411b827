"""Zones and forbidden areas fitted to the cleaned rooms.

Cleaning moves walls by millimetres. An area that was drawn along a wall has to move with it, or a sliver is left
between the two that needs, or allows, a device of its own.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Geometry

from ..arrays import Floats
from ..shapes import ROUNDING, edges, parts, polygonal, repaired
from .model import Level
from .rooms import SNAP
from .snapping import snap_together


def fitted(areas: Sequence[Geometry], level: Level) -> list[Geometry]:
    """Each polygon snapped to the rooms, which stay put, and to the others. One that would vanish stays as it is."""
    if not areas:
        return []
    rooms = [room.polygon for room in level.rooms]
    walls = shapely.STRtree(shapely.linestrings(edges(rooms)[0]))

    def onto_walls(corners: Floats) -> Floats:
        points = shapely.points(corners)
        near, wall = walls.query_nearest(points, SNAP + ROUNDING, all_matches=False)
        corners[near] = shapely.get_coordinates(shapely.shortest_line(walls.geometries[wall], points[near]))[::2]
        return corners

    moved = [parts(repaired(area), 2) for area in shapely.transform(np.array(areas, object), onto_walls)]
    snapped = iter(snap_together([*rooms, *(part for own in moved for part in own)], SNAP + ROUNDING)[0][len(rooms) :])
    results = [polygonal(shapely.union_all([next(snapped) for _ in own])) for own in moved]
    return [area if result.is_empty else result for area, result in zip(areas, results)]
