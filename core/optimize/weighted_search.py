"""Weighted local search for a full cover."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np

from ..arrays import Floats, Ints
from .problem import Part
from .stop import Stop

_FIRST_WEIGHT = 5.0
_RESTING_STEPS = 3
_MOST_SHORT = 300  # rows that one step looks at
_AGE = 1e-9  # ties go to the column that has rested longest
_BARRED = 1e12
_LANES = 8  # that are added at a time


class _Holders:
    """The slots that hold each row. Slots with no row in common share a lane, so a large plan needs few lanes."""

    def __init__(self, rows: int) -> None:
        self._table = np.zeros((rows, _LANES), np.int32)  # a slot plus 1, or 0
        self._lane_of: dict[int, int] = {}

    def add(self, slot: int, rows: Ints) -> None:
        taken = np.bitwise_or.reduce(self._table.take(rows, axis=0), axis=0)
        if taken[lane := int(taken.argmin())]:
            lane, self._table = len(taken), np.pad(self._table, ((0, 0), (0, _LANES)))
        self._lane_of[slot] = lane
        self._table[:, lane][rows] = slot + 1

    def remove(self, slot: int, rows: Ints) -> None:
        self._table[:, self._lane_of[slot]][rows] = 0

    def totals(self, rows: Ints, values: Floats, slots: int) -> Floats:
        """For each slot, the sum of the values of those of the rows that it holds."""
        held = self._table.take(rows, axis=0)
        return np.bincount(held.ravel(), values.repeat(held.shape[1]), slots + 1)[1:]


class WeightedSearch:
    """Each step removes the columns that lose least, adds the best column for a random short row, and raises the
    weight of every row still short. The weights are kept from call to call.

    Chosen columns sit in slots, each with the weight that would be lost without it.
    """

    def __init__(self, part: Part, start: Ints, rng: np.random.Generator) -> None:
        self._part, self._rng = part, rng
        rows, columns = part.matrix.shape
        self.weights = np.full(rows, _FIRST_WEIGHT)
        self._lacking = part.demands.astype(np.int32)
        self._holders = _Holders(rows)
        self._column_in = np.full(len(start) + 8, -1)
        self._losses = np.full(len(start) + 8, math.inf)
        self._free = list(range(len(start) + 8))
        self._slot_of = np.full(columns, -1)
        self._blockers = np.zeros(columns, np.int32)
        self._touched = np.full(columns, -float(_RESTING_STEPS))
        self._sizes = np.diff(part.matrix.indptr)
        self._step, self._cost, self._newest = 0, 0.0, -1
        for column in start:
            self._add(column)

    @property
    def chosen(self) -> Ints:
        return self._column_in[self._column_in >= 0]

    def cheapen(self, best: float, bound: float, patience: int, stop: Stop, keep: Callable[[Ints], None]) -> None:
        """Hand each cover that costs less than `best` to `keep`, until the bound or `patience` steps without one."""
        cheapest, last_gain = self._part.costs.min(), self._step
        for _ in self._steps(stop):
            short = self._short()
            if not len(short) and self._cost < best - _AGE:
                best, last_gain = self._cost, self._step
                keep(self.chosen)
            if best <= bound or self._step - last_gain > patience:
                return
            if not len(short):
                self._remove(int((self._losses / self._part.costs[self._column_in]).argmin()))
                continue
            self._shed(best - cheapest)
            self._add_for(self._short())
            self._shed(best)
            self._raise_weights()

    def fullest(self, patience: int, stop: Stop) -> Ints:
        """The choice that covers the most weight, at any cost. It is for parts whose conflicts may leave rows short."""
        worth = self._part.weights + 1e-6 * (self._part.weights.max() or 1)
        best, least, last_gain = self.chosen, worth[self._short()].sum(), self._step
        for _ in self._steps(stop):
            if least == 0 or self._step - last_gain > patience:
                break
            self._add_for(self._short())
            self._raise_weights()
            if (missing := worth[self._short()].sum()) < least:
                best, least, last_gain = self.chosen, missing, self._step
            # An idle column only stands in the way of others.
            while self._losses.min() < 0.5:
                self._remove(int(self._losses.argmin()))
        return best

    def _steps(self, stop: Stop) -> Iterator[None]:
        last = self._step + (stop.iterations or math.inf)
        while self._step < last and not (self._step % 16 == 0 and stop.reached()):
            self._step += 1
            yield

    def _short(self) -> Ints:
        return (self._lacking > 0).nonzero()[0]

    def _shed(self, limit: float) -> None:
        """Remove columns until the cost is below the limit, the newest last."""
        while self._cost >= limit - _AGE and len(self._free) < len(self._losses):
            losses = self._losses / self._part.costs[self._column_in]
            if self._newest >= 0:
                losses[self._newest] = _BARRED
            self._remove(int(losses.argmin()))

    def _add_for(self, short: Ints) -> None:
        part = self._part
        if len(short) > _MOST_SHORT:
            first = int(self._rng.integers(len(short) - _MOST_SHORT + 1))
            short = short[first : first + _MOST_SHORT]
        holders = [part.columns_of[row] for row in short.tolist()]
        options = holders[int(self._rng.random() * len(holders))]
        options = options[self._slot_of[options] < 0]
        gains = np.bincount(np.concatenate(holders), self.weights[short].repeat(self._sizes[short]), len(part.costs))
        touched = self._touched[options]
        gains = gains[options] / part.costs[options] - _AGE * touched
        barred = touched > self._step - _RESTING_STEPS
        if part.conflicts is not None:
            blocked = self._blockers[options] > 0
            if (barred | blocked).all():
                gains -= part.conflicts[options] @ np.where(self._slot_of < 0, 0, self._losses[self._slot_of])
            else:
                barred |= blocked
        column = int(options[(gains - _BARRED * barred).argmax()])
        if self._blockers[column]:
            slots = self._slot_of[part.rivals_of[column]]
            for slot in slots[slots >= 0].tolist():
                self._remove(slot)
        self._add(column)

    def _raise_weights(self) -> None:
        short = self._short()
        self.weights[short] += 1
        self._losses += self._holders.totals(short, np.ones(len(short)), len(self._losses))

    def _add(self, column: int) -> None:
        if not self._free:
            self._free = list(range(len(self._losses), len(self._losses) + 32))
            self._losses = np.r_[self._losses, [math.inf] * 32]
            self._column_in = np.r_[self._column_in, [-1] * 32]
        slot = self._newest = self._free.pop()
        self._column_in[slot], self._slot_of[column] = column, slot
        rows, lacking = self._count(column, 1)
        spare = rows[lacking == -1]
        self._losses -= self._holders.totals(spare, self.weights[spare], len(self._losses))
        self._holders.add(slot, rows)
        self._losses[slot] = self.weights[rows[lacking >= 0]].sum() + _AGE * self._step

    def _remove(self, slot: int) -> None:
        column = self._column_in[slot]
        self._column_in[slot] = self._slot_of[column] = -1
        self._free.append(slot)
        if slot == self._newest:
            self._newest = -1
        rows, lacking = self._count(column, -1)
        self._holders.remove(slot, rows)
        tight = rows[lacking == 0]
        self._losses += self._holders.totals(tight, self.weights[tight], len(self._losses))
        self._losses[slot] = math.inf

    def _count(self, column: int, change: int) -> tuple[Ints, Ints]:
        """The column's rows, and how many columns each lacks after the change."""
        part = self._part
        rows = part.rows_of[column].astype(np.intp)
        lacking = self._lacking[rows] = self._lacking[rows] - change
        self._cost += change * part.costs[column]
        self._touched[column] = self._step
        if part.conflicts is not None:
            self._blockers[part.rivals_of[column]] += change
        return rows, lacking
