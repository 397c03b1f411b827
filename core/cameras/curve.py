"""What a design covers for less: its cameras taken away one by one, on the true geometry."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

import shapely
from shapely import Geometry

from ..covering.areas import covered_by_at_least
from ..optimize.tally import trim
from ..shapes import GRID, polygonal
from .bands import watches_door
from .result import Design


def cost_curve(design: Design, check: Callable[[], None]) -> list[tuple[float, float]]:
    """The cost and the coverage as the new cameras are added: those at doors first, and then the most for the money."""
    request, total = design.scene.request, design.scene.weight
    costs = [(camera.cost or 0) + request.install_cost for camera in design.cameras]
    bought = [index for index, camera in enumerate(design.cameras) if camera.stage and not camera.is_standing]
    if not total or not all(costs[index] for index in bought):
        return []
    shares = _Shares(design, check)
    points = [(design.cost, design.coverage)]

    def remove(index: int) -> None:
        points.append((max(points[-1][0] - costs[index], 0), max(points[-1][1] - shares.loss(index) / total, 0)))
        shares.remove(index)

    at_doors = [index for index in bought if watches_door(design, index)]
    for group in ([index for index in bought if index not in at_doors], at_doors):
        trim(group, lambda index: shares.loss(index) / costs[index], remove, 0, 0, check)
    return points[::-1]


class _Shares:
    """What each camera covers of each patch, and with which others it shares that."""

    def __init__(self, design: Design, check: Callable[[], None]) -> None:
        self._k, self._check = design.scene.request.k, check
        self._parts: dict[int, list[tuple[float, Geometry, dict[int, Geometry]]]] = defaultdict(list)
        self._losses: dict[int, float] = {}
        for stage in design.scene.stages:
            views = {index: view for index, view in enumerate(design.views) if view and view.vista is stage.vista}
            indices = list(views)
            for patch in stage.patches if views else ():
                areas = [_common(view.covers(patch.z, patch.density), patch.polygon) for view in views.values()]
                tree = shapely.STRtree(areas)
                for index, area in zip(indices, areas):
                    check()
                    others = {
                        indices[one]: areas[one] for one in tree.query(area, "intersects") if indices[one] != index
                    }
                    self._parts[index].append((patch.weight, area, others))

    def loss(self, index: int) -> float:
        """The weight of the floor that has just enough cameras with this one."""
        if index not in self._losses:
            self._losses[index] = 0.0
            for weight, area, others in self._parts[index]:
                layers = covered_by_at_least(list(others.values()), self._k, self._check)
                areas = [area.area, *(_common(area, layer).area for layer in layers), *[0.0] * self._k]
                self._losses[index] += weight * max(areas[self._k - 1] - areas[self._k], 0)
        return self._losses[index]

    def remove(self, index: int) -> None:
        for other in {other for _, _, others in self._parts.pop(index, ()) for other in others}:
            self._losses.pop(other, None)
            for _, _, others in self._parts[other]:
                others.pop(index, None)


def _common(first: Geometry, second: Geometry) -> Geometry:
    return polygonal(shapely.intersection(first, second, grid_size=GRID))
