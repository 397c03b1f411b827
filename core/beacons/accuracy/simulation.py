"""Simulated fixes: at random places in scope, each reading is the model's signal plus its own normal error."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, groups, length
from ..points import Points, joined
from ..scene import Scene
from .links import Link, Links, Senders, threshold_of
from .locator import Locator
from .places import fix_grid, scattered, weight_of

#: The share of the fixes that must lie within the accuracy.
WITHIN = 0.9

_FIXES, _FEWEST_ON_A_LEVEL = 90_000, 18_000
DRAWS = 6  # fixes at each place
_PLACES_A_SQUARE_METRE = 1.5  # for the error map
_TILE = 8  # metres; the fixes in one are found together


@dataclass(frozen=True)
class Fixes:
    """On the level of this index. errors: (places, draws) metres in plan. `weight` is that of its floor in scope."""

    level: int
    weight: float
    places: Points
    errors: Floats
    level_right: float

    @property
    def median(self) -> float:
        return float(np.median(self.errors))

    @property
    def p90(self) -> float:
        return float(np.quantile(self.errors, WITHIN))

    def share_beyond(self, metres: float) -> tuple[float, float]:
        """With its standard error."""
        shares = (self.errors > metres).mean(axis=1)
        return float(shares.mean()), float(shares.std() / math.sqrt(len(shares)))


class Simulation:
    """The same places for every layout, with new readings each time."""

    def __init__(self, scene: Scene, sigma: float, rng: np.random.Generator, check: Callable[[], None]) -> None:
        self._rng, self._check, self._threshold = rng, check, threshold_of(sigma)
        self._weights = {index: weight_of(floor) for index, floor in enumerate(scene.floors) if floor.in_scope}
        fewest = max(_FEWEST_ON_A_LEVEL, _FIXES // len(self._weights)) // DRAWS
        places = []
        for index in self._weights:
            check()
            places.append(
                scattered(scene, index, max(fewest, int(_PLACES_A_SQUARE_METRE * scene.floors[index].area)), rng)
            )
        self._truths = Links(scene, joined(places), sigma, check)
        self._grid = Links(scene, fix_grid(scene, check), sigma, check)

    @property
    def levels(self) -> list[int]:
        """Those that have floor in scope."""
        return list(self._weights)

    def run(self, senders: Senders, draws: int = DRAWS) -> tuple[Fixes, ...]:
        on_level = self.of(senders)
        return tuple(on_level(level, draws) for level in self.levels)

    def of(self, senders: Senders) -> Callable[[int, int], Fixes]:
        """A function from a level, and the draws at each of its places, to new fixes."""
        locator = Locator(self._grid.places, senders.points, self._grid.of(senders), self._threshold, self._check)
        return partial(self._fixes, _by_place(self._truths.of(senders), len(self._truths.places)), locator)

    def _fixes(self, signals: csr_matrix, locator: Locator, level: int, draws: int) -> Fixes:
        rows = np.flatnonzero(self._truths.places.level == level)
        places = self._truths.places[rows]
        tiles, tile = np.unique((places.xy - places.xy.min(axis=0)) // _TILE, axis=0, return_inverse=True)
        errors, right = np.zeros((len(rows), draws)), 0
        for members in groups(tile.ravel(), len(tiles)):
            self._check()
            readings = signals[np.repeat(rows[members], draws)]
            readings.data += self._rng.standard_normal(readings.nnz, np.float32)
            readings.data[readings.data < self._threshold] = 0
            readings.eliminate_zeros()
            xy, is_right = locator.locate(level, readings)
            errors[members] = length(xy.reshape(-1, draws, 2) - places.xy[members, None])
            right += int(is_right.sum())
        return Fixes(level, self._weights[level], places, errors, right / errors.size)


def _by_place(links: Sequence[Link], count: int) -> csr_matrix:
    """(places, beacons)"""
    if not links:
        return csr_matrix((count, 0), dtype=np.float32)
    places, values = map(np.concatenate, zip(*links))
    starts = np.cumsum([0, *(len(own) for own, _ in links)])
    return csr_matrix((values, places, starts), (len(links), count)).T.tocsr()
