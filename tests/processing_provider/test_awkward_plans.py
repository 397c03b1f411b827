"""Properties that hold on any plan. AWKWARD_SEEDS=200 tries more of them."""

import os

import numpy as np
import pytest
import shapely
from oracles import radio, sight
from shapely import Point, box
from support.awkward_plans import awkward_room, far_away
from support.layers import layer, rows, run

pytestmark = pytest.mark.usefixtures("qgis")
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture(params=range(int(os.environ.get("AWKWARD_SEEDS", 5))))
def seed(request):
    return request.param


@pytest.fixture
def rng(seed):
    return np.random.default_rng([seed, 1])


@pytest.fixture
def angle(rng):
    return float(rng.choice([0, 90, rng.uniform(0, 360), rng.uniform(0, 360)]))


def valid(room):
    """Turning may leave rings that touched a hair across each other."""
    return shapely.make_valid(room, method="structure")


def exact(*shapes):
    """A layer with every digit of the coordinates."""
    pairs = [one if isinstance(one, tuple) else (one, {}) for one in shapes]
    return layer([(shapely.to_wkt(shape, -1), values) for shape, values in pairs], kind=pairs[0][0].geom_type)


def test_cameras_stand_where_they_may_and_cover_what_is_claimed(seed, rng, angle):
    room, barred = (far_away(shape, angle) for shape in (awkward_room(seed), box(2, 2, 6, 8)))
    reach, fov = rng.choice([6, 30]), rng.choice([360, 360, 100])
    given = {"RANGE": float(reach), "FOV": float(fov), "MOUNT": int(rng.integers(3)), "K": int(rng.choice([1, 1, 2]))}
    given |= {"METHOD": int(rng.random() < 0.25), "BUDGET": 3 if rng.random() < 0.25 else None}
    result = run("placedevices", INPUT=exact(room), FORBIDDEN=exact(barred), **given, TIME_LIMIT=1, UNCOVERED=TEMPORARY)
    devices, room = rows(result["OUTPUT"]), valid(room)
    places, walls = [Point(one["geometry"].coords[0][:2]) for one in devices], sight.segments(room)
    assert shapely.contains(room, places).all() and not shapely.intersects(barred, places).any()
    if given["MOUNT"]:
        assert shapely.distance(room.boundary, places).max() < 0.01
    points = sight.random_points(room, 3000)
    counts = sum(
        sight.covers(np.array(place.coords[0]), points, walls, reach, fov, one["azimuth"]).astype(int)
        for place, one in zip(places, devices)
    )
    gaps = shapely.union_all([one["geometry"] for one in rows(result["UNCOVERED"])])
    assert shapely.dwithin(gaps, shapely.points(points[counts < given["K"]]), 1e-4).all()
    assert result["COVERAGE"] == pytest.approx(1 - gaps.area / room.area, abs=1e-5)
    assert result["COVERAGE"] == pytest.approx((counts >= given["K"]).mean(), abs=0.035)


def test_no_answer_beats_a_bound_and_a_proven_optimum_survives_turning(seed, angle):
    room, others = awkward_room(seed), ("MOUNT", "METHOD")
    results = [
        run("placedevices", INPUT=exact(shape), **given)
        for shape, given in [
            (room, {}),
            (far_away(room, angle), {}),
            *((room, {name: 1, "TIME_LIMIT": 2}) for name in others),
        ]
    ]
    assert results[0]["COVERAGE"] == results[1]["COVERAGE"] == 1
    fewest = min(one["COUNT"] for one in results if one["COVERAGE"] == 1)
    for one in results[:2]:
        assert one["BOUND_SCOPE"] == "anywhere" and one["LOWER_BOUND"] <= fewest
        assert not one["OPTIMAL"] or one["COUNT"] == fewest


