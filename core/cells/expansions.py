"""Expansions as the variables of the partition programs: b_ij says that facet j belongs to the cell of expansion i."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Bools, Ints, cross, groups, length
from ..covering.constraints import Constraint, Seeds, Visits
from ..covering.expansion import batches, centroid_seeds, expand
from ..geometry.mesh import WALL, Mesh
from ..geometry.visibility import sight


@dataclass(frozen=True)
class Expansions:
    """For each variable: its expansion, its facet, and a `depth` that is 0 at the seed and grows away from it.

    needs: (n, 2) a variable, and one that must be in its cell too.
    links: (n, 2) neighbours in an expansion that may have cycles, both ways round. A cell must be connected by them.
    """

    facets: int
    owner: Ints
    facet: Ints
    depth: Ints
    needs: Ints
    links: Ints

    def __len__(self) -> int:
        return len(self.owner)

    @cached_property
    def count(self) -> int:
        return int(self.owner.max(initial=-1)) + 1

    @cached_property
    def matrix(self) -> csr_matrix:
        """(facets, expansions)"""
        return csr_matrix((np.ones(len(self), bool), (self.facet, self.owner)), (self.facets, self.count))

    @cached_property
    def members(self) -> list[Ints]:
        return groups(self.owner, self.count)

    def only(self, kept: Bools) -> Expansions:
        """These variables. The expansions that are left are numbered anew, in order."""
        index = kept.cumsum() - 1
        needs, links = (index[pairs[kept[pairs].all(axis=1)]] for pairs in (self.needs, self.links))
        owner = np.unique(self.owner[kept], return_inverse=True)[1]
        return Expansions(self.facets, owner, self.facet[kept], self.depth[kept], needs, links)


def joined(several: Sequence[Expansions], same_mesh: bool = True) -> Expansions:
    """Side by side. Those of different meshes also get their facets numbered on."""
    variables, owners, facets = (
        np.cumsum([0, *sizes])
        for sizes in zip(*((len(one), one.count, one.facets * (not same_mesh)) for one in several))
    )
    return Expansions(
        several[0].facets if same_mesh else int(facets[-1]),
        np.concatenate([one.owner + first for one, first in zip(several, owners)]),
        np.concatenate([one.facet + first for one, first in zip(several, facets)]),
        np.concatenate([one.depth for one in several]),
        np.concatenate([one.needs + first for one, first in zip(several, variables)]),
        np.concatenate([one.links + first for one, first in zip(several, variables)]),
    )


def whole_cells(count: int) -> Expansions:
    """Cells that are one facet each."""
    none = np.zeros((0, 2), int)
    return Expansions(count, np.arange(count), np.arange(count), np.zeros(count, int), none, none)


def trees(visits: Visits) -> Expansions:
    """For a mesh whose vertices all lie on walls, where each facet needs the one that it was entered from."""
    mesh, children = visits.seeds.mesh, np.flatnonzero(visits.entry >= 0)
    parents = _find(visits, visits.seed[children], mesh.twins[visits.entry[children]] // 3)
    depth = (visits.entry >= 0).astype(int)
    return Expansions(len(mesh), visits.seed, visits.facet, depth, np.c_[children, parents], np.zeros((0, 2), int))


def from_every_facet(mesh: Mesh, visibility: bool, reach: float, check: Callable[[], None]) -> Expansions:
    """Expansion i has the centroid of facet i as its seed, and holds whole facets."""
    found = []
    for batch in batches(len(mesh), mesh):
        check()
        visits = expand(centroid_seeds(mesh)[batch], [_Whole(visibility, reach)])
        found.append(_in_sight(visits) if visibility else _connected(visits))
    return joined(found)


class _Whole(Constraint):
    def __init__(self, visibility: bool, reach: float) -> None:
        self._visibility, self._reach = visibility, reach

    def begin(self, seeds: Seeds) -> None:
        self._seen = sight(seeds.mesh, seeds.points, seeds.facets, self._reach).whole if self._visibility else None

    def admits(self, visits: Visits) -> Bools:
        near = length(visits.corners).max(axis=1) <= self._reach
        return near if self._seen is None else near & self._seen[visits.seed, visits.facet]


def _in_sight(visits: Visits) -> Expansions:
    """A facet needs each neighbour that the seed's sight comes through, so every cell sees all of itself."""
    mesh, corners = visits.seeds.mesh, visits.corners
    variable, side = np.nonzero(cross(corners, corners[:, [1, 2, 0]]) < -1e-9 * mesh.side_lengths[visits.facet])
    twins = mesh.twins[3 * visits.facet[variable] + side]
    needed = np.where(twins == WALL, -1, _find(visits, visits.seed[variable], twins // 3))
    kept = np.r_[np.ones(len(visits.seed), bool), False]  # -1 stands for a facet that is not there
    while (lost := kept[variable] & ~kept[needed]).any():
        kept[variable[lost]] = False
    depth, needs = (visits.entry >= 0).astype(int), np.c_[variable, needed][needed >= 0]
    return Expansions(len(mesh), visits.seed, visits.facet, depth, needs, needs[:0]).only(kept[:-1])


def _connected(visits: Visits) -> Expansions:
    mesh = visits.seeds.mesh
    twins = mesh.twins.reshape(-1, 3)[visits.facet].ravel()
    variable = np.arange(len(visits.seed)).repeat(3)
    other = np.where(twins == WALL, -1, _find(visits, visits.seed[variable], twins // 3))
    links = np.c_[variable, other][other >= 0]
    # Visits come breadth first, so a later one is never nearer its seed.
    depth = np.where(visits.entry < 0, 0, np.arange(len(visits.seed)) + 1)
    return Expansions(len(mesh), visits.seed, visits.facet, depth, links[:0], links)


def _find(visits: Visits, seed: Ints, facet: Ints) -> Ints:
    """The visit of each seed to each facet, or -1."""
    size = len(visits.seeds.mesh)
    keys, wanted = visits.seed * size + visits.facet, seed * size + facet
    order = np.argsort(keys)
    found = order[np.searchsorted(keys, wanted, sorter=order).clip(0, len(keys) - 1)]
    return np.where(keys[found] == wanted, found, -1)
