"""Takes devices out of a cover, and slides and turns the rest until the gaps close.

In an open hall the devices must all shift a little for one to go, which no choice among fixed candidates finds. This
minimises the squared distances from sample points to the areas that ought to cover them.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely
from scipy.optimize import Bounds, minimize
from shapely import Geometry

from ...arrays import Floats, Ints, dot, leftwards, turned, unit
from ...optimize.stop import Stop
from ...shapes import parts
from ..mounts import grid_points
from ..request import Mount
from .ground import Ground
from .optics import Poses
from .witnesses import first_witnesses, witnesses_in

# Lengths are shares of a device's scale.
_SAMPLE_PITCH = 0.12
_MARGIN = 0.02
_STRIDE = 0.2
_MOST_SAMPLES = 60_000
_STEPS_A_ROUND = 30
_MOST_ROUNDS = 60
_MOST_JUMPS = 4
_AT_A_WALL = 0.01  # metres


class Slider:
    def __init__(self, ground: Ground, scale: float, rng: np.random.Generator) -> None:
        self._ground, self._scale, self._rng = ground, scale, rng
        self._sensor = sensor = ground.request.sensor
        self._all_round = ground.optics.with_sensor(replace(sensor, fov=360, range=sensor.range + 2 * _STRIDE * scale))
        pitch = max(_SAMPLE_PITCH * scale, math.sqrt(ground.needed.area / _MOST_SAMPLES))
        rim = shapely.get_coordinates(shapely.segmentize(ground.needed.buffer(-1e-3).simplify(pitch / 20), pitch))
        self._samples, self._demands = ground.optics.poses(np.zeros((0, 2))), np.zeros(0, int)
        self._add_samples(np.r_[grid_points(ground.mesh, pitch), rim, first_witnesses(ground.mesh, math.inf, rng)])
        if not len(self._demands):  # a zone may be small enough to slip through
            self._add_samples(witnesses_in(parts(ground.needed, 2), rng))
        self._lasting = len(self._demands)

    def without(
        self, poses: Poses, count: int, stop: Stop, gaps_of: Callable[[Poses], list[Geometry]]
    ) -> tuple[Poses, bool]:
        """The devices that are left, and whether they cover the floor, as `gaps_of` judges it."""
        self._samples, self._demands = self._samples[: self._lasting], self._demands[: self._lasting]
        poses = self._without_least_needed(poses, count)
        before, jumps = math.inf, 0
        for _ in range(_MOST_ROUNDS):
            if stop.reached() or not len(self._demands):
                break
            poses, distances = self._slide(poses)
            energy = float(distances @ distances)
            is_stuck, before = energy > 0.93 * before, energy
            if distances.max() < _MARGIN * self._scale:
                if not (gaps := gaps_of(poses)):
                    return poses, True
                self._add_samples(witnesses_in(gaps, self._rng))
                before = math.inf
            elif is_stuck and jumps < _MOST_JUMPS and self._ground.request.mount == Mount.ANYWHERE:
                poses, jumps, before = self._jump(poses, self._samples.points[distances.argmax()]), jumps + 1, math.inf
            elif is_stuck:
                break
        return poses, False

    def _add_samples(self, points: Floats) -> None:
        demands = self._ground.demands(points)
        self._samples += self._ground.optics.poses(points[demands > 0])
        self._demands = np.r_[self._demands, demands[demands > 0]]

    def _without_least_needed(self, poses: Poses, count: int) -> Poses:
        matrix, kept = self._ground.optics.covers(poses, self._samples).astype(np.float32), np.ones(len(poses), bool)
        for _ in range(count):
            self._ground.check()
            losses = (matrix @ kept <= self._demands) @ matrix
            kept[np.where(kept, (losses + 1) * self._rng.uniform(1, 1.5, len(poses)), np.inf).argmin()] = False
        return poses[kept]

    def _jump(self, poses: Poses, gap: Floats) -> Poses:
        """The least needed device, moved to the worst gap."""
        points = gap + self._rng.normal(0, _STRIDE * self._scale, (20, 2))
        points = points[self._ground.mounts.allows(points)][:1]
        azimuths = np.degrees(np.arctan2(*(gap - points).T)) % 360 * (self._sensor.fov < 360)
        return self._without_least_needed(poses, len(points)) + self._ground.optics.poses(points, azimuths)

    def _slide(self, poses: Poses) -> tuple[Poses, Floats]:
        """One round, with who sees what held fixed. Also each sample's distance from being safely covered."""
        scale, count = self._scale, len(poses)
        sample, device = self._all_round.covers(poses, self._samples).nonzero()
        outside = self._outside(
            self._samples.points[sample] - poses.points[device], np.radians(poses.azimuths)[device]
        )[0]
        # Only a sample's few nearest areas can come to matter in one round.
        order = np.lexsort((outside, sample))
        sample, device = sample[order], device[order]
        rank = np.arange(len(sample)) - np.searchsorted(sample, sample)
        most = int(self._demands.max()) + 2
        sample, device, rank = sample[rank < most], device[rank < most], rank[rank < most]
        offsets, slot = self._samples.points[sample] - poses.points[device], sample * most + rank
        along, limits = self._freedom(poses)
        across, distances = turned(along, np.pi / 2), np.zeros(len(self._demands))

        def energy(values: Floats) -> tuple[float, Floats]:
            first, second, turn = values.reshape(3, count)
            shifts = first[:, None] * along + second[:, None] * across
            outside, pull, twist = self._outside(
                offsets - shifts[device], (np.radians(poses.azimuths) + turn / scale)[device]
            )
            table = np.full((len(self._demands), most), scale, float)
            table.ravel()[slot] = outside = np.maximum(outside + _MARGIN * scale, 0)
            nearest = (
                np.sort(table, axis=1)[np.arange(len(table)), self._demands - 1] if most > 3 else table.min(axis=1)
            )
            distances[:] = nearest
            own = np.flatnonzero((outside <= nearest[sample]) & (outside > 0))
            slopes = (-dot(pull[own], along[device[own]]), -dot(pull[own], across[device[own]]), twist[own] / scale)
            gradient = [np.bincount(device[own], 2 * outside[own] * slope, count) for slope in slopes]
            return float(outside[own] @ outside[own]), np.concatenate(gradient).astype(float)

        values = minimize(
            energy,
            np.zeros(3 * count),
            jac=True,
            method="L-BFGS-B",
            bounds=limits,
            options={"maxiter": _STEPS_A_ROUND, "maxfun": 2 * _STEPS_A_ROUND},
        ).x
        energy(values)
        first, second, turn = values.reshape(3, count)
        points = poses.points + first[:, None] * along + second[:, None] * across
        points = np.where(self._ground.mounts.allows(points)[:, None], points, poses.points)
        return self._ground.optics.poses(points, (poses.azimuths + np.degrees(turn / scale)) % 360), distances

    def _outside(self, offsets: Floats, azimuths: Floats) -> tuple[Floats, Floats, Floats]:
        """About how far each point is outside its device's area, and how that grows with the offset and the azimuth."""
        distance, outwards = np.hypot(*offsets.T), unit(offsets)
        beyond = distance - min(self._sensor.range, 1e6)
        if self._sensor.fov == 360:
            return beyond, outwards, np.zeros(len(beyond))
        off_axis = (np.arctan2(offsets[:, 0], offsets[:, 1]) - azimuths + np.pi) % (2 * np.pi) - np.pi
        excess, side = (
            np.clip(np.abs(off_axis) - math.radians(self._sensor.fov / 2), -np.pi / 2, np.pi / 2),
            np.sign(off_axis),
        )
        sine, cosine = np.sin(excess), np.cos(excess)
        is_beside = distance * sine > beyond
        sideways = sine[:, None] * outwards - (side * cosine)[:, None] * leftwards(outwards)
        pull = np.where(is_beside[:, None], sideways, outwards)
        return np.maximum(distance * sine, beyond), pull, -side * distance * cosine * is_beside

    def _freedom(self, poses: Poses) -> tuple[Floats, Bounds]:
        """Each device's way along its nearest wall, and how far it may go along it, away from it and round."""
        mesh, mount, stride = self._ground.mesh, self._ground.request.mount, _STRIDE * self._scale
        (_, nearest), clearance = mesh.wall_tree.query_nearest(
            shapely.points(poses.points), return_distance=True, all_matches=False
        )
        wall: Ints = mesh.walls[nearest]
        along = unit(mesh.ends[wall] - mesh.starts[wall])
        station, is_free = (
            dot(poses.points - mesh.starts[wall], along),
            (clearance > _AT_A_WALL) & (mount == Mount.ANYWHERE),
        )
        room = 0.7 * clearance * is_free
        back, onward = (
            np.where(is_free, room, np.maximum(own - _AT_A_WALL, 0))
            for own in (station, mesh.edge_lengths[wall] - station)
        )
        turn, moves = np.full(len(wall), stride * (self._sensor.fov < 360)), mount != Mount.CORNERS
        away = np.full(len(wall), stride * (mount == Mount.ANYWHERE))
        low, high = np.r_[back * moves, room, turn], np.r_[onward * moves, away, turn]
        return along, Bounds(-np.minimum(low, stride), np.minimum(high, stride))
