"""Every job through `indoor_planner.api` alone."""

import importlib
import json

import pytest
import shapely
from shapely import LineString, Point, box
from shapely.affinity import rotate

from indoor_planner import api


def turned(shape):
    return rotate(shape, 25, origin=(0, 0))


@pytest.fixture(scope="module")
def building():
    rooms = [api.Feature(1, turned(box(0, 0, 9, 6)), name="Hall"), api.Feature(2, turned(box(9, 0, 13, 6)))]
    return api.build(rooms, [api.Feature(1, turned(Point(9, 3)))])


def features(points, **numbers):
    return [api.Feature(index, point, numbers=numbers) for index, point in enumerate(points)]


def test_devices(building):
    plan = api.place_devices(building, api.DeviceRequest(mount=api.Mount.WALLS), api.Stop(2))
    assert (plan.count, plan.coverage, plan.is_optimal) == (2, 1, True)
    first = api.DeviceRequest(existing=features([turned(Point(1, 1))]))
    assert api.evaluate_devices(building, first)[0].coverage == pytest.approx(9 / 13)


def test_beacons_and_landmarks_claim_in_the_same_way(building):
    beacons = api.place_beacons(building, api.BeaconRequest(k=1), api.Stop(2))
    request = api.LandmarkRequest(camera=api.RobotCamera(20, 360, api.ViewShape.SECTOR), pose_count=50)
    landmarks = api.place_landmarks(building, request, api.Stop(2))
    for plan, count in ((beacons, 1), (landmarks, 2)):
        assert isinstance(plan, api.Result) and (plan.count, len(plan.devices), plan.coverage) == (count, count, 1)
    again = api.BeaconRequest(k=1, existing=features(one.point for one in beacons.devices))
    assert api.evaluate_beacons(building, again).coverage == 1
    assert api.evaluate_landmarks(building, request).coverage == 0


def test_cells_graph_routes_and_indoorgml(building, tmp_path):
    cells = api.partition(building, api.CellRule()).cells
    assert len(api.triangulate(building)) >= 4 and api.navigation_graph(building, cells).components == 1
    ends = (features([turned(Point(x, 3))]) for x in (1, 12))
    assert api.find_routes(building, api.RouteRequest(*ends))[0].length == pytest.approx(11)
    api.write_indoorgml(api.document_of(building), path := tmp_path / "a.gml")
    assert sorted(round(row["geometry"].area) for row in api.read_indoorgml(path)["CELLS"]) == [24, 54]
    assert api.validate_indoorgml(path) == []
    path.write_text(path.read_text().replace('href="#', 'href="#lost-', 1))
    assert api.validate_indoorgml(path)


def test_a_plan_from_lines_and_from_a_file(tmp_path):
    lines = features(turned(LineString(room.exterior)) for room in (box(0, 0, 5, 4), box(5, 0, 8, 4)))
    rooms, doors, walls = api.rooms_from_lines(lines, [], api.Tracing()).features()
    plan = api.build(rooms, doors, walls, notes=(notes := api.Notes()))
    assert [problem.kind for problem in api.find_problems(plan, {"INPUT": rooms}, 0.005, notes)] == ["no door"] * 2
    room = {"geometry": shapely.geometry.mapping(box(9, 50, 9.0001, 50.0001)), "properties": {"indoor": "room"}}
    (tmp_path / "a.geojson").write_text(json.dumps({"features": [room]}))
    assert len(api.read_floor_plan(tmp_path / "a.geojson").rooms) == 1


def test_the_released_path_to_partitions_works():
    assert importlib.import_module("indoor_planner.core.covering.cells.partition").partition is api.partition
