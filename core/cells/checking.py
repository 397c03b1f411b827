"""A room's cells held to what was asked, by plain geometry that owes nothing to the searches."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
import shapely
from shapely import Point, Polygon

from ..arrays import cross, leftwards, length, unit
from ..covering.areas import HAIRLINE, left_over
from ..covering.convexity import is_convex
from ..geometry.triangulation import triangulate
from ..shapes import GRID, edges, middle, parts, united
from .discs import lone_seed
from .rule import Rule

#: A cell and its seed.
Piece = tuple[Polygon, Point]

_SLACK = 10 * HAIRLINE  # metres by which a cell may pass its range or a line of sight


def are_sound(room: Polygon, pieces: Sequence[Piece], rule: Rule, check: Callable[[], None]) -> bool:
    """Whether the cells keep the rule, lie in the room, do not overlap and, but under a budget, leave nothing bare."""
    if not all(_keeps(rule, *piece) for piece in pieces):
        return False
    cells = np.array([cell for cell, _ in pieces], object)
    if len(cells) == 1 and cells[0] is room:
        return True
    whole = united(cells, check, GRID)
    overlaps = shapely.area(cells).sum() - whole.area > 10 * GRID * shapely.length(cells).sum()
    return not (overlaps or left_over(whole, room) or (rule.budget is None and left_over(room, whole)))


def plain_pieces(room: Polygon, rule: Rule, check: Callable[[], None]) -> list[Piece]:
    """More cells than a search makes, but they keep every rule: convex parts, halved until they are within range."""
    waiting = [room] if is_convex(room) else [one for one in triangulate([room]).polygons if one.area > 0]
    pieces = []
    while waiting:
        check()
        cell = waiting.pop()
        if seed := middle(cell) if rule.range == math.inf else lone_seed(cell, False, rule.range):
            pieces.append((cell, seed))
        else:
            waiting += _halves(cell)
    return pieces


def _keeps(rule: Rule, cell: Polygon, seed: Point) -> bool:
    if not (isinstance(cell, Polygon) and cell.is_valid and cell.distance(seed) <= _SLACK):
        return False
    if length(shapely.get_coordinates(cell) - seed.coords[0]).max() > rule.range + _SLACK:
        return False
    if not (rule.convex or rule.visibility) or is_convex(cell):
        return True
    start, end = edges([cell])[0].transpose(1, 0, 2)
    # The area between the seed and an edge that turns its back on it is hidden.
    hidden = -cross(end - start, seed.coords[0] - start)
    return not rule.convex and bool((hidden <= _SLACK * length(start - seed.coords[0])).all())


def _halves(cell: Polygon) -> list[Polygon]:
    """Cut across the longer side of the smallest rectangle round it."""
    corners = shapely.get_coordinates(cell.minimum_rotated_rectangle)
    along = max(corners[1] - corners[0], corners[2] - corners[1], key=length)
    centre, ahead = (corners[0] + corners[2]) / 2, unit(along) * cell.length
    ends = centre + leftwards(ahead), centre - leftwards(ahead)
    sides = (Polygon([*ends, ends[1] + way, ends[0] + way]) for way in (ahead, -ahead))
    return [half for side in sides for half in parts(cell & side, 2)]
