"""What differs between QGIS 3.22 and 4, and their quirks."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant
from qgis.PyQt.QtWidgets import QDialog

#: Held to open, copy or filter a layer. QGIS 3.22 deadlocks when two threads open layers of one file at once.
OPENING = threading.RLock()


def field(name: str, kind: type) -> QgsField:
    """A field for values of a Python type: bool, int, float or str."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QMetaType.Type
        return QgsField(name, {bool: types.Bool, int: types.LongLong, float: types.Double, str: types.QString}[kind])
    types = QVariant.Type  # noqa: QGS402
    return QgsField(name, {bool: types.Bool, int: types.LongLong, float: types.Double, str: types.String}[kind])


def plain(value: object) -> object:
    """None for NULL, which is a QVariant under Qt 5."""
    return (None if value.isNull() else value.value()) if isinstance(value, QVariant) else value


def open_dialog(dialog: Any) -> None:
    """From QGIS 4.2 an algorithm's dialog is a widget, which only `exec` puts into its window."""
    if isinstance(dialog, QDialog):
        dialog.show()
    else:
        dialog.exec()


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """For calls whose faults are reported in our own words, or are of no concern."""
    from osgeo import gdal

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def steady_journal() -> Iterator[None]:
    """QGIS changes a GeoPackage's journal mode to set a filter or style, which breaks its open layers."""
    from osgeo import gdal

    option = "OGR_SQLITE_JOURNAL"
    is_needed = gdal.GetConfigOption(option) is None
    if is_needed:
        gdal.SetThreadLocalConfigOption(option, "DELETE")
    try:
        yield
    finally:
        if is_needed:
            gdal.SetThreadLocalConfigOption(option, None)
