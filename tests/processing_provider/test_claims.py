"""What a run says is covered, and optimal, is so."""

import lxml.html
import numpy as np
import pytest
import shapely
from oracles import sight
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils
from shapely import Point, box
from shapely.affinity import rotate
from support.known_answers import POLYTECH, ROOT, needs_data
from support.layers import UTM, Log, command_line, layer, on_earth, rows, run, save
from support.plans import L_SHAPE
from support.random_jobs import HOMES, Home

from indoor_planner.core.cells import cutting

pytestmark = pytest.mark.usefixtures("qgis")

CASES = ROOT / "tests" / "data" / "cases"
TEMPORARY = "TEMPORARY_OUTPUT"
TWO_ROOMS = str(CASES / "two_rooms.csv")


def text_of(report):
    return lxml.html.parse(str(report)).getroot().text_content()


def assert_tiling(result, area, reach):
    cells = [row["geometry"] for row in rows(result["OUTPUT"])]
    assert sum(cell.area for cell in cells) == pytest.approx(area, abs=0.01)
    assert shapely.union_all(cells, grid_size=1e-6).area == pytest.approx(area, abs=0.01)
    assert shapely.minimum_bounding_radius(cells).max() <= reach + 1e-4 and result["COVERAGE"] == 1


def test_the_cells_of_a_turned_room_tile_it():
    result = run("partition", INPUT=str(CASES / "turned_room.csv"), RANGE=5, TIME_LIMIT=2)
    assert_tiling(result, 144, 5)
    assert result["COUNT"] == 4


@pytest.mark.parametrize("fault", ["overlap", "gap", "too large", "dented"])
@pytest.mark.parametrize("room", [rotate(box(0, 0, 12, 12), 20), L_SHAPE])
def test_cells_that_fail_their_check_are_cut_again(fault, room, monkeypatch):
    shares = cutting.nearest_shares

    def faulty(polygon, seeds):
        (cell, seed), *others = shares(polygon, seeds)
        bite = shapely.Point(cell.exterior.interpolate(0.1, normalized=True)).buffer(0.2, quad_segs=1) & cell
        return {
            "overlap": [(cell, seed), (cell, seed), *others],
            "gap": others,
            "too large": [(polygon, seed)],
            "dented": [(cell - bite, seed), (bite, bite.centroid), *others],
        }[fault]

    monkeypatch.setattr(cutting, "nearest_shares", faulty)
    result = run("partition", log := Log(), INPUT=layer([room]), RANGE=4, TIME_LIMIT=0.5)
    assert_tiling(result, room.area, 4)
    assert "Warning: INPUT: cut rooms in a plainer way" in log.text


@pytest.mark.parametrize("fov", [360, 90])
def test_wall_cameras_beside_an_open_door_cover_what_they_were_placed_for(fov):
    plan = {"INPUT": TWO_ROOMS, "DOORS": str(CASES / "door.csv"), "DOORS_OPEN": True}
    placed = run("placedevices", **plan, MOUNT=1, FOV=fov, TIME_LIMIT=1)
    assert placed["COVERAGE"] == run("evaluatedevices", log := Log(), **plan, DEVICES=placed["OUTPUT"])["COVERAGE"] == 1
    assert "Warning" not in log.text


@pytest.mark.parametrize("job", ["devices", "beacons", "landmarks"])
def test_the_coverage_is_that_of_the_written_devices_and_not_the_searchs_word(job, monkeypatch):
    from indoor_planner.processing_provider.inputs.frame import Frame

    given = {"INPUT": layer([box(0, 0, 9, 4)]), "TIME_LIMIT": 0.5, "K": 1}
    assert run(f"place{job}", **given)["COVERAGE"] > 0.9
    monkeypatch.setattr(Frame, "from_metres", lambda frame, points: points + 100)
    monkeypatch.setattr(Frame, "margins", lambda frame, drift: (1e-7, 1e-7))
    result = run(f"place{job}", **given)
    assert (result["COVERAGE"], result["OPTIMAL"]) == (0, False)


def warnings_of(log):
    """But for the one that rooms with no doors always get."""
    return [line for line in log.text.splitlines() if line.startswith("Warning") and "hang together" not in line]


def crooked_row():
    """Four turned rooms whose shared walls miss each other by up to 4 mm."""
    rooms = [box(0, 0, 6, 4), box(6.003, 0.002, 10, 4.004), box(9.998, -0.003, 15, 2), box(10.002, 2.003, 15, 4)]
    return [rotate(room, 33, (0, 0)) for room in rooms]


