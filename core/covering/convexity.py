"""The convexity constraint, judged within a tolerance."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely import Polygon

from ..arrays import Bools, Floats, Ints, cross, groups, length
from ..geometry.mesh import Mesh, following, preceding
from .constraints import Constraint, Seeds, Visits
from .expansion import centroid_seeds, expand

#: Metres. A dent no deeper than this does not count: surveyed rectangles have corners of 180.01°.
TOLERANCE = 0.01

_STRAIGHT = 1e-9


def is_convex(polygon: Polygon) -> bool:
    return (
        not polygon.interiors
        and dent_depth(shapely.get_coordinates(shapely.orient_polygons(polygon))[:-1]) <= TOLERANCE
    )


def dent_depth(ring: Floats) -> float:
    """How far the deepest vertex of an open, anticlockwise (n, 2) ring lies behind the hull edge that spans it."""
    hull = shapely.get_coordinates(shapely.convex_hull(shapely.linestrings(ring)))
    on_hull = np.flatnonzero(np.isin(ring @ (1, 1j), hull @ (1, 1j)))
    lid = np.searchsorted(on_hull, np.arange(len(ring)), side="right")
    start, end = ring[on_hull[lid - 1]], ring[on_hull[lid % len(on_hull)]]
    span = length(end - start)
    # A wall of no thickness leaves the hull and comes back to the same point.
    return float(np.where(span > 0, cross(end - start, ring - start) / span.clip(1e-300), length(ring - start)).max())


class Convexity(Constraint):
    """The paper's test (3), for a mesh whose vertices all lie on walls.

    It keeps each expansion's outline and takes every admitted facet as joined, so it must be the last constraint.
    """

    def begin(self, seeds: Seeds) -> None:
        self._points = seeds.mesh.vertices.tolist()
        self._rings = seeds.mesh.facets[seeds.facets].tolist()
        self._is_dented = [False] * len(seeds)

    def admits(self, visits: Visits) -> Bools:
        mesh = visits.seeds.mesh
        vertex = mesh.facets.ravel()
        # Longer edges first, as the paper suggests: they lead on to more floor.
        order = np.argsort(-mesh.edge_lengths[visits.entry], kind="stable")
        entry = visits.entry[order]
        steps = np.c_[visits.seed[order], vertex[following(entry)], vertex[preceding(entry)]]
        admitted = np.zeros(len(order), bool)
        admitted[order] = [self._join(mesh, *step) for step in steps.tolist()]
        return admitted

    def _join(self, mesh: Mesh, seed: int, start: int, apex: int) -> bool:
        """Put `apex` into the outline after `start`, if that leaves it convex."""
        ring = self._rings[seed]
        if apex in ring:
            return False
        at = ring.index(start)
        end, after = ring[(at + 1) % len(ring)], ring[(at + 2) % len(ring)]
        dent = max(self._dent(ring[at - 1], start, apex), self._dent(apex, end, after))
        if dent > TOLERANCE:
            return False
        grown = [*ring[: at + 1], apex, *ring[at + 1 :]]
        # Shallow dents add up along a curve, so from the first one on the whole outline is measured.
        if dent > _STRAIGHT or self._is_dented[seed]:
            if dent_depth(mesh.vertices[grown]) > TOLERANCE:
                return False
            self._is_dented[seed] = True
        self._rings[seed] = grown
        return True

    def _dent(self, before: int, corner: int, after: int) -> float:
        (x0, y0), (x1, y1), (x2, y2) = self._points[before], self._points[corner], self._points[after]
        return ((x2 - x0) * (y1 - y0) - (y2 - y0) * (x1 - x0)) / max(math.hypot(x2 - x0, y2 - y0), 1e-300)


class InConvexExpansion(Constraint):
    """Within the convex expansion of the seed's facet in `base`, for meshes whose origins are facets of `base`.

    Growing one small facet at a time would stall at the first inner vertex.
    """

    def __init__(self, base: Mesh) -> None:
        self._base = base
        self._members: dict[int, Ints] = {}

    def begin(self, seeds: Seeds) -> None:
        homes = seeds.mesh.origins[seeds.facets].tolist()
        new = sorted(set(homes) - set(self._members))
        if new:
            visits = expand(centroid_seeds(self._base)[np.array(new)], [Convexity()])
            self._members.update(zip(new, (visits.facet[own] for own in groups(visits.seed, len(new)))))
        self._inside = np.zeros((len(seeds), len(self._base)), bool)
        for seed, home in enumerate(homes):
            self._inside[seed, self._members[home]] = True

    def admits(self, visits: Visits) -> Bools:
        return self._inside[visits.seed, visits.seeds.mesh.origins[visits.facet]]
