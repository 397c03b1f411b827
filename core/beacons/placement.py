"""Beacon placement for a whole building, and the evaluation of beacons that are there."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..building.goal import BEYOND_TARGET, OUT_OF_REACH, OVER_BUDGET, Gap
from ..building.model import Building, Feature
from ..building.result import DeviceResult
from ..messages import Message
from ..notes import Notes
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..shapes import parts
from .accuracy.measure import Accuracy, measure_accuracy
from .full_cover import FullCover, fresh_sample
from .hearing import Hearing
from .partial_cover import partial_cover
from .request import Request
from .rows import holder_matrix
from .scene import Beacon, Scene, set_scene
from .schedule import Placing
from .survey import Sample

TOO_CLOSE = Message("no way was found to cover it and keep {SPACING}")
POOR_HDOP = Message("its HDOP is above {MAX_HDOP}")
MISSED = Message("found only by the last check, between the places that were planned on")
TOO_FEW = Message("hears fewer than {K} beacons")

_LOG_PAUSE = 1.0  # seconds between two counts in the log


@dataclass(frozen=True)
class BeaconPlan(DeviceResult):
    """`heat` is for the survey's cells, if it was asked for. `accuracy` needs a request with a `sigma`."""

    scene: Scene
    beacons: tuple[Beacon, ...]
    coverage: float
    gaps: tuple[Gap, ...]
    heat: Hearing | None
    lower_bound: int | None = None
    coverage_bound: float | None = None
    holds_anywhere: bool = False
    accuracy: Accuracy | None = None

    @property
    def devices(self) -> tuple[Beacon, ...]:
        return self.beacons

    def features(self) -> list[Feature]:
        return as_features(self.beacons, self.scene.building)

    def cell_errors(self, check: Callable[[], None]) -> Floats:
        """For each of the survey's cells in scope, the metres within which 90 % of the fixes nearby lie."""
        cells = self.scene.survey.cells
        errors, in_scope = np.full(len(cells.weights), np.nan), cells.weights > 0
        if self.accuracy:
            errors[in_scope] = self.accuracy.p90_near(cells.places[in_scope], check)
        return errors

    @property
    def falls_short(self) -> bool:
        is_short = self.lower_bound is not None and self.coverage < self.scene.request.target
        return is_short and any(gap.reason in (TOO_CLOSE, POOR_HDOP, MISSED) for gap in self.gaps)


class Commentary:
    """Logs the count as it falls, along with the progress bar."""

    def __init__(
        self, stop: Stop, notes: Notes, progress: Callable[[float], None], explains_rises: bool = True
    ) -> None:
        self._explains_rises = explains_rises
        self._stop, self._notes, self._progress = stop, notes, progress
        self._count, self._told = -1, -1
        self._last_told = -_LOG_PAUSE

    def on_cover(self, count: float) -> None:
        self._count = round(count)
        if self._told < 0:
            self.tell()

    def show(self, share: float) -> None:
        if self._stop.elapsed() - self._last_told >= _LOG_PAUSE:
            self.tell()
        self._progress(share)

    def tell(self) -> None:
        if self._count != self._told:
            has_risen = self._explains_rises and self._count > self._told >= 0
            cause = Message(", to close the gaps that fresh points found") if has_risen else ""
            self._told, self._last_told = self._count, self._stop.elapsed()
            self._notes.info(
                "After {seconds:.1f} s: {count:,} beacons{cause}",
                seconds=self._last_told,
                count=self._count,
                cause=cause,
            )


def place(
    building: Building,
    request: Request | None = None,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
    as_written: Callable[[Sequence[Beacon]], Sequence[Feature] | None] = lambda beacons: None,
) -> BeaconPlan:
    """The fewest beacons that cover the building or its target, or the most coverage within the budget.

    `as_written` gives the beacons as they are read back from the output, or None. The coverage is theirs.
    """
    request, stop, solver = request or Request(), stop or Stop(), solver or Solver()
    commentary = Commentary(stop, solver.notes, progress)
    stop, solver = stop.showing(commentary.show), replace(solver, on_cover=commentary.on_cover)
    scene = set_scene(building, request, stop, solver.notes)
    survey = scene.survey
    solver.notes.info(
        "Cut the floor into {cells:,} cells and found {positions:,} positions",
        cells=len(survey.cells.cells),
        positions=len(survey.mounts),
    )
    full = FullCover(scene, solver, stop)
    reserve = Placing.PIXEL_HEAT_MAP_RESERVE if survey.is_discrete else Placing.HEAT_MAP_RESERVE
    stop = stop.sparing(request.wants_heat_map * reserve)
    share = Placing.FULL_COVER_ON_PIXELS if survey.is_discrete else Placing.FULL_COVER
    full.run(stop.share(Placing.FULL_COVER_AS_START if request.is_partial else share))
    commentary.tell()
    stop.check_cancel()

    check = audit_sample(scene)
    if request.is_partial:
        choice = partial_cover(scene, full, check, solver, stop.sparing(Placing.PARTIAL_RESERVE).share(Placing.PARTIAL))
        chosen, bounds = choice.chosen, (choice.lower_bound, choice.coverage_bound)
    else:
        chosen, bounds = full.chosen, (full.bound, None)
    beacons = (*scene.existing, *scene.new_beacons(survey.mounts[np.sort(chosen)]))
    written = scene.holding(as_written(beacons) or as_features(beacons, building))
    hearing = Hearing(written, check, stop)
    if hearing.share < request.target < 1:
        solver.notes.warn("{TARGET} was not reached: the beacons cover {share:.1%}", share=hearing.share)
    gaps = gaps_of(hearing, failure_reasons(scene, hearing, chosen, full.chosen, stop), stop)
    return BeaconPlan(
        scene, beacons, hearing.share, gaps, heat_map(written, stop), *bounds, accuracy=measure_accuracy(written, stop)
    )


