"""The fewest convex cells of one room's mesh.

Program (8) of the covering paper. b_ij says that facet j belongs to the cell grown from seed i:

    minimise Σ b_ii   subject to   Σ_i b_ij = 1 for every facet j,   b_ij >= b_ik where j is k's parent in expansion i

Every vertex lies on a wall, so expansions are trees, and any part of one that holds its root is convex too.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix

from ..arrays import Bools, Ints
from ..geometry.mesh import Mesh
from ..optimize.program import Program
from ..optimize.solver import TOLERANCE, Solver
from ..optimize.stop import Stop
from .constraints import Constraint, Visits
from .convexity import Convexity
from .diagonals import fewest_cuts, merged
from .expansion import centroid_seeds, expand

_MOST_VARIABLES = 5_000  # HiGHS overruns a short call on more
_BATCH = 64


class ConvexCells:
    """A search that starts from Hertel and Mehlhorn's merging. `labels` gives each facet's cell.

    Expansions grow greedily and miss some cells, so the optimum of program (8) is no bound. The cuts that reflex
    corners need give one that holds for all cells made of these facets, and sometimes a better answer too.
    """

    def __init__(self, mesh: Mesh, solver: Solver) -> None:
        self.mesh, self._solver = mesh, solver
        self.labels = merged(mesh, np.arange(len(mesh)))
        self.bound = min(2, self.count)
        self._program: Program | None = None
        self._program_is_solved = self._cuts_are_solved = False

    @property
    def size(self) -> int:
        return len(self.mesh) ** 2

    @property
    def count(self) -> int:
        return int(self.labels.max()) + 1

    @property
    def is_finished(self) -> bool:
        return self.count <= self.bound or (self._program_is_solved and self._cuts_are_solved)

    def improve(self, effort: int, stop: Stop) -> bool:
        gap = self.count - self.bound
        if not self._program_is_solved:
            self._choose_expansions(effort, stop.share(0.5))
        if not self.is_finished and not self._cuts_are_solved:
            labels, bound = fewest_cuts(self.mesh, stop, self._solver)
            self._keep(labels)
            self.bound, self._cuts_are_solved = max(self.bound, bound), not stop.reached()
        return self.count - self.bound < gap

    def _keep(self, labels: Ints) -> None:
        if labels.max() < self.labels.max():
            self.labels = labels

    def _choose_expansions(self, effort: int, stop: Stop) -> None:
        if self._program is None:
            self._seed, self._facet, parent = self._expansions(stop.share(0.4))
            self._program = _program(self._facet, parent, len(self.mesh))
        outcome = self._solver.call(self._program, effort, stop)
        if outcome.values is not None:
            used, labels = outcome.values > 0.5, np.zeros(len(self.mesh), int)
            labels[self._facet[used]] = self._seed[used]
            self._keep(merged(self.mesh, labels))
            self._program_is_solved = outcome.bound > len(np.unique(labels)) - 1 + TOLERANCE

    def _expansions(self, stop: Stop) -> tuple[Ints, Ints, Ints]:
        """For each variable of the program: its expansion, its facet, and its parent variable (-1 at a root)."""
        seeds = centroid_seeds(self.mesh)
        # The cells in hand are expansions too, so the program is feasible however few seeds there is time for.
        found = [expand(seeds[np.unique(self.labels, return_index=True)[1]], [_InCell(self.labels)])]
        order = self._solver.rng.permutation(len(seeds))
        for start in range(0, len(order), _BATCH):
            if stop.reached() or sum(len(visits.seed) for visits in found) > _MOST_VARIABLES:
                break
            found.append(expand(seeds[order[start : start + _BATCH]], [Convexity()]))
        firsts = np.cumsum([0, *(len(visits.seeds) for visits in found)])
        seed = np.concatenate([visits.seed + first for visits, first in zip(found, firsts)])
        facet, entry = (np.concatenate([getattr(visits, name) for visits in found]) for name in ("facet", "entry"))
        keys = seed * len(self.mesh) + facet
        by_key = np.argsort(keys)
        parent_keys = np.where(entry < 0, keys, seed * len(self.mesh) + self.mesh.twins[entry] // 3)
        return seed, facet, np.where(entry < 0, -1, by_key[np.searchsorted(keys[by_key], parent_keys)])


class _InCell(Constraint):
    def __init__(self, labels: Ints) -> None:
        self._labels = labels

    def admits(self, visits: Visits) -> Bools:
        return self._labels[visits.facet] == self._labels[visits.seeds.facets[visits.seed]]


def _program(facet: Ints, parent: Ints, facet_count: int) -> Program:
    children = np.flatnonzero(parent >= 0)
    link_rows = facet_count + np.arange(len(children))
    factors = np.r_[np.ones(len(facet) + len(children)), -np.ones(len(children))]
    places = np.r_[facet, link_rows, link_rows], np.r_[np.arange(len(facet)), parent[children], children]
    lower = np.r_[np.ones(facet_count), np.zeros(len(children))]
    upper = np.r_[np.ones(facet_count), np.full(len(children), np.inf)]
    matrix = coo_matrix((factors, places), shape=(len(lower), len(facet))).tocsr()
    return Program((parent < 0).astype(float), matrix, lower, upper, np.ones(len(facet), bool))
