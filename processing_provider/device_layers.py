"""A placement as output layers and as lines for the log."""

from __future__ import annotations

import math

from shapely import Point

from ..core.building.levels import LevelKey
from ..core.covering.placement import OUT_OF_REACH, Placement
from ..core.covering.sites import Device
from ..core.notes import Notes
from .writing import MULTIPOLYGON, POINT_Z, POLYGON, Table

_DEVICE_FIELDS = {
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


def device_tables(placement: Placement, height: float, notes: Notes) -> dict[str, Table]:
    numbered = list(enumerate(placement.devices, 1))
    areas = (
        (area, number, device.space.level.key, area.area)
        for (number, device), area in zip(numbered, placement.areas)
        if not area.is_empty
    )
    gaps = ((gap.polygon, gap.level.key, gap.reason, gap.polygon.area) for gap in placement.gaps)
    return {
        "OUTPUT": Table(POINT_Z, _DEVICE_FIELDS, (_row(number, device, height, notes) for number, device in numbered)),
        "AREAS": Table(MULTIPOLYGON, {"device_id": int, "level": LevelKey, "area": float}, areas),
        "UNCOVERED": Table(POLYGON, {"level": LevelKey, "reason": str, "area": float}, gaps),
    }


def summarise(placement: Placement, notes: Notes) -> None:
    # Rounded the safe way: coverage down, its bound up.
    notes.info(f"New devices: {placement.count:,}; coverage: {math.floor(placement.coverage * 1e4 + 1e-9) / 100:g} %")
    if placement.lower_bound is not None:
        notes.info(f"Among the positions tried, covering as much takes at least {placement.lower_bound:,}")
    elif placement.coverage_bound is not None:
        most = math.ceil(placement.coverage_bound * 1e4 - 1e-9) / 100
        notes.info(f"Among the positions tried, the budget covers at most {most:g} %")
    if lost := sum(gap.polygon.area for gap in placement.gaps if gap.reason == OUT_OF_REACH):
        notes.warn(f"{lost:,.4g} m² could not be covered from any allowed position that was tried: see UNCOVERED")


def _row(number: int, device: Device, height: float, notes: Notes) -> tuple[object, ...]:
    level, sensor, room = device.space.level, device.sensor, device.space.rooms_at([device.eye])[0]
    if device.existing and "height" in device.existing.numbers:
        height = device.existing.numbers["height"]
    elif height > level.height:
        notes.info(f"HEIGHT is above the ceiling of level {level.key}: used {level.height:g} m there")
        height = level.height
    return (
        Point(device.point.x, device.point.y, level.elevation + height),
        number,
        "camera" if sensor.visibility else "sensor",
        level.key,
        (room.name or room.id) if device.counts else None,
        room.id if device.counts else None,
        height,
        device.existing is not None,
        device.azimuth if sensor.fov < 360 else None,
        sensor.fov,
        sensor.range if sensor.range < math.inf else None,
    )
