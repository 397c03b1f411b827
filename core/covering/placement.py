"""Device placement by facet expansion, for a whole building."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import block_diag
from shapely import Geometry, Point

from ..arrays import Bools, Ints
from ..building.goal import BEYOND_TARGET, NOTHING_NEEDED, OUT_OF_REACH, OVER_BUDGET, SAME_SHARE, Gap
from ..building.model import Building
from ..errors import InputError
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem, CoverResult
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..shapes import GRID
from .areas import covered_by_at_least, device_areas, left_over, substantial
from .candidates import Sampling
from .facet_size import facet_sizes
from .request import Request
from .sites import Device, find_sites
from .space_model import SpaceModel, model_space

_MOST_ENTRIES = 12_000_000


@dataclass(frozen=True)
class Placement:
    """`areas` and `coverage` are measured on the true geometry. The bounds hold for the positions tried.

    A budget has a `coverage_bound` and no `lower_bound`, unless it is enough for a target below 100 %.
    """

    devices: tuple[Device, ...]
    areas: tuple[Geometry, ...]
    gaps: tuple[Gap, ...]
    coverage: float
    lower_bound: int | None
    coverage_bound: float | None

    @property
    def count(self) -> int:
        return sum(device.existing is None for device in self.devices)

    @property
    def is_optimal(self) -> bool:
        if self.lower_bound is not None:
            return self.count == self.lower_bound
        return self.coverage_bound is not None and self.coverage >= self.coverage_bound - SAME_SHARE


def place(
    building: Building,
    request: Request | None = None,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Placement:
    """The fewest devices that cover the building or its target, or the most coverage within the budget."""
    request, stop, solver = request or Request(), stop or Stop(), solver or Solver()
    models = _model_spaces(building, request, stop.share(0.4), solver, lambda share: progress(0.5 * share))
    weights = np.concatenate([model.weights for model in models])
    if not weights.any():
        raise InputError(NOTHING_NEEDED)
    demands = request.k * np.concatenate([model.needed for model in models])
    firsts = np.cumsum([0, *(model.sure.shape[1] for model in models)])
    fixed = np.concatenate([first + np.arange(model.fixed) for model, first in zip(models, firsts)])
    sure = block_diag([model.sure for model in models], format="csr")
    search = stop.share(0.5)
    answer = solve(CoverProblem(sure, demands, weights, 1, fixed, request.budget, request.target), search, solver)
    if search.remaining() < 0.02 * stop.seconds:
        solver.notes.info("The search used up its time: a longer TIME_LIMIT may give a better answer")
    progress(0.7)

    facet_ends = np.cumsum([len(model.mesh) for model in models])[:-1]
    devices, areas, gaps, missing = [], [], [], 0.0
    chosen_by_space = np.split(answer.chosen, np.searchsorted(answer.chosen, firsts[1:-1]))
    reached_target = answer.share >= request.target - 1e-9
    reason = BEYOND_TARGET if reached_target or request.budget is None else OVER_BUDGET
    for model, first, chosen, coverable in zip(models, firsts, chosen_by_space, np.split(answer.coverable, facet_ends)):
        new = _new_devices(model, chosen - first - model.fixed, request)
        own_areas = [*model.existing_areas, *device_areas(model.base, new, stop.check_cancel)]
        own_gaps = _gaps(model, own_areas, request, coverable, reason)
        devices += [*model.site.existing, *new]
        areas += own_areas
        gaps += own_gaps
        missing += model.site.weights(np.array([gap.polygon for gap in own_gaps], object)).sum()
    coverage = min(max(0.0, round(1 - float(missing / weights.sum()), 9)), 1 - 1e-9 * bool(gaps))
    if coverage < request.target - 1e-9 and request.target < 1:
        solver.notes.warn(f"TARGET was not reached: the devices cover {coverage:.1%}")
    progress(0.8)

    lower_bound, coverage_bound = _bounds(models, request, answer, fixed, stop.share(0.6), solver)
    if coverage_bound is not None:
        # The two sum the same floor in different pieces, so they may differ by rounding.
        coverage_bound = coverage if abs(coverage - coverage_bound) < SAME_SHARE else coverage_bound
    return Placement(tuple(devices), tuple(areas), tuple(gaps), coverage, lower_bound, coverage_bound)


def _model_spaces(
    building: Building, request: Request, stop: Stop, solver: Solver, progress: Callable[[float], None]
) -> list[SpaceModel]:
    sites = find_sites(building, request, solver.notes)
    sizes = facet_sizes([site.space for site in sites], request, stop.seconds, solver.notes)
    work = np.array([size.facets**1.5 for size in sizes])
    models, work_left, entries_left = {}, work.sum(), float(_MOST_ENTRIES)
    # Small spaces first: what they leave of the time and the memory goes to the large ones.
    for index in np.argsort(work, kind="stable"):
        share = min(1, 2 * work[index] / work_left)
        sampling = Sampling(request.seed_ratio, share * entries_left, stop.share(share), solver.rng)
        models[index] = model_space(sites[index], sizes[index], request, sampling)
        work_left, entries_left = max(work_left - work[index], 1), entries_left - models[index].sure.nnz
        progress(1 - work_left / work.sum())
    facets, positions = (
        sum(len(model.mesh) for model in models.values()),
        sum(len(np.unique(model.points, axis=0)) for model in models.values()),
    )
    solver.notes.info(f"Cut the floor into {facets:,} facets and tried {positions:,} positions")
    return [models[index] for index in range(len(sites))]


def _new_devices(model: SpaceModel, chosen: Ints, request: Request) -> list[Device]:
    return [
        Device(model.site.space, Point(point), Point(point), request.sensor, float(azimuth))
        for point, azimuth in zip(model.points[chosen], model.azimuths[chosen])
    ]


def _gaps(model: SpaceModel, areas: Sequence[Geometry], request: Request, coverable: Bools, reason: str) -> list[Gap]:
    space = model.site.space
    covered = shapely.union_all([*covered_by_at_least(areas, request.k)[request.k - 1 :], model.site.unneeded])
    pieces = left_over(space.floor, covered if not covered.is_empty else shapely.Polygon())
    if not request.is_partial or not pieces:
        return [Gap(space.level, piece, OUT_OF_REACH) for piece in pieces]
    if coverable.all():
        return [Gap(space.level, piece, reason) for piece in pieces]
    uncovered, hopeless = shapely.MultiPolygon(pieces), shapely.union_all(model.mesh.polygons[~coverable])
    return [Gap(space.level, piece, reason) for piece in left_over(uncovered, hopeless)] + [
        Gap(space.level, piece, OUT_OF_REACH)
        for piece in substantial(shapely.intersection(uncovered, hopeless, grid_size=GRID))
    ]


def _bounds(
    models: Sequence[SpaceModel], request: Request, answer: CoverResult, fixed: Ints, stop: Stop, solver: Solver
) -> tuple[int | None, float | None]:
    """The bounds on the count and on the coverage, from the hopeful problem."""
    hopeful = block_diag([model.hopeful for model in models], format="csr")
    if not request.is_partial:
        covered = np.split(answer.covered, np.cumsum([len(model.mesh) for model in models])[:-1])
        witnesses = [model.witnesses(own) for model, own in zip(models, covered)]
        bound = solve(
            CoverProblem(hopeful, request.k * np.concatenate(witnesses), fixed=fixed), stop, solver
        ).lower_bound
        # A zone may be so small that it holds no vertex; it still needs its devices.
        unwitnessed = sum(
            (own & model.needed).any() and not vertices.any() and not model.fixed
            for model, own, vertices in zip(models, covered, witnesses)
        )
        return int(round(bound) + request.k * unwitnessed), None
    weights = np.concatenate([model.weights for model in models])
    missed_target = answer.share < request.target - 1e-9
    if request.budget is not None and (request.target == 1 or missed_target):
        if answer.covered.all():
            return None, 1.0
        return None, solve(
            CoverProblem(hopeful, request.k, weights, 1, fixed, request.budget), stop, solver
        ).share_bound
    target = min(request.target, answer.share)
    result = solve(CoverProblem(hopeful, request.k, weights, 1, fixed, None, target), stop, solver) if target else None
    return round(result.lower_bound) if result else 0, None if request.budget is None else 1.0
