"""The most floor from a number of cells: program (9), over all rooms at once."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem
from ..optimize.solver import TOLERANCE, Solver
from ..optimize.stop import Stop
from .expansions import Expansions
from .growing import grown
from .programs import MOST_VARIABLES, labels_of, partition_program
from .schedule import UnderBudget

_TOTAL_AREA = 1e4  # in the program, so that the back end's tolerances are negligible shares


def most_floor(expansions: Expansions, areas: Floats, budget: int, stop: Stop, solver: Solver) -> tuple[Ints, float]:
    """Each facet's expansion or -1, and a bound on the share of the floor. Letting cells overlap gives the bound."""
    cover = solve(CoverProblem(expansions.matrix, 1, areas, budget=budget), stop.afresh(UnderBudget.COVER), solver)
    holders = expansions.matrix[:, cover.chosen].getnnz(axis=1)[expansions.facet]
    sizes = areas @ expansions.matrix
    options = [grown(expansions, cover.chosen, urgency) for urgency in (holders * 1.0, -sizes[expansions.owner])]
    best, bound = max(options, key=lambda labels: areas[labels >= 0].sum()), cover.share_bound
    is_small = len(expansions) <= MOST_VARIABLES
    if areas[best >= 0].sum() >= (bound if is_small else cover.share) * areas.sum() * (1 - 1e-9):
        return best, bound

    kept = np.isin(expansions.owner, cover.chosen) | is_small
    own, is_exact = expansions.only(kept), is_small and len(expansions.links) <= MOST_VARIABLES
    outcome = solver.call(partition_program(own, is_exact, areas * _TOTAL_AREA / areas.sum(), budget), 3, stop)
    if outcome.values is not None:
        labels = np.r_[np.unique(expansions.owner[kept]), -1][labels_of(own, outcome.values)]
        best = max(best, labels, key=lambda one: areas[one >= 0].sum())
        bound = min(bound, (TOLERANCE - outcome.bound) / _TOTAL_AREA) if is_exact else bound
    return best, bound
