"""Where new devices may stand in one space."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from ..arrays import Bools, Floats, Ints, azimuth, spread, turned, unit
from ..building.rooms import SNAP
from ..geometry.corners import wall_corners
from ..geometry.mesh import Mesh
from ..shapes import ROUNDING, edges, parts, polygonal
from .hanging import as_drawn, bows
from .request import Request
from .sites import Site

_PAST_SNAPPING = 1.6 * SNAP
_FORBIDDEN_MARGIN = 1e-5  # metres
#: Metres from the free end of a wall of no thickness. Any nearer, rounding would swing the wall's shadow about.
_OFF_THE_TIP = 1e-3
_TIP = math.radians(300)


@dataclass(frozen=True)
class Spots:
    """points: (n, 2). walls: (n, 2) the azimuths along the walls to the left and right of each; NaN in the open."""

    points: Floats
    walls: Floats

    @classmethod
    def free(cls, points: Floats) -> Spots:
        return cls(points.reshape(-1, 2), np.full((len(points), 2), np.nan))

    def __getitem__(self, which: Ints | Bools) -> Spots:
        return Spots(self.points[which], self.walls[which])

    def __add__(self, other: Spots) -> Spots:
        return Spots(np.r_[self.points, other.points], np.r_[self.walls, other.walls])


class Mounts:
    """`barred` is the forbidden floor, and any that snapping added to the rooms as they were drawn."""

    def __init__(self, mesh: Mesh, site: Site, request: Request) -> None:
        self.mesh, self.site, self.request = mesh, site, request
        barred = polygonal(shapely.union_all([site.forbidden, _undrawn(site)]))
        self.barred = barred.buffer(max(_FORBIDDEN_MARGIN, request.wall_margin), join_style="mitre")
        shapely.prepare(self.barred)

    def allows(self, points: Floats, margin: float | None = None) -> Bools:
        allowed = (self.mesh.holding(points) >= 0) & ~shapely.intersects_xy(self.barred, *points.T)
        margin = self.request.wall_margin if margin is None else margin
        near = self.mesh.wall_tree.query(shapely.points(points), "dwithin", distance=0.9 * margin)[0]
        allowed[near] = False
        allowed[self._tips.query(shapely.points(points), "dwithin", distance=0.9 * _OFF_THE_TIP)[0]] = False
        return allowed & ~self._is_on_a_seam(points)

    def corners(self) -> Spots:
        walls, back, onward, angles = wall_corners(self.mesh)
        # Beside a corner that juts out, the margin is measured to the corner itself.
        inwards = turned(onward, angles / 2) / np.sin(np.minimum(angles, np.pi) / 2)[:, None]
        feet = self.mesh.starts[walls]
        feet = feet + inwards * np.maximum(_OFF_THE_TIP * (angles > _TIP), self._bows(feet))[:, None]
        return self._inset(feet, inwards, np.c_[azimuth(back), azimuth(onward)], self.request.corner_margin)

    def along_walls(self, pitch: float) -> Spots:
        """At least one on each wall edge, unless those are much shorter than the pitch."""
        sizes = self.mesh.edge_lengths[self.mesh.walls]
        counts = np.maximum((sizes / pitch).round().astype(int), (sizes > pitch / 8) | math.isinf(pitch))
        wall = np.repeat(np.arange(len(sizes)), counts)
        return self.on_walls(self.mesh.walls[wall], (spread(0 * counts, counts) + 0.5) * sizes[wall] / counts[wall])

    def on_walls(self, half_edges: Ints, stations: Floats) -> Spots:
        along = unit(self.mesh.ends[half_edges] - self.mesh.starts[half_edges])
        feet = self.mesh.starts[half_edges] + stations[:, None] * along
        return self._inset(
            feet, turned(along, np.pi / 2), np.c_[azimuth(-along), azimuth(along)], self.request.wall_margin
        )

    def in_the_open(self, pitch: float) -> Spots:
        """The middle, a grid, each facet's centroid, and points along the edge of what is barred."""
        floor = self.site.space.floor
        middle = shapely.get_coordinates(shapely.minimum_bounding_circle(floor).centroid)
        points = [middle, grid_points(self.mesh, pitch), self.mesh.centroids]
        if not self.barred.is_empty:
            allowed = parts(floor - self.barred.buffer(SNAP, join_style="mitre"), 2)
            rim = (
                shapely.segmentize(shapely.boundary(allowed), pitch) & self.barred.buffer(2 * SNAP, join_style="mitre")
                if allowed
                else []
            )
            points += [shapely.get_coordinates(shapely.point_on_surface(allowed)), shapely.get_coordinates(rim)]
        joined = self._off_the_seams(np.unique(np.concatenate(points), axis=0))
        return Spots.free(joined[self.allows(joined)])

    def barred_edges(self) -> Floats:
        """(n, 2, 2) the outline of what is barred, within the floor, with the allowed side on its left."""
        if self.barred.is_empty:
            return np.zeros((0, 2, 2))
        segments, _ = edges([part for piece in self.site.space.pieces for part in parts(piece - self.barred, 2)])
        return segments[shapely.dwithin(self.barred, shapely.points(segments.mean(axis=1)), 1e-9)]

    def _inset(self, feet: Floats, inwards: Floats, walls: Floats, margin: float) -> Spots:
        points = feet + margin * inwards
        again = shapely.intersects_xy(self.barred, *points.T)
        points[again] = feet[again] + (margin + _PAST_SNAPPING) * inwards[again]
        points = self._off_the_seams(points)
        return Spots(points, walls)[self.allows(points, margin)]

    def _bows(self, corners: Floats) -> Floats:
        """The metres by which a wall, straight in the layer's CRS, may pass beside each corner that lies along it."""
        most, space = self.request.wall_margin - self.request.corner_margin, self.site.space
        return bows(space.rooms, space.level, corners, most) if most > 0 else np.zeros(len(corners))

    @cached_property
    def _tips(self) -> shapely.STRtree:
        walls, _, _, angles = wall_corners(self.mesh)
        return shapely.STRtree(shapely.points(self.mesh.starts[walls[angles > _TIP]]))

    @cached_property
    def _seams(self) -> shapely.STRtree:
        """A convex area grows from the facet that holds its device, so rounding must not move that into another."""
        mesh, inner = self.mesh, self.mesh.diagonals if self.request.sensor.convex else np.zeros(0, int)
        inner = inner[mesh.origins[inner // 3] != mesh.origins[mesh.twins[inner] // 3]]
        return shapely.STRtree(shapely.linestrings(np.stack([mesh.starts[inner], mesh.ends[inner]], axis=1)))

    def _is_on_a_seam(self, points: Floats) -> Bools:
        near = np.zeros(len(points), bool)
        if len(self._seams):
            near[self._seams.query(shapely.points(points), "dwithin", distance=self.request.corner_margin)[0]] = True
        return near

    def _off_the_seams(self, points: Floats) -> Floats:
        """Those on one are moved a hair towards the middle of their facet."""
        if (near := self._is_on_a_seam(points)).any():
            mesh, facets = self.mesh, self.mesh.locate(points[near])
            depths = 2 * mesh.areas[facets] / mesh.side_lengths[facets].max(axis=1) / 3
            shares = 1.5 * self.request.corner_margin / np.maximum(depths, 1.5 * self.request.corner_margin)
            points[near] += shares[:, None] * (mesh.centroids[facets] - points[near])
        return points


def grid_points(mesh: Mesh, pitch: float) -> Floats:
    """(n, 2) points of a grid that follows the walls, where they are on the floor."""
    across = turned(np.array([1.0, 0.0]), -math.radians(wall_azimuth(mesh)))
    axes = np.array([across, turned(across, np.pi / 2)])
    local = mesh.corners @ axes.T
    middle = (local.min(axis=(0, 1)) + local.max(axis=(0, 1))) / 2
    # Facet by facet, since a long, bent corridor fills little of its bounding box.
    first, last = np.ceil((local.min(axis=1) - middle) / pitch), np.floor((local.max(axis=1) - middle) / pitch)
    sides = (last - first + 1).astype(int)
    facet = np.repeat(np.arange(len(mesh)), sides.prod(axis=1))
    steps = first[facet] + np.c_[np.divmod(spread(np.zeros(len(mesh), int), sides.prod(axis=1)), sides[facet, 1])]
    points = (middle + pitch * np.unique(steps, axis=0)) @ axes
    return points[mesh.holding(points) >= 0]


def wall_azimuth(mesh: Mesh) -> float:
    """The direction, up to right angles, in which most walls run."""
    bearings = np.radians(azimuth(mesh.ends[mesh.walls] - mesh.starts[mesh.walls]))
    return round(math.degrees(np.angle(mesh.edge_lengths[mesh.walls] @ np.exp(4j * bearings))) / 4, 2)


def _undrawn(site: Site) -> Geometry:
    slivers = []
    for room in site.space.rooms:
        if (own := as_drawn(room, site.space.level)) and not own.covers(room.polygon):
            slivers += parts(room.polygon - own.buffer(ROUNDING / 20, join_style="mitre"), 2)
    return shapely.union_all(slivers)
