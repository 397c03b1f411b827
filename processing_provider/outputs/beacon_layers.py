"""Beacon parameters as a request, and a beacon plan as output layers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ...core.beacons.hearing import hdop
from ...core.beacons.placement import BeaconPlan
from ...core.beacons.request import Model, Radio, Request
from ...core.beacons.scene import Beacon
from ...core.building.levels import LevelKey
from ...core.building.model import Building
from ..framework.placing import DEVICE_FIELDS, device_ids, device_row, gap_table, id_field, read_goal
from ..framework.run import Run
from ..inputs.plan import Plan
from .tables import POINT_Z, POLYGON, Table

OWN_FIELDS = ("height", "rssi_1m")


def read_radio(run: Run) -> Radio:
    return Radio(
        Model(run.whole("MODEL")),
        run.number("RSSI_1M"),
        run.optional_number("RSSI_MIN"),
        run.cells("MATERIALS"),
        run.number("EXPONENT"),
        run.number("HEIGHT"),
        run.number("RECEIVER_HEIGHT"),
        run.number("SLAB_THICKNESS"),
    )


def read_request(run: Run, plan: Plan, radio: Radio, **placing: Any) -> Request:
    return Request(
        **read_goal(run, plan, "beacon", OWN_FIELDS),
        radio=radio,
        cell_size=run.number("CELL_SIZE"),
        max_hdop=run.optional_number("MAX_HDOP"),
        wants_heat_map=run.has("CELLS"),
        **placing,
    )


def beacon_tables(run: Run, plan: BeaconPlan) -> dict[str, Table]:
    heat_fields = {"level": LevelKey, "beacons": int, "rssi": float, "hdop": float, "covered": bool}
    return {
        "OUTPUT": beacon_table(run, plan.scene.building, plan.beacons),
        "CELLS": Table(POLYGON, heat_fields, _heat_rows(plan)),
        "UNCOVERED": gap_table(plan.gaps),
    }


def beacon_table(run: Run, building: Building, beacons: Sequence[Beacon]) -> Table:
    ids, rows = device_ids(run, [beacon.existing for beacon in beacons]), []
    for number, beacon in zip(ids, beacons):
        level, own = building.levels[beacon.level], beacon.existing
        row = device_row(number, "beacon", level, beacon.point, beacon.room, beacon.height, own)
        # Only a beacon's own power: a copy of the parameter would override it in a later evaluation.
        rows.append((*row, None, None, None, own.numbers.get("rssi_1m") if own else None))
    return Table(POINT_Z, {**DEVICE_FIELDS, **id_field(ids), "rssi_1m": float}, rows)


def _heat_rows(plan: BeaconPlan) -> Iterator[tuple[Any, ...]]:
    heat, levels = plan.heat, plan.scene.building.levels
    if heat is None or heat.strongest is None:
        return
    rssi, dilution = (
        [value if math.isfinite(value) else None for value in own.round(2).tolist()]
        for own in (heat.strongest, hdop(heat.terms))
    )
    keys = [levels[index].key for index in heat.sample.places.level.tolist()]
    polygons = plan.scene.survey.polygons(heat.sample.cells)
    yield from zip(polygons, keys, heat.counts.tolist(), rssi, dilution, heat.is_covered().tolist())
