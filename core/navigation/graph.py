"""The navigation graph: a node in each cell, and edges across open borders, through doors and between levels."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import networkx as nx
from shapely import Point

from ..arguments import ArgumentError
from ..building.model import Building, Level, Room
from ..cells.partition import Cell
from ..notes import Notes
from ..shapes import middle
from .links import find_links
from .passages import find_passages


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
    if not cells:
        raise ArgumentError("cells", cells, "the cells of a partition")
    notes, graph, entrances = notes or Notes(), nx.MultiGraph(), set()
    links, points = find_links(building, notes), [middle(cell.polygon) for cell in cells]
    for node, (cell, point) in enumerate(zip(cells, points), 1):
        graph.add_node(node, cell=cell, point=Point(point.x, point.y, cell.level.elevation))
    for way in find_passages(building, cells, points, links, check):
        if way.line is None:
            entrances.add(way.cells[0] + 1)
        else:
            line = way.line if way.cells[0] < way.cells[1] else way.line.reverse()
            graph.add_edge(
                *(cell + 1 for cell in way.cells), kind=way.kind, line=line, length=way.length, seconds=way.seconds
            )

    components = sorted(
        nx.connected_components(graph),
        key=lambda nodes: (-sum(cells[node - 1].polygon.area for node in nodes), min(nodes)),
    )
    for number, nodes in enumerate(components, 1):
        nx.set_node_attributes(graph, dict.fromkeys(nodes, number), "component")
    unreachable = _unreachable(building, graph, {1, *(graph.nodes[node]["component"] for node in entrances)})
    if len(components) > 1 and not any(level.doors for level in building.levels):
        notes.warn(
            "The plan has no doors, so its rooms are shut off from each other: "
            "give {DOORS}, or set {SHARED_EDGES} to 2 (always open)"
        )
    if len(building.levels) > 1 and not links:
        notes.warn(
            "Nothing joins the levels: give rooms the category stairs, lift, escalator or ramp, one above the other"
        )
    for lost in unreachable:
        notes.warn("{INPUT}: some rooms cannot be reached; see {UNREACHABLE}", lost.room.id)
    return NavigationGraph(graph, len(components), unreachable)


def _unreachable(building: Building, graph: nx.MultiGraph, reached: set[int]) -> tuple[Unreachable, ...]:
    """The rooms that are joined neither to the largest component nor to a door to the outside."""
    nodes = sorted((data for _, data in graph.nodes(data=True)), key=lambda data: data["component"] in reached)
    component = {(data["cell"].level.key, data["cell"].room_index): data["component"] for data in nodes}
    sizes, found = Counter(component.values()), []
    for level in building.levels:
        with_ways = level.rooms_with_ways
        for index, room in enumerate(level.rooms):
            if (own := component.get((level.key, index))) not in reached:
                reason = (
                    f"it is one of {sizes[own]} rooms that lead only to each other"
                    if sizes[own] > 1
                    else "no cells meet at its doors and open edges"
                    if index in with_ways
                    else "it has no door or open edge"
                )
                found.append(Unreachable(level, room, reason if own else "CELLS has no cell in it"))
    return tuple(found)
