"""A camera design or evaluation in words."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import shapely

from ...core.building.facts import ROOM
from ...core.building.goal import BEYOND_TARGET, OVER_BUDGET, SAME_SHARE
from ...core.building.model import Level, Room
from ...core.building.scope import Extent
from ...core.cameras.catalogue import GENERIC
from ...core.cameras.optics import SHIFT, TWIST
from ...core.cameras.result import Design
from ...core.cameras.search.reasons import NOT_FACED
from ...core.messages import Message, listing
from ...core.shapes import parts
from .findings import lost_floor, percent, specks

_BARE = 0.5  # of a room's floor
_NOTICEABLE = 0.1  # of a zone
_WEAK = 0.6  # of the cost


def money(amount: float) -> Message:
    is_whole = abs(amount - round(amount)) < 0.005
    return Message("{amount:,.0f}", amount=amount) if is_whole else Message("{amount:,.2f}", amount=amount)


def findings(design: Design, mounted_off: tuple[float, int]) -> Iterator[Message]:
    patches = [patch for stage in design.scene.stages for patch in stage.patches]
    yield Message(
        "Cameras to buy: {count:,}; cost: {cost}; coverage: {coverage}{weighted}, with {left:,.1f} of the "
        "{area:,.0f} m² in scope left uncovered",
        count=design.count,
        cost=money(design.cost),
        coverage=percent(design.coverage),
        weighted=Message(" by the zones' weights") if len({patch.weight for patch in patches}) > 1 else "",
        left=sum(gap.polygon.area for gap in design.gaps),
        area=sum(patch.polygon.area for patch in patches),
    )
    if unwatched := _unwatched(design):
        yield Message(
            "Out of scope are {area:,.0f} m² of rooms, the largest first: {rooms}",
            area=sum(room.polygon.area for _, room in unwatched),
            rooms=listing(dict.fromkeys(_called(level, room) for level, room in unwatched)),
        )
    if private := [_called(stage.level, room) for stage in design.scene.stages for room in stage.private_rooms]:
        yield Message("Private rooms: {rooms}", rooms=listing(dict.fromkeys(private)))
    if standing := len(design.cameras) - design.count:
        yield Message("Existing cameras: {count:,}", count=standing)
    if design.entrances:
        yield Message(
            "Outer doors at which faces are seen with {density:g} px/m: {covered:,} of {doors:,}",
            density=design.scene.request.door_density,
            covered=design.doors_covered,
            doors=len(design.entrances),
        )
    if design.cost_bound is not None and design.cost:
        yield _bound(design, design.cost_bound)
    if design.cameras:
        coverage, doors = mounted_off
        yield Message(
            "In a trial with every camera mounted {shift:g} cm and {twist:g}° off, the coverage was {coverage}{doors}",
            shift=100 * SHIFT,
            twist=TWIST,
            coverage=percent(coverage),
            doors=Message(", with faces at {doors:,} of the doors", doors=doors) if design.entrances else "",
        )
    yield from specks(design.gaps)


def _bound(design: Design, bound: float) -> Message:
    among = Message("With any cameras of the catalogue, anywhere")
    if design.compared is not None:
        among = Message("Among the {compared:,} positions and aims that were compared", compared=design.compared)
    verdict = Message(", as this design does") if design.cost <= bound else ""
    if design.compared is None and bound < _WEAK * design.cost:
        verdict = Message("; this bound is weak, and a longer {TIME_LIMIT} gives a better one")
    shown = money(bound if design.cost <= bound else math.floor(bound))
    return Message(
        "{among}, covering as much costs at least {bound}{verdict}", among=among, bound=shown, verdict=verdict
    )


def warnings(design: Design, labels: Sequence[str]) -> Iterator[Message]:
    """`labels` are those of the design's cameras."""
    request, is_designed = design.scene.request, design.cost_bound is not None
    if is_designed and design.coverage < request.target - SAME_SHARE:
        cause = (
            Message("{COST_BUDGET} allows no more")
            if any(gap.reason == OVER_BUDGET for gap in design.gaps)
            else Message("see {UNCOVERED}")
        )
        yield Message("{TARGET} of {target:g} % is not met: {cause}", target=100 * request.target, cause=cause)
    if is_designed:
        yield from lost_floor(design.gaps)
        if bare := _bare_rooms(design):
            yield Message(
                "{TARGET} is met with these rooms mostly uncovered: {rooms}; raise it to cover them",
                rooms=listing(bare),
            )
        yield from _bare_zones(design)
    entered = {id(one.level.rooms[one.face.room]) for one in design.entrances}
    halls = [_called(level, room) for level, room in _unwatched(design) if id(room) in entered and room.use == ROOM]
    if halls and request.scope.extent == Extent.PUBLIC_AREAS and not request.scope.needs:
        yield Message(
            "These rooms have an outer door, but do not count as public areas: {rooms}; "
            "name them in {NEEDS} to cover them",
            rooms=listing(dict.fromkeys(halls)),
        )
    for reason in dict.fromkeys(one.reason for one in design.entrances if one.reason):
        doors = [one.face.door.id for one in design.entrances if one.reason == reason]
        yield Message(
            "Faces are not seen at the features {doors} of {DOORS} ({reason}): {cure}",
            doors=listing(doors),
            reason=reason,
            cure=Message("in a shallow room, a lower {HEIGHT} may help")
            if reason == NOT_FACED
            else Message("see {UNCOVERED}"),
        )
    label_of = dict(zip(design.cameras, labels))
    for camera, room in design.prying:
        yield Message(
            "Camera {label} is in the private room '{room}' or sees into it",
            label=label_of[camera],
            room=room.name or room.id,
        )
    if unpriced := [label_of[camera] for camera in design.bought if camera.cost is None]:
        yield Message("The cost leaves out the cameras that have no price: {labels}", labels=listing(unpriced))
    if any(camera.model in GENERIC for camera in design.bought):
        yield Message("The models and prices are examples: give your supplier's in {CATALOGUE} before you quote")


