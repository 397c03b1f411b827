from itertools import combinations

import numpy as np
import pytest
import shapely
from oracles import sight
from scipy.optimize import LinearConstraint, milp
from shapely import LineString, Point, Polygon, box
from support.plans import HALL, L_SHAPE, building, features, random_floor, random_room, said

from indoor_planner.core.building.goal import BEYOND_TARGET, OVER_BUDGET
from indoor_planner.core.errors import InputError
from indoor_planner.core.landmarks.candidates import candidate_intervals, exclusions, implied_poses
from indoor_planner.core.landmarks.intervals import Intervals
from indoor_planner.core.landmarks.placement import NO_WALL, OVERLAP, evaluate, place
from indoor_planner.core.landmarks.request import Camera, Request, Shape
from indoor_planner.core.optimize.solver import Solver
from indoor_planner.core.optimize.stop import Stop

CAMERAS = [Camera(6, 70), Camera(5, 120, Shape.SECTOR), Camera(4, 270, Shape.SECTOR, 60), Camera(3, 360, Shape.SECTOR)]
ROOM = box(0, 0, 10, 8)


def posed(poses):
    return features([(Point(x, y), {"numbers": {"heading": heading}}) for x, y, heading in poses])


def random_poses(room, count, seed=0):
    return np.c_[sight.random_points(room, count, seed), np.random.default_rng(seed).uniform(0, 360, count)]


def facing_south(*stretches):
    """Poses whose 90° views take in exactly these stretches of the wall y = 0."""
    return posed([((low + high) / 2, (high - low) / 2, 180) for low, high in stretches])


def placed(plan, seconds=20, solver=None, **request):
    return place(building([plan]) if isinstance(plan, Polygon) else plan, Request(**request), Stop(seconds), solver)


def ends_of(plan):
    """(n, 2, 2) from centres and azimuths alone."""
    centres = shapely.get_coordinates([one.centre for one in plan.landmarks])
    turns = np.radians([one.azimuth for one in plan.landmarks])
    halves = (
        np.c_[np.cos(turns), -np.sin(turns)] * np.array([max(one.length, 1e-8) / 2 for one in plan.landmarks])[:, None]
    )
    return np.stack([centres - halves, centres + halves], axis=1)


def sightings(poses, ends, walls, camera):
    """(poses, landmarks)"""
    limits = camera.range, camera.fov, camera.shape == Shape.SECTOR, camera.max_incidence or 90
    return np.array([sight.reads(pose[:2], pose[2], ends, walls, *limits) for pose in poses])


def fine_positions(room, length, step):
    """(n, 2, 2) landmarks along every wall, and the groups of them that overlap."""
    ends, cliques = [], []
    for start, end in sight.segments(shapely.orient_polygons(room.simplify(1e-9))):
        size = np.linalg.norm(end - start)
        along, stations = (end - start) / size, np.arange(1e-3, size - length - 1e-3, step)
        cliques += [
            len(ends) + np.flatnonzero((stations >= one) & (stations < one + length - 1e-9)) for one in stations
        ]
        inside = start + 1e-7 * np.array([-along[1], along[0]])
        ends += [[inside + one * along, inside + (one + max(length, 1e-8)) * along] for one in stations]
    overlaps = np.zeros((len(cliques), len(ends)))
    for row, own in zip(overlaps, cliques):
        row[own] = 1
    return np.array(ends), overlaps


def assert_mountable(plan, boundary):
    segments = [LineString(own) for own in ends_of(plan)]
    assert all(boundary.buffer(1e-5).covers(segment) for segment in segments)
    for (one, first), (other, second) in combinations(zip(plan.landmarks, segments), 2):
        if abs(one.azimuth - other.azimuth) < 1 and first.distance(second) < 1e-5:
            assert one.centre.distance(other.centre) >= one.length - 1e-6


@pytest.mark.parametrize("length", [0, 0.7])
@pytest.mark.parametrize("seed", range(12))
def test_never_worse_than_brute_force_and_every_sighting_is_true(seed, length):
    room, camera, k = random_room(seed), CAMERAS[seed % 4], 1 + (seed % 5 == 4)
    poses, walls = random_poses(room, 25, seed), sight.segments(room)
    plan = placed(room, camera=camera, length=length, k=k, poses=posed(poses))
    assert (sightings(poses, ends_of(plan), walls, camera).sum(axis=1) >= plan.counts).all()
    assert_mountable(plan, room.boundary)

    ends, overlaps = fine_positions(room, length, 0.1)
    seen, covered = sightings(poses, ends, walls, camera), plan.counts >= k
    assert plan.views.coverable(k)[seen.any(axis=1) & (k == 1)].all()
    rows = [LinearConstraint(seen[covered], k), LinearConstraint(overlaps, ub=1)]
    best = milp(np.ones(len(ends)), constraints=rows, integrality=1, bounds=(0, 1))
    assert plan.lower_bound == plan.count <= (np.inf if best.fun is None else best.fun + 1e-6)


