"""A building made ready for cameras: what each vista must have covered, and what it must keep unseen."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import shapely
from shapely import Geometry

from ..building.exits import find_exits
from ..building.goal import existing_by_level, level_rules
from ..building.model import Building, Door, Feature, Level, Room
from ..building.scope import LevelScope, find_scope
from ..errors import InputError
from ..notes import Notes
from ..shapes import GRID, polygonal
from .faces import Face, face_at
from .optics import DETAILS
from .privacy import intrusions, rooms_below, warn_of_archways, warn_of_glass
from .request import Request
from .views import View
from .vistas import Vista, find_vistas

_ROUGHEST, _FINEST = 5, 2000  # pixels a metre
_TALLEST = 2.2  # metres


@dataclass(frozen=True)
class Patch:
    """Floor whose points at the elevation z need one density, and have one weight."""

    polygon: Geometry
    z: float
    density: float
    weight: float


@dataclass(frozen=True, eq=False)
class Stage:
    """A vista with its needs. `private` and `in_scope` index the level's rooms."""

    vista: Vista
    patches: tuple[Patch, ...]
    faces: tuple[Face, ...]
    private: tuple[int, ...]
    in_scope: tuple[int, ...]
    forbidden: tuple[Geometry, ...]
    #: The private rooms of lower levels that may be seen through its voids.
    below: tuple[Room, ...] = ()

    @property
    def level(self) -> Level:
        return self.vista.level

    @property
    def private_rooms(self) -> list[Room]:
        return [self.level.rooms[index] for index in self.private]

    def intrusions(self, view: View) -> list[Room]:
        return intrusions(view, self.private_rooms, self.below)

    @cached_property
    def weight(self) -> float:
        return sum(patch.polygon.area * patch.weight for patch in self.patches)


@dataclass(frozen=True)
class Scene:
    building: Building
    request: Request
    stages: tuple[Stage, ...]

    @property
    def weight(self) -> float:
        return sum(stage.weight for stage in self.stages)


def set_scene(building: Building, request: Request, notes: Notes, check: Callable[[], None]) -> Scene:
    scopes = find_scope(building, request.scope, request.zones, DETAILS, notes)
    rules = level_rules(building, replace(request, existing=(), zones=()), notes)
    exits, stages = find_exits(building) if request.door_density else {}, []
    lower: list[list[tuple[Vista, list[Room]]]] = []
    for level, scope, own, existing in zip(
        building.levels, scopes, rules, existing_by_level(building, request, Notes())
    ):
        check()
        vistas = find_vistas(level, request.doors_open, _highest(level, request, existing), check)
        faces = _faces(level, exits.get(level.key, ()), scope, request, notes)
        on_level = [_stage(vista, scope, faces, own.forbidden, request) for vista in vistas]
        stages += [replace(one, below=tuple(rooms_below(one.vista, lower))) if level.voids else one for one in on_level]
        lower.insert(0, [(stage.vista, stage.private_rooms) for stage in on_level])
        warn_of_glass(level, [level.rooms[index] for index in scope.private], notes)
        warn_of_archways(level, () if request.doors_open else scope.private, notes)
    if not any(stage.patches or stage.faces for stage in stages):
        raise InputError("Nothing needs coverage: widen {SCOPE}, or name some floor in {NEEDS} or {ZONES}.")
    if request.door_density and not any(exits.values()):
        notes.warn(
            "The plan has no outer door, so no camera is there for faces: draw the entrances in {DOORS}, "
            "or set {DOOR_DENSITY} to 0"
        )
    _doubt(stages, request, notes)
    return Scene(building, request, tuple(stages))


def _highest(level: Level, request: Request, existing: Sequence[Feature]) -> float:
    heights = (request.height, request.target_height, _TALLEST, *(one.numbers.get("height", 0) for one in existing))
    return max(room.elevation for room in level.rooms) + max(heights)


def _faces(level: Level, doors: Sequence[Door], scope: LevelScope, request: Request, notes: Notes) -> list[Face]:
    faces = [face_at(door, level, request.target_height, request.door_density) for door in doors]
    for face in (face for face in faces if face.room in scope.private):
        notes.warn("{DOORS}: no camera watches the outer doors of private rooms", face.door.id)
    return [face for face in faces if face.room not in scope.private]


def _stage(
    vista: Vista, scope: LevelScope, faces: Sequence[Face], forbidden: tuple[Geometry, ...], request: Request
) -> Stage:
    rooms, alike = set(vista.rooms), defaultdict(list)
    areas = [area for area in scope.areas if area.room in rooms]
    for area in areas:
        z = vista.level.rooms[area.room].elevation + request.target_height
        alike[z, area.need or request.density, area.weight].append(area.polygon)
    patches = (Patch(polygonal(shapely.union_all(own, grid_size=GRID)), *key) for key, own in alike.items())
    own_faces = tuple(face for face in faces if face.room in rooms)
    in_scope = tuple(sorted({one.room for own in (areas, own_faces) for one in own}))
    return Stage(vista, tuple(patches), own_faces, tuple(sorted(scope.private & rooms)), in_scope, forbidden)


def _doubt(stages: Sequence[Stage], request: Request, notes: Notes) -> None:
    for density in sorted({one.density for stage in stages for own in (stage.patches, stage.faces) for one in own}):
        if not _ROUGHEST <= density <= _FINEST:
            notes.warn(
                "A need of {density:g} px/m is unlike any camera's job: 25 detects a person, and 250 identifies one",
                density=density,
            )
    if request.target_height > _TALLEST:
        notes.warn(
            "{TARGET_HEIGHT} is {height:g} m, which is above people's heads: 1.6 is usual", height=request.target_height
        )
