"""A building made ready for landmarks, and what poses see in it."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..building.goal import existing_by_level, level_rules
from ..building.model import Building, Feature
from ..notes import Notes
from ..optimize.stop import Stop
from .intervals import SAME, Intervals
from .landmarks import existing_landmarks
from .poses import Poses, PoseSource
from .programs import Task
from .request import Request
from .sightings import seen_walls
from .walls import Walls

_ROUND_TRIP = 1e-7  # metres that a landmark may have moved on its way through a layer


@dataclass(frozen=True)
class Views:
    """starts: where each pose would see a new landmark start.

    existing, room: (n,) the existing landmarks that it sees, and how many new ones it could.
    """

    poses: Poses
    starts: Intervals
    existing: Ints
    room: Ints

    def __getitem__(self, which: Bools) -> Views:
        starts = self.starts[which[self.starts.owner]]
        starts = Intervals((which.cumsum() - 1)[starts.owner], starts.low, starts.high)
        return Views(self.poses[which], starts, self.existing[which], self.room[which])

    def __add__(self, other: Views) -> Views:
        starts = self.starts + Intervals(other.starts.owner + len(self.poses), other.starts.low, other.starts.high)
        return Views(
            self.poses + other.poses, starts, np.r_[self.existing, other.existing], np.r_[self.room, other.room]
        )

    def counts(self, stations: Floats) -> Ints:
        return self.existing + self.starts.counts(len(self.poses), stations)

    def coverable(self, k: int) -> Bools:
        return self.existing + self.room >= k

    def share(self, which: Bools) -> float:
        return float(self.poses.weight[which].sum() / (self.poses.weight.sum() or 1))


class Scene:
    def __init__(
        self, building: Building, request: Request, rng: np.random.Generator, notes: Notes, stop: Stop
    ) -> None:
        self.building, self.request, self._stop = building, request, stop
        rules = level_rules(building, replace(request, existing=()), notes)
        self.walls = Walls(building, rules, request.doors_open, request.spacing, stop.check_cancel)
        self._mount(request, notes)
        self.source = PoseSource(self.walls, rules, request, rng, notes)

    def holding(self, features: Sequence[Feature]) -> Scene:
        """The scene with these landmarks in place of the existing ones, read as an evaluation reads them."""
        scene = copy.copy(self)
        scene._mount(replace(self.request, existing=features), Notes())
        return scene

    def _mount(self, request: Request, notes: Notes) -> None:
        features = existing_by_level(self.building, request, notes)
        self.existing = existing_landmarks(self.walls, features, request, notes, self._stop.check_cancel)
        spans = np.array([(one.station, one.length) for one in self.existing if one.station is not None]).reshape(-1, 2)
        self._stations, self._lengths = spans[np.argsort(spans[:, 0])].T
        margin = request.spacing - request.length
        taken = Intervals(np.zeros(len(spans), int), self._stations - margin, self._stations + self._lengths + margin)
        self._usable = self.walls.usable.without(taken[taken.high > taken.low])

    def views(self, poses: Poses) -> Views:
        request, count = self.request, len(poses)
        seen = seen_walls(self.walls, poses, request.camera, self._stop.check_cancel)
        existing = np.zeros(count, int)
        for length in np.unique(self._lengths):
            own = Intervals(seen.owner, seen.low - _ROUND_TRIP, seen.high + _ROUND_TRIP).starts_for(length)
            existing += own.counts(count, self._stations[self._lengths == length])
        usable = seen.within(self._usable)
        starts = usable[usable.high - usable.low > 10 * SAME].starts_for(request.length)
        fits = np.minimum((starts.high - starts.low + SAME) // (request.spacing or np.inf) + 1, request.k)
        return Views(poses, starts, existing, np.bincount(starts.owner, fits, count).astype(int))

    def task(self, views: Views) -> Task:
        k, weights = self.request.k, views.poses.weight
        demands = np.maximum(k - views.existing, 0) * (views.coverable(k) & (weights > 0))
        starts, settled = views.starts[demands[views.starts.owner] > 0], float(weights[views.existing >= k].sum())
        return Task(starts, demands, weights, self.request.spacing, settled, float(weights.sum()))
