"""Gives the scout its places: a grid at first, and more wherever that leaves something out of reach."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints, leftwards
from ..faces import Face
from ..scene import Stage
from .cells import Grid
from .scout import Scout
from .spots import Spots

_PLACES_APART = 4  # spots
_PAIRS_AT_ONCE, _PLACES_AT_ONCE = 20_000, 100
_MOST_PROBED = 300  # spots round which more places are tried
_ROUND_A_SPOT = 0.6 * np.array([[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]])  # metres
_BEFORE_A_DOOR = (2.0, 2.7, 3.5, 4.5, 6.0, 8.0)  # metres
_TO_THE_SIDE = (-0.2, 0, 0.2)  # of that


class Reach:
    def __init__(self, stage: Stage, scout: Scout, spots: Grid, check: Callable[[], None]) -> None:
        self._scout, self._check, self._cell = scout, check, spots.pitch
        self._grid = replace(spots, pitch=_PLACES_APART * spots.pitch)
        self._next_door = np.setdiff1d(stage.vista.rooms, [*scout.mounts.own_rooms, *stage.private])
        scout.add(scout.mounts.on_grid(self._grid, scout.mounts.own_rooms))

    def add_near(self, points: Floats, more_rooms: Sequence[int] | Ints = ()) -> Ints:
        """The new places at or beside the (..., 2) points."""
        places = self._scout.mounts.near(points.reshape(-1, 2))
        return self._scout.add(places[np.isin(places.room, [*self._scout.mounts.own_rooms, *more_rooms])])

    def add_before(self, face: Face) -> None:
        ways = face.inwards + np.outer(_TO_THE_SIDE, leftwards(face.inwards))
        self.add_near(face.ends.mean(axis=0) + np.multiply.outer(_BEFORE_A_DOOR, ways))

    def includes(self, spots: Spots, needs: Ints) -> Bools:
        """Whether enough places can cover each. Where they cannot, more are tried: near it, and then next door."""
        scout = self._scout
        lacking = self._lacking(spots, needs, np.arange(len(scout.places)))
        if (left := spots[lacking > 0].xy).size:
            few = left[np.unique(left // (2 * self._cell), axis=0, return_index=True)[1]]
            lacking = self._lacking(
                spots, lacking, self.add_near(few[:: 1 + len(few) // _MOST_PROBED, None] + _ROUND_A_SPOT)
            )
        if len(self._next_door) and spots.weight[lacking > 0].sum() > self._cell**2:
            places = scout.mounts.on_grid(self._grid, self._next_door)
            is_near = cKDTree(spots[lacking > 0].xy).query(places.xy)[0] < scout.settings.reach
            lacking, self._next_door = self._lacking(spots, lacking, scout.add(places[is_near])), self._next_door[:0]
        return lacking <= 0

    def _lacking(self, spots: Spots, needs: Ints, places: Ints) -> Ints:
        """The needs, less those of the places that can cover each spot."""
        lacking, start = needs.astype(int), 0
        # Neighbours are alike, so a scramble finds one for each spot sooner.
        places = places[np.argsort(places * 0.618034 % 1)]
        while start < len(places) and (left := np.flatnonzero(lacking > 0)).size:
            self._check()
            step = int(np.clip(_PAIRS_AT_ONCE // len(left), 1, _PLACES_AT_ONCE))
            lacking[left] -= self._scout.can_cover(places[start : start + step], spots[left]).sum(axis=0)
            start += step
        return lacking
