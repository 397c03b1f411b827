from itertools import combinations

import numpy as np
import pytest
import shapely
from oracles import radio
from oracles.sight import random_points
from shapely import LineString, Point, box
from support.plans import building, features, said

from indoor_planner.core.beacons.placement import POOR_HDOP, TOO_CLOSE, place
from indoor_planner.core.beacons.request import Method, Model, Radio, Request
from indoor_planner.core.building.goal import BEYOND_TARGET, OUT_OF_REACH, OVER_BUDGET
from indoor_planner.core.errors import Cancelled, InputError
from indoor_planner.core.optimize.solver import Solver
from indoor_planner.core.optimize.stop import Stop

PIXELS = Radio(Model.ENVIRONMENT_FACTOR)
WALLS = [
    [(box(6.3, 2.2, 6.7, 9.5), "glass"), (box(9.1, 4.3, 15.2, 4.8), "solid")],
    [(box(2.2, 5.3, 13.4, 5.7), "solid")],
    [(box(10.3, 1.2, 10.7, 7.5), "glass")],
]
OFFICES = [box(6 * column, 7 * row, 6 * column + 6, 7 * row + 7) for column in range(6) for row in range(2)]
BOTH_MODELS = pytest.mark.parametrize("model", [Radio(), PIXELS], ids=["multi-wall", "pixels"])


def tower():
    return building(
        [(box(0, 0, 16, 12), {"level": level}) for level in range(3)],
        walls=[(shape, {"level": level, "material": name}) for level, own in enumerate(WALLS) for shape, name in own],
    )


def placed(plan, seconds=1.5, **request):
    return place(plan, Request(**request), Stop(seconds))


def positions(plan):
    return [(beacon.level, beacon.point.x, beacon.point.y) for beacon in plan.beacons]


def tower_counts(plan, size=1):
    counts, floor = radio.pixel_counts(16, 12, WALLS, positions(plan), size)
    return counts[floor]


def office_hearing(plan):
    points = random_points(shapely.union_all(OFFICES), 2000)
    return points, radio.heard([radio.WallLosses(OFFICES)], positions(plan), 0, points)


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(("k", "spacing"), [(3, 3), (2, 4)])
def test_every_method_covers_and_keeps_its_distance(method, k, spacing):
    plan = placed(tower(), 1, radio=PIXELS, method=method, k=k, spacing=spacing)
    assert tower_counts(plan).min() >= k
    assert radio.least_spacing(positions(plan)) >= spacing
    assert (plan.coverage, plan.gaps) == (1, ())
    assert k <= plan.lower_bound <= plan.count <= 2.2 * plan.lower_bound


@pytest.mark.parametrize("method", Method)
def test_every_method_runs_the_multi_wall_model(method):
    plan = placed(building(OFFICES), method=method)
    share = (office_hearing(plan)[1].sum(axis=0) >= 3).mean()
    assert share >= 0.99
    assert plan.coverage == pytest.approx(share, abs=0.005)
    assert radio.least_spacing(positions(plan)) >= 3 - 1e-6
    assert all(beacon.room.polygon.buffer(-0.04).contains(beacon.point) for beacon in plan.beacons)


@pytest.mark.parametrize("method", [Method.LNS_R, Method.LNS_U])
def test_lazy_methods_run_on_fine_pixels(method):
    plan = place(tower(), Request(radio=PIXELS, method=method, cell_size=0.125), Stop(iterations=1))
    assert tower_counts(plan, 0.125).min() >= 3


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.COP])
def test_a_proved_optimum_equals_brute_force(method):
    walls = [(box(3.2, 0.3, 3.6, 0.7), "glass"), (box(8.2, 0.3, 8.6, 1.7), "solid")]
    spots = [(0, x + 0.5, y + 0.5) for x in range(12) for y in range(2)]
    reach = {spot: radio.pixel_counts(12, 2, [walls], [spot])[0] for spot in spots}
    fewest = next(
        size
        for size in range(2, 7)
        for own in combinations(spots, size)
        if radio.least_spacing(own) >= 3 and sum(map(reach.get, own)).min() >= 2
    )
    plan = building([box(0, 0, 12, 2)], walls=[(shape, {"material": name}) for shape, name in walls])
    plan = placed(plan, 20, radio=PIXELS, k=2, method=method)
    assert (plan.count, plan.lower_bound, plan.is_optimal) == (fewest, fewest, True)


