"""Covering part of the weight: the most within a budget, or a target with the fewest columns.

Program (5) of the covering paper, with demands and "at most m":

    maximise Σ weight_t a_t   subject to   Σ_{i holds t} b_i >= demand_t a_t,   Σ b_i <= m,   a and b binary

For a target, the objective and the last constraint change places.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse import bmat, csr_matrix, diags

from ..arrays import Floats, Ints
from .bounds import coverage_bounds
from .conflicts import with_conflicts
from .local_search import more_coverage
from .problem import Part
from .program import Program
from .schedule import ForTarget, Maximum
from .solver import MOST_ENTRIES, TOLERANCE, Solver
from .stop import Stop
from .tally import Tally, trim

_TOTAL_WEIGHT = 1e4  # in the program, so that the back end's tolerances are negligible shares


class PartialCover:
    def __init__(self, part: Part, solver: Solver) -> None:
        self._part, self._solver = part, solver
        self._scale = _TOTAL_WEIGHT / part.weights.sum()
        self._slack = TOLERANCE / self._scale
        self.tally = Tally(part, part.weights)
        #: The most that 0, 1, 2, ... columns can cover, were they never to overlap.
        self._at_best = np.r_[0, np.sort(part.transposed @ (part.weights / part.demands))[::-1].cumsum()]

    @property
    def size(self) -> int:
        return self._part.matrix.nnz

    def _search(self, tally: Tally, size: int, enough: float, effort: int, stop: Stop) -> None:
        more_coverage(tally, size, enough, 2**effort * (50 + 3 * size), self._solver.rng, stop)

    def _vectors(self) -> tuple[Floats, Floats]:
        """What each variable adds to the cost and to the weight. The columns come first, then the rows."""
        rows, columns = self._part.matrix.shape
        return np.r_[self._part.costs, np.zeros(rows)], np.r_[np.zeros(columns), self._scale * self._part.weights]

    def _branch(self, costs: Floats, side: Floats, least: float, effort: int, stop: Stop) -> tuple[Tally | None, float]:
        """Minimise costs · x with side · x >= least."""
        part = self._part
        if part.entries > MOST_ENTRIES:
            return None, -math.inf
        rows, columns = part.matrix.shape
        links = bmat([[part.matrix.astype(float), diags(-part.demands.astype(float))]])
        matrix = bmat([[links], [csr_matrix(side)]], format="csr")
        # Where one column is enough, a_t is whole at the optimum by itself.
        binary = np.r_[np.ones(columns, bool), part.demands > 1]
        program = Program(costs, matrix, np.r_[np.zeros(rows), least], np.full(rows + 1, np.inf), binary)
        outcome = self._solver.call(with_conflicts(program, part, stop), effort, stop)
        if outcome.values is None:
            return None, outcome.bound
        tally = Tally(part, part.weights, np.flatnonzero(outcome.values[:columns] > 0.5))
        tally.drop_idle()
        return None if part.has_conflict(tally.chosen) else tally, outcome.bound


class MaximumCoverage(PartialCover):
    """The most weight from at most `budget` columns. `bound` is an upper bound on that weight."""

    def __init__(self, part: Part, budget: int, solver: Solver, start: Ints, stop: Stop) -> None:
        super().__init__(part, solver)
        self._budget, self.bound = budget, float(min(part.weights.sum(), self._at_best[: budget + 1].max()))
        while len(self.tally.chosen) < budget and self.tally.add_best():
            stop.check_cancel()
        if len(start):
            trimmed = Tally(part, part.weights, start)
            trim(start.tolist(), trimmed.loss, trimmed.remove, budget, 0, stop.check_cancel)
            self.tally = max(self.tally, trimmed, key=Tally.covered_weight)

    @property
    def is_finished(self) -> bool:
        return self.tally.covered_weight() >= self.bound - 10 * self._slack

    def improve(self, effort: int, stop: Stop) -> bool:
        gap = self.bound - self.tally.covered_weight()
        if effort == 0:
            bounds = coverage_bounds(self._part, self._budget, self.tally.covered_weight(), stop.share(Maximum.BOUND))
            self.bound = float(bounds[min(self._budget, len(bounds) - 1)])
        self._search(self.tally, self._budget, self.bound - self._slack, effort, stop.share(Maximum.LOCAL_SEARCH))
        if not self.is_finished:
            counts, weights = self._vectors()
            tally, bound = self._branch(-weights, -counts, -self._budget, effort, stop)
            if tally and tally.covered_weight() > self.tally.covered_weight():
                self.tally = tally
            self.bound = min(self.bound, -bound / self._scale + self._slack)
        return self.bound - self.tally.covered_weight() < gap - 1e-4 * self.bound


class TargetCover(PartialCover):
    """The fewest columns that cover the weight `needed`. `bound` is a lower bound on their number."""

    def __init__(self, part: Part, needed: float, solver: Solver, start: Ints, stop: Stop) -> None:
        super().__init__(part, solver)
        self._needed, self.bound = (
            needed,
            int(max(part.demands.min(), np.searchsorted(self._at_best, needed - self._slack))),
        )
        while self.tally.covered_weight() < needed and self.tally.add_best():
            stop.check_cancel()
        self.tally.drop_idle()
        if len(start):
            trimmed = Tally(part, part.weights, start)
            trim(
                start.tolist(),
                trimmed.loss,
                trimmed.remove,
                len(start),
                trimmed.covered_weight() - needed,
                stop.check_cancel,
            )
            if trimmed.covered_weight() >= needed and (not self.is_met or len(trimmed.chosen) < len(self.tally.chosen)):
                self.tally = trimmed

    @property
    def is_met(self) -> bool:
        """Only conflicts can keep the first answer from the target."""
        return self.tally.covered_weight() >= self._needed

    @property
    def is_finished(self) -> bool:
        return len(self.tally.chosen) <= self.bound

    def improve(self, effort: int, stop: Stop) -> bool:
        gap = len(self.tally.chosen) - self.bound
        self._shrink(effort, stop.share(ForTarget.SHRINKING))
        if not self.is_finished and effort < 2:
            size = len(self.tally.chosen)
            reached = self.tally.covered_weight() - min(map(self.tally.loss, self.tally.chosen))
            bounds = coverage_bounds(self._part, size - 1, reached, stop.share(ForTarget.BOUND))
            self.bound = max(self.bound, min(size, int(np.searchsorted(bounds, self._needed - self._slack))))
        if not self.is_finished:
            counts, weights = self._vectors()
            tally, bound = self._branch(counts, weights, self._needed * self._scale, effort, stop)
            if tally and tally.covered_weight() >= self._needed and len(tally.chosen) < len(self.tally.chosen):
                self.tally = tally
            if bound > self.bound:
                self.bound = min(len(self.tally.chosen), math.ceil(bound - TOLERANCE))
        return len(self.tally.chosen) - self.bound < gap

    def _shrink(self, effort: int, stop: Stop) -> None:
        trial = Tally(self._part, self._part.weights, self.tally.chosen)
        best = list(trial.chosen)
        while len(best) > self.bound and not stop.reached():
            trial.remove(min(trial.chosen, key=trial.loss))
            self._search(trial, len(best) - 1, self._needed, effort, stop)
            if trial.covered_weight() < self._needed:
                break
            best = list(trial.chosen)
        self.tally = Tally(self._part, self._part.weights, best)
