"""Designs against the oracle, and their bounds against brute force."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import shapely
from oracles import cameras as oracle
from scipy.sparse import csr_matrix
from shapely import LineString, box
from support.camera_jobs import EVERY_ROOM, as_dictionaries, as_features, built, faults, features, random_job
from support.camera_plans import CameraPlan, random_cameras, random_plan

from indoor_planner import api
from indoor_planner.core.building.goal import OVER_BUDGET
from indoor_planner.core.cameras.search import reasons
from indoor_planner.core.cameras.search.cells import Grid
from indoor_planner.core.cameras.search.touching import Cells
from indoor_planner.core.optimize.cost_bounds import Relaxation
from indoor_planner.core.optimize.knapsacks import least_cost

DOME = api.CameraModel("dome", 200, 1920, 1080, 105)
TELE = api.CameraModel("tele", 300, 1920, 1080, 20)


def designed(plan, iterations=40, notes=None, **options):
    request = api.CameraRequest(**{"catalogue": [DOME], "door_density": 0} | options)
    return api.design_cameras(built(plan), request, api.Stop(600, iterations), api.Solver(notes=notes or api.Notes()))


def room(width, depth, **fields):
    return CameraPlan([(box(0, 0, width, depth), {"use": "circulation", **fields})])


@pytest.mark.parametrize("seed", [1, 4, 6, 9, 16, 17, 43])
def test_the_oracle_finds_no_fault(seed):
    plan, request = random_job(seed)
    design = api.design_cameras(built(plan), request, api.Stop(600, 20))
    assert not list(faults(plan, request, design))
    assert design.is_met or request.cost_budget


def test_one_camera_for_a_small_room_is_proved_anywhere():
    design = designed(room(6, 5).moved(25, True, (900, 900)), catalogue=[TELE, DOME], install_cost=50)
    assert (design.count, design.cost, design.cost_bound) == (1, 250, 250)
    assert design.is_optimal and design.holds_anywhere


def test_a_long_corridor_gets_a_long_lens():
    design = designed(room(70, 2), catalogue=[DOME, TELE], iterations=100)
    assert design.cost == 500 and design.is_met and 300 < design.cost_bound <= 500


def test_a_zoom_lens_is_set_for_the_faces():
    plan, zoom = room(3, 12), api.CameraModel("zoom", 400, 1280, 720, 100, fov_min=25)
    plan.doors.append((LineString([(1, 0), (2, 0)]), {}))
    design = designed(
        plan,
        catalogue=[zoom],
        scope=api.Scope(api.Extent.NAMED),
        door_density=250,
        on_walls=True,
        forbidden=features([(box(0, 0, 3, 7), {})]),
    )
    (camera,) = as_dictionaries(design)
    assert design.is_optimal and 25 <= camera["fov"] < 45
    for turn, shift in ((-2, 0.1), (2, -0.1)):
        off = camera | {"azimuth": camera["azimuth"] + turn, "tilt": camera["tilt"] + turn, "y": camera["y"] + shift}
        assert oracle.sees_faces(off, [(1, 0), (2, 0)], np.array([0, 1]), []).all()


def test_a_wide_entrance_is_shared():
    plan = room(12, 6)
    plan.doors.append((LineString([(2, 0), (10, 0)]), {}))
    design = designed(plan, scope=api.Scope(api.Extent.NAMED), door_density=250)
    seen = [oracle.sees_faces(one, [(2, 0), (10, 0)], np.array([0, 1]), []) for one in as_dictionaries(design)]
    assert design.doors_covered == 1 and len(seen) > 2 and np.any(seen, axis=0).all()


def test_more_money_buys_more_coverage():
    designs = [designed(room(40, 20), cost_budget=budget) for budget in (150, 450, 1000)]
    assert [design.cost for design in designs] == [0, 400, 1000]
    assert 0 == designs[0].coverage < 0.28 < designs[1].coverage < 0.65 < designs[2].coverage
    assert {gap.reason for gap in designs[1].gaps} == {OVER_BUDGET} and not any(one.is_optimal for one in designs)


def test_existing_cameras_are_counted_on_and_cost_nothing():
    first = designed(room(20, 8))
    again = designed(room(20, 8), existing=first.features())
    assert (again.count, again.cost, again.coverage) == (0, 0, first.coverage) and again.is_optimal
    assert designed(room(20, 8), existing=first.features()[1:]).count == 1


def test_a_run_with_iterations_repeats():
    assert as_dictionaries(designed(room(20, 8))) == as_dictionaries(designed(room(20, 8)))


def test_cameras_keep_under_their_own_ceiling_and_see_under_a_lower_one():
    plan = room(8, 6, ceiling=6.0)
    plan.rooms.append((box(8, 2, 16, 4), {"use": "circulation", "ceiling": 2.4}))
    for camera in as_dictionaries(designed(plan, height=5)):
        # Its longest line into the corridor, where that passes under the corridor's ceiling.
        share = plan.rooms[1][0].distance(shapely.Point(camera["x"], camera["y"])) / DOME.lens().reach(62.5)
        assert camera["height"] - (camera["height"] - 1.6) * share <= 2.4


def test_a_camera_hangs_next_door_only_where_it_must():
    plan = room(4, 4)
    plan.rooms.append((box(4, 0, 8, 4), {"use": "room"}))
    plan.wall(LineString([(4, 0), (4, 4)]), transparent=True)
    assert [camera.room.id for camera in designed(plan).cameras] == [0]
    design = designed(plan, forbidden=features([(box(0, 0, 4, 4), {})]))
    assert design.is_met and {camera.room.id for camera in design.cameras} == {1}


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"on_walls": True, "density": 250}, reasons.BLURRED),
        ({"forbidden": features([(box(0, 0, 10, 10), {})])}, reasons.UNSEEN),
        ({"catalogue": [replace(DOME, fov=180)], "height": 1.5}, reasons.NOT_FRAMED),
    ],
)
def test_what_cannot_be_met_has_its_reason(options, reason):
    design = designed(room(10, 10), 5, **options)
    assert max(design.gaps, key=lambda gap: gap.polygon.area).reason == reason
    assert not design.is_met and not design.is_optimal


def test_the_floor_before_a_glass_toilet_is_given_up():
    plan = room(8, 6)
    plan.rooms.append((box(0, 6, 8, 8), {"use": "toilet"}))
    plan.wall(LineString([(0, 6), (8, 6)]), transparent=True)
    design, inside = designed(plan, 5), oracle.sample(box(0, 6, 8, 8), 3000, np.random.default_rng(0))
    assert design.coverage > 0.9 and not design.prying
    assert not any(
        oracle.pixels_a_metre(one, inside, z, []).any() for one in as_dictionaries(design) for z in (0, 1, 2.4)
    )


def test_a_shallow_porch_has_its_reason():
    plan = room(6, 1.5)
    plan.doors.append((LineString([(2.5, 0), (3.5, 0)]), {}))
    assert [one.reason for one in designed(plan, 5, door_density=250).entrances] == [reasons.NOT_FACED]
    assert designed(plan, 5, door_density=250, height=1.8).doors_covered == 1


@pytest.mark.parametrize("seed", range(4))
def test_the_bound_misses_no_cell_that_a_camera_sees(seed):
    plan, z = random_plan(seed), (0, 1.6)[seed % 2]
    cameras = random_cameras(plan, seed)
    request = api.CameraRequest(
        existing=as_features(cameras), scope=EVERY_ROOM, target_height=z, door_density=0, density=30
    )
    points, seen_cells = oracle.sample(plan.floor, 20_000, np.random.default_rng(0)), 0
    for camera, fields in zip(api.evaluate_cameras(built(plan), request).cameras, cameras):
        grid, (patch,) = Grid(0.4, seed), camera.stage.patches
        (touched,) = Cells(camera.stage, [], [], 1, grid, 0).touched([[camera.pose]])
        boxes = shapely.polygons(grid.cells(patch.polygon)[2])
        seen = shapely.points(points[oracle.pixels_a_metre(fields, points, z, plan.solids) >= 30])
        assert len(set(shapely.STRtree(boxes[touched]).query(seen, "intersects")[0])) == len(seen)
        # Nor does it count much more.
        assert shapely.area(boxes[touched]).sum() < 2 * len(seen) * plan.floor.area / len(points) + 12
        seen_cells += len(touched)
    assert seen_cells


@pytest.mark.parametrize("seed", range(12))
def test_the_bound_on_a_cost_never_passes_brute_force(seed):
    rng = np.random.default_rng(seed)
    table, costs, weights = rng.random((10, 30)) < 0.4, rng.choice([220, 240, 519.9], 10), rng.random(30)
    demands, slack = np.full(30, 1 + seed % 2), weights.sum() * rng.choice([0.1, 0.3])
    choices = [list(own) for size in range(11) for own in combinations(range(10), size)]
    best = min(costs[own].sum() for own in choices if weights[table[own].sum(axis=0) < demands].sum() <= slack)
    relaxation = Relaxation(demands, weights, slack)
    relaxation.add(csr_matrix(table), costs)
    relaxation.improve(api.Stop())
    assert 0.4 * best < relaxation.bound(costs.sum(), api.Stop()) <= best + 1e-6


def test_a_bound_is_rounded_up_to_whole_cameras():
    costs = np.array([220, 520.0])
    assert [least_cost(value, costs) for value in (0, 1, 440, 441, 661)] == [0, 220, 440, 520, 740]
    assert least_cost(441, costs, np.array([220, 300.0])) == 660


def test_no_camera_looks_down_through_a_void_into_a_private_room():
    rooms = [
        (box(0, 0, 12, 8), 0, "room"),
        (box(5, 3, 7, 5), 0, "toilet"),
        (box(0, 0, 12, 8), 1, "circulation"),
        (box(3, 2, 9, 6), 1, "void"),
    ]
    building = api.build(
        [api.Feature(index, shape, level, facts={"use": use}) for index, (shape, level, use) in enumerate(rooms)]
    )
    request, inside = (
        api.CameraRequest(catalogue=[DOME], door_density=0, target=0.8),
        oracle.sample(rooms[1][0], 300, np.random.default_rng(0)),
    )
    design = api.design_cameras(building, request, api.Stop(600, 10))
    assert design.is_met and not design.prying
    assert not any(
        oracle.pixels_a_metre(one, inside, up - 3, []).any() for one in as_dictionaries(design) for up in (0, 2)
    )
    prying = replace(
        design.features()[0],
        geometry=shapely.Point(2.5, 4),
        numbers={**design.features()[0].numbers, "azimuth": 90, "tilt": 40},
    )
    assert [room.id for _, room in api.evaluate_cameras(building, replace(request, existing=[prying])).prying] == [1]


def test_a_wall_that_reaches_the_ceiling_carries_a_camera_there():
    plan = room(6, 5, ceiling=2.4)
    plan.wall(box(-0.2, -0.2, 6.2, 5.2) - box(0, 0, 6, 5), 2.4)
    design = designed(plan, on_walls=True)
    assert design.is_met and [camera.height for camera in design.cameras] == [2.4]


def test_with_open_doors_no_camera_looks_into_a_toilet():
    plan, notes = room(8, 4), api.Notes()
    plan.rooms.append((box(8.2, 0, 12, 4), {"use": "toilet"}))
    building = api.build(features(plan.rooms), [api.Feature(1, LineString([(8.1, 1.5), (8.1, 2.5)]), material="open")])
    request = api.CameraRequest(catalogue=[DOME], door_density=0, target=0.95)
    api.evaluate_cameras(building, request, notes)
    assert "doors with no leaf" in notes.warnings[0]
    design = api.design_cameras(building, replace(request, doors_open=True), api.Stop(600, 10))
    walls, inside = (
        [(box(8, 0, 8.2, 1.5), None), (box(8, 2.5, 8.2, 4), None)],
        oracle.sample(plan.rooms[1][0], 3000, np.random.default_rng(0)),
    )
    assert design.is_met
    assert not any(
        oracle.pixels_a_metre(one, inside, z, walls).any() for one in as_dictionaries(design) for z in (0, 1.6)
    )
