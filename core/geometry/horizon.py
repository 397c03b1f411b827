"""Where views end: on walls, at the edges of shadows, and at the range. Viewpoints must not lie on a wall."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, angle_between, dot, leftwards, length, unit
from .arrangement import Curves
from .mesh import WALL, Mesh
from .visibility import hit, last_wedges, next_in_ring

_NO_GAP = 1e-9  # metres, or radians


@dataclass(frozen=True)
class Horizon:
    """The last wedges of each view, anticlockwise.

    view, edge: (n,). eyes, right, left: (n, 2). start, width: (n,) angles from the x axis.
    near: (n, 2) the angles after `start` between which the wedge's edge is within reach.
    """

    mesh: Mesh
    reach: float
    view: Ints
    edge: Ints
    eyes: Floats
    right: Floats
    left: Floats
    start: Floats
    width: Floats
    near: Floats

    def wall_intervals(self) -> tuple[Ints, Ints, Floats]:
        """The view, the half-edge, and (n, 2) metres along it, of each stretch of wall that is seen."""
        mesh = self.mesh
        seen = np.flatnonzero((mesh.twins[self.edge] == WALL) & (self.near[:, 1] > self.near[:, 0]))
        edge, angles = self.edge[seen], self.start[seen, None] + self.near[seen]
        ends = [hit(mesh, self.eyes[seen], edge, np.c_[np.cos(own), np.sin(own)]) for own in angles.T]
        return self.view[seen], edge, np.stack([length(own - mesh.starts[edge]) for own in ends], axis=1)

    def curves(self) -> Curves:
        """The outlines of the views where they are not walls, each with its view on its left."""
        return self._windows() + self._arcs() if self.reach < math.inf else self._windows()

    def _windows(self) -> Curves:
        mesh, after = self.mesh, next_in_ring(self.view)
        first, second = (
            hit(mesh, self.eyes, self.edge, self.left),
            hit(mesh, self.eyes, self.edge[after], self.right[after]),
        )
        distances = np.c_[length(first - self.eyes), length(second - self.eyes)]
        own = np.flatnonzero((np.ptp(distances, axis=1) > _NO_GAP) & (distances.min(axis=1) < self.reach))
        outwards = (distances[own, 0] < distances[own, 1])[:, None]
        # A shadow starts at a corner. Taking it exactly keeps the shadows of one corner from crossing there.
        corner = np.where(outwards, mesh.ends[self.edge[own]], mesh.starts[self.edge[after[own]]])
        far = self.eyes[own] + self.left[own] * np.minimum(distances[own].max(axis=1), self.reach)[:, None]
        return Curves.straight(np.where(outwards, corner, far), np.where(outwards, far, corner), self.view[own])

    def _arcs(self) -> Curves:
        low = (self.start[:, None] + np.c_[np.zeros(len(self.view)), self.near[:, 1]]).ravel()
        high = (self.start[:, None] + np.c_[self.near[:, 0], self.width]).ravel()
        own = np.flatnonzero(high > low)
        low, high, view = low[own], high[own], self.view[own // 2]
        begins = np.r_[True, (view[1:] != view[:-1]) | (low[1:] - high[:-1] > _NO_GAP)][: len(own)]
        ends = np.roll(begins, -1)
        return Curves.round(
            self.eyes[own[begins] // 2], self.reach, low[begins], high[ends] - low[begins], view[begins]
        )


def horizon(mesh: Mesh, points: Floats, facets: Ints, reach: float, check: Callable[[], None]) -> Horizon:
    view, edge, right, left = last_wedges(mesh, points, facets, reach, check)
    check()
    start = np.arctan2(right[:, 1], right[:, 0])
    eyes, width = points[view], np.abs(angle_between(right, left))
    along = unit(mesh.ends[edge] - mesh.starts[edge])
    outwards = -leftwards(along)
    foot = angle_between(right, outwards)
    half = np.arccos(np.clip(dot(mesh.starts[edge] - eyes, outwards) / reach, 0, 1)) + np.isinf(reach)
    near = np.clip(np.c_[foot - half, foot + half], 0, width[:, None])
    return Horizon(mesh, reach, view, edge, eyes, right, left, start, width, near)
