"""No output costs a file that was there, and what is written can be read again."""

import contextlib
import csv
import json
import os
import sqlite3
import zipfile

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from shapely import Point, box
from support.known_answers import ROOT
from support.layers import UTM, Log, layer, on_earth, reprojected, rows, run, save
from support.refusals import ROOM, refusal
from support.small_jobs import algorithm_of

from indoor_planner.processing_provider.outputs import layer_files

pytestmark = pytest.mark.usefixtures("qgis")

CASES = ROOT / "tests" / "data" / "cases"


def files_in(folder):
    """Hidden ones too. SQLite keeps side files for as long as a layer is open."""
    paths = [path for path in folder.rglob("*") if not path.name.endswith(("-wal", "-shm"))]
    return {path: path.is_file() and content_of(path) for path in paths}


def content_of(path):
    """QGIS changes the header of a GeoPackage whenever it opens one."""
    if not (data := path.read_bytes()).startswith(b"SQLite"):
        return data
    with contextlib.closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with plan.gpkg (rooms and doors), rooms.shp and rooms.csv."""
    monkeypatch.chdir(tmp_path)
    rooms = layer([on_earth(ROOM, UTM)], UTM)
    for table in ("rooms", "doors"):
        run("partition", INPUT=rooms, OUTPUT=f"plan.gpkg|layername={table}")
    save(rooms, tmp_path / "rooms.shp")
    (tmp_path / "rooms.csv").write_text(f'WKT,name\n"{ROOM.wkt}",a\n')
    (tmp_path / "link.gpkg").symlink_to("plan.gpkg")
    os.link("plan.gpkg", "twin.gpkg")
    return tmp_path


@pytest.mark.parametrize(
    ("source", "output"),
    [
        *(
            ("plan.gpkg|layername=rooms", output)
            for output in (
                "plan", "plan.gpkg", "PLAN.GPKG", "./x/../plan.gpkg", "link.gpkg", "twin.gpkg", "ogr:plan.gpkg",
                "plan.gpkg|layername=rooms|geometrytype=Point", "plan.gpkg|layername=ROOMS", "plan|layername=rooms",
                "plan.gpkg|layerid=0", "ogr:dbname='plan.gpkg'", "ogr:dbname='plan.gpkg' table=\"rooms\" (geom) sql=",
                "ogr://dbname='plan.gpkg' table=\"rooms\"", "spatialite:dbname='plan.gpkg' table=\"rooms\" (geom)",
            )
        ),
        ("plan.gpkg", "plan.gpkg|layername=rooms"),
        *(("rooms.shp", output) for output in ("rooms.SHP", "ROOMS.shp", "rooms.dbf", "ogr:rooms.shp")),
        ("rooms.shp", "rooms.shp|layername=x"),
        ("{}|layername=rooms", "{}/rooms.shp"),
        ("rooms.csv", "rooms.CSV"),
    ],
)  # fmt: skip
def test_no_spelling_of_an_output_reaches_an_input(folder, source, output):
    (folder / "x").mkdir()
    before = files_in(folder)
    assert "which is also INPUT" in refusal(INPUT=source.format(folder), OUTPUT=output.format(folder))
    assert files_in(folder) == before


def test_layers_of_the_project_are_safe_however_they_are_given(folder):
    text = QgsVectorLayer(f"{(folder / 'rooms.csv').as_uri()}?wktField=WKT", "text", "delimitedtext")
    rooms = QgsProject.instance().addMapLayer(QgsVectorLayer(str(folder / "rooms.shp"), "rooms"))
    rooms.selectAll()
    (folder / "rooms.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="rooms"><SrcDataSource relativeToVRT="1">rooms.shp</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    before = files_in(folder)
    assert "also INPUT" in refusal(INPUT=text, OUTPUT="rooms.csv")
    for source in (rooms.id(), "rooms", QgsProcessingFeatureSourceDefinition(rooms.id(), True), "rooms.vrt"):
        assert "also INPUT" in refusal(INPUT=source, OUTPUT=QgsProcessingOutputLayerDefinition("rooms.shp"))
    assert "also INPUT" in refusal(INPUT=rooms, REPORT="rooms.dbf")
    assert "also DEVICES" in refusal("exportindoorgml", DEVICES=[rooms], OUTPUT="rooms.shx")
    assert files_in(folder) == before
    QgsProject.instance().removeMapLayer(rooms)


@pytest.mark.parametrize(
    ("first", "second"),
    [("a", "a.gpkg"), ("a.shp", "A.SHP"), ("a.gpkg", "a.gpkg|layername=t"), ("a.gpkg|layername=t", "a|layername=T")],
)
def test_no_output_reaches_another(folder, first, second):
    before = files_in(folder)
    assert "which is also OUTPUT" in refusal(OUTPUT=first, AREAS=second)
    assert "which is also" in refusal(OUTPUT="a.gml", REPORT="a.xsd")
    assert files_in(folder) == before


def test_the_files_of_an_unpacked_imdf_are_inputs_too(tmp_path):
    ring = [[0, 0], [1e-4, 0], [1e-4, 1e-4], [0, 0]]
    unit = {"id": "u", "geometry": {"type": "Polygon", "coordinates": [ring]}, "properties": {"level_id": "l"}}
    for name, feature in (("unit", unit), ("level", {"id": "l", "properties": {"ordinal": 0}})):
        (tmp_path / f"{name}.geojson").write_text(json.dumps({"features": [feature]}))
    before = files_in(tmp_path)
    given = {"INPUT": str(tmp_path / "unit.geojson"), "OUT_ROOMS": str(tmp_path / "level.geojson")}
    assert "also INPUT" in refusal("importfloorplan", **given) and files_in(tmp_path) == before


@pytest.mark.parametrize("failure", ["writing", "moving"])
@pytest.mark.parametrize("name", ["a.tab", "a.gml", "a.shp", "a.csv", "a.xlsx", "a.gpkg", "plan.gpkg|layername=doors"])
def test_a_run_that_fails_on_its_second_output_leaves_the_first_as_it_was(folder, name, failure, monkeypatch):
    run("placedevices", INPUT=layer([on_earth(box(0, 0, 9, 3), UTM)], UTM), RANGE=3, TIME_LIMIT=0.2, OUTPUT=name)
    (folder / "areas.geojson").write_text("old")
    before, fill, move = files_in(folder), layer_files.fill, os.replace

    def move_or_fail(source, target):
        if os.path.basename(source) == "areas.geojson":
            raise PermissionError(13, "The process cannot access the file because it is being used by another process")
        move(source, target)

    if failure == "writing":
        monkeypatch.setattr(layer_files, "fill", lambda sink, own: "area" not in own.fields.names() and fill(sink, own))
    else:
        monkeypatch.setattr(os, "replace", move_or_fail)
    message = refusal(OUTPUT=name, AREAS="areas.geojson")
    assert message.startswith("AREAS cannot be written to 'areas.geojson'") and "wherever it is open" in message
    assert files_in(folder) == before


def test_a_file_that_is_open_elsewhere_is_refused_before_the_work(folder, monkeypatch):
    def windows_rename(source, target):
        raise PermissionError(13, "being used by another process")

    monkeypatch.setattr(os, "rename", windows_rename)
    with pytest.raises(QgsProcessingException, match="close the file wherever it is open"):
        run("placedevices", log := Log(), INPUT=layer([ROOM]), OUTPUT="rooms.csv")
    assert "Rooms: " not in log.text


def test_a_folder_without_write_rights_is_asked_once(folder, monkeypatch):
    """On Windows, tempfile takes the refusal for a name that is taken, and tries billions more."""
    tries = []

    def refusing(call):
        def refuse(path, *more, **options):
            if str(path).startswith(str(folder)):
                tries.append(path)
                raise PermissionError(13, "Access is denied")
            return call(path, *more, **options)

        return refuse

    monkeypatch.setattr(os, "mkdir", refusing(os.mkdir))
    monkeypatch.setattr(os, "open", refusing(os.open))
    monkeypatch.setattr("tempfile._get_candidate_names", lambda: pytest.fail("tempfile was asked"))
    for algorithm, name in (("placedevices", "a.gpkg"), ("exportindoorgml", "a.gml")):
        assert "Access is denied" in refusal(algorithm, OUTPUT=str(folder / name))
    assert len(tries) == 2


@pytest.mark.parametrize("place", ["O'Brien/", "a:b/", "\\\\server\\share\\", 'Büro "1"/'])
def test_a_table_is_written_wherever_its_file_is(folder, place):
    (folder / place).mkdir(exist_ok=True) if place.endswith("/") else None
    for _ in range(2):
        result = run("placedevices", INPUT=layer([ROOM]), OUTPUT=f"{place}a.gpkg|layername=t")
    assert os.path.isfile(f"{place}a.gpkg") and len(rows(result["OUTPUT"])) == 1


def test_old_sidecars_go_with_their_file_and_a_link_stays_a_link(folder):
    (folder / "rooms.qix").write_text("an old index")
    run("partition", INPUT=layer([ROOM]), OUTPUT="rooms.shp")
    assert not (folder / "rooms.qix").exists() and not (folder / "rooms.prj").exists()
    run("placedevices", INPUT=layer([ROOM]), OUTPUT="link.gpkg|layername=cameras")
    assert (folder / "link.gpkg").is_symlink() and len(rows("plan.gpkg|layername=cameras")) == 1
    assert len(rows("plan.gpkg|layername=doors")) == 1


def test_a_table_does_not_replace_a_file_that_is_no_database(folder):
    (folder / "notes.gpkg").write_text("notes")
    assert "OUTPUT cannot be written" in refusal(OUTPUT="notes.gpkg|layername=t")
    assert (folder / "notes.gpkg").read_text() == "notes"


def test_a_file_is_opened_after_the_run_if_the_user_asks(folder):
    context, output = QgsProcessingContext(), QgsProcessingOutputLayerDefinition("a.csv", QgsProject.instance())
    results, _ = algorithm_of("placedevices").run({"INPUT": "rooms.shp", "OUTPUT": output}, context, Log())
    assert context.layersToLoadOnCompletion()[results["OUTPUT"]].name == "Devices"
    [devices] = [one for one in context.temporaryLayerStore().mapLayers().values() if one.source() == "a.csv"]
    assert devices.crs().authid() == UTM


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize("name", ["=1+1", "of:=1+1", "@SUM(1)", "-2+3", "'=1"])
def test_a_name_stays_text_in_a_spreadsheet_which_can_be_evaluated(tmp_path, ending, name):
    rooms = str(CASES / "formula_name.csv") if name == "=1+1" else layer([(ROOM, {"name": name, "level": "-1;0"})])
    path = run("placedevices", INPUT=rooms, FOV=90, MOUNT=2, OUTPUT=str(tmp_path / f"x.{ending}"))["OUTPUT"]
    if ending == "csv":
        with open(path, newline="") as file:
            assert {row["room"] for row in csv.DictReader(file)} == {name if name.startswith("of") else f"'{name}"}
    else:
        with zipfile.ZipFile(path) as archive:
            text = "".join(archive.read(part).decode() for part in archive.namelist() if part.endswith(".xml"))
        assert "<f>" not in text and "table:formula" not in text and rows(path)[0]["room"].endswith(name)
    assert run("evaluatedevices", INPUT=rooms, DEVICES=path)["COVERAGE"] == 1


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
def test_rooms_go_through_a_spreadsheet_with_their_crs_and_names(tmp_path, ending):
    rooms = layer([(on_earth(ROOM, "EPSG:4326"), {"name": "=A", "level": -1})], "EPSG:4326")
    path = run("checkfloorplan", INPUT=rooms, OUT_ROOMS=str(tmp_path / f"rooms.{ending}"))["OUT_ROOMS"]
    result = run("placedevices", INPUT=path, AREAS="TEMPORARY_OUTPUT")
    assert [(row["room"], row["level"]) for row in rows(result["OUTPUT"])] == [("=A", -1)]
    assert rows(result["AREAS"])[0]["area"] == pytest.approx(25, rel=0.01)


@pytest.mark.parametrize(
    "crs, ending", [("PROJ:+proj=tmerc +lat_0=50 +lon_0=9.3 +datum=WGS84 +units=m", "geojson"), ("EPSG:31467", "tab")]
)
def test_a_format_that_cannot_record_the_crs_gets_longitude_and_latitude(tmp_path, crs, ending):
    given = {"INPUT": layer([on_earth(ROOM, crs)], crs)}
    files = {"OUTPUT": str(tmp_path / f"a.{ending}"), "AREAS": str(tmp_path / f"b.{ending}")}
    assert run("placedevices", log := Log(), **given, **files, MOUNT=1)["COVERAGE"] == 1
    assert all(f"Warning: {name} is written in longitude and latitude" in log.text for name in files)
    (area,) = rows(files["AREAS"])
    assert area["geometry"].hausdorff_distance(reprojected(on_earth(ROOM, crs), crs, "EPSG:4326")) < 1e-7
    assert run("evaluatedevices", **given, DEVICES=files["OUTPUT"])["COVERAGE"] == 1


def test_a_format_that_loses_fields_says_so(tmp_path):
    given = {"INPUT": layer([on_earth(ROOM, UTM)], UTM), "OUTPUT": str(tmp_path / "a.sql")}
    assert run("placedevices", log := Log(), **given)["COVERAGE"] == 1
    assert "Warning: The format of OUTPUT loses" in log.text


def test_mapinfos_zero_for_an_empty_number_is_no_transmit_power(tmp_path):
    given = {"INPUT": layer([on_earth(box(0, 0, 80, 4), UTM)], UTM), "K": 1}
    placed = run("placebeacons", **given, BUDGET=1, TIME_LIMIT=1, OUTPUT=str(tmp_path / "a.tab"))
    assert placed["COVERAGE"] == run("evaluatebeacons", **given, DEVICES=placed["OUTPUT"])["COVERAGE"] < 0.51


@pytest.mark.parametrize("text", ["x,y\n1,1\n", "id;X;Y\n4;1,5;2,5\n", "Easting,Northing,kind\n1,1,camera\n,,\n"])
def test_a_table_with_x_and_y_is_points(tmp_path, text):
    (tmp_path / "devices.csv").write_text(text)
    given = {"INPUT": str(CASES / "two_rooms.csv"), "DEVICES": str(tmp_path / "devices.csv")}
    assert run("evaluatedevices", **given)["COVERAGE"] == pytest.approx(0.6)


def test_a_table_of_longitudes_is_on_the_earth_and_one_without_places_is_refused(tmp_path):
    path, place = tmp_path / "devices.csv", on_earth(Point(1, 1), "EPSG:4326")
    path.write_text(f"lat,lon\n{place.y},{place.x}\n")
    assert run("evaluatedevices", INPUT=layer([on_earth(ROOM, UTM)], UTM), DEVICES=str(path))["COVERAGE"] == 1
    path.write_text("x,y\n1,near the door\n")
    assert "give plain numbers" in refusal("evaluatedevices", DEVICES=str(path))
    path.write_text("a,b\n1,1\n")
    assert "columns named x and y" in refusal("evaluatedevices", DEVICES=str(path))


def test_control_characters_stay_out_of_logs_errors_and_reports(tmp_path):
    text, log, report = "a\x1b[2J\nWarning:\x07\u202e", Log(), tmp_path / "a.html"
    rooms = layer([(ROOM, {"name": text, "level": text, "material": text})])
    run("placebeacons", log, INPUT=rooms, TIME_LIMIT=0.3, REPORT=str(report))
    for shown in (log.text, report.read_text(), refusal(INPUT=rooms, LEVELS="7")):
        assert "a [2J Warning:" in shown and not set(shown) & set("\x1b\x07\u202e")


def test_a_csv_file_keeps_its_crs_beside_an_older_shapefile_of_the_same_name(tmp_path):
    run("placedevices", INPUT=layer([on_earth(ROOM, "EPSG:4326")], "EPSG:4326"), OUTPUT=str(tmp_path / "a.shp"))
    given = {"INPUT": layer([on_earth(ROOM, UTM)], UTM)}
    placed = run("placedevices", **given, OUTPUT=str(tmp_path / "a.csv"))
    assert run("evaluatedevices", **given, DEVICES=placed["OUTPUT"])["COVERAGE"] == 1


def test_an_unknown_crs_in_a_table_is_named(tmp_path):
    (tmp_path / "a.csv").write_text("x,y,crs\n1,1,EPSG:99999999\n")
    assert "unknown CRS EPSG:99999999" in refusal("evaluatedevices", DEVICES=str(tmp_path / "a.csv"))


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
def test_a_table_of_no_devices_can_be_evaluated(tmp_path, ending):
    given = {"INPUT": layer([ROOM])}
    placed = run("placedevices", **given, FORBIDDEN=layer([ROOM.buffer(1)]), OUTPUT=str(tmp_path / f"a.{ending}"))
    assert placed["COUNT"] == run("evaluatedevices", **given, DEVICES=placed["OUTPUT"])["COVERAGE"] == 0


@pytest.mark.parametrize("ending", ["dxf", "gpx"])
def test_a_format_that_takes_no_fields_is_named(tmp_path, ending):
    assert f"cannot be a .{ending} file" in refusal(OUTPUT=str(tmp_path / f"a.{ending}"))


def test_a_nul_that_would_cut_a_row_short_is_refused(tmp_path):
    (tmp_path / "a.csv").write_text("x,y,kind,range\n1,1,camera\0,2\n")
    assert "NUL" in refusal("evaluatedevices", DEVICES=str(tmp_path / "a.csv"))
