"""Why floor or a face is left uncovered."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely
from shapely import Geometry

from ...building.goal import OUT_OF_REACH
from ...covering.areas import substantial
from ...messages import Message
from ...shapes import GRID
from ..faces import Face
from ..scene import Patch
from .layout import Layout
from .spots import NO_FACE, Spots

UNSEEN = Message("no allowed place was found from which it is seen")
NOT_FACED = Message("no allowed place was found that looks people in the face")
NOT_FRAMED = Message("no model has it in its picture from an allowed place")
BLURRED = Message("no model reaches the density from an allowed place")
TOO_FEW = Message("too few allowed places see it")
PRYING = Message("every camera that was found for it would see into a private room")


def explained(layout: Layout, patch: Patch, piece: Geometry, otherwise: str) -> Iterator[tuple[Geometry, str]]:
    """The piece, in parts where some of it is out of reach. The rest is left for the reason `otherwise`."""
    spots, (west, south, east, north) = layout.spots, piece.bounds
    rows = np.flatnonzero(
        (spots.face == NO_FACE) & (spots.x >= west) & (spots.x <= east) & (spots.y >= south) & (spots.y <= north)
    )
    rows = rows[shapely.intersects_xy(piece, spots[rows].xy)]
    lost = rows[layout.is_hopeless[rows]]
    if not len(lost):
        yield piece, otherwise
        return
    reason = _reason(layout, spots[lost[len(lost) // 2 :][:1]], UNSEEN)
    if spots.weight[lost].sum() > 0.8 * patch.weight * piece.area:
        yield piece, reason
        return
    around = shapely.multipoints(spots[lost].xy).buffer(0.75 * layout.grid.pitch, quad_segs=2)
    yield from ((part, reason) for part in substantial(shapely.intersection(piece, around, grid_size=GRID)))
    yield from ((part, otherwise) for part in substantial(shapely.difference(piece, around, grid_size=GRID)))


def face_reason(layout: Layout, face: Face, otherwise: str) -> str:
    own = [row for row in np.flatnonzero(layout.is_hopeless) if layout.door_of(row) is face.door]
    return _reason(layout, layout.spots[np.array(own[-1:])], NOT_FACED) if own else otherwise


def _reason(layout: Layout, spot: Spots, if_unseen: str) -> str:
    scout, blurred = layout.scout, replace(spot, density=spot.density * 0)
    if not len(onlookers := scout.onlookers(blurred)):
        return if_unseen
    if not (able := int(scout.can_cover(onlookers, spot, may_pry=True).sum())):
        nearest = np.hypot(*(scout.places.xy[onlookers] - spot.xy).T).min()
        is_far = scout.can_cover(onlookers, blurred, may_pry=True).any() or nearest > scout.settings.reach / 2
        return BLURRED if is_far else NOT_FRAMED
    if able < layout.k and spot.face[0] == NO_FACE:
        return TOO_FEW
    return PRYING if scout.sees_private(onlookers) else OUT_OF_REACH
