"""Runs inside the QGIS desktop for test_window.py, and leaves its outcome in a file."""

import faulthandler
import os
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QComboBox, QDialog, QDockWidget, QTextBrowser, QToolBar

window, project = utils.iface.mainWindow(), QgsProject.instance()


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        QApplication.processEvents()
        time.sleep(0.02)


def photograph(widget, name):
    if folder := os.environ.get("SCREENSHOTS"):
        utils.iface.messageBar().clearWidgets()
        later = time.monotonic() + 1
        wait_for(lambda: time.monotonic() > later and not utils.iface.mapCanvas().isDrawing())
        widget.grab().save(f"{folder}/{name}.png")


def levels(name):
    [layer] = project.mapLayersByName(name)
    return {feature["level"] for feature in layer.getFeatures()}


def use_the_plugin():
    from indoor_planner.processing_provider.compat import steady_journal

    window.findChild(QDockWidget, "Browser").hide()
    window.resize(1150, 680)
    assert utils.isPluginLoaded("indoor_planner")
    window.findChild(QAction, "indoorplanner_sample").trigger()
    switcher = window.findChild(QToolBar, "IndoorPlannerToolbar").findChild(QComboBox)
    assert levels("Rooms") == levels("Doors") == {0} and switcher.count() == 4
    wait_for(lambda: utils.iface.mapCanvas().extent().contains(project.mapLayersByName("Doors")[0].extent()))
    photograph(window, "sample")

    window.findChild(QAction, "indoorplanner_placebeacons").trigger()
    [dialog] = [one for one in QApplication.topLevelWidgets() if isinstance(one, QDialog) and hasattr(one, "runButton")]
    dialog.resize(800, 760)
    photograph(dialog, "dialog")
    if not os.environ.get("SCREENSHOTS"):
        dialog.setParameters({**dialog.createProcessingParameters(), "TIME_LIMIT": 3})
    dialog.runButton().click()
    wait_for(lambda: project.mapLayersByName("Beacons") and project.mapLayersByName("Heat map"))
    dialog.close()
    del dialog
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert levels("Beacons") == {0, 1, 2}
    assert "3 beacons" in [
        item.label() for item in project.mapLayersByName("Heat map")[0].renderer().legendSymbolItems()
    ]

    rooms, own_filter = project.mapLayersByName("Rooms")[0], "category <> 'no such room'"
    with steady_journal():
        rooms.setSubsetString(own_filter)
    switcher.setCurrentIndex(2)
    switcher.activated.emit(2)
    assert levels("Beacons") == levels("Heat map") == levels("Rooms") == {1} and own_filter in rooms.subsetString()
    wait_for(
        lambda: (
            (names := [one.name() for one in project.layerTreeRoot().layerOrder()]).index("Beacons")
            < names.index("Heat map")
        )
    )
    photograph(window, "result")

    window.findChild(QAction, "indoorplanner_help").trigger()
    assert any("five minutes" in one.toPlainText() for one in window.findChildren(QTextBrowser))

    wait_for(lambda: not utils.iface.mapCanvas().isDrawing())
    assert utils.unloadPlugin("indoor_planner")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert rooms.subsetString() == own_filter and levels("Beacons") == {0, 1, 2}
    assert not window.findChild(QToolBar, "IndoorPlannerToolbar") and not window.findChild(
        QAction, "indoorplanner_help"
    )
    assert not QgsApplication.processingRegistry().providerById("indoorplanner")
    project.addMapLayer(QgsVectorLayer("Point?field=level:integer", "later", "memory"))


def main():
    faulthandler.enable(2)
    try:
        use_the_plugin()
        outcome = "ok"
    except BaseException:
        outcome = traceback.format_exc()
    Path(os.environ["OUTCOME"]).write_text(outcome)
    os._exit(0)


QTimer.singleShot(500, main)
