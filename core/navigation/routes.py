"""Routes between points, on one level or through the whole building."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import shapely
from shapely import LineString

from ..arguments import check_numbers, settle_option
from ..arrays import Floats, Ints, angle_between, length
from ..building.model import Building, Feature, check_features
from ..errors import InputError
from ..notes import Notes
from ..shapes import ROUNDING, middle, parts
from .links import Link, find_links, has_steps
from .network import Leg, Network
from .regions import Region, Spots, find_regions, spots_at
from .stops import StopFinder
from .ways import ConvexCellWays, Corners

OK = "ok"
MOST_ROUTES = 1_000_000

_LEAST_TURN = math.radians(1)


class Pairing(IntEnum):
    IN_ORDER = 0
    ALL_TO_ALL = 1
    NEAREST = 2


@dataclass(frozen=True)
class Request:
    """Points up to `snap` metres off the floor of their level are moved onto it."""

    starts: Sequence[Feature]
    ends: Sequence[Feature]
    pairing: Pairing = Pairing.IN_ORDER
    through_cells: bool = False
    clearance: float = 0.0
    step_free: bool = False
    snap: float = 2.0

    def __post_init__(self) -> None:
        check_features(self.starts, "starts")
        check_features(self.ends, "ends")
        check_numbers(self, "clearance", "snap", least=0)
        settle_option(self, "pairing", Pairing)


@dataclass(frozen=True)
class Route:
    """`line` has the floors' heights as z. Without a route it is None, and `status` says why. Levels are indices."""

    start: Feature
    end: Feature | None
    status: str
    level: int | None
    end_level: int | None
    line: LineString | None = None
    length: float | None = None
    turns: int | None = None


def find_routes(
    building: Building,
    request: Request,
    notes: Notes | None = None,
    check: Callable[[], None] = lambda: None,
    progress: Callable[[float], None] = lambda share: None,
) -> list[Route]:
    """A route for every pair, in the order of the starts."""
    notes, wanted = notes or Notes(), _pairing(request)
    all_links = find_links(building, notes)
    links = [link for link in all_links if not request.step_free or link.kind in ("lift", "ramp")]
    regions = []
    for number, storey in enumerate(building.levels):
        closed = [index for index, room in enumerate(storey.rooms) if request.step_free and has_steps(room)]
        regions += find_regions(number, storey, request.clearance, closed, check)
    for region in regions:
        shapely.prepare(region.floor)
    finder = StopFinder(building, regions, all_links, request.snap, request.clearance, request.step_free)
    starts, ends = finder.find(request.starts, "START", notes, check), finder.find(request.ends, "END", notes, check)
    if request.pairing == Pairing.NEAREST:
        for feature, fault in zip(request.ends, ends.faults):
            if fault:
                notes.warn("{END}: left out points where {fault}", feature.id, fault=fault)
    progress(0.2)
    ways = [(ConvexCellWays if request.through_cells else Corners)(region.mesh, check) for region in regions]
    network = Network(regions, ways, *_landings(regions, links), check)
    progress(0.4)

    found: dict[int, dict[int, list[Leg]]] = {start: {} for start in range(len(request.starts))}
    for start, end, legs in network.paths(starts.spots, ends.spots, wanted, request.pairing == Pairing.NEAREST):
        found[start][end] = legs
        progress(0.4 + 0.5 * start / len(found))
    routes = []
    for start, own in found.items():
        check()
        feature, level = request.starts[start], starts.levels[start]
        if request.pairing == Pairing.NEAREST and not own:
            status = starts.faults[start] or _why_not(request, "any end", starts.wings[start] in ends.wings)
            routes.append(Route(feature, None, status, level, None))
        for end in own if request.pairing == Pairing.NEAREST else wanted(start).tolist():
            pair = feature, request.ends[end]
            if end in own:
                line, size, turns = _line(own[end], regions, building, request.clearance)
                routes.append(Route(*pair, OK, level, ends.levels[end], line, size, turns))
                continue
            is_linked = level == ends.levels[end] or all(
                any(one in link.levels for link in links) for one in (level, ends.levels[end])
            )
            is_joined = starts.wings[start] == ends.wings[end]
            status = starts.faults[start] or ends.faults[end] or _why_not(request, "the end", is_joined, is_linked)
            routes.append(Route(*pair, status, level, ends.levels[end]))
    return routes


