"""One space's floor, and the true areas that devices cover on it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry, Point

from ...arrays import Floats, Ints
from ...geometry.triangulation import refine, triangulate
from ...shapes import polygonal, subtract
from ..answer import SiteAnswer
from ..areas import device_areas, uncovered
from ..mounts import Mounts
from ..request import Request
from ..sites import Device, Site
from .optics import Optics, Poses
from .table import Table

_MOST_KEPT = 5_000  # areas


class Ground:
    """`needed` is the floor to cover. It shrinks by what turns out to be `hopeless`."""

    def __init__(self, site: Site, request: Request, check: Callable[[], None]) -> None:
        self.site, self.request, self.check = site, request, check
        mesh = triangulate(site.space.pieces, site.space.passages, check_cancel=check)
        # Every point in a facet that a view enters gets tested, so facets must not be far larger than a view.
        self.mesh = (mesh if request.sensor.convex else refine(mesh, 2 * request.sensor.range, check)).as_base()
        self.optics, self.mounts = Optics(self.mesh, request.sensor, check), Mounts(self.mesh, site, request)
        self.existing = list(device_areas(self.mesh, site.existing, check))
        self.needed, self.hopeless = site.needed, shapely.MultiPolygon()
        self._areas: dict[tuple[float, ...], Geometry] = {}

    @cached_property
    def is_larger_than_a_view(self) -> bool:
        """Whether range or angle, and not the walls alone, limit what a device covers."""
        sensor = self.request.sensor
        return sensor.fov < 360 or sensor.range < math.dist(*np.reshape(self.site.space.floor.bounds, (2, 2)))

    def devices(self, poses: Poses) -> list[Device]:
        return [
            Device(self.site.space, point, point, self.request.sensor, azimuth)
            for point, azimuth in zip(map(Point, poses.points), poses.azimuths.tolist())
        ]

    def areas(self, poses: Poses) -> list[Geometry]:
        keys = Table.keys(poses)
        if len(self._areas) > _MOST_KEPT:
            self._areas = {key: self._areas[key] for key in keys if key in self._areas}
        if new := [index for index, key in enumerate(keys) if key not in self._areas]:
            self._areas.update(
                zip((keys[index] for index in new), device_areas(self.mesh, self.devices(poses[new]), self.check))
            )
        return [self._areas[key] for key in keys]

    def gaps(self, poses: Poses) -> list[Geometry]:
        return uncovered(self.needed, self.existing + self.areas(poses), self.request.k, self.check)

    def demands(self, points: Floats) -> Ints:
        """How many new devices each point needs."""
        self.check()
        held = sum(shapely.intersects_xy(area, *points.T).astype(int) for area in self.existing)
        shapely.prepare(self.needed)
        return np.maximum(self.request.k - held, 0) * (
            shapely.contains_xy(self.needed, *points.T) & (self.mesh.holding(points) >= 0)
        )

    def give_up(self, pieces: Sequence[Geometry]) -> None:
        self.hopeless = polygonal(shapely.union_all([self.hopeless, *pieces]))
        self.needed = subtract(self.needed, list(pieces))

    def answer(self, poses: Poses) -> SiteAnswer:
        devices = (*self.site.existing, *self.devices(poses))
        return SiteAnswer(self.site, devices, self.hopeless)
