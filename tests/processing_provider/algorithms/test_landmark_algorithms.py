import pytest
from qgis.core import QgsVectorLayer
from shapely import LineString, Point
from support.layers import SAMPLE, UTM, Log, command_line, layer, on_earth, rows, run
from support.plans import L_SHAPE
from support.refusals import refusal

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"


def test_the_sample_through_qgis_process(tmp_path):
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "SEGMENTS", "POSE_RESULTS", "UNCOVERED", "CURVE")}
    given = {"LENGTH": 0.3, "CLEARANCE": 0.5, "POSE_COUNT": 1000}
    done, result = command_line(
        "placelandmarks", **SAMPLE, **given, TIME_LIMIT=8, REPORT=tmp_path / "r.html", **outputs
    )
    assert result, done.stderr
    landmarks, segments, poses, uncovered = (rows(outputs[name]) for name in list(outputs)[:4])
    assert result["LOWER_BOUND"] <= result["COUNT"] == len(landmarks) == len(segments)
    assert all(one["geometry"].length == pytest.approx(0.3, abs=1e-6) for one in segments)
    assert {(one["kind"], one["level"]) for one in landmarks} == {("landmark", level) for level in range(3)}
    assert result["COVERAGE"] == pytest.approx(1 - len(uncovered) / len(poses))
    assert result["COVERABLE"] == pytest.approx(sum(pose["coverable"] for pose in poses) / len(poses))
    curve = [
        (row["count"], row["coverage"], row["bound"]) for row in QgsVectorLayer(str(outputs["CURVE"])).getFeatures()
    ]
    assert [row[0] for row in curve] == list(range(len(landmarks) + 1))
    assert all(one[1] <= other[1] <= other[2] for one, other in zip(curve, curve[1:]))
    assert "At most" in (tmp_path / "r.html").read_text(encoding="utf-8")

    log, files = Log(), {"DEVICES": str(outputs["OUTPUT"]), "POSES": str(outputs["POSE_RESULTS"])}
    assert run("evaluatelandmarks", log, **SAMPLE, **files)["COVERAGE"] == pytest.approx(result["COVERAGE"])
    assert "Warning" not in log.text


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857"])
def test_headings_and_lengths_are_true_in_any_crs(crs):
    poses = layer([(on_earth(Point(8, 1), crs), {"heading": "90"})], crs)
    result = run(
        "placelandmarks",
        INPUT=layer([on_earth(L_SHAPE, crs)], crs),
        POSES=poses,
        FOV=20,
        LENGTH=0.5,
        SEGMENTS=TEMPORARY,
    )
    [segment] = rows(result["SEGMENTS"], UTM)
    assert segment["geometry"].hausdorff_distance(on_earth(LineString([(12, 0.75), (12, 1.25)]), UTM)) < 1e-3
    assert (segment["azimuth"], result["OPTIMAL"], result["BOUND_SCOPE"]) == (
        pytest.approx(270, abs=0.01),
        True,
        "anywhere",
    )


@pytest.mark.parametrize(
    ("name", "value"), [("FOV", 180), ("LENGTH", -1), ("MAX_INCIDENCE", 91), ("POSE_COUNT", 0), ("SHAPE", 2)]
)
def test_a_bad_value_names_its_parameter(name, value):
    assert name in refusal("placelandmarks", **{name: value})
