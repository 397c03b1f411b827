"""Visibility by triangular expansion, for many viewpoints at once.

One frontier holds every wedge of sight. Each step carries the wedges across their edges into the next facets and
splits them at the far corners. Wedges of no width are dropped, so sight never slips through a point where two walls
touch. Callers pass viewpoints in batches to bound memory.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csr_matrix, vstack

from ..arrays import Bools, Floats, Ints, Shapes, angle_between, cross, distance_to_segment, length, spread, unit
from ..shapes import polygonal, repaired
from .mesh import WALL, Mesh, following, preceding

_NO_WIDTH = 1e-12  # radians
_NO_SHADOW = 1e-9  # radians
_ON_EDGE = 1e-9  # metres
_PAIRS_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class Wedges:
    """Wedges of sight as they leave facets.

    view: (n,) the viewpoint. edge: (n,) the half-edge that the wedge leaves by.
    right, left: (n, 2) unit rays. last: (n,) whether the edge is a wall or out of reach.
    """

    view: Ints
    edge: Ints
    right: Floats
    left: Floats
    last: Bools


@dataclass(frozen=True)
class Sight:
    """For each viewpoint: (n, F) the facets seen in part and in whole, and (n, V) the vertices seen."""

    some: Bools
    whole: Bools
    vertices: Bools


def sweep(mesh: Mesh, points: Floats, facets: Ints, reach: float = math.inf) -> Iterator[Wedges]:
    """The frontier at each step, for (n, 2) viewpoints in or on the (n,) facets. It stops at edges beyond `reach`."""
    view, edge = _first_edges(mesh, points, facets)
    right, left = unit(mesh.starts[edge] - points[view]), unit(mesh.ends[edge] - points[view])
    # `take` is several times as fast as indexing rows.
    for _ in range(len(mesh)):  # no ray crosses a facet twice
        entry = mesh.twins[edge]
        last = entry == WALL
        if reach < math.inf:
            eye = points.take(view, axis=0)
            last |= (
                distance_to_segment(mesh.starts.take(edge, axis=0) - eye, mesh.ends.take(edge, axis=0) - eye) > reach
            )
        yield Wedges(view, edge, right, left, last)
        onward = np.flatnonzero(~last)
        if not len(onward):
            return
        view, entry, right, left = view[onward], entry[onward], right.take(onward, axis=0), left.take(onward, axis=0)
        right_exit, left_exit = following(entry), preceding(entry)
        apex = unit(mesh.starts.take(left_exit, axis=0) - points.take(view, axis=0))
        goes_right, goes_left = cross(right, apex) > _NO_WIDTH, cross(apex, left) > _NO_WIDTH
        rights, lefts = np.flatnonzero(goes_right), np.flatnonzero(goes_left)
        view = np.concatenate([view[rights], view[lefts]])
        edge = np.concatenate([right_exit[rights], left_exit[lefts]])
        # A wedge that splits gets the ray to the apex as its inner side.
        rays, count = np.concatenate([apex, right, left]), len(onward)
        right = rays.take(np.concatenate([rights + count, lefts + count * ~goes_right[lefts]]), axis=0)
        left = rays.take(np.concatenate([rights + 2 * count * ~goes_left[rights], lefts + 2 * count]), axis=0)


def sight(mesh: Mesh, points: Floats, facets: Ints, reach: float = math.inf) -> Sight:
    """What each viewpoint sees. Beyond `reach` the answer may leave things out."""
    vertices = np.zeros((len(points), len(mesh.vertices)), bool)
    keys, widths = [], []
    for wedges in sweep(mesh, points, facets, reach):
        keys.append(wedges.view * len(mesh) + wedges.edge // 3)
        widths.append(angle_between(wedges.right, wedges.left))
        vertices[visible_vertices(mesh, points, wedges)] = True

    # A facet is seen whole if the wedges that leave it add up to all the angle that it spans.
    seen_angle = np.bincount(np.concatenate(keys), np.concatenate(widths), len(points) * len(mesh))
    some = seen_angle.reshape(len(points), -1) > 0
    view, facet = np.nonzero(some)
    corners = mesh.corners[facet] - points[view, None]
    angles = angle_between(corners, corners[:, [1, 2, 0]])
    is_ahead = cross(corners, corners[:, [1, 2, 0]]) > _ON_EDGE * mesh.side_lengths[facet]
    spanned = np.where(is_ahead, angles, 0).sum(axis=1)
    whole = np.zeros_like(some)
    whole[view, facet] = seen_angle[view * len(mesh) + facet] >= spanned - _NO_SHADOW
    return Sight(some, whole, vertices)


def visible_vertices(mesh: Mesh, points: Floats, wedges: Wedges) -> tuple[Ints, Ints]:
    """The viewpoints and the vertices at which their wedges' sides end."""
    view, ray = np.tile(wedges.view, 2), np.concatenate([wedges.right, wedges.left])
    corner = np.concatenate([wedges.edge, following(wedges.edge)])
    offset = mesh.starts[corner] - points[view]
    seen = np.abs(cross(ray, offset)) <= _NO_SHADOW * length(offset)
    return view[seen], mesh.facets.ravel()[corner[seen]]