@pytest.mark.parametrize("wanted", range(4))
@pytest.mark.parametrize("others", ["drawn with weight 0", "left at 1"])
def test_no_device_is_bought_for_a_sliver_that_snapping_made(wanted, others):
    rooms, log = crooked_row(), Log()
    zones = [(room, {"weight": 0}) for room in rooms if room is not rooms[wanted]]
    zones += [(rooms[wanted], {"weight": 1})] * (others != "left at 1")
    result = run("placedevices", log, INPUT=layer(rooms), ZONES=layer(zones), TIME_LIMIT=1)
    assert (result["COUNT"], result["COVERAGE"]) == (1, 1) and not warnings_of(log)


def test_a_zone_too_thin_for_the_searchs_samples_is_covered():
    strips = [(box(x, 9, x + 0.0015, 9.2), {"weight": 1}) for x in (3.1, 15.1, 27.1)]
    given = {"INPUT": layer([box(0, 0, 30, 30)]), "ZONES": layer([(box(-1, -1, 31, 31), {"weight": 0}), *strips])}
    result = run("placedevices", **given, RANGE=4, FOV=90, TIME_LIMIT=2)
    assert (result["COUNT"], result["COVERAGE"]) == (3, 1)


def test_a_doorway_between_rooms_that_need_nothing_needs_nothing():
    rooms = [box(0, 0, 5, 4), box(5.3, 0, 9, 4), box(9.3, 0, 14, 4)]
    zones = layer([(room, {"weight": 0}) for room in rooms[1:]])
    doors = layer([Point(5.15, 0.6), Point(9.15, 3.4)])
    assert run("placedevices", INPUT=layer(rooms), DOORS=doors, DOORS_OPEN=True, ZONES=zones, RANGE=4)["COUNT"] == 1


@pytest.mark.parametrize("job", ["devices", "beacons", "landmarks"])
@pytest.mark.parametrize("cause", ["FORBIDDEN", "K"])
def test_a_plan_that_covers_nothing_is_not_optimal(job, cause):
    rooms, log = layer(crooked_row()), Log()
    beyond = {"devices": {"K": 9, "MOUNT": 2}, "beacons": {"K": 5000, "SPACING": 0}, "landmarks": {"K": 9, "LENGTH": 3}}
    given = {"FORBIDDEN": rooms} if cause == "FORBIDDEN" else beyond[job]
    result = run(f"place{job}", log, INPUT=rooms, TIME_LIMIT=1, **given)
    assert (result["COVERAGE"], result["COUNT"], result["OPTIMAL"]) == (0, 0, False)
    assert "Warning: Nothing of what was asked is covered" in log.text


def test_specks_are_counted_but_raise_no_alarm(tmp_path):
    given = {
        "INPUT": layer([box(0, 0, 6, 8)]),
        "RANGE": 4.99,
        "UNCOVERED": TEMPORARY,
        "REPORT": str(tmp_path / "a.html"),
    }
    middle, log = layer([Point(3, 4)]), Log()
    evaluated = run("evaluatedevices", log, **given, DEVICES=middle)
    placed = run("placedevices", log, **given, EXISTING=middle, FORBIDDEN=given["INPUT"])
    for result in (evaluated, placed):
        assert 0.9999 < result["COVERAGE"] < 1 and len(rows(result["UNCOVERED"])) == 4
    assert "blind spots: 0" in log.text and log.text.count("Uncovered specks: 4") == 2 and "Warning" not in log.text


def test_an_evaluation_holds_each_camera_to_the_density_at_its_own_view(tmp_path):
    given = {"INPUT": layer([box(0, 0, 20, 20)]), "PIXELS": 1920, "REPORT": str(tmp_path / "a.html")}
    placed = run("placedevices", **given, FOV=90, MOUNT=2, PIXEL_DENSITY=62.5, TIME_LIMIT=1)
    assert (placed["COUNT"], placed["COVERAGE"]) == (4, 1)
    assert run("evaluatedevices", **given, DEVICES=placed["OUTPUT"], PIXEL_DENSITY=62.5)["COVERAGE"] == 1
    sharp = run("evaluatedevices", **given, DEVICES=placed["OUTPUT"], PIXEL_DENSITY=250)
    assert sharp["COVERAGE"] == pytest.approx(np.pi * 3.84**2 / 400, rel=1e-3)
    assert "coverage: 11.58 %" in text_of(given["REPORT"])
    plain = layer([(Point(10, 10), {"fov": 90.0, "azimuth": 0.0})])
    alone = run("evaluatedevices", **given, DEVICES=plain, PIXEL_DENSITY=250)
    assert alone["COVERAGE"] == pytest.approx(sharp["COVERAGE"] / 4, rel=1e-3)


