"""An IndoorGML file opened for a run: its contents in metres, and the CRS of the layers made from it."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem as Crs

from ..core.building.levels import LevelKey
from ..core.errors import InputError
from ..indoorgml.ground import crs_id, put_in_metres
from ..indoorgml.items import Contents
from ..indoorgml.reader import read
from .frame import UNITS, metres_per_unit
from .run import Run
from .writing import Target


class IndoorFile:
    def __init__(self, run: Run) -> None:
        self.path = Path(run.algorithm.parameterAsFile(run.values, "INPUT", run.context))
        self.contents: Contents = read(self.path, run.stop.check_cancel)
        srs_name, unit = self.contents.srs_name, UNITS[run.whole("UNITS")]
        named = Crs(crs_id(srs_name))
        crs = run.algorithm.parameterAsCrs(run.values, "CRS", run.context) if run.has("CRS") else named
        if run.has("CRS") and not crs.isValid():
            raise InputError("CRS is not one that QGIS knows: give an id such as EPSG:25832, or leave it empty.")
        if srs_name and not crs.isValid():
            run.notes.warn(f"INPUT names the CRS '{srs_name}', which QGIS does not know: the layers have none")
        elif named.isValid() and crs != named:
            run.notes.warn(f"INPUT names {named.authid()}: took its coordinates to be in {crs.authid()}, as CRS says")
        elif not crs.isValid():
            run.notes.info(f"INPUT names no CRS: took one unit for {unit:g} m, and wrote metres")
        # The short form of a projected CRS is written east first by custom, whatever its definition says.
        is_swapped = (
            crs == named
            and crs.isValid()
            and crs.hasAxisInverted()
            and (crs.isGeographic() or srs_name != crs.authid())
        )
        name = (crs.authid() or "CRS") if crs.isValid() else ""
        metres = None if crs.isValid() and crs.isGeographic() else metres_per_unit(crs, unit)
        self._ground = put_in_metres(self.contents, name, metres, is_swapped, run.notes)
        self._crs = crs if self._ground.crs else Crs()

    def target(self, level_keys: Iterable[LevelKey]) -> Target:
        return Target(self._crs, self._ground.to_crs, tuple(level_keys) or (0,))
