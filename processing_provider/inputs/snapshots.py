"""A layer copied before a run starts, so that nothing which happens to the layer afterwards can reach the run."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple, Union

from qgis.core import (
    QgsFeature,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ..framework.compat import plain, steady_journal
from .level_filter import is_narrowed, own_filter
from .mixed_fields import fill_mixed
from .projections import Projection

MOST_VERTICES = 1_000_000  # in one layer

_Features = Union[QgsFeatureIterator, Generator[QgsFeature, None, None]]


class Row(NamedTuple):
    id: int
    geometry: QgsGeometry
    values: list[object]


@dataclass(frozen=True)
class Snapshot:
    """`path` is the layer's file, if it has one. `is_whole`: whether the user left none of its features out."""

    name: str
    crs: Projection
    fields: Sequence[str] = ()
    rows: Sequence[Row] = ()
    has_geometry: bool = True
    path: str = ""
    is_whole: bool = True
    #: Whether it has no edits that its file lacks.
    is_saved: bool = True

    def field(self, *spellings: str) -> str | None:
        """The first of these lower-case names that a field has, in any case."""
        present = {field.strip().lower(): field for field in reversed(self.fields)}
        return next((present[one] for one in spellings if one in present), None)

    def column(self, field: str | None) -> list[object]:
        """A value for each row: None for NULL, and throughout if there is no such field."""
        if field not in self.fields:
            return [None] * len(self.rows)
        index = self.fields.index(field)
        return [plain(row.values[index]) for row in self.rows]

    def with_value(self, field: str) -> set[int]:
        return {row.id for row, value in zip(self.rows, self.column(field)) if value}


def snapshot(
    name: str,
    source: QgsProcessingFeatureSource,
    layer: QgsVectorLayer | None,
    check_cancel: Callable[[], None],
    choice: object = None,
    path: str = "",
) -> Snapshot:
    """The source with the features that the level box hides in its layer. `choice` is the parameter's value."""
    features: _Features = _every_feature(source)
    if layer is not None and is_narrowed(layer):
        features = _on_all_levels(layer, _copied(name, features, check_cancel), choice)
    rows = [Row(one.id(), one.geometry(), one.attributes()) for one in _copied(name, features, check_cancel)]
    if layer is not None:
        fill_mixed(layer, source.fields(), [(row.id, row.values) for row in rows])
    is_chosen = (
        isinstance(choice, QgsProcessingFeatureSourceDefinition) and len(rows) < (layer or source).featureCount()
    )
    return Snapshot(
        source.sourceName(),
        Projection.of(source.sourceCrs()),
        tuple(source.fields().names()),
        rows,
        source.wkbType() != QgsWkbTypes.Type.NoGeometry,
        path,
        not is_chosen and not (layer is not None and own_filter(layer)),
        layer is None or not layer.isModified(),
    )


def is_whole(layer: QgsVectorLayer, choice: object) -> bool:
    """Whether the user left none of the layer's features out, told without reading them."""
    is_chosen = isinstance(choice, QgsProcessingFeatureSourceDefinition) and (
        choice.selectedFeaturesOnly or choice.featureLimit >= 0 or getattr(choice, "filterExpression", "")
    )
    return not (is_chosen or own_filter(layer))


def snapshot_of_file(name: str, uri: str, check_cancel: Callable[[], None]) -> Snapshot | None:
    """For files that the run opens itself, which no one else can touch. None if it does not open."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer, context = QgsVectorLayer(uri, name, "ogr", options), QgsProcessingContext()
    if not layer.isValid():
        return None
    return snapshot(name, QgsProcessingFeatureSource(layer, context), None, check_cancel, path=uri.partition("|")[0])


def _every_feature(source: QgsProcessingFeatureSource) -> QgsFeatureIterator:
    """Invalid ones too, at which the desktop would abort."""
    return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def _copied(name: str, features: _Features, check_cancel: Callable[[], None]) -> list[QgsFeature]:
    copied, vertices = [], 0
    # An open iterator holds one of the four connections that QGIS has to a file, and a fifth waits for ever.
    with closing(features):
        for feature in features:
            check_cancel()
            vertices += feature.geometry().constGet().nCoordinates() if feature.hasGeometry() else 1
            if vertices > MOST_VERTICES:
                raise InputError(
                    "{name!p} has more than the limit of {limit:,} vertices: "
                    "simplify it, or filter it to one building or a few levels.",
                    name=name,
                    limit=MOST_VERTICES,
                )
            copied.append(feature)
    return copied


def _on_all_levels(layer: QgsVectorLayer, shown: list[QgsFeature], choice: object) -> Generator[QgsFeature, None, None]:
    """Those shown, with their unsaved edits, among the hidden ones, which come from a twin of the layer.

    The layer's own filter cannot be lifted: QGIS refuses that in edit mode, and the map would be drawn again.
    """
    twin = layer.clone()
    with steady_journal():
        is_set = twin.setSubsetString(layer.subsetString())
        on_level = {one.id() for one in twin.getFeatures(QgsFeatureRequest().setNoAttributes())}
        if not (is_set and twin.setSubsetString(own_filter(layer))):
            raise InputError(
                "The other levels of '{name}' cannot be read: choose 'All levels' in the toolbar.", name=layer.name()
            )
    request, limit, selected = QgsFeatureRequest(), -1, None
    if isinstance(choice, QgsProcessingFeatureSourceDefinition):
        limit, selected = choice.featureLimit, set(layer.selectedFeatureIds()) if choice.selectedFeaturesOnly else None
        if expression := getattr(choice, "filterExpression", ""):
            request.setFilterExpression(expression)

    def merged(saved: QgsFeatureIterator) -> Iterator[QgsFeature]:
        waiting, places = {one.id(): one for one in shown}, _places(layer.fields(), twin.fields())
        for feature in saved:
            if feature.id() in waiting:
                yield waiting.pop(feature.id())
            elif feature.id() not in on_level and (selected is None or feature.id() in selected):
                values = [*feature.attributes(), None]
                feature.setAttributes([values[place] for place in places])
                yield feature
        yield from waiting.values()

    with closing(twin.getFeatures(request)) as saved:
        yield from islice(merged(saved), limit if limit >= 0 else None)


def _places(edited: QgsFields, saved: QgsFields) -> list[int]:
    """Where each field is among the saved ones, or -1: editing may have added, removed or renamed some."""
    return [
        edited.fieldOriginIndex(index)
        if edited.fieldOrigin(index) == QgsFields.FieldOrigin.OriginProvider
        else saved.indexOf(field.name())
        for index, field in enumerate(edited)
    ]
