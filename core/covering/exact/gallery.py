"""The fewest devices for one space.

Covering a finite set of witnesses takes no more devices than covering the floor, which gives the bound. The devices'
true areas are then taken from the floor, and each piece that is left gets new witnesses. When none is left, there is
an answer. This repeats until the two meet.
"""

from __future__ import annotations

import math

import numpy as np

from ...optimize.solver import Solver
from ...optimize.stop import Stop
from ..request import Mount
from .bound import PlainBound, RelaxedBound
from .ground import Ground
from .hardening import harden
from .incumbent import Incumbent
from .moves.closing import fill_up, settle
from .moves.proving import Proving
from .moves.refining import Refining
from .moves.sliding import Sliding
from .moves.witnessing import add_witnesses
from .optics import Poses
from .pool import first_candidates, working_scale
from .schedule import Turn
from .state import State
from .table import Table
from .witnesses import first_witnesses

_FIRST_ROUNDS = 6  # of proving in a turn; they double with the effort


class Gallery:
    """A search that has a full cover, `best`, from the start. No cover has fewer devices than `bound`: wherever they
    stand if `is_bound_general`, and else among the candidates."""

    def __init__(self, ground: Ground, pitch: float, solver: Solver, stop: Stop) -> None:
        self._state = state = _first_cover(ground, pitch, solver, stop)
        self.ground, self.table = ground, state.table
        self._sliding, self._refining, self._proving = Sliding(state), Refining(state), Proving(state)

    def improve(self, effort: int, stop: Stop) -> bool:
        """One turn; whether it saved a device or narrowed the gap to the bound."""
        state, sliding = self._state, self._sliding
        if state.best.is_late:
            return False
        count, gap, may_slide = len(state.best), len(state.best) - state.bound, sliding.may_help
        if may_slide and effort > 0:
            sliding.run(2**effort, stop.share(Turn.SLIDING if sliding.went_well else Turn.SLIDING_AGAIN))
        if may_slide and sliding.went_well and sliding.is_hall:
            stop = stop.share(Turn.REST_IN_A_HALL)
        proving = stop.share(Turn.PROVING)
        if state.is_proved and self._refining.may_help:
            self._refining.run()
        self._proving.run(stop.iterations or _FIRST_ROUNDS * 2**effort, proving, stop)
        settle(state, stop)
        return len(state.best) < count or len(state.best) - state.bound < gap

    @property
    def is_finished(self) -> bool:
        return self._state.is_proved and not self._refining.may_help

    @property
    def size(self) -> int:
        return len(self.best) ** 2 + len(self.ground.mesh)

    @property
    def best(self) -> Poses:
        return self._state.best.poses

    @property
    def bound(self) -> int:
        return self._state.bound

    @property
    def is_bound_general(self) -> bool:
        return self._state.bound == self._state.bound_anywhere

    @property
    def has_open_verdict(self) -> bool:
        """Whether floor was given up that a position which was not tried might reach."""
        return not self.ground.hopeless.is_empty and len(self.best) > 0 and self.ground.request.mount != Mount.CORNERS

    @property
    def lacks_bound(self) -> bool:
        """Whether the search may have had too little time for one since the candidates last changed."""
        return not self._proving.has_overlaid and not self._state.is_proved and len(self.table.demands) > 0

    def refresh_bound(self, stop: Stop) -> None:
        self._state.consider(RelaxedBound(self.table, len(self.best), stop))

    def harden(self, stop: Stop) -> tuple[Poses, int]:
        """The best devices, moved to where they may be mounted a little off, and how many of them may not."""
        poses, fragile = harden(self.ground, self.best, self.table.candidates, stop)
        if len(poses) < len(self.best):
            is_beaten = len(poses) < self.bound
            self._state.best.offer(poses)
            if is_beaten:  # by positions that were no candidates: counting them in makes the bound lapse
                self.table.add_candidates(poses)
                self.refresh_bound(stop)
        return poses, fragile


def _first_cover(ground: Ground, pitch: float, solver: Solver, stop: Stop) -> State:
    """Greedy, on witnesses in the corners and, where one view cannot hold the space, on a grid."""
    table = Table(ground.optics, first_candidates(ground.optics, ground.mounts, pitch))
    best = Incumbent(ground, table.candidates[:0], stop)
    state = State(ground, solver, pitch, table, best, np.zeros(0, int), PlainBound(table, ground))
    if ground.site.weight > 0:
        wide = 1 if ground.request.sensor.fov < 360 else 2
        grid = min(wide * pitch, 0.4 * working_scale(ground.site, ground.request))
        stop.check_cancel()
        add_witnesses(
            state, first_witnesses(ground.mesh, grid if ground.is_larger_than_a_view else math.inf, solver.rng)
        )
        fill_up(state, stop)
        best.begin_with(state.chosen_poses)
    return state
