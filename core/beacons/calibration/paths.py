"""What lies between each beacon and each survey point."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...arrays import Floats
from ...building.model import Building
from ..barriers import Barriers
from ..materials import Material
from ..multiwall import MultiWall
from ..points import Points
from ..request import Radio

#: dB. With this much to spare, and a decibel a wall, every path in a building is heard.
_AMPLE = 1000
_PATHS_AT_ONCE = 100_000


def crossings(
    building: Building,
    radio: Radio,
    barriers: Sequence[Barriers],
    beacons: Points,
    places: Points,
    check: Callable[[], None],
) -> dict[str, Floats]:
    """For each material in the building, (beacons, places) how often. The model that will use the fit counts them."""

    def spare(counted: Material | None) -> Floats:
        model, rows = MultiWall(building, radio, barriers, partial(_one_for, counted)), []
        size = max(1, _PATHS_AT_ONCE // len(places))
        for start in range(0, len(beacons), size):
            check()
            rows.append(model.signals(beacons[start : start + size], places, _AMPLE).toarray())
        return np.concatenate(rows)

    built = {kind.material for own in barriers for kind in own.kinds}
    built |= {radio.materials["slab"]} if len(building.levels) > 1 else set()
    free = spare(None)
    # A face of a thick wall is half a crossing.
    return {
        name: (2 * (free - spare(material))).round() / 2
        for name, material in radio.materials.by_name().items()
        if material in built and name != "open"
    }


def _one_for(counted: Material | None, material: Material) -> float:
    return float(material == counted)
