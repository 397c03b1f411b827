"""Device placement for a whole building, measured on the true geometry."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ..building.goal import BEYOND_TARGET, NOTHING_NEEDED, OUT_OF_REACH, OVER_BUDGET, SAME_SHARE, Gap, meets_bound
from ..building.model import Building
from ..errors import InputError
from ..notes import Notes
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..shapes import GRID
from .answer import SiteAnswer
from .areas import left_over, substantial, uncovered
from .exact.method import exactly
from .facet_method import by_facets
from .request import Method, Request
from .sites import Device, Site, find_sites


@dataclass(frozen=True)
class Placement:
    """`coverage` and `gaps` are measured on the true geometry.

    A budget has a `coverage_bound` and no `lower_bound`, unless it is enough for a target below 100 %.
    """

    sites: tuple[SiteAnswer, ...]
    gaps: tuple[Gap, ...]
    coverage: float
    lower_bound: int | None = None
    coverage_bound: float | None = None
    holds_anywhere: bool = False

    @property
    def devices(self) -> tuple[Device, ...]:
        return tuple(device for own in self.sites for device in own.devices)

    @property
    def areas(self) -> tuple[Geometry, ...]:
        return tuple(area for own in self.sites for area in own.areas)

    @property
    def count(self) -> int:
        return sum(device.existing is None for device in self.devices)

    @property
    def is_optimal(self) -> bool:
        return meets_bound(self.count, self.lower_bound, self.coverage, self.coverage_bound)


def place(
    building: Building,
    request: Request | None = None,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Placement:
    """The fewest devices that cover the building or its target, or the most coverage within the budget."""
    request, stop, solver = request or Request(), stop or Stop(), solver or Solver()
    sites = needy_sites(building, request, solver.notes)
    answer = (exactly if request.method == Method.EXACT else by_facets)(sites, request, stop, solver, progress)
    pieces, coverage = measure(answer.sites, request.k, stop)
    if coverage < request.target - 1e-9 and request.target < 1:
        solver.notes.warn(f"TARGET was not reached: the devices cover {coverage:.1%}")
    reason = BEYOND_TARGET if coverage >= request.target - 1e-9 or request.budget is None else OVER_BUDGET
    gaps = [
        gap
        for own, left in zip(answer.sites, pieces)
        for gap in _gaps(own, left, reason if request.is_partial else OUT_OF_REACH)
    ]
    if request.k > 1 and any(gap.reason == OUT_OF_REACH for gap in gaps):
        solver.notes.info(f"Floor that fewer than K = {request.k} allowed positions cover counts as out of reach")
    bound = answer.coverage_bound
    # The two sum the same floor in different pieces, so they may differ by rounding.
    bound = coverage if bound is not None and abs(coverage - bound) < SAME_SHARE else bound
    return Placement(answer.sites, tuple(gaps), coverage, answer.lower_bound, bound, answer.holds_anywhere)


def needy_sites(building: Building, request: Request, notes: Notes) -> list[Site]:
    """The building's sites, of which at least one needs coverage."""
    sites = find_sites(building, request, notes)
    if not any(site.weight for site in sites):
        raise InputError(NOTHING_NEEDED)
    return sites


def measure(answers: Sequence[SiteAnswer], k: int, stop: Stop) -> tuple[list[list[Geometry]], float]:
    """The uncovered pieces of each site, and the share of all the weight that is covered."""
    pieces, missing = [], 0.0
    for answer in answers:
        stop.check_cancel()
        pieces.append(uncovered(answer.site.needed, answer.areas, k, stop.check_cancel))
        missing += answer.site.weights(np.array(pieces[-1], object)).sum()
    share = round(1 - float(missing / sum(answer.site.weight for answer in answers)), 9)
    return pieces, min(max(0.0, share), 1 - 1e-9 * any(pieces))


def _gaps(answer: SiteAnswer, pieces: list[Geometry], reason: str) -> list[Gap]:
    level = answer.site.space.level
    if reason == OUT_OF_REACH or answer.hopeless.is_empty or not pieces:
        return [Gap(level, piece, reason) for piece in pieces]
    left = shapely.MultiPolygon(pieces)
    return [Gap(level, piece, reason) for piece in left_over(left, answer.hopeless)] + [
        Gap(level, piece, OUT_OF_REACH)
        for piece in substantial(shapely.intersection(left, answer.hopeless, grid_size=GRID))
    ]
