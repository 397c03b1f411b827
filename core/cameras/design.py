"""The cheapest cameras that meet the needs, and what given cameras cover."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from shapely import Geometry

from ..building.goal import BEYOND_TARGET, OUT_OF_REACH, OVER_BUDGET, SAME_SHARE, UNFORESEEN
from ..building.heights import warn_of_ceilings
from ..building.model import Building, Feature
from ..messages import Message
from ..notes import Notes
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from .audit import Shortfall
from .cameras import Camera, new_camera, read_cameras
from .faces import Face
from .request import Request
from .result import Design, measured, shortfalls, views_of
from .scene import Patch, Scene, Stage, set_scene
from .search import schedule
from .search.bound import Bound, Need, bound_anywhere
from .search.greed import first_design
from .search.layout import Layout
from .search.ledger import Ledger
from .search.loop import Rounds
from .search.reasons import explained, face_reason
from .search.settings import Settings
from .search.shortlist import Shortlist
from .search.steadying import steadied
from .soffits import warn_of_soffits

NOT_COVERED = Message("too few cameras cover it")
NO_FACES = Message("no camera sees them well enough")


def evaluate(building: Building, request: Request, notes: Notes | None = None, stop: Stop | None = None) -> Design:
    """What the request's existing cameras cover."""
    notes, check = notes or Notes(), (stop or Stop()).check_cancel
    scene = set_scene(building, request, notes, check)
    cameras = read_cameras(scene, request, notes)
    result = measured(scene, cameras, lambda _, patch, piece: [(piece, NOT_COVERED)], lambda *_: NO_FACES, check)
    warn_of_soffits(cameras, result.views, request.existing_layer, notes, check)
    return result


def design(
    building: Building,
    request: Request,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
    as_written: Callable[[Sequence[Camera]], Sequence[Feature]] | None = None,
) -> Design:
    """`as_written` gives the cameras as a later run will read them, and the claims are measured on those."""
    stop, solver = (stop or Stop()).showing(progress), solver or Solver()
    scene = set_scene(building, request, solver.notes, stop.check_cancel)
    standing = read_cameras(scene, request, solver.notes)
    views = views_of(standing, stop.check_cancel)
    warn_of_soffits(standing, views, request.existing_layer, solver.notes, stop.check_cancel)
    open_needs = {
        stage: own
        for stage, own in shortfalls(scene, standing, views, stop.check_cancel).items()
        if own.pieces or own.faces
    }
    slack = (1 - request.target) * scene.weight
    cameras, layouts, bound = list(standing), {}, Bound(0)
    if sum(own.weight for own in open_needs.values()) > slack or any(own.faces for own in open_needs.values()):
        settings = Settings(
            request, min(one.density for stage in open_needs for own in (stage.patches, stage.faces) for one in own)
        )
        pitch = _pitch(scene, settings)
        for stage in open_needs:
            own = [view for camera, view in zip(standing, views) if camera.stage is stage and view]
            layouts[stage] = Layout(stage, own, request, settings, pitch, 2 * scene.weight + 1, stop.check_cancel)
        bound = _search(scene, list(layouts.values()), open_needs, solver, stop)
        cameras += _new_cameras(building, layouts, request, solver.notes)
    result = _audited(scene, cameras, layouts, as_written, stop.check_cancel)
    return replace(
        result, cost_bound=min(bound.cost, result.cost), compared=bound.compared, is_bound_settled=bound.is_settled
    )


def _pitch(scene: Scene, settings: Settings) -> float:
    """Metres between the spots: about 30,000 of them, but not needlessly fine, nor coarse beside the reach."""
    patches = [patch for stage in scene.stages for patch in stage.patches]
    area = sum(patch.polygon.area for patch in patches)
    pitch = min(max(math.sqrt(area / 30_000), 0.35), 0.8, max(math.sqrt(area / 1_500), 0.12), settings.reach / 12)
    return max(pitch, math.sqrt(area / 300_000), 0.05)


