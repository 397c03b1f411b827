"""Runs inside the QGIS desktop for test_window.py, and leaves its outcome in a file."""

import faulthandler
import os
import time
import traceback
from pathlib import Path

from qgis import processing, utils
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QThreadPool, QTimer
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QDialog,
    QDockWidget,
    QTextBrowser,
    QTextEdit,
    QToolBar,
)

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


def level_box():
    return window.findChild(QToolBar, "IndoorPlannerToolbar").findChild(QComboBox)


def switch(index):
    level_box().setCurrentIndex(index)
    level_box().activated.emit(index)


def from_the_menu(name):
    window.findChild(QAction, f"indoorplanner_{name}").trigger()
    shown = [one for one in QApplication.topLevelWidgets() if isinstance(one, QDialog) and one.isVisible()]
    [dialog] = [one for one in shown if hasattr(one, "runButton")]
    return dialog


def from_the_toolbox(name, **parameters):
    dialog = processing.createAlgorithmDialog(f"indoorplanner:{name}", parameters)
    dialog.show()
    return dialog


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def results_of(dialog, meanwhile=lambda: None):
    dialog.runButton().click()
    meanwhile()
    wait_for(lambda: dialog.runButton().isEnabled())
    results = dialog.results()
    assert results, log_of(dialog)
    dialog.close()
    return results


def added(source, name, provider="ogr"):
    return project.addMapLayer(QgsVectorLayer(source, name, provider))


