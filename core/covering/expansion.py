"""Algorithm 1 of the covering paper, for many seeds at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..geometry.mesh import WALL, Mesh
from .constraints import Constraint, Seeds, Visits

_MOST_PAIRS = 1_000_000  # of seed and facet in a batch; bounds memory and the wait for Cancel


def centroid_seeds(mesh: Mesh) -> Seeds:
    return Seeds(mesh, mesh.centroids, np.arange(len(mesh)))


def batches(count: int, mesh: Mesh) -> Iterator[slice]:
    """Slices of `count` seeds that are small enough to expand together."""
    size = max(16, _MOST_PAIRS // len(mesh))
    return (slice(start, start + size) for start in range(0, count, size))


def expand(seeds: Seeds, constraints: Sequence[Constraint]) -> Visits:
    """The maximal expansion of each seed, breadth first. Each constraint sees what the ones before it admitted."""
    mesh = seeds.mesh
    for constraint in constraints:
        constraint.begin(seeds)
    frontier = Visits(seeds, np.arange(len(seeds)), seeds.facets, np.full(len(seeds), -1))
    ticket = np.zeros((len(seeds), len(mesh)), np.int32)  # zero: not visited
    ticket[frontier.seed, frontier.facet] = 1
    steps = [frontier]
    while len(frontier.seed):
        seed, entry = np.repeat(frontier.seed, 3), mesh.twins.reshape(-1, 3)[frontier.facet].ravel()
        frontier = Visits(seeds, seed, entry // 3, entry)[(entry != WALL) & (ticket[seed, entry // 3] == 0)]
        for constraint in constraints:
            frontier = frontier[constraint.admits(frontier)]
        # A facet entered by two edges at once joins once.
        numbers = np.arange(1, len(frontier.seed) + 1)
        ticket[frontier.seed, frontier.facet] = numbers
        frontier = frontier[ticket[frontier.seed, frontier.facet] == numbers]
        steps.append(frontier)
    return Visits(
        seeds, *(np.concatenate([getattr(step, name) for step in steps]) for name in ("seed", "facet", "entry"))
    )
