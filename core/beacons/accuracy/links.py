"""The model's signals in standard deviations, down to where a beacon is as good as never heard."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, Ints, slices
from ..points import Points
from ..scene import Scene

#: A beacon this many standard deviations below the threshold is heard once in 700 readings, and is left out.
_FAINTEST = 3
#: Where that reaches more square metres than these, far beacons cost much and tell nothing, so more are left out.
_VAST, _FAINTEST_IF_VAST = 8_000, 2
_LEAST_DEPTH = 10  # dB; where readings hardly spread, the few that stray would weigh too much
_PROBES = 12
_AT_ONCE = 4  # beacons; the paths of more do not fit in the processor's cache


@dataclass(frozen=True)
class Senders:
    """Beacons, each `gains` decibels stronger than usual."""

    points: Points
    gains: Floats

    def keys(self) -> list[tuple[float, ...]]:
        return list(map(tuple, np.c_[self.points.level, self.points.xy, self.points.z, self.gains].tolist()))


@dataclass(frozen=True)
class Scale:
    """Its unit is `sigma` decibels, 0 is the faintest signal that counts, and readings are heard from `threshold`."""

    sigma: float
    threshold: float

    @classmethod
    def of(cls, scene: Scene, sigma: float, places: Points, area: float) -> Scale:
        """Each of the places stands for this area."""
        probes = places[np.linspace(0, len(places) - 1, 2 * _PROBES + 1).astype(int)[1::2]]
        reached = scene.survey.signals(probes, places[::_PROBES], _FAINTEST * sigma).nnz * area
        return cls(sigma, max(_FAINTEST_IF_VAST if reached > _VAST else _FAINTEST, _LEAST_DEPTH / sigma))


class Links:
    """To fixed places. It remembers the last beacons, since a search asks about much the same ones again."""

    def __init__(self, scene: Scene, places: Points, scale: Scale, check: Callable[[], None]) -> None:
        self.places, self._survey, self._scale, self._check = places, scene.survey, scale, check
        self._known: dict[tuple[float, ...], tuple[Ints, Floats]] = {}

    def of(self, senders: Senders) -> csr_matrix:
        """(places, beacons) signals."""
        keys, sigma = senders.keys(), self._scale.sigma
        known = self._known = {key: self._known[key] for key in keys if key in self._known}
        is_new = np.array([key not in known for key in keys], bool)
        for gain in np.unique(senders.gains[is_new]):
            new = np.flatnonzero(is_new & (senders.gains == gain))
            for batch in np.array_split(new, range(_AT_ONCE, len(new), _AT_ONCE)):
                self._check()
                signals = self._survey.signals(senders.points[batch], self.places, gain + self._scale.threshold * sigma)
                values = (signals.data - 1) / np.float32(sigma)
                links = zip(slices(signals.indices, signals.indptr), slices(values, signals.indptr))
                known.update(zip([keys[index] for index in batch], links))
        if not keys:
            return csr_matrix((len(self.places), 0), dtype=np.float32)
        places, values = map(np.concatenate, zip(*(known[key] for key in keys)))
        starts = np.cumsum([0, *(len(known[key][0]) for key in keys)])
        self._check()
        return csr_matrix((values, places, starts), (len(keys), len(self.places))).T.tocsr()
