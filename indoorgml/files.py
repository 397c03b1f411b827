"""An IndoorGML file in one call, for scripts. Its coordinates are taken as they stand, for metres."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.notes import Notes
from ..formats.layers import Layers, Part
from .checks import Checks, Problem
from .reader import read
from .records import FIELDS, Records


def read_indoorgml(path: Path | str, notes: Notes | None = None) -> dict[str, list[dict[str, Any]]]:
    """The layers of `importindoorgml` by name. Each row has its `geometry` and its fields."""
    records = Records(read(Path(path)), notes or Notes())
    return {
        name: [dict(zip(("geometry", *fields), row)) for row in records.rows(name)] for name, fields in FIELDS.items()
    }


def read_indoorgml_plan(path: Path | str, notes: Notes | None = None) -> Layers:
    """Its rooms and doors, and its obstacles as walls. Cells that lie in or over others are no rooms."""
    rows = read_indoorgml(path, notes)
    cells = [row for row in rows["CELLS"] if not (row["subspace_of"] or row["overlay"])]
    return Layers(
        [_part(row) for row in cells if not row["obstacle"]],
        [_part(row) for row in rows["DOORS"]],
        [_part(row) for row in rows["CELLS"] if row["obstacle"]],
    )


def validate_indoorgml(path: Path | str) -> list[Problem]:
    """What `validateindoorgml` finds without the schemas."""
    return Checks(read(Path(path)), lambda: None).problems()


def _part(row: dict[str, Any]) -> Part:
    texts = row["name"], row.get("category") or row.get("kind"), row.get("material")
    name, category, material = (text or "" for text in texts)
    return Part(row["geometry"], str(row["level"]), name, category, material, row.get("width"), row["id"])
