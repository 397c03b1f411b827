"""The object that QGIS loads."""

from __future__ import annotations

from qgis.core import QgsApplication

from ..processing_provider.geos_clash import isolate_shapely
from ..processing_provider.provider import IndoorPlannerProvider


class IndoorPlannerPlugin:
    def __init__(self) -> None:
        self._provider: IndoorPlannerProvider | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no window."""
        if self._provider is None:
            isolate_shapely()  # now, before another plugin imports it
            self._provider = IndoorPlannerProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
