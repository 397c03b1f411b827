"""Shapes to square pixels, conservatively: a pixel counts if any of its interior is touched."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ..arrays import Bools, Floats, Ints, Shapes, spread
from ..shapes import edges, parts

_ON_BORDER = 1e-7  # metres


@dataclass(frozen=True)
class Grid:
    """Pixel (i, j) starts at `corner` + `size` · (i, j)."""

    corner: Floats
    size: float
    shape: tuple[int, int]

    @classmethod
    def over(cls, shapes: list[Geometry], corner: tuple[float, float], size: float) -> Grid:
        """The least grid that holds the shapes and is in step with `corner`."""
        low, high = (shapely.total_bounds(shapes).reshape(2, 2) - corner) / size
        first = np.floor(low + _ON_BORDER / size)
        width, depth = np.ceil(high - _ON_BORDER / size) - first
        return cls(corner + first * size, size, (max(1, int(width)), max(1, int(depth))))

    def centres(self, pixels: Ints) -> Floats:
        return self.corner + (pixels + 0.5) * self.size

    def pixels(self, xy: Floats) -> Ints:
        """(n, 2) the pixel of each point, or the nearest. A border belongs to the pixel after it."""
        return np.floor((xy - self.corner + _ON_BORDER) / self.size).astype(int).clip(0, np.subtract(self.shape, 1))

    def boxes(self, first: Ints, last: Ints) -> Shapes:
        """The rectangles from these (n, 2) pixels to those, both included."""
        return shapely.box(*(self.corner + first * self.size).T, *(self.corner + (last + 1) * self.size).T)

    def overlapped(self, polygon: Geometry) -> Bools:
        return self.centred_in(polygon) | self.cut_by(polygon)

    def centred_in(self, polygon: Geometry) -> Bools:
        mask = np.zeros(self.shape, bool)
        for part in parts(polygon, 2):
            (west, south), (east, north) = self.pixels(np.reshape(part.bounds, (2, 2)))
            xs = self.corner[0] + (np.arange(west, east + 1) + 0.5) * self.size
            ys = self.corner[1] + (np.arange(south, north + 1) + 0.5) * self.size
            shapely.prepare(part)
            mask[west : east + 1, south : north + 1] |= shapely.contains_xy(part, xs[:, None], ys)
        return mask

    def cut_by(self, polygon: Geometry) -> Bools:
        return self.crossed(edges(parts(polygon, 2))[0], on_borders=False)

    def crossed(self, segments: Floats, on_borders: bool) -> Bools:
        """The pixels that (n, 2, 2) segments run through; with `on_borders`, also those that they run along."""
        ends = (segments - self.corner) / self.size
        owners, shares = [np.arange(len(ends))] * 2, [np.zeros(len(ends)), np.ones(len(ends))]
        for start, end in ends.transpose(2, 1, 0):
            limit = max(self.shape) + 1
            first = np.floor(np.minimum(start, end)).clip(-1, limit).astype(int) + 1
            counts = np.maximum(np.ceil(np.maximum(start, end)).clip(-1, limit).astype(int) - first, 0)
            owner = np.repeat(np.arange(len(ends)), counts)
            owners.append(owner)
            shares.append((spread(first, counts) - start[owner]) / (end - start)[owner])
        owner, share = np.concatenate(owners), np.concatenate(shares)
        order = np.lexsort((share, owner))
        owner, share = owner[order], share[order]
        same = owner[1:] == owner[:-1]
        owner, middle = owner[1:][same], (share[1:] + share[:-1])[same, None] / 2
        places = ends[owner, 0] + middle * (ends[owner, 1] - ends[owner, 0])
        margin = _ON_BORDER / self.size
        borders = (np.abs(places - places.round()) < margin).sum(axis=1)
        places = places[
            (borders <= on_borders) & ((places > -margin) & (places < np.add(self.shape, margin))).all(axis=1)
        ]
        mask = np.zeros(self.shape, bool)
        mask[tuple(self.pixels(self.corner + places * self.size).T)] = True
        return mask
