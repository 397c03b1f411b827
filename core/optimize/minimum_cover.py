"""The cheapest full cover of one part.

Program (4) of the covering paper, with demands and costs:

    minimise Σ cost_i b_i   subject to   Σ_{i holds t} b_i >= demand_t for every row t,   b binary
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..arrays import Ints
from .bounds import cover_bound, quick_bound
from .conflicts import with_conflicts
from .problem import Part
from .program import Program
from .reduction import without_dominated
from .schedule import Minimum
from .solver import MOST_ENTRIES, TOLERANCE, Solver
from .stop import Stop
from .tally import greedy_cover
from .weighted_search import WeightedSearch

_SMALL = 3_000  # entries; a back end proves such a part sooner than local search gives up


class MinimumCover:
    """A search from a full cover. `chosen` holds the problem's column indices; `report` is called when they improve."""

    def __init__(self, part: Part, cover: Ints, solver: Solver, report: Callable[[], None]) -> None:
        self._part, self._best, self._solver, self._report = part, cover, solver, report
        self._whole_costs = bool((part.costs == part.costs.round()).all())
        self.chosen, self.cost = part.columns[cover], float(part.costs[cover].sum())
        self.bound = float(part.demands.max(initial=0) * part.costs.min())
        self._raise_bound(quick_bound(part))
        self._relaxed_bound, self._reduced_costs = 0.0, np.zeros(len(part.costs))
        self._search: WeightedSearch | None = None

    @property
    def size(self) -> int:
        return self._part.matrix.nnz

    @property
    def is_finished(self) -> bool:
        return self.bound >= self.cost

    def improve(self, effort: int, stop: Stop) -> bool:
        gap = self.cost - self.bound
        # Conflicts keep every column, and the few rows that would go are not worth the time on a large part.
        if effort == 0 and (self._part.conflicts is None or self.size <= MOST_ENTRIES):
            self._reduce(stop.share(Minimum.REDUCING))
        if effort == 0:
            self._relax(stop.share(Minimum.RELAXING if self.size <= MOST_ENTRIES else Minimum.RELAXING_LARGE))
        if effort == 0 and self.size <= _SMALL:
            self._solve_program(effort, stop.share(Minimum.FIRST_PROGRAM))
        if self.is_finished:
            return True
        self._drop_hopeless()
        search = self._search = self._search or WeightedSearch(self._part, self._best, self._solver.rng)
        patience, in_hand = 2**effort * (100 + 20 * len(self._best)), self._part.costs[self._best].sum()
        search.cheapen(in_hand, self.bound, patience, stop.share(Minimum.LOCAL_SEARCH), self._keep)
        if effort > 0:
            self._solve_program(effort, stop.share(Minimum.PROGRAM))
        return self.cost - self.bound < gap

    def _reduce(self, stop: Stop) -> None:
        self._part = without_dominated(self._part, stop)
        kept = self._part.own(self.chosen)
        self._best = kept if len(kept) == len(self.chosen) else greedy_cover(self._part)
        self._keep(self._best)

    def _relax(self, stop: Stop) -> None:
        """Conflicts are left out, which can only lower the bound."""
        enough = self.cost - 1 + 2 * TOLERANCE if self._whole_costs else self.cost
        self._relaxed_bound, self._reduced_costs = cover_bound(self._part, self.cost, enough, stop)
        self._raise_bound(min(self._relaxed_bound, self.cost))

    def _drop_hopeless(self) -> None:
        """Keep only the columns that could be in a cheaper cover, and those in hand so that a cover remains."""
        cheaper = self._part.costs[self._best].sum() - self._whole_costs
        useful = self._relaxed_bound + self._reduced_costs <= cheaper + TOLERANCE
        useful[self._best] = True
        # A new search loses its weights, which a few columns less do not make up for.
        if useful.mean() < (1 if self._search is None or self.size <= MOST_ENTRIES else 0.7):
            self._search = None
            columns = np.flatnonzero(useful)
            self._part, self._reduced_costs = self._part.select(columns=columns), self._reduced_costs[columns]
            self._best = np.searchsorted(columns, self._best)

    def _solve_program(self, effort: int, stop: Stop) -> None:
        if self.is_finished:
            return
        self._drop_hopeless()
        part = self._part
        if part.entries > MOST_ENTRIES:
            return
        unlimited, binary = np.full(len(part.demands), np.inf), np.ones(len(part.costs), bool)
        program = with_conflicts(Program(part.costs, part.matrix, part.demands, unlimited, binary), part, stop)
        outcome = self._solver.call(program, effort, stop)
        if outcome.values is not None and not part.has_conflict(np.flatnonzero(outcome.values > 0.5)):
            self._keep(np.flatnonzero(outcome.values > 0.5))
            self._raise_bound(outcome.bound)

    def _keep(self, cover: Ints) -> None:
        cost = float(self._part.costs[cover].sum())
        if cost <= self._part.costs[self._best].sum():
            self._best = cover
        if cost < self.cost:
            self.chosen, self.cost = self._part.columns[cover], cost
            self._report()

    def _raise_bound(self, bound: float) -> None:
        if bound > self.cost + TOLERANCE:
            return  # a cover in hand refutes it, so the back end erred
        if bound >= self.cost - TOLERANCE:
            self.bound = self.cost
        elif bound > self.bound:
            self.bound = math.ceil(bound - TOLERANCE) if self._whole_costs else bound
