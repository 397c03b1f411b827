"""The multi-wall model laid over the floor: cells, positions in free space, and fresh random points."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from shapely import Geometry

from ..arrays import Ints, Shapes, spread
from ..building.model import Building
from ..shapes import ROUNDING, united
from .cells import ceiling_mounts, cut, inner_corners, together, wall_mounts
from .floors import Floor
from .multiwall import MultiWall
from .points import Points, joined, under_the_ceiling
from .request import Request
from .survey import Sample, Survey


class FloorSurvey(Survey):
    """`pitch` is the distance between the positions to try; None tries none."""

    is_discrete = False

    def __init__(
        self,
        building: Building,
        request: Request,
        floors: Sequence[Floor],
        model: MultiWall,
        pitch: float | None,
        check: Callable[[], None],
    ) -> None:
        self._model, self._size, radio = model, request.cell_size, request.radio
        pieces, places, weights, corners, mounts = [], [], [], [], []
        for index, (level, own) in enumerate(zip(building.levels, floors)):
            for polygon, weight in own.pieces:
                check()
                pieces.append(cut(polygon, building.corner, request.cell_size))
                places.append(under_the_ceiling(index, level, pieces[-1].xy, radio.receiver_height))
                weights.append(weight * pieces[-1].areas)
                if weight > 0:
                    corners.append(under_the_ceiling(index, level, inner_corners(polygon), radio.receiver_height))
            if pitch is not None:
                xy = (
                    wall_mounts(level, own.rules, pitch, radio.height)
                    if request.on_walls
                    else ceiling_mounts(building, level, own.rules, pitch, check)
                )
                # In order of position, so that neighbours are near each other in memory too.
                mounts.append(under_the_ceiling(index, level, np.unique(xy, axis=0), radio.height))
        self._cells, self._corners = together(pieces), joined(corners)
        self.cells = Sample(joined(places), np.concatenate(weights), np.arange(len(self._cells.xy)))
        self.mounts = joined(mounts)

    def signals(self, beacons: Points, places: Points, gain: float = 0.0) -> csr_matrix:
        return self._model.signals(beacons, places, gain)

    def holders(self, places: Points, gain: float = 0.0) -> csr_matrix:
        return self._model.holders(places, self.mounts, gain)

    def mounts_at(self, places: Points) -> Ints:
        distance, nearest = self.mounts.flat_tree.query(places.flat)
        return np.where(distance <= self._size, nearest, -1)

    def corners(self) -> Sample:
        return Sample(self._corners, np.zeros(len(self._corners)), np.full(len(self._corners), -1))

    def polygons(self, cells: Ints) -> Shapes:
        shapes = self._cells.shapes[cells]
        return np.where(shapely.is_missing(shapes), shapely.box(*self._cells.bounds[cells].T), shapes)

    def fresh(self, count: int, rng: np.random.Generator, in_scope_only: bool = False) -> Sample:
        """One random point in each part of a finer grid, which measures a share far better than free scatter."""
        cells = self._cells
        extents = cells.bounds[:, 2:] - cells.bounds[:, :2]
        is_wanted = (self.cells.weights > 0) | (not in_scope_only)
        step = math.sqrt(extents[is_wanted].prod(axis=1).sum() / count)
        splits = np.maximum((extents / step).round(), 1).astype(int)
        sizes = splits.prod(axis=1) * is_wanted
        cell = np.repeat(np.arange(len(sizes)), sizes)
        index = np.c_[np.divmod(spread(np.zeros_like(sizes), sizes), splits[cell, 1])]
        low, high = (cells.bounds[cell, :2] + extents[cell] * (index + side) / splits[cell] for side in (0, 1))
        xy = rng.uniform(low, high)
        inside = cells.is_whole[cell]
        inside[~inside] = shapely.contains_xy(cells.shapes[cell[~inside]], *xy[~inside].T)
        missed = np.flatnonzero((np.bincount(cell[inside], minlength=len(sizes)) == 0) & is_wanted)
        cell, xy = np.r_[cell[inside], missed], np.r_[xy[inside], cells.xy[missed]]
        places = Points(self.cells.places.level[cell], xy, self.cells.places.z[cell])
        patches = np.r_[np.c_[low, high][inside], cells.bounds[missed]]
        return Sample(places, self.cells.weights[cell] / np.bincount(cell)[cell], cell, patches)

    def outline(self, sample: Sample, which: Ints, check: Callable[[], None]) -> Geometry:
        count = len(self._cells.xy)
        cells = sample.cells[which]
        is_full = np.bincount(cells, minlength=count) == np.bincount(sample.cells, minlength=count).clip(1)
        which = which[~is_full[cells]]
        patches = shapely.box(*sample.patches[which].T) if sample.patches is not None else np.zeros(0, object)
        on_edge = ~self._cells.is_whole[sample.cells[which]]
        patches[on_edge] = shapely.intersection(patches[on_edge], self._cells.shapes[sample.cells[which[on_edge]]])
        pieces = shapely.get_parts(np.r_[self.polygons(np.flatnonzero(is_full)), patches])
        return united(pieces[shapely.area(pieces) > 0], check, ROUNDING).simplify(ROUNDING)
