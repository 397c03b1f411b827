"""A quick estimate of the share of fixes that miss the accuracy. It only steers the search; simulation judges it.

Two places are confused as far as their signals are alike. Each beacon gives each place a tone: its signal, on a scale
where one unit is as easy to tell at any strength. With D the sum over all beacons of the squared differences in tone,
a fix from one place falls on another in proportion to exp(-κ D). D is a sum, so moving a beacon changes it only nearby.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse import csr_matrix, vstack
from scipy.special import ndtr

from ...arrays import Floats, Ints, slices
from ...optimize.stop import Stop
from ..scene import Scene
from .matrices import signal_matrix
from .request import DesignRequest
from .witnesses import find_witnesses

#: It is 1/2 for neighbours among smooth signals, and 1/8 for a lone look-alike further off.
_KAPPA = 0.35
_FAINTEST = 1.5  # standard deviations below the threshold; a weaker signal tells next to nothing
_FURTHEST, _FURTHEST_IN_ACCURACIES = 60, 15  # metres; nor does a beacon that is further away than both
_NEGLIGIBLE = 7  # κ D


class Confusion:
    """`misses` is the estimate for each witness, and `shares` for each level."""

    def __init__(self, scene: Scene, request: DesignRequest, stop: Stop) -> None:
        radio, mounts = request.radio, scene.survey.mounts
        furthest = max(_FURTHEST, _FURTHEST_IN_ACCURACIES * request.accuracy)
        depth = min(
            _FAINTEST * request.sigma, radio.threshold - radio.rssi_1m + 10 * radio.exponent * math.log10(furthest)
        )
        self.witnesses = own = find_witnesses(scene, request.accuracy, depth, stop)
        senders, gains = scene.senders()
        tones = [signal_matrix(scene, mounts, own.places, depth, stop)]
        tones += [
            signal_matrix(scene, senders[gains == one], own.places, depth + one, stop) for one in np.unique(gains)
        ]
        matrix = vstack(tones, "csr")
        matrix.data = _tones(matrix.data - 1, depth, request.sigma)
        self._places_of, self._tones_of = slices(matrix.indices, matrix.indptr), slices(matrix.data, matrix.indptr)
        #: (witnesses, mounts) tones.
        self.heard = matrix[: len(mounts), : own.count].T.tocsr()
        self._tone = np.zeros(len(own.places) + 1, np.float32)
        self._row = np.zeros(len(own.places) + 1, np.intp)
        self._apart = np.zeros(own.others.shape, np.float32)
        self.misses = self._misses(np.arange(own.count), self._apart)
        self.shares = np.bincount(own.levels, own.stakes * self.misses, len(scene.floors))
        for existing in range(len(mounts), matrix.shape[0]):
            stop.check_cancel()
            self.change(existing, 1)

    def change(self, mount: int, sign: int) -> None:
        rows, added = self._added(mount)
        self._apart[rows] = apart = self._apart[rows] + sign * added
        misses = self._misses(rows, apart)
        self.shares += self._by_level(rows, misses - self.misses[rows])
        self.misses[rows] = misses

    def loss(self, mount: int) -> Floats:
        """What each level's share grows by without this chosen mount."""
        rows, added = self._added(mount)
        return self._by_level(rows, self._misses(rows, self._apart[rows] - added) - self.misses[rows])

    def gains(self, mounts: Ints, prices: Floats) -> Floats:
        """What each would take off the levels' shares, at these prices."""
        own, places = self.witnesses, [self._places_of[mount] for mount in mounts.tolist()]
        reached = np.concatenate(places)
        self._row[reached] = order = np.arange(1, len(reached) + 1)
        distinct = reached[self._row[reached] == order]
        # Row 0 stands for the places that none of them reaches.
        self._row[distinct] = np.arange(1, len(distinct) + 1)
        tones = np.zeros((len(distinct) + 1, len(mounts)), np.float32)
        columns = np.repeat(np.arange(len(mounts)), [len(one) for one in places])
        tones[self._row[reached], columns] = np.concatenate([self._tones_of[mount] for mount in mounts.tolist()])

        rows = distinct[distinct < own.count]
        rows = rows[prices[own.levels[rows]] > 0]
        apart = self._apart[rows]
        is_alike = (apart < _NEGLIGIBLE) & (own.areas[rows] > 0)
        pairs, sizes = np.flatnonzero(is_alike), is_alike.sum(axis=1)
        here, there = tones[self._row[rows]], self._row[own.others[rows].ravel()[pairs]]
        self._row[distinct] = 0
        left = np.repeat(here, sizes, axis=0)
        left -= tones.take(there, axis=0)
        np.exp(np.negative(np.square(left, out=left), out=left), out=left)

        now = np.exp(-apart.ravel()[pairs])
        layout = np.arange(len(pairs), dtype=np.int32), np.r_[0, sizes.cumsum()].astype(np.int32)
        far, every = (
            csr_matrix((now * areas[rows].ravel()[pairs], *layout), (len(rows), len(pairs)))
            for areas in (own.far_areas, own.areas)
        )
        ones = np.ones(len(pairs), np.float32)
        fall = ((far @ ones) / (every @ ones))[:, None] - (far @ left) / (every @ left)
        return (own.stakes[rows] * prices[own.levels[rows]]) @ (fall * (here > 0))

    def _added(self, mount: int) -> tuple[Ints, Floats]:
        """The witnesses that hear it, and what it adds to κ D between each and its others."""
        places = self._places_of[mount]
        self._tone[places] = self._tones_of[mount]
        rows = places[places < self.witnesses.count]
        added = self._tone.take(self.witnesses.others[rows])
        added -= self._tone[rows, None]
        self._tone[places] = 0
        return rows, np.square(added, out=added)

    def _misses(self, rows: Ints, apart: Floats) -> Floats:
        # Beyond this limit the numbers grow too small for the processor's quick arithmetic.
        alike = np.exp(-np.minimum(apart, 50))
        far, every = (
            np.einsum("ij,ij->i", alike, own[rows]) for own in (self.witnesses.far_areas, self.witnesses.areas)
        )
        return (far / every).astype(float)

    def _by_level(self, rows: Ints, misses: Floats) -> Floats:
        return np.bincount(self.witnesses.levels[rows], self.witnesses.stakes[rows] * misses, len(self.shares))


def _tones(spare: Floats, depth: float, sigma: float) -> Floats:
    """√κ times the integral of the root of a censored reading's Fisher information. `depth` is the threshold."""
    decibels = np.linspace(0, max(float(spare.max(initial=0)), 1), 400)
    below = ((depth - decibels) / sigma).clip(-8, 8)
    density = np.exp(-(below**2) / 2) / math.sqrt(2 * math.pi)
    slopes = np.sqrt(ndtr(-below) + below * density + density**2 / ndtr(below)) / sigma
    tones = np.r_[0, np.cumsum((slopes[1:] + slopes[:-1]) / 2 * np.diff(decibels))]
    return np.interp(spare, decibels, math.sqrt(_KAPPA) * tones).astype(np.float32)
