"""The pieces that styles are made of."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import (
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.messages import Message
from ..framework.translation import tr
from ..inputs.field_names import GRID_NORTH
from .colours import DEVICE, STANDING

POINT, LINE = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry

#: A device's azimuth as an angle on the map, whose CRS may have north anywhere.
_ON_THE_MAP = (
    "coalesce(with_variable('at',transform($geometry,layer_property(@layer,'crs'),'EPSG:4326'),"
    f"with_variable('to',radians(azimuth+{GRID_NORTH}),degrees(azimuth(transform(@at,'EPSG:4326',@map_crs),"
    "transform(translate(@at,sin(@to)/cos(radians(y(@at)))/1e5,cos(@to)/1e5),'EPSG:4326',@map_crs))))),azimuth)"
)

Style = Callable[[QgsVectorLayer], QgsFeatureRenderer]


def symbol_of(layer: QgsVectorLayer, colour: str, size: float = 1, opacity: float = 1, edge: str = "") -> QgsSymbol:
    if layer.geometryType() == POINT:
        symbol = QgsMarkerSymbol.createSimple({"color": colour, "outline_color": "white", "size": str(2.2 * size)})
    elif layer.geometryType() == LINE:
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(0.5 * size), "capstyle": "flat"})
    else:
        outline = {"outline_color": edge, "outline_width": str(0.3 * size)} if edge else {"outline_style": "no"}
        symbol = QgsFillSymbol.createSimple({"color": colour, **outline})
    symbol.setOpacity(opacity)
    return symbol


def plain(colour: str, size: float = 1, opacity: float = 1, edge: str = "") -> Style:
    return lambda layer: QgsSingleSymbolRenderer(symbol_of(layer, colour, size, opacity, edge))


def by_rules(rules: Sequence[tuple[str, str, QgsSymbol]]) -> QgsFeatureRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, tr(label)))
    return QgsRuleBasedRenderer(root)


def classes(*rows: tuple[str, str, str], size: float = 1, opacity: float = 1) -> Style:
    """From rows of a label, a condition and a colour."""
    return lambda layer: by_rules(
        [(label, test, symbol_of(layer, colour, size, opacity)) for label, test, colour in rows]
    )


def devices(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    angle = _ON_THE_MAP if layer.fields().lookupField(GRID_NORTH) >= 0 else "azimuth"

    def marker(colour: str) -> QgsSymbol:
        symbol = symbol_of(layer, colour, 1.4)
        arrow = QgsMarkerSymbol.createSimple(
            {"name": "equilateral_triangle", "color": colour, "outline_style": "no", "size": "3.2", "offset": "0,-2.1"}
        )
        head = arrow.symbolLayer(0).clone()
        for key, value in (("PropertyAngle", angle), ("PropertyLayerEnabled", "azimuth IS NOT NULL")):
            head.setDataDefinedProperty(getattr(QgsSymbolLayer.Property, key), QgsProperty.fromExpression(value))
        symbol.insertSymbolLayer(0, head)
        return symbol

    if layer.fields().lookupField("existing") < 0:
        return QgsSingleSymbolRenderer(marker(DEVICE))
    return by_rules(
        [(Message("New"), "NOT existing", marker(DEVICE)), (Message("Existing"), "existing", marker(STANDING))]
    )
