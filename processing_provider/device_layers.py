"""Camera parameters as a sensor, and placements and evaluations as output layers."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..core.building.levels import LevelKey
from ..core.covering.evaluation import Verdict
from ..core.covering.placement import Placement
from ..core.covering.request import Sensor, range_for_density
from ..core.covering.sites import Device
from ..core.errors import InputError
from ..core.notes import Notes
from .placing import DEVICE_FIELDS, device_row, gap_table
from .run import Run
from .writing import MULTIPOLYGON, POINT_Z, Table

_AREA_FIELDS = {"device_id": int, "level": LevelKey, "area": float}


def read_sensor(run: Run) -> Sensor:
    reach, fov = run.optional_number("RANGE") or math.inf, run.number("FOV")
    if run.has("PIXELS") != run.has("PIXEL_DENSITY"):
        raise InputError("Only one of PIXELS and PIXEL_DENSITY is set: give both, such as 1920 and 125, or neither.")
    if run.has("PIXELS"):
        sharp = range_for_density(run.number("PIXELS"), run.number("PIXEL_DENSITY"), fov)
        run.notes.info(
            f"PIXELS and PIXEL_DENSITY give a range of {sharp:.2f} m{'; RANGE is shorter' * (reach < sharp)}"
        )
        reach = min(reach, sharp)
    return Sensor(run.flag("VISIBILITY"), reach, fov, run.flag("CONVEX"))


def verdict_tables(verdicts: Sequence[Verdict], height: float, notes: Notes) -> dict[str, Table]:
    """Devices are numbered in the order of their features."""
    features = [verdict.device.existing.id if verdict.device.existing else 0 for verdict in verdicts]
    devices, areas, redundant = [], [], []
    for number, (feature, one) in enumerate(sorted(zip(features, verdicts), key=lambda pair: pair[0]), 1):
        devices.append(_row(number, one.device, height, notes))
        if one.redundant:
            redundant.append((*devices[-1], feature))
        if not one.area.is_empty:
            areas.append(
                (one.area, number, one.device.space.level.key, one.area.area, feature, one.sole_area, one.redundant)
            )
    return {
        "OUTPUT": Table(POINT_Z, DEVICE_FIELDS, devices),
        "AREAS": Table(MULTIPOLYGON, {**_AREA_FIELDS, "feature_id": int, "sole_area": float, "redundant": bool}, areas),
        "REDUNDANT": Table(POINT_Z, {**DEVICE_FIELDS, "feature_id": int}, redundant),
    }


def device_tables(placement: Placement, height: float, notes: Notes) -> dict[str, Table]:
    numbered = list(enumerate(placement.devices, 1))
    areas = (
        (area, number, device.space.level.key, area.area)
        for (number, device), area in zip(numbered, placement.areas)
        if not area.is_empty
    )
    return {
        "OUTPUT": Table(POINT_Z, DEVICE_FIELDS, (_row(number, device, height, notes) for number, device in numbered)),
        "AREAS": Table(MULTIPOLYGON, _AREA_FIELDS, areas),
        "UNCOVERED": gap_table(placement.gaps),
    }


def _row(number: int, device: Device, height: float, notes: Notes) -> tuple[object, ...]:
    level, sensor, room = device.space.level, device.sensor, device.space.rooms_at([device.eye])[0]
    if device.existing and "height" in device.existing.numbers:
        height = device.existing.numbers["height"]
    elif height > level.height:
        notes.info(f"HEIGHT is above the ceiling of level {level.key}: used {level.height:g} m there")
        height = level.height
    kind, is_existing = "camera" if sensor.visibility else "sensor", device.existing is not None
    return (
        *device_row(number, kind, level, device.point, room if device.counts else None, height, is_existing),
        device.azimuth if sensor.fov < 360 else None,
        sensor.fov,
        sensor.range if sensor.range < math.inf else None,
    )
