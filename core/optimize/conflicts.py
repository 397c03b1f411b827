"""Columns that exclude each other: as rows of a program, and as the cause of rows that stay short."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..arrays import Ints
from .problem import Part
from .program import Program
from .reduction import bit_sets
from .schedule import Conflicts
from .stop import Stop
from .tally import greedy_cover
from .weighted_search import WeightedSearch

_MOST_TRIES = 2_000


def cliques(conflicts: csr_matrix, stop: Stop) -> csr_matrix:
    """Groups of columns that all exclude each other, and that together hold every conflict.

    A row for each group makes a far tighter program than one for each pair. If time runs out there are none.
    """
    rivals = bit_sets(conflicts)
    open_rivals, members, sizes = list(rivals), [], [0]
    for column in range(len(rivals)):
        if column % 64 == 0 and stop.reached():
            return csr_matrix((0, len(rivals)))
        while open_rivals[column]:
            group, common, bits = [column], rivals[column], 1 << column
            while common:
                group.append(((common & open_rivals[column]) or common).bit_length() - 1)
                common &= rivals[group[-1]]
                bits |= 1 << group[-1]
            for member in group:
                open_rivals[member] &= ~bits
            members += group
            sizes.append(len(members))
    return csr_matrix((np.ones(len(members)), np.array(members, int), sizes), (len(sizes) - 1, len(rivals)))


def with_conflicts(program: Program, part: Part, stop: Stop) -> Program:
    """The program with at most one column of each clique. The part's columns are its first variables."""
    if part.conflicts is None:
        return program
    groups = cliques(part.conflicts, stop)
    groups.resize(groups.shape[0], len(program.costs))
    lower, upper = (
        np.r_[program.lower, np.full(groups.shape[0], -np.inf)],
        np.r_[program.upper, np.ones(groups.shape[0])],
    )
    return replace(program, matrix=vstack([program.matrix, groups], "csr"), lower=lower, upper=upper)


def fullest_cover(part: Part, start: Ints, rng: np.random.Generator, stop: Stop) -> tuple[Part, Ints]:
    """A first cover, and the part without the rows that its conflicts keep it from covering."""
    chosen = greedy_cover(part, start, stop.check_cancel)
    short = np.flatnonzero(part.counts(chosen) < part.demands)
    if not len(short):
        return part, chosen
    # Rows that cannot be covered even alone would draw the whole search to themselves.
    possible, quick = np.ones(len(part.demands), bool), stop.share(Conflicts.HOPELESS_ROWS)
    for row in short.tolist():
        if quick.reached():
            break
        possible[row] = _may_fit(part, row)
    part = part.select(np.flatnonzero(possible))
    if len(part.demands):
        chosen = WeightedSearch(part, chosen, rng).fullest(1000 + 20 * len(chosen), stop)
        part = part.select(np.flatnonzero(part.counts(chosen) >= part.demands))
    return part, greedy_cover(part, chosen) if len(part.demands) else chosen[:0]


def _may_fit(part: Part, row: int) -> bool:
    """False if the row surely has too few columns that can be chosen together."""
    columns = part.columns_of[row]
    if part.conflicts is None or len(columns) > part.demands[row] * np.diff(part.conflicts.indptr).max() + 1:
        return True
    rivals = bit_sets(part.conflicts[columns][:, columns])
    branches = [((1 << len(columns)) - 1, int(part.demands[row]))]
    for _ in range(_MOST_TRIES):
        if not branches:
            return False
        allowed, wanted = branches.pop()
        if not wanted:
            return True
        if allowed:
            taken = allowed.bit_length() - 1
            allowed ^= 1 << taken
            branches += [(allowed, wanted), (allowed & ~rivals[taken], wanted - 1)]
    return True
