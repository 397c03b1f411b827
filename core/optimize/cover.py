"""Solves a cover problem. A stop returns the best so far; Cancel before a first answer raises."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..arrays import Ints
from . import schedule
from .conflicts import fullest_cover
from .costed_cover import CostedCover
from .minimum_cover import MinimumCover
from .partial_cover import MaximumCoverage, TargetCover
from .problem import CoverProblem, CoverResult, Part
from .reduction import independent_parts, with_equal_rows_merged, without_dominated_columns
from .solver import Solver, improve_all
from .stop import Stop

_ROUNDING = 1e-10  # of the total weight


def solve(problem: CoverProblem, stop: Stop | None = None, solver: Solver | None = None) -> CoverResult:
    stop, solver = stop or Stop(), solver or Solver()
    coverable = problem.covered(np.arange(problem.matrix.shape[1]))
    already = problem.covered(np.zeros(0, int))
    total = float(problem.weights.sum()) or 1.0
    open_rows = coverable & ~already & ((problem.weights > 0) | (not problem.is_partial))
    budget = np.inf if problem.budget is None else problem.budget
    whole = _left_to_decide(problem)
    open_rows &= whole.demands <= np.minimum(
        budget / problem.costs.min(initial=1) + _ROUNDING, whole.matrix.getnnz(axis=1)
    )
    parts = independent_parts(whole.select(np.flatnonzero(open_rows)), stop)
    open_weight, settled = float(problem.weights[open_rows].sum()), float(problem.weights[already].sum())
    needed = (problem.target - _ROUNDING) * total - settled
    wants_all = problem.target == 1 or needed >= open_weight

    chosen, lower_bound, weight_bound = np.zeros(0, int), 0.0, open_weight
    if parts and needed > 0 and problem.is_partial and (problem.costs != 1).any():
        part, aim = _joined(parts, stop.share(schedule.Solving.JOINING)), min(needed, (1 - _ROUNDING) * open_weight)
        costed = CostedCover(part, aim, budget, solver, part.own(problem.start), stop)
        improve_all([costed], stop)
        chosen, lower_bound, weight_bound = part.columns[costed.tally.chosen], costed.bound * costed.is_met, costed.most
    elif parts and (wants_all or needed > 0):
        time_for_goal = stop if problem.budget is None else stop.share(schedule.Solving.GOAL_UNDER_BUDGET)
        # A full cover that fits its budget never needs the parts joined.
        joined = cache(lambda: _joined(parts, stop.share(schedule.Solving.JOINING)))
        fewest = None if wants_all else TargetCover(joined(), needed, solver, joined().own(problem.start), stop)
        if fewest is None or not fewest.is_met:
            chosen, lower_bound = _full_cover(parts, problem.start, budget, time_for_goal, solver)
            if fewest is not None:  # conflicts kept greed from the target
                fewest = TargetCover(joined(), needed, solver, joined().own(chosen), stop)
        if fewest is not None and fewest.is_met:
            improve_all([fewest], time_for_goal)
            chosen, lower_bound = joined().columns[fewest.tally.chosen], fewest.bound
        if len(chosen) > budget:
            most = MaximumCoverage(joined(), int(budget), solver, joined().own(problem.start), stop)
            improve_all([most], stop)
            most.tally.drop_idle()
            chosen, lower_bound, weight_bound = joined().columns[most.tally.chosen], 0, most.bound

    covered = problem.covered(chosen)
    share = float(problem.weights[covered].sum()) / total
    share_bound = min(1.0, max(share, (settled + weight_bound) / total))
    cost = float(problem.costs[chosen].sum())
    return CoverResult(np.sort(chosen), cost, covered, coverable, share, min(lower_bound, cost), share_bound)


def _left_to_decide(problem: CoverProblem) -> Part:
    is_fixed = np.zeros(problem.matrix.shape[1], np.int32)
    is_fixed[problem.fixed] = 1
    demands = problem.demands - problem.matrix @ is_fixed
    whole = replace(problem.as_part(), demands=demands)
    barred = is_fixed if problem.conflicts is None else is_fixed + problem.conflicts @ is_fixed
    return whole.select(columns=np.flatnonzero(barred == 0))


def _full_cover(parts: list[Part], start: Ints, budget: float, stop: Stop, solver: Solver) -> tuple[Ints, float]:
    searches: list[MinimumCover] = []

    def report() -> None:
        solver.on_cover(sum(search.cost for search in searches))

    for part in parts:
        stop.check_cancel()
        first = fullest_cover(part, part.own(start), solver.rng, stop.share(schedule.Solving.FIRST_COVER))
        searches.append(MinimumCover(*first, solver, report))
    report()
    # Greed is seldom twice the optimum, so a much smaller budget is better spent on coverage straight away.
    if sum(search.bound for search in searches) <= budget and sum(search.cost for search in searches) <= 2 * budget:
        improve_all(searches, stop)
    return np.concatenate([search.chosen for search in searches]), sum(search.bound for search in searches)


def _joined(parts: list[Part], stop: Stop) -> Part:
    """The parts, reduced and side by side: a budget or a target ties them together."""
    parts = list(parts)
    for index, part in enumerate(parts):
        stop.check_cancel()
        parts[index] = with_equal_rows_merged(without_dominated_columns(part, stop))
    demands, weights, costs, columns = (
        np.concatenate([getattr(part, name) for part in parts]) for name in ("demands", "weights", "costs", "columns")
    )
    conflicts = None
    if any(part.conflicts is not None for part in parts):
        conflicts = side_by_side(
            [
                csr_matrix((len(part.costs),) * 2, dtype=bool) if part.conflicts is None else part.conflicts
                for part in parts
            ]
        )
    return Part(side_by_side([part.matrix for part in parts]), demands, weights, costs, columns, conflicts)


def side_by_side(matrices: list[csr_matrix]) -> csr_matrix:
    """SciPy's block_diag, in a fraction of its memory."""
    firsts = np.cumsum([0, *(matrix.shape[1] for matrix in matrices)]).tolist()
    shifted = [
        csr_matrix((matrix.data, matrix.indices + first, matrix.indptr), (matrix.shape[0], firsts[-1]))
        for matrix, first in zip(matrices, firsts)
    ]
    return vstack(shifted, "csr")
