"""The multi-wall model, on the true geometry:

    RSSI = RSSI_1M - 10 n log10(max(d, 1)) - the loss of each wall crossed - the loss of each slab crossed

d is the distance in 3D. A path between levels meets each level's walls only while it is at that level's height.
A path through a void crosses no slab there.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, cross, distance_to_segment, spread
from ..building.model import Building
from .barriers import Barriers
from .materials import Material
from .points import Points
from .request import Radio
from .survey import by_row

#: Metres. Beacons are moved by this, so that paths between grid points never run exactly through a wall's end.
_OFF_GRID = np.array([2.3e-7, 1.4e-7])
_FURTHEST = 1e6
_TURN = 8.0  # more than 2π, so that angles sort by source first
#: Metres. Walls are met ring by ring, since the near ones end most long paths before the many far ones are asked.
_RINGS = (8, 25)


@dataclass
class _Paths:
    """In the order of `angles`. Each runs from its `owner`, at the height `z`, and has `spare` decibels left."""

    owner: Ints
    target: Ints
    offsets: Floats
    angles: Floats
    z: Floats
    rises: Floats
    spare: Floats

    def keep(self, which: Bools) -> None:
        kept = np.flatnonzero(which)
        for one in fields(self):
            setattr(self, one.name, getattr(self, one.name).take(kept, axis=0))

    def share_at(self, heights: Floats | float) -> Floats:
        return ((heights - self.z) / np.where(self.rises == 0, 1e-9, self.rises)).clip(0, 1)


class MultiWall:
    def __init__(
        self,
        building: Building,
        radio: Radio,
        barriers: Sequence[Barriers],
        loss_of: Callable[[Material], float] = lambda material: material.loss,
    ) -> None:
        self._building, self._radio, self._slab_loss = building, radio, loss_of(radio.materials["slab"])
        self._walls = [_Walls(own, loss_of) for own in barriers]
        self._with_voids = [index for index, level in enumerate(building.levels) if level.voids]

    def signals(self, beacons: Points, places: Points, gain: float = 0.0) -> csr_matrix:
        return self._links(beacons, places, gain, _OFF_GRID, np.zeros(2))

    def holders(self, places: Points, beacons: Points, gain: float = 0.0) -> csr_matrix:
        return self._links(places, beacons, gain, np.zeros(2), _OFF_GRID)

    def _links(
        self, sources: Points, targets: Points, gain: float, start_shift: Floats, end_shift: Floats
    ) -> csr_matrix:
        radio, levels = self._radio, self._building.levels
        allowance, slab_loss = radio.rssi_1m + gain - radio.threshold, self._slab_loss
        found = [(np.zeros(0, int), np.zeros(0, np.int32), np.zeros(0, np.float32))]
        for first, (source_ids, source_tree) in sources.by_level.items():
            for second, (target_ids, target_tree) in targets.by_level.items():
                # Each level passed has a slab. This spares counting them for every pair of many levels.
                passed = range(min(first, second) + 1, max(first, second) + 1)
                pierced = [levels[index] for index in self._with_voids if index in passed]
                if (len(passed) - len(pierced)) * slab_loss > allowance:
                    continue
                slabs = self._building.slabs_between(levels[first], levels[second])
                budget = allowance - (slabs - len(pierced)) * slab_loss
                reach = 10 ** min(budget / (10 * radio.exponent), math.log10(_FURTHEST))
                own_z, other_z = sources.z[source_ids], targets.z[target_ids]
                rise = np.abs(own_z - own_z.clip(other_z.min(), other_z.max())).min()
                if budget < 0 or reach < rise:
                    continue
                owner, target = _pairs(source_tree, target_tree, math.sqrt(reach**2 - rise**2))
                if not len(owner):
                    continue
                starts, target = sources.xy[source_ids] + start_shift, target_ids[target]
                offsets = targets.xy[target] + end_shift - starts[owner]
                order = np.argsort(angles := _TURN * owner + np.arctan2(offsets[:, 1], offsets[:, 0]))
                owner, target, offsets, angles = owner[order], target[order], offsets[order], angles[order]
                z = own_z[owner]
                rises = targets.z[target] - z
                squared = offsets[:, 0] ** 2 + offsets[:, 1] ** 2 + rises**2
                spare = budget - 5 * radio.exponent * np.log10(np.maximum(squared, 1))
                paths = _Paths(owner, target, offsets, angles, z, rises, spare)
                for upper in pierced:
                    in_slab = starts[paths.owner] + paths.share_at(upper.elevation)[:, None] * paths.offsets
                    paths.spare -= slab_loss * ~shapely.contains_xy(upper.void, *in_slab.T)
                    paths.keep(paths.spare >= 0)
                for level in range(min(first, second), max(first, second) + 1):
                    self._walls[level].weaken(paths, starts, reach, self._heights(level, first, second))
                found.append((source_ids[paths.owner], paths.target, (1 + paths.spare).astype(np.float32)))
        rows, columns, values = map(np.concatenate, zip(*found))
        return by_row(rows, columns, values, (len(sources), len(targets)))

    def _heights(self, level: int, first: int, second: int) -> Floats | None:
        """(2, 1) the heights between which a path from one level to another is on this one."""
        levels = self._building.levels
        floor = levels[level].elevation if level > min(first, second) else -_FURTHEST
        ceiling = levels[level + 1].elevation if level < max(first, second) else _FURTHEST
        return None if first == second else np.array([[floor], [ceiling]])


class _Walls:
    """One level's walls. Paths are sorted by angle round their source, so a wall meets only a slice of them."""

    def __init__(self, barriers: Barriers, loss_of: Callable[[Material], float]) -> None:
        losses = np.array([loss_of(kind.material) * kind.share for kind in barriers.kinds])
        self._segments, self._losses = barriers.segments[losses > 0], losses[losses > 0]
        self._tree = shapely.STRtree(shapely.linestrings(self._segments))
        self._blocks = shapely.STRtree([polygon for polygon, _ in barriers.blocks])
        self._block_losses = np.array([loss_of(material) for _, material in barriers.blocks])

    def weaken(self, paths: _Paths, starts: Floats, reach: float, heights: Floats | None) -> None:
        """Takes the walls' losses off the paths, and drops those that are no longer heard."""

        def span() -> Floats | None:
            return None if heights is None else np.sort(paths.share_at(heights), axis=0)

        if len(self._block_losses) and (shares := span()) is not None:
            # A path that goes through a slab inside a thick wall has crossed only one of its faces.
            for own in shares:
                inner = np.flatnonzero((own > 0) & (own < 1))
                points = shapely.points(starts[paths.owner[inner]] + own[inner, None] * paths.offsets[inner])
                point, block = self._blocks.query(points, "within")
                np.subtract.at(paths.spare, inner[point], self._block_losses[block] / 2)
        source, wall = self._tree.query(shapely.box(*(starts - reach).T, *(starts + reach).T))
        ends = self._segments[wall] - starts[source, None]
        rings = [radius for radius in _RINGS if 3 * radius < reach]
        ring = np.searchsorted(rings, distance_to_segment(ends[:, 0], ends[:, 1]))
        for own in (ring == index for index in range(len(rings) + 1)):
            paths.spare -= self._lost(paths, source[own], wall[own], ends[own], span())
            paths.keep(paths.spare >= 0)

    def _lost(self, paths: _Paths, source: Ints, wall: Ints, ends: Floats, span: Floats | None) -> Floats:
        """The decibels lost on each path, or on the `span` of it, at walls whose `ends` are seen from their source."""
        offsets, angles = paths.offsets, paths.angles
        backwards = cross(ends[:, 0], ends[:, 1]) < 0
        ends[backwards] = ends[backwards, ::-1]
        along = ends[:, 1] - ends[:, 0]
        moment = cross(ends[:, 0], along)
        turns = np.arctan2(ends[..., 1], ends[..., 0])
        first, last = np.searchsorted(angles, _TURN * source[:, None] + turns).T
        # A wall across the angle of ±π takes the end of its source's paths, and their start.
        wraps = np.flatnonzero(turns[:, 0] - turns[:, 1] > 1)
        begin, end = np.searchsorted(angles, _TURN * source[wraps, None] + (-_TURN / 2, _TURN / 2)).T
        pair, first, last = np.r_[np.arange(len(wall)), wraps], np.r_[first, begin], np.r_[last, last[wraps]]
        last[wraps] = end
        sizes = np.maximum(last - first, 0)
        path = spread(first, sizes)
        x, y, limit = (np.repeat(values[pair], sizes) for values in (*along.T, moment))
        # A path meets the wall at the share limit / slant of its length.
        slant = offsets[:, 0][path] * y - offsets[:, 1][path] * x
        hit = slant > limit if span is None else (slant * span[1, path] > limit) & (slant * span[0, path] <= limit)
        return np.bincount(path, np.repeat(self._losses[wall[pair]], sizes) * hit, len(offsets))


def _pairs(sources: cKDTree, targets: cKDTree, distance: float) -> tuple[Ints, Ints]:
    pairs = sources.sparse_distance_matrix(targets, distance + 1e-6, output_type="ndarray")
    return pairs["i"], pairs["j"]
