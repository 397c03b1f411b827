"""Algorithm 2 of the beacon paper, made to keep SPACING: complete a placement at random, then thin it out."""

from __future__ import annotations

import heapq
from collections.abc import Iterable

import numpy as np

from ...arrays import Ints
from .instance import Instance

_MOST_AT_ONCE = 64
_MOST_OPTIONS = 400
#: Moves of blocking beacons without fewer short places, before those places are given up.
_PATIENCE = 300
#: Metres. Fine pixels this near to one that no position reaches are given up with it.
_SAME_PLACE = 0.45


class Layout:
    """Chosen beacons, and how many each place has to spare."""

    def __init__(self, instance: Instance, chosen: Iterable[int] = ()) -> None:
        self.instance, self.spare = instance, -instance.demands
        self.chosen: list[int] = []
        self.extend(chosen)

    def copy(self) -> Layout:
        twin = Layout(self.instance)
        twin.chosen, twin.spare = list(self.chosen), self.spare.copy()
        return twin

    def extend(self, columns: Iterable[int]) -> None:
        """Add those that keep their distance."""
        before = len(self.chosen)
        for column in map(int, columns):
            if not self.instance.too_close([column], self.chosen).any():
                self.chosen.append(column)
        self.instance.rows_of.fetch(self.chosen[before:])
        for column in self.chosen[before:]:
            self.spare[self.instance.rows_of[column]] += 1

    def remove(self, columns: Iterable[int]) -> None:
        for column in list(columns):
            self.chosen.remove(column)
            self.spare[self.instance.rows_of[column]] -= 1

    def repair(self) -> bool:
        """Whether every place is covered now. The first repair of all gives up the places that it cannot cover."""
        instance = self.instance
        if not self._complete() and instance.is_settled:
            return False
        if not instance.is_settled:
            self._give_up(np.flatnonzero(self.spare < 0))
            instance.is_settled = True
        self.thin_out()
        return True

    def thin_out(self) -> None:
        """Remove unnecessary beacons, those with the most to spare first. Places still short keep what they have."""
        demands = self.instance.demands

        def entry(column: int) -> tuple[int, float, int]:
            self.instance.stop.check_cancel()
            rows = self.instance.rows_of[column]
            least = self.spare[rows].min(initial=1 << 20, where=demands[rows] > 0)
            return -int(least), self.instance.rng.random(), column

        heap = sorted(own for own in map(entry, self.chosen) if own[0] < 0)
        while heap:
            known, _, column = heapq.heappop(heap)
            if (current := entry(column))[0] == known:
                self.remove([column])
            elif current[0] < 0:
                heapq.heappush(heap, current)

    def _complete(self) -> bool:
        instance, rng = self.instance, self.instance.rng
        skipped = np.zeros(len(self.spare), bool)
        fewest, moves, size = len(self.spare) + 1, 0, _MOST_AT_ONCE
        while len(short := np.flatnonzero((self.spare < 0) & ~skipped)):
            instance.stop.check_cancel()
            if len(short) < fewest:
                fewest, moves = len(short), min(moves, _PATIENCE) if moves > _PATIENCE else 0
            if instance.is_settled and (moves > _PATIENCE or instance.stop.reached()):
                return False
            rows = short[rng.integers(len(short), size=size)].tolist()
            may_move, used = moves < _PATIENCE, 0
            for row, column in zip(rows, self._propose(rows, may_move)):
                if self.spare[row] >= 0 or skipped[row]:
                    continue
                if column < 0:
                    skipped[self._same_place(row, short)] = True
                    used += 1
                    continue
                blockers = np.array(self.chosen, int)[instance.too_close([column], self.chosen)[0]].tolist()
                if blockers and (used or not may_move):
                    continue  # it may have been free when it was proposed
                self.remove(blockers)
                self.extend([column])
                moves, used = moves + bool(blockers), used + 1
            size = min(2 * used + 1, _MOST_AT_ONCE)
        return not (self.spare < 0).any()

    def _propose(self, rows: list[int], may_move: bool) -> list[int]:
        """A beacon for each place: on it if that is free, else at random among those that reach it, or -1."""
        instance = self.instance
        columns = instance.survey.mounts_at(instance.places[rows])
        columns[columns >= 0] = np.where(
            instance.too_close(columns[columns >= 0], self.chosen).any(axis=1), -1, columns[columns >= 0]
        )
        if not instance.survey.is_discrete:  # the nearest mount may be behind a wall
            instance.rows_of.fetch(columns[columns >= 0].tolist())
            columns[[column >= 0 and row not in instance.rows_of[column] for row, column in zip(rows, columns)]] = -1
        instance.columns_of.fetch(row for row, column in zip(rows, columns) if column < 0)
        for position in np.flatnonzero(columns < 0):
            options = instance.columns_of[rows[position]]
            options = instance.rng.choice(options, min(len(options), _MOST_OPTIONS), replace=False)
            options = options[~np.isin(options, self.chosen)]
            if len(options) >= -self.spare[rows[position]]:
                free = options[~instance.too_close(options, self.chosen).any(axis=1)]
                columns[position] = free[0] if len(free) else options[0] if may_move else -1
        instance.rows_of.fetch(columns[columns >= 0].tolist())
        return columns.tolist()

    def _same_place(self, row: int, short: Ints) -> Ints:
        if self.instance.request.cell_size > _SAME_PLACE:
            return np.array([row])
        places = self.instance.places
        near = short[places.level[short] == places.level[row]]
        return near[np.abs(places.xy[near] - places.xy[row]).max(axis=1) <= _SAME_PLACE]

    def _give_up(self, rows: Ints) -> None:
        self.spare[rows] += self.instance.demands[rows]
        self.instance.demands[rows] = 0
