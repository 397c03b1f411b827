"""The models, zooms and tilts that the search tries, and how wide each one's picture is at any distance."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ..catalogue import CEILING, WALL, Model
from ..optics import SHIFT, TWIST, Lens, Pose, half_tangent
from ..request import Request

#: Distances in the tables, which are finer near the camera.
STEPS = 256

_ZOOM_STEP = 1.28  # from one field of view to the next
_MOST_ZOOMS = 6
#: Shares of the way from the tilt that sees furthest to the one that sees the camera's own feet. Then straight down.
_TILTS = (0.0, 0.06, 0.15, 0.35, 0.65, 1.0, None)
_PAST_THE_FEET = 6.0  # degrees
_FURTHEST = 300.0  # metres
_HIGHEST = 10.0  # metres above a camera at which a private room may be seen


@dataclass(frozen=True)
class Setting:
    """`steepness` is one of the tilts."""

    model: Model
    lens: Lens
    steepness: float | None


class Settings:
    """The arrays have one item for each setting. A `hanging` is a camera's height above its floor, by its index."""

    def __init__(self, request: Request, least_density: float) -> None:
        self._request, self._least_density = request, least_density
        lenses = _undominated([(model, model.lens(fov)) for model in _usable(request) for fov in _zooms(model)])
        self.all = [Setting(*own, tilt) for own in lenses for tilt in (_TILTS[-1:] if own[1].is_fisheye else _TILTS)]
        self.costs = np.array([one.model.cost + request.install_cost for one in self.all], float)
        self.sharpness, self.ranges = np.array([(one.lens.sharpness, one.lens.range) for one in self.all], np.float32).T
        self.lens_of = np.array([lenses.index((one.model, one.lens)) for one in self.all])
        #: For each lens, the setting that sees furthest.
        self.flattest = np.unique(self.lens_of, return_index=True)[1]
        #: (2, settings): whether each may hang from the ceiling, and on a wall.
        self.fits = np.array([[one.model.mount != other for one in self.all] for other in (WALL, CEILING)])
        self.reach = min(_FURTHEST, max(lens.reach(least_density) for _, lens in lenses))
        self.sharpest = float(self.sharpness.max())
        self._heights: dict[float, int] = {}
        #: (hangings, settings) degrees.
        self.tilts = np.zeros((0, len(self.all)))
        #: (hangings, settings, STEPS) degrees to either side: of what is surely in the picture, and of all that may be.
        self.inner = self.outer = np.zeros((0, len(self.all), STEPS), np.float32)

    def hangings(self, heights: Floats) -> Ints:
        for height in np.unique(heights).tolist():
            if height not in self._heights:
                self._add(height)
        return np.array([self._heights[height] for height in heights.tolist()], np.intp)

    def steps(self, metres: Floats) -> Ints:
        return np.minimum(np.sqrt(metres / self.reach) * STEPS, STEPS - 1).astype(np.intp)

    def _add(self, height: float) -> None:
        drop, metres = height - self._request.target_height, self.reach * np.linspace(1e-4, 1, STEPS + 1) ** 2
        poses = [Pose(one.lens, 0, 0, 0, 0, self._tilt(one, drop)) for one in self.all]
        inner = np.array([_surely(pose.sides(0, TWIST), drop, metres) for pose in poses])
        outer = np.array([_possibly(pose, height, metres[:-1]) for pose in poses])
        self._heights[height] = len(self.tilts)
        self.tilts = np.r_[self.tilts, [[pose.tilt for pose in poses]]]
        self.inner = np.r_[self.inner, [np.minimum(inner[:, :-1], inner[:, 1:])]].astype(np.float32)
        self.outer = np.r_[self.outer, [outer]].astype(np.float32)

    def _tilt(self, setting: Setting, drop: float) -> float:
        """In whole degrees, with the top of the picture TWIST above the furthest point that it is to show."""
        if setting.steepness is None:
            return math.copysign(90.0, 1 if setting.lens.is_fisheye else drop)
        half = max(setting.lens.fov_v / 2 - TWIST, setting.lens.fov_v / 4)
        flat = math.degrees(math.asin(min(1, abs(drop) / setting.lens.reach(self._least_density)))) + half
        steep = max(flat, 90 + _PAST_THE_FEET - half)
        return math.copysign(min(90, math.floor(flat + setting.steepness * (steep - flat))), drop) if drop else 0.0


