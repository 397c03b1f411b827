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
    assert [problem.kind for problem in api.check_plan(rooms, doors, walls)] == ["no door"] * 2
    assert api.check_plan(rooms, features([turned(Point(2, 2))]))[0].kind == "door on no wall"
    room = {"geometry": shapely.geometry.mapping(box(9, 50, 9.0001, 50.0001)), "properties": {"indoor": "room"}}
    (tmp_path / "a.geojson").write_text(json.dumps({"features": [room]}))
    assert len(api.read_floor_plan(tmp_path / "a.geojson").rooms) == 1


def test_one_call_feeds_the_next(building, tmp_path):
    camera = api.RobotCamera(20, 360, api.ViewShape.SECTOR)
    cameras = api.place_devices(building, api.DeviceRequest(sensor=api.Sensor(fov=100), mount=1), api.Stop(2))
    beacons = api.place_beacons(building, api.BeaconRequest(k=1), api.Stop(2))
    landmarks = api.place_landmarks(building, api.LandmarkRequest(camera=camera, pose_count=50), api.Stop(2))
    assert api.evaluate_devices(building, api.DeviceRequest(existing=cameras.features()))[0].coverage == 1
    assert api.evaluate_beacons(building, api.BeaconRequest(k=1, existing=beacons.features())).coverage == 1
    request = api.LandmarkRequest(camera=camera, existing=landmarks.features())
    assert api.evaluate_landmarks(building, request).coverage == 1

    devices = [*cameras.features(), *beacons.features(), *landmarks.features()]
    document = api.document_of(building, api.partition(building, api.CellRule(range=3)).cells, devices)
    api.write_indoorgml(document, path := str(tmp_path / "a.gml"))
    kinds = sorted(row["kind"] for row in api.read_indoorgml(path)["DEVICES"])
    assert kinds == ["beacon", "camera", "camera", "landmark", "landmark"]
    (level,) = api.build(*api.read_indoorgml_plan(path).features()).levels
    assert {room.name: round(room.polygon.area) for room in level.rooms} == {"Hall": 54, "": 24}
    assert [sorted(door.rooms) for door in level.doors] == [[0, 1]]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda _: api.DeviceRequest(mount="walls"), "mount is 'walls': give the member ANYWHERE or WALLS or CORNERS."),
        (lambda _: api.DeviceRequest(target=90), "target is 90: give a number above 0 and up to 1."),
        (lambda _: api.DeviceRequest(k=1.5), "k is 1.5: give a whole number."),
        (lambda _: api.DeviceRequest(budget=-1), "budget is -1"),
        (lambda _: api.Sensor(fov="90"), "fov is '90': give a number."),
        (lambda _: api.CellRule(range=0), "range is 0"),
        (lambda _: api.Radio(exponent=float("nan")), "exponent is nan"),
        (lambda _: api.BeaconRequest(method=9), "method is 9"),
        (lambda _: api.RobotCamera(range=0), "range is 0"),
        (lambda _: api.BuildingOptions(levels=[0]), "levels is [0]"),
        (lambda _: api.Feature(4, Point(0, 0), numbers={"azimuth": "90"}), "The azimuth of feature 4 is '90'"),
        (lambda _: api.build([box(0, 0, 1, 1)]), "give a Feature for each"),
        (lambda _: api.RouteRequest([Point(0, 0)], []), "An item of starts"),
        (lambda plan: api.navigation_graph(plan, []), "give the cells of a partition"),
        (lambda plan: api.write_indoorgml(api.document_of(plan), "a.gml", "1.1"), "version is '1.1'"),
        (lambda plan: api.write_indoorgml(api.document_of(plan), "nowhere/a.gml"), "a folder that exists"),
    ],
)
def test_a_wrong_argument_is_named(building, call, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(api.InputError) as raised:
        call(building)
    assert words in str(raised.value) and isinstance(raised.value, ValueError)


def test_a_missing_folder_is_the_error_that_released_scripts_catch(building, tmp_path):
    with pytest.raises(FileNotFoundError, match="a folder that exists"):
        api.write_indoorgml(api.document_of(building), tmp_path / "nowhere" / "a.gml")


def test_none_means_not_given():
    rooms = [api.Feature(x, box(x, 0, x + 4, 4), None, None, None, None, {"height": None}) for x in (0, 4)]
    assert api.place_devices(api.build(rooms), api.DeviceRequest(sensor=api.Sensor(range=None))).count == 2


def test_the_released_path_to_partitions_works():
    assert importlib.import_module("indoor_planner.core.covering.cells.partition").partition is api.partition
