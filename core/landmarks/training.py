"""Adds random poses until a plan for them also serves fresh ones."""

from __future__ import annotations

import time

import numpy as np

from ..arrays import Bools
from ..messages import Message
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from .candidates import implied_poses
from .mounting import Rail
from .programs import MOST_ENTRIES, candidates, choose, quick_cover
from .scene import Scene, Views
from .schedule import Training

#: The share of fresh poses that may be missed. Each further point costs ever more landmarks: a pose that stands close
#: to a wall and faces it needs one of its own.
GOOD_ENOUGH = 0.025

_MOST_ROUNDS = 6
_MOST_GROWTH = 8
_TESTS = 20_000
_AT_ONCE = 100_000
_MOST_DRAWN = 3_000_000


def trained(scene: Scene, views: Views, stop: Stop, solver: Solver) -> Views:
    """The views with those that were added after them."""
    request, drawn, given = scene.request, len(views.poses), len(views.poses)
    for _ in range(_MOST_ROUNDS):
        task, started = scene.task(views), time.monotonic()
        if request.is_partial:
            stations = choose(task, request.budget, request.target, stop.share(Training.ROUND), solver).stations
        else:
            stations = quick_cover(task, stop.share(Training.ROUND), solver)
        stations, _ = Rail(task.starts, task.demands, stations, task.spacing, stop).centred(passes=2)
        fresh = scene.views(scene.source.fresh(_TESTS))
        hoped = task.share(stations) if request.is_partial else fresh.share(fresh.coverable(request.k))
        share = fresh.share(fresh.counts(stations) >= request.k)
        missed = 1 - share / hoped if hoped else 0
        served = Message("{count:,} landmarks serve {share:.1%} of fresh ones", count=len(stations), share=share)
        solver.notes.info(
            "After drawing {drawn:,} poses, of which {poses:,} are kept: {served}",
            drawn=drawn,
            poses=len(views.poses),
            served=served,
        )
        if missed <= GOOD_ENOUGH or stop.reached() or drawn >= _MOST_DRAWN:
            break
        # The share missed falls with about the root of the number of poses.
        wanted = min(round(drawn * np.clip((missed / GOOD_ENOUGH) ** 2, 1.5, _MOST_GROWTH)), _MOST_DRAWN)
        if request.is_partial:
            # A share must be planned on a fair sample, so every pose stays, and the problem grows fast.
            wanted = min(wanted, round(drawn * np.sqrt(MOST_ENTRIES / 4 / max(task.entries(candidates(task)[2]), 1))))
        round_seconds, before = time.monotonic() - started, drawn
        while drawn < wanted and not stop.reached():
            count = min(wanted - drawn, _AT_ONCE)
            views, drawn = views + scene.views(scene.source.fresh(count)), drawn + count
            if not request.is_partial:
                views = views[_worth_keeping(scene, views, given)]
        if drawn == before or stop.remaining() < 2 * round_seconds:
            break
    return views


def _worth_keeping(scene: Scene, views: Views, given: int) -> Bools:
    """The given poses, and the added ones that a plan for the others might miss."""
    task, is_added = scene.task(views), np.arange(len(views.poses)) >= given
    # Two poses with less slack than this could need landmarks that overlap.
    slack = np.bincount(task.starts.owner, task.starts.high - task.starts.low, len(is_added))
    task = task.only(~is_added | (slack >= task.spacing / 2))
    kept = ~is_added | ((task.demands > 0) & ~implied_poses(task.starts, task.demands))
    # Hopeless poses come along in their share, so that COVERABLE stays true of the floor.
    hopeless = ~views.coverable(scene.request.k)
    odds = hopeless[:given].sum() / max((~hopeless[:given]).sum(), 1)
    return kept | (hopeless & ((hopeless & is_added).cumsum() <= odds * (kept & is_added).sum()))
