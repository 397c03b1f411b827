import math
from itertools import combinations, product

import numpy as np
import pytest
import shapely
from oracles import sight
from shapely import LineString, Point, box
from shapely.affinity import rotate
from support.plans import HALL, L_SHAPE, building, comb, features, random_floor, random_room

from indoor_planner.core.building.goal import OUT_OF_REACH, OVER_BUDGET
from indoor_planner.core.covering import candidates
from indoor_planner.core.covering.constraints import Constraint
from indoor_planner.core.covering.expansion import centroid_seeds, expand
from indoor_planner.core.covering.placement import place
from indoor_planner.core.covering.request import Method, Mount, Request, Sensor
from indoor_planner.core.errors import Cancelled, InputError
from indoor_planner.core.geometry.triangulation import triangulate
from indoor_planner.core.optimize.stop import Stop


@pytest.fixture(params=Method, ids=["exact", "facets"])
def quick(request):
    def run(plan, sensor=None, seconds=1.5, **given):
        return place(plan, Request(sensor=sensor or Sensor(), method=request.param, **given), Stop(seconds))

    return run


def counts(placement, points, walls):
    """How many devices see each point, by segment tests."""
    return sum(
        sight.covers(device.point.coords[0], points, walls, device.sensor.range, device.sensor.fov, device.azimuth)
        for device in placement.devices
    )


@pytest.mark.parametrize(
    ("visibility", "reach", "fov", "convex"), list(product([True, False], [math.inf, 6], [360, 100], [False, True]))
)
def test_every_mix_of_constraints_covers_the_floor(quick, visibility, reach, fov, convex):
    placement = quick(building([HALL]), Sensor(visibility, reach, fov, convex))
    points, walls = sight.random_points(HALL, 4000), sight.segments(HALL)
    held = np.zeros(len(points), bool)
    for device, area in zip(placement.devices, placement.areas):
        eye = device.point.coords[0]
        truth = sight.covers(eye, points, walls if visibility or convex else walls[:0], reach, fov, device.azimuth)
        if reach < math.inf:
            truth &= sight.hears(eye, points, HALL, reach)
        assert HALL.contains(device.point)
        assert truth[shapely.contains_xy(area, *points.T)].all()
        assert not convex or area.convex_hull.area - area.area < 0.2
        held |= truth
    assert held.all()
    assert (placement.coverage, placement.gaps) == (1, ())
    assert 1 <= placement.lower_bound <= placement.count


@pytest.mark.parametrize("seed", range(10))
def test_random_rooms_are_covered_k_times(quick, seed):
    room, k = random_room(seed), 1 + seed % 3
    placement = quick(building([room]), Sensor(range=[math.inf, 7][seed % 2], fov=[360, 360, 220][seed % 3]), k=k)
    assert counts(placement, sight.random_points(room, 4000), sight.segments(room)).min() >= k
    assert placement.coverage == 1


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("doors_open", [False, True])
def test_random_floors_are_covered(quick, seed, doors_open):
    rooms, doors, walls, blocking = random_floor(seed)
    placement = quick(building(rooms, doors, walls), Sensor(range=9), doors_open=doors_open)
    points = sight.random_points(shapely.union_all(rooms), 4000)
    assert counts(placement, points, sight.segments(*(blocking if doors_open else rooms + walls))).min() >= 1


@pytest.mark.parametrize(("room", "count"), [(box(0, 0, 9, 4), 1), (L_SHAPE, 1), (comb(5), 5)])
def test_known_optima(quick, room, count):
    placement = quick(building([room]))
    assert (placement.count, placement.lower_bound, placement.is_optimal) == (count, count, True)


def test_a_signal_goes_round_walls_but_not_through_them(quick):
    sensor = Sensor(visibility=False, range=30)
    assert quick(building([comb(3)]), sensor).count == 1
    assert quick(building([box(0, 0, 3, 3), box(3, 0, 6, 3)]), sensor).count == 2


