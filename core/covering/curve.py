"""Coverage against the number of devices."""

from __future__ import annotations

import heapq

import numpy as np
import shapely
from shapely import Geometry

from ..optimize.stop import Stop
from ..shapes import GRID, polygonal
from .answer import SiteAnswer
from .placement import Placement


def coverage_curve(placement: Placement, k: int, stop: Stop) -> list[float]:
    """The true coverage with 0, 1, 2, ... of the plan's new devices, the most useful first.

    A plan made for a smaller budget may do better than the start of this one.
    """
    total = sum(answer.site.weight for answer in placement.sites)
    stacks = [_Stack(answer, k) for answer in placement.sites]
    covered = sum(stack.weight(stack.layers[-1]) for stack in stacks)
    heap = [
        (-np.inf, site, index)
        for site, answer in enumerate(placement.sites)
        for index, device in enumerate(answer.devices)
        if device.existing is None
    ]
    curve = [covered / total]
    while heap:
        stop.check_cancel()
        _, site, index = heapq.heappop(heap)
        stack, area = stacks[site], placement.sites[site].areas[index]
        gains = stack.gains(area)
        # Places that then need the fewest more count most.
        worth = float(gains @ (2 * np.arange(k) + 1))
        if heap and -worth > heap[0][0] + 1e-9:
            heapq.heappush(heap, (-worth, site, index))
            continue
        stack.add(area)
        covered += gains[-1]
        curve.append(covered / total)
    return [min(float(share), placement.coverage) for share in curve[:-1]] + [placement.coverage]


class _Stack:
    """One site's floor in at least 0, 1, ... k areas."""

    def __init__(self, answer: SiteAnswer, k: int) -> None:
        self._site, self.layers = answer.site, [answer.site.space.floor, *[shapely.MultiPolygon()] * k]
        for device, area in zip(answer.devices, answer.areas):
            if device.existing is not None:
                self.add(area)

    def weight(self, shape: Geometry) -> float:
        return float(self._site.weights(np.array([shape], object))[0])

    def gains(self, area: Geometry) -> np.ndarray:
        return np.array(
            [self.weight(polygonal(shapely.difference(new, old, grid_size=GRID))) for new, old in self._raised(area)]
        )

    def add(self, area: Geometry) -> None:
        self.layers[1:] = [polygonal(shapely.union(new, old, grid_size=GRID)) for new, old in self._raised(area)]

    def _raised(self, area: Geometry) -> list[tuple[Geometry, Geometry]]:
        lifted = [area, *(polygonal(shapely.intersection(area, layer, grid_size=GRID)) for layer in self.layers[1:-1])]
        return list(zip(lifted, self.layers[1:]))
