"""A fan of evenly spaced rays round each of many eyes. Angles run clockwise from north, and count rays."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, cross, dot, length, spread, towards
from ...geometry.mesh import Mesh
from ...geometry.visibility import hit, last_wedges, next_in_ring
from ..optics import SHIFT, TWIST

RAYS = 720
PER_RADIAN = RAYS / (2 * math.pi)
_WAYS = towards(np.arange(RAYS) * 360 / RAYS)


def bearings(dx: Floats, dy: Floats) -> Floats:
    """From 0 to RAYS, both included."""
    return np.arctan2(-dx, -dy) * PER_RADIAN + RAYS / 2


def swings(metres: Floats) -> Floats:
    """By how much more than TWIST the shadow of a corner this far away turns when the eye moves by SHIFT."""
    return np.maximum(np.arcsin(np.minimum(SHIFT / np.maximum(metres, 1e-9), 1)) - math.radians(TWIST), 0) * PER_RADIAN


@dataclass(frozen=True)
class Depths:
    """table: (eyes, RAYS) metres to the nearest wall.

    For each corner at which the wall that is seen changes: its `eye` and `bearing`, and the metres to the wall just
    `before` and just `after` it.
    """

    table: Floats
    eye: Ints
    bearing: Floats
    before: Floats
    after: Floats


def depths(mesh: Mesh, eyes: Floats) -> Depths:
    """The eyes stand off the walls."""
    view, edge, right, left = last_wedges(mesh, eyes, mesh.locate(eyes), math.inf)
    own = eyes[view]
    first = bearings(*left.T)
    order = np.argsort(view * 2.0 * RAYS + first, kind="stable")
    ends = np.searchsorted(view, np.arange(len(eyes)), "right") - 1
    keys = np.arange(len(eyes))[:, None] * 2.0 * RAYS + np.arange(RAYS)
    wedge = np.searchsorted((view * 2.0 * RAYS + first)[order], keys, "right") - 1
    # The rays before an eye's first wedge belong to its last, which passes north.
    wedge = order[np.where(wedge <= np.r_[-1, ends[:-1]][:, None], ends[:, None], wedge)]
    start, way = mesh.starts[edge] - own, mesh.ends[edge] - mesh.starts[edge]
    at_first, at_last = (length(hit(mesh, own, edge, ray) - own) for ray in (left, right))
    slant = _WAYS[:, 0] * way[wedge, 1] - _WAYS[:, 1] * way[wedge, 0]
    table = np.minimum(cross(start, way)[wedge] / np.maximum(slant, 1e-12), np.maximum(at_first, at_last)[wedge])
    # Wedges come anticlockwise, so the next one lies before this one.
    return Depths(table, view, first, at_last[next_in_ring(view)], at_first)


def crossings(ends: Floats, is_widened: bool = False) -> tuple[Ints, Ints, Floats, Floats]:
    """Wherever a ray from the origin meets one of the (n, 2, 2) segments: the segment, the ray, the metres along it,
    and by how many those may differ within half a step to either side.

    A widened segment is met at its end by the rays within that end's swing.
    """
    ends = np.where(cross(ends[:, 0], ends[:, 1])[:, None, None] > 0, ends[:, ::-1], ends)
    sizes, angles = length(ends), bearings(ends[..., 0], ends[..., 1])
    swing = swings(sizes) + 0.5 if is_widened else np.zeros_like(sizes)
    width = (angles[:, 1] - angles[:, 0] + 1) % RAYS - 1
    first = np.ceil(angles[:, 0] - swing[:, 0]).astype(int)
    counts = np.maximum(np.floor(angles[:, 0] + width + swing[:, 1]).astype(int) + 1 - first, 0)
    segment, ray = np.repeat(np.arange(len(ends)), counts), spread(first, counts)
    turn, way = ray - angles[segment, 0], ends[:, 1] - ends[:, 0]
    ray %= RAYS
    slant = _WAYS[ray, 0] * way[segment, 1] - _WAYS[ray, 1] * way[segment, 0]
    metres = np.minimum(cross(ends[:, 0], way)[segment] / np.minimum(slant, -1e-12), sizes.max(axis=1)[segment])
    metres = np.where(turn <= 0, sizes[segment, 0], np.where(turn >= width[segment], sizes[segment, 1], metres))
    steepness = np.abs(dot(_WAYS[ray], way[segment]) / np.minimum(slant, -1e-12))
    return segment, ray, metres, np.minimum(metres * steepness * 0.7 / PER_RADIAN, length(way)[segment])
