"""The accuracy that is claimed for a layout."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...optimize.stop import Stop
from ..points import Points
from ..scene import Scene
from .links import Senders
from .simulation import WITHIN, Fixes, Simulation

_FIXES_A_PLACE = 150  # on the error map; fewer would show mostly chance
_PLACES_AT_ONCE = 10_000


@dataclass(frozen=True)
class Accuracy:
    """Of the levels that have floor in scope. `median` and `p90` are metres, over all of them together."""

    levels: tuple[Fixes, ...]

    @property
    def median(self) -> float:
        return self._quantile(0.5)

    @property
    def p90(self) -> float:
        return self._quantile(WITHIN)

    @property
    def worst_p90(self) -> float:
        return max(fixes.p90 for fixes in self.levels)

    @property
    def level_right(self) -> float:
        return float(np.average([one.level_right for one in self.levels], weights=[one.weight for one in self.levels]))

    def p90_near(self, places: Points, check: Callable[[], None]) -> Floats:
        """For each place, that of the nearest fixes on its level. It is not a number where the level has none."""
        found = np.full(len(places), np.nan)
        for fixes in self.levels:
            own, count = np.flatnonzero(places.level == fixes.level), math.ceil(_FIXES_A_PLACE / fixes.errors.shape[1])
            for batch in np.array_split(own, len(own) // _PLACES_AT_ONCE + 1) if len(own) else ():
                check()
                nearest = fixes.places.flat_tree.query(places[batch].flat, count)[1]
                found[batch] = np.quantile(fixes.errors[nearest].reshape(len(batch), -1), WITHIN, axis=1)
        return found

    def _quantile(self, share: float) -> float:
        errors = np.concatenate([one.errors.ravel() for one in self.levels])
        weights = np.concatenate([np.full(one.errors.size, one.weight / one.errors.size) for one in self.levels])
        order = np.argsort(errors)
        found = errors[order[np.searchsorted(weights[order].cumsum(), share * weights.sum())]]
        return float(np.quantile(errors, share) if len(self.levels) == 1 else found)


def measure_accuracy(scene: Scene, stop: Stop) -> Accuracy | None:
    """Of the existing beacons, on fixes from a stream that no SEED gives a search."""
    if scene.request.sigma is None:
        return None
    points, gains = scene.senders()
    # The same beacons get the same readings, in whatever order a layer holds them.
    order = np.lexsort((*np.c_[points.xy, points.z].round(3).T, points.level))
    simulation = Simulation(scene, scene.request.sigma, np.random.default_rng([0, 2]), stop.check_cancel)
    return Accuracy(simulation.run(Senders(points[order], gains[order])))
