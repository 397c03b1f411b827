"""The fewest beacons that meet an accuracy and reach the target.

It starts from a cover, whose bound holds for the design too. A search on a quick estimate of the accuracy then adds,
moves and drops beacons, and simulations correct that estimate. The claim is measured last, on other fixes.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Ints
from ...building.goal import BEYOND_TARGET
from ...building.model import Building, Feature
from ...notes import Notes
from ...optimize.cover import solve
from ...optimize.problem import CoverProblem
from ...optimize.solver import Solver
from ...optimize.stop import Stop
from ..accuracy.measure import measure_accuracy
from ..hearing import Hearing
from ..placement import BeaconPlan, Commentary, as_features, audit_sample, failure_reasons, gaps_of, heat_map
from ..rows import spacing_conflicts
from ..scene import Beacon, Scene, set_scene
from ..schedule import Designing
from .confusion import Confusion
from .curve import CurvePoint, accuracy_curve
from .layout import Layout
from .positions import positions
from .reach import Reach, reach_of
from .request import DesignRequest
from .search import Search
from .trials import Trial, Trials

#: A level gets at most one new beacon for this many square metres in scope, or else a few. More add next to nothing.
_DENSEST, _FEW = 2, 30
_TOP_UPS = 5
_MANY_POSITIONS = 4_000  # with fewer, the first cover needs less than its whole share of the time
_FIRST_LIMIT = 0.14  # about the estimate for a layout that misses a tenth of its fixes


@dataclass(frozen=True)
class BeaconDesign(BeaconPlan):
    """The bound counts only what `k` needs. `curve` has other numbers of beacons, if it was asked for."""

    wanted: float = math.inf
    curve: Sequence[CurvePoint] = ()

    @property
    def is_accurate(self) -> bool:
        return self.accuracy is not None and self.accuracy.worst_p90 <= self.wanted

    @property
    def falls_short(self) -> bool:
        return not self.is_accurate or self.coverage < self.scene.request.target


def design(
    building: Building,
    request: DesignRequest | None = None,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
    as_written: Callable[[Sequence[Beacon]], Sequence[Feature] | None] = lambda beacons: None,
) -> BeaconDesign:
    """`as_written` gives the beacons as they are read back from the output, or None. The claims are theirs."""
    request, stop, solver = request or DesignRequest(), stop or Stop(), solver or Solver()
    commentary = Commentary(stop, solver.notes, progress, explains_rises=False)
    stop = stop.showing(commentary.show)
    scene = set_scene(building, request, stop, solver.notes, is_placing=False)
    if scene.existing and (standing := _if_enough(scene, request, stop)):
        solver.notes.info("The existing beacons meet both conditions, so none is added")
        return standing
    reach = reach_of(scene, positions(scene, stop), solver.rng, stop)
    solver.notes.info(
        "Found {positions:,} positions for {area:,.0f} m² in scope",
        positions=len(scene.survey.mounts),
        area=sum(floor.area for floor in scene.floors),
    )
    chosen, bound, curve = np.zeros(0, int), 0, []
    if len(scene.survey.mounts):
        size = min(1, len(scene.survey.mounts) / _MANY_POSITIONS)
        start, bound = _first_cover(scene, reach, solver, stop.afresh(size * Designing.FIRST_COVER))
        search = _search_from(start, scene, request, reach, solver, stop)
        trials = Trials(scene, request, solver.rng, stop)
        chosen = _best_trial(search, trials, request, stop, commentary.on_cover, solver.notes).chosen
        commentary.on_cover(len(chosen))
        commentary.tell()
        if request.wants_curve:
            search.layout.become(chosen)
            curve = accuracy_curve(search, trials)
        del search, trials
    del reach  # the claim needs their memory

    beacons = (*scene.existing, *scene.new_beacons(scene.survey.mounts[chosen]))
    written = scene.holding(as_written(beacons) or as_features(beacons, building))
    hearing = Hearing(written, audit_sample(scene), stop)
    reasons: dict[str, Ints] = {BEYOND_TARGET: hearing.failing}
    if hearing.share < request.target:
        reasons = failure_reasons(scene, hearing, chosen, None, stop)
        bound = 0  # it is for reaching the target
        solver.notes.warn("{TARGET} was not reached: the beacons cover {share:.1%}", share=_floored(hearing.share))
    gaps, heat, accuracy = gaps_of(hearing, reasons, stop), heat_map(written, stop), measure_accuracy(written, stop)
    bound = min(max(bound, 0 if scene.existing or not hearing.share else request.k), len(chosen))
    return BeaconDesign(
        scene, beacons, hearing.share, gaps, heat, bound, accuracy=accuracy, wanted=request.accuracy, curve=curve
    )


def _if_enough(scene: Scene, request: DesignRequest, stop: Stop) -> BeaconDesign | None:
    """The existing beacons alone. A search aims under the accuracy, and so might add to a layout that passes."""
    hearing = Hearing(scene, audit_sample(scene), stop)
    accuracy = measure_accuracy(scene, stop) if hearing.share >= request.target else None
    if accuracy is None or accuracy.worst_p90 > request.accuracy:
        return None
    gaps, heat = gaps_of(hearing, {BEYOND_TARGET: hearing.failing}, stop), heat_map(scene, stop)
    return BeaconDesign(scene, scene.existing, hearing.share, gaps, heat, 0, accuracy=accuracy, wanted=request.accuracy)


def _floored(share: float) -> float:
    return math.floor(share * 1000) / 1000


def _first_cover(scene: Scene, reach: Reach, solver: Solver, stop: Stop) -> tuple[Ints, int]:
    """Positions that nearly reach the target, and how many are needed to reach it."""
    # The sample's share may be this far from the floor's: over two standard errors even for free scatter.
    target = scene.request.target
    target = max(1e-9, target - 1 / math.sqrt(len(reach.weights))) if target < 1 else 1
    conflicts = spacing_conflicts(scene, scene.survey.mounts)
    problem = CoverProblem(reach.holders, reach.lacking.clip(0), reach.weights, target=target, conflicts=conflicts)
    result = solve(problem, stop, replace(solver, on_cover=lambda count: None))
    return result.chosen, round(result.lower_bound) if result.share >= target - 1e-9 else 0


def _search_from(start: Ints, scene: Scene, request: DesignRequest, reach: Reach, solver: Solver, stop: Stop) -> Search:
    layout = Layout(scene, reach, Confusion(scene, request, stop), solver.rng, stop)
    layout.become(start)
    limits = np.r_[np.full(len(scene.floors), _FIRST_LIMIT), max(0, 1 - request.target - reach.hopeless)]
    most = np.array([max(_FEW, floor.area // _DENSEST) for floor in scene.floors])
    search = Search(layout, limits, most, np.array([floor.area for floor in scene.floors]), solver.rng)
    search.mend()
    return search


def _best_trial(
    search: Search, trials: Trials, request: DesignRequest, stop: Stop, on_count: Callable[[int], None], notes: Notes
) -> Trial:
    on_count(len(search.layout.chosen))
    search.improve(stop.sparing(Designing.FIRST_RESERVE).share(Designing.FIRST_SEARCH), on_count)
    tried = [trials.run(search)]
    reserve = trials.seconds * (Designing.FINISH + request.wants_curve * Designing.CURVE)
    searching, is_cut_short = stop.sparing(reserve / stop.elapsed()), True
    for share in Designing.LATER_SEARCHES:
        phase = searching.share(share)
        if phase.remaining() > (Designing.SHORTEST_SEARCH / share * trials.seconds if stop.iterations is None else 0):
            search.improve(phase, on_count)
            is_cut_short = phase.reached()
            if search.layout.chosen.tolist() == tried[-1].chosen.tolist():
                break
            tried.append(trials.run(search))
    if is_cut_short:
        notes.info("The search used up its time: a longer {TIME_LIMIT} may give a better answer")
    for _ in range(_TOP_UPS):
        search.mend()
        search.unjam()
        if not tried[-1].excess.any() or np.array_equal(search.layout.chosen, tried[-1].chosen):
            break
        tried.append(trials.run(search, tried[-1]))
    return min(tried, key=lambda trial: trial.rank)
