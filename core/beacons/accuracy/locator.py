"""The most likely place for what a receiver heard and did not hear.

With readings s and the model's signals z in standard deviations, and the threshold t, the log-likelihood of a place is

    Σ over all beacons of u(z)  +  Σ over those heard of (s z - z²/2 - u(z)),    u(z) = log Φ(t - z)

less what is the same everywhere. For many readings and places that is one matrix product. It is taken first for the
middles of the grid's blocks, and then for all places in the blocks that come near the best.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree
from scipy.special import log_ndtr

from ...arrays import Bools, Floats, Ints
from ..points import Points
from .links import Scale
from .places import FixGrid

#: Standard deviations. No fix falls where the strongest reading would be further above the model.
_MOST_EXCESS = 4
#: Of log-likelihood, at a spread of `_USUAL_SIGMA`: how much better a block's best place may be than its middle.
_BLOCK_SLACK, _USUAL_SIGMA = 5, 5
_AT_ONCE = 1_000_000
_STEPS = 512  # of u in one standard deviation


class Locator:
    """signals: (the grid's places, beacons) on this scale."""

    def __init__(
        self, grid: FixGrid, beacons: Points, signals: csr_matrix, scale: Scale, check: Callable[[], None]
    ) -> None:
        self._grid, self._beacons, self._signals, self._check = grid, beacons, signals, check
        self._slack = _BLOCK_SLACK * max(1, _USUAL_SIGMA / scale.sigma) ** 2
        steps = (np.arange(int(signals.data.max(initial=0) * _STEPS) + 1) + 0.5) / _STEPS
        self._silences = (log_ndtr(scale.threshold - steps) - log_ndtr(scale.threshold)).astype(np.float32)
        self._of_blocks = signals[grid.middles].T.tocsr()

    def locate(self, around: Points, readings: csr_matrix) -> tuple[Floats, Bools]:
        """For each row of readings, the (n, 2) fix on their level, and whether no other level is more likely.

        They were taken `around` these places. That only spares work: the blocks there are tried in any case.
        """
        grid, level, count = self._grid, int(around.level[0]), readings.shape[0]
        fixes, is_right = np.zeros(count, int), np.full(count, grid.places.level[0] == grid.places.level[-1])
        hears = np.flatnonzero(readings.getnnz(axis=1))
        if len(hears) < count:
            fixes[:] = self._quietest[level]
        if len(hears):
            heard, columns = np.unique(readings.indices, return_inverse=True)
            values = csr_matrix((readings.data, columns, readings.indptr), (count, len(heard))).toarray()[hears]
            nearby = grid.blocks_at(around)
            blocks = np.union1d(self._plausible(heard, values), nearby)
            is_close = np.zeros(len(blocks), bool)
            for _, scores, own in self._scores(heard, values, grid.middles[blocks], level):
                is_close |= (scores >= scores[:, own].max(axis=1, keepdims=True) - self._slack).any(axis=0)
            places = grid.places_in(np.union1d(blocks[is_close], nearby))
            for rows, scores, own in self._scores(heard, values, places, level):
                best = own.start + scores[:, own].argmax(axis=1)
                fixes[hears[rows]] = places[best]
                is_right[hears[rows]] = scores[np.arange(len(best)), best] >= scores.max(axis=1)
        return grid.places.xy[fixes], is_right

    def _plausible(self, heard: Ints, values: Floats) -> Ints:
        """The blocks where the strongest reading of some row could have been taken, some of them twice."""
        least = np.full(len(heard), np.inf)
        np.minimum.at(least, values.argmax(axis=1), values.max(axis=1))
        rows = self._of_blocks[heard[np.isfinite(least)]]
        return rows.indices[rows.data > np.repeat(least[np.isfinite(least)], np.diff(rows.indptr)) - _MOST_EXCESS]

    def _scores(self, heard: Ints, values: Floats, places: Ints, level: int) -> Iterator[tuple[slice, Floats, slice]]:
        """Some rows at a time, their log-likelihoods at these places, and which of those are on the level."""
        signals = self._signals[places]
        z = signals[:, heard].toarray()
        terms = np.c_[z, -z * z / 2 - self._silence_of(z), self._silence(signals)]
        factors = np.c_[values, values > 0, np.ones(len(values), np.float32)]
        own = slice(*np.searchsorted(self._grid.places.level[places], [level, level + 1]))
        size = max(1, _AT_ONCE // len(places))
        for rows in (slice(start, start + size) for start in range(0, len(values), size)):
            self._check()
            yield rows, factors[rows] @ terms.T, own

    def _silence_of(self, z: Floats) -> Floats:
        return self._silences.take((z * _STEPS).astype(np.int32))

    def _silence(self, signals: csr_matrix) -> Floats:
        """For each of these places, the log-likelihood of hearing nothing."""
        silences = csr_matrix((self._silence_of(signals.data), signals.indices, signals.indptr), signals.shape)
        return silences @ np.ones(signals.shape[1], np.float32)

    @cached_property
    def _quietest(self) -> dict[int, int]:
        """For each level, the fix of a receiver that hears nothing. Of silent places, the furthest from a beacon."""
        places, tree, found = self._grid.places, cKDTree(np.c_[self._beacons.xy, self._beacons.z]), {}
        for level in np.unique(places.level).tolist():
            self._check()
            first, last = np.searchsorted(places.level, [level, level + 1])
            silence = self._silence(self._signals[first:last])
            own = first + np.flatnonzero(silence == silence.max())
            found[level] = int(own[tree.query(np.c_[places.xy[own], places.z[own]])[0].argmax()])
        return found
