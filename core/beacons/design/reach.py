"""How much of the scope hears too few beacons, on a sample of it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix, hstack

from ...arrays import Floats, Ints, slices
from ...optimize.stop import Stop
from ..hearing import Hearing
from ..points import Points
from ..rows import holder_matrix
from ..scene import Scene
from ..survey import Sample, pattern
from .matrices import mean_heard, signal_matrix

_USUAL_PLACES, _FEWEST_PLACES = 20_000, 3_000
_SPARSEST, _DENSEST = 8, 25  # places to the square metre
_USUAL_PAIRS, _PAIRS_A_POSITION = 2_500_000, 600
#: What each missing beacon after the first adds to a place's cost, so that the first of several steps pays too.
_FURTHER = 0.4


def reach_of(scene: Scene, mounts: Points, rng: np.random.Generator, stop: Stop) -> Reach:
    """Sets the survey's mounts to those of these that count somewhere in scope."""
    gain, rough = -scene.request.margin, _sample(scene, _FEWEST_PLACES, rng)
    share = mean_heard(scene, mounts, rough.places, rough.weights, gain, stop)
    affordable = max(_USUAL_PAIRS, _PAIRS_A_POSITION * len(mounts)) / max(share * len(mounts), 1)
    area = sum(floor.area for floor in scene.floors)
    wanted = float(np.clip(_USUAL_PLACES, _SPARSEST * area, _DENSEST * area))
    sample = _sample(scene, max(_FEWEST_PLACES, min(wanted, affordable)), rng)
    matrix = pattern(signal_matrix(scene, mounts, sample.places, gain, stop))
    is_useful = matrix.getnnz(axis=1) > 0
    scene.survey.mounts = mounts[is_useful]
    return Reach(scene, sample, matrix[is_useful], stop)


def _sample(scene: Scene, count: float, rng: np.random.Generator) -> Sample:
    """About so many places in scope, whose weights add up to 1."""
    sample = scene.survey.fresh(int(count), rng, in_scope_only=True)
    return replace(sample, weights=sample.weights / sample.weights.sum())


class Reach:
    """`matrix`: (mounts, places). `lacking`: the beacons that each place still needs.

    `short` is the share of the floor that lacks some, less the `hopeless` share, which too few positions reach.
    """

    def __init__(self, scene: Scene, sample: Sample, matrix: csr_matrix, stop: Stop) -> None:
        self._scene, self.weights = scene, sample.weights
        self.lacking = scene.request.k - Hearing(scene, sample, stop).counts
        is_hopeless = self.lacking > matrix.getnnz(axis=0)
        self.hopeless = float(sample.weights[is_hopeless].sum())
        self._stakes = sample.weights * ~is_hopeless
        self._set(matrix)

    def _set(self, matrix: csr_matrix) -> None:
        self.matrix, self.holders = matrix, matrix.T.tocsr()
        self._places_of = slices(matrix.indices, matrix.indptr)
        self.short = float(self._stakes[self.lacking > 0].sum())
        self._worth = self._worth_of(slice(None))

    def take_in(self, hearing: Hearing, rng: np.random.Generator, stop: Stop) -> None:
        """Adds the places that fail in a hearing of the present layout, where other positions could mend them."""
        failing = rng.permutation(hearing.failing)
        holders = holder_matrix(self._scene, hearing.sample.places[failing], stop)
        failing, weights = failing[: holders.shape[0]], hearing.sample.weights
        lacking = self._scene.request.k - hearing.counts[failing]
        self.lacking = np.r_[self.lacking, lacking]
        self._stakes = np.r_[self._stakes, weights[failing] / weights.sum() * (holders.getnnz(axis=1) >= lacking)]
        self._set(hstack([self.matrix, holders.T.tocsr()], "csr"))

    def change(self, mount: int, sign: int) -> None:
        places = self._places_of[mount]
        before = self.lacking[places]
        self.lacking[places] = before - sign
        self._worth[places] = self._worth_of(places)
        self.short -= sign * float(self._stakes[places[before == (sign > 0)]].sum())

    def loss(self, mount: int) -> float:
        """The share of the floor that falls short without this chosen mount."""
        places = self._places_of[mount]
        return float(self._stakes[places[self.lacking[places] == 0]].sum())

    def gains(self, mounts: Ints) -> Floats:
        """About the share of the floor that each would mend."""
        return np.array([self._worth.take(self._places_of[mount]).sum() for mount in mounts.tolist()])

    def needy(self) -> Floats:
        """For each place, how much it asks for a beacon."""
        return self._stakes * (self.lacking > 0)

    def _worth_of(self, places: Ints | slice) -> Floats:
        """What one more beacon there is worth."""
        lacking = self.lacking[places]
        return self._stakes[places] * np.where(lacking > 1, _FURTHER, lacking == 1)
