"""Writes a Document as IndoorGML 1.0.3."""

from __future__ import annotations

import re
import uuid
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

import shapely
from lxml import etree

from ..core.notes import Notes
from . import gml
from .document import Boundary, Cell, Connection, Document, Layer, Storey

CORE = "http://www.opengis.net/indoorgml/1.0/core"
XLINK = "http://www.w3.org/1999/xlink"
XSI = "http://www.w3.org/2001/XMLSchema-instance"

_SCHEMA = "http://schemas.opengis.net/indoorgml/1.0/indoorgmlcore.xsd"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write(
    document: Document,
    path: Path,
    solids: bool = True,
    notes: Notes | None = None,
    check_cancel: Callable[[], None] = lambda: None,
) -> None:
    """The file appears whole or not at all."""
    root = _Builder(document, solids, notes or Notes(), check_cancel).root()
    path = path.resolve()
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        draft.write_bytes(etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


class _Builder:
    def __init__(self, document: Document, solids: bool, notes: Notes, check_cancel: Callable[[], None]) -> None:
        self._document, self._solids, self._notes, self._check_cancel = document, solids, notes, check_cancel
        self._geometry = gml.GeometryWriter(document.srs_name)
        self._boundaries_of = defaultdict(list)
        for layer in document.layers:
            for boundary in layer.boundaries:
                for cell in boundary.cells:
                    self._boundaries_of[cell.id].append(boundary)

    def root(self) -> etree._Element:
        layers = self._document.layers
        root = etree.Element(
            f"{{{CORE}}}IndoorFeatures",
            {f"{{{gml.GML}}}id": "building", f"{{{XSI}}}schemaLocation": f"{CORE} {_SCHEMA}"},
            {"core": CORE, "gml": gml.GML, "xlink": XLINK, "xsi": XSI},
        )
        cells = [cell for layer in layers for cell in layer.cells]
        west, south, east, north = shapely.total_bounds([cell.footprint for cell in cells])
        lowest = min(cell.storey.base for cell in cells)
        highest = max(cell.storey.base + self._solids * cell.storey.height for cell in cells)
        self._geometry.envelope(root, (west, south, lowest), (east, north, highest))

        primal = _core(_core(root, "primalSpaceFeatures"), "PrimalSpaceFeatures", "primal-space")
        for cell in cells:
            self._check_cancel()
            self._cell_space(_core(primal, "cellSpaceMember"), cell)
        for layer in layers:
            for boundary in layer.boundaries:
                self._boundary(_core(primal, "cellSpaceBoundaryMember"), boundary)

        graph = _core(_core(root, "multiLayeredGraph"), "MultiLayeredGraph", "graph")
        members = _core(graph, "spaceLayers", "layers")
        for layer in layers:
            self._check_cancel()
            self._layer(_core(members, "spaceLayerMember"), layer)
        if self._document.connections:
            members = _core(graph, "interEdges", "connections")
            for connection in self._document.connections:
                _connection(_core(members, "interLayerConnectionMember"), connection)
        return root

    def _cell_space(self, parent: etree._Element, cell: Cell) -> None:
        element = self._feature(parent, "CellSpace", cell.id, cell.name, cell.storey)
        geometry = _core(element, "cellSpaceGeometry")
        if self._solids:
            self._geometry.solid(_core(geometry, "Geometry3D"), cell.id, cell.footprint, cell.storey)
        else:
            self._geometry.polygon(_core(geometry, "Geometry2D"), cell.id, cell.footprint, cell.storey.base)
        _link(element, "duality", cell.state_id)
        for boundary in self._boundaries_of[cell.id]:
            _link(element, "partialboundedBy", boundary.id)

    def _boundary(self, parent: etree._Element, boundary: Boundary) -> None:
        element = self._feature(parent, "CellSpaceBoundary", boundary.id, boundary.name, boundary.storey)
        if boundary.path is not None:
            _link(element, "duality", boundary.transition_id)
        geometry = _core(element, "cellSpaceBoundaryGeometry")
        if self._solids:
            self._geometry.upright(_core(geometry, "geometry3D"), boundary.id, boundary.line, boundary.storey)
        else:
            self._geometry.line(_core(geometry, "geometry2D"), boundary.id, boundary.line, boundary.storey.base)

    def _layer(self, parent: etree._Element, layer: Layer) -> None:
        element = _core(parent, "SpaceLayer", layer.id)
        gml.element(element, "name").text = layer.name
        _core(element, "class").text = "TOPOGRAPHIC"
        nodes, edges = _core(element, "nodes", f"{layer.id}-nodes"), _core(element, "edges", f"{layer.id}-edges")
        for cell in layer.cells:
            state = self._feature(_core(nodes, "stateMember"), "State", cell.state_id, cell.name, cell.storey)
            _link(state, "duality", cell.id)
            for boundary in self._boundaries_of[cell.id]:
                if boundary.path is not None:
                    _link(state, "connects", boundary.transition_id)
            self._geometry.point(_core(state, "geometry"), cell.state_id, cell.state, self._graph_height(cell.storey))
        for boundary in layer.boundaries:
            if boundary.path is not None:
                self._transition(_core(edges, "transitionMember"), boundary)

    def _transition(self, parent: etree._Element, boundary: Boundary) -> None:
        own_id, path, storey = boundary.transition_id, boundary.path, boundary.storey
        element = self._feature(parent, "Transition", own_id, boundary.name, storey)
        _core(element, "weight").text = gml.number(boundary.metres)
        for cell in boundary.cells:
            _link(element, "connects", cell.state_id)
        _link(element, "duality", boundary.id)
        self._geometry.line(_core(element, "geometry"), own_id, path, self._graph_height(storey))

    def _graph_height(self, storey: Storey) -> float:
        return storey.base + self._solids * storey.height / 2

    def _feature(self, parent: etree._Element, kind: str, gml_id: str, name: str, storey: Storey) -> etree._Element:
        element = _core(parent, kind, gml_id)
        # Other readers split the description at colons and quotes to find the level.
        label = re.sub('[:"]', "_", storey.label)
        if label != storey.label:
            self._notes.warn(f"Wrote the level '{storey.label}' as '{label}', since other programs split at : and \"")
        gml.element(element, "description").text = self._text(f'storey="{label}":')
        if name:
            gml.element(element, "name").text = self._text(name)
        return element

    def _text(self, text: str) -> str:
        clean = _NOT_XML.sub(" ", text)
        if clean != text:
            self._notes.warn(f"Wrote spaces for the control characters in '{clean}', which XML cannot hold")
        return clean


def _connection(parent: etree._Element, connection: Connection) -> None:
    element = _core(parent, "InterLayerConnection", connection.id)
    _core(element, "typeOfTopoExpression").text = connection.relation
    for cell in connection.cells:
        _link(element, "interConnects", cell.state_id)
    for layer_id in connection.layer_ids:
        _link(element, "ConnectedLayers", layer_id)


def _core(parent: etree._Element, name: str, gml_id: str | None = None) -> etree._Element:
    return etree.SubElement(parent, f"{{{CORE}}}{name}", {f"{{{gml.GML}}}id": gml_id} if gml_id else None)


def _link(parent: etree._Element, name: str, target: str) -> None:
    _core(parent, name).set(f"{{{XLINK}}}href", f"#{target}")
