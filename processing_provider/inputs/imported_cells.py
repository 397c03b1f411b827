"""What the fields of imported IndoorGML cells say of them. In any other layer, every feature is a room."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.building.model import Feature
from ...core.building.rooms import SNAP
from ...core.messages import Message
from ...core.notes import Notes
from ...indoorgml.document import TOLERANCES
from .snapshots import Snapshot


@dataclass(frozen=True)
class Cells:
    """`tolerance` is the metres by which rooms that are meant to meet may miss each other."""

    rooms: Sequence[Feature]
    subspaces: tuple[Feature, ...] = ()
    obstacles: tuple[Feature, ...] = ()
    tolerance: float = SNAP


def imported_cells(source: Snapshot, features: Sequence[Feature], notes: Notes) -> Cells:
    if "subspace_of" not in source.fields:
        return Cells(features)
    tolerance = max(TOLERANCES.get(str(layer), SNAP) for layer in source.column("layer"))
    inner, blocking, over = map(source.with_value, ("subspace_of", "obstacle", "overlay"))
    for ids, what in (
        (inner, Message("parts of rooms")),
        (blocking, Message("obstacles")),
        (over, Message("overlays")),
    ):
        if ids:
            notes.info(
                "{INPUT}: took {count:,} imported cells for {what}, as their fields say", count=len(ids), what=what
            )
    rooms = [one for one in features if not any(one.id in ids for ids in (inner, blocking, over))]
    if not rooms:
        return Cells(features, tolerance=tolerance)
    subspaces, obstacles = (tuple(one for one in features if one.id in ids) for ids in (inner, blocking))
    return Cells(rooms, subspaces, obstacles, tolerance)
