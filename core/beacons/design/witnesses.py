"""The places in scope at which the search estimates the accuracy, each with the others that it could be taken for."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely

from ...arrays import Floats, Ints, length
from ...optimize.stop import Stop
from ..accuracy.places import FIX_PITCH
from ..cells import cut
from ..points import Points, joined, under_the_ceiling
from ..scene import Scene
from .matrices import mean_heard

_STEPS = 3  # from place to place within the accuracy
_WIDEST_STEP = 3.0  # metres
_USUAL_PAIRS, _PAIRS_A_SQUARE_METRE = 6_000_000, 200
_USUAL_PLACES, _PLACES_A_SQUARE_METRE = 3_000, 1
#: Of a witness's nearest places the first are all taken, and then every few, each standing for those between.
_FIRST, _EVERY, _LAST = 64, 4, 384
_FURTHER_OFF = 10  # cells
_SLIVER = 0.1  # of a whole cell
_AT_ONCE = 2_000


@dataclass(frozen=True)
class Witnesses:
    """The first `count` of the places are the witnesses, with their `levels` and their `stakes`, a share of that level.

    others: (count, m) places, each standing for its `areas`, of which the `far_areas` lie beyond the accuracy.
    The index one past the last place is for anywhere further off, where none of the witness's beacons is heard.
    """

    places: Points
    levels: Ints
    stakes: Floats
    others: Ints
    areas: Floats
    far_areas: Floats

    @property
    def count(self) -> int:
        return len(self.stakes)


def find_witnesses(scene: Scene, accuracy: float, gain: float, stop: Stop) -> Witnesses:
    """`gain` is how far below the threshold signals will be followed."""
    step = _step(scene, accuracy, gain, stop)
    places, areas, weights = _cells(scene, step, stop)
    count = np.count_nonzero(weights)
    levels, stakes = places.level[:count].astype(np.intp), (areas * weights)[:count]
    ranks = np.r_[np.arange(_FIRST), np.arange(_FIRST + _EVERY // 2, _LAST, _EVERY)]
    ranks = ranks[ranks < np.bincount(places.level).max()]
    radius, padded = max(accuracy, 2 * min(step, accuracy * _STEPS)), np.r_[areas, 0]
    boxes = np.array([shapely.total_bounds(level.drawn) for level in scene.building.levels])
    widths, parts = length(boxes[:, 2:] - boxes[:, :2]), []
    for start in range(0, count, _AT_ONCE):
        stop.check_cancel()
        own = places[start : min(start + _AT_ONCE, count)]
        distances, others = places.flat_tree.query(own.flat, ranks + 1, distance_upper_bound=6 * max(radius, step))
        stood_for = padded[others] * np.where(ranks < _FIRST, 1, _EVERY)
        far = stood_for * ((distances - radius) / step + 0.5).clip(0, 1)
        # A witness that hears little is taken for such a place, if its level is wide enough to have one.
        further = np.where(widths[own.level] > accuracy, _FURTHER_OFF * step**2, 0)
        others, stood_for, far = (
            np.c_[others, np.full(len(own), len(places))],
            np.c_[stood_for, further],
            np.c_[far, further],
        )
        parts.append((others.astype(np.int32), stood_for.astype(np.float32), far.astype(np.float32)))
    return Witnesses(places, levels, stakes / np.bincount(levels, stakes)[levels], *map(np.concatenate, zip(*parts)))


def _step(scene: Scene, accuracy: float, gain: float, stop: Stop) -> float:
    """Wider than the accuracy asks for where the places or their signals would take too much memory."""
    floor = sum(polygon.area for own in scene.floors for polygon, _ in own.pieces)
    cells, mounts = scene.survey.cells.places, scene.survey.mounts
    heard = mean_heard(scene, mounts, cells, np.full(len(cells), floor / len(cells)), gain, stop)
    for_signals = len(mounts) * heard / max(_USUAL_PAIRS, _PAIRS_A_SQUARE_METRE * floor)
    in_scope = sum(own.area for own in scene.floors)
    for_places = in_scope / max(_USUAL_PLACES, _PLACES_A_SQUARE_METRE * in_scope)
    return max(min(accuracy / _STEPS, _WIDEST_STEP), FIX_PITCH, math.sqrt(for_signals), math.sqrt(for_places))


def _cells(scene: Scene, step: float, stop: Stop) -> tuple[Points, Floats, Floats]:
    """The floor's places with their areas and weights, those in scope first."""
    building, places, areas, weights = scene.building, [], [], []
    for index, (level, floor) in enumerate(zip(building.levels, scene.floors)):
        for polygon, weight in floor.pieces:
            stop.check_cancel()
            cells = cut(polygon, building.corner, step)
            kept = cells.areas >= _SLIVER * cells.areas.max(initial=0)
            places.append(under_the_ceiling(index, level, cells.xy[kept], scene.request.radio.receiver_height))
            areas.append(cells.areas[kept])
            weights.append(np.full(kept.sum(), weight))
    order = np.argsort(np.concatenate(weights) == 0, kind="stable")
    return joined(places)[order], np.concatenate(areas)[order], np.concatenate(weights)[order]
