"""The fewest convex cells of one room.

Every vertex of its mesh lies on a wall, so expansions are trees, and any part of one that holds its root is convex too.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely
from shapely import Polygon

from ..arrays import Bools, Ints
from ..covering.constraints import Constraint, Visits
from ..covering.convexity import Convexity
from ..covering.expansion import centroid_seeds, expand
from ..geometry.gluing import glue, separate_meshes
from ..geometry.triangulation import delaunay, split_walls, triangulate
from ..optimize.solver import TOLERANCE, Solver
from ..optimize.stop import Stop
from .corner_cuts import cut_at_corners
from .diagonals import fewest_cuts, merged, outlines
from .expansions import Expansions, joined, trees
from .programs import MOST_VARIABLES, labels_of, partition_program
from .schedule import Convex

_BATCH = 64


class ConvexCells:
    """A search that starts from Hertel and Mehlhorn's merging. `labels` gives each facet's cell.

    Expansions grow greedily and miss some cells, so the optimum of program (8) is no bound. The cuts that reflex
    corners need give one that holds for all cells made of these facets, and sometimes a better answer too.
    """

    def __init__(self, room: Polygon, edge_length: float, solver: Solver, stop: Stop) -> None:
        self._room, self._edge_length, self._solver = room, edge_length, solver
        self.mesh = triangulate([room], (), edge_length, stop.check_cancel)
        self.labels = merged(self.mesh, np.arange(len(self.mesh)))
        self.bound = min(2, self.count)
        self._expansions: Expansions | None = None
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
        if effort == 0:
            self._choose_mesh(stop.afresh(Convex.MESH))
        if not self._program_is_solved and not self.is_finished:
            self._choose_expansions(effort, stop.share(Convex.EXPANSIONS))
        if not self.is_finished and not self._cuts_are_solved:
            labels, bound = fewest_cuts(self.mesh, stop, self._solver)
            self._keep(labels)
            self.bound, self._cuts_are_solved = max(self.bound, bound), not stop.reached()
        return self.count - self.bound < gap

    def polygons(self) -> list[Polygon]:
        return [Polygon(self.mesh.vertices[ring]) for ring in outlines(self.mesh, self.labels).values()]

    def _choose_mesh(self, stop: Stop) -> None:
        """A triangulation that holds the best cuts from corner to corner, if those beat the cells in hand."""
        pieces = cut_at_corners(self._room, self.mesh, stop, self._solver)
        if not 1 < len(pieces) < self.count:
            return
        mesh = glue(delaunay(separate_meshes(pieces)), shapely.boundary(pieces))
        piece_of = shapely.STRtree(pieces).nearest(shapely.points(mesh.centroids))
        mesh = split_walls(replace(mesh, origins=piece_of), self._edge_length, stop.check_cancel)
        labels = merged(
            mesh,
            np.arange(len(mesh)),
            mesh.diagonals[mesh.origins[mesh.diagonals // 3] != mesh.origins[mesh.twins[mesh.diagonals] // 3]],
        )
        if labels.max() < self.labels.max():
            self.mesh, self.labels = mesh, labels

    def _keep(self, labels: Ints) -> None:
        if labels.max() < self.labels.max():
            self.labels = labels

    def _choose_expansions(self, effort: int, stop: Stop) -> None:
        expansions = self._expansions = self._expansions or self.expansions(stop.share(Convex.GROWING))
        outcome = self._solver.call(partition_program(expansions, is_exact=True), effort, stop)
        if outcome.values is not None:
            labels = labels_of(expansions, outcome.values)
            self._keep(merged(self.mesh, np.unique(labels, return_inverse=True)[1]))
            self._program_is_solved = outcome.bound > len(np.unique(labels)) - 1 + TOLERANCE

    def expansions(self, stop: Stop) -> Expansions:
        seeds = centroid_seeds(self.mesh)
        # The cells in hand are expansions too, so the program is feasible however few seeds there is time for.
        found = [trees(expand(seeds[np.unique(self.labels, return_index=True)[1]], [_InCell(self.labels)]))]
        order = self._solver.rng.permutation(len(seeds))
        for start in range(0, len(order), _BATCH):
            if (start and stop.reached()) or sum(map(len, found)) > MOST_VARIABLES:
                break
            found.append(trees(expand(seeds[order[start : start + _BATCH]], [Convexity()])))
        return joined(found)


class _InCell(Constraint):
    def __init__(self, labels: Ints) -> None:
        self._labels = labels

    def admits(self, visits: Visits) -> Bools:
        return self._labels[visits.facet] == self._labels[visits.seeds.facets[visits.seed]]
