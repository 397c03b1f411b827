"""Mounting, evaluation and the report, through QGIS."""

import re

import lxml.html
import pytest
import shapely
from shapely import Point, box
from support.layers import UTM, Log, command_line, layer, on_earth, rows, run
from support.plans import HALL, L_SHAPE

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857", "EPSG:31467"])
@pytest.mark.parametrize("given", [{"MOUNT": 1, "RANGE": 25}, {"MOUNT": 2}, {"MOUNT": 1, "FOV": 90}])
def test_mounted_devices_are_inside_in_the_layers_crs_and_cover_it_again(crs, given):
    room = on_earth(box(0, 0, 120, 12) - box(40, 4, 44, 8), crs)
    rooms, log = layer([room], crs), Log()
    result = run("placedevices", INPUT=rooms, TIME_LIMIT=1, **given)
    assert result["COVERAGE"] == 1
    assert all(room.contains(device["geometry"]) for device in rows(result["OUTPUT"]))
    again = run("evaluatedevices", log, INPUT=rooms, DEVICES=result["OUTPUT"])
    assert (again["COVERAGE"], again["REDUNDANT_COUNT"]) == (pytest.approx(1, abs=1e-5), 0)
    assert "Warning" not in log.text


def test_pixels_set_the_range():
    given = {"INPUT": layer([HALL]), "FOV": 90, "PIXELS": 1920, "PIXEL_DENSITY": 125, "TIME_LIMIT": 0.5}
    assert rows(run("placedevices", **given)["OUTPUT"])[0]["range"] == pytest.approx(7.68)
    assert rows(run("placedevices", RANGE=6, **given)["OUTPUT"])[0]["range"] == 6


def test_evaluation_names_the_redundant_devices():
    devices = layer([(Point(11, 1), {"range": 2.0}), (Point(1, 1), {"range": 9.0}), (Point(2, 1), {"range": 1.0})])
    outputs = dict.fromkeys(["AREAS", "UNCOVERED", "REDUNDANT"], TEMPORARY)
    result = run("evaluatedevices", INPUT=layer([L_SHAPE]), DEVICES=devices, **outputs)
    assert [(row["feature_id"], row["geometry"].x) for row in rows(result["REDUNDANT"])] == [(3, 2)]
    assert [(row["device_id"], row["redundant"]) for row in rows(result["AREAS"])] == [
        (1, False),
        (2, False),
        (3, True),
    ]
    seen = shapely.union_all([row["geometry"] for row in rows(result["AREAS"])])
    assert result["COVERAGE"] == pytest.approx(seen.area / L_SHAPE.area)
    assert sum(row["area"] for row in rows(result["UNCOVERED"])) == pytest.approx(L_SHAPE.area - seen.area)


def test_the_report_under_a_budget_has_the_curve_and_keeps_names_as_text(tmp_path):
    name, path = "<script>&Büro", tmp_path / "report.html"
    (tmp_path / "hall.csv").write_text(f'WKT,name\n"{HALL.wkt}",{name}\n', encoding="utf-8")
    given = {"RANGE": 4, "BUDGET": 3, "TIME_LIMIT": 2, "OUTPUT": tmp_path / "devices.gpkg"}
    done, result = command_line("placedevices", INPUT=tmp_path / "hall.csv", REPORT=path, **given)
    assert result, done.stderr
    assert result["COVERAGE"] <= result["COVERAGE_BOUND"] and result["OPTIMAL"] is False
    page = lxml.html.parse(str(path)).getroot()
    curve, rooms, devices, _ = ([[cell.text for cell in row] for row in table][1:] for table in page.iter("table"))
    assert [row[0] for row in curve] == ["0", "1", "2", "3"]
    assert float(curve[-1][1].rstrip(" %")) == pytest.approx(100 * result["COVERAGE"], abs=0.1)
    assert [row[2] for row in devices] == [name] * 3 and rooms == [["0", name, "3", "1, 2, 3"]]
    assert not page.xpath("//script") and not re.search("src=|href=", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("algorithm", ["placebeacons", "evaluatebeacons", "evaluatedevices"])
def test_the_others_have_a_report_too(algorithm, tmp_path):
    given = {"DEVICES": layer([Point(1, 1)])} if "evaluate" in algorithm else {"TIME_LIMIT": 1}
    result = run(algorithm, INPUT=layer([L_SHAPE]), REPORT=str(tmp_path / "report.html"), **given)
    page = lxml.html.parse(result["REPORT"]).getroot()
    assert len(page.xpath("//circle")) == result.get("COUNT", 1)
    assert "coverage:" in page.text_content()