def _search(
    scene: Scene, layouts: Sequence[Layout], needs: dict[Stage, Shortfall], solver: Solver, stop: Stop
) -> Bound:
    """Leaves the design in the layouts."""
    request, rng = scene.request, solver.rng
    ledger = Ledger(layouts, scene.weight, request)
    first_design(ledger, rng, stop)
    reserve = schedule.Designing.FINISHING * ledger.longest_audit + schedule.Designing.SPARE * stop.seconds
    stop = stop.sparing(reserve / stop.elapsed()) if stop.elapsed() and reserve < math.inf else stop

    def bound_of(uncovered: float) -> tuple[Bound, list[list[Face]], float]:
        slack = max((1 - request.target) * scene.weight, uncovered)
        faces = [[face for face in needs[own.stage].faces if face not in own.audit().faces] for own in layouts]
        rows = [Need(needs[own.stage], len(own.existing), bool(seen)) for own, seen in zip(layouts, faces)]
        return bound_anywhere(rows, slack, request), faces, slack

    ledger.restore()
    Rounds(ledger, solver).improve(bound_of(ledger.best.uncovered)[0].cost, stop.share(schedule.Designing.SEARCH))
    found = steadied(ledger, rng, stop.share(schedule.Designing.STEADYING))
    anywhere, faces, slack = bound_of(found.uncovered)
    if anywhere.cost >= found.cost or stop.reached():
        return anywhere
    shortlist = Shortlist(layouts, faces, request.k, slack, stop)
    among = shortlist.prove(found.cost, rng, stop.share(schedule.Designing.BOUND))
    return among if among and among.cost > anywhere.cost else anywhere


def _new_cameras(building: Building, layouts: dict[Stage, Layout], request: Request, notes: Notes) -> list[Camera]:
    """Level by level and room by room, from north to south."""
    cameras = [
        new_camera(stage, layout.scout.pose(choice), layout.scout.settings.all[choice.setting].model)
        for stage, layout in layouts.items()
        for choice in layout.chosen
    ]
    for level in building.levels:
        own = [camera for camera in cameras if camera.level is level]
        if any(camera.room.ceiling < request.height for camera in own):
            warn_of_ceilings(level, request.height, notes)
        if any(camera.height < min(request.height, camera.room.ceiling) - 1e-6 for camera in own):
            notes.info("Hung some cameras below {HEIGHT}, so that they see under a lower ceiling nearby")
    keys = building.level_keys
    return sorted(cameras, key=lambda one: (keys.index(one.level.key), one.room.id, -round(one.pose.y, 2), one.pose.x))


def _audited(
    scene: Scene,
    cameras: Sequence[Camera],
    layouts: dict[Stage, Layout],
    as_written: Callable[[Sequence[Camera]], Sequence[Feature]] | None,
    check: Callable[[], None],
) -> Design:
    read = list(cameras)
    if as_written and cameras:
        for own in read_cameras(scene, replace(scene.request, existing=as_written(cameras)), Notes()):
            read[own.existing.id] = replace(cameras[own.existing.id], stage=own.stage, pose=own.pose)  # type: ignore[union-attr]

    def explain(stage: Stage, patch: Patch, piece: Geometry) -> Iterator[tuple[Geometry, str]]:
        yield from (
            explained(layouts[stage], patch, piece, BEYOND_TARGET) if stage in layouts else [(piece, BEYOND_TARGET)]
        )

    def explain_face(stage: Stage, face: Face) -> str:
        return face_reason(layouts[stage], face, otherwise) if stage in layouts else UNFORESEEN

    request = scene.request
    dearest = max(model.cost for model in request.catalogue) + request.install_cost
    spent = sum(layout.cost for layout in layouts.values())
    otherwise = (
        OVER_BUDGET if request.cost_budget is not None and spent + dearest > request.cost_budget else OUT_OF_REACH
    )
    result = measured(scene, read, explain, explain_face, check)
    gaps = result.gaps
    if result.coverage < request.target - SAME_SHARE:
        gaps = tuple(replace(gap, reason=otherwise) if gap.reason == BEYOND_TARGET else gap for gap in gaps)
    planned = dict(zip(read, cameras))
    return replace(
        result, cameras=tuple(cameras), gaps=gaps, prying=tuple((planned[one], room) for one, room in result.prying)
    )
