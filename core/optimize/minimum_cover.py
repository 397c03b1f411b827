"""The cheapest full cover of one part.

Program (4) of the covering paper, with demands and costs:

    minimise Σ cost_i b_i   subject to   Σ_{i holds t} b_i >= demand_t for every row t,   b binary
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Ints
from .bounds import cover_bound
from .local_search import cheaper_cover
from .problem import Part
from .program import Program
from .reduction import without_dominated
from .solver import TOLERANCE, Solver
from .stop import Stop
from .tally import greedy_cover

_SMALL = 3_000  # entries; a back end proves such a part sooner than local search gives up


class MinimumCover:
    """A search that starts from a greedy cover. `chosen` holds the problem's column indices."""

    def __init__(self, part: Part, solver: Solver) -> None:
        self._part, self._solver = part, solver
        self._whole_costs = bool((part.costs == part.costs.round()).all())
        self._best = greedy_cover(part)
        self.chosen, self.cost = part.columns[self._best], float(part.costs[self._best].sum())
        self.bound = float(part.demands.max() * part.costs.min())
        self._relaxed_bound, self._reduced_costs = 0.0, np.zeros(len(part.costs))

    @property
    def size(self) -> int:
        return self._part.matrix.nnz

    @property
    def is_finished(self) -> bool:
        return self.bound >= self.cost

    def improve(self, effort: int, stop: Stop) -> bool:
        gap = self.cost - self.bound
        if effort == 0:
            self._reduce(stop.share(0.6))
        if effort == 0 and self.size <= _SMALL:
            self._solve_program(effort, stop.share(0.5))
        if self.is_finished:
            return True
        self._drop_hopeless()
        patience = 2**effort * (100 + 20 * len(self._best))
        self._keep(cheaper_cover(self._part, self._best, self.bound, patience, self._solver.rng, stop.share(0.7)))
        if effort > 0:
            self._solve_program(effort, stop.share(0.7))
        return self.cost - self.bound < gap

    def _reduce(self, stop: Stop) -> None:
        self._part = without_dominated(self._part, stop.share(0.6))
        self._best = greedy_cover(self._part)
        self._keep(self._best)
        enough = self.cost - 1 + 2 * TOLERANCE if self._whole_costs else self.cost
        self._relaxed_bound, self._reduced_costs = cover_bound(self._part, self.cost, enough, stop)
        self._raise_bound(min(self._relaxed_bound, self.cost))

    def _drop_hopeless(self) -> None:
        """Keep only the columns that could be in a cheaper cover, and those in hand so that a cover remains."""
        cheaper = self._part.costs[self._best].sum() - self._whole_costs
        useful = self._relaxed_bound + self._reduced_costs <= cheaper + TOLERANCE
        useful[self._best] = True
        if not useful.all():
            columns = np.flatnonzero(useful)
            self._part, self._reduced_costs = self._part.select(columns=columns), self._reduced_costs[columns]
            self._best = np.searchsorted(columns, self._best)

    def _solve_program(self, effort: int, stop: Stop) -> None:
        if self.is_finished:
            return
        self._drop_hopeless()
        part = self._part
        unlimited, binary = np.full(len(part.demands), np.inf), np.ones(len(part.costs), bool)
        outcome = self._solver.call(Program(part.costs, part.matrix, part.demands, unlimited, binary), effort, stop)
        if outcome.values is not None:
            self._keep(np.flatnonzero(outcome.values > 0.5))
            self._raise_bound(outcome.bound)

    def _keep(self, cover: Ints) -> None:
        cost = float(self._part.costs[cover].sum())
        if cost <= self._part.costs[self._best].sum():
            self._best = cover
        if cost < self.cost:
            self.chosen, self.cost = self._part.columns[cover], cost

    def _raise_bound(self, bound: float) -> None:
        if bound > self.cost + TOLERANCE:
            return  # a cover in hand refutes it, so the back end erred
        if bound >= self.cost - TOLERANCE:
            self.bound = self.cost
        elif bound > self.bound:
            self.bound = math.ceil(bound - TOLERANCE) if self._whole_costs else bound
