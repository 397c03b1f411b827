"""Coordinates from one CRS into another, by GDAL and so without QGIS's caches, and distances on the ellipsoid."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateTransformContext

from ..core.arrays import Floats
from .projections import Projection

#: Maps (n, 2) coordinates. What cannot be mapped becomes infinite.
Mapping = Callable[[Floats], Floats]

LONGITUDE_LATITUDE = "+proj=longlat +datum=WGS84"

_RADIUS, _FLATTENING = 6_378_137.0, 1 / 298.257223563  # of WGS 84


def transform(source: str, target: str, operation: str = "") -> Mapping:
    """Between two definitions, as WKT or for PROJ. A transform that cannot be made maps nothing."""
    made = _quietly(lambda: _transformation(source, target, operation))

    def mapping(points: Floats) -> Floats:
        moved = _quietly(lambda: made.TransformPoints(points.tolist())) if made and len(points) else None
        return np.array(moved)[:, :2] if moved else np.full(points.shape, np.inf)

    return mapping


def between(source: Projection, target: Projection, context: QgsCoordinateTransformContext) -> Mapping:
    """By the datum transformation that the project has chosen for the two, if it has."""
    if source == target:
        return lambda points: points
    operation = context.calculateCoordinateOperation(source.crs, target.crs)
    if operation and context.mustReverseCoordinateOperation(source.crs, target.crs):
        operation = _reversed(operation)
    return transform(source.wkt, target.wkt, operation)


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


def _reversed(operation: str) -> str:
    steps = [step.split() for step in operation.split("+step")[1:] or [operation]]
    turned = ([word for word in step if word != "+inv"] if "+inv" in step else ["+inv", *step] for step in steps)
    return " +step ".join(["+proj=pipeline", *reversed([" ".join(step) for step in turned])])


def _transformation(source: str, target: str, operation: str) -> osr.CoordinateTransformation | None:
    if operation:
        # QGIS words its operations for x and y as it stores them, so GDAL must swap no axes.
        options = osr.CoordinateTransformationOptions()
        options.SetOperation(operation)
        return osr.CreateCoordinateTransformation(None, None, options)
    systems = osr.SpatialReference(), osr.SpatialReference()
    for system, definition in zip(systems, (source, target)):
        if system.ImportFromProj4(definition) if definition.startswith("+") else system.ImportFromWkt(definition):
            return None
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return osr.CreateCoordinateTransformation(*systems)


def _quietly(call: Callable[[], object]) -> Any:
    """None if it fails, whether or not another plugin has told GDAL to raise."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return call()
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()
