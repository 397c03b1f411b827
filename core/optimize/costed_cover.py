"""Covering part of the weight with columns of unequal cost: a target at the least cost, or the most within a budget."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Ints
from .cost_bounds import Relaxation
from .knapsacks import least_cost
from .local_search import neighbours
from .partial_cover import PartialCover
from .problem import Part
from .schedule import Costed
from .solver import TOLERANCE, Solver
from .stop import Stop
from .tally import Tally


class CostedCover(PartialCover):
    """Covers the weight `needed`, budget allowing. `bound` is on its cost, and `most` on the budget's weight."""

    def __init__(self, part: Part, needed: float, budget: float, solver: Solver, start: Ints, stop: Stop) -> None:
        super().__init__(part, solver)
        self._needed, self._budget = needed, budget + 1e-9
        self.bound, self.most = float(part.demands.min() * part.costs.min()), float(part.weights.sum())
        tallies = [Tally(part, part.weights, start)] if len(start) else []
        for tally in (*tallies, self.tally):
            self._fit(tally, [], stop)
        self.tally = min(*tallies, self.tally, self.tally, key=self._rank)

    @property
    def cost(self) -> float:
        return self._cost(self.tally)

    @property
    def is_met(self) -> bool:
        return self.tally.covered_weight() >= self._needed

    @property
    def is_finished(self) -> bool:
        if self.is_met:
            return self.cost <= self.bound + TOLERANCE
        return self.tally.covered_weight() >= self.most - 10 * self._slack

    def improve(self, effort: int, stop: Stop) -> bool:
        before = self._rank(self.tally), self.bound, self.most
        self._exchange(2**effort * (50 + 3 * len(self.tally.chosen)), stop.share(Costed.LOCAL_SEARCH))
        if effort == 0 and not self.is_finished:
            self._relax(stop.share(Costed.BOUND))
        if not self.is_finished:
            self._solve_program(effort, stop)
        return (self._rank(self.tally), self.bound, self.most) != before

    def _cost(self, tally: Tally) -> float:
        return float(self._part.costs[tally.chosen].sum())

    def _rank(self, tally: Tally) -> tuple[float, float, float]:
        weight = tally.covered_weight()
        return -min(weight, self._needed), round(self._cost(tally), 9), -weight

    def _fit(self, tally: Tally, barred: list[int], stop: Stop) -> None:
        """Down to the budget, up to the target, and then without what the target can spare."""
        costs = self._part.costs
        while self._cost(tally) > self._budget:
            stop.check_cancel()
            tally.remove(min(tally.chosen, key=lambda column: tally.loss(column) / costs[column]))
        while tally.covered_weight() < self._needed:
            stop.check_cancel()
            too_dear = np.flatnonzero(costs > self._budget - self._cost(tally)).tolist()
            if not (tally.add_best([*barred, *too_dear]) or tally.add_best(too_dear)):
                break
            barred = []
        spare = max(tally.covered_weight() - self._needed, 0)
        for column in sorted(tally.chosen, key=lambda column: tally.loss(column) / costs[column]):
            if (loss := tally.loss(column)) <= spare * (1 - 1e-9):
                tally.remove(column)
                spare -= loss

    def _exchange(self, patience: int, stop: Stop) -> None:
        """Takes a few columns out and fits the rest again, keeping what is no worse."""
        tally, rng, step, last_gain = self.tally, self._solver.rng, 0, 0
        best = self._rank(tally)
        while step - last_gain < patience and step < (stop.iterations or math.inf) and not stop.reached():
            step, before = step + 1, list(tally.chosen)
            out = neighbours(tally, int(rng.integers(1, self._part.demands.max() + 3)), rng)
            for column in out:
                tally.remove(column)
            self._fit(tally, out, replace(stop, is_cancelled=bool))
            if (rank := self._rank(tally)) <= best:
                best, last_gain = rank, step if rank[:2] < best[:2] else last_gain
            else:
                tally.reset(before)

    def _relax(self, stop: Stop) -> None:
        part = self._part
        relaxation = Relaxation(part.demands, part.weights, max(part.weights.sum() - self._needed, 0) + self._slack)
        relaxation.add(part.transposed, part.costs)
        relaxation.improve(stop)
        self.most = min(self.most, relaxation.most_weight(self._budget))
        if self.is_met:
            self.bound = max(self.bound, relaxation.bound(self.cost, stop))

    def _solve_program(self, effort: int, stop: Stop) -> None:
        costs, weights = self._vectors()
        if self.is_met:
            tally, bound = self._branch(costs, weights, self._needed * self._scale, effort, stop)
            if bound <= self.cost + TOLERANCE:
                self.bound = max(self.bound, least_cost(bound - TOLERANCE, np.unique(self._part.costs)))
        else:
            tally, bound = self._branch(-weights, -costs, -self._budget, effort, stop)
            self.most = min(self.most, -bound / self._scale + self._slack)
        if tally and self._cost(tally) <= self._budget:
            self.tally = min(self.tally, tally, key=self._rank)
