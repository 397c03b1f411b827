"""The pixels that a beacon reaches on its own level, under the environment-factor model.

The way to the offset (m, n), with |n| <= m, is the pixels (i, floor(i n / m + ½)). So pixel (i, j) lies on the way of
every slope from (j - ½) / i up to (j + ½) / i, and whole wedges of slopes can be carried outwards together, one step
for all beacons at once. The work is in proportion to the pixels reached.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, spread

_SLACK = 1e-9  # far below the least difference between two slopes


def reached(ranks: Ints, reaches: Floats, sources: Ints) -> tuple[Ints, Ints, Ints]:
    """For each pixel reached: the source's position in `sources`, the pixel, and the highest rank on the way.

    ranks: (levels, X, Y), with a border of pixels whose rank reaches nowhere. Pixels are indices into it, flattened.
    reaches: in pixels, for each rank; falling.
    """
    flat, stride = ranks.ravel(), ranks.shape[2]
    squared = np.where(reaches < 0, -1, np.floor(np.minimum(reaches, 4e4) ** 2 + _SLACK)).astype(np.int32)
    owners = np.arange(len(sources), dtype=np.int32)
    found = [(owners, sources.astype(np.int32), flat[sources])]

    owner, quarter = np.repeat(owners, 4), np.tile(np.arange(4), len(sources))
    forward, sideways = np.array([stride, -stride, 1, -1], np.int32), np.array([1, 1, stride, stride], np.int32)
    # The diagonals belong to the quarters along x.
    edge = np.where(quarter < 2, 1 + 100 * _SLACK, 1 - 100 * _SLACK)
    low, high, rank = -edge, edge, flat[sources[owner]]
    step = 0
    while len(owner):
        step += 1
        first = np.floor(step * low + 0.5 + _SLACK).astype(np.int32)
        sizes = np.ceil(step * high + 0.5 - _SLACK).astype(np.int32) - first
        ends = np.cumsum(sizes)
        starts = ends - sizes
        wedge, across = np.repeat(np.arange(len(owner)), sizes), spread(first, sizes).astype(np.int32)
        axis = (sources[owner] + step * forward[quarter]).astype(np.int32)
        pixel = axis[wedge] + across * sideways[quarter][wedge]
        highest = np.maximum(flat[pixel], rank[wedge])

        heard = across * across + step * step <= squared[highest]
        # A wedge may touch a pixel at either end without holding its centre.
        heard[starts] &= first >= step * low - _SLACK
        heard[ends - 1] &= first + sizes - 1 < step * high - _SLACK
        heard = np.flatnonzero(heard)
        found.append((owner[wedge[heard]], pixel[heard], highest[heard]))

        begins = np.r_[True, highest[1:] != highest[:-1]]
        begins[starts] = True
        begin = np.flatnonzero(begins)
        end = np.r_[begin[1:], len(pixel)] - 1
        alive = squared[highest[begin]] >= (step + 1) ** 2
        begin, end = begin[alive], end[alive]
        wedge = wedge[begin]
        low = np.maximum(low[wedge], (across[begin] - 0.5) / step)
        high = np.minimum(high[wedge], (across[end] + 0.5) / step)
        owner, quarter, rank = owner[wedge], quarter[wedge], highest[begin]
    owner, pixel, rank = map(np.concatenate, zip(*found))
    return owner, pixel, rank
