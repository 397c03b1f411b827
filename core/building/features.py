"""Features checked, repaired and sorted into levels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..notes import Notes
from ..shapes import parts, repaired
from .levels import LevelKey, parse_levels
from .model import Feature

_KINDS = ("points", "lines", "polygons")


def usable(features: Sequence[Feature], layer: str, dimensions: Sequence[int], notes: Notes) -> list[Feature]:
    """One feature for each valid, flat, single part whose dimension is wanted."""
    result = []
    for feature in features:
        if feature.geometry is None or feature.geometry.is_empty:
            notes.warn(f"{layer}: left out what has no geometry", feature.id)
            continue
        geometry = shapely.force_2d(feature.geometry)
        if not np.isfinite(shapely.get_coordinates(geometry)).all():
            notes.warn(f"{layer}: left out what has coordinates that are not numbers", feature.id)
            continue
        if not geometry.is_valid:
            geometry = repaired(geometry)
            outcome = "left out invalid geometry of no size" if geometry.is_empty else "repaired invalid geometry"
            notes.warn(f"{layer}: {outcome}", feature.id)
        for dimension, kind in enumerate(_KINDS):
            found = parts(geometry, dimension)
            if dimension in dimensions:
                result += [replace(feature, geometry=part) for part in found]
            elif found:
                notes.warn(f"{layer}: left out {kind}, which this input does not take", feature.id)
    return result


def levels_of(feature: Feature, layer: str, notes: Notes) -> tuple[LevelKey, ...]:
    keys = parse_levels(feature.level)
    reading = " and ".join(map(str, keys))
    if keys and isinstance(feature.level, str) and reading != feature.level.strip():
        notes.info(f"{layer}: read the level '{feature.level}' as {reading}")
    return keys


def by_level(
    features: Sequence[Feature], layer: str, keys: Sequence[LevelKey], notes: Notes
) -> dict[LevelKey, list[Feature]]:
    """The features on each of the building's levels. One that names no level stands on all of them."""
    result: dict[LevelKey, list[Feature]] = {key: [] for key in keys}
    for feature in features:
        own = levels_of(feature, layer, notes)
        if not own and len(keys) > 1:
            notes.warn(f"{layer}: put what has no level on every level", feature.id)
        for key in own or keys:
            if key in result:
                result[key].append(feature)
            else:
                notes.warn(f"{layer}: left out what is on level {key}, where INPUT has no rooms", feature.id)
    return result
