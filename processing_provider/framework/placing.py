"""What all placements read and report in the same way."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Protocol

import shapely
from shapely import Point

from ...core.building.goal import BEYOND_TARGET, OVER_BUDGET, SAME_SHARE, SPECK, Gap
from ...core.building.levels import LevelKey
from ...core.building.model import Feature, Level, Room
from ...core.errors import InputError
from ...core.shapes import parts
from ..inputs.field_names import GRID_NORTH
from ..inputs.frame import Frame
from ..inputs.plan import Plan, read_layer
from ..outputs.device_ids import evaluated_ids, of_kind, placed_ids
from ..outputs.tables import POLYGON, Table
from ..presentation.report import Report
from .run import Run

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
    def lower_bound(self) -> int | None: ...
    @property
    def coverage_bound(self) -> float | None: ...
    @property
    def is_optimal(self) -> bool: ...


def read_goal(run: Run, plan: Plan, kind: str, own_fields: Sequence[str]) -> dict[str, Any]:
    """The fields of a Goal. An evaluation has DEVICES in place of EXISTING, and no budget or target."""
    layer, budget = "DEVICES" if run.has("DEVICES") else "EXISTING", run.optional_whole("BUDGET")
    numbers = (*own_fields, *["existing"] * (layer == "DEVICES"))
    existing = read_layer(run, plan.frame, layer, ("level", "kind", "id"), numbers)
    if layer == "DEVICES" and existing and not any(parts(feature.geometry, 0) for feature in existing):
        raise InputError("DEVICES has no points: give a point layer; Centroids makes one from other shapes.")
    existing = of_kind(existing, kind, layer, run.notes)
    if (run.optional_number("TARGET") or 100) <= 1:
        run.notes.warn(f"TARGET is in percent, so it asks for only {run.number('TARGET'):g} % of the floor")
    if budget is not None and budget < run.whole("K") and not existing:
        run.notes.warn(f"BUDGET is below K, so no place can have {run.whole('K')} devices: raise BUDGET or lower K")
    return {
        "k": run.whole("K"),
        "budget": budget,
        "target": (run.optional_number("TARGET") or 100) / 100,
        "existing": existing,
        "forbidden": read_layer(run, plan.frame, "FORBIDDEN"),
        "zones": read_layer(run, plan.frame, "ZONES", numbers=("weight",)),
        "existing_layer": layer,
    }


def device_ids(run: Run, existing: Sequence[Feature | None]) -> Sequence[int | str]:
    """For devices that are these features, or new."""
    return (
        evaluated_ids(list(filter(None, existing)), run.notes)
        if run.has("DEVICES")
        else placed_ids(existing, run.notes)
    )


def id_field(ids: Sequence[int | str]) -> dict[str, type]:
    return {"device_id": type(ids[0]) if ids else int}


def device_row(
    number: int | str, kind: str, level: Level, point: Point, room: Room | None, height: float, own: Feature | None
) -> tuple[Any, ...]:
    """The geometry and the DEVICE_FIELDS up to `existing`. `own` is the feature of a device that is not new."""
    name, room_id = (room.name or room.id, room.id) if room else (None, None)
    existing = own is not None and bool(own.numbers.get("existing", 1))
    return Point(point.x, point.y, level.elevation + height), number, kind, level.key, name, room_id, height, existing


def with_grid_north(table: Table, frame: Frame) -> Table:
    """With the field that keeps each azimuth right when the layer is saved in another CRS."""
    rows, azimuth = list(table.rows), 1 + list(table.fields).index("azimuth")
    norths = frame.north(shapely.get_coordinates([row[0] for row in rows])).round(9) + 0.0
    is_known = [frame.crs.is_on_earth and row[azimuth] is not None for row in rows]
    rows = [(*row, north if known else None) for row, north, known in zip(rows, norths.tolist(), is_known)]
    return Table(table.shape, {**table.fields, GRID_NORTH: float}, rows)


def speck_findings(gaps: Sequence[Gap]) -> list[str]:
    specks = [gap.polygon.area for gap in gaps if gap.reason == SPECK]
    return [f"Uncovered specks: {len(specks):,}, of {math.ceil(sum(specks) * 1e4):,} cm² in all"] if specks else []


def gap_table(gaps: Sequence[Gap]) -> Table:
    rows = ((gap.polygon, gap.level.key, gap.reason, gap.polygon.area) for gap in gaps)
    return Table(POLYGON, {"level": LevelKey, "reason": str, "area": float}, rows)


def percent(share: float) -> str:
    """Rounded down, so that it never claims too much."""
    return f"{math.floor(share * 1e4 + 1e-9) / 100:g} %"


def summary(
    result: Result, scope: str, gaps: Sequence[Gap] = (), noun: str = "New devices"
) -> tuple[Report, dict[str, Any]]:
    """The result in words, and as the numeric outputs."""
    among = "Among the positions tried" if scope == "candidates" else "In any allowed positions"
    findings, warnings = [f"{noun}: {result.count:,}; coverage: {percent(result.coverage)}"], []
    if result.coverage < SAME_SHARE:
        warnings.append("Nothing of what was asked is covered: check K, BUDGET, FORBIDDEN and the devices' reach")
    elif result.lower_bound is not None:
        amount = "as much" if any(gap.reason == BEYOND_TARGET for gap in gaps) else "the same places"
        excess = result.count - result.lower_bound
        verdict = f": this plan has at most {excess:,} more than the best" if excess else ", as many as this plan has"
        findings.append(f"{among}, covering {amount} takes at least {result.lower_bound:,}{verdict}")
    elif result.coverage_bound is not None:
        findings.append(f"{among}, the budget covers at most {math.ceil(result.coverage_bound * 1e4 - 1e-9) / 100:g} %")
    for reason in dict.fromkeys(gap.reason for gap in gaps):
        if reason not in (BEYOND_TARGET, OVER_BUDGET, SPECK):
            lost = sum(gap.polygon.area for gap in gaps if gap.reason == reason)
            area = f"{lost:,.0f}" if lost >= 100 else f"{lost:.3g}"
            warnings.append(f"{area} m² could not be covered ({reason}): see UNCOVERED")
    # QGIS drops numpy's numbers.
    return Report(findings + speck_findings(gaps), warnings), {
        "COUNT": result.count,
        "COVERAGE": float(result.coverage),
        "LOWER_BOUND": None if result.lower_bound is None else int(result.lower_bound),
        "COVERAGE_BOUND": None if result.coverage_bound is None else float(result.coverage_bound),
        "BOUND_SCOPE": scope,
        "OPTIMAL": bool(result.is_optimal),
    }
