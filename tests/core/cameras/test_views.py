"""What given cameras cover, against plain rays and against figures worked out on paper."""

import math

import numpy as np
import pytest
from oracles import cameras as oracle
from shapely import LineString, Point, box
from support.camera_jobs import EVERY_ROOM, as_features, built, disagreement, features
from support.camera_plans import CameraPlan

from indoor_planner import api
from indoor_planner.core.cameras.curve import cost_curve

FISHEYE = {"height": 3.0, "fov": 180.0, "pixels_h": 4000.0, "pixels_v": 4000.0}
DOME = {"height": 2.5, "fov": 90.0, "pixels_h": 1920.0, "pixels_v": 1080.0, "tilt": 20.0}
TURNS = [(0, False, (0, 0)), (37, True, (4000, -900))]


def evaluated(plan, cameras, turn=TURNS[0], notes=None, **options):
    """With the cameras turned along with the plan."""
    degrees, is_mirrored, _ = turn
    points = CameraPlan([(Point(one["x"], one["y"]), one) for one in cameras]).moved(*turn).rooms
    cameras = [
        one | {"x": at.x, "y": at.y, "azimuth": one.get("azimuth", 0) * (-1 if is_mirrored else 1) - degrees}
        for at, one in points
    ]
    options = {"scope": EVERY_ROOM, "door_density": 0, "density": 25} | options
    return api.evaluate_cameras(
        built(plan.moved(*turn)), api.CameraRequest(existing=as_features(cameras), **options), notes
    )


def two_rooms(gap=0.0, use="room"):
    return CameraPlan([(box(0, 0, 6, 4), {"use": "room"}), (box(6 + gap, 0, 12 + gap, 4), {"use": use})])


@pytest.mark.parametrize("seed", range(10))
def test_plain_rays_agree(seed):
    points, claimed_unseen = disagreement(seed, 20_000)
    assert points < 0.2 and claimed_unseen == 0


@pytest.mark.parametrize("turn", TURNS)
def test_a_low_wall_shades_in_proportion(turn):
    plan = CameraPlan([(box(0, 0, 20, 4), {"use": "room"})])
    plan.wall(LineString([(5, 0), (5, 4)]), 2.3)
    # 4 m from the camera, and so up to 4 * 1.4 / 0.7 = 8 m from it.
    assert evaluated(plan, [FISHEYE | {"x": 1, "y": 2}], turn).coverage == pytest.approx(16 / 20)
    assert evaluated(plan, [FISHEYE | {"x": 1, "y": 2}], turn, target_height=2.4).coverage == 1


def test_a_tilted_camera_has_a_blind_spot():
    plan, camera = CameraPlan([(box(0, -0.01, 10, 0.01), {"use": "room"})]), DOME | {"x": 0.001, "y": 0, "azimuth": 90}
    blind = 0.9 / math.tan(math.radians(20) + math.atan(1080 / 1920))
    assert evaluated(plan, [camera]).coverage == pytest.approx(1 - (blind + 0.001) / 10)


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize(
    ("gap", "shape", "fields", "coverage"),
    [
        (0, LineString([(6, 0), (6, 4)]), {"transparent": True}, 1),
        (0, LineString([(6, 0), (6, 4)]), {"height": 1.2}, 1),
        (0, LineString([(6, 0), (6, 4)]), {"material": "glass"}, 0.5),
        (0, box(5.9, 0, 6.1, 4), {"height": 1.2}, 1),
        (0, box(5.95, 0, 6, 4), {"transparent": True}, 23.8 / 47.8 + 24 / 47.8),
        (0.3, box(6, 0, 6.3, 4), {"transparent": True}, 1),
        (0.3, LineString([(6.15, 0), (6.15, 4)]), {"transparent": True}, 1),
        (0.3, box(6.14, 0, 6.16, 4), {"transparent": True}, 1),
        # Furniture leaves the wall behind it whole, also where it is drawn a little through it.
        (0, box(5, 0, 6, 4), {"height": 1.0}, 20 / 44),
        (0, box(5, 0, 6.02, 4), {"height": 1.0}, 20 / 43.92),
        (0, box(6, 0, 7, 4), {"height": 1.0}, 24 / 44),
    ],
)
def test_what_stands_between_two_rooms(gap, shape, fields, coverage, turn):
    plan = two_rooms(gap)
    plan.walls.append((shape, fields))
    assert evaluated(plan, [FISHEYE | {"x": 2, "y": 2}], turn).coverage == pytest.approx(coverage, abs=1e-5)


