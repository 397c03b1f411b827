"""Two ways across one connected floor. Each offers fixed nodes, their edges, and the links from any point to them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Bools, Floats, Ints, cross, dot, length, unit
from ..cells.diagonals import merged
from ..errors import InputError
from ..geometry.corners import wall_corners
from ..geometry.mesh import Mesh
from ..geometry.visibility import in_sight, sweep, visible_vertices

MOST_SIGHT_LINES = 50_000_000
_PROBES = 30
_GRAZING = 1e-9
_EYES_AT_ONCE = 300


class Ways(Protocol):
    """`points` are (n, 2) inside the (n,) `facets`. Pairs come as two arrays of indices."""

    nodes: Floats

    def edges(self) -> tuple[Ints, Ints]: ...

    def links(self, points: Floats, facets: Ints) -> tuple[Ints, Ints]:
        """(point, node)"""

    def direct(self, points: Floats, facets: Ints, others: Floats, other_facets: Ints) -> tuple[Ints, Ints]:
        """(point, other) the pairs that need no node."""

    def walk(self, start: Floats, nodes: Ints, end: Floats) -> Floats:
        """(n, 2) the path by these nodes."""


class Corners:
    """The true shortest paths, which bend only round reflex corners and touch each at a tangent.

    Where two obstacles touch, the mesh has a vertex for each side, so no path slips between them.
    """

    def __init__(self, mesh: Mesh, check: Callable[[], None]) -> None:
        self._mesh, self._check = mesh, check
        walls, back, onward, angles = wall_corners(mesh, _GRAZING)
        is_reflex = angles > np.pi
        self._back, self._onward, self._facets = back[is_reflex], onward[is_reflex], walls[is_reflex] // 3
        self.nodes, self._node_of = mesh.starts[walls[is_reflex]], np.full(len(mesh.vertices), -1)
        self._node_of[mesh.facets.ravel()[walls[is_reflex]]] = np.arange(len(self.nodes))

    def edges(self) -> tuple[Ints, Ints]:
        if len(self.nodes) ** 2 > MOST_SIGHT_LINES:
            self._check_size()
        first, second = self.links(self.nodes, self._facets)
        kept = self._is_tangent(first, self.nodes[second]) & (first != second)
        return np.r_[first[kept], second[kept]], np.r_[second[kept], first[kept]]

    def links(self, points: Floats, facets: Ints) -> tuple[Ints, Ints]:
        keys = [np.zeros(0, int)]
        for start in range(0, len(points) if len(self.nodes) else 0, _EYES_AT_ONCE):
            own = points[start : start + _EYES_AT_ONCE]
            for wedges in sweep(self._mesh, own, facets[start : start + _EYES_AT_ONCE]):
                self._check()
                view, vertex = visible_vertices(self._mesh, own, wedges)
                view, node = view[self._node_of[vertex] >= 0], self._node_of[vertex][self._node_of[vertex] >= 0]
                keys.append(((start + view) * len(self.nodes) + node)[self._is_tangent(node, own[view])])
        return np.divmod(np.unique(np.concatenate(keys)), max(len(self.nodes), 1))

    def direct(self, points: Floats, facets: Ints, others: Floats, other_facets: Ints) -> tuple[Ints, Ints]:
        return in_sight(self._mesh, points, facets, others, other_facets, slack=_GRAZING, check=self._check).nonzero()

    def walk(self, start: Floats, nodes: Ints, end: Floats) -> Floats:
        return np.vstack([start, self.nodes[nodes], end])

    def _check_size(self) -> None:
        step = len(self.nodes) // _PROBES
        wedges = sum(int(own.last.sum()) for own in sweep(self._mesh, self.nodes[::step], self._facets[::step]))
        if wedges * step > MOST_SIGHT_LINES:
            raise InputError(
                "{INPUT} has a floor whose {nodes:,} corners have more than the limit of {limit:,} lines of sight: "
                "simplify its outline.",
                nodes=len(self.nodes),
                limit=MOST_SIGHT_LINES,
            )

    def _is_tangent(self, node: Ints, points: Floats) -> Bools:
        way = unit(points - self.nodes[node])
        sides = np.array([cross(way, self._back[node]), cross(way, self._onward[node])])
        return (sides.min(axis=0) >= -_GRAZING) | (sides.max(axis=0) <= _GRAZING)


class ConvexCellWays:
    """Algorithm 2 of the covering paper: pick a row of convex cells, then always go to the nearest point of the next.

    The paper leaves the graph's weights open. Here the nodes are points on the borders between cells.
    """

    def __init__(self, mesh: Mesh, check: Callable[[], None]) -> None:
        check()
        self.cell_of = merged(mesh, np.arange(len(mesh)), tolerance=_GRAZING)
        sides = self.cell_of[np.c_[mesh.diagonals, mesh.twins[mesh.diagonals]] // 3]
        self.borders = mesh.diagonals[sides[:, 0] != sides[:, 1]]
        # A border's ends and middle, since its middle alone misjudges a long one.
        self._ends = np.stack([mesh.starts, mesh.ends], axis=1)[self.borders].repeat(3, axis=0)
        shares = np.tile([0.05, 0.5, 0.95], len(self.borders))[:, None]
        self.nodes = self._ends[:, 0] + shares * (self._ends[:, 1] - self._ends[:, 0])
        self._count, cells = int(self.cell_of.max()) + 1, sides[sides[:, 0] != sides[:, 1]].repeat(3, axis=0)
        self._beside = self._members(cells[:, 0]) + self._members(cells[:, 1])

    def edges(self) -> tuple[Ints, Ints]:
        return (self._beside @ self._beside.T).nonzero()

    def links(self, points: Floats, facets: Ints) -> tuple[Ints, Ints]:
        return (self._members(self.cell_of[facets]) @ self._beside.T).nonzero()

    def direct(self, points: Floats, facets: Ints, others: Floats, other_facets: Ints) -> tuple[Ints, Ints]:
        return (self._members(self.cell_of[facets]) @ self._members(self.cell_of[other_facets]).T).nonzero()

    def walk(self, start: Floats, nodes: Ints, end: Floats) -> Floats:
        path = [start]
        for first, last in self._ends[nodes]:
            share = np.clip(dot(path[-1] - first, last - first) / length(last - first) ** 2, 0, 1)
            path.append(first + share * (last - first))
        return np.vstack([*path, end])

    def _members(self, cells: Ints) -> csr_matrix:
        return csr_matrix((np.ones(len(cells), bool), (np.arange(len(cells)), cells)), (len(cells), self._count))
