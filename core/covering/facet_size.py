"""How finely each space is meshed for covering."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..building.spaces import Space
from ..geometry.triangulation import check_facet_count, expected_facets
from ..messages import Message
from ..notes import Notes
from .request import Request

#: Automatic meshes grow coarser, as far as the range allows, to stay within this many facets for the time limit.
_FACETS_PER_SECOND = 700
_FEWEST, _MOST = 5_000, 400_000
#: A plan gets a finer mesh than usual while that has no more facets than this.
_SMALL_PLAN = 1_500


@dataclass(frozen=True)
class FacetSize:
    """The longest edge on walls and inside, in metres, and about how many facets that makes."""

    wall: float
    inner: float
    facets: float


def facet_sizes(spaces: Sequence[Space], request: Request, seconds: float, notes: Notes) -> list[FacetSize]:
    """A device covers only whole facets, so finer ones waste less of its reach but take longer."""
    for coarseness in (0.35, 0.5, 0.7, 1, 1.25, 1.5, 2, 3, 5):
        sizes = [_size(space, request, coarseness) for space in spaces]
        total = sum(size.facets for size in sizes)
        if total <= (_SMALL_PLAN if coarseness < 1 else min(max(_FACETS_PER_SECOND * seconds, _FEWEST), _MOST)):
            break
    check_facet_count(
        total, Message("give a longer {RANGE} or {EDGE_LENGTH}, a wider {FOV} or fewer {LEVELS}, or check {UNITS}")
    )
    if coarseness > 1.5 and request.edge_length is None:
        notes.warn(
            "Used coarse facets to keep to {TIME_LIMIT}, which costs devices: raise it, or plan fewer {LEVELS} a run"
        )
    return sizes


def _size(space: Space, request: Request, coarseness: float) -> FacetSize:
    area, perimeter = (sum(getattr(piece, name) for piece in space.pieces) for name in ("area", "length"))
    sensor = request.sensor
    # Inner facets cost far more than those on walls, so they shrink less.
    inner_coarseness = max(coarseness, 0.7)
    inner = inner_coarseness * sensor.range / 5
    if sensor.fov < 360:
        view_width = min(sensor.range, math.sqrt(area)) * math.radians(min(sensor.fov, 60))
        inner = min(inner, min(inner_coarseness, 2) * view_width / 3)
    # Half a corridor's width, as the paper suggests; the floor keeps slivers from making endless facets.
    wall = request.edge_length or min(inner, coarseness * max(area / perimeter, perimeter / 2000))
    # When shares are compared, long facets that a shadow merely crosses would count for nothing.
    if request.is_partial or (request.edge_length and inner < math.inf):
        inner = min(inner, 2 * wall)
    return FacetSize(wall, inner, 1 + expected_facets(area, perimeter, wall, inner))