def _usable(request: Request) -> list[Model]:
    return [model for model in request.catalogue if not (request.on_walls and model.mount == CEILING)]


def _zooms(model: Model) -> list[float]:
    narrowest = model.fov_min or model.fov
    count = min(_MOST_ZOOMS, 1 + math.ceil(math.log(model.fov / narrowest, _ZOOM_STEP)))
    between = np.geomspace(model.fov, narrowest, count)[1:-1].round().clip(narrowest, model.fov)
    return list(dict.fromkeys([model.fov, *between.tolist(), narrowest]))


def _undominated(lenses: Sequence[tuple[Model, Lens]]) -> list[tuple[Model, Lens]]:
    """Without those whose picture another has too, as sharply and for no more."""
    kept: list[tuple[Model, Lens]] = []
    for model, lens in sorted(lenses, key=lambda own: (own[0].cost, -own[1].sharpness)):
        if not any(
            (own.fov, own.fov_v) == (lens.fov, lens.fov_v)
            and own.sharpness >= lens.sharpness
            and own.range >= lens.range
            for other, own in kept
            if other.mount == model.mount
        ):
            kept.append((model, lens))
    return kept


def _arcs(sides: Floats, drop: float, metres: Floats) -> tuple[Floats, Floats]:
    """(sides, metres): the middle and half the width, in degrees, of the arc on the inner side of each plane."""
    level = np.maximum(np.hypot(sides[:, 0], sides[:, 1]), 1e-12)[:, None]
    cosine = -sides[:, 2:] * drop / (level * metres)
    half = np.where(cosine < -1, np.inf, np.degrees(np.arccos(cosine.clip(-1, 1))))
    return np.degrees(np.arctan2(sides[:, :1], sides[:, 1:2])), half


def _surely(sides: Floats, drop: float, metres: Floats) -> Floats:
    """Negative where not even the point straight ahead is in the picture."""
    middle, half = _arcs(sides, drop, metres)
    return np.where((np.abs(middle) < half).all(axis=0), np.minimum((middle + half).min(axis=0), 180), -1)


def _possibly(pose: Pose, height: float, metres: Floats) -> Floats:
    """For anything at that distance or further, from the floor up, if the camera is mounted a little off."""
    if pose.lens.is_fisheye:
        return np.full(len(metres), 180.0)
    sides, metres = pose.sides(0, -TWIST), np.maximum(metres - SHIFT, 1e-6)
    middle, half = _arcs(sides[:1], height if pose.tilt > 0 else -_HIGHEST, metres)
    aside = np.where(np.abs(middle) + half > 180, 180, half - np.abs(middle))[0]
    # Unless the picture holds the camera's own feet, it is widest in plan at a corner.
    steepest = math.radians(abs(pose.tilt) + TWIST)
    if (ahead := math.cos(steepest) - half_tangent(pose.lens.fov_v) * math.sin(steepest)) > 0:
        aside = np.minimum(aside, math.degrees(math.atan2(half_tangent(pose.lens.fov), ahead)))
    aside = np.minimum(aside + TWIST + np.degrees(np.arctan2(SHIFT, metres)), 180)
    top = math.radians(pose.tilt - pose.lens.fov_v / 2 - TWIST)
    if top <= 0:
        return aside
    ahead, tilt = height / math.tan(top), math.radians(pose.tilt)
    across = half_tangent(pose.lens.fov) * (ahead * math.cos(tilt) + height * math.sin(tilt))
    return np.where(metres > math.hypot(ahead, across), -1, aside)
