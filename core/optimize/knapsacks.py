"""Small knapsack problems, which turn prices into bounds."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, spread

#: A factor against rounding.
SAFETY = 1 - 1e-9

_MOST_SUMS, _MOST_MIXES = 200_000, 20_000


def best_filling(values: Floats, sizes: Floats, room: float) -> float:
    """The most value that fits, where an item may be taken in part."""
    divisors = np.maximum(sizes, 1e-100)
    order = np.argsort(-values / divisors, kind="stable")
    shares = ((room - (sizes[order].cumsum() - sizes[order])) / divisors[order]).clip(0, 1)
    return float(values[order] @ np.where(sizes[order] > 0, shares, 1))


def least_cost(value: float, costs: Floats, earnings: Floats | None = None) -> float:
    """Of earning this much with items that may each be taken any number of times. By default they earn their cost."""
    earnings = costs if earnings is None else earnings
    if value <= 0 or not earnings.any():
        return 0.0
    bound, cents = value / float((earnings / costs).max()), np.round(costs * 100)
    if np.abs(cents - costs * 100).max() > 1e-6 or cents.min() < 1:
        return bound
    step = int(np.gcd.reduce(cents.astype(np.int64)))
    if (last := int((bound * 100 + cents.max()) // step) + 1) > _MOST_SUMS:
        return bound
    most = np.zeros(last + 1)
    for size, earning in zip((cents // step).astype(int).tolist(), earnings.tolist()):
        while size <= last:
            most[size:] = np.maximum(most[size:], most[:-size] + earning)
            size, earning = 2 * size, 2 * earning
    return int(np.searchsorted(most, value * SAFETY)) * step / 100


def mixes_below(costs: Floats, limit: float) -> Ints | None:
    """(n, costs): every count of each cost whose sum is below the limit, cheapest first. None if there are many."""
    mixes = np.zeros((1, 0), int)
    for index, cost in enumerate(costs):
        options = np.maximum(np.ceil((limit * SAFETY - mixes @ costs[:index]) / cost), 0)
        if options.sum() > _MOST_MIXES:
            return None
        counts = options.astype(int)
        mixes = np.c_[mixes.repeat(counts, axis=0), spread(counts * 0, counts)]
    return mixes[np.argsort(mixes @ costs, kind="stable")]
