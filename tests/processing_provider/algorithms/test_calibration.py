"""calibratebeacons on surveys whose true values are known, in the forms that apps save."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from shapely import Point, box
from support.beacon_surveys import as_layers, made_up
from support.known_answers import DATA, needs_data
from support.layers import Log, layer, on_earth, rows, run
from support.plans import anyhow
from support.refusals import refusal

pytestmark = pytest.mark.usefixtures("qgis")

SMALL = made_up(7, beacons=8, points=40, unheard=0.3)
SCANS = [(*xy, own) for xy, own in zip(SMALL.points, SMALL.readings.T.round(1))]


def calibrated(parameters, **more):
    """The results with the profile's content, and the log."""
    result = run("calibratebeacons", log := Log(), **parameters | more)
    return result | json.loads(Path(result["PROFILE"]).read_text("utf-8")), log.text


def long(silent, spelt=str, name=str):
    return [["x", "y", "beacon", "rssi"]] + [
        [x, y, name(beacon), silent if np.isnan(value) else spelt(value)]
        for x, y, own in SCANS
        for beacon, value in enumerate(own)
        if not (np.isnan(value) and silent is None)
    ]


def wide(silent, name=str):
    header = ["x", "y", *map(name, range(len(SMALL.beacons)))]
    return [header] + [[x, y, *(silent if np.isnan(value) else value for value in own)] for x, y, own in SCANS]


def as_csv(table, folder):
    (folder / "survey.csv").write_text("".join(";".join(map(str, row)) + "\n" for row in table), "utf-8")
    return as_layers(SMALL) | {"SURVEY": str(folder / "survey.csv")}


@pytest.fixture(scope="module")
def usual(qgis):
    return calibrated(as_layers(SMALL))[0]


@pytest.mark.parametrize(("seed", "crs"), [(1, "EPSG:4326"), (2, "EPSG:3857"), (3, "EPSG:25832")])
def test_the_true_values_are_found_with_half_the_links_unheard(seed, crs):
    survey = made_up(seed)
    found, log = calibrated(
        as_layers(survey, lambda own: [(on_earth(one, crs), more) for one, more in anyhow(own, seed)], crs)
    )
    assert found["EXPONENT"] == pytest.approx(survey.exponent, abs=0.15)
    assert found["RSSI_1M"] == pytest.approx(survey.rssi_1m, abs=1.5) and found["SIGMA"] == pytest.approx(4, abs=0.4)
    assert {name: found["materials"][name] for name in survey.losses} == pytest.approx(survey.losses, abs=1.5)
    assert "solid" in found["assumed"] and found["materials"]["solid"] == 7 and "fit badly" not in log
    assert "cannot tell these losses, so they lean on their defaults: solid 7.0." in log


@needs_data
@pytest.mark.parametrize(("site", "sigma"), [("flat", 4.1), ("tetam", 4.5), ("uji_lib", 5.1)])
def test_measured_surveys(site, sigma):
    files = {"INPUT": "rooms", "WALLS": "walls", "DEVICES": "beacons", "SURVEY": "survey"}
    paths = {name: DATA / "radio" / site / f"{file}.csv" for name, file in files.items()}
    assert calibrated({name: str(path) for name, path in paths.items() if path.exists()})[0]["SIGMA"] <= sigma + 0.3


@pytest.mark.parametrize(
    "table",
    [
        long(""),
        long(100, lambda value: f"{value} dBm".replace("-", "\N{MINUS SIGN}"), "{:03}".format),
        long(0, lambda value: str(value).replace(".", ",")),
        long(None),
        [[*row, "device" if row[2] == "beacon" else f"tag {row[2]}"] for row in long("")],
        long(-119),
        wide(""),
        wide(100, "RSSI_{} (dBm)".format),
        wide("NA", "b{}".format),
    ],
)
def test_every_form_of_a_survey_gives_the_same_fit(table, usual, tmp_path):
    found, _ = calibrated(as_csv(table, tmp_path))
    assert [found[name] for name in ("RSSI_1M", "EXPONENT", "SIGMA")] == pytest.approx(
        [usual[name] for name in ("RSSI_1M", "EXPONENT", "SIGMA")], abs=0.011
    )


def test_sigma_is_that_of_points_left_out(usual, tmp_path):
    table = wide("")
    table[1][2:] = [value and value + 20 for value in table[1][2:]]
    results = [calibrated(as_csv(own, tmp_path), RESIDUALS="TEMPORARY_OUTPUT")[0] for own in (wide(""), table)]
    before, after = ([one for one in rows(own["RESIDUALS"]) if one["heard"]] for own in results)
    assert np.sqrt(np.mean([one["residual"] ** 2 for one in before])) == pytest.approx(usual["SIGMA"], abs=0.01)
    changes = np.array(
        [(one["rssi"] - old["rssi"], one["predicted"] - old["predicted"]) for old, one in zip(before, after)]
    )
    is_spoilt = changes[:, 0] > 19
    assert is_spoilt.any() and np.abs(changes[is_spoilt, 1]).max() < 0.05 < np.abs(changes[~is_spoilt, 1]).max()


