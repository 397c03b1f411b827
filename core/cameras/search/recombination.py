"""The best choice among the cameras that the search has had in hand, as one cover problem over all stages."""

from __future__ import annotations

from itertools import combinations

import numpy as np
from scipy.sparse import csr_matrix

from ...optimize.cover import side_by_side, solve
from ...optimize.problem import CoverProblem
from ...optimize.solver import Solver
from ...optimize.stop import Stop
from .layout import Layout
from .ledger import Ledger
from .scout import Choice

_FORMER = 3  # cameras for each that is in hand


def recombine(ledger: Ledger, solver: Solver, stop: Stop) -> None:
    """A workshop sees a few neighbours. This weighs a camera here against one anywhere else."""
    pool: list[tuple[Layout, Choice]] = []
    layouts, matrices, conflicts = ledger.layouts, [], []
    for layout, best in zip(layouts, ledger.best.choices):
        stop.check_cancel()
        own = list(dict.fromkeys([*layout.chosen, *best, *list(layout.former)[::-1][: _FORMER * (len(best) + 1)]]))
        own = [choice for choice in own if choice.place not in layout.barred]
        masks = [layout.scout.covers(choice, layout.spots) for choice in own]
        matrices.append(csr_matrix(np.reshape(masks, (len(own), len(layout.spots))).astype(bool).T))
        beside = [set(layout.scout.beside(choice.place)) for choice in own]
        pairs = combinations(range(len(own)), 2)
        conflicts += [(len(pool) + one, len(pool) + other) for one, other in pairs if own[other].place in beside[one]]
        pool += [(layout, choice) for choice in own]
    if not pool:
        return
    needs, weights = (np.concatenate(own) for own in zip(*((one.needs, one.spots.weight) for one in layouts)))
    spare = ledger.allowed - sum(layout.offset for layout in layouts)
    problem = CoverProblem(
        side_by_side(matrices),
        needs,
        weights,
        np.array([layout.cost_of(choice) for layout, choice in pool]),
        budget=ledger.budget if ledger.budget < np.inf else None,
        target=float(np.clip(1 - spare / weights.sum(), 1e-9, 1)),
        conflicts=np.reshape(conflicts, (-1, 2)).astype(int),
        start=np.array([index for index, (layout, choice) in enumerate(pool) if choice in layout.chosen], int),
    )
    chosen = [pool[index] for index in solve(problem, stop, solver).chosen]
    for layout in layouts:
        layout.take([choice for own, choice in chosen if own is layout])
