"""What the user asks of a partition."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..arguments import check_numbers, settle_count


@dataclass(frozen=True)
class Rule:
    """What each cell must be. Sight and `range` are from a seed in the cell. `edge_length` None is automatic."""

    convex: bool = True
    visibility: bool = False
    range: float = math.inf
    budget: int | None = None
    edge_length: float | None = None

    def __post_init__(self) -> None:
        check_numbers(self, "range", above=0)
        check_numbers(self, "edge_length", above=0, is_optional=True)
        settle_count(self, "budget", least=0, is_optional=True)
