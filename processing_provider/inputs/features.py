"""One layer's features as plain data."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes
from shapely import Geometry

from ...core.arrays import Floats
from ...core.building.model import Feature
from ...core.errors import InputError
from ...core.lengths import parse_length
from ...core.messages import Message, joined
from ...formats.wkb import shape_from_wkb
from ..framework.run import Run
from .field_names import FACT_NAMES, GRID_NORTH, USUAL_NAMES
from .frame import Frame
from .projections import Projection
from .snapshots import Snapshot

#: Metres by which the chords of a curve may leave it.
_CURVE_TOLERANCE = 0.005
_DIRECTIONS = ("azimuth", "heading")
#: Degrees. Two norths that differ by less are the same one, measured twice.
_SAME_NORTH = 1e-6
#: MapInfo stores an empty number as 0.
_NEVER_ZERO = ("range", "fov", "rssi_1m", "ceiling", "fov_v", "pixels_v")
_SHOWN = {"link": "kind"}
_NO = ("0", "false", "f", "no", "n")

#: Degrees clockwise from true north, at (n, 2) points in metres.
North = Callable[[Floats], Floats]


def features_of(
    run: Run,
    name: str,
    layer: Snapshot,
    roles: Sequence[str],
    numbers: Sequence[str],
    unit: float,
    facts: Iterable[str] = (),
) -> list[Feature]:
    """The features in the layer's own coordinates. Among the numbers, `existing` is 1 or 0."""
    numbers, fields = [*numbers, *[GRID_NORTH] * ("azimuth" in numbers)], {}
    for role in (*roles, *numbers):
        wanted = (*spellings(run.text(f"{role.upper()}_FIELD")), *USUAL_NAMES[role]) if role in roles else (role,)
        if found := layer.field(*(one for one in wanted if one not in run.no_levels)):
            fields[role] = found
    stated = {fact: found for fact in facts if (found := _fact_field(layer, fact))}
    if "weight" in numbers and "weight" not in fields:
        raise InputError(
            "{name!p} has no field named 'weight': add one that says how much each polygon matters.", name=name
        )
    stated = {fact: field for fact, field in stated.items() if any(one is not None for one in layer.column(field))}
    fields |= stated
    used = [
        Message("{role} from '{field}'", role=_SHOWN.get(role, role), field=field) for role, field in fields.items()
    ]
    used += [Message("no level field")] * ("level" not in fields)
    run.notes.info("{name!p}: {used}", name=name, used=joined(", ", used))

    tolerance, columns = _CURVE_TOLERANCE / (layer.crs.unit or unit), map(layer.column, fields.values())
    features, has_no_nulls = [], layer.path.lower().endswith((".tab", ".mif"))
    for row, *cells in zip(layer.rows, *columns):
        run.stop.check_cancel()
        values = dict(zip(fields, cells))
        if has_no_nulls:
            values = {role: None if role in _NEVER_ZERO and not value else value for role, value in values.items()}
        texts = {role: "" if value is None else str(value).strip() for role, value in values.items()}
        if any("\N{REPLACEMENT CHARACTER}" in text for text in texts.values()):
            run.notes.warn(
                "{name!p}: some letters are unreadable; set the layer's encoding, or save it as UTF-8",
                row.id,
                name=name,
            )
        if not row.geometry.isNull() and row.geometry.constGet().hasCurvedSegments():
            run.notes.info(
                "{name!p}: replaced curves by chords within {curve_tolerance:g} mm",
                row.id,
                name=name,
                curve_tolerance=_CURVE_TOLERANCE * 1000,
            )
        if texts.get("existing"):
            texts["existing"] = "0" if texts["existing"].lower() in _NO else "1"
        features.append(
            Feature(
                row.id,
                _shape(row.geometry, tolerance),
                values.get("level"),
                texts.get("name", ""),
                texts.get("category") or texts.get("kind") or texts.get("link", ""),
                texts.get("material", ""),
                {one: field_number(texts[one], name, row.id, one) for one in numbers if texts.get(one)},
                texts.get("id", "").removesuffix(".0" if isinstance(values.get("id"), float) else ""),
                {fact: values[fact] for fact in stated if values[fact] is not None},
            )
        )
    return features


def in_metres(features: list[Feature], frame: Frame, crs: Projection, name: str) -> list[Feature]:
    """In the frame, with their azimuths and headings from its north."""

    def convert(points: np.ndarray) -> np.ndarray:
        finite = np.isfinite(points).all(axis=1)
        points[finite] = frame.to_metres(points[finite], crs, name)
        return points

    shapes = shapely.transform(np.array([feature.geometry for feature in features], object), convert)
    moved = [replace(feature, geometry=shape) for feature, shape in zip(features, shapes)]
    return turned(moved, frame, lambda places: frame.north_of(crs, places), frame.north)


def turned(features: list[Feature], frame: Frame, old: North, new: North) -> list[Feature]:
    """With their directions from another north. A feature's own `grid_north` says from which they run so far."""
    corners = shapely.bounds([one.geometry for one in features]).reshape(-1, 4)[:, :2]
    is_directed = [any(name in one.numbers for name in _DIRECTIONS) for one in features]
    which = np.flatnonzero(np.isfinite(corners).all(axis=1) & np.array(is_directed, bool))
    if not len(which) or not frame.crs.is_on_earth:
        return features
    features = list(features)
    for index, before, after in zip(which.tolist(), old(corners[which]).tolist(), new(corners[which]).tolist()):
        numbers = dict(features[index].numbers)
        turn = (numbers.pop(GRID_NORTH, before) - after + 180) % 360 - 180
        if abs(turn) > _SAME_NORTH:
            numbers |= {name: (numbers[name] + turn) % 360 for name in _DIRECTIONS if name in numbers}
        features[index] = replace(features[index], numbers=numbers)
    return features


def spellings(field: str) -> tuple[str, str]:
    """As given, and as a shapefile cuts it."""
    return field.lower(), field.lower()[:10]


def _fact_field(layer: Snapshot, fact: str) -> str | None:
    """Also with its unit, as in `Height (m)`."""
    in_metres = (one for one in layer.fields if re.fullmatch(rf"{fact}[ _]*[(\[]?m[)\]]?", one.strip().lower()))
    return layer.field(*spellings(fact), *FACT_NAMES.get(fact, ())) or next(in_metres, None)


def field_number(text: str, layer: str, feature_id: int, field: str) -> float:
    try:
        number = float(text.replace(",", ".").removesuffix("m").removesuffix("°"))
    except ValueError:
        number = (parse_length(text) if field == "width" else None) or math.nan
    if not math.isfinite(number):
        raise InputError(
            "Feature {feature} of {layer!p} has '{given}' as its {field}: give a plain number.",
            feature=feature_id,
            layer=layer,
            given=text,
            field=field,
        )
    return number


def _shape(geometry: QgsGeometry, tolerance: float) -> Geometry | None:
    if geometry.isNull():
        return None
    flat = geometry.constGet().clone()
    if QgsWkbTypes.isCurvedType(flat.wkbType()) or flat.hasCurvedSegments():
        flat = flat.segmentize(tolerance, QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference)
    flat.dropZValue()
    flat.dropMValue()
    return shape_from_wkb(bytes(flat.asWkb()))
