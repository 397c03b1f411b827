"""The model's signals in standard deviations, down to where a beacon is as good as never heard."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, slices
from ..points import Points
from ..scene import Scene

#: A beacon this many standard deviations below the threshold is heard once in 700 readings, and is left out.
_FAINTEST = 3
_LEAST_DEPTH = 10  # dB; where readings hardly spread, the few that stray would weigh too much
_AT_ONCE = 4  # beacons; the paths of more do not fit in the processor's cache

#: The places that one beacon reaches, and how many standard deviations above the faintest signal it is at each.
Link = tuple[Ints, Floats]


@dataclass(frozen=True)
class Senders:
    """Beacons, each `gains` decibels stronger than usual."""

    points: Points
    gains: Floats

    def __len__(self) -> int:
        return len(self.gains)

    def keys(self) -> list[tuple[float, ...]]:
        return list(map(tuple, np.c_[self.points.level, self.points.xy, self.points.z, self.gains].tolist()))


def threshold_of(sigma: float) -> float:
    """The weakest reading that is heard, on the scale of a Link."""
    return max(_FAINTEST, _LEAST_DEPTH / sigma)


class Links:
    """To fixed places. It remembers the last beacons, since a search asks about much the same ones again."""

    def __init__(self, scene: Scene, places: Points, sigma: float, check: Callable[[], None]) -> None:
        self.places, self._survey, self._sigma, self._check = places, scene.survey, sigma, check
        self._known: dict[tuple[float, ...], Link] = {}

    def of(self, senders: Senders) -> list[Link]:
        keys, depth = senders.keys(), threshold_of(self._sigma) * self._sigma
        known = self._known = {key: self._known[key] for key in keys if key in self._known}
        is_new = np.array([key not in known for key in keys], bool)
        for gain in np.unique(senders.gains[is_new]):
            new = np.flatnonzero(is_new & (senders.gains == gain))
            for batch in np.array_split(new, range(_AT_ONCE, len(new), _AT_ONCE)):
                self._check()
                signals = self._survey.signals(senders.points[batch], self.places, gain + depth)
                values = (signals.data - 1) / np.float32(self._sigma)
                links = zip(slices(signals.indices, signals.indptr), slices(values, signals.indptr))
                known.update(zip([keys[index] for index in batch], links))
        return [known[key] for key in keys]
