"""The fewest cuts from corner to corner that leave a room convex, whichever triangulation they belong to.

This is a cover problem with conflicts: round a reflex corner, every half turn needs a cut, and no two cuts may cross.
"""

from __future__ import annotations

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from shapely import Polygon

from ..arrays import Floats, angle_between, length, unit
from ..covering.convexity import TOLERANCE
from ..geometry.corners import wall_corners
from ..geometry.mesh import Mesh
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..shapes import ROUNDING, parts

_MOST_CUTS = 2_000
_MOST_TRIED = 60_000


def cut_at_corners(room: Polygon, mesh: Mesh, stop: Stop, solver: Solver) -> list[Polygon]:
    """The pieces. They may still have dents, where the room is too large to try every cut."""
    walls, _, onward, angles = wall_corners(mesh)
    tips, corners = mesh.starts[walls], np.unique(shapely.get_coordinates(room), axis=0)
    is_reflex = angles > np.pi + 2 * TOLERANCE / _shorter_wall(mesh, tips)
    tips, onward, angles = tips[is_reflex], onward[is_reflex], angles[is_reflex]
    if not len(tips):
        return [room]
    cuts = _cuts(room, tips, corners)
    rows = []
    for tip, wall, angle in zip(tips, onward, angles):
        cut, end = np.nonzero((cuts == tip).all(axis=2))
        spokes = cuts[cut, 1 - end] - tip
        turns, sizes = angle_between(wall, spokes) % (2 * np.pi), length(spokes)
        # As much past a half turn as leaves a dent within the tolerance.
        half = np.pi + TOLERANCE / sizes.max(initial=1)
        rows += [
            cut[(turns > first) & (turns <= min(first + half, angle))]
            for first in np.r_[0, turns]
            if first + half < angle
        ]
    matrix = csr_matrix(
        (np.ones(sum(map(len, rows))), np.concatenate([np.zeros(0, int), *rows]), np.cumsum([0, *map(len, rows)])),
        (len(rows), len(cuts)),
    )
    lines = shapely.linestrings(cuts)
    crossing = shapely.STRtree(lines).query(lines, "crosses").T
    chosen = solve(CoverProblem(matrix, conflicts=crossing), stop, solver).chosen
    faces = parts(shapely.polygonize([shapely.union_all([room.boundary, *lines[chosen]])]), 2)
    return [face for face in faces if room.contains(face.point_on_surface())]


def _shorter_wall(mesh: Mesh, tips: Floats) -> Floats:
    tip, wall = mesh.wall_tree.query(shapely.points(tips), "intersects")
    sizes = np.full(len(tips), np.inf)
    np.minimum.at(sizes, tip, mesh.edge_lengths[mesh.walls[wall]])
    return sizes


def _cuts(room: Polygon, tips: Floats, corners: Floats) -> Floats:
    """(n, 2, 2) the lines from a tip to a corner that touch no wall on the way; for each tip its shortest."""
    distances = length(corners - tips[:, None])
    nearest = np.argsort(distances, axis=1)[:, 1 : 1 + max(8, _MOST_TRIED // len(tips))]
    starts, ends = np.broadcast_arrays(tips[:, None], corners[nearest])
    inset = 100 * ROUNDING * unit(ends - starts)
    shapely.prepare(room)
    is_clear = shapely.contains_properly(room, shapely.linestrings(np.stack([starts + inset, ends - inset], axis=2)))
    is_clear &= is_clear.cumsum(axis=1) <= max(4, _MOST_CUTS // len(tips))
    pairs = np.sort(np.stack([starts[is_clear], ends[is_clear]], axis=1) @ (1, 1j), axis=1)
    pairs = np.unique(np.stack([pairs.real, pairs.imag], axis=2), axis=0)
    return pairs.reshape(-1, 2, 2)
