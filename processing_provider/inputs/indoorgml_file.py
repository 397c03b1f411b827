"""An IndoorGML file opened for a run: its contents in metres, and the CRS of the layers made from it."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ...core.building.levels import LevelKey
from ...core.errors import InputError
from ...indoorgml.ground import crs_id, put_in_metres
from ...indoorgml.items import Contents
from ...indoorgml.reader import read
from ..framework.run import Run
from ..outputs.tables import Target
from .frame import UNITS
from .projections import Projection


class IndoorFile:
    def __init__(self, run: Run) -> None:
        self.path = Path(run.algorithm.parameterAsFile(run.values, "INPUT", run.context))
        self.contents: Contents = read(self.path, run.stop.check_cancel)
        srs_name, unit = self.contents.srs_name, UNITS[run.whole("UNITS")]
        named = Projection.of(crs_id(srs_name))
        crs = run.projection("CRS") if run.has("CRS") else named
        if run.has("CRS") and not crs.wkt:
            raise InputError("{CRS} is not one that QGIS knows: give an id such as EPSG:25832, or leave it empty.")
        if srs_name and not crs.wkt:
            run.notes.warn(
                "{INPUT} names the CRS '{srs_name}', which QGIS does not know: the layers have none", srs_name=srs_name
            )
        elif named.wkt and crs.crs != named.crs:
            run.notes.warn(
                "{INPUT} names {named}: took its coordinates to be in {crs}, as {CRS} says",
                named=named.authid,
                crs=crs.authid,
            )
        elif not crs.wkt:
            run.notes.info("{INPUT} names no CRS: took one unit for {unit:g} m, and wrote metres", unit=unit)
        # The short form of a projected CRS is written east first by custom, whatever its definition says.
        is_swapped = (
            crs.crs == named.crs and crs.crs.hasAxisInverted() and (crs.is_geographic or srs_name != crs.authid)
        )
        name = (crs.authid or "CRS") if crs.wkt else ""
        metres = None if crs.is_geographic else crs.unit or unit
        self._ground = put_in_metres(self.contents, name, metres, bool(crs.wkt) and is_swapped, run.notes)
        self._crs = crs if self._ground.crs else Projection()

    def target(self, level_keys: Iterable[LevelKey]) -> Target:
        return Target(self._crs, self._ground.to_crs, tuple(level_keys) or (0,))
