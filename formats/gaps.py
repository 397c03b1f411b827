"""The gaps in a drawing's walls: slips of the pen, and doorways."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely import Geometry, LineString, Point

from ..core.arrays import Floats, cross, dot, length, unit
from ..core.notes import Notes
from ..core.shapes import ROUNDING, edges, parts

NARROWEST_DOOR = 0.6
#: Metres. Floor behind an opening up to this wide may well be a room.
WIDE_OPENING = 6.0

_WIDEST_BESIDE_A_WALL = 1.25  # metres; a wider opening with only one jamb is more likely a passage
_OUT_OF_LINE = 0.1  # metres, between two jambs
_OVERSHOOT = 1e-4  # metres, so that a bridge surely meets its wall
_LEAF = 0.06  # metres thick


def warn_of_open_floor(area: float, notes: Notes) -> None:
    if area >= 4:
        notes.warn(
            "Took {area:,.0f} m² behind wide openings for the outside: if it is floor, raise {DOOR_WIDTH}", area=area
        )


def without_swings(lines: Sequence[LineString]) -> tuple[list[LineString], list[LineString]]:
    """The lines less the quarter circles and leaves of doors, and those doors when shut."""
    tree, swings, leaves, doors = shapely.STRtree(lines), set(), [], []
    for index, line in enumerate(lines):
        if (hinge := _hinge(shapely.get_coordinates(line))) is None:
            continue
        radii = [LineString([hinge, line.coords[end]]) for end in (0, -1)]
        others = [lines[one] for one in tree.query(line.envelope.buffer(_LEAF)) if one != index]
        drawn = shapely.union_all(shapely.buffer(others, _LEAF))
        is_leaf = [drawn.covers(radius) for radius in radii]
        if sum(is_leaf) == 1:
            swings.add(index)
            leaves.append(radii[is_leaf.index(True)].buffer(1.5 * _LEAF))
            doors.append(radii[is_leaf.index(False)])
    for leaf, door in zip(leaves, doors):
        # What stays close to the hinge is the jamb.
        jamb = Point(door.coords[0]).buffer(NARROWEST_DOOR / 2)
        swings.update(one for one in tree.query(leaf, "covers") if not jamb.covers(lines[one]))
    return [line for index, line in enumerate(lines) if index not in swings], doors


def _hinge(points: Floats) -> Floats | None:
    if len(points) < 5 or not NARROWEST_DOOR < length(chord := points[-1] - points[0]) < 2:
        return None
    middle, across = (points[0] + points[-1]) / 2, np.array([-chord[1], chord[0]]) / 2
    for centre in (middle + across, middle - across):
        if np.ptp(length(points - centre)) < 0.03:
            return centre
    return None


class Linework:
    """Lines that are split wherever they meet."""

    def __init__(self, lines: Sequence[Geometry]) -> None:
        self.lines = parts(shapely.line_merge(shapely.union_all(lines, grid_size=ROUNDING)), 1)
        self._segments = edges([line.simplify(10 * ROUNDING) for line in self.lines])[0]
        self._tree = shapely.STRtree(shapely.linestrings(self._segments))
        self._onward: dict[tuple[float, ...], list[Floats]] = defaultdict(list)
        for start, end in (*self._segments, *self._segments[:, ::-1]):
            self._onward[tuple(start)].append(end)

    @property
    def loose_count(self) -> int:
        return sum(1 for _ in self._loose_ends())

    def small_gaps(self, widest: float) -> list[LineString]:
        """From each loose end to the nearest line that it does not come from."""
        whole, bridges = shapely.STRtree(self.lines), []
        for point, _ in self._loose_ends():
            end = Point(point)
            near = whole.geometries[whole.query(end, "dwithin", distance=widest)]
            pieces = [piece for line in near for piece in parts(line & end.buffer(1.001 * widest), 1)]
            pieces = parts(shapely.line_merge(shapely.MultiLineString(pieces)), 1)
            others = [piece for piece in pieces if piece.distance(end) > ROUNDING]
            ahead = self._ahead(point, unit(point - self._onward[tuple(point)][0]), widest)
            targets = [np.array(shapely.shortest_line(end, one).coords[1]) for one in others]
            nearest = min(targets, key=lambda target: length(target - point), default=None)
            # Both, since the nearest may be the other face of a wall drawn as two lines.
            bridges += [_bridge(point, target) for target in (nearest, ahead) if target is not None]
        return bridges

    def doorways(self, widest: float, thickest: float) -> list[LineString]:
        """From the ends of walls straight on, to another end or to a wall."""
        ends = [*self._loose_ends(), *self._capped_ends(thickest)]
        points, ways = (np.reshape([end[side] for end in ends], (-1, 2)) for side in (0, 1))
        tree, bridges = shapely.STRtree(shapely.points(points)), []
        for point, way in ends:
            near = tree.query(Point(point), "dwithin", distance=widest)
            along, aside = dot(points[near] - point, way), np.abs(cross(way, points[near] - point))
            facing = np.flatnonzero((along > ROUNDING) & (aside < _OUT_OF_LINE) & (dot(ways[near], way) < 0.5))
            target = self._ahead(point, way, min(widest, _WIDEST_BESIDE_A_WALL))
            if len(facing):
                jamb = points[near[facing[np.argmin((along + 3 * aside)[facing])]]]
                wall = self._ahead(point, unit(jamb - point), length(jamb - point) - _OUT_OF_LINE)
                target = jamb if wall is None else target
            if target is not None and length(target - point) >= NARROWEST_DOOR:
                bridges.append(_bridge(point, target))
        return bridges

    def _loose_ends(self) -> Iterator[tuple[Floats, Floats]]:
        """(point, the way that its line was going)"""
        for point, onward in self._onward.items():
            if len(onward) == 1 and length(point - onward[0]) > 2 * _OVERSHOOT:
                yield np.array(point), unit(np.array(point) - onward[0])

    def _capped_ends(self, thickest: float) -> Iterator[tuple[Floats, Floats]]:
        """Both corners of the short line that closes the end of a wall drawn as two lines."""
        for cap in self._segments[length(self._segments[:, 1] - self._segments[:, 0]) <= thickest]:
            sides = [
                [point - other for other in self._onward[tuple(point)] if (other != opposite).any()]
                for point, opposite in (cap, cap[::-1])
            ]
            if all(len(own) == 1 for own in sides):
                first, second = sides[0][0], sides[1][0]
                if dot(unit(first), unit(second)) > 0.99 and length(first + second) > 3 * length(cap[1] - cap[0]):
                    yield from ((cap[0], unit(first)), (cap[1], unit(second)))

    def _ahead(self, point: Floats, way: Floats, furthest: float) -> Floats | None:
        if furthest <= 100 * ROUNDING:
            return None
        ray = LineString([point + 100 * ROUNDING * way, point + furthest * way])
        hits = shapely.get_coordinates(shapely.intersection(self._tree.geometries[self._tree.query(ray)], ray))
        return hits[length(hits - point).argmin()] if len(hits) else None


def _bridge(start: Floats, end: Floats) -> LineString:
    return LineString([start, end, end + _OVERSHOOT * unit(end - start)])
