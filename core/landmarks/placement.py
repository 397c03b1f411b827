"""Landmark placement for a whole building, and the evaluation of landmarks that are there."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Ints
from ..building.goal import BEYOND_TARGET, OVER_BUDGET, UNFORESEEN, Gap
from ..building.model import Building, Feature
from ..building.result import DeviceResult
from ..messages import Message
from ..notes import Notes
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from .curve import Curve, trade_off
from .landmarks import Landmark, mounted
from .mounting import Rail
from .programs import choose
from .request import Request
from .scene import Scene, Views
from .schedule import Placing
from .training import trained

NO_WALL = Message("it sees no usable wall, or too little of it")
OVERLAP = Message("its landmark would overlap one that other poses need")
TOO_FEW = Message("it sees fewer than {K} landmarks")

_WELL_SHORT = 0.05
_FEWEST_TESTS, _MOST_TESTS = 20_000, 100_000


@dataclass(frozen=True)
class LandmarkPlan(DeviceResult):
    """For each pose: the landmarks that it sees, and the reason if they are too few.

    The poses after the first `given` were added because an earlier plan missed them.
    """

    scene: Scene
    landmarks: tuple[Landmark, ...]
    views: Views
    given: int
    counts: Ints
    reasons: tuple[str | None, ...]
    coverage: float
    test_coverage: float | None = None
    lower_bound: int | None = None
    coverage_bound: float | None = None
    curve: Curve | None = None
    holds_anywhere: bool = True
    gaps: tuple[Gap, ...] = ()  # what it leaves are poses, and not floor

    @property
    def devices(self) -> tuple[Landmark, ...]:
        return self.landmarks

    def features(self) -> list[Feature]:
        return _as_features(self.landmarks, self.scene.building)

    @property
    def coverable(self) -> float:
        return self.views.share(self.views.coverable(self.scene.request.k))

    @property
    def falls_short(self) -> bool:
        return self.lower_bound is not None and (OVERLAP in self.reasons or UNFORESEEN in self.reasons)


def place(
    building: Building,
    request: Request | None = None,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
    as_written: Callable[[Sequence[Landmark]], Sequence[Feature] | None] = lambda landmarks: None,
) -> LandmarkPlan:
    """The fewest landmarks for all poses or for the target, or the most poses within the budget.

    `as_written` gives the landmarks as they are read back from the output, or None. The coverage is theirs.
    """
    request, stop, solver = request or Request(), (stop or Stop()).showing(progress), solver or Solver()
    scene, notes, k = Scene(building, request, solver.rng, solver.notes, stop), solver.notes, request.k
    views = scene.views(scene.source.given)
    if (longest := np.max(scene.walls.usable.high - scene.walls.usable.low, initial=0)) < max(request.length, 1e-9):
        notes.warn(
            "The longest usable straight wall is {longest:.2f} m: shorten {LENGTH} or free some wall", longest=longest
        )
    share = Placing.SEARCH_BEFORE_CURVE if request.wants_curve else Placing.SEARCH
    given, search = len(views.poses), stop.sparing(Placing.TEST_RESERVE).share(share)
    if request.has_random_poses and not search.reached():
        views = trained(scene, views, search.share(Placing.TRAINING), solver)
    task = scene.task(views)
    if not request.is_partial:
        # Where landmarks would overlap, an added pose gives way to a given one.
        task = replace(task, weights=task.weights * np.where(np.arange(len(task.weights)) < given, 1, 1e-3))
    choice = choose(task, request.budget, request.target, search, solver)
    if not request.is_partial:
        views = views[(np.arange(len(task.weights)) < given) | task.covered(choice.stations) | (task.demands == 0)]
    task = scene.task(views)
    stations, slacks = Rail(task.starts, task.demands, choice.stations, task.spacing, stop).centred()

    landmarks = (*scene.existing, *mounted(scene.walls, stations, request.length, slacks.tolist()))
    written = scene.holding(as_written(landmarks) or _as_features(landmarks, building))
    counts = written.views(views.poses).existing
    test = written.views(scene.source.fresh(min(max(given, _FEWEST_TESTS), _MOST_TESTS)))
    coverage, test_coverage = views.share(counts >= k), test.share(test.existing >= k)
    _warn_if_short(scene, coverage, test_coverage, notes)
    is_met = coverage >= request.target - 1e-9
    if not is_met and request.target < 1:
        notes.warn("{TARGET} was not reached: the landmarks cover {coverage:.1%} of the poses", coverage=coverage)
    is_spent = request.budget is not None and len(stations) > request.budget - k
    reason = BEYOND_TARGET if is_met else OVER_BUDGET if is_spent else OVERLAP
    reasons = [
        UNFORESEEN if own and was_planned else own
        for own, was_planned in zip(_reasons(views, counts, k, reason), views.counts(stations) >= k)
    ]
    has_count_bound = request.budget is None or (is_met and request.target < 1)
    return LandmarkPlan(
        scene,
        landmarks,
        views,
        given,
        counts,
        tuple(reasons),
        coverage,
        test_coverage,
        min(choice.lower_bound, len(stations)) if has_count_bound else None,
        None if request.budget is None else max(coverage, choice.share_bound),
        trade_off(task, stations, stop.share(Placing.CURVE), solver) if request.wants_curve else None,
    )


def evaluate(
    building: Building, request: Request, seed: int = 0, notes: Notes | None = None, stop: Stop | None = None
) -> LandmarkPlan:
    """What the poses see of the request's existing landmarks."""
    # Not the stream that placing draws from, or a plan would be tested on its own poses.
    scene = Scene(building, request, np.random.default_rng([seed, 1]), notes or Notes(), stop or Stop())
    views = scene.views(scene.source.given)
    reasons = _reasons(views, views.existing, request.k, TOO_FEW)
    coverage = views.share(views.existing >= request.k)
    return LandmarkPlan(scene, tuple(scene.existing), views, len(views.poses), views.existing, reasons, coverage)


def _as_features(landmarks: Sequence[Landmark], building: Building) -> list[Feature]:
    return [
        Feature(
            index,
            one.centre,
            building.levels[one.level].key,
            category="landmark",
            numbers={"length": one.length} | ({} if one.azimuth is None else {"azimuth": one.azimuth}),
        )
        for index, one in enumerate(landmarks)
    ]


def _warn_if_short(scene: Scene, coverage: float, test_coverage: float, notes: Notes) -> None:
    if test_coverage >= (1 - _WELL_SHORT) * coverage:
        return
    where, cure = Message("anywhere on the floor"), Message("give more {POSES} if the robot goes elsewhere too")
    if scene.source.follows_paths:
        where, cure = Message("along {PATHS}"), Message("shorten {POSE_SPACING}")
    elif scene.request.has_random_poses:
        cure = Message("raise {POSE_COUNT} or {TIME_LIMIT}")
    notes.warn(
        "TEST_COVERAGE on fresh poses {where} is {test_coverage:.1%}, well short of COVERAGE, {coverage:.1%}: {cure}",
        where=where,
        test_coverage=test_coverage,
        coverage=coverage,
        cure=cure,
    )


def _reasons(views: Views, counts: Ints, k: int, otherwise: str) -> tuple[str | None, ...]:
    is_short = (counts < k) & (views.poses.weight > 0)
    return tuple((otherwise if may else NO_WALL) if short else None for short, may in zip(is_short, views.coverable(k)))
