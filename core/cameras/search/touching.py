"""Which cells of floor a camera may cover any part of. A bound must never miss one, so all doubt counts as a touch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ...arrays import Bools, Floats, Ints, cross, distance_to_segment, length, turned
from ..faces import Face
from ..optics import Pose
from ..scene import Stage
from ..views import View
from .cells import Grid
from .rays import PER_RADIAN, RAYS, bearings, depths
from .spots import NO_FACE, Spots

_ROUNDING = 1e-4  # metres
_ON_FACE = np.array([0.01, 0.5, 0.99])
_MOST_SOLIDS = 62  # whose shadows are counted; leaving any out only weakens the bound


class Cells:
    """Boxes round the pieces of floor, and points on the faces. Each `needs` at least so many new cameras."""

    def __init__(
        self, stage: Stage, faces: Sequence[Face], existing: Sequence[View], k: int, grid: Grid, face_weight: float
    ) -> None:
        self._stage, self._faces, self._turn = stage, faces, grid.turn
        spots, corners, needs = [Spots.of_faces([], 0, 0)], [np.zeros((0, 4, 2))], [np.zeros(0, int)]
        for patch in stage.patches:
            points, areas, boxes = grid.cells(patch.polygon)
            seen = [view.covers(patch.z, patch.density) for view in existing]
            touched = (
                shapely.STRtree(shapely.polygons(boxes)).query(seen, "intersects")[1] if seen else np.zeros(0, int)
            )
            spots.append(Spots.on_floor(patch, points, areas))
            corners.append(boxes)
            needs.append(k - np.bincount(touched, minlength=len(areas)))
        for index, face in enumerate(faces):
            seen = [one for view in existing for one in face.stretches(view)]
            spots.append(Spots.of_faces([face], index, face_weight)[np.zeros(len(_ON_FACE), int)])
            corners.append(face.points(_ON_FACE)[:, None].repeat(4, axis=1))
            needs.append(np.array([not any(a - 0.01 <= share <= b + 0.01 for a, b in seen) for share in _ON_FACE], int))
        is_open = np.concatenate(needs) > 0
        self.spots, self.needs, boxes = (
            Spots.joined(spots)[is_open],
            np.concatenate(needs)[is_open],
            np.concatenate(corners)[is_open],
        )
        self._middles = boxes.mean(axis=1)
        self._upright = turned(self._middles, -self._turn).T.astype(np.float32)
        self._halves = (length(boxes[:, 1:3] - boxes[:, :2]).T / 2 + _ROUNDING).astype(np.float32)
        self._radii = np.hypot(*self._halves)
        self._widest, self._least_density = self._radii.max(initial=0), self.spots.density.min(initial=1e9)
        points, self._corners = np.unique(boxes.round(9) @ (1, 1j), return_inverse=True)
        self._points, self._corners = np.c_[points.real, points.imag], self._corners.reshape(-1, 4)

    def touched(self, groups: Sequence[Sequence[Pose]]) -> Iterator[Ints]:
        """For each pose in turn. Those of a group have one place."""
        walls = depths(self._stage.vista.mesh, np.array([group[0].xy for group in groups]))
        furthest = np.maximum(walls.table, np.roll(walls.table, -1, axis=1))
        np.maximum.at(furthest, (walls.eye, walls.bearing.astype(int) % RAYS), np.maximum(walls.before, walls.after))
        for group, table in zip(groups, furthest):
            eye = turned(group[0].xy, -self._turn).astype(np.float32)
            reach = max(pose.lens.reach(self._least_density) for pose in group) + self._widest
            cells = np.flatnonzero((np.abs(self._upright - eye[:, None]) <= reach).all(axis=0))
            offsets = np.array([*(self._upright[:, cells] - eye[:, None]), group[0].z - self.spots.z[cells]])
            least = np.hypot(*np.maximum(np.abs(offsets[:2]) - self._halves[:, cells], 0))
            kept = np.flatnonzero(self._before_walls(group[0], cells, least, table))
            kept = kept[self._faces_it(group[0], cells[kept])]
            cells, offsets, distance = cells[kept], offsets[:, kept], np.hypot(least, offsets[2])[kept] - _ROUNDING
            halves = self._halves[:, cells]
            blur, shown = distance * self.spots.density[cells], []
            for pose in group:
                sides = pose.sides()
                sides = np.c_[turned(sides[:, :2], -self._turn), sides[:, 2]].astype(np.float32)
                is_framed = (sides @ offsets + np.abs(sides[:, :2]) @ halves >= -_ROUNDING).all(axis=0)
                shown.append(is_framed & (blur <= pose.lens.sharpness) & (distance <= pose.lens.range))
            is_lit = np.any(shown, axis=0)
            is_lit[is_lit] = ~self._in_shadow(group[0], cells[is_lit])
            yield from (cells[own & is_lit] for own in shown)

    def _before_walls(self, pose: Pose, cells: Ints, least: Floats, table: Floats) -> Bools:
        """Whether the furthest wall within each cell's bearings lies beyond its nearest point."""
        dx, dy = (self._middles[cells] - pose.xy).T
        share = self._radii[cells] / np.maximum(np.hypot(dx, dy), 1e-9)
        aside, bearing = (
            np.where(share < 1, np.arcsin(np.minimum(share, 1)), np.pi) * PER_RADIAN + 0.01,
            bearings(dx, dy),
        )
        first, last = np.floor(bearing - aside).astype(int), np.floor(bearing + aside).astype(int)
        runs = [table]
        while 2 ** len(runs) <= RAYS + 2:
            runs.append(np.maximum(runs[-1], np.roll(runs[-1], -(2 ** (len(runs) - 1)))))
        size, most = np.log2(last + 1 - first).astype(int), np.array(runs)
        return np.maximum(most[size, first % RAYS], most[size, (last + 1 - 2**size) % RAYS]) + _ROUNDING >= least

    def _faces_it(self, pose: Pose, cells: Ints) -> Bools:
        is_facing = self.spots.face[cells] == NO_FACE
        for index in np.flatnonzero(~is_facing):
            face = self._faces[self.spots.face[cells[index]]]
            is_facing[index] = face.faces(np.r_[pose.xy - self._middles[cells[index]], pose.z - face.z], -_ROUNDING)
        return is_facing

    def _in_shadow(self, pose: Pose, cells: Ints) -> Bools:
        """Whether all four corners lie in one shadow that is convex."""
        screens, is_hidden = self._stage.vista.screens, np.zeros(len(cells), bool)
        if not len(screens) or not len(cells):
            return is_hidden
        points, corners = np.unique(self._corners[cells], return_inverse=True)
        points = self._points[points] - pose.xy
        which = screens.tree.query(
            shapely.box(*np.minimum(points.min(axis=0), 0) + pose.xy, *np.maximum(points.max(axis=0), 0) + pose.xy)
        )
        which = which[np.argsort(distance_to_segment(*(screens.segments[which] - pose.xy).transpose(1, 0, 2)))]
        # The highest point that needs to be seen has the shortest shadows.
        near, far = screens.shadows(
            which, np.r_[pose.xy, pose.z], float(self.spots.z[cells].max()) + _ROUNDING, with_fronts=True
        )
        masks, bits = np.zeros(len(points), np.int64), dict[int, int]()
        (x, y) = points.T.copy()
        for screen, low, high in zip(which[near < far], near[near < far], far[near < far]):
            first, second = screens.segments[screen] - pose.xy
            span = float(cross(first, second))
            if abs(span) > 1e-9 and bits.setdefault(screens.labels[screen], len(bits)) < _MOST_SOLIDS:
                # Each point as a sum of the two ends.
                a, b = (x * second[1] - y * second[0]) / span, (y * first[0] - x * first[1]) / span
                scale = a + b
                masks[(a >= 0) & (b >= 0) & (scale >= low - 1e-7) & (scale <= high)] |= (
                    1 << bits[screens.labels[screen]]
                )
        return np.bitwise_and.reduce(masks[corners.reshape(-1, 4)], axis=1) != 0
