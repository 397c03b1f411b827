"""How few devices can cover one space. Each kind of bound works out its own proof, so none can be given a number."""

from __future__ import annotations

import math
from enum import Enum

from ...arrays import Ints
from ...optimize.bounds import cover_bound
from ...optimize.cover import solve
from ...optimize.problem import CoverProblem
from ...optimize.solver import TOLERANCE, Solver
from ...optimize.stop import Stop
from .ground import Ground
from .overlay import Overlay
from .table import Table


class Scope(Enum):
    """The positions for which a bound holds."""

    ANYWHERE = "anywhere"
    CANDIDATES = "candidates"


class Bound:
    """It is proved on the table as that is now, and falls to 0 by itself once the proof no longer applies.

    More witnesses never spoil a proof. Fewer spoil any, and more candidates one that holds for the candidates alone.
    """

    scope: Scope

    def __init__(self, table: Table) -> None:
        self._table, self._state, self._count = table, self._state_of(table), 0

    @property
    def count(self) -> int:
        return self._count if self._state == self._state_of(self._table) else 0

    def _state_of(self, table: Table) -> tuple[int, int]:
        return table.witness_removals, table.candidate_additions if self.scope == Scope.CANDIDATES else 0


class PlainBound(Bound):
    """What the neediest witness takes, and what the floor's area does."""

    scope = Scope.ANYWHERE

    def __init__(self, table: Table, ground: Ground) -> None:
        super().__init__(table)
        sensor = ground.request.sensor
        lacking = ground.request.k * ground.needed.area - sum(area.area for area in ground.existing)
        by_area = math.ceil(lacking / (min(sensor.range, 1e9) ** 2 * math.radians(sensor.fov) / 2) - 1e-3)
        self._count = max(int(table.demands.max(initial=1)), by_area)


class OverlayBound(Bound):
    """No position covers more witnesses than some face of their overlay. `chosen` are the faces of the best cover."""

    scope = Scope.ANYWHERE

    def __init__(self, table: Table, faces: Overlay, stop: Stop, solver: Solver) -> None:
        super().__init__(table)
        result = solve(CoverProblem(faces.hopeful, table.demands), stop, solver)
        self._count, self.chosen = round(result.lower_bound), result.chosen


class CandidateBound(Bound):
    """From the search for the fewest candidates that cover the witnesses, of which `chosen` is the best answer."""

    scope = Scope.CANDIDATES

    def __init__(self, table: Table, start: Ints, stop: Stop, solver: Solver) -> None:
        super().__init__(table)
        result = solve(CoverProblem(table.matrix, table.demands, start=start), stop, solver)
        self._count, self.chosen = round(result.lower_bound), result.chosen


class RelaxedBound(Bound):
    """From prices on the witnesses: weaker than a search, but quick. `in_hand` is the size of a known cover."""

    scope = Scope.CANDIDATES

    def __init__(self, table: Table, in_hand: int, stop: Stop) -> None:
        super().__init__(table)
        bound, _ = cover_bound(table.part(), in_hand, in_hand - 1 + 2 * TOLERANCE, stop)
        self._count = math.ceil(max(bound, 0) - TOLERANCE)


def strongest(*bounds: Bound) -> Bound:
    """The highest, and of equals one that holds anywhere."""
    return max(bounds, key=lambda bound: (bound.count, bound.scope == Scope.ANYWHERE))