def test_max_hdop_is_met_where_a_plain_plan_misses_it():
    def share(plan):
        points, heard = office_hearing(plan)
        beacons = np.array(positions(plan))
        return np.mean([radio.hdop(beacons[own], 0, point) <= 1.5 for point, own in zip(points, heard.T)])

    assert share(placed(building(OFFICES))) < 0.95
    for method in (Method.AUTOMATIC, Method.LNS_R):
        plan = placed(building(OFFICES), 3, max_hdop=1.5, method=method)
        assert share(plan) >= 0.97
        assert share(plan) == pytest.approx(plan.coverage, abs=0.01)


def test_a_corridor_too_narrow_for_the_hdop_says_so():
    plan = placed(building([box(0, 0, 20, 0.6)]), max_hdop=2)
    assert POOR_HDOP in {gap.reason for gap in plan.gaps}
    assert not plan.is_optimal


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.LNS_R])
def test_budget_and_target_on_pixels(method):
    within = placed(tower(), radio=PIXELS, method=method, budget=7)
    assert within.count <= 7
    assert 0.4 < within.coverage == pytest.approx((tower_counts(within) >= 3).mean())
    assert within.coverage <= within.coverage_bound
    assert {gap.reason for gap in within.gaps} == {OVER_BUDGET}
    assert sum(gap.polygon.area for gap in within.gaps) == pytest.approx((tower_counts(within) < 3).sum())

    enough = placed(tower(), radio=PIXELS, method=method, target=0.8)
    assert (tower_counts(enough) >= 3).mean() >= 0.8
    assert enough.lower_bound <= enough.count < placed(tower(), radio=PIXELS, method=method).count
    assert {gap.reason for gap in enough.gaps} == {BEYOND_TARGET}


@pytest.mark.parametrize("goal", [{"budget": 4}, {"target": 0.7}, {"budget": 50}])
def test_budget_and_target_on_true_geometry(goal):
    plan = placed(building(OFFICES), 2, **goal)
    assert plan.coverage == pytest.approx((office_hearing(plan)[1].sum(axis=0) >= 3).mean(), abs=0.03)
    assert sum(gap.polygon.area for gap in plan.gaps) / 504 == pytest.approx(1 - plan.coverage, abs=0.002)
    assert plan.count <= min(goal.get("budget", 8), 12)
    assert plan.coverage >= goal.get("target", 0.3)
    assert radio.least_spacing(positions(plan)) >= 3 - 1e-6


@BOTH_MODELS
def test_existing_beacons_are_kept_counted_on_and_avoided(model):
    plan = placed(building([box(0, 0, 10, 8)]), radio=model, existing=features([Point(2, 2), Point(8, 6)]))
    assert (plan.count, len(plan.beacons), plan.coverage, plan.is_optimal) == (1, 3, 1, True)
    assert radio.least_spacing(positions(plan)) >= 3 - 1e-6


def test_a_beacons_own_power_counts_and_one_far_outside_does_not():
    weak = (Point(2, 2), {"numbers": {"rssi_1m": -84}})
    solver = Solver()
    plan = place(building([box(0, 0, 10, 8)]), Request(existing=features([weak, Point(14, 2)])), Stop(2), solver)
    assert plan.count == 3
    assert "outside the floor, but did not count on them (feature 2)" in said(solver.notes)


