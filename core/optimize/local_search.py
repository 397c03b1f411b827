"""Local searches: for a cheaper full cover, and for more coverage from as many columns."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Ints
from .problem import Part
from .stop import Stop
from .tally import Tally


def cheaper_cover(part: Part, start: Ints, bound: float, patience: int, rng: np.random.Generator, stop: Stop) -> Ints:
    """Weighted local search. It ends at the bound, or after `patience` steps without a better cover.

    It stays just below the best cost. Each step adds the best column for a random short row, removes the columns
    that lose least, and raises the weight of every row still short.
    """
    best, best_cost = start, part.costs[start].sum()
    chosen, counts = start.tolist(), part.counts(start)
    weights, touched = np.ones(len(counts)), np.zeros(len(part.costs))
    removed: list[int] = []
    step = last_gain = 0
    while best_cost > bound and step - last_gain < patience and step < (stop.iterations or math.inf):
        step += 1
        if step % 16 == 0 and stop.reached():
            break
        short = np.flatnonzero(counts < part.demands)
        if len(short):
            weights[short] += 1
            gains = part.column_totals(short, weights[short])
            gains[removed], gains[chosen] = 0, -math.inf
            options = part.columns_of[short[rng.integers(len(short))]]
            # Ties go to the column that has rested longest.
            added = int(options[(gains[options] / part.costs[options] - 1e-9 * touched[options]).argmax()])
            chosen.append(added)
            counts[part.rows_of[added]] += 1
            touched[added] = step
        removed = []
        while chosen:
            cost = part.costs[chosen].sum()
            if cost < best_cost:
                if (counts < part.demands).any():
                    break
                best, best_cost, last_gain = np.array(chosen), cost, step
            rows = [part.rows_of[column] for column in chosen]
            starts = np.cumsum([0, *map(len, rows[:-1])])
            losses = np.add.reduceat((weights * (counts <= part.demands))[np.concatenate(rows)], starts)
            losses = losses / part.costs[chosen] + 1e-9 * touched[chosen]
            losses[(touched[chosen] == step) & (losses > 0.5 / part.costs[chosen])] = math.inf
            column = chosen.pop(int(losses.argmin()))
            counts[part.rows_of[column]] -= 1
            touched[column] = step
            removed.append(column)
    return best


def more_coverage(tally: Tally, size: int, enough: float, patience: int, rng: np.random.Generator, stop: Stop) -> None:
    """Take a few columns out and refill greedily to `size`, keeping what is no worse, until `enough` is covered."""
    best = tally.covered_weight()
    most_out = int(tally.part.demands.max()) + 2
    step = last_gain = 0
    while best < enough and step - last_gain < patience and step < (stop.iterations or math.inf) and not stop.reached():
        step += 1
        before = list(tally.chosen)
        out = _neighbours(tally, int(rng.integers(1, most_out + 1)), rng)
        for column in out:
            tally.remove(column)
        barred = out[: rng.integers(len(out) + 1)]
        if step % 4 == 0 and len(tally.chosen) < size:
            # Greed alone would put the same columns back.
            short = np.flatnonzero(tally.counts < tally.part.demands)
            options = np.setdiff1d(tally.part.columns_of[short[rng.integers(len(short))]], tally.chosen)
            tally.add(int(options[tally.gains[options].argmax()]))
        while len(tally.chosen) < size and (tally.add_best(barred) or tally.add_best()):
            barred = []
        weight = tally.covered_weight()
        if weight > best * (1 + 1e-9):
            last_gain = step
        if weight >= best:
            best = weight
            continue
        for column in sorted(set(tally.chosen) - set(before)):
            tally.remove(column)
        for column in sorted(set(before) - set(tally.chosen)):
            tally.add(column)


def _neighbours(tally: Tally, count: int, rng: np.random.Generator) -> list[int]:
    """A random chosen column, and those that overlap it most."""
    if not tally.chosen:
        return []
    rows = tally.part.rows_of[tally.chosen[rng.integers(len(tally.chosen))]]
    overlap = tally.part.column_totals(rows, np.ones(len(rows)))[tally.chosen] + rng.random(len(tally.chosen))
    return [tally.chosen[index] for index in np.argsort(-overlap)[:count]]
