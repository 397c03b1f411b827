"""Programs (6), (8) and (9) of the covering paper. b_ij says that facet j belongs to the cell grown from seed i.

    (8)  minimise Σ b_ii          subject to  Σ_i b_ij = 1,   b_ij >= b_ik wherever facet k needs facet j
    (9)  maximise Σ area_j b_ij   subject to  Σ_i b_ij <= 1,  the same needs,  Σ b_ii <= m

Expansions with cycles have no such needs, and take program (6): each cell must be connected. Its ε rows are
numerically weak, so here a flow from the seed feeds every facet of the cell.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, vstack

from ..arrays import Floats, Ints
from ..optimize.program import Program
from .expansions import Expansions

MOST_VARIABLES = 5_000  # HiGHS overruns a short call on more

#: Rows of a program, with their lower and upper limits.
_Rows = tuple[csr_matrix, float, float]


def partition_program(expansions: Expansions, is_exact: bool, areas: Floats | None = None, budget: int = 0) -> Program:
    """With `areas`, for the most of them from `budget` cells. The expansions' variables come first.

    Unless `is_exact`, a facet must join its cell by a neighbour nearer the seed. That needs no flow, but misses cells.
    """
    count, is_seed = len(expansions), expansions.depth == 0
    links = expansions.links[~is_seed[expansions.links[:, 0]]]
    size, every = count + len(links) * is_exact, np.arange(count)

    def rows(height: int, *entries: tuple[Ints, Ints, Floats | float]) -> csr_matrix:
        at, columns, values = (np.concatenate(own) for own in zip(*(np.broadcast_arrays(*entry) for entry in entries)))
        return coo_matrix((values.astype(float), (at, columns)), (height, size)).tocsr()

    need, held = np.arange(len(expansions.needs)), np.unique(expansions.facet, return_inverse=True)[1]
    blocks: list[_Rows] = [
        (rows(held.max() + 1, (held, every, 1)), float(areas is None), 1),
        (rows(len(need), (need, expansions.needs[:, 1], 1), (need, expansions.needs[:, 0], -1)), 0, np.inf),
    ]
    linked = np.unique(links[:, 0])
    if len(links):
        ways = links if is_exact else links[expansions.depth[links[:, 1]] < expansions.depth[links[:, 0]]]
        blocks.append((rows(count, (ways[:, 0], ways[:, 1], 1), (linked, linked, -1))[linked], 0, np.inf))
    if is_exact and len(links):
        # Link (k, j) carries flow from j to k, and only if j is in the cell. Each facet keeps an equal drop of it.
        link, flow, drop = (
            np.arange(len(links)),
            count + np.arange(len(links)),
            1 / np.bincount(expansions.owner)[expansions.owner],
        )
        seeds = np.flatnonzero(is_seed)[np.argsort(expansions.owner[is_seed])]
        row = np.arange(len(linked))
        blocks += [
            (rows(len(links), (link, links[:, 1], 1), (link, flow, -1)), 0, np.inf),
            (
                rows(count, (links[:, 0], flow, 1), (links[:, 1], flow, -1), (linked, linked, -drop[linked]))[linked],
                0,
                0,
            ),
            (rows(len(linked), (row, seeds[expansions.owner[linked]], 1), (row, linked, -1)), 0, np.inf),
        ]
    costs = np.zeros(size)
    costs[:count] = is_seed if areas is None else -areas[expansions.facet]
    if areas is not None:
        blocks.append((rows(1, (0 * every, every, is_seed)), 0, budget))
    lower, upper = (
        np.concatenate([np.full(block[0].shape[0], block[side], float) for block in blocks]) for side in (1, 2)
    )
    return Program(costs, vstack([block[0] for block in blocks], "csr"), lower, upper, np.arange(size) < count)


def labels_of(expansions: Expansions, values: Floats) -> Ints:
    """Each facet's expansion, or -1."""
    used, labels = values[: len(expansions)] > 0.5, np.full(expansions.facets, -1)
    labels[expansions.facet[used]] = expansions.owner[used]
    return labels
