"""Candidate intervals and positions, and their mutual exclusions: Algorithms 2 and 3 of the landmark paper.

A landmark of length D is seen from a stretch [a, b] when it starts in [a, b - D], which makes the finite case the
pointwise one. All stations here are such starts.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, spread
from ..geometry.arrangement import peaks
from .intervals import SAME, Intervals


def candidate_intervals(starts: Intervals) -> tuple[Floats, Floats]:
    """The first and last station of each interval whose set of poses no neighbour's contains, in order."""
    stations, enters = np.r_[starts.low - SAME / 2, starts.high + SAME / 2], np.arange(2 * len(starts)) < len(starts)
    order, peak = peaks(np.zeros(len(stations), int), stations, enters)
    low, high = stations[order[peak]] + SAME / 2, stations[order[peak + 1]] - SAME / 2
    return np.minimum(low, high), np.maximum(low, high)


def packed_positions(starts: Intervals, seeds: Floats, spacing: float, steps: Ints) -> Floats:
    """The seeds, moved by each number of steps of `spacing`, where some pose sees that.

    Slide every landmark of a plan to the left, until it meets the start of a pose's interval or its neighbour. So the
    intervals' starts with enough steps to the right hold an optimal plan. That takes in the intervals whose sets are
    not maximal, which matter once landmarks collide.
    """
    stations = np.sort((seeds[:, None] + spacing * steps).ravel())
    stations = stations[np.diff(stations, prepend=-np.inf) > SAME / 4]
    holders = np.searchsorted(np.sort(starts.low), stations + SAME, side="right") - np.searchsorted(
        np.sort(starts.high), stations - SAME
    )
    return stations[holders > 0]


def exclusions(stations: Floats, spacing: float) -> Ints:
    """(n, 2) the pairs of sorted stations whose landmarks would overlap.

    The paper excludes pairs of intervals. Three intervals can fit in pairs and not together; positions cannot.
    """
    index = np.arange(len(stations))
    counts = rival_counts(stations, spacing)
    return np.c_[np.repeat(index, counts), spread(index + 1, counts)]


def rival_counts(stations: Floats, spacing: float) -> Ints:
    """For each of the sorted stations, how many after it are too close."""
    return np.maximum(np.searchsorted(stations, stations + spacing - SAME) - np.arange(len(stations)) - 1, 0)


def implied_poses(starts: Intervals, demands: Ints) -> Bools:
    """The poses that see all that some other, at least as needy, pose does."""
    first, last = np.full(len(demands), np.inf), np.full(len(demands), -np.inf)
    np.minimum.at(first, starts.owner, starts.low)
    np.maximum.at(last, starts.owner, starts.high)
    # Of poses that see the very same, the first stays.
    others = np.flatnonzero((demands == demands.max(initial=0)) & np.isfinite(first))
    others = others[np.lexsort((-others, -last[others], first[others]))]
    place = np.full(len(demands), -1)
    place[others] = np.arange(len(others))
    soonest_end = np.r_[np.minimum.accumulate(last[others][::-1])[::-1], np.inf]
    is_alone = (first[starts.owner] == starts.low) & (last[starts.owner] == starts.high) & (place[starts.owner] >= 0)
    after = np.where(is_alone, place[starts.owner] + 1, np.searchsorted(first[others], starts.low))
    return np.bincount(starts.owner[soonest_end[after] <= starts.high], minlength=len(demands)) > 0
