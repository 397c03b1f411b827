"""The menu and the toolbar."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis import processing
from qgis.core import QgsApplication, QgsProject, QgsReferencedRectangle, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QTextBrowser, QToolButton

from ..core.messages import Message
from ..processing_provider.framework.compat import OPENING, open_dialog
from ..processing_provider.framework.translation import tr
from ..processing_provider.presentation.styles import ON_TOP, apply_style
from ..processing_provider.provider import ALGORITHMS
from .level_switcher import LevelSwitcher

NAME = "Indoor Planner"

_ROOT = Path(__file__).resolve().parents[1]
_MAIN = (
    "designcameras",
    "designbeacons",
    "placedevices",
    "placelandmarks",
    "placebeacons",
    "route",
    "checkfloorplan",
    "exportindoorgml",
)
_SAME_SITE = 0.01  # degrees
#: For each parameter: the sample's table and the layer's name, bottom up.
_PLAN = {
    "INPUT": ("rooms", Message("Rooms")),
    "WALLS": ("walls", Message("Walls")),
    "DOORS": ("doors", Message("Doors")),
}


class Menu:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105
        self._iface, icon = iface, QIcon(str(_ROOT / "plugin" / "icon.svg"))
        self._menu, self._toolbar = QMenu(NAME, iface.mainWindow()), iface.addToolBar(NAME)
        self._menu.setIcon(icon)
        self._toolbar.setObjectName("IndoorPlannerToolbar")
        self._dialogs: list[Any] = []
        self._add("sample", tr("Load the sample building"), self._load_sample)
        self._menu.addSeparator()
        titles = {algorithm.ID: f"{tr(algorithm.TITLE)}…" for algorithm in ALGORITHMS}
        for name in _MAIN:
            self._add(name, titles.pop(name), partial(self._open, name))
        more = self._menu.addMenu(tr("More"))
        for name, title in titles.items():
            self._add(name, title, partial(self._open, name), more)
        self._menu.addSeparator()
        self._add("help", tr("Help"), self._show_help)
        iface.pluginMenu().addMenu(self._menu)

        button = QToolButton()
        button.setIcon(icon)
        button.setToolTip(NAME)
        button.setMenu(self._menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._switcher = LevelSwitcher(partial(iface.messageBar().pushWarning, NAME))
        self._toolbar.addWidget(button)
        self._toolbar.addWidget(self._switcher)
        QgsProject.instance().layersAdded.connect(_lift_later)
        QgsProject.instance().layersWillBeRemoved.connect(_wait_for_readers)

    def remove(self) -> None:
        QgsProject.instance().layersAdded.disconnect(_lift_later)
        QgsProject.instance().layersWillBeRemoved.disconnect(_wait_for_readers)
        for dialog in self._live_dialogs():
            dialog.close()
        self._switcher.release()
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._iface.mainWindow().removeToolBar(self._toolbar)
        for widget in (self._menu, self._toolbar):
            widget.deleteLater()

    def _live_dialogs(self) -> list[Any]:
        return [dialog for dialog in self._dialogs if not sip.isdeleted(dialog)]

    def _add(self, name: str, text: str, act: Callable[[], None], menu: QMenu | None = None) -> None:
        action = (self._menu if menu is None else menu).addAction(text)
        action.setObjectName(f"indoorplanner_{name}")
        action.triggered.connect(lambda *_: act())

    def _load_sample(self) -> None:
        # A copy, so that the user's edits outlive an upgrade of the plugin.
        path = Path(QgsApplication.qgisSettingsDirPath(), "indoor_planner_sample.gpkg")
        if not path.exists():
            shutil.copyfile(_ROOT / "examples" / "sample_building.gpkg", path)
        layers = [QgsVectorLayer(f"{path}|layername={table}", tr(name), "ogr") for table, name in _PLAN.values()]
        for layer, (table, _) in zip(layers, _PLAN.values()):
            apply_style(layer, f"OUT_{table.upper()}")
            QgsProject.instance().addMapLayer(layer)
        self._switcher.show_level(0)
        self._iface.setActiveLayer(layers[0])
        # The canvas takes its layers and its CRS from the project only after this returns.
        QTimer.singleShot(
            0, partial(self._zoom, QgsReferencedRectangle(layers[0].extent().buffered(2), layers[0].crs()))
        )

    def _zoom(self, extent: QgsReferencedRectangle) -> None:
        self._iface.mapCanvas().setReferencedExtent(extent)
        self._iface.mapCanvas().refresh()

    def _open(self, name: str) -> None:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"indoorplanner:{name}")
        plan = _plan_in_project() if algorithm.parameterDefinition("WALLS") else {}
        dialog = processing.createAlgorithmDialog(algorithm.id(), plan)
        self._dialogs = [*self._live_dialogs(), dialog]
        open_dialog(dialog)

    def _show_help(self) -> None:
        browser = QTextBrowser(self._iface.mainWindow())
        browser.setWindowFlag(Qt.WindowType.Window)
        browser.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        browser.setWindowTitle(NAME)
        browser.setOpenExternalLinks(True)
        browser.setSource(QUrl.fromLocalFile(str(_ROOT / "docs" / "tutorial.md")))
        browser.resize(1000, 750)
        browser.show()


def _lift_later(layers: list[QgsVectorLayer]) -> None:
    """Processing loads its outputs in no fixed order, so a heat map could hide the beacons."""
    ids = [layer.id() for layer in layers if layer.customProperty(ON_TOP) is True]
    for layer in layers:
        layer.removeCustomProperty(ON_TOP)

    def lift() -> None:
        for layer_id in ids:
            if (node := QgsProject.instance().layerTreeRoot().findLayer(layer_id)) is not None:
                node.parent().insertChildNode(0, node.clone())
                node.parent().removeChildNode(node)

    QTimer.singleShot(0, lift)


def _wait_for_readers(*_: object) -> None:
    """A step of a model may be copying the layer in another thread."""
    with OPENING:
        pass


def _plan_in_project() -> dict[str, str]:
    """The top layers that are named as rooms, doors, walls and links, in English or in the user's language.

    Those of a plan in another place are passed over.
    """
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    found: dict[str, QgsVectorLayer] = {}
    for parameter, name in {**{key: name for key, (_, name) in _PLAN.items()}, "LINKS": Message("Links")}.items():
        for layer in (layer for layer in layers if isinstance(layer, QgsVectorLayer)):
            if layer.name().lower().endswith((name.lower(), tr(name).lower())) and _is_near(layer, found.get("INPUT")):
                found.setdefault(parameter, layer)
    return {parameter: layer.id() for parameter, layer in found.items()}


def _is_near(layer: QgsVectorLayer, rooms: QgsVectorLayer | None) -> bool:
    """A layer that shows nothing on this level may be anywhere."""
    if rooms is None or not (layer.featureCount() and rooms.featureCount()):
        return True
    if not (layer.crs().isValid() and rooms.crs().isValid()):
        return layer.crs().isValid() == rooms.crs().isValid()
    return rooms.wgs84Extent().buffered(_SAME_SITE).intersects(layer.wgs84Extent())
