"""Our Tables 9 and 10 of the covering paper, shortest paths beside extremitypathfinder, and polytech."""

from __future__ import annotations

import multiprocessing
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

import numpy as np
import shapely
from extremitypathfinder import PolygonEnvironment
from qgis.core import QgsApplication, QgsVectorFileWriter
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree
from shapely import Point, Polygon

from indoor_planner.core.geometry.triangulation import triangulate
from indoor_planner.core.navigation.routes import Request, Route, find_routes
from indoor_planner.core.navigation.ways import ConvexCellWays, Corners

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from oracles import sight
from oracles.routes import crossings, random_stops
from support.known_answers import DATA, POLYTECH, path_queries
from support.layers import command_line, rows
from support.plans import building, corridor, corridor_tree, features, star_hall

PLANS, PAIRS = 20, 200  # the paper has 100 and 1,000
PEER_SECONDS = 180
METRIC = "EPSG:32636"


def routes(room: Polygon, starts: np.ndarray, ends: np.ndarray, through_cells: bool = False) -> list[Route]:
    stops = [features(list(map(Point, own))) for own in (starts, ends)]
    return find_routes(building([room]), Request(*stops, through_cells=through_cells))


def on_grid(room: Polygon, starts: np.ndarray, ends: np.ndarray, size: float) -> list[float]:
    """Mean length and turns, and the nodes and edges, of a grid with eight neighbours."""
    west, south, east, north = room.bounds
    nodes = np.mgrid[west + size / 2 : east : size, south + size / 2 : north : size].reshape(2, -1).T
    nodes = nodes[shapely.contains_xy(room, *nodes.T)]
    tree = cKDTree(nodes)
    pairs = tree.query_pairs(1.5 * size, output_type="ndarray")
    pairs = pairs[shapely.covers(room, shapely.linestrings(nodes[pairs]))]
    graph = csr_matrix((np.linalg.norm(np.diff(nodes[pairs], axis=1)[:, 0], axis=1), pairs.T), (len(nodes),) * 2)
    firsts, lasts = tree.query(starts)[1], tree.query(ends)[1]
    distances, before = dijkstra(graph, directed=False, indices=firsts, return_predecessors=True)
    found = []
    for row, last in enumerate(lasts):
        # A coarse grid may lose a narrow, slanted corridor.
        if np.isfinite(distances[row, last]):
            path = [last]
            while before[row, path[-1]] >= 0:
                path.append(before[row, path[-1]])
            steps = np.diff(nodes[path], axis=0).round(6)
            ways_on = np.linalg.norm(nodes[[firsts[row], last]] - [starts[row], ends[row]], axis=1).sum()
            found.append((distances[row, last] + ways_on, (steps[1:] != steps[:-1]).any(axis=1).sum()))
    return [*np.mean(found, axis=0), len(nodes), len(pairs)]


def paper_tables() -> None:
    print(f"| Type | Method | Length (m) | Over the shortest | Turns | Nodes | Edges |\n{'|---' * 7}|")
    for number, make in enumerate((corridor, corridor_tree, star_hall), 1):
        figures = defaultdict(list)
        for room in map(make, range(PLANS)):
            starts, ends = sight.random_points(room, PAIRS, 1), sight.random_points(room, PAIRS, 2)
            corners, cells = (ways(triangulate([room]), lambda: None) for ways in (Corners, ConvexCellWays))
            sizes = {
                "Shortest": (len(corners.nodes), len(set(zip(*corners.edges()))) / 2),
                "Convex cells": (cells.cell_of.max() + 1, len(cells.borders)),
            }
            for name, size in sizes.items():
                found = [(route.length, route.turns) for route in routes(room, starts, ends, name != "Shortest")]
                figures[name].append([*np.mean(found, axis=0), *size])
            for step in (0.5, 1):
                figures[f"Grid, {step} m"].append(on_grid(room, starts, ends, step))
        shortest = np.mean(figures["Shortest"], axis=0)[0]
        for name, own in figures.items():
            length, turns, nodes, edges = np.mean(own, axis=0)
            lengths = f"{length:.1f} | {length / shortest - 1:.1%}"
            print(f"| {number} | {name} | {lengths} | {turns:.2f} | {nodes:.0f} | {edges:.0f} |")
    print()


def peer(answered: multiprocessing.sharedctypes.Synchronized) -> None:
    room, queries = path_queries()
    room, environment = shapely.orient_polygons(room), PolygonEnvironment()
    environment.store(
        list(room.exterior.coords)[:-1], [list(ring.coords)[:-1] for ring in room.interiors], validate=False
    )
    for query in queries:
        environment.find_shortest_path(tuple(query[:2]), tuple(query[2:4]), verify=False)
        answered.value += 1


def beside_the_peer() -> None:
    room, queries = path_queries()
    started = time.monotonic()
    worst = np.abs([route.length for route in routes(room, queries[:, :2], queries[:, 2:4])] - queries[:, 4]).max()
    print(f"Ours: {len(queries):,} queries in {time.monotonic() - started:.1f} s; the worst is off by {worst:.1g}.")
    answered, started = multiprocessing.Value("i", 0), time.monotonic()
    process = multiprocessing.Process(target=peer, args=(answered,))
    process.start()
    process.join(PEER_SECONDS)
    outcome = "was stopped" if process.is_alive() else "failed" if process.exitcode else "finished"
    process.kill()
    print(f"extremitypathfinder {outcome} after {time.monotonic() - started:.0f} s and {answered.value:,} queries.\n")


def on_polytech(folder: Path) -> None:
    stops = {name: folder / f"{name}.gpkg" for name in ("START", "END")}
    for path, own in zip(stops.values(), random_stops(POLYTECH, 1000, METRIC)):
        QgsVectorFileWriter.writeAsVectorFormat(own, str(path), "utf-8", own.crs(), "GPKG")
    nodes, lines = folder / "nodes.gpkg", folder / "lines.gpkg"
    print(f"| Run | Result | Wall crossings | Seconds |\n{'|---' * 4}|")
    for algorithm, given in [
        ("navigationgraph", {}),
        *(("route", own) for own in ({}, {"METHOD": 1}, {"CLEARANCE": 0.35})),
    ]:
        started, files = (
            time.monotonic(),
            {**stops, "OUTPUT": lines} if algorithm == "route" else {"NODES": nodes, "EDGES": lines},
        )
        done, result = command_line(algorithm, **POLYTECH, **files, **given)
        seconds = time.monotonic() - started
        if result is None:
            sys.exit(done.stderr)
        rooms = [len({node["room_id"] for node in rows(nodes) if node["component"] == one}) for one in (1, 2)]
        text = (
            f"{result['COUNT']:g} of 1,000 routes" if "COUNT" in result else f"{rooms[0]} and {rooms[1]} rooms joined"
        )
        crossed = crossings(POLYTECH, [row["geometry"] for row in rows(lines, METRIC) if row["geometry"]], METRIC)
        name = " ".join([algorithm, *(f"{key}={value}" for key, value in given.items())])
        print(f"| `{name}` | {text} | {crossed} | {seconds:.0f} |", flush=True)


def main() -> None:
    paper_tables()
    if DATA.is_dir():
        beside_the_peer()
        application = QgsApplication([], False)
        application.initQgis()
        with tempfile.TemporaryDirectory() as folder:
            on_polytech(Path(folder))


if __name__ == "__main__":
    main()
