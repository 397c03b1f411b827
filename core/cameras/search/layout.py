"""One stage in the search: its spots, the cameras chosen for it, and what the audit says of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...building.model import Door
from ..audit import Shortfall, shortfall
from ..faces import Face
from ..request import Request
from ..scene import Stage
from ..views import View, views_in
from .cells import Grid
from .reach import Reach
from .scout import Choice, Scout
from .settings import Settings
from .spots import NO_FACE, Spots, by_weight

_MOST_WITNESSES = 300  # from one audit
_NARROWEST_FACE = 0.5  # metres; a wider door that no one camera covers is shared


class Layout:
    """`needs` counts the new cameras that each spot needs, and is 0 where that is hopeless. `counts` are those it has.

    `hopeless` is the weight of the floor that is out of reach, and `offset` what the audit found uncovered beyond what
    the spots say. `spare` is the degrees at the sides of each picture that do not count.
    """

    def __init__(
        self, stage: Stage, existing: Sequence[View], request: Request, settings: Settings, pitch: float,
        face_weight: float, check: Callable[[], None],
    ) -> None:  # fmt: skip
        self.stage, self.existing, self.k, self._check = stage, existing, request.k, check
        self._face_weight = face_weight
        self.grid = Grid.along([stage.vista.floor], pitch)
        self.scout = Scout(stage, request, settings, check)
        self.chosen: dict[Choice, Ints] = {}
        #: The cameras that have been chosen, and those that a workshop has tried, the latest last.
        self.former: dict[Choice, None] = {}
        self.tried: dict[Choice, None] = {}
        #: Places from which a camera turned out to see into a private room.
        self.barred: set[int] = set()
        self.hopeless_doors: set[Door | None] = set()
        self.spots, self.needs, self.counts = Spots.of_faces([], 0, 0), np.zeros(0, np.int16), np.zeros(0, np.int16)
        self.offset, self.hopeless = 0.0, 0.0
        self.is_hopeless, self.spare = np.zeros(0, bool), 0.0
        self._views: dict[Choice, View] = {}
        self._audited: tuple[frozenset[Choice], Shortfall] | None = None
        self._reach = Reach(stage, self.scout, self.grid, check)
        for patch in stage.patches:
            self._add_spots(Spots.on_floor(patch, *self.grid.cells(patch.polygon)[:2]))
        for face in stage.faces:
            if not face.is_seen([one for view in existing for one in face.stretches(view)]):
                self._add_face(face)

    @property
    def cost(self) -> float:
        return sum(map(self.cost_of, self.chosen))

    def cost_of(self, choice: Choice) -> float:
        return float(self.scout.settings.costs[choice.setting])

    def short_spot(self, rng: np.random.Generator) -> int:
        """A random one, by weight."""
        return by_weight(self.spots.weight * (self.counts < self.needs), rng)

    def middles(self) -> Floats:
        """(chosen, 2): of the floor that each camera covers."""
        spots, places = self.spots, self.scout.places
        own = [
            (spots.x[rows].mean(), spots.y[rows].mean()) if len(rows) else places.xy[one.place]
            for one, rows in self.chosen.items()
        ]
        return np.reshape(own, (-1, 2))

    def door_of(self, row: int) -> Door | None:
        return None if self.spots.face[row] == NO_FACE else self.scout.faces[self.spots.face[row]].door

    def spare_sides(self, degrees: float) -> None:
        """From now on, counts only what lies so far inside the sides of the pictures."""
        chosen, self.spare = list(self.chosen), degrees
        self.take([])
        self.take(chosen)

    @property
    def lacking(self) -> float:
        """The weight that could still be covered, by the spots."""
        return float(self.spots.weight[self.counts < self.needs].sum())

    def add(self, choice: Choice) -> None:
        self.chosen[choice] = rows = np.flatnonzero(self.scout.covers(choice, self.spots, self.spare))
        self.counts[rows] += 1
        self.former[choice] = None

    def remove(self, choice: Choice) -> None:
        self.counts[self.chosen.pop(choice)] -= 1

    def take(self, choices: Sequence[Choice]) -> None:
        for choice in [choice for choice in self.chosen if choice not in choices]:
            self.remove(choice)
        for choice in [choice for choice in choices if choice not in self.chosen]:
            self.add(choice)

    def loss(self, choice: Choice) -> float:
        rows = self.chosen[choice]
        return float(self.spots.weight[rows[self.counts[rows] == self.needs[rows]]].sum())

    def give_up(self, rows: Ints) -> None:
        self.hopeless += float(self.spots.weight[rows[self.spots.face[rows] == NO_FACE]].sum())
        self.needs[rows], self.is_hopeless[rows] = 0, True
        self.hopeless_doors |= {self.door_of(row) for row in rows[self.spots.face[rows] != NO_FACE]}

    def audit(self) -> Shortfall:
        """On the true geometry. A camera that turns out to see into a private room is taken away."""
        if self._audited and self._audited[0] == self.chosen.keys():
            return self._audited[1]
        new = [choice for choice in self.chosen if choice not in self._views]
        for choice, view in zip(new, views_in(self.stage.vista, list(map(self.scout.pose, new)), self._check)):
            self._views[choice] = view
            if self.stage.intrusions(view):
                self.barred.add(choice.place)
                self.remove(choice)
        self._views = {choice: self._views[choice] for choice in self.chosen}
        found = shortfall(self.stage, [*self.existing, *self._views.values()], self.k, self._check)
        self._audited = frozenset(self.chosen), found
        return found

    def learn(self, found: Shortfall, is_short: bool) -> None:
        """Makes the spots agree with the audit: in sum, and if the design `is_short`, by witnesses in the gaps."""
        if is_short and found.pieces:
            gaps = [Spots.on_floor(patch, *self.grid.cells(piece)[:2]) for patch, piece in found.pieces]
            spots = Spots.joined(gaps)
            # Whole cells are spots already.
            is_new = cKDTree(self.spots.xy).query(spots.xy)[0] > 1e-4
            spots = spots[is_new]
            self._add_spots(spots[np.argsort(-spots.weight, kind="stable")[:_MOST_WITNESSES]])
        is_lacking = (self.counts < self.needs) & (self.spots.face == NO_FACE)
        self.offset = found.weight - float(self.spots.weight[is_lacking].sum())

    def recount_hopeless(self, found: Shortfall) -> None:
        """The spots are on the safe side, so some that seemed hopeless may be covered all the same."""
        lost = self.spots[self.is_hopeless & (self.spots.face == NO_FACE)]
        spot, piece = shapely.STRtree([one for _, one in found.pieces]).query(shapely.points(lost.xy), "intersects")
        by_spots = np.bincount(piece, lost.weight[spot], len(found.pieces))
        self.hopeless = float(np.minimum(by_spots, [patch.weight * one.area for patch, one in found.pieces]).sum())

    def refine(self, count: int, rng: np.random.Generator) -> None:
        """Adds up to so many places near each chosen camera."""
        places = self.scout.places[np.array([choice.place for choice in self.chosen], int)]
        offsets = rng.normal(0, self.grid.pitch * rng.uniform(0.5, 2), (count, len(places), 2))
        self._reach.add_near(places.xy + offsets, places.room)

    def _add_spots(self, spots: Spots) -> None:
        is_floor, first = spots.face == NO_FACE, len(self.spots)
        needs, counts = np.where(is_floor, self.k, 1).astype(np.int16), np.zeros(len(spots), np.int16)
        for z, density in np.unique(np.c_[spots.z, spots.density][is_floor], axis=0) if self.existing else ():
            patch = min(self.stage.patches, key=lambda own: abs(own.z - z) + abs(own.density - density))
            own = np.flatnonzero(is_floor & (spots.z == z) & (spots.density == density))
            for view in self.existing:
                needs[own] -= shapely.contains_xy(view.covers(patch.z, patch.density), spots.xy[own])
        for choice, rows in self.chosen.items():
            is_covered = self.scout.covers(choice, spots, self.spare)
            self.chosen[choice], counts = np.r_[rows, first + np.flatnonzero(is_covered)], counts + is_covered
        needs = needs.clip(0)
        self.spots, self.needs, self.counts = (
            Spots.joined([self.spots, spots]),
            np.r_[self.needs, needs],
            np.r_[self.counts, counts],
        )
        self.is_hopeless = np.r_[self.is_hopeless, np.zeros(len(spots), bool)]
        short = np.flatnonzero(counts < needs)
        self.give_up(first + short[~self._reach.includes(spots[short], needs[short])])

    def _add_face(self, face: Face) -> None:
        scout = self.scout
        self._reach.add_before(face)
        scout.faces.append(face)
        known = set(self.hopeless_doors)
        self._add_spots(Spots.of_faces([face], len(scout.faces) - 1, self._face_weight))
        spot = self.spots[-1:]
        if self.needs[-1] and not scout.cheapest_for(spot, scout.onlookers(spot)):
            self.give_up(np.array([len(self.spots) - 1]))
        if not self.needs[-1] and face.width > _NARROWEST_FACE:
            self.is_hopeless[-1] = False
            self.hopeless_doors = known
            for shares in ([0, 0.5], [0.5, 1]):
                self._add_face(replace(face, ends=face.points(np.array(shares))))
