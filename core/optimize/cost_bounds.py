"""A bound on the cost of covering all but some weight.

Give each row a price, such that no column's rows cost more than the column. Then any answer costs at least the prices
of the rows that it covers, each times its demand. So it costs at least all the prices, less the most that the weight
left out can be worth. First-order steps look for good prices, but any prices prove their bound.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..arrays import Floats
from .stop import Stop

_STEPS_A_ROUND, _MOST_ROUNDS = 40, 12
_SETTLED = 2e-3  # of the bound, gained in a round
_WORKING_ENTRIES = 1_500_000
_SAFETY = 1 - 1e-9  # against rounding
_MOST_SUMS = 200_000


class Relaxation:
    """The rows have `demands` and `weights`, of which `slack` may stay short. Columns may be added as they are found."""

    def __init__(self, demands: Floats, weights: Floats, slack: float) -> None:
        self.demands, self.weights, self.slack = demands.astype(float), weights, slack
        self.columns, self.costs = csr_matrix((0, len(demands)), dtype=np.float32), np.zeros(0)
        #: The prices of the last step, which some columns may exceed; and those that prove the bound.
        self.prices = self._proof = np.zeros(len(demands))
        self._used = np.zeros(0)

    def add(self, columns: csr_matrix, costs: Floats) -> None:
        """`columns` is (columns, rows)."""
        self.columns = vstack([self.columns, columns.astype(np.float32)], "csr")
        self.costs, self._used = np.r_[self.costs, costs], np.r_[self._used, np.zeros(len(costs))]
        self._proof = self._fitted(self._proof)

    @property
    def bound(self) -> float:
        return self._value(self._proof)

    def whole_bound(self) -> float:
        """The bound for whole columns: each earns at most the prices of the best column of its cost."""
        kinds, kind = np.unique(self.costs, return_inverse=True)
        bound = self.bound
        for prices in (self._proof, self.prices):
            earnings = np.zeros(len(kinds))
            np.maximum.at(earnings, kind, self.columns @ prices)
            bound = max(bound, least_cost(self._value(prices), kinds, earnings))
        return bound

    def most_weight(self, budget: float) -> float:
        """No answer that costs at most this covers more."""
        return best_filling(self.weights, self.demands * self._proof * _SAFETY, budget)

    def improve(self, stop: Stop, rounds: int = _MOST_ROUNDS) -> None:
        """By Chambolle and Pock's primal-dual method, on the columns that are in use or nearly pay."""
        if not self.columns.nnz:
            return
        if not self.prices.any():
            self.prices = self._proof = self._fitted(np.minimum(self.weights, np.median(self.weights)) + 1e-12)
        for _ in range(rounds):
            before = self.bound
            self._steps(self._working())
            self._proof = max(self._proof, self._fitted(self.prices), key=self._value)
            if stop.reached() or 0 < self.bound - before < _SETTLED * before:
                return

    def _working(self) -> Floats:
        order = np.argsort(-(self.columns @ self.prices.astype(np.float32)) / self.costs - 10 * (self._used > 0), kind="stable")
        entries = np.diff(self.columns.indptr)[order].cumsum()
        return np.sort(order[: max(np.searchsorted(entries, _WORKING_ENTRIES) + 1, int(1.3 * np.count_nonzero(self._used)))])

    def _steps(self, working: Floats) -> None:
        columns, costs, used = self.columns[working], self.costs[working], self._used[working]
        rows, prices = columns.T, self.prices
        row_sizes, column_sizes = np.maximum(columns.getnnz(axis=0), 1), np.maximum(columns.getnnz(axis=1), 1)
        balance = BOLD * self.demands.max() * math.sqrt(column_sizes.mean() / row_sizes.mean()) / np.median(costs)
        if used.any() and prices.any():
            balance = BOLD2 * math.sqrt((column_sizes @ used**2) / (row_sizes @ prices**2))
        strides = 1 / (balance * row_sizes)
        for _ in range(_STEPS_A_ROUND):
            before, used = used, np.maximum(used - balance / column_sizes * (costs - columns @ prices.astype(np.float32)), 0)
            raised = prices + strides * (self.demands - rows @ (2 * used - before).astype(np.float32))
            prices = self._capped(np.maximum(raised, 0), strides * self.demands)
        self._used[:], self.prices = 0, prices
        self._used[working] = used

    def _capped(self, prices: Floats, most: Floats) -> Floats:
        """Takes up to `most` off the prices that are highest for their weight: as many as the slack leaves out."""
        rows = np.flatnonzero((prices > 0) & (self.weights > 0))
        own, most, weights, worth = prices[rows], most[rows], self.weights[rows], (self.weights / self.demands)[rows]
        low, high = 0.0, float((own / worth).max(initial=0))
        for _ in range(24 if self.slack > 0 else 0):
            middle = math.sqrt(max(low, high * 1e-3) * high)
            left_out = weights @ ((own - middle * worth) / most).clip(0, 1)
            low, high = (middle, high) if left_out > self.slack else (low, middle)
            if high - low < 1e-3 * high:
                break
        prices[rows] -= (own - high * worth).clip(0, most)
        return prices

    def _fitted(self, prices: Floats) -> Floats:
        """Each price scaled to the tightest of its row's columns, so that none is exceeded."""
        if not self.columns.nnz:
            return prices
        rows = self.columns.T.tocsr()
        held, prices = np.flatnonzero(np.diff(rows.indptr)), prices * (np.diff(rows.indptr) > 0)
        for _ in range(3):
            room = self.costs / np.maximum(rows.T @ prices, 1e-12 * self.costs)
            prices[held] *= np.minimum.reduceat(room[rows.indices], rows.indptr[held])
        return prices

    def _value(self, prices: Floats) -> float:
        worth = self.demands * prices
        return max(0.0, _SAFETY * float(worth.sum()) - best_filling(worth, self.weights, self.slack))


def best_filling(values: Floats, sizes: Floats, room: float) -> float:
    """The most value that fits, where an item may be taken in part."""
    order = np.argsort(-values / np.maximum(sizes, 1e-200), kind="stable")
    shares = ((room - (sizes[order].cumsum() - sizes[order])) / np.maximum(sizes[order], 1e-200)).clip(0, 1)
    return float(values[order] @ np.where(sizes[order] > 0, shares, 1))


def least_cost(value: float, costs: Floats, earnings: Floats | None = None) -> float:
    """Of earning this much with items that may each be taken any number of times. By default they earn their cost."""
    earnings = costs if earnings is None else earnings
    if value <= 0 or not earnings.any():
        return 0.0
    bound, cents = value / float((earnings / costs).max()), np.round(costs * 100)
    if np.abs(cents - costs * 100).max() > 1e-7 or cents.min() < 1:
        return bound
    step = int(np.gcd.reduce(cents.astype(np.int64)))
    if (last := int((bound * 100 + cents.max()) // step) + 1) > _MOST_SUMS:
        return bound
    most = np.zeros(last + 1)
    for size, earning in zip((cents // step).astype(int).tolist(), earnings.tolist()):
        while size <= last:
            most[size:] = np.maximum(most[size:], most[:-size] + earning)
            size, earning = 2 * size, 2 * earning
    return int(np.searchsorted(most, value * _SAFETY)) * step / 100
import os
BOLD=float(os.environ.get("B1",3));BOLD2=float(os.environ.get("B2",1))
