"""The navigation graph: a node in each cell, and edges across open borders, through doors and between levels."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np
import shapely
from shapely import LineString, Point

from ..arrays import Floats
from ..building.model import Building, Level, Room
from ..covering.cells.adjacency import Opening, find_openings
from ..covering.cells.partition import Cell
from ..geometry.triangulation import triangulate
from ..notes import Notes
from ..shapes import ROUNDING, middle, parts
from .links import WALKING_SPEED, Link, find_links
from .network import Network
from .regions import Region, spots_at
from .ways import Corners


@dataclass(frozen=True)
class Unreachable:
    level: Level
    room: Room
    reason: str


@dataclass(frozen=True)
class NavigationGraph:
    """Nodes are numbered as the cells are, from 1, with `cell`, `point` and `component`; the largest component is 1.

    Edges have `kind`, `line`, `length` and `seconds`. Their lines run from the lower node number to the higher.
    """

    graph: nx.MultiGraph
    components: int
    unreachable: tuple[Unreachable, ...]


def navigation_graph(
    building: Building, cells: Sequence[Cell], notes: Notes | None = None, check: Callable[[], None] = lambda: None
) -> NavigationGraph:
    notes, graph, entrances = notes or Notes(), nx.MultiGraph(), set()
    on_level: list[list[int]] = []
    for level in building.levels:
        nodes = [number for number, cell in enumerate(cells, 1) if cell.level is level]
        on_level.append(nodes)
        for node in nodes:
            graph.add_node(
                node, cell=cells[node - 1], point=Point(*middle(cells[node - 1].polygon).coords[0], level.elevation)
            )
        own = [cells[node - 1] for node in nodes]
        for opening in find_openings(level, [cell.polygon for cell in own], [cell.room_index for cell in own]):
            check()
            if len(opening.polygons) == 1:
                entrances.add(nodes[opening.polygons[0]])
            else:
                _add_opening(graph, nodes[opening.polygons[0]], nodes[opening.polygons[1]], opening)
    links = find_links(building, notes)
    for link in links:
        _add_link(graph, link, on_level)

    components = sorted(
        nx.connected_components(graph),
        key=lambda nodes: (-sum(cells[node - 1].polygon.area for node in nodes), min(nodes)),
    )
    for number, nodes in enumerate(components, 1):
        nx.set_node_attributes(graph, dict.fromkeys(nodes, number), "component")
    unreachable = _unreachable(building, graph, {1, *(graph.nodes[node]["component"] for node in entrances)})
    if len(components) > 1 and not any(level.doors for level in building.levels):
        notes.warn(
            "The plan has no doors, so its rooms are shut off from each other: give DOORS, or set SHARED_EDGES to 2"
        )
    if len(building.levels) > 1 and not links:
        notes.warn(
            "Nothing joins the levels: give rooms the category stairs, lift, escalator or ramp, one above the other"
        )
    for lost in unreachable:
        notes.warn("INPUT: some rooms cannot be reached; see UNREACHABLE", lost.room.id)
    return NavigationGraph(graph, len(components), unreachable)


def _add_opening(graph: nx.MultiGraph, first: int, second: int, opening: Opening) -> None:
    near = far = opening.line.interpolate(0.5, normalized=True)
    if opening.door:
        sides = opening.door.sides
        far = sides[1].interpolate(sides[0].project(near, normalized=True), normalized=True)
    points = np.r_[_inside_cell(graph, first, near), _inside_cell(graph, second, far)[::-1]]
    _add_edge(graph, first, second, "door" if opening.door else "open", points)


def _add_link(graph: nx.MultiGraph, link: Link, on_level: Sequence[Sequence[int]]) -> None:
    """Between the two cells that overlap most."""
    below, above = (
        [node for node in on_level[level] if graph.nodes[node]["cell"].room_index == room]
        for level, room in zip(link.levels, link.rooms)
    )
    shared = [
        (piece, lower, upper)
        for lower in below
        for upper in above
        for piece in parts(graph.nodes[lower]["cell"].polygon & graph.nodes[upper]["cell"].polygon, 2)
    ]
    if shared:
        piece, lower, upper = max(shared, key=lambda own: own[0].area)
        points = np.r_[_inside_cell(graph, lower, middle(piece)), _inside_cell(graph, upper, middle(piece))[::-1]]
        _add_edge(graph, lower, upper, link.kind, points, link.seconds)


def _add_edge(graph: nx.MultiGraph, first: int, second: int, kind: str, points: Floats, climb: float = 0.0) -> None:
    inner = points[1:-1][np.linalg.norm(np.diff(points[:-1], axis=0), axis=1) > ROUNDING]
    points = np.vstack([points[0], inner[np.linalg.norm(inner - points[-1], axis=1) > ROUNDING], points[-1]])
    line = LineString(points if first < second else points[::-1])
    size = float(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())
    graph.add_edge(first, second, kind=kind, line=line, length=size, seconds=line.length / WALKING_SPEED + climb)


def _inside_cell(graph: nx.MultiGraph, node: int, goal: Point) -> Floats:
    """(n, 3) the shortest way from a node to a point of its cell."""
    polygon, (*start, z) = graph.nodes[node]["cell"].polygon, graph.nodes[node]["point"].coords[0]
    path = np.array([start, goal.coords[0]])
    if shapely.difference(LineString(path), polygon).length > 10 * ROUNDING:
        regions = [Region(0, triangulate([polygon]), polygon)]
        ends = path.copy()
        ends[1] = shapely.shortest_line(polygon, goal).coords[0]
        spots = spots_at(regions, np.zeros(2, int), ends)
        network = Network(regions, [Corners(regions[0].mesh, lambda: None)], spots[:0], np.zeros(0), lambda: None)
        for _, _, legs in network.paths(spots[:1], spots[1:], lambda _: np.zeros(1, int), True):
            path = np.vstack([path[0], legs[0].path[1:-1], path[1]])
    return np.c_[path, np.full(len(path), z)]


def _unreachable(building: Building, graph: nx.MultiGraph, reached: set[int]) -> tuple[Unreachable, ...]:
    """The rooms that are joined neither to the largest component nor to a door to the outside."""
    component = {
        (data["cell"].level.key, data["cell"].room_index): data["component"] for _, data in graph.nodes(data=True)
    }
    sizes, found = Counter(component.values()), []
    for level in building.levels:
        for index, room in enumerate(level.rooms):
            if (own := component.get((level.key, index))) not in reached:
                reason = (
                    f"it is one of {sizes[own]} rooms that lead only to each other"
                    if sizes[own] > 1
                    else "it has no door or open edge"
                )
                found.append(Unreachable(level, room, reason if own else "CELLS has no cell in it"))
    return tuple(found)
