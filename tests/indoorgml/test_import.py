"""Reading and validating IndoorGML, and the round trip."""

import csv
import math
import re
from collections import Counter

import pytest
import shapely
from oracles.gml import File, footprint, positions
from qgis.core import QgsProcessingException
from shapely import Point, box
from support.known_answers import DATA, ROOT, needs_data
from support.layers import SAMPLE, Log, layer, on_earth, rows, run
from support.plans import L_SHAPE

from indoor_planner.indoorgml import reader

pytestmark = pytest.mark.usefixtures("qgis")

FILES, SCHEMAS = DATA / "indoorgml" / "files", DATA / "indoorgml" / "schemas"
OUTPUTS = dict.fromkeys(
    ["CELLS", "BOUNDARIES", "DOORS", "STATES", "TRANSITIONS", "CONNECTIONS", "DEVICES"], "TEMPORARY_OUTPUT"
)
HEAD = (
    '<IndoorFeatures xmlns="http://www.opengis.net/indoorgml/1.0/core" xmlns:g="http://www.opengis.net/gml/3.2" '
    'xmlns:x="http://www.w3.org/1999/xlink">\n'
)


def index():
    return list(csv.DictReader((FILES / "index.csv").read_text().splitlines())) if DATA.is_dir() else []


def imported(path, log=None, **given):
    return run("importindoorgml", log, INPUT=str(path), **OUTPUTS, **given)


def problems(path, **given):
    result = run("validateindoorgml", INPUT=str(path), **given)
    found = rows(result["PROBLEMS"])
    assert result["VALID"] == (not found)
    return found


@pytest.fixture
def written(tmp_path):
    def write(text):
        (tmp_path / "in.gml").write_text(text, encoding="utf-8")
        return tmp_path / "in.gml"

    return write


def flat_cell(ring, more="", name="A"):
    polygon = f"<g:Polygon><g:exterior>{ring}</g:exterior></g:Polygon>"
    cell = f'<CellSpace g:id="{name}">{more}<Geometry2D>{polygon}</Geometry2D></CellSpace>'
    return f"<cellSpaceMember>{cell}</cellSpaceMember>\n"


def linear(points, attributes=""):
    return f"<g:LinearRing{attributes}><g:posList>{points}</g:posList></g:LinearRing>"


@needs_data
@pytest.mark.parametrize("entry", index(), ids=lambda entry: entry["file"])
def test_every_shared_file_opens_with_its_counts(entry):
    log = Log()
    result = imported(FILES / entry["file"], log)
    layers = {"CELLS": "CellSpace", "STATES": "State", "BOUNDARIES": "CellSpaceBoundary", "TRANSITIONS": "Transition"}
    assert {name: result[name].featureCount() for name in layers} == {
        name: int(entry[column]) for name, column in layers.items()
    }
    assert "dangling" in log.text or "dangling" not in entry["quirks"]
    is_valid = not any(one["check"] == "schema" for one in problems(FILES / entry["file"], SCHEMAS=str(SCHEMAS)))
    assert is_valid == (entry["schema_valid"] == "yes")


@needs_data
@pytest.mark.parametrize(
    ("number", "check"), [(701, "overlap"), (702, "state outside"), (703, "duality"), (704, "geometry")]
)
def test_the_faults_of_val3ditys_files(number, check):
    found = [one for one in problems(FILES / f"val3dity_{number}.gml") if one["check"] == check]
    assert found and all(one["id"] and one["line"] > 1 and one["geometry"] for one in found)


@needs_data
@pytest.mark.parametrize("name", ["fjk_haus_103.gml", "uclm_04.gml", "ku_central_plaza_ps.gml"])
def test_a_third_party_file_goes_on_to_beacons_and_routes(name):
    result = imported(FILES / name)
    plan = {"INPUT": result["CELLS"], "DOORS": result["DOORS"]}
    assert run("placebeacons", **plan, TIME_LIMIT=2, SPACING=1)["COVERAGE"] > 0.95
    rooms = [cell for cell in rows(result["CELLS"]) if not cell["obstacle"] and cell["level"] == 0]
    stops = layer([(cell["geometry"].point_on_surface(), {"level": 0}) for cell in rooms])
    found = run("route", **plan, START=stops, END=stops, PAIRING=1)
    assert found["COUNT"] > 0.25 * len(rooms) ** 2 + len(rooms) / 2


def test_an_export_with_the_core_module_only_opens_whole():
    path = ROOT / "tests" / "data" / "core_module_only.gml"
    layers = imported(path)
    names = ("CELLS", "STATES", "BOUNDARIES", "TRANSITIONS", "CONNECTIONS")
    assert [layers[name].featureCount() for name in names] == [5, 5, 5, 3, 3] and problems(path) == []
    rooms = [
        (row["name"], row["level"], row["geometry"].area) for row in rows(layers["CELLS"]) if not row["subspace_of"]
    ]
    assert rooms == [("Hall", 1, pytest.approx(57)), ("Office", 1, pytest.approx(9))]
    assert sorted(row["geometry"].centroid.x - 500_000 for row in rows(layers["DOORS"])) == pytest.approx([12, 15])


