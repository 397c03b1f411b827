"""Finds the camera that covers the most of some spots, without a list of all cameras.

Seen from one place with one setting, a spot is in the picture for an arc of azimuths. So the weight that each azimuth
covers is a running sum over the ends of those arcs.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from ..faces import Face
from ..optics import SHIFT, TWIST, Pose
from ..request import Request
from ..scene import Stage
from .mounts import Mounts, Places
from .outlook import FAR, SECTOR, Outlook
from .rays import RAYS, bearings
from .settings import STEPS, Settings
from .spots import NO_FACE, Spots

_AZIMUTHS = 120
_STEP = 360 // _AZIMUTHS  # degrees
_APART = 0.05  # metres between two places
_PLACES_AT_ONCE = 40
_BODY = 0.2  # metres between two cameras
_ALONG_FACE = 0.04  # metres between the points that are checked


class Choice(NamedTuple):
    """A camera by the indices of its place and its setting."""

    place: int
    setting: int
    azimuth: int


@dataclass(frozen=True)
class _Pairs:
    """Places and spots that see each other. `bearing` is in degrees, and a face lies `aside` degrees either way."""

    place: Ints
    spot: Ints
    bearing: Floats
    flat: Floats
    distance: Floats
    aside: Floats


class Scout:
    def __init__(self, stage: Stage, request: Request, settings: Settings, check: Callable[[], None]) -> None:
        self.settings, self.mounts = settings, Mounts(stage, request, settings.reach)
        self.faces: list[Face] = []
        self._outlook = Outlook(stage, settings.reach, check)
        self.places = self.mounts.near(np.zeros((0, 2)))
        self._x = self._y = self._z = np.zeros(0, np.float32)
        self._hanging = np.zeros(0, np.intp)
        self.tree = cKDTree(self.places.xy)

    def add(self, places: Places) -> Ints:
        """The indices of those that are new."""
        places = places[np.sort(np.unique(np.c_[places.xy // _APART, places.room], axis=0, return_index=True)[1])]
        distance, twin = self.tree.query(places.xy)
        if len(self.places):
            places = places[(distance > _APART) | (self.places.room[twin] != places.room)]
        self._outlook.add(places)
        self.places += places
        self._x, self._y, self._z = (own.astype(np.float32) for own in (*self.places.xy.T, self.places.z))
        self._hanging = np.r_[self._hanging, self.settings.hangings(places.height)]
        self.tree = cKDTree(self.places.xy)
        return np.arange(len(self.places) - len(places), len(self.places))

    def beside(self, place: int) -> list[int]:
        """The places at which a camera leaves no room for another at this one, which is among them."""
        return self.tree.query_ball_point(self.places.xy[place], _BODY)

    def pose(self, choice: Choice) -> Pose:
        (x, y), tilt = (
            self.places.xy[choice.place].tolist(),
            self.settings.tilts[self._hanging[choice.place], choice.setting],
        )
        lens = self.settings.all[choice.setting].lens
        return Pose(lens, x, y, float(self.places.z[choice.place]), float(choice.azimuth), float(tilt))

    def covers(self, choice: Choice, spots: Spots, spare: float = 0.0) -> Bools:
        """With `spare` degrees at the sides of the picture. A face always has TWIST."""
        pose = self.pose(choice)
        is_covered = self._shows(pose, choice.place, spots.x, spots.y, spots.z, spots.density, spare)
        for spot in np.flatnonzero(is_covered & (spots.face != NO_FACE)) if self.faces else ():
            face = self.faces[spots.face[spot]]
            x, y = face.points(np.linspace(0, 1, 2 + int(face.width / _ALONG_FACE))).T
            z, density = np.full(len(x), face.z), np.full(len(x), face.density)
            is_facing = face.faces(np.c_[pose.x - x, pose.y - y, pose.z - z], SHIFT).all()
            is_covered[spot] = is_facing and self._shows(pose, choice.place, x, y, z, density, TWIST).all()
        return is_covered

    def _shows(self, pose: Pose, place: int, x: Floats, y: Floats, z: Floats, density: Floats, spare: float) -> Bools:
        offsets = np.array([x - pose.x, y - pose.y, pose.z - z])
        is_shown = (pose.sides(spare, TWIST).astype(np.float32) @ offsets > 0).all(axis=0)
        framed = is_shown.nonzero()[0]
        dx, dy, drop = offsets.take(framed, axis=1)
        flat = np.sqrt(dx * dx + dy * dy)
        distance = np.sqrt(flat * flat + drop * drop) + (SHIFT if spare else SHIFT / 5)
        is_sharp = (distance * density.take(framed) <= pose.lens.sharpness) & (distance <= pose.lens.range)
        is_shown[framed] = is_sharp & self._outlook.sees(place, bearings(dx, dy), flat)
        return is_shown

    def can_cover(self, places: Ints, spots: Spots, may_pry: bool = False) -> Bools:
        """(places, spots): whether some setting that fits the place shows the spot, and no private room."""
        pairs, settings = self._pairs(places, spots), np.arange(len(self.settings.all))
        halves, able = self._halves(places, settings, spots, pairs, 0), np.zeros((len(places), len(spots)), bool)
        if self.sees_private(places) and not may_pry:
            setting, pair = np.nonzero(halves > 0)
            free = np.pad(
                np.tile(~self._pries(places, settings, 0), 3).cumsum(axis=2, dtype=np.int16), ((0, 0), (0, 0), (1, 0))
            )
            middle, half = pairs.bearing[pair] % 360 / _STEP + _AZIMUTHS, halves[setting, pair] / _STEP
            first, last = (
                free[setting, pairs.place[pair], end.astype(np.intp)]
                for end in (np.ceil(middle - half), middle + half + 1)
            )
            halves[setting, pair] *= last > first
        able[pairs.place, pairs.spot] = (halves > 0).any(axis=0)
        return able

    def onlookers(self, spot: Spots) -> Ints:
        """The places that see one spot, near enough for the sharpest lens."""
        return self._pairs(np.arange(len(self.places)), spot).place

    def cheapest_for(self, spot: Spots, places: Ints) -> Choice | None:
        """A camera that covers one spot, from the first few of the places that have any."""
        settings = np.argsort(self.settings.costs, kind="stable")
        for first in range(0, len(places), _PLACES_AT_ONCE):
            own = places[first : first + _PLACES_AT_ONCE]
            gains, azimuths = self.best(own, settings, spot, np.ones(1), first % _STEP)
            # One setting for each place, since what fails is mostly the sight.
            able = np.argwhere(gains > 0.5)
            for setting, place in able[np.sort(np.unique(able[:, 1], return_index=True)[1])].tolist():
                if self.covers(
                    choice := Choice(int(own[place]), int(settings[setting]), int(azimuths[setting, place])), spot
                )[0]:
                    return choice
        return None

    def best(
        self, places: Ints, settings: Ints, spots: Spots, weights: Floats, start: int, spare: float = 0.0
    ) -> tuple[Floats, Ints]:
        """(settings, places): about the most weight that each covers, and the azimuth, tried from `start` on."""
        pairs = self._pairs(places, spots)
        halves = self._halves(places, settings, spots, pairs, spare)
        gains = _by_azimuth(pairs.place, pairs.bearing - start, halves, weights[pairs.spot], len(places))
        # Of equal azimuths, the one in the middle has the most to spare.
        beside = np.roll(gains, 1, axis=2) + np.roll(gains, -1, axis=2)
        scores = gains + 1e-3 * beside
        if self._outlook.private.shape[1]:
            pries = self._pries(places, settings, start)
            scores[pries], gains[pries] = -1, 0
        best = scores.argmax(axis=2)
        return np.take_along_axis(gains, best[..., None], axis=2)[..., 0], (start + _STEP * best) % 360

    def sees_private(self, places: Ints) -> bool:
        return bool((self._outlook.private[places] < FAR).any())

    def _pries(self, places: Ints, settings: Ints, start: int) -> Bools:
        """(settings, places, azimuths): whether a private room may be in the picture."""
        nearest = self._outlook.private[places]
        place, sector = np.nonzero(nearest < FAR)
        steps = self.settings.steps(nearest[place, sector].astype(np.float32))
        halves, width = self.settings.outer[self._hanging[places[place]], settings[:, None], steps], SECTOR * 360 / RAYS
        halves = np.where(halves > 0, halves + width, -1)
        return _by_azimuth(place, (sector + 0.5) * width - start, halves, np.ones(len(place)), len(places)) > 0.5

    def _pairs(self, places: Ints, spots: Spots) -> _Pairs:
        dx, dy = spots.x - self._x[places, None], spots.y - self._y[places, None]
        flat = np.sqrt(dx * dx + dy * dy).ravel()
        near = (flat.reshape(dx.shape) * spots.density < self.settings.sharpest).ravel().nonzero()[0]
        place, bearing = near // len(spots), bearings(dx.take(near), dy.take(near))
        seen = self._outlook.sees(places[place], bearing, flat[near]).nonzero()[0]
        near, place, bearing = near[seen], place[seen], bearing[seen] * (360 / RAYS)
        spot, flat = near - place * len(spots), flat[near]
        drop, aside = self._z[places[place]] - spots.z[spot], np.zeros(len(spot), np.float32)
        distance = np.sqrt(flat * flat + drop * drop) + SHIFT / 5
        faces = spots.face[spot]
        for index in np.unique(spots.face[spots.face != NO_FACE]).tolist():
            face, own = self.faces[index], np.flatnonzero(faces == index)
            offsets = np.c_[self.places.xy, self.places.z][places[place[own]], None] - np.c_[face.ends, [face.z] * 2]
            turns = (bearings(-offsets[..., 0], -offsets[..., 1]) * (360 / RAYS) - bearing[own, None] + 180) % 360 - 180
            bearing[own] += turns.mean(axis=1)
            aside[own] = np.where(face.faces(offsets, SHIFT).all(axis=1), np.ptp(turns, axis=1) / 2 + TWIST + 0.5, 360)
            distance[own] = np.linalg.norm(offsets, axis=2).max(axis=1) + SHIFT
        able = (aside < 360).nonzero()[0] if self.faces else slice(None)
        return _Pairs(place[able], spot[able], bearing[able], flat[able], distance[able], aside[able])

    def _halves(self, places: Ints, settings: Ints, spots: Spots, pairs: _Pairs, spare: float) -> Floats:
        """(settings, pairs): the degrees by which the camera may turn from the spot; negative if it cannot show it."""
        own, place = self.settings, places[pairs.place]
        first = self._hanging[place] * (len(own.all) * STEPS) + own.steps(pairs.flat)
        halves = own.inner.take(first + settings[:, None] * STEPS)
        halves -= np.maximum(pairs.aside, spare) * (halves < 180)
        is_able = pairs.distance * spots.density[pairs.spot] <= own.sharpness[settings, None]
        is_able &= pairs.distance <= own.ranges[settings, None]
        if not own.fits[:, settings].all():
            is_able &= own.fits[:, settings].T[:, self.places.is_on_wall[place].astype(np.intp)]
        return np.where(is_able, halves, np.float32(-1))


def _by_azimuth(place: Ints, bearing: Floats, halves: Floats, weights: Floats, places: int) -> Floats:
    """(settings, places, azimuths): the weight of the pairs within whose arc each azimuth lies."""
    flat = (halves > 0).ravel().nonzero()[0]
    setting = flat // max(len(place), 1)
    pair = flat - setting * len(place)
    middle, half, weights = (bearing % 360 / _STEP)[pair], halves.take(flat) / _STEP, weights[pair]
    first = np.ceil(middle - half).astype(np.intp)
    last = np.minimum(np.floor(middle + half).astype(np.intp) + 1, first + _AZIMUTHS)
    wraps = last // _AZIMUTHS - first // _AZIMUTHS
    row, size = setting * places + place[pair], len(halves) * places
    steps = np.bincount(row * _AZIMUTHS + first % _AZIMUTHS, weights, size * _AZIMUTHS)
    steps -= np.bincount(row * _AZIMUTHS + last % _AZIMUTHS, weights, size * _AZIMUTHS)
    steps[::_AZIMUTHS] += np.bincount(row, weights * wraps, size)
    return steps.reshape(len(halves), places, _AZIMUTHS).cumsum(axis=2)
