"""A choice of columns that keeps each column's gain up to date."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterable

import numpy as np

from ..arrays import Floats, Ints
from .problem import Part


class Tally:
    """A row held by c of the d columns that it needs earns (c / d)² of its weight, so greed finishes what it starts."""

    def __init__(self, part: Part, weights: Floats, chosen: Iterable[int] = ()) -> None:
        self.part, self.weights = part, weights
        self.chosen = [int(column) for column in chosen]
        self.counts = part.counts(self.chosen)
        #: For each column, the chosen ones that bar it: itself and its rivals.
        self.blockers = np.zeros(len(part.costs), np.int32)
        for column in self.chosen:
            self._block(column, 1)
        self.gains = part.transposed @ self._next_credit(np.arange(len(weights)))
        self._no_gain = 1e-12 * weights.sum()

    def covered_weight(self) -> float:
        return float(self.weights[self.counts >= self.part.demands].sum())

    def add_best(self, barred: Iterable[int] = ()) -> bool:
        """Add the column that gains most for its cost, if any gains."""
        worth = self.gains / self.part.costs * (self.blockers == 0)
        worth[list(barred)] = 0
        best = int(worth.argmax())
        if worth[best] * self.part.costs[best] <= self._no_gain:
            return False
        self.add(best)
        return True

    def add(self, column: int) -> None:
        self.chosen.append(column)
        self._count(column, 1)

    def remove(self, column: int) -> None:
        self.chosen.remove(column)
        self._count(column, -1)

    def reset(self, chosen: list[int]) -> None:
        for column in sorted(set(self.chosen) - set(chosen)):
            self.remove(column)
        for column in sorted(set(chosen) - set(self.chosen)):
            self.add(column)

    def loss(self, column: int) -> float:
        """The weight that is covered only thanks to this chosen column."""
        rows = self.part.rows_of[column]
        return float(self.weights[rows[self.counts[rows] == self.part.demands[rows]]].sum())

    def drop_idle(self) -> None:
        for column in sorted(self.chosen, key=self.part.costs.__getitem__)[::-1]:
            if self.loss(column) == 0:
                self.remove(column)

    def _block(self, column: int, change: int) -> None:
        self.blockers[column] += change
        if self.part.conflicts is not None:
            self.blockers[self.part.rivals_of[column]] += change

    def _count(self, column: int, change: int) -> None:
        self._block(column, change)
        rows = self.part.rows_of[column]
        before = self._next_credit(rows)
        self.counts[rows] += change
        difference = self._next_credit(rows) - before
        self.gains += self.part.column_totals(rows[difference != 0], difference[difference != 0])

    def _next_credit(self, rows: Ints) -> Floats:
        counts, demands = self.counts[rows], self.part.demands[rows]
        return np.where(counts < demands, self.weights[rows] * (2 * counts + 1) / demands**2, 0)


def trim(
    chosen: Iterable[int],
    loss: Callable[[int], float],
    remove: Callable[[int], None],
    size: float,
    spare: float,
    check: Callable[[], None],
) -> list[int]:
    """Remove columns, least loss first: down to `size`, and on while the losses stay within `spare`. The rest."""
    heap, fresh_for = [(0.0, column) for column in chosen], 0
    while heap:
        check()
        # Losses mostly rise, so checking the least will do. They fall where a place has lost its cover anyway.
        if fresh_for == 0:
            heap, fresh_for = sorted((loss(column), column) for _, column in heap), 1 + len(heap) // 20
        known, column = heap[0]
        if (current := loss(column)) > known:
            heapq.heapreplace(heap, (current, column))
            continue
        if len(heap) <= size and current > max(spare, 0):
            break
        remove(heapq.heappop(heap)[1])
        spare, fresh_for = spare - current, fresh_for - 1
    return [column for _, column in heap]


def greedy_cover(part: Part, start: Iterable[int] = (), check: Callable[[], None] = lambda: None) -> Ints:
    """A cover without an idle column. It is full unless conflicts stand in the way."""
    tally = Tally(part, np.ones(len(part.demands)), start)
    while tally.add_best():
        check()
    tally.drop_idle()
    return np.array(tally.chosen, int)
