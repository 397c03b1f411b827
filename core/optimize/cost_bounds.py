"""A bound on the cost of covering all but some weight.

Give each row a price, such that no column's rows cost more than the column. Then any answer costs at least the prices
of the rows that it covers, each times its demand. So it costs at least all the prices, less the most that the weight
left out can be worth. First-order steps look for good prices, but any prices prove their bound.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..arrays import Floats, Ints
from .knapsacks import SAFETY, best_filling, least_cost, mixes_below
from .stop import Stop

_STEPS_A_ROUND, _MOST_ROUNDS = 40, 12
_SETTLED = 1e-3  # of the bound, gained in a round
_WORKING_ENTRIES = 1_200_000
_BOLDNESS, _LATER_BOLDNESS = 3.0, 2.0  # of the columns' steps against the rows'
_MOST_CUTS = 4


class Relaxation:
    """The rows have `demands` and `weights`, of which `slack` may stay short. Columns are added as they are found."""

    def __init__(self, demands: Floats, weights: Floats, slack: float) -> None:
        self.demands, self.weights, self.slack = demands.astype(float), weights, slack
        self.columns, self.costs = csr_matrix((0, len(demands)), dtype=np.float32), np.zeros(0)
        #: Those of the last steps, which some columns may exceed a little.
        self.prices = np.zeros(len(demands))
        self._used, self._rate = np.zeros(0), 0.0

    def add(self, columns: csr_matrix, costs: Floats) -> None:
        """`columns` is (columns, rows)."""
        self.columns = vstack([self.columns, columns.astype(np.float32)], "csr")
        self.costs, self._used = np.r_[self.costs, costs], np.r_[self._used, np.zeros(len(costs))]

    def improve(self, stop: Stop, rounds: int = _MOST_ROUNDS) -> None:
        if not self.prices.any():
            self.prices = self._fitted(np.minimum(self.weights, np.median(self.weights)) + 1e-12)
        before = 0.0
        for _ in range(rounds if self.columns.nnz else 0):
            self._steps(self.costs)
            now = self._value(self.prices) / max((self.columns @ self.prices / self.costs).max(), 1e-12)
            if stop.reached() or abs(now - before) < _SETTLED * now:
                return
            before = now

    def bound(self, known_cost: float, stop: Stop) -> float:
        """For whole columns: each earns at most the prices of the best column of its cost.

        Where few mixes of costs lie below `known_cost`, the cheapest are ruled out by prices of their own.
        """
        kinds, kind = np.unique(self.costs, return_inverse=True)
        cuts = [self._cut(own, kind) for own in (self.prices, self._fitted(self.prices))]
        bound, usage = (
            max(least_cost(value, kinds, earnings) for value, earnings in cuts),
            np.bincount(kind, self._used),
        )
        mixes = mixes_below(kinds, known_cost)
        if mixes is None or not self.columns.nnz:
            return bound
        for _ in range(_MOST_CUTS + 1):
            mixes = mixes[np.all([mixes @ earnings >= value * SAFETY for value, earnings in cuts], axis=0)]
            if not len(mixes) or len(cuts) == _MOST_CUTS + 2 or stop.reached():
                break
            self._steps(self.costs * np.sqrt((usage + 0.5) / (mixes[0] + 0.5)).clip(0.7, 1.2)[kind])
            cuts.append(self._cut(self.prices, kind))
        return max(bound, float(mixes[0] @ kinds) if len(mixes) else known_cost)

    def most_weight(self, budget: float) -> float:
        """No answer that costs at most this covers more."""
        return best_filling(self.weights, self.demands * self._fitted(self.prices) * SAFETY, budget)

    def _cut(self, prices: Floats, kind: Ints) -> tuple[float, Floats]:
        """What any answer earns at least, and the most that one column of each kind earns."""
        earnings = np.zeros(kind.max(initial=-1) + 1)
        np.maximum.at(earnings, kind, self.columns @ prices)
        return self._value(prices), earnings

    def _value(self, prices: Floats) -> float:
        worth = self.demands * prices
        return max(0.0, SAFETY * float(worth.sum()) - best_filling(worth, self.weights, self.slack))

    def _steps(self, costs: Floats) -> None:
        """Of Chambolle and Pock's primal-dual method, on the columns that are in use or nearly pay."""
        order = np.argsort(-(self.columns @ self.prices) / costs - 10 * (self._used > 0), kind="stable")
        fitting = np.searchsorted(np.diff(self.columns.indptr)[order].cumsum(), _WORKING_ENTRIES) + 1
        working = np.sort(order[: max(fitting, int(1.5 * np.count_nonzero(self._used)))])
        columns, costs, used, prices = self.columns[working], costs[working], self._used[working], self.prices
        rows, row_sizes, column_sizes = columns.T, *(np.maximum(columns.getnnz(axis=own), 1) for own in (0, 1))
        balance = _BOLDNESS * self.demands.max() * math.sqrt(column_sizes.mean() / row_sizes.mean()) / np.median(costs)
        if used.any() and prices.any():
            balance = _LATER_BOLDNESS * math.sqrt((column_sizes @ used**2) / (row_sizes @ prices**2))
        strides, total = 1 / (balance * row_sizes), np.zeros(len(prices))
        for step in range(_STEPS_A_ROUND):
            reduced = costs - columns @ prices.astype(np.float32)
            before, used = used, np.maximum(used - balance / column_sizes * reduced, 0)
            raised = prices + strides * (self.demands - rows @ (2 * used - before).astype(np.float32))
            prices = self._capped(np.maximum(raised, 0), strides * self.demands)
            total += prices * (step >= _STEPS_A_ROUND // 2)
        # The steps circle round the optimum, so their mean is nearer to it.
        self._used[:], self.prices = 0, total / (_STEPS_A_ROUND // 2)
        self._used[working] = used

    def _capped(self, prices: Floats, most: Floats) -> Floats:
        """Takes up to `most` off the prices that are highest for their weight: as many as the slack leaves out."""
        rates = prices * self.demands / np.maximum(self.weights, 1e-200)
        for least in (self._rate / 1.5, 0.0):
            rows = np.flatnonzero(rates > least)
            weights, worth = self.weights[rows], np.maximum(self.weights[rows], 1e-200) / self.demands[rows]
            starts, slopes = rates[rows], worth / most[rows]
            if weights @ np.minimum((starts - least) * slopes, 1) > self.slack:
                break
        low, high = least, float(starts[weights > 0].max(initial=0))
        for _ in range(24):
            if high - low <= 2e-3 * high:
                break
            middle = math.sqrt(max(low, high * 1e-3) * high)
            is_low = weights @ np.minimum(np.maximum(starts - middle, 0) * slopes, 1) > self.slack
            low, high = (middle, high) if is_low else (low, middle)
        prices[rows] -= np.minimum(np.maximum(starts - high, 0) * worth, most[rows])
        self._rate = high
        return prices

    def _fitted(self, prices: Floats) -> Floats:
        """Each price scaled to the tightest of its row's columns, so that none is exceeded."""
        rows = self.columns.T.tocsr()
        held, prices = np.flatnonzero(np.diff(rows.indptr)), prices * (np.diff(rows.indptr) > 0)
        for _ in range(3 if len(held) else 0):
            room = self.costs / np.maximum(self.columns @ prices, 1e-12 * self.costs)
            prices[held] *= np.minimum.reduceat(room[rows.indices], rows.indptr[held])
        return prices