@pytest.mark.parametrize("length", [0, 0.7])
@pytest.mark.parametrize("seed", range(4))
def test_the_curve_never_falls_and_beats_brute_force_at_every_budget(seed, length):
    room, camera = random_room(seed), CAMERAS[seed % 2]
    poses = random_poses(room, 30, seed)
    plan = placed(room, 60, camera=camera, length=length, poses=posed(poses), wants_curve=True)
    coverage, bound = plan.curve.coverage, plan.curve.bound
    assert len(coverage) == plan.count + 1 and coverage[-1] == pytest.approx(plan.coverage)
    assert (np.diff(coverage) >= 0).all() and coverage.tolist() == pytest.approx(bound.tolist())

    ends, overlaps = fine_positions(room, length, 0.2)
    seen, none = sightings(poses, ends, sight.segments(room), camera), np.zeros(30)
    for budget in (1, 2, 4):
        rows = [
            LinearConstraint(np.c_[seen, -np.eye(30)], 0),
            LinearConstraint(np.c_[overlaps, np.zeros((len(overlaps), 30))], ub=1),
            LinearConstraint(np.r_[np.ones(len(ends)), none], ub=budget),
        ]
        most = -milp(np.r_[np.zeros(len(ends)), none - 1], constraints=rows, integrality=1, bounds=(0, 1)).fun / 30
        within = placed(room, camera=camera, length=length, poses=posed(poses), budget=budget)
        assert within.coverage == pytest.approx(coverage[budget]) and coverage[budget] >= most - 1e-9
        assert within.is_optimal and OVER_BUDGET in within.reasons


def test_figure_2_where_the_shared_stretch_is_too_short():
    poses = facing_south((2, 4), (3.6, 5.6))
    assert placed(ROOM, poses=poses).count == 1
    both = placed(ROOM, poses=poses, length=1)
    assert (both.count, both.coverage, both.is_optimal) == (2, 1, True)
    assert placed(ROOM, poses=poses, length=1, budget=1).coverage == 0.5
    # Theorem IV.1: together the two stretches are shorter than two landmarks.
    tight = placed(ROOM, poses=poses, length=1.9)
    assert (tight.count, tight.coverage, tight.coverable, tight.reasons.count(OVERLAP)) == (1, 0.5, 1, 1)


def test_three_intervals_that_fit_in_pairs_but_not_together():
    stretches = [(2, 3.2), (2.5, 4.4), (3.7, 4.9)]
    for pair in combinations(stretches, 2):
        assert placed(ROOM, poses=facing_south(*pair), length=1).coverage == 1
    plan = placed(ROOM, poses=facing_south(*stretches), length=1)
    assert (plan.count, plan.coverage) == (2, pytest.approx(2 / 3))
    assert_mountable(plan, ROOM.boundary)


def test_an_interval_that_is_not_maximal_is_used_when_landmarks_collide():
    # One landmark would serve the first two poses, but only where it leaves no room for the third's.
    plan = placed(ROOM, poses=facing_south((1, 4), (2.9, 6.5), (3.3, 4.4)), length=1)
    assert (plan.coverage, plan.count, plan.lower_bound) == (1, 2, 2)
    plan = placed(ROOM, poses=facing_south((2, 4.5), (2, 4.5)), length=1, k=2)
    assert (plan.coverage, plan.count, plan.is_optimal) == (1, 2, True)
    assert_mountable(plan, ROOM.boundary)


def test_intervals_exclusions_and_implied_poses():
    starts = Intervals(np.array([0, 1, 2, 2, 3]), np.array([0, 1, 0.5, 7, 1.0]), np.array([2, 3, 3.5, 8, 3.0]))
    assert np.ravel(candidate_intervals(starts)).tolist() == pytest.approx([1, 7, 2, 8])
    assert exclusions(np.array([0, 0.5, 1, 3]), 1).tolist() == [[0, 1], [1, 2]]
    assert implied_poses(starts, np.ones(4, int)).tolist() == [False, False, True, True]


def test_a_landmark_sits_in_the_middle_of_its_slack_and_faces_its_room():
    plan = placed(building([(ROOM, {"name": "Lab"})]), poses=facing_south((2, 6), (3, 9)), length=1)
    [landmark] = plan.landmarks
    assert (landmark.centre.x, landmark.slack, landmark.azimuth, landmark.room.name) == (
        pytest.approx(4.5),
        pytest.approx(1),
        0,
        "Lab",
    )
    assert landmark.segment.length == pytest.approx(1)


def test_a_landmark_spans_pieces_of_one_wall_but_never_a_door_or_a_forbidden_area():
    rooms = [(box(x, 0, x + 4, 8), {"category": "corridor"}) for x in (0, 4)]
    poses = facing_south((3.4, 4.6))
    assert placed(building(rooms), poses=poses, length=1).coverage == 1
    barred = placed(building(rooms), poses=poses, length=1, forbidden=features([Point(4, 0).buffer(0.1)]))
    with_door = placed(building(rooms, [LineString([(3, 0), (3.9, 0)])]), poses=poses, length=1)
    assert [(own.count, own.coverable, own.reasons) for own in (barred, with_door)] == [(0, 0, (NO_WALL,))] * 2


