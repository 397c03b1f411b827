"""Segments divided where others run along them. A piece is a (2, 2) segment and what stands on it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeVar

import numpy as np
import shapely

from ..arrays import Floats, cross, dot, groups, length, unit
from ..shapes import ROUNDING

_PARALLEL = np.cos(np.radians(10))

_Kind = TypeVar("_Kind")


def segments_of(pieces: Sequence[tuple[Floats, object]]) -> Floats:
    return np.array([segment for segment, _ in pieces]).reshape(-1, 2, 2)


def uncovered(
    pieces: Sequence[tuple[Floats, _Kind]],
    covers: Sequence[tuple[Floats, _Kind]],
    left: Floats | float,
    right: Floats | float,
    earlier_only: bool = False,
) -> list[tuple[Floats, _Kind]]:
    """What is left of the pieces where no cover runs along them."""
    stretches = divided(pieces, covers, left, right, earlier_only)
    return [(segment, kind) for segment, kind, cover in stretches if cover is None]


def divided(
    pieces: Sequence[tuple[Floats, _Kind]],
    covers: Sequence[tuple[Floats, _Kind]],
    left: Floats | float,
    right: Floats | float,
    earlier_only: bool = False,
    facing_only: bool = False,
) -> Iterator[tuple[Floats, _Kind, _Kind | None]]:
    """Each stretch with its kind, and that of a cover which runs along it within these distances on either side.

    With `facing_only`, a cover must run the other way.
    """
    if not pieces or not covers:
        yield from ((segment, kind, None) for segment, kind in pieces)
        return
    own, others = segments_of(pieces), segments_of(covers)
    left, right = np.broadcast_to(left, len(covers)), np.broadcast_to(right, len(covers))
    tree = shapely.STRtree(shapely.linestrings(own))
    cover, piece = tree.query(shapely.linestrings(others), "dwithin", distance=np.maximum(left, right))
    along, sizes = unit(own[:, 1] - own[:, 0]), length(own[:, 1] - own[:, 0])
    cosines = dot(along[piece], unit(others[cover, 1] - others[cover, 0]))
    wanted = ((-cosines if facing_only else np.abs(cosines)) > _PARALLEL) & ((cover < piece) | (not earlier_only))
    cover, piece = cover[wanted], piece[wanted]

    offsets = others[cover] - own[piece, :1]
    stations, depths = dot(along[piece, None], offsets), cross(along[piece, None], offsets)
    spans = np.sort(stations.clip(0, sizes[piece, None]), axis=1)
    at_ends = depths[:, :1] + (spans - stations[:, :1]) * np.diff(depths) / np.diff(stations)
    beside = ((at_ends <= left[cover, None]) & (at_ends >= -right[cover, None])).all(axis=1)
    spans, cover = spans[beside], cover[beside]
    for index, members in enumerate(groups(piece[beside], len(pieces))):
        segment, kind = pieces[index]
        if not len(members):
            yield segment, kind, None
            continue
        reached, last = 0.0, ([sizes[index], sizes[index]], 0)
        for (start, end), which in [*sorted(zip(spans[members].tolist(), cover[members].tolist())), last]:
            for low, high, other in ((reached, start, None), (max(reached, start), end, covers[which][1])):
                if high - low > ROUNDING:
                    yield segment[0] + np.outer([low, high], along[index]), kind, other
            reached = max(reached, end)
