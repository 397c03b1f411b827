"""The beacon paper's model: pixels with an environment factor E, scaled conservatively.

Equation (1): distance = 10^((RSSI_1M - RSSI_MIN) / (10 E)). On one level E is the highest on the way. One or two
levels away walls are ignored, E is the slab's plus 0.01 for each centimetre of slab, and the reach is less the height.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from shapely import Geometry

from ..arrays import Bools, Floats, Ints, Shapes, leftwards, length
from ..building.goal import Rules
from ..building.model import Building, Level
from ..shapes import ROUNDING, polygonal, united
from .barriers import Barriers, mountable_edges
from .points import Points, joined, on_level
from .raster import Grid
from .request import Request
from .survey import Sample, Survey, by_row
from .ways import reached

_MOST_SLABS = 2
_FACTOR_PER_METRE = 1.0  # of slab


class Pixels(Survey):
    is_discrete = True

    def __init__(
        self,
        building: Building,
        request: Request,
        rules: Sequence[Rules],
        walls: Sequence[Barriers],
        check: Callable[[], None],
    ) -> None:
        self._building, self._radio = building, request.radio
        self._grid = grid = Grid.over(
            [one for level in building.levels for one in level.drawn], building.corner, request.cell_size
        )
        radio, materials = request.radio, request.radio.materials
        used = [kind.material for own in walls for kind in own.kinds] + [m for own in walls for _, m in own.blocks]
        self._factors = np.unique([one.factor for one in (materials["open"], materials["solid"], *used)])
        # The border's rank, one past the last factor, ends every way.
        shape = (len(walls), grid.shape[0] + 2, grid.shape[1] + 2)
        self._ranks = np.full(shape, len(self._factors), np.min_scalar_type(len(self._factors)))
        self._cell_of = np.full(shape, -1, np.int32)

        places: list[Points] = []
        weights, allowed = [], []
        for index, (level, barriers, own) in enumerate(zip(building.levels, walls, rules)):
            check()
            outline = shapely.union_all(level.drawn)
            blocks = shapely.union_all([shapely.Polygon(), *(polygon for polygon, _ in barriers.blocks)])
            floor = polygonal(outline - blocks - level.void if level.voids else outline - blocks)
            free = grid.overlapped(floor)
            self._ranks[index, 1:-1, 1:-1] = self._level_ranks(outline | blocks | level.void, barriers)
            self._cell_of[index, 1:-1, 1:-1][free] = sum(map(len, places)) + np.arange(free.sum())
            places.append(
                on_level(
                    index, grid.centres(np.argwhere(free)), level.elevation + min(radio.receiver_height, level.height)
                )
            )
            weights.append(self._weights(floor, own)[free] if own.zones else np.ones(free.sum()))
            allowed.append(self._allowed(level, own, request.on_walls, places[-1].xy, free))
        cells = joined(places)
        self.cells = Sample(cells, np.concatenate(weights) * grid.size**2, np.arange(len(cells), dtype=np.int32))
        heights = np.array([level.elevation + min(radio.height, level.height) for level in building.levels])
        usable = np.concatenate(allowed)
        mounts = cells if usable.all() else cells[usable]
        self.mounts = Points(mounts.level, mounts.xy, heights[mounts.level])
        self._lookups: dict[int, tuple[Points, Ints]] = {id(cells): (cells, self._cell_of.ravel())}

    def signals(self, beacons: Points, places: Points, gain: float = 0.0) -> csr_matrix:
        budget = self._radio.rssi_1m + gain - self._radio.threshold
        sources, stride, size = self._flat(beacons), self._ranks.shape[2], self._grid.size
        if budget < 0:
            return csr_matrix((len(beacons), len(places)), dtype=np.float32)
        reaches = np.r_[10 ** (budget / (10 * self._factors)) / size, -1]
        owner, pixel, rank = reached(self._ranks, reaches, sources)
        offset, own = pixel - sources[owner].astype(np.int32), sources % stride
        along = (offset + own[owner].astype(np.int32)) // stride
        distance = size * np.hypot(along, offset - along * stride, dtype=np.float32)
        found = [(owner, pixel, self._factors.astype(np.float32)[rank] * np.log10(np.maximum(distance, 1)))]
        found += self._through_slabs(beacons, budget)
        owner, pixel, bels = map(np.concatenate, zip(*found))
        place = self._lookup(places)[pixel]
        kept = place >= 0
        spare = 1 + np.maximum(np.float32(budget) - 10 * bels[kept], 0)
        return by_row(owner[kept], place[kept], spare, (len(beacons), len(places)))

    def holders(self, places: Points, gain: float = 0.0) -> csr_matrix:
        return self.signals(places, self.mounts, gain)  # a way is the same from either end

    def mounts_at(self, places: Points) -> Ints:
        return self._lookup(self.mounts)[self._flat(places)]

    def polygons(self, cells: Ints) -> Shapes:
        pixels = self._grid.pixels(self.cells.places.xy[cells])
        return self._grid.boxes(pixels, pixels)

    def outline(self, sample: Sample, which: Ints, check: Callable[[], None]) -> Geometry:
        pixels = self._grid.pixels(sample.places.xy[np.sort(which)])
        breaks = (np.diff(pixels, axis=0) != (0, 1)).any(axis=1)
        strips = self._grid.boxes(pixels[np.r_[True, breaks]], pixels[np.r_[breaks, True]])
        return united(strips, check).simplify(ROUNDING)

    def fresh(self, count: int, rng: np.random.Generator, in_scope_only: bool = False) -> Sample:
        return self.cells

    def _level_ranks(self, inside: Geometry, barriers: Barriers) -> Ints:
        grid, materials = self._grid, self._radio.materials
        factors = np.full(grid.shape, materials["open"].factor, float)
        factors[~grid.centred_in(inside) | grid.cut_by(inside)] = materials["solid"].factor
        thin = np.array([0 if kind.is_face or kind.is_outer else kind.material.factor for kind in barriers.kinds])
        for factor in self._factors:
            blocks = shapely.MultiPolygon(
                [polygon for polygon, material in barriers.blocks if material.factor == factor]
            )
            # A wall of no thickness on a border overlaps no interior, and must not vanish for that.
            mask = grid.overlapped(blocks) | grid.crossed(barriers.segments[thin == factor], on_borders=True)
            factors[mask] = np.maximum(factors[mask], factor)
        return np.searchsorted(self._factors, factors)

    def _weights(self, floor: Geometry, rules: Rules) -> Floats:
        """The highest weight of any floor in each pixel."""
        weights = 1.0 * self._grid.overlapped(polygonal(floor - shapely.union_all([zone for zone, _ in rules.zones])))
        for zone, weight in rules.zones:
            weights = np.maximum(weights, weight * self._grid.overlapped(polygonal(floor & zone)))
        return weights

    def _allowed(self, level: Level, rules: Rules, on_walls: bool, centres: Floats, free: Bools) -> Bools:
        allowed = ~shapely.intersects_xy(shapely.union_all(rules.forbidden), *centres.T) if rules.forbidden else True
        if on_walls:
            edges = mountable_edges(level, self._radio.height)
            along = edges[:, 1] - edges[:, 0]
            inwards = 10 * ROUNDING * leftwards(along) / length(along)[:, None]
            allowed &= self._grid.crossed(edges + inwards[:, None], on_borders=False)[free]
        return np.broadcast_to(allowed, len(centres))

    def _flat(self, points: Points) -> Ints:
        return np.ravel_multi_index((points.level, *(self._grid.pixels(points.xy) + 1).T), self._ranks.shape)

    def _lookup(self, places: Points) -> Ints:
        """For each pixel, which of the places lies in it, or -1."""
        if id(places) in self._lookups:
            return self._lookups[id(places)][1]
        lookup = np.full(self._ranks.size, -1, np.int32)
        lookup[self._flat(places)] = np.arange(len(places))
        if places is self.mounts:
            self._lookups[id(places)] = (places, lookup)
        return lookup

    def _through_slabs(self, beacons: Points, budget: float) -> list[tuple[Ints, Ints, Floats]]:
        building, grid, found = self._building, self._grid, []
        pixels = self._grid.pixels(beacons.xy)
        for source in np.unique(beacons.level):
            owners = np.flatnonzero(beacons.level == source).astype(np.int32)
            for target, level in enumerate(building.levels):
                slabs = building.slabs_between(building.levels[source], level)
                height = abs(level.elevation - building.levels[source].elevation)
                factor = self._radio.materials["slab"].factor + _FACTOR_PER_METRE * slabs * self._radio.slab_thickness
                reach = 10 ** (budget / (10 * factor)) - height
                if not 0 < slabs <= _MOST_SLABS or reach < 0:
                    continue
                xs, ys = (np.arange(-most, most + 1) for most in np.minimum(reach // grid.size, grid.shape).astype(int))
                distances = grid.size * np.hypot(xs[:, None], ys)
                across, up = np.nonzero(distances <= reach)
                x, y = pixels[owners, :1] + xs[across], pixels[owners, 1:] + ys[up]
                owner, offset = np.nonzero((x >= 0) & (x < grid.shape[0]) & (y >= 0) & (y < grid.shape[1]))
                pixel = np.ravel_multi_index((target, x[owner, offset] + 1, y[owner, offset] + 1), self._ranks.shape)
                bels = (factor * np.log10(np.maximum(distances[across, up] + height, 1))).astype(np.float32)
                found.append((owners[owner], pixel.astype(np.int32), bels[offset]))
        return found
