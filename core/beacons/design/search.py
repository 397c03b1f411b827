"""Few beacons whose estimated needs stay within their limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import islice

import numpy as np

from ...arrays import Floats, Ints
from ...optimize.stop import Stop
from .layout import Layout

_SHAKEN = 0.03  # of the beacons are taken away in each round
_PATIENCE = 10  # rounds with no fewer beacons
#: How steeply a price follows the excess of a level's need over its limit, and that of the reach, which swings more.
_LEVEL_RESPONSE, _REACH_RESPONSE = 3, 0.7
_MOST_CHANGE, _PRICE_RANGE = 0.5, 4  # natural logarithms: of a price in one round, and in all
_TINY = 1e-9


class Search:
    """`limits` has one for each of the layout's needs. No level gets more new beacons than its entry in `most`."""

    def __init__(self, layout: Layout, limits: Floats, most: Ints, weights: Floats, rng: np.random.Generator) -> None:
        self.layout, self.limits, self._most, self._rng = layout, limits, most, rng
        # At first a missed fix costs as much as a place with too few beacons.
        self._usual = np.r_[weights / weights.sum(), 1.0]
        self._markups = np.zeros(len(limits))
        self._packed: set[int] = set()

    @property
    def prices(self) -> Floats:
        return self._usual * np.exp(self._markups)

    @property
    def prices_of_accuracy(self) -> Floats:
        return np.r_[self._usual[:-1], 0]

    @property
    def excess(self) -> Floats:
        """For each need, by what share it passes its limit; below 0 where it does not."""
        return (self.layout.needs - self.limits - _TINY) / np.maximum(self.limits, 1e-3)

    def mend(self) -> None:
        """Adds beacons until every need is within its limit, or has no position left."""
        layout, last = self.layout, len(self.limits) - 1
        for need in (last, *range(last)):
            given_up = np.zeros(len(layout.reach.lacking) if need == last else layout.confusion.witnesses.count, bool)
            room = math.inf if need == last else self._most[need] - (layout.mounts.level[layout.chosen] == need).sum()
            while (
                room > 0 and self.excess[need] > 0 and layout.add_for(need, self.prices * (self.excess > 0), given_up)
            ):
                room -= 1

    def unjam(self) -> None:
        """Where SPACING has left no room for what a level needs, a tight packing may do better."""
        layout = self.layout
        for level in np.flatnonzero(self.excess[:-1] > 0).tolist():
            before, excess = layout.chosen, self.excess.clip(0).sum()
            if level not in self._packed and (layout.mounts.level[before] == level).sum() < self._most[level]:
                self._packed.add(level)
                layout.pack(level, self._most[level])
                self.mend()
                if self.excess.clip(0).sum() >= excess:
                    layout.become(before)

    def trim(self, stop: Stop) -> None:
        """Drops the beacons that no limit needs."""
        for mount, loss in self.layout.least_useful(self.prices):
            if ((loss <= _TINY) | (self.layout.needs + loss <= self.limits)).all():
                self.layout.change(mount, -1)
            if stop.reached():
                break

    def improve(self, stop: Stop, on_count: Callable[[int], None]) -> None:
        """Rounds of taking a few beacons away, moving the rest and mending. It ends on the best layout."""
        layout, moves_left, idle = self.layout, stop.iterations or math.inf, 0
        self.mend()
        self.unjam()
        best, best_rank = layout.chosen, self._rank()
        while len(layout.chosen) and idle < _PATIENCE and moves_left > 0 and not stop.reached():
            # A level that misses its accuracy has no beacon to spare, and may not get its place back.
            has_met = self.excess <= 0
            spare = (mount for mount, _ in layout.least_useful(self.prices) if has_met[layout.mounts.level[mount]])
            for mount in islice(spare, math.ceil(_SHAKEN * len(layout.chosen))):
                layout.change(mount, -1)
            moves_left -= 1
            for mount in self._rng.permutation(layout.chosen).tolist():
                if stop.reached():
                    break
                layout.move(mount, self.prices)
                moves_left -= 1
            self._reprice()
            self.mend()
            self.trim(stop)
            rank = self._rank()
            idle = 0 if rank[:2] < best_rank[:2] else idle + 1
            if rank < best_rank:
                best, best_rank = layout.chosen, rank
                on_count(len(best))
        layout.become(best)

    def _reprice(self) -> None:
        responses = np.r_[np.full(len(self.limits) - 1, _LEVEL_RESPONSE), _REACH_RESPONSE]
        markups = self._markups + (responses * self.excess).clip(-_MOST_CHANGE, _MOST_CHANGE)
        # Only their ratios matter.
        self._markups = (markups - markups[self._usual > 0].max()).clip(-_PRICE_RANGE)

    def _rank(self) -> tuple[float, int, float]:
        excess = math.ceil(100 * self.excess.clip(0).sum())
        return excess, len(self.layout.chosen), float(self.layout.needs @ self._usual)
