"""On random plans, cells tile and placing agrees with evaluating. RANDOM_CASES=3000 tries more."""

import os

import numpy as np
import pytest
import shapely
from oracles import sight
from support.layers import Log, rows, run
from support.random_jobs import FORMATS, camera_options, partition_options, pick, random_plan

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"
QUICK = {"TIME_LIMIT": 0.3}


def own_crs(plan, log):
    """The CRS to read OUTPUT in, if its format could not record the plan's."""
    return plan.home.crs if "OUTPUT is written in longitude and latitude" in log.text else None


def check_cells(rng, plan, output):
    options, log = partition_options(rng), Log()
    # The test reads the cells as QGIS opens them, which it cannot do with a spreadsheet.
    output = TEMPORARY if output.endswith((".xlsx", ".ods", ".fgb")) else output
    result = run("partition", log, **plan.layers, **options, **QUICK, OUTPUT=output, SEEDS=TEMPORARY)
    cells = [plan.home.back(row["geometry"]) for row in rows(result["OUTPUT"], own_crs(plan, log))]
    seeds = [plan.home.back(row["geometry"]) for row in rows(result["SEEDS"])]
    floor = shapely.union_all(plan.rooms)
    points = sight.random_points(floor.buffer(-0.01), 2000)
    held = sum(shapely.contains_xy(cell, *points.T).astype(int) for cell in cells)
    assert held.max() == 1 and (held.min() == 1 or options["BUDGET"])
    assert result["COVERAGE"] == pytest.approx(sum(cell.area for cell in cells) / floor.area, abs=0.01)
    assert result["COVERAGE"] == 1 or (options["BUDGET"] or 0) >= len(cells)
    for cell, seed in zip(cells, seeds):
        assert floor.buffer(0.01).contains(cell) and cell.distance(seed) < 1e-3
        assert shapely.hausdorff_distance(cell, seed) <= (options["RANGE"] or np.inf) * 1.005
        assert not options["CONVEX"] or sight.dent(cell) < 0.011
        if options["VISIBILITY"] and not (inner := cell.buffer(-0.02)).is_empty:
            assert sight.in_sight(seed.coords[0], shapely.get_coordinates(inner), sight.segments(cell)).all()
    assert "plainer way" not in log.text


def check_cameras(rng, plan, output):
    shared, own = camera_options(rng)
    wanted = plan.rooms[: pick(rng, 1, 3, 3)]
    if len(wanted) < len(plan.rooms):
        shared["ZONES"] = plan.home.layer([(room, {"weight": int(room in wanted)}) for room in plan.rooms])
    if rng.random() < 0.1:
        wanted = [wanted[0].point_on_surface().buffer(pick(rng, 0.01, 0.06, 0.4), quad_segs=1)]
        zones = [(shapely.union_all(plan.rooms).envelope.buffer(1), {"weight": 0}), (wanted[0], {"weight": 2})]
        shared["ZONES"] = plan.home.layer(zones)
    log, given = Log(), {**plan.layers, **shared}
    placed = run("placedevices", log, **given, **own, **QUICK, OUTPUT=output, UNCOVERED=TEMPORARY)
    again = run("evaluatedevices", **given, DEVICES=placed["OUTPUT"], AREAS=TEMPORARY)
    assert placed["COVERAGE"] == pytest.approx(again["COVERAGE"], abs=1e-8)
    assert "last check" not in log.text and "loses" not in log.text
    if not output.endswith((TEMPORARY, ".gpkg", ".shp", ".geojson")):
        return
    devices = rows(placed["OUTPUT"], own_crs(plan, log))
    eyes = [plan.home.back(device["geometry"]) for device in devices]
    if not shared["DOORS_OPEN"]:
        needy = shapely.union_all([room for room in plan.rooms if room.contains(wanted[0]) or room in wanted])
        assert all(needy.distance(eye) < 0.01 for eye in eyes)
    if own["VISIBILITY"]:
        gaps = shapely.union_all([plan.home.back(row["geometry"]).buffer(0.05) for row in rows(placed["UNCOVERED"])])
        claimed = shapely.union_all(shapely.buffer(wanted, -0.05)) - gaps
        if claimed.area > 1:
            points = sight.random_points(claimed, 300)
            assert (times_seen(plan, devices, eyes, points, shared["DOORS_OPEN"]) >= shared["K"]).mean() > 0.98


def times_seen(plan, devices, eyes, points, doors_open):
    """An eye within a centimetre of a wall is tried on each side of it, as the plan's own walls are not snapped."""
    walls, counts = sight.segments(*(plan.open_walls if doors_open else plan.rooms)), np.zeros(len(points), int)
    steps = 0.006 * np.array([(np.cos(turn), np.sin(turn)) for turn in np.arange(8) * np.pi / 4])
    for device, eye in zip(devices, eyes):
        azimuth = None if device["azimuth"] is None else plan.home.true_azimuth(device["geometry"], device["azimuth"])
        reach, fov = device["range"] and 1.005 * device["range"], min(device["fov"] + 1, 360)
        counts += np.any([sight.covers(eye.coords[0] + step, points, walls, reach, fov, azimuth) for step in steps], 0)
    return counts


def check_beacons(rng, plan, output):
    shared = {**plan.layers, "MODEL": pick(rng, 0, 0, 1), "K": pick(rng, 1, 3), "MAX_HDOP": pick(rng, None, None, 3)}
    shared["RSSI_MIN"] = pick(rng, -75, -85)
    own = {"MOUNT": pick(rng, 0, 1), "BUDGET": pick(rng, None, None, 3)}
    placed = run("placebeacons", **shared, **own, **QUICK, OUTPUT=output)
    assert placed["COVERAGE"] == run("evaluatebeacons", **shared, DEVICES=placed["OUTPUT"])["COVERAGE"]


def check_landmarks(rng, plan, output):
    shared = {**plan.layers, "DOORS_OPEN": pick(rng, True, False), "LENGTH": pick(rng, 0, 0.3), "K": pick(rng, 1, 1, 2)}
    own, log = {"POSE_COUNT": 60, "CLEARANCE": 0.4, "BUDGET": pick(rng, None, None, 3)}, Log()
    placed = run("placelandmarks", log, **shared, **own, **QUICK, OUTPUT=output, POSE_RESULTS=TEMPORARY)
    again = run("evaluatelandmarks", **shared, DEVICES=placed["OUTPUT"], POSES=placed["POSE_RESULTS"])
    assert placed["COVERAGE"] == again["COVERAGE"] and "last check" not in log.text


CHECKS = [*[check_cameras] * 5, *[check_cells] * 3, check_beacons, check_landmarks]
ONCE_FAILED = (85, 229, 261, 349, 716, 1334, 2441, 2578)


@pytest.mark.parametrize("seed", sorted({*range(int(os.environ.get("RANDOM_CASES", 60))), *ONCE_FAILED}))
def test_what_is_claimed_is_what_was_written(seed, tmp_path):
    rng = np.random.default_rng(seed)
    plan, ending = random_plan(rng), pick(rng, *FORMATS)
    CHECKS[seed % len(CHECKS)](rng, plan, str(tmp_path / f"out.{ending}") if ending else TEMPORARY)