@pytest.mark.parametrize("ids", [[1, 2, 4], ["A-1", "<b>", "7"]])
@pytest.mark.parametrize("job", ["devices", "beacons", "landmarks"])
def test_an_evaluation_keeps_ids_and_what_is_new(job, ids, tmp_path):
    places, report = [Point(1, 0.001), Point(3, 0.001), Point(8, 0.001)], tmp_path / "a.html"
    devices = layer([(at, {"device_id": own, "existing": int(at.x > 5)}) for at, own in zip(places, ids)])
    more = {"AREAS": TEMPORARY, "REDUNDANT": TEMPORARY} if job == "devices" else {}
    result = run(f"evaluate{job}", INPUT=TWO_ROOMS, DEVICES=devices, REPORT=str(report), **more)
    mounting = list(lxml.html.parse(str(report)).iter("table"))[-2]
    assert [(row[0].text, row[-1].text) for row in mounting[1:]] == list(zip(map(str, ids), ["no", "no", "yes"]))
    if job == "devices":
        assert [row["device_id"] for row in rows(result["AREAS"])] == ids
        assert [row["device_id"] for row in rows(result["REDUNDANT"])] == [ids[1]]
        assert f"can all go at no loss: {ids[1]}." in text_of(report)


def test_new_devices_are_numbered_after_the_existing_ones():
    result = run("placedevices", INPUT=TWO_ROOMS, EXISTING=layer([(Point(8, 1), {"device_id": 7})]))
    assert {row["device_id"]: row["existing"] for row in rows(result["OUTPUT"])} == {7: True, 8: False}


def test_a_beacon_is_no_camera_and_the_report_says_so(tmp_path):
    given = {"INPUT": TWO_ROOMS, "DEVICES": str(CASES / "camera_and_beacon.csv"), "REPORT": str(tmp_path / "a.html")}
    assert run("evaluatedevices", **given)["COVERAGE"] == pytest.approx(0.6)
    assert "left out devices of the kind 'beacon'" in text_of(given["REPORT"])
    assert run("evaluatebeacons", **given, K=2)["COVERAGE"] == 0
    assert run("placedevices", INPUT=TWO_ROOMS, EXISTING=given["DEVICES"])["COUNT"] == 1


def test_the_kind_says_whether_a_device_needs_a_line_of_sight():
    def coverage(kind, visibility):
        devices = layer([(Point(11, 1), {"kind": kind})])
        return run("evaluatedevices", INPUT=layer([L_SHAPE]), DEVICES=devices, VISIBILITY=visibility)["COVERAGE"]

    assert coverage("sensor", True) == coverage("dome", False) == 1
    assert coverage("camera", False) == coverage("dome", True) == coverage("motion sensor", True) < 0.7


def test_north_is_north_where_the_axes_point_west_and_south():
    given = {"INPUT": str(CASES / "lo29_room.geojson"), "DEVICES": str(CASES / "lo29_camera.geojson")}
    assert run("evaluatedevices", **given)["COVERAGE"] == pytest.approx(0.9, abs=1e-3)


@pytest.mark.parametrize("home", HOMES, ids=lambda home: str(home[0]))
def test_a_camera_and_a_robot_that_look_east_see_the_east(home):
    home = Home(*home)
    rooms, looking = home.layer([box(0, 0, 10, 10)]), {"azimuth": 90.0, "heading": 90.0, "fov": 180.0}
    seen = run("evaluatedevices", INPUT=rooms, DEVICES=home.layer([(Point(2, 5), looking)]))
    assert seen["COVERAGE"] == pytest.approx(0.8, abs=1e-3)
    placed = run("placelandmarks", INPUT=rooms, POSES=home.layer([(Point(5, 5), looking)]), FOV=20, TIME_LIMIT=1)
    [landmark] = rows(placed["OUTPUT"])
    assert home.back(landmark["geometry"]).x == pytest.approx(10, abs=0.01)
    assert home.true_azimuth(landmark["geometry"], landmark["azimuth"]) % 360 == pytest.approx(270, abs=0.01)
    assert landmark["azimuth"] + (landmark["grid_north"] or 0) == pytest.approx(270, abs=0.01)


