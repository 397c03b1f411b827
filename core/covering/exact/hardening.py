"""Moves devices, one at a time, to where they still do their part when mounted a little off."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Geometry

from ...arrays import Bools, Floats, azimuth, dot, length, turned, unit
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
_MISSES, _WORTH = np.array([0.01, 1.08 * OFFSET, 3 * OFFSET]), np.array([1, 10, 0.1])
_ROBUST = _WORTH[:2].sum()
_AROUND = turned(np.array([1.0, 0.0]), np.arange(8) * np.pi / 4)
_WAYS = turned(np.array([1.0, 0.0]), np.arange(16) * np.pi / 8 + 0.05)
_TEST_TIPS = 30
_NEAREST_CANDIDATES = 200
_MOST_TRIALS = 60


def harden(ground: Ground, poses: Poses, candidates: Poses, stop: Stop) -> tuple[Poses, int]:
    """Devices that cover the same floor, without any that a move made idle, and how many are fragile still."""
    poses, others = poses[np.arange(len(poses))], np.unique(candidates.points, axis=0)
    is_fragile = np.zeros(len(poses), bool)
    areas = np.array([*ground.areas(poses), *ground.existing], object)
    waiting, is_kept = np.ones(len(poses), bool), np.ones(len(poses), bool)
    # One pass more finds those that the last moves made idle.
    for may_move in (*[True] * _PASSES, False):
        for index in np.flatnonzero(waiting & is_kept):
            if stop.reached():
                break
            waiting[index] = False
            near = np.setdiff1d(
                np.flatnonzero(shapely.intersects(shapely.envelope(areas), areas[index].envelope)), index
            )
            share = polygonal(shapely.intersection(areas[index], ground.site.needed, grid_size=GRID))
            duty = uncovered(share, areas[near], ground.request.k, ground.check)
            if not duty and not _leaves_gaps(ground, poses, is_kept, index):
                is_kept[index], is_fragile[index], areas[index] = False, False, shapely.MultiPolygon()
            if not (duty and may_move):
                continue
            moved, score = _better_pose(ground, poses, index, duty, others)
            is_fragile[index] = score < _ROBUST
            if moved:
                poses.points[index], poses.facets[index], poses.azimuths[index] = (
                    moved.points[0],
                    moved.facets[0],
                    moved.azimuths[0],
                )
                areas[index] = ground.areas(moved)[0]
                waiting[near[near < len(poses)]] = True
    return poses[is_kept], int(is_fragile.sum())


def _leaves_gaps(ground: Ground, poses: Poses, is_kept: Bools, index: int) -> bool:
    """Whether the floor needs this device after all: hairlines that two leave side by side can make a gap."""
    return bool(ground.gaps(poses[is_kept & (np.arange(len(poses)) != index)]))


def _better_pose(
    ground: Ground, poses: Poses, index: int, duty: list[Geometry], candidates: Floats
) -> tuple[Poses | None, float]:
    """A pose to move to, if any, and the score after that. `duty` is the floor that depends on this device."""
    tests = ground.optics.poses(witnesses_in(duty, np.random.default_rng(0), _TEST_TIPS // len(duty) + 4))
    own = poses[[index]]
    score = _scores(ground, own, tests)[0]
    if score >= _ROBUST and ground.request.sensor.fov == 360:
        return None, score
    points = candidates[np.argsort(length(candidates - own.points))[:_NEAREST_CANDIDATES]]
    if ground.request.mount != Mount.CORNERS:
        near = _as_mounted(ground, own.points + (_MOVES[:, None, None] * _WAYS).reshape(-1, 2))
        points = np.r_[near[ground.mounts.allows(near)], points]
    if ground.request.k > 1 and len(poses) > 1:  # two devices on one spot would fail together
        others = np.delete(poses.points, index, axis=0)
        points = points[length(points[:, None] - others).min(axis=1) >= min(0.5, length(others - own.points).min())]
    points = np.r_[own.points, points]
    trials = ground.optics.poses(
        points, _middle_azimuths(points, tests.points) if ground.request.sensor.fov < 360 else 0
    )
    trials = trials[ground.optics.covers(trials, tests).getnnz(axis=0) == len(tests)]
    trials = trials[np.unique(np.linspace(0, len(trials) - 1, min(len(trials), _MOST_TRIALS)).astype(int))]
    scores = _scores(ground, trials, tests)
    for best in np.argsort(-scores, kind="stable")[:3].tolist():
        # The tests are only points, so the whole duty is checked.
        if scores[best] > score and not left_over(shapely.MultiPolygon(duty), ground.areas(trials[[best]])[0]):
            return trials[[best]], scores[best]
    return None, score


def _as_mounted(ground: Ground, points: Floats) -> Floats:
    """The points themselves, or on the nearest wall where devices hang on walls."""
    mesh = ground.mesh
    if ground.request.mount == Mount.ANYWHERE or not len(points):
        return points
    wall = mesh.walls[mesh.wall_tree.nearest(shapely.points(points))]
    along, margin = unit(mesh.ends[wall] - mesh.starts[wall]), ground.request.wall_margin
    stations = np.clip(dot(points - mesh.starts[wall], along), margin, mesh.edge_lengths[wall] - margin)
    return mesh.starts[wall] + stations[:, None] * along + margin * turned(along, np.pi / 2)


def _scores(ground: Ground, poses: Poses, tests: Poses) -> Floats:
    """For each pose, the worth of the misses that it survives. A miss into a wall counts as failed."""
    offsets = (_MISSES[:, None, None] * _AROUND).reshape(-1, 2)
    points = _as_mounted(ground, (poses.points[:, None] + offsets).reshape(-1, 2))
    missed = Poses(points, ground.mesh.holding(points), poses.azimuths.repeat(len(offsets)))
    survives = missed.facets >= 0
    survives[survives] = ground.optics.covers(missed[survives], tests).getnnz(axis=0) == len(tests)
    return survives.reshape(len(poses), len(_MISSES), len(_AROUND)).mean(axis=2) @ _WORTH


def _middle_azimuths(points: Floats, targets: Floats) -> Floats:
    """From each point, opposite the widest angle that holds no target."""
    bearings = np.sort(azimuth(targets - points[:, None]), axis=1)
    gaps = np.diff(bearings, axis=1, append=bearings[:, :1] + 360)
    widest = np.arange(len(points)), gaps.argmax(axis=1)
    return (bearings[widest] + gaps[widest] / 2 + 180) % 360