def _pairing(request: Request) -> Callable[[int], Ints]:
    """For each start, the ends that it wants."""
    starts, ends = len(request.starts), len(request.ends)
    for name, features in (("START", request.starts), ("END", request.ends)):
        if not any(parts(feature.geometry, 0) for feature in features):
            raise InputError(
                "{name!p} has no points: give a point layer, and check its filter or selection.", name=name
            )
    if request.pairing == Pairing.IN_ORDER and starts == ends:
        return lambda start: np.array([start])
    if request.pairing == Pairing.IN_ORDER and 1 not in (starts, ends):
        raise InputError(
            "{START} has {starts:,} points and {END} has {ends:,}, so they do not pair in order: change {PAIRING}.",
            starts=starts,
            ends=ends,
        )
    if request.pairing != Pairing.NEAREST and starts * ends > MOST_ROUTES:
        raise InputError(
            "All to all would be {pairs:,} routes, past the limit of {limit:,}: give fewer points.",
            pairs=starts * ends,
            limit=MOST_ROUTES,
        )
    return lambda start: np.arange(ends)


def _landings(regions: Sequence[Region], links: Sequence[Link]) -> tuple[Spots, Floats]:
    """For each link that can be used: a point that is usable on both levels, below and above, and the rise."""
    found: list[int] = []
    xy, rises = [], []
    for link in links:
        lower, upper = (
            [
                index
                for index, region in enumerate(regions)
                if region.level == level and region.floor.intersects(link.overlap)
            ]
            for level in link.levels
        )
        shared = [
            (piece.area, below, above, piece)
            for below in lower
            for above in upper
            for piece in parts(link.overlap & regions[below].floor & regions[above].floor, 2)
        ]
        if shared and (best := max(shared, key=lambda own: own[0]))[0] > ROUNDING:
            found += best[1:3]
            xy += [middle(best[3]).coords[0]] * 2
            rises.append(link.rise)
    return spots_at(regions, np.array(found, int), np.reshape(xy, (-1, 2))), np.array(rises)


def _line(
    legs: Sequence[Leg], regions: Sequence[Region], building: Building, clearance: float
) -> tuple[LineString, float, int]:
    """The line, its length in 3D and its turns in plan."""
    points = np.concatenate(
        [np.c_[leg.path, np.full(len(leg.path), building.levels[regions[leg.region].level].elevation)] for leg in legs]
    )
    points = points[np.r_[True, np.linalg.norm(np.diff(points, axis=0), axis=1) > ROUNDING]]
    steps = np.diff(points, axis=0)
    flat = steps[length(steps) > ROUNDING]
    bends = angle_between(flat[:-1], flat[1:])
    # The short steps of an arc round one corner make one turn.
    goes_on = (length(flat[1:-1]) < clearance / 2) & (bends[:-1] * bends[1:] > 0)
    turns = np.abs(np.bincount(np.cumsum(np.r_[False, ~goes_on])[: len(bends)], bends)) > _LEAST_TURN
    return (
        LineString(points if len(points) > 1 else [*points] * 2),
        float(np.linalg.norm(steps, axis=1).sum()),
        int(turns.sum()),
    )


def _why_not(request: Request, goal: str, is_joined: bool, is_linked: bool = True) -> str:
    """`is_joined` is whether there is a way for someone with no limits, `is_linked` whether both levels have a link."""
    if not is_linked:
        return f"no {'lift or ramp' if request.step_free else 'stairs, lift, escalator or ramp'} joins the two levels"
    limits = {"is step-free": request.step_free, "is wide enough for CLEARANCE": request.clearance}
    if is_joined and any(limits.values()):
        return f"no way to {goal} {' and '.join(text for text, is_set in limits.items() if is_set)}"
    return f"no doors, open edges or stairs lead to {goal}"
