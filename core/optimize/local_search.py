"""Local search for more coverage from as many columns."""

from __future__ import annotations

import math

import numpy as np

from .stop import Stop
from .tally import Tally


def more_coverage(tally: Tally, size: int, enough: float, patience: int, rng: np.random.Generator, stop: Stop) -> None:
    """Take a few columns out and refill greedily to `size`, keeping what is no worse, until `enough` is covered."""
    best = tally.covered_weight()
    most_out = int(tally.part.demands.max()) + 2
    step = last_gain = 0
    while best < enough and step - last_gain < patience and step < (stop.iterations or math.inf) and not stop.reached():
        step += 1
        before = list(tally.chosen)
        out = neighbours(tally, int(rng.integers(1, most_out + 1)), rng)
        for column in out:
            tally.remove(column)
        barred = out[: rng.integers(len(out) + 1)]
        short = np.flatnonzero(tally.counts < tally.part.demands)
        if step % 4 == 0 and len(tally.chosen) < size and len(short):
            # Greed alone would put the same columns back.
            options = tally.part.columns_of[short[rng.integers(len(short))]]
            options = options[tally.blockers[options] == 0]
            if len(options):
                tally.add(int(options[tally.gains[options].argmax()]))
        while len(tally.chosen) < size and (tally.add_best(barred) or tally.add_best()):
            barred = []
        weight = tally.covered_weight()
        if weight > best * (1 + 1e-9):
            last_gain = step
        if weight >= best:
            best = weight
        else:
            tally.reset(before)


def neighbours(tally: Tally, count: int, rng: np.random.Generator) -> list[int]:
    """A random chosen column, and those that overlap it most."""
    if not tally.chosen:
        return []
    rows = tally.part.rows_of[tally.chosen[rng.integers(len(tally.chosen))]]
    overlap = tally.part.column_totals(rows, np.ones(len(rows)))[tally.chosen] + rng.random(len(tally.chosen))
    return [tally.chosen[index] for index in np.argsort(-overlap)[:count]]
