from collections import defaultdict

import numpy as np
import pytest
import shapely
from oracles import sight
from oracles.routes import crossings, random_stops
from shapely import Point
from support.known_answers import POLYTECH, needs_data
from support.layers import SAMPLE, UTM, Log, command_line, layer, on_earth, rows, run
from support.plans import HALL, L_SHAPE
from support.refusals import refusal

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"


def test_qgis_finds_a_path_on_one_level_of_the_edges(tmp_path):
    import processing
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication, QgsVectorLayer

    if not QgsApplication.processingRegistry().providerById("native"):
        QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
    paths = {name: tmp_path / f"{name}.gpkg" for name in ("NODES", "EDGES", "UNREACHABLE")}
    done, result = command_line("navigationgraph", **SAMPLE, **paths)
    assert result, done.stderr
    assert (result["COMPONENTS"], rows(paths["UNREACHABLE"])) == (1, [])
    assert {edge["kind"] for edge in rows(paths["EDGES"])} == {"open", "door", "stairs", "lift"}
    assert crossings(SAMPLE, [edge["geometry"] for edge in rows(paths["EDGES"])]) == 0

    edges = QgsVectorLayer(str(paths["EDGES"]))
    edges.setSubsetString('"level" = 1 AND "to_level" = 1')
    nodes = [node["geometry"] for node in rows(paths["NODES"]) if node["level"] == 1]
    ends = {name: f"{node.x},{node.y}" for name, node in (("START_POINT", nodes[0]), ("END_POINT", nodes[-1]))}
    found = processing.run("native:shortestpathpointtopoint", {"INPUT": edges, **ends, "OUTPUT": TEMPORARY})
    assert rows(found["OUTPUT"])[0]["geometry"].length >= nodes[0].distance(nodes[-1]) > 1


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize("rule", [{}, {"RANGE": 4}, {"CONVEX": False, "VISIBILITY": True}])
def test_cells_of_any_partition_make_one_graph(crs, rule):
    rooms, log = layer([on_earth(HALL, crs)], crs), Log()
    cells = run("partition", INPUT=rooms, TIME_LIMIT=1, SEEDS=TEMPORARY, **rule)
    result = run("navigationgraph", log, INPUT=rooms, CELLS=cells["OUTPUT"])
    assert (result["COMPONENTS"], len(rows(result["NODES"])), len(rows(cells["SEEDS"]))) == (
        1,
        cells["COUNT"],
        cells["COUNT"],
    )
    assert all(on_earth(HALL, UTM).buffer(1e-4).covers(edge["geometry"]) for edge in rows(result["EDGES"], UTM))
    assert "Warning" not in log.text


def test_routes_are_in_metres_and_a_missing_one_has_a_row(tmp_path):
    def at(*places):
        return layer([on_earth(Point(place), "EPSG:4326") for place in places], "EPSG:4326")

    rooms, log = layer([on_earth(L_SHAPE, "EPSG:3857")], "EPSG:3857"), Log()
    result = run("route", log, INPUT=rooms, START=at((11, 2), (30, 2)), END=at((2, 9)), OUTPUT=str(tmp_path / "r.gpkg"))
    found, missing = rows(result["OUTPUT"])
    assert (found["start_id"], found["end_id"], found["turns"], found["status"]) == (1, 1, 1, "ok")
    assert found["length"] == pytest.approx(sight.shortest_length(L_SHAPE, (11, 2), (2, 9)), rel=1e-3)
    assert (bool(missing["geometry"]), missing["length"], result["COUNT"]) == (False, None, 1)
    assert "from the floor" in missing["status"] and "1 of 2 pairs have no route" in log.text


def test_refusals():
    assert "START is not set" in refusal("route", END=layer([Point(1, 1)]))
    assert "END has no points" in refusal("route", START=layer([Point(1, 1)]), END=layer([HALL]))
    assert "No cell of CELLS" in refusal("navigationgraph", CELLS=layer([Point(90, 0).buffer(1)]))
    assert "RANGE" in refusal("partition", RANGE=1e-4)


@needs_data
def test_polytech_holds_two_buildings_and_no_route_crosses_a_wall():
    graph, rooms = run("navigationgraph", **POLYTECH), defaultdict(set)
    for node in rows(graph["NODES"]):
        rooms[node["component"]].add(node["room_id"])
    sizes = sorted(map(len, rooms.values()))
    assert sizes[-1] >= 270 and sizes[-2] >= 165
    start, end = random_stops(POLYTECH, 300, "EPSG:32636")
    lines = [
        row["geometry"]
        for method in (0, 1)
        for row in rows(run("route", **POLYTECH, START=start, END=end, METHOD=method)["OUTPUT"], "EPSG:32636")
        if row["status"] == "ok"
    ]
    assert (
        len(lines) > 560
        and sum(np.ptp(shapely.get_coordinates(line, include_z=True)[:, 2]) > 0 for line in lines) > 200
    )
    assert (
        crossings(POLYTECH, lines + [edge["geometry"] for edge in rows(graph["EDGES"], "EPSG:32636")], "EPSG:32636")
        == 0
    )
