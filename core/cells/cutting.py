"""The searches that cut each room into few cells."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import compress

import numpy as np
import shapely
from shapely import Point, Polygon

from ..arrays import Floats
from ..building.model import Building, Level
from ..covering.convexity import is_convex
from ..geometry.mesh import Mesh
from ..geometry.triangulation import check_facet_count, expected_facets, refine, triangulate
from ..messages import Message
from ..optimize.solver import Solver, improve_all
from ..optimize.stop import Stop
from ..shapes import middle, parts
from .budget import most_floor
from .convex_cells import ConvexCells
from .discs import disc_cover, lone_seed, most_in_discs, nearest_shares, spread
from .expansions import Expansions, joined, whole_cells
from .result import Cell, Partition
from .rule import Rule
from .schedule import Cutting
from .seeded_cells import SeededCells, cell_polygons

_FACETS_A_SECOND = 600
_FINEST, _COARSEST = 0.3, 1.2  # of the range


@dataclass
class _Work:
    """One room on its way to being cells. `bound` is general unless a search on a mesh raised it."""

    level: Level
    index: int
    search: ConvexCells | SeededCells | None = None
    pieces: list[tuple[Polygon, Point]] = field(default_factory=list)
    shared_out: list[Polygon] = field(default_factory=list)
    bound: int = 1
    is_general: bool = True

    @property
    def polygon(self) -> Polygon:
        return self.level.rooms[self.index].polygon


def cut(building: Building, rule: Rule, stop: Stop, solver: Solver) -> Partition:
    """Cells that are not checked yet, with the coverage that their areas add up to."""
    rooms = [_Work(level, index) for level in building.levels for index in range(len(level.rooms))]
    floor = sum(room.polygon.area for room in rooms)
    cutting = stop.share(Cutting.WHOLE_FLOOR if rule.budget is None else Cutting.BEFORE_BUDGET)
    _start_searches(rooms, rule, cutting, solver)
    searching = cutting if rule.range == math.inf else cutting.share(Cutting.BEFORE_DISCS)
    improve_all([room.search for room in rooms if room.search], searching)
    for room in rooms:
        _take_pieces(room)
    if rule.range < math.inf:
        _share_among_discs(rooms, rule, cutting, solver)
    cells = [Cell(room.level, room.index, *piece) for room in rooms for piece in room.pieces]

    def share(own: list[Cell]) -> float:
        return min(1.0, round(sum(cell.polygon.area for cell in own) / floor, 9))

    if rule.budget is None:
        bound = min(len(cells), sum(room.bound for room in rooms))
        return Partition(tuple(cells), share(cells), bound, all(room.is_general for room in rooms))
    if len(cells) <= rule.budget:
        return Partition(tuple(cells), share(cells), None, True, 1.0)
    largest = sorted(cells, key=lambda cell: -cell.polygon.area)[: rule.budget]
    found, most = _within_budget(rooms, rule, stop.share(Cutting.WITHIN_BUDGET), solver)
    best = max(largest, found, key=share)
    if any(room.shared_out for room in rooms):
        # The discs of a full cover are no candidates for a part of one, so only areas give a bound.
        best = _grown(best, rooms, rule.range, stop)
        most = most_in_discs([room.polygon.area for room in rooms], rule.range, rule.budget) / floor
        return Partition(tuple(best), share(best), None, True, max(share(best), most))
    return Partition(tuple(best), share(best), None, False, max(share(best), most))


def _start_searches(rooms: list[_Work], rule: Rule, stop: Stop, solver: Solver) -> None:
    waiting = []
    for room in rooms:
        stop.check_cancel()
        if is_convex(room.polygon):
            room.pieces = [(room.polygon, middle(room.polygon))]
        elif not rule.convex and (seed := lone_seed(room.polygon, rule.visibility, rule.range)):
            room.pieces = [(room.polygon, seed)]
        else:
            waiting.append(room)
    area, perimeter = (sum(getattr(room.polygon, name) for room in waiting) for name in ("area", "length"))
    affordable = math.sqrt(expected_facets(area, 0, 1, 1) / (_FACETS_A_SECOND * max(min(stop.seconds, 600), 5)))
    inner = math.inf if rule.convex else min(max(affordable, _FINEST * rule.range), _COARSEST * rule.range)
    floor = sum(room.polygon.area for room in rooms)
    facets = expected_facets(area, perimeter, rule.edge_length or math.inf, inner) + 20 * floor / rule.range**2
    check_facet_count(facets, Message("give a longer {RANGE} or {EDGE_LENGTH}, or check {UNITS}"))
    for room in waiting:
        polygon = room.polygon
        if rule.convex:
            room.search = ConvexCells(polygon, rule.edge_length or math.inf, solver, stop)
            continue
        # Half a corridor's width, as the paper suggests.
        wall = rule.edge_length or max(polygon.area / polygon.length, polygon.length / 300)
        mesh = refine(
            triangulate([polygon], (), wall if rule.visibility else rule.edge_length or inner, stop.check_cancel),
            inner,
            stop.check_cancel,
        )
        room.search = SeededCells(mesh, rule.visibility, rule.range, solver, stop)


def _take_pieces(room: _Work) -> None:
    if isinstance(search := room.search, ConvexCells):
        room.pieces = [(polygon, middle(polygon)) for polygon in search.polygons()]
        # A room that is not convex needs two cells, however it is cut.
        room.bound, room.is_general = search.bound, search.bound <= 2
    elif search:
        room.pieces = _seeded_pieces(search.mesh, search.labels, search.mesh.centroids)
        room.bound, room.is_general = search.bound, search.bound <= 1


def _share_among_discs(rooms: list[_Work], rule: Rule, stop: Stop, solver: Solver) -> None:
    """Split the convex pieces that are too large for the range."""
    covers = []
    for room in (room for room in rooms if not isinstance(room.search, SeededCells)):
        pieces, room.pieces = room.pieces, []
        for polygon, old_seed in pieces:
            if shapely.hausdorff_distance(polygon, old_seed) <= rule.range:
                room.pieces.append((polygon, old_seed))
            elif seed := lone_seed(polygon, False, rule.range):
                room.pieces.append((polygon, seed))
            else:
                search = disc_cover(room.level, room.level.rooms[room.index], polygon, rule.range, solver, stop)
                covers.append((room, polygon, search))
        room.bound = max(room.bound, math.ceil(room.polygon.area / (math.pi * rule.range**2)))
    improve_all([search for _, _, search in covers], stop.sparing(Cutting.DISCS_RESERVE))
    for room, polygon, search in covers:
        stop.check_cancel()
        room.shared_out.append(polygon)
        room.pieces += nearest_shares(polygon, search.best.points)
        if room.search is None:
            room.bound, room.is_general = max(room.bound, search.bound), search.is_bound_general


def _within_budget(rooms: list[_Work], rule: Rule, stop: Stop, solver: Solver) -> tuple[list[Cell], float]:
    offers: list[tuple[Mesh | None, Expansions, Floats]] = []
    for room in rooms:
        stop.check_cancel()
        if room.search and not (rule.convex and rule.range < math.inf):
            own = (
                room.search.expansions
                if isinstance(room.search, SeededCells)
                else room.search.expansions(stop.share(Cutting.OFFERS))
            )
            offers.append((room.search.mesh, own, room.search.mesh.areas.clip(0)))
        else:
            offers.append((None, whole_cells(len(room.pieces)), shapely.area([polygon for polygon, _ in room.pieces])))
    everything = joined([own for _, own, _ in offers], same_mesh=False)
    labels, bound = most_floor(
        everything, np.concatenate([areas for _, _, areas in offers]), rule.budget or 0, stop, solver
    )
    cells, first_facet, first_owner = [], 0, 0
    for room, (mesh, own, _) in zip(rooms, offers):
        local = labels[first_facet : first_facet + own.facets]
        local, first_facet, first_owner = (
            np.where(local < 0, -1, local - first_owner),
            first_facet + own.facets,
            first_owner + own.count,
        )
        if mesh is None:
            pieces = [room.pieces[index] for index in local[local >= 0]]
        elif rule.convex:
            pieces = [(polygon, middle(polygon)) for polygon in cell_polygons(mesh, local).values()]
        else:
            pieces = _seeded_pieces(mesh, local, mesh.centroids)
        cells += [Cell(room.level, room.index, *piece) for piece in pieces]
    return cells, bound


def _grown(cells: list[Cell], rooms: list[_Work], reach: float, stop: Stop) -> list[Cell]:
    """Cells that share a convex piece spread into the floor of those that the budget left out."""
    of_room, grown = defaultdict(list), []
    for cell in cells:
        of_room[cell.level.key, cell.room_index].append(cell)
    for room in rooms:
        own = of_room[room.level.key, room.index]
        for polygon in room.shared_out:
            inside = [polygon.contains(middle(cell.polygon)) for cell in own]
            if seeds := [cell.seed for cell in compress(own, inside)]:
                pieces = spread(polygon, shapely.get_coordinates(seeds), reach, stop)
                grown += [Cell(room.level, room.index, *piece) for piece in pieces]
                own = [cell for cell, is_inside in zip(own, inside) if not is_inside]
        grown += own
    return grown


def _seeded_pieces(mesh: Mesh, labels: np.ndarray, seeds: Floats) -> list[tuple[Polygon, Point]]:
    return [
        (part, Point(seeds[label])) for label, shape in cell_polygons(mesh, labels).items() for part in parts(shape, 2)
    ]
