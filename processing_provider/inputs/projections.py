"""A CRS as plain data.

QGIS 3.22 keeps each CRS's PROJ object with the thread that first made it. Once that thread has ended, the CRS still
says that it is valid, but it has no definition and its transforms do nothing.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransform, QgsUnitTypes

from ...core.errors import InputError
from ...core.messages import Message


@dataclass(frozen=True)
class Projection:
    """`is_on_earth` is false for no CRS and for a local engineering one.

    `unit` is in metres: exact for a projected CRS, rough for degrees, and None if it is not known.
    """

    wkt: str = ""
    authid: str = ""
    name: str = ""
    is_on_earth: bool = False
    is_geographic: bool = False
    unit: float | None = None
    _crs: Crs = field(default_factory=Crs, compare=False)

    @classmethod
    def of(cls, crs: Crs | str) -> Projection:
        crs = _sound(Crs(crs))
        if not crs.isValid():
            return cls()
        is_defined, units = "undefined" not in crs.description().lower(), QgsUnitTypes.DistanceUnit
        has_unit = is_defined and crs.mapUnits() != units.DistanceUnknownUnit
        return cls(
            _definition(crs),
            crs.authid(),
            crs.authid() or crs.description() or Message("a custom CRS"),
            is_defined and "ELLIPSOID[" in _definition(crs),
            crs.isGeographic(),
            QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), units.DistanceMeters) if has_unit else None,
            crs,
        )

    @property
    def crs(self) -> Crs:
        return _sound(self._crs)


def _definition(crs: Crs) -> str:
    # On several lines, since QGIS would answer from memory for one.
    return crs.toWkt(Crs.WktVariant.WKT_PREFERRED, True)


def _sound(crs: Crs) -> Crs:
    """The same CRS, made anew if it has lost its definition."""
    if not crs.isValid() or _definition(crs):
        return crs
    Crs.invalidateCache()
    QgsCoordinateTransform.invalidateCache()
    anew = Crs(crs.authid()) if crs.authid() else Crs.fromWkt(crs.toWkt(Crs.WktVariant.WKT_PREFERRED))
    anew = anew if anew.isValid() else Crs.fromProj(crs.toProj())
    if not _definition(anew):
        raise InputError("QGIS has lost the definition of a layer's CRS: assign the CRS again, or restart QGIS.")
    return anew
