"""The faces of an overlay of regions that lie in more of them than any neighbour does.

Each region lies left of its curves. Walking along a curve one enters and leaves other regions, and a stretch from an
entry to the very next exit is a *peak*. A face that no neighbour outdoes is bounded by peaks and walls alone, and its
peaks follow each other from crossing to crossing. So the faces are found without building the overlay. Wherever
rounding could have upset the order of two crossings, a face is kept: one too many does no harm.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, connected_labels, cross, dot, leftwards, length, unit

_UNSURE = 1e-7  # metres between two crossings
_CROSSINGS_A_CURVE = 3  # at the least, in a large overlay
_PAIRS_A_CROSSING = 12  # that are worth trying, at most


@dataclass(frozen=True)
class Curves:
    """Segments, and anticlockwise arcs of one radius.

    origin: (n, 2) the start or the centre. end: (n, 2) of a segment. angle: (n,) at which an arc starts.
    size: (n,) metres. radius: (n,) 0 for a segment. owner: (n,) curves of one region do not cross.
    """

    origin: Floats
    end: Floats
    angle: Floats
    size: Floats
    radius: Floats
    owner: Ints

    @classmethod
    def straight(cls, starts: Floats, ends: Floats, owner: Ints) -> Curves:
        none = np.zeros(len(starts))
        return cls(starts, ends, none, length(ends - starts), none, owner)

    @classmethod
    def round(cls, centres: Floats, radius: float, angles: Floats, turns: Floats, owner: Ints) -> Curves:
        return cls(centres, centres, angles, radius * turns, np.full(len(centres), radius), owner)

    def __add__(self, other: Curves) -> Curves:
        return Curves(*(np.concatenate([getattr(self, name), getattr(other, name)]) for name in Curves.__annotations__))

    def at(self, curve: Ints, station: Floats) -> tuple[Floats, Floats]:
        """(n, 2) points and unit tangents."""
        tangent, origin, radius = unit(self.end[curve] - self.origin[curve]), self.origin[curve], self.radius[curve]
        point, arc = origin + station[:, None] * tangent, np.flatnonzero(radius)
        angle = self.angle[curve[arc]] + station[arc] / radius[arc]
        tangent[arc] = np.c_[-np.sin(angle), np.cos(angle)]
        point[arc] += radius[arc, None] * np.c_[np.cos(angle), np.sin(angle)]
        return point, tangent

    def boxes(self) -> Floats:
        """(n, 4) bounds that are sure to hold each curve."""
        every, shares = np.arange(len(self.size)), np.linspace(0, 1, 9 if self.radius.any() else 2)
        points = np.stack([self.at(every, share * self.size)[0] for share in shares])
        bulge = self.radius * (1 - np.cos(self.size / np.maximum(self.radius, 1e-9) / 16)) + _UNSURE
        return np.c_[points.min(axis=0) - bulge[:, None], points.max(axis=0) + bulge[:, None]]


@dataclass(frozen=True)
class Faces:
    """(n, 2) for each face: a point on its outline, the unit way in from there, and a guess at its middle.

    size: (n,) the length of the stretch of outline that the point is the middle of.
    """

    edge_point: Floats
    inwards: Floats
    middle: Floats
    size: Floats


def peaks(curve: Ints, station: Floats, enters: Bools) -> tuple[Ints, Ints]:
    """The order of the events along their curves, and the positions in it where an exit comes next after an entry."""
    order = np.lexsort((~enters, station, curve))
    return order, np.flatnonzero(enters[order[:-1]] & ~enters[order[1:]] & (curve[order[:-1]] == curve[order[1:]]))


def fullest_faces(curves: Curves, most_crossings: int, check: Callable[[], None] = lambda: None) -> Faces | None:
    """None if there are more crossings than that, or probably so. A face bounded by walls alone is not found."""
    if _CROSSINGS_A_CURVE * len(curves.size) > most_crossings:
        return None
    found, count, tried = [], 0, 0
    for first, second in _near_pairs(curves):
        check()
        found += _crossings(curves, first, second)
        count, tried = sum(len(own[0]) for own in found), tried + len(first)
        if count > most_crossings or tried > _PAIRS_A_CROSSING * most_crossings:
            return None
    every, none = np.arange(len(curves.size)), np.zeros(0, int)
    entering, at_entry, leaving, at_exit = map(np.concatenate, zip((none, none, none, none), *found))
    curve, station = np.r_[entering, leaving, every, every], np.r_[at_entry, at_exit, 0 * curves.size, curves.size]
    enters = np.repeat([True, False, True, False], [count, count, len(every), len(every)])
    order, peak = peaks(curve, station, enters)

    # Event i < count enters, and event i + count is the same crossing on the other curve.
    is_unsure = np.zeros(len(order), bool)
    close = np.flatnonzero((np.diff(station[order]) < _UNSURE) & (np.diff(curve[order]) == 0))
    is_unsure[order[close]] = is_unsure[order[close + 1]] = True
    is_sure = ~(is_unsure[:count] | is_unsure[count : 2 * count])
    peak_at = np.full(len(order), -1)
    peak_at[order[peak]] = peak_at[order[peak + 1]] = np.arange(len(peak))
    before, after = peak_at[count : 2 * count][is_sure], peak_at[:count][is_sure]
    is_link = (before >= 0) & (after >= 0)
    faces, face = connected_labels(len(peak), before[is_link], after[is_link])
    broken = np.maximum(before, after)[~is_link]
    is_outdone = np.zeros(faces, bool)
    is_outdone[face[broken[broken >= 0]]] = True

    peak, face = peak[~is_outdone[face]], np.unique(face[~is_outdone[face]], return_inverse=True)[1]
    curve, low, high = curve[order[peak]], station[order[peak]], station[order[peak + 1]]
    points, tangents = curves.at(curve, (low + high) / 2)
    middles = np.c_[np.bincount(face, points[:, 0]), np.bincount(face, points[:, 1])] / np.bincount(face)[:, None]
    by_size = np.lexsort((low - high, face))
    longest = by_size[np.unique(face[by_size], return_index=True)[1]]
    return Faces(points[longest], leftwards(tangents[longest]), middles, (high - low)[longest])


def _near_pairs(curves: Curves) -> Iterator[tuple[Ints, Ints]]:
    boxes = shapely.box(*curves.boxes().T)
    tree, step = shapely.STRtree(boxes), int(np.clip(2e7 / max(len(boxes), 1), 50, 2000))
    for start in range(0, len(boxes), step):
        first, second = tree.query(boxes[start : start + step])
        first += start
        wanted = (first < second) & (curves.owner[first] != curves.owner[second])
        yield first[wanted], second[wanted]


def _crossings(curves: Curves, first: Ints, second: Ints) -> list[tuple[Ints, Floats, Ints, Floats]]:
    """For each crossing: the curve that enters the other's region and its station, then the same of the other."""
    swap = curves.radius[first] > curves.radius[second]
    first, second = np.where(swap, second, first), np.where(swap, first, second)
    arcs = (curves.radius[first] > 0).astype(int) + (curves.radius[second] > 0)
    found = []
    for kind, meet in enumerate((_two_segments, _segment_and_arc, _two_arcs)):
        for one, here, other, there in meet(curves, first[arcs == kind], second[arcs == kind]):
            on_both = (here > 0) & (here < curves.size[one]) & (there > 0) & (there < curves.size[other])
            found.append((one[on_both], here[on_both], other[on_both], there[on_both]))
    return found


