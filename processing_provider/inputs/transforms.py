"""Coordinates from one CRS into another, whatever QGIS's caches hold, and distances on the ellipsoid."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import Any

import numpy as np
import shapely
from osgeo import osr
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsCsException, QgsLineString

from ...core.arrays import Floats
from ..framework.compat import quiet_gdal
from .projections import Projection

#: Maps (n, 2) coordinates. What cannot be mapped becomes infinite.
Mapping = Callable[[Floats], Floats]

LONGITUDE_LATITUDE = "+proj=longlat +datum=WGS84"

_RADIUS, _FLATTENING = 6_378_137.0, 1 / 298.257223563  # of WGS 84
_NO_MISS = 1e-8  # in a projected CRS's units


def transform(source: str, target: str) -> Mapping:
    """By GDAL, between two definitions as WKT or for PROJ. A transform that cannot be made maps nothing."""
    made = _quietly(lambda: _transformation(source, target))

    def mapping(points: Floats) -> Floats:
        moved = _quietly(lambda: made.TransformPoints(points.tolist())) if made and len(points) else None
        return np.array(moved)[:, :2] if moved else np.full(points.shape, np.inf)

    return mapping


def between(source: Projection, target: Projection, context: QgsCoordinateTransformContext) -> Mapping:
    """By QGIS, so that layers meet as they do on its map: GDAL may choose a datum shift that is metres off that."""
    if source == target:
        return lambda points: points
    # A transform from the cache may hold a CRS that has lost its definition.
    QgsCoordinateTransform.invalidateCache()
    made = QgsCoordinateTransform(source.crs, target.crs, context)

    def mapping(points: Floats) -> Floats:
        # One line through all the points makes one call into PROJ. The repeat keeps a single point a line.
        line = QgsLineString(*np.r_[points, points[:1]].T.tolist())
        with contextlib.suppress(QgsCsException):
            if made.isValid() and len(points):
                line.transform(made)
                return shapely.get_coordinates(shapely.from_wkb(bytes(line.asWkb())))[:-1]
        return np.full(points.shape, np.inf)

    return mapping


def inverse_of(mapping: Mapping, roughly: Mapping) -> Mapping:
    """The way back through a datum shift misses by up to millimetres, which would put a device in its wall."""

    def inverse(points: Floats) -> Floats:
        moved = roughly(points)
        if not np.isfinite(moved).all():
            return moved
        miss = mapping(moved) - points
        return roughly(points - miss) if (np.abs(miss) > _NO_MISS).any() else moved

    return inverse


def ground_steps(starts: Floats, ends: Floats) -> Floats:
    """(n, 2) metres to the true east and north, from and to nearby longitudes and latitudes."""
    longitude, latitude = np.radians(starts).T
    step = _geocentric(ends) - _geocentric(starts)
    outwards = np.cos(longitude) * step[0] + np.sin(longitude) * step[1]
    east = np.cos(longitude) * step[1] - np.sin(longitude) * step[0]
    return np.c_[east, np.cos(latitude) * step[2] - np.sin(latitude) * outwards]


def _geocentric(places: Floats) -> Floats:
    longitude, latitude = np.radians(places).T
    squashed = (1 - _FLATTENING) ** 2
    radius = _RADIUS / np.sqrt(1 - (1 - squashed) * np.sin(latitude) ** 2)
    ring = radius * np.cos(latitude)
    return np.array([ring * np.cos(longitude), ring * np.sin(longitude), radius * squashed * np.sin(latitude)])


def _transformation(source: str, target: str) -> osr.CoordinateTransformation | None:
    systems = osr.SpatialReference(), osr.SpatialReference()
    for system, definition in zip(systems, (source, target)):
        if system.ImportFromProj4(definition) if definition.startswith("+") else system.ImportFromWkt(definition):
            return None
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return osr.CreateCoordinateTransformation(*systems)


def _quietly(call: Callable[[], object]) -> Any:
    """None if it fails, whether or not another plugin has told GDAL to raise."""
    with quiet_gdal(), contextlib.suppress(RuntimeError):
        return call()
    return None
