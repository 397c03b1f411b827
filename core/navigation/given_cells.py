"""A user's layer of cells, fitted to the rooms."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ..building.features import by_level, usable
from ..building.levels import LevelKey
from ..building.model import Building, Feature
from ..building.rooms import SNAP
from ..building.snapping import snap_together
from ..cells.partition import Cell
from ..errors import InputError
from ..notes import Notes
from ..shapes import ROUNDING, middle, parts, smaller_wins

_NOTICEABLE = 0.01  # of a cell's area


def fitted_cells(building: Building, features: Sequence[Feature], notes: Notes) -> list[Cell]:
    """Each cell is cut to the rooms that it lies in, so that none spans a wall."""
    cells, on_level = [], by_level(usable(features, "CELLS", [2], notes), "CELLS", building.level_keys, notes)
    for level in building.levels:
        own, polygons = on_level[level.key], [room.polygon for room in level.rooms]
        pieces = []
        # A trip through another CRS leaves the cells a hair off the rooms.
        shapes = snap_together([*polygons, *(feature.geometry for feature in own)], 20 * ROUNDING)[0][len(polygons) :]
        for feature, shape in zip(own, smaller_wins(shapes)):
            found = [
                (int(room), piece)
                for room in level.room_tree.query(shape, "intersects")
                for piece in parts(shape & polygons[room], 2)
                if piece.area > min(SNAP / 10 * piece.length, shape.area / 2)
            ]
            area = feature.geometry.area if feature.geometry else 0
            if max((piece.area for _, piece in found), default=0) < (1 - _NOTICEABLE) * area:
                notes.warn(
                    "{CELLS}: cut cells that overlap others or a wall, or left them out where there is no floor",
                    feature.id,
                )
            pieces += found
        shapes = snap_together([piece for _, piece in pieces], 20 * ROUNDING)[0]
        cells += [
            Cell(level, room, part, middle(part))
            for (room, _), shape in zip(pieces, shapes)
            for part in parts(shape, 2)
        ]
    if not cells:
        raise InputError("No cell of {CELLS} lies in a room: check its CRS and levels, or leave it empty.")
    filled: dict[tuple[LevelKey, int], float] = defaultdict(float)
    for cell in cells:
        filled[cell.level.key, cell.room_index] += cell.polygon.area
    for level in building.levels:
        for index, room in enumerate(level.rooms):
            if filled[level.key, index] < (1 - _NOTICEABLE) * room.polygon.area:
                notes.warn("{INPUT}: {CELLS} leaves gaps in some rooms, which the graph cannot cross", room.id)
    return cells
