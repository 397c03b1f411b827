"""What stands in the way of sight without dividing the floor: mostly low walls and shelves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ..arrays import Bools, Floats, Ints, cross
from ..shapes import edges

_CONVEX = 1 - 1e-9  # of its hull's area


@dataclass(frozen=True)
class Screens:
    """Upright rectangles on (n, 2, 2) segments, up to the elevations `tops`.

    A side of a solid has that solid on its left. Those of one convex solid share a label, and no others do.
    """

    segments: Floats
    tops: Floats
    is_solid: Bools
    labels: Ints
    #: A door in a glass wall may be glass too.
    may_be_clear: Bools

    @classmethod
    def of(cls, solid: Sequence[tuple[Geometry, float]], doubtful: Sequence[Geometry]) -> Screens:
        """From single lines and polygons, each with its top, and lines that reach the ceiling but may be clear."""
        shapes = [*solid, *((line, np.inf) for line in doubtful)]
        segments, owners = edges([shape for shape, _ in shapes])
        is_solid = np.array([isinstance(shape, Polygon) for shape, _ in shapes], bool)
        is_convex = is_solid & np.array([one.area > _CONVEX * one.convex_hull.area for one, _ in shapes], bool)
        labels = np.where(is_convex[owners], owners, len(shapes) + np.arange(len(owners)))
        return cls(
            segments,
            np.array([top for _, top in shapes], float)[owners],
            is_solid[owners],
            labels,
            owners >= len(solid),
        )

    def __len__(self) -> int:
        return len(self.tops)

    def __getitem__(self, which: Ints | Bools) -> Screens:
        return Screens(*(getattr(self, one.name)[which] for one in fields(self)))

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(self.segments))

    def shadows(self, which: Ints, eyes: Floats, z: float, with_fronts: bool = False) -> tuple[Floats, Floats]:
        """For these screens, each with an (x, y, z) eye: between which two scales about the eye it shades the plane z.

        The two are equal where it shades nothing.
        """
        top, high = self.tops[which], eyes[..., 2]
        is_falling = high > z
        with np.errstate(divide="ignore", invalid="ignore"):
            scale = (high - z) / (high - top)
        near = np.where(top > np.minimum(high, z), np.where((top < z) & ~is_falling, scale, 1), np.inf)
        far = np.where(is_falling & (top < high) & (top > z), scale, np.inf)
        # A falling line of sight is lowest where it leaves a solid, so the sides that face the eye add nothing.
        ends = self.segments[which] - eyes[..., None, :2]
        is_front = self.is_solid[which] & (cross(ends[:, 0], ends[:, 1]) <= 0)
        return np.where(is_front & is_falling & (not with_fronts), far, near), far
