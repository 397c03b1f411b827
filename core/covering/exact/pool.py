"""The candidates that a space starts with."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...arrays import Floats, azimuth
from ..candidates import clearest_first
from ..mounts import Mounts, Spots, wall_azimuth
from ..request import Mount, Request
from ..sites import Site
from .optics import Optics, Poses

_MOST_AZIMUTHS = 36
_WIDEST_STEP = 0.6  # of the view, between two azimuths


def working_scale(site: Site, request: Request) -> float:
    """Metres: about how far one device's area extends."""
    sensor = request.sensor
    return min(sensor.range, math.sqrt(site.space.floor.area) * 1.5) * math.sqrt(min(1, sensor.fov / 90))


def azimuth_factor(fov: float) -> float:
    """How many times the usual number of azimuths a view this narrow takes."""
    return max(1, 360 / (_WIDEST_STEP * fov) / _MOST_AZIMUTHS)


def first_candidates(optics: Optics, mounts: Mounts, pitch: float, turn: float = 1.0) -> Poses:
    request = mounts.request
    spots = Spots.free(np.zeros((0, 2)))
    if request.mount == Mount.ANYWHERE:
        spots = mounts.in_the_open(pitch if request.sensor.fov == 360 else 1.5 * pitch)
        spots = spots[clearest_first(mounts.mesh, spots.points, optics.check)]
    # A device that looks one way is at its best with a wall behind it.
    if request.mount != Mount.ANYWHERE or request.sensor.fov < 360:
        spots += mounts.corners()
        if request.mount != Mount.CORNERS:
            spots += mounts.along_walls(pitch)
    return aimed(optics, spots, turn)


def aimed(optics: Optics, spots: Spots, turn: float = 1.0) -> Poses:
    """Each spot with its azimuths. On a wall they run from looking along it one way to looking along it the other.

    `turn` scales the step between two azimuths.
    """
    fov, poses = optics.sensor.fov, optics.poses(spots.points)
    if fov == 360:
        return poses
    step = turn * min(max(min(fov, 360 - fov, 90) / 4, 360 / _MOST_AZIMUTHS), _WIDEST_STEP * fov)
    left, right = spots.walls.T
    is_free = np.isnan(left)
    opening = np.where(is_free, 360, (right - left) % 360)
    opening[opening < 1e-7] = 360
    play = np.maximum(opening - fov, 0)
    around = 4 * math.ceil(90 / step / 1.5) if 1.5 * step < 0.7 * fov else 4 * math.ceil(90 / step)
    counts = np.where(is_free, around, 1 + np.ceil(play / step - 1e-6)).astype(int)
    spot = np.repeat(np.arange(len(counts)), counts)
    index: Floats = np.arange(len(spot)) - (counts.cumsum() - counts)[spot]
    on_wall = (left + (opening - play) / 2)[spot] + index * (play / np.maximum(counts - 1, 1))[spot]
    in_the_open = wall_azimuth(optics.mesh) + fov / 2 + index * 360 / around
    return Poses(poses.points[spot], poses.facets[spot], np.where(is_free[spot], in_the_open, on_wall) % 360)


def aimed_at(optics: Optics, candidates: Poses, places: Poses, count: int) -> Poses:
    """For each place, up to `count` of the candidates' positions that reach it, looking straight at it."""
    positions = candidates[np.unique(candidates.points, axis=0, return_index=True)[1]]
    reached = optics.with_sensor(replace(optics.sensor, fov=360)).covers(positions, places)
    place, position = reached.nonzero()
    first = np.arange(len(place)) - reached.indptr[place] < count
    own = positions[position[first]]
    return Poses(own.points, own.facets, azimuth(places.points[place[first]] - own.points))
