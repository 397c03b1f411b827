"""What each place sees, as tables by bearing, in which any point can be looked up at once.

They are on the safe side. A camera that peeps past a near corner would lose much if it hung 10 cm off, so the shadows
of near corners are widened.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

from ...arrays import Bools, Floats, Ints, spread
from ...building.rooms import SNAP
from ...shapes import ROUNDING, edges
from ..optics import SHIFT
from ..scene import Stage
from .mounts import Places
from .rays import RAYS, Depths, crossings, depths, swings

#: Rays to a sector in which the nearest private floor is noted.
SECTOR = 4
#: Metres that stand for never, and that the tables hold exactly.
FAR = 2.0**15

_AT_ONCE = 128  # places
_MOST_SHADOWS = 4  # along a ray; all beyond the last counts as hidden
_ROUNDED_DOWN = 0.999  # the tables hold three digits
_JUMP = 0.02  # metres of depth that make the edge of a shadow


class Outlook:
    """`private` is (places, sectors): the metres to the nearest private floor that is in sight over any low wall."""

    def __init__(self, stage: Stage, reach: float, check: Callable[[], None]) -> None:
        self._stage, self._reach, self._check = stage, reach, check
        # A lower point lies in every shadow that a higher one does.
        self._z = min(one.z for own in (stage.patches, stage.faces) for one in own)
        self._screens = stage.vista.screens
        self._borders = shapely.STRtree(shapely.linestrings(_private_borders(stage)))
        self._rims, self._below = (
            shapely.STRtree(shapely.linestrings(edges([room.polygon for room in own])[0]))
            for own in (stage.level.voids, stage.below)
        )
        self._nearness = np.zeros((0, RAYS + 2), np.float16)
        self._shadows = np.zeros((0, RAYS + 2, 2 * _MOST_SHADOWS if len(self._screens) else 0), np.float16)
        self._layers = 0
        self.private = np.zeros((0, RAYS // SECTOR if len(self._borders) or stage.below else 0), np.float16)

    def add(self, places: Places) -> None:
        tables = [(self._nearness, self._shadows, self.private)]
        for start in range(0, len(places), _AT_ONCE):
            self._check()
            own = places[start : start + _AT_ONCE]
            walls = depths(self._stage.vista.mesh, own.xy)
            nearness = _wrapped(1 / np.maximum(_steady(walls), 1e-4))
            tables.append((nearness, _wrapped(self._shade(own, walls.table)), self._private(own, walls.table)))
        self._nearness, self._shadows, self.private = (np.concatenate(own, dtype=np.float16) for own in zip(*tables))

    def sees(self, places: Ints | int, bearings: Floats, metres: Floats) -> Bools:
        """Whether places see the points at these bearings and distances in plan."""
        ray = bearings.astype(np.intp)
        share, first, nearness = bearings - ray, places * (RAYS + 2) + ray, self._nearness.ravel()
        # Along a straight wall, the inverse of the depth changes evenly.
        before = nearness.take(first).astype(np.float32)
        is_seen = metres * (before + share * (nearness.take(first + 1) - before)) < 1
        if self._layers:
            rows = self._shadows.reshape(-1, 2 * _MOST_SHADOWS).take(first + (share > 0.5), axis=0)
            for layer in range(self._layers):
                is_seen &= (metres < rows[..., 2 * layer]) | (metres > rows[..., 2 * layer + 1])
        return is_seen

    def _shade(self, places: Places, table: Floats) -> Floats:
        """(places, RAYS, 2 n): where each of the first n shadows along a ray begins and ends."""
        shadows = np.full((len(places) * RAYS, self._shadows.shape[2]), FAR, np.float32)
        furthest = np.minimum(table.max(axis=1), self._reach)
        place, screen = self._screens.tree.query(shapely.points(places.xy), "dwithin", distance=furthest)
        near, far = self._screens.shadows(screen, np.c_[places.xy, places.z][place], self._z)
        place, screen, near, far = (own[near < far] for own in (place, screen, near, far))
        pair, ray, metres, doubt = crossings(self._screens.segments[screen] - places.xy[place, None], is_widened=True)
        ray += place[pair] * RAYS
        near = near[pair] * np.maximum(metres - doubt, 0) * _ROUNDED_DOWN
        far = np.minimum(np.minimum(far[pair], FAR) * (metres + doubt) + SHIFT / 2, FAR / 2)
        wanted = np.flatnonzero(near < np.minimum(table.ravel()[ray], self._reach))
        if len(wanted):
            # Each ray gets a stretch of one long line, on which overlapping shadows are merged.
            wanted = wanted[np.argsort(ray[wanted] * FAR + near[wanted])]
            ray, near, ends = ray[wanted], near[wanted], np.maximum.accumulate(ray[wanted] * FAR + far[wanted])
            first = np.flatnonzero(np.r_[True, ray[1:] * FAR + near[1:] > ends[:-1]])
            ray, near, far = ray[first], near[first], ends[np.r_[first[1:], 0] - 1] - ray[first] * FAR
            layer = np.arange(len(ray)) - np.searchsorted(ray, ray)
            kept = layer < _MOST_SHADOWS
            shadows[ray[kept], 2 * layer[kept]], shadows[ray[kept], 2 * layer[kept] + 1] = near[kept], far[kept]
            shadows[ray[~kept], -1] = FAR
            self._layers = max(self._layers, int(layer[kept].max()) + 1)
        return shadows.reshape(len(places), RAYS, -1)

    def _private(self, places: Places, table: Floats) -> Floats:
        if not self.private.shape[1]:
            return np.zeros((len(places), 0))
        furthest = table.max(axis=1)
        nearest = _first_met(self._borders, places, furthest)
        if len(self._below):
            # Such a room is seen where the line to it passes the floor of this level, inside a void.
            is_ahead = _first_met(self._below, places, furthest + FAR) < FAR
            nearest = np.minimum(nearest, np.where(is_ahead, _first_met(self._rims, places, furthest), FAR))
        return np.where(nearest < table - SNAP, nearest, FAR).reshape(len(places), -1, SECTOR).min(axis=2)


def _first_met(segments: shapely.STRtree, places: Places, within: Floats) -> Floats:
    """(places, RAYS) metres."""
    nearest = np.full((len(places), RAYS), FAR)
    place, segment = segments.query(shapely.points(places.xy), "dwithin", distance=within)
    ends = shapely.get_coordinates(segments.geometries[segment]).reshape(-1, 2, 2)
    pair, ray, metres, _ = crossings(ends - places.xy[place, None])
    np.minimum.at(nearest, (place[pair], ray), metres)
    return nearest


def _steady(walls: Depths) -> Floats:
    """The depths with each shadow as wide as moving the eye could make it."""
    table = walls.table.copy()
    edge = np.flatnonzero(np.abs(walls.before - walls.after) > _JUMP)
    corner, bearing = np.minimum(walls.before, walls.after)[edge], walls.bearing[edge]
    swing = swings(corner) + 1
    opens = walls.after[edge] > walls.before[edge]
    first = np.ceil(bearing - swing * ~opens).astype(int)
    counts = np.floor(bearing + swing * opens).astype(int) + 1 - first
    np.minimum.at(table, (walls.eye[edge].repeat(counts), spread(first, counts) % RAYS), corner.repeat(counts))
    return table


def _wrapped(table: Floats) -> Floats:
    return np.concatenate([table, table[:, :2]], axis=1)


def _private_borders(stage: Stage) -> Floats:
    """The edges of private rooms across which sight may pass."""
    borders, _ = edges([stage.level.rooms[room].polygon for room in stage.private])
    is_open = np.ones(len(borders), bool)
    is_open[stage.vista.mesh.wall_tree.query(shapely.points(borders.mean(axis=1)), "dwithin", distance=ROUNDING)[0]] = (
        False
    )
    is_open[
        shapely.STRtree(stage.vista.passages).query(shapely.linestrings(borders), "dwithin", distance=ROUNDING)[0]
    ] = True
    return borders[is_open]
