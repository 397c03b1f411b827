"""checkfloorplan, and the same plan as people store it."""

import pytest
from qgis.core import QgsProcessingException
from shapely import Point, box
from shapely.affinity import scale, translate
from support.layers import SAMPLE, Log, layer, reprojected, rows, run
from support.published_plans import made

pytestmark = pytest.mark.usefixtures("qgis")


def test_each_kind_of_problem_is_found_at_its_place():
    rooms = [
        (box(0, 0, 5, 4), {"level": 0}),
        (box(4.5, 0, 9, 4), {"level": 0}),
        (box(20, 0, 24, 0.002), {"level": 0}),
        (box(30, 0, 34, 4), {"level": None}),
        (box(0, 0, 4, 4), {"level": 1, "category": "stairs"}),
    ]
    doors = layer([(Point(4.5, 2), {"level": 0}), (Point(2, 2), {"level": 0})])
    found = rows(run("checkfloorplan", INPUT=layer(rooms), DOORS=doors)["PROBLEMS"])
    assert sorted((one["kind"], one["feature_id"], round(one["geometry"].x, 2)) for one in found) == [
        ("door on no wall", 2, 2),
        ("no door", 5, 2),
        ("no level", 4, 32),
        ("overlap", 2, 4.75),
        ("sliver", 3, 22),
        ("stairs lead nowhere", 5, 2),
    ]


def test_millimetres_taken_for_metres():
    rooms = layer([box(0, 0, 5000, 4000)])
    kinds = [
        [one["kind"] for one in rows(run("checkfloorplan", INPUT=rooms, UNITS=unit)["PROBLEMS"])] for unit in (0, 2)
    ]
    assert kinds == [["units"], []]


def test_the_sample_is_sound_and_reads_back_the_same():
    assert run("checkfloorplan", **SAMPLE)["PROBLEM_COUNT"] == 0
    again = made("checkfloorplan", SAMPLE["INPUT"], DOORS=SAMPLE["DOORS"], WALLS=SAMPLE["WALLS"])
    assert run("checkfloorplan", **again)["PROBLEM_COUNT"] == 0
    assert run("navigationgraph", **again)["COMPONENTS"] == run("navigationgraph", **SAMPLE)["COMPONENTS"]


def test_a_wider_tolerance_shuts_a_gap():
    rooms = layer([box(0, 0, 5, 4), box(5.03, 0, 9, 4)])
    first, second = (one["geometry"] for one in rows(made("checkfloorplan", rooms, TOLERANCE=0.05)["INPUT"]))
    assert first.distance(second) == 0


def test_the_same_building_in_any_crs():
    figures = []
    for crs in ("EPSG:32618", "EPSG:4326", "EPSG:3857", "EPSG:2263", None):

        def moved(shape, crs=crs):
            shape = translate(shape, 85_000, -1_190_000)
            return reprojected(shape, "EPSG:32618", crs) if crs else scale(shape, 1000, 1000, origin=(0, 0))

        plan = {
            name: layer([(moved(row.pop("geometry")), row) for row in rows(source)], crs)
            for name, source in SAMPLE.items()
        }
        result = run("placedevices", log := Log(), **plan, RANGE=15, UNITS=2, TIME_LIMIT=10)
        figures.append((float(log.text.split("floor: ")[1].split()[0].replace(",", "")), result["COUNT"]))
    for area, count in figures[1:]:
        assert area == pytest.approx(figures[0][0], rel=0.005) and count == pytest.approx(figures[0][1], rel=0.02)


CSV = f'Level,Name,WKT\n"1,5",Büro,"{box(0, 0, 5, 4).wkt}"\n 01 ,Flur,"{box(0, 0, 2, 4).wkt}"\n'
SEMICOLONS = f"Level;Name;WKT\n1,5;Büro;{box(0, 0, 5, 4).wkt}\n 01 ;Flur;{box(0, 0, 2, 4).wkt}\n"


@pytest.mark.parametrize(
    "data",
    [
        CSV.encode(),
        CSV.encode("utf-8-sig"),
        SEMICOLONS.encode(),
        *(CSV.replace("\n", end).encode() for end in ("\r\n", "\r")),
    ],
    ids=["plain", "bom", "semicolons", "windows", "old mac"],
)
def test_a_csv_file_as_people_save_it(tmp_path, data):
    (tmp_path / "a.csv").write_bytes(data)
    found = rows(made("checkfloorplan", tmp_path / "a.csv")["INPUT"])
    assert [(one["level"], one["name"], one["geometry"].area) for one in found] == [(1, "Flur", 8), (1.5, "Büro", 20)]


def test_a_csv_file_in_another_encoding_is_named(tmp_path):
    (tmp_path / "a.csv").write_bytes(CSV.encode("cp1252"))
    assert run("checkfloorplan", log := Log(), INPUT=str(tmp_path / "a.csv"))["COUNT"] == 2 and "encoding" in log.text
    (tmp_path / "b.csv").write_bytes(CSV.encode("utf-16"))
    with pytest.raises(QgsProcessingException, match="UTF-8"):
        run("checkfloorplan", INPUT=str(tmp_path / "b.csv"))


def test_a_field_name_that_a_shapefile_cut_short():
    rooms = layer([(box(0, 0, 5, 4), {"BUILDING_L": "2F"})])
    assert rows(made("checkfloorplan", rooms, LEVEL_FIELD="building_level")["INPUT"])[0]["level"] == 2
