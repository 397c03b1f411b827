"""The fewest cells of one room that each lie within range of a seed, or in its sight, or both."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely import Polygon

from ..arrays import Bools, Ints, groups, length
from ..geometry.mesh import Mesh
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem
from ..optimize.solver import TOLERANCE, Solver
from ..optimize.stop import Stop
from .expansions import Expansions, from_every_facet
from .growing import grown
from .programs import MOST_VARIABLES, labels_of, partition_program
from .schedule import Seeded

_MOST_WITH_FLOW = 1_500


class SeededCells:
    """`labels` gives each facet the facet of its seed. A cover by the expansions bounds every partition by them."""

    def __init__(self, mesh: Mesh, visibility: bool, reach: float, solver: Solver, stop: Stop) -> None:
        self.mesh, self._solver = mesh, solver
        self.expansions = from_every_facet(mesh, visibility, reach, stop.check_cancel)
        self.urgency = length(mesh.centroids[self.expansions.facet] - mesh.centroids[self.expansions.owner])
        self.bound, self.labels = 1, np.arange(len(mesh))
        self._cover(Stop(0))

    @property
    def size(self) -> int:
        return len(self.expansions)

    @property
    def count(self) -> int:
        return len(np.unique(self.labels))

    @property
    def is_finished(self) -> bool:
        return self.count <= self.bound

    def improve(self, effort: int, stop: Stop) -> bool:
        gap = self.count - self.bound
        if effort < 2:
            self._cover(stop.afresh(Seeded.COVER))
        if not self.is_finished and self.size <= (_MOST_WITH_FLOW if len(self.expansions.links) else MOST_VARIABLES):
            outcome = self._solver.call(
                partition_program(self.expansions, is_exact=True), effort, stop.share(Seeded.PROGRAM)
            )
            if outcome.values is not None:
                self._keep(labels_of(self.expansions, outcome.values))
                self.bound = max(self.bound, min(self.count, math.ceil(max(outcome.bound, 0) - TOLERANCE)))
        for _ in range(2**effort * (1 + self.count // 4)):
            if self.is_finished or stop.reached():
                break
            self._redo_some(stop)
        return self.count - self.bound < gap

    def _cover(self, stop: Stop) -> None:
        cover = solve(CoverProblem(self.expansions.matrix), stop, self._solver)
        self.bound = max(self.bound, round(cover.lower_bound))
        # Facets that only one of the chosen can take go first, before a neighbour cuts the way to them.
        holders = self.expansions.matrix[:, cover.chosen].getnnz(axis=1)[self.expansions.facet]
        for urgency in (self.urgency, np.where(holders == 1, 0, self.urgency)):
            labels = grown(self.expansions, cover.chosen, urgency)
            while (is_free := labels < 0).any():
                free = np.flatnonzero(is_free)
                more = free[solve(CoverProblem(self.expansions.matrix[free][:, free]), Stop(0), self._solver).chosen]
                labels = grown(self.expansions, more, urgency, labels)
            self._keep(labels)

    def _redo_some(self, stop: Stop) -> None:
        """Program (6) or (8) for a small cell and its nearest, on their own seeds and a sample of others."""
        rng, centroids, whole = self._solver.rng, self.mesh.centroids, self.expansions
        seeds, sizes = np.unique(self.labels, return_counts=True)
        first = rng.choice(seeds, p=1 / sizes / (1 / sizes).sum())
        some = seeds[np.argsort(length(centroids[seeds] - centroids[first]))[: rng.integers(2, 7)]]
        inside = np.isin(self.labels, some)
        others = rng.permutation(np.setdiff1d(np.flatnonzero(inside), some))
        tried = np.r_[some, others[whole.matrix[inside][:, others].getnnz(axis=0).cumsum() <= _MOST_WITH_FLOW]]
        kept = np.isin(whole.owner, tried) & inside[whole.facet]
        labels = np.where(inside, -1, self.labels)
        while not np.array_equal(kept, reachable := _supported(whole, kept)):
            kept = reachable
        own = whole.only(kept)
        outcome = self._solver.call(partition_program(own, is_exact=False), 0, stop)
        if outcome.values is not None:
            labels[inside] = np.unique(whole.owner[kept])[labels_of(own, outcome.values)[inside]]
            if len(np.unique(own.facet)) == inside.sum():
                self._keep(labels)

    def _keep(self, labels: Ints) -> None:
        if len(np.unique(labels)) <= self.count:
            self.labels = labels


def _supported(expansions: Expansions, kept: Bools) -> Bools:
    """The kept variables, less those that lack one which they need or all their neighbours."""
    needs, links, count = expansions.needs, expansions.links, len(expansions)
    lacks = np.bincount(needs[:, 0], ~kept[needs[:, 1]], count) > 0
    is_cut_off = (np.bincount(links[:, 0], kept[links[:, 1]], count) == 0) & (expansions.depth > 0) & (len(links) > 0)
    return kept & ~lacks & ~is_cut_off


def cell_polygons(mesh: Mesh, labels: Ints) -> dict[int, Polygon]:
    """By label, leaving out -1."""
    names, index = np.unique(labels, return_inverse=True)
    shapes = (shapely.union_all(mesh.polygons[own[mesh.areas[own] > 0]]) for own in groups(index, len(names)))
    return {int(name): shape for name, shape in zip(names, shapes) if name >= 0 and not shape.is_empty}
