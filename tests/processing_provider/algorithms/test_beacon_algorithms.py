import re

import pytest
from oracles.beacon_layouts import positions, reference_is_covered, reference_plan, references, shares_on_fresh_points
from oracles.radio import least_spacing
from shapely import LineString, Point, box
from support.known_answers import needs_data
from support.layers import SAMPLE, UTM, Log, command_line, layer, on_earth, rows, run
from support.refusals import refusal

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"


def test_the_sample_with_max_hdop_through_qgis_process(tmp_path):
    output, cells = tmp_path / "beacons.gpkg", tmp_path / "cells.gpkg"
    done, result = command_line("placebeacons", **SAMPLE, MAX_HDOP=3, TIME_LIMIT=10, OUTPUT=output, CELLS=cells)
    assert result, done.stderr
    hears, located = shares_on_fresh_points(SAMPLE, output, 3000)
    assert hears >= 0.99 and located >= 0.95
    assert result["COVERAGE"] == pytest.approx(located, abs=0.01)
    assert 3 <= result["LOWER_BOUND"] <= result["COUNT"] == len(rows(output))
    assert {(row["kind"], row["geometry"].z - 3 * row["level"], row["height"]) for row in rows(output)} == {
        ("beacon", 2.5, 2.5)
    }
    assert sum(cell["geometry"].area for cell in rows(cells)) == pytest.approx(2989, abs=1)
    again = run("evaluatebeacons", **SAMPLE, DEVICES=str(output), MAX_HDOP=3)
    assert again["COVERAGE"] == pytest.approx(result["COVERAGE"], abs=0.002)


@needs_data
def test_a_reference_building_with_progress_and_a_falling_count():
    reference, log, bar = references()[2], Log(), []
    log.progressChanged.connect(bar.append)
    result = run("placebeacons", log, **reference_plan(3), ITERATIONS=3000, TIME_LIMIT=30)
    assert reference_is_covered(reference, result["OUTPUT"])
    assert 0.75 * result["COUNT"] <= result["LOWER_BOUND"] <= reference["best_known"]
    assert result["COUNT"] <= 0.8 * reference["lns_r"]
    counts = [int(count) for count in re.findall(r"s: (\d+) beacons", log.text)]
    assert counts == sorted(counts, reverse=True) and counts[0] > counts[-1] == result["COUNT"]
    assert bar == sorted(bar) and len(set(bar)) > 2


@pytest.mark.parametrize("model", [0, 1])
def test_longitude_and_latitude_keep_metres(model):
    rooms = layer([on_earth(box(0, 0, 6.5, 5.5), "EPSG:4326")], "EPSG:4326")
    result = run("placebeacons", INPUT=rooms, MODEL=model, SPACING=4, TIME_LIMIT=5)
    assert (result["COUNT"], result["COVERAGE"], result["OPTIMAL"]) == (3, 1, True)
    assert least_spacing(positions(result["OUTPUT"], UTM)) >= 3.99
    assert run("evaluatebeacons", INPUT=rooms, MODEL=model, DEVICES=result["OUTPUT"])["COVERAGE"] == 1


@pytest.mark.parametrize("materials", [["Straw", 10, 3], "straw,10", [["straw", "10"]]])
def test_evaluation_takes_the_table_and_a_beacons_own_fields(materials):
    result = run(
        "evaluatebeacons",
        INPUT=layer([box(0, 0, 30, 1)]),
        WALLS=layer([(LineString([(5, 0), (5, 1)]), {"material": "STRAW"})]),
        DEVICES=layer([(Point(0.5, 0.5), {"height": 1.2, "rssi_1m": "-55"})]),
        MATERIALS=materials,
        K=1,
        CELLS=TEMPORARY,
        UNCOVERED=TEMPORARY,
    )
    cells = {int(cell["geometry"].centroid.x): cell for cell in rows(result["CELLS"])}
    assert [(cells[x]["beacons"], cells[x]["rssi"]) for x in (0, 4, 8, 11)] == [
        (1, -55),
        (1, -67.04),
        (1, -83.06),
        (0, None),
    ]
    assert result["COVERAGE"] == pytest.approx(10.5 / 30, abs=0.002)
    assert sum(gap["area"] for gap in rows(result["UNCOVERED"])) == pytest.approx(19.5, abs=0.1)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("RSSI_1M", 59), ("RSSI_MIN", 85), ("RSSI_MIN", -50), ("SPACING", -1), ("CELL_SIZE", 0), ("CELL_SIZE", 1e-300),
        ("MAX_HDOP", 0), ("MAX_HDOP", 0.01), ("MODEL", 2), ("METHOD", 8), ("EXPONENT", 0), ("MATERIALS", "glass,thick"),
    ],
)  # fmt: skip
def test_a_bad_value_names_its_parameter(name, value):
    assert name in refusal("placebeacons", **{name: value})


def test_bad_devices_are_named():
    assert "DEVICES is not set" in refusal("evaluatebeacons")
    assert "Feature 1 of DEVICES" in refusal("evaluatebeacons", DEVICES=layer([(Point(1, 1), {"height": -2})]))
    assert "rssi_1m" in refusal("evaluatebeacons", DEVICES=layer([(Point(1, 1), {"rssi_1m": 59})]))
    assert "DEVICES has no points" in refusal("evaluatebeacons", DEVICES=layer([box(1, 1, 2, 2)]))


def test_a_budget_that_misses_its_target_has_plain_numbers_and_a_bound():
    rooms = layer([box(x, 0, x + 10, 10) for x in range(0, 40, 10)])
    result = run("placebeacons", INPUT=rooms, BUDGET=3, TARGET=95, TIME_LIMIT=3)
    assert (type(result["COVERAGE_BOUND"]), result["OPTIMAL"]) == (float, False)
    assert 0.55 < result["COVERAGE"] <= result["COVERAGE_BOUND"] < 0.95