def test_single_scans_of_two_phones_that_lose_packets(tmp_path):
    rng, survey, table = np.random.default_rng(0), made_up(4, 12, 60), [["x", "y", "Phone", "beacon", "rssi"]]
    for phone, offset in (("Loud", 4), ("Quiet", -6)):
        means = rng.normal(survey.signals + offset, 3)
        for scan in rng.normal(means, 3, (4, *means.shape)):
            for beacon, point in np.argwhere((scan > -98) & (rng.random(scan.shape) > 0.25)):
                table.append([*survey.points[point], phone, beacon, round(scan[beacon, point])])
    given = as_csv(table, tmp_path) | {"DEVICES": as_layers(survey)["DEVICES"]}
    found, log = calibrated(given, REPORT=str(tmp_path / "report.html"), POWER=3)
    assert found["RSSI_1M"] == pytest.approx(survey.rssi_1m - 6, abs=1.5) and found["power"] == -4
    assert found["EXPONENT"] == pytest.approx(survey.exponent, abs=0.15) and 3 < found["SIGMA"] < 4.2
    assert "the weakest phone, 'Quiet'" in log and "For fixes from single scans" in log
    page = Path(found["REPORT"]).read_text("utf-8")
    assert "<td>Loud</td>" in page and "Measured against predicted" in page and page.count("<svg") == 2


def test_a_misplaced_and_a_dead_beacon_are_named(tmp_path):
    survey = made_up(5, points=80)
    survey.beacons[3] = (survey.beacons[3] + (9, 0)) % (40, 20)
    survey.readings[11] = np.nan
    table = [["x", "y", *range(20)], *np.c_[survey.points, survey.readings.T].tolist()]
    given = as_layers(survey) | {"SURVEY": as_csv(table, tmp_path)["SURVEY"]}
    assert "Warning: The beacons with these ids fit badly: 3, 11." in calibrated(given)[1]


def test_the_slab_and_a_material_of_ones_own_are_fitted_with_heights_from_fields():
    rng = np.random.default_rng(0)
    beacons, points = (
        np.c_[rng.uniform(0.2, 11.8, (count, 2)), rng.uniform(0.5, 2.8, count), np.arange(count) % 2]
        for count in (8, 60)
    )
    readings = []
    for x, y, z, level in points:
        distances = np.linalg.norm(beacons[:, :3] + np.outer(beacons[:, 3] - level, (0, 0, 3)) - (x, y, z), axis=1)
        losses = 11 * (beacons[:, 3] != level) + 2 * ((beacons[:, 0] < 6) != (x < 6))
        signals = -62 - 24 * np.log10(distances.clip(1)) - losses + rng.normal(0, 0.5, len(beacons))
        readings += [
            (Point(x, y), {"level": int(level), "z": float(z), "beacon": f"aa-0{index}", "rssi": float(one)})
            for index, one in enumerate(signals)
        ]
    found, _ = calibrated(
        {
            "INPUT": layer([(box(0, 0, 12, 12), {"level": level}) for level in (0, 1)]),
            "WALLS": layer([("LINESTRING (6 0, 6 12)", {"material": "Straw bale"})], kind="LineString"),
            "DEVICES": layer(
                [
                    (Point(x, y), {"level": int(level), "height": float(z), "id": index, "name": f"AA:0{index}"})
                    for index, (x, y, z, level) in enumerate(beacons)
                ]
            ),
            "SURVEY": layer(readings),
        }
    )
    assert (found["materials"]["slab"], found["materials"]["straw bale"], found["RSSI_1M"]) == pytest.approx(
        (11, 2, -62), abs=0.3
    )
    assert found["SIGMA"] < 0.6


def test_what_is_left_out_is_said(tmp_path):
    table = [*long(""), [1, 1, "stranger", -60], [90, 1, 1, -60]]
    given = as_csv(table, tmp_path) | {
        "DEVICES": as_layers(replace(SMALL, beacons=np.r_[SMALL.beacons, [[2, 2]]]))["DEVICES"]
    }
    log = calibrated(given)[1]
    assert all(
        words in log for words in ("not in DEVICES (stranger)", "outside the floor (feature 322)", "never names (8)")
    )


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (long("", lambda value: -value), "give dBm below 0"),
        (long("weak"), "has 'weak' as its rssi"),
        (long("", name="tag {}".format), "names no beacon of DEVICES"),
        (wide("", "tag {}".format), "nor a column named after a beacon"),
        (wide("", lambda beacon: f"b{beacon // 2}"), "two columns named b0"),
        (wide("")[:3], "fewer than 3 points"),
        (long("")[:1], "SURVEY has no features"),
        ([row[2:] for row in long("")], "no columns named x and y"),
        ([long("")[0], [500, 500, 1, -60]], "no reading of a beacon"),
    ],
)
def test_a_faulty_survey_is_refused(table, words, tmp_path):
    assert words in refusal("calibratebeacons", **as_csv(table, tmp_path))


def test_faulty_beacons_and_levels_are_refused():
    given = as_layers(SMALL)
    twins = layer([(Point(1, 1), {"id": "1"}), (Point(2, 2), {"id": "01"})])
    assert "several beacons with one id" in refusal("calibratebeacons", **given | {"DEVICES": twins})
    assert "DEVICES has no ids" in refusal("calibratebeacons", **given | {"DEVICES": layer([Point(1, 1)])})
    storeys = layer([(box(0, 0, 40, 20), {"level": level}) for level in (0, 1)])
    assert "one point on one level" in refusal("calibratebeacons", **given | {"INPUT": storeys})
