"""The object that QGIS loads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..processing_provider.framework.geos_clash import isolate_shapely
from ..processing_provider.provider import IndoorPlannerProvider

if TYPE_CHECKING:
    from .menu import Menu


class IndoorPlannerPlugin:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105
        self._iface = iface
        self._menu: Menu | None = None
        self._provider: IndoorPlannerProvider | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no window."""
        if self._provider is None:
            isolate_shapely()  # now, before another plugin imports it
            self._provider = IndoorPlannerProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            from .menu import Menu

            self._menu = Menu(self._iface)

    def unload(self) -> None:
        if self._provider is not None:
            self._provider.end_runs()
        if self._menu is not None:
            self._menu.remove()
            self._menu = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
