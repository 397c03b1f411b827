import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from shapely import Point, box
from support.camera_jobs import random_job
from support.layers import SAMPLE, Log, layer, rows, run, save
from support.random_jobs import HOMES, Home

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"
ROOM = [(box(0, 0, 8, 6), {"name": "<b>Shop</b>"})]
CAMERA = {"azimuth": 45.0, "tilt": 30.0, "fov": 100.0, "pixels_h": 1920, "pixels_v": 1080}


@pytest.mark.parametrize(
    ("seed", "home", "ending"), [(20, 2, "shp"), (21, 3, "gpkg"), (23, 6, "csv"), (25, 9, "geojson")]
)
def test_a_design_holds_on_earth_and_agrees_with_its_evaluation(seed, home, ending, tmp_path):
    (plan, request), home = random_job(seed), Home(*HOMES[home])
    # A temporary layer cannot hold both lines and polygons.
    walls = [
        f'"{home.out(shape).wkt}",{home.crs},{own["height"] or ""},{own["transparent"]}' for shape, own in plan.walls
    ]
    (tmp_path / "walls.csv").write_text("\n".join(["WKT,crs,height,transparent", *walls]))
    layers = {
        "INPUT": home.layer(plan.rooms),
        "DOORS": home.layer(plan.doors),
        "WALLS": str(tmp_path / "walls.csv"),
        "SCOPE": 1,
        "NEEDS": ["toilet", "observe"],
        "TARGET_HEIGHT": float(request.target_height),
    }
    result = run(
        "designcameras",
        **layers,
        TARGET=95,
        MOUNT=int(request.on_walls),
        ITERATIONS=5,
        OUTPUT=str(tmp_path / f"a.{ending}"),
    )
    again = run("evaluatecameras", **layers, DEVICES=result["OUTPUT"])
    assert result["COVERAGE"] >= 0.95 and 0 < result["COST_BOUND"] <= result["COST"]
    for name in ("COVERAGE", "COST", "COUNT", "DOORS_COVERED"):
        assert again[name] == pytest.approx(result[name], abs=1e-8)

    cameras = []
    for row in rows(result["OUTPUT"]):
        at, numbers = (
            Point(row["geometry"].coords[0][:2]),
            {name: float(row[name] or 0) for name in (*CAMERA, "height")},
        )
        cameras.append(
            numbers | {"x": home.back(at).x, "y": home.back(at).y, "azimuth": home.true_azimuth(at, numbers["azimuth"])}
        )
    plan.zones.clear()
    assert plan.coverage(cameras, z=request.target_height)[0] == pytest.approx(result["COVERAGE"], abs=0.002)


@pytest.mark.parametrize(("height", "is_hidden"), [(5.5, True), (2.6, False)])
@pytest.mark.parametrize(("algorithm", "given"), [("evaluatecameras", "DEVICES"), ("designcameras", "EXISTING")])
def test_a_camera_too_high_to_see_under_a_lower_ceiling_is_named(algorithm, given, height, is_hidden):
    # The line from (1, 3) to the corridor's end enters it 7/15 of the way: above 2.4 m only from the higher camera.
    home, use = Home(*HOMES[2]), {"use": "circulation"}
    rooms = [(box(0, 0, 8, 6), use | {"ceiling": 6.0}), (box(8, 2, 16, 4), use | {"ceiling": 2.4})]
    cameras = [(Point(1, 3), {"fov": 180.0, "pixels_h": 4000, "height": height})]
    more = {"ITERATIONS": 1} if given == "EXISTING" else {}
    run(algorithm, log := Log(), INPUT=home.layer(rooms), **{given: home.layer(cameras)}, **more, OUTPUT=TEMPORARY)
    assert ("a lower ceiling may hide floor" in log.text) == is_hidden


@pytest.mark.parametrize("tilt", [0.0, 90.0])
def test_a_tilted_fisheye_is_named(tilt):
    cameras = [(Point(4, 3), {"fov": 180.0, "pixels_h": 3000, "tilt": tilt})]
    run("evaluatecameras", log := Log(), INPUT=layer(ROOM), DEVICES=layer(cameras), OUTPUT=TEMPORARY)
    assert ("took fisheyes to look straight down" in log.text) == (tilt != 90)


