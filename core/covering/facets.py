"""A whole building as triangles."""

from __future__ import annotations

import math
from collections.abc import Callable

import shapely
from shapely import Polygon

from ..building.model import Building, Level, Room
from ..building.spaces import find_spaces
from ..geometry.triangulation import check_facet_count, expected_facets, refine, triangulate
from ..messages import Message


def building_facets(
    building: Building,
    wall_length: float = math.inf,
    inner_length: float = math.inf,
    doors_open: bool = False,
    check_cancel: Callable[[], None] = lambda: None,
) -> list[tuple[Level, Room, Polygon]]:
    """Each triangle of the free space, with the longest edges on walls and inside as given."""
    rooms = [room.polygon for level in building.levels for room in level.rooms]
    count = expected_facets(shapely.area(rooms).sum(), shapely.length(rooms).sum(), wall_length, inner_length)
    check_facet_count(count, Message("give a longer {EDGE_LENGTH}, or check {UNITS}"))
    facets = []
    for level in building.levels:
        for space in find_spaces(level, doors_open):
            mesh = refine(
                triangulate(space.pieces, space.passages, wall_length, check_cancel), inner_length, check_cancel
            )
            rooms_of = space.rooms_at(shapely.points(mesh.centroids))
            facets += [(level, room, polygon) for room, polygon in zip(rooms_of, mesh.polygons)]
    return facets
