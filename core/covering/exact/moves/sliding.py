"""Takes devices away and slides the others over the gap, off any candidates."""

from __future__ import annotations

from functools import cached_property

from ....optimize.stop import Stop
from ..pool import working_scale
from ..schedule import Turn
from ..slider import Slider
from ..state import State
from .closing import settle

#: Devices in one space, from which it is a hall.
_MANY = 15
_FIRST_STEP = 8  # at first, one in so many of the devices above the bound is taken away at once


class Sliding:
    """`went_well` is whether its last turn saved a device."""

    def __init__(self, state: State) -> None:
        self._state, self.went_well = state, True

    @property
    def may_help(self) -> bool:
        return self._state.ground.is_larger_than_a_view and self._excess > 0

    @property
    def is_hall(self) -> bool:
        return len(self._state.best) >= _MANY

    def run(self, patience: int, stop: Stop) -> None:
        """Until a single device could not be spared, `patience` times."""
        state, best = self._state, self._state.best
        count, step = len(best), max(1, self._excess // _FIRST_STEP)
        while patience and self._excess > 0 and not stop.reached():
            poses, is_cover = self._slider.without(best.poses, min(step, self._excess), stop, best.offer)
            if is_cover or self.is_hall:
                state.chosen = state.table.columns_of(poses)
            if not is_cover and self.is_hall:
                # Gaps in shadows are out of sliding's sight, but another candidate may close them.
                settle(state, stop.share(Turn.AFTER_A_SLIDE))
            if len(best) > len(poses):
                step, patience = max(1, step // 2), patience - (step == 1)
        self.went_well = len(best) < count

    @property
    def _excess(self) -> int:
        return len(self._state.best) - self._state.bound_anywhere

    @cached_property
    def _slider(self) -> Slider:
        ground = self._state.ground
        return Slider(ground, working_scale(ground.site, ground.request), self._state.solver.rng)