@pytest.mark.parametrize("doors_open", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_floors_with_doors_and_thin_walls(seed, doors_open):
    rooms, doors, walls, blocking = random_floor(seed)
    poses, plan = random_poses(shapely.union_all(rooms), 150, seed), building(rooms, doors, walls)
    result = placed(plan, length=0.3, doors_open=doors_open, poses=posed(poses))
    segments = sight.segments(*(blocking if doors_open else rooms + walls))
    assert (sightings(poses, ends_of(result), segments, Camera()).sum(axis=1) >= result.counts).mean() >= 0.99
    leaves = shapely.union_all([side for door in plan.levels[0].doors for side in door.sides]).buffer(
        1e-5, cap_style="flat"
    )
    assert max((one.segment & leaves).length for one in result.landmarks) < 1e-4
    assert result.coverage > 0.9


def test_random_poses_are_added_until_fresh_ones_are_served():
    plan = placed(HALL, length=0.2, pose_count=100)
    fresh = sightings(random_poses(HALL, 1500, 7), ends_of(plan), sight.segments(HALL), Camera()).any(axis=1).mean()
    assert plan.given == 100 < len(plan.counts)
    assert plan.test_coverage == pytest.approx(fresh, abs=0.02)
    assert plan.test_coverage >= 0.96 * plan.coverable


def test_few_given_poses_earn_a_warning():
    solver = Solver()
    placed(HALL, solver=solver, poses=posed([(1, 1, 0), (99, 1, 0), (4.5, 4.5, 0)]))
    log = said(solver.notes)
    assert "left out 2 of 3 poses, which are outside free space (features 2, 3)" in log
    assert "well short of COVERAGE" in log


def test_paths_run_one_way_or_both():
    paths = features([LineString([(11, 1.5), (1.5, 1.5), (1.5, 9)])])
    one_way, both = (placed(L_SHAPE, paths=paths, pose_spacing=1, both_directions=own) for own in (False, True))
    assert one_way.views.poses.heading.tolist() == [270] * 10 + [0] * 8
    assert sorted(set(both.views.poses.heading)) == [0, 90, 180, 270] and len(both.counts) == 36
    assert one_way.count < both.count and both.coverage == 1 and both.test_coverage > 0.9


def test_target_zones_and_clearance():
    poses = posed(random_poses(HALL, 200))
    half = placed(HALL, poses=poses, target=0.5)
    assert half.coverage >= 0.5 and half.is_optimal and BEYOND_TARGET in half.reasons
    assert placed(HALL, poses=poses, budget=half.count - 1).coverage < 0.5
    zones = features([(box(0, 0, 8, 10), {"numbers": {"weight": 0}})])
    assert placed(HALL, poses=poses, zones=zones).count < placed(HALL, poses=poses).count
    clear = placed(HALL, clearance=0.6, pose_count=300).views.poses.xy
    assert shapely.distance(HALL.boundary, shapely.points(clear)).min() > 0.6


def test_existing_landmarks_are_counted_on_and_not_overlapped():
    existing = features([(Point(3, 0.1), {"numbers": {"length": 1}}), Point(5, 4)])
    solver = Solver()
    plan = placed(ROOM, solver=solver, poses=facing_south((2, 4.6)), length=1, k=2, existing=existing)
    assert (plan.count, plan.coverage, plan.landmarks[-1].centre.x) == (1, 1, pytest.approx(4.05))
    assert "did not count on them (feature 2)" in said(solver.notes)


def test_evaluation_tells_the_two_faces_of_a_wall_apart():
    plan, poses = building([box(0, 0, 4, 4), box(4, 0, 8, 4)]), posed([(2, 2, 90), (6, 2, 270)])
    for azimuth, counts in ((270, [1, 0]), (90, [0, 1])):
        landmark = features([(Point(4, 2), {"numbers": {"azimuth": azimuth}})])
        assert evaluate(plan, Request(poses=poses, existing=landmark)).counts.tolist() == counts


def test_a_landmark_entered_twice_counts_once():
    request = Request(poses=facing_south((2, 6)), existing=features([Point(4, 0), Point(4, 0)]), k=2)
    assert evaluate(building([ROOM]), request).counts.tolist() == [1]


def test_refusals():
    with pytest.raises(InputError, match="SHAPE 1"):
        Camera(fov=180)
    for request, cause in (
        ({"poses": features([Point(1, 1)])}, "no heading"),
        ({"poses": posed([(50, 50, 0)])}, "No pose of POSES"),
        ({"pose_count": 10**7}, "lower POSE_COUNT"),
        ({"clearance": 9}, "CLEARANCE"),
        ({"paths": features([LineString([(1, 1), (9, 1)])]), "pose_spacing": 1e-9}, "POSE_SPACING"),
    ):
        with pytest.raises(InputError, match=cause):
            placed(ROOM, **request)


@pytest.mark.parametrize("goal", [{}, {"budget": 2, "wants_curve": True}, {"target": 0.5}])
def test_landmarks_longer_than_any_wall_fail_nothing(goal):
    plan = placed(ROOM, length=20, pose_count=50, **goal)
    assert (plan.count, plan.coverage, plan.coverable, plan.test_coverage) == (0, 0, 0, 0)
