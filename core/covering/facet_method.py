"""Device placement by the covering paper's facet expansion."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import shapely
from scipy.sparse import block_diag
from shapely import Point

from ..arrays import Ints
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem, CoverResult
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from .answer import Answer, SiteAnswer
from .candidates import Sampling
from .facet_size import facet_sizes
from .request import Request
from .sites import Device, Site
from .space_model import SpaceModel, model_space

_MOST_ENTRIES = 12_000_000


class _Schedule:
    """`Stop` says how the numbers are read."""

    MODELS = 0.4  # expanding from the seeds; where that takes longer, a sample of them is used
    AUDIT_RESERVE = 0.15  # for measuring the result
    BOUND_RESERVE = 0.3  # for setting up the hopeful problem, which is the larger one
    SEARCH = 0.5  # the bound needs a search of its own
    BOUND = 0.6  # the rest is for its overrun


def by_facets(
    sites: Sequence[Site], request: Request, stop: Stop, solver: Solver, progress: Callable[[float], None]
) -> Answer:
    models = _model_spaces(sites, request, stop.share(_Schedule.MODELS), solver, lambda share: progress(0.5 * share))
    weights = np.concatenate([model.weights for model in models])
    demands = request.k * np.concatenate([model.needed for model in models])
    firsts = np.cumsum([0, *(model.sure.shape[1] for model in models)])
    fixed = np.concatenate([first + np.arange(model.fixed) for model, first in zip(models, firsts)])
    sure = block_diag([model.sure for model in models], format="csr")
    stop = stop.sparing(_Schedule.AUDIT_RESERVE)
    search = stop.sparing(_Schedule.BOUND_RESERVE).share(_Schedule.SEARCH)
    result = solve(CoverProblem(sure, demands, weights, 1, fixed, request.budget, request.target), search, solver)
    if search.is_used_up:
        solver.notes.info("The search used up its time: a longer {TIME_LIMIT} may give a better answer")
    progress(0.7)

    facet_ends = np.cumsum([len(model.mesh) for model in models])[:-1]
    chosen_by_space = np.split(result.chosen, np.searchsorted(result.chosen, firsts[1:-1]))
    answers = []
    for model, first, chosen, coverable in zip(models, firsts, chosen_by_space, np.split(result.coverable, facet_ends)):
        new = _new_devices(model, chosen - first - model.fixed, request)
        hopeless = shapely.union_all(model.mesh.polygons[~coverable])
        answers.append(SiteAnswer(model.site, (*model.site.existing, *new), hopeless))
    progress(0.8)
    return Answer(tuple(answers), *_bounds(models, request, result, fixed, stop.share(_Schedule.BOUND), solver))


def _model_spaces(
    sites: Sequence[Site], request: Request, stop: Stop, solver: Solver, progress: Callable[[float], None]
) -> list[SpaceModel]:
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
    solver.notes.info(
        "Cut the floor into {facets:,} facets and tried {positions:,} positions", facets=facets, positions=positions
    )
    return [models[index] for index in range(len(sites))]


def _new_devices(model: SpaceModel, chosen: Ints, request: Request) -> list[Device]:
    return [
        Device(model.site.space, Point(point), Point(point), request.sensor, float(azimuth))
        for point, azimuth in zip(model.points[chosen], model.azimuths[chosen])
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
