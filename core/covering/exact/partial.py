"""Devices under a budget or for a target.

The floor is cut into small facets. The search counts a facet by its centroid, which is right on average. The bound
counts it once a device may touch it, and the result is measured on true areas.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csr_matrix

from ...arrays import Floats, Ints, length
from ...geometry.triangulation import refine
from ...optimize.cover import side_by_side, solve
from ...optimize.problem import CoverProblem, CoverResult
from ...optimize.solver import Solver
from ...optimize.stop import Stop
from ..answer import Answer
from ..areas import HAIRLINE, uncovered
from ..request import Request
from .gallery import Gallery
from .optics import Poses
from .schedule import Whole

_ENTRIES_A_SECOND, _MOST_ENTRIES = 100_000, 8_000_000
_MOST_FACETS = 60_000
_TRIES = 4


@dataclass(frozen=True)
class _Sheet:
    """One space's facets by its candidates, of which the first `start` are its full cover."""

    candidates: Poses
    start: int
    weights: Floats
    likely: csr_matrix
    demands: Ints
    hopeful: csr_matrix
    hopeful_demands: Ints


def partial_answer(galleries: Sequence[Gallery], request: Request, stop: Stop, solver: Solver) -> Answer:
    side = _facet_side(galleries, stop.seconds)
    sheets = [_sheet(gallery, side) for gallery in galleries]
    firsts = np.cumsum([0, *(len(sheet.candidates) for sheet in sheets)])
    start = np.concatenate([first + np.arange(sheet.start) for sheet, first in zip(sheets, firsts)])
    weights, total = (
        np.concatenate([sheet.weights for sheet in sheets]),
        sum(one.ground.site.weight for one in galleries),
    )

    def solved(is_hopeful: bool, budget: int | None, target: float, share: float) -> CoverResult:
        matrix = side_by_side([sheet.hopeful if is_hopeful else sheet.likely for sheet in sheets])
        demands = np.concatenate([sheet.hopeful_demands if is_hopeful else sheet.demands for sheet in sheets])
        return solve(
            CoverProblem(matrix, demands, weights, 1, (), budget, target, None, start), stop.afresh(share), solver
        )

    def poses_of(chosen: Ints) -> list[Poses]:
        return [
            sheet.candidates[chosen[(chosen >= first) & (chosen < first + len(sheet.candidates))] - first]
            for sheet, first in zip(sheets, firsts)
        ]

    def measured(chosen: Ints) -> float:
        return 1 - sum(_missing(gallery, poses) for gallery, poses in zip(galleries, poses_of(chosen))) / total

    budget = math.inf if request.budget is None else request.budget
    tried = [(start, measured(start))] if len(start) <= budget else []
    aim = request.target
    for attempt in range(_TRIES):
        result = solved(False, request.budget, aim, Whole.PARTIAL_CHOICE)
        tried.append((result.chosen, measured(result.chosen)))
        if tried[-1][1] >= request.target or aim == 1 or result.share < aim - 1e-9:
            break
        # The centroids promised more than the true areas hold.
        aim = min(1, result.share + (request.target - tried[-1][1]) * (attempt + 1) + 1e-6)
    chosen, share = min(tried, key=lambda one: (-round(min(one[1], request.target), 9), len(one[0]), -one[1]))

    answers = tuple(gallery.ground.answer(poses) for gallery, poses in zip(galleries, poses_of(chosen)))
    if request.budget is not None and (request.target == 1 or share < request.target):
        return Answer(answers, None, max(share, solved(True, request.budget, 1, Whole.PARTIAL_BOUND).share_bound))
    target = min(request.target, share) - 1e-9
    bound = round(solved(True, None, target, Whole.PARTIAL_BOUND).lower_bound) if target > 0 else 0
    return Answer(answers, min(bound, len(chosen)), None if request.budget is None else 1.0)


def _missing(gallery: Gallery, poses: Poses) -> float:
    ground = gallery.ground
    pieces = uncovered(ground.site.needed, ground.existing + ground.areas(poses), ground.request.k, ground.check)
    return float(ground.site.weights(np.array(pieces, object)).sum())


def _facet_side(galleries: Sequence[Gallery], seconds: float) -> float:
    """As fine as the time allows, going by the share of its witnesses that a candidate covers."""
    areas = np.array([gallery.ground.site.space.floor.area for gallery in galleries])
    seen = areas @ [gallery.table.matrix.nnz / max(len(gallery.table.demands), 1) for gallery in galleries]
    facet_area = max(
        seen / min(_MOST_ENTRIES, _ENTRIES_A_SECOND * max(seconds, 2)),
        areas.sum() / min(_MOST_FACETS, 1000 * max(seconds, 2)),
    )
    return math.sqrt(4.5 * max(facet_area, areas.sum() / (2000 + 150 * len(galleries))))


def _sheet(gallery: Gallery, side: float) -> _Sheet:
    ground, k = gallery.ground, gallery.ground.request.k
    # No small facet straddles two of the base mesh, so sight can be found on that.
    mesh = refine(ground.mesh, min(side, ground.request.sensor.range), ground.check)
    optics, best = ground.optics, set(gallery.table.keys(gallery.best))
    others = np.array([key not in best for key in gallery.table.keys(gallery.table.candidates)], bool)
    candidates = gallery.best + gallery.table.candidates[others]
    places = Poses(mesh.centroids, mesh.origins, np.zeros(len(mesh)))
    radii = length(mesh.corners - mesh.centroids[:, None]).max(axis=1) + HAIRLINE
    held = sum(shapely.intersects_xy(area, *mesh.centroids.T).astype(int) for area in ground.existing)
    touched = sum(shapely.intersects(area, mesh.polygons).astype(int) for area in ground.existing)
    return _Sheet(
        candidates,
        len(gallery.best),
        ground.site.weights(mesh.polygons),
        optics.covers(candidates, places),
        np.maximum(np.full(len(mesh), k) - held, 0),
        optics.covers(candidates, places, radii),
        np.maximum(np.full(len(mesh), k) - touched, 0),
    )
