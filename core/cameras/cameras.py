"""The cameras of a design, and those that a layer holds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Point, STRtree

from ..arrays import towards
from ..building.goal import FURTHEST_OUTSIDE, existing_by_level
from ..building.model import Feature, Level, Room
from ..errors import InputError
from ..notes import Notes
from .catalogue import Model
from .optics import FISHEYE, Lens, Pose, vertical_fov
from .request import Request
from .scene import Scene, Stage

#: The numbers that a camera's feature may hold.
NUMBERS = ("azimuth", "tilt", "fov", "fov_v", "pixels_h", "pixels_v", "range", "height", "cost")

_ON_WALL, _NUDGE, _AHEAD = 1e-6, 1e-3, 0.05  # metres


@dataclass(frozen=True, eq=False)
class Camera:
    """`point` is where it is reported. It looks out from its `pose`, which differs for one that is drawn in a wall.

    One with no `stage` is outside the floor, and is not counted on. `model` is its row of the catalogue, if it has one.
    """

    level: Level
    stage: Stage | None
    room: Room
    point: Point
    pose: Pose
    name: str
    cost: float | None
    model: Model | None = None
    existing: Feature | None = None
    #: Whether it is up already, and so costs nothing. Of evaluated cameras, those that say so are.
    is_standing: bool = False

    @property
    def height(self) -> float:
        return round(self.pose.z - self.room.elevation, 9)

    def feature(self, number: int) -> Feature:
        pose, lens = self.pose, self.pose.lens
        values = (pose.azimuth, pose.tilt, lens.fov, lens.fov_v, lens.pixels_h, lens.pixels_v)
        numbers = dict(zip(NUMBERS, (*values, lens.range if lens.range < math.inf else None, self.height, self.cost)))
        known = {name: value for name, value in numbers.items() if value is not None}
        return Feature(number, self.point, self.level.key, "", "camera", "", known, facts={"model": self.name})


def new_camera(stage: Stage, pose: Pose, model: Model) -> Camera:
    point, level = Point(pose.x, pose.y), stage.level
    return Camera(level, stage, level.rooms[level.room_tree.nearest(point)], point, pose, model.name, model.cost, model)


def read_cameras(scene: Scene, request: Request, notes: Notes) -> list[Camera]:
    """The request's existing cameras, level by level."""
    cameras = []
    for level, features in zip(scene.building.levels, existing_by_level(scene.building, request, notes)):
        stages = [stage for stage in scene.stages if stage.level is level for _ in stage.vista.indoors]
        floors = STRtree([piece for stage in dict.fromkeys(stages) for piece in stage.vista.indoors])
        cameras += [_camera(feature, stages, floors, request, notes) for feature in features]
    return cameras


def _camera(feature: Feature, stages: Sequence[Stage], floors: STRtree, request: Request, notes: Notes) -> Camera:
    name, layer, numbers = str(feature.facts.get("model", "")).strip(), request.existing_layer, feature.numbers
    model = next((model for model in request.catalogue if model.name.casefold() == name.casefold()), None)
    lens = _lens(feature, model, layer)
    azimuth, tilt = (0.0, 90.0) if lens.is_fisheye else (_given(feature, own, layer) for own in ("azimuth", "tilt"))
    if lens.is_fisheye and numbers.get("tilt", 90) != 90:
        notes.warn(
            "{layer!p}: took fisheyes to look straight down, whatever their tilt: give one on a wall a fov under 180",
            feature.id,
            layer=layer,
        )
    if not -90 <= tilt <= 90 or not numbers.get("height", 1) > 0 or numbers.get("cost", 0) < 0:
        raise InputError(
            "Feature {feature} of {layer!p} needs a height above 0, a tilt from -90 to 90 and a cost of 0 or more: "
            "correct them.",
            feature=feature.id,
            layer=layer,
        )
    if model and _differs(lens, numbers.get("cost", model.cost), model):
        notes.warn(
            "{layer!p}: used cameras' own fov, fov_v, pixels and cost where those differ from their model's: "
            "empty those fields after you change a model, and fov_v after you change a zoom",
            feature.id,
            layer=layer,
        )
    point = Point(feature.geometry)
    index, eye = _eye(point, None if lens.is_fisheye else azimuth, floors)
    stage: Stage | None = stages[index]
    level = stages[index].level
    if eye.distance(point) > FURTHEST_OUTSIDE + 2 * _NUDGE:
        notes.warn(
            "{layer!p}: kept devices that are outside the floor, but did not count on them", feature.id, layer=layer
        )
        stage, eye = None, point
    elif eye is not point:
        notes.warn(
            "{layer!p}: devices on or in a wall look only into the room they face, or the nearest",
            feature.id,
            layer=layer,
        )
    room = level.rooms[level.room_tree.nearest(eye)]
    height = numbers.get("height", min(request.height, room.ceiling))
    if height > room.ceiling + _NUDGE and not level.void.contains(eye):
        notes.warn("{layer!p}: lowered cameras that are above their ceiling to it", feature.id, layer=layer)
        height = room.ceiling
    pose = Pose(lens, eye.x, eye.y, room.elevation + height, azimuth % 360, tilt)
    cost, is_standing = (
        numbers.get("cost", model.cost if model else None),
        layer != "DEVICES" or numbers.get("existing"),
    )
    return Camera(level, stage, room, point, pose, name, cost, model, feature, bool(is_standing))


