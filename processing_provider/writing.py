"""Results to output layers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsWkbTypes,
)
from shapely import Geometry

from ..core.arrays import Floats
from ..core.building.levels import LevelKey
from ..core.errors import InputError
from ..core.shapes import parts, polygonal, repaired
from .compat import field
from .destinations import restored_on_failure
from .reading import Plan
from .report import Report, report_html
from .run import Run

POINT_Z, POLYGON, MULTIPOLYGON = QgsWkbTypes.Type.PointZ, QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon
POINT, LINE, NO_GEOMETRY = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.NoGeometry
LINE_Z, MULTILINE = QgsWkbTypes.Type.LineStringZ, QgsWkbTypes.Type.MultiLineString

_REPORTED = ("OUTPUT", "AREAS", "UNCOVERED")


@dataclass(frozen=True)
class Table:
    """Rows of a geometry in metres and a value for each field. They are only made if the output is wanted."""

    shape: QgsWkbTypes.Type
    fields: Mapping[str, object]
    rows: Iterable[tuple[Geometry, ...]]


@dataclass(frozen=True)
class Target:
    """The outputs' CRS, the way into it from metres, and the levels that their `level` fields must hold."""

    crs: QgsCoordinateReferenceSystem
    from_metres: Callable[[Floats], Floats]
    level_keys: tuple[LevelKey, ...]


def write_layers(run: Run, plan: Plan, tables: Mapping[str, Table], report: Report | None = None) -> dict[str, str]:
    """Write the outputs that are wanted, in INPUT's CRS, and log the report's findings.

    A field of type LevelKey takes the type that fits the plan.
    """
    page = ""
    if report and run.has("REPORT"):
        shown = {name: replace(tables[name], rows=list(tables[name].rows)) for name in _REPORTED if name in tables}
        records = {name: [dict(zip(("geometry", *own.fields), row)) for row in own.rows] for name, own in shown.items()}
        places = plan.frame.from_metres(shapely.get_coordinates([row["geometry"] for row in records["OUTPUT"]]))
        for row, (x, y) in zip(records["OUTPUT"], places):
            row["position"] = f"{x:.7f}, {y:.7f}" if plan.frame.crs.isGeographic() else f"{x:.2f}, {y:.2f}"
        page = report_html(
            run.algorithm.displayName(), report, plan.building, records, run.settings(), run.stop.check_cancel
        )
        tables = {**tables, **shown}
    destinations = write_to(run, Target(plan.frame.crs, plan.frame.from_metres, plan.building.level_keys), tables, page)
    for text in report.findings if report else ():
        run.notes.info(text)
    for text in report.warnings if report else ():
        run.notes.warn(text)
    return destinations


def write_to(run: Run, target: Target, tables: Mapping[str, Table], page: str = "") -> dict[str, str]:
    # Everything that can fail or be cancelled comes before the first file is touched.
    ready = {name: _features(run, target, table) for name, table in tables.items() if run.has(name)}
    run.stop.check_cancel()
    destinations = {}
    with restored_on_failure(run.output_files):
        for name in [*ready, *["REPORT"] * bool(page)]:
            if name in ready:
                destinations[name], error = _write(
                    run, name, ready[name][0], tables[name].shape, target, ready[name][1]
                )
            else:
                destinations[name], error = _write_page(run, name, page)
            if error:
                raise InputError(
                    f"{name} could not be written ({' '.join(error.split())}): choose another place or format."
                )
    return destinations


def _write_page(run: Run, name: str, page: str) -> tuple[str, str]:
    path = run.algorithm.parameterAsFileOutput(run.values, name, run.context)
    try:
        Path(path).write_text(page, encoding="utf-8")
    except OSError as error:
        return path, error.strerror or str(error)
    return path, ""


def _write(
    run: Run, name: str, fields: QgsFields, shape: QgsWkbTypes.Type, target: Target, features: list[QgsFeature]
) -> tuple[str, str]:
    """The destination, and what went wrong if anything did. The file is closed on return."""
    try:
        sink, destination = run.algorithm.parameterAsSink(run.values, name, run.context, fields, shape, target.crs)
    except QgsProcessingException as error:
        return "", str(error)
    if sink is None:
        return "", "no layer was created"
    if not target.crs.isValid() and (layer := run.context.temporaryLayerStore().mapLayer(destination)):
        layer.setCrs(target.crs)  # QGIS 3.22 labels a temporary layer with no CRS as longitude/latitude
    written = sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()
    return destination, "" if written else sink.lastError() or "features were refused"


def level_type(keys: Iterable[LevelKey | None]) -> type:
    """The simplest type that holds them all."""
    types = set(map(type, keys))
    return next((kind for kind in (str, float) if kind in types), int)


def _features(run: Run, target: Target, table: Table) -> tuple[QgsFields, list[QgsFeature]]:
    of_levels = level_type(target.level_keys)
    kinds = [kind if isinstance(kind, type) and kind is not LevelKey else of_levels for kind in table.fields.values()]
    fields = QgsFields()
    for name, kind in zip(table.fields, kinds):
        fields.append(field(name, kind))

    rows = list(table.rows)
    shapes = shapely.transform(
        np.array([row[0] for row in rows], object),
        lambda points: np.c_[target.from_metres(points[:, :2]), points[:, 2:]],
        include_z=table.shape in (POINT_Z, LINE_Z),
    )
    features = []
    for shape, (_, *values) in zip(shapes, rows):
        run.stop.check_cancel()
        feature = QgsFeature(fields)
        if shape is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(shapely.to_wkb(_valid(shape, table.shape), flavor="iso"))
            feature.setGeometry(geometry)
        feature.setAttributes([None if value is None else kind(value) for kind, value in zip(kinds, values)])
        features.append(feature)
    return fields, features


def _valid(shape: Geometry, kind: QgsWkbTypes.Type) -> Geometry:
    """Rounding into the layer's CRS can make a hairline spike cross itself."""
    if kind == MULTIPOLYGON:
        return polygonal(repaired(shape))
    return max(parts(repaired(shape), 2), key=shapely.area, default=shape) if kind == POLYGON else shape