@pytest.mark.parametrize("seed", range(6))
def test_the_bound_holds_for_true_coverage_from_the_positions_tried(seed):
    room = random_room(seed)
    placement = place(building([room]), Request(method=Method.FACET_EXPANSION, edge_length=100), Stop(2))
    eyes = triangulate([room]).centroids
    points = np.r_[sight.random_points(room, 3000), shapely.get_coordinates(room.buffer(-1e-6, join_style="mitre"))]
    sees = [sight.in_sight(eye, points, sight.segments(room)) for eye in eyes]
    assert not any(np.any(own, axis=0).all() for own in combinations(sees, placement.lower_bound - 1))


@pytest.mark.parametrize("k", [1, 2])
@pytest.mark.parametrize("goal", [{"budget": 3}, {"target": 0.6}, {"budget": 2, "target": 0.95}])
def test_partial_coverage_is_measured_truly(quick, k, goal):
    placement = quick(building([HALL]), Sensor(range=4), seconds=4, k=k, **goal)
    points = sight.random_points(HALL, 20000)
    held = counts(placement, points, sight.segments(HALL)) >= k
    assert placement.coverage == pytest.approx(held.mean(), abs=0.012)
    in_gap = shapely.contains_xy(shapely.union_all([gap.polygon for gap in placement.gaps]), *points.T)
    assert in_gap[~held].all()
    if "budget" in goal:
        assert placement.count == goal["budget"]
        assert placement.coverage <= placement.coverage_bound < 1
        assert {gap.reason for gap in placement.gaps} == {OVER_BUDGET}
    else:
        assert 0.6 <= placement.coverage < 1
        assert placement.lower_bound <= placement.count


def test_zones_steer_a_budget_and_excuse_floor(quick):
    rooms = building([box(0, 0, 10, 10), box(10, 0, 12, 10)])
    plain = quick(rooms, budget=1)
    assert (plain.coverage, plain.is_optimal) == (pytest.approx(100 / 120), True)
    weighted = quick(rooms, budget=1, zones=features([(box(10, 0, 12, 10), {"numbers": {"weight": 20}})]))
    assert (weighted.devices[0].point.x > 10, weighted.coverage) == (True, pytest.approx(0.8))
    excused = quick(rooms, zones=features([(box(-1, -1, 10, 11), {"numbers": {"weight": 0}})]))
    assert (excused.count, excused.coverage, excused.gaps) == (1, 1, ())


def test_forbidden_areas_hold_no_device(quick):
    free = box(8.9, 3.9, 9, 4)
    placement = quick(building([box(0, 0, 9, 4), box(9, 0, 12, 4)]), forbidden=features([box(0, 0, 12, 4) - free]))
    assert [free.contains(device.point) for device in placement.devices] == [True]
    assert [(gap.polygon.area, gap.reason) for gap in placement.gaps] == [(pytest.approx(12), OUT_OF_REACH)]
    assert placement.coverage == pytest.approx(0.75)


def test_existing_devices_are_counted_on(quick):
    plan, sensor = building([HALL]), Sensor(range=6)
    first = quick(plan, sensor, k=2)
    existing = features([device.point for device in first.devices])
    assert quick(plan, sensor, k=2, existing=existing).count == 0
    topped_up = quick(plan, sensor, k=2, existing=existing[2:])
    assert 1 <= topped_up.count <= 3
    assert counts(topped_up, sight.random_points(HALL, 4000), sight.segments(HALL)).min() >= 2


@pytest.mark.parametrize(("azimuth", "new_is_west"), [(90, True), (270, False)])
def test_an_existing_camera_on_a_wall_sees_the_side_it_faces(quick, azimuth, new_is_west):
    camera = (Point(4, 2), {"numbers": {"azimuth": azimuth, "fov": 200}})
    placement = quick(building([box(0, 0, 4, 4), box(4, 0, 8, 4)]), existing=features([camera]))
    assert [device.point.x < 4 for device in placement.devices if not device.existing] == [new_is_west]