def test_the_sample_at_the_defaults(tmp_path):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "AREAS", "UNCOVERED", "BILL")}
    result = run(
        "designcameras",
        log := Log(),
        **SAMPLE,
        **files,
        ITERATIONS=5,
        INSTALL_COST=100,
        REPORT=str(tmp_path / "a.html"),
    )
    cameras, bill, areas = (rows(files[name]) for name in ("OUTPUT", "BILL", "AREAS"))
    assert result["COVERAGE"] >= 0.99 and result["DOORS_COVERED"] == result["DOOR_COUNT"] == 1
    assert {one["room"] for one in cameras if one["purpose"] == "door"} == {"Entrance hall"}
    assert not {"Toilets", "Atrium", "Café"} & {one["room"] for one in cameras}
    assert (
        len({one["label"] for one in cameras}) == len(cameras) == result["COUNT"] == sum(one["count"] for one in bill)
    )
    assert sum(one["cost"] + 100 for one in cameras) == sum(one["cost"] for one in bill) == result["COST"]
    assert all(one["storage_gb"] == pytest.approx(one["mbps"] * 324) for one in bill)
    assert {(one["density"], one["detail"]) for one in areas} == {
        (25, "detect"),
        (62.5, "observe"),
        (125, "recognise"),
        (250, "identify"),
    }
    assert sum(one["area"] for one in rows(files["UNCOVERED"])) == pytest.approx(
        1196 * (1 - result["COVERAGE"]), rel=0.01
    )
    assert "prices are examples" in log.text and "Coverage against cost" in (tmp_path / "a.html").read_text("utf-8")
    assert QgsVectorLayer(files["OUTPUT"]).labelsEnabled()
    assert len(QgsVectorLayer(files["AREAS"]).renderer().legendSymbolItems()) == 4


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
def test_a_catalogue_in_a_file(ending, tmp_path):
    models = [("=Dome <i>", "189,90 €", "1920x1080", "105"), ("Zoom", "1.149,00 €", "3840x2160", "35-100")]
    table = layer([(None, dict(zip(("Model", "Price", "Resolution", "FOV"), own))) for own in models], kind="None")
    report = tmp_path / "a.html"
    result = run(
        "designcameras", INPUT=layer(ROOM), CATALOGUE=save(table, tmp_path / f"a.{ending}"), REPORT=str(report)
    )
    assert (result["COST"], result["COST_BOUND"], result["BOUND_SCOPE"], result["OPTIMAL"]) == (
        189.9,
        189.9,
        "anywhere",
        True,
    )
    assert rows(result["OUTPUT"])[0]["model"] == "=Dome <i>"
    assert "<i>" not in report.read_text("utf-8") and "<b>" not in report.read_text("utf-8")


def test_existing_cameras_keep_their_labels_and_stay_off_the_bill():
    rooms = layer([*ROOM, box(8, 0, 16, 6), (box(16, 0, 20, 6), {"name": "Showers"})])
    existing = layer([(Point(0.1, 0.1), CAMERA | {"label": "C0-01"}), (Point(17, 1), CAMERA)])
    result = run(
        "designcameras", log := Log(), INPUT=rooms, EXISTING=existing, TARGET=97, ITERATIONS=30, BILL=TEMPORARY
    )
    assert [(one["label"], one["existing"]) for one in rows(result["OUTPUT"])] == [
        ("C0-01", True),
        ("C0-02", True),
        ("C0-03", False),
    ]
    assert [one["count"] for one in rows(result["BILL"])] == [1] and result["COST"] == 200
    assert "Camera C0-02 is in the private room 'Showers'" in log.text


def test_a_camera_may_take_its_optics_from_its_model():
    named = layer([(Point(1, 1), {"azimuth": 45.0, "tilt": 30.0, "model": "dome 2 mp (example)"})])
    by_model = run("evaluatecameras", INPUT=layer(ROOM), DEVICES=named)
    by_fields = run(
        "evaluatecameras", log := Log(), INPUT=layer(ROOM), DEVICES=layer([(Point(1, 1), CAMERA | {"fov": 105.0})])
    )
    assert by_model["COVERAGE"] == by_fields["COVERAGE"] and (by_model["COST"], by_fields["COST"]) == (200, 0)
    assert "have no price" in log.text


def test_a_stale_field_is_mentioned():
    zoomed = CAMERA | {"fov": 40.0, "fov_v": 68.0, "pixels_h": 2688, "model": "Zoom dome 4 MP (example)"}
    run("evaluatecameras", log := Log(), INPUT=layer(ROOM), DEVICES=layer([(Point(1, 1), zoomed)]))
    assert "after you change a zoom" in log.text


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"tilt": None}, "has no tilt"),
        ({"pixels_h": None}, "has no pixels_h"),
        ({"tilt": 120.0}, "tilt from -90 to 90"),
        ({"fov": 0.0}, "fov of up to 360"),
    ],
)
def test_a_bad_camera_is_named(change, words):
    with pytest.raises(QgsProcessingException, match=f"Feature 1 of DEVICES .*{words}"):
        run("evaluatecameras", INPUT=layer(ROOM), DEVICES=layer([(Point(1, 1), CAMERA | change)]))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"NEEDS": ["shop", "sharp"]}, "one of detect, observe"),
        ({"SCOPE": 2}, "Nothing needs coverage"),
        ({"NEEDS": ["*", "private"]}, "Nothing needs coverage"),
    ],
)
def test_a_bad_need_is_refused(given, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("designcameras", INPUT=layer(ROOM), **given)


def test_what_the_scope_and_the_target_leave_out_is_said():
    rooms = [(box(0, 0, 7, 6), {"category": "corridor"}), (box(7, 0, 8, 1), {"category": "stairs", "name": "Steps"})]
    rooms += [(box(0, 6, 7, 9), {"category": "shop", "name": "Sales"})]
    given = {"DOORS": layer([Point(3, 9)]), "ZONES": layer([(box(3, 3, 4, 4), {"density": 2000, "weight": 1.1})])}
    run("designcameras", log := Log(), INPUT=layer(rooms), **given, TARGET=90, ITERATIONS=20)
    assert "mostly uncovered: Steps on level 0" in log.text and "of 1.0 m² that need 2000 px/m" in log.text
    assert "do not count as public areas: Sales on level 0" in log.text and "by the zones' weights" in log.text
