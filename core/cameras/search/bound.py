"""A proven bound on the cost of covering as much as a design does, whatever cameras hang where."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...optimize.knapsacks import best_filling, least_cost
from ..audit import Shortfall
from ..request import Request


@dataclass(frozen=True)
class Bound:
    """No design of the `compared` cameras costs less; if that is None, no design at all does.

    It `is_settled` if no camera was found that would lower it.
    """

    cost: float
    compared: int | None = None
    is_settled: bool = True


@dataclass(frozen=True)
class Need:
    """What a vista's `existing` cameras leave. `has_face` is whether a new one must face a door there."""

    left: Shortfall
    existing: int
    has_face: bool


def bound_anywhere(needs: Sequence[Need], slack: float, request: Request) -> Bound:
    """Each vista that is not left out whole takes cameras of its own, and no camera covers more than a disc."""
    costs = np.array([model.cost for model in request.catalogue], float) + request.install_cost
    weights = np.array([need.left.weight for need in needs])
    counts = np.array(
        [1 if need.has_face else max(request.k - need.existing, 1) * bool(need.left.pieces) for need in needs]
    )
    is_optional = (weights <= slack) & ~np.array([need.has_face for need in needs])
    by_vistas = (counts.sum() - best_filling(counts[is_optional], weights[is_optional], slack)) * costs.min()
    kinds = {(patch.density, patch.weight) for need in needs for patch, _ in need.left.pieces}
    discs = (
        math.pi * model.lens(model.fov_min).reach(density) ** 2 * weight / cost
        for density, weight in kinds
        for model, cost in zip(request.catalogue, costs)
    )
    return Bound(least_cost(max(by_vistas, (weights.sum() - slack) / max(discs, default=math.inf)), costs))