@BOTH_MODELS
@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.LNS_R, Method.LNS_COP])
def test_places_that_cannot_be_covered_say_why(model, method):
    rooms = [box(0, 0, 10, 8), box(150, 0, 152, 2), box(300, 0, 306, 6)]
    plan = placed(
        building(rooms), radio=model, method=method, forbidden=features([box(299, -1, 307, 7), box(0, 0, 5, 8)])
    )
    assert {(gap.reason, round(gap.polygon.area)) for gap in plan.gaps} == {(TOO_CLOSE, 4), (OUT_OF_REACH, 36)}
    assert (plan.count, plan.coverage, plan.is_optimal) == (3, pytest.approx(80 / 120), False)
    assert all(5 < x < 10 for _, x, _ in positions(plan))


@BOTH_MODELS
@pytest.mark.parametrize("goal", [{}, {"budget": 3}, {"target": 0.5}, {"method": Method.EA}])
def test_nowhere_to_mount(model, goal):
    plan = placed(building([box(0, 0, 6, 6)]), radio=model, forbidden=features([box(-1, -1, 7, 7)]), **goal)
    assert (plan.count, plan.coverage, [gap.reason for gap in plan.gaps]) == (0, 0, [OUT_OF_REACH])


@BOTH_MODELS
def test_zones_steer_the_plan(model):
    rooms = [box(0, 0, 10, 8), box(200, 0, 206, 6)]
    for weight, goal, side in ((0, {}, 0), (10, {"budget": 3}, 1)):
        zones = features([(rooms[1], {"numbers": {"weight": weight}})])
        plan = placed(building(rooms), radio=model, zones=zones, **goal)
        assert [rooms[side].contains(beacon.point) for beacon in plan.beacons] == [True] * 3
        assert plan.coverage == pytest.approx(360 / 440 if weight else 1)


def test_a_room_between_grid_points_gets_its_own_beacon():
    closet = box(10.1, 3.1, 10.45, 3.45)
    plan = placed(building([box(0, 0, 8, 8), (closet, {"material": "metal"})]), k=1, spacing=0)
    assert (plan.count, plan.coverage) == (2, 1)
    assert any(closet.contains(beacon.point) for beacon in plan.beacons)


@BOTH_MODELS
def test_wall_mounting_avoids_doors_and_open_edges(model):
    rooms = [(box(0, 0, 8, 8), {"category": "hall"}), (box(8, 0, 16, 8), {"category": "corridor"})]
    plan = placed(building(rooms, [LineString([(1, 0), (7, 0)])]), radio=model, on_walls=True, k=8)
    wall = box(0, 0, 16, 8).exterior - box(1, -1, 7, 1)
    assert plan.count >= 8
    assert max(wall.distance(beacon.point) for beacon in plan.beacons) <= (0.5 if model is PIXELS else 0.051)


@BOTH_MODELS
@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.LNS_R])
def test_a_cell_size_that_would_exhaust_memory_is_refused_with_one_that_fits(model, method):
    class Accepted(Exception):
        pass

    def attempt(size):
        solver = Solver()

        def is_cancelled():
            if "Cut the floor" in said(solver.notes):
                raise Accepted

        place(
            building(OFFICES), Request(radio=model, cell_size=size, method=method), Stop(60, None, is_cancelled), solver
        )

    with pytest.raises(InputError, match="CELL_SIZE") as caught:
        attempt(0.001)
    with pytest.raises(Accepted):
        attempt(float(str(caught.value).split("give ")[1].split()[0]))


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.LNS_R, Method.EA])
def test_iterations_repeat_exactly(method):
    first, second = (place(building(OFFICES), Request(method=method), Stop(iterations=2)) for _ in range(2))
    assert positions(first) == positions(second)


@pytest.mark.parametrize("method", Method)
def test_cancel_ends_the_search(method):
    solver, said_so_far = Solver(), []

    def is_cancelled():
        said_so_far.append(said(solver.notes))
        return "Cut the floor" in "".join(said_so_far[:-20])

    with pytest.raises(Cancelled):
        place(tower(), Request(radio=PIXELS, method=method), Stop(600, None, is_cancelled), solver)
