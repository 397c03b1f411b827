"""What cameras cover of a stage's needs. Designing and evaluating both take their claims from here."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ..covering.areas import uncovered
from ..shapes import GRID, polygonal
from ..tolerances import SPECK_AREA
from .faces import Face
from .scene import Patch, Stage
from .views import View

#: Metres above its floor at which a private room is checked: from the feet to over the head.
_BODY = (0.0, 0.5, 1.0, 1.6, 2.0)


@dataclass(frozen=True)
class Shortfall:
    """The pieces of floor that lack coverage, each with its patch, and the faces that are not seen whole."""

    pieces: tuple[tuple[Patch, Geometry], ...]
    faces: tuple[Face, ...]

    @property
    def weight(self) -> float:
        return sum(patch.weight * piece.area for patch, piece in self.pieces)


def shortfall(stage: Stage, views: Sequence[View], k: int, check: Callable[[], None]) -> Shortfall:
    pieces = []
    for patch in stage.patches:
        areas = []
        for view in views:
            check()
            areas.append(view.covers(patch.z, patch.density))
        near = np.array(areas, object)[shapely.intersects(shapely.envelope(areas), patch.polygon.envelope)]
        pieces += [(patch, piece) for piece in uncovered(patch.polygon, near, k, check)]
    unseen = (face for face in stage.faces if not face.is_seen([one for view in views for one in face.stretches(view)]))
    return Shortfall(tuple(pieces), tuple(unseen))


def intrusions(stage: Stage, view: View) -> list[int]:
    """The private rooms in which a camera hangs, or of which it sees anything, however blurred."""
    found = []
    for index in stage.private:
        room = stage.level.rooms[index]
        seen = (
            polygonal(shapely.intersection(view.covers(room.elevation + up, 0), room.polygon, grid_size=GRID))
            for up in _BODY
        )
        if shapely.contains_xy(room.polygon, *view.pose.xy) or any(one.area > SPECK_AREA / 10 for one in seen):
            found.append(index)
    return found
