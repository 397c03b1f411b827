"""GML 3.2 geometry, with three ordinates in every position."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import shapely
from lxml import etree
from shapely import LineString, Point, Polygon

from .document import Storey

GML = "http://www.opengis.net/gml/3.2"

Position = tuple[str, str, str]


def element(parent: etree._Element, name: str, gml_id: str | None = None) -> etree._Element:
    return etree.SubElement(parent, f"{{{GML}}}{name}", {f"{{{GML}}}id": gml_id} if gml_id else None)


def number(value: float) -> str:
    """To the micrometre, which keeps the thinnest walls apart."""
    return f"{round(value, 6) + 0.0:.6f}".rstrip("0").rstrip(".")


class GeometryWriter:
    """Each method adds one geometry, named after its owner, to `parent`."""

    def __init__(self, srs_name: str | None) -> None:
        self._reference = ({"srsName": srs_name} if srs_name else {}) | {"srsDimension": "3"}

    def envelope(self, parent: etree._Element, lower: Iterable[float], upper: Iterable[float]) -> None:
        envelope = element(element(parent, "boundedBy"), "Envelope")
        envelope.attrib.update(self._reference)
        element(envelope, "lowerCorner").text = " ".join(map(number, lower))
        element(envelope, "upperCorner").text = " ".join(map(number, upper))

    def point(self, parent: etree._Element, owner: str, point: Point, z: float) -> None:
        _add_positions(self._start(parent, "Point", owner), _positions(point, z))

    def line(self, parent: etree._Element, owner: str, line: LineString, z: float) -> None:
        _add_positions(self._start(parent, "LineString", owner), _positions(line, z))

    def polygon(self, parent: etree._Element, owner: str, polygon: Polygon, z: float) -> None:
        _add_rings(self._start(parent, "Polygon", owner), _rings(polygon, z))

    def upright(self, parent: etree._Element, owner: str, line: LineString, storey: Storey) -> None:
        """The surface that stands on a line from floor to ceiling."""
        faces = _uprights(_positions(line, storey.base), storey)
        if len(faces) == 1:
            _add_rings(self._start(parent, "Polygon", owner), faces[0])
        else:
            _add_faces(self._start(parent, "CompositeSurface", owner), owner, faces)

    def solid(self, parent: etree._Element, owner: str, footprint: Polygon, storey: Storey) -> None:
        """A closed prism whose faces all look outwards."""
        floor = _rings(footprint, storey.base)
        faces = [[ring[::-1] for ring in floor], _rings(footprint, storey.base + storey.height)]
        faces += [face for ring in floor for face in _uprights(ring, storey)]
        _add_faces(element(element(self._start(parent, "Solid", owner), "exterior"), "Shell"), owner, faces)

    def _start(self, parent: etree._Element, name: str, owner: str) -> etree._Element:
        geometry = element(parent, name, f"{owner}-geometry")
        geometry.attrib.update(self._reference)
        return geometry


def _positions(geometry: Point | LineString, z: float) -> list[Position]:
    height = number(z)
    positions = [(number(x), number(y), height) for x, y in shapely.get_coordinates(geometry).tolist()]
    distinct = [position for index, position in enumerate(positions) if not index or position != positions[index - 1]]
    return distinct if len(distinct) > 1 else positions


def _rings(polygon: Polygon, z: float) -> list[list[Position]]:
    return [_positions(ring, z) for ring in shapely.get_rings(shapely.orient_polygons(polygon))]


def _uprights(path: Sequence[Position], storey: Storey) -> list[list[list[Position]]]:
    top = number(storey.base + storey.height)
    return [[[start, end, (*end[:2], top), (*start[:2], top), start]] for start, end in zip(path, path[1:])]


def _add_positions(parent: etree._Element, positions: Sequence[Position]) -> None:
    for position in positions:
        element(parent, "pos").text = " ".join(position)


def _add_rings(polygon: etree._Element, rings: Sequence[Sequence[Position]]) -> None:
    for index, ring in enumerate(rings):
        _add_positions(element(element(polygon, "interior" if index else "exterior"), "LinearRing"), ring)


def _add_faces(parent: etree._Element, owner: str, faces: Sequence[Sequence[Sequence[Position]]]) -> None:
    for index, rings in enumerate(faces, 1):
        _add_rings(element(element(parent, "surfaceMember"), "Polygon", f"{owner}-face-{index}"), rings)
