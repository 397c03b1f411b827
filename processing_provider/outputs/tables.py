"""A result as rows, and those as features in the output's CRS."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import numpy as np
import shapely
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsWkbTypes
from shapely import Geometry

from ...core.arrays import Floats
from ...core.building.levels import LevelKey
from ...core.shapes import parts, polygonal, repaired
from ..framework.compat import field
from ..inputs.projections import Projection
from . import spreadsheets

POINT_Z, POLYGON, MULTIPOLYGON = QgsWkbTypes.Type.PointZ, QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon
POINT, LINE, NO_GEOMETRY = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.NoGeometry
LINE_Z, MULTILINE = QgsWkbTypes.Type.LineStringZ, QgsWkbTypes.Type.MultiLineString


@dataclass(frozen=True)
class Table:
    """Rows of a geometry in metres and a value for each field. They are only made if the output is wanted."""

    shape: QgsWkbTypes.Type
    fields: Mapping[str, object]
    rows: Iterable[tuple[Geometry, ...]]


@dataclass(frozen=True)
class Target:
    """The outputs' CRS, the way into it from metres, the levels that `level` fields must hold, and the plan's box."""

    crs: Projection
    from_metres: Callable[[Floats], Floats]
    level_keys: tuple[LevelKey, ...]
    extent: Geometry | None = None


@dataclass(frozen=True)
class Content:
    """What one output layer is to hold. `bounds` enclose its features and the plan, or are not numbers."""

    shape: QgsWkbTypes.Type
    fields: QgsFields
    features: list[QgsFeature]
    crs: Projection
    bounds: Floats


def level_type(keys: Iterable[LevelKey | None]) -> type:
    """The simplest type that holds them all."""
    types = set(map(type, keys))
    return next((kind for kind in (str, float) if kind in types), int)


def content_of(table: Table, target: Target, driver: str, check_cancel: Callable[[], None]) -> Content:
    """A field of type LevelKey takes the type that fits the plan. `driver` is GDAL's for a file."""
    of_levels = level_type(target.level_keys)
    kinds = {
        name: own if isinstance(own, type) and own is not LevelKey else of_levels for name, own in table.fields.items()
    }
    # OpenDocument has no truth values but the formulas TRUE() and FALSE().
    kinds = {name: int if own is bool and driver == "ODS" else own for name, own in kinds.items()}
    is_flat = driver in spreadsheets.DRIVERS and table.shape != NO_GEOMETRY
    columns = spreadsheets.place_fields(driver, table.shape in (POINT, POINT_Z)) if is_flat else {}
    fields = QgsFields()
    for name, kind in (kinds | columns).items():
        fields.append(field(name, kind))

    rows = list(table.rows)
    *shapes, extent = shapely.transform(
        np.array([*(row[0] for row in rows), target.extent], object),
        lambda points: np.c_[target.from_metres(points[:, :2]), points[:, 2:]],
        include_z=table.shape in (POINT_Z, LINE_Z),
    )
    features = []
    for shape, (_, *values) in zip(shapes, rows):
        check_cancel()
        feature, shape = QgsFeature(fields), None if shape is None else _valid(shape, table.shape)
        values = [None if value is None else kind(value) for kind, value in zip(kinds.values(), values)]
        if driver in spreadsheets.DRIVERS:
            values = [spreadsheets.guarded(value, driver) for value in values]
        if is_flat:
            values += spreadsheets.place_values(shape, columns, target.crs)
        elif shape is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(shapely.to_wkb(shape, flavor="iso"))
            feature.setGeometry(geometry)
        feature.setAttributes(values)
        features.append(feature)
    if driver == "ODS" and not features:
        features.append(QgsFeature(fields))  # a sheet with no row does not open
    bounds = shapely.total_bounds([*shapes, extent])
    return Content(NO_GEOMETRY if is_flat else table.shape, fields, features, target.crs, bounds)


def _valid(shape: Geometry, kind: QgsWkbTypes.Type) -> Geometry:
    """Rounding into the layer's CRS can make a hairline spike cross itself."""
    if kind == MULTIPOLYGON:
        return polygonal(repaired(shape))
    return max(parts(repaired(shape), 2), key=shapely.area, default=shape) if kind == POLYGON else shape
