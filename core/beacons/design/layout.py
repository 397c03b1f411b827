"""The chosen positions, and the moves that change them.

A layout has one need for each level, its share of fixes that miss the accuracy, and as its last the share of the floor
that hears too few beacons. Moves weigh the needs against each other by `prices`.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...optimize.stop import Stop
from ..scene import Scene
from .confusion import Confusion
from .reach import Reach

_NEAREST, _AROUND, _FURTHER = 8, 80, 4  # a beacon tries its nearest positions, and a few of those around
_LOUDEST, _TRIED = 80, 16  # a new beacon tries a few of the positions that a needy place hears best


class Layout:
    def __init__(self, scene: Scene, reach: Reach, confusion: Confusion, rng: np.random.Generator, stop: Stop) -> None:
        self.reach, self.confusion, self._rng, self._stop = reach, confusion, rng, stop
        self.mounts, self._gap = scene.survey.mounts, max(scene.request.least_gap, 1e-6)
        self._flat = self.mounts.flat
        self._is_chosen = np.zeros(len(self.mounts), bool)
        #: For each position, the chosen ones that are too close, itself among them.
        self._rivals = np.zeros(len(self.mounts), np.int32)

    @property
    def chosen(self) -> Ints:
        return np.flatnonzero(self._is_chosen)

    @property
    def needs(self) -> Floats:
        return np.r_[self.confusion.shares, self.reach.short]

    def change(self, mount: int, sign: int) -> None:
        self._stop.check_cancel()
        self._is_chosen[mount] = sign > 0
        self._rivals[self.mounts.flat_tree.query_ball_point(self._flat[mount], self._gap)] += sign
        self.reach.change(mount, sign)
        self.confusion.change(mount, sign)

    def become(self, chosen: Ints) -> None:
        now = self.chosen
        for mounts, sign in ((np.setdiff1d(now, chosen), -1), (np.setdiff1d(chosen, now), 1)):
            for mount in mounts.tolist():
                self.change(mount, sign)

    def move(self, mount: int, prices: Floats) -> None:
        """To the best of some positions near it, or nowhere."""
        self.change(mount, -1)
        around = self._around(mount)
        further = around[_NEAREST:]
        # Half of them at random, and half for their reach, which is quick to tell.
        further = np.r_[self._rng.permutation(further)[:_FURTHER], self._best_reach(further, _FURTHER)]
        tried = np.r_[around[:_NEAREST], further]
        self.change(int(tried[self._gains(tried, prices).argmax()]), 1)

    def add_for(self, need: int, prices: Floats, given_up: Bools) -> bool:
        """One beacon near a place that has this need; whether there was a position for it.

        `given_up` marks the witnesses, or the places of the reach, for which there is none.
        """
        is_reach, witnesses = need == len(self.confusion.shares), self.confusion.witnesses
        heard = self.reach.holders if is_reach else self.confusion.heard
        if is_reach:
            urges = self.reach.needy()
        else:
            urges = np.where(witnesses.levels == need, witnesses.stakes * self.confusion.misses**3, 0)
        needy = np.flatnonzero((urges > 0) & ~given_up)
        # At random, the neediest the likeliest first.
        for place in needy[np.argsort(self._rng.exponential(size=len(needy)) / urges[needy])].tolist():
            self._stop.check_cancel()
            row = slice(*heard.indptr[place : place + 2])
            mounts = heard.indices[row] if is_reach else heard.indices[row][np.argsort(-heard.data[row])[:_LOUDEST]]
            free = self._rng.permutation(mounts[self._rivals[mounts] == 0])
            if len(tried := self._best_reach(free[:_LOUDEST], _TRIED // 2) if is_reach else free[:_TRIED]):
                gains = self._gains(tried, prices)
                if gains.max() > 0:
                    self.change(int(tried[gains.argmax()]), 1)
                    return True
            given_up[place] = True
        return False

    def pack(self, level: int, most: int) -> None:
        """Replaces a level's beacons by as many as fit in scope, row by row. Adding them one by one leaves gaps."""
        self.become(self.chosen[self.mounts.level[self.chosen] != level])
        own, witnesses = np.flatnonzero(self.mounts.level == level), self.confusion.witnesses
        own = own[witnesses.places.flat_tree.query(self._flat[own])[1] < witnesses.count]
        for mount in own[np.lexsort(self.mounts.xy[own].round(2).T)].tolist():
            if most and not self._rivals[mount]:
                self.change(mount, 1)
                most -= 1

    def least_useful(self, prices: Floats) -> Iterator[tuple[int, Floats]]:
        """Each chosen position with what the needs grow by without it. It may be dropped before the next comes."""
        heap = [(float(self._loss(mount) @ prices), mount) for mount in self.chosen.tolist()]
        heapq.heapify(heap)
        while heap:
            mount = heapq.heappop(heap)[1]
            loss = self._loss(mount)
            if heap and (price := float(loss @ prices)) > heap[0][0]:
                heapq.heappush(heap, (price, mount))
            else:
                yield mount, loss

    def _around(self, mount: int) -> Ints:
        """The free positions near one that has just been left, that one first."""
        around = np.atleast_1d(self.mounts.flat_tree.query(self._flat[mount], min(_AROUND, len(self.mounts)))[1])
        return around[self._rivals[around] == 0]

    def _best_reach(self, mounts: Ints, count: int) -> Ints:
        return mounts[np.argsort(-self.reach.gains(mounts), kind="stable")[:count]]

    def _loss(self, mount: int) -> Floats:
        self._stop.check_cancel()
        return np.r_[self.confusion.loss(mount), self.reach.loss(mount)]

    def _gains(self, mounts: Ints, prices: Floats) -> Floats:
        return self.confusion.gains(mounts, prices[:-1]) + prices[-1] * self.reach.gains(mounts)
