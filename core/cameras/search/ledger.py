"""The account over all stages, which one target and one budget tie together."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass

from ..request import Request
from .layout import Layout
from .scout import Choice

#: Of the floor that is out of reach, and of all: so much more is given up, since each camera would win only a sliver.
_FRINGE, _FRINGE_OF_ALL = 0.1, 1e-3
#: Of all the weight. Where less than this may stay uncovered, the gaps between the spots count.
_FINE = 0.005
#: Of all the weight, so that the rounding in a file cannot take a design below its target.
_ROUNDING = 1e-6


@dataclass(frozen=True)
class Found:
    """The choices for each layout, with what the audit says that they leave: the weight of floor, and the faces."""

    choices: list[list[Choice]]
    cost: float
    uncovered: float
    unseen: int


class Ledger:
    """`best` has always been audited. The layouts may hold something else, which the search is working on."""

    def __init__(self, layouts: Sequence[Layout], total: float, request: Request) -> None:
        self.layouts, self.total = layouts, total
        self.budget = math.inf if request.cost_budget is None else request.cost_budget + 1e-9
        self.cheapest = float(layouts[0].scout.settings.costs.min())
        self.slack = max(1 - request.target - _ROUNDING, 0) * self.total
        #: The weight that mending could not get below.
        self.given_up = 0.0
        self.longest_audit = 0.0  # seconds
        self.best = Found([[] for _ in layouts], 0, math.inf, 1 + sum(len(layout.stage.faces) for layout in layouts))

    @property
    def hopeless(self) -> float:
        return sum(layout.hopeless for layout in self.layouts)

    @property
    def allowed(self) -> float:
        """The weight that may stay uncovered: what the target leaves, or else what is out of reach."""
        hopeless = self.hopeless
        fringe = min(_FRINGE * hopeless, _FRINGE_OF_ALL * self.total)
        return max(self.given_up, self.slack if hopeless <= self.slack else hopeless + fringe)

    @property
    def room(self) -> float:
        """How much more the cameras in hand may leave uncovered, by the spots."""
        return self.allowed - sum(layout.lacking + layout.offset for layout in self.layouts) + 1e-12

    @property
    def cost(self) -> float:
        return sum(layout.cost for layout in self.layouts)

    @property
    def is_met(self) -> bool:
        return self.best.uncovered <= self.allowed and self.best.unseen <= self._hopeless_faces

    @property
    def _hopeless_faces(self) -> int:
        return sum(len(layout.hopeless_doors) for layout in self.layouts)

    @property
    def least_worth(self) -> float:
        """The weight for its cost that the least useful camera alone covers."""
        worths = (own.loss(choice) / own.cost_of(choice) for own in self.layouts for choice in own.chosen)
        return max(min(worths, default=self.total / self.cheapest), 1e-9)

    def rank(self, found: Found) -> tuple[int, float, float, float]:
        """The faces come first, then the floor as far as it is asked for, and then the cost."""
        return found.unseen, max(found.uncovered, self.allowed), round(found.cost, 6), found.uncovered

    def audit(self) -> Found:
        """Measures the cameras in hand, and keeps them if they are the best."""
        started = time.monotonic()
        audits = [layout.audit() for layout in self.layouts]
        self.longest_audit = max(self.longest_audit, time.monotonic() - started)
        uncovered = sum(audit.weight for audit in audits)
        is_close = self.allowed < uncovered < self.allowed + 4 * _FINE * self.total
        for layout, audit in zip(self.layouts, audits):
            layout.learn(audit, is_close and self.allowed - self.hopeless < _FINE * self.total)
        choices = [list(layout.chosen) for layout in self.layouts]
        found = Found(choices, self.cost, uncovered, sum(len(audit.faces) for audit in audits))
        if found.cost <= self.budget:
            self.best = min(self.best, found, key=self.rank)
        return found

    def restore(self) -> None:
        """Puts the best cameras in hand."""
        for layout, choices in zip(self.layouts, self.best.choices):
            layout.take(choices)
