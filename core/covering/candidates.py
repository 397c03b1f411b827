"""Candidate devices in one space, and the facets that each covers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csc_matrix, hstack
from shapely import Geometry

from ..arrays import Bools, Floats, Ints, length, towards
from ..building.rooms import SNAP
from ..geometry.mesh import Mesh
from ..optimize.stop import Stop
from ..shapes import ROUNDING
from .constraints import Constraint, Seeds, Verdict
from .expansion import batches, centroid_seeds, expand
from .sites import GRAZING

_FORBIDDEN_MARGIN = 1e-3  # metres
_MOST_AT_ONCE = 256
_POINTS_AT_ONCE = 20_000


@dataclass(frozen=True)
class Candidates:
    """One column for each position and azimuth.

    points: (n, 2). azimuths: (n,).
    whole: (facets, n) the facets that each surely covers whole.
    hopeful: the most that each can do, for bounds: (facets, n) touched, or (vertices, n) reached.
    """

    points: Floats
    azimuths: Floats
    whole: csc_matrix
    hopeful: csc_matrix


@dataclass(frozen=True)
class Sampling:
    """Seeds are expanded in random order until `ratio` of them are done, or the entries or the time run out."""

    ratio: float
    most_entries: float
    stop: Stop
    rng: np.random.Generator


def has_area(mesh: Mesh) -> Bools:
    """Splitting slanted walls leaves the odd facet of no width, which neither holds nor needs a device."""
    return mesh.areas > ROUNDING * mesh.side_lengths.max(axis=1)


def allowed_seeds(mesh: Mesh, forbidden: Geometry) -> Seeds:
    """Each facet's centroid, or another point of it where that is forbidden."""
    seeds = centroid_seeds(mesh)[np.flatnonzero(has_area(mesh))]
    if forbidden.is_empty:
        return seeds
    barred = forbidden.buffer(_FORBIDDEN_MARGIN, join_style="mitre")
    points, allowed = seeds.points.copy(), ~shapely.intersects_xy(barred, *seeds.points.T)
    rest = shapely.difference(mesh.polygons[seeds.facets[~allowed]], barred)
    roomy = shapely.area(rest) > _FORBIDDEN_MARGIN * shapely.length(rest)
    moved = np.flatnonzero(~allowed)[roomy]
    points[moved], allowed[moved] = shapely.get_coordinates(shapely.point_on_surface(rest[roomy])), True
    return Seeds(mesh, points, seeds.facets)[np.flatnonzero(allowed)]


def find_candidates(
    seeds: Seeds, constraints: Sequence[Constraint], azimuths: Floats, demands: Ints, by_facet: bool, sampling: Sampling
) -> Candidates:
    """Expand a sample of the seeds, and then as many more as it takes to give each facet its demand."""
    mesh = seeds.mesh
    done, found = np.zeros(len(seeds), bool), []
    held = np.zeros(len(mesh), int)

    def add(which: Ints) -> None:
        sampling.stop.check_cancel()
        done[which] = True
        found.append((which, *_columns(seeds[which], constraints, azimuths, by_facet)))
        held[:] += found[-1][1].getnnz(axis=1)

    sample = sampling.rng.permutation(len(seeds))[: int(np.ceil(sampling.ratio * len(seeds)))]
    for batch in batches(len(sample), mesh):
        if found and (sampling.stop.reached() or held.sum() > sampling.most_entries):
            break
        add(sample[batch])

    asked = np.zeros(len(mesh), bool)
    while not done.all() and len(short := np.flatnonzero((held < demands) & ~asked)):
        more = np.flatnonzero(~done & np.isin(seeds.facets, short))
        if not len(more) and (~done).sum() <= len(short) and sampling.stop.reached():
            more = np.flatnonzero(~done)  # quicker than asking each short facet, as where most are out of reach
        if not len(more):
            # Sight and range work both ways, so the seeds that can help are in the short facets' own expansions.
            sampling.stop.check_cancel()
            askers = sampling.rng.permutation(short)[next(batches(len(short), mesh))]
            reached = expand(centroid_seeds(mesh)[askers], constraints).facet
            more = np.flatnonzero(~done & np.isin(seeds.facets, reached))
            asked[askers] = not len(more)
        if len(more):
            add(sampling.rng.permutation(more)[next(batches(len(more), mesh))][:_MOST_AT_ONCE])

    if not found:
        empty = [csc_matrix((rows, 0), dtype=bool) for rows in (len(mesh), len(mesh if by_facet else mesh.vertices))]
        return Candidates(np.zeros((0, 2)), np.zeros(0), *empty)
    points = seeds.points[np.concatenate([np.tile(which, len(azimuths)) for which, _, _ in found])]
    directions = np.concatenate([np.repeat(azimuths, len(which)) for which, _, _ in found])
    order = clearest_first(mesh, points, sampling.stop.check_cancel)
    whole, hopeful = (hstack([own[index] for own in found], format="csc")[:, order] for index in (1, 2))
    return Candidates(points[order], directions[order], whole, hopeful)


