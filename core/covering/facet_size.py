"""How finely each space is meshed for covering."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..building.spaces import Space
from ..geometry.triangulation import check_facet_count, expected_facets
from .request import Request

#: Automatic meshes grow coarser to stay near this many facets in all, as far as the range allows.
COMFORTABLE_FACETS = 40_000


@dataclass(frozen=True)
class FacetSize:
    """The longest edge on walls and inside, in metres, and about how many facets that makes."""

    wall: float
    inner: float
    facets: float


def facet_sizes(spaces: Sequence[Space], request: Request) -> list[FacetSize]:
    """A device covers only whole facets, so finer ones waste less of its reach but take longer."""
    for coarseness in (1, 1.25, 1.5, 2, 3, 5):
        sizes = [_size(space, request, coarseness) for space in spaces]
        total = sum(size.facets for size in sizes)
        if total <= COMFORTABLE_FACETS:
            break
    check_facet_count(total, "give a longer RANGE or EDGE_LENGTH, a wider FOV or fewer LEVELS, or check UNITS")
    return sizes


def _size(space: Space, request: Request, coarseness: float) -> FacetSize:
    area, perimeter = (sum(getattr(piece, name) for piece in space.pieces) for name in ("area", "length"))
    sensor = request.sensor
    inner = math.inf
    if sensor.range < math.inf:
        inner = coarseness * sensor.range / 5
    if sensor.fov < 360:
        view_width = min(sensor.range, math.sqrt(area)) * math.radians(min(sensor.fov, 60))
        inner = min(inner, min(coarseness, 2) * view_width / 3)
    # Half a corridor's width, as the paper suggests; the floor keeps slivers from making endless facets.
    wall = request.edge_length or min(inner, coarseness * max(area / perimeter, perimeter / 2000))
    if request.edge_length and inner < math.inf:
        inner = min(inner, 2 * wall)
    return FacetSize(wall, inner, 1 + expected_facets(area, perimeter, wall, inner))
