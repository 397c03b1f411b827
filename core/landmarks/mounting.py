"""Moves chosen landmarks along their walls, apart and into the middle of their slack, at no loss of coverage."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, groups
from ..optimize.stop import Stop
from .intervals import SAME, Intervals

_SETTLED = 1e-4  # metres
#: However late it is. A landmark that touches the next gets its slack, which rounding needs, once that has moved.
_FEWEST_PASSES = 3


class Rail:
    """Landmarks at sorted `stations`. `starts` are where each pose would see one, and `demands` how many it needs."""

    def __init__(self, starts: Intervals, demands: Ints, stations: Floats, spacing: float, stop: Stop) -> None:
        self._spacing, self._stop = spacing, stop
        self.stations = np.sort(stations)
        self._spare = starts.counts(len(demands), self.stations) - demands
        # A landmark never leaves its stretch of overlapping intervals.
        stretches = starts.union()
        members = groups(np.searchsorted(stretches.low, starts.low, side="right") - 1, len(stretches))
        stretch_of = np.searchsorted(stretches.low, self.stations + 2 * SAME, side="right") - 1
        near = {stretch: starts[members[stretch]] for stretch in set(stretch_of.tolist())}
        self._near = [near[stretch] for stretch in stretch_of.tolist()]

    def pulled_apart(self) -> Floats:
        """The stations without overlaps: packed to the left where they collide, less those that find no room."""
        kept, before = [], -np.inf
        for index, after in enumerate(np.r_[self.stations[1:], np.inf][: len(self.stations)]):
            station = self.stations[index]
            if min(station - before, after - station) < self._spacing - SAME:
                low, high = self._window(index)
                station = max(low, before + self._spacing)
                if not np.isfinite(low) or station > high + SAME:
                    self._move(index, np.inf)
                    continue
                self._move(index, station)
            kept.append(before := station)
        return np.array(kept)

    def centred(self, passes: int = 12) -> tuple[Floats, Floats]:
        """The stations, less those that no pose needs, and how far each may be off to either side."""
        alive = []
        for index in range(len(self.stations)):
            if np.isfinite(self._window(index)[0]):
                alive.append(index)
            else:
                self._move(index, np.inf)
        self.stations, self._near = self.stations[alive], [self._near[index] for index in alive]
        for done in range(1, passes + 1):
            before = self.stations.copy()
            for index in range(len(alive)):
                low, high = self._slack(index)
                self._move(index, (low + high) / 2)
            if np.abs(before - self.stations).max(initial=0) < _SETTLED:
                break
            if done >= _FEWEST_PASSES and self._stop.reached():
                break
        # A move may have made a neighbour idle.
        if not all(np.isfinite(self._window(index)[0]) for index in range(len(alive))):
            return self.centred(min(passes, 2))
        spans = np.array([self._slack(index) for index in range(len(alive))]).reshape(-1, 2)
        return self.stations, np.minimum(self.stations - spans[:, 0], spans[:, 1] - self.stations).clip(0)

    def _slack(self, index: int) -> tuple[float, float]:
        (low, high), stations = self._window(index), self.stations
        if not np.isfinite(low):
            return stations[index], stations[index]
        low = max(low, stations[index - 1] + self._spacing) if index else low
        return low, min(high, stations[index + 1] - self._spacing) if index + 1 < len(stations) else high

    def _window(self, index: int) -> tuple[float, float]:
        """Where the landmark serves all the poses that depend on it; infinite if there are none."""
        self._stop.check_cancel()
        near = self._near[index]
        needed = self._holds(near, self.stations[index]) & (self._spare[near.owner] == 0)
        return near.low[needed].max(initial=-np.inf), near.high[needed].min(initial=np.inf)

    def _move(self, index: int, station: float) -> None:
        if station == self.stations[index]:
            return
        near = self._near[index]
        self._spare[near.owner[self._holds(near, self.stations[index])]] -= 1
        self._spare[near.owner[self._holds(near, station)]] += 1
        self.stations[index] = station

    @staticmethod
    def _holds(near: Intervals, station: float) -> np.ndarray:
        return (near.low - SAME <= station) & (station <= near.high + SAME)
