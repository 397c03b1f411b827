"""The fewest devices for one space.

Covering a finite set of witnesses takes no more devices than covering the floor, which gives the bound. The devices'
true areas are then taken from the floor, and each piece that is left gets new witnesses. When none is left, there is
an answer. This repeats until the two meet.
"""

from __future__ import annotations

import math
import time
from dataclasses import replace

import numpy as np
import shapely

from ...arrays import Floats, random_inside
from ...optimize.bounds import cover_bound
from ...optimize.cover import solve
from ...optimize.mending import mend
from ...optimize.problem import CoverProblem
from ...optimize.solver import TOLERANCE, Solver
from ...optimize.stop import Stop
from ...optimize.tally import greedy_cover
from ..areas import device_areas, uncovered
from ..mounts import Spots
from ..request import Mount
from .ground import Ground
from .optics import Poses
from .overlay import overlay
from .pool import aimed, aimed_at, first_candidates, working_scale
from .sliding import Slider
from .table import Table
from .witnesses import first_witnesses, witnesses_in

#: Of the range. Floor this near to what nothing reaches is given up too: each new position would win a sliver of it.
_FRINGE = 0.02
_MOST_ROUNDS = 300
_REFINEMENTS = 2
_MANY = 15
_MOST_ENTRIES, _MOST_CANDIDATES = 4_000_000, 100_000