def evaluate(
    building: Building,
    request: Request,
    notes: Notes | None = None,
    stop: Stop | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> BeaconPlan:
    """What the request's existing beacons cover."""
    stop = stop or Stop()
    scene = set_scene(building, request, stop, notes or Notes(), is_placing=False)
    progress(0.3)
    hearing = Hearing(scene, audit_sample(scene), stop)
    progress(0.6)
    failing = hearing.failing
    is_short = hearing.counts[failing] < request.k
    gaps = gaps_of(hearing, {TOO_FEW: failing[is_short], POOR_HDOP: failing[~is_short]}, stop)
    progress(0.8)
    return BeaconPlan(
        scene, scene.existing, hearing.share, gaps, heat_map(scene, stop), accuracy=measure_accuracy(scene, stop)
    )


def audit_sample(scene: Scene) -> Sample:
    """The same points for placing and evaluating, from a stream that no SEED gives a search."""
    return fresh_sample(scene, np.random.default_rng([0, 1]))


def heat_map(scene: Scene, stop: Stop) -> Hearing | None:
    return Hearing(scene, scene.survey.cells, stop, in_full=True) if scene.request.wants_heat_map else None


def as_features(beacons: Sequence[Beacon], building: Building) -> list[Feature]:
    return [
        Feature(
            index,
            one.point,
            building.levels[one.level].key,
            category="beacon",
            numbers={**(one.existing.numbers if one.existing else {}), "height": one.height},
        )
        for index, one in enumerate(beacons)
    ]


def failure_reasons(scene: Scene, hearing: Hearing, chosen: Ints, full: Ints | None, stop: Stop) -> dict[str, Ints]:
    """The failing places by why they fail. `full` is any plan for all floor that `chosen` was thinned from."""
    request, failing = scene.request, hearing.failing
    mounts = scene.survey.mounts
    found: dict[str, Ints] = {}
    if full is not None and request.is_partial and len(failing):
        hearing = Hearing(scene, hearing.sample[failing], stop).add(mounts[full])
        is_given_up = hearing.is_covered()
        is_spent = request.budget and len(chosen) > request.budget - request.k
        found[OVER_BUDGET if is_spent else BEYOND_TARGET] = failing[is_given_up]
        rest = np.flatnonzero(~is_given_up)
        failing = failing[rest]
    else:
        rest, full = failing, chosen if full is None else full
    is_short = hearing.counts[rest] < request.k
    found[POOR_HDOP], rest, failing = failing[~is_short], rest[is_short], failing[is_short]
    if not len(rest):
        return found

    # Where there are too many to ask about, each takes the reason of the nearest that was.
    order = np.random.default_rng(0).permutation(len(rest))
    holders = holder_matrix(scene, hearing.sample.places[rest[order]], stop.share(Placing.REASONS))
    asked = rest[order[: holders.shape[0]]]
    unused = np.ones(len(mounts), np.int32)
    unused[full] = 0
    lacking = request.k - hearing.counts[asked]
    free = unused.copy()
    if len(full):
        used = np.unique(holders.indices)
        free[used] &= mounts[full].flat_tree.query(mounts[used].flat)[0] >= request.least_gap
    # A single free position would have been added, had the place been known.
    is_missed = (lacking == 1) & (holders @ free > 0) & (not scene.survey.is_discrete)
    kinds = np.select([holders @ unused < lacking, is_missed], [0, 1], 2)
    kinds = kinds[hearing.sample.places[asked].flat_tree.query(hearing.sample.places[rest].flat)[1]]
    return found | {reason: failing[kinds == kind] for kind, reason in enumerate((OUT_OF_REACH, MISSED, TOO_CLOSE))}


def gaps_of(hearing: Hearing, reasons: dict[str, Ints], stop: Stop) -> tuple[Gap, ...]:
    scene, sample, gaps = hearing.scene, hearing.sample, []
    for index, level in enumerate(scene.building.levels):
        for reason, places in reasons.items():
            stop.check_cancel()
            if len(own := places[sample.places.level[places] == index]):
                gaps += [
                    Gap.of(level, polygon, reason)
                    for polygon in parts(scene.survey.outline(sample, own, stop.check_cancel), 2)
                ]
    return tuple(gaps)