@needs_data
def test_the_reach_of_lamps_is_no_floor():
    log = Log()
    run("triangulate", log, INPUT=imported(FILES / "uclm_04.gml")["CELLS"])
    assert re.search("Rooms: 6; floor: 91[34] m²", log.text)


def summary(path):
    """What a round trip must keep, to the millimetre."""
    file = File(path)

    def label(element):
        return element.tag, tuple(own.text for own in element.findall("{*}name")), element.findtext("{*}description")

    def place(state):
        return *label(state), *(positions(state)[0] + 1.23e-4).round(2)

    cells = sorted(
        (
            (*label(cell), cell.findtext("{*}function") or "", place(file.targets(cell, "duality")[0])),
            footprint(cell).wkt,
        )
        for cell in file.all("CellSpace")
    )
    links = Counter(
        (*label(link)[:2], *sorted(map(place, file.targets(link, role))))
        for name, role in (("Transition", "connects"), ("InterLayerConnection", "interConnects"))
        for link in file.all(name)
    )
    return cells, links, Counter(map(label, file.all("CellSpaceBoundary"))), Counter(map(place, file.all("State")))


@pytest.mark.parametrize(("content", "geometry", "version"), [(0, 0, 0), (1, 1, 1), (2, 0, 1)])
def test_export_import_and_export_again_keep_everything(tmp_path, content, geometry, version):
    cameras = run("placedevices", **SAMPLE, LEVELS="1", MOUNT=1, FOV=120, RANGE=20, TIME_LIMIT=0.5)["OUTPUT"]
    beacons = layer(
        [(on_earth(Point(3, 3), "EPSG:25832"), {"kind": "beacon", "level": 2, "name": "Маяк <&>"})], "EPSG:25832"
    )
    first, again, second = (str(tmp_path / f"{name}.gml") for name in "abc")
    settings = {"CONTENT": content, "GEOMETRY": geometry, "VERSION": version}
    for path in (first, again):
        run("exportindoorgml", **SAMPLE, **settings, DEVICES=[cameras, beacons], OUTPUT=path)
    assert (tmp_path / "a.gml").read_bytes() == (tmp_path / "b.gml").read_bytes()
    File(first).assert_sound()
    assert problems(first, **({"SCHEMAS": str(SCHEMAS)} if DATA.is_dir() else {})) == []

    layers = imported(first)
    assert layers["CELLS"].crs().authid() == "EPSG:25832"
    assert sorted(row["azimuth"] or -1 for row in rows(layers["DEVICES"])) == sorted(
        [-1, *(row["azimuth"] or -1 for row in rows(cameras))]
    )
    plan = {"INPUT": layers["CELLS"], "DOORS": layers["DOORS"], "DEVICES": [layers["STATES"]]}
    run("exportindoorgml", **plan, **settings, OUTPUT=second)
    (cells, *rest), (cells_again, *rest_again) = summary(first), summary(second)
    assert rest == rest_again and [key for key, _ in cells] == [key for key, _ in cells_again]
    assert (
        max(shapely.hausdorff_distance(*shapely.from_wkt([one[1], other[1]])) for one, other in zip(cells, cells_again))
        < 1e-3
    )


@pytest.mark.parametrize(
    ("check", "old", "new"),
    [
        ("reference", 'duality xlink:href="#room-1-state"', 'duality xlink:href="#nowhere"'),
        ("reference", 'gml:id="room-2-face-1"', 'gml:id="room-1-face-1"'),
        ("duality", 'duality xlink:href="#room-1"', 'duality xlink:href="#room-2"'),
        ("state outside", "<gml:pos>2 2 1.5<", "<gml:pos>2 2 4<"),
        ("geometry", "<gml:LineString([^>]*)><gml:pos>2 ", r"<gml:LineString\1><gml:pos>900 "),
        ("content", "opengis.net/indoorgml", "example.org"),
        ("overlap", "<gml:pos>8 ", "<gml:pos>3 "),
        ("adjacency", r"(?s)(<core:Transition .*?)#room-2-state(.*?)<core:duality[^>]*>", r"\1#room-3-state\2"),
        ("solid", r"\n<gml:surfaceMember><gml:Polygon gml:id=.room-1-face-3.*", ""),
        (
            "door model",
            r'(?s)navi:GeneralSpace( gml:id="room-3".*?)navi:GeneralSpace',
            r"navi:ConnectionSpace\1navi:ConnectionSpace",
        ),
    ],
)
def test_the_validator_finds_each_kind_of_fault(tmp_path, written, check, old, new):
    rooms = layer([box(0, 0, 4, 4), box(4, 0, 8, 4), box(20, 0, 24, 4)])
    run("exportindoorgml", INPUT=rooms, DOORS=layer([Point(4, 2)]), CONTENT=2, OUTPUT=str(tmp_path / "a.gml"))
    assert problems(tmp_path / "a.gml") == []
    assert check in {one["check"] for one in problems(written(re.sub(old, new, (tmp_path / "a.gml").read_text())))}