def _two_segments(curves: Curves, first: Ints, second: Ints) -> Iterator[tuple[Ints, Floats, Ints, Floats]]:
    along = curves.end - curves.origin
    slant = cross(along[second], along[first])
    first, second = np.where(slant > 0, first, second), np.where(slant > 0, second, first)
    slant, offset = np.maximum(np.abs(slant), 1e-100), curves.origin[second] - curves.origin[first]
    here = cross(along[second], offset) / slant
    near = np.flatnonzero((here > 0) & (here < 1))
    first, second, here, there = (
        first[near],
        second[near],
        here[near],
        cross(along[first[near]], offset[near]) / slant[near],
    )
    ends = np.stack([curves.origin, curves.end], axis=1) @ (1, 1j)
    apart = (ends[first, :, None] != ends[second, None]).all(axis=(1, 2))
    yield first, apart * here * curves.size[first], second, there * curves.size[second]


def _segment_and_arc(curves: Curves, line: Ints, arc: Ints) -> Iterator[tuple[Ints, Floats, Ints, Floats]]:
    along, offset = unit(curves.end[line] - curves.origin[line]), curves.origin[arc] - curves.origin[line]
    squared = curves.radius[arc] ** 2 - cross(along, offset) ** 2
    line, arc, along, offset, half = (own[squared > 0] for own in (line, arc, along, offset, np.sqrt(np.abs(squared))))
    entry, leave = dot(along, offset) - half, dot(along, offset) + half
    yield line, entry, arc, _round_station(curves, arc, entry[:, None] * along - offset)
    yield arc, _round_station(curves, arc, leave[:, None] * along - offset), line, leave


def _two_arcs(curves: Curves, first: Ints, second: Ints) -> Iterator[tuple[Ints, Floats, Ints, Floats]]:
    half = (curves.origin[second] - curves.origin[first]) / 2
    squared = curves.radius[first] ** 2 - dot(half, half)
    first, second, half, squared = (own[squared > 0] for own in (first, second, half, squared))
    to_the_right = -np.sqrt(squared)[:, None] * leftwards(unit(half))
    for one, other, sign in ((first, second, 1), (second, first, -1)):
        yield (
            one,
            _round_station(curves, one, sign * (to_the_right + half)),
            other,
            _round_station(curves, other, sign * (to_the_right - half)),
        )


def _round_station(curves: Curves, arc: Ints, offsets: Floats) -> Floats:
    return (np.arctan2(offsets[:, 1], offsets[:, 0]) - curves.angle[arc]) % (2 * np.pi) * curves.radius[arc]