class Gallery:
    """A search that has a full cover, `best`, from the start. `bound` holds for every allowed position if
    `holds_anywhere`, and else for the candidates."""

    def __init__(self, ground: Ground, pitch: float, solver: Solver, stop: Stop) -> None:
        self.ground, self._solver, self._pitch, self._run = ground, solver, pitch, stop
        sensor = ground.request.sensor
        self.table = Table(ground.optics, first_candidates(ground.optics, ground.mounts, pitch))
        self._can_overlay = self.holds_anywhere = ground.optics.is_mutual and sensor.fov == 360
        self._lasting, self._has_overlaid = len(self.table.candidates), False
        self._chosen, self._proved, self._refinements = np.zeros(0, int), 0, 0
        self.best, self._slides_well = self.table.candidates[:0], True
        self._round_seconds = self._check_seconds = 0.0
        self._slider: Slider | None = None
        if ground.site.weight == 0:
            return
        across = math.dist(*np.reshape(ground.site.space.floor.bounds, (2, 2)))
        self._is_limited = sensor.fov < 360 or sensor.range < across
        grid = min((1 if sensor.fov < 360 else 2) * pitch, 0.4 * working_scale(ground.site, ground.request))
        stop.check_cancel()
        self._add(first_witnesses(ground.mesh, grid if self._is_limited else math.inf, solver.rng))
        self._finish(stop)
        self.best = self.table.candidates[self._chosen]

    @property
    def size(self) -> int:
        return len(self.best) ** 2 + len(self.ground.mesh)

    @property
    def bound(self) -> int:
        return min(len(self.best), max(self._proved, self._plain_bound))

    @property
    def _plain_bound(self) -> int:
        """What the neediest witness takes, and what the floor's area does."""
        ground, sensor = self.ground, self.ground.request.sensor
        lacking = ground.request.k * ground.needed.area - sum(area.area for area in ground.existing)
        by_area = math.ceil(lacking / (min(sensor.range, 1e9) ** 2 * math.radians(sensor.fov) / 2) - 1e-3)
        return max(int(self.table.demands.max(initial=1)), by_area)

    @property
    def is_finished(self) -> bool:
        return self._is_proved and not self._may_refine

    @property
    def _floor(self) -> int:
        """The bound that holds off the candidates too."""
        return self.bound if self.holds_anywhere else self._plain_bound

    @property
    def _is_proved(self) -> bool:
        return self.bound == len(self.best)

    @property
    def _is_late(self) -> bool:
        """Whether the run has no time for another check and for measuring its result, which takes as long."""
        return self._run.remaining() < 2 * self._check_seconds

    @property
    def _may_refine(self) -> bool:
        """Where only candidates are searched, more of them may save a device."""
        is_roomy = 4 * self.table.matrix.nnz < _MOST_ENTRIES and 4 * len(self.table.candidates) < _MOST_CANDIDATES
        return not self.is_bound_general and self._refinements < _REFINEMENTS and is_roomy

    @property
    def is_bound_general(self) -> bool:
        return self.holds_anywhere or self.bound <= self._plain_bound

    @property
    def has_open_verdict(self) -> bool:
        """Whether floor was given up that a position which was not tried might reach."""
        return not self.ground.hopeless.is_empty and len(self.best) > 0 and self.ground.request.mount != Mount.CORNERS

    @property
    def lacks_bound(self) -> bool:
        """Whether the search may have had too little time for one since the candidates last changed."""
        return not self._has_overlaid and not self._is_proved and len(self.table.demands) > 0

    def refresh_bound(self, stop: Stop) -> None:
        bound, _ = cover_bound(self.table.part(), len(self.best), len(self.best) - 1 + 2 * TOLERANCE, stop)
        if bound > self.bound:
            self._proved, self.holds_anywhere = math.ceil(bound - TOLERANCE), False

    def improve(self, effort: int, stop: Stop) -> bool:
        if self._is_late:
            return False
        gap, rounds = len(self.best) - self.bound, stop.iterations or 6 * 2**effort
        count = len(self.best)
        may_slide = self._is_limited and len(self.best) > self._floor
        if may_slide and effort > 0:
            self._slide(stop.share(0.8 if self._slides_well else 0.2), 2**effort)
        # Where many devices share a hall, the rounds below gain little and would take all the time.
        if may_slide and self._slides_well and len(self.best) >= _MANY:
            stop = stop.share(0.2)
        proving = stop.share(0.6)
        if self._is_proved and self._may_refine:
            self._refine()
        for _ in range(min(rounds, _MOST_ROUNDS) if self._can_overlay else 1):
            known, started = len(self.table.demands), time.monotonic()
            if stop.remaining() <= self._round_seconds:
                break  # an overlay cannot be cut short
            self._choose(proving)
            self._round_seconds = (time.monotonic() - started) * self._can_overlay
            if len(self._chosen) < len(self.best):
                self._check()
            if self._is_proved or len(self.table.demands) == known or proving.reached() or not self._can_overlay:
                break
        self._settle(stop)
        return len(self.best) < count or len(self.best) - self.bound < gap

    def _slide(self, stop: Stop, patience: int) -> None:
        ground, count = self.ground, len(self.best)
        self._slider = self._slider or Slider(ground, working_scale(ground.site, ground.request), self._solver.rng)
        step = max(1, (len(self.best) - self._floor) // 8)
        while patience and len(self.best) > self._floor and not stop.reached():
            poses, is_cover = self._slider.without(self.best, min(step, len(self.best) - self._floor), stop)
            if is_cover or len(self.best) >= _MANY:
                self._adopt(poses)
            if is_cover:
                self.best = poses
            elif len(self.best) >= _MANY:
                # Gaps in shadows are out of sliding's sight, but another candidate may close them.
                self._settle(stop.share(0.15))
            if len(self.best) > len(poses):
                step, patience = max(1, step // 2), patience - (step == 1)
        self._slides_well = len(self.best) < count

    def _adopt(self, poses: Poses) -> None:
        """Make these the chosen candidates."""
        self.table.add_candidates(poses)
        column_of = {key: column for column, key in enumerate(self.table.keys(self.table.candidates))}
        self._chosen = np.unique([column_of[key] for key in self.table.keys(poses)])
        self._proved *= self.holds_anywhere

    def _refine(self) -> None:
        self._refinements += 1
        finer = 0.5**self._refinements
        self.table.add_candidates(
            first_candidates(self.ground.optics, self.ground.mounts, finer * self._pitch, finer**0.5)
        )
        self._lasting, self._proved = len(self.table.candidates), 0

    def _choose(self, stop: Stop) -> None:
        """The fewest devices for the witnesses so far, and the bound."""
        table, ground, hopeful = self.table, self.ground, self.best[:0]
        faces = overlay(ground.optics, ground.mounts, table.witnesses, ground.request.k) if self._can_overlay else None
        if faces is None:
            self._can_overlay, self.holds_anywhere = False, self._has_overlaid
        else:
            self._has_overlaid = True
            self._renew(aimed(ground.optics, faces.spots))
            self._chosen = mend(table.part(), self._chosen, self._solver.rng, stop.share(0.2))
            if len(self._chosen) <= self.bound:
                return
            result = solve(CoverProblem(faces.hopeful, table.demands), stop.afresh(0.4), self._solver)
            self._proved = max(self._proved, round(result.lower_bound))
            if len(self._chosen) <= len(result.chosen) or self._is_proved:
                return
            hopeful = ground.optics.poses(faces.points[result.chosen])
        result = solve(CoverProblem(table.matrix, table.demands, start=self._chosen), stop.afresh(0.6), self._solver)
        self._chosen = result.chosen
        # Faces too thin for a real position would hold the bound down for good, unless their gaps get witnesses too.
        if len(self._chosen) >= len(self.best) > len(hopeful) > 0 and (gaps := ground.gaps(hopeful)):
            self._add(witnesses_in(gaps, self._solver.rng))
        if not self.holds_anywhere:
            self._proved = max(self._proved, round(result.lower_bound))

    def _renew(self, faces: Poses) -> None:
        """Swap the last overlay's candidates for these, but for those in use."""
        kept = np.union1d(np.arange(self._lasting), self._chosen)
        self.table.keep_candidates(kept)
        self._chosen, self._lasting = np.searchsorted(kept, self._chosen), len(kept)
        self.table.add_candidates(faces)

    def _check(self) -> bool:
        """Whether the chosen devices cover the floor. If not, its gaps get witnesses."""
        poses, started = self.table.candidates[self._chosen], time.monotonic()
        if gaps := self.ground.gaps(poses):
            self._add(witnesses_in(gaps, self._solver.rng))
        elif len(poses) < len(self.best):
            self.best = poses
        self._check_seconds = time.monotonic() - started
        return not gaps

    def _settle(self, stop: Stop) -> None:
        """Move the chosen devices, and add few, until they cover the floor or are no better than the best."""
        for _ in range(min(stop.iterations or _MOST_ROUNDS, _MOST_ROUNDS)):
            if self._is_proved or stop.reached() or self._is_late:
                break
            self._chosen = mend(self.table.part(), self._chosen, self._solver.rng, stop.share(0.3))
            if len(self._chosen) >= len(self.best) or self._check():
                return
        if len(self._chosen) < len(self.best) and not self._is_proved:
            chosen = self._chosen
            self._finish(stop, len(self.best))
            self._chosen = chosen

    def _finish(self, stop: Stop, too_many: float = math.inf) -> None:
        """Add devices, and move none, until they cover the floor."""
        for _ in range(_MOST_ROUNDS):
            stop.check_cancel()
            if len(self.best) and self._is_late:
                return
            before = len(self.table.demands), self.ground.needed
            if len(self.table.demands):
                self._chosen = greedy_cover(self.table.part(), self._chosen, stop.check_cancel)
            if len(self._chosen) >= too_many or self._check():
                return
            if before == (len(self.table.demands), self.ground.needed):
                return  # what is left is too thin to hold a witness

    def _add(self, points: Floats) -> None:
        demands = self.ground.demands(points)
        self.table.add_witnesses(self.ground.optics.poses(points[demands > 0]), demands[demands > 0])
        if self.table.is_short.any():
            self._add_candidates_for(self.table.witnesses[self.table.is_short])
        if self.table.is_short.any():
            self._give_up()

    def _add_candidates_for(self, witnesses: Poses) -> None:
        ground, request, rng = self.ground, self.ground.request, self._solver.rng
        spots = Spots.free(np.zeros((0, 2)))
        if not ground.hopeless.is_empty and request.sensor.range < math.inf and not self.best.points.size:
            return  # see _FRINGE
        if request.mount == Mount.ANYWHERE:
            own = witnesses[np.arange(len(witnesses)).repeat(2 * request.k)]
            inwards = random_inside(ground.mesh.corners[own.facets], rng) - own.points
            near = own.points + inwards * np.minimum(1, self._pitch / np.maximum(np.hypot(*inwards.T), 1e-9))[:, None]
            spots += Spots.free(near[ground.mounts.allows(near)])
        if request.mount == Mount.WALLS or (request.mount == Mount.ANYWHERE and not ground.mounts.barred.is_empty):
            seeing = ground.optics.with_sensor(replace(request.sensor, visibility=True, fov=360, convex=False))
            if faces := overlay(seeing, ground.mounts, witnesses, request.k):
                spots += faces.spots
        before = len(self.table.candidates)
        self.table.add_candidates(aimed(ground.optics, spots))
        if request.sensor.fov < 360:
            self.table.add_candidates(aimed_at(ground.optics, self.table.candidates, witnesses, 2 * request.k))
        if len(self.table.candidates) > before:
            self._lasting = len(self.table.candidates)
            self._proved *= self.holds_anywhere

    def _give_up(self) -> None:
        """Take the floor that the candidates cannot cover out of the problem."""
        ground, table, sensor = self.ground, self.table, self.ground.request.sensor
        if ground.hopeless.is_empty:
            positions = ground.optics.poses(np.unique(table.candidates.points, axis=0))
            all_round = [replace(device, sensor=replace(sensor, fov=360)) for device in ground.devices(positions)]
            areas = [*ground.existing, *device_areas(ground.mesh, all_round, ground.check)]
            lost = uncovered(ground.needed, areas, ground.request.k, ground.check)
            has_fringe = sensor.range < math.inf and ground.request.mount != Mount.CORNERS
            ground.give_up(shapely.buffer(lost, _FRINGE * sensor.range if has_fringe else 0) if lost else [])
            self._lasting = len(table.candidates)
            table.keep_witnesses(ground.demands(table.witnesses.points) > 0)
        ground.give_up(
            shapely.buffer(shapely.points(table.witnesses.points[table.is_short]), self._pitch / 10, quad_segs=2)
        )
        table.keep_witnesses(ground.demands(table.witnesses.points) > 0)
        self._proved = 0
