"""Device placement for a whole building, measured on the devices as they are written."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import shapely
from shapely import Geometry

from ..building.goal import (
    BEYOND_TARGET,
    NOTHING_NEEDED,
    OUT_OF_REACH,
    OVER_BUDGET,
    SAME_SHARE,
    UNFORESEEN,
    Gap,
)
from ..building.model import Building, Feature
from ..building.result import DeviceResult
from ..errors import InputError
from ..notes import Notes
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..shapes import GRID
from .answer import SiteAnswer
from .areas import left_over, substantial
from .audit import audit
from .exact.method import exactly
from .facet_method import by_facets
from .hanging import written_point
from .request import Method, Request
from .sites import Device, Site, find_sites, with_devices


@dataclass(frozen=True)
class Placement(DeviceResult):
    """A budget has a `coverage_bound` and no `lower_bound`, unless it is enough for a target below 100 %."""

    sites: tuple[SiteAnswer, ...]
    gaps: tuple[Gap, ...]
    coverage: float
    lower_bound: int | None = None
    coverage_bound: float | None = None
    holds_anywhere: bool = False

    @property
    def devices(self) -> tuple[Device, ...]:
        return tuple(device for own in self.sites for device in own.devices)

    def features(self) -> list[Feature]:
        return _as_features(self.devices)

    @property
    def areas(self) -> tuple[Geometry, ...]:
        return tuple(area for own in self.sites for area in own.areas)

    @property
    def falls_short(self) -> bool:
        # The bound is for the floor that the search meant to cover.
        return any(gap.reason == UNFORESEEN for gap in self.gaps)


def place(
    building: Building,
    request: Request | None = None,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
    as_written: Callable[[Sequence[Device]], Sequence[Feature] | None] = lambda devices: None,
) -> Placement:
    """The fewest devices that cover the building or its target, or the most coverage within the budget.

    `as_written` gives the devices as they are read back from the output, each with its position as its id, or None if
    they cannot be. The coverage is theirs.
    """
    request, stop, solver = request or Request(), stop or Stop(), solver or Solver()
    sites = needy_sites(building, request, solver.notes)
    hangs = request.sensor.fov < 360 and request.wall_margin > request.corner_margin
    searched = replace(request, wall_margin=request.corner_margin) if hangs else request
    answer = (exactly if request.method == Method.EXACT else by_facets)(sites, searched, stop, solver, progress)
    planned = [_hung(device, own.site) if hangs else device for own in answer.sites for device in own.devices]
    written = replace(request, existing=as_written(planned) or _as_features(planned))
    # What there is to say of existing devices has been said.
    mounted = with_devices(sites, building, written, Notes())
    found = audit(mounted, request.k, stop)
    answers = tuple(
        replace(own, devices=tuple(_as_planned(device, planned) for device in site.existing), areas=areas)
        for own, site, areas in zip(answer.sites, mounted, found.areas)
    )

    is_met = found.coverage >= request.target - 1e-9
    if not is_met and request.target < 1:
        solver.notes.warn("{TARGET} was not reached: the devices cover {coverage:.1%}", coverage=found.coverage)
    reason = UNFORESEEN if not request.is_partial else BEYOND_TARGET if is_met or not request.budget else OVER_BUDGET
    gaps = [gap for own, left in zip(answers, found.pieces) for gap in _gaps(own, left, reason)]
    if request.k > 1 and any(gap.reason == OUT_OF_REACH for gap in gaps):
        solver.notes.info("Floor that fewer than {K} = {k} allowed positions cover counts as out of reach", k=request.k)
    bound = answer.coverage_bound
    # The two sum the same floor in different pieces, so they may differ by rounding.
    bound = found.coverage if bound is not None and abs(found.coverage - bound) < SAME_SHARE else bound
    return Placement(answers, tuple(gaps), found.coverage, answer.lower_bound, bound, answer.holds_anywhere)


def needy_sites(building: Building, request: Request, notes: Notes) -> list[Site]:
    """The building's sites, of which at least one needs coverage."""
    sites = find_sites(building, request, notes)
    if not any(site.weight for site in sites):
        raise InputError(NOTHING_NEEDED)
    return sites


def _hung(device: Device, site: Site) -> Device:
    return device if device.existing else replace(device, point=written_point(device.eye, site.space, site.forbidden))


def _as_features(devices: Sequence[Device]) -> list[Feature]:
    """The devices as a layer that loses nothing would hold them."""
    features = []
    for index, device in enumerate(devices):
        numbers = {"azimuth": device.azimuth, "fov": device.sensor.fov, "range": device.sensor.range}
        finite = {name: value for name, value in numbers.items() if value < math.inf}
        features.append(Feature(index, device.point, device.space.level.key, "", device.sensor.kind, "", finite))
    return features


def _as_planned(read: Device, planned: Sequence[Device]) -> Device:
    """The device that was written, so that writing it again gives the same numbers."""
    return planned[read.existing.id] if read.existing else read


def _gaps(answer: SiteAnswer, pieces: list[Geometry], reason: str) -> list[Gap]:
    level = answer.site.space.level
    if answer.hopeless.is_empty or not pieces:
        return [Gap.of(level, piece, reason) for piece in pieces]
    left = shapely.MultiPolygon(pieces)
    return [Gap.of(level, piece, reason) for piece in left_over(left, answer.hopeless)] + [
        Gap.of(level, piece, OUT_OF_REACH)
        for piece in substantial(shapely.intersection(left, answer.hopeless, grid_size=GRID))
    ]
