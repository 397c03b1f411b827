"""The exact method: its overlay, its optima and bounds, and real devices."""

import math
from itertools import combinations

import numpy as np
import pytest
import shapely
from oracles import sight
from shapely import LineString, Point, Polygon, box
from shapely.affinity import rotate, translate
from support.known_answers import galleries, needs_data
from support.plans import HALL, L_SHAPE, building, comb, features, random_floor, random_room, star_hall

from indoor_planner.core.building.goal import OUT_OF_REACH
from indoor_planner.core.covering.curve import coverage_curve
from indoor_planner.core.covering.evaluation import evaluate
from indoor_planner.core.covering.exact import overlay as overlay_module
from indoor_planner.core.covering.exact.ground import Ground
from indoor_planner.core.covering.exact.slider import Slider
from indoor_planner.core.covering.placement import place
from indoor_planner.core.covering.request import Method, Mount, Request, Sensor, range_for_density
from indoor_planner.core.covering.sites import find_sites
from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize.stop import Stop


def placed(room, seconds=20, **request):
    return place(building([room]), Request(**request), Stop(seconds))


def held(placement, room, points=None, shift=(0, 0), shifted=None):
    """How many devices see each point, with one of them moved."""
    points, walls = sight.random_points(room, 3000) if points is None else points, sight.segments(room)
    return sum(
        sight.covers(
            np.add(one.point.coords[0], shift if one is shifted else 0),
            points,
            walls,
            one.sensor.range,
            one.sensor.fov,
            one.azimuth,
        )
        for one in placement.devices
    )


