"""Rooms, doors and walls as output layers that the other algorithms read."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import shapely
from shapely import LineString

from ...core.arrays import Floats
from ...core.building.levels import LevelKey, parse_levels
from ...core.shapes import parts
from ...core.units import DEGREE
from ...formats.layers import Layers, Part
from ..framework.run import Run
from ..inputs.frame import UNIT_FIELD
from ..inputs.projections import Projection
from .tables import MULTILINE, MULTIPOLYGON, POINT, Table, Target, level_type
from .writing import write_to

_TEXTS = ("name", "category", "material", "source_id")
_HAIR = 1e-3  # metres


def write_plan(
    run: Run,
    layers: Layers,
    crs: Projection,
    to_crs: Callable[[Floats], Floats] | None = None,
    unit: float = 1.0,
    more: dict[str, Table] | None = None,
) -> dict[str, Any]:
    """With no `to_crs` the layers are in `crs` already. Outputs with no CRS record the metres in their `unit`."""
    extra = {UNIT_FIELD: unit} if unit != 1 and not crs.is_on_earth else {}
    named = {"OUT_ROOMS": layers.rooms, "OUT_DOORS": layers.doors, "OUT_WALLS": layers.walls}
    hair = _HAIR / DEGREE if crs.is_geographic and to_crs is None else _HAIR
    tables = {name: _table(own, name, extra, hair) for name, own in named.items()}
    keys = tuple({key for own in named.values() for part in own if (key := _key(part)) is not None} or {0})
    written = write_to(run, Target(crs, to_crs or (lambda points: points), keys), tables | (more or {}))
    run.notes.info(
        "Rooms: {rooms:,}; doors: {doors:,}; walls: {walls:,}",
        rooms=len(layers.rooms),
        doors=len(layers.doors),
        walls=len(layers.walls),
    )
    return {**written, "COUNT": len(layers.rooms)}


def _key(part: Part) -> LevelKey | None:
    keys = parse_levels(part.level)
    return keys[0] if len(keys) == 1 else part.level or None


def _table(own: Sequence[Part], name: str, extra: dict[str, float], hair: float) -> Table:
    """A layer holds one kind of geometry, so a mix takes the kind that loses nothing."""
    dimensions = {int(shapely.get_dimensions(part.geometry)) for part in own}
    if name == "OUT_DOORS" and 0 in dimensions:
        shape, geometries = POINT, [part.geometry.centroid for part in own]
    elif 2 in dimensions:
        shape = MULTIPOLYGON
        geometries = [one.geometry if parts(one.geometry, 2) else one.geometry.buffer(hair, quad_segs=1) for one in own]
    else:
        shape = MULTILINE
        geometries = [shapely.MultiLineString(list(map(LineString, parts(part.geometry, 1)))) for part in own]
    numbers = ["width"] * (name == "OUT_DOORS")
    fields = {
        "level": level_type(map(_key, own)),
        **dict.fromkeys(_TEXTS, str),
        **dict.fromkeys([*numbers, *extra], float),
    }
    rows = (
        (geometry, _key(part), *(getattr(part, field) or None for field in (*_TEXTS, *numbers)), *extra.values())
        for part, geometry in zip(own, geometries)
    )
    return Table(shape, fields, rows)
