import re
import sys

import pytest
from shapely import Point, box
from support.layers import Log, layer, rows, run
from support.plans import HALL
from support.refusals import ROOM, refusal

from indoor_planner.processing_provider.outputs import layer_files

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("RANGE", 0), ("RANGE", -3), ("RANGE", "far"), ("RANGE", "nan"), ("RANGE", 1e-4), ("FOV", 0), ("FOV", 400),
        ("K", 0), ("K", 1.5), ("BUDGET", 0), ("TARGET", 101), ("TIME_LIMIT", 0), ("SEED_RATIO", 0),
        ("LEVEL_HEIGHT", 0), ("EDGE_LENGTH", 1e-6), ("SOLVER", 7), ("METHOD", 2), ("MOUNT", 3),
        ("PIXELS", 1920), ("PIXEL_DENSITY", 25), ("DOORS_OPEN", "no"), ("LEVELS", "4"),
        ("LEVEL_FIELD", "x"), ("NAME_FIELD", "x"), ("MATERIAL_FIELD", "x"),
        ("INPUT", None), ("INPUT", "missing.gpkg"), ("DOORS", "missing.shp"),
    ],
)  # fmt: skip
def test_a_bad_value_names_its_parameter(name, value):
    assert name in refusal(**{name: value})


@pytest.mark.parametrize("algorithm", ["placedevices", "partition", "triangulate", "exportindoorgml"])
def test_bad_layers_and_outputs(algorithm, tmp_path):
    good = tmp_path / "good.gpkg"
    good.write_text("good")
    assert "INPUT has no features" in refusal(algorithm, INPUT=layer([], kind="Polygon"), OUTPUT=str(good))
    assert "INPUT has no polygons" in refusal(algorithm, INPUT=layer([Point(0, 0)]), OUTPUT=str(good))
    assert good.read_text() == "good"
    assert "does not exist" in refusal(algorithm, OUTPUT=str(tmp_path / "no" / "out.gpkg"))
    assert "not a file" in refusal(algorithm, OUTPUT=str(tmp_path))


def test_a_wrong_crs():
    assert "right CRS" in refusal(INPUT=layer([box(500, 500, 510, 510)], "EPSG:4326"))
    assert "too far for a building" in refusal(INPUT=layer([ROOM], "EPSG:4326"))
    assert "in metres" in refusal("exportindoorgml", INPUT=layer([ROOM], "EPSG:32632"), CRS="EPSG:4326")


def test_bad_zones_name_the_field_or_the_feature():
    assert "no field named 'weight'" in refusal(ZONES=layer([ROOM]))
    assert "Feature 1 of ZONES" in refusal(ZONES=layer([(ROOM, {"weight": "high"})]))
    assert "Feature 1 of ZONES" in refusal(ZONES=layer([(ROOM, {"weight": -1})]))


def test_an_output_never_overwrites_an_input_or_another_output(tmp_path):
    path = run("partition", INPUT=layer([ROOM]), OUTPUT=str(tmp_path / "plan.gpkg"))["OUTPUT"]
    assert "also INPUT" in refusal(INPUT=path, OUTPUT=path)
    assert "also OUTPUT" in refusal(OUTPUT=path, AREAS=path)
    assert len(rows(path)) == 1


def test_a_failure_while_writing_puts_the_old_files_back(tmp_path, monkeypatch):
    fill = layer_files.fill

    def fill_or_fail(sink, content):
        if "area" in content.fields.names():
            raise OSError("disk full")
        return fill(sink, content)

    monkeypatch.setattr(layer_files, "fill", fill_or_fail)
    (tmp_path / "devices.gpkg").write_text("good")
    assert "disk full" in refusal(OUTPUT=str(tmp_path / "devices.gpkg"), AREAS=str(tmp_path / "areas.shp"))
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"devices.gpkg": "good"}


@pytest.mark.parametrize(("method", "progress"), [(0, 1), (0, 3), (1, 1), (1, 60)])
def test_cancel_writes_nothing(tmp_path, method, progress):
    log = Log()
    given = {} if method else {"RANGE": 2, "TIME_LIMIT": 20}
    log.progressChanged.connect(lambda percent: percent >= progress and log.cancel())
    run("placedevices", log, INPUT=layer([HALL]), METHOD=method, **given, OUTPUT=str(tmp_path / "devices.gpkg"))
    assert "Cancelled" in log.text
    assert not list(tmp_path.iterdir())


def test_missing_packages_are_named_with_their_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "pulp", None)
    log = Log()
    assert run("placedevices", log, INPUT=layer([HALL]), SOLVER=2)["COVERAGE"] == 1
    assert re.search("Warning: Used HiGHS.*pip install", log.text)
    monkeypatch.delattr("shapely.constrained_delaunay_triangles")
    assert re.search(r'pip install .*"shapely>=2\.1"', refusal())


def test_an_unknown_parameter_is_not_ignored_silently():
    log = Log()
    run("placedevices", log, INPUT=layer([ROOM]), RANG=3)
    assert "Warning: Ignored RANG" in log.text


def test_a_table_may_join_the_input_file_but_not_replace_the_input(tmp_path):
    rooms, cells = (f"{tmp_path}/plan.gpkg|layername={table}" for table in ("rooms", "cells"))
    run("triangulate", INPUT=layer([ROOM]), OUTPUT=rooms)
    run("partition", INPUT=rooms, OUTPUT=cells)
    assert "also INPUT" in refusal(INPUT=rooms, OUTPUT=f"ogr:dbname='{tmp_path}/plan.gpkg' table=\"Rooms\" (geom)")
    assert (len(rows(rooms)), len(rows(cells))) == (2, 2)


def test_a_layer_that_misses_the_building_and_a_missed_target_are_reported():
    log, rooms = Log(), layer([ROOM, box(5, 0, 9, 5)])
    run("placedevices", log, INPUT=rooms, WALLS=layer([box(900, 0, 901, 1)]), BUDGET=1, TARGET=90)
    assert "Warning: WALLS lies wholly outside INPUT" in log.text
    assert "Warning: TARGET was not reached" in log.text


def test_text_in_the_wrong_encoding_is_reported(tmp_path):
    log, path = Log(), tmp_path / "rooms.csv"
    path.write_text(f'WKT,name\n"{ROOM.wkt}",Büro\n', encoding="cp1252")
    run("partition", log, INPUT=str(path))
    assert "save it as UTF-8 (feature 1)" in log.text
