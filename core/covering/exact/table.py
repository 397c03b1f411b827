"""Witnesses by candidates, as both grow."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix, hstack, vstack

from ...arrays import Bools, Ints
from ...optimize.problem import Part
from .optics import Optics, Poses


class Table:
    """`demands` is how many new devices each witness needs. `matrix` is safe: what it says is covered, is.

    It counts the changes that can spoil a bound: `candidate_additions` and `witness_removals`.
    """

    def __init__(self, optics: Optics, candidates: Poses) -> None:
        self._optics, self.candidates, self.witnesses = optics, candidates, candidates[:0]
        self.demands = np.zeros(0, int)
        self.matrix = csr_matrix((0, len(candidates)), dtype=bool)
        self.candidate_additions = self.witness_removals = 0
        self._lasting = len(candidates)

    def add_witnesses(self, witnesses: Poses, demands: Ints) -> None:
        self.matrix = vstack([self.matrix, self._optics.covers(self.candidates, witnesses)], "csr")
        self.witnesses, self.demands = self.witnesses + witnesses, np.r_[self.demands, demands]

    def add_candidates(self, candidates: Poses) -> None:
        known = set(self.keys(self.candidates))
        new = {key: index for index, key in enumerate(self.keys(candidates)) if key not in known}
        candidates = candidates[np.array(list(new.values()), int)]
        self.matrix = hstack([self.matrix, self._optics.covers(candidates, self.witnesses)], "csr")
        self.candidates += candidates
        self.candidate_additions += len(candidates) > 0

    def columns_of(self, poses: Poses) -> Ints:
        """It adds those that are no candidates yet."""
        self.add_candidates(poses)
        column_of = {key: column for column, key in enumerate(self.keys(self.candidates))}
        return np.unique([column_of[key] for key in self.keys(poses)])

    def keep_for_good(self) -> None:
        """The candidates so far outlast any `swap_passing`."""
        self._lasting = len(self.candidates)

    def swap_passing(self, candidates: Poses, in_use: Ints) -> Ints:
        """Put these in place of the candidates that are not kept for good or in use. Returns `in_use`, renumbered."""
        kept = np.union1d(np.arange(self._lasting), in_use)
        self.matrix, self.candidates, self._lasting = self.matrix[:, kept], self.candidates[kept], len(kept)
        self.add_candidates(candidates)
        return np.searchsorted(kept, in_use)

    def keep_witnesses(self, kept: Bools) -> None:
        self.matrix, self.witnesses, self.demands = self.matrix[kept], self.witnesses[kept], self.demands[kept]
        self.witness_removals += 1

    @property
    def is_short(self) -> Bools:
        """The witnesses that too few candidates cover."""
        return self.matrix.getnnz(axis=1) < self.demands

    def part(self) -> Part:
        rows, columns = self.matrix.shape
        return Part(self.matrix, self.demands, np.ones(rows), np.ones(columns), np.arange(columns))

    @staticmethod
    def keys(poses: Poses) -> list[tuple[float, ...]]:
        return list(map(tuple, np.c_[poses.points, poses.azimuths].tolist()))
