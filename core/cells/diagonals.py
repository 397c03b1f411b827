"""Convex cells seen as the diagonals of a mesh that are kept. Every vertex of the mesh lies on a wall."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.sparse import coo_matrix

from ..arrays import Floats, Ints, groups
from ..covering.convexity import TOLERANCE, dent_depth
from ..geometry.mesh import WALL, Mesh, following, preceding
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from .schedule import Convex

_MOST_ROUNDS = 8


def fewest_cuts(mesh: Mesh, stop: Stop, solver: Solver) -> tuple[Ints, int]:
    """Convex cells as a label for each facet, and a bound on the cells of any convex merging of the facets.

    This is a cover problem: every set of facets with a dent must be cut by one of its diagonals. It starts with the
    fans round each vertex, and adds the sets that its answers turn out to leave whole.
    """
    dented = [fan for wall in np.flatnonzero(mesh.twins == WALL) for fan in _dented_fans(mesh, wall)]
    best, bound = np.arange(len(mesh)), 1
    for _ in range(_MOST_ROUNDS):
        rows = np.repeat(np.arange(len(dented)), [len(own) for own in dented])
        edges = np.concatenate([np.zeros(0, int), *dented])
        places = rows, np.minimum(edges, mesh.twins[edges])
        matrix = coo_matrix((np.ones(len(rows)), places), (len(dented), len(mesh.twins)))
        cuts = solve(CoverProblem(matrix), stop.share(Convex.CUTS_ROUND), solver)
        # Each diagonal that goes takes one cell with it.
        bound = max(bound, int(len(mesh) - len(mesh.diagonals) + round(cuts.lower_bound)))
        labels = merged(mesh, np.arange(len(mesh)), cuts.chosen)
        best = labels if labels.max() < best.max() else best
        diagonals = mesh.diagonals
        forced = np.setdiff1d(diagonals[labels[diagonals // 3] != labels[mesh.twins[diagonals] // 3]], cuts.chosen)
        more = [_dented_core(mesh, labels, edge) for edge in forced if not stop.reached()]
        more = [own for own in more if len(own)]
        if best.max() < bound or not more:
            break
        dented += more
    return best, bound


def _dented_core(mesh: Mesh, labels: Ints, diagonal: Ints) -> Ints:
    """The inner half-edges of a small dented part of the two cells beside a diagonal; none if they have no dent."""
    inside = np.isin(labels, labels[[diagonal // 3, mesh.twins[diagonal] // 3]])
    if _depth_in_hull(mesh.corners[inside].reshape(-1, 2)) <= TOLERANCE:
        return np.zeros(0, int)
    neighbours = np.where(mesh.twins == WALL, np.arange(len(mesh.twins)), mesh.twins).reshape(-1, 3) // 3
    waiting = np.flatnonzero(inside).tolist()
    while waiting:
        facet = waiting.pop()
        joined = [other for other in neighbours[facet] if other != facet and inside[other]]
        if inside[facet] and len(joined) == 1:
            inside[facet] = False
            inside[facet] = _depth_in_hull(mesh.corners[inside].reshape(-1, 2)) <= TOLERANCE
            waiting += [] if inside[facet] else joined
    return np.flatnonzero((mesh.twins != WALL) & np.repeat(inside, 3) & inside[mesh.twins // 3])


def _dented_fans(mesh: Mesh, wall: Ints) -> list[Ints]:
    """The inner half-edges of the shortest such fans round the vertex where a wall starts."""
    spokes = [wall]
    while (spoke := mesh.twins[preceding(spokes[-1])]) != WALL:
        spokes.append(spoke)
    rim = np.r_[mesh.ends[spokes], [mesh.starts[preceding(spokes[-1])]]] - mesh.starts[wall]
    angles = np.unwrap(np.arctan2(rim[:, 1], rim[:, 0]))
    fans = []
    for first in range(len(rim)):
        for last in range(np.searchsorted(angles, angles[first] + np.pi), len(rim)):
            if _depth_in_hull(np.r_[rim[first : last + 1], [(0, 0)]]) > TOLERANCE:
                fans.append(np.array(spokes[first + 1 : last]))
                break
    return fans


def _depth_in_hull(points: Floats) -> float:
    """How far the deepest point lies inside their hull. No cell that holds these vertices has a shallower dent."""
    hull = shapely.convex_hull(shapely.linestrings(points))
    return shapely.distance(hull.boundary, shapely.points(points)).max() if hull.area else 0.0


def outlines(mesh: Mesh, labels: Ints) -> dict[int, list[int]]:
    """The vertices round each cell, anticlockwise."""
    border = np.flatnonzero((mesh.twins == WALL) | (labels[mesh.twins // 3] != np.repeat(labels, 3)))
    vertex, rings = mesh.facets.ravel(), {}
    for label, own in enumerate(groups(labels[border // 3], int(labels.max()) + 1)):
        successor = dict(zip(vertex[border[own]].tolist(), vertex[following(border[own])].tolist()))
        if successor:
            ring = [next(iter(successor))]
            while len(ring) < len(successor):
                ring.append(successor[ring[-1]])
            rings[label] = ring
    return rings


def merged(mesh: Mesh, labels: Ints, last: Ints | tuple[()] = (), tolerance: float = TOLERANCE) -> Ints:
    """Cells numbered from 0, without the diagonals that convexity can spare: tried longest first, `last` last."""
    labels, rings, vertex = labels.copy(), outlines(mesh, labels), mesh.facets.ravel()
    diagonals = mesh.diagonals
    for edge in diagonals[np.lexsort((-mesh.edge_lengths[diagonals], np.isin(diagonals, last)))]:
        own, other = labels[edge // 3], labels[mesh.twins[edge] // 3]
        if own == other:
            continue
        ring = _path_from(rings[own], vertex[mesh.twins[edge]]) + _path_from(rings[other], vertex[edge])
        if len(set(ring)) == len(ring) and dent_depth(mesh.vertices[ring]) <= tolerance:
            rings[own] = ring
            labels[labels == other] = own
    return np.unique(labels, return_inverse=True)[1]


def _path_from(ring: list[int], start: int) -> list[int]:
    """Round a ring from one end of a diagonal, stopping short of the other, where the neighbour's path starts."""
    at = ring.index(start)
    return (ring[at:] + ring[:at])[:-1]
