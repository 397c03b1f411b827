"""Polygons as meshes of their own, and those glued into one along their passages."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import shapely
from shapely import LineString, Polygon

from ..arrays import Floats, connected_labels, cross
from ..errors import InputError
from ..shapes import lie_on
from .mesh import WALL, Mesh, bisect, following, linked


def separate_meshes(pieces: Sequence[Polygon], check: Callable[[], None] = lambda: None) -> Mesh:
    """The polygons triangulated side by side, with no vertex in common. A facet's origin is its polygon."""
    triangles = []
    for piece in pieces:
        check()
        triangles.append(_triangles(piece))
    piece_of = np.repeat(np.arange(len(pieces)), [len(own) for own in triangles])
    corners = np.c_[np.concatenate(triangles).reshape(-1, 2), np.repeat(piece_of, 3)]
    points, vertex = np.unique(corners, axis=0, return_inverse=True)
    return linked(points[:, :2], vertex.reshape(-1, 3), piece_of)


def glue(separate: Mesh, passages: Sequence[LineString]) -> Mesh:
    """One mesh in which the edges that polygons share are walls, except along the passages."""
    piece_of = separate.origins
    points, vertex = np.unique(separate.starts, axis=0, return_inverse=True)
    mesh = linked(points, vertex.reshape(-1, 3), np.zeros(len(piece_of), int))

    inner = np.flatnonzero(mesh.twins != WALL)
    shared = inner[piece_of[inner // 3] != piece_of[mesh.twins[inner] // 3]]
    closed = np.delete(shared, lie_on((mesh.starts[shared] + mesh.ends[shared]) / 2, list(passages)))
    twins = mesh.twins.copy()
    twins[closed] = WALL

    # Corners are one vertex only if one can walk round from one to the other.
    inner = np.flatnonzero(twins != WALL)
    count, vertex = connected_labels(len(twins), inner, following(twins[inner]))
    vertices = np.empty((count, 2))
    vertices[vertex] = mesh.starts
    # The faces of a free-standing wall share both ends, so each gets a middle to tell them apart.
    other = mesh.twins[closed]
    free_standing = (vertex[closed] == vertex[following(other)]) & (vertex[following(closed)] == vertex[other])
    return bisect(Mesh(vertices, vertex.reshape(-1, 3), twins, mesh.origins), closed[free_standing])


def _triangles(polygon: Polygon) -> Floats:
    """(n, 3, 2) anticlockwise triangles that tile the polygon."""
    try:
        triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(polygon))
    except shapely.errors.GEOSException:
        triangles = []
    if not np.isclose(shapely.area(triangles).sum(), polygon.area, rtol=1e-9):
        raise InputError(
            "A room of {area:.1f} m² in {INPUT} cannot be triangulated: remove its spikes and touching rings.",
            area=polygon.area,
        )
    corners = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[:, :3]
    # GEOS winds them all one way. Turning each by its own sign would be a toss-up for a triangle of no area.
    return (
        corners if cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]).sum() > 0 else corners[:, ::-1]
    )
