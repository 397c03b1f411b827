"""designbeacons, and what evaluatebeacons and placebeacons share with it."""

import json
import uuid
from pathlib import Path

import pytest
from qgis.core import QgsRenderContext
from shapely import Point, affinity, box
from support.layers import UTM, Log, layer, on_earth, rows, run
from support.plans import anyhow
from support.refusals import refusal

from indoor_planner.processing_provider.presentation.styles import apply_style

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"
IDS = ("label", "uuid", "major", "minor")
OWN_UUID = "f7826da6-4fa2-4e98-8024-bc5b71e0893e"
ROOMS = [
    (shape, {"level": level, "category": category, "name": category})
    for level in (0, 1)
    for shape, category in ((box(0, 0, 14, 3), "corridor"), (box(0, 3, 8, 7), "office"), (box(8, 3, 14, 7), "toilet"))
]


def plan_in(crs, seed):
    return layer([(on_earth(shape, crs), values) for shape, values in anyhow(ROOMS, seed)], crs)


@pytest.fixture
def profile(tmp_path):
    def written(**values):
        usual = {"version": 1, "rssi_1m": -65, "exponent": 3, "sigma": 4, "power": -4, "materials": {"drywall": 5}}
        (tmp_path / "profile.json").write_text(json.dumps(usual | values), "utf-16")
        return str(tmp_path / "profile.json")

    return written


def test_a_design_with_all_outputs_is_confirmed_by_evaluation_and_extended(tmp_path):
    plan, report = {"INPUT": plan_in("EPSG:4326", 3), "ITERATIONS": 20}, tmp_path / "report.html"
    outputs = dict.fromkeys(("CELLS", "BILL", "POSITIONS"), TEMPORARY) | {"OUTPUT": str(tmp_path / "a.geojson")}
    first = run("designbeacons", **plan, **outputs, ACCURACY=4, COST=20, INSTALL_COST=5.5, REPORT=str(report))
    beacons, count = rows(first["OUTPUT"]), first["COUNT"]
    assert first["ACCURATE"] and first["ERROR_MEDIAN"] < first["ERROR_P90"] <= first["WORST_P90"] <= 4
    assert "toilet" not in {one["room"] for one in beacons} and first["COVERAGE"] >= 0.99
    assert len({one["label"] for one in beacons}) == len({one["minor"] for one in beacons}) == count
    assert {(one["level"], one["major"]) for one in beacons} == {(0, 1), (1, 2)}
    assert len({uuid.UUID(one["uuid"]) for one in beacons}) == 1
    assert first["COST"] == sum(one["cost"] for one in rows(first["BILL"])) == 25.5 * count
    for listed, beacon in zip(rows(first["POSITIONS"]), beacons):
        assert [listed[name] for name in (*IDS, "level", "height")] == [
            beacon[name] for name in (*IDS, "level", "height")
        ]
        assert (listed["longitude"], listed["latitude"]) == pytest.approx(beacon["geometry"].coords[0][:2], abs=1e-7)
    cells = rows(first["CELLS"], UTM)
    assert sum(one["geometry"].area for one in cells if one["in_scope"]) == pytest.approx(84, abs=0.2)
    assert all((one["error"] is not None) == one["in_scope"] for one in cells)
    page = report.read_text("utf-8")
    assert all(text in page for text in ("0.9 to 1.7 times", "against the number of beacons", beacons[0]["uuid"]))
    assert page.count("<svg") == 3

    again = run("evaluatebeacons", INPUT=plan["INPUT"], DEVICES=first["OUTPUT"], SIGMA=5)
    assert all(again[name] == first[name] for name in ("COVERAGE", "ERROR_MEDIAN", "ERROR_P90", "LEVEL_RIGHT"))

    more = {"EXISTING": first["OUTPUT"], "LEVELS": "0", "SCOPE": 1, "MOUNT": 1, "SPACING": 1, "ACCURACY": 3}
    second = run("designbeacons", **plan, **more)
    old, new = ([one for one in rows(second["OUTPUT"]) if one["existing"] == is_old] for is_old in (True, False))
    assert [[one[name] for name in IDS] for one in old] == [
        [one[name] for name in IDS] for one in beacons if not one["level"]
    ]
    assert len(new) == second["COUNT"] > 0 and second["ERROR_P90"] <= 3
    assert all(one["minor"] > count and (one["uuid"], one["major"]) == (old[0]["uuid"], 1) for one in new)


def test_options_combine_in_feet_and_a_miss_is_said(profile):
    crs, log = "EPSG:2263", Log()
    rooms, zone, barred, spot = anyhow([box(0, 0, 40, 25), box(0, 0, 20, 25), box(0, 0, 8, 25), Point(30, 12)], 2)

    def far_off(shape, **values):
        return layer([(affinity.translate(shape, 1e6, 2e5), values)], crs)

    given = {"INPUT": far_off(rooms), "ZONES": far_off(zone), "SCOPE": 2, "PROFILE": profile(), "POWER": 1}
    existing = far_off(spot, label="Door", major=7, minor=40)
    result = run(
        "designbeacons",
        log,
        **given,
        FORBIDDEN=far_off(barred),
        EXISTING=existing,
        UUID=OWN_UUID.upper(),
        ACCURACY=0.5,
        ITERATIONS=10,
        POSITIONS=TEMPORARY,
    )
    kept, *new = rows(result["OUTPUT"])
    assert [kept[name] for name in IDS] == ["Door", OWN_UUID, 7, 40]
    assert [(one["major"], one["minor"]) for one in new] == [(7, 41 + index) for index in range(len(new))]
    assert not any(one["geometry"].intersects(rows(far_off(barred))[0]["geometry"]) for one in new)
    assert not (result["ACCURATE"] or result["OPTIMAL"]) and "Warning: ACCURACY was not reached" in log.text
    assert rows(result["POSITIONS"])[0]["longitude"] == pytest.approx(-73.94, abs=0.02)
    assert run("evaluatebeacons", **given, DEVICES=result["OUTPUT"])["ERROR_P90"] == result["ERROR_P90"]


