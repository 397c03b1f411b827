"""What all placements read and report in the same way."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Protocol

from ..core.building.goal import BEYOND_TARGET, OVER_BUDGET, Gap
from ..core.building.levels import LevelKey
from ..core.notes import Notes
from .reading import Plan, read_layer
from .run import Run
from .writing import POLYGON, Table

DEVICE_FIELDS = {
    "device_id": int,
    "kind": str,
    "level": LevelKey,
    "room": str,
    "room_id": int,
    "height": float,
    "existing": bool,
    "azimuth": float,
    "fov": float,
    "range": float,
}


class Result(Protocol):
    @property
    def count(self) -> int: ...
    @property
    def coverage(self) -> float: ...
    @property
    def gaps(self) -> Sequence[Gap]: ...
    @property
    def lower_bound(self) -> int | None: ...
    @property
    def coverage_bound(self) -> float | None: ...
    @property
    def is_optimal(self) -> bool: ...


def read_goal(run: Run, plan: Plan, own_fields: Sequence[str]) -> dict[str, Any]:
    """The fields of a Goal. An evaluation has DEVICES in place of EXISTING, and no budget or target."""
    layer = "DEVICES" if run.has("DEVICES") else "EXISTING"
    return {
        "k": run.whole("K"),
        "budget": run.optional_whole("BUDGET"),
        "target": (run.optional_number("TARGET") or 100) / 100,
        "existing": read_layer(run, plan.frame, layer, numbers=own_fields),
        "forbidden": read_layer(run, plan.frame, "FORBIDDEN"),
        "zones": read_layer(run, plan.frame, "ZONES", numbers=("weight",)),
        "existing_layer": layer,
    }


def gap_table(gaps: Sequence[Gap]) -> Table:
    rows = ((gap.polygon, gap.level.key, gap.reason, gap.polygon.area) for gap in gaps)
    return Table(POLYGON, {"level": LevelKey, "reason": str, "area": float}, rows)


def percent(share: float) -> str:
    """Rounded down, so that it never claims too much."""
    return f"{math.floor(share * 1e4 + 1e-9) / 100:g} %"


def summary(result: Result, notes: Notes, scope: str = "candidates") -> dict[str, Any]:
    """The numeric outputs. They also go to the log, in words."""
    among = "Among the positions tried" if scope == "candidates" else "Wherever the devices stand"
    notes.info(f"New devices: {result.count:,}; coverage: {percent(result.coverage)}")
    if result.lower_bound is not None:
        notes.info(f"{among}, covering as much takes at least {result.lower_bound:,}")
    elif result.coverage_bound is not None:
        notes.info(f"{among}, the budget covers at most {math.ceil(result.coverage_bound * 1e4 - 1e-9) / 100:g} %")
    for reason in dict.fromkeys(gap.reason for gap in result.gaps):
        if reason not in (BEYOND_TARGET, OVER_BUDGET):
            lost = sum(gap.polygon.area for gap in result.gaps if gap.reason == reason)
            notes.warn(f"{lost:,.{0 if lost >= 100 else 2}f} m² could not be covered ({reason}): see UNCOVERED")
    return {
        "COUNT": result.count,
        "COVERAGE": result.coverage,
        "LOWER_BOUND": result.lower_bound,
        "COVERAGE_BOUND": result.coverage_bound,
        "BOUND_SCOPE": scope,
        "OPTIMAL": result.is_optimal,
    }
