"""Keeps shapely's own GEOS apart from QGIS's.

On Linux a shapely wheel brings a GEOS of its own, but inside the QGIS executable the loader binds its calls to QGIS's
GEOS wherever that has the function. Objects of one version then reach the other, and QGIS crashes. Loading shapely's
library first, with its own dependencies taking precedence, prevents that.
"""

from __future__ import annotations

import ctypes
import importlib.util
import os
import sys
from pathlib import Path

# Kept on `sys` so that it outlasts a reload of the plugin.
_MARK = "_indoor_planner_isolated_geos"


def isolate_shapely() -> bool:
    """Whether shapely is safe to use. It is not if a wheel with a newer GEOS than QGIS's is already loaded."""
    if getattr(sys, _MARK, False) or sys.platform != "linux" or not hasattr(os, "RTLD_DEEPBIND"):
        return True
    spec = importlib.util.find_spec("shapely")
    if spec is None or spec.origin is None:
        return True
    package = Path(spec.origin).parent
    bundled = list(package.with_name("shapely.libs").glob("libgeos-*"))
    if not bundled:
        return True
    if "shapely.lib" in sys.modules:
        return not _qgis_geos_is_older(bundled[0].name.partition(".so.")[2])
    try:
        for library in package.glob("*.so"):
            ctypes.CDLL(str(library), os.RTLD_NOW | os.RTLD_DEEPBIND)
    except OSError:
        return True  # the import fails as well, and is reported as a missing package
    setattr(sys, _MARK, True)
    return True


def _qgis_geos_is_older(version: str) -> bool:
    """Only the QGIS executable puts its GEOS before all others; QGIS imported into Python does not."""
    if not Path("/proc/self/exe").resolve().name.startswith("qgis"):
        return False
    function = getattr(ctypes.CDLL(None), "GEOSversion", None)
    if function is None:
        return False
    function.restype = ctypes.c_char_p
    # A GEOS that is as new has every function, so it serves all the calls and nothing is mixed.
    return _release(function().decode()) < _release(version)


def _release(version: str) -> list[int]:
    return [int(number) for number in version.split(".")[:2]]
