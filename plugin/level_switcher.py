"""A box that shows one level across all layers, by adding to their filters."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.core import QgsExpression, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox

from ..core.building.levels import LevelKey, parse_levels, storeys
from ..processing_provider.framework.compat import plain
from ..processing_provider.framework.translation import tr
from ..processing_provider.inputs.field_names import USUAL_NAMES
from ..processing_provider.inputs.level_filter import is_narrowed, level_test, narrow, restore

_MOST_VALUES = 300


class LevelSwitcher(QComboBox):
    """It changes only what is shown: the plugin's algorithms read the hidden levels too."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        super().__init__()
        self._warn = warn
        self._being_edited: set[str] = set()
        self._levels: list[LevelKey | None] = [None]
        self.setToolTip(tr("Shows one level in every layer that has a level field"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.activated.connect(self.refresh)
        QgsProject.instance().layersAdded.connect(self._take_in)
        QgsProject.instance().cleared.connect(self.show_all)
        self.refresh()

    def show_level(self, level: LevelKey | None) -> None:
        self.setCurrentIndex(self._levels.index(level))
        self.refresh()

    def show_all(self) -> None:
        self.show_level(None)

    def release(self) -> None:
        project = QgsProject.instance()
        project.layersAdded.disconnect(self._take_in)
        project.cleared.disconnect(self.show_all)
        self.show_all()
        for layer in filter(None, map(project.mapLayer, self._being_edited)):
            layer.editingStopped.disconnect(self.refresh)

    def refresh(self, *_: object) -> None:
        self._filter(QgsProject.instance().mapLayers().values(), [])

    def _take_in(self, layers: Iterable[QgsMapLayer]) -> None:
        self._filter(layers, [level for level in self._levels if level is not None])

    def _filter(self, layers: Iterable[QgsMapLayer], other_levels: list[LevelKey]) -> None:
        chosen, found = self._levels[max(self.currentIndex(), 0)], {}
        for layer in layers:
            if (fields := _level_fields(layer)) and self._may_filter(layer, chosen):
                restore(layer)
                found[layer] = {name: layer.uniqueValues(layer.fields().indexOf(name), _MOST_VALUES) for name in fields}
        values = (value for own in found.values() for values in own.values() for value in values)
        self._levels = [None, *storeys(other_levels + [key for value in values for key in parse_levels(plain(value))])]
        chosen = chosen if chosen in self._levels else None
        self.clear()
        self.addItems([tr("All levels"), *(tr("Level {level}", level=level) for level in self._levels[1:])])
        self.setCurrentIndex(self._levels.index(chosen))
        for layer, own in found.items() if chosen is not None else ():
            if not narrow(layer, _level_test(layer, own, chosen)):
                self._warn(tr("{name} shows all its levels, as it takes no filter.", name=layer.name()))

    def _may_filter(self, layer: QgsVectorLayer, chosen: LevelKey | None) -> bool:
        if layer.subsetString().lstrip().upper().startswith("SELECT"):
            if chosen is not None:
                self._warn(tr("{name} shows all its levels, as its filter is a whole SELECT.", name=layer.name()))
            return False
        if layer.isEditable() and (chosen is not None or is_narrowed(layer)):
            self._warn(tr("{name} is being edited, so its filter changes when the editing ends.", name=layer.name()))
            if layer.id() not in self._being_edited:
                self._being_edited.add(layer.id())
                layer.editingStopped.connect(self.refresh)
        return not layer.isEditable()


def _level_fields(layer: QgsMapLayer) -> list[str]:
    """The first holds a feature's level; a route or an edge has a second."""
    provider = layer.dataProvider() if isinstance(layer, QgsVectorLayer) else None
    names = {name.lower(): name for name in provider.fields().names()} if provider and layer.isValid() else {}
    first = [names[name] for name in USUAL_NAMES["level"] if name in names][:1]
    return first and first + [names[name] for name in ("to_level", "end_level") if name in names]


def _level_test(layer: QgsVectorLayer, values: dict[str, set[object]], level: LevelKey | None) -> str:
    """What has no level stands on every one."""
    tests = [f"{QgsExpression.quotedColumnRef(next(iter(values)))} IS NULL"]
    for name, own in values.items():
        kept = [value for value in map(plain, own) if value is not None and level in (parse_levels(value) or [level])]
        if kept:
            listed = ",".join(sorted(_literal(value, layer) for value in kept))
            tests.append(f"{QgsExpression.quotedColumnRef(name)} IN ({listed})")
    return level_test(tests)


def _literal(value: object, layer: QgsVectorLayer) -> str:
    """In a QGIS expression a backslash is an escape, and in SQL it is not."""
    if not isinstance(value, str) or layer.providerType() in ("memory", "delimitedtext"):
        return QgsExpression.quotedValue(value)
    quoted = value.replace("'", "''")
    # GDAL's own SQL takes a backslash before the closing quote for an escape all the same.
    return f"SUBSTR('{quoted}_',1,{len(value)})" if value.endswith("\\") else f"'{quoted}'"
