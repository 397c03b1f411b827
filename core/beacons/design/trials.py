"""Layouts put to the test, on fixes and places that the claim will not use."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...optimize.stop import Stop
from ..accuracy.links import Senders
from ..accuracy.simulation import WITHIN, Fixes, Simulation
from ..full_cover import fresh_sample
from ..hearing import Hearing
from ..points import joined
from ..scene import Scene
from .request import DesignRequest
from .search import Search

#: Standard errors by which a trial must pass. The claim has an error as large, and then fails once in 200 times.
_SAFETY = 2.6 * math.sqrt(2)
_CLEAR = 7  # standard errors
_NONE = 1e-3  # so few missed fixes say only that the limit is not too high
#: Limits are set this share lower than a trial allows, so that the next one passes.
_SLACK = 0.015
#: Gaps of this share of the floor are slivers of shadow. They are reported, but each would cost a beacon.
_SLIVERS = 0.0002
_LEVEL_STEP, _REACH_STEP = 0.05, 0.001


@dataclass(frozen=True)
class Trial:
    """`excess`: for each need, by how much it passes what is allowed: relatively for a level, and else as floor."""

    chosen: Ints
    excess: Floats

    @property
    def rank(self) -> tuple[int, int]:
        """Its faults, in steps that are more than chance, and then its beacons."""
        faults = math.ceil(self.excess[:-1].sum() / _LEVEL_STEP) + math.ceil(self.excess[-1] / _REACH_STEP)
        return faults, len(self.chosen)


class Trials:
    """Each trial also corrects the search's limits by how far off its estimates were. The longest took `seconds`."""

    def __init__(self, scene: Scene, request: DesignRequest, rng: np.random.Generator, stop: Stop) -> None:
        self._scene, self._request, self._rng, self._stop = scene, request, rng, stop
        self.simulation = Simulation(scene, request.sigma, rng, stop.check_cancel)
        self._sample, self.seconds = fresh_sample(scene, rng), 0.0

    def senders(self, chosen: Ints) -> Senders:
        points, gains = self._scene.senders()
        return Senders(joined([points, self._scene.survey.mounts[chosen]]), np.r_[gains, np.zeros(len(chosen))])

    def run(self, search: Search, before: Trial | None = None) -> Trial:
        """The levels that passed the trial `before` are not tried again, if all of its beacons are still there."""
        started, chosen, excess = time.monotonic(), search.layout.chosen, np.zeros(len(search.limits))
        levels = (
            np.flatnonzero(before.excess[:-1]).tolist() if before and np.isin(before.chosen, chosen).all() else None
        )
        for fixes in self._fixes(chosen, levels) if levels != [] else ():
            missed, error = fixes.share_beyond(self._request.accuracy)
            allowed = max(1 - WITHIN - _SAFETY * error, (1 - WITHIN) / 2)
            excess[fixes.level] = max(0, missed / allowed - 1)
            # Either share falls about exponentially with the number of beacons.
            power = math.log(allowed * (1 - _SLACK)) / math.log(np.clip(missed, _NONE, 0.9))
            limit = np.clip(search.layout.needs[fixes.level], 1e-9, 0.9) ** power
            search.limits[fixes.level] = limit if missed > _NONE else max(limit, search.limits[fixes.level])
        excess[-1] = self._try_reach(search)
        self.seconds = max(self.seconds, time.monotonic() - started)
        return Trial(chosen, excess)

    def _fixes(self, chosen: Ints, levels: list[int] | None) -> list[Fixes]:
        """A few for each level, and all of them where those leave the verdict in doubt."""
        trial = self.simulation.of(self.senders(chosen))
        found = []
        for level in self.simulation.levels if levels is None else levels:
            missed, error = (few := trial(level, 1)).share_beyond(self._request.accuracy)
            found.append(few if abs(missed - (1 - WITHIN)) > _CLEAR * error else trial(level, None))
        return found

    def _try_reach(self, search: Search) -> float:
        reach, scene = search.layout.reach, self._scene
        hearing = Hearing(scene, self._sample, self._stop).add(scene.survey.mounts[search.layout.chosen])
        missed, weights = 1 - hearing.share, self._sample.weights
        count = weights.sum() ** 2 / (weights**2).sum()
        # The places lie on a shaken grid, which halves the error of free scatter.
        allowed = 1 - self._request.target - _SAFETY / 2 * math.sqrt((1 - self._request.target) / count)
        allowed = max(allowed, reach.hopeless * (1 + _SLACK) + _SLIVERS * (allowed < reach.hopeless + _SLIVERS))
        if missed - allowed > reach.short / 2:
            reach.take_in(hearing, self._rng, self._stop)
        search.limits[-1] = max(0, reach.short + allowed * (1 - 3 * _SLACK) - missed)
        return max(0, missed - allowed)
