"""How the beacons' outputs look on the map."""

from __future__ import annotations

from qgis.core import QgsFeatureRenderer, QgsVectorLayer

from ...core.messages import Message
from .symbols import Style, classes

OUT_OF_SCOPE = (Message("Out of scope"), "#ced4da")
#: From the least to the most, each with its name, its colour, and the value up to which it reaches.
Scale = tuple[tuple[str, str, float], ...]
ERRORS: Scale = (
    (Message("Within 2 m"), "#3b82c4", 2),
    (Message("2 to 3 m"), "#74c0d8", 3),
    (Message("3 to 5 m"), "#c5e8d5", 5),
    (Message("5 to 8 m"), "#fcc419", 8),
    (Message("8 to 12 m"), "#f76707", 12),
    (Message("Over 12 m"), "#c92a2a", 1e9),
)
RESIDUALS: Scale = (
    (Message("Over 6 dB weaker"), "#c92a2a", -6),
    (Message("2 to 6 dB weaker"), "#ff922b", -2),
    (Message("Within 2 dB"), "#adb5bd", 2),
    (Message("2 to 6 dB stronger"), "#74c0d8", 6),
    (Message("Over 6 dB stronger"), "#1864ab", 1e9),
)
_COUNTS: Scale = (
    (Message("No beacon"), "#c92a2a", 0),
    (Message("1 beacon"), "#f76707", 1),
    (Message("2 beacons"), "#fcc419", 2),
    (Message("3 beacons"), "#c5e8d5", 3),
    (Message("4 or 5 beacons"), "#74c0d8", 5),
    (Message("6 or more beacons"), "#3b82c4", 1e9),
)


def _rows(scale: Scale, field: str, more: str = "") -> list[tuple[str, str, str]]:
    lows = [-1e9, *(high for *_, high in scale)]
    return [
        (name, f'"{field}">{low:g} AND "{field}"<={high:g}{more}', colour)
        for (name, colour, high), low in zip(scale, lows)
    ]


def _heat(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    scale, field = (ERRORS, "error") if layer.fields().lookupField("error") >= 0 else (_COUNTS, "beacons")
    name, grey = OUT_OF_SCOPE
    return classes(*_rows(scale, field, " AND in_scope"), (name, "NOT in_scope", grey), opacity=0.6)(layer)


#: By output, or by algorithm and output.
STYLES: dict[str | tuple[str, str], Style] = {
    "CELLS": _heat,
    "RESIDUALS": classes(*_rows(RESIDUALS, "residual"), (Message("Not heard"), "residual IS NULL", "#212529")),
}
