"""Masks of pixels as polygons with straight edges."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely
from osgeo import gdal, ogr
from shapely import Polygon

from ..core.arrays import Bools, Floats, connected_labels, cross, groups, length
from ..core.shapes import parts, repaired

_WALL_RUN = 3  # pixels; a shorter edge is a step of a slanted line
_TOLERANCE = 0.75  # pixels


def outlines(mask: Bools, check: Callable[[], None]) -> list[Polygon]:
    """x is the column and y the row."""
    raster = gdal.GetDriverByName("MEM").Create("", mask.shape[1], mask.shape[0])
    raster.SetGeoTransform((0, 1, 0, 0, 0, 1))
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, mask.shape[1], mask.shape[0], mask.astype(np.uint8).tobytes())
    source = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
    layer = source.CreateLayer("outlines")
    gdal.Polygonize(band, band, layer, -1)
    polygons = []
    for feature in layer:
        check()
        rings = shapely.get_rings(shapely.from_wkb(bytes(feature.GetGeometryRef().ExportToWkb())))
        shell, *holes = (_smoothed(shapely.get_coordinates(ring)) for ring in rings)
        polygons += parts(repaired(Polygon(shell, holes)), 2)
    # Neighbours go together, so that no outline is moved across another. All at once would take quadratic time.
    shapes, found = np.array(polygons, object), []
    count, labels = connected_labels(
        len(shapes), *shapely.STRtree(shapes).query(shapes, "dwithin", distance=2 * _TOLERANCE)
    )
    for members in groups(labels, count):
        check()
        found += parts(repaired(shapely.multipolygons(shapes[members]).simplify(_TOLERANCE)), 2)
    return found


def _smoothed(ring: Floats) -> Floats:
    """Steps give way to the middles of their edges. True corners, and the ends of thin walls, stay."""
    onward = np.diff(ring, axis=0)
    points = ring[:-1][cross(np.roll(onward, 1, axis=0), onward) != 0]
    onward = np.roll(points, -1, axis=0) - points
    is_long, turn = length(onward) >= _WALL_RUN, np.sign(cross(np.roll(onward, 1, axis=0), onward))
    is_cap = (turn == np.roll(turn, -1)) & np.roll(is_long, 1) & np.roll(is_long, -1)
    is_corner = (is_long | is_cap) & np.roll(is_long | is_cap, 1)
    kept = np.c_[is_corner, np.ones(len(points), bool)].ravel()
    smooth = np.stack([points, points + onward / 2], axis=1).reshape(-1, 2)[kept]
    # Simplifying keeps a ring's first point, so that should be a corner.
    return np.roll(smooth, -int(length(smooth - smooth.mean(axis=0)).argmax()), axis=0)
