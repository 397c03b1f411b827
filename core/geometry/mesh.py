"""A triangle mesh of free space."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..arrays import Floats, Ints, Shapes, cross, length

WALL = -1
_ONWARD, _BACK = np.array([1, 1, -2]), np.array([2, -1, -1])


@dataclass(frozen=True)
class Mesh:
    """Half-edge 3f + i runs from corner i of facet f to the next corner, with the facet on its left.

    vertices: (V, 2) metres. The two faces of a wall of no thickness have vertices of their own.
    facets: (F, 3) vertex indices, anticlockwise.
    twins: (3F,) the half-edge on the other side, or WALL.
    origins: (F,) a label that facets hand on when they are split. No facet ever straddles two labels.
    """

    vertices: Floats
    facets: Ints
    twins: Ints
    origins: Ints

    def __len__(self) -> int:
        return len(self.facets)

    @cached_property
    def corners(self) -> Floats:
        """(F, 3, 2)"""
        return self.vertices[self.facets]

    @cached_property
    def starts(self) -> Floats:
        """(3F, 2) where each half-edge starts."""
        return self.corners.reshape(-1, 2)

    @cached_property
    def ends(self) -> Floats:
        """(3F, 2) where each half-edge ends."""
        return self.corners[:, [1, 2, 0]].reshape(-1, 2)

    @cached_property
    def edge_lengths(self) -> Floats:
        """(3F,)"""
        return length(self.ends - self.starts)

    @property
    def side_lengths(self) -> Floats:
        """(F, 3) the edge lengths by facet."""
        return self.edge_lengths.reshape(-1, 3)

    @cached_property
    def diagonals(self) -> Ints:
        """The lower half-edge of each edge between two facets."""
        return np.flatnonzero(self.twins > np.arange(len(self.twins)))

    @cached_property
    def centroids(self) -> Floats:
        return self.corners.mean(axis=1)

    @cached_property
    def areas(self) -> Floats:
        return cross(self.corners[:, 1] - self.corners[:, 0], self.corners[:, 2] - self.corners[:, 0]) / 2

    @cached_property
    def polygons(self) -> Shapes:
        return shapely.polygons(self.corners)

    @cached_property
    def walls(self) -> Ints:
        """The half-edges that have no twin."""
        return np.flatnonzero(self.twins == WALL)

    @cached_property
    def wall_tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(np.stack([self.starts, self.ends], axis=1)[self.walls]))

    @cached_property
    def _facet_tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.polygons)

    def as_base(self) -> Mesh:
        """The same mesh with each facet as its own origin."""
        return replace(self, origins=np.arange(len(self)))

    def by_facet(self, facets: Ints) -> tuple[Ints, Ints, Ints]:
        """For things in these facets: their order by facet, and each facet's count and first place in that order."""
        sizes = np.bincount(facets, minlength=len(self))
        return np.argsort(facets, kind="stable"), sizes, sizes.cumsum() - sizes

    def holding(self, points: Floats) -> Ints:
        """The facet that holds each of the (n, 2) points, or -1."""
        point, facet = self._facet_tree.query(shapely.points(points))
        corners = self.corners[facet] - points[point, None]
        depth = (cross(corners, corners[:, [1, 2, 0]]) / np.maximum(self.side_lengths[facet], 1e-300)).min(axis=1)
        # Of two facets that share the point, the one with it deeper inside is written last.
        inside = np.flatnonzero(depth >= -1e-11)
        inside = inside[np.argsort(depth[inside], kind="stable")]
        facets = np.full(len(points), -1)
        facets[point[inside]] = facet[inside]
        return facets

    def locate(self, points: Floats) -> Ints:
        """The facet that holds each of the (n, 2) points, or the nearest."""
        facets = self.holding(points)
        facets[facets < 0] = self._facet_tree.nearest(shapely.points(points[facets < 0]))
        return facets


def following(half_edges: Ints) -> Ints:
    """The next half-edge round the same facet."""
    return half_edges + _ONWARD[half_edges % 3]


def preceding(half_edges: Ints) -> Ints:
    return half_edges + _BACK[half_edges % 3]


def linked(vertices: Floats, facets: Ints, origins: Ints) -> Mesh:
    """The mesh in which facets are neighbours wherever they share two vertices."""
    starts, ends = facets.ravel(), facets[:, [1, 2, 0]].ravel()
    keys = np.minimum(starts, ends) * len(vertices) + np.maximum(starts, ends)
    order = np.argsort(keys, kind="stable")
    same = np.flatnonzero(keys[order[1:]] == keys[order[:-1]])
    twins = np.full(len(keys), WALL)
    twins[order[same]], twins[order[same + 1]] = order[same + 1], order[same]
    return Mesh(vertices, facets, twins, origins)


def bisect(mesh: Mesh, half_edges: Ints, shares: Floats | float = 0.5) -> Mesh:
    """Split edges, each named by one half-edge, at a share of their length."""
    starts, ends = mesh.starts[half_edges], mesh.ends[half_edges]
    vertices = np.r_[mesh.vertices, starts + np.reshape(shares, (-1, 1)) * (ends - starts)]
    added = np.arange(len(mesh.vertices), len(vertices))
    inner = mesh.twins[half_edges] != WALL
    cuts = np.full(len(mesh.twins), -1)
    cuts[half_edges], cuts[mesh.twins[half_edges[inner]]] = added, added[inner]
    facets, cuts, origins = mesh.facets, cuts.reshape(-1, 3), mesh.origins
    while (split := (cuts >= 0).any(axis=1)).any():
        corners = vertices[facets[split]]
        longest = np.where(cuts[split] >= 0, length(corners[:, [1, 2, 0]] - corners), -1).argmax(axis=1)
        turn = (longest[:, None] + np.arange(3)) % 3
        start, end, apex = np.take_along_axis(facets[split], turn, axis=1).T
        middle, after, before = np.take_along_axis(cuts[split], turn, axis=1).T
        none = np.full(len(middle), -1)
        facets = np.r_[facets[~split], np.c_[start, middle, apex], np.c_[middle, end, apex]]
        cuts = np.r_[cuts[~split], np.c_[none, none, before], np.c_[none, after, none]]
        origins = np.r_[origins[~split], origins[split], origins[split]]
    return linked(vertices, facets, origins)