@pytest.mark.parametrize("seed", range(24))
def test_no_allowed_position_outdoes_the_overlay(seed):
    room, reach, mount = random_room(seed), [math.inf, 4, 7][seed % 3], Mount(seed // 12)
    forbidden = Point(0, 0).buffer(4, quad_segs=1) if seed % 4 == 1 else Point(99, 99).buffer(1)
    request = Request(sensor=Sensor(range=reach), mount=mount, forbidden=features([forbidden]))
    ground = Ground(find_sites(building([room]), request, Notes())[0], request, lambda: None)
    witnesses = sight.random_points(room, 40, seed)
    faces = overlay_module.overlay(ground.optics, ground.mounts, ground.optics.poses(witnesses), 1)

    rim = shapely.get_coordinates(shapely.segmentize(room.buffer(-1e-8, join_style="mitre"), 0.05))
    positions = np.r_[rim, sight.random_points(room, 10_000, 99)[: 10_000 * (mount == Mount.ANYWHERE)]]
    positions = positions[~shapely.intersects_xy(forbidden.buffer(1e-4), *positions.T)]
    seen = np.array([sight.covers(witness, positions, sight.segments(room), reach) for witness in witnesses])
    missing = seen.T.astype(int) @ ~faces.hopeful.toarray()
    assert (missing.min(axis=1) == 0).all()
    assert faces.hopeful.shape[1] < 400


@needs_data
@pytest.mark.parametrize(
    "gallery", [one for one in galleries() if one["vertices"] <= 200][::3], ids=lambda one: one["name"]
)
def test_published_optima(gallery):
    room = gallery["polygon"]
    for mount, optimum in ((Mount.ANYWHERE, gallery["point_guards"]), (Mount.CORNERS, gallery["vertex_guards"])):
        if optimum or mount == Mount.ANYWHERE:
            placement = placed(room, 60, mount=mount)
            assert placement.count == (optimum or placement.lower_bound)
            assert placement.count - 1 <= placement.lower_bound <= placement.count
            assert placement.holds_anywhere and placement.coverage == 1
            assert all(room.contains(device.point) for device in placement.devices)
            assert held(placement, room).min() >= 1


@needs_data
def test_no_face_is_lost_where_views_meet_along_walls():
    gallery = next(one for one in galleries() if one["name"] == "randsimple-80-14")
    placement = placed(gallery["polygon"])
    assert (placement.count, placement.lower_bound, placement.coverage) == (11, 11, 1)


@pytest.mark.parametrize("seed", range(8))
def test_a_star_shaped_hall_takes_one_guard(seed):
    placement = placed(star_hall(seed))
    assert (placement.count, placement.is_optimal, placement.holds_anywhere) == (1, True, True)
    assert held(placement, star_hall(seed)).min() == 1


#: Seen whole only from the line y = 1, and from the point (1, 1).
STEP = box(0, 0, 6, 1) | box(4, 1, 10, 2)
PINWHEEL = shapely.union_all([rotate(box(0.5, 1, 6, 2), turn, (1, 1)) for turn in range(0, 360, 90)]).simplify(1e-9)


@pytest.mark.parametrize(
    "room", [STEP, PINWHEEL, translate(rotate(STEP, 33), 700, -300)], ids=["line", "point", "turned"]
)
def test_a_guard_that_must_stand_on_a_line_or_a_point_is_found(room):
    placement = placed(room)
    assert (placement.count, placement.lower_bound, placement.coverage) == (1, 1, 1)
    assert held(placement, room).min() == 1


@pytest.mark.parametrize(("length", "count"), [(7.9, 1), (8.1, 2), (23.9, 3), (24.1, 4)])
def test_a_range_meets_the_known_optimum_of_a_strip(length, count):
    # A circle of 5 m spans 8 m of a strip 6 m wide.
    placement = placed(box(0, 0, length, 6), sensor=Sensor(range=5))
    assert (placement.count, placement.lower_bound, placement.holds_anywhere) == (count, count, True)


@pytest.mark.parametrize("seed", range(6))
def test_corners_equal_brute_force(seed):
    room = random_room(seed)
    placement = placed(room, mount=Mount.CORNERS)
    corners = np.unique(shapely.get_coordinates(room.simplify(1e-9).buffer(-1e-7, join_style="mitre")), axis=0)
    points = np.r_[sight.random_points(room, 20_000), shapely.get_coordinates(room.buffer(-1e-4, join_style="mitre"))]
    sees = [sight.in_sight(corner, points, sight.segments(room)) for corner in corners]
    assert placement.is_optimal and held(placement, room).min() >= 1
    assert not any(np.any(own, axis=0).all() for own in combinations(sees, placement.count - 1))
    assert all(np.hypot(*(corners - one.point.coords[0]).T).min() < 1e-5 for one in placement.devices)


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(("fov", "k"), [(360, 1), (360, 2), (90, 1), (200, 1)])
def test_wall_devices_hang_just_inside(method, fov, k):
    placement = placed(HALL, 2, sensor=Sensor(range=9, fov=fov), mount=Mount.WALLS, k=k, method=method)
    assert all(HALL.contains(one.point) and HALL.boundary.distance(one.point) < 1e-5 for one in placement.devices)
    assert held(placement, HALL).min() >= k
    assert len({(one.point, one.azimuth) for one in placement.devices}) == placement.count


def test_a_right_angle_camera_fills_a_rectangle_from_its_corner():
    placement = placed(rotate(box(0, 0, 8, 5), 17), sensor=Sensor(fov=90), mount=Mount.WALLS)
    assert (placement.count, placement.coverage, placement.holds_anywhere) == (1, 1, True)


@pytest.mark.parametrize("sensor", [Sensor(fov=60), Sensor(visibility=False, range=4), Sensor(convex=True)])
def test_the_scope_is_candidates_where_only_those_were_searched(sensor):
    placement = placed(HALL, 1, sensor=sensor)
    by_area = max(1, math.ceil(HALL.area / (math.pi * sensor.range**2)))
    assert placement.holds_anywhere == (placement.lower_bound <= by_area)


def test_an_overlay_that_is_too_large_leaves_the_candidates(monkeypatch):
    monkeypatch.setattr(overlay_module, "MOST_CROSSINGS", 1)
    placement = placed(HALL, 2, sensor=Sensor(range=4))
    assert not placement.holds_anywhere
    assert 1 < placement.lower_bound <= placement.count and held(placement, HALL).min() >= 1


def test_the_middle_of_a_hall_is_out_of_reach_from_its_walls():
    placement = placed(box(0, 0, 14, 14), 3, sensor=Sensor(range=5), mount=Mount.WALLS)
    assert {gap.reason for gap in placement.gaps} == {OUT_OF_REACH}
    assert 16 <= 196 * (1 - placement.coverage) <= 20
    assert placement.count <= 20 and not placement.holds_anywhere


@pytest.mark.parametrize(
    ("room", "sensor"),
    [
        (L_SHAPE, Sensor()),
        (comb(3), Sensor()),
        (HALL, Sensor(range=7)),
        (box(0, 0, 23, 6), Sensor(range=5)),
        (star_hall(0), Sensor()),
    ],
)
def test_the_answer_survives_a_device_mounted_10_cm_off(room, sensor):
    placement = placed(room, sensor=sensor)
    points = np.r_[sight.random_points(room, 3000), shapely.get_coordinates(room.buffer(-1e-3, join_style="mitre"))]
    for device in placement.devices:
        for turn in np.arange(7):
            assert held(placement, room, points, (0.1 * math.cos(turn), 0.1 * math.sin(turn)), device).min() >= 1


@pytest.mark.parametrize("seed", range(4))
def test_open_doors_never_cost_a_device(seed):
    plan = building(*random_floor(seed)[:3])
    closed, opened = (place(plan, Request(doors_open=own), Stop(10)) for own in (False, True))
    assert closed.is_optimal and opened.lower_bound <= opened.count <= closed.count


def test_no_device_stands_on_floor_that_snapping_added():
    rooms = [box(0, 0, 5, 4), Polygon([(5.004, 0), (9, 0), (9, 4), (5.004, 4)])]
    for mount in (Mount.WALLS, Mount.CORNERS):
        placement = place(building(rooms), Request(mount=mount, k=4), Stop(2))
        assert [sum(room.contains(one.point) for one in placement.devices) for room in rooms] == [4, 4]


@pytest.mark.parametrize("k", [1, 2])
def test_the_curve_rises_to_the_coverage(k):
    placement = placed(HALL, 2, sensor=Sensor(range=4), budget=5, k=k, existing=features([Point(2, 2)]))
    curve = coverage_curve(placement, k, Stop())
    assert len(curve) == 6 and curve == sorted(curve) and curve[-1] == placement.coverage
    assert curve[0] == pytest.approx(placement.areas[0].area / HALL.area * (k == 1))


def test_evaluation_finds_blind_spots_and_devices_that_can_go_together():
    devices = features([Point(0.5, 5), Point(0.5, 5), Point(4.5, 5), Point(40, 40)])
    result, verdicts = evaluate(building([comb(3)]), Request(existing=devices))
    assert {one.device.existing.id: (one.sole_area > 0, one.redundant) for one in verdicts} == {
        1: (False, False), 2: (False, True), 3: (True, False), 4: (False, True),
    }  # fmt: skip
    points = sight.random_points(comb(3), 20_000)
    seen = sum(sight.in_sight(eye, points, sight.segments(comb(3))) for eye in [(0.5, 5), (4.5, 5)]) > 0
    assert result.coverage == pytest.approx(seen.mean(), abs=0.015)
    assert (shapely.contains_xy(shapely.union_all([gap.polygon for gap in result.gaps]), *points.T) == ~seen).all()


def test_range_from_pixel_density():
    assert range_for_density(1920, 125, 90) == pytest.approx(7.68)
    assert range_for_density(4000, 25, 360) == pytest.approx(25.46, abs=0.01)
    ranges = [range_for_density(1920, 125, fov) for fov in range(10, 361, 5)]
    assert ranges == sorted(ranges, reverse=True)


def test_sliding_takes_devices_out_of_a_grid():
    hall, request = box(0, 0, 40, 30), Request(sensor=Sensor(range=6))
    ground = Ground(find_sites(building([hall]), request, Notes())[0], request, lambda: None)
    grid = ground.optics.poses(np.array([(3.3 + 6.7 * x, 3.75 + 7.5 * y) for x in range(6) for y in range(4)]))
    poses, is_cover = Slider(ground, 6, np.random.default_rng(0)).without(grid, 4, Stop(600), ground.gaps)
    distances = np.linalg.norm(sight.random_points(hall, 20_000)[:, None] - poses.points, axis=2)
    assert (len(poses), is_cover) == (20, True) and distances.min(axis=1).max() <= 6


def test_a_wall_camera_keeps_off_the_tip_of_a_wall_where_it_can():
    plan = building([box(0, 0, 10, 10)], walls=[LineString([(5, 0), (5, 7)])])
    placement = place(plan, Request(mount=Mount.WALLS), Stop(10))
    assert placement.count == 2 and all(one.point.distance(Point(5, 7)) > 0.1 for one in placement.devices)
