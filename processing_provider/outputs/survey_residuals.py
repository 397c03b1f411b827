"""A calibration's readings beside what it predicts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from ...core.beacons.calibration.calibrate import Calibration
from ...core.building.levels import LevelKey
from ...core.building.model import Building
from .tables import POINT, Table

_FIELDS = {
    "level": LevelKey,
    "beacon": str,
    "phone": str,
    "rssi": float,
    "predicted": float,
    "residual": float,
    "scans": int,
    "heard": int,
    "distance": float,
}
#: A link that was not heard is worth a row from this chance of being heard.
_SURPRISING = 0.05


def residual_table(building: Building, result: Calibration) -> Table:
    return Table(POINT, _FIELDS, _rows(building, result))


def _rows(building: Building, result: Calibration) -> Iterator[tuple[Any, ...]]:
    readings = result.readings
    points = shapely.points(readings.places.xy)
    for link in np.flatnonzero((readings.heard > 0) | (result.chances >= _SURPRISING)).tolist():
        point, heard = readings.point[link], readings.heard[link]
        rssi, predicted = round(readings.mean[link], 2), round(result.predicted[link], 2)
        yield (
            points[point],
            building.levels[readings.places.level[point]].key,
            readings.labels[readings.beacon[link]],
            readings.phones[readings.phone[link]] or None,
            rssi if heard else None,
            predicted,
            round(rssi - predicted, 2) if heard else None,
            readings.scans[link],
            heard,
            round(result.distances[link], 2),
        )