def dialog_batch_dialog():
    """A room of 20 by 10 m at 60° north takes six cameras, also once the first run's thread has ended."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    rooms, room = added("Polygon?crs=EPSG:3857", "Hall", "memory"), QgsFeature()
    room.setGeometry(QgsGeometry.fromRect(QgsRectangle(0, 8_401_000, 40, 8_401_020)))
    rooms.dataProvider().addFeature(room)
    given = {"INPUT": rooms.id(), "RANGE": 5, "ITERATIONS": 20}
    assert results_of(from_the_toolbox("placedevices", **given))["COUNT"] == 6

    batch = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById("indoorplanner:placedevices"), window
    )
    outputs = [os.path.abspath(f"batch{row}.gpkg") for row in range(2)]
    batch.mainWidget().batchRowCount = lambda: len(outputs)
    batch.mainWidget().parametersForRow = lambda row, **_: ({**given, "OUTPUT": outputs[row]}, True)
    batch.show()
    batch.runAlgorithm()
    wait_for(lambda: "Batch execution completed" in log_of(batch))
    batch.close()
    assert [QgsVectorLayer(path).featureCount() for path in outputs] == [6, 6]

    # As 30 idle seconds would, this ends the threads in which the runs were made.
    wait_for(lambda: not QgsApplication.taskManager().countActiveTasks())
    getattr(QgsApplication.taskManager(), "threadPool", QThreadPool.globalInstance)().waitForDone()
    assert results_of(from_the_toolbox("placedevices", **given))["COUNT"] == 6


def the_level_box_changes_no_run():
    window.findChild(QAction, "indoorplanner_sample").trigger()
    plan = {
        name: project.mapLayersByName(title)[0].id()
        for name, title in (("INPUT", "Rooms"), ("DOORS", "Doors"), ("WALLS", "Walls"))
    }
    given = {**plan, "DOORS_OPEN": True, "RANGE": 8}
    switch(0)
    path = os.path.abspath("cameras.gpkg")
    whole = processing.run("indoorplanner:placedevices", {**given, "TARGET": 90, "TIME_LIMIT": 2, "OUTPUT": path})
    cameras = added(path, "Cameras")
    switch(1)
    assert cameras.startEditing() and levels("Cameras") == {0}

    dialog = from_the_menu("evaluatedevices")
    given["DEVICES"] = cameras.id()
    dialog.setParameters({**dialog.createProcessingParameters(), **given})
    assert results_of(dialog)["COVERAGE"] == whole["COVERAGE"] and levels("Rooms") == {0}

    def fidget():
        for index in (2, 3, 0, 1) * 5:
            switch(index)
        cameras.deleteFeatures(cameras.allFeatureIds())
        project.removeMapLayer(plan["DOORS"])

    dialog = from_the_toolbox("evaluatedevices", **given, REPORT=os.path.abspath("report.html"))
    assert results_of(dialog, fidget)["COVERAGE"] == whole["COVERAGE"] and os.path.exists("report.html")
    cameras.rollBack()


def a_level_name_may_hold_a_backslash():
    names = ["A\\1", "B\\", "O'Brien"]
    rooms = added("Polygon?crs=EPSG:3857&field=level:string", "memory", "memory")
    for name in names:
        room = QgsFeature(rooms.fields())
        room.setGeometry(QgsGeometry.fromRect(QgsRectangle(0, 0, 4, 4)))
        room["level"] = name
        rooms.dataProvider().addFeature(room)
    for ending in ("gpkg", "shp", "geojson"):
        added(
            processing.run("native:savefeatures", {"INPUT": rooms, "OUTPUT": os.path.abspath(f"a.{ending}")})["OUTPUT"],
            ending,
        )
    for name in names:
        switch(level_box().findText(f"Level {name}"))
        assert all(levels(title) == {name} for title in ("memory", "gpkg", "shp", "geojson")), name


def unloading_cancels_a_run():
    rooms, room = added("Polygon?crs=EPSG:32632", "Hall", "memory"), QgsFeature()
    room.setGeometry(QgsGeometry.fromRect(QgsRectangle(500_000, 0, 500_090, 90)))
    rooms.dataProvider().addFeature(room)
    given = {"INPUT": rooms.id(), "RANGE": 5, "TIME_LIMIT": 600, "OUTPUT": os.path.abspath("never.gpkg")}
    own = from_the_menu("placedevices")
    own.setParameters({**own.createProcessingParameters(), **given})
    busy, idle = (from_the_toolbox("placedevices", **given) for _ in range(2))
    for dialog in (own, busy):
        dialog.runButton().click()
    wait_for(lambda: "Rooms: 1" in log_of(own))
    assert utils.unloadPlugin("indoor_planner")
    wait_for(lambda: not QgsApplication.taskManager().countActiveTasks() and busy.runButton().isEnabled())
    assert ("Cancelled" in log_of(busy) or "has been disabled" in log_of(busy)) and not os.path.exists("never.gpkg")
    idle.runButton().click()
    wait_for(lambda: "has been disabled" in log_of(idle))
    assert utils.loadPlugin("indoor_planner") and utils.startPlugin("indoor_planner")
    assert results_of(from_the_toolbox("placedevices", INPUT=rooms.id()))["COUNT"] == 1


def disturb_its_runs():
    for step in (
        dialog_batch_dialog,
        the_level_box_changes_no_run,
        a_level_name_may_hold_a_backslash,
        unloading_cancels_a_run,
    ):
        step()
        wait_for(lambda: not utils.iface.mapCanvas().isDrawing())
        project.clear()


def use_the_plugin():
    from indoor_planner.processing_provider.framework.compat import steady_journal

    window.findChild(QDockWidget, "Browser").hide()
    window.resize(1150, 680)
    assert utils.isPluginLoaded("indoor_planner")
    window.findChild(QAction, "indoorplanner_sample").trigger()
    assert levels("Rooms") == levels("Doors") == {0} and level_box().count() == 4
    wait_for(lambda: utils.iface.mapCanvas().extent().contains(project.mapLayersByName("Doors")[0].extent()))
    photograph(window, "sample")

    dialog = from_the_menu("placebeacons")
    dialog.resize(800, 760)
    photograph(dialog, "dialog")
    if not os.environ.get("SCREENSHOTS"):
        dialog.setParameters({**dialog.createProcessingParameters(), "TIME_LIMIT": 3})
    dialog.runButton().click()
    wait_for(lambda: project.mapLayersByName("Beacons") and project.mapLayersByName("Heat map"))
    dialog.close()
    del dialog
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert levels("Beacons") == {0}
    switch(0)
    assert levels("Beacons") == {0, 1, 2}
    assert "3 beacons" in [
        item.label() for item in project.mapLayersByName("Heat map")[0].renderer().legendSymbolItems()
    ]

    rooms, own_filter = project.mapLayersByName("Rooms")[0], "category <> 'no such room'"
    with steady_journal():
        rooms.setSubsetString(own_filter)
    switch(2)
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


def speak_german():
    """Under `qgis --lang de`, with no language in the settings."""
    action = window.findChild(QAction, "indoorplanner_sample")
    assert action.text() == "Beispielgebäude laden", action.text()
    action.trigger()
    dialog = from_the_toolbox("placedevices", INPUT=project.mapLayersByName("Räume")[0].id(), TIME_LIMIT=1, TARGET=1)
    results_of(dialog)
    assert "„Zielabdeckung (%)“ ist in Prozent" in log_of(dialog), log_of(dialog)


def main():
    faulthandler.enable(2)
    try:
        globals()[os.environ["SCENE"]]()
        outcome = "ok"
    except BaseException:
        outcome = traceback.format_exc()
    Path(os.environ["OUTCOME"]).write_text(outcome)
    os._exit(0)


QTimer.singleShot(500, main)
