"""The exact method for a whole building."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ...errors import InputError
from ...notes import Notes
from ...optimize.solver import Solver, improve_all
from ...optimize.stop import Stop
from ..answer import Answer
from ..request import Request
from ..sites import Site
from .gallery import Gallery
from .ground import Ground
from .partial import partial_answer
from .pool import azimuth_factor, working_scale
from .schedule import Whole

MOST_DEVICES = 50_000

_PITCH = 0.2  # of a device's scale
_SPOTS_A_SECOND, _FEWEST_SPOTS = 400, 3_000
_MOST_NARROW_SPOTS = 100_000  # with their azimuths, well over a million candidates
_DEVICES_A_SECOND = 50


def exactly(
    sites: Sequence[Site], request: Request, stop: Stop, solver: Solver, progress: Callable[[float], None]
) -> Answer:
    stop = stop.showing(progress)
    if request.seed_ratio < 1:
        solver.notes.warn("Ignored {SEED_RATIO}, which is for {METHOD} 1 (facet expansion)")
    galleries = [
        Gallery(Ground(site, request, stop.check_cancel), pitch, solver, stop)
        for site, pitch in zip(sites, _pitches(sites, request, stop.seconds, solver.notes))
    ]
    count, bound = sum(len(gallery.best) for gallery in galleries), sum(gallery.bound for gallery in galleries)
    solver.notes.info("Devices in a first plan for the whole floor: {count:,}", count=count)
    stop = stop.sparing(Whole.AUDIT_RESERVE)
    budget = math.inf if request.budget is None else request.budget
    # A first plan is seldom half as large again as the best, so a far smaller budget gains nothing from improving it.
    if bound <= budget and (count <= 1.5 * budget + 5):
        as_start = stop.sparing(Whole.SHEETS_RESERVE).share(Whole.SEARCH_AS_START)
        search = as_start if request.is_partial else stop.share(Whole.SEARCH)
        improve_all(galleries, search, Whole.PATIENCE)
        if search.is_used_up and not request.is_partial:
            solver.notes.info("The search used up its time: a longer {TIME_LIMIT} may give a better answer")
    stop.check_cancel()
    if request.target < 1 or sum(len(gallery.best) for gallery in galleries) > budget:
        return partial_answer(galleries, request, stop.share(Whole.PARTIAL), solver)

    unbounded = [gallery for gallery in galleries if gallery.lacks_bound and request.budget is None]
    for done, gallery in enumerate(unbounded):
        gallery.refresh_bound(stop.share(Whole.LATE_BOUNDS / (len(unbounded) - done)))
    last = stop.share(Whole.HARDENING)
    hardened = [gallery.harden(last) for gallery in galleries]
    answers = tuple(gallery.ground.answer(poses) for gallery, (poses, _) in zip(galleries, hardened))
    if fragile := sum(count for _, count in hardened):
        solver.notes.info("About {fragile:,} of the devices would leave a gap if mounted 10 cm off", fragile=fragile)
    if request.budget is None:
        is_general = all(one.is_bound_general and not one.has_open_verdict for one in galleries)
        return Answer(answers, sum(one.bound for one in galleries), None, is_general)
    return Answer(answers, None, 1.0, True)


def _pitches(sites: Sequence[Site], request: Request, seconds: float, notes: Notes) -> list[float]:
    """The distance between each site's first candidates: wider where the plan is large for the time limit."""
    sensor, areas = request.sensor, np.array([site.space.floor.area for site in sites])
    scales = np.array([working_scale(site, request) for site in sites])
    reaches = np.minimum(
        sensor.range, [math.dist(site.space.floor.bounds[:2], site.space.floor.bounds[2:]) for site in sites]
    )
    _check_devices(request.k * max(1, (areas / (reaches**2 * math.radians(sensor.fov) / 2)).sum()), seconds, notes)
    # A narrow view is tried at ever more azimuths, which cost as more spots do.
    turns = azimuth_factor(sensor.fov)
    spots = turns * (areas / (_PITCH * scales) ** 2).sum()
    coarseness = math.sqrt(spots / max(_FEWEST_SPOTS, _SPOTS_A_SECOND * min(seconds, 600)))
    # Without an overlay the first candidates are all there is, so a small plan gets more of them.
    finest = 0.7 if sensor.fov < 360 else 1 if sensor.visibility and not sensor.convex else 0.3
    pitches = (
        np.full(len(sites), request.edge_length)
        if request.edge_length
        else _PITCH * scales * min(max(coarseness, finest), 3)
    )
    if turns > 1 and turns * (areas / pitches**2).sum() > _MOST_NARROW_SPOTS:
        raise InputError(
            "{FOV} would give over a million positions and azimuths: make it wider, or plan fewer {LEVELS}."
        )
    if request.edge_length and areas.sum() / request.edge_length**2 > 20 * MOST_DEVICES:
        raise InputError("{EDGE_LENGTH} would give over a million positions: make it longer, or leave it empty.")
    return pitches.tolist()


def _check_devices(devices: float, seconds: float, notes: Notes) -> None:
    if devices > MOST_DEVICES:
        raise InputError(
            "The plan would need over {devices:,.0f} devices, past the limit of {limit:,}: "
            "give a longer {RANGE}, a wider {FOV}, a lower {K} or fewer {LEVELS}, or check {UNITS}.",
            devices=devices,
            limit=MOST_DEVICES,
        )
    if devices > _DEVICES_A_SECOND * max(seconds, 10):
        notes.warn(
            "The plan needs over {devices:,.0f} devices of this range and view, "
            "so a first answer may pass {TIME_LIMIT}",
            devices=devices,
        )
