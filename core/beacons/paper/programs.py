"""The Boolean model of Figure 4, for the whole building (COP) or for one level at a time (Algorithm 3).

    minimise Σ x_j + penalty Σ missing_i
    subject to  Σ_{j reaches i} x_j + missing_i >= demand_i   for every place i
                Σ_{j in c} x_j <= 1                           for every group c of positions closer than SPACING

Coverage is soft, because one level alone often cannot cover its glass. Most places follow from a few hard ones, so
they join the program only once an answer leaves them short.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix, diags, hstack

from ...arrays import Ints
from ...optimize.conflicts import with_conflicts
from ...optimize.problem import Part
from ...optimize.program import Program
from ...optimize.solver import TOLERANCE, Solver
from ...optimize.stop import Stop
from ..schedule import Paper
from .instance import Instance
from .repair import Layout

_PENALTY = 2.0  # beacons, for each missing signal


class Programs:
    """`whole` has the instance's rows and columns. `proof` holds a bound, and the rows that it is for."""

    def __init__(self, instance: Instance, whole: Part, solver: Solver) -> None:
        self._instance, self._whole, self._solver = instance, whole, solver
        self.proof: tuple[int, Ints] = (0, np.zeros(0, int))

    def whole_building(self, stop: Stop) -> Layout:
        layout = Layout(self._instance)
        self._fill(layout, np.flatnonzero(layout.spare < 0), np.arange(len(self._whole.costs)), stop)
        if short := np.count_nonzero(layout.spare < 0):
            self._solver.notes.info(
                "COP placed {count:,} beacons and left {short:,} places to the repair step",
                count=len(layout.chosen),
                short=short,
            )
        return layout

    def level_by_level(self, stop: Stop) -> Layout:
        """From the bottom up, each level given those below."""
        instance, layout = self._instance, Layout(self._instance)
        for position, level in enumerate(instance.levels):
            rows = np.flatnonzero((layout.spare < 0) & (instance.places.level <= level))
            self._fill(layout, rows, self._columns(level), stop.share(1 / (len(instance.levels) - position)))
            layout.thin_out()
        return layout

    def redo_a_level(self, layout: Layout, stop: Stop) -> Layout:
        trial, level = layout.copy(), self._instance.rng.choice(self._instance.levels)
        trial.remove(self._instance.on_level(trial.chosen, level))
        self._fill(trial, np.flatnonzero(trial.spare < 0), self._columns(level), stop.share(Paper.ONE_LEVEL))
        return trial

    def _columns(self, level: int) -> Ints:
        return np.flatnonzero(self._instance.mounts.level == level)

    def _fill(self, layout: Layout, rows: Ints, columns: Ints, stop: Stop) -> None:
        """Add the best of these columns for these rows."""
        is_global = not layout.chosen and len(columns) == len(self._whole.costs)
        part = replace(self._whole, demands=-layout.spare, columns=np.arange(len(self._whole.costs)))
        part = part.select(rows, columns)
        sizes = part.matrix.getnnz(axis=1)
        active, chosen = np.zeros(len(rows), bool), np.zeros(0, int)
        while not stop.reached():
            lacking = part.demands - part.counts(chosen)
            waiting = np.flatnonzero((lacking > 0) & ~active & (sizes > 0))
            if not len(waiting):
                break
            active[_spread_out(part, waiting[np.argsort(sizes[waiting] / part.demands[waiting], kind="stable")])] = True
            reduced = part.select(np.flatnonzero(active))
            used = np.flatnonzero(reduced.matrix.getnnz(axis=0))
            reduced = reduced.select(columns=used)
            seconds = math.inf if stop.iterations else max(Paper.ONE_CALL * stop.remaining(), 1)
            outcome = self._solver.call_for(with_conflicts(_soft_cover(reduced), reduced, stop), seconds, stop)
            if outcome.values is None:
                break
            latest = used[outcome.values[: len(used)] > 0.5]
            # A call that ran out of time may return less than the last one had.
            costs = [
                len(own) + _PENALTY * np.maximum(part.demands - part.counts(own), 0)[active].sum()
                for own in (chosen, latest)
            ]
            chosen = latest if costs[1] <= costs[0] else chosen
            if is_global and outcome.bound > self.proof[0]:
                self.proof = (math.ceil(outcome.bound - TOLERANCE), rows[active])
        layout.extend(part.columns[chosen])


def _spread_out(part: Part, rows: Ints) -> list[int]:
    """The first rows, skipping those whose columns mostly belong to earlier ones."""
    seen, taken = np.zeros(len(part.costs), int), []
    for row in rows.tolist():
        if seen[part.columns_of[row]].mean() < 4:
            seen[part.columns_of[row]] += 1
            taken.append(row)
    return taken


def _soft_cover(part: Part) -> Program:
    """The columns come first, then each row's missing share of its demand."""
    rows, columns = part.matrix.shape
    demands = part.demands.astype(float)
    matrix = csr_matrix(hstack([part.matrix.astype(float), diags(demands)]))
    binary = np.arange(columns + rows) < columns
    return Program(np.r_[part.costs, _PENALTY * demands], matrix, demands, np.full(rows, np.inf), binary)
