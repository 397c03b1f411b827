"""A design's beacons with their ids, the list for a positioning system, and the bill."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple

import shapely

from ...core.beacons.scene import Beacon
from ...core.building.levels import LevelKey
from ...core.messages import Message
from ..framework.run import Run
from ..inputs.plan import Plan
from ..inputs.projections import Projection
from ..inputs.transforms import between
from .beacon_ids import Naming
from .beacon_layers import beacon_table
from .tables import NO_GEOMETRY, Table

_ID_FIELDS = {"label": str, "uuid": str, "major": int, "minor": int}
_DEGREE_DIGITS = 8  # a millimetre


def named_table(naming: Naming, run: Run, plan: Plan, beacons: Sequence[Beacon]) -> Table:
    table = beacon_table(run, plan, beacons)
    rows = [(*row, *astuple(ids)) for row, ids in zip(table.rows, naming.of(beacons))]
    return Table(table.shape, {**table.fields, **_ID_FIELDS}, rows)


def position_table(run: Run, plan: Plan, named: Table) -> Table:
    """A plan that is nowhere on the earth has its own coordinates in their place."""
    records, crs = [dict(zip(("geometry", *named.fields), row)) for row in named.rows], plan.frame.crs
    places, axes = plan.frame.from_metres(shapely.get_coordinates([one["geometry"] for one in records])), ("x", "y")
    if crs.is_on_earth:
        places = between(crs, Projection.of("EPSG:4326"), run.transform_context)(places).round(_DEGREE_DIGITS)
        axes = ("longitude", "latitude")
    elif run.has("POSITIONS"):
        run.notes.warn("{POSITIONS} has x and y in place of longitude and latitude: give {INPUT} a CRS")
    after = {"level": LevelKey, "height": float, "room": str, "existing": bool}
    rows = [
        (None, *(one[name] for name in _ID_FIELDS), *place, *(one[name] for name in after))
        for one, place in zip(records, places.tolist())
    ]
    return Table(NO_GEOMETRY, {**_ID_FIELDS, **dict.fromkeys(axes, float), **after}, rows)


def bill_table(count: int, price: float, installing: float) -> Table:
    """For the new beacons."""
    fields = {"model": str, "count": int, "unit_cost": float, "install_cost": float, "cost": float}
    row = None, Message("Beacon"), count, price, installing, count * (price + installing)
    return Table(NO_GEOMETRY, fields, [row] * bool(count))
