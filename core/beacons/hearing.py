"""What places hear: how many beacons, how strongly, and from how well spread directions.

HDOP is sqrt(trace((HᵀH)⁻¹)). H has a row for each beacon heard: the horizontal part of the unit vector towards it.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..optimize.stop import Stop
from .points import Points
from .scene import Scene
from .survey import Sample, in_batches

_SINGULAR = 1e-9


def spread_terms(beacons: Points, places: Points) -> Floats:
    """(3, n) what each pair adds to HᵀH: xx, xy and yy. Either side may be a single point."""
    x, y = (beacons.xy - places.xy).T
    squared = np.maximum(x * x + y * y + (beacons.z - places.z) ** 2, 1e-12)
    return np.array([x * x, x * y, y * y]) / squared


def hdop(terms: Floats) -> Floats:
    """Infinite where the beacons fix no position."""
    xx, xy, yy = terms
    determinant = xx * yy - xy * xy
    return np.sqrt(np.divide(xx + yy, determinant, out=np.full(len(xx), np.inf), where=determinant > _SINGULAR))


class Hearing:
    """A sample's places with the existing beacons and those added since. With `in_full` it has all heat map values."""

    def __init__(self, scene: Scene, sample: Sample, stop: Stop, in_full: bool = False) -> None:
        self.scene, self.sample, self._stop = scene, sample, stop
        count = len(sample.weights)
        self.counts = np.zeros(count, np.int32)
        self.strongest = np.full(count, -np.inf) if in_full else None
        self.terms = np.zeros((3, count if in_full or scene.request.max_hdop else 0))
        senders, gains = scene.senders()
        for gain in np.unique(gains):
            self.add(senders[gains == gain], gain)

    def add(self, beacons: Points, gain: float = 0.0, reached: list[Ints] | None = None) -> Hearing:
        """`reached` receives the places that hear each beacon."""
        survey, places, request = self.scene.survey, self.sample.places, self.scene.request
        # The heat map shows a signal that is heard but does not count. Without one, such paths need not be followed.
        shown = 0 if self.strongest is None else request.margin
        for batch, signals in in_batches(
            beacons, lambda own: survey.signals(own, places, gain - request.margin + shown)
        ):
            self._stop.check_cancel()
            for index, start, end in zip(range(batch.start, batch.stop), signals.indptr, signals.indptr[1:]):
                rows, values = signals.indices[start:end], signals.data[start:end]
                if self.strongest is not None:
                    rssi = values.astype(float) - 1 + request.radio.threshold
                    self.strongest[rows] = np.maximum(self.strongest[rows], rssi)
                rows = rows[values >= 1 + shown] if shown else rows
                self.change(beacons[[index]], rows, 1)
                if reached is not None:
                    reached.append(rows)
        return self

    def change(self, beacon: Points, rows: Ints, sign: int) -> None:
        self.counts[rows] += sign
        if self.terms.size:
            self.terms[:, rows] += sign * spread_terms(beacon, self.sample.places[rows])

    def is_covered(self, rows: Ints | slice = slice(None), without: Points | None = None) -> Bools:
        """`without` is a beacon that all these rows hear."""
        request = self.scene.request
        covered = self.counts[rows] >= request.k + (without is not None)
        if request.max_hdop:
            less = 0 if without is None else spread_terms(without, self.sample.places[rows])
            covered &= hdop(self.terms[:, rows] - less) <= request.max_hdop
        return covered

    @property
    def failing(self) -> Ints:
        return np.flatnonzero(~self.is_covered() & (self.sample.weights > 0))

    @property
    def share(self) -> float:
        weights, failing = self.sample.weights, self.failing
        return min(max(0.0, round(1 - float(weights[failing].sum() / weights.sum()), 9)), 1 - 1e-9 * bool(len(failing)))