def test_azimuths_hold_when_either_layer_is_saved_in_another_crs(tmp_path):
    import processing

    def in_crs(source, crs):
        return processing.run("native:reprojectlayer", {"INPUT": source, "TARGET_CRS": crs, "OUTPUT": "memory:"})[
            "OUTPUT"
        ]

    rooms = {"EPSG:5514": str(CASES / "zone_edge_room.geojson")}
    rooms["EPSG:4326"] = in_crs(rooms["EPSG:5514"], "EPSG:4326")
    for crs, own in rooms.items():
        devices = run("placedevices", INPUT=own, FOV=90, MOUNT=2, TIME_LIMIT=1, REPORT=str(tmp_path / "a.html"))[
            "OUTPUT"
        ]
        assert ("That north is the grid's" in text_of(tmp_path / "a.html")) == (crs == "EPSG:5514")
        for other in rooms:
            assert run("evaluatedevices", INPUT=rooms[other], DEVICES=devices)["COVERAGE"] > 0.9995
            assert run("evaluatedevices", INPUT=own, DEVICES=in_crs(devices, other))["COVERAGE"] > 0.9995
        file = run("exportindoorgml", INPUT=own, DEVICES=[devices], CRS="EPSG:32633", OUTPUT=str(tmp_path / "a.gml"))
        back = run("importindoorgml", INPUT=file["OUTPUT"], DEVICES=TEMPORARY)
        assert run("evaluatedevices", INPUT=back["CELLS"], DEVICES=back["DEVICES"])["COVERAGE"] > 0.999


def test_a_released_layer_with_no_grid_north_keeps_its_grids_azimuths():
    room = on_earth(box(0, 0, 20, 20), UTM)
    room = shapely.transform(room, lambda points: points + np.array([200_000, 0]))
    camera = layer([(Point(np.add(room.bounds[:2], 1e-6)), {"azimuth": 45.0, "fov": 90.0})], UTM)
    assert run("evaluatedevices", INPUT=layer([room], UTM), DEVICES=camera)["COVERAGE"] == 1


@pytest.mark.parametrize(("crs", "on_the_map"), [("EPSG:2053", 270), ("EPSG:3857", 90)])
def test_the_arrow_of_a_camera_points_its_way_on_any_map(crs, on_the_map):
    from indoor_planner.processing_provider.presentation.symbols import _ON_THE_MAP

    devices = layer([(Point(0, 2_888_000), {"azimuth": 90.0, "grid_north": 0.0})], "EPSG:2053")
    context, scope = QgsExpressionContext(), QgsExpressionContextUtils.layerScope(devices)
    scope.setVariable("map_crs", crs)
    context.appendScope(scope)
    context.setFeature(next(devices.getFeatures()))
    assert QgsExpression(_ON_THE_MAP).evaluate(context) == pytest.approx(on_the_map, abs=0.1)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"RSSI_1M": 0}, "likely a transmit power"),
        ({"DEVICES": [(Point(1, 1), {"rssi_1m": 4.0})]}, "likely a transmit power"),
        ({"RSSI_1M": -95, "RSSI_MIN": -100}, "weaker than beacons are"),
        ({"RSSI_MIN": -130}, "no phone hears"),
        ({"RSSI_1M": -45, "RSSI_MIN": -55}, "far stronger than a phone needs"),
        ({"EXPONENT": 1}, "unlike a building"),
        ({"MATERIALS": "slab,0"}, "next to no loss"),
        ({"MATERIALS": "glass,300"}, "lets nothing through"),
    ],
)
def test_an_implausible_radio_value_gets_a_warning_in_the_log_and_the_report(given, words, tmp_path):
    given = {**given, "DEVICES": layer(given.get("DEVICES", [Point(1, 1)])), "REPORT": str(tmp_path / "a.html")}
    run("evaluatebeacons", log := Log(), INPUT=TWO_ROOMS, **given)
    [warning] = warnings_of(log)
    assert words in warning and warning.removeprefix("Warning: ") in text_of(given["REPORT"])


