"""GML geometry to arrays: `pos`, `posList` and `coordinates`, in two or three dimensions, with arcs."""

from __future__ import annotations

import math

import numpy as np
from lxml import etree

from ..core.arrays import Floats, cross, dot
from ..core.errors import InputError

_ARC_STEP = math.radians(4)
_ARCS = ("Arc", "ArcString", "Circle")


def local_name(element: etree._Element) -> str:
    return element.tag.rpartition("}")[2]


def positions(element: etree._Element) -> Floats:
    """(n, 3) all the positions in an element, in order. z is 0 where there is none."""
    holders = list(element.iter("{*}pos", "{*}posList", "{*}coordinates"))
    if not holders:
        return np.zeros((0, 3))
    if local_name(element) in ("LinearRing", "LineString", "Point"):
        return _read(holders)
    pieces, parents = [], [holder.getparent() for holder in holders]
    for parent in dict.fromkeys(parents):
        points = _read([holder for holder, own in zip(holders, parents) if own is parent])
        pieces.append(_along_arcs(points, local_name(parent) == "Circle") if local_name(parent) in _ARCS else points)
    return np.concatenate(pieces)


def _read(holders: list[etree._Element]) -> Floats:
    first = holders[0]
    try:
        values = np.array(" ".join(holder.text or "" for holder in holders).replace(",", " ").split(), float)
        if local_name(first) == "posList":
            size = _dimension(first, values)
        elif local_name(first) == "coordinates":
            size = (first.text or "0,0").split()[0].count(",") + 1
        else:
            size = len(values) // len(holders) or 3
        points = values.reshape(-1, size)
        if size not in (2, 3) or not (np.abs(points) < 1e12).all():
            raise ValueError
    except (ValueError, IndexError):
        raise InputError(
            "The positions at line {line} of {INPUT} are not pairs or triples of numbers: mend them.",
            line=first.sourceline,
        ) from None
    return points if size == 3 else np.c_[points, np.zeros(len(points))]


def _dimension(holder: etree._Element, values: Floats) -> int:
    for element in (holder, *holder.iterancestors()):
        if stated := element.get("srsDimension"):
            return int(stated)
    if len(values) % 6:
        return 2 if len(values) % 3 else 3
    # Either would fit, so a ring decides by closing, and anything else is taken to be 3D.
    return 2 if (values[:2] == values[-2:]).all() and not (values[:3] == values[-3:]).all() else 3


def _along_arcs(points: Floats, is_circle: bool) -> Floats:
    """Each three points in a row lie on one arc."""
    found = [points[:1]]
    for start, middle, end in zip(points[:-2:2], points[1::2], points[2::2]):
        one, other = (middle - start)[:2], (end - start)[:2]
        if abs(twice := 2 * float(cross(one, other))) < 1e-12 * dot(one, one) + 1e-300:
            found.append(np.array([middle, end]))
            continue
        centre = (other * dot(one, one) - one * dot(other, other))[::-1] * (1, -1) / twice
        first, last = (math.atan2(*(own - centre)[::-1]) for own in (0 * one, other))
        way = math.copysign(2 * math.pi, twice)
        turn, end = (way, start) if is_circle else ((last - first) % way, end)
        shares = np.linspace(0, 1, math.ceil(abs(turn) / _ARC_STEP) + 1)[1:-1]
        xy = (
            start[:2]
            + centre
            + math.hypot(*centre) * np.c_[np.cos(first + shares * turn), np.sin(first + shares * turn)]
        )
        found += [np.c_[xy, start[2] + shares * (end[2] - start[2])], end[None]]
    return np.concatenate(found)
