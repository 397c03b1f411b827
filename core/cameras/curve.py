"""What a design covers for less: its cameras taken away one by one, on the true geometry."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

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
    present = {stage: list(design.views_of(stage)) for stage in design.scene.stages}
    points, losses = [(design.cost, design.coverage)], {}

    def loss_for_cost(index: int) -> float:
        stage, view, losses[index] = design.cameras[index].stage, design.views[index], 0.0
        for patch in stage.patches if stage and view else ():
            own = polygonal(shapely.intersection(view.covers(patch.z, patch.density), patch.polygon, grid_size=GRID))  # type: ignore[union-attr]
            others = np.array([one.covers(patch.z, patch.density) for one in present[stage] if one is not view], object)  # type: ignore[index]
            shared = shapely.intersection(others[shapely.intersects(others, own)], own, grid_size=GRID)
            layers = [own, *covered_by_at_least([polygonal(one) for one in shared], request.k, check)]
            areas = [*(layer.area for layer in layers), *[0.0] * request.k]
            losses[index] += patch.weight * max(areas[request.k - 1] - areas[request.k], 0)
        return losses[index] / costs[index]

    def remove(index: int) -> None:
        present[design.cameras[index].stage].remove(design.views[index])  # type: ignore[arg-type, index]
        points.append((max(points[-1][0] - costs[index], 0), max(points[-1][1] - losses[index] / total, 0)))

    at_doors = [index for index in bought if watches_door(design, index)]
    for group in ([index for index in bought if index not in at_doors], at_doors):
        trim(group, loss_for_cost, remove, 0, 0, check)
    return points[::-1]
