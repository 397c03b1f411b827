"""A placement as output layers."""

from __future__ import annotations

import math

from shapely import Point

from ..core.building.levels import LevelKey
from ..core.covering.placement import Placement
from ..core.covering.sites import Device
from ..core.notes import Notes
from .placing import DEVICE_FIELDS, gap_table
from .writing import MULTIPOLYGON, POINT_Z, Table


def device_tables(placement: Placement, height: float, notes: Notes) -> dict[str, Table]:
    numbered = list(enumerate(placement.devices, 1))
    areas = (
        (area, number, device.space.level.key, area.area)
        for (number, device), area in zip(numbered, placement.areas)
        if not area.is_empty
    )
    return {
        "OUTPUT": Table(POINT_Z, DEVICE_FIELDS, (_row(number, device, height, notes) for number, device in numbered)),
        "AREAS": Table(MULTIPOLYGON, {"device_id": int, "level": LevelKey, "area": float}, areas),
        "UNCOVERED": gap_table(placement.gaps),
    }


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
