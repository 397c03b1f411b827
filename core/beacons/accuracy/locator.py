"""The most likely place for what a receiver heard and did not hear.

With readings s and the model's signals z in standard deviations, and the threshold t, the log-likelihood of a place is

    Σ over all beacons of u(z)  +  Σ over those heard of (s z - z²/2 - u(z)),    u(z) = log Φ(t - z)

less what is the same everywhere. For many readings and places that is one matrix product.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree
from scipy.special import log_ndtr

from ...arrays import Bools, Floats, Ints
from ..points import Points
from .links import Link

#: Standard deviations. No fix falls where the strongest reading would be further above the model.
_MOST_EXCESS = 4
_SCORES_AT_ONCE = 2_000_000


class Locator:
    """`places` are in the order of their levels, and `links` holds each of the `beacons`' signals to them."""

    def __init__(
        self, places: Points, beacons: Points, links: Sequence[Link], threshold: float, check: Callable[[], None]
    ) -> None:
        self._places, self._beacons, self._links, self._check = places, beacons, links, check
        self._silence, self._offsets = np.zeros(len(places), np.float32), []
        for own, z in links:
            check()
            silence = (log_ndtr(threshold - z) - log_ndtr(threshold)).astype(np.float32)
            self._silence[own] += silence
            self._offsets.append(-z * z / 2 - silence)
        self._column = np.full(len(places), -1, np.int32)

    def locate(self, level: int, readings: csr_matrix) -> tuple[Floats, Bools]:
        """For each row of readings, the (n, 2) fix on this level, and whether no other level is more likely.

        It is quick if the rows were taken near each other.
        """
        fixes = np.full(readings.shape[0], self._quietest[level])
        is_right = np.full(len(fixes), len(self._quietest) == 1)
        hears = np.flatnonzero(readings.getnnz(axis=1))
        if not len(hears):
            return self._places.xy[fixes], is_right
        heard, columns = np.unique(readings.indices, return_inverse=True)
        values = csr_matrix((readings.data, columns, readings.indptr), (len(fixes), len(heard))).toarray()[hears]
        near = self._plausible(heard, values)
        first, last = np.searchsorted(self._places.level[near], [level, level + 1])
        if first < last:
            terms, factors = self._terms(heard, near), np.c_[values, values > 0, np.ones(len(values), np.float32)]
            size = max(1, _SCORES_AT_ONCE // len(near))
            for start in range(0, len(hears), size):
                self._check()
                scores, rows = factors[start : start + size] @ terms, hears[start : start + size]
                best = scores.argmax(axis=1)
                is_right[rows] = is_here = (best >= first) & (best < last)
                best[~is_here] = first + scores[~is_here, first:last].argmax(axis=1)
                fixes[rows] = near[best]
        return self._places.xy[fixes], is_right

    def _plausible(self, heard: Ints, values: Floats) -> Ints:
        """The places, in order, where the strongest reading of some row could have been taken."""
        least = np.full(len(heard), np.inf)
        np.minimum.at(least, values.argmax(axis=1), values.max(axis=1))
        links = [(self._links[beacon], own) for beacon, own in zip(heard, least) if own < np.inf]
        found = np.concatenate([places[z > own - _MOST_EXCESS] for (places, z), own in links])
        # Far quicker than sorting them all.
        self._column[found] = order = np.arange(len(found))
        found = found[self._column[found] == order]
        self._column[found] = -1
        return np.sort(found)

    def _terms(self, heard: Ints, near: Ints) -> Floats:
        """(2 beacons + 1, places) what a reading, the fact of hearing it, and 1 are multiplied by."""
        # The last column takes the signals to all other places.
        terms = np.zeros((2 * len(heard) + 1, len(near) + 1), np.float32)
        self._column[near] = np.arange(len(near))
        for row, beacon in enumerate(heard):
            places, z = self._links[beacon]
            columns = self._column.take(places).astype(np.intp)
            terms[row][columns], terms[len(heard) + row][columns] = z, self._offsets[beacon]
        self._column[near] = -1
        terms[-1, :-1] = self._silence[near]
        return np.ascontiguousarray(terms[:, :-1])

    @cached_property
    def _quietest(self) -> dict[int, int]:
        """For each level, the fix of a receiver that hears nothing. Of silent places, the furthest from a beacon."""
        places, beacons, found = self._places, self._beacons, {}
        tree = cKDTree(np.c_[beacons.xy, beacons.z])
        for level, (own, _) in places.by_level.items():
            own = own[self._silence[own] == self._silence[own].max()]
            found[level] = int(own[tree.query(np.c_[places.xy[own], places.z[own]])[0].argmax()])
        return found
