"""Between any CRS and true metres near the origin."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsLineString,
    QgsPointXY,
    QgsUnitTypes,
)

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.notes import Notes

#: Metres in each option of UNITS.
UNITS = (1, 0.01, 0.001, 0.3048, 0.0254)

#: The field in which rooms with no CRS record the metres in their unit.
UNIT_FIELD = "unit_m"

SCALE_TOLERANCE = 0.005
_WIDEST = 200_000  # metres; one local projection is good to 0.02 % across this
_LEAST_MARGIN = 1e-7  # metres
#: Metres. An edge that is straight in longitude and latitude bows by this over 150 m in the local projection.
_BOW = 1e-3

#: Maps (n, 2) coordinates.
Mapping = Callable[[Floats], Floats]


def is_on_earth(crs: Crs) -> bool:
    """False for no CRS and for a local engineering one."""
    return crs.isValid() and bool(crs.projectionAcronym()) and "undefined" not in crs.description().lower()


def metres_per_unit(crs: Crs, fallback: float) -> float:
    """Exact for a projected CRS, rough for degrees."""
    unknown = crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceUnknownUnit
    if not crs.isValid() or unknown or "undefined" in crs.description().lower():
        return fallback
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)


class Frame:
    """The plane in which a building is planned, chosen from INPUT's CRS and its (n, 2) coordinates."""

    def __init__(
        self, crs: Crs, points: Floats, unit: float, context: QgsCoordinateTransformContext, notes: Notes
    ) -> None:
        self.crs, self._context = crs, context
        self._origin, self.unit = (points.min(axis=0) + points.max(axis=0)) / 2, metres_per_unit(crs, unit)
        self._local: Crs | None = None
        if not is_on_earth(crs):
            notes.info(f"INPUT has no CRS that places it on the earth: one unit is {self.unit:g} m")
        else:
            self._place_on_earth(points, notes)
        metres = self.to_metres(points, crs, "INPUT")
        #: INPUT's bounding box in metres.
        self.extent = shapely.box(*metres.min(axis=0), *metres.max(axis=0))
        if is_on_earth(crs) and (width := np.ptp(metres, axis=0).max()) > _WIDEST:
            raise InputError(
                f"INPUT spans {width / 1000:,.0f} km in {_name(crs)}, too far for a building: "
                "assign it the right CRS, or remove stray features."
            )

    def _place_on_earth(self, points: Floats, notes: Notes) -> None:
        crs = self.crs
        if crs.isGeographic() and (np.abs(points) > (360, 90)).any():
            raise _wrong_crs("INPUT", crs)
        self._longitude, self._latitude = self._move(self._origin[None], crs, Crs("EPSG:4326"), "INPUT")[0]
        if crs.isGeographic() or not self._is_true_to_scale():
            self._local = Crs.fromProj(
                f"+proj=tmerc +lat_0={self._latitude:.9f} +lon_0={self._longitude:.9f} +k=1 +datum=WGS84 +units=m"
            )
            notes.info(f"INPUT is in {_name(crs)}, which is not true to scale here: using a local metric projection")

    def to_metres(self, points: Floats, crs: Crs, layer: str) -> Floats:
        """From a layer's CRS. Where either that or INPUT's is not on the earth, both are taken to be the same."""
        if is_on_earth(crs) and is_on_earth(self.crs):
            points = self._move(points, crs, self.crs, layer)
        if self._local is not None:
            return self._move(points, self.crs, self._local, layer)
        return (points - self._origin) * self.unit

    def from_metres(self, points: Floats) -> Floats:
        """Back to INPUT's CRS."""
        if self._local is not None:
            return self._move(points, self._local, self.crs, "INPUT")
        return points / self.unit + self._origin

    def margins(self) -> tuple[float, float]:
        """The metres by which a point must lie inside a wall, and inside a corner, to be there in INPUT's CRS too."""
        corners = shapely.get_coordinates(self.extent)
        drift = np.abs(self.to_metres(self.from_metres(corners), self.crs, "INPUT") - corners).max()
        in_corner = _LEAST_MARGIN + 2 * float(drift)
        return in_corner + (0 if self._local is None else _BOW), in_corner

    def metric_output(self, wanted: Crs) -> tuple[Mapping, str | None]:
        """The way into a CRS in metres, and its name: the one wanted, else INPUT's if it serves, else the UTM zone."""
        if not is_on_earth(self.crs):
            if wanted.isValid():
                raise InputError(
                    "CRS is set, but INPUT has no CRS to transform from: assign it one, or leave CRS empty."
                )
            return lambda points: points + self._origin * self.unit, None
        if wanted.isValid() and not _is_named_metric(wanted):
            raise InputError(f"CRS cannot be {_name(wanted)}: choose a projected CRS in metres that has an EPSG code.")
        if not wanted.isValid():
            zone = (32601 if self._latitude >= 0 else 32701) + int((self._longitude + 180) % 360 // 6)
            wanted = self.crs if self._local is None and _is_named_metric(self.crs) else Crs(f"EPSG:{zone}")
        return lambda points: self._move(self.from_metres(points), self.crs, wanted, "INPUT"), wanted.authid()

    def _is_true_to_scale(self) -> bool:
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(self.crs, self._context)
        ruler.setEllipsoid("WGS84")
        centre = QgsPointXY(*self._origin)
        metres = [ruler.measureLine(centre, centre.project(100 / self.unit, azimuth)) for azimuth in (0, 45, 90, 135)]
        return all(math.isclose(length, 100, rel_tol=SCALE_TOLERANCE) for length in metres)

    def _move(self, points: Floats, source: Crs, target: Crs, layer: str) -> Floats:
        if source == target or not len(points):
            return points
        # One line through all the points makes one call into PROJ. The repeat keeps a single point a line.
        line = QgsLineString(*np.r_[points, points[:1]].T.tolist())
        try:
            line.transform(QgsCoordinateTransform(source, target, self._context))
        except QgsCsException:
            raise _wrong_crs(layer, source) from None
        moved = shapely.get_coordinates(shapely.from_wkb(bytes(line.asWkb())))[:-1]
        if not np.isfinite(moved).all():
            raise _wrong_crs(layer, source)
        return moved


def _is_named_metric(crs: Crs) -> bool:
    return is_on_earth(crs) and metres_per_unit(crs, 0) == 1 and crs.authid().startswith("EPSG:")


def _name(crs: Crs) -> str:
    return crs.authid() or crs.description() or "a custom CRS"


def _wrong_crs(layer: str, crs: Crs) -> InputError:
    return InputError(
        f"{layer} has coordinates that do not fit its CRS, {_name(crs)}: assign it the right CRS, or none."
    )
