"""A design or an evaluation, as measured on the true geometry."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from shapely import Geometry

from ..building.goal import SAME_SHARE, Gap
from ..building.model import Feature, Level, Room
from ..covering.audit import covered_share
from .audit import Shortfall, shortfall
from .cameras import Camera
from .faces import Face
from .scene import Patch, Scene, Stage
from .views import View, views_in


@dataclass(frozen=True)
class Entrance:
    """An outer door. `reason` is empty if its faces are seen, and else says why they are not."""

    level: Level
    face: Face
    reason: str


@dataclass(frozen=True)
class Design:
    """`cameras` are the existing and the new. `coverage` is a share from 0 to 1 of the weighted floor in scope.

    Covering as much costs at least `cost_bound`: with any cameras if `compared` is None, and else with so many tried.
    """

    scene: Scene
    cameras: tuple[Camera, ...]
    views: tuple[View | None, ...]
    coverage: float
    gaps: tuple[Gap, ...]
    entrances: tuple[Entrance, ...]
    #: The cameras that hang in a private room or see into one.
    prying: tuple[tuple[Camera, Room], ...]
    cost_bound: float | None = None
    compared: int | None = None
    is_bound_settled: bool = False

    @cached_property
    def bought(self) -> list[Camera]:
        return [camera for camera in self.cameras if not camera.is_standing]

    @property
    def count(self) -> int:
        return len(self.bought)

    @property
    def cost(self) -> float:
        return round(sum((camera.cost or 0) + self.scene.request.install_cost for camera in self.bought), 6)

    @property
    def doors_covered(self) -> int:
        return sum(not entrance.reason for entrance in self.entrances)

    @property
    def holds_anywhere(self) -> bool:
        return self.compared is None

    @property
    def is_met(self) -> bool:
        is_covered = self.coverage >= self.scene.request.target - SAME_SHARE
        return is_covered and self.doors_covered == len(self.entrances)

    @property
    def is_optimal(self) -> bool:
        return self.is_met and self.is_bound_settled and self.cost_bound is not None and self.cost <= self.cost_bound

    def views_of(self, stage: Stage) -> list[View]:
        return self._views_by_stage.get(stage, [])

    @cached_property
    def _views_by_stage(self) -> dict[Stage, list[View]]:
        return _by_stage(self.cameras, self.views)

    def features(self) -> list[Feature]:
        """The cameras as a request's `existing` takes them."""
        return [camera.feature(number) for number, camera in enumerate(self.cameras)]


#: Gives the reasons for a piece of floor that is left, part by part; and for a face.
Explain = Callable[[Stage, Patch, Geometry], Iterable[tuple[Geometry, str]]]
ExplainFace = Callable[[Stage, Face], str]


def views_of(cameras: Sequence[Camera], check: Callable[[], None]) -> list[View | None]:
    views: dict[Camera, View] = {}
    for stage in dict.fromkeys(camera.stage for camera in cameras if camera.stage):
        own = [camera for camera in cameras if camera.stage is stage]
        views |= zip(own, views_in(stage.vista, [camera.pose for camera in own], check))
    return [views.get(camera) for camera in cameras]


def shortfalls(
    scene: Scene, cameras: Sequence[Camera], views: Sequence[View | None], check: Callable[[], None]
) -> dict[Stage, Shortfall]:
    own = _by_stage(cameras, views)
    return {stage: shortfall(stage, own.get(stage, []), scene.request.k, check) for stage in scene.stages}


def coverage_of(scene: Scene, found: Iterable[Shortfall]) -> float:
    """1 where only faces are asked for."""
    found = list(found)
    missing, has_gaps = sum(one.weight for one in found), any(one.pieces for one in found)
    return covered_share(missing, scene.weight, has_gaps) if scene.weight else 1.0


def measured(
    scene: Scene, cameras: Sequence[Camera], explain: Explain, explain_face: ExplainFace, check: Callable[[], None]
) -> Design:
    """It knows nothing of a search: only where the cameras hang and what they are."""
    views, gaps, entrances = views_of(cameras, check), [], []
    found = shortfalls(scene, cameras, views, check)
    for stage, own in found.items():
        check()
        gaps += [Gap.of(stage.level, *part) for patch, piece in own.pieces for part in explain(stage, patch, piece)]
        entrances += [
            Entrance(stage.level, one, explain_face(stage, one) if one in own.faces else "") for one in stage.faces
        ]
    prying = [
        (camera, room)
        for camera, view in zip(cameras, views)
        if camera.stage and view
        for room in camera.stage.intrusions(view)
    ]
    coverage = coverage_of(scene, found.values())
    return Design(scene, tuple(cameras), tuple(views), coverage, tuple(gaps), tuple(entrances), tuple(prying))


def _by_stage(cameras: Sequence[Camera], views: Sequence[View | None]) -> dict[Stage, list[View]]:
    found: dict[Stage, list[View]] = {}
    for camera, view in zip(cameras, views):
        if camera.stage and view:
            found.setdefault(camera.stage, []).append(view)
    return found