def test_an_opaque_wall_wins_over_glass_in_the_same_place():
    plan = two_rooms()
    plan.wall(LineString([(6, 0), (6, 4)]), transparent=True)
    plan.wall(LineString([(6, 0), (6, 4)]))
    assert evaluated(plan, [FISHEYE | {"x": 2, "y": 2}]).coverage == pytest.approx(0.5)


@pytest.mark.parametrize("is_glass", [True, False])
def test_a_door_blocks_unless_it_is_open(is_glass):
    plan, camera = two_rooms(), FISHEYE | {"x": 0.001, "y": 2}
    plan.doors.append((LineString([(6, 1.5), (6, 2.5)]), {}))
    plan.wall(LineString([(6, 0), (6, 4)]), transparent=is_glass)
    behind = 6 * 1.5 / 48
    shut, opened = (evaluated(plan, [camera], doors_open=own).coverage for own in (False, True))
    assert (shut, opened) == pytest.approx((1 - behind, 1) if is_glass else (0.5, 0.5 + behind), abs=1e-4)


def test_sight_crosses_a_yard_from_window_to_window():
    plan = two_rooms(gap=5)
    plan.wall(LineString([(6, 0), (6, 4)]), transparent=True)
    plan.wall(LineString([(11, 0), (11, 4)]), transparent=True)
    assert evaluated(plan, [FISHEYE | {"x": 2, "y": 2}]).coverage == 1
    plan.wall(LineString([(8, -1), (8, 5)]))
    assert evaluated(plan, [FISHEYE | {"x": 2, "y": 2}]).coverage == pytest.approx(0.5)


def test_the_edge_of_a_podium_hides_the_floor_below_it():
    rooms = [
        (box(0, 0, 4, 4), {"use": "circulation", "elevation": 1.0}),
        (box(4, 0, 14, 4), {"use": "circulation", "elevation": 0.0}),
    ]
    design = evaluated(CameraPlan(rooms), [FISHEYE | {"x": 2, "y": 2, "height": 2.0}], target_height=0)
    assert design.coverage == pytest.approx(13 / 14)


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize(
    ("change", "is_seen"),
    [({}, True), ({"x": 6.9}, False), ({"y": 1.9, "tilt": 30}, False), ({"y": 4.5}, False), ({"azimuth": 220}, False)],
)
def test_faces_are_seen_from_the_front_and_near_enough(change, is_seen, turn):
    plan, door = CameraPlan([(box(0, 0, 10, 8), {"use": "room"})]), [(4.5, 0), (5.5, 0)]
    plan.doors.append((LineString(door), {}))
    camera = DOME | {"x": 5.0, "y": 3.5, "azimuth": 180.0} | change
    assert oracle.sees_faces(camera, door, np.array([0, 1]), []).all() == is_seen
    assert evaluated(plan, [camera], turn, door_density=250).doors_covered == is_seen


def test_a_camera_that_sees_into_a_private_room_is_found():
    plan = two_rooms(use="toilet")
    plan.wall(LineString([(6, 1), (6, 2)]), transparent=True)
    cameras = [DOME | {"x": 3, "y": 2, "azimuth": azimuth} for azimuth in (90, 270)] + [
        DOME | {"x": 11, "y": 2, "azimuth": 90}
    ]
    assert [camera.existing.id for camera, _ in evaluated(plan, cameras).prying] == [0, 2]


@pytest.mark.parametrize(("azimuth", "room"), [(90, 1), (270, 0)])
def test_a_camera_on_a_wall_looks_into_the_room_that_it_faces(azimuth, room):
    notes = api.Notes()
    design = evaluated(two_rooms(), [DOME | {"x": 6, "y": 2, "azimuth": azimuth}], notes=notes)
    assert design.cameras[0].room.id == room and 0.3 < design.coverage < 0.5
    assert "look only into the room they face" in " ".join(notes.warnings)


