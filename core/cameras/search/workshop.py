"""Weighted local search on a few neighbouring cameras, while the others stay as they are.

A step either aims one camera anew, near its place, or moves the least useful to a spot that is short. Spots that stay
short gain weight, which draws the cameras towards them.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...optimize.stop import Stop
from .layout import Layout
from .scout import Choice
from .spots import NO_FACE, by_weight, sampled

_MOST_SPOTS = 90  # that the scout weighs; more are sampled
_NEAR_PLACES, _FAR_PLACES = 14, 28
_MOST_SETTINGS, _AIMED_SETTINGS = 6, 4
_AROUND = 20.0  # metres within which uncovered floor counts
_AIMING = 0.85  # of the steps aim a camera anew
_GROWTH = (0.1, 5.0)  # of a short spot's weight in each step; each workshop draws its own
_AFRESH = 0.3  # of the workshops begin by taking more cameras away, which may bring in other models
_RECORD = 1e12
_LIGHTEST = 0.2  # of a cell: what a witness in a sliver weighs at first
_TWO = 0.2  # of the moves take a second camera away, so that one dear model can replace two cheap ones
_FACE = 20.0  # square metres that a face weighs at first


@dataclass(frozen=True)
class Terms:
    """A change may leave `room` more weight uncovered, and cost `purse` more. `price` is what weight is worth."""

    room: float
    purse: float
    price: float
    #: A change that covers `debt` more weight and costs less than `margin` more makes the best design so far.
    debt: float = math.inf
    margin: float = 0.0

    def value(self, dearer: float, barer: float) -> float:
        """Of a change. The lower is the better, and one that is not allowed has no finite value."""
        if barer > self.room + 1e-12 or dearer > self.purse + 1e-9:
            return math.inf
        return dearer + self.price * barer - _RECORD * (-barer >= self.debt and dearer < self.margin)


class Workshop:
    def __init__(self, layout: Layout, members: Sequence[Choice], centre: Floats, rng: np.random.Generator) -> None:
        self._layout, self._scout, self._rng, self._spare = layout, layout.scout, rng, layout.spare
        self._costs = layout.scout.settings.costs
        needs, spots = layout.needs - layout.counts, layout.spots
        is_near = np.hypot(spots.x - centre[0], spots.y - centre[1]) < max(_AROUND, self._scout.settings.reach / 2)
        for member in members:
            needs[layout.chosen[member]] += 1
            is_near[layout.chosen[member]] = True
        self.rows = np.flatnonzero((needs > 0) & is_near & (layout.needs > 0))
        self._spots, self._lacking = spots[self.rows], needs[self.rows]
        self._first_weights = np.where(self._spots.face == NO_FACE, self._spots.weight, _FACE)
        self._first_weights = np.maximum(self._first_weights, _LIGHTEST * layout.grid.pitch**2)
        self._weights = self._first_weights.copy()
        #: For each place, the cameras that are too near it.
        self._crowds = np.zeros(len(self._scout.places), np.int16)
        self._crowds[list(layout.barred)] = 1
        for choice in (choice for choice in layout.chosen if choice not in members):
            self._crowds[self._scout.beside(choice.place)] += 1
        self.cameras: dict[Choice, Bools] = {}
        for member in members:
            self._add(member, self._scout.covers(member, self._spots, self._spare))
        self.steps = 0

    @property
    def cost(self) -> float:
        return sum(self._costs[choice.setting] for choice in self.cameras)

    @property
    def uncovered(self) -> float:
        return float(self._spots.weight @ (self._lacking > 0))

    def improve(self, cap: float, terms: Terms, steps: int, stop: Stop, aiming: float = _AIMING) -> None:
        """Walks among the cameras that cost at most `cap`. The layout gets the best met, if they beat those it had."""
        members, cost, uncovered = list(self.cameras), self.cost, self.uncovered
        best, least = members, -1e-9
        growth = self._first_weights * np.exp(self._rng.uniform(*np.log(_GROWTH)))
        self._shed(cap * (self._rng.random() if aiming < 1 and self._rng.random() < _AFRESH else 1))
        while True:
            if (value := terms.value(self.cost - cost, self.uncovered - uncovered)) < least:
                best, least = list(self.cameras), value
            if self.steps >= steps or (self.steps % 8 == 0 and stop.reached()):
                break
            self.steps += 1
            if (short := self._lacking > 0).any():
                self._weights += growth * short
                if self.fill(cap):
                    continue
            if not self.cameras:
                break
            if not short.any():
                self._shed(cap := self.cost - 1e-6)
            elif self._rng.random() < aiming:
                self._aim(cap)
            else:
                self._move(cap)
        self._layout.take([*(choice for choice in self._layout.chosen if choice not in members), *best])

    def fill(self, cap: float, spot: int | None = None, is_thorough: bool = False) -> Choice | None:
        """Adds the camera that covers most for its cost among those that see a short spot."""
        if cap - self.cost < self._costs.min() or not (self._lacking > 0).any():
            return None
        spot = self._short_spot() if spot is None else spot
        places = self._onlookers(spot, 2 * _FAR_PLACES if is_thorough else _FAR_PLACES)
        settings = self._settings(cap - self.cost, None, is_thorough)
        found = self._best(places, settings, 1.0 if is_thorough else self._rng.random())
        if found:
            self._add(*found)
        return found[0] if found else None

    def cover(self, spot: int) -> Choice | None:
        """A camera for this spot, if there is room for any at all."""
        places = self._rng.permutation(self._onlookers(spot, len(self._crowds)))
        return self._scout.cheapest_for(self._spots[spot : spot + 1], places)

    def _aim(self, cap: float) -> None:
        rng, spot = self._rng, self._short_spot()
        choice = self._neighbour(spot) if rng.random() < 0.7 else list(self.cameras)[rng.integers(len(self.cameras))]
        mask = self._remove(choice)
        count = min(len(self._crowds), _NEAR_PLACES * int(rng.choice([1, 2, 4])))
        near = np.atleast_1d(self._scout.tree.query(self._scout.places.xy[choice.place], count)[1])
        places = np.r_[choice.place, rng.permutation(near[1:][self._crowds[near[1:]] == 0])[: _NEAR_PLACES - 1]]
        found = self._best(places, self._settings(cap - self.cost, choice.setting), 1e-6)
        weights = self._weights * (self._lacking > 0)
        self._add(*(found if found and weights @ found[1] >= weights @ mask else (choice, mask)))

    def _move(self, cap: float) -> None:
        spot = self._short_spot()
        self._remove(self._least_useful())
        if self.cameras and self._rng.random() < _TWO:
            self._remove(self._neighbour(spot))
        self.fill(cap, spot)

    def _shed(self, cap: float) -> None:
        while self.cameras and self.cost > cap:
            self._remove(self._least_useful())

    def _least_useful(self) -> Choice:
        weights, choices = self._weights * (self._lacking >= 0), list(self.cameras)
        losses = [weights @ self.cameras[one] / self._costs[one.setting] for one in choices]
        return choices[np.argmin(losses * self._rng.uniform(1, 2, len(choices)))]

    def _neighbour(self, spot: int) -> Choice:
        """A camera whose floor comes near the spot."""
        spots, choices = self._spots, list(self.cameras)
        distances = np.abs(spots.x - spots.x[spot]) + np.abs(spots.y - spots.y[spot])
        nearest = np.array([distances[self.cameras[one]].min(initial=1e6) for one in choices])
        return choices[np.argmin(nearest + self._rng.random(len(choices)) * 2)]

    def _short_spot(self) -> int:
        return by_weight(self._weights * (self._lacking > 0), self._rng)

    def _onlookers(self, spot: int, most: int) -> Ints:
        places = self._scout.onlookers(self._spots[spot : spot + 1])
        places = places[self._crowds[places] == 0]
        if len(places) <= most:
            return places
        # Far places are many, and seldom the better ones.
        distances = np.hypot(*(self._scout.places.xy[places] - self._spots[spot : spot + 1].xy).T)
        return places[np.argsort(self._rng.exponential(size=len(places)) * (3 + distances))[:most]]

    def _settings(self, purse: float, own: int | None, is_thorough: bool = False) -> Ints:
        """Mostly those that see furthest."""
        settings, rng = self._scout.settings, self._rng
        odds = np.full(len(self._costs), 0.04)
        odds[settings.flattest] = 1
        if own is not None:
            odds[settings.lens_of == settings.lens_of[own]] += 0.4
            odds[own] = 1e9
        affordable = np.flatnonzero(self._costs <= purse + 1e-9)
        most = 3 * _MOST_SETTINGS if is_thorough else _MOST_SETTINGS if own is None else _AIMED_SETTINGS
        return affordable[np.argsort(rng.exponential(size=len(affordable)) / odds[affordable])[:most]]

    def _best(self, places: Ints, settings: Ints, thrift: float) -> tuple[Choice, Bools] | None:
        """By the weight covered over the cost to the power `thrift`."""
        if not len(places) or not len(settings):
            return None
        rows = np.flatnonzero(self._lacking > 0)
        taken, weights = sampled(self._weights[rows] / self._lacking[rows], _MOST_SPOTS, self._rng)
        rows = rows[taken]
        gains, azimuths = self._scout.best(
            places, settings, self._spots[rows], weights, int(self._rng.integers(3)), self._spare
        )
        setting, place = divmod(int((gains / self._costs[settings, None] ** thrift).argmax()), len(places))
        choice = Choice(int(places[place]), int(settings[setting]), int(azimuths[setting, place]))
        if gains[setting, place] <= 1e-9:
            return None
        mask = self._scout.covers(choice, self._spots, self._spare)
        self._layout.tried[choice] = None
        return (choice, mask) if self._lacking[mask].max(initial=0) > 0 else None

    def _add(self, choice: Choice, mask: Bools) -> None:
        self.cameras[choice] = mask
        self._crowds[self._scout.beside(choice.place)] += 1
        self._lacking -= mask

    def _remove(self, choice: Choice) -> Bools:
        mask = self.cameras.pop(choice)
        self._crowds[self._scout.beside(choice.place)] -= 1
        self._lacking += mask
        return mask