def test_an_existing_device_outside_is_kept_but_not_counted(quick):
    placement = quick(building([L_SHAPE]), existing=features([Point(8, 8)]))
    assert (placement.count, len(placement.devices)) == (1, 2)


@pytest.mark.parametrize(("ratio", "seconds"), [(0.01, 2), (1, 0)])
@pytest.mark.parametrize("fov", [360, 90])
def test_few_seeds_or_no_time_still_cover_everything(quick, ratio, seconds, fov):
    placement = quick(building([comb(4)]), Sensor(range=6, fov=fov), seconds, seed_ratio=ratio)
    assert counts(placement, sight.random_points(comb(4), 4000), sight.segments(comb(4))).min() >= 1


def test_a_new_constraint_is_one_small_class():
    class NorthOf(Constraint):
        def admits(self, visits):
            return visits.corners[..., 1].max(axis=1) > 0

    mesh = triangulate([box(0, 0, 1, 10)], edge_length=1)
    seed = centroid_seeds(mesh)[mesh.locate(np.array([[0.4, 6.5]]))]
    assert mesh.areas[expand(seed, [NorthOf()]).facet].sum() == pytest.approx(4)


def test_cancel_and_refusals(quick):
    with pytest.raises(Cancelled):
        place(building([HALL]), stop=Stop(is_cancelled=lambda: True))
    with pytest.raises(InputError, match="longer RANGE"):
        quick(building([HALL]), Sensor(range=0.001))
    with pytest.raises(InputError, match="whole floor a weight of 0"):
        quick(building([HALL]), zones=features([(HALL, {"numbers": {"weight": 0}})]))
    with pytest.raises(InputError, match="Feature 1 of EXISTING has no direction"):
        quick(building([HALL]), Sensor(fov=90), existing=features([Point(1, 1)]))


@pytest.mark.parametrize(("doors_open", "rule", "count"), [(False, 0, 2), (True, 0, 1), (False, 2, 1)])
def test_a_closed_door_between_corridors_blocks(quick, doors_open, rule, count):
    corridors = [(box(x, 0, x + 5, 2), {"category": "corridor"}) for x in (0, 5)]
    for door in (LineString([(5, 0), (5, 2)]), LineString([(5, 0.5), (5, 1.5)])):
        assert quick(building(corridors, [door], shared_edges=rule), doors_open=doors_open).count == count


def test_a_budget_counts_partly_shadowed_rooms_fairly(quick):
    plan = building([box(0, 0, 10, 6), box(10, 0, 14, 10)], walls=[LineString([(5, 0), (5, 3)])])
    assert quick(plan, budget=1).coverage > 0.55


def test_a_tiny_zone_still_has_a_bound(quick):
    zones = features([(HALL, {"numbers": {"weight": 0}}), (box(2, 2, 2.1, 2.1), {"numbers": {"weight": 1}})])
    placement = quick(building([HALL]), zones=zones)
    assert (placement.count, placement.lower_bound) == (1, 1)


@pytest.mark.parametrize("goal", [{}, {"budget": 2}, {"target": 0.5}])
def test_nowhere_allowed_leaves_everything_uncovered(quick, goal):
    placement = quick(building([L_SHAPE]), forbidden=features([box(-1, -1, 20, 20)]), **goal)
    assert (placement.count, placement.coverage, [gap.reason for gap in placement.gaps]) == (0, 0, [OUT_OF_REACH])


def test_when_the_time_is_up_floor_out_of_reach_is_not_searched_facet_by_facet(monkeypatch):
    expanded = []
    monkeypatch.setattr(candidates, "expand", lambda seeds, rules: expanded.append(len(seeds)) or expand(seeds, rules))
    request = Request(sensor=Sensor(range=2, fov=90), mount=Mount.WALLS, method=Method.FACET_EXPANSION, seed_ratio=0.1)
    plan = place(building([rotate(box(0, 0, 9, 8), 20)]), request, Stop(0))
    assert 0.6 < plan.coverage < 1 - 5 * 4 / 72 + 1e-6 and sum(expanded) < 500