def _lens(feature: Feature, model: Model | None, layer: str) -> Lens:
    """By its own fields, and where they are empty by its model."""
    numbers = dict(feature.numbers)
    if model and not (model.fov_min and "fov" not in numbers):
        usual = model.lens(numbers.get("fov"))
        own = {"fov": usual.fov, "pixels_h": usual.pixels_h, "pixels_v": usual.pixels_v, "range": usual.range}
        is_its_picture = model.fov_v and not {"pixels_h", "pixels_v"} & set(numbers)
        numbers = own | ({"fov_v": usual.fov_v} if is_its_picture else {}) | numbers  # type: ignore[assignment]
    completed = Feature(feature.id, None, numbers=numbers)
    fov, across = (_given(completed, name, layer) for name in ("fov", "pixels_h"))
    if 0 < fov < FISHEYE and across > 0 and "fov_v" not in numbers:
        numbers["fov_v"] = vertical_fov(fov, _given(completed, "pixels_v", layer) / across)
    lens = Lens(fov, numbers.get("fov_v", fov), across, numbers.get("pixels_v"), numbers.get("range", math.inf))
    if not (0 < fov <= 360 and across > 0 and lens.range > 0 and (lens.is_fisheye or 0 < lens.fov_v < FISHEYE)):
        raise InputError(
            "Feature {feature} of {layer!p} needs pixels and a range above 0, a fov of up to 360 and a fov_v below "
            "180: correct them.",
            feature=feature.id,
            layer=layer,
        )
    return lens


def _differs(lens: Lens, cost: float, model: Model) -> bool:
    is_as_high = lens.is_fisheye or abs(lens.fov_v - model.lens(lens.fov).fov_v) < 1
    is_in_range = (model.fov_min or model.fov) - 0.5 < lens.fov < model.fov + 0.5
    return not (is_as_high and is_in_range and lens.pixels_h == model.pixels_h and math.isclose(cost, model.cost))


def _given(feature: Feature, name: str, layer: str) -> float:
    if name not in feature.numbers:
        raise InputError(
            "Feature {feature} of {layer!p} has no {field}: give it one in a field named '{field}'.",
            feature=feature.id,
            layer=layer,
            field=name,
        )
    return feature.numbers[name]


def _eye(point: Point, azimuth: float | None, floors: STRtree) -> tuple[int, Point]:
    """The piece of floor that it looks into, and from where. One on or in a wall belongs to the side that it faces."""
    index = int(floors.nearest(point))
    if floors.geometries[index].contains(point) and floors.geometries[index].boundary.distance(point) > _ON_WALL:
        return index, point
    near = floors.query(point, "dwithin", distance=FURTHEST_OUTSIDE)
    if len(near) and azimuth is not None:
        ray = shapely.LineString(point.coords[0] + np.outer([_AHEAD, FURTHEST_OUTSIDE], towards(azimuth)))
        met = shapely.distance(shapely.intersection(floors.geometries[near], ray), point)
        index = index if np.isnan(met).all() else int(near[np.nanargmin(met)])
    inner = floors.geometries[index].buffer(-_NUDGE, join_style="mitre")
    return index, Point(shapely.shortest_line(inner if inner.area else floors.geometries[index], point).coords[0])
