"""How the beacons' outputs look on the map."""

from __future__ import annotations

from ...core.messages import Message
from .symbols import Style, classes

_HEAT = classes(
    (Message("No beacon"), "beacons=0", "#c92a2a"),
    (Message("1 beacon"), "beacons=1", "#f76707"),
    (Message("2 beacons"), "beacons=2", "#fcc419"),
    (Message("3 beacons"), "beacons=3", "#c5e8d5"),
    (Message("4 or 5 beacons"), "beacons IN (4,5)", "#74c0d8"),
    (Message("6 or more beacons"), "beacons>5", "#3b82c4"),
    opacity=0.6,
)
#: By output, or by algorithm and output.
STYLES: dict[str | tuple[str, str], Style] = {"CELLS": _HEAT}
