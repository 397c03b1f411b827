"""How each output looks on the map."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...core.building.facts import CLIMBS
from ...core.messages import Message
from ...core.tolerances import SPECK_AREA
from ..framework.compat import steady_journal
from . import beacon_styles, camera_styles
from .colours import BLIND, BLUE, DEVICE, DOOR, GOOD, INK
from .symbols import LINE, POINT, Style, by_rules, classes, devices, plain, symbol_of

#: The property of a layer that others should not hide.
ON_TOP = "indoor_planner/on_top"


def _apart(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    """Neighbours have near ids, which the golden angle sends to far hues."""
    symbol, colour = symbol_of(layer, "#a5d8ff", 0.6, 0.85, INK), "color_hsv(($id*137)%360,35+($id%3)*10,95)"
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyFillColor, QgsProperty.fromExpression(colour)
    )
    return QgsSingleSymbolRenderer(symbol)


def _gaps(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    """A red outline would make a speck look as large as a blind corner."""
    if layer.geometryType() == POINT:
        return _FAULT(layer)
    red, grey = symbol_of(layer, BLIND, 1.3, 0.75, BLIND), symbol_of(layer, "#868e96")
    # Faces that are not seen have no area.
    is_speck = f"area>0 AND area<{SPECK_AREA}"
    return by_rules([(Message("Not covered"), f"NOT ({is_speck})", red), (Message("Specks"), is_speck, grey)])


def _rooms(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    """By use, in greys, which leave the colours of a heat map above them as they are."""
    usual = symbol_of(layer, "#edeff2", 1.3, edge=INK)
    if layer.fields().lookupField("use") < 0:
        return QgsSingleSymbolRenderer(usual)
    void = QgsFillSymbol.createSimple(
        {"color": "#adb5bd", "style": "diagonal_x", "outline_color": INK, "outline_style": "dash"}
    )
    return by_rules(
        [
            (Message("Circulation"), "\"use\"='circulation'", symbol_of(layer, "#ffffff", 1.3, edge=INK)),
            (Message("Stairs, lifts and ramps"), f'"use" IN {CLIMBS}', symbol_of(layer, "#d5d9de", 1.3, edge=INK)),
            (Message("Voids"), "\"use\"='void'", void),
            (Message("Other rooms"), "ELSE", usual),
        ]
    )


def _links(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    """A lift among lines is a line of no length, which only a marker shows."""
    symbol = symbol_of(layer, GOOD, 1.6)
    if layer.geometryType() == LINE:
        starts = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex"})
        starts.setSubSymbol(QgsMarkerSymbol.createSimple({"color": GOOD, "outline_color": "white", "size": "2.6"}))
        symbol.appendSymbolLayer(starts)
    return QgsSingleSymbolRenderer(symbol)


_FAULT = plain(BLIND, 1.3, 0.75, BLIND)
_DOORS = plain(DOOR, 1.8)
#: By output, or by algorithm and output.
_STYLES: dict[str | tuple[str, str], Style] = {
    **dict.fromkeys(("OUTPUT", "DEVICES"), devices),
    **dict.fromkeys(("UNREACHABLE", "PROBLEMS", "REDUNDANT"), _FAULT),
    **dict.fromkeys(("OUT_DOORS", "DOORS"), _DOORS),
    **dict.fromkeys(("OUT_WALLS", "BOUNDARIES"), plain(INK)),
    **dict.fromkeys(("NODES", "STATES", "SEEDS"), plain(INK, 0.9)),
    **dict.fromkeys(("TRANSITIONS", "CONNECTIONS"), plain(BLUE)),
    **dict.fromkeys([("partition", "OUTPUT"), ("importindoorgml", "CELLS")], _apart),
    "UNCOVERED": _gaps,
    "OUT_ROOMS": _rooms,
    "OUT_LINKS": _links,
    "OUT_OUTLINES": plain("transparent", 2, edge=BLUE),
    "AREAS": plain(BLUE, 0.5, 0.2, BLUE),
    **beacon_styles.STYLES,
    **camera_styles.STYLES,
    "SEGMENTS": plain(DEVICE, 2.5),
    "POSE_RESULTS": classes(
        (Message("Covered"), "covered", GOOD), (Message("Not covered"), "NOT covered", BLIND), size=0.4, opacity=0.6
    ),
    "EDGES": classes(
        (Message("Open"), "kind='open'", BLUE),
        (Message("Door"), "kind='door'", DOOR),
        (Message("Stairs, lifts and ramps"), "kind NOT IN ('open','door')", GOOD),
    ),
    ("route", "OUTPUT"): plain(GOOD, 1.6),
    ("triangulate", "OUTPUT"): plain("#e7f5ff", 0.4, edge=BLUE),
}


def apply_style(layer: QgsVectorLayer, output: str, algorithm: str = "") -> None:
    if layer.isSpatial() and (style := _STYLES.get((algorithm, output)) or _STYLES.get(output)):
        layer.setRenderer(style(layer))
        layer.setCustomProperty(ON_TOP, layer.geometryType() == POINT or style in (_FAULT, _gaps, _links))


@steady_journal()
def style_output(algorithm: str, output: str, destination: str, context: QgsProcessingContext) -> None:
    """Styles a layer that is about to be loaded, and stores the style in a GeoPackage."""
    file, _, table = destination.partition("|layername=")
    if file.lower().endswith(".gpkg"):
        path = Path(file).resolve()
        table = table or path.stem
        # Under a name of its own, so that QGIS ends its write-ahead log even if an old layer has the usual name open.
        _store_style(QgsVectorLayer(f"{path.parent}/./{path.name}|layername={table}", output, "ogr"), output, algorithm)
        # QGIS 3.22 notes a file's date only when a table is opened by name. If that note is out of date, opening the
        # file with no name reads freed memory.
        QgsVectorLayer(f"{file}|layername={table}", output, "ogr")
    if context.willLoadLayerOnCompletion(destination) and (
        layer := QgsProcessingUtils.mapLayerFromString(destination, context)
    ):
        apply_style(layer, output, algorithm)
        if file.lower().endswith(".csv") and (column := layer.fields().lookupField("crs")) >= 0:
            # It names its CRS in a column.
            layer.setCrs(QgsCoordinateReferenceSystem(str(next(iter(layer.uniqueValues(column, 1)), ""))))


def _store_style(layer: QgsVectorLayer, output: str, algorithm: str) -> None:
    if layer.isValid() and layer.isSpatial():
        apply_style(layer, output, algorithm)
        # Without a style of the same name there, QGIS has nothing to ask the user.
        count, ids, names, *_ = layer.listStylesInDatabase()
        for style_id, name in zip(ids[:count], names):
            if name == algorithm:
                layer.deleteStyleFromDatabase(style_id)
        layer.saveStyleToDatabase(algorithm, "", True, "")
