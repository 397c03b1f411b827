"""The CRS in which a file is written, where its format would record another in place of the plan's."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely
from qgis.core import QgsCoordinateTransformContext

from ...core.arrays import Floats, length
from ...core.building.rooms import SNAP
from ..framework.compat import OPENING, quiet_gdal
from ..inputs.projections import Projection
from ..inputs.snapshots import Snapshot, snapshot_of_file
from ..inputs.transforms import between, ground_steps, inverse_of
from . import spreadsheets
from .delivery import Delivery
from .destinations import Destination
from .layer_files import draft_layer
from .tables import POINT, Table, Target, content_of


def fitting_target(file: Destination, table: Table, target: Target, context: QgsCoordinateTransformContext) -> Target:
    """The target, or longitude and latitude if only then the table's rows, which must be a list, stay in place."""
    shapes = [target.extent] if target.extent else [row[0] for row in table.rows]
    place = shapely.get_coordinates(shapes)[:1]
    if file.driver == "GPKG" or not target.crs.is_on_earth or not len(place):
        return target
    globe = Projection.of("EPSG:4326")
    onwards = inverse_of(between(globe, target.crs, context), between(target.crs, globe, context))
    on_globe = replace(target, crs=globe, from_metres=lambda points: onwards(target.from_metres(points)))
    if file.driver in spreadsheets.DRIVERS:
        # Their column holds an id, which a CRS of the user's own has only on the user's computer.
        return target if target.crs.authid and not target.crs.authid.startswith("USER:") else on_globe

    def is_moved(own: Target) -> bool:
        read = written_layer(file, Table(POINT, {"name": str}, [(shapely.Point(place[0]), "")]), own)
        if not (read and read.rows and read.crs.is_on_earth) or read.rows[0].geometry.isNull():
            return False
        point = read.rows[0].geometry.centroid().asPoint()
        found = between(read.crs, globe, context)(np.array([[point.x(), point.y()]]))
        return not _is_near(found, on_globe.from_metres(place))

    return on_globe if is_moved(target) and not is_moved(on_globe) else target


def written_layer(
    file: Destination, table: Table, target: Target, check_cancel: Callable[[], None] = lambda: None
) -> Snapshot | None:
    """The table as it reads from a trial file of this format, or None if that does not open."""
    content = content_of(table, target, file.driver, check_cancel)
    with Delivery() as trial, quiet_gdal():
        draft = draft_layer(trial, replace(file, keeps_others=False), content)
        with OPENING:
            return snapshot_of_file(file.name, str(draft), check_cancel)


def _is_near(found: Floats, meant: Floats) -> bool:
    is_on_globe = (np.abs(np.r_[found, meant]) <= (360, 90)).all()
    return bool(is_on_globe and length(ground_steps(meant, found))[0] < SNAP)
