"""One space as rows and columns of two cover problems.

The *sure* problem is the paper's: a facet counts when K devices each cover the whole of it. Its answers are safe, but
its optimum is no bound, as devices can also share a facet. The *hopeful* problem asks less than true coverage does:
only that the facets' corners are reached or, under a budget or target, that a facet is touched. Bounds come from it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csc_matrix, hstack

from ..arrays import Bools, Floats
from ..geometry.mesh import Mesh
from ..geometry.triangulation import halve, refine, split_walls, triangulate
from ..shapes import ROUNDING
from .areas import HAIRLINE, covered_by_at_least, device_areas
from .candidates import Candidates, Sampling, allowed_seeds, find_candidates, has_area
from .constraints import SURE_REACH, Seeds
from .facet_size import FacetSize
from .mounts import Mounts, wall_azimuth
from .request import Mount, Request
from .sites import Site

_REFINEMENTS = 4


@dataclass(frozen=True)
class SpaceModel:
    """The matrices' first `fixed` columns stand for the existing devices; the candidates follow.

    weights, needed: for each facet of `mesh`. points, azimuths: for each candidate.
    """

    site: Site
    mesh: Mesh
    weights: Floats
    needed: Bools
    points: Floats
    azimuths: Floats
    fixed: int
    sure: csc_matrix
    hopeful: csc_matrix

    def witnesses(self, covered: Bools) -> Bools:
        """The vertices that any answer must reach if it covers these facets."""
        facets = np.flatnonzero(covered & self.needed)
        vertices = np.zeros(len(self.mesh.vertices), bool)
        vertices[self.mesh.facets[facets]] = True
        if not self.site.unneeded.is_empty:
            vertices &= ~shapely.intersects_xy(self.site.unneeded.buffer(ROUNDING), *self.mesh.vertices.T)
        return vertices


def model_space(site: Site, size: FacetSize, request: Request, sampling: Sampling) -> SpaceModel:
    check_cancel, sensor = sampling.stop.check_cancel, request.sensor
    plain = triangulate(site.space.pieces, site.space.passages, check_cancel=check_cancel)
    # A convex area is made of facets, which must be those that the audit will find.
    mesh = split_walls(plain.as_base() if sensor.convex else plain, size.wall, check_cancel)
    base = (plain if sensor.convex else mesh).as_base()
    mesh = refine(mesh, size.inner, check_cancel)
    constraints, azimuths = sensor.constraints(base), sensor.azimuths(wall_azimuth(base))
    existing_areas = device_areas(base, site.existing, check_cancel)
    layers = covered_by_at_least(existing_areas, request.k, check_cancel)
    longest = max([0, *(device.sensor.range for device in site.existing if device.sensor.range < math.inf)])
    sure_layers = [layer.buffer(HAIRLINE / 2) for layer in layers]
    hopeful_layers = [layer.buffer(HAIRLINE + 2 * longest * (1 - SURE_REACH)) for layer in layers]
    shapely.prepare(sure_layers + hopeful_layers)

    for refinements_left in range(_REFINEMENTS, -1, -1):
        weights = site.weights(mesh.polygons) if site.zones else mesh.areas
        needed = has_area(mesh) & (weights > 0)
        settled = _columns([shapely.covers(layer, mesh.polygons) for layer in sure_layers], len(mesh))
        demands = needed * request.k - settled.getnnz(axis=1)
        seeds = (
            allowed_seeds(mesh, site.forbidden) if request.mount == Mount.ANYWHERE else _wall_seeds(mesh, site, request)
        )
        candidates = find_candidates(seeds, constraints, azimuths, demands, request.is_partial, sampling)
        short = np.flatnonzero(candidates.whole.getnnz(axis=1) < demands)
        short = short[_are_touched(mesh, candidates, request.is_partial)[short]]
        if not len(short) or not refinements_left:
            break
        # Smaller facets fit into a view more easily, and bring more positions.
        mesh = halve(mesh, (3 * short[:, None] + np.arange(3)).ravel())

    places = mesh.polygons if request.is_partial else shapely.points(mesh.vertices)
    touched = _columns([shapely.intersects(layer, places) for layer in hopeful_layers], len(places))
    sure, hopeful = hstack([settled, candidates.whole], "csc"), hstack([touched, candidates.hopeful], "csc")
    return SpaceModel(
        site,
        mesh,
        weights * needed,
        needed,
        candidates.points,
        candidates.azimuths,
        len(layers),
        sure,
        hopeful,
    )


def _wall_seeds(mesh: Mesh, site: Site, request: Request) -> Seeds:
    mounts = Mounts(mesh, site, request)
    points = (
        mounts.corners() if request.mount == Mount.CORNERS else mounts.corners() + mounts.along_walls(math.inf)
    ).points
    return Seeds(mesh, points, mesh.locate(points))


def _are_touched(mesh: Mesh, candidates: Candidates, by_facet: bool) -> Bools:
    reached = candidates.hopeful.getnnz(axis=1) > 0
    return reached if by_facet else reached[mesh.facets].any(axis=1)


def _columns(columns: list[Bools], rows: int) -> csc_matrix:
    return csc_matrix(np.array(columns, bool).reshape(len(columns), rows).T)
