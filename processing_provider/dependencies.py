"""Names a missing package and the command that installs it. The plugin itself never runs pip."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Iterable

from ..core.errors import InputError
from .geos_clash import isolate_shapely

#: Module, a name that shows it is new enough (one Debian build misreports its version), and the requirement.
_NEEDS = {
    "numpy": ("numpy", "ndarray", "numpy"),
    "scipy": ("scipy.sparse", "csr_matrix", "scipy>=1.10"),
    "shapely": ("shapely", "constrained_delaunay_triangles", "shapely>=2.1"),
    "lxml": ("lxml.etree", "Element", "lxml"),
    "networkx": ("networkx", "MultiGraph", "networkx"),
}


def require(packages: Iterable[str]) -> None:
    if not isolate_shapely():
        raise InputError(
            "Another plugin has loaded a shapely whose GEOS is newer than QGIS's, which would crash QGIS: "
            "install GEOS's development files, reinstall shapely with pip's '--no-binary shapely', and restart QGIS."
        )
    missing = [_NEEDS[package][2] for package in packages if not _has(*_NEEDS[package][:2])]
    if missing:
        raise InputError(f"This algorithm needs {' and '.join(missing)}: {_cure(missing)}, then restart QGIS.")


def _has(module: str, name: str) -> bool:
    try:
        return hasattr(importlib.import_module(module), name)
    except ImportError:
        return False


def _cure(requirements: list[str]) -> str:
    if "numpy" in sys.modules:
        # QGIS's GDAL would stop loading if pip moved numpy to its next major version.
        requirements = [*requirements, f"numpy<{int(sys.modules['numpy'].__version__.split('.')[0]) + 1}"]
    names = " ".join(f'"{requirement}"' for requirement in requirements)
    if sys.platform == "win32":
        return f"run 'python -m pip install {names}' in the OSGeo4W Shell"
    if sys.platform == "darwin":
        return f"run '-m pip install {names}' with the python inside QGIS.app"
    return f"run '{sys.base_prefix}/bin/python3 -m pip install --user --break-system-packages {names}'"
