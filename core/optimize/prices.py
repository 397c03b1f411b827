"""Near-optimal prices for the rows of a large cover problem, from its linear relaxation."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from .problem import Part
from .stop import Stop

_STEPS_A_ROUND = 60
_MOST_ROUNDS = 40
_ADDED_ENTRIES = 300_000  # in one round
_SETTLED = 5e-4  # of the bound, gained in three rounds
_BOLDNESS = 3.0  # of the columns' steps against the rows'; measured on beacon and OR-Library problems


def row_prices(part: Part, enough: float, stop: Stop) -> Floats:
    """The best prices met by Chambolle and Pock's primal-dual method, scaled by rows and columns.

    Few rows ever get a price. So each round works on those that have one, and on some that are still short.
    """
    costs, sizes = part.costs.astype(np.float32), part.matrix.getnnz(axis=1)
    used, all_prices = np.zeros_like(costs), np.zeros(len(sizes), np.float32)
    best, best_prices, history, balance = 0.0, all_prices.copy(), [-1.0] * 3, 0.0
    for _ in range(_MOST_ROUNDS):
        rows = _working_rows(part, used, all_prices, sizes)
        matrix = part.matrix[rows].astype(np.float32)
        transposed, prices, demands = matrix.T.tocsr(), all_prices[rows], part.demands[rows].astype(np.float32)
        row_sizes, column_sizes = (
            np.maximum(np.diff(own.indptr), 1).astype(np.float32) for own in (matrix, transposed)
        )
        first_balance = _BOLDNESS * demands.max() * np.sqrt(column_sizes.mean() / row_sizes.mean()) / np.median(costs)
        balance = balance or float(first_balance)
        for step in range(1, _STEPS_A_ROUND + 1):
            reduced = costs - transposed @ prices
            if (value := float(demands @ prices + reduced[reduced < 0].sum())) > best:
                best, best_prices[:] = value, 0
                best_prices[rows] = prices
            before, used = used, np.clip(used - balance / column_sizes * reduced, 0, 1)
            prices = np.maximum(prices + (demands - matrix @ (2 * used - before)) / (balance * row_sizes), 0)
            if step % 20 == 0 and used.any() and prices.any():
                ratio = np.sqrt((column_sizes @ used**2) / (row_sizes @ prices**2))
                balance = float(np.sqrt(_BOLDNESS * balance * ratio))
        all_prices[rows] = prices
        history.append(best)
        if best >= enough * (1 + 1e-4) or best - history[-4] < _SETTLED * best or (len(history) > 6 and stop.reached()):
            break
    return best_prices.astype(float)


def _working_rows(part: Part, used: Floats, prices: Floats, sizes: Ints) -> Ints:
    if part.matrix.nnz <= _ADDED_ENTRIES:
        return np.arange(len(sizes))
    columns = np.flatnonzero(used)
    lacking = 1 - (part.transposed[columns].T @ used[columns]) / part.demands
    waiting = np.flatnonzero(prices == 0)
    # Neighbouring rows are alike, so a scramble spreads the choice over the plan.
    urgency = (lacking[waiting] + 0.02) / np.sqrt(sizes[waiting]) * (0.3 + waiting * 0.618034 % 1)
    waiting = waiting[np.argsort(-urgency, kind="stable")]
    return np.sort(
        np.r_[np.flatnonzero(prices), waiting[: 1 + np.searchsorted(sizes[waiting].cumsum(), _ADDED_ENTRIES)]]
    )
