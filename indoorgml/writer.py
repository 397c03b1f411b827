"""Writes a Document as IndoorGML 1.0.3 or 1.1, feature by feature: a tree of it would take ten times the memory."""

from __future__ import annotations

import html
import re
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterator
from enum import IntEnum
from pathlib import Path

import shapely

from ..core.arguments import ArgumentError, option
from ..core.notes import Notes
from . import gml
from .document import Boundary, Cell, Connection, Document, Layer, State, Storey, Transition

CORE = "http://www.opengis.net/indoorgml/1.0/core"
NAVIGATION = "http://www.opengis.net/indoorgml/1.0/navigation"

_NAMESPACES = {
    "core": CORE,
    "navi": NAVIGATION,
    "gml": "http://www.opengis.net/gml/3.2",
    "xlink": "http://www.w3.org/1999/xlink",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}
_SCHEMAS = "http://schemas.opengis.net/indoorgml"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Version(IntEnum):
    V1_0_3 = 0
    V1_1 = 1


class _NoFolderError(ArgumentError, FileNotFoundError):
    """Released scripts catch it as an OSError."""


def write(
    document: Document,
    path: Path | str,
    version: Version = Version.V1_0_3,
    notes: Notes | None = None,
    check_cancel: Callable[[], None] = lambda: None,
) -> None:
    """The file appears whole or not at all."""
    path, version = Path(path).resolve(), option("version", version, Version)
    if not path.parent.is_dir():
        raise _NoFolderError("path", path.name, f"a path in a folder that exists, which {path.parent} does not")
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        with draft.open("wb") as file:
            for line in _Lines(document, version, notes or Notes()):
                check_cancel()
                file.write(f"{line}\n".encode())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