@pytest.mark.parametrize("k", [1, 2])
def test_each_point_of_the_curve_is_a_true_coverage(k):
    plan = CameraPlan([(box(0, 0, 30, 4), {"use": "room"})])
    cameras = [
        FISHEYE | {"x": x, "y": 2, "range": reach, "cost": 2.0**index}
        for index, (x, reach) in enumerate([(4, 6), (9, 7), (15, 9), (24, 5)])
    ]
    curve = cost_curve(evaluated(plan, cameras, k=k, existing_layer="DEVICES"), lambda: None)
    assert len(curve) == 5 and curve[0] == pytest.approx((0, 0), abs=1e-6)
    for cost, share in curve:
        some = [one for one in cameras if int(cost) & int(one["cost"])]
        assert share == pytest.approx(plan.coverage(some, 25, k=k)[0], abs=0.002)


def test_zones_override_the_needs_and_those_the_scope():
    names = ["corridor", "office", "Office", "store", "Umkleide", "WC", "shower"]
    rooms = [api.Feature(index, box(4 * index, 0, 4 * index + 4, 4), category=name) for index, name in enumerate(names)]
    zones = [
        (box(0, 0, 1, 4), {"density": 0}),
        (box(12, 0, 13, 4), {"density": "identify", "weight": 2}),
        (box(16, 0, 17, 4), {}),
    ]
    scope, notes = api.Scope(needs={"OFF*": "Recognize", "shower": "none", "lab": 100}), api.Notes()
    request = api.CameraRequest(scope=scope, zones=features(zones), door_density=0)
    stages = api.evaluate_cameras(api.build(rooms), request, notes).scene.stages
    assert [(one.polygon.area, one.density, one.weight) for stage in stages for one in stage.patches] == [
        (12, 62.5, 1), (16, 125, 1), (16, 125, 1), (4, 250, 2),
    ]  # fmt: skip
    assert [room for stage in stages for room in stage.private] == [4, 5]
    assert "private room" in notes.warnings[0] and "lab" in notes.warnings[1]


@pytest.mark.parametrize(
    ("name", "category", "needs", "is_private"),
    [
        *(("Toilets", "Back of house", {}, True), ("Fitting 1", "Customer area", {}, True), ("Ladies", "", {}, True)),
        *(("Ladies fashion", "", {}, False), ("Changing room", "", {"*room*": 125}, True)),
        *(("", "restroom.male", {"restroom*": 25}, False), ("Fitting 1", "", {"fitting 1": "none"}, False)),
    ],
)
def test_which_rooms_are_private(name, category, needs, is_private):
    rooms = [api.Feature(0, box(0, 0, 4, 4), name=name, category=category), api.Feature(1, box(4, 0, 8, 4))]
    request = api.CameraRequest(scope=api.Scope(api.Extent.EVERY_ROOM, needs), door_density=0)
    assert bool(api.evaluate_cameras(api.build(rooms), request).scene.stages[0].private) == is_private


def test_opaque_glass_at_a_private_room_is_mentioned():
    plan, notes = two_rooms(use="toilet"), api.Notes()
    wall = api.Feature(7, LineString([(6, 0), (6, 4)]), material="Glass")
    api.evaluate_cameras(api.build(features(plan.rooms), walls=[wall]), api.CameraRequest(door_density=0), notes)
    assert "took glass at a private room to be opaque" in notes.warnings[0] and "feature 7" in notes.warnings[0]


def test_a_glass_door_in_a_glass_wall_does_not_hide_a_private_room():
    plan = two_rooms(use="toilet")
    plan.doors.append((LineString([(6, 1.5), (6, 2.5)]), {}))
    plan.wall(LineString([(6, 1.5), (6, 2.5)]), transparent=True)
    assert evaluated(plan, [DOME | {"x": 3, "y": 2, "azimuth": 90}]).prying
