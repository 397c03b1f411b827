"""How the outputs of a camera design look on the map."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRenderer,
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from .colours import DETAIL, DEVICE
from .symbols import Style, by_rules, devices, symbol_of

_CLEAR_OF_THE_ARROW = 2.5  # millimetres


def _labelled(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    settings, halo = QgsPalLayerSettings(), QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text = settings.format()
    text.setSize(8)
    text.setColor(QColor(DEVICE))
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.fieldName, settings.dist = "label", _CLEAR_OF_THE_ARROW
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
    return devices(layer)


def _bands(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    """Where bands overlap, the sharpest shows."""
    limits, rules = [0, *(least for least, _, _ in DETAIL[1:]), 10**9], []
    for rank, (_, label, colour) in enumerate(DETAIL):
        symbol = symbol_of(layer, colour)
        symbol.symbolLayer(0).setRenderingPass(rank)
        rules.append((label, f"density>={limits[rank]} AND density<{limits[rank + 1]}", symbol))
    layer.setOpacity(0.7)
    return by_rules(rules)


#: By algorithm and output.
STYLES: dict[str | tuple[str, str], Style] = {
    (algorithm, output): style
    for algorithm in ("designcameras", "evaluatecameras")
    for output, style in (("OUTPUT", _labelled), ("AREAS", _bands))
}