def test_landmarks_are_on_walls_are_seen_and_keep_their_optimum(seed, rng, angle):
    room = awkward_room(seed)
    poses = list(zip(shapely.points(sight.random_points(room, 60, seed)), rng.uniform(0, 360, 60).tolist()))

    def placed(move, turn):
        given = exact(*((move(point), {"heading": heading - turn}) for point, heading in poses))
        outputs = dict.fromkeys(("SEGMENTS", "POSE_RESULTS"), TEMPORARY)
        return run("placelandmarks", INPUT=exact(move(room)), POSES=given, LENGTH=0.2, TIME_LIMIT=5, **outputs)

    here, there = placed(lambda shape: shape, 0), placed(lambda shape: far_away(shape, angle), angle)
    assert here["COVERAGE"] == there["COVERAGE"]
    assert max(here["LOWER_BOUND"], there["LOWER_BOUND"]) <= min(here["COUNT"], there["COUNT"])
    floor, ends = valid(far_away(room, angle)), [one["geometry"].coords[:] for one in rows(there["SEGMENTS"])]
    assert floor.boundary.buffer(1e-4).covers(shapely.MultiLineString(ends))
    for pose in rows(there["POSE_RESULTS"]):
        at = np.array(pose["geometry"].coords[0])
        assert sight.reads(at, pose["heading"], np.array(ends), sight.segments(floor), 10, 90).any() == pose["covered"]


def test_beacons_keep_their_distance_and_are_heard_as_claimed(seed, rng, angle):
    room = far_away(awkward_room(seed), angle)
    result = run("placebeacons", INPUT=exact(room), MOUNT=int(rng.integers(2)), TIME_LIMIT=1)
    beacons, room = [(0, *one["geometry"].coords[0][:2]) for one in rows(result["OUTPUT"])], valid(room)
    assert shapely.contains_xy(room, [one[1:] for one in beacons]).all() and radio.least_spacing(beacons) >= 3 - 1e-6
    heard = radio.heard({0: radio.WallLosses([room], [], [], [])}, beacons, 0, sight.random_points(room, 2000))
    assert result["COVERAGE"] == pytest.approx((heard.sum(axis=0) >= 3).mean(), abs=0.01)
    assert result["LOWER_BOUND"] <= result["COUNT"]


def test_cells_tile_routes_keep_to_the_floor_and_the_export_is_valid(seed, angle, tmp_path):
    room = far_away(awkward_room(seed), angle)
    plan, floor = {"INPUT": exact(room)}, valid(room)
    result = run("partition", **plan, TIME_LIMIT=1)
    cells = [one["geometry"] for one in rows(result["OUTPUT"])]
    assert (shapely.union_all(cells) ^ floor).area < 1e-5 and shapely.area(cells).sum() == pytest.approx(floor.area)
    assert max(map(sight.dent, cells)) <= 0.0101 and result["LOWER_BOUND"] <= len(cells)
    assert shapely.area(cells).min() > 1e-7
    edges = rows(run("navigationgraph", **plan, CELLS=result["OUTPUT"])["EDGES"])
    assert edges and floor.buffer(1e-4).covers([edge["geometry"] for edge in edges]).all()

    starts, ends = (exact(*shapely.points(sight.random_points(floor, 10, one))) for one in (1, 2))
    for route in rows(run("route", **plan, START=starts, END=ends)["OUTPUT"]):
        assert route["status"] == "ok" and floor.buffer(1e-5).covers(route["geometry"])

    run("exportindoorgml", **plan, CELLS=result["OUTPUT"], OUTPUT=str(tmp_path / "a.gml"))
    assert [one["message"] for one in rows(run("validateindoorgml", INPUT=str(tmp_path / "a.gml"))["PROBLEMS"])] == []


@pytest.mark.parametrize("turn", [10, 20, 31.7, 60, 100])
def test_a_column_that_touches_a_slanted_wall_leaves_no_cell_between_them(turn):
    room = box(0, 0, 20, 12) - shapely.Polygon([(14, 0), (16, 3), (12, 3)])
    cells = rows(run("partition", INPUT=exact(far_away(room, turn)))["OUTPUT"])
    assert min(cell["geometry"].area for cell in cells) > 1
