"""What cameras cover of a stage's needs. Designing and evaluating both take their claims from here."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ..covering.areas import uncovered
from .faces import Face
from .scene import Patch, Stage
from .views import View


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
