"""Bounds by Lagrangian relaxation. Any prices on the rows give a valid bound; first-order steps look for good ones."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from .prices import row_prices
from .problem import Part
from .schedule import Bounding
from .stop import Stop

_MOST_STEPS, _QUICK_STEPS = 600, 3
_LARGE = 100_000  # entries


def quick_bound(part: Part) -> float:
    """A bound for runs with no time for a better one: prices favour rare rows, and no column's exceed its cost."""
    matrix = part.matrix
    prices = np.diff(matrix.indptr) ** -3.0
    for _ in range(_QUICK_STEPS if len(prices) else 0):
        room = part.costs / np.maximum(matrix.T @ prices, 1e-300)
        prices *= np.minimum.reduceat(room[matrix.indices], matrix.indptr[:-1])
    return float(part.demands @ prices)


def cover_bound(part: Part, known_cost: float, enough: float, stop: Stop) -> tuple[float, Floats]:
    """A lower bound on a full cover's cost, and by how much using each column would raise it at least."""
    # Subgradient steps are best on small, sparse parts, but stall on the others.
    is_large = part.matrix.nnz > _LARGE
    starts = [row_prices(part, enough, stop.share(Bounding.PRICES))] if is_large or part.demands.max() > 1 else []
    if is_large:
        priced = np.flatnonzero(starts[0])
        reduced = part.costs - part.matrix[priced].T @ starts[0][priced]
        return float(part.demands @ starts[0] + reduced[reduced < 0].sum()), reduced
    matrix, transposed = part.matrix.astype(float), part.transposed.astype(float)

    def relaxed(prices: Floats) -> tuple[float, Floats]:
        reduced = part.costs - transposed @ prices
        return part.demands @ prices + reduced[reduced < 0].sum(), part.demands - matrix @ (reduced < 0)

    cost_per_row = part.costs / np.maximum(np.diff(transposed.indptr), 1)
    starts.append(np.minimum.reduceat(cost_per_row[matrix.indices], matrix.indptr[:-1]))
    found = [_ascend(relaxed, start, np.inf, known_cost, enough, stop) for start in starts]
    bound, prices = max(found, key=lambda one: one[0])
    return bound, part.costs - transposed @ prices


def coverage_bounds(part: Part, budget: int, known_weight: float, stop: Stop) -> Floats:
    """Upper bounds on the weight that 0, 1, 2, ... columns can cover, tightest at `budget`."""
    matrix, transposed = part.matrix.astype(float), part.transposed.astype(float)
    # Prices are shares of a row's weight, which evens out the steps between light and heavy rows.
    worth = part.weights / part.demands

    def relaxed(shares: Floats) -> tuple[float, Floats]:
        totals = transposed @ (shares * worth)
        used = np.zeros(len(totals))
        used[np.argpartition(-totals, min(budget, len(totals) - 1))[:budget]] = 1
        return -(part.weights @ (1 - shares) + totals @ used), part.weights - worth * (matrix @ used)

    _, shares = _ascend(relaxed, np.full(len(worth), 0.5), 1.0, -known_weight, -known_weight, stop, 1 / part.weights)
    bounds = [
        part.weights @ (1 - own) + np.r_[0, np.sort(transposed @ (own * worth))[::-1].cumsum()]
        for own in (shares, np.ones(len(worth)), np.zeros(len(worth)))
    ]
    return np.min(bounds, axis=0)


def _ascend(
    relaxed: Callable[[Floats], tuple[float, Floats]],
    prices: Floats,
    highest: float,
    aim: float,
    enough: float,
    stop: Stop,
    scale: Floats | float = 1.0,
) -> tuple[float, Floats]:
    """Maximise a concave function of prices between 0 and `highest`, whose maximum is at most `aim`."""
    best, best_prices = -np.inf, prices
    direction, stride, failures = np.zeros(len(prices)), 1.0, 0
    for _ in range(_MOST_STEPS):
        value, slope = relaxed(prices)
        failures += 1
        if value > best:
            best, best_prices, failures = value, prices, 0
        elif failures % 15 == 0:
            stride /= 2
        # Momentum damps the zigzag of plain subgradient steps.
        direction = 0.7 * direction + 0.3 * slope
        direction[((prices <= 0) & (direction < 0)) | ((prices >= highest) & (direction > 0))] = 0
        norm = direction @ (scale * direction)
        if best >= enough or norm == 0 or stride < 1e-4 or stop.reached():
            break
        prices = np.clip(prices + stride * 0.3 * (aim - best) / norm * scale * direction, 0, highest)
    return float(best), best_prices