class _Lines:
    def __init__(self, document: Document, version: Version, notes: Notes) -> None:
        self._document, self._version, self._notes = document, version, notes
        self._geometry = gml.GeometryWriter(document.srs_name and html.escape(document.srs_name))
        # The boundaries of each cell, and the Transitions of each State.
        self._attached = defaultdict(list)
        for layer in document.layers:
            for owners, name in [(one.cells, one.id) for one in layer.boundaries] + [
                (one.states, one.id) for one in layer.transitions
            ]:
                for owner in owners:
                    self._attached[owner].append(name)

    def __iter__(self) -> Iterator[str]:
        document = self._document
        cells = [cell for layer in document.layers for cell in layer.cells]
        west, south, east, north = shapely.total_bounds([cell.footprint for cell in cells])
        storeys = {cell.state.storey for cell in cells}
        heights = [own.base + side * document.has_solids * own.height for own in storeys for side in (0, 1)]
        namespaces = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
        folder = "1.1" if self._version == Version.V1_1 else "1.0"
        locations = f"{CORE} {_SCHEMAS}/{folder}/indoorgmlcore.xsd {NAVIGATION} {_SCHEMAS}/1.0/indoorgmlnavi.xsd"
        yield '<?xml version="1.0" encoding="UTF-8"?>'
        yield f'<core:IndoorFeatures {namespaces} gml:id="building" xsi:schemaLocation="{locations}">'
        yield self._geometry.envelope((west, south, min(heights)), (east, north, max(heights)))
        yield '<core:primalSpaceFeatures><core:PrimalSpaceFeatures gml:id="primal-space">'
        yield from (_core("cellSpaceMember", self._cell(cell)) for cell in cells)
        for layer in document.layers:
            yield from (_core("cellSpaceBoundaryMember", self._boundary(own)) for own in layer.boundaries)
        yield "</core:PrimalSpaceFeatures></core:primalSpaceFeatures>"
        yield '<core:multiLayeredGraph><core:MultiLayeredGraph gml:id="graph"><core:spaceLayers gml:id="layers">'
        for layer in document.layers:
            yield from self._layer(layer)
        yield "</core:spaceLayers>"
        if document.connections:
            yield '<core:interEdges gml:id="connections">'
            yield from (_core("interLayerConnectionMember", _connection(own)) for own in document.connections)
            yield "</core:interEdges>"
        yield "</core:MultiLayeredGraph></core:multiLayeredGraph>\n</core:IndoorFeatures>"

    def _cell(self, cell: Cell) -> str:
        storey = cell.state.storey
        if self._document.has_solids:
            geometry = _core("Geometry3D", self._geometry.solid(cell.id, cell.footprint, storey))
        else:
            geometry = _core("Geometry2D", self._geometry.polygon(cell.id, cell.footprint, storey.base))
        content = _core("cellSpaceGeometry", geometry) + _links("duality", cell.state.id)
        content += _links("partialboundedBy", *self._attached[cell.id])
        if self._version == Version.V1_1:
            content += _core("level", self._text(storey.label))
        for name, value in (("class", cell.space_class), ("function", cell.category), ("usage", cell.category)):
            content += f"<navi:{name}>{self._text(value)}</navi:{name}>"
        return self._feature(f"navi:{cell.element}", cell.id, cell.state.name, storey, content)

    def _boundary(self, boundary: Boundary) -> str:
        own_id, storey = boundary.id, boundary.storey
        if self._document.has_solids:
            geometry = _core("geometry3D", self._geometry.upright(own_id, boundary.line, storey))
        else:
            geometry = _core("geometry2D", self._geometry.line(own_id, boundary.line, storey.base))
        content = _links("duality", boundary.transition) + _core("cellSpaceBoundaryGeometry", geometry)
        return self._feature(f"navi:{boundary.element}", own_id, boundary.name, storey, content)

    def _layer(self, layer: Layer) -> Iterator[str]:
        yield f'<core:spaceLayerMember><core:SpaceLayer gml:id="{layer.id}">'
        yield f"<gml:name>{self._text(layer.name)}</gml:name>"
        yield f'{_core("class", layer.layer_class)}<core:nodes gml:id="{layer.id}-nodes">'
        yield from (_core("stateMember", self._state(state)) for state in layer.states)
        yield f'</core:nodes><core:edges gml:id="{layer.id}-edges">'
        yield from (_core("transitionMember", self._transition(own)) for own in layer.transitions)
        yield "</core:edges></core:SpaceLayer></core:spaceLayerMember>"

    def _state(self, state: State) -> str:
        # The schema has no place for a device's attributes but further names, each in a code space.
        content = "".join(
            f'<gml:name codeSpace="{key}">{self._text(value)}</gml:name>' for key, value in state.attributes.items()
        )
        content += _links("duality", state.cell) + _links("connects", *self._attached[state.id])
        content += _core("geometry", self._geometry.point(state.id, state.position))
        return self._feature("core:State", state.id, state.name, state.storey, content)

    def _transition(self, own: Transition) -> str:
        content = (
            _core("weight", gml.number(own.metres)) + _links("connects", *own.states) + _links("duality", own.boundary)
        )
        content += _core("geometry", self._geometry.path(own.id, own.path))
        return self._feature("core:Transition", own.id, own.name, own.storey, content)

    def _feature(self, element: str, gml_id: str, name: str, storey: Storey, content: str) -> str:
        # Other readers split the description at colons and quotes to find the level.
        label = re.sub('[:"]', "_", storey.label)
        if label != storey.label:
            self._notes.warn(
                "Wrote the level '{storey}' as '{label}', since other programs split at : and \"",
                storey=storey.label,
                label=label,
            )
        head = f'<gml:description>storey="{self._text(label)}":</gml:description>'
        head += f"<gml:name>{self._text(name)}</gml:name>" if name else ""
        return f'<{element} gml:id="{gml_id}">{head}\n{content}\n</{element}>'

    def _text(self, text: str) -> str:
        clean = _NOT_XML.sub(" ", text)
        if clean != text:
            self._notes.warn("Wrote spaces for the control characters in '{clean}', which XML cannot hold", clean=clean)
        return html.escape(clean, quote=False).replace("\r", "&#13;")


def _connection(own: Connection) -> str:
    content = _core("typeOfTopoExpression", own.relation) + _links("interConnects", *own.states)
    content += _links("ConnectedLayers", *own.layers)
    return f'<core:InterLayerConnection gml:id="{own.id}">{content}</core:InterLayerConnection>'


def _core(name: str, content: str) -> str:
    return f"<core:{name}>{content}</core:{name}>"


def _links(name: str, *targets: str | None) -> str:
    return "".join(f'<core:{name} xlink:href="#{target}"/>' for target in targets if target)