def in_sight(
    mesh: Mesh,
    eyes: Floats,
    eye_facets: Ints,
    targets: Floats,
    target_facets: Ints,
    reach: float = math.inf,
    slack: Floats | float = 0.0,
    check: Callable[[], None] = lambda: None,
) -> csr_matrix:
    """(eyes, targets). Each wedge is tested against the targets in its facet, which may miss it by their `slack`."""
    order, sizes, firsts = mesh.by_facet(target_facets)
    (x, y), slacks = targets[order].T.copy(), (np.zeros(len(order)) + slack)[order]
    found, start, step = [], 0, max(16, _PAIRS_AT_ONCE // max(len(order), len(mesh)))
    while start < len(eyes):
        check()
        own = eyes[start : start + step]
        steps = list(sweep(mesh, own, eye_facets[start : start + step], reach + np.min(slack)))
        view, edge, right, left = (
            np.concatenate([getattr(one, name) for one in steps]) for name in ("view", "edge", "right", "left")
        )
        counts = sizes[edge // 3]
        target = spread(firsts[edge // 3], counts)
        dx, dy = x[target] - own[view, 0].repeat(counts), y[target] - own[view, 1].repeat(counts)
        spare = slacks[target] if isinstance(slack, np.ndarray) else slack
        seen = right[:, 0].repeat(counts) * dy - right[:, 1].repeat(counts) * dx >= -spare
        seen &= dx * left[:, 1].repeat(counts) - dy * left[:, 0].repeat(counts) >= -spare
        if reach < math.inf:
            seen &= dx * dx + dy * dy <= (reach + spare) ** 2
        found.append(csr_matrix((seen[seen], (view.repeat(counts)[seen], order[target[seen]])), (len(own), len(order))))
        start += step
        step = int(np.clip(step * _PAIRS_AT_ONCE / (len(target) + 4 * len(view) + 1), 16, 4 * step))
    return found[0] if len(found) == 1 else vstack(found, "csr")


def last_wedges(
    mesh: Mesh, points: Floats, facets: Ints, reach: float, check: Callable[[], None] = lambda: None
) -> tuple[Ints, Ints, Floats, Floats]:
    """The view, edge, right ray and left ray of the wedges that end each view, in order and anticlockwise."""
    steps = []
    for step in sweep(mesh, points, facets, reach):
        check()
        last = np.flatnonzero(step.last)
        steps.append([own.take(last, axis=0) for own in (step.view, step.edge, step.right, step.left)])
    view, edge, right, left = map(np.concatenate, zip(*steps))
    order = np.argsort(np.arctan2(right[:, 1], right[:, 0]))
    order = order[np.argsort(view[order].astype(np.min_scalar_type(len(points))), kind="stable")]
    return view[order], edge[order], right.take(order, axis=0), left.take(order, axis=0)


def visibility_polygons(mesh: Mesh, points: Floats, facets: Ints, reach: float = math.inf) -> Shapes:
    """What each viewpoint sees, as valid polygons or multipolygons. Beyond `reach` they may leave things out."""
    view, edge, right, left = last_wedges(mesh, points, facets, reach)
    eyes = points.take(view, axis=0)
    ring = np.stack([hit(mesh, eyes, edge, right), hit(mesh, eyes, edge, left), eyes], axis=1).reshape(-1, 2)
    # A viewpoint on a wall is itself a corner, in the gap between two wedges.
    is_corner = np.ones((len(view), 3), bool)
    is_corner[:, 2] = length(right.take(next_in_ring(view), axis=0) - left) > _NO_SHADOW
    ring, view = ring.compress(is_corner.ravel(), axis=0), view.repeat(3)[is_corner.ravel()]
    kept = length(ring - ring.take(next_in_ring(view), axis=0)) > _ON_EDGE
    kept &= (np.bincount(view, kept) > 2)[view]
    polygons, (seeing, index) = np.full(len(points), shapely.Polygon()), np.unique(view[kept], return_inverse=True)
    polygons[seeing] = shapely.polygons(shapely.linearrings(ring.compress(kept, axis=0), indices=index))
    for faulty in np.flatnonzero(~shapely.is_valid(polygons)):
        polygons[faulty] = polygonal(repaired(polygons[faulty]))
    return polygons


def next_in_ring(rings: Ints) -> Ints:
    """For sorted labels, the index of the next item with the same label, or of the first after the last."""
    after, lasts = np.arange(1, len(rings) + 1), np.flatnonzero(np.diff(rings, append=-1))
    after[lasts] = np.r_[0, lasts + 1][:-1]
    return after


def _first_edges(mesh: Mesh, points: Floats, facets: Ints) -> tuple[Ints, Ints]:
    """The edges round each viewpoint. One on an edge or a vertex stands in every facet that meets there."""
    homes = np.arange(len(points)) * len(mesh) + facets
    while True:
        view, edge = np.repeat(homes // len(mesh), 3), (3 * (homes % len(mesh))[:, None] + np.arange(3)).ravel()
        start, end = mesh.starts[edge] - points[view], mesh.ends[edge] - points[view]
        ahead = cross(start, end) > _ON_EDGE * mesh.edge_lengths[edge]
        crossed = ~ahead & (mesh.twins[edge] != WALL) & (distance_to_segment(start, end) <= 2 * _ON_EDGE)
        more = np.union1d(homes, view[crossed] * len(mesh) + mesh.twins[edge[crossed]] // 3)
        if len(more) == len(homes):
            return view[ahead], edge[ahead]
        homes = more


def hit(mesh: Mesh, eyes: Floats, edges: Ints, rays: Floats) -> Floats:
    """Where each ray meets its edge."""
    start = mesh.starts.take(edges, axis=0)
    along = mesh.ends.take(edges, axis=0) - start
    slant = cross(rays, along)
    share = np.divide(cross(start - eyes, rays), slant, out=np.zeros(len(edges)), where=slant != 0)
    return start + np.clip(share, 0, 1)[:, None] * along