def test_a_solid_that_looks_inwards(tmp_path, written):
    run("exportindoorgml", INPUT=layer([L_SHAPE]), CONTENT=2, OUTPUT=str(tmp_path / "a.gml"))
    mirrored = re.sub(r"<gml:pos>(\d)", r"<gml:pos>-\1", (tmp_path / "a.gml").read_text())
    assert [one["message"] for one in problems(written(mirrored))] == [
        "GeneralSpace room-1 is a solid whose faces look inwards."
    ]


@pytest.mark.parametrize(
    ("ring", "area"),
    [
        (linear("0 0 4 0 4 3 0 3 0 0"), 12),
        (linear("0 0 4 0 4 3 2 3 0 3 0 0"), 12),
        (linear("0 0 1 4 0 1 4 3 1 0 3 1"), 12),
        ("<g:LinearRing><g:coordinates>0,0 4,0 4,3 0,0</g:coordinates></g:LinearRing>", 6),
        (
            "<g:Ring><g:curveMember><g:Curve><g:segments>"
            "<g:Arc><g:pos>2 0</g:pos><g:pos>0 -2</g:pos><g:pos>-2 0</g:pos></g:Arc>"
            "<g:LineStringSegment><g:posList>-2 0 2 0</g:posList></g:LineStringSegment>"
            "</g:segments></g:Curve></g:curveMember></g:Ring>",
            2 * math.pi,
        ),
    ],
)
def test_ways_to_write_a_ring(written, ring, area):
    [cell] = rows(imported(written(f"{HEAD}{flat_cell(ring)}</IndoorFeatures>"))["CELLS"])
    assert cell["geometry"].area == pytest.approx(area, rel=2e-3) and cell["geometry"].bounds[3] in (0, 3)


def test_levels_by_name_or_by_height_and_units(written):
    def cell(z, more=""):
        return flat_cell(linear(f"0 0 {z} 400 0 {z} 400 300 {z} 0 0 {z}", ' srsDimension="3"'), more, f"C{z}")

    by_height = rows(
        imported(written(HEAD + cell(-310) + cell(0) + cell(5) + cell(290) + "</IndoorFeatures>"), UNITS=1)["CELLS"]
    )
    assert [(row["level"], row["geometry"].area) for row in by_height] == [
        (level, pytest.approx(6)) for level in (-1, 0, 0, 1)
    ]
    names = [
        '<g:description>story="F3":</g:description>',
        "<g:description>level=4; room=office;</g:description>",
        "<level>B1</level>",
    ]
    by_name = rows(imported(written(HEAD + "".join(map(cell, range(3), names)) + "</IndoorFeatures>"))["CELLS"])
    assert [(row["level"], row["category"]) for row in by_name] == [(3, None), (4, "office"), (-1, None)]


def test_latitude_comes_first_in_epsg_4326(written):
    ring = linear("46 23 46 23.0001 46.0001 23.0001 46 23", ' srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2"')
    cells = imported(written(f"{HEAD}{flat_cell(ring)}</IndoorFeatures>"))["CELLS"]
    assert (cells.crs().authid(), rows(cells)[0]["geometry"].bounds[:2]) == ("EPSG:4326", pytest.approx((23, 46)))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not XML"), ("level,name\n1,a", "not XML"), ("<html><body/></html>", "starts with <html>"),
        (HEAD + "\n\n<cellSpaceMember><CellSpace", "cut short or damaged at line 4"),
        (HEAD + "<a>" * 150 + "</a>" * 150 + "</IndoorFeatures>", "nests deeper"),
        (HEAD + "<a>" * 5000, "nests deeper"),
        (HEAD + flat_cell(linear("0 0 one 1")) + "</IndoorFeatures>", "positions at line 2"),
        ('<!DOCTYPE a [<!ENTITY e SYSTEM "own.txt">]>' + HEAD + "&e;</IndoorFeatures>", "declares entities"),
        ('<a:b:IndoorFeatures xmlns:a="x"/>', "starts with <.*b:IndoorFeatures>"),
        ('<IndoorFeatures xmlns="a}b"/>', "damaged at line 1"),
    ],
    ids=range(10),
)  # fmt: skip
@pytest.mark.parametrize("algorithm", ["importindoorgml", "validateindoorgml"])
def test_refusals(written, algorithm, text, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run(algorithm, INPUT=str(written(text)))


def test_a_file_past_the_size_limit_and_a_folder_without_schemas(written, tmp_path, monkeypatch):
    path = str(written(f"{HEAD}</IndoorFeatures>"))
    with pytest.raises(QgsProcessingException, match="SCHEMAS holds no"):
        run("validateindoorgml", INPUT=path, SCHEMAS=str(tmp_path))
    monkeypatch.setattr(reader, "MOST_BYTES", 10)
    with pytest.raises(QgsProcessingException, match="larger than the limit"):
        run("importindoorgml", INPUT=path)
