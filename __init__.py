"""Indoor Planner: device placement, navigation and IndoorGML for QGIS."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    """QGIS's entry point. The import is late so that `core` can be used without QGIS."""
    from .plugin.plugin import IndoorPlannerPlugin

    return IndoorPlannerPlugin(iface)
