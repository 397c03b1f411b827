"""An IndoorGML file in one call, for scripts. Its coordinates are taken as they stand, for metres."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.notes import Notes
from .checks import Checks, Problem
from .reader import read
from .records import FIELDS, Records


def read_indoorgml(path: Path | str, notes: Notes | None = None) -> dict[str, list[dict[str, Any]]]:
    """The layers of `importindoorgml` by name. Each row has its `geometry` and its fields."""
    records = Records(read(Path(path)), notes or Notes())
    return {
        name: [dict(zip(("geometry", *fields), row)) for row in records.rows(name)] for name, fields in FIELDS.items()
    }


def validate_indoorgml(path: Path | str) -> list[Problem]:
    """What `validateindoorgml` finds without the schemas."""
    return Checks(read(Path(path)), lambda: None).problems()
