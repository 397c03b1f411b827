"""A beacon plan as output layers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ...core.beacons.hearing import hdop
from ...core.beacons.placement import BeaconPlan
from ...core.beacons.scene import Beacon
from ...core.building.levels import LevelKey
from ..framework.run import Run
from ..inputs.plan import Plan
from .device_rows import DEVICE_FIELDS, device_ids, device_row, gap_table, id_field
from .tables import POINT_Z, POLYGON, Table


def beacon_tables(run: Run, floors: Plan, plan: BeaconPlan) -> dict[str, Table]:
    heat_fields = {"level": LevelKey, "beacons": int, "rssi": float, "hdop": float, "covered": bool, "in_scope": bool}
    heat_fields |= {"error": float} if plan.accuracy else {}
    return {
        "OUTPUT": beacon_table(run, floors, plan.beacons),
        "CELLS": Table(POLYGON, heat_fields, _heat_rows(run, plan)),
        "UNCOVERED": gap_table(plan.gaps),
    }


def beacon_table(run: Run, plan: Plan, beacons: Sequence[Beacon]) -> Table:
    ids, rows = device_ids(run, [beacon.existing for beacon in beacons]), []
    for number, beacon in zip(ids, beacons):
        level, own = plan.building.levels[beacon.level], beacon.existing
        row = device_row(number, "beacon", level, beacon.point, beacon.room, beacon.height, own)
        # Only a beacon's own power: a copy of the parameter would override it in a later evaluation.
        rows.append((*row, None, None, None, own.numbers.get("rssi_1m") if own else None))
    return Table(POINT_Z, {**DEVICE_FIELDS, **id_field(ids), "rssi_1m": float}, rows)


def _heat_rows(run: Run, plan: BeaconPlan) -> Iterator[tuple[Any, ...]]:
    heat, levels = plan.heat, plan.scene.building.levels
    if heat is None or heat.strongest is None:
        return
    measured = [heat.strongest, hdop(heat.terms), *([plan.cell_errors(run.stop.check_cancel)] if plan.accuracy else [])]
    rssi, dilution, *errors = (
        [value if math.isfinite(value) else None for value in own.round(2).tolist()] for own in measured
    )
    keys = [levels[index].key for index in heat.sample.places.level.tolist()]
    polygons = plan.scene.survey.polygons(heat.sample.cells)
    flags = heat.is_covered().tolist(), (heat.sample.weights > 0).tolist()
    yield from zip(polygons, keys, heat.counts.tolist(), rssi, dilution, *flags, *errors)
