"""Between any CRS and true metres near the origin."""

from __future__ import annotations

import numpy as np
import shapely
from qgis.core import QgsCoordinateTransformContext

from ...core.arrays import Floats, azimuth, cross, length, towards
from ...core.errors import InputError
from ...core.notes import Notes
from ...core.tolerances import BOW
from ...core.units import CENTIMETRE, FOOT, INCH, MILLIMETRE
from .projections import Projection
from .transforms import LONGITUDE_LATITUDE, Mapping, between, ground_steps, inverse_of, transform

#: Metres in each option of UNITS.
UNITS = (1, CENTIMETRE, MILLIMETRE, FOOT, INCH)

#: The field in which rooms with no CRS record the metres in their unit.
UNIT_FIELD = "unit_m"

SCALE_TOLERANCE = 0.005
_WIDEST = 200_000  # metres; one local projection is good to 0.02 % across this
_LEAST_MARGIN = 1e-7  # metres
#: Degrees. A grid that is turned further from true north than any national one does not say where north is.
_MOST_CONVERGENCE = 30
#: Metres to the north, the east and between them, along which a grid is held against the ellipsoid.
_RULER = 100 * towards(np.array([0.0, 90, 45, 135]))


class Frame:
    """The plane in which a building is planned, chosen from INPUT's CRS and its (n, 2) coordinates."""

    def __init__(
        self, crs: Projection, points: Floats, unit: float, context: QgsCoordinateTransformContext, notes: Notes
    ) -> None:
        self.crs, self._context = crs, context
        self._origin, self.unit = (points.min(axis=0) + points.max(axis=0)) / 2, crs.unit or unit
        self._local: tuple[Mapping, Mapping] | None = None
        if not crs.is_on_earth:
            notes.info("{INPUT} has no CRS that places it on the earth: one unit is {unit:g} m", unit=self.unit)
        else:
            self._place_on_earth(points, notes)
        metres = self.to_metres(points, crs, "INPUT")
        #: INPUT's bounding box in metres.
        self.extent = shapely.box(*metres.min(axis=0), *metres.max(axis=0))
        if crs.is_on_earth and (width := np.ptp(metres, axis=0).max()) > _WIDEST:
            raise InputError(
                "{INPUT} spans {width:,.0f} km in {crs}, too far for a building: "
                "assign it the right CRS, or remove stray features.",
                width=width / 1000,
                crs=crs.name,
            )

    def _place_on_earth(self, points: Floats, notes: Notes) -> None:
        crs = self.crs
        if crs.is_geographic and (np.abs(points) > (360, 90)).any():
            raise _wrong_crs("INPUT", crs)
        self._to_globe = transform(crs.wkt, LONGITUDE_LATITUDE)
        self._longitude, self._latitude = _fitting(self._to_globe(self._origin[None]), "INPUT", crs)[0]
        ruler = _ruler(crs, self._origin)
        if not _is_map_of_the_ground(ruler):
            local = f"+proj=tmerc +lat_0={self._latitude:.9f} +lon_0={self._longitude:.9f} +k=1 +datum=WGS84 +units=m"
            self._local = transform(crs.wkt, local), transform(local, crs.wkt)
            if _is_true_to_scale(ruler):
                notes.info(
                    "{INPUT} is in {crs}, whose y does not point north: using a local metric projection", crs=crs.name
                )
            else:
                notes.info(
                    "{INPUT} is in {crs}, which is not true to scale here: using a local metric projection",
                    crs=crs.name,
                )
        if not _is_map_of_the_ground(self._on_the_ground(np.zeros_like(_RULER), _RULER)):
            raise InputError(
                "{INPUT} cannot be measured in true metres from {crs}: save it in a local CRS, such as UTM.",
                crs=crs.name,
            )

    def to_metres(self, points: Floats, crs: Projection, layer: str) -> Floats:
        """From a layer's CRS. Where either that or INPUT's is not on the earth, both are taken to be the same."""
        if crs.is_on_earth and self.crs.is_on_earth:
            points = _fitting(between(crs, self.crs, self._context)(points), layer, crs)
        if self._local is not None:
            return _fitting(self._local[0](points), layer, crs)
        return (points - self._origin) * self.unit

    def from_metres(self, points: Floats) -> Floats:
        """Back to INPUT's CRS."""
        if self._local is None:
            return points / self.unit + self._origin
        return _fitting(inverse_of(*self._local)(points), "INPUT", self.crs)

    def margins(self, drift: float) -> tuple[float, float]:
        """The metres by which a point must lie inside a wall, and inside a corner, if writing moves it by `drift`."""
        in_corner = _LEAST_MARGIN + 2 * drift
        return in_corner + (0 if self._local is None else BOW), in_corner

    def north(self, points: Floats) -> Floats:
        """Degrees by which the plane's y axis is turned clockwise from true north, at (n, 2) points in metres."""
        if not self.crs.is_on_earth:
            return np.zeros(len(points))
        return (azimuth(self._on_the_ground(points, points + _RULER[0])) + 180) % 360 - 180

    def north_of(self, crs: Projection, points: Floats) -> Floats:
        """The same for the north from which azimuths in a layer run: its grid's if that maps the ground, else true."""
        if crs == self.crs or not (crs.is_on_earth and self.crs.is_on_earth):
            return self.north(points)
        own = between(self.crs, crs, self._context)(self.from_metres(np.r_[np.zeros((1, 2)), points]))
        if not _is_map_of_the_ground(_ruler(crs, own[0])):
            return np.zeros(len(points))
        to_globe = transform(crs.wkt, LONGITUDE_LATITUDE)
        return azimuth(ground_steps(to_globe(own[1:]), to_globe(own[1:] + _RULER[0] / (crs.unit or 1))))

    def metric_output(self, wanted: Projection) -> tuple[Mapping, Projection]:
        """The way into a CRS in metres, and that CRS: the one wanted, else INPUT's if it serves, else the UTM zone."""
        if not self.crs.is_on_earth:
            if wanted.wkt:
                raise InputError(
                    "{CRS} is set, but {INPUT} has no CRS to transform from: assign it one, or leave {CRS} empty."
                )
            return lambda points: points + self._origin * self.unit, wanted
        if wanted.wkt and not _is_named_metric(wanted):
            raise InputError(
                "{CRS} cannot be {crs}: choose a projected CRS in metres that has an EPSG code.", crs=wanted.name
            )
        if not wanted.wkt:
            zone = (32601 if self._latitude >= 0 else 32701) + int((self._longitude + 180) % 360 // 6)
            serves = _is_named_metric(self.crs) and _is_true_to_scale(_ruler(self.crs, self._origin))
            wanted = self.crs if serves else Projection.of(f"EPSG:{zone}")
        onwards = between(self.crs, wanted, self._context)
        return lambda points: _fitting(onwards(self.from_metres(points)), "INPUT", self.crs), wanted

    def _on_the_ground(self, starts: Floats, ends: Floats) -> Floats:
        return ground_steps(*(self._to_globe(self.from_metres(points)) for points in (starts, ends)))


def _ruler(crs: Projection, place: Floats) -> Floats:
    """What the steps of _RULER on this grid are on the ground."""
    if crs.is_geographic:
        return np.zeros_like(_RULER)
    ends = transform(crs.wkt, LONGITUDE_LATITUDE)(np.r_[[place], place + _RULER / (crs.unit or 1)])
    return ground_steps(ends[:1], ends[1:]) if np.isfinite(ends).all() else np.zeros_like(_RULER)


def _is_true_to_scale(ruler: Floats) -> bool:
    return bool((np.abs(length(ruler) / length(_RULER) - 1) <= SCALE_TOLERANCE).all())


def _is_map_of_the_ground(ruler: Floats) -> bool:
    """Whether it is true to scale, has north about up, and is no mirror image."""
    north, east = ruler[:2]
    is_upright = abs((azimuth(north) + 180) % 360 - 180) <= _MOST_CONVERGENCE
    return _is_true_to_scale(ruler) and bool(is_upright and cross(east, north) > 0)


def _is_named_metric(crs: Projection) -> bool:
    return crs.is_on_earth and crs.unit == 1 and crs.authid.startswith("EPSG:")


def _fitting(points: Floats, layer: str, crs: Projection) -> Floats:
    if not np.isfinite(points).all():
        raise _wrong_crs(layer, crs)
    return points


def _wrong_crs(layer: str, crs: Projection) -> InputError:
    return InputError(
        "{layer!p} has coordinates that do not fit its CRS, {crs}: assign it the right CRS, or none.",
        layer=layer,
        crs=crs.name,
    )
