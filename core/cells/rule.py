"""What the user asks of a partition."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Rule:
    """What each cell must be. Sight and `range` are from a seed in the cell. `edge_length` None is automatic."""

    convex: bool = True
    visibility: bool = False
    range: float = math.inf
    budget: int | None = None
    edge_length: float | None = None
