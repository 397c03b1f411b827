"""Geometry as columns, for CSV files and spreadsheets: on the way out, and on the way back in."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import shapely
from qgis.core import QgsGeometry, QgsPointXY
from shapely import Geometry

from ...core.errors import InputError
from ...core.notes import Notes
from ..framework.compat import plain
from ..inputs.projections import Projection
from ..inputs.snapshots import Row, Snapshot

DRIVERS = ("CSV", "XLSX", "ODS")

_AXES = (
    ("x", "y"),
    ("easting", "northing"),
    ("longitude", "latitude"),
    ("lon", "lat"),
    ("long", "lat"),
    ("lng", "lat"),
)
#: What makes a formula of a cell. Excel's files mark each cell as text, but GDAL looks for a prefix in OpenDocument's.
_FORMULAS = {"CSV": r"\s*[=+\-@]|[\t\r]", "ODS": "of:="}
_CRS_ID = re.compile(r"[A-Za-z_]+:\w+")


def place_fields(driver: str, is_point: bool) -> dict[str, type]:
    """One set of columns only, so that no edit leaves two that disagree. QGIS opens a CSV file's WKT as geometry."""
    return {**(dict.fromkeys("xyz", float) if is_point and driver != "CSV" else {"WKT": str}), "crs": str}


def place_values(shape: Geometry | None, fields: dict[str, type], crs: Projection) -> list[object]:
    if shape is None:
        return [None] * len(fields)
    if "WKT" in fields:
        return [shapely.to_wkt(shape, rounding_precision=-1), crs.authid or None]
    return [shape.x, shape.y, shape.z if shape.has_z else None, crs.authid or None]


def guarded(value: object, driver: str) -> object:
    """A text that a spreadsheet would work out gets the apostrophe with which a user would type it."""
    is_formula = isinstance(value, str) and driver in _FORMULAS and re.match(f"'*(?:{_FORMULAS[driver]})", value)
    return f"'{value}" if is_formula and not math.isfinite(_number(value)) else value


def as_layer(table: Snapshot, name: str, notes: Notes) -> Snapshot:
    """With the geometry and the CRS that its columns give, where it has none, and its texts as they were."""
    if pattern := _FORMULAS.get(table.path.rpartition(".")[2].upper()):
        guard = re.compile(f"^'(?='*(?:{pattern}))")
        rows = [
            row._replace(values=[guard.sub("", one) if isinstance(one, str) else one for one in row.values])
            for row in table.rows
        ]
        table = replace(table, rows=rows)
    if _has_nul(table.path):
        raise InputError(
            "{name!p} holds NUL characters, after which QGIS loses the rest of a row: remove them.", name=name
        )
    if not table.has_geometry:
        table = replace(table, rows=[row for row in table.rows if any(plain(one) is not None for one in row.values)])
    table = replace(table, crs=_crs_of(table, name, notes))
    return table if table.has_geometry else _with_geometry(table, name, notes)


def _has_nul(path: str) -> bool:
    """A camera whose range is lost in this way would count as seeing without limit."""
    if not (path.lower().endswith(".csv") and Path(path).is_file()):
        return False
    with open(path, "rb") as file:
        # One in the header is UTF-16, which QGIS has either been told of or has refused.
        return b"\0" not in file.readline() and any(b"\0" in line for line in file)


def _crs_of(table: Snapshot, name: str, notes: Notes) -> Projection:
    """The layer's own, or else the one in its column."""
    stated = sorted({text for one in table.column(table.field("crs")) if _CRS_ID.fullmatch(text := str(one).strip())})
    is_csv = table.path.lower().endswith(".csv")
    # GDAL gives a CSV file the CRS of a shapefile that has the same name.
    is_borrowed = is_csv and all(Path(table.path).with_suffix(ending).exists() for ending in (".shp", ".prj"))
    if not stated or (table.crs.wkt and not is_borrowed):
        if is_csv and stated and stated != [table.crs.authid]:
            notes.warn(
                "{name!p}: used the layer's CRS, {crs}, though its column 'crs' says {stated}",
                name=name,
                crs=table.crs.name,
                stated=stated[0],
            )
        return table.crs
    if len(stated) > 1:
        raise InputError(
            "{name!p} names both {stated} and {other} in its column 'crs': give all rows one CRS.",
            name=name,
            stated=stated[0],
            other=stated[1],
        )
    if not (crs := Projection.of(stated[0])).wkt:
        raise InputError(
            "{name!p} names the unknown CRS {stated} in its column 'crs': correct it, or empty it.",
            name=name,
            stated=stated[0],
        )
    return crs


def _with_geometry(table: Snapshot, name: str, notes: Notes) -> Snapshot:
    if field := table.field("wkt"):
        return _holding(table, [QgsGeometry.fromWkt(str(text or "")) for text in table.column(field)])
    for axes in _AXES:
        x, y = map(table.field, axes)
        if x and y:
            notes.info("{name!p}: points from the columns '{x}' and '{y}'", name=name, x=x, y=y)
            if axes[1].startswith("lat") and not table.crs.wkt:
                table = replace(table, crs=Projection.of("EPSG:4326"))
            points = [_point(*own, name) for own in zip(table.rows, table.column(x), table.column(y))]
            return _holding(table, points)
    return table


def _holding(table: Snapshot, shapes: Sequence[QgsGeometry]) -> Snapshot:
    rows = [row._replace(geometry=shape) for row, shape in zip(table.rows, shapes)]
    return replace(table, rows=rows, has_geometry=True)


def _point(row: Row, x: object, y: object, name: str) -> QgsGeometry:
    if all(value is None or not str(value).strip() for value in (x, y)):
        return QgsGeometry()
    if not math.isfinite(_number(x) + _number(y)):
        raise InputError(
            "Feature {feature} of {name!p} has '{x}' and '{y}' as its place: give plain numbers.",
            feature=row.id,
            name=name,
            x=x or "",
            y=y or "",
        )
    return QgsGeometry.fromPointXY(QgsPointXY(_number(x), _number(y)))


def _number(value: object) -> float:
    try:
        return float(str(value).replace(",", ".").replace("\N{MINUS SIGN}", "-"))
    except ValueError:
        return math.nan
