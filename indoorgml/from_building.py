"""A Building and its convex cells as a Document, after Table 3 and Figure 13 of the covering paper."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence

import shapely
from shapely import Geometry, LineString, Point, Polygon

from ..core.building.model import Building, Level
from ..core.covering.cells import partition
from ..core.covering.cells.adjacency import find_openings
from .document import Boundary, Cell, Connection, Document, Layer, Storey

_ROOMS, _CELLS = "layer-rooms", "layer-cells"

ToFile = Callable[[Geometry], Geometry]


def document_of(
    building: Building,
    cells: Sequence[partition.Cell] = (),
    with_rooms: bool = True,
    to_file: ToFile = lambda geometry: geometry,
    srs_name: str | None = None,
) -> Document:
    """A layer of the rooms, one of their cells, or both and their connections. `to_file` leads to the file's CRS."""
    pieces: list[Cell] = []
    rooms, room_boundaries, piece_boundaries, connections = [], [], [], []
    room_ids: Counter[str] = Counter()
    for level in building.levels:
        # A feature may make several rooms: on several levels, or in several pieces.
        ids = [_numbered(f"room-{room.id}", room_ids) for room in level.rooms]
        polygons = [room.polygon for room in level.rooms]
        own_rooms, boundaries = _level_cells(level, ids, polygons, range(len(ids)), to_file)
        rooms += own_rooms
        room_boundaries += boundaries

        own_cells = [cell for cell in cells if cell.level is level]
        if not own_cells:
            continue
        room_of = [cell.room_index for cell in own_cells]
        ids = [f"cell-{number}" for number in range(len(pieces) + 1, len(pieces) + len(own_cells) + 1)]
        own_pieces, boundaries = _level_cells(level, ids, [cell.polygon for cell in own_cells], room_of, to_file)
        pieces += own_pieces
        piece_boundaries += boundaries
        sizes = Counter(room_of)
        for piece, room in zip(own_pieces, room_of):
            relation = "EQUALS" if sizes[room] == 1 else "CONTAINS"
            connections.append(
                Connection(f"{piece.id}-connection", relation, (own_rooms[room], piece), (_ROOMS, _CELLS))
            )

    layers = [Layer(_ROOMS, "Rooms", tuple(rooms), tuple(room_boundaries))] if with_rooms else []
    layers += [Layer(_CELLS, "Convex cells", tuple(pieces), tuple(piece_boundaries))] if pieces else []
    return Document(tuple(layers), tuple(connections) if with_rooms else (), srs_name)


def _level_cells(
    level: Level, ids: Sequence[str], polygons: Sequence[Polygon], room_of: Sequence[int], to_file: ToFile
) -> tuple[list[Cell], list[Boundary]]:
    storey = Storey(str(level.key), level.elevation, level.height)
    states = [_inner_point(polygon) for polygon in polygons]
    cells = [
        Cell(cell_id, level.rooms[room].name, storey, to_file(polygon), to_file(state))
        for cell_id, polygon, state, room in zip(ids, polygons, states, room_of)
    ]
    boundaries = []
    counts: Counter[str] = Counter()
    for opening in find_openings(level, polygons, room_of):
        own, path, metres = tuple(cells[index] for index in opening.polygons), None, 0.0
        if len(own) == 2:
            first, second = (states[index] for index in opening.polygons)
            way = LineString([first, opening.line.interpolate(0.5, normalized=True), second])
            path, metres = to_file(way), way.length
        boundary_id = _numbered(f"{own[0].id}-{'door' if opening.door else 'opening'}", counts)
        name = opening.door.name if opening.door else ""
        boundaries.append(Boundary(boundary_id, name, storey, to_file(opening.line), own, path, metres))
    return cells, boundaries


def _numbered(name: str, counts: Counter[str]) -> str:
    counts[name] += 1
    return name if counts[name] == 1 else f"{name}.{counts[name]}"


def _inner_point(polygon: Polygon) -> Point:
    centroid = polygon.centroid
    if polygon.contains(centroid) and polygon.boundary.distance(centroid) > polygon.area / polygon.length / 2:
        return centroid
    circle = shapely.get_point(shapely.maximum_inscribed_circle(polygon), 0)
    return circle if polygon.contains(circle) else polygon.point_on_surface()
