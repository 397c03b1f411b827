"""What the moves of one space's search work on."""

from __future__ import annotations

from dataclasses import dataclass

from ...arrays import Ints
from ...optimize.solver import Solver
from .bound import Bound, PlainBound, Scope, strongest
from .ground import Ground
from .incumbent import Incumbent
from .optics import Poses
from .table import Table


@dataclass
class State:
    """`chosen` are the table's columns that the search is working on: unlike the `best`, they may leave gaps.

    `proof` is the strongest bound that a search has found, and `pitch` the metres between the first candidates.
    """

    ground: Ground
    solver: Solver
    pitch: float
    table: Table
    best: Incumbent
    chosen: Ints
    proof: Bound

    @property
    def chosen_poses(self) -> Poses:
        return self.table.candidates[self.chosen]

    @property
    def bound(self) -> int:
        return min(len(self.best), max(self.proof.count, self._plain_bound))

    @property
    def bound_anywhere(self) -> int:
        """The bound that holds off the candidates too."""
        return self.bound if self.proof.scope == Scope.ANYWHERE else min(len(self.best), self._plain_bound)

    @property
    def is_proved(self) -> bool:
        return self.bound == len(self.best)

    def consider(self, bound: Bound) -> None:
        self.proof = strongest(self.proof, bound)

    @property
    def _plain_bound(self) -> int:
        return PlainBound(self.table, self.ground).count
