"""Beacons under a budget or for a target, starting from a plan for the whole floor."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Ints
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem, CoverResult
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..optimize.tally import trim
from .full_cover import FullCover
from .hearing import Hearing
from .request import Method
from .scene import Scene
from .schedule import Partial
from .survey import Sample


@dataclass(frozen=True)
class Choice:
    chosen: Ints
    hearing: Hearing
    lower_bound: int | None = None
    coverage_bound: float | None = None


def partial_cover(scene: Scene, full: FullCover, check: Sample, solver: Solver, stop: Stop) -> Choice:
    """The paper's methods and MAX_HDOP thin the full plan out; otherwise the shared search has a go too."""
    request, solver = scene.request, replace(solver, on_cover=lambda count: None)
    best = _thinned(scene, full.chosen, check, stop)
    if best.hearing.share == 1 and request.target == 1:
        return replace(best, coverage_bound=1.0)
    if request.method != Method.AUTOMATIC:
        solver.notes.info("This {METHOD} only thins out its full plan for a budget or target: Automatic does better")
    fewest, most = int(min(len(best.chosen), 1)), 1.0
    if not request.method.is_lazy and len(scene.survey.mounts):
        # A sample's share may be this far from the floor's: over two standard errors even for free scatter.
        margin = 0 if scene.survey.is_discrete else 1 / math.sqrt(np.count_nonzero(full.sample.weights))
        searches = request.method == Method.AUTOMATIC and not request.max_hdop

        def solved(target: float, share: float) -> CoverResult:
            weights, budget = full.sample.weights, request.budget
            problem = CoverProblem(
                full.matrix, full.demands, weights, 1, (), budget, target, full.conflicts, full.chosen
            )
            return solve(problem, stop.afresh(share), solver)

        is_split = margin > 0 and request.target < 1
        share = Partial.CHOICE_BEFORE_BOUND if is_split else Partial.CHOICE
        result = solved(min(1, request.target + margin), share) if searches or not is_split else None
        if result and searches:
            best = min(best, _thinned(scene, result.chosen, check, stop), key=lambda one: _rank(one, request.target))
        if request.budget is not None and best.hearing.share < request.target:
            result = result if result and request.target == 1 else solved(1, Partial.BOUND)
        elif is_split or result is None:
            result = solved(max(1e-9, min(request.target, best.hearing.share) - margin), Partial.BOUND)
        most = min(1.0, result.share_bound + margin)
        if best.hearing.share >= min(request.target, result.share) - 1e-9:
            fewest = round(result.lower_bound)
    if request.budget is None:
        return replace(best, lower_bound=fewest)
    if request.target < 1 and best.hearing.share >= request.target:
        return replace(best, lower_bound=fewest, coverage_bound=1.0)
    return replace(best, coverage_bound=max(most, best.hearing.share))


def _rank(choice: Choice, target: float) -> tuple[float, int, float]:
    return -min(choice.hearing.share, target), len(choice.chosen), -choice.hearing.share


def _thinned(scene: Scene, chosen: Ints, check: Sample, stop: Stop) -> Choice:
    """Without the beacons that cover least, down to the budget or the target."""
    request, beacons, weights = scene.request, scene.survey.mounts[chosen], check.weights
    reached: list[Ints] = []
    hearing = Hearing(scene, check, stop).add(beacons, reached=reached)

    def loss(index: int) -> float:
        stop.check_cancel()
        rows = reached[index]
        return float(weights[rows[hearing.is_covered(rows) & ~hearing.is_covered(rows, beacons[[index]])]].sum())

    def remove(index: int) -> None:
        hearing.change(beacons[[index]], reached[index], -1)

    spare = (hearing.share - request.target) * weights.sum() * (1 - 1e-9)
    kept = trim(
        range(len(chosen)),
        loss,
        remove,
        math.inf if request.budget is None else request.budget,
        spare,
        stop.check_cancel,
    )
    return Choice(np.sort(chosen[kept]), hearing)
