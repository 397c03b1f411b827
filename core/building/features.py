"""Features checked, repaired and sorted into levels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..messages import Message, joined
from ..notes import Notes
from ..shapes import parts, repaired
from .levels import LevelKey, parse_levels
from .model import Feature, check_features

_KINDS = (Message("points"), Message("lines"), Message("polygons"))


def usable(features: Sequence[Feature], layer: str, dimensions: Sequence[int], notes: Notes) -> list[Feature]:
    """One feature for each valid, flat, single part whose dimension is wanted."""
    result, features = [], list(features)
    check_features(features, layer)
    for feature in features:
        if feature.geometry is None or feature.geometry.is_empty:
            notes.warn("{layer!p}: left out what has no geometry", feature.id, layer=layer)
            continue
        geometry = shapely.force_2d(feature.geometry)
        if not np.isfinite(shapely.get_coordinates(geometry)).all():
            notes.warn("{layer!p}: left out what has coordinates that are not numbers", feature.id, layer=layer)
            continue
        if not geometry.is_valid:
            geometry = repaired(geometry)
            if geometry.is_empty:
                notes.warn("{layer!p}: left out invalid geometry of no size", feature.id, layer=layer)
            else:
                notes.warn("{layer!p}: repaired invalid geometry", feature.id, layer=layer)
        for dimension, kind in enumerate(_KINDS):
            found = parts(geometry, dimension)
            if dimension in dimensions:
                result += [replace(feature, geometry=part) for part in found]
            elif found:
                notes.warn(
                    "{layer!p}: left out {kind}, which this input does not take", feature.id, layer=layer, kind=kind
                )
    return result


def levels_of(feature: Feature, layer: str, notes: Notes) -> tuple[LevelKey, ...]:
    keys = parse_levels(feature.level)
    if keys and isinstance(feature.level, str) and " and ".join(map(str, keys)) != feature.level.strip():
        reading = joined(Message(" and "), keys)
        notes.info(
            "{layer!p}: read the level '{level}' as {reading}", layer=layer, level=feature.level, reading=reading
        )
    return keys


def by_level(
    features: Sequence[Feature], layer: str, keys: Sequence[LevelKey], notes: Notes
) -> dict[LevelKey, list[Feature]]:
    """The features on each of the building's levels. One that names no level stands on all of them."""
    result: dict[LevelKey, list[Feature]] = {key: [] for key in keys}
    for feature in features:
        own = levels_of(feature, layer, notes)
        if not own and len(keys) > 1:
            notes.warn("{layer!p}: put what has no level on every level", feature.id, layer=layer)
        for key in own or keys:
            if key in result:
                result[key].append(feature)
            else:
                notes.warn(
                    "{layer!p}: left out what is on level {key}, where {INPUT} has no rooms",
                    feature.id,
                    layer=layer,
                    key=key,
                )
    return result
