"""Geometry from well-known binary, which may be faulty."""

from __future__ import annotations

import shapely
from osgeo import ogr
from shapely import Geometry


def shape_from_wkb(wkb: bytes) -> Geometry | None:
    """With open rings closed; None if it cannot be mended. Shapely's own `on_invalid="fix"` needs GEOS 3.11."""
    shape = shapely.from_wkb(wkb, on_invalid="ignore")
    if shape is None and (faulty := ogr.CreateGeometryFromWkb(wkb)):
        faulty.CloseRings()
        shape = shapely.from_wkb(bytes(faulty.ExportToWkb()), on_invalid="ignore")
    return shape
