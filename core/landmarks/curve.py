"""The trade-off between coverage and the number of landmarks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..optimize.bounds import coverage_bounds
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..optimize.tally import Tally, trim
from .programs import Task, candidates, partial_cover
from .schedule import Tracing

_ANCHORS = 8
_SAME_SHARE = 1e-9


@dataclass(frozen=True)
class Curve:
    """For 0, 1, 2, ... new landmarks: the coverage of a real plan, and the most that any plan can have."""

    coverage: Floats
    bound: Floats


def trade_off(task: Task, plan: Floats, stop: Stop, solver: Solver) -> Curve:
    """Up to the plan's own count. Every point has an answer at once, and program (12) improves it if time lasts."""
    count, floor = len(plan), task.settled / task.total
    if not count:
        return Curve(np.array([floor]), np.array([floor]))
    coverage, bound = _thinning(task, plan, stop), np.r_[floor, np.full(count, task.as_share(1))]
    relaxed = (
        task.problem(*candidates(task)[:2]).as_part().select(np.flatnonzero((task.demands > 0) & (task.weights > 0)))
    )
    anchors, quick = np.unique(np.geomspace(1, count, _ANCHORS).round().astype(int)), stop.share(Tracing.BOUNDS)
    for done, budget in enumerate(anchors[::-1]):
        most = coverage_bounds(
            relaxed, budget, coverage[budget] * task.total - task.settled, quick.share(1 / (len(anchors) - done))
        )
        bound = np.minimum(bound, floor + most[np.minimum(np.arange(count + 1), len(most) - 1)] / task.total)

    # Halving spreads the solved points over the curve, and each one's thinning helps those below it.
    waiting = sorted(range(1, count + 1), key=lambda budget: (-(budget & -budget), -budget))
    for done, budget in enumerate(waiting):
        if stop.reached():
            break
        if coverage[budget] < bound[budget] - _SAME_SHARE:
            share = min(1, max(Tracing.POINT_AT_LEAST, Tracing.POINT_GENEROSITY / (count - done)))
            choice = partial_cover(task, budget, 1.0, stop.share(share), solver)
            own = _thinning(task, choice.stations, stop)
            coverage[: len(own)] = np.maximum(coverage[: len(own)], own)
            coverage = np.maximum.accumulate(coverage)
            bound[: budget + 1] = np.minimum(bound[: budget + 1], choice.share_bound)
    bound = np.minimum.accumulate(bound[::-1])[::-1]
    return Curve(coverage, np.where(bound - coverage < 1e-7, coverage, bound))


def _thinning(task: Task, stations: Floats, stop: Stop) -> Floats:
    """The coverage with 0, 1, 2, ... of these landmarks, as the least useful go first."""
    part = task.problem(stations, stations).as_part().select(np.flatnonzero(task.demands > 0))
    tally = Tally(part, part.weights, range(len(stations)))
    weights = [tally.covered_weight()]

    def remove(column: int) -> None:
        weights.append(weights[-1] - tally.loss(column))
        tally.remove(column)

    trim(range(len(stations)), tally.loss, remove, 0, 0, stop.check_cancel)
    return (task.settled + np.maximum(weights[::-1], 0)) / task.total
