"""A made-up office with known radio values, and surveys of it."""

from dataclasses import dataclass

import numpy as np
from oracles.beacon_fixes import at_height, made_up_readings, one_level
from shapely import LineString, Point, box

from support.layers import layer

FLOOR = box(0, 0, 40, 20)
WALLS = [
    (LineString([(0, 8), (30, 8)]), "brick"),
    (LineString([(0, 12), (30, 12)]), "brick"),
    (LineString([(30, 0), (30, 8)]), "concrete"),
    (LineString([(30, 12), (30, 20)]), "concrete"),
    *((LineString([(x, y), (x, y + 8)]), "drywall") for x in (7, 15, 22) for y in (0, 12)),
]


@dataclass(frozen=True)
class Survey:
    """beacons, points: (n, 2). signals and readings: (beacons, points) dBm, of which the latter may be no numbers."""

    rssi_1m: float
    exponent: float
    losses: dict
    beacons: np.ndarray
    points: np.ndarray
    signals: np.ndarray
    readings: np.ndarray


def made_up(seed, beacons=20, points=200, unheard=0.5, sigma=4):
    rng = np.random.default_rng(seed)
    rssi_1m, exponent = rng.uniform(-68, -52), rng.uniform(1.7, 3)
    losses = {"brick": rng.uniform(3, 11), "concrete": rng.uniform(6, 16), "drywall": rng.uniform(1, 6)}
    senders, places = (rng.uniform(0.2, (39.8, 19.8), (count, 2)).round(3) for count in (beacons, points))
    walls = [(line, losses[name]) for line, name in WALLS]
    signals = one_level(at_height(senders, 2.5), at_height(places, 1.2), walls, rssi_1m, exponent)
    return Survey(rssi_1m, exponent, losses, senders, places, signals, made_up_readings(signals, sigma, unheard, rng))


def as_layers(survey, put=lambda shapes: shapes, crs=None):
    """The parameters of calibratebeacons, with a wide survey. `put` moves a list of (geometry, attributes)."""
    readings = [
        {f"b{index}": None if np.isnan(value) else round(float(value), 1) for index, value in enumerate(own)}
        for own in survey.readings.T
    ]
    tables = {
        "INPUT": [(FLOOR, {})],
        "WALLS": [(line, {"material": name}) for line, name in WALLS],
        "DEVICES": [(Point(xy), {"id": index}) for index, xy in enumerate(survey.beacons)],
        "SURVEY": list(zip(map(Point, survey.points), readings)),
    }
    return {name: layer(put(own), crs) for name, own in tables.items()}