@pytest.mark.parametrize(
    ("given", "rssi"),
    [
        ({}, -100),
        ({"MATERIALS": ["drywall", 3, 2.5, "glass", 3, 10], "RSSI_1M": -59}, -100),
        ({"MATERIALS": "drywall,1", "EXPONENT": 2.5}, -91),
        ({"POWER": 2}, -96),
        ({"POWER": 5, "PROFILE": None}, -94),
    ],
)
def test_a_profile_and_a_power_set_the_signal(profile, given, rssi):
    rooms, beacon = layer([box(0, 0, 5, 1), box(5, 0, 11, 1)]), layer([(Point(0.5, 0.5), {"height": 1.2})])
    parameters = {"INPUT": rooms, "DEVICES": beacon, "RSSI_MIN": -104, "CELLS": TEMPORARY, "PROFILE": profile()}
    assert rows(run("evaluatebeacons", **parameters | given)["CELLS"])[-1]["rssi"] == pytest.approx(rssi)


def test_placing_and_evaluating_agree_under_a_profile(profile):
    given = {"INPUT": layer([box(0, 0, 14, 6)]), "PROFILE": profile(), "K": 1}
    placed = run("placebeacons", **given, BUDGET=1, TIME_LIMIT=0.5)
    assert placed["COVERAGE"] == run("evaluatebeacons", **given, DEVICES=placed["OUTPUT"])["COVERAGE"] < 0.7


def test_a_margin_shortens_the_reach_and_floor_out_of_scope_is_grey():
    given = {"INPUT": layer([box(0, 0, 40, 1)]), "DEVICES": layer([(Point(0.5, 0.5), {"height": 1.2})]), "K": 1}
    result = run(
        "evaluatebeacons", **given, MARGIN=6, ZONES=layer([(box(30, 0, 40, 1), {"weight": 0})]), CELLS=TEMPORARY
    )
    assert result["COVERAGE"] == pytest.approx(10.5 / 30, abs=0.002) and result["ERROR_P90"] is None
    cells, context = result["CELLS"], QgsRenderContext()
    at = {int(one["geometry"].centroid.x): (one["beacons"], one["rssi"]) for one in rows(cells)}
    assert (at[9], at[15]) == ((1, -78.08), (0, -82.52))
    apply_style(cells, "CELLS")
    (renderer := cells.renderer()).startRender(context, cells.fields())
    colours = {}
    for cell in cells.getFeatures():
        context.expressionContext().setFeature(cell)
        symbols = renderer.symbolsForFeature(cell, context)
        colours[int(cell.geometry().boundingBox().center().x())] = [symbol.color().name() for symbol in symbols]
    renderer.stopRender(context)
    assert (colours[25], colours[35]) == (["#c92a2a"], ["#ced4da"])


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"version": 2}, "the version 2"),
        ({"sigma": "4,5"}, "as its 'sigma'"),
        ({"rssi_1m": None}, "null as its 'rssi_1m'"),
        ({"materials": {"brick": -1}}, "as its 'brick'"),
        ({"materials": []}, "no 'materials'"),
        ({"SIGMA": 3}, "'sigma' twice"),
        ({"power": None}, "at which power"),
    ],
)
def test_a_faulty_profile_is_refused(profile, values, words):
    assert words in refusal("designbeacons", PROFILE=profile(**values), POWER=2)


def test_bad_input_is_named(profile):
    point = layer([Point(1, 1)])
    assert "UUID cannot be 'abc'" in refusal("designbeacons", UUID="abc")
    assert "as its minor" in refusal("designbeacons", EXISTING=layer([(Point(1, 1), {"minor": 70_000})]))
    assert "No floor is in scope" in refusal("designbeacons", SCOPE=2)
    assert "MARGIN" in refusal("designbeacons", POWER=7)
    assert "both set the signal" in refusal("placebeacons", POWER=2, RSSI_1M=-70)
    assert "multi-wall" in refusal("placebeacons", PROFILE=profile(), MODEL=1)
    assert "multi-wall" in refusal("evaluatebeacons", DEVICES=point, SIGMA=5, MODEL=1)
    assert "cannot be opened" in refusal("placebeacons", PROFILE=profile() + "x")
    Path(path := profile()).write_text("{\n,")
    assert "JSON at line 2" in refusal("placebeacons", PROFILE=path)


def test_the_report_lists_the_values_of_the_profile_and_existing_beacons_that_pass_get_no_more(profile, tmp_path):
    grid = [(Point(x, y), {"level": 0}) for x in (1, 5, 9, 13) for y in (0.5, 2.5)]
    plan, report = {"INPUT": layer(ROOMS[:3]), "PROFILE": profile(), "SIGMA": 5}, tmp_path / "report.html"
    reached = run("evaluatebeacons", **plan | {"SIGMA": 4}, DEVICES=layer(grid))["WORST_P90"]
    result = run(
        "designbeacons", log := Log(), **plan, EXISTING=layer(grid), ACCURACY=reached + 0.01, REPORT=str(report)
    )
    assert (result["COUNT"], result["ACCURATE"], result["WORST_P90"]) == (0, True, reached)
    assert "Used the 4 in PROFILE, since SIGMA is at its default of 5" in log.text and "which is met" in log.text
    assert "<td>Signal at 1 m (dBm)</td><td>-65</td>" in report.read_text("utf-8")
