"""OUTPUT as a later run will read it, so that claims are measured after every rounding on the way."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ...core.arrays import length
from ...core.building.levels import parse_levels
from ...core.building.model import Feature
from ...core.building.rooms import SNAP
from ...core.errors import InputError
from ...core.notes import Notes
from ..framework.run import Run
from ..inputs.features import features_of, in_metres
from ..inputs.field_names import GRID_NORTH
from ..inputs.plan import Plan
from ..inputs.snapshots import Row, Snapshot
from .recorded_crs import fitting_target, written_layer
from .spreadsheets import as_layer
from .tables import POINT, Table, content_of
from .writing import target_of

#: Some formats sort their features, so each carries its position.
_POSITION = "position"
_PROBES = 32


def read_back(run: Run, plan: Plan, table: Table, numbers: Sequence[str] = ()) -> list[Feature]:
    """The table's rows in order, with their positions as ids. As planned, with a warning, if the format loses them."""
    rows, quiet, file = list(table.rows), run.with_notes(Notes()), run.files.get("OUTPUT")
    numbered = Table(table.shape, {**table.fields, _POSITION: int}, [(*row, index) for index, row in enumerate(rows)])
    exact = _read(quiet, plan, _in_memory(run, plan, numbered), numbers)
    # A GeoPackage, a database and a temporary layer hold each number as it is.
    if file is None or file.driver == "GPKG" or not rows:
        return exact
    target = fitting_target(file, numbered, target_of(plan), run.transform_context)
    layer = written_layer(file, numbered, target, run.stop.check_cancel)
    with contextlib.suppress(InputError):
        read = _read(quiet, plan, layer, numbers) if layer else []
        if len(read) == len(exact) and all(map(_is_same, read, exact)):
            return read
    run.notes.warn(
        "The format of {OUTPUT} loses fields or positions, so COVERAGE is that of the plan and not of the file: "
        "a GeoPackage keeps all"
    )
    return exact


def margins(run: Run, plan: Plan) -> dict[str, Any]:
    """The fields of a Request: the metres that a device must stand inside a wall or corner to be there in OUTPUT."""
    places = np.random.default_rng(0).uniform(*np.reshape(plan.frame.extent.bounds, (2, 2)), (_PROBES, 2))
    read = read_back(run.with_notes(Notes()), plan, Table(POINT, {}, [(point,) for point in shapely.points(places)]))
    drift = length(shapely.get_coordinates([one.geometry for one in read]) - places).max()
    return dict(zip(("wall_margin", "corner_margin"), plan.frame.margins(float(drift))))


def _in_memory(run: Run, plan: Plan, table: Table) -> Snapshot:
    content = content_of(table, target_of(plan), "", run.stop.check_cancel)
    rows = [Row(index, one.geometry(), one.attributes()) for index, one in enumerate(content.features)]
    return Snapshot("OUTPUT", plan.frame.crs, content.fields.names(), rows)


def _read(run: Run, plan: Plan, layer: Snapshot, numbers: Sequence[str]) -> list[Feature]:
    layer = as_layer(layer, "OUTPUT", run.notes)
    features = features_of(run, "OUTPUT", layer, ("level", "kind"), (*numbers, _POSITION), plan.frame.unit)
    numbered = [replace(one, id=round(one.numbers.get(_POSITION, -1))) for one in features]
    return in_metres(sorted(numbered, key=lambda one: one.id), plan.frame, layer.crs, "OUTPUT")


def _is_same(read: Feature, exact: Feature) -> bool:
    """Whether nothing but precision was lost. A format may write 0 for an empty azimuth."""
    return (
        (read.id, read.category, parse_levels(read.level)) == (exact.id, exact.category, parse_levels(exact.level))
        and set(exact.numbers) <= set(read.numbers) <= {*exact.numbers, "azimuth", GRID_NORTH}
        and bool(np.abs(shapely.bounds(read.geometry) - shapely.bounds(exact.geometry)).max() < SNAP)
    )
