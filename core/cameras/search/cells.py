"""Floor cut into small cells along a square grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ...arrays import Floats, length, turned
from ...shapes import edges, parts

_NO_AREA = 1e-10  # square metres


@dataclass(frozen=True)
class Grid:
    """Squares of `pitch` metres, turned anticlockwise by `turn` radians."""

    pitch: float
    turn: float

    @classmethod
    def along(cls, polygons: Sequence[Geometry], pitch: float) -> Grid:
        """Along most of their walls."""
        segments, _ = edges([part for polygon in polygons for part in parts(polygon, 2)])
        ways = segments[:, 1] - segments[:, 0]
        quarter_turns = np.exp(4j * np.arctan2(ways[:, 1], ways[:, 0]))
        return cls(pitch, float(np.angle(length(ways) ** 2 @ quarter_turns)) / 4)

    def points(self, shape: Geometry) -> Floats:
        """The (n, 2) middles of squares that lie in a shape."""
        upright = self._upright(shape)
        return turned(_inside(upright) + 0.5, self.turn) * self.pitch

    def cells(self, shape: Geometry) -> tuple[Floats, Floats, Floats]:
        """The pieces into which it cuts a shape: (n, 2) points in them, their areas, and (n, 4, 2) boxes round them."""
        found = [self._cells(part) for part in parts(self._upright(shape), 2)] or [
            (np.zeros((0, 2)), [], np.zeros((0, 4)))
        ]
        points, areas, boxes = (np.concatenate(own) for own in zip(*found))
        corners = boxes[:, [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 4, 2)
        return turned(points, self.turn) * self.pitch, areas * self.pitch**2, turned(corners, self.turn) * self.pitch

    def _upright(self, shape: Geometry) -> Geometry:
        upright = shapely.transform(shape, lambda points: turned(points, -self.turn) / self.pitch)
        return upright if upright.is_valid else shapely.make_valid(upright)

    def _cells(self, polygon: Geometry) -> tuple[Floats, Floats, Floats]:
        rim = shapely.get_coordinates(polygon.boundary.segmentize(0.2))
        around = (rim[:, None] + 0.1 * np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])).reshape(-1, 2)
        cut = np.unique(np.floor(around) @ (1, 1j))
        whole = np.setdiff1d(_inside(polygon) @ (1, 1j), cut)
        squares = shapely.box(cut.real, cut.imag, cut.real + 1, cut.imag + 1)
        pieces = shapely.get_parts(shapely.intersection(squares, polygon))
        pieces = pieces[shapely.area(pieces) * self.pitch**2 > _NO_AREA]
        points = shapely.centroid(pieces)
        is_outside = ~shapely.contains(pieces, points)
        points[is_outside] = shapely.point_on_surface(pieces[is_outside])
        corners = np.c_[whole.real, whole.imag]
        return (
            np.r_[corners + 0.5, shapely.get_coordinates(points)],
            np.r_[np.ones(len(whole)), shapely.area(pieces)],
            np.r_[np.c_[corners, corners + 1], shapely.bounds(pieces)],
        )


def _inside(shape: Geometry) -> Floats:
    """The lower left corners of the unit squares whose middles lie in it."""
    if shape.is_empty:
        return np.zeros((0, 2))
    west, south, east, north = np.floor(shape.bounds)
    x, y = (own.ravel() for own in np.meshgrid(np.arange(west, east + 1), np.arange(south, north + 1)))
    shapely.prepare(shape)
    return np.c_[x, y][shapely.contains_xy(shape, x + 0.5, y + 0.5)]
