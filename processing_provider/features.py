"""One layer's features as plain data."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from qgis.core import (
    QgsAbstractGeometry,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from shapely import Geometry

from ..core.building.model import Feature
from ..core.errors import InputError
from .compat import plain
from .field_names import USUAL_NAMES
from .frame import Frame, metres_per_unit
from .run import Run

MOST_VERTICES = 1_000_000  # in one layer
#: Metres by which the chords of a curve may leave it.
_CURVE_TOLERANCE = 0.005


def source_of(run: Run, name: str) -> QgsProcessingFeatureSource:
    source = run.algorithm.parameterAsSource(run.values, name, run.context)
    if source is None:
        raise InputError(f"{name} cannot be opened as a vector layer: check its path or name.")
    return source


def features_of(
    run: Run, name: str, source: QgsProcessingFeatureSource, roles: Sequence[str], numbers: Sequence[str], unit: float
) -> list[Feature]:
    """The features in the layer's own coordinates."""
    _check_size(run, name, source)
    present = {field.strip().lower(): field for field in reversed(source.fields().names())}
    fields = {}
    for role in (*roles, *numbers):
        wanted = (*spellings(run.text(f"{role.upper()}_FIELD")), *USUAL_NAMES[role]) if role in roles else (role,)
        if found := next((present[one] for one in wanted if one in present), None):
            fields[role] = found
    if "weight" in numbers and "weight" not in fields:
        raise InputError(f"{name} has no field named 'weight': add one that says how much each polygon matters.")
    used = [f"{role} from '{field}'" for role, field in fields.items()] + ["no level field"] * ("level" not in fields)
    run.notes.info(f"{name}: {', '.join(used)}")

    tolerance = _CURVE_TOLERANCE / metres_per_unit(source.sourceCrs(), unit)
    features = []
    for feature in _every_feature(source, QgsFeatureRequest()):
        run.stop.check_cancel()
        values = {role: plain(feature[field]) for role, field in fields.items()}
        texts = {role: "" if value is None else str(value).strip() for role, value in values.items()}
        if any("\N{REPLACEMENT CHARACTER}" in text for text in texts.values()):
            run.notes.warn(
                f"{name}: some letters are unreadable; set the layer's encoding, or save it as UTF-8", feature.id()
            )
        if feature.hasGeometry() and feature.geometry().constGet().hasCurvedSegments():
            run.notes.info(f"{name}: replaced curves by chords within {_CURVE_TOLERANCE * 1000:g} mm", feature.id())
        features.append(
            Feature(
                feature.id(),
                _shape(feature.geometry(), tolerance),
                values.get("level"),
                texts.get("name", ""),
                texts.get("category") or texts.get("kind", ""),
                texts.get("material", ""),
                numbers={one: field_number(texts[one], name, feature.id(), one) for one in numbers if texts.get(one)},
            )
        )
    return features


def with_value(source: QgsProcessingFeatureSource, field: str) -> set[int]:
    if field not in source.fields().names():
        return set()
    return {feature.id() for feature in _every_feature(source, QgsFeatureRequest()) if plain(feature[field])}


def in_metres(features: list[Feature], frame: Frame, source: QgsProcessingFeatureSource, name: str) -> list[Feature]:
    def convert(points: np.ndarray) -> np.ndarray:
        finite = np.isfinite(points).all(axis=1)
        points[finite] = frame.to_metres(points[finite], source.sourceCrs(), name)
        return points

    shapes = shapely.transform(np.array([feature.geometry for feature in features], object), convert)
    return [replace(feature, geometry=shape) for feature, shape in zip(features, shapes)]


def spellings(field: str) -> tuple[str, str]:
    """As given, and as a shapefile cuts it."""
    return field.lower(), field.lower()[:10]


def field_number(text: str, layer: str, feature_id: int, field: str) -> float:
    try:
        number = float(text.replace(",", ".").removesuffix("m").removesuffix("°"))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"Feature {feature_id} of {layer} has '{text}' as its {field}: give a plain number.")
    return number


def _check_size(run: Run, name: str, source: QgsProcessingFeatureSource) -> None:
    vertices = 0
    for feature in _every_feature(source, QgsFeatureRequest().setNoAttributes()):
        run.stop.check_cancel()
        vertices += feature.geometry().constGet().nCoordinates() if feature.hasGeometry() else 1
        if vertices > MOST_VERTICES:
            raise InputError(
                f"{name} has more than the limit of {MOST_VERTICES:,} vertices: "
                "simplify it, or filter it to one building or a few levels."
            )


def _every_feature(source: QgsProcessingFeatureSource, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
    """Invalid ones too, at which the desktop would abort."""
    return source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def _shape(geometry: QgsGeometry, tolerance: float) -> Geometry | None:
    if geometry.isNull():
        return None
    flat = geometry.constGet().clone()
    if QgsWkbTypes.isCurvedType(flat.wkbType()) or flat.hasCurvedSegments():
        flat = flat.segmentize(tolerance, QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference)
    flat.dropZValue()
    flat.dropMValue()
    return shapely.from_wkb(bytes(flat.asWkb()), on_invalid="fix")
