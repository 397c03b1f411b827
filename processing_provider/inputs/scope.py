"""What a design must cover, for the engine."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.building.model import Feature
from ...core.building.scope import Extent, Scope
from ..framework.run import Run
from .plan import Plan, read_layer


def read_scope(run: Run) -> Scope:
    return Scope(Extent(run.whole("SCOPE")), run.mapping("NEEDS"))


def read_zones(run: Run, plan: Plan, fields: Sequence[str]) -> list[Feature]:
    """Unlike the weighted zones of a placement, these need none of the fields."""
    return read_layer(run, plan.frame, "ZONES", facts=fields)
