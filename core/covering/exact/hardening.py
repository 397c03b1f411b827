"""Moves devices, one at a time, to where they still do their part when mounted a little off."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Geometry

from ...arrays import Floats, azimuth, length, turned
from ...optimize.stop import Stop
from ...shapes import GRID, polygonal
from ..areas import left_over, uncovered
from ..request import Mount
from .ground import Ground
from .optics import Poses
from .witnesses import witnesses_in

#: Metres by which a device should be able to miss its place.
OFFSET = 0.1

_PASSES = 3
_MOVES = np.array([0.004, 0.02, 0.06, 0.11, 0.16, 0.25, 0.4, 0.7, 1.2, 2.0])
#: The misses that are tried, and what surviving all round each is worth.
_MISSES, _WORTH = np.array([0.01, 1.08 * OFFSET, 3 * OFFSET]), np.array([1, 10, 1])
_AROUND = turned(np.array([1.0, 0.0]), np.arange(8) * np.pi / 4)
_WAYS = turned(np.array([1.0, 0.0]), np.arange(16) * np.pi / 8 + 0.05)
_TEST_TIPS = 30


def harden(ground: Ground, poses: Poses, stop: Stop) -> Poses:
    """As many devices, covering at least the same floor."""
    poses = poses[np.arange(len(poses))]
    if ground.request.mount == Mount.CORNERS and ground.request.sensor.fov == 360:
        return poses
    areas = np.array([*ground.areas(poses), *ground.existing, None], object)[:-1]
    waiting = np.ones(len(poses), bool)
    for _ in range(_PASSES):
        for index in np.flatnonzero(waiting):
            if stop.reached():
                return poses
            waiting[index] = False
            near = np.setdiff1d(
                np.flatnonzero(shapely.intersects(shapely.envelope(areas), areas[index].envelope)), index
            )
            share = polygonal(shapely.intersection(areas[index], ground.site.needed, grid_size=GRID))
            duty = uncovered(share, areas[near], ground.request.k)
            if duty and (moved := _better_pose(ground, poses, index, duty)):
                poses.points[index], poses.facets[index], poses.azimuths[index] = (
                    moved.points[0],
                    moved.facets[0],
                    moved.azimuths[0],
                )
                areas[index] = ground.areas(moved)[0]
                waiting[near[near < len(poses)]] = True
    return poses


def _better_pose(ground: Ground, poses: Poses, index: int, duty: list[Geometry]) -> Poses | None:
    """`duty` is the floor that depends on this device."""
    tests = ground.optics.poses(witnesses_in(duty, np.random.default_rng(0), _TEST_TIPS // len(duty) + 4))
    own = poses[[index]]
    ways, misses = _directions(ground, own.points[0])
    score = _scores(ground, own, tests, misses)[0]
    if score >= _WORTH[:2].sum() and ground.request.sensor.fov == 360:
        return None
    points = own.points + (_MOVES[:, None, None] * ways).reshape(-1, 2)
    points = points[ground.mounts.allows(points)]
    if ground.request.mount == Mount.WALLS:
        points = points[
            np.unique(ground.mesh.wall_tree.query(shapely.points(points), "dwithin", distance=OFFSET / 10)[0])
        ]
    if ground.request.k > 1 and len(poses) > 1:  # two devices on one spot would fail together
        others = np.delete(poses.points, index, axis=0)
        points = points[length(points[:, None] - others).min(axis=1) >= min(0.5, length(others - own.points).min())]
    points = np.r_[own.points, points]
    trials = ground.optics.poses(
        points, _middle_azimuths(points, tests.points) if ground.request.sensor.fov < 360 else 0
    )
    trials = trials[ground.optics.covers(trials, tests).getnnz(axis=0) == len(tests)]
    scores = _scores(ground, trials, tests, misses)
    for best in np.argsort(-scores, kind="stable")[:3].tolist():
        # The tests are only points, so the whole duty is checked.
        if scores[best] > score and not left_over(shapely.MultiPolygon(duty), ground.areas(trials[[best]])[0]):
            return trials[[best]]
    return None


def _directions(ground: Ground, point: Floats) -> tuple[Floats, Floats]:
    """(n, 2) the ways in which a device may be moved, and those in which it may be off."""
    if ground.request.mount == Mount.ANYWHERE:
        return _WAYS, _AROUND
    mesh = ground.mesh
    wall = mesh.walls[mesh.wall_tree.nearest(shapely.Point(point))]
    along = np.outer([1, -1], mesh.ends[wall] - mesh.starts[wall]) / mesh.edge_lengths[wall]
    return along[: 0 if ground.request.mount == Mount.CORNERS else 2], along


def _scores(ground: Ground, poses: Poses, tests: Poses, directions: Floats) -> Floats:
    """For each pose, the worth of the misses that it survives. A miss into a wall counts as failed."""
    offsets = (_MISSES[:, None, None] * directions).reshape(-1, 2)
    points = (poses.points[:, None] + offsets).reshape(-1, 2)
    missed = Poses(points, ground.mesh.holding(points), poses.azimuths.repeat(len(offsets)))
    survives = missed.facets >= 0
    survives[survives] = ground.optics.covers(missed[survives], tests).getnnz(axis=0) == len(tests)
    return survives.reshape(len(poses), len(_MISSES), len(directions)).mean(axis=2) @ _WORTH


def _middle_azimuths(points: Floats, targets: Floats) -> Floats:
    """From each point, opposite the widest angle that holds no target."""
    bearings = np.sort(azimuth(targets - points[:, None]), axis=1)
    gaps = np.diff(bearings, axis=1, append=bearings[:, :1] + 360)
    widest = np.arange(len(points)), gaps.argmax(axis=1)
    return (bearings[widest] + gaps[widest] / 2 + 180) % 360
