"""Simulated fixes: at random places in scope, each reading is the model's signal plus its own normal error."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, groups, length
from ..points import Points, joined
from ..scene import Scene
from .links import Links, Scale, Senders
from .locator import Locator
from .places import FIX_PITCH, fix_grid, scattered, weight_of

#: The share of the fixes that must lie within the accuracy.
WITHIN = 0.9

_FIXES, _FEWEST_ON_A_LEVEL = 90_000, 18_000
_MOST_DRAWS, _FEWEST_DRAWS = 6, 2  # fixes at each place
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
        self._rng, self._check = rng, check
        self._weights = {index: weight_of(floor) for index, floor in enumerate(scene.floors) if floor.in_scope}
        self._wanted = max(_FEWEST_ON_A_LEVEL, _FIXES // len(self._weights))
        places = []
        for index in self._weights:
            check()
            count = max(self._wanted // _MOST_DRAWS, int(_PLACES_A_SQUARE_METRE * scene.floors[index].area))
            places.append(scattered(scene, index, count, rng))
        self._grid = fix_grid(scene, check)
        self._scale = Scale.of(scene, sigma, self._grid.places, FIX_PITCH**2)
        self._to_truths = Links(scene, joined(places), self._scale, check)
        self._to_grid = Links(scene, self._grid.places, self._scale, check)

    @property
    def levels(self) -> list[int]:
        """Those that have floor in scope."""
        return list(self._weights)

    def run(self, senders: Senders, draws: int | None = None) -> tuple[Fixes, ...]:
        on_level = self.of(senders)
        return tuple(on_level(level, draws) for level in self.levels)

    def of(self, senders: Senders) -> Callable[[int, int | None], Fixes]:
        """A function from a level, and the draws at each of its places or None for enough, to new fixes."""
        locator = Locator(self._grid, senders.points, self._to_grid.of(senders), self._scale, self._check)
        return partial(self._fixes, self._to_truths.of(senders), locator)

    def _fixes(self, signals: csr_matrix, locator: Locator, level: int, draws: int | None) -> Fixes:
        rows = np.flatnonzero(self._to_truths.places.level == level)
        places = self._to_truths.places[rows]
        draws = draws or max(_FEWEST_DRAWS, math.ceil(self._wanted / len(rows) - 0.01))
        tiles, tile = np.unique((places.xy - places.xy.min(axis=0)) // _TILE, axis=0, return_inverse=True)
        errors, right = np.zeros((len(rows), draws)), 0
        for members in groups(tile.ravel(), len(tiles)):
            self._check()
            readings = signals[np.repeat(rows[members], draws)]
            readings.data += self._rng.standard_normal(readings.nnz, np.float32)
            readings.data[readings.data < self._scale.threshold] = 0
            readings.eliminate_zeros()
            xy, is_right = locator.locate(places[members], readings)
            errors[members] = length(xy.reshape(-1, draws, 2) - places.xy[members, None])
            right += int(is_right.sum())
        return Fixes(level, self._weights[level], places, errors, right / errors.size)
