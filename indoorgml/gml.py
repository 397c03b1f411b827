"""GML 3.2 geometry as text, with three ordinates in every position."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import shapely
from shapely import LineString, Polygon

from ..core.arrays import Floats
from .document import Storey

Position = tuple[str, ...]


def number(value: float) -> str:
    """To the micrometre, which keeps the thinnest walls apart."""
    return f"{round(value, 6) + 0.0:.6f}".rstrip("0").rstrip(".")


class GeometryWriter:
    """Each method returns one geometry, named after its owner. `srs_name` must be safe in an attribute."""

    def __init__(self, srs_name: str | None) -> None:
        self._reference = (f' srsName="{srs_name}"' if srs_name else "") + ' srsDimension="3"'

    def envelope(self, lower: Iterable[float], upper: Iterable[float]) -> str:
        low, high = (" ".join(map(number, own)) for own in (lower, upper))
        corners = f"<gml:lowerCorner>{low}</gml:lowerCorner><gml:upperCorner>{high}</gml:upperCorner>"
        return f"<gml:boundedBy><gml:Envelope{self._reference}>{corners}</gml:Envelope></gml:boundedBy>"

    def point(self, owner: str, position: Floats) -> str:
        return self._geometry("Point", owner, _pos([tuple(map(number, position.tolist()))]))

    def path(self, owner: str, points: Floats) -> str:
        return self._geometry(
            "LineString", owner, _pos(_distinct([tuple(map(number, own)) for own in points.tolist()]))
        )

    def line(self, owner: str, line: LineString, z: float) -> str:
        return self._geometry("LineString", owner, _pos(_positions(line, z)))

    def polygon(self, owner: str, polygon: Polygon, z: float) -> str:
        return self._geometry("Polygon", owner, _rings_text(_rings(polygon, z)))

    def upright(self, owner: str, line: LineString, storey: Storey) -> str:
        """The surface that stands on a line from floor to ceiling."""
        faces = _uprights(_positions(line, storey.base), storey)
        if len(faces) == 1:
            return self._geometry("Polygon", owner, _rings_text(faces[0]))
        return self._geometry("CompositeSurface", owner, _faces_text(owner, faces))

    def solid(self, owner: str, footprint: Polygon, storey: Storey) -> str:
        """A closed prism whose faces all look outwards."""
        floor, top = _rings(footprint, storey.base), number(storey.base + storey.height)
        ceiling: list[list[Position]] = [[(x, y, top) for x, y, _ in ring] for ring in floor]
        faces = [[ring[::-1] for ring in floor], ceiling]
        faces += [face for ring in floor for face in _uprights(ring, storey)]
        return self._geometry(
            "Solid", owner, f"<gml:exterior><gml:Shell>{_faces_text(owner, faces)}</gml:Shell></gml:exterior>"
        )

    def _geometry(self, name: str, owner: str, content: str) -> str:
        return f'<gml:{name} gml:id="{owner}-geometry"{self._reference}>{content}</gml:{name}>'


def _positions(line: LineString, z: float) -> list[Position]:
    height = number(z)
    return _distinct([(number(x), number(y), height) for x, y in shapely.get_coordinates(line).tolist()])


def _distinct(positions: list[Position]) -> list[Position]:
    distinct = [position for index, position in enumerate(positions) if not index or position != positions[index - 1]]
    return distinct if len(distinct) > 1 else positions


def _rings(polygon: Polygon, z: float) -> list[list[Position]]:
    return [_positions(ring, z) for ring in shapely.get_rings(shapely.orient_polygons(polygon))]


def _uprights(path: Sequence[Position], storey: Storey) -> list[list[list[Position]]]:
    top = number(storey.base + storey.height)
    return [[[start, end, (*end[:2], top), (*start[:2], top), start]] for start, end in zip(path, path[1:])]


def _pos(positions: Sequence[Position]) -> str:
    return "".join(f"<gml:pos>{' '.join(position)}</gml:pos>" for position in positions)


def _rings_text(rings: Sequence[Sequence[Position]]) -> str:
    sides = ["gml:exterior", *["gml:interior"] * (len(rings) - 1)]
    return "".join(
        f"<{side}><gml:LinearRing>{_pos(ring)}</gml:LinearRing></{side}>" for side, ring in zip(sides, rings)
    )


def _faces_text(owner: str, faces: Sequence[Sequence[Sequence[Position]]]) -> str:
    return "".join(
        f'\n<gml:surfaceMember><gml:Polygon gml:id="{owner}-face-{index}">'
        f"{_rings_text(rings)}</gml:Polygon></gml:surfaceMember>"
        for index, rings in enumerate(faces, 1)
    )
