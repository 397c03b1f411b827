"""Closed intervals on the line along which all walls are laid end to end."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Bools, Floats, Ints, spread

#: Metres. Stations this close are the same.
SAME = 2e-9


@dataclass(frozen=True)
class Intervals:
    """(n,) each: whose it is, and its first and last station."""

    owner: Ints
    low: Floats
    high: Floats

    def __len__(self) -> int:
        return len(self.owner)

    def __getitem__(self, which: Ints | Bools | slice) -> Intervals:
        return Intervals(self.owner[which], self.low[which], self.high[which])

    def __add__(self, other: Intervals) -> Intervals:
        return Intervals(np.r_[self.owner, other.owner], np.r_[self.low, other.low], np.r_[self.high, other.high])

    def merged(self, gap: float = 100 * SAME) -> Intervals:
        """Each owner's intervals joined where they touch, sorted by owner and station."""
        owner, stations = np.tile(self.owner, 2), np.r_[self.low, self.high + gap]
        order = np.lexsort((stations, owner))
        depth = np.where(order < len(self), 1, -1).cumsum()
        firsts, lasts = order[(order < len(self)) & (depth == 1)], order[depth == 0] - len(self)
        return Intervals(self.owner[firsts], self.low[firsts], self.high[lasts])

    def union(self, gap: float = 100 * SAME) -> Intervals:
        """The same, whoever owns them."""
        return Intervals(0 * self.owner, self.low, self.high).merged(gap)

    def within(self, others: Intervals) -> Intervals:
        """The parts that lie in `others`, which must be sorted and disjoint."""
        first = np.searchsorted(others.high, self.low)
        counts = np.maximum(np.searchsorted(others.low, self.high, side="right") - first, 0)
        own, other = np.repeat(np.arange(len(self)), counts), spread(first, counts)
        return Intervals(
            self.owner[own],
            np.maximum(self.low[own], others.low[other]),
            np.minimum(self.high[own], others.high[other]),
        )

    def without(self, others: Intervals) -> Intervals:
        others = others.union()
        between = Intervals(np.zeros(len(others) + 1, int), np.r_[-np.inf, others.high], np.r_[others.low, np.inf])
        rest = self.within(between)
        return rest[rest.high > rest.low]

    def starts_for(self, length: float) -> Intervals:
        """Where something this long may start and still lie inside."""
        fits = self[self.high - self.low >= length - SAME]
        return Intervals(fits.owner, fits.low, np.maximum(fits.high - length, fits.low))

    def spans(self, lows: Floats, highs: Floats) -> tuple[Ints, Ints]:
        """For each interval, the first of the sorted stretches that it meets, and how many it does."""
        first = np.searchsorted(highs, self.low - SAME)
        return first, np.maximum(np.searchsorted(lows, self.high + SAME, side="right") - first, 0)

    def matrix(self, owners: int, lows: Floats, highs: Floats | None = None) -> csr_matrix:
        """(owners, stations) who holds each of the sorted stations, or meets each stretch from `lows` to `highs`."""
        first, counts = self.spans(lows, lows if highs is None else highs)
        entries = (
            np.ones(counts.sum(), bool),
            (np.repeat(self.owner.astype(np.int32), counts), spread(first, counts).astype(np.int32)),
        )
        return csr_matrix(entries, (owners, len(lows)))

    def counts(self, owners: int, stations: Floats) -> Ints:
        """How many of the sorted stations each owner holds."""
        return np.bincount(self.owner, self.spans(stations, stations)[1], owners).astype(int)


def no_intervals() -> Intervals:
    return Intervals(np.zeros(0, int), np.zeros(0), np.zeros(0))