def _columns(
    seeds: Seeds, constraints: Sequence[Constraint], azimuths: Floats, by_facet: bool
) -> tuple[csc_matrix, csc_matrix]:
    mesh, visits = seeds.mesh, expand(seeds, constraints)
    common = Verdict.full(len(visits.seed))
    for constraint in constraints:
        if not constraint.is_directed:
            common &= constraint.judge(visits, 0)
    seed_by_corner, vertices = np.repeat(visits.seed, 3).reshape(-1, 3), mesh.facets[visits.facet]

    def matrix(rows: Ints, columns: Ints, wanted: Bools, count: int) -> csc_matrix:
        return csc_matrix((np.ones(wanted.sum(), bool), (rows[wanted], columns[wanted])), (count, len(seeds)))

    whole, hopeful = [], []
    for azimuth in azimuths:
        verdict = common
        for constraint in constraints:
            if constraint.is_directed:
                verdict &= constraint.judge(visits, azimuth)
        is_blind = _face_a_wall(seeds, azimuth)[visits.seed] if len(azimuths) > 1 else np.zeros(len(visits.seed), bool)
        whole.append(matrix(visits.facet, visits.seed, verdict.whole & ~is_blind, len(mesh)))
        if by_facet:
            hopeful.append(matrix(visits.facet, visits.seed, verdict.some, len(mesh)))
        else:
            hopeful.append(matrix(vertices, seed_by_corner, verdict.corners, len(mesh.vertices)))
    return hstack(whole, format="csc"), hstack(hopeful, format="csc")


def _face_a_wall(seeds: Seeds, azimuth: float) -> Bools:
    """Which look straight into their wall. Read back, such a device would belong to the room behind it."""
    ahead, walls = seeds.points + SNAP * towards(azimuth), seeds.mesh.wall_tree
    facing = np.zeros(len(seeds), bool)
    facing[walls.query(shapely.linestrings(np.stack([seeds.points, ahead], axis=1)), "intersects")[0]] = True
    facing[walls.query(shapely.points(ahead), "dwithin", distance=GRAZING / 2)[0]] = False
    return facing


def clearest_first(mesh: Mesh, points: Floats, check: Callable[[], None]) -> Ints:
    """By distance from the walls, with a slight pull towards the middle, since a search takes the first of equals."""
    distinct, which = np.unique(points, axis=0, return_inverse=True)
    clearance = -0.1 * length(distinct - mesh.areas @ mesh.centroids / mesh.areas.sum())
    for start in range(0, len(distinct), _POINTS_AT_ONCE):
        check()
        own = slice(start, start + _POINTS_AT_ONCE)
        _, distance = mesh.wall_tree.query_nearest(
            shapely.points(distinct[own]), all_matches=False, return_distance=True
        )
        clearance[own] += distance
    return np.argsort(-clearance[which.ravel()].round(6), kind="stable")
