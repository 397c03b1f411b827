"""Signals from every position, and what they will cost."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...arrays import Floats
from ...optimize.stop import Stop
from ..points import Points
from ..scene import Scene

_PROBES = 40
_ENTRIES_AT_ONCE = 40_000  # the paths of more do not fit in the processor's cache


def signal_matrix(scene: Scene, beacons: Points, places: Points, gain: float, stop: Stop) -> csr_matrix:
    """(beacons, places) the decibels to spare, plus 1."""
    found, start, size = [csr_matrix((0, len(places)), dtype=np.float32)], 0, 4
    while start < len(beacons):
        stop.check_cancel()
        found.append(scene.survey.signals(beacons[start : start + size], places, gain))
        start, size = start + size, int(np.clip(size * _ENTRIES_AT_ONCE / (found[-1].nnz + 1), 4, min(2 * size, 256)))
    return vstack(found, "csr")


def mean_heard(scene: Scene, mounts: Points, places: Points, amounts: Floats, gain: float, stop: Stop) -> float:
    """The sum of the places' amounts that a position reaches, on average."""
    if not len(mounts):
        return 0.0
    probes = mounts[np.linspace(0, len(mounts) - 1, min(_PROBES, len(mounts))).astype(int)]
    return float(amounts[signal_matrix(scene, probes, places, gain, stop).indices].sum()) / len(probes)