def _bare_rooms(design: Design) -> list[Message]:
    left = defaultdict[tuple[int, int], float](float)
    levels = {id(level): level for level in design.scene.building.levels}
    for gap in (gap for gap in design.gaps if gap.reason == BEYOND_TARGET):
        for room in gap.level.room_tree.query(gap.polygon, "intersects").tolist():
            left[id(gap.level), room] += shapely.intersection(gap.polygon, gap.level.rooms[room].polygon).area
    rooms = [(levels[level], levels[level].rooms[room], area) for (level, room), area in left.items()]
    return [_called(level, room) for level, room, area in rooms if area > _BARE * room.polygon.area]


def _bare_zones(design: Design) -> Iterator[Message]:
    """A small zone that needs much detail is the dearest floor, and so the first that a target leaves out."""
    for stage in design.scene.stages:
        sharper = [patch for patch in stage.patches if patch.density > design.scene.request.density]
        gaps = [
            one.polygon for one in design.gaps if sharper and one.level is stage.level and one.reason == BEYOND_TARGET
        ]
        for patch, part in [(one, own) for one in sharper for own in parts(one.polygon, 2)]:
            if (left := float(shapely.area(shapely.intersection(gaps, part)).sum())) > _NOTICEABLE * part.area:
                yield Message(
                    "{TARGET} is met, but of {area:.1f} m² that need {density:g} px/m on level {level}, {left:.1f} m² "
                    "are uncovered: raise it, or give them a 'weight' in {ZONES}",
                    left=left,
                    area=part.area,
                    density=patch.density,
                    level=stage.level.key,
                )


def _unwatched(design: Design) -> list[tuple[Level, Room]]:
    """The rooms that are mostly out of scope and not private, the largest first."""
    found = []
    for stage in design.scene.stages:
        for room in (stage.level.rooms[index] for index in stage.vista.rooms if index not in stage.private):
            if (
                sum(shapely.intersection(one.polygon, room.polygon).area for one in stage.patches)
                < _BARE * room.polygon.area
            ):
                found.append((stage.level, room))
    return sorted(found, key=lambda own: -own[1].polygon.area)


def _called(level: Level, room: Room) -> Message:
    return Message("{room} on level {level}", room=room.name or f"{room.category} {room.id}".strip(), level=level.key)