def test_placing_warns_of_a_transmit_power_too_and_not_of_the_defaults():
    for power, is_doubted in ((0, True), (-59, False)):
        run("placebeacons", log := Log(), INPUT=TWO_ROOMS, RSSI_1M=power, TIME_LIMIT=0.5)
        assert ("Warning: RSSI_1M" in log.text) == is_doubted


def share_of_walkways_seen(rooms, doors, cameras):
    """On one level of polytech in UTM, whose grid north is 2.27° west of true north there."""
    shapes = [shapely.make_valid(one["geometry"]) for one in rooms]
    own = [
        shape - shapely.union_all([other for other in shapes if other.area < shape.area])
        for shape, room in zip(shapes, rooms)
        if room["category"] == "walkway"
    ]
    floor = shapely.union_all(shapely.buffer(own, 0.01, join_style="mitre"))
    leaves = [one["geometry"] for one in doors if floor.contains(one["geometry"].centroid.buffer(0.2))]
    walls, points = sight.segments(floor, *leaves), sight.random_points(floor.buffer(-0.05), 3000)
    seen = np.zeros(len(points), bool)
    for camera in cameras:
        eye, azimuth = shapely.get_coordinates(camera["geometry"])[0], camera["azimuth"] + 2.27
        seen[~seen] = sight.covers(eye, points[~seen], walls, 17.11, 103.1, azimuth)
    return seen.mean()


@needs_data
def test_the_walkways_of_a_real_plan_get_all_the_cameras(tmp_path):
    rooms = rows(POLYTECH["INPUT"])
    zones = [(one["geometry"], {"level": one["level"], "weight": int(one["category"] == "walkway")}) for one in rooms]
    given = {"FOV": 103, "PIXELS": 2688, "PIXEL_DENSITY": 62.5, "MOUNT": 1, "TIME_LIMIT": 20}
    given |= {**POLYTECH, "REPORT": tmp_path / "a.html"}
    zones = save(layer(zones, "EPSG:4326", "MultiPolygon"), tmp_path / "zones.gpkg")
    done, result = command_line("placedevices", **given, ZONES=zones, OUTPUT=tmp_path / "cameras.gpkg")
    assert result, done.stderr
    walkways = {one["fid"]: one for one in rooms if one["category"] == "walkway"}
    for camera in rows(result["OUTPUT"]):
        own = walkways[camera["room_id"]]
        # On the open edge between two walkways, a tenth of a millimetre decides which holds it.
        assert own["level"] == camera["level"] and own["geometry"].distance(camera["geometry"]) < 1e-9
        assert any(
            one["level"] == own["level"] and camera["geometry"].within(one["geometry"]) for one in walkways.values()
        )
    in_metres = [rows(own, "EPSG:32636") for own in (POLYTECH["INPUT"], POLYTECH["DOORS"], result["OUTPUT"])]
    for level in {one["level"] for one in walkways.values()}:
        assert share_of_walkways_seen(*([one for one in own if one["level"] == level] for own in in_metres)) > 0.999
    assert result["COUNT"] < 200 and result["COVERAGE"] > 0.9999
    assert "could not be covered" not in text_of(given["REPORT"])


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize(("fov", "fewest"), [(70, 4), (90, 3), (180, 2)])
def test_no_wall_camera_is_bought_for_the_strip_behind_another(crs, fov, fewest):
    corridor = on_earth(rotate(box(0, 0, 20, 2.5), 8), crs)
    plan = {"INPUT": layer([corridor], crs)}
    placed = run("placedevices", **plan, FOV=fov, RANGE=7, MOUNT=1, ITERATIONS=20)
    again = run("evaluatedevices", **plan, DEVICES=placed["OUTPUT"])
    assert (placed["COUNT"], placed["COVERAGE"], again["COVERAGE"], again["REDUNDANT_COUNT"]) == (fewest, 1, 1, 0)
    assert all(corridor.contains(row["geometry"]) for row in rows(placed["OUTPUT"]))


def test_renumbered_devices_and_odd_heights_get_a_warning():
    existing = layer([(Point(1, 1), {"id": "CAM-A"}), (Point(2, 1), {"id": "7"})])
    odd = {"HEIGHT": 250, "LEVEL_HEIGHT": 60, "RECEIVER_HEIGHT": 12}
    run("placebeacons", log := Log(), INPUT=layer([box(0, 0, 5, 5)]), EXISTING=existing, **odd, TIME_LIMIT=1)
    assert all(f"Warning: {name} is" in log.text for name in odd) and "(CAM-A → 8)" in log.text
