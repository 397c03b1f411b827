"""Positions that stand for all others: whatever witnesses an allowed position covers, one of these covers too."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csr_matrix, hstack

from ...arrays import Floats, length, turned, unit
from ...geometry.arrangement import Curves, fullest_faces, peaks
from ...geometry.horizon import Horizon, horizon
from ..mounts import Mounts, Spots
from ..request import Mount
from .optics import Optics, Poses

MOST_CROSSINGS = 1_500_000

_MOST_WEDGES = 3_000_000
_ROUNDING = 1e-9  # metres
_STEPS_IN = (0.2, 0.01, 2e-4)  # of the length of a face's edge


@dataclass(frozen=True)
class Overlay:
    """hopeful: (witnesses, n) what each face covers, for bounds, with (n, 2) `points` in or at the faces.

    spots: allowed positions, up to `copies` in each face.
    """

    hopeful: csr_matrix
    points: Floats
    spots: Spots


def overlay(optics: Optics, mounts: Mounts, witnesses: Poses, copies: int) -> Overlay | None:
    """For devices that look all round. None if the overlay is too large."""
    if mounts.request.mount == Mount.CORNERS:
        return _in_corners(optics, mounts, witnesses)
    probe = witnesses[:: len(witnesses) // 20 + 1]
    if len(witnesses) > 200 and len(_horizon(optics, probe).view) * len(witnesses) / len(probe) > _MOST_WEDGES:
        return None
    views = _horizon(optics, witnesses)
    if mounts.request.mount == Mount.WALLS:
        return _on_walls(optics, mounts, views, witnesses, copies)
    barred = mounts.barred_edges()
    curves = views.curves() + Curves.straight(barred[:, 0], barred[:, 1], np.full(len(barred), -1))
    optics.check()
    faces = fullest_faces(curves, MOST_CROSSINGS, optics.check)
    if faces is None:
        return None
    on_edge = faces.edge_point + _ROUNDING * faces.inwards
    allowed = np.flatnonzero(~shapely.intersects_xy(mounts.barred, *on_edge.T))
    # Floor that no curve crosses is one face, and any point stands for it.
    anywhere = mounts.mesh.centroids[[mounts.mesh.areas.argmax()]][: not len(faces.size)]
    on_edge = np.r_[on_edge[allowed], anywhere]
    hopeful = optics.covers(optics.poses(on_edge), witnesses, 2 * _ROUNDING)

    steps = [faces.edge_point + (share * faces.size)[:, None] * faces.inwards for share in _STEPS_IN]
    middle = np.where(length(faces.middle - faces.edge_point)[:, None] > 0, faces.middle, steps[0])
    inner = _first_inside(
        optics, mounts, witnesses, hopeful, [np.r_[own[allowed], anywhere] for own in (middle, *steps)]
    )
    points = np.concatenate([inner + (on_edge - inner) * copy / copies for copy in range(copies)])
    spots = Spots.free(np.unique(points[mounts.allows(points)], axis=0))
    return Overlay(hopeful[:, np.tile(np.arange(len(on_edge)), copies)] if copies > 1 else hopeful, points, spots)


def _horizon(optics: Optics, witnesses: Poses) -> Horizon:
    return horizon(optics.mesh, witnesses.points, witnesses.facets, optics.sensor.range, optics.check)


def _first_inside(
    optics: Optics, mounts: Mounts, witnesses: Poses, hopeful: csr_matrix, guesses: list[Floats]
) -> Floats:
    """For each face, the first guess that covers as much as the face does, or else the best."""
    wanted, best = hopeful.getnnz(axis=0), guesses[0].copy()
    reached = np.full(len(best), -1)
    for guess in guesses:
        open_faces = np.flatnonzero(reached < wanted)
        open_faces = open_faces[mounts.allows(guess[open_faces])]
        counts = (
            optics.covers(optics.poses(guess[open_faces]), witnesses).multiply(hopeful[:, open_faces]).getnnz(axis=0)
        )
        better = counts > reached[open_faces]
        best[open_faces[better]], reached[open_faces[better]] = guess[open_faces[better]], counts[better]
    return best


def _in_corners(optics: Optics, mounts: Mounts, witnesses: Poses) -> Overlay:
    corners = mounts.corners()
    hopeful = optics.covers(optics.poses(corners.points), witnesses, 3 * mounts.request.corner_margin)
    return Overlay(hopeful, corners.points, corners[np.zeros(0, int)])


def _on_walls(optics: Optics, mounts: Mounts, views: Horizon, witnesses: Poses, copies: int) -> Overlay:
    mesh = optics.mesh
    _, edge, spans = views.wall_intervals()
    if not mounts.barred.is_empty:
        rest, wall = shapely.get_parts(shapely.difference(mesh.wall_tree.geometries, mounts.barred), return_index=True)
        rest, wall = rest[shapely.length(rest) > 0], mesh.walls[wall[shapely.length(rest) > 0]]
        ends = [
            length(shapely.get_coordinates(shapely.get_point(rest, index)) - mesh.starts[wall]) for index in (0, -1)
        ]
        edge, spans = np.r_[edge, wall], np.r_[spans, np.sort(np.column_stack(ends), axis=1)]
    edge, stations = edge.repeat(2), spans.ravel()
    order, peak = peaks(edge, stations, np.arange(len(edge)) % 2 == 0)
    edge, low, high = edge[order[peak]], stations[order[peak]], stations[order[peak + 1]]
    along = unit(mesh.ends[edge] - mesh.starts[edge])
    points = mesh.starts[edge] + (low + high)[:, None] / 2 * along + _ROUNDING * turned(along, np.pi / 2)
    # Floor that snapping added is barred, but the wall behind it is not.
    kept = np.flatnonzero(~shapely.contains_xy(mounts.site.forbidden, *points.T))
    hopeful = optics.covers(Poses(points, edge // 3, 0 * low)[kept], witnesses, 4 * _ROUNDING)
    stations = low[kept] + (high - low)[kept] * (np.arange(copies)[:, None] + 1) / (copies + 1)
    face = np.tile(np.arange(len(kept)), copies)
    inset = points + mounts.request.wall_margin * turned(along, np.pi / 2)
    # A corner that juts out sees more than any point on either of its walls.
    corners = _in_corners(optics, mounts, witnesses)
    return Overlay(
        hstack([hopeful[:, face], *[corners.hopeful] * copies], "csr"),
        np.concatenate([inset[kept[face]], *[corners.points] * copies]),
        mounts.on_walls(edge[kept[face]], stations.ravel()),
    )
